// The places where a line could go, given what is open before it, and how likely each is.
import * as T from "../../lexer/tokens.ts";
import { COST } from "./costs.ts";
import { AWAITS, holdsBindings, isBlock, takesWhere, type Frame, type FrameKind } from "./frame.ts";
import { itemCost } from "./items.ts";
import type { Phrase } from "./phrases.ts";
import type { Reading } from "./reading.ts";
import type { Line } from "./survey.ts";
import { CLOSERS, isConstant, isVariable, OPERATORS } from "./tokens.ts";

export interface Placement {
  /** The frame that the line goes into; those inside it close. */
  readonly depth: number;
  /** Does it start an item, or continue one? */
  readonly isItem: boolean;
  readonly cost: number;
}

/**
 * Of more blocks than this that could take a line, only the innermost ones and the outermost are
 * tried.
 */
const MAX_CHOICES = 8;
/**
 * Text that nests deeper than this is taken for no program, which bounds the work for each line.
 */
const MAX_DEPTH = 48;

const starting = (depth: number, cost = 0): Placement => ({ depth, isItem: true, cost });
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

/** A line that starts with a bar: a guard, or the rest of a comprehension. */
function guardPlacements(reading: Reading, { start }: Line): Placement[] {
  const { phrases } = reading.survey;
  const separator = phrases.separatorAfter(start);
  if (!separator && CLOSERS.has(phrases.typeAt(phrases.endOfItem(start)))) {
    return within(reading, "bracket");
  }
  const suitsSeparator = (frame: Frame): boolean =>
    separator === T.RightArrow
      ? frame.kind === "case" || frame.kind === "guards"
      : holdsBindings(frame);
  const takesGuard = (frame: Frame): boolean =>
    suitsSeparator(frame) && !frame.hasWhere && (frame.guarded || frame.stage === "head");
  const afterOtherwise = (depth: number): boolean => {
    const guard = reading.frames[depth]?.guard;
    return guard !== undefined && phrases.tokens[guard + 1]?.text === "otherwise";
  };
  return depthsOf(reading, takesGuard).map((depth, rank) =>
    continuing(depth, rank * COST.outerBlock + (afterOtherwise(depth) ? COST.deadAlternative : 0)),
  );
}

const mayBeOperand = (frame?: Frame): boolean =>
  frame?.kind === "do" || frame?.kind === "case" || frame?.kind === "guards";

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
  for (let depth = innermost; mayBeOperand(reading.frames[depth]); depth--)
    placements.push(continuing(depth - 1, COST.outerOperand));
  return placements;
}

/** Can a block have an item of this kind? */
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

/** A line that could start an item, read as more of the innermost one. */
function continuation(reading: Reading, line: Line, { kind }: Phrase): Placement[] {
  const { frames, innermost } = reading;
  const at = (cost: number): Placement[] => [continuing(frames.length - 1, cost)];
  if (kind === "expression") return at(isBlock(innermost) ? argumentCost(reading, line) : 0);
  if (mayEndBody(reading, line))
    return at(isBlock(innermost) ? COST.argumentLine + argumentCost(reading, line) : 0);
  if (innermost.stage === "guard" && kind !== "declaration") return at(COST.argumentLine);
  // The `a -> b` of a type looks like an alternative.
  return kind === "alternative" && innermost.item?.kind === "signature" ? at(0) : [];
}

/** What fits nowhere is the author's mistake. It goes where the author most likely had it. */
function strayPlacement(reading: Reading, line: Line, found: readonly Placement[]): Placement[] {
  const { frames, survey } = reading;
  const { kind } = survey.phrases.at(line.start);
  const takesStray = (frame: Frame): boolean =>
    (holdsBindings(frame) || frame.kind === "do") && !isPromptLet(reading, frame);
  const depth = Math.max(0, frames.findLastIndex(takesStray));
  if (kind === "declaration" || found.some((one) => one.isItem && one.depth === depth)) return [];
  const isNaked =
    kind === "expression" &&
    frames[depth]?.kind !== "do" &&
    (line.afterBlank || isCall(reading, line));
  return [isNaked ? starting(0, COST.nakedExpression) : starting(depth, COST.error)];
}

/** A line that could start an item. */
function itemPlacements(reading: Reading, line: Line): Placement[] {
  const { frames, innermost, survey } = reading;
  const phrase = survey.phrases.at(line.start);
  const last = frames.length - 1;
  const name = survey.phrases.tokens[line.start]?.text ?? "";
  const isMalformedClause =
    phrase.kind === "expression" &&
    innermost.item?.kind === "signature" &&
    innermost.item.defines.includes(name);
  if (isMalformedClause) return [starting(last)];
  const takesIt = (frame: Frame): boolean => fits(frame, phrase) && !isPromptLet(reading, frame);
  const placements = depthsOf(reading, takesIt).map((depth) =>
    starting(depth, itemCost(reading, depth, phrase, line)),
  );
  placements.push(...continuation(reading, line, phrase));
  placements.push(...strayPlacement(reading, line, placements));
  // An equation among statements has probably lost its `let`, or means `<-`.
  if (phrase.kind === "binding" && innermost.kind === "do")
    placements.push(starting(last, COST.error - 1));
  return placements;
}

/** A line after a keyword that opens a block: its first item, unless the block is empty. */
function openingPlacements(reading: Reading, line: Line): Placement[] {
  const { frames, innermost, survey } = reading;
  const depth = frames.length - 1;
  const phrase = survey.phrases.at(line.start);
  if (innermost.kind === "guards") return [starting(depth)];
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
    starting(depth, hasMethods ? itemCost(reading, depth, phrase, line) : misfit),
    ...outside,
  ];
}

export function placementsOf(reading: Reading, line: Line): Placement[] {
  const { frames, innermost } = reading;
  const { phrases } = reading.survey;
  const last = frames.length - 1;
  if (line.start === 0 || frames.length > MAX_DEPTH) return [starting(0)];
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
