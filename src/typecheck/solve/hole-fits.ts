// Whether a name could stand in a typed hole.
import { UNSTATED, isSolved, type Hole, type Implication } from "../constraints/constraint.ts";
import { freshFor } from "../constraints/polymorphism.ts";
import { deeper, want } from "../constraints/site.ts";
import { unify } from "../constraints/unify.ts";
import { mapType, substitute } from "../types/substitute.ts";
import { newMeta, prune, view, type Meta, type Type } from "../types/type.ts";
import { assume, noAssumptions } from "./assumptions.ts";
import { solve } from "./solver.ts";

/**
 * The types that the candidate's variables take if it fits. The trial works on copies of the
 * unification variables, so it changes nothing outside.
 */
export function fitOf(
  hole: Hole,
  enclosing: readonly Implication[],
  candidate: Type,
): Type[] | undefined {
  const site = deeper(hole.site);
  const { checker, level, wanteds } = site;
  const copies = new Map<Meta, Meta>();
  const copy = (type: Type): Type => {
    const seen = prune(type);
    if (seen.tag !== "meta") return mapType(seen, copy);
    if (!copies.has(seen)) copies.set(seen, newMeta(level, seen.hint));
    return copies.get(seen)!;
  };

  const instantiation: Type[] = [];
  let type = copy(candidate);
  for (let seen = view(type); seen.tag === "forall"; seen = view(type)) {
    const types = freshFor(site, seen.binders);
    instantiation.push(...types.values());
    for (const constraint of seen.context) want(site, substitute(constraint, types), UNSTATED);
    type = substitute(seen.body, types);
  }
  unify(site, type, copy(hole.type));
  const assumptions = enclosing.reduceRight(
    (outer, implication) => assume(checker.env, outer, implication),
    noAssumptions(level),
  );
  solve(checker, assumptions, wanteds);
  return isSolved(wanteds) ? instantiation : undefined;
}
