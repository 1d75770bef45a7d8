// What the stepper is given, and the trace that it gives back.
import type { Qualify } from "../diagnostics/diagnostic.ts";
import type { Name } from "../syntax/name.ts";
import type { Fixity } from "../syntax/tree.ts";
import type { Environment } from "../typecheck/types/environment.ts";
import type * as Typed from "../typecheck/typed/tree.ts";

/** What the stepper needs to know of the program around an expression. */
export interface Program {
  readonly env: Environment;
  readonly qualify: Qualify;
  fixity(name: Name): Fixity;
  /** Whether the expression could have mentioned this value. */
  inScope(name: Name): boolean;
  isLibrary(module: string): boolean;
  /** The checked module that defines a top-level name. */
  moduleDefining(name: Name): Typed.Module | undefined;
}

/** An expression and its text at one moment. */
export interface Picture {
  readonly text: string;
  /** The part of the text that is reduced next, as offsets. */
  readonly redex?: { readonly start: number; readonly end: number };
  /** The root comes first. Each node is there once, however often it is shared. */
  readonly graph: readonly GraphNode[];
}

export interface GraphNode {
  /** The same node has the same id in every picture of a trace. */
  readonly id: number;
  /** Its text, with `•` in place of each child. */
  readonly label: string;
  readonly children: readonly number[];
  readonly evaluated: boolean;
  /** What the picture's text calls it, if it is shared. */
  readonly name?: string;
  readonly isRedex?: boolean;
}

export interface Step {
  /**
   * 0 for the expression itself, and one more for each side computation, such as a guard, that the
   * step lies within.
   */
  readonly depth: number;
  /** On the first step of a side computation, what it is for. */
  readonly purpose?: string;
  readonly before: Picture;
  readonly after: Picture;
  /** The equation, guard or library function that was used. */
  readonly reason: string;
}

export type Outcome =
  | { readonly tag: "value"; readonly text: string }
  /** Too many steps, or too much work within the library. */
  | { readonly tag: "limit"; readonly limit: "steps" | "work" }
  | { readonly tag: "noMatch"; readonly expression: string; readonly attempts: readonly Attempt[] }
  | { readonly tag: "exception"; readonly message: string }
  | { readonly tag: "loop" }
  | { readonly tag: "interrupted" }
  | { readonly tag: "effect" };

/** An equation or alternative that did not apply. */
export interface Attempt {
  readonly clause: string;
  readonly why: string;
}

export interface StepOptions {
  /** Show the library's reductions too. */
  readonly library: boolean;
  readonly maxSteps: number;
  /** The reductions allowed in all, seen or not. */
  readonly maxWork?: number;
}

export const DEFAULT_STEP_OPTIONS: StepOptions = { library: false, maxSteps: 500 };

export const DEFAULT_MAX_WORK = 2_000_000;

/** Thrown to end a trace. */
export class Stop extends Error {
  readonly outcome: Outcome;

  constructor(outcome: Outcome) {
    super(outcome.tag);
    this.outcome = outcome;
  }
}
