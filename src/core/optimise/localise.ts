// The `localise` pass, for a program that is run once. `main` takes the world at once (see
// primitives.ts), and the top-level values that only it needs become local to it. Nothing then
// holds on to the actions that have been performed, or to the part of a list that has been
// consumed.
import { freshName, type Name } from "../../syntax/name.ts";
import type { Binding, Expr } from "../core.ts";
import { apply, variable } from "../build.ts";
import { globalsOf, renameUses } from "../walk.ts";

/** More would make `main` too large to optimise as one. */
const MAX_LOCALS = 50;

export function localise(bindings: readonly Binding[], main: Name): readonly Binding[] {
  const byName = new Map(bindings.map((binding) => [binding.name, binding]));
  const entry = byName.get(main);
  if (entry === undefined) return bindings;

  // How many other definitions that `main` reaches mention each name.
  const users = new Map<Name, number>();
  const mentioned = new Map<Name, Set<Name>>([[main, globalsOf(entry.value)]]);
  for (const [user, names] of mentioned) {
    for (const name of names) {
      const binding = byName.get(name);
      if (binding === undefined || (name === user && name !== main)) continue;
      users.set(name, (users.get(name) ?? 0) + 1);
      if (!mentioned.has(name)) mentioned.set(name, globalsOf(binding.value));
    }
  }
  if (users.has(main)) return bindings;

  const isMovable = ({ value, inline }: Binding): boolean =>
    inline !== false &&
    value.tag !== "lambda" &&
    value.tag !== "constant" &&
    !(value.tag === "con" && value.con.dictionary);
  // A value moves once all of its users have.
  const moved = [entry];
  for (const { name: user } of moved) {
    for (const name of mentioned.get(user) ?? []) {
      const binding = byName.get(name);
      if (binding === undefined || name === user) continue;
      users.set(name, (users.get(name) as number) - 1);
      if (users.get(name) === 0 && isMovable(binding) && moved.length <= MAX_LOCALS)
        moved.push(binding);
    }
  }

  const locals = new Map(moved.map(({ name }) => [name, freshName("")]));
  const rename = (expr: Expr): Expr => renameUses(expr, locals);
  const world = freshName("$world");
  const group = moved
    .slice(1)
    .map(({ name, value }) => ({ name: locals.get(name) as Name, value: rename(value) }));
  const action = apply(rename(entry.value), [variable(world)]);
  const value: Expr = {
    tag: "lambda",
    params: [world],
    body: group.length > 0 ? { tag: "letrec", bindings: group, body: action } : action,
  };
  return [{ name: main, value }, ...bindings.filter(({ name }) => !locals.has(name))];
}
