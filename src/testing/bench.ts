// What running a file's tests needs from outside, and how their output is caught.
import type { Host } from "../eval/host.ts";
import type { Result } from "../driver/machine.ts";
import { isTooDeep } from "../driver/fault.ts";
import { type Surroundings, reporterOf } from "../driver/surroundings.ts";
import { Session } from "../repl/session.ts";
import type { Settings, Workspace } from "../driver/workspace.ts";
import type { LineEdit } from "./line-edits.ts";

export interface Bench {
  readonly workspace: Workspace;
  /** What golden programs and doc comments may reach. Code from a document gets none of it. */
  readonly access: Pick<Host, "files" | "environment" | "clock">;
  /**
   * Replaces a file at one stroke, or removes it. Given only if expectations are to be written
   * anew.
   */
  readonly accept?: (path: string, text: string | undefined) => void;
  /** Edits a file at one stroke. Given only if the results that it shows are to be written anew. */
  readonly rewrite?: ((path: string, edits: readonly LineEdit[]) => void) | undefined;
  /** `--filter`. A file is edited only if this selects all of it. */
  readonly filter?: string | undefined;
  /** Nothing is repaired or guessed, and what would be skipped fails. */
  readonly strict: boolean;
  /** Told as each test starts, so that whoever watches can tell a long file from a stuck one. */
  starting(timeLimit: number): void;
  /** Told when source was too deep for the stack, so that the file can be tried on a larger one. */
  metDepthLimit(): void;
}

/** Seconds for one test, unless `--timeout` says otherwise. */
export const TIME_LIMIT = 10;

/** Characters that one test may print. */
const OUTPUT_LIMIT = 1 << 24;

const STOPPED_MESSAGE = /hasklet: stopped at .*\n$/;
const BETWEEN_BRACES = /^:\{[^\S\n]*\n([^]*?)\n?\s*:\}\s*$/;

/** An expectation that holds this is compared with output that has hasklet's notes. */
export const NOTE_MARK = "hasklet: note:";

export const timeLimitOf = (bench: Bench): number => bench.workspace.settings.timeout ?? TIME_LIMIT;

/**
 * Output is compared with what GHC prints, so it has no colour, notes or load messages unless
 * `changes` ask for them.
 */
export function workspaceFor(bench: Bench, changes: Partial<Settings> = {}): Workspace {
  const { settings } = bench.workspace;
  const flags = { ...settings.flags, verbose: false };
  return {
    ...bench.workspace,
    settings: {
      ...settings,
      flags,
      color: false,
      notes: false,
      timeout: timeLimitOf(bench),
      ...changes,
    },
  };
}

/** Reports are shown as ever, and the bench hears of those that say the source is too deep. */
export function watchingDepth(bench: Bench, surroundings: Surroundings): Surroundings {
  const show = reporterOf(surroundings);
  return {
    ...surroundings,
    onReport(report) {
      if (isTooDeep(report)) bench.metDepthLimit();
      show(report);
    },
  };
}

/** Why a run did not come to its own end. What it printed is then no result. */
export function cutShort(
  { ending, sizeLimit }: Result,
  { settings }: Workspace,
): string | undefined {
  if (ending === "timeout") return `it reached the time limit of ${settings.timeout} s`;
  if (ending === "outOfMemory")
    return sizeLimit ? `it reached a size limit: ${sizeLimit}` : "it reached the memory limit";
  return ending === "interrupted" ? "it printed too much" : undefined;
}

/** An output that keeps what is written, up to a limit. */
export class Recorder {
  private text = "";

  constructor(
    private readonly onOverflow: () => void,
    private readonly limit = OUTPUT_LIMIT,
  ) {}

  readonly write = (piece: string): void => {
    if (this.text.length <= this.limit) this.text += piece;
    if (this.text.length > this.limit) this.onOverflow();
  };

  get soFar(): string {
    return this.text;
  }

  /**
   * What was written since the last call. Line ends are as expectations have them once read,
   * however they were saved.
   */
  take(): string {
    const { text } = this;
    this.text = "";
    return text.replace(/\r\n?/g, "\n");
  }
}

export interface Answer extends Result {
  /** stdout and stderr together, as a terminal shows them. */
  readonly output: string;
  readonly cutShort?: string | undefined;
}

export interface RecordedSession {
  readonly session: Session;
  /** Does something with the session as one test. */
  record(action: () => Promise<Result>): Promise<Answer>;
  enter(input: string, line?: number): Promise<Answer>;
}

/** The other side of a session's terminal. */
export interface Terminal {
  readonly outputLimit?: number;
  /** What is typed when a program reads, given what the terminal shows so far. It is echoed. */
  type?(soFar: string): string | undefined;
}

export function recordedSession(
  bench: Bench,
  workspace: Workspace,
  access: Bench["access"],
  terminal: Terminal = {},
): RecordedSession {
  const recorder = new Recorder(() => session.interrupt(), terminal.outputLimit);
  const read = (): string | undefined => {
    const typed = terminal.type?.(recorder.soFar);
    recorder.write(typed ?? "");
    return typed;
  };
  // What one input leaves unread is not kept for the next.
  const stdin = { read, unread: () => undefined };
  const host = { ...access, stdin, stdout: recorder, stderr: recorder };
  const session: Session = new Session(watchingDepth(bench, { workspace, host }));
  const record = async (action: () => Promise<Result>): Promise<Answer> => {
    bench.starting(workspace.settings.timeout ?? TIME_LIMIT);
    const result = await action();
    const reason = cutShort(result, workspace);
    const printed = recorder.take();
    // The reason says the same as the message.
    const output = reason ? printed.replace(STOPPED_MESSAGE, "") : printed;
    return { ...result, output, cutShort: reason };
  };
  return {
    session,
    record,
    enter: (input, line = 1) => record(() => session.enter(input, { line })),
  };
}

/** The input that `:{` and `:}` enclose, or all of it. */
export const withoutBraces = (input: string): string => BETWEEN_BRACES.exec(input)?.[1] ?? input;
