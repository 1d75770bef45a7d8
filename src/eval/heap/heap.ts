// The memory of a running program: one array of words, with a nursery for new cells and, above it,
// the old generation.
import { Long } from "../long.ts";
import type { Value } from "../value.ts";
import { Constant, FIRST_GLOBAL, type Word } from "./word.ts";

/**
 * Code gives the driver a turn when `next`, plus its depth, passes `fuel`. Only then is anything
 * collected.
 */
export interface Registers {
  /** The first free address of the nursery. */
  next: number;
  fuel: number;
  /** How many steps a function may run ahead of demand. */
  ahead: number;
}

/** The spilled frames. They grow downwards, so the innermost is at `top`. */
export interface Frames {
  items: Int32Array;
  top: number;
  /** From here on, no frame has changed since the last collection. */
  unchanged: number;
}

export interface Heap {
  readonly registers: Registers;
  /** It is replaced when the heap grows, and code is then linked anew. */
  words: Int32Array;
  /** Where the nursery ends and the old generation starts. */
  base: number;
  /** Where the old generation ends. */
  end: number;
  readonly frames: Frames;
  /** The thunk or value of each top-level name, or `Constant.Spill` until it is first needed. */
  readonly globals: Word[];
  /** The addresses in the old generation that may point into the nursery. */
  readonly remembered: number[];
  /** Strings, bigints and channels. Those that old cells hold come first. */
  readonly foreign: Value[];
  oldForeign: number;
  /** How many words a primitive is waiting to have in the old generation. */
  wanted: number;
  /** The most that any linked routine allocates at once. */
  largestRoutine: number;
}

/** Address 0 is the collector's own. */
export const FIRST_ADDRESS = 1;

const FIRST_STACK_WORDS = 256;

export const noFrames = (): Frames => ({
  items: new Int32Array(FIRST_STACK_WORDS),
  top: FIRST_STACK_WORDS,
  unchanged: FIRST_STACK_WORDS,
});

export function createHeap(words: Int32Array, base: number): Heap {
  return {
    registers: { next: FIRST_ADDRESS, fuel: 0, ahead: 0 },
    words,
    base,
    end: base,
    frames: noFrames(),
    globals: new Array<Word>(FIRST_GLOBAL).fill(Constant.Spill),
    remembered: [],
    foreign: [],
    oldForeign: 0,
    wanted: 0,
    largestRoutine: 0,
  };
}

/** V8 shares the characters of slices and of joined strings, so a long one often costs nothing. */
const MOST_STRING_WORDS = 4096;

const BIGINT_WORDS = 24;
/** A `Long` that is not worked out shares its digits, though it may yet get its own. */
const NOTED_SHARE = 4;

/** Roughly how many words of JavaScript's own memory a foreign value keeps. */
export function weightOf(value: Value): number {
  if (typeof value === "string") return Math.min(value.length >> 2, MOST_STRING_WORDS);
  if (typeof value === "bigint") return BIGINT_WORDS;
  return value instanceof Long
    ? Math.ceil(value.bits / 32 / (value.isWorkedOut ? 1 : NOTED_SHARE))
    : 0;
}
