// Infers the contexts of derived instances. They may need each other, so all start empty and grow until none changes.
import type { Span } from "../../syntax/span.ts";
import { hasOnlyDistinctVariables } from "../declarations/heads.ts";
import { report, type Checker, type FieldOrigin } from "../declarations/problem.ts";
import type { InstanceInfo } from "../environment.ts";
import { ancestorsOf, lookupInstance } from "../instances.ts";
import { freeVariables, sameType, substitute, substitution } from "../substitute.ts";
import { view, type Type } from "../type.ts";

export interface Need {
  readonly constraint: Type;
  readonly field?: FieldOrigin;
}

export interface OpenInstance {
  readonly info: InstanceInfo;
  /** The very list that is `info.context`. */
  readonly context: Type[];
  readonly span: Span;
  readonly needs: readonly Need[];
}

/** Undecidable instances may reduce a constraint for ever. */
const DEEPEST = 200;

/** What is left of a constraint when instances have done all that they can. */
function reduce(checker: Checker, constraint: Type, within: readonly Type[] = []): Type[] {
  const seen = view(constraint);
  if (seen.tag !== "con" || within.length > DEEPEST) return [constraint];
  if (within.some((outer) => sameType(outer, seen))) return [];
  const lookup = lookupInstance(checker.env, seen);
  if (lookup.tag !== "found") return [constraint];
  const types = substitution(lookup.info.binders, lookup.types);
  return lookup.info.context.flatMap((premise) => reduce(checker, substitute(premise, types), [...within, seen]));
}

function minimal(checker: Checker, { info }: OpenInstance, constraints: readonly Type[]): Type[] {
  const distinct = constraints.filter((constraint, i) => constraints.findIndex((other) => sameType(other, constraint)) === i);
  const implied = ancestorsOf(checker.env, distinct);
  const position = (constraint: Type): number => {
    const [first] = freeVariables([constraint]);
    return info.binders.findIndex((binder) => first?.tag === "var" && binder.name === first.name);
  };
  return distinct.filter((each) => !implied.some((other) => sameType(other, each))).sort((a, b) => position(a) - position(b));
}

/** The context that the instance needs, given those of the others so far. Nothing, after an error. */
function solve(checker: Checker, instance: OpenInstance): Type[] | undefined {
  const residue = instance.needs.flatMap(({ constraint, field }) => reduce(checker, constraint).map((left) => ({ left, field })));
  const isSimple = ({ left }: { left: Type }): boolean => hasOnlyDistinctVariables(left);
  const givens = minimal(
    checker,
    instance,
    residue.filter(isSimple).map(({ left }) => left),
  );
  const stuck = residue.find((each) => !isSimple(each));
  if (!stuck) return givens;
  const { head } = instance.info;
  const place = { span: instance.span, frames: [{ tag: "deriving" as const, head }] };
  report(checker, place, { tag: "derivedConstraint", constraint: stuck.left, head, givens, field: stuck.field });
  return undefined;
}

export function inferContexts(checker: Checker, instances: readonly OpenInstance[]): void {
  for (let changed = true; changed;) {
    const solutions = instances.map((instance) => solve(checker, instance));
    if (solutions.includes(undefined)) return;
    changed = false;
    instances.forEach(({ context }, i) => {
      const solution = solutions[i]!;
      if (solution.every((constraint) => context.some((known) => sameType(known, constraint)))) return;
      context.splice(0, context.length, ...solution);
      changed = true;
    });
  }
}
