// Cheney's copying collection ("A Nonrecursive List Compacting Algorithm", 1970), and moving the old generation as a whole.
// Headers and the sites of frames look like small numbers, so cells and frames are both scanned as a flat run of words.
import type { Value } from "../value.ts";
import { FIRST_ADDRESS, weightOf, type Heap } from "./heap.ts";
import { Header, Layout, Tag, type Word } from "./word.ts";

/** The foreign values that cells are being copied with. */
interface Handles {
  readonly from: readonly Value[];
  /** The place that the first of them had. */
  readonly first: number;
  readonly to: Value[];
  weight: number;
}

/**
 * Copies what the word at `slot` points to, if that is below `limit`, and gives the next free address. It goes on through last
 * fields, so that the cells of a list end up side by side.
 */
function evacuate(words: Int32Array, slot: number, free: number, limit: Word, handles: Handles): number {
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
    words[slot] = words[from] = (free << 2) | (word & Tag.Thunk);
    words[free] = header;
    const size = (header >> 1) & Layout.SizeMask;
    if (size > Layout.MostFields) return copySpecial(words, from, free, handles);
    // Most cells are this short. Words beyond a cell's end are overwritten by the next.
    words[free + 1] = words[from + 1] as Word;
    words[free + 2] = words[from + 2] as Word;
    for (let field = 3; field <= size; field++) words[free + field] = words[from + field] as Word;
    slot = free + size;
    free = slot + 1;
  }
}

function copySpecial(words: Int32Array, from: number, to: number, handles: Handles): number {
  const first = (words[to + 1] = words[from + 1] as Word);
  if (words[to] === Header.Double) {
    words[to + 2] = words[from + 2] as Word;
    return to + 3;
  }
  if (words[to] === Header.Array) {
    words.copyWithin(to + 2, from + 2, from + 2 + (first >> 1));
    return to + 2 + (first >> 1);
  }
  const value = handles.from[(first >> 1) - handles.first] as Value;
  handles.weight += weightOf(value);
  words[to + 1] = (handles.to.push(value) - 1) << 1;
  return to + 2;
}

function scan(words: Int32Array, at: number, free: number, limit: Word, handles: Handles): number {
  for (; at < free; at++) {
    const word = words[at] as Word;
    if ((word & 1) === 0) continue;
    if (word === Header.Double) at += 2;
    else if (word > 0 && word < limit) free = evacuate(words, at, free, limit, handles);
  }
  return free;
}

/** The roots pass through address 0 one by one. */
function evacuateRoots(words: Int32Array, roots: Word[] | Int32Array, free: number, limit: Word, handles: Handles): number {
  for (let at = 0; at < roots.length; at++) {
    const word = roots[at] as Word;
    if ((word & 1) === 0 || word < 0 || word >= limit) continue;
    words[0] = word;
    free = evacuate(words, 0, free, limit, handles);
    roots[at] = words[0];
  }
  return free;
}

/**
 * Copies the live cells of the nursery, or of the whole heap, to the end of the old generation, and empties the nursery. Gives
 * the weight of the foreign values that those cells hold.
 */
export function copyLive(heap: Heap, extent: "nursery" | "all"): number {
  const { words, frames, remembered, foreign, oldForeign } = heap;
  const isAll = extent === "all";
  const limit = (isAll ? heap.end : heap.base) << 2;
  const handles: Handles = isAll
    ? { from: foreign, first: 0, to: [], weight: 0 }
    : { from: foreign.splice(oldForeign), first: oldForeign, to: foreign, weight: 0 };
  let free = heap.end;
  if (!isAll) for (const slot of remembered) free = evacuate(words, slot, free, limit, handles);
  free = evacuateRoots(words, frames.items.subarray(frames.top, isAll ? undefined : frames.unchanged), free, limit, handles);
  free = evacuateRoots(words, heap.globals, free, limit, handles);
  heap.end = scan(words, heap.end, free, limit, handles);
  heap.foreign = handles.to;
  heap.oldForeign = handles.to.length;
  heap.registers.next = FIRST_ADDRESS;
  frames.unchanged = frames.top;
  remembered.length = 0;
  return handles.weight;
}

/** Copies a run of words downwards or elsewhere, and adds `by` to its pointers. */
function move(from: Int32Array, start: number, end: number, to: Int32Array, target: number, by: number): void {
  for (let at = start; at < end; at++) {
    const word = from[at] as Word;
    to[target++] = word + (by & -(word & 1) & ~(word >> 31));
    if (word !== Header.Double) continue;
    to[target++] = from[++at] as Word;
    to[target++] = from[++at] as Word;
  }
}

/** Makes the cells from `start` to the end, which are all that is alive, the old generation of `words`, starting at `base`. */
export function relocate(heap: Heap, start: number, words: Int32Array, base: number): void {
  const { frames, globals, end } = heap;
  const by = (base - start) << 2;
  move(heap.words, start, end, words, base, by);
  move(frames.items, frames.top, frames.items.length, frames.items, frames.top, by);
  globals.forEach((word, index) => (globals[index] = (word & 1) === 1 && word > 0 ? word + by : word));
  heap.words = words;
  heap.base = base;
  heap.end = base + end - start;
}
