// Small questions about the typed tree.
import type { Name } from "../../syntax/name.ts";
import type { Binding, BindingGroup, Expr, Pattern, Qualifier } from "./tree.ts";

export function patternVariables(pattern: Pattern): Name[] {
  const found: Name[] = [];
  const pending = [pattern];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.tag === "var" || next.tag === "as") found.push(next.name);
    if ("inner" in next) pending.push(next.inner);
    else if ("args" in next) pending.push(...next.args.toReversed());
  }
  return found;
}

export const bindingVariables = (binding: Binding): Name[] =>
  binding.tag === "value" ? [binding.name] : patternVariables(binding.pattern);

export function groupVariables(group: BindingGroup): Name[] {
  return group.members.flatMap((member) =>
    member.tag === "overloading"
      ? member.exports.map(({ name }) => name)
      : bindingVariables(member),
  );
}

export function qualifierVariables(qualifier: Qualifier): Name[] {
  if (qualifier.tag === "test") return [];
  return qualifier.tag === "bind"
    ? patternVariables(qualifier.pattern)
    : qualifier.groups.flatMap(groupVariables);
}

/** Whether some value does not match, so that in a `do` block the pattern needs `MonadFail`. */
export function canFail(pattern: Pattern): boolean {
  switch (pattern.tag) {
    case "wildcard":
    case "var":
    case "lazy":
      return false;
    case "as":
    case "bang":
    case "view":
      return canFail(pattern.inner);
    case "con":
      return pattern.con.siblings > 1 || pattern.args.some(canFail);
    default:
      return true;
  }
}

/** Whether a guard is `otherwise` or `True`. */
export function isTriviallyTrue(expr: Expr): boolean {
  return expr.tag === "var"
    ? expr.name === "GHC.Base:otherwise"
    : expr.tag === "con" && expr.con.name === "GHC.Types:True";
}
