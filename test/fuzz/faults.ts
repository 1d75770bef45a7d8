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
  return {
    kind: `${message.split("\n", 1)[0]?.replace(/[‘'"`].*[’'"`]|\d+/g, "…")} ${place}`,
    detail,
  };
}

/**
 * Milliseconds of processor time. Limits use it because a run in the background may be kept waiting
 * for minutes.
 */
export const processorTime = (): number => process.cpuUsage().user / 1000;

const watched = createContext({});
const callWork = new Script("work()");

/**
 * Nothing if the work returns in time. Only `node:vm` can stop synchronous code that never ends.
 */
export function faultIn(work: () => unknown, timeout: number): Fault | undefined {
  const start = processorTime();
  try {
    callWork.runInContext(Object.assign(watched, { work }), { timeout, displayErrors: false });
    return undefined;
  } catch (error) {
    const fault = faultOf(error);
    const wasStarved = fault.kind.includes("timed out") && processorTime() - start < timeout / 4;
    return wasStarved ? faultIn(work, timeout) : fault;
  }
}

type Test = (input: string) => boolean | Promise<boolean>;

/** Drops runs of pieces, halving their length, for as long as the input still fails. */
async function dropRuns(input: string, separator: RegExp, stillFails: Test): Promise<string> {
  let pieces = input.split(separator);
  for (let run = pieces.length >> 1; run > 0; run >>= 1) {
    for (let start = pieces.length - run; start >= 0; start -= run) {
      const fewer = pieces.toSpliced(start, run);
      if (await stillFails(fewer.join(""))) pieces = fewer;
    }
  }
  return pieces.join("");
}

function endOfParentheses(input: string, start: number): number {
  let depth = 0;
  for (let at = start; at < input.length; at++) {
    if (input[at] === "(") depth++;
    if (input[at] === ")" && --depth === 0) return at + 1;
  }
  return start;
}

/** Puts something short in the place of each long stretch in parentheses, outermost first. */
async function simplifyExpressions(input: string, stillFails: Test): Promise<string> {
  for (let start = input.indexOf("("); start >= 0; start = input.indexOf("(", start + 1)) {
    const end = endOfParentheses(input, start);
    for (const simple of end - start > 25 ? ["undefined", "1", "[]"] : []) {
      const simpler = input.slice(0, start) + simple + input.slice(end);
      if (!(await stillFails(simpler))) continue;
      input = simpler;
      break;
    }
  }
  return input;
}

/** The smallest input that still fails that can be found in so many milliseconds. */
export async function minimise(input: string, test: Test, budget: number): Promise<string> {
  const deadline = processorTime() + budget;
  const stillFails: Test = (smaller) => processorTime() < deadline && test(smaller);
  const dropLines = (text: string): Promise<string> => dropRuns(text, /(?<=\n)/, stillFails);
  const simpler = await dropLines(await simplifyExpressions(await dropLines(input), stillFails));
  return dropRuns(simpler, /(?<=\S)(?=\s)/, stillFails);
}
