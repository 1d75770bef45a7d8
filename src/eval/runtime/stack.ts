// The part of the Haskell stack that has been spilled to the heap.
// A frame is the number of its site followed by the values that the site keeps. Frames lie innermost first, in segments.
import { UNIT, type Value } from "../value.ts";

/** Goes on from a frame whose values start at `items[at]`, given the result of the call that it waited for. */
export type Resume = (result: Value, items: readonly Value[], at: number, site: number) => Value | undefined;

export interface Segment {
  items: Value[];
  /** The innermost frame that is not yet popped. */
  at: number;
  readonly below: Segment | undefined;
  /** How many items the segments below hold. */
  readonly depth: number;
}

export interface Stack {
  /** For each site, how many values its frames keep and how they go on. */
  readonly sizes: number[];
  readonly resumers: Resume[];
  /** The frames that have been saved since the native stack began to unwind, and where the last one starts and ends. */
  readonly saved: Value[];
  last: number;
  end: number;
  top: Segment | undefined;
}

/** Room for a usual spill. An array that grows leaves its old contents behind, where they would keep lists alive. */
const SAVED_ITEMS = 2 ** 15;

export const createStack = (): Stack => ({
  sizes: [],
  resumers: [],
  saved: new Array<Value>(SAVED_ITEMS).fill(UNIT),
  last: -1,
  end: 0,
  top: undefined,
});

export function addSite(stack: Stack, size: number, resume: Resume): number {
  stack.resumers.push(resume);
  return stack.sizes.push(size) - 1;
}

export function saveFrame(stack: Stack, site: number, values: readonly Value[], from = 0): undefined {
  const { saved } = stack;
  const size = stack.sizes[site] as number;
  stack.last = stack.end;
  saved[stack.end++] = site;
  for (let index = 0; index < size; index++) saved[stack.end++] = values[from + index] as Value;
  return undefined;
}

export const stackDepth = ({ top }: Stack): number => (top === undefined ? 0 : top.depth + top.items.length - top.at);

/** The segment of the innermost frame, if there is one. */
export function topSegment(stack: Stack): Segment | undefined {
  while (stack.top !== undefined && stack.top.at === stack.top.items.length) {
    // To a minor collection an old array is alive even when it is not, and so is every list that it points into.
    stack.top.items.fill(0);
    stack.top = stack.top.below;
  }
  return stack.top;
}

/** Makes a segment of the saved frames, and lets go of all that popped frames still point to. */
export function commitSaved(stack: Stack): void {
  const below = topSegment(stack);
  if (below !== undefined && below.at * 2 > below.items.length) {
    const spent = below.items;
    below.items = spent.slice(below.at);
    spent.fill(0);
    below.at = 0;
  } else below?.items.fill(0, 0, below.at);
  stack.top = { items: stack.saved.slice(0, stack.end), at: 0, below, depth: stackDepth(stack) };
  // A frame is saved with all four of its possible values, whatever its size.
  stack.saved.fill(0, 0, stack.end + 4);
  stack.last = -1;
  stack.end = 0;
}

/** Pops frames, innermost first, until `visit` has returned true for one. Tells whether it did. */
export function popUntil(stack: Stack, visit: (site: number, items: readonly Value[], at: number) => boolean): boolean {
  for (let segment; (segment = topSegment(stack));) {
    const { items, at } = segment;
    const site = items[at] as number;
    segment.at = at + 1 + (stack.sizes[site] as number);
    if (visit(site, items, at + 1)) return true;
  }
  return false;
}
