import type { Literal } from "../../syntax/tree.ts";
import { meet, typeOf, type Expected } from "../constraints/expected.ts";
import {
  CHAR,
  DOUBLE,
  FLOAT,
  FROM_INTEGER,
  FROM_RATIONAL,
  FROM_STRING,
  INT,
  INTEGER,
  STRING,
  WORD,
} from "../types/known.ts";
import { hasExtension, wantMethod, type Site } from "../constraints/site.ts";
import { sameType } from "../types/substitute.ts";
import { view, type Type } from "../types/type.ts";
import type * as Typed from "../typed/tree.ts";

const FLOATING = [DOUBLE.name, FLOAT.name];
const NUMERIC = [INT.name, INTEGER.name, WORD.name, ...FLOATING];

type Plain = Extract<Literal, { tag: "char" | "string" }>;

export function isPlain(site: Site, literal: Literal, expected: Expected): literal is Plain {
  if (literal.tag !== "string") return literal.tag === "char";
  return (
    !hasExtension(site, "OverloadedStrings") ||
    (expected.tag !== "slot" && sameType(expected, STRING))
  );
}

export function plainLiteral(literal: Plain): {
  readonly value: Typed.Expr & Typed.Pattern;
  readonly type: Type;
} {
  return literal.tag === "char"
    ? { value: { tag: "char", value: literal.value }, type: CHAR }
    : { value: { tag: "string", value: literal.value }, type: STRING };
}

/** Whether the type is known to be one whose literals need no class. */
export function isPrimitiveFor(literal: Literal, type: Type): boolean {
  const seen = view(type);
  return (
    literal.tag !== "string" &&
    seen.tag === "con" &&
    (literal.tag === "integer" ? NUMERIC : FLOATING).includes(seen.name)
  );
}

export function overloadedLiteral(site: Site, literal: Literal, type: Type): Typed.Overloaded {
  const method =
    literal.tag === "integer"
      ? FROM_INTEGER
      : literal.tag === "fraction"
        ? FROM_RATIONAL
        : FROM_STRING;
  const convert = isPrimitiveFor(literal, type)
    ? undefined
    : wantMethod(site, method, type, { tag: "literal", literal });
  return { tag: "overloaded", literal, type, convert, span: site.span };
}

export function checkLiteral(site: Site, literal: Literal, expected: Expected): Typed.Expr {
  if (!isPlain(site, literal, expected)) return overloadedLiteral(site, literal, typeOf(expected));
  const { value, type } = plainLiteral(literal);
  meet(site, type, expected);
  return value;
}
