// Standard input, read only when something asks for it.
import type { Input } from "../eval/host.ts";
import { isTerminal } from "./node-host.ts";

export interface StandardInput extends Input {
  /** Gives back text that was read too early. */
  unread(text: string): void;
}

/** With `lineAtATime`, the prompt and the programs that it runs can share the stream: neither takes the other's lines. */
export function standardInput(lineAtATime: boolean): StandardInput {
  let pending = "";
  let ended = false;
  let waiting: ((text: string | undefined) => void) | undefined;
  let listening = false;
  const terminal = isTerminal(0);

  const ready = (): boolean =>
    ended || (lineAtATime && !(terminal && process.stdin.isRaw) ? pending.includes("\n") : pending !== "");
  const take = (): string | undefined => {
    const whole = !lineAtATime || (terminal && process.stdin.isRaw);
    const text = pending.slice(0, (whole ? 0 : pending.indexOf("\n") + 1) || pending.length);
    pending = pending.slice(text.length);
    return text || undefined;
  };
  const deliver = (): void => {
    if (!waiting || !ready()) return;
    const resolve = waiting;
    waiting = undefined;
    process.stdin.pause();
    resolve(take());
  };
  const listen = (): void => {
    listening = true;
    const finish = (): void => {
      ended = true;
      deliver();
    };
    process.stdin.setEncoding("utf8").on("end", finish).on("error", finish);
    process.stdin.on("data", (text: string) => {
      pending += text;
      deliver();
    });
  };

  return {
    isTerminal: terminal,
    read() {
      if (ready()) return take();
      if (!listening) listen();
      process.stdin.resume();
      // A read that was interrupted is abandoned, so its text goes to the next one.
      return new Promise((resolve) => (waiting = resolve));
    },
    unread(text) {
      pending = text + pending;
    },
  };
}
