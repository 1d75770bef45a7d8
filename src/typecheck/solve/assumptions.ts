// What may be assumed inside implications: given dictionaries with their superclasses, and given
// equalities.
import { UNSTATED, type Implication } from "../constraints/constraint.ts";
import { variable, warn } from "../constraints/site.ts";
import { isInsoluble, isUnknown, unifyWith } from "../constraints/unify.ts";
import type * as Typed from "../typed/tree.ts";
import type { Environment } from "../types/environment.ts";
import { superclassesOf } from "../types/instances.ts";
import { couldUnify, type Unifier } from "../types/matching.ts";
import { mapType } from "../types/substitute.ts";
import { EQUALITY, prune, view, type Type, type TypeCon } from "../types/type.ts";

export interface Dictionary {
  readonly constraint: TypeCon;
  readonly expr: Typed.Expr;
}

export interface Assumptions {
  /** Innermost first. */
  readonly dictionaries: readonly Dictionary[];
  readonly equalities: Unifier;
  /**
   * Variables below this level may not be solved. A given equality raises it, since under one two
   * solutions might do and neither be the best.
   */
  readonly floor: number;
}

export const noAssumptions = (floor: number): Assumptions => ({
  dictionaries: [],
  equalities: new Map(),
  floor,
});

/** The implication's own dictionaries, and those of all their superclasses. */
function dictionariesOf(env: Environment, implication: Implication): Dictionary[] {
  const found: Dictionary[] = [];
  const add = (constraint: Type, expr: Typed.Expr): void => {
    const seen = view(constraint);
    if (seen.tag === "con") found.push({ constraint: seen, expr });
  };
  for (const given of implication.givens) add(given.constraint, variable(given.name));
  // The list grows as it is walked, so a nearer dictionary comes before a longer path to the same
  // one.
  for (const { constraint, expr } of found) {
    const of = env.type(constraint.name);
    if (of?.tag !== "class") continue;
    superclassesOf(env, constraint).forEach((superclass, index) =>
      add(superclass, { tag: "superclass", of, index, dictionary: expr }),
    );
  }
  return found;
}

export function givesEqualities(implication: Implication): boolean {
  return implication.givens.some((given) => {
    const seen = view(given.constraint);
    return seen.tag === "con" && seen.name === EQUALITY;
  });
}

/** Warns, once, of a pattern that equates types which can never be equal. */
function warnInaccessible(implication: Implication, first: Type, second: Type): void {
  const { site, boundBy } = implication;
  const { inaccessible } = site.checker;
  const stuck = (left: Type, right: Type): void => {
    if (inaccessible.has(implication) || !isInsoluble(left, right)) return;
    inaccessible.add(implication);
    warn(site, "inaccessible-code", {
      tag: "inaccessible",
      boundBy,
      wanted: { tag: "equality", left, right, origin: UNSTATED, site },
    });
  };
  if (boundBy.tag === "pattern") unifyWith({ floor: Infinity, stuck }, first, second);
}

/** What may be assumed inside an implication, given what may be assumed outside it. */
export function assume(
  env: Environment,
  outer: Assumptions,
  implication: Implication,
): Assumptions {
  if (implication.givens.length === 0) return outer;
  const own = dictionariesOf(env, implication);
  const dictionaries = [...own, ...outer.dictionaries];
  const stated = own.filter(({ constraint }) => constraint.name === EQUALITY);
  if (stated.length === 0) return { ...outer, dictionaries };

  const equalities: Unifier = new Map(outer.equalities);
  const isOwn = (type: unknown): boolean => implication.skolems.some((skolem) => skolem === type);
  for (const { constraint } of stated) {
    const [left, right] = constraint.args as [Type, Type];
    // An existential is rewritten in preference, as it may not leave the implication.
    const holds = isOwn(view(right))
      ? couldUnify(right, left, equalities)
      : couldUnify(left, right, equalities);
    if (holds) continue;
    const soFar = { ...outer, equalities };
    warnInaccessible(implication, rewrite(soFar, left), rewrite(soFar, right));
  }
  const learnsOfOuterTypes = [...equalities.keys()].some(
    (key) => !outer.equalities.has(key) && !isOwn(key),
  );
  return {
    dictionaries,
    equalities,
    floor: learnsOfOuterTypes ? Math.max(outer.floor, implication.level) : outer.floor,
  };
}

/** Applies the given equalities throughout a type. */
export function rewrite({ equalities }: Assumptions, type: Type): Type {
  const go = (part: Type): Type => {
    const seen = prune(part);
    const equal = isUnknown(seen) ? equalities.get(seen) : undefined;
    return equal ? go(equal) : mapType(seen, go);
  };
  return equalities.size === 0 ? type : go(type);
}
