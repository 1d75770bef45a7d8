// Making, changing and reading cells. These close over the heap's array, which lets V8 compile it
// in as a constant.
import { Long, held } from "../long.ts";
import { Data, whole, type Value } from "../value.ts";
import { weightOf, type Heap } from "./heap.ts";
import { shapeOf } from "./shape.ts";
import {
  Builtin,
  Constant,
  Header,
  Tag,
  halvesOf,
  headerOf,
  isSmall,
  nullary,
  wideAt,
  type Word,
} from "./word.ts";

export interface Cells {
  /** Each makes a cell, and gives four times its address. */
  cell1(header: number, field: Word): number;
  cell(header: number, ...fields: Word[]): number;
  box(value: number): Word;
  doubleAt(word: Word): number;
  wide(low: number, high: number, sign: number): Word;
  /** It also takes a bigint that is a safe integer. */
  encode(value: Value): Word;
  /** Of an evaluated word. */
  decode(word: Word): Value;
  /** The same, but a `Long` stays one. */
  peek(word: Word): Value;
  /** Changes a field of a cell that may be old. */
  store(address: number, word: Word): void;
  /** Looks through a top-level name and an indirection. */
  settled(word: Word): Word;
}

export function createCells(heap: Heap): Cells {
  const { words, registers, remembered, globals, base } = heap;
  const bytes = new DataView(words.buffer);
  const oldest = base << 2;

  function cell1(header: number, a: Word): number {
    const at = registers.next;
    registers.next = at + 2;
    words[at] = header;
    words[at + 1] = a;
    return at << 2;
  }

  function cell(header: number, ...fields: Word[]): number {
    const at = registers.next;
    registers.next = at + 1 + fields.length;
    words[at] = header;
    for (let index = 0; index < fields.length; index++)
      words[at + 1 + index] = fields[index] as Word;
    return at << 2;
  }

  function box(value: number): Word {
    const at = registers.next;
    registers.next = at + 3;
    words[at] = Header.Double;
    bytes.setFloat64((at << 2) + 4, value, true);
    return (at << 2) | Tag.Value;
  }

  const doubleAt = (word: Word): number => bytes.getFloat64(word + 3, true);

  function wide(low: number, high: number, sign: number): Word {
    const at = registers.next;
    registers.next = at + 4;
    words[at] = Header.Wide;
    words[at + 1] = low & -2;
    words[at + 2] = high & -2;
    words[at + 3] = ((low & 1) << 1) | ((high & 1) << 2) | (sign << 3);
    return (at << 2) | Tag.Value;
  }

  function encodeBigint(value: bigint): Word {
    const halves = halvesOf(value);
    if (halves === undefined) return hold(held(value));
    const estimate = Number(value);
    return Number.isSafeInteger(estimate)
      ? encode(estimate)
      : wide(halves[0], halves[1], halves[2]);
  }

  function hold(value: Value): Word {
    registers.fuel -= weightOf(value);
    return cell1(Header.Foreign, (heap.foreign.push(value) - 1) << 1) | Tag.Value;
  }

  /**
   * Constructors inside constructors wait until they are needed, so a primitive never allocates
   * much at once.
   */
  function encodeOther(value: Value): Word {
    if (typeof value === "bigint") return encodeBigint(value);
    if (typeof value === "boolean") return value ? Constant.True : Constant.Unit;
    if (!(value instanceof Data)) return hold(value);
    const { index, fields } = value;
    if (fields.length === 0) return nullary(index);
    const later = (field: Data): Word =>
      cell1(headerOf(Builtin.Encode, 1), hold(field)) | Tag.Thunk;
    const encoded = fields.map((field) => (field instanceof Data ? later(field) : encode(field)));
    return cell(headerOf(index, fields.length), ...encoded) | Tag.Value;
  }

  function encode(value: Value): Word {
    if (typeof value !== "number") return encodeOther(value);
    return isSmall(value) ? value << 1 : box(value);
  }

  function decodeOther(word: Word): Value {
    const header = word > 0 ? words[word >> 2] : undefined;
    if (header === Header.Foreign)
      return heap.foreign[(words[(word >> 2) + 1] as Word) >> 1] as Value;
    return header === Header.Wide ? wideAt(words, word >> 2) : shapeOf(heap, word);
  }

  function decode(word: Word): Value {
    const value = peek(word);
    return typeof value === "object" && value instanceof Long ? whole(value.value) : value;
  }

  function peek(word: Word): Value {
    if ((word & 1) === 0) return word >> 1;
    return word > 0 && words[word >> 2] === Header.Double ? doubleAt(word) : decodeOther(word);
  }

  const isYoung = (word: Word): boolean => (word & 1) === 1 && word > 0 && word < oldest;

  function store(address: number, word: Word): void {
    if (address >= base && isYoung(word) && !isYoung(words[address] as Word))
      remembered.push(address);
    words[address] = word;
  }

  function settled(word: Word): Word {
    if ((word & 3) !== Tag.Thunk) return word;
    const target = word < 0 ? (globals[~(word >> 2)] as Word) : word;
    if ((target & 3) !== Tag.Thunk) return target;
    return target > 0 && words[target >> 2] === Header.Indirection
      ? (words[(target >> 2) + 1] as Word)
      : word;
  }

  return { cell1, cell, box, doubleAt, wide, encode, decode, peek, store, settled };
}
