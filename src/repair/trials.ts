// Puts other indentations before the judges: to mend the errors of the likeliest one, and then to
// find its rivals.
//
// Each round tries one detour in every declaration that needs it, all at once. The number of rounds
// is fixed, so the time grows with the length of the text and no faster.
import type { Position } from "../syntax/span.ts";
import { lastAtMost } from "./draft.ts";
import { isBetter, isSound, parses, progressOf, type Judges, type Verdict } from "./judges.ts";
import { COST, RIVAL_MARGIN } from "./layout/costs.ts";
import type { Detour, Effect, FlatText, Step } from "./layout/index.ts";
import { differences } from "./meaning.ts";

/** Short texts are quick to check, and so get more rounds. */
const SHORT = { lines: 120, mending: 16, rivals: 8 };
const LONG = { mending: 6, rivals: 3 };

/** A detour, with the rows of the top-level declarations that it touches. `to` is exclusive. */
interface Trial {
  readonly detour: Detour;
  readonly from: number;
  readonly to: number;
}

/** A line that could go in either of two places. */
export interface Rival {
  readonly row: number;
  readonly taken: Step;
  readonly other: Step;
}

const isTop = (step?: Step): boolean => !step || (step.opener < 0 && step.isItem);
const endOf = (detour: Detour): number => detour.from + detour.steps.length;
const overlap = (a: Detour, b: Detour): boolean => a.from < endOf(b) && b.from < endOf(a);
const holds = ({ from, to }: Trial, row: number): boolean => row >= from && row < to;
/** Orders positions as numbers. */
const rank = ({ line, column }: Position): number => line * 1e7 + column;

export class Trials {
  /** The best reading so far, which `verdict` is on. */
  steps: readonly Step[];
  /** The detours not yet tried, the likeliest first. */
  private untried: readonly Detour[];
  /**
   * Fewer errors may only mean that an author's mistake shows less, so such gains are kept only if
   * they lead to none.
   */
  private beforeGuessing?: Pick<Trials, "steps" | "verdict">;
  private readonly rounds: typeof LONG;
  /** The rank of the start of each row. */
  private readonly starts: readonly number[];

  constructor(
    private readonly text: FlatText,
    private readonly judges: Judges,
    public verdict: Verdict,
  ) {
    this.steps = text.plan.steps;
    this.untried = text.plan.detours;
    this.rounds = this.steps.length <= SHORT.lines ? SHORT : LONG;
    this.starts = this.steps.map((_, row) => rank(text.placeOf(row)));
  }

  /** Tells whether it ran out of rounds with errors and likely detours left. */
  mend(): boolean {
    const gaveUp = this.search();
    if (!isSound(this.verdict) && this.beforeGuessing) Object.assign(this, this.beforeGuessing);
    return gaveUp;
  }

  /** Tries detours where the errors are, or else the likeliest of all. Answers as `mend` does. */
  private search(): boolean {
    for (let round = 0; !isSound(this.verdict); round++) {
      const rows = this.errorRows(this.verdict);
      const limit = parses(this.verdict) ? COST.unfinished : Infinity;
      const likely = this.untried.filter(({ cost }) => cost < limit);
      const near = this.batchOf(likely, (trial) => this.countIn(rows, trial) > 0);
      // An error may also lie far from its cause, as when a name is hidden from its users.
      const far =
        near.length > 0
          ? []
          : this.batchOf(likely.filter(({ cost }) => cost <= RIVAL_MARGIN).slice(0, 1), () => true);
      if (near.length + far.length === 0) return false;
      if (round === this.rounds.mending) return near.length > 0;
      if (near.length > 0) this.tryNear(near, rows);
      else this.adopt(far, this.judge(far), isSound);
    }
    return false;
  }

  /** Readings that compile too and mean something else, in the order of the text. */
  rivals(): Rival[] {
    const { resolved } = this.verdict;
    const likely = this.untried.filter(({ cost }) => cost <= RIVAL_MARGIN);
    const weighed = likely.map((detour) => ({
      detour,
      effect: this.text.effectOf(detour, this.steps),
    }));
    const having = (effect: Effect): Detour[] =>
      weighed.filter((one) => one.effect === effect).map(({ detour }) => detour);
    this.untried = [...having("certain"), ...having("possible")];
    if (!resolved) return [];
    for (let round = 0; round < this.rounds.rivals && this.untried.length > 0; round++) {
      const rivals = this.rivalsInNextBatch(resolved);
      if (rivals.length > 0) return rivals.sort((a, b) => a.row - b.row);
    }
    return [];
  }

  /** `resolved` is the tree of the reading taken. */
  private rivalsInNextBatch(resolved: object): Rival[] {
    const batch = this.batchOf(this.untried, () => true);
    const verdict = this.judge(batch);
    const rows = this.errorRows(verdict);
    const sound = batch.filter((trial) => this.countIn(rows, trial) === 0);
    const isBlamed = rows.every((row) => batch.some((trial) => holds(trial, row)));
    // An error of scope stops the checkers before they come to the other detours, which are then
    // tried again.
    const isCutShort = isBlamed && !verdict.resolved && sound.length < batch.length;
    this.discard(isCutShort ? batch.filter((one) => !sound.includes(one)) : batch);
    if (!isBlamed || !verdict.resolved) return [];
    const changed = differences(resolved, verdict.resolved)
      .map((position) => this.rowOf(position))
      .sort((a, b) => a - b);
    return sound
      .filter((trial) => this.countIn(changed, trial) > 0)
      .flatMap(({ detour }) => this.rivalOf(detour));
  }

  /** After a search that found no rivals: a likely reading for which there was no round left. */
  get unexamined(): Rival[] {
    const detour = this.untried.find(
      (one) => one.cost < COST.argumentLine && this.text.effectOf(one, this.steps) === "certain",
    );
    return detour ? this.rivalOf(detour) : [];
  }

  /**
   * The first line that the reading taken gives another meaning than a tree of the same text has.
   */
  firstDifference(tree: object): { readonly row: number; readonly step: Step } | undefined {
    const { resolved } = this.verdict;
    const rows = resolved
      ? differences(tree, resolved).map((position) => this.rowOf(position))
      : [];
    const row = rows.reduce(
      (least, one) => (isTop(this.steps[one]) ? least : Math.min(least, one)),
      Infinity,
    );
    const step = this.steps[row];
    return step && { row, step };
  }

  private rivalOf({ from, steps }: Detour): Rival[] {
    const all = steps.flatMap((other, index) => {
      const taken = this.steps[from + index];
      return taken && (taken.opener !== other.opener || taken.isItem !== other.isItem)
        ? [{ row: from + index, taken, other }]
        : [];
    });
    return all.slice(0, 1);
  }

  /** Judges a batch, and adopts those of its detours that help. `before` has the rows in error. */
  private tryNear(batch: readonly Trial[], before: readonly number[]): void {
    const verdict = this.judge(batch);
    const rows = this.errorRows(verdict);
    const progress = progressOf(verdict) - progressOf(this.verdict);
    const failing = batch.filter((trial) => this.countIn(rows, trial) > 0);
    if (progress < 0) return this.discard(failing.length > 0 ? failing : batch);
    // Only a reading without fault excuses a parse error, which is otherwise taken for the
    // author's.
    const helps = (trial: Trial): boolean =>
      !failing.includes(trial) ||
      (parses(this.verdict) &&
        (progress > 0 || this.countIn(rows, trial) < this.countIn(before, trial)));
    const helpful = batch.filter(helps);
    this.discard(batch);
    if (helpful.length === 0) return;
    if (progress === 0 && helpful.some((trial) => failing.includes(trial)))
      this.beforeGuessing ??= { steps: this.steps, verdict: this.verdict };
    const final = helpful.length === batch.length ? verdict : this.judge(helpful);
    this.adopt(
      helpful,
      final,
      () => isBetter(final, this.verdict) || (!parses(final) && !parses(this.verdict)),
    );
  }

  private adopt(
    batch: readonly Trial[],
    verdict: Verdict,
    accepts: (verdict: Verdict) => boolean,
  ): void {
    this.discard(batch);
    if (!accepts(verdict)) return;
    this.steps = this.stepsWith(batch);
    this.verdict = verdict;
    this.untried = this.untried.filter(
      (detour) => !batch.some((trial) => overlap(trial.detour, detour)),
    );
  }

  private discard(batch: readonly Trial[]): void {
    const tried = new Set(batch.map((trial) => trial.detour));
    this.untried = this.untried.filter((detour) => !tried.has(detour));
  }

  /** The likeliest detours that pass a test and have no declaration in common. */
  private batchOf(detours: readonly Detour[], test: (trial: Trial) => boolean): Trial[] {
    const taken = new Uint8Array(this.steps.length);
    return detours.flatMap((detour) => {
      let from = Math.max(0, detour.from - (isTop(detour.steps[0]) ? 0 : 1));
      let to = endOf(detour);
      if (taken[from]) return [];
      while (!isTop(this.steps[from])) from--;
      while (!isTop(this.steps[to])) to++;
      const trial = { detour, from, to };
      if (taken.subarray(from, to).includes(1) || !test(trial)) return [];
      taken.fill(1, from, to);
      return [trial];
    });
  }

  private stepsWith(batch: readonly Trial[]): Step[] {
    const steps = [...this.steps];
    for (const { detour } of batch)
      for (const [index, step] of detour.steps.entries()) steps[detour.from + index] = step;
    return steps;
  }

  private judge(batch: readonly Trial[]): Verdict {
    return this.judges.check(this.text.indented(this.stepsWith(batch)).source);
  }

  private rowOf(position: Position): number {
    return Math.max(0, lastAtMost(this.starts, rank(position)));
  }

  private errorRows({ errors }: Verdict): number[] {
    return errors.map(({ finding }) => this.rowOf(finding.span)).sort((a, b) => a - b);
  }

  /** How many of the ascending rows lie in a trial's declarations. */
  private countIn(rows: readonly number[], { from, to }: Trial): number {
    return lastAtMost(rows, to - 1) - lastAtMost(rows, from - 1);
  }
}
