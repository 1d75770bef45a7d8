// Lays a report out as GHC does: header, message, source excerpt, and then hasklet's notes.
import { hang, render } from "../syntax/doc.ts";
import { showStart, type Span } from "../syntax/span.ts";
import type { Diagnostic } from "./diagnostic.ts";
import type { Report } from "./report.ts";

export interface Style {
  readonly color: boolean;
  readonly notes: boolean;
}

const COLORS = { plain: "1", error: "1;31", warning: "1;35", margin: "1;34", note: "1;36" };

const LINE_BREAKS = /\n+/g;
const TAB_WIDTH = 8;

type Paint = (color: keyof typeof COLORS, text: string) => string;

const unpainted: Paint = (_, text) => text;

const painter =
  (style: Style): Paint =>
  (color, text) =>
    style.color ? `\x1b[${COLORS[color]}m${text}\x1b[0m` : text;

/**
 * The text for stderr, with its final newline. It is empty for a note that the style leaves out.
 */
export function renderReport(report: Report, style: Style): string {
  const paint = painter(style);
  const notes = (texts: readonly string[] = []): string =>
    style.notes ? texts.map((text) => noteLines(text, paint)).join("") : "";
  if (report.tag === "note") return notes([report.text]);
  if (report.tag === "failure") return `${report.text}\n`;
  const { diagnostic, sourceLine } = report;
  const shown = sourceLine === undefined ? "" : excerpt(diagnostic, sourceLine, paint);
  // Colours would count as width, so the message is laid out after a header without them.
  const bare = header(diagnostic, unpainted);
  const message = paint("plain", render(hang(bare, 4, diagnostic.message)).slice(bare.length));
  return `\n${header(diagnostic, paint)}${message}\n${shown}${notes(diagnostic.notes)}`;
}

const noteLines = (text: string, paint: Paint): string =>
  `${paint("note", "hasklet: note:")} ${text.replace(LINE_BREAKS, "\n  ")}\n`;

/** A span on line 0 and column 0 is only the name of a place, such as the command line. */
function place(span: Span): string {
  return span.line === 0 && span.column === 0 ? span.file || "<no location info>" : showStart(span);
}

function header({ span, severity, warning }: Diagnostic, paint: Paint): string {
  const start = `${paint("plain", `${place(span)}:`)} ${paint(severity, `${severity}:`)}`;
  if (!warning) return start;
  const flags = severity === "error" ? `-W${warning}, -Werror=${warning}` : `-W${warning}`;
  return `${start} [${paint(severity, flags)}]`;
}

function excerpt({ span, severity }: Diagnostic, sourceLine: string, paint: Paint): string {
  const cells = expandTabs(sourceLine);
  const start = span.column - 1;
  const oneLine = span.line === span.endLine;
  const end = oneLine ? span.endColumn - 1 : cells.length;
  const blank = paint("margin", `${" ".repeat(String(span.line).length)} |`);
  const before = cells.slice(0, start).join("");
  const marked = paint(severity, cells.slice(start, end).join(""));
  const after = cells.slice(Math.max(start, end)).join("");
  const carets = "^".repeat(Math.max(1, end - start)) + (oneLine ? "" : "...");
  return (
    `${blank}\n` +
    `${paint("margin", `${span.line} |`)} ${before}${marked}${after}\n` +
    `${blank} ${" ".repeat(start)}${paint(severity, carets)}\n`
  );
}

/** One entry for each column. */
function expandTabs(line: string): string[] {
  const cells: string[] = [];
  for (const character of line) {
    if (character !== "\t") cells.push(character);
    else
      do cells.push(" ");
      while (cells.length % TAB_WIDTH !== 0);
  }
  return cells;
}
