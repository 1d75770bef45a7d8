// The passes that one top-level definition goes through.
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

export function optimiseValue(
  program: Program,
  name: Name,
  source: Expr,
): { readonly value: Expr; readonly strict: readonly number[] } {
  function simplified(start: Expr, rounds: number): Expr {
    let expr = start;
    for (
      let round = 0, changed = program.isOn("simplify");
      changed && round < rounds && unfoldedDepth(expr) <= MAX_DEPTH;
      round++
    ) {
      ({ expr, changed } = simplifyOnce(program, expr));
    }
    return analyse(expr).expr;
  }

  let value = simplified(source, MAX_ROUNDS);
  for (let lifts = 0; lifts < MAX_LIFTS; lifts++) {
    const floated = program.isOn("float") ? floatBindings(program, name, value) : undefined;
    const next =
      (program.isOn("lift") ? lift(program, name, floated ?? value) : undefined) ?? floated;
    if (next === undefined) break;
    value = simplified(next, MAX_ROUNDS);
  }
  if (program.isOn("sink")) value = sink(value);
  if (!program.isOn("strictness")) return { value, strict: [] };
  const strictened = useStrictness(program, name, value);
  return {
    value: strictened.value === value ? value : simplified(strictened.value, 1),
    strict: strictened.strict,
  };
}
