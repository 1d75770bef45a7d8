// Finding the instance for a constraint, and the superclasses that a constraint implies.
import { groupBy } from "../../support/collections.ts";
import { freshName, textOf, type Name } from "../../syntax/name.ts";
import type { Environment, InstanceInfo } from "./environment.ts";
import { couldUnify, matchType } from "./matching.ts";
import { substitute, substitution } from "./substitute.ts";
import { boundVar, view, type Type, type TypeCon } from "./type.ts";

export type InstanceLookup =
  /** `types` stand for the instance's binders. */
  | { readonly tag: "found"; readonly info: InstanceInfo; readonly types: Type[] }
  /**
   * If there is just one match, the choice depends on how variables are instantiated, and
   * `unifiers` are its rivals.
   */
  | { readonly tag: "overlap"; readonly matches: InstanceInfo[]; readonly unifiers: InstanceInfo[] }
  /** `unifiers` would match if more were known of the constraint's variables. */
  | { readonly tag: "none"; readonly unifiers: InstanceInfo[] };

/** The classes and type constructors in a constraint. */
export function typeNames(type: Type): Name[] {
  const seen = view(type);
  if (seen.tag === "app") return [seen.fn, seen.arg].flatMap(typeNames);
  return seen.tag === "con" ? [seen.name, ...seen.args.flatMap(typeNames)] : [];
}

/** The head with variables of its own, so that it shares none with what it is compared to. */
export function freshHead(instance: InstanceInfo): TypeCon {
  const fresh = instance.binders.map((binder) => boundVar(freshName(textOf(binder.name))));
  return substitute(instance.head, substitution(instance.binders, fresh)) as TypeCon;
}

/** The type constructor at the head of the class's first argument. */
function leadingConstructor(constraint: TypeCon): Name | undefined {
  const first = constraint.args[0] && view(constraint.args[0]);
  return first?.tag === "con" ? first.name : undefined;
}

/** Whether `general` serves every constraint that `specific` serves. */
const covers = (general: InstanceInfo, specific: InstanceInfo): boolean =>
  matchType(general.head, specific.head, new Map());

/** Whether the heads differ only in the names of their variables. */
export const sameHead = (a: InstanceInfo, b: InstanceInfo): boolean =>
  leadingConstructor(a.head) === leadingConstructor(b.head) && covers(a, b) && covers(b, a);

interface InstanceIndex {
  /** The length of the list when it was indexed. */
  readonly size: number;
  /** Under `undefined` are the instances whose first argument has a variable at its head. */
  readonly byConstructor: Map<Name | undefined, InstanceInfo[]>;
}

/** Only a memo of `indexOf`. A list of instances can grow, but never changes in any other way. */
const indexes = new WeakMap<readonly InstanceInfo[], InstanceIndex>();

function indexOf(instances: readonly InstanceInfo[]): InstanceIndex {
  const known = indexes.get(instances);
  if (known?.size === instances.length) return known;
  const byConstructor = groupBy(instances, (instance) => leadingConstructor(instance.head));
  const index = { size: instances.length, byConstructor };
  indexes.set(instances, index);
  return index;
}

/**
 * The instances that might match, judged only by the type constructor at the head of the first
 * argument.
 */
export function instancesNear(
  instances: readonly InstanceInfo[],
  constraint: TypeCon,
): readonly InstanceInfo[] {
  const leading = leadingConstructor(constraint);
  const index = indexOf(instances);
  const general = index.byConstructor.get(undefined) ?? [];
  return leading === undefined
    ? general
    : [...(index.byConstructor.get(leading) ?? []), ...general];
}

/** Whether `specific` is the more specific, and a pragma on either one lets it win. */
function overrides(specific: InstanceInfo, general: InstanceInfo): boolean {
  const permitted =
    (specific.overlap !== undefined && specific.overlap !== "overlappable") ||
    (general.overlap !== undefined && general.overlap !== "overlapping");
  return permitted && covers(general, specific) && !covers(specific, general);
}

/**
 * Chooses an instance by the rules under "Overlapping instances" in GHC's User's Guide: of those
 * that match, one must override the rest, and no other may come to match once more is known of the
 * constraint's variables. Incoherent instances are exempt from both.
 */
export function lookupInstance(env: Environment, constraint: TypeCon): InstanceLookup {
  const all = env.instances(constraint.name);
  const near = instancesNear(all, constraint);
  const matching = near.filter((instance) => matchType(instance.head, constraint, new Map()));
  const unifiers = (): InstanceInfo[] =>
    (leadingConstructor(constraint) ? near : all).filter(
      (other) =>
        !matching.includes(other) &&
        other.overlap !== "incoherent" &&
        couldUnify(freshHead(other), constraint),
    );
  // For a variable the unifiers are all the instances of the class, and only an error message wants
  // them.
  if (matching.length === 0)
    return {
      tag: "none",
      get unifiers() {
        return unifiers();
      },
    };

  const best = matching.filter((instance) => !matching.some((other) => overrides(other, instance)));
  const coherent = best.filter((instance) => instance.overlap !== "incoherent");
  if (coherent.length > 1) return { tag: "overlap", matches: best, unifiers: unifiers() };
  const info = coherent[0] ?? best[0]!;
  const rivals = info.overlap === "incoherent" ? [] : unifiers();
  if (rivals.length > 0) return { tag: "overlap", matches: [info], unifiers: rivals };

  const bound = new Map<Name, Type>();
  matchType(info.head, constraint, bound);
  // A binder that only the context mentions stays a bound variable, for the solver to instantiate.
  return {
    tag: "found",
    info,
    types: info.binders.map((binder) => bound.get(binder.name) ?? boundVar(binder.name)),
  };
}

/** The direct superclasses of a class constraint, in order. */
export function superclassesOf(env: Environment, constraint: Type): Type[] {
  const seen = view(constraint);
  const info = seen.tag === "con" ? env.type(seen.name) : undefined;
  if (seen.tag !== "con" || info?.tag !== "class") return [];
  const types = substitution(info.params, seen.args);
  return info.superclasses.map((superclass) => substitute(superclass, types));
}

/** All that the constraints imply through superclasses, without the constraints themselves. */
export function ancestorsOf(env: Environment, constraints: readonly Type[]): Type[] {
  const parents = constraints.flatMap((constraint) => superclassesOf(env, constraint));
  return parents.length === 0 ? [] : [...parents, ...ancestorsOf(env, parents)];
}
