// Graph reduction: forcing and updating thunks, and saving frames when the native stack has to be
// given up.
import type { Cells } from "../heap/cells.ts";
import type { Heap } from "../heap/heap.ts";
import { Builtin, Constant, Header, Layout, Tag, headerOf, type Word } from "../heap/word.ts";
import { Site, defineSite, type Stack } from "./stack.ts";

/**
 * Generated code. It takes the depth of the native stack, and gives `Constant.Spill` once it has
 * saved its frame.
 */
export type Entry = (depth: number, ...args: Word[]) => Word;

export const enum Depth {
  /**
   * What a word of native stack counts for. Depth and allocation draw on one allowance, and the
   * nursery is the larger.
   */
  Word = 8,
  /** A function of the runtime. */
  Frame = 36 * Word,
}

/** What outlasts the heap's array. */
export interface Tables {
  readonly heap: Heap;
  readonly stack: Stack;
  readonly codes: Entry[];
}

export interface Forcing {
  /** Of a thunk. */
  force(depth: number, thunk: Word): Word;
  evaluate(depth: number, word: Word): Word;
  /** Makes a thunk that is being evaluated a thunk of the runtime's own code. */
  overwrite(thunk: Word, code: Builtin, field: Word): void;
  update(thunk: Word, value: Word): Word;
  save(site: number, a?: Word, b?: Word, c?: Word, d?: Word): Word;
  saveMany(site: number, words: readonly Word[]): Word;
  saveUpdate(thunk: Word): Word;
}

export function createForcing({ heap, stack, codes }: Tables, { cell1 }: Cells): Forcing {
  const { words, registers, remembered, globals, base } = heap;
  const { saved, sizes } = stack;

  function save(site: number, a = 0, b = 0, c = 0, d = 0): Word {
    const at = stack.end;
    saved[at] = site << 1;
    saved[at + 1] = a;
    saved[at + 2] = b;
    saved[at + 3] = c;
    saved[at + 4] = d;
    stack.last = at;
    stack.end = at + 1 + (sizes[site] as number);
    return Constant.Spill;
  }

  function saveMany(site: number, kept: readonly Word[]): Word {
    stack.last = stack.end;
    saved[stack.end++] = site << 1;
    for (let index = 0; index < (sizes[site] as number); index++)
      saved[stack.end++] = kept[index] as Word;
    return Constant.Spill;
  }

  function overwrite(thunk: Word, code: Builtin, field: Word): void {
    const at = thunk >> 2;
    words[at] = headerOf(code, 1);
    words[at + 1] = field;
    if (at >= base) remembered.push(at + 1);
  }

  /**
   * Two updates in a row store one value, so the inner thunk can defer to the outer one and needs
   * no frame.
   */
  function saveUpdate(thunk: Word): Word {
    const { last } = stack;
    if (last < 0 || saved[last] !== Site.Update << 1) return save(Site.Update, thunk);
    overwrite(saved[last + 1] as Word, Builtin.Evaluate, thunk);
    saved[last + 1] = thunk;
    return Constant.Spill;
  }

  function update(thunk: Word, value: Word): Word {
    const at = thunk >> 2;
    words[at] = Header.Indirection;
    words[at + 1] = value;
    if (at >= base && (value & 1) === 1) remembered.push(at + 1);
    return value;
  }

  function enter(depth: number, thunk: Word, header: number): Word {
    if (registers.next + depth > --registers.fuel) return save(Site.Evaluate, thunk);
    const at = thunk >> 2;
    const first = words[at + 1] as Word;
    words[at] = Header.BlackHole;
    words[at + 1] = 0;
    // Code with fewer than three parameters ignores what lies beyond its cell.
    const code = codes[header >> Layout.CodeShift] as Entry;
    const value = code(depth + Depth.Frame, first, words[at + 2] as Word, words[at + 3] as Word);
    return value === Constant.Spill ? saveUpdate(thunk) : update(thunk, value);
  }

  function forceGlobal(depth: number, index: number): Word {
    const held = globals[index] as Word;
    if ((held & 3) !== Tag.Thunk) return held;
    if (held === Constant.Spill)
      globals[index] = cell1(headerOf(Builtin.Global, 1), index << 1) | Tag.Thunk;
    const value = force(depth + Depth.Frame, globals[index] as Word);
    return value === Constant.Spill ? value : (globals[index] = value);
  }

  function force(depth: number, thunk: Word): Word {
    if (thunk < 0) return forceGlobal(depth, ~(thunk >> 2));
    const header = words[thunk >> 2] as number;
    return header === Header.Indirection
      ? (words[(thunk >> 2) + 1] as Word)
      : enter(depth, thunk, header);
  }

  const evaluate = (depth: number, word: Word): Word =>
    (word & 3) === Tag.Thunk ? force(depth + Depth.Frame, word) : word;

  function select(depth: number, of: Word, index: number): Word {
    const value = (of & 3) === Tag.Thunk ? force(depth + Depth.Frame, of) : of;
    return value === Constant.Spill
      ? save(Site.Select, index << 1)
      : evaluate(depth + Depth.Frame, words[(value >> 2) + 1 + index] as Word);
  }

  for (let index = 0; index < Builtin.Count - Builtin.Select; index++)
    codes[Builtin.Select + index] = (depth, of) => select(depth, of, index);
  defineSite(stack, Site.Select, 1, (value, items, at) =>
    select(0, value, (items[at] as Word) >> 1),
  );
  codes[Builtin.Evaluate] = evaluate;
  defineSite(stack, Site.Update, 1, (value, items, at) => update(items[at] as Word, value));
  defineSite(stack, Site.Evaluate, 1, (_, items, at) => evaluate(0, items[at] as Word));
  return { force, evaluate, overwrite, update, save, saveMany, saveUpdate };
}
