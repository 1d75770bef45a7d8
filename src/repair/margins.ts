// The white space before lines of code.
import type { Lexed } from "../lexer/index.ts";
import type { Token } from "../lexer/tokens.ts";
import type { Edit } from "./draft.ts";
import { Phrases } from "./layout/phrases.ts";

/** The indentation of a line whose first token has only white space before it. */
interface Margin {
  readonly index: number;
  readonly token: Token;
  readonly start: number;
}

function marginsOf({ text, tokens }: Lexed): Margin[] {
  return tokens.flatMap((token, index) => {
    const start = token.startsLine ? text.lastIndexOf("\n", token.startOffset - 1) + 1 : 0;
    const isBare = token.startsLine && text.slice(start, token.startOffset).trim() === "";
    return isBare ? [{ index, token, start: Math.min(start, token.startOffset) }] : [];
  });
}

/** Do all lines of code start in the same column? */
export function isFlat(lexed: Lexed): boolean {
  const margins = marginsOf(lexed);
  return margins.every(({ token }) => token.column === margins[0]?.token.column);
}

export const strippingEdits = (lexed: Lexed): Edit[] =>
  marginsOf(lexed).flatMap(({ start, token }) =>
    token.startOffset > start ? [{ start, end: token.startOffset, text: "" }] : [],
  );

/** Is there no indentation but some that has non-breaking spaces, which is what survives where the rest is lost? */
export const hasOnlyHardMargins = (lexed: Lexed): boolean =>
  strippingEdits(lexed).every(({ start, end }) => lexed.text.slice(start, end).includes("\u00a0"));

/** A smaller shift of a few lines is more likely the author's slip than a paste. */
const LEAST_SHIFT = 4;

/** Moves to the left margin each run of declarations that is indented as a whole, among others that are not. */
export function unshiftingEdits(lexed: Lexed): Edit[] {
  const phrases = new Phrases(lexed.tokens);
  const runs: Margin[][] = [[]];
  for (const margin of marginsOf(lexed)) {
    if (margin.token.column > 1) runs.at(-1)?.push(margin);
    else runs.push([]);
  }
  if (runs.length === 1) return [];
  const declares = ({ index }: Margin): boolean =>
    phrases.isFree(index) &&
    !phrases.followsOpener(index) &&
    ["binding", "signature", "declaration"].includes(phrases.at(index).kind);
  return runs.flatMap((run) => {
    const [first] = run;
    const column = run.reduce((least, { token }) => Math.min(least, token.column), Infinity);
    const outermost = run.filter(({ token }) => token.column === column);
    const isShifted = first?.index === 0 ? column > 2 : column > LEAST_SHIFT;
    if (!isShifted || outermost.length < 2 || !outermost.every(declares)) return [];
    return run.map(({ start, token }) => ({ start, end: token.startOffset, text: " ".repeat(token.column - column) }));
  });
}
