// What follows "not in scope": similar names, imports that nearly bring the name, and hasklet's
// note on a missing import.
import { spelt } from "../../scope/entity.ts";
import { allElements, lookup, qualifiersOf, showSpelling } from "../../scope/global-scope.ts";
import {
  type GlobalScope,
  type ImportAdvice,
  type ResolvedImport,
  importFor,
} from "../../scope/index.ts";
import { type Suggestion, similarNames } from "../../scope/suggestions.ts";
import {
  type Doc,
  beside,
  empty,
  fsep,
  hsep,
  nest,
  parens,
  quotes,
  sep,
  vcat,
} from "../../syntax/doc.ts";
import { filledList } from "../../syntax/print-types.ts";
import type { Namespace } from "../../syntax/name.ts";
import { showSpan } from "../../syntax/span.ts";
import type { Ident } from "../../syntax/tree.ts";
import { kindOfName } from "./phrases.ts";
import { leftOutNote } from "./left-out.ts";

export function perhapsMeant(items: readonly Doc[]): Doc {
  if (items.length > 1) return sep(["Perhaps you meant one of these:", nest(2, filledList(items))]);
  return items.length === 0 ? empty : hsep(["Perhaps you meant", ...items]);
}

function suggestionDoc({ spelling, origin }: Suggestion, id: Ident, namespace: Namespace): Doc {
  const kind = kindOfName(spelling.text, namespace);
  const source = typeof origin === "string" ? `imported from ${origin}` : `line ${origin.line}`;
  return hsep([
    kind === kindOfName(id.text, namespace) ? empty : (kind ?? "variable"),
    quotes(showSpelling(spelling)),
    parens(source),
  ]);
}

const moduleDoc = (from: ResolvedImport): Doc => quotes(from.declaration.module.text);

const placeDoc = (from: ResolvedImport): Doc => parens(showSpan(from.declaration.span));

/**
 * For each module that could supply the spelling, one import: the first, and one that hides nothing
 * if there is such.
 */
function relevantImports(id: Ident, scope: GlobalScope): ResolvedImport[] {
  const all = scope.module === undefined ? [] : scope.imports;
  const relevant = all.filter((from) =>
    id.qualifier === undefined ? !from.declaration.qualified : from.qualifier === id.qualifier,
  );
  const preferred = relevant.toSorted(
    (a, b) => Number(a.declaration.hiding) - Number(b.declaration.hiding),
  );
  const byModule = new Map(preferred.reverse().map((from) => [from.declaration.module.text, from]));
  return [...byModule].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, from]) => from);
}

const helpfulAmong = (
  imports: readonly ResolvedImport[],
  id: Ident,
  namespace: Namespace,
): ResolvedImport[] => imports.filter((from) => spelt(from.offered, id.text, namespace).length > 0);

function changeOfImport(name: Doc, helpful: readonly ResolvedImport[]): Doc {
  const listing = helpful.filter((from) => !from.declaration.hiding);
  const adding = listing.length > 0;
  const [only, ...others] = adding ? listing : helpful;
  if (!only) return empty;
  const start = [adding ? "Perhaps you want to add" : "Perhaps you want to remove", name];
  if (others.length === 0) {
    const list = adding ? "to the import list" : "from the explicit hiding list";
    return fsep([...start, list, "in the import of", moduleDoc(only), beside(placeDoc(only), ".")]);
  }
  const lists = adding
    ? ["to one of these import lists:"]
    : ["from the hiding clauses", "in one of these imports:"];
  return vcat([
    fsep([...start, ...lists]),
    ...[only, ...others].map((from) => nest(2, hsep([moduleDoc(from), placeDoc(from)]))),
  ]);
}

function importSuggestion(id: Ident, namespace: Namespace, scope: GlobalScope): Doc {
  const { qualifier } = id;
  const relevant = relevantImports(id, scope);
  const helpful = helpfulAmong(relevant, id, namespace);
  if (helpful.length > 0 || qualifier === undefined)
    return changeOfImport(quotes(id.text), helpful);
  const modules = relevant.map(moduleDoc);
  const last = modules.pop();
  const name = beside(quotes(id.text), ".");
  if (last === undefined) {
    const known =
      qualifier === scope.module ||
      allElements(scope).some((element) => qualifiersOf(element).includes(qualifier));
    return known ? empty : hsep(["No module named", quotes(qualifier), "is imported."]);
  }
  if (modules.length === 0) return hsep(["Module", last, "does not export", name]);
  return hsep(["Neither", filledList(modules), "nor", last, "exports", name]);
}

/** GHC's advice on a name that is not in scope. `locals` are the local names of its namespace. */
export function suggestionsFor(
  id: Ident,
  locals: readonly Ident[],
  scope: GlobalScope,
  namespace: Namespace = "value",
): Doc {
  const similar = similarNames(id, namespace, locals, scope).map((suggestion) =>
    suggestionDoc(suggestion, id, namespace),
  );
  const keyword = ["mdo", "rec"].includes(showSpelling(id))
    ? "Perhaps you meant to use RecursiveDo"
    : empty;
  return vcat([perhapsMeant(similar), importSuggestion(id, namespace, scope), keyword]);
}

/**
 * Modules whose names are short everyday words, which a reader is likelier to have meant as a
 * variable of their own.
 */
const UNLIKELY =
  /^(?:Text\.ParserCombinators|Test\.QuickCheck|Data\.(?:Text|Sequence|IntMap|IntSet|Map|Set|List\.NonEmpty))\b/;
const LONGEST_EVERYDAY_WORD = 6;

/**
 * hasklet's note that names the import which would bring a name into scope, unless GHC's advice
 * does.
 */
export function importNoteFor(
  id: Ident,
  scope: GlobalScope,
  namespace: Namespace = "value",
): string | undefined {
  if (helpfulAmong(relevantImports(id, scope), id, namespace).length > 0) return undefined;
  const leftOut = leftOutNote(
    id.text,
    scope.imports.map((from) => from.declaration.module.text),
  );
  if (leftOut) return leftOut;
  // The name of a type, used as a constructor, is not one that an import is missing for.
  if (namespace === "value" && lookup(scope, id, "type").length > 0) return undefined;
  const plausible = ({ module }: ImportAdvice): boolean =>
    id.qualifier !== undefined ||
    namespace === "type" ||
    id.text.length > LONGEST_EVERYDAY_WORD ||
    !UNLIKELY.test(module);
  const advice = importFor(scope.modules.exportIndex(), id, namespace).find(plausible);
  // Where the module is imported qualified, GHC suggests the qualified name.
  const isImported =
    id.qualifier === undefined &&
    scope.imports.some((from) => from.declaration.module.text === advice?.module);
  return advice && !isImported
    ? `‘${showSpelling(id)}’ needs an import: ${advice.line}`
    : undefined;
}
