// Collects what the phases find in one source, and decides which of it the user sees.
import type { Wording } from "../diagnostics/diagnostic.ts";
import type { Report } from "../diagnostics/report.ts";
import type { Fault, Verdict } from "../repair/index.ts";
import { compareSpans, type Finding, type Source, type Span } from "../syntax/span.ts";
import type { CheckContext } from "../typecheck/types/context.ts";
import type { Flags } from "./flags.ts";

export interface Purpose {
  /** Only the errors of the text itself matter, as for a candidate of repair. */
  readonly forVerdict?: boolean;
  /** Is told the type of each name that the source binds or uses. */
  readonly observe?: CheckContext["observe"];
}

/** A generated line of this length would bury the message. */
const MAX_EXCERPT_LENGTH = 20_000;

const excerptOf = (line: string | undefined): string | undefined =>
  line !== undefined && line.length <= MAX_EXCERPT_LENGTH ? line : undefined;

export class Log {
  /** They are worded only when shown: repair weighs many sources whose errors nobody reads. */
  private readonly entries: Fault[] = [];
  /** What scope resolution made of the source, which repair goes by. */
  resolution: Omit<Verdict, "errors"> = { unbound: [] };

  constructor(readonly purpose: Purpose = {}) {}

  /** Tells whether there is still no error. */
  add<Problem>(
    phase: Fault["phase"],
    findings: readonly Finding<Problem>[],
    word: (finding: Finding<Problem>) => Wording,
  ): boolean {
    for (const finding of findings)
      this.entries.push({ phase, finding, word: () => word(finding) });
    return this.errors().length === 0;
  }

  /** For trying several ways to go on from here. */
  copy(): Log {
    const copy = new Log(this.purpose);
    copy.entries.push(...this.entries);
    return copy;
  }

  errors(): Fault[] {
    return this.entries.filter(({ finding }) => finding.warning === undefined);
  }

  verdict(): Verdict {
    return { ...this.resolution, errors: this.errors() };
  }

  /**
   * In the order of the source. For excerpts, `text` is the source as the user has it, and
   * `imported` the other files.
   */
  reports(
    flags: Flags,
    text?: Pick<Source, "text" | "firstLine">,
    imported: readonly Source[] = [],
  ): Report[] {
    const shown = this.shownWith(flags);
    const lines =
      shown.length > 0 && flags.showExcerpts
        ? text?.text.replace(/\n$/, "").split("\n")
        : undefined;
    const lineAt = ({ file, line }: Span): string | undefined => {
      const other = lines && imported.find((source) => source.file === file);
      return other ? other.text.split("\n")[line - 1] : lines?.[line - (text?.firstLine ?? 1)];
    };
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
        sourceLine: excerptOf(lineAt(span)),
      }));
  }

  private shownWith({ warnings }: Flags): Fault[] {
    const errors = this.errors();
    // Once a module has parsed, GHC drops its warnings if it has an error.
    if (errors.some(({ phase }) => phase !== "parse")) return errors;
    return this.entries.filter(
      ({ finding }) => finding.warning === undefined || warnings.has(finding.warning),
    );
  }
}
