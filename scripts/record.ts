// Records what the tests expect from GHC: `.cases` files, golden programs and transcripts. It never
// runs hasklet. See docs/contributing/testing.md.
import { readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { extname, join, relative, resolve } from "node:path";
import { Command } from "commander";
import { structuredPatch } from "diff";
import { recordCases } from "./record/cases.ts";
import { isGolden, recordGolden, recordTranscript } from "./record/fixtures.ts";
import { requireGhc } from "./record/ghc.ts";
import type { Options, Outcome, Recording } from "./record/recording.ts";

type Recorder = (path: string, options: Options) => Recording;

const RECORDERS: Record<string, Recorder | undefined> = {
  ".cases": recordCases,
  ".transcript": recordTranscript,
  ".hs": recordGolden,
  ".lhs": recordGolden,
};

/** In a folder, a Haskell file with no expectation is a module that a test imports. */
function isTest(path: string): boolean {
  const recorder = RECORDERS[extname(path)];
  return recorder === recordGolden ? isGolden(path) : recorder !== undefined;
}

function testsAt(path: string): string[] {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found) throw new Error(`${path} does not exist.`);
  if (found.isDirectory())
    return readdirSync(path, { recursive: true, encoding: "utf8" })
      .map((name) => join(path, name))
      .filter(isTest)
      .sort();
  if (RECORDERS[extname(path)]) return [path];
  throw new Error(`${path} is not a .cases file, a Haskell program or a transcript.`);
}

function printChange({ place, change }: Outcome): void {
  if (!change) return;
  const { hunks } = structuredPatch("", "", change.before, change.after, "", "", { context: 2 });
  const lines = hunks.flatMap((hunk) => hunk.lines).map((line) => `    ${line}`);
  console.log([`${place}:`, ...lines].join("\n"));
}

function printSummary(outcomes: readonly Outcome[], check: boolean): void {
  const by = (author: Outcome["author"]): number =>
    outcomes.filter((outcome) => outcome.author === author).length;
  const changed = outcomes.filter(({ change }) => change).length;
  console.log(
    `${outcomes.length} expectations: ${by("ghc")} GHC's, ${by("both")} GHC's with a marked part, ` +
      `${by("hasklet")} marked as hasklet's own. ${changed} ${check ? "would change" : "changed"}.`,
  );
}

interface Flags extends Options {
  readonly check?: boolean;
}

function record(paths: string[], { check = false, ...options }: Flags): void {
  // npm runs a script in the package's folder, wherever it was called from.
  process.chdir(process.env["INIT_CWD"] ?? ".");
  const everything = relative(".", resolve(import.meta.dirname, "../test")) || ".";
  const tests = (paths.length > 0 ? paths : [everything]).flatMap(testsAt);
  if (tests.length === 0) throw new Error("There is nothing to record there.");
  requireGhc();

  const outcomes = tests.flatMap((test) => {
    const recording = RECORDERS[extname(test)]!(test, options);
    recording.outcomes.forEach(printChange);
    for (const [path, text] of check ? [] : recording.writes) {
      if (text === undefined) rmSync(path);
      else writeFileSync(path, text);
    }
    return recording.outcomes;
  });
  printSummary(outcomes, check);
  if (check && outcomes.some(({ change }) => change)) process.exitCode = 1;
}

try {
  new Command("npm run record --")
    .argument("[paths...]", "files and folders; by default, all of test/")
    .option("--check", "change nothing, and exit with 1 if anything would change")
    .option("--own <reason>", "keep what GHC contradicts, and mark it as hasklet's own")
    .action(record)
    .parse();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
