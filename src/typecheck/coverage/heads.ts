// The heads that constructors and literals test for.
import type { Name } from "../../syntax/name.ts";
import type { Overloaded } from "../typed/tree.ts";
import { primitiveNumber, roundToDouble } from "../types/numbers.ts";
import type { Head } from "./problem.ts";
import { constructorNamed } from "./refinement.ts";
import type { Universe } from "./subjects.ts";

export const named = ({ env }: Universe, name: Name): Head => ({
  tag: "con",
  con: constructorNamed(env, name),
});

export const character = (value: number): Head => ({
  tag: "literal",
  literal: { tag: "char", value },
  overloaded: false,
});

/** A number is taken at its type if that is primitive, so `1` and `1.0` are one `Double`. */
export function literalHead({ literal, type }: Overloaded, negated: boolean): Head {
  if (literal.tag === "char") return character(literal.value);
  if (literal.tag === "string") return { tag: "literal", literal, overloaded: true };
  const number = primitiveNumber(type);
  const overloaded = number === undefined;
  if (literal.tag === "integer" && number !== "Double" && number !== "Float") {
    const value = negated ? -literal.value : literal.value;
    return { tag: "literal", literal: { tag: "integer", value }, overloaded };
  }
  const magnitude = roundToDouble(literal);
  // Subtraction, unlike negation, does not make a negative zero.
  const value = negated ? 0 - magnitude : magnitude;
  return { tag: "literal", literal: { tag: "double", value }, overloaded };
}
