// The primitives that make or read many words at once: arrays, and lists of characters.
import type { Cells } from "../heap/cells.ts";
import { Builtin, Header, Tag, headerOf, type Word } from "../heap/word.ts";
import { arrayLength, type Whole } from "../value.ts";
import { Depth, type Forcing, type Tables } from "./force.ts";
import { Site, defineSite } from "./stack.ts";

export interface Sequences {
  newArray(length: Word, element: Word): Word;
  copyArray(array: Word): Word;
  /** Puts the characters of a string, from an offset, in front of a list. */
  unpack(depth: number, text: Word, from: Word, tail: Word): Word;
  /** The first characters of a list, which are evaluated. */
  pack(count: Word, list: Word): Word;
}

/** How many characters of a string become cells at a time. */
const UNPACKED = 128;

/** How many characters are passed to JavaScript in one call. */
const PACKED = 4096;

export function createSequences(
  { heap, stack, codes }: Tables,
  cells: Cells,
  { evaluate, save }: Forcing,
): Sequences {
  const { words, registers } = heap;
  const { cell, decode, encode, settled } = cells;

  /**
   * The address of a new array, or nothing if the driver must first make room in the old
   * generation. It then has also emptied the nursery, so the old array will not point into it.
   */
  function reserve(length: number, isResumed: boolean): number | undefined {
    const size = length + 2;
    const isOld = isResumed && heap.wanted === size;
    if (!isOld && registers.next + size > registers.fuel) {
      heap.wanted = size;
      return undefined;
    }
    const at = isOld ? heap.end : registers.next;
    if (isOld) heap.end += size;
    else registers.next += size;
    heap.wanted = 0;
    words[at] = Header.Array;
    words[at + 1] = length << 1;
    return at;
  }

  function newArray(length: Word, element: Word, isResumed = false): Word {
    const at = reserve(arrayLength(decode(length) as Whole), isResumed);
    if (at === undefined) return save(Site.NewArray, length, element);
    words.fill(element, at + 2, at + 2 + ((words[at + 1] as Word) >> 1));
    return (at << 2) | Tag.Value;
  }

  function copyArray(array: Word, isResumed = false): Word {
    const from = (array >> 2) + 2;
    const count = (words[from - 1] as Word) >> 1;
    const at = reserve(count, isResumed);
    if (at === undefined) return save(Site.CopyArray, array);
    words.copyWithin(at + 2, from, from + count);
    return (at << 2) | Tag.Value;
  }

  const unpacking = (text: Word, from: Word, tail: Word): Word =>
    cell(headerOf(Builtin.Unpack, 3), text, from, tail) | Tag.Thunk;

  function unpack(depth: number, text: Word, from: Word, tail: Word): Word {
    const string = decode(text) as string;
    let offset = from >> 1;
    if (offset >= string.length) return evaluate(depth + Depth.Frame, tail);
    if (registers.next > registers.fuel) return save(Site.Evaluate, unpacking(text, from, tail));
    const first = registers.next;
    let at = first;
    for (const end = Math.min(string.length, offset + UNPACKED); offset < end; at += 3) {
      const code = string.codePointAt(offset) as number;
      offset += code > 0xffff ? 2 : 1;
      words[at] = Header.Cons;
      words[at + 1] = code << 1;
      words[at + 2] = ((at + 3) << 2) | Tag.Value;
    }
    registers.next = at;
    words[at - 1] = offset < string.length ? unpacking(text, offset << 1, tail) : tail;
    return (first << 2) | Tag.Value;
  }

  function pack(count: Word, list: Word): Word {
    let text = "";
    for (let left = count >> 1, rest = list; left > 0; left -= PACKED) {
      const piece: number[] = [];
      for (
        const length = Math.min(left, PACKED);
        piece.length < length;
        rest = words[(rest >> 2) + 2] as Word
      ) {
        rest = settled(rest);
        piece.push(settled(words[(rest >> 2) + 1] as Word) >> 1);
      }
      text += String.fromCodePoint(...piece);
    }
    return encode(text);
  }

  codes[Builtin.Unpack] = unpack;
  defineSite(stack, Site.NewArray, 2, (_, items, at) =>
    newArray(items[at] as Word, items[at + 1] as Word, true),
  );
  defineSite(stack, Site.CopyArray, 1, (_, items, at) => copyArray(items[at] as Word, true));
  return { newArray, copyArray, unpack, pack };
}
