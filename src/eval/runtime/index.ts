// The driver: it resumes spilled frames, and between spills it sees to input, interruption and
// limits.
import { globalName, type Name } from "../../syntax/name.ts";
import type { Code } from "../code.ts";
import { MOST_BYTES, WORD_BYTES, createCollector } from "../heap/collector.ts";
import { shapeOf, type Shape } from "../heap/shape.ts";
import { Builtin, Constant } from "../heap/word.ts";
import type { System } from "../primitives/system/index.ts";
import { Depth, type Entry, type Tables } from "./force.ts";
import { createLinker } from "./link.ts";
import { createMachine, frozenWords, type Machine } from "./machine.ts";
import { createStack, stackDepth } from "./stack.ts";

export interface RuntimeOptions {
  readonly system: System;
  readonly lookup: (name: Name) => Code | undefined;
  /**
   * How much of JavaScript's stack may be used before it is spilled. Any amount gives the same
   * results.
   */
  readonly stackBytes?: number;
  /** How far the spilled stack may grow before the program gets a stack overflow. */
  readonly maxStackBytes?: number;
  /** In bytes. `used` tells what JavaScript's own heap holds, and is asked about every 10 ms. */
  readonly memory: { limit(): number; used?(limit: number): number };
  /** The program is known to run for long. */
  readonly isLong?: boolean;
  /** Which top-level values may be made unevaluated again, to free memory after it has run out. */
  readonly mayForget: (name: Name) => boolean;
}

export interface Outcome {
  /** `uncaught` is an exception that escaped the wrapper. */
  readonly tag: "done" | "uncaught" | "interrupted" | "timeout" | "outOfMemory";
  /** With `outOfMemory`, the limit on one value's size, if that is what was passed. */
  readonly sizeLimit?: string;
}

export interface RunOptions {
  readonly timeoutMs?: number;
  /**
   * The run ends as a `timeout` after about this many calls and allocated words, or as soon as it
   * has to wait.
   */
  readonly maxWork?: number;
  /** Its values may be shown to the user, so no list is to be built further than it is demanded. */
  readonly inspected?: boolean;
}

export interface Runtime {
  /** Performs `wrapper action`. One run must end before the next begins. */
  run(wrapper: Name, action: Name, options?: RunOptions): Promise<Outcome>;
  /** Ends the current run, if there is one. Whatever it was evaluating can be forced again. */
  interrupt(): void;
  /**
   * Builds a top-level value if it is written as a number or a constructor, which GHCi never holds
   * as a thunk.
   */
  allocate(name: Name): void;
  inspect(name: Name): Shape;
}

const NATIVE_WORD_BYTES = 8;
/** Leaves room in the smallest stack that a browser gives a worker. */
const DEFAULT_STACK_BYTES = 360_000;
const DEFAULT_MAX_STACK_BYTES = 256 * 2 ** 20;
/** Enough for a resumed frame to get through the runtime's own functions and do something. */
const MIN_FUEL = 128 * Depth.Word;
const STEPS_AHEAD = 16;
const MEMORY_CHECK_MS = 10;
const TURN_MS = 40;
const MAX_TIMER_MS = 2 ** 31 - 1;

const ALLOCATING: ReadonlySet<string> = new Set(["let", "set", "return"]);

const NON_TERMINATION = globalName("Control.Exception.Base", "nonTermination");
const STACK_OVERFLOW = globalName("GHC.IO.Exception", "stackOverflow");
const HEAP_OVERFLOW = globalName("GHC.IO.Exception", "heapOverflow");

/** Lets the event loop deliver signals and messages. */
function nextTurn(): Promise<unknown> {
  return new Promise((resolve) =>
    typeof setImmediate === "function" ? setImmediate(resolve) : setTimeout(resolve),
  );
}

/** JavaScript's way to say that a number, array or string would be too large. */
const isTooLarge = (error: unknown): error is Error =>
  error instanceof RangeError && !/call stack/i.test(error.message);

export function createRuntime(options: RuntimeOptions): Runtime {
  const { system, memory } = options;
  const nativeWords = Math.floor((options.stackBytes ?? DEFAULT_STACK_BYTES) / NATIVE_WORD_BYTES);
  const maxDepth = (options.maxStackBytes ?? DEFAULT_MAX_STACK_BYTES) / WORD_BYTES;
  const collector = createCollector({
    allowance: Math.max(MIN_FUEL, nativeWords * Depth.Word),
    maxBytes: memory.limit,
    isLong: options.isLong ?? false,
  });
  const { heap } = collector;
  const { registers } = heap;
  const codes = Array.from({ length: Builtin.Count }, (): Entry => () => Constant.Unit);
  const tables: Tables = { heap, stack: createStack(heap.frames), codes };
  const linker = createLinker(tables, { ...options, isBrief: collector.isSmall });
  let bound: { readonly words: Int32Array; readonly machine: Machine } | undefined;
  let workLeft = Infinity;
  /** When memory was last checked, and whether it then seemed to be over the limit. */
  let [checked, isSuspect] = [0, false];
  let lastEnding: Outcome["tag"] | undefined;
  let current: { stop?: "interrupted" | "timeout"; wake?: () => void } | undefined;

  function stop(reason: "interrupted" | "timeout"): void {
    if (current === undefined) return;
    current.stop ??= reason;
    current.wake?.();
  }

  function machine(): Machine {
    if (bound?.words !== heap.words) {
      bound = { words: heap.words, machine: createMachine(tables, linker.global(NON_TERMINATION)) };
      linker.bind(bound.machine);
    }
    return bound.machine;
  }

  function isOverLimit(): boolean {
    const left = memory.limit() - collector.bytes();
    return left < 0 || (memory.used !== undefined && memory.used(left) > left);
  }

  function outOfRoom(): "outOfMemory" {
    if (memory.limit() > MOST_BYTES)
      throw new RangeError("the cells of a program may take at most 2048 MiB");
    return "outOfMemory";
  }

  /**
   * Runs until the native stack spills, and gives the end of the run or what to wait for, if that
   * is why.
   */
  function advance(): Outcome["tag"] | Promise<unknown> | "spilled" {
    const given = Math.max(MIN_FUEL, Math.min(collector.allowance(), workLeft));
    registers.fuel = registers.next + given;
    let state = machine().advance();
    const work = given - (registers.fuel - registers.next) + MIN_FUEL;
    workLeft -= work;
    if (typeof state === "object" ? workLeft < Infinity : state === "spilled" && workLeft <= 0)
      return "timeout";
    if (state === "spilled" && stackDepth(tables.stack) > maxDepth)
      state = machine().throwTo(linker.global(STACK_OVERFLOW));
    if (state !== "done" && state !== "uncaught") collector.after(work);
    return state;
  }

  /** Runs for one turn, and gives the end of the run or what to wait for. */
  function turn(): Outcome["tag"] | Promise<unknown> {
    const began = performance.now();
    for (;;) {
      const progress = collector.step();
      if (progress === "full") return outOfRoom();
      const now = performance.now();
      if (progress === "done" && (isSuspect || now - checked >= MEMORY_CHECK_MS)) {
        const isOver = isOverLimit();
        if (isOver && isSuspect) return "outOfMemory";
        [isSuspect, checked] = [isOver, now];
        // Dead cells may be all that keeps JavaScript's values alive.
        if (isOver) collector.startAll();
      }
      if (now - began >= TURN_MS) return nextTurn();
      const state = progress === "done" && !isSuspect ? advance() : "spilled";
      if (state !== "spilled") return state;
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
      if (run.stop !== undefined) return run.stop;
    }
  }

  /** False if there is no room to keep what was being evaluated. */
  function freeze(): boolean {
    heap.wanted = frozenWords(tables);
    collector.after(0);
    if (!collector.finish()) return false;
    machine().freeze();
    return true;
  }

  /**
   * Clears away the last run. It waits until the next is wanted, as it can take long and the user
   * wants a prompt.
   */
  function tidy(): void {
    const ending = lastEnding;
    if (ending === undefined) return;
    lastEnding = undefined;
    const isStopped = ending === "interrupted" || ending === "timeout";
    const isFull = !collector.finish() || ending === "outOfMemory" || (isStopped && !freeze());
    heap.wanted = 0;
    machine().abandon(linker.global(HEAP_OVERFLOW));
    if (!isFull) return;
    linker.revert(options.mayForget);
    collector.startAll(true);
    collector.finish();
  }

  async function run(
    wrapper: Name,
    action: Name,
    { timeoutMs, maxWork, inspected }: RunOptions = {},
  ): Promise<Outcome> {
    if (current !== undefined) throw new Error("The runtime is already running");
    let timer: ReturnType<typeof setTimeout> | undefined;
    let tag: Outcome["tag"] = "outOfMemory";
    try {
      tidy();
      if (timeoutMs !== undefined)
        timer = setTimeout(stop, Math.min(timeoutMs, MAX_TIMER_MS), "timeout");
      [workLeft, isSuspect, checked] = [maxWork ?? Infinity, false, performance.now()];
      registers.ahead = inspected ? 0 : STEPS_AHEAD;
      machine().start(linker.global(wrapper), linker.global(action));
      collector.after(0);
      return { tag: (tag = await drive((current = {}))) };
    } catch (error) {
      if (!isTooLarge(error)) throw error;
      return { tag, sizeLimit: error.message };
    } finally {
      clearTimeout(timer);
      current = undefined;
      lastEnding = tag;
      system.flush();
    }
  }

  function allocate(name: Name): void {
    const [routine] = options.lookup(name) ?? [];
    if (routine?.[0] !== 0 || !routine[3].every(([kind]) => ALLOCATING.has(kind))) return;
    tidy();
    workLeft = Infinity;
    machine().evaluate(linker.global(name));
    collector.after(0);
    while (collector.finish() && advance() === "spilled");
  }

  function inspect(name: Name): Shape {
    tidy();
    return shapeOf(heap, linker.global(name));
  }

  return { run, allocate, interrupt: () => stop("interrupted"), inspect };
}
