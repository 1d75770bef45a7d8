// Data types and newtypes: their constructors and fields.
import { freshName, isOperator, textOf, type Name } from "../../syntax/name.ts";
import type { ConstructorDeclaration, DataDeclaration, Ref } from "../../syntax/tree.ts";
import type { ConstructorInfo, DataInfo } from "../types/environment.ts";
import { matchType } from "../types/instances.ts";
import { freeVariables, sameType, substitute, substitution } from "../types/substitute.ts";
import {
  STAR,
  boundVar,
  con,
  forall,
  functionOf,
  functionType,
  splitFunction,
  tupleType,
  view,
} from "../types/type.ts";
import type { Binder, Type } from "../types/type.ts";
import { toBinders, toContext, toType } from "./convert.ts";
import { bindVariables, checkContext, checkKind, type Kinds } from "./kinds.ts";
import { definedAt, type Declaring } from "./module.ts";
import {
  enabled,
  report,
  type Checker,
  type Frame,
  type NewtypeFault,
  type Place,
} from "./problem.ts";
import { reject, validType } from "./validity.ts";

type Data = DataDeclaration<Ref>;

export const dataFrame = ({ newtype, id }: Data): Frame => ({
  tag: "declaration",
  sort: newtype ? "newtype" : "data",
  id,
});

/** GHC words the same frame differently in some of its checks. */
export const dataTypeFrame = ({ newtype, id }: Data): Frame => ({
  tag: "declaration",
  sort: newtype ? "newtype" : "data type",
  id,
});

export function checkDataKinds(kinds: Kinds, data: Data): void {
  checkContext(kinds, data.context, [dataFrame(data)]);
  for (const constructor of data.constructors) {
    const frames: Frame[] = [{ tag: "constructor", id: constructor.id }, dataFrame(data)];
    bindVariables(kinds, constructor.binders, frames);
    checkContext(kinds, constructor.context, frames);
    for (const type of [
      ...constructor.fields.map((field) => field.type),
      ...(constructor.result ? [constructor.result] : []),
    ]) {
      checkKind(kinds, type, STAR, [{ tag: "type", type }, ...frames], true);
    }
  }
}

/** The written parameters, and one more for each argument that a kind signature adds. */
function allParams(kinds: Kinds, data: Data): Binder[] {
  const params = toBinders(kinds, data.params);
  let arrow = data.kind && splitFunction(toType(kinds, data.kind));
  for (; arrow; arrow = splitFunction(arrow[1])) {
    const name = freshName(String.fromCharCode(97 + (params.length % 26)));
    params.push(sameType(arrow[0], STAR) ? { name } : { name, kind: arrow[0] });
  }
  return params;
}

export const appliedTo = (name: Name, params: readonly Binder[]): Type =>
  con(name, ...params.map(({ name }) => boundVar(name)));

type Quantifiers = Pick<ConstructorInfo, "universals" | "existentials" | "equalities">;

/**
 * Restates a GADT constructor's result as `T universals`, with an equality for each argument that
 * is no new variable.
 */
function generaliseResult(owner: DataInfo, binders: readonly Binder[], result: Type): Quantifiers {
  const seen = view(result);
  const universals: Binder[] = [];
  const equalities: { variable: Name; type: Type }[] = [];
  owner.params.forEach((param, i) => {
    const type = (seen.tag === "con" && seen.args[i]) || boundVar(param.name);
    const arg = view(type);
    const own = arg.tag === "var" ? binders.find((binder) => binder.name === arg.name) : undefined;
    if (own && !universals.includes(own)) return void universals.push(own);
    const name = freshName(textOf(param.name));
    universals.push({ ...param, name });
    equalities.push({ variable: name, type });
  });
  return {
    universals,
    existentials: binders.filter((binder) => !universals.includes(binder)),
    equalities,
  };
}

/** In GADT syntax, an operator of two fields counts as infix if it has been given a fixity. */
function formOf(
  module: Declaring,
  constructor: ConstructorDeclaration<Ref>,
): ConstructorInfo["form"] {
  const { result, form, fields, id } = constructor;
  if (!result || form !== "prefix" || fields.length !== 2 || !isOperator(id.text)) return form;
  const { associativity, precedence } = module.fixity(id.name);
  return associativity === "left" && precedence === 9 ? form : "infix";
}

function declareConstructor(
  module: Declaring,
  kinds: Kinds,
  owner: DataInfo,
  written: ConstructorDeclaration<Ref>,
  index: number,
): void {
  const binders = toBinders(kinds, written.binders);
  const context = toContext(kinds, written.context);
  const fields = written.fields.map(({ type, strict, label }) => ({
    type: toType(kinds, type),
    strict,
    label: label?.name,
  }));
  const result = written.result
    ? toType(kinds, written.result)
    : appliedTo(owner.name, owner.params);
  const all = written.result ? binders : [...owner.params, ...binders];
  module.types.constructors.set(written.id.name, {
    tag: "constructor",
    name: written.id.name,
    span: definedAt(module, written.span),
    typeName: owner.name,
    index,
    siblings: owner.constructors.length,
    newtype: owner.newtype,
    form: formOf(module, written),
    type: forall(
      all,
      context,
      functionOf(
        fields.map((field) => field.type),
        result,
      ),
    ),
    ...(written.result
      ? generaliseResult(owner, binders, result)
      : { universals: owner.params, existentials: binders, equalities: [] }),
    context,
    fields,
  });
  written.fields.forEach(({ label }, i) => {
    if (!label || module.types.values.has(label.name)) return;
    const type = selectorType(all, result, fields[i]!.type);
    module.types.values.set(label.name, {
      name: label.name,
      type,
      span: definedAt(module, label.span),
      fieldOf: owner.name,
    });
  });
}

/**
 * A field whose type mentions an existential variable has no selector. As in GHC, its type is then
 * `()`.
 */
function selectorType(binders: readonly Binder[], record: Type, field: Type): Type {
  const visible = new Set(
    freeVariables([record]).map((variable) => variable.tag === "var" && variable.name),
  );
  if (
    freeVariables([field]).some((variable) => variable.tag === "var" && !visible.has(variable.name))
  )
    return tupleType([]);
  return forall(
    binders.filter((binder) => visible.has(binder.name)),
    [],
    functionType(record, field),
  );
}

export function declareData(module: Declaring, kinds: Kinds, data: Data, kind: Type): void {
  const info: DataInfo = {
    tag: "data",
    name: data.id.name,
    span: definedAt(module, data.span),
    kind,
    params: allParams(kinds, data),
    newtype: data.newtype,
    constructors: data.constructors.map((constructor) => constructor.id.name),
    primitive:
      module.options.origin === "library" &&
      data.constructors.length === 0 &&
      data.deriving.length === 0,
  };
  module.types.types.set(info.name, info);
  data.constructors.forEach((constructor, index) =>
    declareConstructor(module, kinds, info, constructor, index),
  );
}

/** What is wrong with the declaration's very form. GHC checks nothing after it. */
export function validDataForm(checker: Checker, data: Data): boolean {
  const place = { span: data.span, frames: [dataFrame(data)] };
  const { name } = data.id;
  if (
    data.constructors.some((constructor) => constructor.result) &&
    !enabled(checker, "GADTSyntax")
  ) {
    return reject(checker, place, { tag: "gadtSyntax", name });
  }
  const count = data.constructors.length;
  return (
    !data.newtype ||
    count === 1 ||
    reject(checker, place, { tag: "newtypeConstructors", name, count })
  );
}

/** The type that a constructor returns, over its own variables. */
export function resultOf(constructor: ConstructorInfo): Type {
  let type = constructor.type.tag === "forall" ? constructor.type.body : constructor.type;
  for (let i = 0; i < constructor.fields.length; i++) type = splitFunction(type)![1];
  return type;
}

function newtypeFault({
  fields,
  equalities,
  context,
  existentials,
  type,
}: ConstructorInfo): NewtypeFault | undefined {
  if (fields.length !== 1) return { tag: "fields", count: fields.length };
  if (equalities.length > 0) return { tag: "result", type };
  if (context.length > 0) return { tag: "context", type };
  if (existentials.length > 0) return { tag: "existential", type };
  return fields[0]!.strict ? { tag: "strict" } : undefined;
}

export const isPlain = ({ existentials, equalities, context }: ConstructorInfo): boolean =>
  existentials.length + equalities.length + context.length === 0;

function validConstructor(
  checker: Checker,
  place: Place,
  owner: DataInfo,
  constructor: ConstructorInfo,
): boolean {
  const { name, type } = constructor;
  const result = resultOf(constructor);
  const parent = appliedTo(owner.name, owner.params);
  if (!matchType(parent, result, new Map()))
    return reject(checker, place, { tag: "constructorResult", name, result, parent });
  if (!validType(checker, place, type, "top")) return false;
  const why = owner.newtype ? newtypeFault(constructor) : undefined;
  if (why) return reject(checker, place, { tag: "newtypeConstructor", name, why });
  const permitted =
    isPlain(constructor) ||
    enabled(checker, "ExistentialQuantification") ||
    enabled(checker, "GADTs");
  return permitted || reject(checker, place, { tag: "existential", name, type });
}

/** Constructors that share a field must agree on its type, up to the names of their variables. */
function checkSharedFields(
  checker: Checker,
  place: Place,
  constructors: readonly ConstructorInfo[],
): void {
  const seen = new Map<Name, { constructor: ConstructorInfo; type: Type }>();
  for (const constructor of constructors) {
    for (const { label: field, type } of constructor.fields) {
      if (!field) continue;
      const earlier = seen.get(field);
      if (!earlier) {
        seen.set(field, { constructor, type });
        continue;
      }
      const names = { field, first: earlier.constructor.name, second: constructor.name };
      const [mine, theirs] = [resultOf(constructor), resultOf(earlier.constructor)];
      const renaming = new Map<Name, Type>();
      if (!matchType(mine, theirs, renaming) || !matchType(theirs, mine, new Map())) {
        return report(checker, place, { tag: "fieldResults", ...names });
      }
      const hidden = substitution(
        constructor.existentials.slice(0, earlier.constructor.existentials.length),
        earlier.constructor.existentials.map(({ name }) => boundVar(name)),
      );
      if (!sameType(substitute(type, new Map([...hidden, ...renaming])), earlier.type)) {
        return report(checker, place, { tag: "fieldTypes", ...names });
      }
    }
  }
}

export function constructorsOf(checker: Pick<Checker, "env">, info: DataInfo): ConstructorInfo[] {
  return info.constructors.map((name) => checker.env.conLike(name) as ConstructorInfo);
}

export function checkData(checker: Checker, data: Data): void {
  const info = checker.env.type(data.id.name) as DataInfo;
  const frame = dataTypeFrame(data);
  const constructors = constructorsOf(checker, info);
  const valid = data.constructors.every(({ id, span }, i) =>
    validConstructor(
      checker,
      { span, frames: [{ tag: "constructor", id }, frame] },
      info,
      constructors[i]!,
    ),
  );
  if (valid) checkSharedFields(checker, { span: data.span, frames: [frame] }, constructors);
}
