// How Haskell's values are held: as 32-bit words, most of which point into one array of cells. See
// docs/contributing/evaluator.md.

/**
 * The low bits tell what a word is:
 *
 * - `0`: a small number, doubled;
 * - `01`: a value. If positive, it is four times the address of its cell; if negative, a
 *   constructor without fields;
 * - `11`: a thunk. If positive, it is four times the address of its cell; if negative, a top-level
 *   name.
 */
export type Word = number;

/**
 * These are enums so that the bundler inlines them. V8 would load a module's constant at each use.
 */
export const enum Tag {
  Value = 1,
  Thunk = 3,
}

export const enum Constant {
  /** What code gives in place of a value once it has saved its frame. */
  Spill = -1,
  /** `()`, `[]`, `False`, `Nothing`: the first constructor of any type, if it has no fields. */
  Unit = -3,
  True = -7,
}

/**
 * A cell is a header and its fields. A header is even, so a scan can take it for a number. Above
 * that bit it packs these.
 */
export const enum Layout {
  SizeMask = 63,
  ArityShift = 7,
  ArityMask = 15 << ArityShift,
  /** The index of a constructor, or the number of the code of a function or thunk. */
  CodeShift = 11,
  /**
   * A constructor or closure with more fields goes on in another cell. Larger sizes stand for the
   * special headers.
   */
  MostFields = 60,
  MostCodes = 1 << 20,
}

/** The code that the runtime has for its own thunks and functions. */
export const enum Builtin {
  BlackHole,
  Indirection,
  Evaluate,
  Raise,
  Apply1,
  Apply2,
  Unpack,
  Encode,
  Thaw,
  Global,
  /**
   * A function that holds another and its first argument. The arity that remains is added to this.
   */
  Partial,
  /**
   * A thunk for a field of a type with one constructor. The field's index is added to this. It is
   * marked by an arity, as an indirection is.
   */
  Select = Partial + 16,
  Count = Select + 8,
}

export const enum Header {
  /**
   * Two words of raw bits follow: a `Double`, or a whole number that is neither small nor beyond
   * 2^53. It is odd, so that a scan sees it.
   */
  Double = -5,
  /** The field is a place in the heap's table of JavaScript values. */
  Foreign = 62 << 1,
  /** The first field is the length. */
  Array = 63 << 1,
  /**
   * A whole number beyond 2^53 that fits in 64 bits and a sign. Its halves give their last bits,
   * with the sign, to a third field.
   */
  Wide = Layout.ArityMask | (3 << 1),
  Cons = (1 << Layout.CodeShift) | (2 << 1),
  /** A thunk that is being evaluated. It no longer holds on to its fields. */
  BlackHole = (Builtin.BlackHole << Layout.CodeShift) | (1 << 1),
  /**
   * A thunk that has been evaluated. The collector puts the value in its place. The arity tells it
   * from a constructor.
   */
  Indirection = (Builtin.Indirection << Layout.CodeShift) | Layout.ArityMask | (1 << 1),
}

/**
 * The words that top-level names below this would have are `Constant.Spill` and `Header.Double`.
 */
export const FIRST_GLOBAL = 2;

export const headerOf = (code: number, size: number, arity = 0): number =>
  (code << Layout.CodeShift) | (arity << Layout.ArityShift) | (size << 1);

export const sizeOf = (header: number): number => (header >> 1) & Layout.SizeMask;

export const nullary = (index: number): Word => (~index << 2) | Tag.Value;

export const globalWord = (index: number): Word => (~index << 2) | Tag.Thunk;

export const isSmall = (value: number): boolean =>
  (value << 1) >> 1 === value && (value !== 0 || 1 / value > 0);

/** The offsets that lead from a cell to one of its `count` fields. */
export function fieldPath(index: number, count: number): number[] {
  const path: number[] = [];
  const own = Layout.MostFields - 1;
  for (; count > Layout.MostFields && index >= own; index -= own, count -= own)
    path.push(Layout.MostFields);
  return [...path, index + 1];
}

const WIDE_BOUND = 1n << 64n;
const MINUS_WIDE_BOUND = -WIDE_BOUND;

/** The low half, the high half and the sign, if the number fits in those. */
export function halvesOf(value: bigint): readonly [number, number, number] | undefined {
  if (value >= WIDE_BOUND || value < MINUS_WIDE_BOUND) return undefined;
  return [
    Number(BigInt.asIntN(32, value)),
    Number(BigInt.asIntN(32, value >> 32n)),
    value < 0n ? 1 : 0,
  ];
}

/** The number in a cell with the header `Wide`. */
export function wideAt(words: Int32Array, at: number): bigint {
  const bits = words[at + 3] as number;
  const high = (((words[at + 2] as number) | ((bits >> 2) & 1)) >>> 0) - (bits >> 3) * 2 ** 32;
  return (BigInt(high) << 32n) + BigInt(((words[at + 1] as number) | ((bits >> 1) & 1)) >>> 0);
}
