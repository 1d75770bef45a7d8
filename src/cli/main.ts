// The entry point of the command line.
import { renderReport } from "../diagnostics/render.ts";
import { faultReport } from "../session/fault.ts";
import { restoreV8Flags } from "./engine.ts";
import { stderr } from "./node-host.ts";
import { runCommandLine } from "./program.ts";
import { errorCode } from "./source-file.ts";

export { hasReadLibrary } from "./workspace.ts";

function fail(error: unknown): void {
  // A reader that has gone, as after `| head`, wants no more output and no complaint.
  if (errorCode(error) === "EPIPE") return;
  process.exitCode = 1;
  stderr.write(renderReport(faultReport(error), { color: false, notes: true }));
}

/** Settles when the command has ended and `process.exitCode` is set. */
export const main = (args: readonly string[]): Promise<void> => runCommandLine(args).catch(fail).finally(restoreV8Flags);
