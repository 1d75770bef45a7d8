// Checks everything in a module but its expressions: types, classes, instance heads and deriving.
import { hasErrors, type Finding } from "../../syntax/span.ts";
import type { Module, Ref } from "../../syntax/tree.ts";
import { emptyTypes, environmentOf } from "../types/builtin.ts";
import type { CheckContext } from "../types/context.ts";
import type { Environment, ModuleTypes } from "../types/environment.ts";
import { deriveInstances } from "./deriving/index.ts";
import { declareTypes } from "./groups.ts";
import { checkAgainstOthers, checkInstanceBody, declareInstance } from "./instances.ts";
import type { Declaring, PendingInstance } from "./module.ts";
import type { DeclarationProblem } from "./problem.ts";

export type { PendingInstance } from "./module.ts";
export type { DeclarationProblem } from "./problem.ts";
export { checkInferredType, convertType, kindOf, type TypeSite } from "./signatures.ts";

export interface Declared {
  readonly types: ModuleTypes;
  /** Sees `types`, and whatever is added to it later. */
  readonly env: Environment;
  readonly instances: PendingInstance[];
  /** After an error, the rest is incomplete. */
  readonly findings: Finding<DeclarationProblem>[];
}

function declareAll(module: Declaring, { declarations }: Module<Ref>): PendingInstance[] {
  const typeDeclarations = declarations.filter(
    (each) => each.tag === "data" || each.tag === "type" || each.tag === "class",
  );
  if (!declareTypes(module, typeDeclarations)) return [];
  // Solving a constraint of a class that is its own superclass would never end.
  if (module.findings.some(({ problem }) => problem.fault.tag === "superclassCycle")) return [];
  const written = declarations.flatMap((each) =>
    each.tag === "instance" && !each.derived ? declareInstance(module, each) : [],
  );
  const derived = hasErrors(module.findings) ? [] : deriveInstances(module, declarations);
  const instances = [...written, ...derived];
  checkAgainstOthers(module, instances);
  if (!hasErrors(module.findings))
    for (const instance of written) checkInstanceBody(module, instance);
  return instances;
}

export function checkDeclarations(source: Module<Ref>, context: CheckContext): Declared {
  const types = emptyTypes();
  const env = environmentOf(types, context.imported);
  const module: Declaring = {
    name: source.name,
    types,
    env,
    imported: context.imported,
    options: context.options,
    fixity: (name) => context.fixity(name),
    inScope: (name, namespace) => context.inScope(name, namespace),
    use: (name) => context.use?.(name),
    dictionaries: new Set(),
    findings: [],
  };
  return { types, env, instances: declareAll(module, source), findings: module.findings };
}
