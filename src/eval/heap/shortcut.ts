// The thunks that the collector skips: those that are evaluated, and those that only select a field
// of a value. The second kind lets the first half of a `span` go while the second is still wanted
// (Wadler, "Fixing Some Space Leaks with a Garbage Collector").
import { Builtin, Header, Layout, Tag, type Word } from "./word.ts";

/** What a word stands for one step on, or else the word itself. */
function follow(words: Int32Array, word: Word, limit: Word): Word {
  if ((word & 3) !== Tag.Thunk || word < 0 || word >= limit) return word;
  const header = words[word >> 2] as number;
  if ((header & 1) === 1 || (header & Layout.ArityMask) === 0) return word;
  let held = words[(word >> 2) + 1] as Word;
  if (header === Header.Indirection) return held;
  if ((held & 3) === Tag.Thunk && held > 0 && words[held >> 2] === Header.Indirection)
    held = words[(held >> 2) + 1] as Word;
  const index = (header >> Layout.CodeShift) - Builtin.Select;
  return (held & 3) === Tag.Value ? (words[(held >> 2) + 1 + index] as Word) : word;
}

/**
 * Where a chain of such thunks below `limit` ends. They are about to be dropped, so all are pointed
 * straight at that.
 */
export function shortcut(words: Int32Array, start: Word, limit: Word): Word {
  let end = start;
  for (let steps = 0, next; (next = follow(words, end, limit)) !== end; end = next) {
    // Only a cycle is longer than the heap.
    if (++steps > limit >> 2) return start;
  }
  for (let word = start; word !== end;) {
    const at = word >> 2;
    word = follow(words, word, limit);
    words[at] = Header.Indirection;
    words[at + 1] = end;
  }
  return end;
}
