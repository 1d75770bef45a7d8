// The passes that one top-level definition goes through. It is simplified until it settles, and
// again after each time that `float` or `lift` takes something out of it. `sink` and `strictness`
// come last, as they decide where thunks are made.
import type { Name } from "../../syntax/name.ts";
import type { Expr } from "../core.ts";
import { forEachChild } from "../walk.ts";
import { floatBindings } from "./float.ts";
import { lift } from "./lift.ts";
import { analyse } from "./occurrences.ts";
import { simplifyOnce } from "./simplify.ts";
import { sink } from "./sink.ts";
import { useStrictness } from "./strictness.ts";
import type { Program } from "./summary.ts";

const MAX_ROUNDS = 4;

/** Lifting makes top-level functions, whose inlining can bring in further local ones. */
const MAX_LIFTS = 3;

/** Inlining deepens an expression. Past this, another round could exhaust the stack. */
const MAX_DEPTH = 220;

/**
 * How deep an expression would be with each binding and join point moved to its uses, as the
 * simplifier may do.
 */
function unfoldedDepth(root: Expr): number {
  const depths = new Map<Name, number>();
  let deepest = 0;
  function measure(expr: Expr): void {
    const outer = deepest;
    deepest = expr.tag === "var" || expr.tag === "jump" ? (depths.get(expr.name) ?? 0) : 0;
    if (expr.tag === "let" || expr.tag === "join") {
      measure(expr.value);
      depths.set(expr.name, deepest);
      measure(expr.body);
    } else forEachChild(expr, measure);
    deepest = Math.max(outer, deepest + 1);
  }
  measure(root);
  return deepest;
}

/** Simplifies until a round changes nothing, and then drops the bindings that are left unused. */
function simplified(program: Program, start: Expr, rounds: number): Expr {
  let expr = start;
  let changed = program.isOn("simplify");
  for (let round = 0; changed && round < rounds && unfoldedDepth(expr) <= MAX_DEPTH; round++) {
    ({ expr, changed } = simplifyOnce(program, expr));
  }
  return analyse(expr).expr;
}

/** Gives the new value, and the parameters that it is strict in. */
export function optimiseValue(
  program: Program,
  name: Name,
  source: Expr,
): { readonly value: Expr; readonly strict: readonly number[] } {
  let value = simplified(program, source, MAX_ROUNDS);
  for (let lifts = 0; lifts < MAX_LIFTS; lifts++) {
    const floated = program.isOn("float") ? floatBindings(program, name, value) : undefined;
    const next =
      (program.isOn("lift") ? lift(program, name, floated ?? value) : undefined) ?? floated;
    if (next === undefined) break;
    value = simplified(program, next, MAX_ROUNDS);
  }
  if (program.isOn("sink")) value = sink(value);
  if (!program.isOn("strictness")) return { value, strict: [] };
  const strictened = useStrictness(program, name, value);
  return {
    value: strictened.value === value ? value : simplified(program, strictened.value, 1),
    strict: strictened.strict,
  };
}
