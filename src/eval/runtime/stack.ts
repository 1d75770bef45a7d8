// The part of the Haskell stack that has been spilled. A frame is the number of its site, doubled,
// and the words that it keeps.
import type { Frames } from "../heap/heap.ts";
import type { Word } from "../heap/word.ts";

/**
 * Goes on from a frame whose words start at `items[at]`, given the result of the call that it
 * waited for.
 */
export type Resume = (result: Word, items: Int32Array, at: number, site: number) => Word;

/**
 * The frames that the runtime itself pushes. Those for applying a function are followed by one for
 * each further argument.
 */
export const enum Site {
  Update,
  Evaluate,
  Return,
  Select,
  Catch,
  Wait,
  Perform,
  NewArray,
  CopyArray,
  Apply,
  Count = Apply + 4,
}

export interface Stack {
  readonly frames: Frames;
  /** For each site, how many words its frames keep and how they go on. */
  readonly sizes: number[];
  readonly resumers: Resume[];
  /**
   * The frames that have been saved since the native stack began to unwind, and where the last one
   * starts and ends.
   */
  readonly saved: Word[];
  last: number;
  end: number;
}

export const createStack = (frames: Frames): Stack => ({
  frames,
  sizes: Array.from({ length: Site.Count }, () => 0),
  resumers: Array.from({ length: Site.Count }, () => (result: Word) => result),
  saved: [],
  last: -1,
  end: 0,
});

export function defineSite(stack: Stack, site: number, size: number, resume: Resume): void {
  stack.sizes[site] = size;
  stack.resumers[site] = resume;
}

export const stackDepth = ({ frames }: Stack): number => frames.items.length - frames.top;

/** The site of the innermost frame, if there is one. */
export const topSite = ({ frames: { items, top } }: Stack): number | undefined =>
  top < items.length ? (items[top] as Word) >> 1 : undefined;

/**
 * Pops the innermost frame, and gives where its words start. They stay there until frames are next
 * committed.
 */
export function pop({ frames, sizes }: Stack): number {
  const { items, top } = frames;
  frames.top = top + 1 + (sizes[(items[top] as Word) >> 1] as number);
  return top + 1;
}

const MOST_GROWTH = 2 ** 25;

/** Pushes the first `count` of these words, which are whole frames. */
export function pushFrames(frames: Frames, words: ArrayLike<Word>, count: number): void {
  frames.unchanged = Math.max(frames.unchanged, frames.top);
  if (count > frames.top) {
    const added = Math.min(3 * frames.items.length, MOST_GROWTH) + count;
    const items = new Int32Array(frames.items.length + added);
    items.set(frames.items.subarray(frames.top), frames.top + added);
    frames.items = items;
    frames.top += added;
    frames.unchanged += added;
  }
  const { items } = frames;
  const top = (frames.top -= count);
  for (let index = 0; index < count; index++) items[top + index] = words[index] as Word;
}

export function commitSaved(stack: Stack): void {
  pushFrames(stack.frames, stack.saved, stack.end);
  stack.last = -1;
  stack.end = 0;
}
