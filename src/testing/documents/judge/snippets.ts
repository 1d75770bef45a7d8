// What to say of a snippet once it has been compiled.
import { diagnosticData } from "../../../diagnostics/json.ts";
import { type Report, isError } from "../../../diagnostics/report.ts";
import type { Example, Snippet } from "../../results.ts";
import type { Compiled } from "../context/snippets.ts";
import type { Line } from "../find/region.ts";
import { startsCode } from "../pieces/extent.ts";
import { type Code, lastLineOf, textOfLines } from "../pieces/piece.ts";
import { codeOf, hasBlank, hasEquals, isForeign, isIndented } from "../pieces/shapes.ts";

const EXPECTED_TO_FAIL = "it is marked compile-fail";

/** As in `head [True] :: Bool`, which is no declaration. */
const onlyStatesTypes = (lines: readonly Line[]): boolean =>
  lines.every(
    ({ text }) =>
      !hasEquals(text) && (isIndented(text) || codeOf(text) === "" || codeOf(text).includes("::")),
  );

/** Why a snippet that does not compile is not at fault. */
function excuseFor({ code, log, parsed, home, obstacle }: Compiled): string | undefined {
  const errors = log.errors();
  const codes = errors.map((error) => error.word().code);
  if (code.marks.includes("compile-fail")) return EXPECTED_TO_FAIL;
  if (errors[0]?.phase === "imports") return obstacle;
  if (errors[0]?.phase === "flags" && codes[0]?.includes("unsupported"))
    return "it needs an extension that is not supported";
  if (code.lines.some(({ text }) => hasBlank(text))) return "it has blanks to fill in";
  if (!parsed && errors.length > 0 && !startsCode(code.lines, 0))
    return "it is an expression or a fragment, and defines nothing";
  if (parsed?.header && parsed.declarations.length === 0)
    return "it is only the header of a module";
  const hasOnlySignatures = parsed
    ? parsed.declarations.length > 0 && home?.definitions.length === 0
    : onlyStatesTypes(code.lines);
  if (hasOnlySignatures) return "it only states types";
  const instances = home?.definitions.filter(({ sort }) => sort === "instance") ?? [];
  const isQuotation =
    instances.length === home?.definitions.length &&
    codes.length > 0 &&
    codes.every((one) => one === "duplicate-instances");
  return isQuotation ? "it shows an instance that exists already" : obstacle;
}

/** Code that is not known to be Haskell, and does not compile, may be in another language. */
function mayBeForeign({ code, parsed, log }: Compiled): boolean {
  const isOneUnknownLine = code.lines.length === 1 && log.resolution.unbound.length > 0;
  return (
    !code.surelyHaskell &&
    (!parsed || isOneUnknownLine || code.lines.some(({ text }) => isForeign(text)))
  );
}

const isWithin = (code: Code, report: Report): boolean =>
  report.tag !== "diagnostic" ||
  (report.diagnostic.span.line >= code.line && report.diagnostic.span.line <= lastLineOf(code));

export function snippetOf(compiled: Compiled, withNotes: boolean): Snippet | undefined {
  const { code, checked, restored, reports, notes = [] } = compiled;
  if (!checked && mayBeForeign(compiled) && !code.marks.includes("compile-fail")) return undefined;
  const reason = checked ? undefined : excuseFor(compiled);
  return {
    firstLine: code.line,
    lastLine: lastLineOf(code),
    status: reason ? "skipped" : checked && !reports.some(isError) ? "ok" : "error",
    ...(reason && { reason }),
    ...(notes.length > 0 && { notes }),
    restored,
    diagnostics: reports
      .filter((report) => isError(report) || isWithin(code, report))
      .map((report) => diagnosticData(report, withNotes)),
  };
}

/** One block of a literate program that compiled as a whole. */
export const blockOf = (program: Compiled, code: Code): Compiled => ({
  ...program,
  code,
  restored: textOfLines(code.lines),
  reports: program.reports.filter((report) => isWithin(code, report)),
});

/** The test that a snippet is, if it is marked as not compiling or the run is strict. */
export function testOf(
  code: Code,
  { firstLine, status, reason }: Snippet,
  isStrict: boolean,
): Example | undefined {
  const test = { line: firstLine, expression: "", expected: "", actual: "" };
  if (code.marks.includes("compile-fail")) {
    return status === "ok"
      ? { ...test, status: "fail", reason: `${EXPECTED_TO_FAIL}, and it compiles` }
      : { ...test, status: "pass", reason: EXPECTED_TO_FAIL };
  }
  if (!isStrict || status === "ok") return undefined;
  return {
    ...test,
    status: "fail",
    reason: reason ? `the snippet is not marked, and ${reason}` : "the snippet does not compile",
  };
}
