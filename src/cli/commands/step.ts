// `hasklet step`: prints the reductions of one expression, as `:step` does at the prompt.
import { printTrace } from "../../repl/step.ts";
import { reporterOf } from "../../driver/surroundings.ts";
import { Session } from "../../repl/session.ts";
import { withFlags, type Workspace } from "../../driver/workspace.ts";
import { DEFAULT_STEP_OPTIONS, type StepOptions } from "../../step/index.ts";
import { Rerun } from "../node/deep-stack.ts";
import { nodeHost } from "../node/host.ts";
import { targetFor } from "../node/source-file.ts";

export async function stepCommand(
  expression: string,
  file: string | undefined,
  options: Partial<StepOptions>,
  given: Workspace,
): Promise<number> {
  const workspace = withFlags(given, { verbose: false });
  const host = nodeHost(undefined, "<interactive>", []);
  const targets = file === undefined ? [] : [await targetFor(file)];
  const rerun = new Rerun(targets, reporterOf({ workspace, host }));
  const session = new Session({ workspace, host, onReport: rerun.onReport });
  if (targets.length > 0 && !session.load(targets)) return rerun.exitCode ?? 1;
  return (await printTrace(session, expression, { ...DEFAULT_STEP_OPTIONS, ...options })).exitCode;
}
