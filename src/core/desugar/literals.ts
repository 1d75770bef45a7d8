// Overloaded literals. One whose type is a primitive number becomes a constant. Any other is given
// to its conversion, such as `fromInteger`.
import { globalName } from "../../syntax/name.ts";
import type { Literal } from "../../syntax/tree.ts";
import {
  lowestTerms,
  primitiveNumber,
  roundToDouble,
  roundToFloat,
  wrapInteger,
} from "../../typecheck/types/numbers.ts";
import type { Overloaded } from "../../typecheck/typed/tree.ts";
import type { Constant, Constructor, Expr } from "../core.ts";
import { construct, integer } from "../build.ts";

const ratio: Constructor = {
  name: globalName("GHC.Real", ":%"),
  index: 0,
  siblings: 1,
  strict: [true, true],
};

/** The value of a numeric literal whose type has turned out to be a primitive one. */
export function constantOf({ literal, type }: Overloaded, negated: boolean): Constant | undefined {
  const number = primitiveNumber(type);
  if (!number || literal.tag === "char" || literal.tag === "string") return undefined;
  if (number === "Double" || number === "Float") {
    const value = number === "Float" ? roundToFloat(literal) : roundToDouble(literal);
    return { tag: "double", value: negated ? -value : value };
  }
  if (literal.tag !== "integer") return undefined;
  return { tag: "integer", value: wrapInteger(number, negated ? -literal.value : literal.value) };
}

/** What `fromInteger`, `fromRational` or `fromString` is given. */
export function unconverted(literal: Literal): Expr {
  switch (literal.tag) {
    case "integer":
      return integer(literal.value);
    case "fraction":
      return construct(ratio, ...lowestTerms(literal).map(integer));
    case "char":
      return { tag: "constant", constant: { tag: "char", value: literal.value } };
    case "string":
      return { tag: "string", value: literal.value };
  }
}
