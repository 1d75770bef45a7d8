// `hasklet repl` and `hasklet -e`
import { enterLines } from "../session/prompt/input.ts";
import { stoppable } from "../session/run.ts";
import { Session } from "../session/session.ts";
import { VERSION } from "../session/version.ts";
import type { Workspace } from "../session/workspace.ts";
import { nodeHost, stdout } from "./node-host.ts";
import { interruptSignal } from "./run.ts";
import { shell } from "./shell.ts";
import { targetFor } from "./source-file.ts";
import { standardInput } from "./stdin.ts";

export async function replCommand(files: readonly string[], workspace: Workspace): Promise<number> {
  const stdin = standardInput(true);
  const session = new Session({ workspace, host: nodeHost(stdin, "<interactive>", []), shell });
  const { verbose } = workspace.settings.flags;
  if (verbose) stdout.write(`hasklet ${VERSION}, with the Haskell of GHC 9.0.2  :? for help\n`);
  if (files.length > 0) session.load(files);
  await enterLines(session, (prompt) => {
    if (verbose) stdout.write(prompt);
    return stdin.read();
  });
  session.close();
  if (verbose) stdout.write("Leaving hasklet.\n");
  return 0;
}

/** As with `ghc -e`, the first line that fails ends the run. */
export async function evaluateCommand(lines: readonly string[], files: readonly string[], given: Workspace): Promise<number> {
  const workspace = { ...given, settings: { ...given.settings, flags: { ...given.settings.flags, verbose: false } } };
  const targets = await Promise.all(files.map(targetFor));
  const host = nodeHost(files.includes("-") ? undefined : standardInput(false), "<interactive>", []);
  const session = new Session({ workspace, host, shell, style: "program" });
  try {
    if (files.length > 0 && !session.load(targets)) return 1;
    for (const line of lines) {
      const { ending, exitCode } = await stoppable(
        interruptSignal,
        () => session.interrupt(),
        () => session.enter(line, { line: 0 }),
      );
      if (ending !== "done" || session.finished) return exitCode;
    }
    return 0;
  } finally {
    session.close();
  }
}
