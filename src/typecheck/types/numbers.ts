// What numeric literals denote at the primitive types.
import { textOf } from "../../syntax/name.ts";
import type { Literal } from "../../syntax/tree.ts";
import { view, type Type } from "./type.ts";

export type PrimitiveNumber = "Int" | "Word" | "Integer" | "Double" | "Float";
export type NumericLiteral = Extract<Literal, { tag: "integer" | "fraction" }>;

const PRIMITIVE_NUMBERS = new Set([
  "GHC.Types:Int",
  "GHC.Types:Word",
  "GHC.Num.Integer:Integer",
  "GHC.Types:Double",
  "GHC.Types:Float",
]);

export function primitiveNumber(type: Type): PrimitiveNumber | undefined {
  const seen = view(type);
  return seen.tag === "con" && PRIMITIVE_NUMBERS.has(seen.name)
    ? (textOf(seen.name) as PrimitiveNumber)
    : undefined;
}

export function wrapInteger(type: "Int" | "Word" | "Integer", value: bigint): bigint {
  return type === "Int"
    ? BigInt.asIntN(64, value)
    : type === "Word"
      ? BigInt.asUintN(64, value)
      : value;
}

export function lowestTerms(literal: NumericLiteral): [numerator: bigint, denominator: bigint] {
  if (literal.tag === "integer") return [literal.value, 1n];
  const scale = 10n ** BigInt(Math.abs(literal.exponent));
  if (literal.exponent >= 0) return [literal.mantissa * scale, 1n];
  let [divisor, rest] = [scale, literal.mantissa];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  return [literal.mantissa / divisor, scale / divisor];
}

export function roundToDouble(literal: NumericLiteral): number {
  return literal.tag === "integer"
    ? Number(literal.value)
    : Number(`${literal.mantissa}e${literal.exponent}`);
}

export function roundToFloat(literal: NumericLiteral): number {
  const double = roundToDouble(literal);
  const nearest = Math.fround(double);
  const other = 2 * double - nearest;
  if (nearest === double || !Number.isFinite(other) || Math.fround(other) !== other) return nearest;
  // The double lies halfway between two floats, so only the literal's exact value can choose. The
  // scale makes it whole.
  const [numerator, denominator] = lowestTerms(literal);
  const excess = numerator * 2n ** 150n - BigInt(double * 2 ** 150) * denominator;
  return excess === 0n
    ? nearest
    : excess > 0n
      ? Math.max(nearest, other)
      : Math.min(nearest, other);
}
