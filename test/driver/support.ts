import { nodeWorkspace } from "../../src/cli/node/workspace.ts";
import { renderReport } from "../../src/diagnostics/render.ts";
import { DEFAULT_FLAGS, applyFlag, type Flags } from "../../src/driver/flags.ts";
import { loadProgram, reportsOf } from "../../src/driver/load.ts";
import { enterLines } from "../../src/repl/input.ts";
import { Session } from "../../src/repl/session.ts";
import type { Workspace } from "../../src/driver/workspace.ts";

type Files = Record<string, string>;

export const flagsOf = (...words: string[]): Flags =>
  words.reduce((flags, word) => applyFlag(flags, word) as Flags, DEFAULT_FLAGS);

/** A workspace whose files are in memory, and may be changed later. */
export function workspaceWith(files: Files, ...flags: string[]): Workspace {
  return { ...nodeWorkspace({ flags: flagsOf(...flags) }), readSource: (path) => files[path] };
}

/** What loading the first of the files prints. */
export function messagesOf(files: Files, ...flags: string[]): string {
  const workspace = workspaceWith(files, ...flags);
  const program = loadProgram(Object.keys(files).slice(0, 1), workspace);
  return reportsOf(program)
    .map((report) => renderReport(report, workspace.settings))
    .join("");
}

/** `type` enters lines, and gives what they wrote to both streams. */
export function openPrompt(
  files: Files = {},
  ...flags: string[]
): { session: Session; type(...lines: string[]): Promise<string> } {
  let said = "";
  const output = { write: (text: string) => void (said += text) };
  const session = new Session({
    workspace: workspaceWith(files, ...flags),
    host: { stdout: output, stderr: output },
  });
  async function type(...lines: string[]): Promise<string> {
    said = "";
    await enterLines(session, () => lines.shift());
    return said;
  }
  return { session, type };
}
