// The `strictness` pass. It evaluates at once, with no thunk, each argument and `let` that would be
// the next thing to be evaluated anyway: the `let` becomes a `case`. demand.ts finds which those
// are.
import { freshName, type Name } from "../../syntax/name.ts";
import type { Expr } from "../core.ts";
import { seq, variable } from "../build.ts";
import {
  commonLength,
  demandOf,
  evaluatedBy,
  strictArguments,
  whileEvaluated,
  type Context,
} from "./demand.ts";
import { arityOf, isAtom, makeCase, mapChildren, withBranches, type Of } from "../walk.ts";
import type { Program } from "./summary.ts";

const needsThunk = (expr: Expr): boolean =>
  !isAtom(expr) && expr.tag !== "con" && expr.tag !== "lambda" && expr.tag !== "string";

/**
 * Starts from the hope that a recursive call suits any order, and asks less of it until the
 * assumption holds.
 */
function strictParameters(cx: Context, { params, body }: Of<"lambda">): readonly number[] {
  for (;;) {
    const found = demandOf(cx, body).order.map((name) => params.indexOf(name));
    const agreed =
      cx.assumed === undefined ? found : found.slice(0, commonLength(found, cx.assumed));
    if (agreed.length === (cx.assumed?.length ?? 0)) return agreed;
    cx.assumed = agreed;
  }
}

export function useStrictness(
  program: Program,
  self: Name,
  value: Expr,
): { readonly value: Expr; readonly strict: readonly number[] } {
  const cx: Context = {
    program,
    self,
    assumed: undefined,
    arity: arityOf(value),
    evaluated: new Set(),
    joins: new Map(),
  };
  cx.assumed = value.tag === "lambda" ? strictParameters(cx, value) : [];
  let changed = false;

  function visitLet({ name, value: bound, body }: Of<"let">): Expr {
    const order = needsThunk(bound) ? demandOf(cx, body).order : [];
    if (!order.includes(name)) return { tag: "let", name, value: visit(bound), body: visit(body) };
    changed = true;
    const earlier = order.slice(0, order.indexOf(name));
    const now = whileEvaluated(cx, earlier, () => visit(makeCase(bound, name, [], body)));
    return earlier.reduceRight((rest, first) => seq(variable(first), rest), now);
  }

  /**
   * Names the first of the given arguments that needs a thunk, so that `visitLet` can consider it.
   */
  function visitCall(call: Of<"app" | "jump">, strict: readonly number[]): Expr {
    const index = strict.find((position) => needsThunk(call.args[position] as Expr));
    if (index === undefined) return mapChildren(call, visit);
    const name = freshName("");
    return visitLet({
      tag: "let",
      name,
      value: call.args[index] as Expr,
      body: { ...call, args: call.args.with(index, variable(name)) },
    });
  }

  function visit(expr: Expr): Expr {
    switch (expr.tag) {
      case "let":
        return visitLet(expr);
      case "app":
        return visitCall(expr, strictArguments(cx, expr) ?? []);
      case "join":
        cx.joins.set(expr.name, { params: expr.params, demand: demandOf(cx, expr.value) });
        return mapChildren(expr, visit);
      case "jump": {
        const join = cx.joins.get(expr.name);
        const positions = join?.demand.order.map((name) => join.params.indexOf(name)) ?? [];
        const strict = positions.filter((index) => index >= 0);
        return visitCall(expr, strict);
      }
      case "case": {
        const scrutinee = visit(expr.scrutinee);
        return whileEvaluated(cx, evaluatedBy(expr), () => withBranches(expr, scrutinee, visit));
      }
      default:
        return mapChildren(expr, visit);
    }
  }

  const result = visit(value);
  return { value: changed ? result : value, strict: cx.assumed };
}
