// When to collect what, and how large the heap is.
import { copyLive, relocate, type Job } from "./copy.ts";
import { createHeap, type Heap } from "./heap.ts";

export type Progress = "done" | "busy" | "full";

export interface Collector {
  readonly heap: Heap;
  /** How many words of allocation, calls and depth code may use between two turns of the driver. */
  allowance(): number;
  /**
   * Whether the heap has yet to grow, which it does once the program has shown that it is not
   * short.
   */
  isSmall(): boolean;
  /**
   * Accounts for a turn's work, and starts a collection if one is due or `heap.wanted` asks for
   * one.
   */
  after(work: number): void;
  /**
   * Starts to collect everything. With `shrinks`, that also gives back the room that is no longer
   * needed.
   */
  startAll(shrinks?: boolean): void;
  /** Goes on with the collection, if there is one. It is "full" if memory has run out. */
  step(): Progress;
  /** Goes on to the end. False if memory has run out. */
  finish(): boolean;
  /**
   * What the live cells took at the last full collection, with the room to copy them, and the
   * frames.
   */
  bytes(): number;
}

export interface CollectorOptions {
  /** Of a heap that has grown. */
  readonly allowance: number;
  readonly maxBytes: () => number;
  /** Starts with a large heap, so that no code has to be linked twice. */
  readonly isLong: boolean;
}

export const WORD_BYTES = 4;

/** A word has 29 bits for an address. */
const MOST_WORDS = 2 ** 29;
export const MOST_BYTES = MOST_WORDS * WORD_BYTES;

/** Pages cost nothing until they are touched, so the heap grows in few steps. */
const CAPACITIES = [2 ** 19, 2 ** 25, 2 ** 27, MOST_WORDS] as const;
const SMALL_ALLOWANCE = 2 ** 15;
/** After this much work a program has earned a full nursery. */
const SMALL_WORK = 2 ** 23;
/** What a routine may allocate at once without the nursery being made larger for it. */
export const ROUTINE_WORDS = 2 ** 14;
/** Nearer to the limit than this, a program would do little but collect. */
const MOST_FULL = 0.9;

/**
 * A turn may start a quarter full, and code that runs ahead may use up what its callers had set
 * aside.
 */
const nurseryFor = (allowance: number, routine: number): number =>
  Math.ceil(2.5 * allowance) + 2 * Math.max(routine, ROUTINE_WORDS);

/**
 * How far the old generation may grow between full collections: more than double, while that takes
 * little memory.
 */
const growthFor = (live: number): number => Math.max(2 ** 21, Math.min(2 * live, live + 2 ** 22));

/** The first size that the system grants. */
function wordsFor(needed: number, least: number): Int32Array {
  try {
    return new Int32Array(
      CAPACITIES.find((capacity) => capacity >= Math.max(needed, least)) ?? MOST_WORDS,
    );
  } catch {
    return new Int32Array(needed);
  }
}

export function createCollector({
  allowance: fullAllowance,
  maxBytes,
  isLong,
}: CollectorOptions): Collector {
  let allowance = isLong ? fullAllowance : Math.min(fullAllowance, SMALL_ALLOWANCE);
  const nursery = nurseryFor(allowance, 0);
  const heap = createHeap(wordsFor(4 * nursery, CAPACITIES[isLong ? 2 : 0]), nursery);
  const { registers, frames } = heap;
  let [totalWork, recentWork] = [0, 0];
  /** As of the last full collection. */
  let [liveCells, liveWeight] = [0, 0];
  let promotedWeight = 0;
  /** What the next collection of the nursery is expected to keep. */
  let expected = 0;
  let job: Job<boolean> | undefined;

  const isSmall = (): boolean => heap.words.length <= CAPACITIES[0];
  const cells = (): number => heap.end - heap.base;
  const stackWords = (): number => frames.items.length - frames.top;
  /** The capacity that lets an old generation of this size be copied, along with a full nursery. */
  const roomFor = (old: number, base: number): number => 3 * base + 2 * old;
  const mostCells = (): number => Math.min(maxBytes() / WORD_BYTES, MOST_WORDS - 8 * heap.base) / 2;

  function* collectAll(shrinks = false): Job<boolean> {
    const start = heap.end;
    if (start + cells() + registers.next + ROUTINE_WORDS > heap.words.length) return false;
    liveWeight = yield* copyLive(heap, "all");
    yield* relocate(heap, start, heap.words, heap.base);
    liveCells = cells();
    promotedWeight = recentWork = 0;
    expected *= 0.9;
    const needed = liveCells + heap.wanted;
    if (needed > SMALL_ALLOWANCE && needed > MOST_FULL * mostCells()) return false;

    const nextAllowance = totalWork > SMALL_WORK ? fullAllowance : allowance;
    const base = Math.max(heap.base, nurseryFor(nextAllowance, heap.largestRoutine));
    const room = roomFor(
      Math.min(needed + (isSmall() ? needed : growthFor(needed)), mostCells()) + nextAllowance,
      base,
    );
    const isOversized = shrinks && room <= CAPACITIES[1] && heap.words.length > CAPACITIES[1];
    if (room > heap.words.length || isOversized)
      yield* relocate(heap, heap.base, wordsFor(room, 0), base);
    else if (base > heap.base)
      yield* relocate(heap, heap.base, wordsFor(room, heap.words.length), base);
    allowance = nextAllowance;
    return true;
  }

  /**
   * A dead old cell keeps the rest of its lazy list alive through each collection of the nursery.
   * So while that would copy more than there is alive, all is collected instead.
   */
  function* collect(): Job<boolean> {
    const before = cells();
    const most = before + registers.next + heap.wanted;
    const traced = liveCells + stackWords() + heap.globals.length;
    const growth = before - liveCells + promotedWeight + heap.wanted;
    const isCramped =
      roomFor(most, heap.base) > heap.words.length ||
      (most > SMALL_ALLOWANCE && most > mostCells());
    if (isCramped || expected > traced || growth > growthFor(traced + liveWeight))
      return yield* collectAll();
    const weight = yield* copyLive(heap, "nursery");
    promotedWeight += weight;
    expected = cells() - before + weight;
    recentWork = 0;
    return true;
  }

  function after(work: number): void {
    if (registers.next > heap.base) throw new Error("The nursery has overflowed");
    totalWork += work;
    recentWork += work;
    const isOutgrown = totalWork > SMALL_WORK && allowance < fullAllowance;
    if (isOutgrown || nurseryFor(allowance, heap.largestRoutine) > heap.base) job = collectAll();
    else if (4 * Math.max(recentWork, registers.next) >= allowance || heap.wanted > 0)
      job = collect();
  }

  function step(): Progress {
    const running = job;
    job = undefined;
    const { done, value } = running?.next() ?? { done: true, value: true };
    if (!done) job = running;
    return done ? (value ? "done" : "full") : "busy";
  }

  function finish(): boolean {
    let progress = step();
    while (progress === "busy") progress = step();
    return progress === "done";
  }

  return {
    heap,
    allowance: () => allowance,
    isSmall,
    after,
    startAll: (shrinks) => void (job = collectAll(shrinks)),
    step,
    finish,
    bytes: () => (2 * liveCells + stackWords()) * WORD_BYTES,
  };
}
