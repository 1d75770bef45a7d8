// Cheney's copying collection ("A Nonrecursive List Compacting Algorithm", 1970), and moving the
// old generation as a whole. Headers and the sites of frames look like small numbers, so cells and
// frames are both scanned as a flat run of words.
import type { Value } from "../value.ts";
import { FIRST_ADDRESS, weightOf, type Heap } from "./heap.ts";
import { shortcut } from "./shortcut.ts";
import { Header, Layout, Tag, type Word } from "./word.ts";

/**
 * Work that pauses every few milliseconds, so that the driver can hear of an interruption. Nothing
 * may run in a pause.
 */
export type Job<Result> = Generator<void, Result>;

/** How many words are copied or scanned between pauses. */
const SLICE = 2 ** 19;

interface Copying {
  readonly words: Int32Array;
  /** Only what lies below this is copied. */
  readonly limit: Word;
  free: number;
  /** When `free` passes this, it is time for a pause. */
  stop: number;
  /**
   * The foreign values that cells may hold, from place `first` on, and the table that they are
   * moved to.
   */
  readonly foreign: readonly Value[];
  readonly first: number;
  readonly kept: Value[];
  weight: number;
}

/**
 * Copies what the word at `slot` points to. It goes on through last fields, so that the cells of a
 * list end up side by side.
 */
function evacuate(copying: Copying, slot: number, free: number): number {
  const { words, limit, stop } = copying;
  for (;;) {
    const word = words[slot] as Word;
    if ((word & 1) === 0 || word < 0 || word >= limit) return free;
    const from = word >> 2;
    const header = words[from] as number;
    if (header === Header.Indirection) {
      words[slot] = words[from + 1] as Word;
      continue;
    }
    // A cell that has been copied has its new word in place of its header.
    if ((header & 1) === 1 && header > 0) {
      words[slot] = header;
      return free;
    }
    const isSelector = (word & 3) === Tag.Thunk && (header & Layout.ArityMask) !== 0;
    if (isSelector && (words[slot] = shortcut(words, word, limit)) !== word) continue;
    words[slot] = words[from] = (free << 2) | (word & Tag.Thunk);
    words[free] = header;
    const size = (header >> 1) & Layout.SizeMask;
    if (size > Layout.MostFields) return copySpecial(copying, from, free);
    // Most cells are this short. Words beyond a cell's end are overwritten by the next.
    words[free + 1] = words[from + 1] as Word;
    words[free + 2] = words[from + 2] as Word;
    for (let field = 3; field <= size; field++) words[free + field] = words[from + field] as Word;
    slot = free + size;
    free = slot + 1;
    if (free > stop) return free;
  }
}

function copySpecial(copying: Copying, from: number, to: number): number {
  const { words } = copying;
  const first = (words[to + 1] = words[from + 1] as Word);
  if (words[to] === Header.Double) {
    words[to + 2] = words[from + 2] as Word;
    return to + 3;
  }
  if (words[to] === Header.Array) {
    words.copyWithin(to + 2, from + 2, from + 2 + (first >> 1));
    return to + 2 + (first >> 1);
  }
  const value = copying.foreign[(first >> 1) - copying.first] as Value;
  copying.weight += weightOf(value);
  words[to + 1] = (copying.kept.push(value) - 1) << 1;
  return to + 2;
}

// These two go through a slice of words that starts `at` a place, and give where the next slice
// starts.

function scanCopies(copying: Copying, at: number): number {
  const { words, limit, stop } = copying;
  let { free } = copying;
  for (const end = at + SLICE; at < free && at < end && free <= stop; at++) {
    const word = words[at] as Word;
    if ((word & 1) === 0) continue;
    if (word === Header.Double) at += 2;
    else if (word > 0 && word < limit) free = evacuate(copying, at, free);
  }
  copying.free = free;
  return at;
}

/** The roots pass through address 0 one by one. */
function scanRoots(copying: Copying, at: number, roots: Word[] | Int32Array): number {
  const { words, limit, stop } = copying;
  for (const end = Math.min(roots.length, at + SLICE); at < end && copying.free <= stop; at++) {
    const word = roots[at] as Word;
    if ((word & 1) === 0 || word < 0 || word >= limit) continue;
    words[0] = word;
    copying.free = evacuate(copying, 0, copying.free);
    roots[at] = words[0];
  }
  return at;
}

function* inSlices(
  copying: Copying,
  at: number,
  end: () => number,
  scan: (at: number) => number,
): Job<void> {
  for (;;) {
    copying.stop = copying.free + SLICE;
    if ((at = scan(at)) >= end()) return;
    yield;
  }
}

/**
 * Copies the live cells of the nursery, or of the whole heap, to the end of the old generation, and
 * empties the nursery. Gives the weight of the foreign values that those cells hold.
 */
export function* copyLive(heap: Heap, extent: "nursery" | "all"): Job<number> {
  const { words, frames, remembered, end } = heap;
  const isAll = extent === "all";
  const first = isAll ? 0 : heap.oldForeign;
  const limit = (isAll ? end : heap.base) << 2;
  const foreign = heap.foreign.splice(first);
  const copying: Copying = {
    words,
    limit,
    free: end,
    stop: end + SLICE,
    foreign,
    first,
    kept: heap.foreign,
    weight: 0,
  };
  if (!isAll) for (const slot of remembered) copying.free = evacuate(copying, slot, copying.free);
  for (const roots of [
    frames.items.subarray(frames.top, isAll ? undefined : frames.unchanged),
    heap.globals,
  ]) {
    yield* inSlices(
      copying,
      0,
      () => roots.length,
      (at) => scanRoots(copying, at, roots),
    );
  }
  yield* inSlices(
    copying,
    end,
    () => copying.free,
    (at) => scanCopies(copying, at),
  );
  heap.end = copying.free;
  heap.oldForeign = heap.foreign.length;
  heap.registers.next = FIRST_ADDRESS;
  frames.unchanged = frames.top;
  remembered.length = 0;
  return copying.weight;
}

/**
 * Copies a run of words downwards or elsewhere, and adds `by` to its pointers. Gives where it
 * stopped.
 */
function move(
  from: Int32Array,
  at: number,
  end: number,
  to: Int32Array,
  distance: number,
  by: number,
): number {
  for (; at < end; at++) {
    const word = from[at] as Word;
    to[at + distance] = word + (by & -(word & 1) & ~(word >> 31));
    if (word !== Header.Double) continue;
    to[at + distance + 1] = from[at + 1] as Word;
    to[at + distance + 2] = from[at + 2] as Word;
    at += 2;
  }
  return at;
}

/**
 * Makes the cells from `start` to the end, which are all that is alive, the old generation of
 * `words`, starting at `base`.
 */
export function* relocate(heap: Heap, start: number, words: Int32Array, base: number): Job<void> {
  const {
    frames: { items, top },
    globals,
    end,
  } = heap;
  const by = (base - start) << 2;
  for (
    let at = start;
    (at = move(heap.words, at, Math.min(end, at + SLICE), words, base - start, by)) < end;
  )
    yield;
  for (
    let at = top;
    (at = move(items, at, Math.min(items.length, at + SLICE), items, 0, by)) < items.length;
  )
    yield;
  globals.forEach(
    (word, index) => (globals[index] = (word & 1) === 1 && word > 0 ? word + by : word),
  );
  heap.words = words;
  heap.base = base;
  heap.end = base + end - start;
}
