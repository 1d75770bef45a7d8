// Core in lazy positions: constructors, closures and thunks. Each closure holds just the variables
// that its code reads.
import type { Binding, Expr } from "../../core/core.ts";
import { apply, freshNames, lambda, variable } from "../../core/build.ts";
import { MAX_ARITY, isAtom, type Of } from "../../core/walk.ts";
import { isLocal, type Name } from "../../syntax/name.ts";
import type { Statement, Term, Variable } from "../code.ts";
import { Builtin } from "../heap/word.ts";
import { Builder } from "./builder.ts";
import { numeral, textTerm } from "./constants.ts";
import { generateInto } from "./evaluate.ts";
import { withLiveness } from "./liveness.ts";
import { isCallOf, isWorthSpeculating } from "./speculation.ts";

/**
 * How many values the code of a thunk is called with. More go in a cell of their own, in the last
 * place.
 */
const ROOM = 3;

type Cell = Extract<Term, readonly ["con" | "thunk" | "select" | "closure", ...unknown[]]>;

/**
 * Generates a routine for `body`. It finds the `index`th thing that its cell has `room` for in
 * `slot(index)`.
 */
function enclose(
  inner: Builder,
  body: Expr,
  room: number,
  slot: (index: number) => Term,
): { readonly held: Term[]; readonly statements: Statement[] } {
  generateInto(inner, body, { tag: "return" });
  const outer = [...inner.captured.keys()];
  const fits = outer.length <= room;
  const rest = outer.slice(room - 1);
  const loads = [...inner.captured.values()].map((copy, index): Statement => {
    const isDirect = fits || index < room - 1;
    return [
      "let",
      copy,
      isDirect ? slot(index) : ["field", slot(room - 1), index - (room - 1), rest.length],
    ];
  });
  return {
    held: fits ? outer : [...outer.slice(0, room - 1), ["con", 0, ...rest]],
    statements: [...loads, ...inner.statements],
  };
}

function addRoutine(
  inner: Builder,
  arity: number,
  params: readonly Variable[],
  statements: readonly Statement[],
): number {
  return (
    inner.unit.routines.push([arity, params, inner.variables, withLiveness(statements, params)]) - 1
  );
}

function closure(builder: Builder, { params, body }: Of<"lambda">): Cell {
  const inner = new Builder(builder.unit, builder);
  const own = params.slice(0, MAX_ARITY).map((param) => inner.newVariable(param));
  const self = inner.newVariable();
  const rest: Expr =
    params.length > MAX_ARITY ? { tag: "lambda", params: params.slice(MAX_ARITY), body } : body;
  const { held, statements } = enclose(inner, rest, Infinity, (index) => [
    "field",
    self,
    index,
    inner.captured.size,
  ]);
  return ["closure", addRoutine(inner, own.length, [...own, self], statements), ...held];
}

/** The index of the field that an expression only selects, or -1. */
function selectedBy({ scrutinee, alternatives: [only] }: Of<"case">): number {
  if (scrutinee.tag !== "var" || only?.tag !== "con" || only.body.tag !== "var") return -1;
  const { con, fields } = only;
  const index = con.siblings === 1 && !con.unboxed ? fields.indexOf(only.body.name) : -1;
  return index < Builtin.Count - Builtin.Select ? index : -1;
}

export function thunk(builder: Builder, expr: Expr): Cell {
  // `:sprint` would show what the collector has selected.
  if (expr.tag === "case" && builder.unit.speculates && selectedBy(expr) >= 0)
    return ["select", selectedBy(expr), delay(builder, expr.scrutinee)];
  // A plain call needs no code of its own.
  if (expr.tag === "app" && expr.fn.tag === "var" && expr.args.every(isAtom)) {
    const { fn, args } = expr;
    const arity = isLocal(fn.name) ? 0 : builder.unit.arityOf(fn.name);
    if (arity === args.length && arity <= ROOM)
      return ["thunk", fn.name, ...delayAll(builder, args)];
    if (arity === 0 && args.length < ROOM)
      return ["thunk", null, ...delayAll(builder, [fn, ...args])];
  }
  const inner = new Builder(builder.unit, builder);
  const params: Variable[] = [];
  const { held, statements } = enclose(
    inner,
    expr,
    ROOM,
    (index) => (params[index] ??= inner.newVariable()),
  );
  // Where a parameter would only be copied, the copy can be the parameter.
  const direct = statements.slice(0, inner.captured.size <= ROOM ? held.length : ROOM - 1);
  direct.forEach((load, index) => (params[index] = load[1] as Variable));
  return ["thunk", addRoutine(inner, 0, params, statements.slice(direct.length)), ...held];
}

/**
 * Whether a constructor's strict fields are known here to be evaluated, and not to be reached
 * through an indirection.
 */
function isReady(builder: Builder, { con, args }: Of<"con">): boolean {
  return args.every(
    (arg, index) => !con.strict[index] || (isAtom(arg) && builder.isEvaluated(delay(builder, arg))),
  );
}

/** How many more arguments a call of a top-level function needs. */
export function missingArguments(builder: Builder, fn: Expr, count: number): number {
  return fn.tag === "var" && !isLocal(fn.name)
    ? Math.max(0, builder.unit.arityOf(fn.name) - count)
    : 0;
}

export function partialApplication(builder: Builder, fn: Expr, args: readonly Expr[]): Cell {
  const given = freshNames(args.length);
  given.forEach((name, index) => bind(builder, name, args[index] as Expr));
  const params = freshNames(missingArguments(builder, fn, args.length));
  return closure(
    builder,
    lambda(params, apply(fn, [...given, ...params].map(variable))) as Of<"lambda">,
  );
}

/** A function's call of itself, if it can run ahead. */
export function aheadTerm(builder: Builder, expr: Expr): Term | undefined {
  const { self } = builder;
  if (self?.ahead === undefined || !isCallOf(self.name, self.params.length, expr)) return undefined;
  return ["ahead", self.ahead, ...delayAll(builder, expr.args)];
}

function allocate(builder: Builder, expr: Expr): Term {
  if (expr.tag === "lambda") return closure(builder, expr);
  if (expr.tag === "con" && isReady(builder, expr))
    return ["con", expr.con.index, ...delayAll(builder, expr.args)];
  if (expr.tag === "app" && missingArguments(builder, expr.fn, expr.args.length) > 0) {
    return partialApplication(builder, expr.fn, expr.args);
  }
  const ahead = builder.speculates ? aheadTerm(builder, expr) : undefined;
  if (ahead !== undefined) return ahead;
  if (!builder.speculates || !isWorthSpeculating(expr)) return thunk(builder, expr);
  const result = builder.newVariable();
  const outerFallback = builder.fallback;
  builder.block((exit) => {
    const mayFail = builder.block((fallback) => {
      builder.fallback = fallback;
      generateInto(builder, expr, { tag: "guess", variable: result, exit });
      builder.fallback = outerFallback;
    });
    if (!mayFail) return;
    builder.assign(result, thunk(builder, expr));
    builder.jump(exit);
  });
  return result;
}

/** A term for an expression, without evaluating it. */
export function delay(builder: Builder, expr: Expr): Term {
  if (expr.tag === "constant") return numeral(expr.constant);
  if (expr.tag === "string") return textTerm(expr.value);
  if (expr.tag !== "var") return allocate(builder, expr);
  if (isLocal(expr.name)) return builder.placeOf(expr.name);
  return missingArguments(builder, expr, MAX_ARITY) > 0
    ? partialApplication(builder, expr, [])
    : ["global", expr.name];
}

export const delayAll = (builder: Builder, exprs: readonly Expr[]): Term[] =>
  exprs.map((expr) => delay(builder, expr));

export function bind(builder: Builder, name: Name, value: Expr): void {
  builder.places.set(name, builder.atom(delay(builder, value)));
}

/**
 * Allocates the cells of a group empty, and then fills them. Nothing may look inside them in
 * between.
 */
export function bindRecursively(builder: Builder, bindings: readonly Binding[]): void {
  const targets = bindings.map(({ name }) => builder.newVariable(name));
  let cells: Cell[] = [];
  const { speculates } = builder;
  builder.speculates = false;
  const filling = builder.branch(
    () => (cells = bindings.map(({ value }) => allocate(builder, value) as Cell)),
  );
  builder.speculates = speculates;
  const parts = cells.map(([kind, code, ...fields], index) => {
    builder.assign(targets[index] as Variable, [kind, code, ...fields.map(() => "0")] as Term);
    return fields;
  });
  for (const statement of filling) builder.emit(statement);
  parts.forEach((fields, index) => {
    fields.forEach((field, at) =>
      builder.emit(["set", targets[index] as Variable, at, fields.length, field]),
    );
  });
}
