// Checks one match of any kind, and reports what the flags ask for.
import type { Warning } from "../../syntax/warnings.ts";
import type { Options } from "../../syntax/options.ts";
import type { Finding, Span } from "../../syntax/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import type { Branch, Pattern } from "../typed/tree.ts";
import { checkClauses, type CheckedClause } from "./check.ts";
import { lowerPatterns, lowerQualifier, type Guard } from "./guards.ts";
import { canConverge, type Model } from "./models.ts";
import type { CoverageProblem, Site } from "./problem.ts";
import type { Subject, Universe } from "./subjects.ts";
import { findWitnesses } from "./witnesses.ts";

export interface Checker {
  readonly universe: Universe;
  readonly options: Options;
  readonly findings: Finding<CoverageProblem>[];
}

export function warn(
  { options, findings }: Checker,
  warning: Warning,
  span: Span,
  problem: CoverageProblem,
): void {
  if (options.warnings.has(warning)) findings.push({ span, problem, warning });
}

export interface Alternative {
  readonly patterns: readonly Pattern[];
  /** Without any, it stands for one branch that is never reported. */
  readonly branches: readonly Branch[];
  readonly source?: Syntax.Clause<Syntax.Ref>;
}

export interface Matching {
  readonly site: Site;
  readonly span: Span;
  readonly subjects: readonly Subject[];
  readonly alternatives: readonly Alternative[];
}

const INCOMPLETE_FLAG: Record<Site["tag"], Warning> = {
  function: "incomplete-patterns",
  case: "incomplete-patterns",
  multiIf: "incomplete-patterns",
  bindingGuards: "incomplete-patterns",
  lambda: "incomplete-uni-patterns",
  patternBinding: "incomplete-uni-patterns",
  update: "incomplete-record-updates",
};

/**
 * The steps allowed for one match. Every program is checked for overlaps, so that alone gets less.
 */
const STEPS = { overlaps: 50_000, completeness: 1_000_000, perAlternative: 100 };

/**
 * `known` is what the enclosing matches have established. The result may stop short of the last
 * alternatives.
 */
export function checkMatching(
  checker: Checker,
  matching: Matching,
  known: readonly Model[],
): readonly CheckedClause[] {
  const { universe, options } = checker;
  const { site, span, subjects, alternatives } = matching;
  const flag = INCOMPLETE_FLAG[site.tag];
  const wantsCompleteness = options.warnings.has(flag);
  const clauses = alternatives.map(({ patterns, branches }) => ({
    guards: lowerPatterns(universe, subjects, patterns),
    branches:
      branches.length === 0
        ? [[]]
        : branches.map(({ guards }) => guards.flatMap((guard) => lowerQualifier(universe, guard))),
  }));
  const size = clauses.reduce((sum, { branches }) => sum + branches.length, 0);
  const budget = {
    steps: (wantsCompleteness ? STEPS.completeness : STEPS.overlaps) + size * STEPS.perAlternative,
  };
  const isEmpty = alternatives.length === 0;
  // A case without alternatives forces its scrutinee.
  const initial = isEmpty
    ? known.filter((model) => canConverge(universe, model, subjects[0]!))
    : known;
  const coverage = checkClauses(universe, clauses, initial, budget);
  coverage.clauses.forEach((checked, i) =>
    reportUnreached(checker, site, alternatives[i]!, checked),
  );
  const isSure = (guards: readonly Guard[]): boolean => guards.every(({ head }) => !head);
  const hasCatchAll = clauses.some(
    ({ guards, branches }) => isSure(guards) && branches.some(isSure),
  );
  if (wantsCompleteness && !hasCatchAll) {
    const limit = options.maxUncoveredPatterns;
    const rows = findWitnesses(universe, subjects, coverage.uncovered ?? [], {
      limit: limit + 1,
      budget,
      split: isEmpty,
    });
    const gaveUp = budget.steps < 0;
    if (rows.length > 0)
      warn(checker, flag, span, {
        tag: "incomplete",
        site,
        rows: rows.slice(0, limit),
        truncated: gaveUp || rows.length > limit,
      });
    else if (gaveUp) warn(checker, flag, span, { tag: "tooComplex", site });
  }
  return coverage.clauses;
}

function reportUnreached(
  checker: Checker,
  site: Site,
  { branches, source }: Alternative,
  checked: CheckedClause,
): void {
  branches.forEach((branch, i) => {
    const { verdict } = checked.branches[i]!;
    const { guards } = branch.source;
    const span = guards[0]?.span ?? source?.span;
    if (verdict === "accessible" || !span) return;
    warn(checker, "overlapping-patterns", span, {
      tag: verdict,
      site,
      patterns: source?.patterns ?? [],
      guards,
    });
  });
}
