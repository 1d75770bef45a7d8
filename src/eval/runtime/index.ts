// The driver: it resumes spilled frames, and between spills it sees to input, interruption and limits.
import { globalName, type Name } from "../../syntax/name.ts";
import type { Code } from "../code.ts";
import type { System } from "../primitives/system/index.ts";
import { fieldPath, isThunk, settled, type Cell, type Value } from "../value.ts";
import { createLinker } from "./link.ts";
import { createMachine } from "./machine.ts";
import { stackDepth } from "./stack.ts";

export interface RuntimeOptions {
  readonly system: System;
  readonly lookup: (name: Name) => Code | undefined;
  /** How much of JavaScript's stack may be used before it is spilled. Any amount gives the same results. */
  readonly stackBytes?: number;
  /** How far the spilled stack may grow before the program gets a stack overflow. */
  readonly maxStackBytes?: number;
  /** In bytes. `used` is asked about every 10 ms. */
  readonly memory?: { readonly limit: number; used(): number };
  /** Which top-level values may be made unevaluated again, to free memory after it has run out. */
  readonly mayForget?: (name: Name) => boolean;
}

export interface Outcome {
  /** `uncaught` is an exception that escaped the wrapper. */
  readonly tag: "done" | "uncaught" | "interrupted" | "timeout" | "outOfMemory";
  /** With `outOfMemory`, the limit on one value's size, if that is what was passed. */
  readonly sizeLimit?: string;
}

/** A value as far as it is evaluated. It has no type: a function looks like a node, and a newtype like its contents. */
export type Shape =
  | { readonly tag: "thunk" | "opaque" }
  | { readonly tag: "number"; readonly value: number | bigint }
  | { readonly tag: "node"; readonly index: number; field(index: number, count: number): Shape };

export interface RunOptions {
  readonly timeoutMs?: number;
  /** The run ends as a `timeout` after about this many calls, or as soon as it has to wait. */
  readonly maxCalls?: number;
  /** Its values may be shown to the user, so no list is to be built further than it is demanded. */
  readonly inspected?: boolean;
}

export interface Runtime {
  /** Performs `wrapper action`. One run must end before the next begins. */
  run(wrapper: Name, action: Name, options?: RunOptions): Promise<Outcome>;
  /** Ends the current run, if there is one. Whatever it was evaluating can be forced again. */
  interrupt(): void;
  /** Builds a top-level value if it is written as a number or a constructor, which GHCi never holds as a thunk. */
  allocate(name: Name): void;
  inspect(name: Name): Shape;
}

const WORD_BYTES = 8;
/** Leaves room in the smallest stack that a browser gives a worker. */
const DEFAULT_STACK_BYTES = 360_000;
const DEFAULT_MAX_STACK_BYTES = 256 * 2 ** 20;
/** Enough for a resumed frame to get through the runtime's own functions and do something. */
const MIN_FUEL = 128;
const STEPS_AHEAD = 16;
const MEMORY_CHECK_MS = 10;
const TURN_MS = 40;
const MAX_TIMER_MS = 2 ** 31 - 1;

const ALLOCATING: ReadonlySet<string> = new Set(["let", "set", "return"]);

const STACK_OVERFLOW = globalName("GHC.IO.Exception", "stackOverflow");
const HEAP_OVERFLOW = globalName("GHC.IO.Exception", "heapOverflow");

export function shapeOf(held: Value): Shape {
  const value = settled(held);
  if (typeof value === "number" || typeof value === "bigint") return { tag: "number", value };
  if (typeof value === "string" || !("t" in value)) return { tag: "opaque" };
  const { t: index } = value;
  if (isThunk(value)) return { tag: "thunk" };
  const field = (at: number, count: number): Shape =>
    shapeOf(fieldPath(at, count).reduce<Value>((from, slot) => (from as Cell)[slot] as Value, value));
  return { tag: "node", index, field };
}

/** Lets the event loop deliver signals and messages. */
function nextTurn(): Promise<unknown> {
  return new Promise((resolve) => (typeof setImmediate === "function" ? setImmediate(resolve) : setTimeout(resolve)));
}

/** JavaScript's way to say that a number, array or string would be too large. */
const isTooLarge = (error: unknown): error is Error => error instanceof RangeError && !/call stack/i.test(error.message);

export function createRuntime(options: RuntimeOptions): Runtime {
  const { system, memory } = options;
  const fuel = Math.max(MIN_FUEL, Math.floor((options.stackBytes ?? DEFAULT_STACK_BYTES) / WORD_BYTES));
  const maxDepth = (options.maxStackBytes ?? DEFAULT_MAX_STACK_BYTES) / WORD_BYTES;
  const machine = createMachine((name) => linker.global(name));
  const linker = createLinker(machine, system, options.lookup);
  let callsLeft = Infinity;
  let current: { stop?: "interrupted" | "timeout"; wake?: () => void } | undefined;

  function stop(reason: "interrupted" | "timeout"): void {
    if (current === undefined) return;
    current.stop ??= reason;
    current.wake?.();
  }

  /** Runs for one turn, and gives the end of the run or what to wait for. */
  function turn(): Outcome["tag"] | Promise<unknown> {
    const began = performance.now();
    let checked = began;
    for (;;) {
      const given = (machine.meter.fuel = Math.max(MIN_FUEL, Math.min(fuel, callsLeft)));
      let state = machine.advance();
      callsLeft -= given - machine.meter.fuel + MIN_FUEL;
      if (typeof state === "object" ? callsLeft < Infinity : state === "spilled" && callsLeft <= 0) return "timeout";
      if (state === "spilled" && stackDepth(machine.stack) > maxDepth) state = machine.throwTo(linker.global(STACK_OVERFLOW));
      if (state !== "spilled") return state;
      const now = performance.now();
      if (now - checked < MEMORY_CHECK_MS) continue;
      checked = now;
      if (memory !== undefined && memory.used() > memory.limit) return "outOfMemory";
      if (now - began >= TURN_MS) return nextTurn();
    }
  }

  async function drive(run: NonNullable<typeof current>): Promise<Outcome["tag"]> {
    for (;;) {
      const state = turn();
      if (typeof state === "string") return state;
      system.flush();
      if (run.stop === undefined) {
        await new Promise<unknown>((resolve, reject) => {
          run.wake = () => resolve(undefined);
          state.then(resolve, reject);
        });
      }
      if (run.stop === undefined) continue;
      machine.freeze();
      return run.stop;
    }
  }

  async function run(wrapper: Name, action: Name, { timeoutMs, maxCalls, inspected }: RunOptions = {}): Promise<Outcome> {
    if (current !== undefined) throw new Error("The runtime is already running");
    const timer = timeoutMs === undefined ? undefined : setTimeout(stop, Math.min(timeoutMs, MAX_TIMER_MS), "timeout");
    callsLeft = maxCalls ?? Infinity;
    machine.meter.ahead = inspected ? 0 : STEPS_AHEAD;
    machine.start(linker.global(wrapper), linker.global(action));
    let tag: Outcome["tag"] = "outOfMemory";
    let sizeLimit: string | undefined;
    try {
      tag = await drive((current = {}));
    } catch (error) {
      if (!isTooLarge(error)) throw error;
      sizeLimit = error.message;
    } finally {
      clearTimeout(timer);
      current = undefined;
      machine.abandon(linker.global(HEAP_OVERFLOW));
      system.flush();
    }
    if (tag === "outOfMemory" && options.mayForget !== undefined) linker.revert(options.mayForget);
    return { tag, sizeLimit };
  }

  function allocate(name: Name): void {
    const [routine] = options.lookup(name) ?? [];
    const target = linker.global(name);
    if (routine?.[0] !== 0 || !isThunk(target) || !routine[3].every(([kind]) => ALLOCATING.has(kind))) return;
    machine.meter.fuel = fuel;
    machine.force(0, target);
  }

  return { run, allocate, interrupt: () => stop("interrupted"), inspect: (name) => shapeOf(linker.global(name)) };
}
