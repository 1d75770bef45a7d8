// Graph reduction: forcing and updating thunks, and the frames that the runtime itself pushes.
import { globalName, type Name } from "../../syntax/name.ts";
import type { Meter } from "../primitives/whole.ts";
import { ARITY_BITS, BLACK_HOLE, INDIRECTION, TRUE, UNIT, cell, settled, thunkTag, type Cell, type Value } from "../value.ts";
import { FRAME, createAppliers, type Entry, type Force } from "./apply.ts";
import { addSite, commitSaved, createStack, popUntil, saveFrame, topSegment, type Stack } from "./stack.ts";

export interface Machine {
  readonly codes: Entry[];
  readonly stack: Stack;
  readonly meter: Meter;
  /** What generated code may mention, by name. */
  readonly helpers: Readonly<Record<string, unknown>>;
  /** The tags of thunks that apply `a` to `b`, and to `b` and `c`. */
  readonly applyTags: readonly number[];
  readonly force: Force;
  /** A string, as a list that is unpacked on demand. */
  text(text: string): Cell;
  /** Has the next `advance` apply a function. */
  start(fn: Value, arg: Value): void;
  /** Runs until the native stack spills or the work ends. A promise must settle before there is any point in going on. */
  advance(): "spilled" | "done" | "uncaught" | Promise<unknown>;
  /** Has the next `advance` go on from the nearest handler. */
  throwTo(exception: Value): "spilled" | "uncaught";
  /** Empties the stack. Each thunk that was being evaluated takes over its frames, so that forcing it goes on from there. */
  freeze(): void;
  /** Empties the stack, and leaves each thunk that was being evaluated to raise an exception. */
  abandon(exception: Value): void;
}

interface Wait {
  readonly promise: Promise<unknown>;
  result?: Value;
}

const NON_TERMINATION = globalName("Control.Exception.Base", "nonTermination");

/** How many characters of a string become cells at a time. */
const UNPACKED = 128;

function overwrite(thunk: Cell, tag: number, a: Value): void {
  thunk.t = tag;
  thunk.a = a;
}

function update(thunk: Cell, value: Value): Value {
  const result = value as Cell;
  if (typeof value === "object" && result.t >= 0 && result.d === undefined) {
    thunk.t = result.t;
    thunk.a = result.a;
    thunk.b = result.b;
    thunk.c = result.c;
    return thunk;
  }
  overwrite(thunk, INDIRECTION, value);
  return value;
}

/** V8 throws away compiled code when a field first holds a new kind of value, so show it every kind at the start. */
function generaliseShapes(): void {
  const wide: Cell = { t: 0, a: 0, b: 0, c: 0, d: 0, e: 0, f: 0 };
  const ref: { v: Value } = { v: 0 };
  for (const value of [wide, 0]) {
    for (const target of [cell(0), wide]) Object.assign(target, { t: value === 0 ? 0 : 1, a: value, b: value, c: value });
    wide.d = wide.e = wide.f = ref.v = value;
  }
}

export function createMachine(global: (name: Name) => Cell): Machine {
  generaliseShapes();
  const stack = createStack();
  const { saved, sizes, resumers } = stack;
  const meter: Meter = { fuel: 0, ahead: 0, divisorBits: 0 };
  const loop: Entry = (depth) => raise(depth, global(NON_TERMINATION));
  // The places of the black hole and of the indirection follow from their tags.
  const codes: Entry[] = [loop, loop, (_, value) => value];
  const addThunk = (code: (depth: number, ...args: never[]) => Value | undefined): number =>
    thunkTag(codes.push(code as Entry) - 1);
  let raised: Value | undefined;
  let awaited: Promise<unknown> | undefined;

  function save(site: number, a?: Value, b?: Value, c?: Value, d?: Value): undefined {
    const at = stack.end;
    saved[at] = site;
    saved[at + 1] = a as Value;
    saved[at + 2] = b as Value;
    saved[at + 3] = c as Value;
    saved[at + 4] = d as Value;
    stack.last = at;
    stack.end = at + 1 + (sizes[site] as number);
    return undefined;
  }

  /** Two updates in a row store one value, so the inner thunk can defer to the outer one and needs no frame. */
  function saveUpdate(thunk: Cell): undefined {
    const { last } = stack;
    if (last < 0 || saved[last] !== updateSite) return save(updateSite, thunk);
    overwrite(saved[last + 1] as Cell, evaluateTag, thunk);
    saved[last + 1] = thunk;
    return undefined;
  }

  function force(depth: number, thunk: Cell): Value | undefined {
    const { t, a, b, c } = thunk;
    if (t === INDIRECTION) return a;
    if (depth > --meter.fuel) return save(evaluateSite, thunk);
    thunk.t = BLACK_HOLE;
    thunk.a = thunk.b = thunk.c = 0;
    const value = (codes[-t >> ARITY_BITS] as Entry)(depth + FRAME, a, b, c);
    return value === undefined ? saveUpdate(thunk) : update(thunk, value);
  }

  function evaluate(depth: number, value: Value): Value | undefined {
    return typeof value === "object" && (value as Cell).t < 0 ? force(depth + FRAME, value as Cell) : value;
  }

  function raise(_depth: number, exception: Value): undefined {
    raised = exception;
    return undefined;
  }

  function catchIO(depth: number, action: Value, handler: Value): Value | undefined {
    return apply1(depth + FRAME, action, UNIT) ?? save(catchSite, handler);
  }

  function wait(outcome: Value | Promise<Value>): Value | undefined {
    if (!(outcome instanceof Promise)) return outcome;
    const waiting: Wait = { promise: outcome.then((result: Value) => (waiting.result = result)) };
    return resumeWait(waiting);
  }

  function resumeWait(waiting: Wait): Value | undefined {
    if (waiting.result !== undefined) return waiting.result;
    awaited = waiting.promise;
    return save(waitSite, waiting);
  }

  function unpack(depth: number, text: string, from: number, tail: Value): Value | undefined {
    if (from >= text.length) return evaluate(depth + FRAME, tail);
    const first: Cell = { t: 1, a: 0, b: 0, c: 0 };
    for (let last = first, at = from; ; last = last.b = { t: 1, a: 0, b: 0, c: 0 }) {
      const code = text.codePointAt(at) as number;
      last.a = code;
      at += code > 0xffff ? 2 : 1;
      if (at < text.length && at < from + UNPACKED) continue;
      last.b = at < text.length ? { t: unpackTag, a: text, b: at, c: tail } : tail;
      return first;
    }
  }

  function thaw(_depth: number, pieces: readonly (readonly Value[])[]): undefined {
    for (const frames of pieces) {
      for (let at = 0; at < frames.length; at += 1 + (sizes[frames[at] as number] as number)) {
        saveFrame(stack, frames[at] as number, frames, at + 1);
      }
    }
    return undefined;
  }

  const appliers = createAppliers(codes, stack, force, save);
  const { apply1, apply2 } = appliers;
  const evaluateTag = addThunk(evaluate);
  const raiseTag = addThunk(raise);
  const unpackTag = addThunk(unpack);
  const thawTag = addThunk(thaw);
  const updateSite = addSite(stack, 1, (value, items, at) => update(items[at] as Cell, value));
  const evaluateSite = addSite(stack, 1, (_, items, at) => evaluate(0, items[at] as Value));
  const catchSite = addSite(stack, 1, (value) => value);
  const waitSite = addSite(stack, 1, (_, items, at) => resumeWait(items[at] as Wait));
  const performSite = addSite(stack, 2, (_, items, at) => apply2(0, items[at] as Value, items[at + 1] as Value, UNIT));

  function start(fn: Value, arg: Value): void {
    save(performSite, fn, arg);
    commitSaved(stack);
  }

  function unwind(exception: Value, toHandler: boolean): boolean {
    return popUntil(stack, (site, items, at) => {
      if (site === updateSite) overwrite(items[at] as Cell, raiseTag, exception);
      if (site !== catchSite || !toHandler) return false;
      start(items[at] as Value, exception);
      return true;
    });
  }

  const throwTo = (exception: Value): "spilled" | "uncaught" => (unwind(exception, true) ? "spilled" : "uncaught");

  function spilled(): "spilled" | "uncaught" | Promise<unknown> {
    const below = topSegment(stack);
    if (below?.items[below.at] === updateSite) {
      below.at += 2;
      saveUpdate(below.items[below.at - 1] as Cell);
    }
    commitSaved(stack);
    const [exception, promise] = [raised, awaited];
    raised = awaited = undefined;
    return exception === undefined ? (promise ?? "spilled") : throwTo(exception);
  }

  function advance(): ReturnType<Machine["advance"]> {
    let value: Value | undefined = UNIT;
    for (let segment; (segment = topSegment(stack));) {
      const { items } = segment;
      for (let at = segment.at; at < items.length; at = segment.at) {
        const site = items[at] as number;
        segment.at = at + 1 + (sizes[site] as number);
        value = site === updateSite ? update(items[at + 1] as Cell, value) : resumers[site]?.(value, items, at + 1, site);
        if (value === undefined) return spilled();
      }
    }
    return "done";
  }

  /** The stack may hold millions of frames, and the user is waiting, so whole segments are taken as they are. */
  function freeze(): void {
    let pieces: Value[][] = [];
    for (let segment = stack.top; segment !== undefined; segment = segment.below) {
      const { items } = segment;
      let from = segment.at;
      for (let at = from; at < items.length; at += 1 + (sizes[items[at] as number] as number)) {
        if (items[at] !== updateSite) continue;
        const thunk = items[at + 1] as Cell;
        pieces.push(items.slice(from, at));
        overwrite(thunk, thawTag, pieces);
        pieces = [[evaluateSite, thunk]];
        from = at + 2;
      }
      pieces.push(from === 0 ? items : items.slice(from));
    }
    stack.top = undefined;
  }

  function abandon(exception: Value): void {
    commitSaved(stack);
    raised = awaited = undefined;
    unwind(exception, false);
  }

  const saveMany = (site: number, values: readonly Value[]): undefined => saveFrame(stack, site, values);
  const control = { force, evaluate, settled, save, saveMany, raise, catchIO, wait, unpack };
  return {
    codes,
    stack,
    meter,
    helpers: { C: codes, R: meter, F: UNIT, T: TRUE, ...control, ...appliers },
    applyTags: [addThunk(apply1), addThunk(apply2)],
    text: (text) => cell(unpackTag, text, 0, UNIT),
    force,
    start,
    advance,
    throwTo,
    freeze,
    abandon,
  };
}
