// Arithmetic on whole numbers that are not small but fit in 64 bits and a sign, as those of hashes and random generators do.
// It works on halves of 32 bits, since each operation on a bigint would allocate. Where it cannot, it gives `Constant.Spill`.
import type { Cells } from "./cells.ts";
import type { Heap } from "./heap.ts";
import { Constant, Header, type Word } from "./word.ts";

/** What becomes of a result that passes 64 bits. */
export const enum Overflow {
  Int,
  Word,
  Integer,
}

export const enum Bitwise {
  And,
  Or,
  Xor,
}

export interface Wide {
  /** `sign` is 1 to add and -1 to subtract. */
  wideSum(a: Word, b: Word, sign: number, overflow: Overflow): Word;
  wideProduct(a: Word, b: Word, overflow: Overflow): Word;
  wideShiftL(a: Word, places: Word, overflow: Overflow): Word;
  wideShiftR(a: Word, places: Word): Word;
  wideBitwise(a: Word, b: Word, operation: Bitwise): Word;
  /** These two are for positive numbers. */
  wideQuotient(a: Word, b: Word): Word;
  wideRemainder(a: Word, b: Word): Word;
  wideWrap(a: Word, overflow: Overflow): Word;
}

const enum Power {
  Sixteen = 2 ** 16,
  ThirtyTwo = 2 ** 32,
  FiftyThree = 2 ** 53,
  /** Below this, an estimate cannot hide a number beyond 64 bits. */
  SixtyThree = 2 ** 63,
  /** A remainder by less than this has room for 16 more bits. */
  Divisor = 2 ** 36,
}

export function createWide({ words }: Heap, { box, wide, doubleAt }: Cells): Wide {
  // A number is `low + 2^32 * high - 2^64 * sign`, with both halves read as unsigned.
  const isWide = (word: Word): boolean => (word & 1) === 1 && words[word >> 2] === Header.Wide;
  const field = (word: Word, offset: number): number => words[(word >> 2) + offset] as number;
  const lowOf = (word: Word, estimate: number): number =>
    isWide(word) ? field(word, 1) | ((field(word, 3) >> 1) & 1) : estimate | 0;
  const highOf = (word: Word, estimate: number): number =>
    isWide(word) ? field(word, 2) | ((field(word, 3) >> 2) & 1) : Math.floor(estimate / Power.ThirtyTwo) | 0;

  /** Exact below 2^53, and NaN for a number that is held outside the heap. */
  function estimateOf(word: Word): number {
    if ((word & 1) === 0) return word >> 1;
    const header = words[word >> 2];
    if (header === Header.Double) return doubleAt(word);
    if (header !== Header.Wide) return NaN;
    return ((highOf(word, 0) >>> 0) - (field(word, 3) >> 3) * Power.ThirtyTwo) * Power.ThirtyTwo + (lowOf(word, 0) >>> 0);
  }

  const isSafe = (value: number): boolean => Math.abs(value) < Power.FiftyThree;
  const safe = (value: number): Word => ((value << 1) >> 1 === value ? value << 1 : box(value));

  function fromHalves(low: number, high: number, sign: number): Word {
    const value = ((high >>> 0) - sign * Power.ThirtyTwo) * Power.ThirtyTwo + (low >>> 0);
    return isSafe(value) ? safe(value) : wide(low, high, sign);
  }

  /** `estimate` is that of the true result. */
  function wrapped(low: number, high: number, estimate: number, overflow: Overflow): Word {
    if (Number.isNaN(estimate) || (overflow === Overflow.Integer && Math.abs(estimate) >= Power.SixtyThree / 2))
      return Constant.Spill;
    return fromHalves(low, high, overflow === Overflow.Word ? 0 : high >>> 31);
  }

  const isExact = (x: number, y: number, result: number, overflow: Overflow): boolean =>
    isSafe(result) && isSafe(x) && isSafe(y) && (result >= 0 || overflow !== Overflow.Word);

  function sumOfHalves(a: Word, b: Word, sign: number, overflow: Overflow): Word {
    const x = estimateOf(a);
    const y = estimateOf(b);
    const low = (lowOf(a, x) >>> 0) + sign * (lowOf(b, y) >>> 0);
    const high = highOf(a, x) + sign * highOf(b, y) + Math.floor(low / Power.ThirtyTwo);
    return wrapped(low | 0, high | 0, x + sign * y, overflow);
  }

  function wideSum(a: Word, b: Word, sign: number, overflow: Overflow): Word {
    const x = estimateOf(a);
    const y = estimateOf(b);
    const result = x + sign * y;
    return isExact(x, y, result, overflow) ? safe(result) : sumOfHalves(a, b, sign, overflow);
  }

  function wideProduct(a: Word, b: Word, overflow: Overflow): Word {
    const x = estimateOf(a);
    const y = estimateOf(b);
    if (isExact(x, y, x * y, overflow)) return safe(x * y);
    const left = lowOf(a, x);
    const right = lowOf(b, y);
    const low = Math.imul(left, right);
    // The product of the low halves is off by far less than 2^31.
    const carry = Math.round(((left >>> 0) * (right >>> 0) - (low >>> 0)) / Power.ThirtyTwo);
    return wrapped(low, (carry + Math.imul(left, highOf(b, y)) + Math.imul(highOf(a, x), right)) | 0, x * y, overflow);
  }

  function wideShiftL(a: Word, places: Word, overflow: Overflow): Word {
    const by = places >> 1;
    if ((places & 1) === 1 || by > 63) return Constant.Spill;
    const x = estimateOf(a);
    const low = lowOf(a, x);
    const estimate = x * (by < 32 ? (1 << by) >>> 0 : ((1 << by) >>> 0) * Power.ThirtyTwo);
    if (by >= 32) return wrapped(0, low << by, estimate, overflow);
    return wrapped(low << by, (highOf(a, x) << by) | ((low >>> 1) >>> (31 - by)), estimate, overflow);
  }

  function wideShiftR(a: Word, places: Word): Word {
    const x = estimateOf(a);
    const by = places >> 1;
    if ((places & 1) === 1 || by > 63 || Number.isNaN(x)) return Constant.Spill;
    const sign = x < 0 ? 1 : 0;
    const high = highOf(a, x);
    const upper = (high >>> by) | ((-sign << 1) << (31 - by));
    return by >= 32 ? fromHalves(upper, -sign, sign) : fromHalves((lowOf(a, x) >>> by) | ((high << 1) << (31 - by)), upper, sign);
  }

  const combined = (x: number, y: number, operation: Bitwise): number =>
    operation === Bitwise.And ? x & y : operation === Bitwise.Or ? x | y : x ^ y;

  function wideBitwise(a: Word, b: Word, operation: Bitwise): Word {
    const x = estimateOf(a);
    const y = estimateOf(b);
    if (Number.isNaN(x + y)) return Constant.Spill;
    const sign = combined(x < 0 ? 1 : 0, y < 0 ? 1 : 0, operation);
    return fromHalves(combined(lowOf(a, x), lowOf(b, y), operation), combined(highOf(a, x), highOf(b, y), operation), sign);
  }

  // The quotient of two safe integers never rounds to a whole number that it is not.

  function wideQuotient(a: Word, b: Word): Word {
    const x = estimateOf(a);
    const y = estimateOf(b);
    return x >= 0 && y > 0 && isSafe(x) && isSafe(y) ? safe(Math.floor(x / y)) : Constant.Spill;
  }

  const rest = (x: number, y: number): number => x - Math.floor(x / y) * y;

  function wideRemainder(a: Word, b: Word): Word {
    const x = estimateOf(a);
    const y = estimateOf(b);
    if (!(x >= 0 && y > 0)) return Constant.Spill;
    if (isSafe(x)) return isSafe(y) ? safe(rest(x, y)) : a;
    if (y >= Power.Divisor) return Constant.Spill;
    const low = lowOf(a, x);
    const upper = rest((highOf(a, x) >>> 0) * Power.Sixteen + (low >>> 16), y);
    return safe(rest(upper * Power.Sixteen + (low & 0xffff), y));
  }

  function wideWrap(a: Word, overflow: Overflow): Word {
    const x = estimateOf(a);
    return wrapped(lowOf(a, x), highOf(a, x), x, overflow);
  }

  return { wideSum, wideProduct, wideShiftL, wideShiftR, wideBitwise, wideQuotient, wideRemainder, wideWrap };
}
