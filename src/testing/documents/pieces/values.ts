// Tells a value, as `show` writes one, from an expression with variables and from words.
import { codeOf, depthOf } from "./shapes.ts";

/** The lower-case words that `show` itself writes. */
const SHOWN_WORDS = /\w+ =(?!=)|\b(?:fromList|array)\b/g;
const VARIABLE = /(?<![\w'.])[a-z_]|\.[a-z_]/;
const NOT_IN_A_VALUE = /\.\.\.|…|[?=]|[.,:!]$/;
const CONSTRUCTOR = /(?<![\w'.])[A-Z][\w']*/g;
const FAMILIAR_CONSTRUCTORS = new Set("True False Nothing Just Left Right LT EQ GT".split(" "));

/** It has no variable, so that a law such as `f x == g x` is none. */
export function isValue(text: string): boolean {
  const code = text.split("\n").map(codeOf).join(" ").replace(SHOWN_WORDS, "").trim();
  return code !== "" && !VARIABLE.test(code) && !NOT_IN_A_VALUE.test(code) && depthOf(code) === 0;
}

/** A value that could not be a capitalised word or the name of a type. */
export const isPlainData = (text: string): boolean =>
  (codeOf(text).match(CONSTRUCTOR) ?? []).every((name) => FAMILIAR_CONSTRUCTORS.has(name));
