// Which unsolved constraints are reported. As in GHC a plain contradiction hides the errors that
// may only follow from it.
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
import { someVariable, type Variable } from "../types/substitute.ts";
import { view, type Type } from "../types/type.ts";
import { isUnknown } from "../constraints/unify.ts";
import { inSolverOrder, minimal } from "./order.ts";
import { isContradiction, isHopeless } from "./unsolved.ts";

interface EqualityClass {
  readonly test: (left: Type, right: Type) => boolean;
  /** Of those that share this only the first is reported. */
  readonly group: (wanted: EqualityWanted) => unknown;
}

const byPlace = ({ site }: { readonly site: Site }): string => showSpan(site.span);
const byVariable = ({ left }: EqualityWanted): Type => view(left);

/** From the most telling to the least. The first class that has members hides the others. */
const EQUALITY_CLASSES: readonly EqualityClass[] = [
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

export function reportUnsolved(checker: Checker, all: Wanteds): void {
  const unknowns = unknownsIn(typesIn(checker, all));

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
    for (const { test, group } of outOfScope ? [] : EQUALITY_CLASSES) {
      const members = equalities.filter(({ left, right }) => test(view(left), view(right)));
      for (const [wanted] of groupBy(members, group).values())
        report(wanted!.site, { tag: "mismatch", wanted: wanted! });
      if (members.length > 0) break;
    }

    hidden ||= outOfScope || equalities.length > 0;
    for (const group of hidden ? [] : groupBy(classesOf(checker, wanteds), byPlace).values()) {
      const wanted = minimal(checker.env, group, constraintOf)[0]!;
      report(wanted.site, { tag: "unsolved", wanted });
    }
    for (const implication of wanteds.implications)
      visit(implication.wanteds, [implication, ...enclosing], hidden);
  };

  visit(all, [], isHopeless(all));
  checker.findings.sort((a, b) => compareSpans(a.span, b.span));
}
