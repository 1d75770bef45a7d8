// A look at a value from outside, which evaluates nothing.
import { Long } from "../long.ts";
import { whole } from "../value.ts";
import type { Heap } from "./heap.ts";
import {
  Builtin,
  Constant,
  Header,
  Layout,
  Tag,
  fieldPath,
  headerOf,
  sizeOf,
  wideAt,
  type Word,
} from "./word.ts";

/**
 * A value as far as it is evaluated. It has no type: a function looks like a node, and a newtype
 * like its contents.
 */
export type Shape =
  | { readonly tag: "thunk" | "opaque" }
  | { readonly tag: "number"; readonly value: number | bigint }
  | {
      readonly tag: "node";
      readonly index: number;
      readonly size: number;
      field(index: number, count: number): Shape;
    };

function node(index: number, size: number, slot: (offset: number) => Shape): Shape {
  function field(at: number, count: number): Shape {
    const [first, ...further] = fieldPath(at, count);
    const follow = (from: Shape, offset: number): Shape =>
      from.tag === "node" ? from.field(offset - 1, from.size) : from;
    return further.reduce(follow, slot(first as number));
  }
  return { tag: "node", index, size, field };
}

/** It reads the heap as it is asked, so it holds only until the next collection. */
export function shapeOf(heap: Heap, word: Word): Shape {
  const { words } = heap;
  const at = word >> 2;
  if ((word & 1) === 0) return { tag: "number", value: word >> 1 };
  if ((word & 3) === Tag.Thunk) {
    if (word < 0)
      return word === Constant.Spill ? { tag: "thunk" } : shapeOf(heap, heap.globals[~at] as Word);
    const isAlias = words[at] === Header.Indirection || words[at] === headerOf(Builtin.Evaluate, 1);
    return isAlias ? shapeOf(heap, words[at + 1] as Word) : { tag: "thunk" };
  }
  if (word < 0) return node(~at, 0, () => ({ tag: "opaque" }));
  const header = words[at] as number;
  if (header === Header.Double)
    return { tag: "number", value: new DataView(words.buffer).getFloat64(word + 3, true) };
  if (header === Header.Wide) return { tag: "number", value: wideAt(words, at) };
  if (header === Header.Array) return { tag: "opaque" };
  if (header !== Header.Foreign)
    return node(header >> Layout.CodeShift, sizeOf(header), (offset) =>
      shapeOf(heap, words[at + offset] as Word),
    );
  const value = heap.foreign[(words[at + 1] as Word) >> 1];
  if (value instanceof Long) return { tag: "number", value: whole(value.value) };
  return typeof value === "bigint" ? { tag: "number", value } : { tag: "opaque" };
}

/** A lasting copy of the `most` nodes nearest to the root, with a thunk in place of all others. */
export function snapshot(root: Shape, most: number): Shape {
  const top = [root];
  const pending = [top];
  for (const slots of pending) {
    slots.forEach((shape, at) => {
      if (shape.tag !== "node") return;
      const own = Array.from({ length: shape.size }, (_, index) => shape.field(index, shape.size));
      const isKept = pending.length <= most && pending.push(own) > 0;
      slots[at] = isKept
        ? node(shape.index, shape.size, (offset) => own[offset - 1] ?? { tag: "opaque" })
        : { tag: "thunk" };
    });
  }
  return top[0] as Shape;
}
