// Collects what the phases find in one source, and decides which of it the user sees.
import type { Wording } from "../diagnostics/diagnostic.ts";
import type { Report } from "../diagnostics/report.ts";
import type { Unbound } from "../scope/index.ts";
import { compareSpans, type Finding } from "../syntax/span.ts";
import type { Flags } from "./flags.ts";

export type Phase = "flags" | "parse" | "imports" | "scope" | "types" | "coverage";

export interface Entry {
  readonly phase: Phase;
  readonly finding: Finding<unknown>;
  /** Wording is costly, and repair weighs many sources whose errors nobody reads. */
  word(): Wording;
}

export class Log {
  readonly entries: Entry[] = [];
  /** What scope resolution made of the source, which repair goes by. */
  resolution: { readonly unbound: readonly Unbound[]; readonly resolved?: object } = { unbound: [] };

  /** Tells whether there is still no error. */
  add<Problem>(phase: Phase, findings: readonly Finding<Problem>[], word: (finding: Finding<Problem>) => Wording): boolean {
    for (const finding of findings) this.entries.push({ phase, finding, word: () => word(finding) });
    return this.errors().length === 0;
  }

  errors(): Entry[] {
    return this.entries.filter(({ finding }) => finding.warning === undefined);
  }

  /** In the order of the source. `text` is the source as the user has it, for excerpts. */
  reports(flags: Flags, text?: { readonly text: string; readonly firstLine?: number }): Report[] {
    const errors = this.errors();
    // Once a module has parsed, GHC drops its warnings if it has an error.
    const shown = errors.some(({ phase }) => phase !== "parse")
      ? errors
      : this.entries.filter(({ finding }) => finding.warning === undefined || flags.warnings.has(finding.warning));
    const lines = shown.length > 0 && flags.showExcerpts ? text?.text.split("\n") : undefined;
    return shown
      .toSorted((a, b) => compareSpans(a.finding.span, b.finding.span))
      .map(({ phase, finding: { span, warning }, word }) => ({
        tag: "diagnostic",
        diagnostic: {
          ...word(),
          span,
          severity: warning === undefined || flags.fatal.has(warning) ? "error" : "warning",
          warning: phase === "flags" ? undefined : warning,
        },
        sourceLine: lines?.[span.line - (text?.firstLine ?? 1)],
      }));
  }
}
