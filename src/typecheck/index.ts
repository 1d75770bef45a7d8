// The type checker's entry. A module is checked in GHC's order: the declarations of types, then
// values, then the bodies of classes and instances. The constraints that all these leave are solved
// at the end.
import { globalName, type Name } from "../syntax/name.ts";
import { hasErrors } from "../syntax/span.ts";
import type * as Syntax from "../syntax/tree.ts";
import type { Checked } from "./checked.ts";
import { at, declare, topSite, type Site } from "./constraints/site.ts";
import { checkDeclarations, type PendingInstance } from "./declarations/index.ts";
import { checkBindings, readDeclarations } from "./infer/binding.ts";
import { checkDefaultMethods, checkInstance, checkMethodTypes } from "./infer/methods.ts";
import { warnOfTopSignatures } from "./infer/missing-signatures.ts";
import { attempt } from "./infer/recovery.ts";
import { readType } from "./infer/signature.ts";
import { checkBuilder } from "./infer/synonym-builder.ts";
import { noteComplete } from "./infer/synonym.ts";
import { checkMain, finish, readDefaults } from "./infer/top-level.ts";
import type * as Typed from "./typed/tree.ts";
import type { CheckContext } from "./types/context.ts";
import type { Type } from "./types/type.ts";

export type { Checked } from "./checked.ts";
export type { CheckContext } from "./types/context.ts";
export type { TypeProblem } from "./constraints/problem.ts";
export { checkStatement, inferExpression } from "./prompt.ts";

/** Asks for the module to be checked as a program. */
export interface MainRequest {
  /** Undefined says that `main` is required and missing. */
  readonly name: Name | undefined;
}

/** Default methods and the builders of pattern synonyms, which may use any other binding. */
function checkLateBindings(
  site: Site,
  declaration: Syntax.Declaration<Syntax.Ref>,
): Typed.Binding[] {
  if (declaration.tag === "class") return checkDefaultMethods(site, declaration);
  if (declaration.tag !== "patternSynonym") return [];
  const builder = attempt(site, (site) => checkBuilder(site, declaration));
  return builder ? [builder] : [];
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
  const late = declarations.flatMap((declaration) => checkLateBindings(site, declaration));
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
    if (!expr) return checked;
    const entry: Typed.Binding = { tag: "value", name: action, expr };
    return { ...checked, groups: [...checked.groups, { recursive: false, members: [entry] }] };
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
