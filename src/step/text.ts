// A trace as lines of text.
import type { Attempt, Outcome, Picture, Step, StepOptions } from "./program.ts";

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

const TOO_MUCH_WORK =
  "Stopped: the library's work for the next step is more than the stepper allows.\n";
const IMPURE =
  "Stopped: the next step needs input, output or an exception handler, " +
  "and the stepper runs only pure code.\n";

const tooManySteps = (count: number): string =>
  `Stopped after ${count} ${count === 1 ? "step" : "steps"}. --max-steps allows more.\n`;

function noMatchText(expression: string, attempts: readonly Attempt[]): string {
  const width = Math.max(0, ...attempts.map(({ clause }) => clause.length));
  const lines = attempts.map(({ clause, why }) => `    ${clause.padEnd(width)}  -- ${why}\n`);
  return `*** Exception: Non-exhaustive patterns: nothing matches ${expression}\n${lines.join("")}`;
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
      return outcome.limit === "work" ? TOO_MUCH_WORK : tooManySteps(maxSteps);
    case "noMatch":
      return noMatchText(outcome.expression, outcome.attempts);
    case "exception":
      return `*** Exception: ${outcome.message}\n`;
    case "loop":
      return "*** Exception: <<loop>>: the value is needed to compute itself\n";
    case "effect":
      return IMPURE;
  }
}
