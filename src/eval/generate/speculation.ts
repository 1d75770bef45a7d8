// Cheap eagerness, decided at run time: a small expression is worked out at once if all that it
// looks at is already evaluated, and becomes a thunk only otherwise. It cannot fail or loop, so no
// program can tell. A function like `++` or `filter` does the same with its own recursive call, and
// so runs a few steps ahead of demand.
import type { Expr } from "../../core/core.ts";
import { branchesOf, isAtom, sizeOf, tailsOf, type Of } from "../../core/walk.ts";
import type { Name } from "../../syntax/name.ts";
import { operationNamed } from "../primitives/index.ts";

const MAX_SIZE = 36;
const MAX_AHEAD_SIZE = 120;

/** Whether an expression's value can be had with no call, given evaluated variables. */
export function isImmediate(expr: Expr): boolean {
  if (expr.tag !== "app") return true;
  return (
    expr.fn.tag === "primitive" &&
    operationNamed(expr.fn.name).total === true &&
    expr.args.every(isAtom)
  );
}

/** Whether all that is evaluated on the way to the tails is immediate. */
function hasImmediateTests(expr: Expr): boolean {
  switch (expr.tag) {
    case "case":
      return isMostlyImmediate(expr.scrutinee) && branchesOf(expr).every(hasImmediateTests);
    case "join":
      return hasImmediateTests(expr.value) && hasImmediateTests(expr.body);
    case "let":
      return hasImmediateTests(expr.body);
    default:
      return expr.tag !== "letrec";
  }
}

/** The other ways through it, such as those to an error, give up and leave a thunk. */
export function isMostlyImmediate(expr: Expr): boolean {
  const tails = tailsOf(expr);
  return tails.filter(isImmediate).length * 2 > tails.length && hasImmediateTests(expr);
}

export const isWorthSpeculating = (expr: Expr): boolean =>
  sizeOf(expr, MAX_SIZE) <= MAX_SIZE && isMostlyImmediate(expr);

export function isCallOf(name: Name, arity: number, expr: Expr): expr is Of<"app"> {
  return (
    expr.tag === "app" &&
    expr.fn.tag === "var" &&
    expr.fn.name === name &&
    expr.args.length === arity
  );
}

/**
 * Whether a function gets, with no call, to where it delays one call of itself. Two would run ahead
 * exponentially.
 */
export function canRunAhead(name: Name, { params, body }: Of<"lambda">): boolean {
  const afterJoin = new Map<Name, number>();
  const total = (exprs: readonly Expr[]): number =>
    exprs.reduce((sum, expr) => sum + delayed(expr), 0);
  function delayed(expr: Expr): number {
    if (isCallOf(name, params.length, expr)) return 1 + total(expr.args);
    if (expr.tag === "con") return total(expr.args);
    return isWorthSpeculating(expr) ? onAPath(expr) : 0;
  }
  function onAPath(expr: Expr): number {
    switch (expr.tag) {
      case "let":
        return delayed(expr.value) + onAPath(expr.body);
      case "letrec":
        return onAPath(expr.body);
      case "join":
        afterJoin.set(expr.name, onAPath(expr.value));
        return onAPath(expr.body);
      case "case":
        return isMostlyImmediate(expr.scrutinee)
          ? onAPath(expr.scrutinee) + Math.max(0, ...branchesOf(expr).map(onAPath))
          : 0;
      case "jump":
        return total(expr.args) + (afterJoin.get(expr.name) ?? 0);
      case "con":
        return total(expr.args);
      default:
        return isCallOf(name, params.length, expr) && total(expr.args) > 0 ? 2 : 0;
    }
  }
  return sizeOf(body, MAX_AHEAD_SIZE) <= MAX_AHEAD_SIZE && onAPath(body) === 1;
}
