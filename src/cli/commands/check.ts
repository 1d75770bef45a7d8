// `hasklet check`: reports errors and warnings, as text or as JSON, and runs nothing.
import { diagnosticData } from "../../diagnostics/json.ts";
import { renderReport } from "../../diagnostics/render.ts";
import { isError, type Report } from "../../diagnostics/report.ts";
import { faultReport } from "../../driver/fault.ts";
import { loadProgram, reportsOf, type Target } from "../../driver/load.ts";
import type { Workspace } from "../../driver/workspace.ts";
import { needsLargerStack, rerunWithLargerStack } from "../node/deep-stack.ts";
import { stderr, stdout } from "../node/host.ts";
import { targetFor } from "../node/source-file.ts";

function checkTarget(target: Target, workspace: Workspace): Report[] {
  try {
    return reportsOf(loadProgram([target], workspace));
  } catch (error) {
    return [faultReport(error)];
  }
}

/**
 * Each file is a program of its own, so several may be called `Main`. What two of them import is
 * reported once.
 */
export async function checkCommand(
  files: readonly string[],
  json: boolean,
  workspace: Workspace,
): Promise<number> {
  const { settings } = workspace;
  const targets = await Promise.all([...new Set(files)].map(targetFor));
  // A note that is switched off renders as nothing, and so counts as seen.
  const seen = new Set([""]);
  const found = targets.flatMap((target) => {
    const fresh = checkTarget(target, workspace).filter(
      (report) => !seen.has(renderReport(report, settings)),
    );
    for (const report of fresh) seen.add(renderReport(report, settings));
    return fresh;
  });
  const again = found.some(needsLargerStack) ? rerunWithLargerStack(targets) : undefined;
  if (again !== undefined) return again;
  if (json) {
    const diagnostics = found.map((report) => diagnosticData(report, settings.notes));
    stdout.write(`${JSON.stringify({ diagnostics }, null, 2)}\n`);
  } else stderr.write(found.map((report) => renderReport(report, settings)).join(""));
  return found.some(isError) ? 1 : 0;
}
