// Data types and newtypes: checking their kinds, and entering them with their constructors and
// fields into the environment.
import { freshName, isOperator, textOf, type Name } from "../../syntax/name.ts";
import type { ConstructorDeclaration, DataDeclaration, Ref } from "../../syntax/tree.ts";
import { LETTERS } from "../types/builtin.ts";
import type { ConstructorInfo, DataInfo } from "../types/environment.ts";
import { UNIT_TYPE } from "../types/known.ts";
import { freeNames, sameType } from "../types/substitute.ts";
import {
  STAR,
  boundVar,
  con,
  forall,
  functionOf,
  functionType,
  splitFunction,
  view,
  type Binder,
  type Type,
} from "../types/type.ts";
import { toBinders, toContext, toType } from "./convert.ts";
import { bindVariables, checkContext, checkKind, type Kinds } from "./kinds.ts";
import { definedAt, type Declaring } from "./module.ts";
import type { Checker, Frame } from "./problem.ts";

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
    const types = constructor.fields.map((field) => field.type).concat(constructor.result ?? []);
    for (const type of types)
      checkKind(kinds, type, STAR, [{ tag: "type", type }, ...frames], true);
  }
}

/** The written parameters, and one more for each argument that a kind signature adds. */
function allParams(kinds: Kinds, data: Data): Binder[] {
  const params = toBinders(kinds, data.params);
  let arrow = data.kind && splitFunction(toType(kinds, data.kind));
  for (; arrow; arrow = splitFunction(arrow[1])) {
    const name = freshName(LETTERS[params.length % LETTERS.length]!);
    params.push(sameType(arrow[0], STAR) ? { name } : { name, kind: arrow[0] });
  }
  return params;
}

/** A type or class applied to its own parameters, as in `T a b`. */
export const appliedTo = (name: Name, params: readonly Binder[]): Type =>
  con(name, ...params.map(({ name }) => boundVar(name)));

type Quantifiers = Pick<ConstructorInfo, "universals" | "existentials" | "equalities">;

/**
 * Restates a GADT constructor's result as `T universals`, with an equality for each argument that
 * is not a new variable: `Lit :: Int -> T Int` becomes `Lit :: (a ~ Int) => Int -> T a`.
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
  const hasDefaultFixity = associativity === "left" && precedence === 9;
  return hasDefaultFixity ? form : "infix";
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
  const fieldTypes = fields.map((field) => field.type);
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
    type: forall(all, context, functionOf(fieldTypes, result)),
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
  const visible = new Set(freeNames([record]));
  if (freeNames([field]).some((name) => !visible.has(name))) return UNIT_TYPE;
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

/** The type that a constructor returns, over its own variables. */
export function resultOf(constructor: ConstructorInfo): Type {
  let type = constructor.type.tag === "forall" ? constructor.type.body : constructor.type;
  for (let i = 0; i < constructor.fields.length; i++) type = splitFunction(type)![1];
  return type;
}

/** Whether Haskell 98 could declare the constructor: it hides no type, and holds no constraint. */
export const isPlain = ({ existentials, equalities, context }: ConstructorInfo): boolean =>
  existentials.length + equalities.length + context.length === 0;

export function constructorsOf(checker: Pick<Checker, "env">, info: DataInfo): ConstructorInfo[] {
  return info.constructors.map((name) => checker.env.conLike(name) as ConstructorInfo);
}
