// A top-level value that is a function inside some bindings, as a point-free definition is, becomes
// a top-level function.
import type { Name } from "../../syntax/name.ts";
import type { Binding, Expr } from "../core.ts";
import { variable } from "../build.ts";
import { mapChildren } from "../walk.ts";
import type { Program } from "./summary.ts";

/**
 * Gives the function, having defined the bindings at the top level, or `undefined` if the value is
 * not of that form.
 */
export function floatBindings(program: Program, parent: Name, value: Expr): Expr | undefined {
  const bindings: Binding[] = [];
  let body = value;
  for (; body.tag === "let" || body.tag === "letrec"; body = body.body)
    bindings.push(...(body.tag === "let" ? [body] : body.bindings));
  if (bindings.length === 0 || body.tag !== "lambda") return undefined;
  const names = new Map(bindings.map(({ name }) => [name, program.partOf(parent)]));
  const rename = (expr: Expr): Expr =>
    expr.tag === "var" ? variable(names.get(expr.name) ?? expr.name) : mapChildren(expr, rename);
  for (const binding of bindings)
    program.define(names.get(binding.name) as Name, rename(binding.value));
  return rename(body);
}
