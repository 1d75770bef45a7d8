// Results that differ from run to run or from machine to machine, which are known by the library
// functions that make them.
import { moduleOf, textOf } from "../../../syntax/name.ts";
import type { Plan } from "../context/plan.ts";

export type Variation = "quickCheck" | "random" | "time" | "machine";

const words = (text: string): readonly string[] => text.split(" ");

const SOURCES: readonly (readonly [Variation, readonly string[]])[] = [
  ["quickCheck", words("quickCheck quickCheckWith quickCheckResult quickCheckWithResult")],
  ["random", words("randomIO randomRIO getStdGen newStdGen initStdGen getStdRandom globalStdGen")],
  [
    "random",
    words("generate sample sample' verboseCheck verboseCheckWith verboseCheckResult verbose"),
  ],
  ["time", words("getCPUTime getCurrentTime getZonedTime getMonotonicTime getMonotonicTimeNSec")],
  [
    "machine",
    words("getEnv lookupEnv getEnvironment getExecutablePath getProgName getHomeDirectory"),
  ],
];

/** Other libraries have a `generate` or a `sample` that is pure. */
const IMPURE_MODULE = /^(?:System|Test\.QuickCheck|GHC\.Clock|Data\.Time|Hasklet)\b/;

export const REASONS: Readonly<Record<Variation, string>> = {
  quickCheck: "QuickCheck’s test cases are random",
  random: "its result is random",
  time: "its result depends on the time",
  machine: "its result depends on the machine",
};

export function variationOf(plan: Plan | undefined): Variation | undefined {
  if (plan?.root.sort !== "root" || !plan.root.runs) return undefined;
  const meanings = [...plan.resolved.values()].flat().map(({ meaning }) => meaning);
  const names = meanings.flatMap((meaning) =>
    meaning.tag === "library" ? [meaning.entity.name] : [],
  );
  const used = new Set(names.filter((name) => IMPURE_MODULE.test(moduleOf(name))).map(textOf));
  return SOURCES.findLast(([, sources]) => sources.some((source) => used.has(source)))?.[0];
}

const PASSED = /^\s*\+\+\+ OK, passed \d+ tests?/;
const ONE_CASE = /^\+\+\+ OK, passed 1 test$/;
const NOT_PASSED = /^\s*\*\*\* (?:Failed|Gave up)/;

const verdictsIn = (lines: readonly string[]): string =>
  lines.flatMap((line) => PASSED.exec(line)?.[0].trim() ?? []).join();

/**
 * Of QuickCheck's report, only the verdict that a property holds is the same in every run. Nothing
 * if there is no telling.
 */
export function quickCheckAgrees(
  shown: readonly string[],
  actual: readonly string[],
): boolean | undefined {
  const [claimed, found] = [verdictsIn(shown), verdictsIn(actual)];
  // Other cases may have found a counterexample, unless the property has only the one.
  if (shown.some((line) => NOT_PASSED.test(line))) return ONE_CASE.test(found) ? false : undefined;
  if (claimed !== found) return false;
  return claimed !== "" && shown.every((line) => PASSED.test(line)) ? true : undefined;
}
