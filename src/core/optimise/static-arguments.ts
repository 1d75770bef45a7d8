// The `staticArguments` pass: the static argument transformation, from "Compilation by
// Transformation in Non-Strict Functional Languages" (Santos, 1995). A recursive function that
// passes a function parameter on unchanged, as `map` does, is rewritten around a local loop that
// takes only the parameters that change. That form is not recursive, so it can be inlined where the
// parameter is known.
import { freshName, type Name } from "../../syntax/name.ts";
import type { Expr } from "../core.ts";
import { apply, variable } from "../build.ts";
import { isVariable, mapChildren, walk, type Of } from "../walk.ts";
import type { Summary } from "./summary.ts";

export function asLoop(
  name: Name,
  { params, body }: Of<"lambda">,
): Pick<Summary, "inline" | "needs"> | undefined {
  const called = new Set<Name>();
  const changing = new Set<Name>();
  let mentions = 0;
  let calls = 0;
  walk(body, (expr) => {
    if (isVariable(expr, name)) mentions++;
    if (expr.tag !== "app" || expr.fn.tag !== "var") return;
    called.add(expr.fn.name);
    if (expr.fn.name !== name || expr.args.length < params.length) return;
    calls++;
    params.forEach((param, index) => {
      if (!isVariable(expr.args[index], param)) changing.add(param);
    });
  });
  const needs = params.flatMap((param, index) =>
    called.has(param) && !changing.has(param) ? [index] : [],
  );
  const isOnlyCalled = calls > 0 && calls >= mentions;
  if (!isOnlyCalled || needs.length === 0 || changing.size === 0) return undefined;

  const loop = freshName("loop");
  const callLoop = (args: readonly Expr[]): Expr =>
    apply(
      variable(loop),
      args.filter((_, index) => index >= params.length || changing.has(params[index] as Name)),
    );
  function redirect(expr: Expr): Expr {
    return expr.tag === "app" && isVariable(expr.fn, name)
      ? callLoop(expr.args.map(redirect))
      : mapChildren(expr, redirect);
  }
  const outer = params.map((param) => (changing.has(param) ? freshName("") : param));
  const value: Expr = {
    tag: "lambda",
    params: params.filter((param) => changing.has(param)),
    body: redirect(body),
  };
  const inner: Expr = {
    tag: "letrec",
    bindings: [{ name: loop, value }],
    body: callLoop(outer.map(variable)),
  };
  return { inline: { tag: "lambda", params: outer, body: inner }, needs };
}
