// The order and number of class constraints as GHC shows them.
import type { Name } from "../../syntax/name.ts";
import { isUnknown } from "../constraints/unify.ts";
import type { Environment } from "../types/environment.ts";
import { ancestorsOf } from "../types/instances.ts";
import { sameType } from "../types/substitute.ts";
import { view, type Type } from "../types/type.ts";

export function classOf(constraint: Type): Name | undefined {
  const seen = view(constraint);
  return seen.tag === "con" ? seen.name : undefined;
}

export function hasVariableArguments(constraint: Type): boolean {
  const seen = view(constraint);
  return seen.tag !== "con" || seen.args.every((arg) => isUnknown(view(arg)));
}

/**
 * The items in the order in which GHC's solver would leave their constraints. It keeps them by
 * class, and moves a class to the end whenever it adds to it, even when it only adds a superclass
 * of another constraint.
 */
export function inSolverOrder<T>(
  env: Environment,
  items: readonly T[],
  constraintOf: (item: T) => Type,
): T[] {
  const byClass = new Map<Name | undefined, T[]>();
  const moveToEnd = (constraint: Type): T[] => {
    const name = classOf(constraint);
    const bucket = byClass.get(name) ?? [];
    byClass.delete(name);
    byClass.set(name, bucket);
    return bucket;
  };
  const constraints = items.map(constraintOf);
  items.forEach((item, i) => moveToEnd(constraints[i]!).push(item));
  for (const ancestor of ancestorsOf(env, constraints.filter(hasVariableArguments))) {
    if (!byClass.get(classOf(ancestor))?.some((item) => sameType(constraintOf(item), ancestor)))
      moveToEnd(ancestor);
  }
  const isOnVariables = (item: T): boolean => hasVariableArguments(constraintOf(item));
  return [...byClass.values()].flatMap((bucket) => [
    ...bucket.filter(isOnVariables),
    ...bucket.filter((item) => !isOnVariables(item)),
  ]);
}

/** Drops each constraint that repeats an earlier one, or is a superclass of another. */
export function minimal<T>(
  env: Environment,
  items: readonly T[],
  constraintOf: (item: T) => Type,
): T[] {
  const implied = ancestorsOf(env, items.map(constraintOf));
  return items.filter((item) => {
    const constraint = constraintOf(item);
    if (implied.some((other) => sameType(other, constraint))) return false;
    implied.push(constraint);
    return true;
  });
}
