// A trace as lines of text.
import type { Outcome, Picture, Step, StepOptions } from "./program.ts";

/** Where reasons start, unless the expression is longer. */
const REASON_COLUMN = 44;

function line(depth: number, mark: string, text: string, reason?: string): string {
  const start = `${"    ".repeat(depth)}${mark} ${text}`;
  return `${reason === undefined ? start : `${start.padEnd(REASON_COLUMN - 2)}  -- ${reason}`}\n`;
}

export const startText = ({ text }: Picture): string => line(0, " ", text);

export function stepText({ depth, purpose, before, after, reason }: Step): string {
  return (
    (purpose === undefined ? "" : line(depth, "?", before.text, purpose)) +
    line(depth, "=", after.text, reason)
  );
}

/**
 * What to say after the last step. A value needs nothing, and the prompt itself tells of an
 * interruption.
 */
export function outcomeText(outcome: Outcome, { maxSteps }: StepOptions): string {
  switch (outcome.tag) {
    case "value":
    case "interrupted":
      return "";
    case "limit":
      if (outcome.limit === "work")
        return "Stopped: the library's work for the next step is more than the stepper allows.\n";
      return `Stopped after ${maxSteps} ${maxSteps === 1 ? "step" : "steps"}. --max-steps allows more.\n`;
    case "noMatch": {
      const width = Math.max(0, ...outcome.attempts.map(({ clause }) => clause.length));
      const attempts = outcome.attempts.map(
        ({ clause, why }) => `    ${clause.padEnd(width)}  -- ${why}\n`,
      );
      return `*** Exception: Non-exhaustive patterns: nothing matches ${outcome.expression}\n${attempts.join("")}`;
    }
    case "exception":
      return `*** Exception: ${outcome.message}\n`;
    case "loop":
      return "*** Exception: <<loop>>: the value is needed to compute itself\n";
    case "effect":
      return "Stopped: the next step needs input, output or an exception handler, and the stepper runs only pure code.\n";
  }
}
