// Wrapping into 8, 16, 32 or 64 bits. JavaScript's shifts take any safe integer modulo 2^32 first.
import { whole, type Whole } from "../../value.ts";

export function wrapSigned(bits: number, n: Whole): Whole {
  if (typeof n === "bigint") return whole(BigInt.asIntN(bits, n));
  return bits === 64 ? n : (n << (32 - bits)) >> (32 - bits);
}

export function wrapUnsigned(bits: number, n: Whole): Whole {
  if (typeof n === "bigint" || (bits === 64 && n < 0)) return whole(BigInt.asUintN(bits, BigInt(n)));
  return bits === 64 ? n : (n << (32 - bits)) >>> (32 - bits);
}
