// The `lift` pass, after "Lambda Lifting" (Johnsson, 1985). A local function that is called becomes
// a top-level one that takes its free variables as arguments. It then needs no closure, its tail
// calls are loops, and it can be specialised, raised and analysed like any other.
import type { Name } from "../../syntax/name.ts";
import type { Binding, Expr } from "../core.ts";
import { apply, freshNames, seq, variable } from "../build.ts";
import {
  MAX_ARITY,
  arityOf,
  freeLocals,
  mapChildren,
  walk,
  withBranches,
  type Of,
} from "../walk.ts";
import type { Program } from "./summary.ts";

interface Lifted {
  readonly name: Name;
  readonly free: readonly Name[];
  readonly fn: Of<"lambda">;
}

/** Adds the free variables to parameters or arguments. Dictionaries stay first. */
function withFree<T>({ fn }: Lifted, items: readonly T[], free: readonly T[]): T[] {
  const dictionaries = fn.dictionaries ?? 0;
  return [...items.slice(0, dictionaries), ...free, ...items.slice(dictionaries)];
}

function callOf(lifted: Lifted, args: readonly Expr[]): Expr {
  if (lifted.free.length === 0) return apply(variable(lifted.name), args);
  const call = (all: readonly Expr[]): Expr =>
    apply(variable(lifted.name), withFree(lifted, all, lifted.free.map(variable)));
  const dictionaries = lifted.fn.dictionaries ?? 0;
  if (args.length >= dictionaries) return call(args);
  const params = freshNames(dictionaries);
  return apply({ tag: "lambda", params, body: call(params.map(variable)), dictionaries }, args);
}

/**
 * Gives `undefined` if there is nothing to lift. Functions inside lifted ones are left for their
 * turn.
 */
export function lift(program: Program, parent: Name, root: Expr): Expr | undefined {
  const called = new Set<Name>();
  let hasFunctions = false;
  walk(root, (expr) => {
    if (expr.tag === "app" && expr.fn.tag === "var") called.add(expr.fn.name);
    hasFunctions ||= expr.tag === "letrec" || (expr.tag === "let" && expr.value.tag === "lambda");
  });
  if (!hasFunctions) return undefined;
  const lifted = new Map<Name, Lifted>();
  // The subjects of the `case`s around the place that is being visited.
  const evaluated: Name[] = [];

  function redirect(expr: Expr, inner: (child: Expr) => Expr): Expr {
    const head = expr.tag === "app" ? expr.fn : expr;
    const target = head.tag === "var" ? lifted.get(head.name) : undefined;
    return target === undefined
      ? mapChildren(expr, inner)
      : callOf(target, expr.tag === "app" ? expr.args.map(inner) : []);
  }
  const redirectAll = (expr: Expr): Expr => redirect(expr, redirectAll);

  /** Lifts the functions of a group, and gives the bindings that stay. */
  function liftGroup(bindings: readonly Binding[]): readonly Binding[] {
    const functions = bindings.filter(
      ({ name, value }) => value.tag === "lambda" && called.has(name),
    );
    const mentioned = functions.flatMap(({ value }) => [...freeLocals(value)]);
    const needed = new Set(mentioned.flatMap((name) => lifted.get(name)?.free ?? [name]));
    for (const { name } of functions) needed.delete(name);
    if (functions.some(({ value }) => arityOf(value) + needed.size >= MAX_ARITY)) return bindings;
    const free = [...needed];
    const group = functions.map(({ name, value }) => {
      const entry = { name: program.partOf(parent), free, fn: value as Of<"lambda"> };
      lifted.set(name, entry);
      return entry;
    });
    for (const entry of group) {
      // Evaluating again what is evaluated here does nothing, but lets the lifted function know it.
      const body = free.reduceRight(
        (rest, name) => (evaluated.includes(name) ? seq(variable(name), rest) : rest),
        redirectAll(entry.fn.body),
      );
      program.define(entry.name, {
        ...entry.fn,
        params: withFree(entry, entry.fn.params, free),
        body,
      });
    }
    return bindings.filter(({ name }) => !lifted.has(name));
  }

  function visit(expr: Expr): Expr {
    if (expr.tag === "let" && expr.value.tag === "lambda" && liftGroup([expr]).length === 0)
      return visit(expr.body);
    if (expr.tag === "letrec") {
      const bindings = liftGroup(expr.bindings);
      return bindings.length === 0 ? visit(expr.body) : mapChildren({ ...expr, bindings }, visit);
    }
    if (expr.tag !== "case") return redirect(expr, visit);
    const subject = expr.scrutinee.tag === "var" ? expr.scrutinee.name : expr.name;
    const scrutinee = visit(expr.scrutinee);
    evaluated.push(subject);
    const visited = withBranches(expr, scrutinee, visit);
    evaluated.pop();
    return visited;
  }

  const result = visit(root);
  return lifted.size > 0 ? result : undefined;
}
