// Arithmetic on whole numbers that are not small but fit in 64 bits and a sign, as those of hashes
// and random generators do. It works on halves of 32 bits, since each operation on a bigint would
// allocate. Where it cannot, it gives `Constant.Spill`.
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
  /** `direction` is 1 to add and -1 to subtract. */
  wideSum(a: Word, b: Word, direction: number, overflow: Overflow): Word;
  wideProduct(a: Word, b: Word, overflow: Overflow): Word;
  wideShiftL(a: Word, places: Word, overflow: Overflow): Word;
  wideShiftR(a: Word, places: Word): Word;
  wideBitwise(a: Word, b: Word, operation: Bitwise): Word;
  /** These two are for positive numbers. */
  wideQuotient(a: Word, b: Word): Word;
  wideRemainder(a: Word, b: Word): Word;
  wideWrap(a: Word, overflow: Overflow): Word;
  /** Negative, zero, positive or NaN, for `Double`s too. Where it cannot tell, it gives nothing. */
  wideOrder(a: Word, b: Word): number | undefined;
}

const enum Power {
  Sixteen = 2 ** 16,
  ThirtyTwo = 2 ** 32,
  FiftyThree = 2 ** 53,
  /** Below this, an estimate cannot hide a number beyond 64 bits. */
  SixtyTwo = 2 ** 62,
  /** A remainder by less than this has room for 16 more bits. */
  Divisor = 2 ** 36,
}

/** How a whole number is held. The `or` of two is the harder case. */
const enum Form {
  Safe = 0,
  Wide = 1,
  Foreign = 3,
}

export function createWide({ words }: Heap, { box, wide, doubleAt }: Cells): Wide {
  // What `split` found: `low + 2^32 * high - 2^64 * sign`, with both halves read as unsigned.
  let [low, high, sign] = [0, 0, 0];

  const formOf = (word: Word): Form =>
    (word & 1) === 0 || words[word >> 2] === Header.Double
      ? Form.Safe
      : words[word >> 2] === Header.Wide
        ? Form.Wide
        : Form.Foreign;
  const numberOf = (word: Word): number => ((word & 1) === 0 ? word >> 1 : doubleAt(word));
  const isSafe = (value: number): boolean => Math.abs(value) < Power.FiftyThree;
  const safe = (value: number): Word => ((value << 1) >> 1 === value ? value << 1 : box(value));

  function split(word: Word): void {
    const at = word >> 2;
    if ((word & 1) === 1 && words[at] === Header.Wide) {
      const bits = words[at + 3] as number;
      low = (words[at + 1] as number) | ((bits >> 1) & 1);
      high = (words[at + 2] as number) | ((bits >> 2) & 1);
      sign = bits >> 3;
    } else {
      const value = numberOf(word);
      low = value | 0;
      high = Math.floor(value / Power.ThirtyTwo) | 0;
      sign = high >>> 31;
    }
  }

  const estimate = (): number =>
    ((high >>> 0) - sign * Power.ThirtyTwo) * Power.ThirtyTwo + (low >>> 0);

  function joined(lower: number, upper: number, negative: number): Word {
    const value = upper * Power.ThirtyTwo + (lower >>> 0);
    return upper >> 21 === 0 - negative && isSafe(value)
      ? safe(value)
      : wide(lower, upper, negative);
  }

  const wrapped = (lower: number, upper: number, overflow: Overflow): Word =>
    joined(lower, upper, overflow === Overflow.Word ? 0 : upper >>> 31);

  function sumOfHalves(a: Word, b: Word, direction: number, overflow: Overflow): Word {
    split(a);
    const lower = low >>> 0;
    const upper = high;
    const first = estimate();
    split(b);
    if (overflow === Overflow.Integer && Math.abs(first + direction * estimate()) > Power.SixtyTwo)
      return Constant.Spill;
    const sum = lower + direction * (low >>> 0);
    return wrapped(
      sum | 0,
      (upper + direction * high + Math.floor(sum / Power.ThirtyTwo)) | 0,
      overflow,
    );
  }

  function wideSum(a: Word, b: Word, direction: number, overflow: Overflow): Word {
    const form = formOf(a) | formOf(b);
    const sum = form === Form.Safe ? numberOf(a) + direction * numberOf(b) : NaN;
    if (isSafe(sum) && (sum >= 0 || overflow !== Overflow.Word)) return safe(sum);
    return form === Form.Foreign ? Constant.Spill : sumOfHalves(a, b, direction, overflow);
  }

  function productOfHalves(a: Word, b: Word, overflow: Overflow): Word {
    split(a);
    const lower = low;
    const upper = high;
    const first = estimate();
    split(b);
    if (overflow === Overflow.Integer && Math.abs(first * estimate()) > Power.SixtyTwo)
      return Constant.Spill;
    const product = Math.imul(lower, low);
    // The product of the low halves is off by far less than 2^31.
    const carry = Math.floor(
      ((lower >>> 0) * (low >>> 0) - (product >>> 0)) / Power.ThirtyTwo + 0.5,
    );
    return wrapped(product, (carry + Math.imul(lower, high) + Math.imul(upper, low)) | 0, overflow);
  }

  function wideProduct(a: Word, b: Word, overflow: Overflow): Word {
    const form = formOf(a) | formOf(b);
    const product = form === Form.Safe ? numberOf(a) * numberOf(b) : NaN;
    if (isSafe(product)) return safe(product);
    return form === Form.Foreign ? Constant.Spill : productOfHalves(a, b, overflow);
  }

  const isShiftable = (a: Word, places: Word): boolean =>
    (places & 1) === 0 && places < 2 * 64 && formOf(a) !== Form.Foreign;

  function wideShiftL(a: Word, places: Word, overflow: Overflow): Word {
    if (!isShiftable(a, places)) return Constant.Spill;
    const by = places >> 1;
    split(a);
    if (overflow === Overflow.Integer && Math.abs(estimate()) * 2 ** by > Power.SixtyTwo)
      return Constant.Spill;
    return by >= 32
      ? wrapped(0, low << by, overflow)
      : wrapped(low << by, (high << by) | ((low >>> 1) >>> (31 - by)), overflow);
  }

  function wideShiftR(a: Word, places: Word): Word {
    if (!isShiftable(a, places)) return Constant.Spill;
    const by = places >> 1;
    split(a);
    const upper = (high >>> by) | (((0 - sign) << 1) << (31 - by));
    return by >= 32
      ? joined(upper, 0 - sign, sign)
      : joined((low >>> by) | ((high << 1) << (31 - by)), upper, sign);
  }

  const combined = (x: number, y: number, operation: Bitwise): number =>
    operation === Bitwise.And ? x & y : operation === Bitwise.Or ? x | y : x ^ y;

  function wideBitwise(a: Word, b: Word, operation: Bitwise): Word {
    if ((formOf(a) | formOf(b)) === Form.Foreign) return Constant.Spill;
    split(a);
    const lower = low;
    const upper = high;
    const negative = sign;
    split(b);
    return joined(
      combined(lower, low, operation),
      combined(upper, high, operation),
      combined(negative, sign, operation),
    );
  }

  // The quotient of two safe integers never rounds to a whole number that it is not.

  function wideQuotient(a: Word, b: Word): Word {
    if ((formOf(a) | formOf(b)) !== Form.Safe) return Constant.Spill;
    const x = numberOf(a);
    const y = numberOf(b);
    return x >= 0 && y > 0 ? safe(Math.floor(x / y)) : Constant.Spill;
  }

  const rest = (x: number, y: number): number => x - Math.floor(x / y) * y;

  function wideRemainder(a: Word, b: Word): Word {
    const form = formOf(a);
    const y = formOf(b) === Form.Safe ? numberOf(b) : 0;
    if (y <= 0 || form === Form.Foreign) return Constant.Spill;
    if (form === Form.Safe) return numberOf(a) >= 0 ? safe(rest(numberOf(a), y)) : Constant.Spill;
    split(a);
    if (sign === 1 || y >= Power.Divisor) return Constant.Spill;
    const upper = rest((high >>> 0) * Power.Sixteen + (low >>> 16), y);
    return safe(rest(upper * Power.Sixteen + (low & 0xffff), y));
  }

  function wideWrap(a: Word, overflow: Overflow): Word {
    if (formOf(a) === Form.Foreign) return Constant.Spill;
    split(a);
    return wrapped(low, high, overflow);
  }

  function orderOfHalves(a: Word, b: Word): number {
    split(a);
    const lower = low >>> 0;
    const upper = high >>> 0;
    const negative = sign;
    split(b);
    if (negative !== sign) return sign - negative;
    return upper !== high >>> 0
      ? upper < high >>> 0
        ? -1
        : 1
      : lower === low >>> 0
        ? 0
        : lower < low >>> 0
          ? -1
          : 1;
  }

  function wideOrder(a: Word, b: Word): number | undefined {
    const form = formOf(a) | formOf(b);
    if (form !== Form.Safe) return form === Form.Foreign ? undefined : orderOfHalves(a, b);
    const x = numberOf(a);
    const y = numberOf(b);
    return x < y ? -1 : x > y ? 1 : x === y ? 0 : NaN;
  }

  return {
    wideOrder,
    wideSum,
    wideProduct,
    wideShiftL,
    wideShiftR,
    wideBitwise,
    wideQuotient,
    wideRemainder,
    wideWrap,
  };
}
