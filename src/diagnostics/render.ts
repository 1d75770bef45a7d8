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

type Paint = (color: keyof typeof COLORS, text: string) => string;

const painter =
  (style: Style): Paint =>
  (color, text) =>
    style.color ? `\x1b[${COLORS[color]}m${text}\x1b[0m` : text;

/**
 * The text for stderr, with its final newline. It is empty for a note that the style leaves out.
 */
export function renderReport(report: Report, style: Style): string {
  const paint = painter(style);
  const notes = (texts: readonly string[]): string =>
    style.notes
      ? texts
          .map((text) => `${paint("note", "hasklet: note:")} ${text.replace(/\n+/g, "\n  ")}\n`)
          .join("")
      : "";
  if (report.tag === "note") return notes([report.text]);
  if (report.tag === "failure") return `${report.text}\n`;
  const { diagnostic, sourceLine } = report;
  const shown = sourceLine === undefined ? "" : excerpt(diagnostic, sourceLine, paint);
  const body = render(
    hang(
      header(diagnostic, (_, text) => text),
      4,
      diagnostic.message,
    ),
  );
  const message = body.slice(header(diagnostic, (_, text) => text).length);
  return `\n${header(diagnostic, paint)}${paint("plain", message)}\n${shown}${notes(diagnostic.notes ?? [])}`;
}

/** A span on line 0 and column 0 is only the name of a place, such as the command line. */
function place(span: Span): string {
  return span.line === 0 && span.column === 0 ? span.file || "<no location info>" : showStart(span);
}

function header({ span, severity, warning }: Diagnostic, paint: Paint): string {
  const start = `${paint("plain", `${place(span)}:`)} ${paint(severity, `${severity}:`)}`;
  if (!warning) return start;
  return `${start} [${paint(severity, severity === "error" ? `-W${warning}, -Werror=${warning}` : `-W${warning}`)}]`;
}

function excerpt({ span, severity }: Diagnostic, sourceLine: string, paint: Paint): string {
  const cells = expandTabs(sourceLine);
  const start = span.column - 1;
  const oneLine = span.line === span.endLine;
  const end = oneLine ? span.endColumn - 1 : cells.length;
  const blank = paint("margin", `${" ".repeat(String(span.line).length)} |`);
  const [before, marked, after] = [
    cells.slice(0, start),
    cells.slice(start, end),
    cells.slice(Math.max(start, end)),
  ];
  const carets = "^".repeat(Math.max(1, end - start)) + (oneLine ? "" : "...");
  return (
    `${blank}\n` +
    `${paint("margin", `${span.line} |`)} ${before.join("")}${paint(severity, marked.join(""))}${after.join("")}\n` +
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
      while (cells.length % 8 !== 0);
  }
  return cells;
}
