// What a session tells its user, apart from a program's own output.
import type { Diagnostic } from "./diagnostic.ts";

export type Report =
  /**
   * `sourceLine` is the first line of the span, as the user has it. Input at the prompt has none.
   */
  | { readonly tag: "diagnostic"; readonly diagnostic: Diagnostic; readonly sourceLine?: string }
  /** A failure that GHC prints as it stands, without a place or the word "error". */
  | { readonly tag: "failure"; readonly code: string; readonly text: string }
  /** hasklet's own remark, such as what a repair restored. */
  | { readonly tag: "note"; readonly text: string; readonly file?: string };

export const isError = (report: Report): boolean =>
  report.tag === "failure" ||
  (report.tag === "diagnostic" && report.diagnostic.severity === "error");

export const note = (text: string): Report => ({ tag: "note", text });
