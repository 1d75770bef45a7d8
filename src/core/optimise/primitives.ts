// What primitives mean in Core. An action is a function of one unused argument, the world, and
// gives a `Result`. Effects stay in order because each is the scrutinee of a `case`, and no pass
// drops, repeats or reorders an evaluation.
import { UNIT, freshName, globalName, type Name } from "../../syntax/name.ts";
import type { Constructor, Expr } from "../core.ts";
import {
  alternative,
  apply,
  caseOf,
  construct,
  freshNames,
  lambda,
  plainConstructor,
  seq,
  variable,
} from "../build.ts";

export interface PrimitiveInfo {
  readonly arity: number;
  /**
   * The positions of the arguments that it takes unevaluated. It evaluates the others, from left to
   * right.
   */
  readonly lazy?: readonly number[];
  /** It has an effect, and gives a `Result`. */
  readonly io?: boolean;
  /** It is pure, but gives a `Result`, as what it finds may be unevaluated. */
  readonly unevaluated?: boolean;
  /** It is quick and cannot fail, so it may be done early. */
  readonly total?: boolean;
}

export type Primitives = (name: string) => PrimitiveInfo;

export const RESULT: Constructor = {
  ...plainConstructor(globalName("Hasklet.Prim", "Result"), 0, 1, 1),
  unboxed: true,
};

/** What is passed for the world, or for any parameter that exists only to delay. */
export const NOTHING = construct(plainConstructor(UNIT, 0, 1, 0));

const call = (name: string, args: readonly Expr[]): Expr => ({
  tag: "app",
  fn: { tag: "primitive", name },
  args,
});

function withResult(action: Expr, body: (result: Expr) => Expr): Expr {
  const result = freshName("$r");
  return caseOf(action, [alternative(RESULT, [result], body(variable(result)))]);
}

/** A Core function with as many parameters as `body` declares. */
function fn(body: (...params: Expr[]) => Expr): Expr {
  const params = freshNames(body.length);
  return lambda(params, body(...params.map(variable)));
}

const perform = (action: Expr, ...args: Expr[]): Expr => apply(action, [...args, NOTHING]);

/** The primitives that are just Core. */
const DEFINED: Readonly<Record<string, (...params: Expr[]) => Expr>> = {
  identity: (value) => value,
  seq: (first, second) => seq(first, second),
  returnIO: (value, _world) => construct(RESULT, value),
  bindIO: (action, next, _world) => withResult(perform(action), (result) => perform(next, result)),
  thenIO: (action, next, _world) => withResult(perform(action), () => perform(next)),
  performIO: (action) => withResult(perform(action), (result) => result),
  evaluateIO: (value, _world) => seq(value, construct(RESULT, value)),
  raiseIO: (exception, _world) => call("raise", [exception]),
};

/**
 * A primitive as a function, in which the runtime's own operations have exactly their arguments.
 */
export function definePrimitive(name: string, primitives: Primitives): Expr {
  const defined = Object.hasOwn(DEFINED, name) ? DEFINED[name] : undefined;
  if (defined !== undefined) return fn(defined);
  const { arity, io, unevaluated } = primitives(name);
  const params: Name[] = freshNames(arity);
  const saturated = call(name, params.map(variable));
  if (io) return lambda([...params, freshName("$world")], saturated);
  return lambda(params, unevaluated ? withResult(saturated, (result) => result) : saturated);
}
