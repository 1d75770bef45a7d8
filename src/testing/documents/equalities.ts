// Finds claims such as `f [1,2] == 3`, on a line of their own or in a sentence.
import type { Line } from "./regions.ts";
import { MAX_LENGTH, codeOf, hasStructure, isProse, outermost } from "./shapes.ts";

export interface Equality {
  readonly tag: "equality";
  readonly line: number;
  readonly left: string;
  readonly right: string;
}

/** What a value may be written with: no variable, so that a law such as `f x == g x` is left alone. */
const isValue = (text: string): boolean =>
  /\S/.test(text) && !/(?<![\w'.])[a-z_]|\.\.\.|[?=]/.test(codeOf(text).replace(/\w+ =|fromList/g, ""));

function whole(text: string): [left: string, right: string] | undefined {
  const outer = outermost(text);
  if (
    outer.split("==").length !== 2 ||
    hasStructure(outer) ||
    isProse(text) ||
    /&&|\|\||\b(?:if|then|else|let|case)\b/.test(outer)
  )
    return undefined;
  // The `==` that stands outside all brackets and strings is the last one before which they are all closed.
  const cut = [...text.matchAll(/\s==\s/g)].findLast(({ index }) => outermost(text.slice(0, index + 3)).endsWith("=="))?.index;
  if (cut === undefined) return undefined;
  const [left, right] = [
    text.slice(0, cut).trim(),
    text
      .slice(cut + 3)
      .replace(/\s+--\s.*/, "")
      .trim(),
  ];
  return /^[a-z(].*[\s([]/.test(left) && isValue(right) ? [left, right] : undefined;
}

const bracketed = (depth: number): string => (depth === 0 ? "(?!)" : String.raw`[([](?:[^()[\]]|${bracketed(depth - 1)})*[)\]]`);
const ATOM = String.raw`(?:${bracketed(5)}|"[^"]*"|'[^']+'|\d+(?:\.\d+)?|True|False|Nothing)`;
const IN_SENTENCE = new RegExp(
  String.raw`(?<![\w'.]|[^\w\s,:;] )([a-z][\w']*(?: ${ATOM})+) == ((?:(?:Just|Left|Right) )?-?${ATOM})(?=[.,;]?(?:$| [A-Za-z]))`,
  "g",
);

export function equalitiesIn({ line, text }: Line): Equality[] {
  if (!text.includes("==") || text.length > MAX_LENGTH) return [];
  const alone = whole(text.trim());
  const quoted = [...text.matchAll(/`([^`]+==[^`]+)`/g)].map(([, code = ""]) => whole(code));
  const inSentence = isProse(text) ? [...text.matchAll(IN_SENTENCE)].map(([, left = "", right = ""]) => [left, right]) : [];
  const found = quoted.length > 0 ? quoted.filter((sides) => sides !== undefined) : alone ? [alone] : inSentence;
  return found.map(([left = "", right = ""]) => ({ tag: "equality", line, left, right }));
}
