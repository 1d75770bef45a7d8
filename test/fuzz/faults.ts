// Catching faults, telling their kinds apart, and making their inputs small.
import { createContext, Script } from "node:vm";

export interface Fault {
  /** The same for inputs that fail in the same way and place. */
  readonly kind: string;
  readonly detail: string;
}

export function faultOf(error: unknown): Fault {
  const detail = error instanceof Object && "stack" in error ? String(error.stack) : String(error);
  const message = error instanceof Object && "message" in error ? String(error.message) : detail;
  const place = /(?:src|test)\/[\w/-]+\.ts:\d+/.exec(detail)?.[0] ?? "";
  return { kind: `${message.split("\n", 1)[0]?.replace(/[‘'"`].*[’'"`]|\d+/g, "…")} ${place}`, detail };
}

const watched = createContext({});
const callWork = new Script("work()");

/** Nothing if the work returns in time. Only `node:vm` can stop synchronous code that never ends. */
export function faultIn(work: () => unknown, timeout: number): Fault | undefined {
  try {
    callWork.runInContext(Object.assign(watched, { work }), { timeout, displayErrors: false });
    return undefined;
  } catch (error) {
    return faultOf(error);
  }
}

/** Drops runs of lines and then of words, halving their length, for as long as the input still fails. */
export async function minimise(input: string, stillFails: (input: string) => boolean | Promise<boolean>): Promise<string> {
  for (const separator of [/(?<=\n)/, /(?<=\S)(?=\s)/]) {
    let pieces = input.split(separator);
    for (let run = pieces.length >> 1; run > 0; run >>= 1) {
      for (let start = pieces.length - run; start >= 0; start -= run) {
        const fewer = pieces.toSpliced(start, run);
        if (await stillFails(fewer.join(""))) pieces = fewer;
      }
    }
    input = pieces.join("");
  }
  return input;
}
