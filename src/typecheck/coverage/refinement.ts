// What matching on GADT constructors reveals about types, and which constructors a type can then
// have.
import type { Name } from "../../syntax/name.ts";
import type { ConstructorInfo, Environment } from "../types/environment.ts";
import { resolve, type Unifier } from "../types/matching.ts";
import { identityOf, isVariable, someVariable, type Variable } from "../types/substitute.ts";
import { splitApplication, type Type } from "../types/type.ts";
import { equalitiesOf, instantiate } from "./subjects.ts";

/** The types that type variables have turned out to be. */
export type Refinement = ReadonlyMap<Name | Variable, Type>;

/** Gives nothing if the equalities contradict what is known. */
export function refine(
  refinement: Refinement,
  equalities: readonly (readonly [Type, Type])[],
): Refinement | undefined {
  if (equalities.length === 0) return refinement;
  const extended = new Map(refinement);
  return equalities.every(([left, right]) => unify(extended, left, right)) ? extended : undefined;
}

/**
 * Fails only where the types surely differ. An equality that is cyclic or quantified passes, and
 * teaches nothing.
 */
function unify(known: Unifier, left: Type, right: Type): boolean {
  const a = resolve(left, known);
  const b = resolve(right, known);
  if (isVariable(a)) {
    if (!occurs(known, b, a)) known.set(identityOf(a), b);
    return true;
  }
  if (isVariable(b)) return unify(known, b, a);
  if (a.tag === "con" && b.tag === "con") {
    return (
      a.name === b.name &&
      a.args.length === b.args.length &&
      a.args.every((arg, i) => unify(known, arg, b.args[i]!))
    );
  }
  const x = splitApplication(a);
  const y = splitApplication(b);
  if (x && y) return unify(known, x[0], y[0]) && unify(known, x[1], y[1]);
  return a.tag === "forall" || b.tag === "forall";
}

function occurs(known: Refinement, type: Type, variable: Variable): boolean {
  return someVariable(type, (other) => {
    const solution = known.get(identityOf(other));
    return solution
      ? occurs(known, solution, variable)
      : identityOf(other) === identityOf(variable);
  });
}

/**
 * The names of a type's constructors; nothing for a type variable, a function or a primitive type.
 */
export function constructorsOf(
  env: Environment,
  refinement: Refinement,
  type: Type,
): readonly Name[] | undefined {
  const seen = resolve(type, refinement);
  const info = seen.tag === "con" ? env.type(seen.name) : undefined;
  return info?.tag === "data" && !info.primitive ? info.constructors : undefined;
}

export const constructorNamed = (env: Environment, name: Name): ConstructorInfo =>
  env.conLike(name) as ConstructorInfo;

/**
 * Whether a constructor can build a value of the type: its equalities hold, and its strict fields
 * can be filled.
 */
export function canBuild(
  env: Environment,
  refinement: Refinement,
  info: ConstructorInfo,
  type: Type,
  within: readonly Name[] = [],
): boolean {
  const isStrict = (position: number): boolean => info.newtype || info.fields[position]!.strict;
  if (equalitiesOf(info).length === 0 && !info.fields.some((_, i) => isStrict(i))) return true;
  const { fields, equalities } = instantiate(info, type);
  const refined = refine(refinement, equalities);
  return (
    refined !== undefined &&
    fields.every(
      (field, i) => !isStrict(i) || hasValue(env, refined, field, [...within, info.name]),
    )
  );
}

/**
 * Whether a type has a value other than bottom. A constructor met again `within` itself is assumed
 * to build one.
 */
export function hasValue(
  env: Environment,
  refinement: Refinement,
  type: Type,
  within: readonly Name[] = [],
): boolean {
  const names = constructorsOf(env, refinement, type);
  return (
    !names ||
    names.some(
      (name) =>
        within.includes(name) ||
        canBuild(env, refinement, constructorNamed(env, name), type, within),
    )
  );
}
