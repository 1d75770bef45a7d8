// Comparing types without solving anything: what their variables would have to be is kept in a map
// on the side. Inference has its own unifier, `constraints/unify.ts`, which solves variables in
// place.
import type { Name } from "../../syntax/name.ts";
import { identityOf, isVariable, sameType, type Variable } from "./substitute.ts";
import { splitApplication, view, type Alias, type Type } from "./type.ts";

/**
 * One-way matching: binds the variables of `pattern` so that it equals `target`, and says whether
 * it could. The variables of `target` are never bound.
 */
export function matchType(pattern: Type, target: Type, bound: Map<Name, Type>): boolean {
  const seen = view(pattern);
  switch (seen.tag) {
    case "var": {
      const earlier = bound.get(seen.name);
      if (earlier) return sameType(earlier, target);
      bound.set(seen.name, target);
      return true;
    }
    case "con": {
      const other = view(target);
      if (other.tag !== "con" || other.name !== seen.name || other.args.length !== seen.args.length)
        return false;
      return seen.args.every((arg, i) => matchType(arg, other.args[i]!, bound));
    }
    case "app": {
      const parts = splitApplication(target);
      return (
        parts !== undefined &&
        matchType(seen.fn, parts[0], bound) &&
        matchType(seen.arg, parts[1], bound)
      );
    }
    default:
      return sameType(seen, target);
  }
}

/** What variables of any sort are taken to be, by their `identityOf`. */
export type Unifier = Map<Name | Variable, Type>;

/** Like `view`, and also looks through the variables that `unifier` has a type for. */
export function resolve(
  type: Type,
  unifier: ReadonlyMap<Name | Variable, Type>,
): Exclude<Type, Alias> {
  const seen = view(type);
  if (seen.tag === "app") return view({ tag: "app", fn: resolve(seen.fn, unifier), arg: seen.arg });
  const solution = isVariable(seen) ? unifier.get(identityOf(seen)) : undefined;
  return solution ? resolve(solution, unifier) : seen;
}

/** The occurs check: no finite type equals one that contains it. */
function occurs(variable: Variable, type: Type, unifier: Unifier): boolean {
  const seen = resolve(type, unifier);
  if (isVariable(seen)) return identityOf(seen) === identityOf(variable);
  return splitApplication(seen)?.some((part) => occurs(variable, part, unifier)) ?? false;
}

/**
 * Whether some choice of the variables, rigid ones too, makes the types equal. Extends `unifier`
 * with that choice.
 */
export function couldUnify(left: Type, right: Type, unifier: Unifier = new Map()): boolean {
  const a = resolve(left, unifier);
  const b = resolve(right, unifier);
  if (isVariable(a)) {
    if (isVariable(b) && identityOf(a) === identityOf(b)) return true;
    if (occurs(a, b, unifier)) return false;
    unifier.set(identityOf(a), b);
    return true;
  }
  if (isVariable(b)) return couldUnify(b, a, unifier);
  if (a.tag === "con" && b.tag === "con") {
    return (
      a.name === b.name &&
      a.args.length === b.args.length &&
      a.args.every((arg, i) => couldUnify(arg, b.args[i]!, unifier))
    );
  }
  const first = splitApplication(a);
  const second = splitApplication(b);
  if (!first || !second) return sameType(a, b);
  return couldUnify(first[0], second[0], unifier) && couldUnify(first[1], second[1], unifier);
}
