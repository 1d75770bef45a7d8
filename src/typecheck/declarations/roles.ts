// Roles, which say how a data type uses each parameter: not at all (phantom), for its values
// (representational), or for its very name (nominal). See "Safe Zero-cost Coercions for Haskell"
// (Breitner, Eisenberg, Peyton Jones and Weirich, 2014).
import { globalName, type Name } from "../../syntax/name.ts";
import type { ConstructorInfo, DataInfo, Environment } from "../types/environment.ts";
import { boundVar, view, type Type } from "../types/type.ts";

/** From the weakest to the strongest. */
const ROLES = ["phantom", "representational", "nominal"] as const;
export type Role = (typeof ROLES)[number];

/** The order of their keys is part of these containers. */
const ORDERED = new Set([
  globalName("Data.Map.Internal", "Map"),
  globalName("Data.Set.Internal", "Set"),
]);

/**
 * Starts each role at the weakest, and strengthens it by its uses until none changes. `assumed`
 * holds the roles so far of the types being looked at, which a recursive type comes back to.
 */
export function rolesOf(
  env: Environment,
  data: DataInfo,
  assumed = new Map<Name, Role[]>(),
): readonly Role[] {
  if (data.primitive) return data.params.map(() => "representational");
  const known = assumed.get(data.name);
  if (known) return known;
  const roles = data.params.map((_, i): Role =>
    i === 0 && ORDERED.has(data.name) ? "nominal" : "phantom",
  );
  assumed.set(data.name, roles);

  const visitConstructor = ({ universals, fields, context, equalities }: ConstructorInfo): void => {
    const visit = (type: Type, role: Role): void => {
      const seen = view(type);
      if (seen.tag === "var") {
        const i = universals.findIndex((universal) => universal.name === seen.name);
        if (i >= 0 && ROLES.indexOf(role) > ROLES.indexOf(roles[i]!)) roles[i] = role;
      } else if (seen.tag === "app") {
        visit(seen.fn, role);
        visit(seen.arg, "nominal");
      } else if (seen.tag === "forall") {
        for (const part of [...seen.context, seen.body]) visit(part, role);
      } else if (seen.tag === "con") {
        const info = env.type(seen.name);
        const inner = role !== "nominal" && info?.tag === "data" ? rolesOf(env, info, assumed) : [];
        for (const [i, arg] of seen.args.entries())
          if (inner[i] !== "phantom") visit(arg, inner[i] ?? "nominal");
      }
    };
    for (const type of [...fields.map((field) => field.type), ...context])
      visit(type, "representational");
    for (const { variable, type } of equalities)
      for (const side of [boundVar(variable), type]) visit(side, "nominal");
  };
  for (let before = ""; before !== roles.join();) {
    before = roles.join();
    for (const name of data.constructors) visitConstructor(env.conLike(name) as ConstructorInfo);
  }
  return roles;
}
