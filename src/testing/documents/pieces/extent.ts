// Where a snippet starts and ends in text that does not mark it, and whose indentation may be lost.
import { type Line, isBlank, skip, textAt } from "../find/region.ts";
import { interruptsCode, promptOf } from "./prompts.ts";
import { isProse } from "./prose.ts";
import * as shapes from "./shapes.ts";

const { codeOf, hasStructure, isComment, isIndented, isUnfinished } = shapes;

/** Comments may come before the first declaration. */
export function startsCode(lines: readonly Line[], index: number): boolean {
  const first = skip(lines, index, isComment);
  const text = textAt(lines, first);
  const next = textAt(lines, skip(lines, first + 1, isComment));
  return shapes.startsDeclaration(text, next) && !isProse(text) && !promptOf(text);
}

/** What the lines of a snippet so far let the next one be. */
interface SoFar {
  /** The last line was unfinished, or a bracket is open. */
  readonly needsMore: boolean;
  readonly depth: number;
  /** A `do` or a `case` is open, so any expression may follow. */
  readonly inBlock: boolean;
}

const UNLIKE_A_SENTENCE = /^[^A-Z].*[^.:]$/;
/** Such as "Output" or "Test cases", or a word that joins two snippets. */
const CAPTION = /^[A-Z][a-z]+(?: [a-z]+)*$|^(?:or|and)$/;
/** Such as `f 1 :: Int`: a remark on the code, and no part of it. */
const TYPED_EXPRESSION = /^\S+\s.*\s::\s/;
const BINDS = /=|<-/;
const ARGUMENT = /^\(.*[a-z\\].*\)$/;
const LONE_WORD = /^[a-z]+$/;
const OPEN_COMMENT = /^\{-(?!#)/;

const isArgument = (text: string): boolean => ARGUMENT.test(codeOf(text));

function belongs(lines: readonly Line[], index: number, { needsMore, inBlock }: SoFar): boolean {
  const text = textAt(lines, index);
  if (interruptsCode(text)) return false;
  if (isProse(text) && !(needsMore && UNLIKE_A_SENTENCE.test(text) && hasStructure(text)))
    return false;
  if (isIndented(text) || startsCode(lines, index)) return true;
  if (isBlank(textAt(lines, index - 1))) return false;
  const isStatement = inBlock && (!CAPTION.test(text) || hasStructure(textAt(lines, index + 1)));
  const isAlternative =
    hasStructure(text) && (BINDS.test(codeOf(text)) || !TYPED_EXPRESSION.test(codeOf(text)));
  return needsMore || shapes.continues(text) || isStatement || isAlternative || isArgument(text);
}

function after(before: SoFar, text: string): SoFar {
  const depth = Math.max(0, before.depth + shapes.depthOf(text));
  const startsAfresh = shapes.signedName(text) !== undefined && !isIndented(text);
  const inBlock = (before.inBlock && !startsAfresh) || isArgument(text) || shapes.opensBlock(text);
  return { depth, inBlock, needsMore: depth > 0 || isUnfinished(text) };
}

/**
 * The index of the line after the snippet that starts at `start`. Two blank lines always end it.
 */
export function endOfCode(lines: readonly Line[], start: number): number {
  let soFar: SoFar = { needsMore: false, depth: 0, inBlock: false };
  let end = start;
  for (let index = start; index < lines.length; index++) {
    const text = textAt(lines, index);
    if (OPEN_COMMENT.test(codeOf(text))) {
      index = skip(lines, index, (line) => !line.includes("-}"));
      if (index < lines.length) end = index + 1;
    } else if (isBlank(text)) {
      if (isBlank(textAt(lines, index + 1))) break;
    } else if (isComment(text)) {
      if (end === index) end++;
    } else if (belongs(lines, index, soFar)) [end, soFar] = [index + 1, after(soFar, text)];
    else break;
  }
  // A word such as "then" or "where" may lead on to the next thing on the page.
  const last = textAt(lines, end - 1);
  return Math.max(start + 1, LONE_WORD.test(last) && isUnfinished(last) ? end - 1 : end);
}

const BIRD_TRACK = /^>(?:\s|$)/;

/**
 * Lines that each start with `>` are literate code, and no prompts, if they are one snippet and
 * show no result.
 */
export function birdTracks(lines: readonly Line[], start: number): Line[] | undefined {
  if (BIRD_TRACK.test(textAt(lines, start - 1))) return undefined;
  const tracked = lines.slice(
    start,
    skip(lines, start, (text) => BIRD_TRACK.test(text)),
  );
  const code = tracked.map((line) => ({ ...line, text: line.text.slice(2) }));
  const isSnippet =
    code.length > 1 &&
    startsCode(code, 0) &&
    skip(code, endOfCode(code, 0), isBlank) === code.length;
  return isSnippet
    ? tracked.map((line) => ({ ...line, text: ` ${line.text.slice(1)}` }))
    : undefined;
}
