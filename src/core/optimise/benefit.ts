// Whether inlining a call pays: the function's size, against what its arguments would let the
// simplifier do.
import { isLocal, type Name } from "../../syntax/name.ts";
import type { Expr } from "../core.ts";
import { sizeOf, tailsOf, walk, type Of } from "../walk.ts";
import { valueOf, type Pending, type Simplifier } from "./scope.ts";

/**
 * A function up to this size, beyond that of its call, is always inlined. Each argument that is
 * known allows more.
 */
const FREE_SIZE = 13;
/** Arithmetic that is inlined can be done at once, where a call would need a thunk. */
const ARITHMETIC_BONUS = 16;
const DATA_BONUS = 12;
const FUNCTION_BONUS = 50;
export const MAX_INLINE_SIZE = 120;

interface Profile {
  readonly size: number;
  readonly matched: ReadonlySet<Name>;
  readonly called: ReadonlySet<Name>;
  readonly passed: ReadonlySet<Name>;
  readonly returnsFunction: boolean;
  readonly isArithmetic: boolean;
}

const profiles = new WeakMap<Expr, Profile>();

function profileOf(fn: Of<"lambda">): Profile {
  const size = sizeOf(fn, MAX_INLINE_SIZE);
  const [matched, called, passed] = [new Set<Name>(), new Set<Name>(), new Set<Name>()];
  const note = (expr: Expr, set: Set<Name>): unknown => expr.tag === "var" && set.add(expr.name);
  let [operations, others] = [0, 0];
  if (size > FREE_SIZE && size <= MAX_INLINE_SIZE) {
    walk(fn.body, (expr) => {
      if (expr.tag === "case" && expr.alternatives.length > 0) note(expr.scrutinee, matched);
      if (expr.tag !== "app") return;
      if (expr.fn.tag === "primitive") operations++;
      else others++;
      note(expr.fn, called);
      for (const arg of expr.args) note(arg, expr.fn.tag === "primitive" ? matched : passed);
    });
  }
  const tails = tailsOf(fn.body);
  const returnsFunction = tails.some(
    (tail) => tail.tag === "lambda" || (tail.tag === "var" && fn.params.includes(tail.name)),
  );
  return {
    size,
    matched,
    called,
    passed,
    returnsFunction,
    isArithmetic: others <= 1 && operations > 2,
  };
}

export function isFunction(cx: Simplifier, expr: Expr): boolean {
  if (expr.tag === "let" || expr.tag === "letrec") return isFunction(cx, expr.body);
  if (expr.tag === "var" && !isLocal(expr.name)) return cx.program.summary(expr.name).arity > 0;
  return valueOf(cx, expr)?.tag === "lambda";
}

function bonusFor(cx: Simplifier, profile: Profile, param: Name, { expr, env }: Pending): number {
  const substitute = expr.tag === "var" ? env?.values.get(expr.name) : undefined;
  if (substitute !== undefined) return bonusFor(cx, profile, param, substitute);
  if (profile.matched.has(param)) return valueOf(cx, expr) === undefined ? 0 : DATA_BONUS;
  const isApplied = profile.called.has(param);
  return (isApplied || profile.passed.has(param)) && isFunction(cx, expr)
    ? FUNCTION_BONUS / (isApplied ? 1 : 2)
    : 0;
}

export function isWorthInlining(
  cx: Simplifier,
  fn: Of<"lambda">,
  args: readonly Pending[],
): boolean {
  const profile = profiles.get(fn) ?? profileOf(fn);
  profiles.set(fn, profile);
  if (profile.size > MAX_INLINE_SIZE) return false;
  let allowed =
    FREE_SIZE +
    args.length +
    (args.length > fn.params.length && profile.returnsFunction ? FUNCTION_BONUS : 0);
  if (profile.isArithmetic) allowed += ARITHMETIC_BONUS;
  for (const [index, param] of fn.params.entries()) {
    const arg = args[index];
    if (profile.size <= allowed || arg === undefined) break;
    allowed += bonusFor(cx, profile, param, arg);
  }
  return profile.size <= allowed;
}

/** Whether every call with more arguments than the function has parameters is inlined. */
export function isInlinedWhenOversaturated(fn: Expr): boolean {
  if (fn.tag !== "lambda") return true;
  const { size, returnsFunction } = profileOf(fn);
  return size <= FREE_SIZE + (returnsFunction ? FUNCTION_BONUS : 0);
}
