// Runs the interactions of one comment.
import type { State } from "../../repl/state.ts";
import { type RecordedSession, withoutBraces } from "../bench.ts";
import { matchesOutput } from "../expectation.ts";
import type { Interaction } from "./interactions.ts";
import { type Outcome, hasFailed, judged, outcomeOf, skipped, textOf } from "./outcome.ts";
import { checkProperty } from "./property.ts";

export interface Runner {
  readonly prompt: RecordedSession;
  /** Wrong results are about to be written anew, so they hold nothing up. */
  readonly isAccepting: boolean;
}

/** A diagnostic starts with one, which an expectation may or may not spell out. */
const LEADING_BLANK_LINE = /^\n/;

async function checkExample(prompt: RecordedSession, interaction: Interaction): Promise<Outcome> {
  const { input, line, expected, apparent } = interaction;
  const answer = await prompt.enter(withoutBraces(input), line);
  const outputs = [answer.output, answer.output.replace(LEADING_BLANK_LINE, "")];
  const met = [expected, apparent].find((lines) =>
    outputs.some((output) => matchesOutput(lines, output)),
  );
  const outcome = outcomeOf(interaction, {
    ...judged(met !== undefined, answer),
    expected: textOf(met ?? expected),
  });
  return answer.cutShort ? outcome : { ...outcome, result: answer.output };
}

async function checkInteraction(
  prompt: RecordedSession,
  interaction: Interaction,
  afterSetup: State,
): Promise<Outcome> {
  if (interaction.isUnclosed)
    return outcomeOf(interaction, { status: "fail", reason: "no `:}` closes it" });
  return interaction.tag === "property"
    ? checkProperty(prompt, interaction, afterSetup)
    : checkExample(prompt, interaction);
}

export const holdsUp = (outcome: Outcome, { isAccepting }: Runner): boolean =>
  hasFailed(outcome) && !(isAccepting && outcome.result !== undefined);

/** After an example fails, the later ones are skipped, since they may build on it. */
export async function checkGroup(
  runner: Runner,
  interactions: readonly Interaction[],
): Promise<Outcome[]> {
  const { prompt } = runner;
  const afterSetup = prompt.session.state;
  const outcomes: Outcome[] = [];
  let isHeldUp = false;
  for (const interaction of interactions) {
    const isExample = interaction.tag === "example";
    if (isHeldUp && isExample)
      outcomes.push(...skipped([interaction], "an earlier example of this comment failed"));
    else {
      const outcome = await checkInteraction(prompt, interaction, afterSetup);
      outcomes.push(outcome);
      isHeldUp ||= isExample && holdsUp(outcome, runner);
    }
  }
  return outcomes;
}
