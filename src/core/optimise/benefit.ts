// Whether inlining a call pays: the function's size, against what its arguments would let the
// simplifier do. The bonuses play the part of the discounts in GHC's inliner.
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
/** For a known constructor or constant that the function matches or computes with. */
const DATA_BONUS = 12;
/** For a known function that it calls. One that it only passes on earns half. */
const FUNCTION_BONUS = 50;
export const MAX_INLINE_SIZE = 120;

/** A function's size, and what it does with each of its variables. */
interface Profile {
  readonly size: number;
  readonly matched: ReadonlySet<Name>;
  readonly called: ReadonlySet<Name>;
  readonly passed: ReadonlySet<Name>;
  readonly returnsFunction: boolean;
  readonly isArithmetic: boolean;
}

/** A memo of a pure function of its key, so sessions may share it. */
const profiles = new WeakMap<Expr, Profile>();

function profileOf(fn: Of<"lambda">): Profile {
  const size = sizeOf(fn, MAX_INLINE_SIZE);
  const matched = new Set<Name>();
  const called = new Set<Name>();
  const passed = new Set<Name>();
  const note = (expr: Expr, set: Set<Name>): unknown => expr.tag === "var" && set.add(expr.name);
  let operations = 0;
  let otherCalls = 0;
  if (size > FREE_SIZE && size <= MAX_INLINE_SIZE) {
    walk(fn.body, (expr) => {
      if (expr.tag === "case" && expr.alternatives.length > 0) note(expr.scrutinee, matched);
      if (expr.tag !== "app") return;
      if (expr.fn.tag === "primitive") operations++;
      else otherCalls++;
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
    isArithmetic: otherCalls <= 1 && operations > 2,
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
  if (!(isApplied || profile.passed.has(param)) || !isFunction(cx, expr)) return 0;
  return isApplied ? FUNCTION_BONUS : FUNCTION_BONUS / 2;
}

export function isWorthInlining(
  cx: Simplifier,
  fn: Of<"lambda">,
  args: readonly Pending[],
): boolean {
  const profile = profiles.get(fn) ?? profileOf(fn);
  profiles.set(fn, profile);
  if (profile.size > MAX_INLINE_SIZE) return false;
  let allowed = FREE_SIZE + args.length;
  if (args.length > fn.params.length && profile.returnsFunction) allowed += FUNCTION_BONUS;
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
