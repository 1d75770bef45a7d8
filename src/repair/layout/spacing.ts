// How far to indent a line once its place is chosen: so that the layout rule puts it there, and so
// that it looks as an author would have it.
import * as T from "../../lexer/tokens.ts";
import { isBlock } from "./frame.ts";
import type { Placement } from "./placements.ts";
import type { Reading } from "./reading.ts";
import type { Line } from "./survey.ts";
import { CLOSERS } from "./tokens.ts";

/** One level of indentation. */
const STEP = 2;
/** Nothing is lined up with a token that is further than this into its line. */
const FAR_RIGHT = 24;

/** The number of spaces that puts a line in its place. */
export function indentOf(reading: Reading, line: Line, { depth, isItem }: Placement): number {
  const { frames } = reading;
  const { phrases } = reading.survey;
  const target = frames[depth] ?? frames[0];
  const type = phrases.typeAt(line.start);
  const enclosing = (limit: number): number =>
    frames.findLast((frame, at) => at <= limit && frame.margin !== undefined)?.margin ?? 0;
  if (isItem) return target.margin ?? Math.max(target.indent, enclosing(depth)) + STEP;
  if (target.kind === "guards" && type === T.Bar) return enclosing(depth);
  const endsLet = type === T.In && target.kind === "let";
  const least = enclosing(endsLet ? depth - 1 : depth) + STEP;
  // Line up with the `let`, `if` or bracket, unless that is far to the right.
  const anchor = target.offset - target.indent <= FAR_RIGHT ? target.offset : target.indent;
  const aligns =
    endsLet || type === T.Comma || type === T.Bar || CLOSERS.has(type) || type === T.Else;
  const afterGuard = target.guarded && type !== T.Bar && type !== T.Where;
  const wanted =
    isBlock(target) && !endsLet
      ? least + (afterGuard ? STEP : 0)
      : Math.max(least, anchor + (aligns ? 0 : STEP));
  // Level with a block that it closes is enough, since the line cannot start an item of it; but a
  // semicolon could.
  const closed = Math.min(
    ...frames.slice(endsLet ? depth : depth + 1).map((frame) => frame.margin ?? Infinity),
  );
  return Math.min(wanted, type === T.Semicolon ? closed - 1 : closed);
}
