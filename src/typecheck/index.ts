// Type checking a module: declarations of types, then values, then the bodies of classes and
// instances, then solving.
import { globalName, type Name } from "../syntax/name.ts";
import { hasErrors, type Finding } from "../syntax/span.ts";
import type * as Syntax from "../syntax/tree.ts";
import type { CheckContext } from "./types/context.ts";
import { checkDeclarations, type PendingInstance } from "./declarations/index.ts";
import type { Environment, ModuleTypes } from "./types/environment.ts";
import { checkBindings, readDeclarations } from "./infer/binding.ts";
import { checkDefaultMethods, checkInstance, checkMethodTypes } from "./infer/methods.ts";
import { warnOfTopSignatures } from "./infer/missing-signatures.ts";
import { attempt } from "./infer/recovery.ts";
import { readType } from "./infer/signature.ts";
import { checkBuilder, noteComplete } from "./infer/synonym.ts";
import { checkMain, finish, readDefaults } from "./infer/top-level.ts";
import type { TypeProblem } from "./constraints/problem.ts";
import { at, declare, topSite, type Site } from "./constraints/site.ts";
import type { Type } from "./types/type.ts";
import type * as Typed from "./typed/tree.ts";

export type { CheckContext } from "./types/context.ts";
export type { TypeProblem } from "./constraints/problem.ts";
export { checkStatement, inferExpression } from "./prompt.ts";

export interface Checked {
  readonly types: ModuleTypes;
  readonly env: Environment;
  /** Absent if there is an error. */
  readonly typed?: Typed.Module;
  /**
   * A top-level `IO` action: `main` with the dictionaries that it needs, or what a prompt line
   * does.
   */
  readonly action?: Name;
  /** What its `default` declaration says, if it has one. */
  readonly defaults?: readonly Type[];
  readonly findings: Finding<TypeProblem>[];
  /**
   * Missing signatures, which GHC looks for after unused names. That orders two warnings on one
   * name.
   */
  readonly lateFindings?: Finding<TypeProblem>[];
}

export interface MainRequest {
  /** Undefined says that `main` is required and missing. */
  readonly name: Name | undefined;
}

function checkValues(
  site: Site,
  module: Syntax.Module<Syntax.Ref>,
  pending: readonly PendingInstance[],
): Typed.Module {
  const { declarations } = module;
  const { types } = site.checker;
  const foreigns = declarations.filter((declaration) => declaration.tag === "foreign");
  for (const { id, type, span } of foreigns)
    declare(site, id, readType(at(site, span), type, { tag: "foreign", ids: [id] }), "top");

  const { groups } = checkBindings(site, declarations, readDeclarations(site, declarations, true));
  for (const set of module.complete ?? []) noteComplete(types, set);
  const late = declarations.flatMap((declaration) => {
    if (declaration.tag === "class") return checkDefaultMethods(site, declaration);
    return (
      (declaration.tag === "patternSynonym" &&
        attempt(site, (site) => checkBuilder(site, declaration))) ||
      []
    );
  });
  return {
    name: module.name,
    groups: [...groups, ...late.map((binding) => ({ recursive: true, members: [binding] }))],
    instances: pending.map((instance) => checkInstance(site, instance)),
    constructors: [...types.constructors.values()].filter((con) => con.tag === "constructor"),
    classes: [...types.types.values()].filter((info) => info.tag === "class"),
    foreigns,
  };
}

export function checkModule(
  module: Syntax.Module<Syntax.Ref>,
  context: CheckContext,
  main?: MainRequest,
): Checked {
  const { types, env, instances, findings: early } = checkDeclarations(module, context);
  const site = topSite(module.name, module.span, context, types, env);
  const { findings } = site.checker;
  for (const finding of early) findings.push(finding);
  if (hasErrors(findings)) return { types, env, findings };
  for (const declaration of module.declarations)
    if (declaration.tag === "class") checkMethodTypes(site, declaration);
  if (hasErrors(findings)) return { types, env, findings };

  let defaults: readonly Type[] = [];
  const action = globalName(module.name, "$main");
  const typed = attempt(site, (site): Typed.Module => {
    defaults = readDefaults(site, module.declarations);
    const checked = checkValues(site, module, instances);
    const expr = main && checkMain(site, main.name);
    return expr
      ? {
          ...checked,
          groups: [
            ...checked.groups,
            { recursive: false, members: [{ tag: "value", name: action, expr }] },
          ],
        }
      : checked;
  });
  if (!finish(site, defaults)) return { types, env, findings };
  const earlier = findings.length;
  warnOfTopSignatures(site, module.declarations);
  const lateFindings = findings.splice(earlier);
  const declaresDefaults = module.declarations.some((declaration) => declaration.tag === "default");
  return {
    types,
    env,
    typed,
    action: main && action,
    defaults: declaresDefaults ? defaults : undefined,
    findings,
    lateFindings,
  };
}
