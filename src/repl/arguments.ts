// The arguments of a command such as `:main` or `:load`: words, Haskell strings, or one Haskell
// list of strings.
import { parseExpression } from "../parser/index.ts";
import { DEFAULT_FLAGS } from "../driver/flags.ts";

const STRING = /"(?:[^"\\]|\\[^])*"/;

function readString(text: string): string | undefined {
  const { expr } = parseExpression({ file: "", text }, DEFAULT_FLAGS);
  if (expr?.tag !== "literal" || expr.literal.tag !== "string") return undefined;
  return expr.literal.value.map((code) => String.fromCodePoint(code)).join("");
}

export function splitArguments(text: string): string[] | undefined {
  const isList = new RegExp(`^\\[\\s*(${STRING.source}\\s*,?\\s*)*\\]$`).test(text);
  if (text.startsWith("[") && !isList) return undefined;
  const pieces =
    text.match(new RegExp(isList ? STRING.source : `${STRING.source}|\\S+`, "g")) ?? [];
  const words = pieces.map((piece) => (piece.startsWith('"') ? readString(piece) : piece));
  return words.every((word) => word !== undefined) ? words : undefined;
}
