// The simplifier, after "Secrets of the Glasgow Haskell Compiler inliner" (Peyton Jones and Marlow,
// 2002). Arguments travel down to the function that takes them, and a binding with one use travels
// to that use. Both travel unsimplified, as `Pending`, and are finished where they land, so each is
// read once. No work of the program's is ever repeated.
//
// This file has the walk and the rules for bindings. Those for `case` are in cases.ts, and those
// for calls in inline.ts.
import { freshName, type Name } from "../../syntax/name.ts";
import type { Expr } from "../core.ts";
import { apply, dictionaryLambda, lambda, variable } from "../build.ts";
import { simplifyCase, strictly } from "./cases.ts";
import { isAtom, type Of } from "../walk.ts";
import { fold, recall } from "./fold.ts";
import { call } from "./inline.ts";
import { analyse } from "./occurrences.ts";
import {
  finished,
  isDead,
  newEnv,
  rename,
  reopen,
  type Env,
  type Pending,
  type Simplifier,
} from "./scope.ts";
import type { Program } from "./summary.ts";

export const NO_ARGS: readonly Pending[] = [];

export const finish = (cx: Simplifier, { expr, env }: Pending): Expr =>
  env ? simplify(cx, expr, env, NO_ARGS) : expr;

export const finishAll = (cx: Simplifier, args: readonly Pending[]): Expr[] =>
  args.map((arg) => finish(cx, arg));

/** Simplifies an expression applied to arguments. */
export function resume(
  cx: Simplifier,
  { expr, env }: Pending,
  args: readonly Pending[],
  depth: number,
): Expr {
  if (env !== undefined) return simplify(cx, expr, env, args);
  if (args.length === 0) return expr;
  if (expr.tag === "var") return call(cx, expr.name, args, depth);
  const reopened = reopen(expr, depth);
  return simplify(cx, reopened.expr, reopened.env, args);
}

function endsInValue(expr: Expr): boolean {
  return expr.tag === "let" || expr.tag === "letrec"
    ? endsInValue(expr.body)
    : expr.tag === "lambda" || expr.tag === "con";
}

/** Names a finished expression, so that `body` can repeat it, and notes what is known of it. */
export function share(
  cx: Simplifier,
  value: Expr,
  body: (atom: Expr) => Expr,
  usedOnce = false,
): Expr {
  if (isAtom(value)) return body(value);
  if ((value.tag === "let" || value.tag === "letrec") && endsInValue(value)) {
    return { ...value, body: share(cx, value.body, body, usedOnce) };
  }
  if (value.tag === "con" && !value.args.every(isAtom)) {
    return shareAll(cx, value.args.map(finished), (args) =>
      share(cx, { tag: "con", con: value.con, args }, body),
    );
  }
  const name = freshName("");
  if (value.tag === "con" || value.tag === "lambda") cx.known.set(name, value);
  if (usedOnce) cx.usedOnce.add(name);
  return { tag: "let", name, value, body: body(variable(name)) };
}

/** The same for several values, which are finished in order. */
export function shareAll(
  cx: Simplifier,
  values: readonly Pending[],
  body: (atoms: Expr[]) => Expr,
  usedOnce = false,
): Expr {
  const atoms: Expr[] = [];
  function rest(): Expr {
    while (atoms.length < values.length) {
      const value = finish(cx, values[atoms.length] as Pending);
      if (!isAtom(value)) return share(cx, value, (atom) => (atoms.push(atom), rest()), usedOnce);
      atoms.push(value);
    }
    return body(atoms);
  }
  return rest();
}

/**
 * Gives names of the input their values. With `repeats`, even a single use of one may be reached
 * many times.
 */
export function bind(
  cx: Simplifier,
  env: Env,
  names: readonly Name[],
  values: readonly Pending[],
  body: () => Expr,
  repeats = false,
): Expr {
  function from(start: number): Expr {
    for (let index = start; index < names.length; index++) {
      const name = names[index] as Name;
      const value = values[index] as Pending;
      if (isDead(env, name)) continue;
      const use = env.uses?.get(name);
      const once = use?.count === 1;
      // Moving a value under a lambda would repeat its work, unless it is a function itself.
      const canMove = once && (!(repeats || use.repeats) || value.expr.tag === "lambda");
      if (canMove) {
        env.values.set(name, value);
        continue;
      }
      const named = (atom: Expr): Expr => (env.values.set(name, finished(atom)), from(index + 1));
      return share(cx, finish(cx, value), named, once);
    }
    return body();
  }
  return from(0);
}

/** Simplifies a function that is not applied. */
function abstract(
  cx: Simplifier,
  params: readonly Name[],
  dictionaries: number,
  body: Expr,
  env: Env,
): Expr {
  const renamed = params.map((param) => rename(env, param));
  const inner = lambda(renamed.slice(dictionaries), simplify(cx, body, env, NO_ARGS));
  return dictionaryLambda(renamed.slice(0, dictionaries), inner);
}

function simplifyLambda(
  cx: Simplifier,
  { params, body, dictionaries = 0 }: Of<"lambda">,
  env: Env,
  args: readonly Pending[],
): Expr {
  if (args.length === 0) return abstract(cx, params, dictionaries, body, env);
  cx.changed = true;
  if (args.length >= params.length)
    return bind(cx, env, params, args, () => simplify(cx, body, env, args.slice(params.length)));
  const rest = (): Expr =>
    abstract(cx, params.slice(args.length), Math.max(0, dictionaries - args.length), body, env);
  return bind(cx, env, params.slice(0, args.length), args, rest, true);
}

/** A join point that is tiny, or has one jump, takes the place of its jumps. */
function simplifyJoin(cx: Simplifier, join: Of<"join">, env: Env, args: readonly Pending[]): Expr {
  const { value } = join;
  const isTiny =
    (value.tag === "jump" && value.args.length === 0) || (isAtom(value) && value.tag !== "var");
  if (isTiny || env.uses?.get(join.name)?.count === 1) {
    env.joins.set(join.name, join);
    return simplify(cx, join.body, env, args);
  }
  return shareAll(cx, args, (atoms) => {
    const name = freshName("");
    env.joins.set(join.name, name);
    const params = join.params.map((param) => rename(env, param));
    const shared = atoms.map(finished);
    return {
      tag: "join",
      name,
      params,
      value: simplify(cx, value, env, shared),
      body: simplify(cx, join.body, env, shared),
    };
  });
}

/** The operands that a primitive evaluates become atoms, each evaluated by a `case` of its own. */
function simplifyPrimitive(cx: Simplifier, fn: Of<"primitive">, args: readonly Pending[]): Expr {
  const { arity, lazy } = cx.program.primitives(fn.name);
  function from(operands: readonly Expr[]): Expr {
    if (operands.length === arity) {
      // Any further arguments are dropped: only `raise` can have the type of a function, and it
      // never returns.
      const operation: Expr = { tag: "app", fn, args: operands };
      if (!cx.program.isOn("fold")) return operation;
      return fold(cx, fn.name, operands) ?? recall(cx, operation) ?? operation;
    }
    const operand = finish(cx, args[operands.length] as Pending);
    const next = (atom: Expr): Expr => from([...operands, atom]);
    return lazy?.includes(operands.length) ? next(operand) : strictly(cx, operand, next);
  }
  return from([]);
}

/** A constructor that has just been taken apart need not be built again. */
function simplifyConstructor(cx: Simplifier, { con, args }: Of<"con">, env: Env): Expr {
  const fields = args.map((arg) => simplify(cx, arg, env, NO_ARGS));
  const whole = fields[0]?.tag === "var" ? cx.matched.get(fields[0].name) : undefined;
  const value = whole && cx.known.get(whole);
  if (whole && value?.tag === "con" && value.con.name === con.name) {
    const isSame = (field: Expr, index: number): boolean =>
      field.tag === "var" && field.name === (value.args[index] as Of<"var">).name;
    if (fields.every(isSame)) return variable(whole);
  }
  return { tag: "con", con, args: fields };
}

function step(cx: Simplifier, expr: Expr, env: Env, args: readonly Pending[]): Expr {
  switch (expr.tag) {
    case "var": {
      const value = env.values.get(expr.name);
      return value === undefined
        ? call(cx, expr.name, args, env.depth)
        : resume(cx, value, args, env.depth);
    }
    case "constant":
    case "string":
      return apply(expr, finishAll(cx, args));
    case "con":
      return apply(
        expr.args.length === 0 ? expr : simplifyConstructor(cx, expr, env),
        finishAll(cx, args),
      );
    case "primitive":
      return simplifyPrimitive(cx, expr, args);
    case "app":
      return simplify(cx, expr.fn, env, [...expr.args.map((arg) => ({ expr: arg, env })), ...args]);
    case "lambda":
      return simplifyLambda(cx, expr, env, args);
    case "let":
      return bind(cx, env, [expr.name], [{ expr: expr.value, env }], () =>
        simplify(cx, expr.body, env, args),
      );
    case "letrec": {
      const names = expr.bindings.map(({ name }) => rename(env, name));
      const bindings = expr.bindings.map(({ value }, index) => ({
        name: names[index] as Name,
        value: simplify(cx, value, env, NO_ARGS),
      }));
      return { tag: "letrec", bindings, body: simplify(cx, expr.body, env, args) };
    }
    case "case":
      return simplifyCase(cx, expr, env, args);
    case "join":
      return simplifyJoin(cx, expr, env, args);
    case "jump": {
      const target = env.joins.get(expr.name) ?? expr.name;
      const passed = expr.args.map((arg) => ({ expr: arg, env }));
      if (typeof target === "string")
        return { tag: "jump", name: target, args: finishAll(cx, passed) };
      return bind(cx, env, target.params, passed, () => simplify(cx, target.value, env, args));
    }
  }
}

export function simplify(cx: Simplifier, expr: Expr, env: Env, args: readonly Pending[]): Expr {
  cx.program.steps++;
  cx.program.nesting++;
  const result = step(cx, expr, env, args);
  cx.program.nesting--;
  return result;
}

/** One round over a top-level definition. The result may hold bindings that are no longer used. */
export function simplifyOnce(
  program: Program,
  root: Expr,
): { readonly expr: Expr; readonly changed: boolean } {
  const cx: Simplifier = {
    program,
    known: new Map(),
    usedOnce: new Set(),
    matched: new Map(),
    computed: new Map(),
    changed: false,
  };
  const { expr, uses } = analyse(root);
  return { expr: simplify(cx, expr, newEnv(uses, 0), NO_ARGS), changed: cx.changed };
}
