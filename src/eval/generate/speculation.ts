// Cheap eagerness, decided at run time: a small expression is worked out at once if all that it looks at is already evaluated,
// and becomes a thunk only otherwise. It cannot fail or loop, so no program can tell.
import type { Expr } from "../../core/core.ts";
import { branchesOf, isAtom, sizeOf, tailsOf } from "../../core/optimise/expr.ts";
import { operationNamed } from "../primitives/index.ts";

const MAX_SIZE = 40;

/** Whether an expression's value can be had with no call, given evaluated variables. */
export function isImmediate(expr: Expr): boolean {
  if (expr.tag !== "app") return true;
  return expr.fn.tag === "primitive" && operationNamed(expr.fn.name).total === true && expr.args.every(isAtom);
}

/** Whether all that is evaluated on the way to the tails is immediate. */
function hasImmediateTests(expr: Expr): boolean {
  switch (expr.tag) {
    case "case":
      return [expr.scrutinee, ...branchesOf(expr)].every(hasImmediateTests) && tailsOf(expr.scrutinee).every(isImmediate);
    case "join":
      return hasImmediateTests(expr.value) && hasImmediateTests(expr.body);
    case "let":
      return hasImmediateTests(expr.body);
    default:
      return expr.tag !== "letrec";
  }
}

export function isWorthSpeculating(expr: Expr): boolean {
  if (sizeOf(expr, MAX_SIZE) > MAX_SIZE || !hasImmediateTests(expr)) return false;
  const tails = tailsOf(expr);
  return tails.filter(isImmediate).length * 2 > tails.length;
}
