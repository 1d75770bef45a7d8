// Scope resolution: imports, exports, names and fixities. It turns a tree over `Ident` into one
// over `Ref`.
import { type Name, globalName } from "../syntax/name.ts";
import type { Options } from "../syntax/options.ts";
import { hasErrors } from "../syntax/span.ts";
import type {
  Expr,
  Ident,
  Import,
  Module,
  PromptInput,
  Ref,
  Statement,
  TypeExpr,
} from "../syntax/tree.ts";
import type { Entity, ModuleExports } from "./entity.ts";
import { resolveExports } from "./exports.ts";
import { bindStatements, resolveExpr } from "./expressions.ts";
import { type GlobalScope, type Modules, elementOf, emptyScope, lookup } from "./global-scope.ts";
import { importsOf, resolveImport } from "./imports.ts";
import type { ScopeFinding } from "./problem.ts";
import {
  type Resolver,
  type Unbound,
  createResolver,
  findEntity,
  markUsed,
  reporterFor,
  resolveName,
} from "./resolver.ts";
import { resolveTopLevel } from "./top-level.ts";
import { resolveType as resolveTypeIn, resolveSignature } from "./types.ts";
import { warnOfUnusedDefinitions, warnOfUnusedImports } from "./unused.ts";

export type { Entity, ModuleExports } from "./entity.ts";
export {
  type ExportIndex,
  type ImportAdvice,
  buildExportIndex,
  importFor,
} from "./export-index.ts";
export type { Element, GlobalScope, Modules, ResolvedImport } from "./global-scope.ts";
export {
  allElements,
  childrenOf,
  emptyScope,
  fixityOf,
  inScope,
  lookup,
  qualify,
  showModule,
  spellings,
} from "./global-scope.ts";
export { implicitPrelude, importsOf } from "./imports.ts";
export type { ScopeFinding, ScopeProblem } from "./problem.ts";
export type { Unbound } from "./resolver.ts";

interface Outcome {
  readonly findings: readonly ScopeFinding[];
  /** Every name that is not in scope, those left to the type checker as holes too. */
  readonly unbound: readonly Unbound[];
}

export interface ResolvedModule extends Outcome {
  /** Absent if there is an error among the `findings`. */
  readonly module?: Module<Ref>;
  readonly exports: ModuleExports;
  readonly scope: GlobalScope;
  /** What `main` means in it. */
  readonly main?: Name;
  /**
   * Mistakes in the export list, and unused definitions and imports. GHC looks for these only in a
   * module that type-checks. `implied` are the values that the type checker found a use for.
   */
  lateFindings(implied: Iterable<Name>): readonly ScopeFinding[];
}

const outcomeOf = ({ findings, unbound }: Resolver): Outcome => ({ findings, unbound });

const withoutSpan = ({ span: _span, ...entity }: Entity): Entity => entity;

/**
 * Given `earlier`, names hide one another as at the prompt: the module's own hide those, which hide
 * what is imported.
 */
export function resolveModule(
  module: Module<Ident>,
  modules: Modules,
  options: Options,
  earlier?: readonly Entity[],
): ResolvedModule {
  const reporter = reporterFor(options);
  const bare = { ...emptyScope(modules), module: module.name };
  const imported = {
    ...bare,
    imports: importsOf(module, options).map((declaration) =>
      resolveImport(reporter, bare, declaration),
    ),
  };
  const failed = { exports: { module: module.name, entities: [] }, lateFindings: () => [] };
  if (hasErrors(reporter.findings))
    return { ...failed, scope: imported, findings: reporter.findings, unbound: [] };

  const { resolver, defined, declarations } = resolveTopLevel(
    reporter,
    module.name,
    module.declarations,
    (own) => ({
      ...imported,
      own: [own],
      prompt: earlier ? [...earlier, ...own] : [],
    }),
  );
  const { scope } = resolver;
  const complete = (module.complete ?? []).map((ids) =>
    ids.map((id) => resolveName(resolver, id, "value")),
  );
  if (!declarations || hasErrors(reporter.findings))
    return { ...failed, ...outcomeOf(resolver), scope };

  const late: Resolver = { ...resolver, findings: [] };
  const mainId = { span: module.span, text: "main" };
  const main =
    module.name === "Main"
      ? findEntity(late, mainId, "value")
      : lookup(scope, mainId, "value")[0]?.entity;
  const listed = module.header?.exports;
  const entities = listed
    ? resolveExports(late, listed)
    : main && !module.header
      ? [main]
      : defined;
  const lateFindings = (implied: Iterable<Name>): ScopeFinding[] => {
    for (const name of implied) {
      const element = elementOf(scope, name, "value");
      if (element) markUsed(late, element);
    }
    if (listed || (main && !module.header)) warnOfUnusedDefinitions(late, defined, declarations);
    warnOfUnusedImports(late);
    return late.findings;
  };
  return {
    ...outcomeOf(resolver),
    module: { ...module, declarations, complete },
    exports: {
      module: module.name,
      entities: options.origin === "library" ? entities.map(withoutSpan) : entities,
    },
    scope,
    ...(main && { main: main.name }),
    lateFindings,
  };
}

/**
 * The prompt's scope for these imports and these open modules (`*Main`). What was defined at the
 * prompt stays.
 */
export function promptScope(
  previous: GlobalScope,
  opened: readonly GlobalScope[],
  imports: readonly Import[],
  modules: Modules,
  options: Options,
): { readonly scope: GlobalScope; readonly findings: readonly ScopeFinding[] } {
  const reporter = reporterFor(options);
  const bare = {
    ...emptyScope(modules),
    prompt: previous.prompt,
    own: opened.flatMap((scope) => scope.own),
  };
  const resolved = imports.map((declaration) => resolveImport(reporter, bare, declaration));
  return {
    scope: { ...bare, imports: [...opened.flatMap((scope) => scope.imports), ...resolved] },
    findings: reporter.findings,
  };
}

export interface ResolvedInput extends Outcome {
  readonly input?: PromptInput<Ref>;
  /** The scope in which to check the input and word its problems. */
  readonly scope: GlobalScope;
  /** The scope for later lines, if this one succeeds. */
  readonly next: GlobalScope;
  readonly defined: readonly Entity[];
}

const withDefinitions = (scope: GlobalScope, defined: readonly Entity[]): GlobalScope => ({
  ...scope,
  prompt: [...scope.prompt, ...defined],
});

function resolvePromptStatement(
  input: Statement<Ident>,
  module: string,
  scope: GlobalScope,
  options: Options,
): ResolvedInput {
  const r = createResolver(scope, reporterFor(options));
  const [statement] = bindStatements(r, [input], { tag: "prompt" }, [], (id) =>
    globalName(module, id.text),
  );
  const bound = r.trail.flatMap(({ ref: { name, span }, namespace, fixity }) =>
    namespace === "value" ? [{ name, namespace, span, ...(fixity && { fixity }) }] : [],
  );
  const defined: Entity[] =
    input.tag === "expr"
      ? [{ name: globalName(module, "it"), namespace: "value", span: input.span }]
      : bound;
  const resolved = statement &&
    !hasErrors(r.findings) && { input: { tag: "statement", statement } as const };
  return { ...outcomeOf(r), ...resolved, scope, next: withDefinitions(scope, defined), defined };
}

/**
 * `module` is the name of this line's own module. Imports change nothing here: they go through
 * `promptScope`.
 */
export function resolvePromptInput(
  input: PromptInput<Ident>,
  module: string,
  scope: GlobalScope,
  options: Options,
): ResolvedInput {
  if (input.tag === "imports")
    return { input, scope, next: scope, defined: [], findings: [], unbound: [] };
  if (input.tag === "statement")
    return resolvePromptStatement(input.statement, module, scope, options);
  const extend = (own: readonly Entity[]): GlobalScope => withDefinitions(scope, own);
  const { resolver, defined, declarations } = resolveTopLevel(
    reporterFor(options),
    module,
    input.declarations,
    extend,
  );
  const resolved = declarations &&
    !hasErrors(resolver.findings) && { input: { tag: "declarations", declarations } as const };
  return {
    ...outcomeOf(resolver),
    ...resolved,
    scope: resolver.scope,
    next: resolver.scope,
    defined,
  };
}

export function resolveExpression(
  expr: Expr<Ident>,
  scope: GlobalScope,
  options: Options,
): Outcome & { readonly expr?: Expr<Ref> } {
  const r = createResolver(scope, reporterFor(options));
  const resolved = resolveExpr(r, expr);
  return hasErrors(r.findings) ? outcomeOf(r) : { ...outcomeOf(r), expr: resolved };
}

/** With `quantify`, free variables are bound as in a signature. */
export function resolveType(
  type: TypeExpr<Ident>,
  scope: GlobalScope,
  options: Options,
  quantify = false,
): Outcome & { readonly type?: TypeExpr<Ref> } {
  const r = createResolver(scope, reporterFor(options));
  const resolved = (quantify ? resolveSignature : resolveTypeIn)(r, type, { tag: "prompt" });
  return hasErrors(r.findings) ? outcomeOf(r) : { ...outcomeOf(r), type: resolved };
}
