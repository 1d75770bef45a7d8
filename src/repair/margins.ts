// The white space before lines of code: whether there is any, and the edits that move lines which a
// paste has shifted.
import type { Lexed } from "../lexer/index.ts";
import * as T from "../lexer/tokens.ts";
import type { Edit } from "./draft.ts";
import { Phrases } from "./layout/phrases.ts";

/** The indentation of a line whose first token has only white space before it. */
interface Margin {
  readonly index: number;
  readonly token: T.Token;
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

/**
 * Is there no indentation but some that has non-breaking spaces, which is what survives where the
 * rest is lost?
 */
export const hasOnlyHardMargins = (lexed: Lexed): boolean =>
  strippingEdits(lexed).every(({ start, end }) => lexed.text.slice(start, end).includes("\u00a0"));

const leastColumn = (margins: readonly Margin[]): number =>
  margins.reduce((least, { token }) => Math.min(least, token.column), Infinity);

const movingLeft = (margins: readonly Margin[], columns: number): Edit[] =>
  margins.map(({ start, token }) => ({
    start,
    end: token.startOffset,
    text: " ".repeat(token.column - 1 - columns),
  }));

const isWhere = ({ tokenType }: T.Token): boolean => tokenType === T.Where;

const declares = (phrases: Phrases, { index }: Margin): boolean =>
  phrases.isFree(index) &&
  !phrases.followsOpener(index) &&
  ["binding", "signature", "pragma", "declaration"].includes(phrases.at(index).kind);

/** A smaller shift of a few lines is more likely the author's slip than a paste. */
const LEAST_SHIFT = 4;

/**
 * Moves to the left margin each run of declarations that is indented as a whole, among others that
 * are not.
 */
export function unshiftingEdits(lexed: Lexed): Edit[] {
  const phrases = new Phrases(lexed.tokens);
  const runs: Margin[][] = [[]];
  for (const margin of marginsOf(lexed)) {
    if (margin.token.column > 1) runs.at(-1)?.push(margin);
    else runs.push([]);
  }
  if (runs.length === 1) return [];
  return runs.flatMap((run) => {
    const [first] = run;
    const column = leastColumn(run);
    const outermost = run.filter(({ token }) => token.column === column);
    const isShifted = first?.index === 0 ? column > 2 : column > LEAST_SHIFT;
    const isBlockOfDeclarations =
      isShifted && outermost.length >= 2 && outermost.every((margin) => declares(phrases, margin));
    return isBlockOfDeclarations ? movingLeft(run, column - 1) : [];
  });
}

/**
 * A selection that begins at the first word leaves that line to the left of all the others. This
 * moves them level with it.
 */
export function levellingEdits(lexed: Lexed): Edit[] {
  const [first, ...rest] = marginsOf(lexed);
  const column = leastColumn(rest);
  if (!first || rest.length === 0 || column <= first.token.column) return [];
  const phrases = new Phrases(lexed.tokens);
  const outermost = rest.filter(({ token }) => token.column === column);
  const isLevel =
    outermost.every((margin) => declares(phrases, margin)) && !mayLackWhere(phrases, outermost);
  return isLevel ? movingLeft(rest, column - first.token.column) : [];
}

/** Do the lines look like the body of the first one, whose author forgot its `where`? */
function mayLackWhere(phrases: Phrases, lines: readonly Margin[]): boolean {
  const end = lines[0]?.index ?? 0;
  const items = lines.map(({ index }) => phrases.at(index));
  if (items.some(({ kind }) => kind === "declaration")) return false;
  if ([T.Class, T.Instance].includes(phrases.typeAt(0)))
    return !phrases.tokens.slice(0, end).some(isWhere);
  const { kind, defines, headEnd } = phrases.at(0);
  const used = new Set(phrases.variablesIn(headEnd, end));
  const isHelper = (name: string): boolean => used.has(name) && !defines.includes(name);
  return (
    kind === "binding" &&
    defines[0] !== "main" &&
    items.every((item) => item.defines.some(isHelper))
  );
}
