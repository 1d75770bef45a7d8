// Reads the examples and properties of a comment, in the format of doctest.
import { isLiterate, unliterate } from "../../lexer/literate.ts";
import { type Comment, HADDOCK_MARKER, commentsOf, isHaddock } from "./find.ts";

/** A `>>>` example with its results, or a `prop>` property. */
export interface Interaction {
  readonly line: number;
  readonly tag: "example" | "property";
  /** Several lines for `:{` to `:}`. */
  readonly input: string;
  readonly isUnclosed: boolean;
  /** The results as doctest reads them, one for each line of source. */
  readonly expected: readonly string[];
  /** The results as they line up for the eye. Output that agrees with these passes too. */
  readonly apparent: readonly string[];
  readonly comment: Comment;
  /** The line after the input, where the results start. */
  readonly resultLine: number;
  /** The indentation of the results within the comment. */
  readonly margin: string;
}

/** The interactions of one comment. */
export interface Group {
  readonly kind: "haddock" | "setup" | "plain";
  readonly interactions: readonly Interaction[];
}

export const BLANK_LINE = "<BLANKLINE>";
export const PROMPT = /^(\s*)(>>>|prop>)(.*)$/s;
/**
 * Another comment may follow the results without a gap. With a second bar, the line is a row of a
 * table.
 */
export const LOOKS_LIKE_MARKER = /^ ?\|[^|]*$/;

const ANY_PROMPT = />>>|prop>/;
const BLOCK_END = /^(\s*)(?:(?:>>>|prop>)\s*)?:\}\s*$/;
const SETUP_MARKER = /^ ?\$setup\b/;

const isBlank = (text: string): boolean => text.trim() === "";
const isResult = (text: string | undefined): boolean =>
  text !== undefined && !isBlank(text) && !PROMPT.test(text);

/** A `>>>` that is indented further than the first prompt is the operator. */
function withoutPrompt(text: string, firstMargin: string): string {
  const [, margin = "", prompt, rest = ""] = PROMPT.exec(text) ?? [];
  return prompt && margin.length <= firstMargin.length ? rest : text;
}

/** Layout must survive, so the margin goes from every line or from none. */
function blockOf(lines: readonly string[], margin: string): string[] {
  const code = lines.map((text) => withoutPrompt(text, margin));
  return code.every((text) => isBlank(text) || text.startsWith(margin))
    ? code.map((text) => text.slice(margin.length))
    : code;
}

function expectedOf(results: readonly string[], margin: string): string[] {
  return results
    .map((text) => (text.startsWith(margin) ? text.slice(margin.length) : text))
    .map((text) => (text.trimEnd() === BLANK_LINE ? "" : text));
}

function apparentOf(results: readonly string[], margin: string): string[] {
  return results
    .map((text) => (text.startsWith(margin) ? text.slice(margin.length) : text.trimStart()))
    .map((text) => (text.trim() === BLANK_LINE ? "" : text));
}

/** Reads a prompt line, the rest of its `:{ :}` block if it opens one, and the results below. */
function interactionAt(comment: Comment, index: number): Interaction | undefined {
  const { lines, isBlock } = comment;
  const marker = (index === 0 && HADDOCK_MARKER.exec(lines[0] ?? "")?.[0]) || "";
  const [, promptMargin = "", prompt, first = ""] =
    PROMPT.exec(lines[index]?.slice(marker.length) ?? "") ?? [];
  if (!prompt) return undefined;
  const underPrompt = " ".repeat(marker.length) + promptMargin;

  const opensBlock = first.trim() === ":{";
  let last = index;
  if (opensBlock) while (last < lines.length - 1 && !BLOCK_END.test(lines[last] ?? "")) last++;
  const closingMargin = BLOCK_END.exec(lines[last] ?? "")?.[1];
  const isUnclosed = opensBlock && closingMargin === undefined;
  const input =
    opensBlock && !isUnclosed
      ? [":{", ...blockOf(lines.slice(index + 1, last), underPrompt), ":}"]
      : [first.trim()];

  let end = last + 1;
  if (prompt === ">>>") while (isResult(lines[end])) end++;
  const results = lines.slice(last + 1, end);
  const nextMarker = isBlock ? -1 : results.findIndex((text) => LOOKS_LIKE_MARKER.test(text));
  const margin = closingMargin ?? promptMargin;
  return {
    line: comment.line + index,
    tag: prompt === ">>>" ? "example" : "property",
    input: input.join("\n"),
    isUnclosed,
    expected: expectedOf(results, margin),
    apparent: apparentOf(nextMarker < 0 ? results : results.slice(0, nextMarker), underPrompt),
    comment,
    resultLine: comment.line + last + 1,
    margin,
  };
}

function groupOf(comment: Comment): Group {
  const interactions: Interaction[] = [];
  for (let index = 0; index < comment.lines.length;) {
    const interaction = interactionAt(comment, index);
    if (interaction) interactions.push(interaction);
    index = interaction ? interaction.resultLine - comment.line : index + 1;
  }
  return { kind: kindOf(comment), interactions };
}

function kindOf(comment: Comment): Group["kind"] {
  if (SETUP_MARKER.test(comment.lines[0] ?? "")) return "setup";
  return isHaddock(comment) ? "haddock" : "plain";
}

export function groupsOf(path: string, text: string): Group[] {
  if (!ANY_PROMPT.test(text)) return [];
  return commentsOf(isLiterate({ file: path }) ? unliterate(text).text : text)
    .map(groupOf)
    .filter((group) => group.interactions.length > 0);
}
