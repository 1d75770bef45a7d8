// Settles on an indentation for flat text, or on none.
import type { Draft } from "./draft.ts";
import { failAlike, isSound, progressOf, type Judges, type Verdict } from "./judges.ts";
import type { FlatText, Step } from "./layout/index.ts";
import { budgetNote, rivalNote } from "./notes.ts";
import { Trials } from "./trials.ts";

export interface Indented {
  /** The text's own draft, if it has lost no indentation. */
  readonly draft: Draft;
  readonly steps: readonly Step[];
  readonly verdict: Verdict;
  readonly notes: readonly string[];
}

/**
 * The verdict on the text as it stands, if indenting it explains nothing: it is sound so, has a
 * mistake, or is no Haskell.
 */
function verdictIfIntact(
  text: FlatText,
  { steps, verdict }: Trials,
  judges: Judges,
): Verdict | undefined {
  const showsLoss = text.showsLoss(steps);
  if (isSound(verdict) && (showsLoss || text.firstMethod(steps) !== undefined)) return undefined;
  const unindented = judges.check(text.draft.source);
  const isWorse = !showsLoss && progressOf(unindented) > progressOf(verdict);
  const isUnfounded = !isSound(verdict) && (isWorse || text.isGuess(steps));
  return failAlike(verdict, unindented) || isUnfounded ? unindented : undefined;
}

/** `verdict` is that on the likeliest reading. */
export function indent(text: FlatText, judges: Judges, verdict: Verdict): Indented {
  const { file } = text.draft.plain;
  const trials = new Trials(text, judges, verdict);
  const notes = trials.mend() ? [budgetNote(file)] : [];
  const draft = text.indented(trials.steps);
  const intact = draft === text.draft ? undefined : verdictIfIntact(text, trials, judges);
  if (intact) return { draft: text.draft, steps: [], verdict: intact, notes: [] };
  if (isSound(trials.verdict)) {
    const checked = trials.rivals();
    const rivals = checked.length > 0 ? checked : trials.unexamined;
    if (rivals.length > 0) notes.push(rivalNote(file, text, rivals, checked.length > 0));
  }
  return { draft, steps: trials.steps, verdict: trials.verdict, notes };
}
