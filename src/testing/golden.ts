// Golden programs: `Name.hs` beside what it should print.
import { INTERRUPTED } from "../driver/machine.ts";
import { runProgram } from "../repl/run.ts";
import { HASKELL_EXTENSION } from "../driver/search.ts";
import { InputError } from "../driver/source-text.ts";
import {
  type Bench,
  NOTE_MARK,
  Recorder,
  cutShort,
  timeLimitOf,
  watchingDepth,
  workspaceFor,
} from "./bench.ts";
import type { Example } from "./results.ts";

interface Behaviour {
  readonly stdout: string;
  readonly stderr: string;
  readonly exitCode: number;
}

const EXIT_CODE = /^\s*\d+\s*$/;
const UNFINISHED_LINE = /[^\n]$/;
/** Of a run that was cut short, this many characters are shown beyond what was expected. */
const EXCESS_SHOWN = 1000;

const beside = (path: string, extension: string): string =>
  path.replace(HASKELL_EXTENSION, `.${extension}`);

export const hasExpectations = (path: string, bench: Bench): boolean =>
  ["stdout", "stderr", "exit"].some(
    (extension) => bench.workspace.readSource(beside(path, extension)) !== undefined,
  );

/** One text for the whole of it, so that one diff shows every difference. */
function describe({ stdout, stderr, exitCode }: Behaviour): string {
  const sections = [
    stderr === "" ? "" : `==> stderr <==\n${stderr}`,
    exitCode === 0 ? "" : `==> exit code ${exitCode} <==\n`,
  ];
  return sections.reduce(
    (text, section) =>
      section && UNFINISHED_LINE.test(text) ? `${text}\n\\ no newline\n${section}` : text + section,
    stdout,
  );
}

function readExitCode(path: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!EXIT_CODE.test(text)) throw new InputError(`${path} must hold an exit code, such as 1`);
  return Number(text);
}

/**
 * `path` has no folder: the bench stands in the program's own, so that messages are the same
 * wherever the tests start from.
 */
export async function checkGolden(path: string, bench: Bench): Promise<Example> {
  const read = (extension: string): string | undefined =>
    bench.workspace.readSource(beside(path, extension));
  const stdout = read("stdout");
  const stderr = read("stderr");
  // The first read takes it all.
  const input = [read("stdin")];
  const exitCode = readExitCode(beside(path, "exit"), read("exit"));
  const workspace = workspaceFor(bench, { notes: stderr?.includes(NOTE_MARK) ?? false });
  const overflow = new AbortController();
  const recorders = {
    stdout: new Recorder(() => overflow.abort()),
    stderr: new Recorder(() => overflow.abort()),
  };
  const host = {
    ...bench.access,
    ...recorders,
    stdin: { read: () => input.pop() || undefined },
    programName: path,
  };

  bench.starting(timeLimitOf(bench));
  const result = await runProgram(path, watchingDepth(bench, { workspace, host }), overflow.signal);
  const actual = {
    stdout: recorders.stdout.take(),
    stderr: recorders.stderr.take(),
    exitCode: result.exitCode,
  };
  // A program that is expected to complain may or may not fail, unless `Name.exit` says which.
  const expected = {
    stdout: stdout ?? "",
    stderr: stderr ?? "",
    exitCode: exitCode ?? (stderr ? actual.exitCode : 0),
  };
  const example = {
    line: 1,
    expression: "main",
    expected: describe(expected),
    actual: describe(actual),
  };

  const reason = cutShort(overflow.signal.aborted ? INTERRUPTED : result, workspace);
  if (reason)
    return {
      ...example,
      status: "fail",
      reason,
      actual: example.actual.slice(0, example.expected.length + EXCESS_SHOWN),
    };
  if (example.expected === example.actual && hasExpectations(path, bench))
    return { ...example, status: "pass" };
  if (!bench.accept) return { ...example, status: "fail" };
  bench.accept(beside(path, "stdout"), actual.stdout);
  bench.accept(beside(path, "stderr"), actual.stderr || undefined);
  bench.accept(beside(path, "exit"), actual.exitCode === 0 ? undefined : `${actual.exitCode}\n`);
  return { ...example, status: "pass", accepted: true };
}
