// How Haskell's values are held. See docs/evaluator.md.

/**
 * A cell of the graph. Thunks, functions and constructors share this one shape, so that V8's property caches stay monomorphic
 * and a thunk can be overwritten with its value. The tag `t` tells them apart:
 *
 * - below 0, a thunk: the number of the code to call with `a`, `b` and `c`, times `-ARITIES`;
 * - from 0, a constructor: its index, with its fields in `a`, `b` and `c`;
 * - a function: the number of its code times `ARITIES`, plus its arity, with its free variables in `a`, `b` and `c`.
 */
export interface Cell {
  t: number;
  a: Value;
  b: Value;
  c: Value;
  /** Only a constructor of more than three fields has these. Past six fields, `f` leads to another cell. */
  d?: Value;
  e?: Value;
  f?: Value;
}

/** An `Int`, `Word` or `Integer`: a number while it is a safe integer, and only beyond that a bigint. Never -0. */
export type Whole = number | bigint;

/**
 * A `Char` is its code point and a `Double` or `Float` a number. Any string, or object without a property `t`, may stand for a
 * type that Haskell declares without constructors. `undefined`, `null` and booleans are not values.
 */
export type Value = Cell | Whole | string | object;

export const ARITY_BITS = 4;
export const ARITIES = 1 << ARITY_BITS;

export const thunkTag = (code: number): number => -code * ARITIES;
export const functionTag = (code: number, arity: number): number => code * ARITIES + arity;

/** The tag of a thunk that is being evaluated. */
export const BLACK_HOLE = -16;

/** The tag of an evaluated thunk whose value, in `a`, is no cell of three fields that could be copied over it. */
export const INDIRECTION = -32;

export const cell = (t: number, a: Value = 0, b: Value = 0, c: Value = 0): Cell => ({ t, a, b, c });

/** `()`, `[]`, `False`, `Nothing`: the first constructor of any type, if it has no fields. */
export const UNIT = cell(0);
export const TRUE = cell(1);

export const bool = (condition: boolean): Cell => (condition ? TRUE : UNIT);
export const cons = (head: Value, tail: Value): Cell => cell(1, head, tail);
export const pair = (first: Value, second: Value): Cell => cell(0, first, second);
export const maybe = (value: Value | undefined): Cell => (value === undefined ? UNIT : cell(1, value));
export const list = (items: readonly Value[]): Cell => items.reduceRight<Cell>((tail, head) => cons(head, tail), UNIT);

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const MIN_SAFE = -MAX_SAFE;

export const whole = (value: bigint): Whole => (value <= MAX_SAFE && value >= MIN_SAFE ? Number(value) : value);

export const isThunk = (value: Value): value is Cell => typeof value === "object" && (value as Cell).t < 0;

/** Looks through an indirection. */
export const settled = (value: Value): Value => (isThunk(value) && value.t === INDIRECTION ? value.a : value);

type Slot = "a" | "b" | "c" | "d" | "e" | "f";

const SLOTS: readonly Slot[] = ["a", "b", "c", "d", "e", "f"];

/** The properties that lead to one of a constructor's `count` fields. */
export function fieldPath(index: number, count: number): Slot[] {
  const path: Slot[] = [];
  for (; count > 6 && index >= 5; index -= 5, count -= 5) path.push("f");
  return [...path, SLOTS[index] as Slot];
}
