// Resolves a whole module: its imports, then its declarations, then its exports.
import type { Name } from "../syntax/name.ts";
import type { Options } from "../syntax/options.ts";
import { hasErrors } from "../syntax/span.ts";
import type { Ident, Module, Ref } from "../syntax/tree.ts";
import type { Entity, ModuleExports } from "./entity.ts";
import { resolveExports } from "./exports.ts";
import { type GlobalScope, type Modules, elementOf, emptyScope, lookup } from "./global-scope.ts";
import { importsOf, resolveImport } from "./imports.ts";
import type { ScopeFinding } from "./problem.ts";
import type { Reporter } from "./reporter.ts";
import {
  type Outcome,
  type Resolver,
  findEntity,
  markUsed,
  outcomeOf,
  reporterFor,
  resolveName,
} from "./resolver.ts";
import { resolveTopLevel } from "./top-level.ts";
import { warnOfUnusedDefinitions, warnOfUnusedImports } from "./unused.ts";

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

const withoutSpan = ({ span: _span, ...entity }: Entity): Entity => entity;

function importedScope(reporter: Reporter, module: Module<Ident>, modules: Modules): GlobalScope {
  const bare = { ...emptyScope(modules), module: module.name };
  const declarations = importsOf(module, reporter.options);
  return { ...bare, imports: declarations.map((each) => resolveImport(reporter, bare, each)) };
}

/** Only in `Main` does `main` count as used, and have to be unambiguous. */
function findMain(r: Resolver, { name, span }: Module<Ident>): Entity | undefined {
  const id = { span, text: "main" };
  return name === "Main" ? findEntity(r, id, "value") : lookup(r.scope, id, "value")[0]?.entity;
}

/**
 * What the export list names, or just `main` if there is no header. Nothing means that the module
 * exports all that it defines.
 */
function chosenExports(
  r: Resolver,
  { header }: Module<Ident>,
  main: Entity | undefined,
): Entity[] | undefined {
  if (header) return header.exports && resolveExports(r, header.exports);
  return main && [main];
}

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
  const imported = importedScope(reporter, module, modules);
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
  const main = findMain(late, module);
  const chosen = chosenExports(late, module, main);
  const entities = chosen ?? defined;
  const lateFindings = (implied: Iterable<Name>): ScopeFinding[] => {
    for (const name of implied) {
      const element = elementOf(scope, name, "value");
      if (element) markUsed(late, element);
    }
    if (chosen) warnOfUnusedDefinitions(late, defined, declarations);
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
