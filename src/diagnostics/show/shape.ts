// Prints a run-time value as far as it is evaluated, in the manner of `:sprint`. Values carry no
// types, so the walk follows one.
import type { Shape } from "../../eval/index.ts";
import { LIST, isOperator, textOf, tupleSize } from "../../syntax/name.ts";
import type { ConstructorInfo, Environment } from "../../typecheck/types/environment.ts";
import { substitute, substitution } from "../../typecheck/types/substitute.ts";
import { view, type Type, type TypeCon } from "../../typecheck/types/type.ts";
import { showChar, showDouble, showFloat, showString } from "./literal.ts";

interface Walk {
  readonly env: Environment;
  /** How many more parts may be shown. It is what ends a cyclic value. */
  budget: number;
}

const MAX_DEPTH = 200;
const DEFAULT_BUDGET = 10_000;

export const showShape = (
  shape: Shape,
  type: Type,
  env: Environment,
  budget = DEFAULT_BUDGET,
  asArgument = false,
): string => show({ env, budget }, shape, type, asArgument, 0);

const parenthesise = (text: string, needed: boolean): string => (needed ? `(${text})` : text);

function show(walk: Walk, shape: Shape, written: Type, asArgument: boolean, depth: number): string {
  const type = view(written);
  if (shape.tag === "thunk" || type.tag !== "con") return "_";
  if (walk.budget-- <= 0 || depth > MAX_DEPTH) return "...";
  if (type.name === LIST) return showList(walk, shape, type.args[0]!, asArgument, depth);
  const info = walk.env.type(type.name);
  if (info?.tag !== "data") return "_";
  if (info.primitive) {
    if (shape.tag !== "number") return "_";
    return parenthesise(
      showNumber(shape.value, textOf(type.name)),
      asArgument && depth === 0 && shape.value < 0,
    );
  }

  const index = shape.tag === "node" ? shape.index : -1;
  const name = info.constructors[info.newtype ? 0 : index];
  if (name === undefined) return "_";
  const constructor = walk.env.conLike(name) as ConstructorInfo;
  const fields = fieldsOf(shape, constructor, type);
  const isTuple = tupleSize(name) !== undefined;
  const parts = fields.map((field) => show(walk, field.shape, field.type, !isTuple, depth + 1));
  if (isTuple) return `(${parts.join(",")})`;
  return parenthesise(
    [parenthesise(textOf(name), isOperator(textOf(name))), ...parts].join(" "),
    asArgument && parts.length > 0,
  );
}

function fieldsOf(
  shape: Shape,
  constructor: ConstructorInfo,
  type: TypeCon,
): { shape: Shape; type: Type }[] {
  const { context, fields, universals, newtype } = constructor;
  const types = substitution(universals, type.args);
  return fields.map((field, i) => ({
    shape:
      shape.tag === "node" && !newtype
        ? shape.field(context.length + i, context.length + fields.length)
        : shape,
    type: substitute(field.type, types),
  }));
}

function showNumber(value: number | bigint, typeName: string): string {
  if (typeName === "Char") return showChar(Number(value));
  if (typeName === "Double") return showDouble(Number(value));
  return typeName === "Float" ? showFloat(Number(value)) : String(value);
}

function showList(
  walk: Walk,
  list: Shape,
  element: Type,
  asArgument: boolean,
  depth: number,
): string {
  const items: Shape[] = [];
  let rest = list;
  for (; rest.tag === "node" && rest.index === 1 && walk.budget-- > 0; rest = rest.field(1, 2))
    items.push(rest.field(0, 2));
  const complete = rest.tag === "node" && rest.index === 0;
  const seen = view(element);
  const codes = items.flatMap((item) => (item.tag === "number" ? [Number(item.value)] : []));
  const isString = seen.tag === "con" && seen.name === "GHC.Types:Char" && items.length > 0;
  if (complete && isString && codes.length === items.length) return showString(codes);
  // The spine has been paid for, so each item's own first part is free.
  walk.budget += items.length;
  const parts = items.map((item) => show(walk, item, element, !complete, depth + 1));
  return complete
    ? `[${parts.join(",")}]`
    : parenthesise([...parts, rest.tag === "thunk" ? "_" : "..."].join(" : "), asArgument);
}
