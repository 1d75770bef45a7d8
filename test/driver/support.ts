// Loads programs whose files are in memory.
import { nodeWorkspace } from "../../src/cli/node/workspace.ts";
import { renderReport } from "../../src/diagnostics/render.ts";
import { DEFAULT_FLAGS, applyFlag, type Flags } from "../../src/driver/flags.ts";
import { loadProgram, reportsOf } from "../../src/driver/load.ts";
import type { Workspace } from "../../src/driver/workspace.ts";

export type Files = Record<string, string>;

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
