// `--accept` on doc comments: only results that hold in a second run, of the edited text, are
// written.
import type { Bench } from "../bench.ts";
import { type LineEdit, applyEdits } from "../line-edits.ts";
import { type Outcome, hasFailed, hasPassed, textOf, withNote } from "./outcome.ts";
import { checkModule } from "./run.ts";
import { editFor, expectationFor, obstacleTo } from "./write.ts";

/** With `results`, they are to replace those in the comment. */
type Proposal = Outcome & { readonly results?: readonly string[] | undefined };

const refused = (outcome: Outcome, why: string): Proposal => ({
  ...withNote(outcome, `the result was not accepted: ${why}`),
  results: undefined,
});

function proposalFor(path: string, outcome: Outcome): Proposal {
  if (outcome.result === undefined) return outcome;
  const results = expectationFor(path, outcome.result);
  const obstacle = obstacleTo(outcome.interaction, results);
  return obstacle ? refused(outcome, obstacle) : { ...outcome, results };
}

/**
 * Weighs a proposal against the second run. An example that passed and now fails only because the
 * edits moved a line that its output cites is written anew as well.
 */
function confirmed(path: string, proposal: Proposal, again: Outcome | undefined): Proposal {
  if (!again)
    return proposal.results ? refused(proposal, "the module would no longer compile") : proposal;
  if (proposal.results)
    return hasPassed(again) ? proposal : refused(proposal, "a second run gave another");
  const expectationOf = ({ result }: Outcome): string | undefined =>
    result && textOf(expectationFor(path, result));
  const citesMovedLine =
    hasPassed(proposal) && hasFailed(again) && expectationOf(proposal) === expectationOf(again);
  return citesMovedLine ? proposalFor(path, proposal) : proposal;
}

function asAccepted(proposal: Proposal): Outcome {
  const { example, results } = proposal;
  return results
    ? { ...proposal, example: { ...example, status: "pass", accepted: true } }
    : proposal;
}

export async function acceptResults(
  path: string,
  text: string,
  outcomes: readonly Outcome[],
  bench: Bench,
): Promise<Outcome[]> {
  const source = text.split("\n");
  const editsFor = (proposals: readonly Proposal[]): LineEdit[] =>
    proposals.flatMap(({ interaction, results }) =>
      results ? editFor(path, source, interaction, results) : [],
    );

  const proposals = outcomes.map((outcome) =>
    hasFailed(outcome) ? proposalFor(path, outcome) : outcome,
  );
  const edits = editsFor(proposals);
  if (edits.length === 0) return proposals;
  const trial = await checkModule(path, applyEdits(text, edits), bench);
  const isIntact = !trial.failure && trial.outcomes.length === outcomes.length;
  const settled = proposals.map((proposal, index) =>
    confirmed(path, proposal, isIntact ? trial.outcomes[index] : undefined),
  );
  bench.rewrite?.(path, editsFor(settled));
  return settled.map(asAccepted);
}
