// The names that a misspelt one may have meant, chosen as GHC chooses them.
import { type Namespace, isOperator, moduleOf, textOf } from "../syntax/name.ts";
import type { Span } from "../syntax/span.ts";
import type { Ident } from "../syntax/tree.ts";
import {
  type Element,
  type GlobalScope,
  type Spelling,
  allElements,
  showSpelling,
} from "./global-scope.ts";

export interface Suggestion {
  readonly spelling: Spelling;
  /** Where it is bound, or the module that it is imported from. */
  readonly origin: Span | string;
}

/**
 * The restricted Damerau-Levenshtein distance: the fewest insertions, deletions, substitutions and
 * swaps of neighbours that make `b` of `a`. Row `i` has the distances from the first `i` characters
 * of `a` to each prefix of `b`.
 */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const substitution = (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      row.push(
        Math.min(
          substitution,
          (previous[j] ?? 0) + 1,
          (row[j - 1] ?? 0) + 1,
          swapped ? (older[j - 2] ?? 0) + 1 : Infinity,
        ),
      );
    }
    older = previous;
    previous = row;
  }
  return previous[b.length] ?? 0;
}

const MAX_SUGGESTIONS = 3;

/** The nearest few, of those that differ in no more than about one character in four. */
export function closest<T>(
  wanted: string,
  candidates: readonly T[],
  spell: (candidate: T) => string,
): T[] {
  const threshold = Math.floor((wanted.length + 2) / 4);
  return candidates
    .filter((candidate) => Math.abs(spell(candidate).length - wanted.length) <= threshold)
    .map((candidate) => ({ candidate, distance: editDistance(wanted, spell(candidate)) }))
    .filter(({ distance }) => distance <= threshold)
    .sort((a, b) => a.distance - b.distance)
    .slice(0, MAX_SUGGESTIONS)
    .map(({ candidate }) => candidate);
}

/**
 * The ways to write an element; if `qualified` is not asked for, just one, and bare if it can be.
 */
function waysToWrite({ entity, own, imports }: Element, qualified: boolean): Suggestion[] {
  const text = textOf(entity.name);
  const defined = {
    spelling: { text, qualifier: moduleOf(entity.name) },
    origin: entity.span ?? moduleOf(entity.name),
  };
  const imported = imports.map(({ qualifier, declaration }) => ({
    spelling: { text, qualifier },
    origin: declaration.module.text,
  }));
  if (qualified) return own ? [defined, ...imported] : imported;
  const bare = own
    ? defined
    : imported[imports.findIndex(({ declaration }) => !declaration.qualified)];
  return bare ? [{ ...bare, spelling: { text } }] : imported.slice(0, 1);
}

export function similarNames(
  id: Ident,
  namespace: Namespace,
  locals: readonly Ident[],
  scope?: GlobalScope,
): Suggestion[] {
  const qualified = id.qualifier !== undefined;
  const innermost = qualified
    ? []
    : [...new Map(locals.map((local) => [local.text, local])).values()];
  const globals = scope
    ? allElements(scope).filter(({ entity }) => entity.namespace === namespace)
    : [];
  const ways = globals.flatMap((element) => waysToWrite(element, qualified));
  const candidates = [
    ...innermost.map((local): Suggestion => ({ spelling: local, origin: local.span })),
    ...ways,
  ];
  const related = candidates.filter(
    ({ spelling }) => isOperator(spelling.text) === isOperator(id.text),
  );
  return closest(showSpelling(id), related, ({ spelling }) =>
    qualified ? showSpelling(spelling) : spelling.text,
  );
}
