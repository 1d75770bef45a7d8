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

/** The value after overflow, which wraps at 64 bits. */
export function wrapInteger(type: "Int" | "Word" | "Integer", value: bigint): bigint {
  if (type === "Integer") return value;
  return type === "Int" ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value);
}

/** Euclid's algorithm. */
function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

export function lowestTerms(literal: NumericLiteral): [numerator: bigint, denominator: bigint] {
  if (literal.tag === "integer") return [literal.value, 1n];
  const scale = 10n ** BigInt(Math.abs(literal.exponent));
  if (literal.exponent >= 0) return [literal.mantissa * scale, 1n];
  const divisor = greatestCommonDivisor(scale, literal.mantissa);
  return [literal.mantissa / divisor, scale / divisor];
}

export function roundToDouble(literal: NumericLiteral): number {
  return literal.tag === "integer"
    ? Number(literal.value)
    : Number(`${literal.mantissa}e${literal.exponent}`);
}

/** Scaled by two to this power, every number halfway between two floats is whole. */
const HALFWAY_BITS = 150;

/**
 * Rounding to a double and then to a float goes wrong only where the double lies halfway between
 * two floats. There the literal's exact value chooses.
 */
export function roundToFloat(literal: NumericLiteral): number {
  const double = roundToDouble(literal);
  const nearest = Math.fround(double);
  const other = 2 * double - nearest;
  const isHalfway = nearest !== double && Number.isFinite(other) && Math.fround(other) === other;
  if (!isHalfway) return nearest;
  const [numerator, denominator] = lowestTerms(literal);
  const scale = 2 ** HALFWAY_BITS;
  const excess = numerator * BigInt(scale) - BigInt(double * scale) * denominator;
  if (excess === 0n) return nearest;
  return excess > 0n ? Math.max(nearest, other) : Math.min(nearest, other);
}
