// `hasklet check`
import { diagnosticData } from "../diagnostics/json.ts";
import { renderReport } from "../diagnostics/render.ts";
import { isError, type Report } from "../diagnostics/report.ts";
import { faultReport } from "../session/fault.ts";
import { loadProgram, reportsOf } from "../session/load.ts";
import type { Workspace } from "../session/workspace.ts";
import { stderr, stdout } from "./node-host.ts";
import { targetFor } from "./source-file.ts";

async function checkFile(file: string, workspace: Workspace): Promise<Report[]> {
  try {
    return reportsOf(loadProgram([await targetFor(file)], workspace));
  } catch (error) {
    return [faultReport(error)];
  }
}

/** Each file is a program of its own, so several may be called `Main`. What two of them import is reported once. */
export async function checkCommand(files: readonly string[], json: boolean, workspace: Workspace): Promise<number> {
  const { settings } = workspace;
  const reports: Report[] = [];
  const seen = new Set<string>();
  for (const file of files) {
    const found = (await checkFile(file, workspace)).map((report) => ({ report, text: renderReport(report, settings) }));
    for (const { report, text } of found.filter(({ text }) => text !== "" && !seen.has(text))) {
      seen.add(text);
      reports.push(report);
      if (!json) stderr.write(text);
    }
  }
  if (json)
    stdout.write(
      `${JSON.stringify({ diagnostics: reports.map((report) => diagnosticData(report, settings.notes)) }, null, 2)}\n`,
    );
  return reports.some(isError) ? 1 : 0;
}
