// The second step in reading a page: what each piece is. It goes by the text alone, and compiles
// nothing.
import { type Line, type Region, isBlank, skip, textAt } from "../find/region.ts";
import { claimAt, equalitiesIn } from "./claims.ts";
import { exchangeAt } from "./exchanges.ts";
import { birdTracks, endOfCode, startsCode } from "./extent.ts";
import type { Piece, Setting } from "./piece.ts";
import { interruptsCode, isShellCommand } from "./prompts.ts";
import * as shapes from "./shapes.ts";

const { isComment, isForeign, isIndented } = shapes;

/** Some pieces, and the index of the line after them. */
interface Read {
  readonly pieces: readonly Piece[];
  readonly end: number;
}

const settingOf = ({ kind, marks = [], isDecoded = false }: Region): Setting => ({
  marks,
  isEditable: kind !== "plain" && !isDecoded,
  inProse: kind === "prose",
});

const prose = (line: Line): Piece => ({ tag: "prose", marks: [], ...line });

const sentence = (line: Line, region: Region): Piece[] => [
  prose(line),
  ...equalitiesIn(line, settingOf(region)),
];

const COMMENT_MARK = /^\s*--+ ?\|?/;
/** Haddock's mark for a line of code. */
const CODE_MARK = /^(\s*)>(?= )/;

/** The examples in comments, which are read as text that marks nothing. */
function commentedExamples(lines: readonly Line[], region: Region): Piece[] {
  const uncommented = lines.map(({ line, text }) => ({
    line,
    text: isComment(text) ? text.replace(COMMENT_MARK, "").replace(CODE_MARK, "$1") : "",
  }));
  const comments: Region = { ...region, kind: "plain", lines: uncommented };
  const setting = settingOf(region);
  return readAll(
    comments,
    (start, line) =>
      exchangeAt(comments, start, setting) ?? {
        pieces: equalitiesIn(line, setting),
        end: start + 1,
      },
  );
}

function snippet(lines: readonly Line[], region: Region): Piece[] {
  const texts = lines.map((line) => line.text);
  const inModule = region.kind === "module";
  const isLabelled = inModule || region.kind === "haskell";
  const foreignLines = texts.filter(isForeign).length;
  if (!isLabelled && foreignLines > (texts.some(shapes.signedName) ? texts.length / 2 : 0))
    return lines.map(prose);
  const looksLikeHaskell =
    foreignLines === 0 &&
    texts.some((text) => shapes.isSurelyHaskell(text) || shapes.hasHaskellIdiom(text));
  const place = { line: lines[0]?.line ?? 1, marks: region.marks ?? [] };
  return [
    { tag: "code", ...place, lines, inModule, surelyHaskell: isLabelled || looksLikeHaskell },
    ...commentedExamples(lines, region),
  ];
}

/** In a block of code, a snippet runs to the next prompt or claim. */
function endOfSnippet(region: Region, start: number): number {
  const { kind, lines } = region;
  const isShell = isShellCommand(textAt(lines, 0));
  // Where indentation is lost, the statements of a `do` look like expressions that stand alone.
  let inFlatBlock = false;
  let end = skip(lines, start + 1, (text, index) => {
    const previous = textAt(lines, index - 1);
    const isAtMargin = !isIndented(text) || isBlank(previous);
    inFlatBlock =
      !isBlank(text) &&
      (inFlatBlock || (isAtMargin && shapes.opensBlock(previous) && !isIndented(previous)));
    const mayBeClaim = isAtMargin && !inFlatBlock && !shapes.isUnfinished(previous);
    const isClaim = mayBeClaim && claimAt(lines, index, settingOf(region)) !== undefined;
    return (
      !isClaim && !interruptsCode(text, kind === "haskell") && !(isShell && isShellCommand(text))
    );
  });
  while (end > start + 1 && isBlank(textAt(lines, end - 1))) end--;
  return end;
}

function snippetAt(region: Region, start: number): Read | undefined {
  const { kind, lines } = region;
  const isLabelledCode =
    kind === "haskell" && !isBlank(textAt(lines, start)) && !isShellCommand(textAt(lines, start));
  if (!isLabelledCode && !startsCode(lines, start)) return undefined;
  const end = kind === "plain" ? endOfCode(lines, start) : endOfSnippet(region, start);
  const code = lines.slice(start, end);
  return code.every(({ text }) => isBlank(text) || isComment(text))
    ? undefined
    : { pieces: snippet(code, region), end };
}

const LET_DEFINITION = /^let\s(?!.*\bin\b).*=/;
const STARTS_WITH_IN = /^in\b/;

/** Among claims, a `let` is a line for the prompt whose author left the prompt out. */
function letAt(region: Region, start: number, line: Line, setting: Setting): Read | undefined {
  const { kind, lines } = region;
  const next = textAt(lines, start + 1);
  if (
    kind !== "haskell" ||
    !LET_DEFINITION.test(line.text) ||
    isIndented(next) ||
    STARTS_WITH_IN.test(next)
  )
    return undefined;
  if (!lines.some((_, index) => claimAt(lines, index, setting))) return undefined;
  const unshown = { isNamed: false, isUnmarked: false, modules: [], shown: [], following: [] };
  return {
    pieces: [
      { ...setting, ...unshown, tag: "exchange", line: line.line, input: line.text, typed: [line] },
    ],
    end: start + 1,
  };
}

function pieceAt(region: Region, start: number, line: Line): Read {
  const { kind, lines } = region;
  const literate = birdTracks(lines, start);
  if (literate) return { pieces: snippet(literate, region), end: start + literate.length };
  const setting = settingOf(region);
  const found =
    exchangeAt(region, start, setting) ??
    (kind === "plain" ? undefined : claimAt(lines, start, setting)) ??
    letAt(region, start, line, setting) ??
    snippetAt(region, start);
  if (found)
    return found.pieces.length > 0
      ? found
      : { ...found, pieces: lines.slice(start, found.end).map(prose) };
  if (!isComment(line.text)) return { pieces: sentence(line, region), end: start + 1 };
  const comments = lines.slice(start, skip(lines, start, isComment));
  return {
    pieces: [...comments.map(prose), ...commentedExamples(comments, region)],
    end: start + comments.length,
  };
}

function readAll({ lines }: Region, readAt: (start: number, line: Line) => Read): Piece[] {
  const pieces: Piece[] = [];
  for (let index = 0, line; (line = lines[index]);) {
    const read = readAt(index, line);
    pieces.push(...read.pieces);
    index = read.end;
  }
  return pieces;
}

export function piecesOf(region: Region): Piece[] {
  const { kind, lines, marks } = region;
  if (kind === "other" || marks?.includes("ignore")) return lines.map(prose);
  if (kind === "prose") return lines.flatMap((line) => sentence(line, region));
  if (kind === "module") return snippet(lines, region);
  return readAll(region, (start, line) => pieceAt(region, start, line));
}
