// The stepper: call-by-need reduction of the typed tree, one visible reduction at a time. See
// docs/step.md.
import { globalName } from "../syntax/name.ts";
import type * as Typed from "../typecheck/typed/tree.ts";
import { openDefinitions, PLAIN_MODULE } from "./definitions.ts";
import { explainBinding } from "./explain.ts";
import {
  followShown,
  force,
  hiddenCall,
  hiddenGlobal,
  innerScope,
  shownTerm,
  type Node,
  type Work,
} from "./graph.ts";
import { nodeOf } from "./instantiate.ts";
import { partsOf } from "./library-calls.ts";
import { runPausing, type Machine, type Pausing } from "./machine.ts";
import { BindingFailure } from "./match.ts";
import { draw, newNumbering } from "./picture.ts";
import { Raised, readString } from "./primitives.ts";
import {
  DEFAULT_MAX_WORK,
  Stop,
  type Outcome,
  type Picture,
  type Program,
  type Step,
  type StepOptions,
} from "./program.ts";
import { Recorder } from "./recorder.ts";

export { DEFAULT_STEP_OPTIONS } from "./program.ts";
export type {
  Attempt,
  GraphNode,
  Outcome,
  Picture,
  Program,
  Step,
  StepOptions,
} from "./program.ts";

export interface Subject {
  /** It has no constraints left. */
  readonly expr: Typed.Expr;
  /** `show` at its type, if there is one. */
  readonly show?: Typed.Expr;
}

export interface Listener {
  start(picture: Picture): void;
  step(step: Step): void;
}

/** Evaluates all of an expression, and tells the listener of each step. */
export function* stepExpression(
  program: Program,
  { expr, show }: Subject,
  options: StepOptions,
  listener: Listener,
): Pausing<Outcome> {
  const numbered = newNumbering();
  const definitions = openDefinitions(program);
  const scope = definitions.rootScope("user");
  const root = nodeOf(expr, scope);
  let latest = draw(program, root).picture();
  listener.start(numbered(latest));
  const onStep = (step: Step): void => {
    if (step.depth === 0) latest = step.after;
    listener.step({ ...step, before: numbered(step.before), after: numbered(step.after) });
  };
  const recorder = new Recorder(root, onStep);
  const machine: Machine = {
    program,
    definitions,
    options,
    stack: [],
    mode: "showing",
    fuel: options.maxWork ?? DEFAULT_MAX_WORK,
    wouldStep: new Stop({ tag: "effect" }),
    record: (redex, reason, change) => recorder.record(machine, redex, reason, change),
  };
  return yield* caught(machine, function* () {
    yield* runPausing(machine, normalise(root));
    const result = draw(program, root).picture();
    machine.mode = "muted";
    const isShown = show !== undefined && !isCyclic(root);
    const text = isShown
      ? yield* runPausing(
          machine,
          readString(hiddenCall(nodeOf(show, innerScope(scope, false)), root)),
        )
      : result.text;
    if (text !== latest.text)
      onStep({
        depth: 0,
        before: latest,
        after: { ...result, text },
        reason: isShown ? "show" : "result",
      });
    return { tag: "value", text };
  });
}

/** Turns whatever ends the work early into the outcome of the trace. */
function* caught(machine: Machine, work: () => Pausing<Outcome>): Pausing<Outcome> {
  try {
    return yield* work();
  } catch (error) {
    if (error instanceof Stop) return error.outcome;
    if (error instanceof BindingFailure) return explainBinding(machine, error);
    // A number or an array too large for JavaScript.
    if (error instanceof RangeError) return { tag: "limit", limit: "work" };
    if (!(error instanceof Raised)) throw error;
    machine.mode = "muted";
    const message = hiddenCall(hiddenGlobal(globalName(PLAIN_MODULE, "describe")), error.exception);
    return yield* caught(machine, function* () {
      return { tag: "exception", message: yield* runPausing(machine, readString(message)) };
    });
  }
}

/** The fields of a value that is shown as a constructor. */
function shownFields(node: Node): readonly Node[] {
  const term = shownTerm(followShown(node));
  return term.tag === "data" ? partsOf(term) : [];
}

/** Evaluates all of a value, from left to right, as printing it would. */
function* normalise(root: Node): Work<void> {
  const done = new Set<Node>();
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const value = yield* force(node);
    if (!done.has(value)) pending.push(...shownFields(node).toReversed());
    done.add(value);
  }
}

/** A depth-first search for a node that lies within itself. */
function isCyclic(root: Node): boolean {
  const visits = new Map<Node, "entered" | "left">();
  const pending = [{ node: followShown(root), leaving: false }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, leaving } = next;
    if (leaving) visits.set(node, "left");
    else if (visits.get(node) === "entered") return true;
    else if (!visits.has(node)) {
      visits.set(node, "entered");
      pending.push(
        { node, leaving: true },
        ...shownFields(node).map((field) => ({ node: followShown(field), leaving: false })),
      );
    }
  }
  return false;
}
