// Runs work on the graph with a stack of its own, so that deep recursion in the program is none in
// JavaScript.
import type { Definitions } from "./definitions.ts";
import { force, isEvaluated, type Node, type Work } from "./graph.ts";
import { BindingFailure } from "./match.ts";
import { Raised } from "./primitives.ts";
import { Stop, type Program, type StepOptions } from "./program.ts";
import { evaluate } from "./reduce.ts";

export interface Machine {
  readonly program: Program;
  readonly definitions: Definitions;
  readonly options: StepOptions;
  /** The nodes that are being evaluated, outermost first. */
  readonly stack: Node[];
  /**
   * Showing: steps are recorded. Speculating: the work ends before it would make one. Muted: there
   * are no steps.
   */
  mode: "showing" | "speculating" | "muted";
  /** The reductions that are still allowed, seen or not. */
  fuel: number;
  /** Ends a speculation. Many end so and an error is costly to make, so one serves for all. */
  readonly wouldStep: Stop;
  /** Makes a change to the graph and records it as a step of `redex`. */
  record(redex: Node, reason: string, change: () => void): void;
}

/** Work that pauses now and then, so that its caller can let the event loop turn or give it up. */
export type Pausing<Result> = Generator<void, Result, void>;

const ROUNDS_BETWEEN_PAUSES = 64;

function run<Result>(machine: Machine, work: Work<Result>): Result {
  const running = runPausing(machine, work);
  for (;;) {
    const next = running.next();
    if (next.done) return next.value;
  }
}

/** Whenever the work yields a node, that is evaluated before the work goes on. */
export function* runPausing<Result>(machine: Machine, work: Work<Result>): Pausing<Result> {
  const { stack } = machine;
  const base = stack.length;
  const pending: Work<unknown>[] = [work];
  try {
    for (let round = 1; ; round++) {
      if (round % ROUNDS_BETWEEN_PAUSES === 0) yield;
      const next = pending.at(-1)!.next();
      if (next.done) {
        pending.pop();
        if (pending.length === 0) return next.value as Result;
        stack.pop()!.busy = false;
      } else {
        const node = next.value;
        if (node.busy) throw new Stop({ tag: "loop" });
        node.busy = true;
        stack.push(node);
        pending.push(evaluate(machine, node));
      }
    }
  } finally {
    for (const node of stack.splice(base)) node.busy = false;
  }
}

/** Ends a speculation that has come to something that the user should see happen. */
export function mustNotSpeculate({ mode, wouldStep }: Machine): void {
  if (mode === "speculating") throw wouldStep;
}

/** Whether an error comes from the program or its limits, and not from a fault of the stepper. */
const endsEvaluation = (error: unknown): boolean =>
  error instanceof Stop ||
  error instanceof Raised ||
  error instanceof BindingFailure ||
  error instanceof RangeError;

const SPECULATION_FUEL = 50_000;

/**
 * Evaluates a hidden node if that takes little work, no step, and does not fail. Work left half
 * done does no harm.
 */
export function speculate(machine: Machine, node: Node): void {
  if (isEvaluated(node)) return;
  const { mode, fuel } = machine;
  machine.mode = "speculating";
  machine.fuel = SPECULATION_FUEL;
  try {
    run(machine, force(node));
  } catch (error) {
    if (!endsEvaluation(error)) throw error;
  } finally {
    machine.mode = mode;
    machine.fuel = fuel - (SPECULATION_FUEL - machine.fuel);
  }
}
