import { nodeWorkspace } from "../../src/cli/node/workspace.ts";
import { applyFlag, DEFAULT_FLAGS, type Flags } from "../../src/driver/flags.ts";
import { Session } from "../../src/repl/session.ts";

export interface Prompt {
  readonly session: Session;
  /** The diagnostics of the module. */
  readonly loading: string;
  /** All that a line prints, on either stream. */
  enter(line: string): Promise<string>;
}

/** A prompt with one module loaded. */
export function promptFor(text: string, flags: readonly string[] = []): Prompt {
  let output = "";
  const stream = { write: (written: string) => void (output += written) };
  const taken = (): string => [output, (output = "")][0]!;
  const settings = {
    flags: ["-v0", ...flags].reduce((all, flag) => applyFlag(all, flag) as Flags, DEFAULT_FLAGS),
    timeout: 60,
  };
  const session = new Session({
    workspace: nodeWorkspace(settings),
    host: { stdout: stream, stderr: stream },
  });
  session.load([{ file: "Main.hs", text }]);
  return { session, loading: taken(), enter: (line) => session.enter(line).then(taken) };
}
