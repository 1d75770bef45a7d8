// Takes apart what follows the name of a command.
import { parseExpression } from "../parser/index.ts";
import { DEFAULT_FLAGS } from "../driver/flags.ts";

const STRING = /"(?:[^"\\]|\\[^])*"/;
const STRING_LIST = new RegExp(`^\\[\\s*(${STRING.source}\\s*,?\\s*)*\\]$`);
const EACH_STRING = new RegExp(STRING.source, "g");
const EACH_STRING_OR_WORD = new RegExp(`${STRING.source}|\\S+`, "g");
const FIRST_WORD_AND_REST = /^(\S*)\s*([^]*)$/;
const IN_QUOTES = /^"(.*)"$/;
const LEADING_STAR = /^\*/;

export const wordsOf = (text: string): string[] => text.split(/\s+/).filter(Boolean);

export function splitFirstWord(text: string): [word: string, rest: string] {
  const [, word = "", rest = ""] = FIRST_WORD_AND_REST.exec(text)!;
  return [word, rest];
}

/** For a path, in which a backslash is no escape. */
export const withoutQuotes = (text: string): string => text.replace(IN_QUOTES, "$1");

/** A star before a module asks for its whole top level, and not only its exports. */
export const withoutStar = (word: string): string => word.replace(LEADING_STAR, "");

function readString(text: string): string | undefined {
  const { expr } = parseExpression({ file: "", text }, DEFAULT_FLAGS);
  if (expr?.tag !== "literal" || expr.literal.tag !== "string") return undefined;
  return expr.literal.value.map((code) => String.fromCodePoint(code)).join("");
}

/** Reads words, Haskell strings, or one Haskell list of strings, as `:main` and `:load` take. */
export function splitArguments(text: string): string[] | undefined {
  const isList = STRING_LIST.test(text);
  if (text.startsWith("[") && !isList) return undefined;
  const pieces = text.match(isList ? EACH_STRING : EACH_STRING_OR_WORD) ?? [];
  const words = pieces.map((piece) => (piece.startsWith('"') ? readString(piece) : piece));
  return words.every((word) => word !== undefined) ? words : undefined;
}
