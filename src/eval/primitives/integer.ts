// The operations on `Integer` that can leave a `Long` as it is. Their results go to `encode`, so a small one may be a bigint.
import { LONG_BITS, Long, isFactor } from "../long.ts";
import { whole, type Whole } from "../value.ts";
import * as wholes from "./whole.ts";

type Integer = Whole | Long;

type Binary = (a: Integer, b: Integer) => Integer;

const big = (a: Whole): bigint => (typeof a === "bigint" ? a : BigInt(a));
const asLong = (a: Integer): Long => (typeof a === "object" ? a : Long.of(BigInt(a), LONG_BITS));
const asWhole = (a: Integer): Whole => (typeof a === "object" ? whole(a.value) : a);

export const add: Binary = (a, b) =>
  typeof a !== "object" && typeof b !== "object" ? big(a) + big(b) : asLong(a).plus(asLong(b), 1n);

export const subtract: Binary = (a, b) =>
  typeof a !== "object" && typeof b !== "object" ? big(a) - big(b) : asLong(a).plus(asLong(b), -1n);

export function multiply(a: Integer, b: Integer): Integer {
  if (typeof a !== "object" && typeof b !== "object") return big(a) * big(b);
  if (a === 0 || b === 0) return 0;
  const [long, other] = typeof a === "object" ? [a, b] : [b as Long, a];
  return typeof other !== "object" && isFactor(BigInt(other))
    ? long.times(BigInt(other))
    : wholes.integerMul(asWhole(a), asWhole(b));
}

export const negate = (a: Integer): Integer => (typeof a === "object" ? a.times(-1n) : wholes.integerNegate(a));

/** Either way of rounding gives the same for positive numbers. */
function dividing(exact: (a: Whole, b: Whole) => Whole, result: (quotient: Whole, a: Long, b: Long) => Integer): Binary {
  return (a, b) => {
    if (typeof a !== "object" || typeof b !== "object") return exact(asWhole(a), asWhole(b));
    const quotient = a.shortQuotient(b);
    return quotient === undefined ? exact(asWhole(a), asWhole(b)) : result(whole(quotient), a, b);
  };
}

const remainder = (quotient: Whole, a: Long, b: Long): Integer =>
  wholes.integerSub(asWhole(a), wholes.integerMul(quotient, asWhole(b)));

export const quot = dividing(wholes.quot, (quotient) => quotient);
export const div = dividing(wholes.div, (quotient) => quotient);
export const rem = dividing(wholes.rem, remainder);
export const mod = dividing(wholes.mod, remainder);

/** Negative, zero or positive. It also tells whether two strings are equal. */
export function order(a: Integer, b: Integer): number {
  if (typeof a === "object" || typeof b === "object") return asLong(a).compare(asLong(b));
  return a === b ? 0 : a < b ? -1 : 1;
}
