// What became of an interaction.
import type { Answer } from "../bench.ts";
import type { Example } from "../results.ts";
import type { Interaction } from "./interactions.ts";

export interface Outcome {
  readonly interaction: Interaction;
  readonly example: Example;
  /**
   * What an example printed, if it came to its own end. Only that may be written down as its
   * result.
   */
  readonly result?: string;
}

/** How much is shown of the output of a run that was cut short. */
const EXCERPT_LENGTH = 1000;

export const textOf = (lines: readonly string[]): string =>
  lines.map((line) => `${line}\n`).join("");

export function outcomeOf(
  interaction: Interaction,
  found: Pick<Example, "status"> & Partial<Example>,
): Outcome {
  const { line, tag, input, expected } = interaction;
  const expression = tag === "property" ? `prop> ${input}` : input;
  return {
    interaction,
    example: { line, expression, expected: textOf(expected), actual: "", ...found },
  };
}

export function judged(
  holds: boolean,
  { output, cutShort }: Answer,
): Pick<Example, "status" | "actual" | "reason"> {
  if (cutShort)
    return { status: "fail", actual: output.slice(0, EXCERPT_LENGTH), reason: cutShort };
  return { status: holds ? "pass" : "fail", actual: output };
}

export const skipped = (interactions: readonly Interaction[], reason: string): Outcome[] =>
  interactions.map((interaction) => outcomeOf(interaction, { status: "skipped", reason }));

export const hasPassed = ({ example }: Outcome): boolean => example.status === "pass";
export const hasFailed = ({ example }: Outcome): boolean => example.status === "fail";

export const withNote = (outcome: Outcome, note: string): Outcome => ({
  ...outcome,
  example: { ...outcome.example, notes: [...(outcome.example.notes ?? []), note] },
});
