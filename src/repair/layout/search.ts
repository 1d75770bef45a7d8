// A beam search for the likeliest indentation: it reads a line at a time in every way that the line
// could go, and keeps only the few cheapest readings.
//
// When two readings come to have the same blocks open, only the likelier goes on, and the other is
// kept as a detour: a stretch of lines that can be indented otherwise without touching the rest. So
// the work is linear in the number of lines.
import { MARGIN } from "./costs.ts";
import { placementsOf } from "./placements.ts";
import { Reading } from "./reading.ts";
import { indentOf } from "./spacing.ts";
import type { Line, Survey } from "./survey.ts";

const BEAM_WIDTH = 12;
const MAX_DETOURS = 6;

/** Where one line goes. */
export interface Step {
  readonly indent: number;
  /**
   * The index of the token that opened the block or bracket that it is in, or -1 for the top level.
   */
  readonly opener: number;
  readonly isItem: boolean;
}

export interface Detour {
  /** The row of its first step. */
  readonly from: number;
  readonly steps: readonly Step[];
  /** How much less likely it is than the plan. */
  readonly cost: number;
}

export interface Plan {
  /** One for each line. */
  readonly steps: readonly Step[];
  readonly detours: readonly Detour[];
}

/** The steps of a reading, as a list from its last line back. */
interface Path extends Step {
  readonly row: number;
  readonly previous?: Path;
  /** The paths that came to the same state as this one, with their extra cost. */
  readonly merged: { readonly path: Path; readonly cost: number }[];
}

interface Candidate {
  readonly reading: Reading;
  readonly path?: Path;
}

/** Readings with the same state are merged. */
function stateOf({ frames }: Reading): string {
  const [top, ...inner] = frames;
  const parts = inner.map(
    (frame) => `${frame.opener},${frame.margin},${frame.item?.start},${frame.defined.toString(32)}`,
  );
  return `${top.item?.start} ${parts.join(" ")}`;
}

function* successors({ reading, path }: Candidate, line: Line, row: number): Generator<Candidate> {
  const placements = placementsOf(reading, line);
  for (const [index, placement] of placements.entries()) {
    const indent = indentOf(reading, line, placement);
    const { depth, isItem } = placement;
    const opener = reading.frames[depth]?.opener ?? -1;
    // The last placement can use up the reading itself.
    const next = index === placements.length - 1 ? reading : reading.copy();
    next.cost += placement.cost;
    next.readLine(row, depth, isItem, indent);
    yield { reading: next, path: { row, indent, opener, isItem, previous: path, merged: [] } };
  }
}

/** Keeps the cheapest candidate of each state, and of those only the best few. */
function prune(candidates: Candidate[], keyOf: (reading: Reading) => string): Candidate[] {
  if (candidates.length === 1) return candidates;
  candidates.sort((a, b) => a.reading.cost - b.reading.cost);
  const limit = (candidates[0]?.reading.cost ?? 0) + MARGIN;
  const kept = new Map<string, Candidate>();
  for (const candidate of candidates) {
    if (candidate.reading.cost > limit) break;
    const state = keyOf(candidate.reading);
    const better = kept.get(state);
    if (!better) kept.set(state, candidate);
    else if (candidate.path && better.path && better.path.merged.length < MAX_DETOURS) {
      better.path.merged.push({
        path: candidate.path,
        cost: candidate.reading.cost - better.reading.cost,
      });
    }
  }
  return [...kept.values()].slice(0, BEAM_WIDTH);
}

/**
 * The detours from the best path, and those from each of them in turn, while they stay within the
 * margin.
 */
function detoursFrom(best: readonly Path[]): Detour[] {
  const detours: Detour[] = [];
  const follow = (
    start: Path,
    cost: number,
    after: readonly Step[],
    quota: { left: number },
  ): void => {
    const own: Path[] = [];
    for (let path: Path | undefined = start; path && best[path.row] !== path; path = path.previous)
      own.push(path);
    const steps = [...own.toReversed(), ...after];
    const from = start.row + 1 - own.length;
    detours.push({ from, steps, cost });
    for (const { merged, row } of own) {
      for (const other of merged) {
        if (cost + other.cost <= MARGIN / 2 && quota.left-- > 0)
          follow(other.path, cost + other.cost, steps.slice(row + 1 - from), quota);
      }
    }
  };
  for (const { merged } of best)
    for (const { path, cost } of merged) follow(path, cost, [], { left: MAX_DETOURS });
  return detours.sort((a, b) => a.cost - b.cost);
}

export function planLayout(survey: Survey): Plan {
  let beam: Candidate[] = [{ reading: new Reading(survey) }];
  for (const [row, line] of survey.lines.entries()) {
    beam = prune(
      beam.flatMap((candidate) => [...successors(candidate, line, row)]),
      stateOf,
    );
  }
  for (const { reading } of beam) reading.finish();
  // At the end all readings are in one state, so the others become detours from the best.
  const [best] = prune(beam, () => "");
  const steps: Path[] = [];
  for (let path = best?.path; path; path = path.previous) steps.push(path);
  steps.reverse();
  return { steps, detours: detoursFrom(steps) };
}
