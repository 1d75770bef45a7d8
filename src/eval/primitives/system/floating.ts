import { type Data, pair, type Whole, whole } from "../../value.ts";

const bits = new DataView(new ArrayBuffer(8));

const HIDDEN_BIT = 2 ** 52;

/**
 * Haskell's `decodeFloat`: a mantissa of 53 bits and an exponent. A NaN is the one that `0 / 0`
 * gives on x86.
 */
export function decodeDouble(x: number): Data {
  if (x === 0) return pair(0, 0);
  if (Number.isNaN(x)) return pair(-1.5 * HIDDEN_BIT, 972);
  const boost = Math.abs(x) < 2 ** -1022 ? 64 : 0;
  bits.setFloat64(0, x * 2 ** boost);
  const high = bits.getUint32(0);
  const mantissa = HIDDEN_BIT + (high & 0xfffff) * 2 ** 32 + bits.getUint32(4);
  return pair(x < 0 ? -mantissa : mantissa, ((high >>> 20) & 0x7ff) - 1075 - boost);
}

// JavaScript need not keep the bits of a NaN, so these too take it for that of `0 / 0`.

export function doubleToBits(x: number): Whole {
  bits.setFloat64(0, x);
  return whole(Number.isNaN(x) ? 0xfff8000000000000n : bits.getBigUint64(0));
}

export function floatToBits(x: number): number {
  bits.setFloat32(0, x);
  return Number.isNaN(x) ? 0xffc00000 : bits.getUint32(0);
}

export function doubleFromBits(pattern: Whole): number {
  bits.setBigUint64(0, BigInt(pattern));
  return bits.getFloat64(0);
}

export function floatFromBits(pattern: number): number {
  bits.setUint32(0, pattern);
  return bits.getFloat32(0);
}

/** Many times quicker than `**`. */
function powerOfTwo(power: number): number {
  bits.setUint32(0, (power + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** `x` times a power of two, rounded once. */
export function scaleDouble(x: number, power: number): number {
  let rest = Math.max(-2200, Math.min(2200, power));
  for (; rest > 1023; rest -= 1023) x *= 2 ** 1023;
  // The steps down stop 53 places short, so that only the last one can lose bits that matter.
  for (; rest < -1022; rest += 969) x *= 2 ** -969;
  return x * powerOfTwo(rest);
}

/**
 * The shortest digits of a positive number, as in `1.25e+3`, or nothing where GHC's might differ
 * from JavaScript's. GHC never takes a decimal that lies midway to the next double, which is
 * possible from 2^53, and it breaks a tie between two last digits upwards, which is possible when
 * there are 16 or more and the number has few bits after the point.
 */
export function shortestDecimal(x: number): string {
  const text = x.toExponential();
  return x >= 2 ** 53 || (text.indexOf("e") > 16 && Number.isInteger(x * 2 ** 26)) ? "" : text;
}
