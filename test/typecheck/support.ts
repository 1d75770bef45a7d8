import { nodeWorkspace } from "../../src/cli/node/workspace.ts";
import { renderReport } from "../../src/diagnostics/render.ts";
import { loadProgram, reportsOf } from "../../src/driver/load.ts";

const workspace = nodeWorkspace({ repair: false });

export function diagnosticsOf(text: string, notes = false): string {
  const reports = reportsOf(loadProgram([{ file: "Main.hs", text }], workspace));
  return reports.map((report) => renderReport(report, { color: false, notes })).join("");
}

/**
 * Without the source excerpts, and without the lists that depend on which libraries GHC happens to
 * have read.
 */
export function comparable(diagnostics: string): string {
  return diagnostics
    .replace(/^( +)These potential instances exist:\n(?:\1 +.*\n)+/gm, "")
    .replace(/^ *\d* \|( .*)?\n/gm, "")
    .replace(/\n+/g, "\n")
    .trim();
}
