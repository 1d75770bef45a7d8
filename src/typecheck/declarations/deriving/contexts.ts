// Infers the contexts of derived instances. They may need each other, so all start empty and grow
// until none changes.
import type { Span } from "../../../syntax/span.ts";
import type { InstanceInfo } from "../../types/environment.ts";
import { ancestorsOf, lookupInstance, typeNames } from "../../types/instances.ts";
import { TYPEABLE } from "../../types/known.ts";
import { freeVariables, sameType, substitute, substitution } from "../../types/substitute.ts";
import { EQUALITY, con, isFunction, splitApplication, view, type Type } from "../../types/type.ts";
import { hasOnlyDistinctVariables } from "../heads.ts";
import { report, type Checker, type FieldOrigin } from "../problem.ts";

/** A constraint that a derived instance's code needs, with the field that it is for. */
export interface Need {
  readonly constraint: Type;
  readonly field?: FieldOrigin;
}

/** An instance whose context is still being inferred. */
export interface OpenInstance {
  readonly info: InstanceInfo;
  /** The very list that is `info.context`. */
  readonly context: Type[];
  readonly span: Span;
  readonly needs: readonly Need[];
}

/** Undecidable instances may reduce a constraint for ever. */
const MAX_REDUCTION_DEPTH = 200;

/** Hears of each instance that is used, so that its user is solved again if its context grows. */
type OnUse = (instance: InstanceInfo) => void;

/** What is left of a constraint when instances have done all that they can. */
function reduce(
  checker: Checker,
  constraint: Type,
  onUse: OnUse,
  within: readonly Type[] = [],
): Type[] {
  const seen = view(constraint);
  if (seen.tag !== "con" || within.length > MAX_REDUCTION_DEPTH) return [constraint];
  if (within.some((outer) => sameType(outer, seen))) return [];
  if (seen.name === EQUALITY && sameType(seen.args[0]!, seen.args[1]!)) return [];
  if (seen.name === TYPEABLE)
    return freeVariables(seen.args).map((variable) => con(TYPEABLE, variable));
  const lookup = lookupInstance(checker.env, seen);
  if (lookup.tag !== "found") return [constraint];
  onUse(lookup.info);
  const types = substitution(lookup.info.binders, lookup.types);
  return lookup.info.context.flatMap((premise) =>
    reduce(checker, substitute(premise, types), onUse, [...within, seen]),
  );
}

function minimal(checker: Checker, constraints: readonly Type[]): Type[] {
  const distinct = constraints.filter(
    (constraint, i) => constraints.findIndex((other) => sameType(other, constraint)) === i,
  );
  const implied = ancestorsOf(checker.env, distinct);
  return distinct.filter((each) => !implied.some((other) => sameType(other, each)));
}

/**
 * Of several unsolved constraints of a class, GHC reports one on a function, or else one on any
 * applied type.
 */
function prominence(constraint: Type): number {
  const argument = splitApplication(constraint)?.[1];
  if (!argument) return 0;
  if (isFunction(argument)) return 2;
  return splitApplication(argument) ? 1 : 0;
}

/**
 * The context that the instance needs, given those of the others so far. Nothing, after an error.
 */
function solve(checker: Checker, instance: OpenInstance, onUse: OnUse): Type[] | undefined {
  const residue = instance.needs.flatMap(({ constraint, field }) =>
    reduce(checker, constraint, onUse).map((left) => ({ left, field })),
  );

  const givens = minimal(checker, residue.map(({ left }) => left).filter(hasOnlyDistinctVariables));
  const unsolved = residue.filter(({ left }) => !hasOnlyDistinctVariables(left));
  const [stuck] = unsolved
    .filter(({ left }) => typeNames(left)[0] === typeNames(unsolved[0]!.left)[0])
    .sort((a, b) => prominence(b.left) - prominence(a.left));
  if (!stuck) return givens;
  const { head } = instance.info;
  const place = { span: instance.span, frames: [{ tag: "deriving" as const, head }] };
  report(checker, place, {
    tag: "derivedConstraint",
    constraint: stuck.left,
    head,
    givens,
    field: stuck.field,
  });
  return undefined;
}

/** Takes a solution as the instance's context, and says whether that has grown. */
function adopt({ context }: OpenInstance, solution: readonly Type[]): boolean {
  if (solution.every((constraint) => context.some((known) => sameType(known, constraint))))
    return false;
  context.splice(0, context.length, ...solution);
  return true;
}

export function inferContexts(checker: Checker, instances: readonly OpenInstance[]): void {
  const users = new Map(instances.map(({ info }) => [info, new Set<OpenInstance>()]));
  const solveOne = (instance: OpenInstance): Type[] | undefined =>
    solve(checker, instance, (used) => users.get(used)?.add(instance));
  // As in GHC, the first round sees every context empty, and reports all that fail in it.
  const first = instances.map(solveOne);
  if (first.includes(undefined)) return;
  const grown = new Set(instances.filter((instance, i) => adopt(instance, first[i]!)));
  for (const instance of grown) {
    grown.delete(instance);
    for (const user of users.get(instance.info)!) {
      const solution = solveOne(user);
      if (!solution) return;
      if (adopt(user, solution)) grown.add(user);
    }
  }
}
