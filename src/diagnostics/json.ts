// Reports as plain data, for `check --json` and the library API.
import { render } from "../syntax/doc.ts";
import type { Span } from "../syntax/span.ts";
import { renderReport } from "./render.ts";
import type { Report } from "./report.ts";

export interface DiagnosticData {
  readonly severity: "error" | "warning" | "note";
  /** Names the kind of problem, and stays the same when the wording changes. */
  readonly code: string;
  /** Absent for a problem that has no place in the source. */
  readonly span?: Span;
  /** The flag that controls a warning, such as `-Wunused-imports`. */
  readonly flag?: string;
  readonly message: string;
  /** hasklet's own advice. */
  readonly notes: readonly string[];
  /** All of it, as the command line prints it. */
  readonly rendered: string;
}

export function diagnosticData(report: Report, withNotes: boolean): DiagnosticData {
  const rendered = renderReport(report, { color: false, notes: withNotes }).trimStart();
  if (report.tag === "note")
    return { severity: "note", code: "note", message: report.text, notes: [], rendered };
  if (report.tag === "failure")
    return { severity: "error", code: report.code, message: report.text, notes: [], rendered };
  const { severity, code, span, warning, message, notes = [] } = report.diagnostic;
  const { file, line, column, endLine, endColumn } = span;
  return {
    severity,
    code,
    ...(column > 0 && { span: { file, line, column, endLine, endColumn } }),
    ...(warning && { flag: `-W${warning}` }),
    message: render(message),
    notes: withNotes ? notes : [],
    rendered,
  };
}
