// Functional dependencies (Jones, "Type Classes with Functional Dependencies", 2000). Where two
// constraints, or a constraint and an instance, agree on what a dependency starts from, they must
// agree on what it determines. Such an equality is called an improvement.
import { textOf, type Name } from "../../syntax/name.ts";
import type { ClassWanted, EqualityWanted, Origin } from "../constraints/constraint.ts";
import { EQUALITY_DEPENDENCIES } from "../types/builtin.ts";
import type { Dependency, Environment, InstanceInfo } from "../types/environment.ts";
import { ancestorsOf } from "../types/instances.ts";
import { couldUnify, matchType } from "../types/matching.ts";
import { freeVariables, sameType, substitute, type Variable } from "../types/substitute.ts";
import { EQUALITY, newMeta, view, type Type, type TypeCon } from "../types/type.ts";
import { rewrite, type Assumptions } from "./assumptions.ts";

/** The constraint and its superclasses, each once for every dependency that its class declares. */
function dependenciesOf(
  env: Environment,
  constraint: Type,
): { readonly head: TypeCon; readonly dependency: Dependency }[] {
  const seen = view(constraint);
  if (seen.tag !== "con") return [];
  const info = env.type(seen.name);
  const inherits = info?.tag === "class" && info.superclasses.length > 0 && seen.args.length > 1;
  return [seen, ...(inherits ? ancestorsOf(env, [seen]).map(view) : [])].flatMap((head) => {
    const owner = head.tag === "con" ? env.type(head.name) : undefined;
    if (head.tag !== "con" || owner?.tag !== "class") return [];
    return (head.name === EQUALITY ? EQUALITY_DEPENDENCIES : owner.dependencies).map(
      (dependency) => ({
        head,
        dependency,
      }),
    );
  });
}

/** The head of an instance as it must be to serve `head`, if that says anything new. */
function improvedBy(
  instance: InstanceInfo,
  head: TypeCon,
  dependency: Dependency,
  level: number,
  assumptions: Assumptions,
): TypeCon | undefined {
  const matchesAt = (positions: readonly number[], bound: Map<Name, Type>): boolean =>
    positions.every((i) => matchType(instance.head.args[i]!, head.args[i]!, bound));
  const bound = new Map<Name, Type>();
  if (!matchesAt(dependency.from, bound)) return undefined;
  // Without this test each pass would solve the fresh variables below, and the solver would never
  // come to rest.
  if (matchesAt(dependency.to, new Map(bound))) return undefined;
  const open = instance.binders.filter(({ name }) => !bound.has(name));
  if (open.length > 0 && !couldImprove(head, dependency, assumptions)) return undefined;
  for (const { name } of open) bound.set(name, newMeta(level, textOf(name)));
  const improved = substitute(instance.head, bound) as TypeCon;
  return open.length === 0 || couldUnify(improved, head) ? improved : undefined;
}

/** The equalities that follow from each wanted with the givens, earlier wanteds and instances. */
export function improvements(
  env: Environment,
  assumptions: Assumptions,
  wanteds: readonly ClassWanted[],
): EqualityWanted[] {
  const found: EqualityWanted[] = [];
  const earlier: { readonly head: TypeCon; readonly source: ClassWanted | Type }[] =
    assumptions.dictionaries.map(({ constraint }) => ({
      head: rewrite(assumptions, constraint) as TypeCon,
      source: constraint,
    }));
  for (const wanted of wanteds) {
    const { site } = wanted;
    for (const { head, dependency } of dependenciesOf(env, wanted.constraint)) {
      const agree = (other: TypeCon, origin: Origin): void => {
        for (const i of dependency.to)
          found.push({ tag: "equality", left: other.args[i]!, right: head.args[i]!, origin, site });
      };
      const startsAlike = (other: TypeCon): boolean =>
        other.name === head.name &&
        dependency.from.every((i) => sameType(other.args[i]!, head.args[i]!));
      const twin = earlier.find((other) => startsAlike(other.head));
      if (twin)
        agree(twin.head, { tag: "constraintDependency", first: twin.source, second: wanted });
      earlier.push({ head, source: wanted });

      for (const instance of env.instances(head.name)) {
        const improved = improvedBy(instance, head, dependency, site.level, assumptions);
        if (improved) agree(improved, { tag: "instanceDependency", wanted, instance });
      }
    }
  }
  return found;
}

/** Whether the determined arguments have unification variables, and all may be solved here. */
function couldImprove(head: TypeCon, dependency: Dependency, { floor }: Assumptions): boolean {
  const variables = freeVariables(dependency.to.map((i) => head.args[i]!));
  return (
    variables.some((variable) => variable.tag === "meta") &&
    variables.every((v) => v.tag !== "meta" || v.level >= floor)
  );
}

/** Adds to `fixed` every variable that the constraints determine from those in it. */
export function closeOverDependencies(
  env: Environment,
  constraints: readonly Type[],
  fixed: Set<Variable>,
): void {
  const rules = constraints
    .flatMap((constraint) => dependenciesOf(env, constraint))
    .map(({ head, dependency }) => ({
      from: freeVariables(dependency.from.map((i) => head.args[i]!)),
      to: freeVariables(dependency.to.map((i) => head.args[i]!)),
    }));
  for (let size = -1; size !== fixed.size;) {
    size = fixed.size;
    for (const { from, to } of rules)
      if (from.every((variable) => fixed.has(variable)))
        for (const variable of to) fixed.add(variable);
  }
}
