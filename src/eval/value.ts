// Haskell's values as primitives see them, outside the heap.

/** An `Int`, `Word` or `Integer`: a number while it is a safe integer, and only beyond that a bigint. Never -0. */
export type Whole = number | bigint;

/**
 * A `Char` is its code point and a `Double` or `Float` a number. A primitive gives a constructor as `Data`, or a `Bool` as a
 * boolean, and is given one as a `Shape`. Any other string or object stands for a type that is declared without constructors.
 */
export type Value = Whole | boolean | string | object;

export class Data {
  constructor(
    readonly index: number,
    readonly fields: readonly Value[] = [],
  ) {}
}

export const UNIT = new Data(0);

export const pair = (first: Value, second: Value): Data => new Data(0, [first, second]);
export const maybe = (value: Value | undefined): Data => (value === undefined ? UNIT : new Data(1, [value]));
export const list = (items: readonly Value[]): Data => items.reduceRight<Data>((tail, head) => new Data(1, [head, tail]), UNIT);

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const MIN_SAFE = -MAX_SAFE;

export const whole = (value: bigint): Whole => (value <= MAX_SAFE && value >= MIN_SAFE ? Number(value) : value);

/** The length of a new array, if it is allowed. */
export function arrayLength(wanted: Whole): number {
  if (wanted > 2 ** 25) throw new RangeError("an array may have at most 2^25 elements");
  return Math.max(0, Number(wanted));
}
