// Which unsolved constraints are reported, after GHC's `GHC.Tc.Errors`. A name that is out of scope
// hides the mismatches of its scope, and either one hides missing instances, since those may only
// follow from it.
import { groupBy } from "../../support/collections.ts";
import { compareSpans, showSpan } from "../../syntax/span.ts";
import {
  isOutOfScope,
  typesOf,
  type ClassWanted,
  type EqualityWanted,
  type Implication,
  type Wanteds,
} from "../constraints/constraint.ts";
import type { Fault } from "../constraints/problem.ts";
import type { Checker, Site } from "../constraints/site.ts";
import { isUnknown } from "../constraints/unify.ts";
import { someVariable, type Variable } from "../types/substitute.ts";
import { view, type Type } from "../types/type.ts";
import { inSolverOrder, minimal } from "./order.ts";
import { isContradiction, isHopeless } from "./unsolved.ts";

interface MismatchSort {
  readonly test: (left: Type, right: Type) => boolean;
  /** Of those that have the same key here, only the first is reported. */
  readonly group: (wanted: EqualityWanted) => unknown;
}

const byPlace = ({ site }: { readonly site: Site }): string => showSpan(site.span);
const byVariable = ({ left }: EqualityWanted): Type => view(left);

/** From the most telling to the least. The first sort that has members hides the others. */
const MISMATCH_SORTS: readonly MismatchSort[] = [
  { test: (left, right) => !isUnknown(left) && !isUnknown(right), group: byPlace },
  { test: (left, right) => left.tag === "skolem" && !isUnknown(right), group: byVariable },
  { test: (left) => left.tag === "skolem", group: byVariable },
  { test: () => true, group: byPlace },
];

/** `b ~ a` follows from an earlier `a ~ b`. */
function withoutMirrors(equalities: readonly EqualityWanted[]): EqualityWanted[] {
  const mirrors = (a: EqualityWanted, b: EqualityWanted): boolean =>
    view(a.left) === view(b.right) && view(a.right) === view(b.left);
  return equalities.filter(
    (wanted, i) =>
      !isUnknown(view(wanted.right)) ||
      !equalities.slice(0, i).some((earlier) => mirrors(earlier, wanted)),
  );
}

const constraintOf = (wanted: ClassWanted): Type => wanted.constraint;

function classesOf({ env }: Checker, wanteds: Wanteds): ClassWanted[] {
  return inSolverOrder(
    env,
    wanteds.simple.filter((wanted) => wanted.tag === "class"),
    constraintOf,
  );
}

/** In GHC's order, where those that can never hold come first. */
function equalitiesOf(wanteds: Wanteds): readonly [EqualityWanted[], EqualityWanted[]] {
  const all = wanteds.simple.filter((wanted) => wanted.tag === "equality");
  return [all.filter(isContradiction), all.filter((wanted) => !isContradiction(wanted))];
}

function typesIn(checker: Checker, wanteds: Wanteds): Type[] {
  const [contradictions, others] = equalitiesOf(wanteds);
  return [
    ...[...contradictions, ...classesOf(checker, wanteds), ...others].flatMap(typesOf),
    ...wanteds.implications.flatMap((implication) => typesIn(checker, implication.wanteds)),
    ...wanteds.holes.map((hole) => hole.type),
  ];
}

/** GHC numbers unknowns in the order of their last occurrences. */
function unknownsIn(types: readonly Type[]): Variable[] {
  const unknowns = new Set<Variable>();
  const moveToEnd = (variable: Variable): boolean => {
    unknowns.delete(variable);
    if (variable.tag === "meta") unknowns.add(variable);
    return false;
  };
  for (const type of types) someVariable(type, moveToEnd);
  return [...unknowns];
}

/** The equalities to report: the first of each group, of the most telling sort that has any. */
function mostTelling(equalities: readonly EqualityWanted[]): EqualityWanted[] {
  for (const { test, group } of MISMATCH_SORTS) {
    const members = equalities.filter(({ left, right }) => test(view(left), view(right)));
    if (members.length > 0) return [...groupBy(members, group).values()].map(([first]) => first!);
  }
  return [];
}

/** The class constraints to report: one for each place. */
function onePerPlace(checker: Checker, wanteds: Wanteds): ClassWanted[] {
  const groups = groupBy(classesOf(checker, wanteds), byPlace);
  return [...groups.values()].map((group) => minimal(checker.env, group, constraintOf)[0]!);
}

export function reportUnsolved(checker: Checker, all: Wanteds): void {
  const unknowns = unknownsIn(typesIn(checker, all));

  // `hidden` says that class constraints go unreported here.
  const visit = (wanteds: Wanteds, enclosing: readonly Implication[], hidden: boolean): void => {
    const report = (site: Site, fault: Fault): void => {
      checker.findings.push({
        span: site.span,
        problem: { tag: "inference", fault, site, enclosing, unknowns },
      });
    };
    const outOfScope = wanteds.holes.some(isOutOfScope);
    for (const hole of wanteds.holes)
      if (isOutOfScope(hole) || !outOfScope) report(hole.site, { tag: "hole", hole });

    const equalities = withoutMirrors(equalitiesOf(wanteds).flat());
    if (!outOfScope)
      for (const wanted of mostTelling(equalities))
        report(wanted.site, { tag: "mismatch", wanted });

    hidden ||= outOfScope || equalities.length > 0;
    if (!hidden)
      for (const wanted of onePerPlace(checker, wanteds))
        report(wanted.site, { tag: "unsolved", wanted });
    for (const implication of wanteds.implications)
      visit(implication.wanteds, [implication, ...enclosing], hidden);
  };

  visit(all, [], isHopeless(all));
  checker.findings.sort((a, b) => compareSpans(a.span, b.span));
}
