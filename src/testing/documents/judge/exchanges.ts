// Enters a page's prompt lines, and judges the results that it shows for them.
import { linesOf } from "../../expectation.ts";
import type { Expectation } from "../context/prompt.ts";
import type { Line } from "../find/region.ts";
import { type Exchange, textOfLines } from "../pieces/piece.ts";
import { depthOf } from "../pieces/shapes.ts";
import { TIMING, agrees, hasEllipsis, startsAsShown } from "./agreement.ts";
import { REASONS, quickCheckAgrees, variationOf } from "./chance.ts";
import {
  expectationOf,
  isOfAnotherCompiler,
  needsUnsupported,
  withoutWarnings,
} from "./messages.ts";
import { type Sandbox, withoutEndOfInput } from "./sandbox.ts";
import { type Shown, saysEndless, shownBy } from "./shown.ts";
import * as common from "./verdict.ts";
import type { Answered, Court, Verdict } from "./verdict.ts";

type Finding =
  | { readonly status: "pass"; readonly lines?: readonly Line[] }
  | { readonly status: "fail" | "skipped"; readonly reason?: string | undefined };

const PASS: Finding = { status: "pass" };
const FAIL: Finding = { status: "fail" };
const skipped = (reason: string): Finding => ({ status: "skipped", reason });

const ENDLESS = "the page shows it as endless";

const textsOf = (lines: readonly Line[]): string[] => lines.map(({ text }) => text);

export function expectationFor({ marks, shown }: Exchange): Expectation {
  const expectation = expectationOf(textsOf(shown));
  return expectation === "result" && marks.includes("compile-fail") ? "error" : expectation;
}

/** Text that was copied from a browser has lost its runs of spaces, even in strings. */
const asCopied = (text: string): string => text.replace(/[ \u00a0]+/g, " ");

/**
 * The lines that agree with the output, if some do. Where nothing marks the end of a result, it is
 * as long as the real one.
 */
function agreeing(
  { input, shown: all, following, isUnmarked }: Exchange,
  shown: Shown,
  output: string,
): readonly Line[] | undefined {
  const longer = [...all, ...following].slice(0, Math.max(all.length, linesOf(output).length));
  const agree = (lines: readonly Line[]): boolean => {
    const texts = withoutEndOfInput(textsOf(lines));
    return isUnmarked
      ? agrees(input, texts.map(asCopied), asCopied(output))
      : agrees(input, texts, output);
  };
  // What looks like a remark may have been printed.
  return [shown.lines, shown.inComment ? [] : longer].find(
    (lines) => lines.length > 0 && agree(lines),
  );
}

function judgeRejected(
  exchange: Exchange,
  shown: readonly string[],
  { plan, answer }: Answered,
): Finding | undefined {
  if (needsUnsupported(answer.output)) return skipped("it needs a feature that is not supported");
  if (expectationOf(shown) !== "result") {
    return isOfAnotherCompiler(shown)
      ? skipped("it is an error here too, and the page has another compiler’s words for it")
      : undefined;
  }
  // A line after a bare `>` may not be Haskell.
  return !exchange.isNamed || plan?.isDoubtful ? skipped(common.NOT_COMPILED) : undefined;
}

function judgeUnfinished({ lines, isEndless }: Shown, { answer }: Answered): Finding {
  const shown = textsOf(lines);
  const isStart = isEndless || hasEllipsis(shown) || depthOf(shown.join("")) > 0;
  if (isStart && startsAsShown(shown, answer.output)) return PASS;
  if (answer.output === "" && answer.cutShort && shown.some(saysEndless)) return skipped(ENDLESS);
  if (answer.ending === "timeout" && shown.some((line) => TIMING.test(line)))
    return skipped("the page times it, and it takes too long");
  return { status: "fail", reason: answer.cutShort };
}

const INPUT_CLOSED = /<stdin>: \w+: illegal operation \(handle is (?:semi-)?closed\)/;
const INPUT_ENDED = /\*\*\* Exception: <stdin>: \w+: end of file\n$/;

/**
 * The program read on where the transcript stops. That is a session cut short, if all before it
 * agrees.
 */
function judgeStarved(exchange: Exchange, shown: Shown, { answer }: Answered): Finding {
  const before = answer.output.replace(INPUT_ENDED, "");
  if (agreeing(exchange, shown, before)) return PASS;
  return startsAsShown(textsOf(shown.lines), before) ? skipped(common.LACKS_INPUT) : FAIL;
}

function judge(exchange: Exchange, shown: Shown, outcome: Answered, sandbox: Sandbox): Finding {
  const { answer } = outcome;
  const texts = textsOf(shown.lines);
  if (sandbox.usedFiles) return skipped(common.USES_FILES);
  const special =
    answer.ending === "rejected" ? judgeRejected(exchange, texts, outcome) : undefined;
  if (special) return special;
  const variation =
    answer.ending === "rejected" || answer.output === "" ? undefined : variationOf(outcome.plan);
  if (variation) {
    const holds =
      variation === "quickCheck" ? quickCheckAgrees(texts, linesOf(answer.output)) : undefined;
    return holds === undefined ? skipped(REASONS[variation]) : holds ? PASS : FAIL;
  }
  if (answer.cutShort || shown.isEndless) return judgeUnfinished(shown, outcome);
  const lines = agreeing(exchange, shown, answer.output);
  if (lines) return { status: "pass", lines };
  if (sandbox.lackedInput) return judgeStarved(exchange, shown, outcome);
  if (INPUT_CLOSED.test(answer.output)) return skipped("an earlier example has closed the input");
  const unwritten = common.unwrittenIn(outcome);
  return unwritten ? skipped(unwritten) : FAIL;
}

/** Nothing if there is nothing to say: the page shows no result, and none is due. */
function judgeUnshown(
  exchange: Exchange,
  shown: Shown,
  { answer }: Answered,
  sandbox: Sandbox,
): Finding | undefined {
  if (exchange.marks.includes("compile-fail") && answer.ending === "rejected") return PASS;
  const lines = answer.cutShort ? undefined : agreeing(exchange, shown, answer.output);
  if (lines) return { status: "pass", lines };
  const isSilent = withoutWarnings(linesOf(answer.output)).every(
    (line) => line === "" || TIMING.test(line),
  );
  if (isSilent || !exchange.isNamed) return undefined;
  if (sandbox.usedFiles) return skipped(common.USES_FILES);
  return skipped(sandbox.lackedInput ? common.LACKS_INPUT : "the page shows no result");
}

async function verdictOn(
  { prompt, sandbox }: Court,
  exchange: Exchange,
): Promise<Verdict | undefined> {
  const shown = shownBy(exchange);
  const hasResult = shown.lines.length > 0;
  const claim = {
    line: exchange.line,
    expression: exchange.input,
    expected: textOfLines(shown.lines),
    actual: "",
  };
  const isMarked = exchange.marks.includes("no-compare");
  const skip = (reason: string): Verdict => ({
    example: { ...claim, status: "skipped", reason },
    isMarked,
  });
  if (shown.isEndless && !hasResult) return skip(ENDLESS);

  sandbox.expect(textsOf([...exchange.shown, ...exchange.following]));
  const outcome = await prompt.enter(exchange, expectationFor(exchange));
  if (outcome.tag === "unparsed") return exchange.isNamed ? skip("it does not parse") : undefined;
  if (outcome.tag === "skipped")
    return hasResult || (exchange.isNamed && !outcome.isCommand) ? skip(outcome.reason) : undefined;
  if (isMarked) return hasResult ? skip(common.NOT_COMPARED) : undefined;
  const finding = hasResult
    ? judge(exchange, shown, outcome, sandbox)
    : judgeUnshown(exchange, shown, outcome, sandbox);
  if (!finding) return undefined;

  const { answer, plan } = outcome;
  const detail =
    finding.status === "pass"
      ? finding.lines && { expected: textOfLines(finding.lines) }
      : finding.reason && { reason: finding.reason };
  const isDue =
    finding.status === "fail" ||
    (finding.status === "skipped" && !hasResult && answer.ending !== "rejected");
  const isReliable =
    !answer.cutShort &&
    !shown.inComment &&
    !sandbox.usedFiles &&
    !sandbox.lackedInput &&
    !variationOf(plan);
  return {
    example: { ...claim, ...common.foundIn(outcome), status: finding.status, ...detail },
    amendment:
      isDue && isReliable ? { old: shown.lines, output: common.outputOf(answer) } : undefined,
  };
}

const FINAL_VALUE = /^(.*\S)\s+(True|False|Nothing|-?[\d.]+|"[^"]*"|\[[^a-z]*?\])$/;

/**
 * Plain text may have lost the line break between an input and its result. A failure would rest on
 * that guess, so it is none.
 */
async function withLineRestored(court: Court, exchange: Exchange): Promise<Verdict | undefined> {
  const [, input, text] = FINAL_VALUE.exec(exchange.input) ?? [];
  if (input === undefined || text === undefined) return undefined;
  const verdict = await verdictOn(court, {
    ...exchange,
    input,
    shown: [{ line: exchange.line, text }],
  });
  return verdict?.example.status === "pass" ? verdict : undefined;
}

export async function checkExchange(
  court: Court,
  exchange: Exchange,
): Promise<Verdict | undefined> {
  if (exchange.input.trim() === "") return undefined;
  const verdict = await verdictOn(court, exchange);
  const isRejected = expectationOf(linesOf(verdict?.example.actual ?? "")) !== "result";
  const mayBeJoined = isRejected && exchange.isUnmarked && exchange.shown.length === 0;
  return (mayBeJoined ? await withLineRestored(court, exchange) : undefined) ?? verdict;
}
