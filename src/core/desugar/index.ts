// The desugarer: from the typed tree to Core. The type checker has already made dictionaries
// explicit, so what is left is to reduce Haskell's many constructs to Core's few, mostly by the
// translations in chapters 3 and 4 of the Haskell Report.
import type { Name } from "../../syntax/name.ts";
import type { ForeignDeclaration, Ref } from "../../syntax/tree.ts";
import type { Environment } from "../../typecheck/types/environment.ts";
import type * as Typed from "../../typecheck/typed/tree.ts";
import type { Options } from "../../syntax/options.ts";
import type { Binding, Module } from "../core.ts";
import { desugarMember } from "./bindings.ts";
import { variable } from "../build.ts";
import { desugarInstance, methodSelectors } from "./classes.ts";
import { fieldSelectors } from "./constructors.ts";
import { newContext } from "./context.ts";

export function desugar(module: Typed.Module, env: Environment, options: Options): Module {
  const cx = newContext(module.name, env, options);
  const bindings = [
    ...module.foreigns.map(desugarForeign),
    ...fieldSelectors(module.constructors),
    ...module.classes.flatMap(methodSelectors),
    ...module.instances.flatMap((instance) => desugarInstance(cx, instance)),
    ...module.groups.flatMap(({ recursive, members }) =>
      members.flatMap((member) => desugarMember(cx, member, recursive)),
    ),
  ];
  return { name: module.name, bindings };
}

function desugarForeign({ id, convention, target }: ForeignDeclaration<Ref>): Binding {
  return {
    name: id.name,
    value: convention === "prim" ? { tag: "primitive", name: target } : variable(target as Name),
  };
}
