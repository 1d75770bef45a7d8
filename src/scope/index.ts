// Scope resolution: imports, exports, names and fixities. It turns a tree over `Ident` into one
// over `Ref`, and is the counterpart of GHC's renamer. Start at `module.ts`.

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
export { resolveModule } from "./module.ts";
export type { ScopeFinding, ScopeProblem } from "./problem.ts";
export {
  type ResolvedInput,
  promptScope,
  resolveExpression,
  resolvePromptInput,
  resolveType,
} from "./prompt.ts";
export type { Unbound } from "./resolver.ts";
