// The simplifier's rules for a call of a named function: which version to call, and whether to
// inline it. A call of a top-level function is offered to the passes in turn: `specialise`,
// `raise`, `append`, `fuse`, and last `inline`, which puts the function's body in its place.
import { isLocal, type Name } from "../../syntax/name.ts";
import type { Expr } from "../core.ts";
import { apply, freshNames, lambda, seq, variable } from "../build.ts";
import { APPEND, appended, canAppend } from "./append.ts";
import { isFunction, isWorthInlining } from "./benefit.ts";
import { isAtom, tailsOf, withTails } from "../walk.ts";
import { fuse, isProducerCall } from "./fuse.ts";
import { NOTHING } from "./primitives.ts";
import { raise } from "./raise.ts";
import { finished, newEnv, reopen, valueOf, type Pending, type Simplifier } from "./scope.ts";
import { finish, finishAll, resume, shareAll, simplify } from "./simplify.ts";
import { specialise } from "./specialise.ts";

/**
 * Recursion that no summary shows, as through a data type, would otherwise be unrolled for ever.
 */
const MAX_DEPTH = 16;

function inline(cx: Simplifier, fn: Expr, args: readonly Pending[], depth: number): Expr {
  const { expr, env } = reopen(fn, depth);
  return simplify(cx, expr, env, args);
}

const plainCall = (cx: Simplifier, name: Name, args: readonly Pending[]): Expr =>
  apply(variable(name), finishAll(cx, args));

function callLocal(cx: Simplifier, name: Name, args: readonly Pending[], depth: number): Expr {
  const fn =
    args.length > 0 && depth < MAX_DEPTH && cx.program.isOn("inline")
      ? cx.known.get(name)
      : undefined;
  if (fn?.tag !== "lambda") return plainCall(cx, name, args);
  const isInlined = cx.usedOnce.delete(name) || isWorthInlining(cx, fn, args);
  return isInlined ? inline(cx, fn, args, depth + 1) : plainCall(cx, name, args);
}

/** A partial application becomes a lambda, so that the function can be inlined in it. */
function saturate(
  cx: Simplifier,
  name: Name,
  arity: number,
  args: readonly Pending[],
  depth: number,
): Expr {
  cx.changed = true;
  function complete(atoms: readonly Expr[]): Expr {
    const params = freshNames(arity - args.length);
    return lambda(params, call(cx, name, [...atoms, ...params.map(variable)].map(finished), depth));
  }
  return shareAll(cx, args, complete, true);
}

function callGlobal(cx: Simplifier, name: Name, given: readonly Pending[], depth: number): Expr {
  const raised = cx.program.isOn("raise") ? raise(cx.program, name, given.length) : undefined;
  if (raised !== undefined) return callGlobal(cx, raised, given, depth);
  const { arity, consumes } = cx.program.summary(name);
  if (given.length > 0 && given.length < arity) return saturate(cx, name, arity, given, depth);
  if (name === APPEND && given.length === 2 && cx.program.isOn("append")) {
    const list = finish(cx, given[0] as Pending);
    if (canAppend(cx.program, list)) {
      cx.changed = true;
      return shareAll(cx, given.slice(1), ([rest]) => appended(cx.program, list, rest as Expr));
    }
    given = given.with(0, finished(list));
  }
  const mayFuse = consumes !== undefined && given.length === arity && cx.program.isOn("fuse");
  return mayFuse
    ? callConsumer(cx, name, consumes, given, depth)
    : callKnown(cx, name, given, depth);
}

/** A consumer is copied into the branches of its list, if there are no more than this. */
const MAX_FUSED_TAILS = 3;

/** A call of a loop that walks the lists at `positions`. It is fused with a producer of one. */
function callConsumer(
  cx: Simplifier,
  name: Name,
  positions: readonly number[],
  given: readonly Pending[],
  depth: number,
): Expr {
  const { program } = cx;
  const { needs, strict = [], fusible } = program.summary(name);
  const args = finishAll(cx, given);
  const fusedWith = (at: number, tail: Expr): Name | undefined =>
    isProducerCall(program, tail) ? fuse(program, name, at, tail.fn.name) : undefined;
  function canFuse(at: number): boolean {
    const tails = strict.includes(at) ? tailsOf(args[at] as Expr) : [args[at] as Expr];
    return tails.length <= MAX_FUSED_TAILS && tails.some((tail) => fusedWith(at, tail));
  }
  // A loop is first copied for a known function, and then the copy is fused.
  const position = needs?.some((index) => isFunction(cx, args[index] as Expr))
    ? undefined
    : positions.find(canFuse);
  if (position === undefined) return callKnown(cx, name, args.map(finished), depth);
  const list = args[position] as Expr;
  cx.changed = true;
  return shareAll(cx, args.with(position, NOTHING).map(finished), (atoms) => {
    const consume = (tail: Expr): Expr => {
      const fused = fusedWith(position, tail);
      if (fused && tail.tag === "app")
        return apply(variable(fused), [...atoms.toSpliced(position, 1), ...tail.args]);
      const all = atoms.with(position, tail);
      return tail.tag === "con" && isAtom(tail)
        ? inline(cx, fusible as Expr, all.map(finished), depth + 1)
        : apply(variable(name), all);
    };
    const earlier = list.tag === "app" ? [] : strict.slice(0, strict.indexOf(position));
    return earlier.reduceRight(
      (inner, index) => seq(atoms[index] as Expr, inner),
      withTails(list, consume),
    );
  });
}

/** A call of the final version of a function, which is inlined if that pays. */
function callKnown(cx: Simplifier, name: Name, given: readonly Pending[], depth: number): Expr {
  const { inline: body, always, needs } = cx.program.summary(name);
  if (body === undefined || depth >= MAX_DEPTH || !cx.program.isOn("inline"))
    return plainCall(cx, name, given);
  if (body.tag !== "lambda") {
    const isAlias = body.tag !== "con" || body.args.length === 0;
    return isAlias
      ? simplify(cx, body, newEnv(undefined, depth + 1), given)
      : plainCall(cx, name, given);
  }
  if (given.length === 0) return variable(name);
  if (needs === undefined) {
    return always || isWorthInlining(cx, body, given)
      ? inline(cx, body, given, depth + 1)
      : plainCall(cx, name, given);
  }
  const args = given.map((arg, index) => (needs.includes(index) ? finished(finish(cx, arg)) : arg));
  const isWorthwhile =
    cx.program.isOn("staticArguments") &&
    needs.some((index) => isFunction(cx, (args[index] as Pending).expr));
  return isWorthwhile ? inline(cx, body, args, depth + 1) : plainCall(cx, name, args);
}

/** A method of a known dictionary is the field at `index`. */
function callMethod(
  cx: Simplifier,
  name: Name,
  index: number,
  [first, ...args]: readonly Pending[],
  depth: number,
): Expr {
  const dictionary = finish(cx, first as Pending);
  const value = depth < MAX_DEPTH ? valueOf(cx, dictionary) : undefined;
  const method = value?.tag === "con" ? value.args[index] : undefined;
  if (method === undefined) return plainCall(cx, name, [finished(dictionary), ...args]);
  const isGlobal = dictionary.tag === "var" && !isLocal(dictionary.name);
  return resume(
    cx,
    { expr: method, env: isGlobal ? newEnv(undefined, depth + 1) : undefined },
    args,
    depth,
  );
}

/** `depth` is how many inlined definitions the call lies within. */
export function call(cx: Simplifier, name: Name, given: readonly Pending[], depth: number): Expr {
  if (isLocal(name)) return callLocal(cx, name, given, depth);
  const { template, selects } = cx.program.overloading(name);
  if (given.length === 0 && (template !== undefined || selects !== undefined))
    return variable(name);
  if (selects !== undefined && cx.program.isOn("specialise"))
    return callMethod(cx, name, selects, given, depth);
  const count = template?.tag === "lambda" ? (template.dictionaries ?? 0) : 0;
  if (template === undefined || given.length < count || !cx.program.isOn("specialise"))
    return callGlobal(cx, name, given, depth);
  const dictionaries = finishAll(cx, given.slice(0, count));
  const args = given.slice(count);
  const special = specialise(cx.program, name, template, dictionaries, args.length);
  if (special === undefined)
    return callGlobal(cx, name, [...dictionaries.map(finished), ...args], depth);
  return call(cx, special.name, [...special.args.map(finished), ...args], depth);
}
