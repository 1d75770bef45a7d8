// Judges statements that an expression has a value.
import type { Example } from "../../results.ts";
import type { Outcome } from "../context/prompt.ts";
import { type Claim, textOfLines } from "../pieces/piece.ts";
import { isPlainData } from "../pieces/values.ts";
import { agrees } from "./agreement.ts";
import { REASONS, variationOf } from "./chance.ts";
import * as common from "./verdict.ts";
import type { Answered, Court, Verdict } from "./verdict.ts";

const valueOf = ({ shown }: Claim): string => shown.map(({ text }) => text).join(" ");

const questionOf = (claim: Claim): string =>
  claim.form === "equality" ? `${claim.expression} == ${valueOf(claim)}` : claim.expression;

const compiles = (outcome: Outcome): outcome is Answered =>
  outcome.tag === "answered" && outcome.answer.ending !== "rejected";

/**
 * The shown value as it prints, if it has the expression's type. It may be written otherwise, as
 * `2` is for `2.0`.
 */
async function printedAlike({ prompt }: Court, claim: Claim): Promise<string | undefined> {
  const outcome = await prompt.evaluate(
    `Prelude.asTypeOf (${valueOf(claim)}) (${claim.expression}\n )`,
    claim.line,
  );
  return compiles(outcome) ? outcome.answer.output : undefined;
}

/** Nothing if the comment was no value after all. */
async function holds(
  court: Court,
  claim: Claim,
  { answer }: Answered,
): Promise<boolean | undefined> {
  if (answer.cutShort) return false;
  if (claim.form === "equality") return answer.output === "True\n";
  if (agrees(claim.expression, [valueOf(claim)], answer.output)) return true;
  const printed = await printedAlike(court, claim);
  const isWord = printed === undefined && claim.form === "comment" && !isPlainData(valueOf(claim));
  return isWord ? undefined : printed === answer.output;
}

async function failure(
  court: Court,
  claim: Claim,
  outcome: Answered,
  stated: Omit<Example, "status">,
): Promise<Verdict> {
  const isFalse = claim.form === "equality" && outcome.answer.output === "False\n";
  const left = isFalse ? await court.prompt.evaluate(claim.expression, claim.line) : outcome;
  const shown = compiles(left) ? left : outcome;
  const { ending, cutShort, output } = shown.answer;
  return {
    example: {
      ...stated,
      ...common.foundIn(shown),
      status: "fail",
      ...(cutShort && { reason: cutShort }),
    },
    amendment: ending === "done" && shown === left ? { old: claim.shown, output } : undefined,
  };
}

export async function checkClaim(court: Court, claim: Claim): Promise<Verdict | undefined> {
  // An arrow that the page defines is an operator like any other.
  if (claim.sign !== undefined && court.prompt.defines(claim.sign)) return undefined;
  const stated = {
    line: claim.line,
    expression: questionOf(claim),
    expected: textOfLines(claim.shown),
    actual: "",
  };
  const isMarked =
    claim.inProse || claim.marks.includes("no-compare") || claim.marks.includes("compile-fail");
  const skip = (reason: string, outcome?: Answered): Verdict => ({
    example: { ...stated, ...(outcome && common.foundIn(outcome)), status: "skipped", reason },
    isMarked,
  });
  if (claim.marks.includes("no-compare")) return skip(common.NOT_COMPARED);
  court.sandbox.expect([]);
  const outcome = await court.prompt.evaluate(stated.expression, claim.line);
  const mayBeRemark = claim.form === "comment" && !isPlainData(valueOf(claim));
  if (outcome.tag === "unparsed" || (mayBeRemark && !compiles(outcome))) return undefined;
  if (outcome.tag === "skipped") return skip(outcome.reason);
  if (outcome.answer.ending === "rejected") return skip(common.NOT_COMPILED, outcome);
  if (court.sandbox.usedFiles) return skip(common.USES_FILES);
  if (court.sandbox.lackedInput) return skip(common.LACKS_INPUT);
  const variation = variationOf(outcome.plan);
  const excuse = variation ? REASONS[variation] : common.unwrittenIn(outcome);
  if (excuse) return skip(excuse, outcome);

  const verdict = await holds(court, claim, outcome);
  if (verdict === undefined) return undefined;
  if (!verdict) return failure(court, claim, outcome, stated);
  const found = {
    ...common.foundIn(outcome),
    ...(claim.form === "equality" && { actual: stated.expected }),
  };
  return { example: { ...stated, ...found, status: "pass" } };
}
