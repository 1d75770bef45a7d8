// What V8 under Node offers a running program: its stack, and the size of its heap.
import { runInNewContext } from "node:vm";
import type { Engine } from "../session/workspace.ts";
import { lazyBuiltin } from "./builtin.ts";

/** V8 aborts the process at its own limit, so a program is stopped well before that. */
const USABLE_SHARE = 0.6;
/** Near the limit, the heap is collected again only when it has grown by this factor. */
const GROWTH = 1.15;

/** By how many percent the heap may grow between full collections. V8's own choice for a large heap is up to 300. */
const GROWTH_BY_SIZE = [
  { above: 150 * 2 ** 20, percent: 100 },
  { above: 64 * 2 ** 20, percent: 180 },
];
const FIRST_GROWTH_BYTES = 200 * 2 ** 20;

const v8 = lazyBuiltin<typeof import("node:v8")>("node:v8");
let collect: (() => void) | undefined;
let lastLive = 0;
/** 0 leaves it to V8. */
let heapGrowth = 0;

function heapBytes(): number {
  const { used_heap_size, external_memory } = v8().getHeapStatistics();
  return used_heap_size + external_memory;
}

function liveBytes(): number {
  if (!collect) {
    v8().setFlagsFromString("--expose-gc");
    collect = runInNewContext("gc") as () => void;
  }
  collect();
  return (lastLive = heapBytes());
}

/** V8 accepts a code cache only under the flags that it was made with. */
export function restoreV8Flags(): void {
  if (collect === undefined) return;
  for (const flag of ["--no-expose-gc", "--heap-growing-percent=0", "--semi-space-growth-factor=2"])
    v8().setFlagsFromString(flag);
}

const setHeapGrowth = (percent: number): void => v8().setFlagsFromString(`--heap-growing-percent=${(heapGrowth = percent)}`);

/**
 * A full collection moves the current cell of every lazy list to the old generation. Once dead, that cell still keeps all later
 * ones alive through each minor collection, which can triple the time. V8 would do its first full collection at about 12 MB,
 * so do it now, before there are any lists, and put the next one far off.
 */
function prepareForLongRun(): void {
  v8().setFlagsFromString("--semi-space-growth-factor=16");
  setHeapGrowth(Math.max(100, Math.round((100 * FIRST_GROWTH_BYTES) / heapBytes())));
  liveBytes();
}

export const nodeEngine: Engine = {
  stackBytes: 700_000,
  prepareForLongRun,
  memory: {
    capacity: () => v8().getHeapStatistics().heap_size_limit * USABLE_SHARE,
    // The size of the heap includes garbage, which is no reason to stop a program.
    used(limit) {
      const bytes = heapBytes();
      const allowed = GROWTH_BY_SIZE.find(({ above }) => bytes > above)?.percent ?? Infinity;
      if (allowed < heapGrowth) setHeapGrowth(allowed);
      return bytes > Math.max(limit, lastLive <= limit ? lastLive * GROWTH : 0) ? liveBytes() : Math.min(bytes, limit);
    },
  },
};
