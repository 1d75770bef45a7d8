// The places where a line could go, given what is open before it, and how likely each is.
import * as T from "../../lexer/tokens.ts";
import { COST } from "./costs.ts";
import { itemCost } from "./items.ts";
import { CLOSERS, isConstant, isVariable, OPERATORS, type Phrase } from "./phrases.ts";
import {
  AWAITS,
  type Frame,
  type FrameKind,
  holdsBindings,
  isBlock,
  type Reading,
  takesWhere,
} from "./reading.ts";
import type { Line } from "./survey.ts";

export interface Placement {
  /** The frame that the line goes into; those inside it close. */
  readonly depth: number;
  /** Does it start an item, or continue one? */
  readonly isItem: boolean;
  readonly cost: number;
}

const STEP = 2;
/**
 * Of more blocks than this that could take a line, only the innermost ones and the outermost are
 * tried.
 */
const MAX_CHOICES = 8;
/**
 * Text that nests deeper than this is taken for no program, which bounds the work for each line.
 */
const MAX_DEPTH = 48;
const FAR_RIGHT = 24;

const continuing = (depth: number, cost = 0): Placement => ({ depth, isItem: false, cost });

/** The depths of the frames that pass a test, innermost first. */
function depthsOf({ frames }: Reading, test: (frame: Frame, depth: number) => boolean): number[] {
  const depths = frames.flatMap((frame, depth) => (test(frame, depth) ? [depth] : [])).reverse();
  return depths.length > MAX_CHOICES
    ? [...depths.slice(0, MAX_CHOICES - 1), ...depths.slice(-1)]
    : depths;
}

/** In the innermost frame of a kind, if there is one. */
function within({ frames }: Reading, kind: FrameKind): Placement[] {
  const depth = frames.findLastIndex((frame) => frame.kind === kind);
  return depth < 0 ? [] : [continuing(depth)];
}

function guardPlacements(reading: Reading, { start }: Line): Placement[] {
  const { phrases } = reading.survey;
  const separator = phrases.separatorAfter(start);
  if (!separator && CLOSERS.has(phrases.typeAt(phrases.skip(start, () => true)))) {
    return within(reading, "bracket");
  }
  const fits = (frame: Frame): boolean =>
    separator === T.RightArrow
      ? frame.kind === "case" || frame.kind === "guards"
      : holdsBindings(frame);
  const takesGuard = (frame: Frame): boolean =>
    fits(frame) && !frame.hasWhere && (frame.guarded || frame.stage === "head");
  const afterOtherwise = (depth: number): boolean => {
    const guard = reading.frames[depth]?.guard;
    return guard !== undefined && phrases.tokens[guard + 1]?.text === "otherwise";
  };
  return depthsOf(reading, takesGuard).map((depth, rank) =>
    continuing(depth, rank * COST.outerBlock + (afterOtherwise(depth) ? COST.deadAlternative : 0)),
  );
}

/** A line whose first token cannot start an item. */
function linkPlacements(reading: Reading, line: Line): Placement[] {
  const type = reading.survey.phrases.typeAt(line.start);
  const innermost = reading.frames.length - 1;
  const awaited = AWAITS.get(type);
  if (awaited) return within(reading, awaited);
  if (type === T.Comma) return [continuing(reading.depthOfComma())];
  if (type === T.Semicolon) return within(reading, "bracket");
  if (type === T.Bar) return guardPlacements(reading, line);
  if (type === T.Deriving) return [continuing(0)];
  if (type === T.Where) {
    return depthsOf(reading, takesWhere).map((depth) =>
      continuing(depth, reading.frames[depth]?.kind === "case" ? COST.outerBlock : 0),
    );
  }
  if (!OPERATORS.has(type) || type === T.Minus) return [];
  // An operator may also have a whole `do` or `case` as its left operand.
  const placements = [continuing(innermost)];
  for (
    let depth = innermost;
    ["do", "case", "guards"].includes(reading.frames[depth]?.kind ?? "");
    depth--
  ) {
    placements.push(continuing(depth - 1, COST.outerOperand));
  }
  return placements;
}

function fits(frame: Frame, { kind }: Phrase): boolean {
  if (kind === "declaration") return frame.kind === "top";
  if (kind === "signature" && frame.kind === "constructors") return true;
  if (kind === "binding" || kind === "signature" || kind === "pragma") return holdsBindings(frame);
  return frame.kind === (kind === "alternative" ? "case" : "do");
}

/** Does the line start with a function and its argument? */
function isCall({ survey: { phrases } }: Reading, { start, end }: Line): boolean {
  const next = phrases.afterAtom(start);
  return (
    isVariable(phrases.tokens[start]) &&
    next < end &&
    !phrases.continues(next) &&
    phrases.typeAt(next) !== T.End
  );
}

/** How unlikely it is that a line of expression is one more argument to the line before. */
function argumentCost(reading: Reading, line: Line): number {
  const { start, afterBlank } = line;
  const token = reading.survey.phrases.tokens[start];
  if (afterBlank) return COST.argumentLine + COST.againstBlankLines;
  if (
    !token ||
    isConstant(token) ||
    token.tokenType === T.OpenBracket ||
    token.tokenType === T.Backslash
  )
    return 0;
  if (token.tokenType === T.OpenParen) return COST.outerBlock;
  return isCall(reading, line) || reading.frames.some((frame) => frame.kind === "do")
    ? COST.argumentLine
    : COST.outerBlock;
}

/**
 * A `let` at the top level with no `in` to come, as one types it at the prompt. Indenting more
 * under it would mend nothing.
 */
function isPromptLet({ frames, survey }: Reading, { kind, opener }: Frame): boolean {
  if (kind !== "let" || frames[0].item?.start !== opener) return false;
  return survey.phrases.tokens.findLastIndex((token) => token.tokenType === T.In) < opener;
}

/**
 * Does the line look like a left side only because a bar follows, which may also be that of a guard
 * or list before it?
 */
function mayEndBody({ frames, survey: { phrases } }: Reading, { start, end }: Line): boolean {
  const { kind, headEnd } = phrases.at(start);
  const takesBar = (frame: Frame): boolean =>
    frame.kind === "bracket" || frame.guarded || frame.item?.kind === "declaration";
  const isBarLast =
    phrases.typeAt(headEnd) === T.Bar &&
    (headEnd >= end || phrases.separatorAfter(headEnd) === undefined);
  return (kind === "binding" || kind === "alternative") && isBarLast && frames.some(takesBar);
}

function itemPlacements(reading: Reading, line: Line): Placement[] {
  const { frames, innermost, survey } = reading;
  const phrase = survey.phrases.at(line.start);
  const last = frames.length - 1;
  const placements = depthsOf(
    reading,
    (frame) => fits(frame, phrase) && !isPromptLet(reading, frame),
  ).map((depth) => ({
    depth,
    isItem: true,
    cost: itemCost(reading, depth, phrase, line),
  }));
  // A would-be clause that is not well formed.
  const name = survey.phrases.tokens[line.start]?.text ?? "";
  if (
    phrase.kind === "expression" &&
    innermost.item?.kind === "signature" &&
    innermost.item.defines.includes(name)
  ) {
    return [{ depth: last, isItem: true, cost: 0 }];
  }
  if (phrase.kind === "expression")
    placements.push(continuing(last, isBlock(innermost) ? argumentCost(reading, line) : 0));
  else if (mayEndBody(reading, line))
    placements.push(
      continuing(last, isBlock(innermost) ? COST.argumentLine + argumentCost(reading, line) : 0),
    );
  else if (innermost.stage === "guard" && phrase.kind !== "declaration")
    placements.push(continuing(last, COST.argumentLine));
  else if (phrase.kind === "alternative" && innermost.item?.kind === "signature")
    placements.push(continuing(last));
  // What fits nowhere is the author's mistake. It goes where the author most likely had it.
  const stray = Math.max(
    0,
    frames.findLastIndex(
      (frame) => (holdsBindings(frame) || frame.kind === "do") && !isPromptLet(reading, frame),
    ),
  );
  if (
    phrase.kind !== "declaration" &&
    !placements.some(({ depth, isItem }) => isItem && depth === stray)
  ) {
    const isNaked =
      phrase.kind === "expression" &&
      frames[stray]?.kind !== "do" &&
      (line.afterBlank || isCall(reading, line));
    placements.push({
      depth: isNaked ? 0 : stray,
      isItem: true,
      cost: isNaked ? COST.nakedExpression : COST.error,
    });
  }
  if (phrase.kind === "binding" && innermost.kind === "do")
    placements.push({ depth: last, isItem: true, cost: COST.error - 1 });
  return placements;
}

/** A line after a keyword that opens a block: its first item, unless the block is empty. */
function openingPlacements(reading: Reading, line: Line): Placement[] {
  const { frames, innermost, survey } = reading;
  const depth = frames.length - 1;
  const phrase = survey.phrases.at(line.start);
  if (innermost.kind === "guards") return [{ depth, isItem: true, cost: 0 }];
  if (survey.phrases.continues(line.start)) return linkPlacements(reading, line);
  const hasMethods = innermost.kind === "class" || innermost.kind === "instance";
  const outside = itemPlacements(reading, line)
    .filter((placement) => placement.isItem && placement.depth < depth)
    .map((placement) => ({
      ...placement,
      cost: placement.cost + (hasMethods ? COST.outerBlock : COST.emptyBlock),
    }));
  if (phrase.kind === "declaration") return outside;
  const misfit =
    (fits(innermost, phrase) ? 0 : COST.error) + (line.afterBlank ? COST.emptyBlock : 0);
  return [
    { depth, isItem: true, cost: hasMethods ? itemCost(reading, depth, phrase, line) : misfit },
    ...outside,
  ];
}

export function placementsOf(reading: Reading, line: Line): Placement[] {
  const { frames, innermost } = reading;
  const { phrases } = reading.survey;
  const last = frames.length - 1;
  if (line.start === 0 || frames.length > MAX_DEPTH) return [{ depth: 0, isItem: true, cost: 0 }];
  if (isBlock(innermost) && innermost.margin === undefined)
    return orElse(openingPlacements(reading, line), last);
  if (phrases.continues(line.start)) return orElse(linkPlacements(reading, line), last);
  const { kind } = phrases.at(line.start);
  const inBraces = phrases.typeAt(innermost.opener) === T.OpenBrace;
  const isWhole =
    kind === "declaration" ||
    (!inBraces && innermost.stage !== "guard" && (kind === "binding" || kind === "signature"));
  const isAwaited = phrases.isAwaited(line.start) || inBraces;
  if (isAwaited && (!isWhole || mayEndBody(reading, line))) return [continuing(last)];
  return [
    ...itemPlacements(reading, line),
    ...(isAwaited ? [continuing(last, kind === "signature" ? 0 : COST.unfinished)] : []),
  ];
}

const orElse = (placements: Placement[], innermost: number): Placement[] =>
  placements.length > 0 ? placements : [continuing(innermost)];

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
