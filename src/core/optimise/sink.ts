// The `sink` pass: floating inwards, from "Let-floating: moving bindings to give faster programs"
// (Peyton Jones, Partain and Santos, 1996). It moves each `let` to the one branch that uses it. The
// other branches then allocate nothing for it, and that one is often seen to need it at once.
// Nothing moves into a lambda, where its work could be repeated.
import type { Name } from "../../syntax/name.ts";
import type { Expr } from "../core.ts";
import { branchesOf, forEachChild, mapChildren, type Of } from "../walk.ts";

function mentions(expr: Expr, name: Name): boolean {
  let found = expr.tag === "var" && expr.name === name;
  forEachChild(expr, (child) => (found ||= mentions(child, name)));
  return found;
}

function tailChildren(expr: Of<"case" | "join" | "let">): Expr[] {
  if (expr.tag === "case") return branchesOf(expr);
  return expr.tag === "join" ? [expr.value, expr.body] : [expr.body];
}

/** Binds the name as far inside `body` as it can go. */
function place(name: Name, value: Expr, body: Expr): Expr {
  const here: Expr = { tag: "let", name, value, body };
  if (body.tag !== "case" && body.tag !== "join" && body.tag !== "let") return here;
  const users: Expr[] = [];
  const tails = tailChildren(body);
  forEachChild(body, (child) => {
    // The last child is not searched if it must be the one.
    if ((users.length === 0 && child === tails.at(-1)) || mentions(child, name)) users.push(child);
  });
  const [user] = users;
  if (users.length !== 1 || user === undefined || !tails.includes(user)) return here;
  return mapChildren(body, (child) => (child === user ? place(name, value, child) : child));
}

export function sink(expr: Expr): Expr {
  return expr.tag === "let"
    ? place(expr.name, sink(expr.value), sink(expr.body))
    : mapChildren(expr, sink);
}
