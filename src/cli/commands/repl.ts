// `hasklet repl` and `hasklet -e`: a session fed from standard input, or from the arguments.
import type { Output } from "../../eval/host.ts";
import { isClosedPipe } from "../../driver/fault.ts";
import { enterLines, type ReadLine } from "../../repl/input.ts";
import { reporterOf, stoppable } from "../../driver/surroundings.ts";
import { Session } from "../../repl/session.ts";
import { VERSION } from "../../driver/version.ts";
import { withFlags, type Workspace } from "../../driver/workspace.ts";
import { hasLargerStack, Rerun } from "../node/deep-stack.ts";
import { nodeHost, stderr, stdout } from "../node/host.ts";
import { interruptSignal } from "./run.ts";
import { shell } from "../terminal/shell.ts";
import { readNamedSource, targetFor } from "../node/source-file.ts";
import { StandardInput } from "../node/stdin.ts";

/** With `line`, the one file is a document, and the snippet at that line is loaded. */
export async function replCommand(
  files: readonly string[],
  workspace: Workspace,
  line?: number,
): Promise<number> {
  const stdin = new StandardInput(true);
  // Whether the last thing written left its line unfinished.
  let midLine = false;
  const tracked = (output: Output): Output => ({
    ...output,
    write(text) {
      if (text !== "") midLine = !text.endsWith("\n");
      try {
        if (!session.finished) output.write(text);
      } catch (error) {
        // With nobody left to read the answers, the session ends without a word.
        if (isClosedPipe(error)) session.finished = true;
        throw error;
      }
    },
  });
  const host = {
    ...nodeHost(stdin, "<interactive>", []),
    stdout: tracked(stdout),
    stderr: tracked(stderr),
  };
  const rerun = new Rerun(files, reporterOf({ workspace, host }));
  const session: Session = new Session({ workspace, host, shell, onReport: rerun.onReport });
  const { verbose } = workspace.settings.flags;
  // A second process finds the banner already printed.
  if (verbose && !hasLargerStack())
    stdout.write(`hasklet ${VERSION}, with the Haskell of GHC 9.0.2  :? for help\n`);
  if (line !== undefined) {
    const [page = ""] = files;
    const { openSnippet } = await import("../../testing/documents/open.ts");
    openSnippet(session, page, await readNamedSource(page), line);
  } else if (files.length > 0) session.load(files);
  if (rerun.exitCode !== undefined) return rerun.exitCode;
  rerun.isAllowed = false;

  const canEdit = stdin.isTerminal && stdout.isTerminal && process.env.TERM !== "dumb";
  const terminal = canEdit
    ? new (await import("../terminal/terminal.ts")).Terminal(session, stdin)
    : undefined;
  const readLine: ReadLine = (prompt, continues) => {
    stdin.setMode({ lineByLine: true, echo: true });
    // The editor redraws its whole line, which would wipe out the end of a program's output.
    if (terminal && midLine) host.stdout.write("\n");
    if (terminal) return terminal.read(prompt, continues);
    if (verbose || stdin.isTerminal) stdout.write(prompt);
    return stdin.read();
  };
  try {
    await stoppable(
      interruptSignal,
      () => session.interrupt(),
      () => enterLines(session, readLine),
    );
  } finally {
    terminal?.close();
    stdin.release();
    session.close();
  }
  if (verbose) stdout.write("Leaving hasklet.\n");
  return 0;
}

/** As with `ghc -e`, the first line that fails ends the run. */
export async function evaluateCommand(
  lines: readonly string[],
  files: readonly string[],
  given: Workspace,
): Promise<number> {
  const workspace = withFlags(given, { verbose: false });
  const targets = await Promise.all(files.map(targetFor));
  const stdin = files.includes("-") ? undefined : new StandardInput(false);
  const host = nodeHost(stdin, "<interactive>", []);
  const rerun = new Rerun(targets, reporterOf({ workspace, host }));
  const session = new Session({
    workspace,
    host,
    shell,
    style: "program",
    onReport: rerun.onReport,
  });
  try {
    if (files.length > 0 && !session.load(targets)) return rerun.exitCode ?? 1;
    for (const [index, line] of lines.entries()) {
      // A command, such as `:script`, may have run something by the time it fails.
      rerun.isAllowed = index === 0 && !line.trimStart().startsWith(":");
      const { ending, exitCode } = await stoppable(
        interruptSignal,
        () => session.interrupt(),
        () => session.enter(line, { line: 0 }),
      );
      if (ending !== "done" || session.finished) return rerun.exitCode ?? exitCode;
    }
    return 0;
  } finally {
    stdin?.release();
    session.close();
  }
}
