// Coverage checking after "Lower Your Guards" (Graf, Peyton Jones and Scott, 2020). The models that
// reach a guard are split into those that pass it and those that fall through to the next
// alternative; what falls out of the last is not covered.
import type { Guard } from "./guards.ts";
import { assume, canConverge, canDiverge, exclude, type Model } from "./models.ts";
import { constructorOf, type Universe } from "./subjects.ts";

export interface GuardedClause {
  /** From its patterns. */
  readonly guards: readonly Guard[];
  readonly branches: readonly (readonly Guard[])[];
}

/**
 * A branch that no value reaches is redundant, unless deleting it would make the match lazier: then
 * it is inaccessible.
 */
export type Verdict = "accessible" | "inaccessible" | "redundant";

export interface CheckedClause {
  /** The models that pass its patterns. */
  readonly matched: readonly Model[];
  readonly branches: readonly { readonly verdict: Verdict; readonly covered: readonly Model[] }[];
}

export interface Coverage {
  /** Only those that were checked before the budget ran out. */
  readonly clauses: readonly CheckedClause[];
  /** Absent if the budget ran out. */
  readonly uncovered?: readonly Model[];
}

/**
 * How many more times a model may be put to a guard. The problem is NP-hard, so there has to be a
 * limit.
 */
export interface Budget {
  steps: number;
}

export function checkClauses(
  universe: Universe,
  clauses: readonly GuardedClause[],
  initial: readonly Model[],
  budget: Budget,
): Coverage {
  const checked: CheckedClause[] = [];
  let uncovered = initial;
  for (const clause of clauses) {
    const patterns = passGuards(universe, clause.guards, uncovered, budget);
    let remaining = patterns.passed;
    let branches = clause.branches.map((guards): CheckedClause["branches"][number] => {
      const passage = passGuards(universe, guards, remaining, budget);
      remaining = passage.fallen;
      return { verdict: verdictOf(passage), covered: passage.passed };
    });
    if (budget.steps < 0) return { clauses: checked };
    if (patterns.diverges && branches.every(({ verdict }) => verdict === "redundant")) {
      branches = branches.map(() => ({ verdict: "inaccessible", covered: [] }));
    }
    checked.push({ matched: patterns.passed, branches });
    uncovered = patterns.fallen.concat(remaining);
  }
  return { clauses: checked, uncovered };
}

/** Making two models of one costs as much as this many steps that change nothing. */
const SPLIT_COST = 15;

interface Passage {
  readonly passed: readonly Model[];
  readonly fallen: readonly Model[];
  /** Whether some guard may force a bottom: a value that fails or loops when it is evaluated. */
  readonly diverges: boolean;
}

function verdictOf({ passed, diverges }: Passage): Verdict {
  if (passed.length > 0) return "accessible";
  return diverges ? "inaccessible" : "redundant";
}

/** Puts the models to each guard in turn. One that may go either way is split in two. */
function passGuards(
  universe: Universe,
  guards: readonly Guard[],
  models: readonly Model[],
  budget: Budget,
): Passage {
  const fallen: Model[] = [];
  let diverges = false;
  for (const { subject, head } of guards) {
    budget.steps -= models.length;
    if (budget.steps < 0) break;
    const forces = !head || !constructorOf(head)?.newtype;
    diverges ||= forces && models.some((model) => canDiverge(universe, model, subject));
    const passed: Model[] = [];
    for (const model of models) {
      const failing = head && exclude(universe, model, subject, head);
      const passing = head
        ? assume(universe, model, subject, head)
        : canConverge(universe, model, subject) && model;
      if (failing && passing) budget.steps -= SPLIT_COST;
      if (failing) fallen.push(failing);
      if (passing) passed.push(passing);
    }
    models = passed;
  }
  return { passed: models, fallen, diverges };
}
