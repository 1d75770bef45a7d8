// Prompts in this process, whose two streams are caught as one text.
import type { Workspace } from "../../src/driver/workspace.ts";
import { enterLines } from "../../src/repl/input.ts";
import { Session } from "../../src/repl/session.ts";
import { type Files, workspaceWith } from "../driver/support.ts";

export interface Prompt {
  readonly session: Session;
  /** Gives all that has been printed since it was last called. */
  take(): string;
  /** Enters one input, and gives what it printed. */
  enter(input: string): Promise<string>;
  /** Types lines as at a terminal, where several may make one input, and gives what they printed. */
  type(...lines: string[]): Promise<string>;
}

function promptIn(workspace: Workspace): Prompt {
  const written: string[] = [];
  const stream = { write: (text: string) => void written.push(text) };
  const take = (): string => written.splice(0).join("");
  const session = new Session({ workspace, host: { stdout: stream, stderr: stream } });
  return {
    session,
    take,
    enter: (input) => session.enter(input).then(take),
    type(...lines) {
      take();
      return enterLines(session, () => lines.shift()).then(take);
    },
  };
}

/** A prompt with nothing loaded, and some files within its reach. */
export const openPrompt = (files: Files = {}): Prompt => promptIn(workspaceWith(files));

/** A prompt with one module loaded. `loading` has the module's diagnostics. */
export function promptFor(
  text: string,
  flags: readonly string[] = [],
): Prompt & { readonly loading: string } {
  const workspace = workspaceWith({}, "-v0", ...flags);
  const prompt = promptIn({ ...workspace, settings: { ...workspace.settings, timeout: 60 } });
  prompt.session.load([{ file: "Main.hs", text }]);
  return { ...prompt, loading: prompt.take() };
}
