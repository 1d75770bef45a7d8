// Strictness analysis that keeps order. It finds the variables that an expression evaluates first,
// before anything that could fail or have an effect. Evaluating just those early, in the same
// order, cannot change which error a program meets.
//
// The usual analysis, as GHC's, finds the set of variables that are sure to be evaluated at some
// time. That finds more, but lets an optimised program fail with another error than the plain one.
import { isLocal, type Name } from "../../syntax/name.ts";
import type { Expr } from "../core.ts";
import { bindersOf, branchesOf, type Of } from "../walk.ts";
import type { Program } from "./summary.ts";

/** The variables that an expression is sure to evaluate first, in order. */
export interface Demand {
  readonly order: readonly Name[];
  /**
   * What follows: a value at once, something unknown, or a recursive call that is assumed to suit
   * any order.
   */
  readonly then: "value" | "unknown" | "anything";
}

export interface Context {
  readonly program: Program;
  /** The definition that is being analysed. */
  readonly self: Name;
  /** The strict parameters that `self` is assumed to have, once there is a first guess. */
  assumed: readonly number[] | undefined;
  readonly arity: number;
  readonly evaluated: Set<Name>;
  readonly joins: Map<Name, { readonly params: readonly Name[]; readonly demand: Demand }>;
}

const VALUE: Demand = { order: [], then: "value" };
const UNKNOWN: Demand = { order: [], then: "unknown" };
const ANYTHING: Demand = { order: [], then: "anything" };

const NESTING_OF_A_STEP = 2;

/** Runs `compute` in the knowledge that these variables are evaluated. */
export function whileEvaluated<T>(
  { evaluated, program }: Context,
  names: readonly Name[],
  compute: () => T,
): T {
  const added = names.filter((name) => !evaluated.has(name));
  for (const name of added) evaluated.add(name);
  // Asking about a callee optimises it, which must wait if the stack is already deep.
  program.nesting += NESTING_OF_A_STEP;
  const result = compute();
  program.nesting -= NESTING_OF_A_STEP;
  for (const name of added) evaluated.delete(name);
  return result;
}

/** The variables that are evaluated in the branches of a `case`. */
export function evaluatedBy({ scrutinee, name, alternatives }: Of<"case">): Name[] {
  const strict = alternatives.flatMap((tried) =>
    tried.tag === "con" ? tried.fields.filter((_, at) => tried.con.strict[at]) : [],
  );
  return [scrutinee.tag === "var" ? scrutinee.name : name, name, ...strict];
}

const tellsNothing = ({ order, then }: Demand): boolean => order.length === 0 && then === "unknown";

/** The demand of one evaluation followed by another. */
function andThen(cx: Context, first: Demand, rest: () => Demand): Demand {
  if (first.then !== "value") return first;
  const next = whileEvaluated(cx, first.order, rest);
  return { order: [...first.order, ...next.order], then: next.then };
}

function inTurn(cx: Context, exprs: readonly Expr[], last: Demand, from = 0): Demand {
  const expr = exprs[from];
  return expr === undefined
    ? last
    : andThen(cx, demandOf(cx, expr), () => inTurn(cx, exprs, last, from + 1));
}

export function commonLength<T>(a: readonly T[], b: readonly T[]): number {
  const differs = a.findIndex((item, index) => item !== b[index]);
  return differs < 0 ? a.length : differs;
}

/** The demand of two branches: as much as they begin with in common. */
function either(a: Demand, b: Demand): Demand {
  const common = commonLength(a.order, b.order);
  if (a.then === "anything" && common === a.order.length) return b;
  if (b.then === "anything" && common === b.order.length) return a;
  const isSame = a.then === b.then && common === a.order.length && common === b.order.length;
  return isSame ? a : { order: a.order.slice(0, common), then: "unknown" };
}

/**
 * Puts what is evaluated in place of each variable that goes out of scope. Without that, it is
 * something unknown.
 */
function replacing(
  cx: Context,
  { order, then }: Demand,
  names: readonly Name[],
  values: readonly Expr[],
): Demand {
  const firstUnknown = order.findIndex(
    (name) => names.includes(name) && values[names.indexOf(name)] === undefined,
  );
  const steps = (firstUnknown < 0 ? order : order.slice(0, firstUnknown)).map(
    (name): Expr => values[names.indexOf(name)] ?? { tag: "var", name },
  );
  return inTurn(cx, steps, firstUnknown < 0 ? { order: [], then } : UNKNOWN);
}

/** The positions of the arguments that a call evaluates first. */
export function strictArguments(
  cx: Context,
  { fn, args }: Of<"app">,
): readonly number[] | undefined {
  if (fn.tag !== "var" || isLocal(fn.name)) return [];
  if (fn.name === cx.self) return args.length < cx.arity ? [] : cx.assumed;
  const { arity, strict = [] } = cx.program.summary(fn.name);
  return args.length < arity ? [] : strict;
}

function callDemand(cx: Context, call: Of<"app">): Demand {
  const { fn, args } = call;
  if (fn.tag === "primitive") {
    const { lazy, total } = cx.program.primitives(fn.name);
    return inTurn(
      cx,
      args.filter((_, index) => !lazy?.includes(index)),
      total ? VALUE : UNKNOWN,
    );
  }
  if (fn.tag !== "var" || isLocal(fn.name)) return inTurn(cx, [fn], UNKNOWN);
  const strict = strictArguments(cx, call);
  if (strict === undefined) return ANYTHING;
  const evaluated = strict.map((index) => args[index] as Expr);
  return inTurn(cx, evaluated, UNKNOWN);
}

export function demandOf(cx: Context, expr: Expr): Demand {
  switch (expr.tag) {
    case "var":
      if (cx.evaluated.has(expr.name)) return VALUE;
      return isLocal(expr.name) ? { order: [expr.name], then: "value" } : UNKNOWN;
    case "constant":
    case "string":
    case "con":
    case "lambda":
    case "primitive":
      return VALUE;
    case "app":
      return callDemand(cx, expr);
    case "let":
      return replacing(cx, demandOf(cx, expr.body), [expr.name], [expr.value]);
    case "letrec":
      return replacing(cx, demandOf(cx, expr.body), bindersOf(expr), []);
    case "join":
      cx.joins.set(expr.name, { params: expr.params, demand: demandOf(cx, expr.value) });
      return demandOf(cx, expr.body);
    case "jump": {
      const join = cx.joins.get(expr.name);
      return join === undefined ? UNKNOWN : replacing(cx, join.demand, join.params, expr.args);
    }
    case "case":
      return andThen(cx, demandOf(cx, expr.scrutinee), () => {
        const branches = whileEvaluated(cx, evaluatedBy(expr), () =>
          branchesOf(expr).reduce(
            (all, branch) => (tellsNothing(all) ? all : either(all, demandOf(cx, branch))),
            ANYTHING,
          ),
        );
        return replacing(cx, branches, bindersOf(expr), []);
      });
  }
}
