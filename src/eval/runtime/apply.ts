// Calls of functions whose arity is not known, or does not match the number of arguments.
import type { Cells } from "../heap/cells.ts";
import { Builtin, Constant, Layout, Tag, headerOf, type Word } from "../heap/word.ts";
import { Depth, type Entry, type Forcing, type Tables } from "./force.ts";
import { Site, defineSite } from "./stack.ts";

export type Appliers = Readonly<Record<"apply1" | "apply2" | "apply3" | "apply4", Entry>>;

export function createAppliers(
  { heap: { words }, stack, codes }: Tables,
  { cell }: Cells,
  { force, save }: Forcing,
): Appliers {
  const codeOf = (fn: Word): Entry =>
    codes[(words[fn >> 2] as number) >> Layout.CodeShift] as Entry;
  const arityOf = (fn: Word): number =>
    ((words[fn >> 2] as number) & Layout.ArityMask) >> Layout.ArityShift;

  function partial(fn: Word, a: Word): Word {
    const arity = arityOf(fn) - 1;
    return cell(headerOf(Builtin.Partial + arity, 2, arity), fn, a) | Tag.Value;
  }

  /** `head` is the outcome of a call that was to give the function, and so may have spilled. */
  const functionOf = (depth: number, head: Word): Word =>
    (head & 3) === Tag.Thunk && head !== Constant.Spill ? force(depth, head) : head;

  function apply1(depth: number, head: Word, a: Word): Word {
    const fn = functionOf(depth + Depth.Frame, head);
    if (fn === Constant.Spill) return save(Site.Apply, a);
    return arityOf(fn) === 1 ? codeOf(fn)(depth + Depth.Frame, a, fn) : partial(fn, a);
  }

  function apply2(depth: number, head: Word, a: Word, b: Word): Word {
    const next = depth + Depth.Frame;
    const fn = functionOf(next, head);
    if (fn === Constant.Spill) return save(Site.Apply + 1, a, b);
    if (arityOf(fn) === 1) return apply1(next, codeOf(fn)(next, a, fn), b);
    return arityOf(fn) === 2 ? codeOf(fn)(next, a, b, fn) : partial(partial(fn, a), b);
  }

  function apply3(depth: number, head: Word, a: Word, b: Word, c: Word): Word {
    const next = depth + Depth.Frame;
    const fn = functionOf(next, head);
    if (fn === Constant.Spill) return save(Site.Apply + 2, a, b, c);
    if (arityOf(fn) === 1) return apply2(next, codeOf(fn)(next, a, fn), b, c);
    return arityOf(fn) === 3
      ? codeOf(fn)(next, a, b, c, fn)
      : apply1(next, apply2(next, fn, a, b), c);
  }

  function apply4(depth: number, head: Word, a: Word, b: Word, c: Word, d: Word): Word {
    const next = depth + Depth.Frame;
    const fn = functionOf(next, head);
    if (fn === Constant.Spill) return save(Site.Apply + 3, a, b, c, d);
    return arityOf(fn) === 4
      ? codeOf(fn)(next, a, b, c, d, fn)
      : apply1(next, apply3(next, fn, a, b, c), d);
  }

  const held = (self: Word): Word => words[(self >> 2) + 1] as Word;
  const given = (self: Word): Word => words[(self >> 2) + 2] as Word;
  function completeAny(depth: number, ...args: Word[]): Word {
    const self = args.pop() as Word;
    return codeOf(held(self))(depth + 2 * Depth.Frame, given(self), ...args, held(self));
  }
  for (let code = Builtin.Partial; code < Builtin.Select; code++) codes[code] = completeAny;
  codes[Builtin.Partial + 1] = (depth, a, self) =>
    codeOf(held(self))(depth + Depth.Frame, given(self), a, held(self));
  codes[Builtin.Partial + 2] = (depth, a, b, self) =>
    codeOf(held(self))(depth + Depth.Frame, given(self), a, b, held(self));
  codes[Builtin.Apply1] = apply1;
  codes[Builtin.Apply2] = apply2;
  [apply1, apply2, apply3, apply4].forEach((apply: Entry, index) => {
    defineSite(stack, Site.Apply + index, index + 1, (fn, items, at) =>
      apply(0, fn, ...items.subarray(at, at + index + 1)),
    );
  });

  return { apply1, apply2, apply3, apply4 };
}
