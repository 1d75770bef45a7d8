// Judges a page's prompt lines and stated equalities.
import { linesOf } from "../expectation.ts";
import type { Example } from "../results.ts";
import { agrees } from "./agreement.ts";
import type { Equality } from "./equalities.ts";
import type { Prompt } from "./items.ts";
import { NOT_COMPILED, type Outcome, type Reader } from "./reader.ts";

/** Enough to see what went wrong. */
const MAX_KEPT = 2000;

const textOf = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join("");

/** A page that has lost its line breaks shows the result after the input. */
const TRAILING_RESULT = /^(.*\S)\s+(True|False|Nothing|-?[\d.]+|"[^"]*"|\[[^a-z]*?\])$/;

function judge(item: Prompt, outcome: Outcome): Example | undefined {
  const { line, input, isNamed } = item;
  const shown = item.shown.map(({ text }) => text);
  const claim = { line, expression: input, expected: textOf(shown), actual: "" };
  const skipped = (reason: string): Example | undefined =>
    shown.length > 0 ? { ...claim, status: "skipped", reason } : undefined;
  if (outcome.tag === "skipped") return skipped(outcome.reason);
  if (outcome.tag === "unreadable") return isNamed ? skipped("it does not parse") : undefined;

  const { output, ending, cutShort } = outcome.answer;
  const example = { ...claim, actual: output.replace(/^\n/, "").slice(0, MAX_KEPT) };
  // Where the page does not mark the end of a result, it is as long as the real one.
  const whole = [...shown, ...(item.following ?? []).map(({ text }) => text)].slice(
    0,
    Math.max(shown.length, linesOf(output).length),
  );
  // Text that was copied from a browser has lost its runs of spaces, even in strings.
  const asCopied = (text: string): string => (item.following ? text.replace(/[ \u00a0]+/g, " ") : text);
  const matches = (lines: readonly string[]): boolean => agrees(input, lines.map(asCopied), asCopied(output));
  const isEndless = ending === "interrupted" && claim.expected.includes("...");
  const asShown = [shown, whole].find(
    (lines) => lines.length > 0 && matches(isEndless ? [lines.join("").replace(/\.\.\..*/, "...")] : lines),
  );
  if (asShown && (!cutShort || isEndless)) return { ...example, expected: textOf(asShown), status: "pass" };
  if (shown.length === 0)
    return output === "" || !isNamed ? undefined : { ...example, status: "skipped", reason: "the page shows no result" };
  if (outcome.substituted) return skipped(NOT_COMPILED);
  if (ending === "rejected" && /^<interactive>:[\d:-]+(?! error)(?: |$)/.test(shown[0] ?? ""))
    return skipped("it shows the error of an older GHC");
  if (ending === "rejected" && (outcome.guessedImports || !isNamed))
    return { ...example, status: "skipped", reason: "it does not compile here" };
  return { ...example, status: "fail", ...(cutShort && { reason: cutShort }) };
}

export async function checkPrompt(reader: Reader, item: Prompt): Promise<Example | undefined> {
  if (item.input.trim() === "") return undefined;
  const outcome = await reader.read(item.input, item.line);
  const isRejected = outcome.tag === "answered" && outcome.answer.ending === "rejected";
  const [, input, text] = (isRejected && item.isNamed && item.shown.length === 0 && TRAILING_RESULT.exec(item.input)) || [];
  if (input === undefined || text === undefined) return judge(item, outcome);
  const split = judge({ ...item, input, shown: [{ line: item.line, text }] }, await reader.read(input, item.line));
  return split?.status === "pass" ? split : judge(item, outcome);
}

export async function checkEquality(reader: Reader, { line, left, right }: Equality): Promise<Example | undefined> {
  const claim = { line, expression: `${left} == ${right}`, expected: `${right}\n`, actual: "" };
  const outcome = await reader.read(claim.expression, line);
  if (outcome.tag === "unreadable") return undefined;
  if (outcome.tag === "skipped") return { ...claim, status: "skipped", reason: outcome.reason };
  const { output, ending, cutShort } = outcome.answer;
  if (ending === "rejected")
    return { ...claim, actual: output.trimStart(), status: "skipped", reason: "it does not compile here" };
  if (output === "True\n") return { ...claim, actual: claim.expected, status: "pass" };
  if (outcome.substituted) return { ...claim, status: "skipped", reason: NOT_COMPILED };
  const value = output === "False\n" ? await reader.read(left, line) : undefined;
  const actual = value?.tag === "answered" && value.answer.ending !== "rejected" ? value.answer.output : output;
  return { ...claim, actual: actual.slice(0, MAX_KEPT), status: "fail", ...(cutShort && { reason: cutShort }) };
}
