// Resumes spilled frames, and does what takes the stack as a whole: exceptions, waiting and
// interruption.
import { createCells } from "../heap/cells.ts";
import { noFrames } from "../heap/heap.ts";
import { createWide } from "../heap/wide.ts";
import { Builtin, Constant, Header, Tag, type Word } from "../heap/word.ts";
import type { DivisionCache } from "../primitives/integer.ts";
import type { Value } from "../value.ts";
import { createAppliers } from "./apply.ts";
import { Depth, createForcing, type Tables } from "./force.ts";
import { createSequences } from "./sequences.ts";
import {
  Site,
  commitSaved,
  defineSite,
  pop,
  pushFrames,
  stackDepth,
  topSite,
  type Resume,
} from "./stack.ts";

/** It is made for one array of the heap, and made anew when that is replaced. */
export interface Machine {
  /** What generated code may mention, by name. */
  readonly helpers: Helpers;
  /** Has the next `advance` apply a function. */
  start(fn: Word, arg: Word): void;
  /** Has the next `advance` evaluate a word. */
  evaluate(word: Word): void;
  /**
   * Runs until the native stack spills or the work ends. A promise must settle before there is any
   * point in going on.
   */
  advance(): "spilled" | "done" | "uncaught" | Promise<unknown>;
  /** Has the next `advance` go on from the nearest handler. */
  throwTo(exception: Word): "spilled" | "uncaught";
  /**
   * Empties the stack. Each thunk that was being evaluated takes over its frames, so that forcing
   * it goes on from there. The nursery must be empty, and the old generation have room for
   * `frozenWords`.
   */
  freeze(): void;
  /** Empties the stack, and leaves each thunk that was being evaluated to raise an exception. */
  abandon(exception: Word): void;
}

type Helpers = ReturnType<typeof createCells> &
  ReturnType<typeof createForcing> &
  ReturnType<typeof createSequences>;

interface Wait {
  readonly promise: Promise<unknown>;
  result?: Value;
}

/** An update frame has two words, and gives way to four. */
export const frozenWords = ({ stack }: Tables): number => 2 * stackDepth(stack) + 2;

export function createMachine(tables: Tables, nonTermination: Word): Machine {
  const { heap, stack, codes } = tables;
  const { words, registers, frames } = heap;
  const { sizes, resumers } = stack;
  const cells = createCells(heap);
  const forcing = createForcing(tables, cells);
  const appliers = createAppliers(tables, cells, forcing);
  const { encode, decode } = cells;
  const { overwrite, update, save, saveUpdate } = forcing;
  const { apply1, apply2 } = appliers;
  let raised: Word | undefined;
  let awaited: Promise<unknown> | undefined;
  /** Frames that go inside those which are being saved. */
  let thawed: Int32Array | undefined;

  function raise(_depth: number, exception: Word): Word {
    raised = exception;
    return Constant.Spill;
  }

  function catchIO(depth: number, action: Word, handler: Word): Word {
    const result = apply1(depth + Depth.Frame, action, Constant.Unit);
    return result === Constant.Spill ? save(Site.Catch, handler) : result;
  }

  function wait(outcome: Value | Promise<Value>): Word {
    if (!(outcome instanceof Promise)) return encode(outcome);
    const waiting: Wait = { promise: outcome.then((result: Value) => (waiting.result = result)) };
    return resumeWait(waiting);
  }

  function resumeWait(waiting: Wait): Word {
    if (waiting.result !== undefined) return encode(waiting.result);
    awaited = waiting.promise;
    return save(Site.Wait, encode(waiting));
  }

  function thaw(_depth: number, array: Word): Word {
    const from = (array >> 2) + 2;
    thawed = words.subarray(from, from + ((words[from - 1] as Word) >> 1));
    return Constant.Spill;
  }

  codes[Builtin.BlackHole] = (depth) => raise(depth, nonTermination);
  codes[Builtin.Indirection] = (_, value) => value;
  codes[Builtin.Raise] = raise;
  codes[Builtin.Thaw] = thaw;
  codes[Builtin.Encode] = (_, data) => encode(decode(data));
  defineSite(stack, Site.Return, 1, (_, items, at) => items[at] as Word);
  defineSite(stack, Site.Catch, 1, (value) => value);
  defineSite(stack, Site.Wait, 1, (_, items, at) => resumeWait(decode(items[at] as Word) as Wait));
  defineSite(stack, Site.Perform, 2, (_, items, at) =>
    apply2(0, items[at] as Word, items[at + 1] as Word, Constant.Unit),
  );

  function start(fn: Word, arg: Word): void {
    save(Site.Perform, fn, arg);
    commitSaved(stack);
  }

  function evaluate(word: Word): void {
    save(Site.Evaluate, word);
    commitSaved(stack);
  }

  /**
   * Pops frames, down to the nearest handler if asked to, and tells whether it has stopped at one.
   */
  function unwind(exception: Word, toHandler: boolean): boolean {
    for (let site; (site = topSite(stack)) !== undefined;) {
      const first = frames.items[pop(stack)] as Word;
      if (site === Site.Update) overwrite(first, Builtin.Raise, exception);
      if (site !== Site.Catch || !toHandler) continue;
      start(first, exception);
      return true;
    }
    return false;
  }

  const throwTo = (exception: Word): "spilled" | "uncaught" =>
    unwind(exception, true) ? "spilled" : "uncaught";

  function spilled(): "spilled" | "uncaught" | Promise<unknown> {
    if (topSite(stack) === Site.Update) saveUpdate(frames.items[pop(stack)] as Word);
    commitSaved(stack);
    if (thawed !== undefined) pushFrames(frames, thawed, thawed.length);
    const [exception, promise] = [raised, awaited];
    raised = awaited = thawed = undefined;
    return exception === undefined ? (promise ?? "spilled") : throwTo(exception);
  }

  function advance(): ReturnType<Machine["advance"]> {
    const { items } = frames;
    let value: Word = Constant.Unit;
    for (let at = frames.top; at < items.length; at = frames.top) {
      const site = (items[at] as Word) >> 1;
      frames.top = at + 1 + (sizes[site] as number);
      value =
        site === Site.Update
          ? update(items[at + 1] as Word, value)
          : (resumers[site] as Resume)(value, items, at + 1, site);
      // A long run of frames can fill the nursery without making a call.
      if (value !== Constant.Spill && registers.next > registers.fuel)
        value = save(Site.Return, value);
      if (value === Constant.Spill) return spilled();
    }
    return "done";
  }

  function freeze(): void {
    const { items } = frames;
    let array = heap.end;
    let end = array + 2;
    for (let at = frames.top; at < items.length;) {
      const site = (items[at] as Word) >> 1;
      if (site !== Site.Update) {
        for (const next = at + 1 + (sizes[site] as number); at < next;)
          words[end++] = items[at++] as Word;
        continue;
      }
      const thunk = items[at + 1] as Word;
      words[array] = Header.Array;
      words[array + 1] = (end - array - 2) << 1;
      overwrite(thunk, Builtin.Thaw, (array << 2) | Tag.Value);
      array = heap.end = end;
      words[array + 2] = Site.Evaluate << 1;
      words[array + 3] = thunk;
      end += 4;
      at += 2;
    }
    frames.top = items.length;
  }

  function abandon(exception: Word): void {
    commitSaved(stack);
    raised = awaited = undefined;
    unwind(exception, false);
    Object.assign(frames, noFrames());
  }

  const arrays = { H: words, B: new DataView(words.buffer), C: codes, R: registers };
  const divisionCache: DivisionCache = {};
  const helpers = {
    ...arrays,
    ...cells,
    ...createWide(heap, cells),
    ...forcing,
    ...appliers,
    ...createSequences(tables, cells, forcing),
    divisionCache,
    raise,
    catchIO,
    wait,
  };
  return { helpers, start, evaluate, advance, throwTo, freeze, abandon };
}
