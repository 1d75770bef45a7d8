// Scope resolution at the prompt, where each line is a small module that sees the lines before it.
import { globalName } from "../syntax/name.ts";
import type { Options } from "../syntax/options.ts";
import { hasErrors } from "../syntax/span.ts";
import type { Expr, Ident, Import, PromptInput, Ref, Statement, TypeExpr } from "../syntax/tree.ts";
import { bindStatements } from "./clauses.ts";
import type { Entity } from "./entity.ts";
import { resolveExpr } from "./expressions.ts";
import { type GlobalScope, type Modules, emptyScope } from "./global-scope.ts";
import { resolveImport } from "./imports.ts";
import type { ScopeFinding } from "./problem.ts";
import { type Outcome, createResolver, outcomeOf, reporterFor } from "./resolver.ts";
import { resolveTopLevel } from "./top-level.ts";
import { resolveType as resolveTypeIn, resolveSignature } from "./types.ts";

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
