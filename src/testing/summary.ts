// The report that `hasklet test` prints for people.
import { structuredPatch } from "diff";
import { linesOf } from "./expectation.ts";
import { type Example, type FileResult, type Snippet, countOf } from "./results.ts";

export interface Style {
  readonly color: boolean;
  /** Also lists what passed and what was skipped. */
  readonly verbose: boolean;
}

/** The terminal's codes for green, red and yellow. */
const COLORS = { good: 32, bad: 31, doubtful: 33 };

const paint = (style: Style, color: keyof typeof COLORS, text: string): string =>
  style.color ? `\x1b[${COLORS[color]}m${text}\x1b[0m` : text;

const MAX_DIFF_LINES = 60;
const MAX_DIFF_WIDTH = 400;
/** Finding the shortest diff of two long texts that have little in common takes quadratic time. */
const MAX_EDITS = 2000;
const CONTROL_CHARACTER = /(?![\n\t])\p{Cc}/gu;

/** Makes a program's control characters visible, so that they cannot drive the terminal. */
export const printable = (text: string): string =>
  text.replace(CONTROL_CHARACTER, (mark) => `\\${mark.codePointAt(0)}`);

/** The lines of a unified diff: `-` is expected, and `+` is what came instead. */
export function diffLines({ expected, actual }: Example): string[] {
  const patch = structuredPatch("", "", expected, actual, "", "", {
    context: 3,
    maxEditLength: MAX_EDITS,
  });
  const halves = (): string[] => [
    ...linesOf(expected)
      .map((line) => `-${line}`)
      .slice(0, MAX_DIFF_LINES / 2),
    ...linesOf(actual).map((line) => `+${line}`),
  ];
  const hunks =
    patch?.hunks.flatMap((hunk) => [
      ...(hunk.oldStart > 1 ? [`@@ line ${hunk.oldStart} @@`] : []),
      ...hunk.lines,
    ]) ?? halves();
  // The remark that a last line has no newline starts with a backslash.
  const endsDiffer = expected.endsWith("\n") !== actual.endsWith("\n");
  const lines = hunks.filter((line) => endsDiffer || !line.startsWith("\\"));
  const shown = lines
    .slice(0, MAX_DIFF_LINES)
    .map((line) =>
      printable(line.length > MAX_DIFF_WIDTH ? `${line.slice(0, MAX_DIFF_WIDTH)}…` : line),
    );
  return lines.length > shown.length
    ? [...shown, `… and ${lines.length - shown.length} more lines`]
    : shown;
}

const indented = (lines: readonly string[]): string =>
  lines.map((line) => `    ${line}`.trimEnd() + "\n").join("");

const notesText = ({ notes = [] }: Example | Snippet): string =>
  indented(notes.map((text) => `note: ${printable(text)}`));

function paintDiffLine(style: Style, line: string): string {
  if (line.startsWith("-")) return paint(style, "bad", line);
  return line.startsWith("+") ? paint(style, "good", line) : line;
}

function exampleText(path: string, example: Example, style: Style): string {
  const { line, status, expression, reason, accepted } = example;
  const subject = printable([expression.replace(/\n\s*/g, " "), reason].filter(Boolean).join(": "));
  const header = (color: keyof typeof COLORS, word: string): string =>
    `${path}:${line}: ${paint(style, color, word)} ${subject}\n${notesText(example)}`;
  if (accepted) return header("doubtful", "accepted");
  if (status === "pass") return style.verbose ? header("good", "passed") : "";
  if (status === "skipped") return style.verbose ? header("doubtful", "skipped") : "";
  const diff = diffLines(example).map((text) => paintDiffLine(style, text));
  return `${header("bad", "FAILED")}${indented(diff)}\n`;
}

function snippetText(path: string, snippet: Snippet, style: Style): string {
  const { firstLine, lastLine, status, reason, diagnostics } = snippet;
  const place = `${path}:${firstLine}${lastLine > firstLine ? `-${lastLine}` : ""}`;
  const why = reason ? `: ${printable(reason)}` : "";
  const header = (color: keyof typeof COLORS, words: string): string =>
    `${place}: ${paint(style, color, words)}${why}\n${notesText(snippet)}`;
  const details = indented(
    diagnostics.flatMap((diagnostic) => linesOf(printable(diagnostic.rendered))),
  );
  if (status === "error") return `${header("doubtful", "snippet does not compile")}${details}\n`;
  if (!style.verbose) return "";
  return status === "ok"
    ? header("good", "snippet compiles") + details
    : header("doubtful", "snippet skipped");
}

export function fileText({ path, snippets, examples }: FileResult, style: Style): string {
  const parts = [
    ...snippets.map((snippet) => ({
      line: snippet.firstLine,
      text: snippetText(path, snippet, style),
    })),
    ...examples.map((example) => ({ line: example.line, text: exampleText(path, example, style) })),
  ];
  return parts
    .sort((a, b) => a.line - b.line)
    .map((part) => part.text)
    .join("");
}

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;

export function summaryText(results: readonly FileResult[], seconds: number, style: Style): string {
  const examples = results.flatMap((result) => result.examples);
  const snippets = results.flatMap((result) => result.snippets);
  const part = (count: number, color: keyof typeof COLORS, words: string): string[] =>
    count > 0 ? [paint(style, color, `${count} ${words}`)] : [];
  const accepted = examples.filter((example) => example.accepted).length;
  const tests = [
    ...part(countOf(examples, "pass") - accepted, "good", "passed"),
    ...part(accepted, "doubtful", "accepted"),
    ...part(countOf(examples, "fail"), "bad", "failed"),
    ...part(countOf(examples, "skipped"), "doubtful", "skipped"),
  ];
  const compiled = [
    ...part(countOf(snippets, "ok"), "good", "compiled"),
    ...part(countOf(snippets, "error"), "doubtful", "faulty"),
    ...part(countOf(snippets, "skipped"), "doubtful", "skipped"),
  ];
  const totals = [
    ...(examples.length > 0 ? [`${counted(examples.length, "test")}: ${tests.join(", ")}`] : []),
    ...(snippets.length > 0
      ? [`${counted(snippets.length, "snippet")}: ${compiled.join(", ")}`]
      : []),
  ];
  return `${totals.join("; ")} (${counted(results.length, "file")}, ${seconds.toFixed(1)} s)\n`;
}
