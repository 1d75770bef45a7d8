// `hasklet step`
import { printTrace } from "../session/prompt/step.ts";
import { Session } from "../session/session.ts";
import type { Workspace } from "../session/workspace.ts";
import { DEFAULT_STEP_OPTIONS, type StepOptions } from "../step/index.ts";
import { nodeHost } from "./node-host.ts";
import { targetFor } from "./source-file.ts";

export async function stepCommand(
  expression: string,
  file: string | undefined,
  options: Partial<StepOptions>,
  given: Workspace,
): Promise<number> {
  const workspace = { ...given, settings: { ...given.settings, flags: { ...given.settings.flags, verbose: false } } };
  const session = new Session({ workspace, host: nodeHost(undefined, "<interactive>", []) });
  if (file !== undefined && !session.load([await targetFor(file)])) return 1;
  return printTrace(session, expression, { ...DEFAULT_STEP_OPTIONS, ...options }).exitCode;
}
