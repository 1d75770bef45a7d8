// Which library modules export a name, for the note on a missing import and for `--auto-import`.
import { type Namespace, isOperator, textOf } from "../syntax/name.ts";
import type { Entity, ModuleExports } from "./entity.ts";
import { append } from "../support/collections.ts";
import type { Spelling } from "./global-scope.ts";

/**
 * Plain JSON. A row is a text and, for each export of it, `module`, or `module parent` for a member
 * of a type.
 */
export type ExportIndex = Readonly<
  Record<Namespace, readonly (readonly [string, readonly string[]])[]>
>;

export interface ImportAdvice {
  readonly module: string;
  /** The whole declaration, such as `import Data.List (sort)`. */
  readonly line: string;
}

/** The modules that people mean first. The others follow, shortest name first. */
const LIKELY = [
  "Prelude Data.List Data.Char Data.Maybe Control.Monad Data.Function Data.Ord Data.Either",
  "Data.Tuple Data.Bool Control.Applicative Data.Monoid Data.Foldable Data.Traversable",
  "Data.Functor Data.Ratio Text.Read Text.Printf System.IO Control.Arrow Data.Bifunctor",
  "Data.List.Split Control.Exception Data.Bits Data.Array Data.Map Data.Set Control.Monad.State",
  "GHC.Exts",
].flatMap((row) => row.split(" "));

/** What the customary qualifiers stand for, where that is not the end of the module's name. */
const ABBREVIATIONS = new Map([
  ["M", ["Data.Map"]],
  ["S", ["Data.Set", "Data.Sequence"]],
  ["L", ["Data.List"]],
  ["C", ["Data.Char"]],
  ["T", ["Data.Text", "Data.Text.IO"]],
  ["F", ["Data.Foldable"]],
  ["A", ["Data.Array"]],
  ["E", ["Control.Exception"]],
  ["P", ["Prelude"]],
  ["IM", ["Data.IntMap"]],
  ["IS", ["Data.IntSet"]],
  ["NE", ["Data.List.NonEmpty"]],
  ["NEL", ["Data.List.NonEmpty"]],
  ["Seq", ["Data.Sequence"]],
  ["TIO", ["Data.Text.IO"]],
]);

const INTERNAL_PREFIX = /^(?:GHC|Hasklet)\./;
const INTERNAL_PART = /\.(?:Internal|OldList|Utils|Imp|Base|Operations|Search|SplitMix|Trial)\b/;
const CONSTRUCTOR_START = /^[\p{Lu}:]/u;

/** Is it a module that one would advise a program to import? */
function isPublic(module: string): boolean {
  if (module === "GHC.Exts" || module === "GHC.Stack") return true;
  return !INTERNAL_PREFIX.test(module) && !INTERNAL_PART.test(module);
}

function rank(module: string): number {
  const place = LIKELY.indexOf(module);
  return place >= 0 ? place : LIKELY.length + module.length;
}

export function buildExportIndex(modules: readonly ModuleExports[]): ExportIndex {
  const index = { value: new Map<string, string[]>(), type: new Map<string, string[]>() };
  const entry = (module: string, { parent }: Entity): string =>
    parent ? `${module} ${textOf(parent)}` : module;
  const ranked = modules
    .filter(({ module }) => isPublic(module))
    .sort((a, b) => rank(a.module) - rank(b.module));
  for (const { module, entities } of ranked) {
    // `String`, `Number` and `Symbol` are constructors of Text.Read's `Lexeme`, which nobody means.
    for (const entity of entities.filter(({ parent }) => !parent?.endsWith(":Lexeme")))
      append(index[entity.namespace], textOf(entity.name), entry(module, entity));
  }
  return { value: [...index.value], type: [...index.type] };
}

/** The entry of an import list. A constructor can be named only under its type. */
function itemFor(text: string, parent: string | undefined): string {
  const item = isOperator(text) ? `(${text})` : text;
  return parent !== undefined && CONSTRUCTOR_START.test(text) ? `${parent} (${item})` : item;
}

/** The imports that would each bring a spelling into scope, the likeliest first. */
export function importFor(
  index: ExportIndex,
  { text, qualifier }: Spelling,
  namespace: Namespace,
): ImportAdvice[] {
  const exports = index[namespace].find(([spelling]) => spelling === text)?.[1] ?? [];
  return exports.flatMap((entry) => {
    const [module = "", parent] = entry.split(" ");
    if (qualifier === undefined)
      return [{ module, line: `import ${module} (${itemFor(text, parent)})` }];
    if (qualifier === module) return [{ module, line: `import qualified ${module}` }];
    const meant =
      module.endsWith(`.${qualifier}`) || ABBREVIATIONS.get(qualifier)?.includes(module);
    return meant ? [{ module, line: `import qualified ${module} as ${qualifier}` }] : [];
  });
}
