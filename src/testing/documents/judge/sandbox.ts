// The world that a page's code runs in. It has no files and no environment, and its input is what
// the page shows being typed.
import type { Clock, Files } from "../../../eval/host.ts";
import type { Terminal } from "../../bench.ts";

/** Characters that one example may print. An endless list gets there at once. */
const OUTPUT_LIMIT = 100_000;

const END_OF_INPUT = /^\s*(?:\^[DZ]|<?C(?:trl|TRL)[-+][dD]>?)\s*$/;

export class Sandbox implements Terminal {
  readonly outputLimit = OUTPUT_LIMIT;
  private transcript: readonly string[] = [];
  private ticks = 0;
  /** What has happened since `expect`. */
  usedFiles = false;
  lackedInput = false;

  /**
   * It ticks when it is read, so that random numbers, which start from it, are the same in every
   * run.
   */
  readonly clock: Clock = { now: () => ++this.ticks, cpuTime: () => ++this.ticks };

  readonly files: Files;

  constructor() {
    const refuse = (): never => {
      this.usedFiles = true;
      throw Object.assign(new Error("a page has no files"), { code: "EACCES" });
    };
    const [open, kind, list, rename] = [refuse, refuse, refuse, refuse];
    const folders = {
      makeDirectory: refuse,
      removeDirectory: refuse,
      currentDirectory: refuse,
      temporaryDirectory: refuse,
    };
    this.files = { open, kind, list, rename, removeFile: refuse, ...folders };
  }

  /** Takes the lines that the page shows under the next input. */
  expect(transcript: readonly string[]): void {
    this.transcript = transcript;
    this.usedFiles = this.lackedInput = false;
  }

  /**
   * What was typed is the rest of the transcript's line, from where the program's output has got
   * to.
   */
  type(soFar: string): string | undefined {
    const printed = soFar.split("\n");
    const line = this.transcript[printed.length - 1];
    this.lackedInput ||= line === undefined;
    if (line === undefined || END_OF_INPUT.test(line)) return undefined;
    const prompt = printed.at(-1) ?? "";
    const typed = line.startsWith(prompt)
      ? line.slice(prompt.length)
      : line.slice(prompt.trimEnd().length).trimStart();
    return `${typed.trimEnd()}\n`;
  }
}

export const withoutEndOfInput = (lines: readonly string[]): string[] =>
  lines.filter((line) => !END_OF_INPUT.test(line));
