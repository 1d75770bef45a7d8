// Reads what is typed at a prompt, which may take several lines, and the result that the page shows
// for it.
import { type Line, type Region, isBlank, skip, textAt } from "../find/region.ts";
import { startsCode } from "./extent.ts";
import type { Exchange, Setting } from "./piece.ts";
import { type Prompted, isShellCommand, promptOf } from "./prompts.ts";
import { isProse } from "./prose.ts";
import { depthOf, isComment, isIndented, isUnfinished } from "./shapes.ts";

const START_OF_ERROR = /^\s*<interactive>|\*\*\* Exception/;
const RECORD = /^(?:\S+ ){1,2}\{/;
const SHELL_REMARK = /\s#\s.*/;
const QUESTION_OF_TYPE = /^\s*:[tk]\S*\s+(.*)$/;

const isCommand = (input: string): boolean => input.trimStart().startsWith(":");

const promptIn = ({ kind }: Region, text: string): Prompted | undefined =>
  promptOf(text, kind === "haskell");

/** An input, and the index of the line after it. */
interface Typed {
  readonly input: string;
  readonly end: number;
}

/** Whatever stands before the closing brace is the continuation prompt. */
const CLOSING_BRACE = /^(\s*(?:[^{}]*[|>.:])?) *:\}\s*$/;

function readBraced(region: Region, start: number): Typed {
  const close = skip(region.lines, start, (text) => !CLOSING_BRACE.test(text));
  const prompt = CLOSING_BRACE.exec(textAt(region.lines, close))?.[1] ?? "";
  const inputOf = ({ text }: Line): string =>
    !isBlank(prompt) && text.startsWith(prompt)
      ? text.slice(prompt.length)
      : (promptIn(region, text)?.input ?? text);
  return {
    input: region.lines.slice(start, close).map(inputOf).join("\n").trimEnd(),
    end: Math.min(close + 1, region.lines.length),
  };
}

/** An input goes on to `:}`, over continuation prompts, or while it is plainly unfinished. */
function readInput(region: Region, start: number): Typed {
  const { lines } = region;
  const inputAt = (index: number): string =>
    promptIn(region, textAt(lines, index))?.input ?? textAt(lines, index);
  const first = inputAt(start);
  if (first.trim() === ":{") return readBraced(region, start + 1);
  const parts = [first];
  let depth = 0;
  const end = skip(lines, start + 1, (text, index) => {
    const [last, prompt] = [parts.at(-1) ?? "", promptIn(region, text)];
    depth += depthOf(last);
    const isOpen = !isCommand(first) && (depth > 0 || isUnfinished(last));
    const runsOver =
      isOpen && !prompt && !isBlank(text) && !isProse(text) && !START_OF_ERROR.test(text);
    if (runsOver) parts.push(`    ${text}`);
    else if (prompt?.isContinuation) parts.push(inputAt(index));
    return runsOver || prompt?.isContinuation === true;
  });
  return { input: parts.join("\n").trimEnd(), end };
}

/**
 * Where the lines that could be output end. Blank lines are part of it before an error, and in a
 * block if no code follows.
 */
function endOfOutput(region: Region, start: number): number {
  const { kind, lines } = region;
  const isOutput = (text: string): boolean =>
    !promptIn(region, text) && !isBlank(text) && !isShellCommand(text);
  for (let end = start; ;) {
    end = skip(lines, end, isOutput);
    const next = skip(lines, end, isBlank);
    const text = textAt(lines, next);
    const isMoreOfBlock =
      kind !== "plain" && end > start && !isComment(text) && !startsCode(lines, next);
    if (!isOutput(text) || !(START_OF_ERROR.test(text) || isMoreOfBlock)) return end;
    end = next;
  }
}

/**
 * In text that marks nothing, a result is one line that is neither prose nor code, and the lines
 * that it runs over into.
 */
function endOfResult(lines: readonly Line[], start: number, input: string): number {
  const first = textAt(lines, start);
  const isData = isCommand(input) || RECORD.test(first) || !startsCode(lines, start);
  if (!START_OF_ERROR.test(first) && (isProse(first.replace(SHELL_REMARK, "")) || !isData))
    return start;
  let depth = 0;
  return skip(lines, start + 1, (text, index) => {
    depth += depthOf(textAt(lines, index - 1));
    return START_OF_ERROR.test(text) || (depth > 0 && !isProse(text)) || isIndented(text);
  });
}

/** An indented block runs on into a paragraph that is indented as much. */
const startOfProse = ({ kind, lines }: Region, start: number): number =>
  skip(lines, start, (text, index) => {
    const next = textAt(lines, index + 1);
    return (
      kind !== "unlabelled" ||
      !isBlank(text) ||
      !isProse(next) ||
      START_OF_ERROR.test(next) ||
      index === start
    );
  });

/**
 * The answer to `:type` or `:kind` repeats the question, so it is known even after a line of prose.
 */
function startOfResult(lines: readonly Line[], next: number, input: string): number {
  const subject = QUESTION_OF_TYPE.exec(input)?.[1];
  const isAnswerAt = (index: number): boolean => textAt(lines, index).startsWith(`${subject} ::`);
  return subject !== undefined && !isAnswerAt(next) && isAnswerAt(next + 1) ? next + 1 : next;
}

/** The exchange whose prompt is at `start`, if one is, and the index of the line after it. */
export function exchangeAt(
  region: Region,
  start: number,
  setting: Setting,
): { readonly pieces: Exchange[]; readonly end: number } | undefined {
  const { kind, lines } = region;
  const [first, prompt] = [lines[start], promptIn(region, textAt(lines, start))];
  if (!first || !prompt) return undefined;
  const { input, end: next } = readInput(region, start);
  const limit = endOfOutput(region, next);
  const from = kind === "plain" ? startOfResult(lines, next, input) : next;
  const end = Math.min(
    limit,
    kind === "plain" ? endOfResult(lines, from, input) : startOfProse(region, from),
  );
  const shown = lines.slice(from, end);
  const exchange: Exchange = {
    ...setting,
    tag: "exchange",
    line: first.line,
    input,
    typed: lines.slice(start, next),
    isNamed: prompt.isNamed,
    modules: prompt.modules,
    shown,
    following: lines.slice(end, limit),
    isUnmarked: kind === "plain",
    isEditable: setting.isEditable && (kind === "plain" || end === limit),
  };
  return { pieces: [exchange], end: shown.length > 0 ? end : next };
}
