// What may be assumed inside implications: given dictionaries with their superclasses, and given
// equalities.
import type { Implication } from "../constraints/constraint.ts";
import type { Environment } from "../types/environment.ts";
import { couldUnify, superclassesOf, type Unifier } from "../types/instances.ts";
import { variable, warn } from "../constraints/site.ts";
import { mapType } from "../types/substitute.ts";
import { EQUALITY, prune, view, type Type, type TypeCon } from "../types/type.ts";
import type * as Typed from "../typed/tree.ts";
import { isInsoluble, isUnknown, unifyWith } from "../constraints/unify.ts";

export interface Dictionary {
  readonly constraint: TypeCon;
  readonly expr: Typed.Expr;
}

export interface Assumptions {
  /** Innermost first. */
  readonly dictionaries: readonly Dictionary[];
  readonly equalities: Unifier;
  /**
   * Under a given equality no outer variable may be solved, since two solutions might do and
   * neither be the best.
   */
  readonly floor: number;
}

export const noAssumptions = (floor: number): Assumptions => ({
  dictionaries: [],
  equalities: new Map(),
  floor,
});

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

const warned = new WeakSet<Implication>();

/** The solver may visit an implication many times. */
function warnInaccessible(implication: Implication, first: Type, second: Type): void {
  const { site, boundBy } = implication;
  const stuck = (left: Type, right: Type): void => {
    if (warned.has(implication) || !isInsoluble(left, right)) return;
    warned.add(implication);
    warn(site, "inaccessible-code", {
      tag: "inaccessible",
      boundBy,
      wanted: { tag: "equality", left, right, origin: { tag: "unstated" }, site },
    });
  };
  if (boundBy.tag === "pattern") unifyWith({ floor: Infinity, stuck }, first, second);
}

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
    if (!holds)
      warnInaccessible(
        implication,
        rewrite({ ...outer, equalities }, left),
        rewrite({ ...outer, equalities }, right),
      );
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
