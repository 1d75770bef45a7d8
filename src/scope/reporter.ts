// Where scope resolution puts its errors and warnings.
import type { Warning } from "../syntax/warnings.ts";
import type { Extension } from "../syntax/extensions.ts";
import type { Options } from "../syntax/options.ts";
import type { Span } from "../syntax/span.ts";
import type { ScopeFinding, ScopeProblem } from "./problem.ts";

export interface Reporter {
  readonly options: Options;
  readonly findings: ScopeFinding[];
}

export function report(reporter: Reporter, span: Span, problem: ScopeProblem): void {
  reporter.findings.push({ span, problem });
}

export function warn(
  reporter: Reporter,
  warning: Warning,
  span: Span,
  problem: ScopeProblem,
): void {
  if (reporter.options.warnings.has(warning)) reporter.findings.push({ span, problem, warning });
}

/** Reports a construct whose extension is off. */
export function requireExtension(
  reporter: Reporter,
  extension: Extension,
  span: Span,
  problem: ScopeProblem,
): void {
  if (!reporter.options.extensions.has(extension))
    reporter.findings.push({ span, problem, needs: extension });
}
