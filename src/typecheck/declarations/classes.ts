// Class declarations: their kinds, their entries in the environment, and the rules that they must
// keep (section 4.3.1 of the Haskell 2010 Report).
import { globalName, moduleOf, textOf, type Name } from "../../syntax/name.ts";
import type { ClassDeclaration, Ref, Signature } from "../../syntax/tree.ts";
import type { ClassInfo, MethodInfo } from "../types/environment.ts";
import { freeVariables } from "../types/substitute.ts";
import { STAR, forall, splitForall, view, type Type } from "../types/type.ts";
import { toBinders, toContext, toType } from "./convert.ts";
import { appliedTo } from "./data.ts";
import { checkContext, checkKind, type Kinds } from "./kinds.ts";
import { definedAt, type Declaring } from "./module.ts";
import { enabled, report, type Checker, type Frame, type Place } from "./problem.ts";
import { reject, validContext, validType } from "./validity.ts";

type Class = ClassDeclaration<Ref>;

export const classFrame = ({ id }: Class): Frame => ({ tag: "declaration", sort: "class", id });

export const methodSignatures = ({ body }: Class): Signature<Ref>[] =>
  body.filter((item) => item.tag === "signature");

export function checkClassKinds(kinds: Kinds, declaration: Class): void {
  const frame = classFrame(declaration);
  checkContext(kinds, declaration.context, [frame]);
  for (const { ids, type } of methodSignatures(declaration)) {
    checkKind(kinds, type, STAR, [{ tag: "signature", id: ids[0]!, type }, frame]);
  }
}

export function declareClass(
  module: Declaring,
  kinds: Kinds,
  declaration: Class,
  kind: Type,
): void {
  const { name } = declaration.id;
  const params = toBinders(kinds, declaration.params);
  const defaults = new Set(
    declaration.body.flatMap((item) => (item.tag === "function" ? [item.id.name] : [])),
  );
  const methods: MethodInfo[] = [];
  for (const signature of methodSignatures(declaration)) {
    const own = toType(kinds, signature.type);
    for (const id of signature.ids) {
      const fallback = defaults.has(id.name)
        ? globalName(moduleOf(id.name), `$dm${id.text}`)
        : undefined;
      methods.push({ name: id.name, type: own, fallback });
      const type = forall(params, [appliedTo(name, params)], own);
      module.types.values.set(id.name, {
        name: id.name,
        type,
        span: definedAt(module, signature.span),
        methodOf: name,
      });
    }
  }
  const positions = (ids: readonly Ref[]): number[] =>
    ids.map((id) => params.findIndex((param) => param.name === id.name));
  const required = methods
    .filter((method) => !method.fallback)
    .map((method) => textOf(method.name));
  module.types.types.set(name, {
    tag: "class",
    name,
    span: definedAt(module, declaration.span),
    kind,
    params,
    superclasses: toContext(kinds, declaration.context),
    methods,
    dependencies: declaration.dependencies.map(({ from, to }) => ({
      from: positions(from),
      to: positions(to),
    })),
    minimal: declaration.minimal ?? {
      tag: "all",
      of: required.filter((text) => !text.startsWith("_")),
    },
  });
}

/**
 * A chain of superclasses that starts with `path` and comes back to one of its classes. `cleared`
 * are the classes already known to lead to none.
 */
function superclassCycle(
  checker: Checker,
  path: readonly Name[],
  cleared: Set<Name>,
): readonly Name[] | undefined {
  const info = checker.env.type(path.at(-1)!);
  if (info?.tag !== "class" || cleared.has(info.name)) return undefined;
  for (const superclass of info.superclasses.map(view)) {
    if (superclass.tag !== "con") continue;
    const longer = [...path, superclass.name];
    const cycle = path.includes(superclass.name)
      ? longer
      : superclassCycle(checker, longer, cleared);
    if (cycle) return cycle;
  }
  cleared.add(info.name);
  return undefined;
}

/** Haskell 98 does not let a method add a constraint on nothing but its class's parameters. */
function constrainsOnlyParams({ params }: ClassInfo, constraint: Type): boolean {
  const isParam = (variable: Type): boolean =>
    variable.tag === "var" && params.some(({ name }) => name === variable.name);
  const variables = freeVariables([constraint]);
  return variables.length > 0 && variables.every(isParam);
}

function validMethod(
  checker: Checker,
  declaration: Class,
  info: ClassInfo,
  signature: Signature<Ref>,
): boolean {
  const { name } = signature.ids[0]!;
  const own = info.methods.find((method) => method.name === name)!.type;
  const frame: Frame = { tag: "method", name, type: checker.env.value(name)!.type };
  const place: Place = { span: signature.span, frames: [frame, classFrame(declaration)] };
  if (!validType(checker, place, own, "top")) return false;
  if (enabled(checker, "ConstrainedClassMethods")) return true;
  const constraint = splitForall(own).context.find((each) => constrainsOnlyParams(info, each));
  return (
    !constraint || reject(checker, place, { tag: "constrainedMethod", method: name, constraint })
  );
}

export function checkClass(checker: Checker, declaration: Class): void {
  const { id, span } = declaration;
  const info = checker.env.type(id.name) as ClassInfo;
  const place: Place = { span, frames: [classFrame(declaration)] };
  const count = info.params.length;

  if (count !== 1 && !enabled(checker, "MultiParamTypeClasses"))
    return report(checker, place, { tag: "classArity", name: id.name, count });
  if (info.dependencies.length > 0 && !enabled(checker, "FunctionalDependencies")) {
    return report(checker, place, { tag: "dependenciesOff", name: id.name });
  }
  const context = info.superclasses;
  const frames: Frame[] = [{ tag: "superclasses", id, context }, ...place.frames];
  if (!validContext(checker, { span, frames }, context)) return;
  const path = superclassCycle(checker, [id.name], new Set());
  if (path) report(checker, place, { tag: "superclassCycle", path });
  for (const signature of methodSignatures(declaration))
    if (!validMethod(checker, declaration, info, signature)) return;
}
