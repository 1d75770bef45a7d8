// The `raise` pass: arity raising. A function that returns a function, as every action of IO, State
// or a parser does, gets a second version for the calls that pass both sets of arguments at once.
// Those then build no closure. Other calls keep the first version, so work done in between stays
// shared, which GHC's "state hack" does not promise.
import { moduleOf, textOf, type Name } from "../../syntax/name.ts";
import type { Expr } from "../core.ts";
import { freshNames, lambda, variable } from "../build.ts";
import { MAX_ARITY, arityOf, tailsOf } from "../walk.ts";
import type { Program } from "./summary.ts";

const raisedName = (name: Name, arity: number): Name =>
  `${moduleOf(name)}:$a${arity}${textOf(name)}` as Name;

/**
 * The version of a function for a call with `count` arguments, unless that is the function itself.
 */
export function raise(program: Program, name: Name, count: number): Name | undefined {
  if (count < 2) return undefined;
  const own = program.own(name);
  if (own === undefined) {
    const { raised } = program.summary(name);
    return raised !== undefined && count >= raised ? raisedName(name, raised) : undefined;
  }
  const { template, selects } = program.overloading(name);
  if (template !== undefined || selects !== undefined) return undefined;
  // What is not written as a function may turn out to be one.
  if (own.source.tag !== "lambda" && program.summary(name).arity === 0) return undefined;
  const fn = own.source.tag === "lambda" ? own.source : own.value;
  if (count <= arityOf(own.value) || count > Math.max(MAX_ARITY, arityOf(fn) + 1)) return undefined;
  const raised = raisedName(name, count);
  if (program.own(raised) === undefined) {
    const params = freshNames(count);
    program.define(raised, lambda(params, { tag: "app", fn, args: params.map(variable) }));
  }
  return raised;
}

/** How many more arguments the result of an optimised function can be seen to take. */
export function missingArity(program: Program, body: Expr): number {
  function missing(tail: Expr): number {
    if (tail.tag !== "app" || tail.fn.tag !== "var") return arityOf(tail);
    return (program.summary(tail.fn.name).raised ?? 0) - tail.args.length;
  }
  return tailsOf(body).reduce((most, tail) => Math.max(most, missing(tail)), 0);
}
