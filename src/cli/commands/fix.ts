// `hasklet fix`: prints pasted code as repair restores it, or writes that to the file.
import { renderReport } from "../../diagnostics/render.ts";
import { isError, note } from "../../diagnostics/report.ts";
import { faultReport } from "../../driver/fault.ts";
import { repairSource } from "../../driver/load.ts";
import type { Workspace } from "../../driver/workspace.ts";
import { needsLargerStack, rerunWithLargerStack } from "../node/deep-stack.ts";
import { stderr, stdout } from "../node/host.ts";
import { readNamedSource } from "../node/source-file.ts";
import { writeAtomically } from "../node/write-file.ts";

/**
 * A file is rewritten only if it then compiles: once it is indented, no later repair would look at
 * it again.
 */
export async function fixCommand(
  file: string,
  write: boolean,
  workspace: Workspace,
): Promise<number> {
  const original = { file: file === "-" ? "<stdin>" : file, text: await readNamedSource(file) };
  let repaired;
  try {
    repaired = repairSource(original, workspace);
  } catch (error) {
    const again = needsLargerStack(faultReport(error))
      ? rerunWithLargerStack([file === "-" ? original : file])
      : undefined;
    if (again === undefined) throw error;
    return again;
  }
  const { source, notes, reports } = repaired;
  const errors = reports.filter(isError);
  const refusal =
    write && errors.length > 0 ? [note(`${file} is left as it was, as errors remain.`)] : [];
  if (!write) stdout.write(source.text);
  else if (errors.length === 0 && source.text !== original.text) writeAtomically(file, source.text);
  for (const report of [...notes, ...errors, ...refusal])
    stderr.write(renderReport(report, workspace.settings));
  return errors.length > 0 ? 1 : 0;
}
