// The `append` pass, after "The Concatenate Vanishes" (Wadler, 1987). What follows a list is handed
// to the code that builds the list, so nothing has to copy it: `f x ++ rest` becomes a call of a
// version of `f` that takes `rest`, and puts it where `f` has `[]`. A recursion such as `f left ++
// [x] ++ f right` then makes each cell once, not once for each level.
import { CONS, NIL, globalName, moduleOf, textOf, type Name } from "../../syntax/name.ts";
import type { Expr } from "../core.ts";
import { apply, freshNames, lambda, variable } from "../build.ts";
import { MAX_ARITY, arityOf, sizeOf, tailsOf, withTails, type Of } from "../walk.ts";
import { isFailure } from "./failure.ts";
import type { Program } from "./summary.ts";

export const APPEND = globalName("GHC.Base", "++");

/** Marks the name of an appending version. */
const PREFIX = "$j";
/** A larger function gets no such version. */
const MAX_SIZE = 600;

const isCall = (expr: Expr): expr is Of<"app"> & { readonly fn: Of<"var"> } =>
  expr.tag === "app" && expr.fn.tag === "var";
/** A call whose result ends with its last argument. */
const isAppend = (expr: Expr): boolean =>
  isCall(expr) &&
  (expr.fn.name === APPEND ? expr.args.length === 2 : textOf(expr.fn.name).startsWith(PREFIX));
const isBuilt = (expr: Expr): boolean =>
  expr.tag === "con" && (expr.con.name === CONS || expr.con.name === NIL);

/**
 * The source of the function that a tail calls, if it is this module's own and may build its result
 * itself.
 */
function builderOf(program: Program, tail: Expr): Expr | undefined {
  if (!isCall(tail) || tail.args.length >= MAX_ARITY) return undefined;
  const own = program.own(tail.fn.name);
  if (own === undefined || own.isOpaque || program.overloading(tail.fn.name).template !== undefined)
    return undefined;
  const { source, value } = own;
  if (arityOf(source) !== tail.args.length || value.tag !== "lambda") return undefined;
  if (sizeOf(source, MAX_SIZE) > MAX_SIZE) return undefined;
  const mayBuild = (inner: Expr): boolean =>
    isBuilt(inner) ||
    isAppend(inner) ||
    (isCall(inner) && program.own(inner.fn.name) !== undefined);
  return source === value || tailsOf(value.body).some(mayBuild) ? source : undefined;
}

/** Whether `appended` would do more than call `++`. */
export const canAppend = (program: Program, list: Expr): boolean =>
  tailsOf(list).some(
    (tail) => isBuilt(tail) || isAppend(tail) || builderOf(program, tail) !== undefined,
  );

/** The version of a function that takes, last, what is to follow its result. */
function appending(program: Program, name: Name, source: Expr): Name {
  const version = globalName(moduleOf(name), PREFIX + textOf(name));
  if (program.own(version) === undefined) {
    const params = freshNames(arityOf(source));
    const rest = freshNames(1);
    const list: Expr = { tag: "app", fn: source, args: params.map(variable) };
    program.define(
      version,
      lambda([...params, ...rest], apply(variable(APPEND), [list, ...rest.map(variable)])),
    );
  }
  return version;
}

/** `list ++ rest`, where `rest` is an atom. */
export function appended(program: Program, list: Expr, rest: Expr): Expr {
  return withTails(list, (tail) => {
    if (isFailure(program, tail)) return tail;
    if (tail.tag === "con" && tail.args.length === 0) return rest;
    if (tail.tag === "con" || (tail.tag === "app" && isAppend(tail))) {
      return {
        ...tail,
        args: tail.args.with(-1, appended(program, tail.args.at(-1) as Expr, rest)),
      };
    }
    const source = builderOf(program, tail);
    if (source === undefined || !isCall(tail)) return apply(variable(APPEND), [tail, rest]);
    return apply(variable(appending(program, tail.fn.name, source)), [...tail.args, rest]);
  });
}
