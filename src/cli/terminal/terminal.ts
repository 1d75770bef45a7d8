// Reads the prompt's input from a terminal. Node's line editor gets the keys that are typed; what
// is pasted goes round it.
import { createInterface, type Interface } from "node:readline";
import { PassThrough } from "node:stream";
import { complete } from "../../repl/complete.ts";
import { InputCancelled } from "../../repl/input.ts";
import { nextInputLength, pastedLines, unwrappedPaste } from "../../repl/paste.ts";
import type { Session } from "../../repl/session.ts";
import { HISTORY_SIZE, readHistory, remember } from "./history.ts";
import { stdout } from "../node/host.ts";
import type { StandardInput } from "../node/stdin.ts";

/** Bracketed paste: while it is on, a terminal puts the start and end marks round pasted text. */
const PASTE = { on: "\x1b[?2004h", off: "\x1b[?2004l", start: "\x1b[200~", end: "\x1b[201~" };
const CLEAR_LINE = "\r\x1b[J";
/**
 * Without the marks, a paste is several lines that arrive with no longer pause than this, in
 * milliseconds.
 */
const PASTE_PAUSE = 20;

const SEVERAL_LINES = /[\r\n][^]*[^\r\n]/;
const FINISHED_LINE = /[^\r\n][\r\n]/;
/** A control character other than a tab or a line end. */
const CONTROL_KEY = /[^\P{Cc}\t\r\n]/u;

export class Terminal {
  private readonly keys = Object.assign(new PassThrough(), {
    setRawMode: (raw: boolean) => this.stdin.setRaw(raw),
  });
  private readonly history = readHistory();
  private readonly editor: Interface;
  /** What the line editor has made of the keys so far. */
  private event: { readonly line: string } | "cancelled" | "ended" | undefined;

  constructor(
    private readonly session: Session,
    private readonly stdin: StandardInput,
  ) {
    this.editor = createInterface({
      input: this.keys,
      output: process.stdout,
      terminal: true,
      history: this.history,
      historySize: HISTORY_SIZE,
      completer(line: string): [string[], string] {
        const { candidates, word } = complete(session, line);
        return [[...candidates], word];
      },
    });
    this.editor
      .on("line", (line) => (this.event = { line }))
      .on("SIGINT", () => (this.event = "cancelled"))
      .on("SIGCONT", () => this.editor.prompt(true))
      .on("close", () => (this.event = "ended"));
  }

  /**
   * One line, or all the lines of a pasted definition. Within `:{ :}`, which `continues`, it is
   * always one.
   */
  async read(prompt: string, continues: boolean): Promise<string | undefined> {
    this.stdin.setRaw(true);
    stdout.write(PASTE.on);
    this.editor.setPrompt(prompt);
    this.editor.prompt();
    try {
      const text = await this.edit(prompt, continues);
      for (const line of text?.split("\n") ?? []) remember(line);
      return text;
    } finally {
      stdout.write(PASTE.off);
      this.stdin.setRaw(false);
    }
  }

  close(): void {
    this.editor.close();
  }

  private async edit(prompt: string, continues: boolean): Promise<string | undefined> {
    for (this.event = undefined; this.event === undefined;) {
      const arrived = await this.readBurst();
      if (arrived === undefined) return undefined;
      const text = arrived.replace(PASTE.start, "").replace(PASTE.end, "");
      // Keys such as Backspace and Ctrl-C show that it was typed ahead, not pasted.
      const isPasted = text !== arrived || !CONTROL_KEY.test(text);
      if (isPasted && SEVERAL_LINES.test(text)) return this.takePaste(text, prompt, continues);
      this.type(text === arrived ? text : text.replaceAll("\t", " "));
    }
    const event = this.event as NonNullable<Terminal["event"]>;
    if (typeof event === "object") return event.line;
    stdout.write("\n");
    if (event === "ended") return undefined;
    this.clearEditor();
    throw new InputCancelled();
  }

  /** The keys that arrive together: up to the end mark of a paste, or else up to a pause. */
  private async readBurst(): Promise<string | undefined> {
    let text = await this.stdin.readKeys();
    while (text !== undefined) {
      const isOpen = text.includes(PASTE.start) && !text.includes(PASTE.end);
      if (!isOpen && !FINISHED_LINE.test(text)) break;
      const more = await this.stdin.readKeys(isOpen ? undefined : PASTE_PAUSE);
      if (!more) break;
      text += more;
    }
    return text;
  }

  /** Keys that follow the end of the line are left for whoever reads next. */
  private type(text: string): void {
    const keys = [...text.replace(/\r\n?/g, "\n")];
    while (keys.length > 0 && this.event === undefined) this.keys.emit("data", keys.shift());
    this.stdin.unread(keys.join(""));
  }

  private takePaste(text: string, prompt: string, continues: boolean): string {
    const { line, cursor } = this.editor;
    const lines = pastedLines(
      unwrappedPaste(this.session, line.slice(0, cursor) + text + line.slice(cursor)),
    );
    const taken = lines.splice(0, continues ? 1 : nextInputLength(this.session, lines));
    this.stdin.unread(lines.map((rest) => `${rest}\n`).join(""));
    this.clearEditor();
    stdout.write(
      `${CLEAR_LINE}${prompt}${taken.join(`\n${this.session.state.continuationPrompt}`)}\n`,
    );
    this.history.unshift(...taken.filter(Boolean).reverse());
    return taken.join("\n");
  }

  private clearEditor(): void {
    this.editor.write(null, { ctrl: true, name: "e" });
    this.editor.write(null, { ctrl: true, name: "u" });
  }
}
