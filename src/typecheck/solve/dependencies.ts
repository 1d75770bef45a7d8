// Functional dependencies: the equalities that unsolved constraints imply.
import { textOf, type Name } from "../../syntax/name.ts";
import type { ClassWanted, EqualityWanted, Origin } from "../constraints/constraint.ts";
import type { ClassInfo, Environment } from "../types/environment.ts";
import { ancestorsOf, couldUnify, matchType } from "../types/instances.ts";
import { freeVariables, sameType, substitute, type Variable } from "../types/substitute.ts";
import { EQUALITY, newMeta, view, type Type, type TypeCon } from "../types/type.ts";
import { rewrite, type Assumptions } from "./assumptions.ts";

type Dependency = ClassInfo["dependencies"][number];

const BOTH_WAYS: readonly Dependency[] = [
  { from: [0], to: [1] },
  { from: [1], to: [0] },
];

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
    return (head.name === EQUALITY ? BOTH_WAYS : owner.dependencies).map((dependency) => ({
      head,
      dependency,
    }));
  });
}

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
    for (const { head, dependency } of dependenciesOf(env, wanted.constraint)) {
      const agree = (other: TypeCon, origin: Origin): void => {
        for (const i of dependency.to)
          found.push({
            tag: "equality",
            left: other.args[i]!,
            right: head.args[i]!,
            origin,
            site: wanted.site,
          });
      };
      const twin = earlier.find(
        (other) =>
          other.head.name === head.name &&
          dependency.from.every((i) => sameType(other.head.args[i]!, head.args[i]!)),
      );
      if (twin)
        agree(twin.head, { tag: "constraintDependency", first: twin.source, second: wanted });
      earlier.push({ head, source: wanted });

      for (const instance of env.instances(head.name)) {
        const bound = new Map<Name, Type>();
        if (!dependency.from.every((i) => matchType(instance.head.args[i]!, head.args[i]!, bound)))
          continue;
        // Without this test each pass would solve the fresh variables below, and the solver would
        // never come to rest.
        const probe = new Map(bound);
        if (dependency.to.every((i) => matchType(instance.head.args[i]!, head.args[i]!, probe)))
          continue;
        const open = instance.binders.filter(({ name }) => !bound.has(name));
        if (open.length > 0 && !couldImprove(head, dependency, assumptions)) continue;
        for (const { name } of open) bound.set(name, newMeta(wanted.site.level, textOf(name)));
        const improved = substitute(instance.head, bound) as TypeCon;
        if (open.length === 0 || couldUnify(improved, head))
          agree(improved, { tag: "instanceDependency", wanted, instance });
      }
    }
  }
  return found;
}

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
    .map(({ head, dependency }) =>
      [dependency.from, dependency.to].map((side) => freeVariables(side.map((i) => head.args[i]!))),
    );
  for (let size = -1; size !== fixed.size;) {
    size = fixed.size;
    for (const [from, to] of rules)
      if (from!.every((variable) => fixed.has(variable)))
        for (const variable of to!) fixed.add(variable);
  }
}
