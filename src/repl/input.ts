// Gathers lines into complete inputs, for `:{ :}` and `:set +m`, and feeds them to a session.
import { isUnfinished } from "../parser/index.ts";
import { PROMPT_PREFIX } from "../repair/index.ts";
import { DONE, type Result } from "../driver/machine.ts";
import { BYTE_ORDER_MARK } from "../driver/source-text.ts";
import type { Session } from "./session.ts";
import { withoutQuotes } from "./arguments.ts";
import { contextSummary } from "./context.ts";
import { refuse } from "./output.ts";

/**
 * Shows the prompt, if there is anyone to see it, and gives a line or a pasted block. `undefined`
 * is the end of input.
 */
export type ReadLine = (
  prompt: string,
  continues: boolean,
) => Promise<string | undefined> | string | undefined;

/** Thrown by a `ReadLine` to drop what has been typed of an input, as Ctrl-C does. */
export class InputCancelled extends Error {}

interface Input {
  readonly text: string;
  readonly line: number;
}

/** In a prompt string: the modules in scope, the line's number, and a percent sign. */
const PROMPT_FIELD = /%[sl%]/g;
const LINE_END = /\r?\n$|\r$/;

class InputReader {
  /** How many lines have been read. */
  private count = 0;

  constructor(
    private readonly session: Session,
    private readonly readLine: ReadLine,
  ) {}

  async next(): Promise<Input | undefined> {
    try {
      return await this.gather();
    } catch (error) {
      if (error instanceof InputCancelled) return this.next();
      throw error;
    }
  }

  private async gather(): Promise<Input | undefined> {
    const line = this.count + 1;
    const first = await this.read(false);
    if (first === undefined) return undefined;
    if (first.trim() === ":{") return this.readBlock(line + 1);
    let text = first;
    while (!first.includes("\n") && this.continues(text)) {
      const more = await this.read(true);
      if (more === undefined || more.trim() === "") break;
      text += `\n${more}`;
    }
    return { text, line };
  }

  private continues(text: string): boolean {
    const { switches, promptFlags } = this.session.state;
    return (
      switches.includes("m") &&
      !text.trimStart().startsWith(":") &&
      isUnfinished({ file: "", text }, promptFlags)
    );
  }

  private async readBlock(line: number): Promise<Input | undefined> {
    const lines: string[] = [];
    for (;;) {
      const more = await this.read(true);
      if (more === undefined)
        return void refuse(this.session, "user error (unterminated multiline command :{ .. :})");
      if (more.trim() === ":}") return { text: lines.join("\n"), line };
      lines.push(more);
    }
  }

  private async read(continues: boolean): Promise<string | undefined> {
    const template = continues ? this.session.state.continuationPrompt : this.session.state.prompt;
    const fields: Record<string, () => string> = {
      "%s": () => contextSummary(this.session),
      "%l": () => `${this.count + 1}`,
      "%%": () => "%",
    };
    const text = await this.readLine(
      template.replace(PROMPT_FIELD, (field) => fields[field]!()),
      continues,
    );
    const input = text
      ?.replace(LINE_END, "")
      .replace(BYTE_ORDER_MARK, "")
      .replace(PROMPT_PREFIX, "");
    this.count += input?.split("\n").length ?? 0;
    return input;
  }
}

/** Enters every line until the input ends, `:quit` is given or, with `stopAtError`, one fails. */
export async function enterLines(
  session: Session,
  readLine: ReadLine,
  { file, stopAtError }: { readonly file?: string; readonly stopAtError?: boolean } = {},
): Promise<Result> {
  const reader = new InputReader(session, readLine);
  while (!session.finished) {
    const input = await reader.next();
    if (!input) break;
    const result = await session.enter(input.text, { file, line: input.line });
    if (stopAtError && result.ending !== "done") return result;
    if (result.ending === "interrupted") refuse(session, "Interrupted.");
  }
  return DONE;
}

export async function runScript(session: Session, argument: string): Promise<Result> {
  if (argument === "") return refuse(session, "syntax:  :script <filename>");
  const file = withoutQuotes(argument);
  const lines = session.workspace.readSource(file)?.split("\n");
  if (!lines) return refuse(session, `IO error:  "${file}" does not exist`);
  if (session.runningScripts.has(file)) return refuse(session, `the script ${file} runs itself`);
  session.runningScripts.add(file);
  const result = await enterLines(session, () => lines.shift(), { file, stopAtError: true });
  session.runningScripts.delete(file);
  return result;
}
