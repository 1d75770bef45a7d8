// Reads a page as a sequence of snippets, prompt lines with their results, and stated equalities.
import { type Equality, equalitiesIn } from "./equalities.ts";
import { type Line, type Region, regionsOf } from "./regions.ts";
import {
  codeOf,
  continues,
  depthOf,
  hasHaskellIdiom,
  hasStructure,
  isBlank,
  isComment,
  isForeign,
  isProse,
  isSurelyHaskell,
  isUnfinished,
  promptOf,
  signedName,
  startsDeclaration,
} from "./shapes.ts";

export interface Code {
  readonly tag: "code";
  readonly lines: readonly Line[];
  /** If it is not, and it does not parse, it is taken for another language. */
  readonly surelyHaskell: boolean;
}

export interface Prompt {
  readonly tag: "prompt";
  readonly line: number;
  readonly input: string;
  readonly isNamed: boolean;
  /** The result that the page shows. */
  readonly shown: readonly Line[];
  /** In text that marks nothing, the lines after that, which may be more of it. */
  readonly following?: readonly Line[];
}

export type Item = Code | Prompt | Equality | ({ readonly tag: "prose" } & Line);

const textAt = (lines: readonly Line[], index: number): string => lines[index]?.text ?? "";

/** The index of the first line from `start` on that does not pass. */
function skip(lines: readonly Line[], start: number, passes: (text: string, index: number) => boolean): number {
  let end = start;
  while (end < lines.length && passes(textAt(lines, end), end)) end++;
  return end;
}

export function startsCode(lines: readonly Line[], index: number): boolean {
  const first = skip(lines, index, isComment);
  const text = textAt(lines, first);
  const next = textAt(lines, skip(lines, first + 1, isComment));
  return startsDeclaration(text, next) && !isProse(text) && !promptOf(text);
}

/** Within a snippet, an indented `>>>` is an operator and no prompt. */
const isOperatorLine = (text: string): boolean => /^\s+>+ /.test(text);

/** Where a snippet ends in text that does not mark it. */
function endOfCode(lines: readonly Line[], start: number): number {
  let [end, depth, inBlock, inComment, previous] = [start, 0, false, false, ""];
  for (let index = start; index < lines.length; index++) {
    const text = textAt(lines, index);
    if (inComment || /^\{-(?!#)/.test(codeOf(text))) {
      inComment = !text.includes("-}");
      if (!inComment) end = index + 1;
      continue;
    }
    if (isBlank(text) && isBlank(textAt(lines, index + 1))) break;
    if (isBlank(text) || isComment(text)) {
      if (end === index && isComment(text)) end++;
      continue;
    }
    const wanted = depth > 0 || isUnfinished(previous);
    if (
      (promptOf(text) && !isOperatorLine(text)) ||
      (isProse(text) && !(wanted && /^[^A-Z].*[^.:]$/.test(text) && hasStructure(text)))
    )
      break;
    const declares = startsCode(lines, index);
    const indented = /^\s/.test(text);
    if (isBlank(textAt(lines, index - 1)) && !declares && !indented) break;
    const isStatement =
      inBlock && (!/^[A-Z][a-z]+(?: [a-z]+)*$|^(?:or|and)$/.test(text) || hasStructure(textAt(lines, index + 1)));
    const isAlternative = hasStructure(text) && !/^\S+\s.*\s::\s/.test(codeOf(text).replace(/.*(?:=|<-).*/, ""));
    const isArgument = /^\(.*[a-z\\].*\)$/.test(codeOf(text));
    if (!(wanted || declares || indented || continues(text) || isAlternative || isStatement || isArgument)) break;
    if (signedName(text) && !indented) inBlock = false;
    inBlock ||= isArgument || /\b(?:do|of)\b/.test(codeOf(text));
    [end, depth, previous] = [index + 1, Math.max(0, depth + depthOf(text)), text];
  }
  // A word such as "then" or "where" may lead on to the next thing on the page.
  return Math.max(start + 1, /^[a-z]+$/.test(textAt(lines, end - 1)) && isUnfinished(textAt(lines, end - 1)) ? end - 1 : end);
}

const uncommented = (line: Line): Line => ({ ...line, text: isComment(line.text) ? line.text.replace(/^\s*--+ ?\|?/, "") : "" });

/** The examples in a snippet's comments. They come after it, so that they see all its definitions. */
function commentedExamples(lines: readonly Line[]): Item[] {
  const comments = lines.map(uncommented);
  const prompted = comments.map((line) => (/^\s*> /.test(line.text) ? { ...line, text: line.text.replace(">", "") } : line));
  return itemsIn({ mark: "plain", lines: prompted }, false).filter((item) => item.tag === "prompt" || item.tag === "equality");
}

function codeItems(lines: readonly Line[], labelled: boolean): Item[] {
  const texts = lines.map((line) => line.text);
  const surelyHaskell =
    labelled || (texts.some((text) => isSurelyHaskell(text) || hasHaskellIdiom(text)) && !texts.some(isForeign));
  if (!labelled && texts.filter(isForeign).length > (texts.some(signedName) ? texts.length / 2 : 0)) return lines.map(proseItem);
  return [{ tag: "code", lines, surelyHaskell }, ...commentedExamples(lines)];
}

const proseItem = (line: Line): Item => ({ tag: "prose", ...line });

/** Lines that each start with `>` are literate code if they start with a declaration and show no result. */
function birdTracks(lines: readonly Line[], start: number): Line[] | undefined {
  const isTrack = (text: string): boolean => /^>(?:\s|$)/.test(text);
  if (isTrack(textAt(lines, start - 1))) return undefined;
  const end = skip(lines, start, isTrack);
  const code = lines.slice(start, end).map((line) => ({ ...line, text: ` ${line.text.slice(1)}` }));
  const whole =
    code.length > 1 &&
    startsCode(code, 0) &&
    skip(
      code,
      endOfCode(
        code.map((line) => ({ ...line, text: line.text.slice(2) })),
        0,
      ),
      isBlank,
    ) === code.length;
  return whole ? code : undefined;
}

function readInput(lines: readonly Line[], start: number): { readonly input: string; readonly end: number } {
  const inputAt = (index: number): string => promptOf(textAt(lines, index))?.input ?? textAt(lines, index);
  const parts = [inputAt(start)];
  const isBlock = parts[0]?.trim() === ":{";
  const isCommand = /^\s*:/.test(inputAt(start));
  let depth = 0;
  const end = skip(lines, start + 1, (text, index) => {
    const last = parts.at(-1) ?? "";
    depth += depthOf(last);
    const open = !isCommand && (depth > 0 || isUnfinished(last)) && !promptOf(text) && !isBlank(text) && !isProse(text);
    const more = isBlock ? last.trim() !== ":}" : open || promptOf(text)?.isContinuation === true;
    if (more) parts.push(open ? `    ${text}` : inputAt(index));
    return more;
  });
  return { input: (isBlock ? parts.slice(1).filter((part) => part.trim() !== ":}") : parts).join("\n").trimEnd(), end };
}

const isError = (text: string): boolean => /^<interactive>|\*\*\* Exception/.test(text);

/** Where the lines that could be output end. Blank lines are part of it before an error, and in a block if no code follows. */
function endOfOutput({ mark, lines }: Region, start: number): number {
  const isOutput = (text: string): boolean => !promptOf(text) && !isBlank(text) && !text.startsWith("$ ");
  for (let end = start; ;) {
    end = skip(lines, end, isOutput);
    const next = skip(lines, end, isBlank);
    const text = textAt(lines, next);
    const goesOn = isError(text) || (mark !== "plain" && end > start && !isComment(text) && !startsCode(lines, next));
    if (!goesOn || !isOutput(text)) return end;
    end = next;
  }
}

/** In text that marks nothing, a result is one line that is neither prose nor code, and the lines that it runs over into. */
function endOfResult(lines: readonly Line[], start: number, isCommand: boolean): number {
  const first = textAt(lines, start);
  const isData = isCommand || /^(?:\S+ ){1,2}\{/.test(first) || !startsCode(lines, start);
  if (!isError(first) && (isProse(first.replace(/\s#\s.*/, "")) || !isData)) return start;
  let depth = 0;
  return skip(lines, start + 1, (text, index) => {
    depth += depthOf(textAt(lines, index - 1));
    return isError(text) || (depth > 0 && !isProse(text)) || /^\s/.test(text);
  });
}

function readPrompt(region: Region, start: number): { readonly item: Prompt; readonly end: number } {
  const { mark, lines } = region;
  const { input, end: first } = readInput(lines, start);
  const limit = endOfOutput(region, first);
  // A few words such as "You should get" may stand between a question and its answer.
  const isInterrupted = /^\s*:[tk]/.test(input) && isProse(textAt(lines, first)) && textAt(lines, first + 1).includes("::");
  const from = isInterrupted ? first + 1 : first;
  const end = mark === "plain" ? Math.min(limit, endOfResult(lines, from, /^\s*:/.test(input))) : limit;
  const shown = lines.slice(from, end).filter((line) => !isBlank(line.text));
  const following = mark === "plain" && { following: lines.slice(end, limit) };
  const isNamed = promptOf(textAt(lines, start))?.isNamed ?? false;
  return {
    item: { tag: "prompt", line: lines[start]?.line ?? 1, input, isNamed, shown, ...following },
    end: shown.length > 0 ? end : first,
  };
}

/** In a block of code, a snippet runs to the next prompt or stated equality. */
function endOfBlock(lines: readonly Line[], start: number): number {
  const isShell = textAt(lines, 0).startsWith("$ ");
  let end = skip(lines, start + 1, (text, index) => {
    if (isShell && text.startsWith("$ ")) return false;
    const stated = /^\S/.test(text) && !isComment(text) && !hasStructure(text) && equalitiesIn({ line: 0, text }).length > 0;
    return !((promptOf(text) && !isOperatorLine(text)) || (stated && !isUnfinished(textAt(lines, index - 1))));
  });
  while (end > start + 1 && isBlank(textAt(lines, end - 1))) end--;
  return end;
}

function itemsIn(region: Region, withCode = true): Item[] {
  const { mark, lines } = region;
  if (mark === "other") return lines.map(proseItem);
  if (mark === "prose") return lines.flatMap((line) => [proseItem(line), ...equalitiesIn(line)]);
  const items: Item[] = [];
  for (let index = 0, line; (line = lines[index]);) {
    const literate = withCode ? birdTracks(lines, index) : undefined;
    const inBlock = mark === "haskell" && !isBlank(line.text) && equalitiesIn(line).length === 0;
    if (literate) {
      items.push(...codeItems(literate, mark === "haskell"));
      index += literate.length;
    } else if (promptOf(line.text)) {
      const { item, end } = readPrompt(region, index);
      items.push(item);
      index = end;
    } else if (withCode && (inBlock || startsCode(lines, index))) {
      const end = mark === "plain" ? endOfCode(lines, index) : endOfBlock(lines, index);
      items.push(...codeItems(lines.slice(index, end), mark === "haskell"));
      index = end;
    } else if (withCode && isComment(line.text)) {
      const comments = lines.slice(index, (index = skip(lines, index, isComment)));
      items.push(...comments.map(proseItem), ...commentedExamples(comments));
    } else {
      items.push(proseItem(line), ...equalitiesIn(line));
      index++;
    }
  }
  return items;
}

export const itemsOf = (path: string, text: string): Item[] => regionsOf(path, text).flatMap((region) => itemsIn(region));
