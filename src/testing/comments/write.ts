// Writes what an example printed into its comment.
import { isLiterate } from "../../lexer/literate.ts";
import { linesOf } from "../expectation.ts";
import type { LineEdit } from "../line-edits.ts";
import { ENDS_HADDOCK, MARK_LENGTH, endOfBlock } from "./find.ts";
import { BLANK_LINE, type Interaction, PROMPT, LOOKS_LIKE_MARKER } from "./interactions.ts";

const MAX_LINES = 10_000;

/** Positions change with every edit above them, this one included, so they are written as `...`. */
const CALL_STACK = /^CallStack \(from HasCallStack\):(?:\n {2}.*, called at .*)+/gm;
const PLACE = String.raw`:(?:\d+:\d+(?:-\d+)?|\(\d+,\d+\)-\(\d+,\d+\))`;
const PLACE_AT_PROMPT = new RegExp(`<interactive>${PLACE}`, "g");
const AFTER_FILE_NAME = new RegExp(`^${PLACE}`);
const SUGGESTION_LINE = /(?<=’ \(line )\d+(?=\))/g;

const NOT_A_TAB = /[^\t]/g;
const SPACE_AT_END = /\s*$/;
const BIRD_TRACK = ">";

function withoutPlacesIn(path: string, output: string): string {
  const [first = "", ...rest] = output.split(path);
  return (
    first +
    rest
      .map((text) =>
        AFTER_FILE_NAME.test(text) ? text.replace(AFTER_FILE_NAME, "...") : path + text,
      )
      .join("")
  );
}

/** The expectation that an output meets wherever its example stands. */
export function expectationFor(path: string, output: string): string[] {
  const general = withoutPlacesIn(path, output.replace(CALL_STACK, "..."))
    .replace(PLACE_AT_PROMPT, "<interactive>:...")
    .replace(SUGGESTION_LINE, "...");
  return linesOf(general).map((line) => line.trimEnd());
}

/** Why the comment cannot hold these results, if it cannot. */
export function obstacleTo(
  { comment, margin }: Interaction,
  results: readonly string[],
): string | undefined {
  if (results.length > MAX_LINES) return `it has more than ${MAX_LINES} lines`;
  if (results.some((line) => PROMPT.test(line))) return "a line of it would be read as a prompt";
  if (results.includes(BLANK_LINE))
    return `a line of it is ${BLANK_LINE}, which would be read as an empty one`;
  if (!comment.isBlock)
    return results.some((line) => ENDS_HADDOCK.test(margin + line))
      ? "a line of it would end the comment"
      : undefined;
  const text = `${results.join("\n")} `;
  return endOfBlock(`${text}-} `, 0) === text.length
    ? undefined
    : "it has a `{-` or a `-}` without a partner";
}

/**
 * A `-- |` line after the results is taken for the author's text, unless the output has such a line
 * too.
 */
function linesToReplace(
  { expected, apparent, margin }: Interaction,
  results: readonly string[],
): number {
  return results.some((line) => LOOKS_LIKE_MARKER.test(margin + line))
    ? expected.length
    : apparent.length;
}

/** The edit that puts these results under an example, with the marks and margin of its comment. */
export function editFor(
  path: string,
  source: readonly string[],
  interaction: Interaction,
  results: readonly string[],
): LineEdit {
  const { comment, resultLine, margin } = interaction;
  const count = linesToReplace(interaction, results);
  const inputEnd = source[resultLine - 2] ?? "";
  const track = isLiterate({ file: path }) && inputEnd.startsWith(BIRD_TRACK) ? BIRD_TRACK : "";
  const contentOf = (line: number): string => comment.lines[line - comment.line] ?? "";
  const dashesAt = inputEnd.length - contentOf(resultLine - 1).length - MARK_LENGTH;
  const indent = comment.isBlock
    ? margin
    : `${inputEnd.slice(0, dashesAt).replace(NOT_A_TAB, " ")}--${margin}`;
  const prefix = track + indent.slice(track.length);
  const lines = results.map((line) => prefix + (line || BLANK_LINE));

  const lastLine = resultLine + count - 1;
  const closesComment = comment.isBlock && lastLine === comment.line + comment.lines.length - 1;
  if (!closesComment) return { line: resultLine, count, lines };
  // The `-}`, and any code after it, moves to the end of the new results.
  const last = source[lastLine - 1] ?? "";
  const contentEnd = (lastLine === comment.line ? comment.offset : 0) + contentOf(lastLine).length;
  const cut = last.slice(0, contentEnd).search(SPACE_AT_END);
  const kept = [count === 0 ? last.slice(0, cut) : inputEnd, ...lines];
  return {
    line: resultLine - 1,
    count: count + 1,
    lines: [...kept.slice(0, -1), kept.at(-1) + last.slice(cut)],
  };
}
