// Finding the instance for a constraint.
import { freshName, textOf, type Name } from "../../syntax/name.ts";
import type { Environment, InstanceInfo } from "./environment.ts";
import { sameType, substitute, substitution, type Variable } from "./substitute.ts";
import { boundVar, view, type Alias, type Type, type TypeCon } from "./type.ts";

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

/** `f a` from `T b a` or `f a`. */
export function splitApplication(type: Type): readonly [Type, Type] | undefined {
  const seen = view(type);
  if (seen.tag === "app") return [seen.fn, seen.arg];
  if (seen.tag !== "con" || seen.args.length === 0) return undefined;
  return [{ tag: "con", name: seen.name, args: seen.args.slice(0, -1) }, seen.args.at(-1)!];
}

/** The classes and type constructors in a constraint. */
export function typeNames(type: Type): Name[] {
  const seen = view(type);
  if (seen.tag === "app") return [seen.fn, seen.arg].flatMap(typeNames);
  return seen.tag === "con" ? [seen.name, ...seen.args.flatMap(typeNames)] : [];
}

/** Binds the bound variables of `pattern` so that it equals `target`. */
export function matchType(pattern: Type, target: Type, bound: Map<Name, Type>): boolean {
  const seen = view(pattern);
  switch (seen.tag) {
    case "var": {
      const earlier = bound.get(seen.name);
      if (earlier) return sameType(earlier, target);
      bound.set(seen.name, target);
      return true;
    }
    case "con": {
      const other = view(target);
      if (other.tag !== "con" || other.name !== seen.name || other.args.length !== seen.args.length)
        return false;
      return seen.args.every((arg, i) => matchType(arg, other.args[i]!, bound));
    }
    case "app": {
      const parts = splitApplication(target);
      return (
        parts !== undefined &&
        matchType(seen.fn, parts[0], bound) &&
        matchType(seen.arg, parts[1], bound)
      );
    }
    default:
      return sameType(seen, target);
  }
}

/** Solutions for variables of any sort, kept aside so that no unification variable is touched. */
export type Unifier = Map<Name | Variable, Type>;

const keyOf = (variable: Variable): Name | Variable =>
  variable.tag === "var" ? variable.name : variable;

const isVariable = (type: Type): type is Variable =>
  type.tag === "var" || type.tag === "skolem" || type.tag === "meta";

function resolve(type: Type, unifier: Unifier): Exclude<Type, Alias> {
  const seen = view(type);
  if (seen.tag === "app") return view({ tag: "app", fn: resolve(seen.fn, unifier), arg: seen.arg });
  const solution = isVariable(seen) ? unifier.get(keyOf(seen)) : undefined;
  return solution ? resolve(solution, unifier) : seen;
}

function occurs(variable: Variable, type: Type, unifier: Unifier): boolean {
  const seen = resolve(type, unifier);
  if (isVariable(seen)) return keyOf(seen) === keyOf(variable);
  return splitApplication(seen)?.some((part) => occurs(variable, part, unifier)) ?? false;
}

/**
 * Whether some choice of the variables, rigid ones too, makes the types equal. Extends `unifier`
 * with that choice.
 */
export function couldUnify(left: Type, right: Type, unifier: Unifier = new Map()): boolean {
  const a = resolve(left, unifier);
  const b = resolve(right, unifier);
  if (isVariable(a)) {
    if (isVariable(b) && keyOf(a) === keyOf(b)) return true;
    if (occurs(a, b, unifier)) return false;
    unifier.set(keyOf(a), b);
    return true;
  }
  if (isVariable(b)) return couldUnify(b, a, unifier);
  if (a.tag === "con" && b.tag === "con") {
    return (
      a.name === b.name &&
      a.args.length === b.args.length &&
      a.args.every((arg, i) => couldUnify(arg, b.args[i]!, unifier))
    );
  }
  const [first, second] = [splitApplication(a), splitApplication(b)];
  if (!first || !second) return sameType(a, b);
  return couldUnify(first[0], second[0], unifier) && couldUnify(first[1], second[1], unifier);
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

const covers = (general: InstanceInfo, specific: InstanceInfo): boolean =>
  matchType(general.head, specific.head, new Map());

export const sameHead = (a: InstanceInfo, b: InstanceInfo): boolean =>
  leadingConstructor(a.head) === leadingConstructor(b.head) && covers(a, b) && covers(b, a);

interface InstanceIndex {
  readonly size: number;
  readonly byConstructor: Map<Name | undefined, InstanceInfo[]>;
}

const indexes = new WeakMap<readonly InstanceInfo[], InstanceIndex>();

/**
 * The instances that the constraint's leading type constructor, or its lack of one, does not rule
 * out as matches.
 */
export function instancesNear(
  instances: readonly InstanceInfo[],
  constraint: TypeCon,
): readonly InstanceInfo[] {
  const leading = leadingConstructor(constraint);

  let index = indexes.get(instances);
  if (index?.size !== instances.length) {
    index = { size: instances.length, byConstructor: new Map() };
    for (const instance of instances) {
      const key = leadingConstructor(instance.head);
      const bucket = index.byConstructor.get(key);
      if (bucket) bucket.push(instance);
      else index.byConstructor.set(key, [instance]);
    }
    indexes.set(instances, index);
  }
  const general = index.byConstructor.get(undefined) ?? [];
  return leading === undefined
    ? general
    : [...(index.byConstructor.get(leading) ?? []), ...general];
}

function overrides(specific: InstanceInfo, general: InstanceInfo): boolean {
  const permitted =
    (specific.overlap !== undefined && specific.overlap !== "overlappable") ||
    (general.overlap !== undefined && general.overlap !== "overlapping");
  return permitted && covers(general, specific) && !covers(specific, general);
}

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
