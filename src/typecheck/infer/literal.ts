// Literals, as expressions and as patterns. A number stands for a call of `fromInteger` or
// `fromRational` (section 3.2 of the Haskell 2010 Report), unless its type is already known to be a
// primitive one.
import type { Literal, Pattern, Ref } from "../../syntax/tree.ts";
import { meet, meetPattern, typeOf, type Expected } from "../constraints/expected.ts";
import { fresh, hasExtension, wantMethod, type Site } from "../constraints/site.ts";
import { unify } from "../constraints/unify.ts";
import type * as Typed from "../typed/tree.ts";
import {
  CHAR,
  DOUBLE,
  EQUALS,
  FLOAT,
  FROM_INTEGER,
  FROM_RATIONAL,
  FROM_STRING,
  INT,
  INTEGER,
  NEGATE,
  STRING,
  WORD,
  type Method,
} from "../types/known.ts";
import { sameType } from "../types/substitute.ts";
import { view, type Type } from "../types/type.ts";

const FLOATING = [DOUBLE.name, FLOAT.name];
const NUMERIC = [INT.name, INTEGER.name, WORD.name, ...FLOATING];

type Plain = Extract<Literal, { tag: "char" | "string" }>;

/** Whether it is a character, or a string that is not overloaded. */
function isPlain(site: Site, literal: Literal, expected: Expected): literal is Plain {
  if (literal.tag !== "string") return literal.tag === "char";
  return (
    !hasExtension(site, "OverloadedStrings") ||
    (expected.tag !== "slot" && sameType(expected, STRING))
  );
}

function plainLiteral(literal: Plain): {
  readonly value: Typed.Expr & Typed.Pattern;
  readonly type: Type;
} {
  return literal.tag === "char"
    ? { value: { tag: "char", value: literal.value }, type: CHAR }
    : { value: { tag: "string", value: literal.value }, type: STRING };
}

/** Whether the type is known to be one whose literals need no class. */
function isPrimitiveFor(literal: Literal, type: Type): boolean {
  const seen = view(type);
  return (
    literal.tag !== "string" &&
    seen.tag === "con" &&
    (literal.tag === "integer" ? NUMERIC : FLOATING).includes(seen.name)
  );
}

function conversionOf({ tag }: Literal): Method {
  if (tag === "integer") return FROM_INTEGER;
  return tag === "fraction" ? FROM_RATIONAL : FROM_STRING;
}

function overloadedLiteral(site: Site, literal: Literal, type: Type): Typed.Overloaded {
  const convert = isPrimitiveFor(literal, type)
    ? undefined
    : wantMethod(site, conversionOf(literal), type, { tag: "literal", literal });
  return { tag: "overloaded", literal, type, convert, span: site.span };
}

export function checkLiteral(site: Site, literal: Literal, expected: Expected): Typed.Expr {
  if (!isPlain(site, literal, expected)) return overloadedLiteral(site, literal, typeOf(expected));
  const { value, type } = plainLiteral(literal);
  meet(site, type, expected);
  return value;
}

/** An overloaded literal is matched with `==`. */
export function checkLiteralPattern(
  site: Site,
  { literal, negated }: Extract<Pattern<Ref>, { readonly tag: "literal" }>,
  expected: Expected,
): Typed.Pattern {
  if (isPlain(site, literal, expected)) {
    const { value, type } = plainLiteral(literal);
    meetPattern(site, type, expected);
    return value;
  }
  if (expected.tag === "slot") expected.found ??= fresh(site, "a");
  const type = typeOf(expected);
  if (isPrimitiveFor(literal, type))
    return { tag: "overloaded", value: overloadedLiteral(site, literal, type), negated };
  // An unknown type takes its name from that of `==`.
  if (view(type).tag === "meta") unify(site, type, fresh(site, "a"));
  const origin = { tag: "literal", literal } as const;
  const equals = wantMethod(site, EQUALS, type, origin);
  const negate = negated ? wantMethod(site, NEGATE, type, origin) : undefined;
  return {
    tag: "overloaded",
    value: overloadedLiteral(site, literal, type),
    negated,
    negate,
    equals,
  };
}
