// Calls of functions whose arity is not known, or does not match the number of arguments.
import { ARITIES, ARITY_BITS, functionTag, type Cell, type Value } from "../value.ts";
import { addSite, type Stack } from "./stack.ts";

/** Generated code. It takes the depth of the native stack, and returns `undefined` once it has saved its frame. */
export type Entry = (depth: number, ...args: Value[]) => Value | undefined;

export type Save = (site: number, a?: Value, b?: Value, c?: Value, d?: Value) => undefined;

export type Force = (depth: number, thunk: Cell) => Value | undefined;

export type Appliers = Readonly<Record<"apply1" | "apply2" | "apply3" | "apply4", Entry>>;

/** The words of native stack that a function of the runtime is taken to need. */
export const FRAME = 24;

export function createAppliers(codes: Entry[], stack: Stack, force: Force, save: Save): Appliers {
  const partialTags: number[] = [];

  /** The tag of a function that holds another in `a` and one or two of its arguments in `b` and `c`. */
  function partialTag(held: number, arity: number): number {
    const known = partialTags[arity * 2 + held];
    if (known !== undefined) return known;
    const params = Array.from({ length: arity }, (_, index) => `x${index}`).join();
    const call = `C[s.a.t>>${ARITY_BITS}](d+${FRAME + 2 * arity},${held === 1 ? "s.b" : "s.b,s.c"},${params},s.a)`;
    const code = (
      new Function("C", `"use strict";return function partial(d,${params},s){return ${call}}`) as (table: Entry[]) => Entry
    )(codes);
    return (partialTags[arity * 2 + held] = functionTag(codes.push(code) - 1, arity));
  }

  const codeOf = (fn: Cell): Entry => codes[fn.t >> ARITY_BITS] as Entry;
  const arityOf = (fn: Cell): number => fn.t & (ARITIES - 1);
  const partial1 = (fn: Cell, a: Value): Cell => ({ t: partialTag(1, arityOf(fn) - 1), a: fn, b: a, c: 0 });
  const partial2 = (fn: Cell, a: Value, b: Value): Cell => ({ t: partialTag(2, arityOf(fn) - 2), a: fn, b: a, c: b });

  // Each takes the outcome of a call that was to give the function, and so may have spilled.

  function apply1(depth: number, head: Value | undefined, a: Value): Value | undefined {
    const fn = (head !== undefined && (head as Cell).t < 0 ? force(depth + FRAME, head as Cell) : head) as Cell | undefined;
    if (fn === undefined) return save(site1, a);
    return arityOf(fn) === 1 ? codeOf(fn)(depth + FRAME, a, fn) : partial1(fn, a);
  }

  function apply2(depth: number, head: Value | undefined, a: Value, b: Value): Value | undefined {
    const next = depth + FRAME;
    const fn = (head !== undefined && (head as Cell).t < 0 ? force(next, head as Cell) : head) as Cell | undefined;
    if (fn === undefined) return save(site2, a, b);
    if (arityOf(fn) === 1) return apply1(next, codeOf(fn)(next, a, fn), b);
    return arityOf(fn) === 2 ? codeOf(fn)(next, a, b, fn) : partial2(fn, a, b);
  }

  function apply3(depth: number, head: Value | undefined, a: Value, b: Value, c: Value): Value | undefined {
    const next = depth + FRAME;
    const fn = (head !== undefined && (head as Cell).t < 0 ? force(next, head as Cell) : head) as Cell | undefined;
    if (fn === undefined) return save(site3, a, b, c);
    if (arityOf(fn) === 1) return apply2(next, codeOf(fn)(next, a, fn), b, c);
    if (arityOf(fn) === 2) return apply1(next, codeOf(fn)(next, a, b, fn), c);
    return arityOf(fn) === 3 ? codeOf(fn)(next, a, b, c, fn) : partial1(partial2(fn, a, b), c);
  }

  function apply4(depth: number, head: Value | undefined, a: Value, b: Value, c: Value, d: Value): Value | undefined {
    const next = depth + FRAME;
    const fn = (head !== undefined && (head as Cell).t < 0 ? force(next, head as Cell) : head) as Cell | undefined;
    if (fn === undefined) return save(site4, a, b, c, d);
    if (arityOf(fn) < 4) return apply1(next, apply3(next, fn, a, b, c), d);
    return arityOf(fn) === 4 ? codeOf(fn)(next, a, b, c, d, fn) : partial2(partial2(fn, a, b), c, d);
  }

  const resuming = (count: number, apply: Entry): number =>
    addSite(stack, count, (fn, items, at) => apply(0, fn, ...items.slice(at, at + count)));
  const site1 = resuming(1, apply1);
  const site2 = resuming(2, apply2);
  const site3 = resuming(3, apply3);
  const site4 = resuming(4, apply4);

  return { apply1, apply2, apply3, apply4 };
}
