// Compares the answers to `:type` and `:kind`.
import { matchesLoosely, squeezed } from "./text.ts";

const FORALL = /^\s*forall\b[^.]*\./;
const QUALIFIER =
  /(?:[a-z][\w-]*-[\d.]+:)?(?<![\p{L}\p{N}_'])(?:\p{Lu}[\p{L}\p{N}_']*\.)+(?=\p{Lu})/gu;
const VARIABLE = /(?<![\p{L}\p{N}_'])\p{Ll}[\p{L}\p{N}_']*/gu;
const IN_PARENTHESES = /^\((.*)\)$/;

/**
 * How a type is qualified depends on the imports of the moment, and whether a synonym is kept on
 * the version of GHC.
 */
export const withPlainNames = (text: string): string =>
  text
    .replace(QUALIFIER, "")
    .replace(/\bString\b/g, "[Char]")
    .replace(/\bType\b/g, "*");

/**
 * A type as text that is the same whatever its variables are called and however its constraints are
 * ordered.
 */
function canonical(type: string): string {
  const [body = "", ...contexts] = withPlainNames(type.replace(FORALL, "")).split("=>").reverse();
  const names = new Map<string, string>();
  const rename = (text: string): string =>
    squeezed(text).replace(VARIABLE, (name) => {
      if (!names.has(name)) names.set(name, `t${names.size}`);
      return names.get(name) ?? name;
    });
  const renamed = rename(body);
  const constraints = contexts.flatMap((context) =>
    rename(context).replace(IN_PARENTHESES, "$1").split(","),
  );
  return `${constraints.sort().join()}=>${renamed}`;
}

function sidesOf(answer: string): readonly [subject: string, type: string] {
  const cut = answer.lastIndexOf("::");
  return cut < 0 ? ["", answer] : [answer.slice(0, cut), answer.slice(cut + 2)];
}

const LAYOUT = /[\s()]/g;

/** The page may leave out the expression that the answer repeats. */
export function sameType(shown: string, actual: string): boolean {
  const [[shownSubject, shownType], [subject, type]] = [sidesOf(shown), sidesOf(actual)];
  const repeated = shownSubject.replace(LAYOUT, "");
  if (repeated !== "" && !matchesLoosely(repeated, subject.replace(LAYOUT, ""))) return false;
  return (
    canonical(shownType) === canonical(type) ||
    matchesLoosely(withPlainNames(shownType), withPlainNames(type))
  );
}
