import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { textOf } from "../../../src/syntax/name.ts";
import { checkCoverage } from "../../../src/typecheck/coverage/index.ts";
import type { Head, Witness } from "../../../src/typecheck/coverage/problem.ts";
import {
  DECLARATIONS,
  matches,
  product,
  randomMatch,
  show,
  valuesOf,
  type Term,
} from "./random-matches.ts";
import { promptFor } from "../../repl/support.ts";

const INCOMPLETE = ["-Wincomplete-patterns"];
const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

const headText = (head: Head): string =>
  head.tag === "con" ? textOf(head.con.name) : String(head.literal.value);

function describes(witness: Witness, value: Term): boolean {
  if (witness.tag === "any") return true;
  if (witness.tag === "except") return witness.heads.every((head) => headText(head) !== value.head);
  return (
    headText(witness.head) === value.head &&
    witness.args.every((arg, i) => describes(arg, value.args[i]!))
  );
}

describe("random matches", () => {
  it("are reported for exactly the values that fail at run time, and the clauses that never run", async () => {
    const samples = fc.sample(randomMatch, { seed: 2020, numRuns: 80 });
    const lines = ["import Control.Exception", ...DECLARATIONS];
    lines.push(
      "outcome :: Int -> IO Int",
      "outcome n = evaluate n `catch` \\(PatternMatchFail _) -> return (-1)",
    );
    const firstLines = samples.map(({ types, clauses }, n) => {
      const generators = types.map(
        (type, i) => `x${i} <- [${valuesOf(type).map(show).join(", ")}]`,
      );
      lines.push(
        `run${n} :: [Int]`,
        `run${n} = [f${n} ${types.map((_, i) => `x${i}`).join(" ")} | ${generators.join(", ")}]`,
      );
      const first = lines.push(`f${n} :: ${types.join(" -> ")} -> Int`) + 1;
      lines.push(...clauses.map((patterns, i) => `f${n} ${patterns.map(show).join(" ")} = ${i}`));
      return first;
    });
    const { session, enter } = promptFor(lines.join("\n"), [
      ...INCOMPLETE,
      "-fmax-uncovered-patterns=1000",
    ]);
    const { typed, env, flags } = session.state.program.roots[0]!.checked;
    const findings = checkCoverage(typed, env, flags);
    const runs = await enter(
      `mapM (mapM outcome) [${samples.map((_, n) => `run${n}`).join(", ")}]`,
    );

    (JSON.parse(runs) as number[][]).forEach((outcomes, n) => {
      const { types, clauses } = samples[n]!;
      const problemsAt = (clause: number) =>
        findings
          .filter(({ span }) => span.line === firstLines[n]! + clause)
          .map(({ problem }) => problem);
      const rows = problemsAt(0).flatMap((problem) =>
        problem.tag === "incomplete" ? problem.rows : [],
      );
      const values = product(types.map((type) => valuesOf(type)));
      expect(outcomes).toEqual(
        values.map((args) => clauses.findIndex((patterns) => matches(patterns, args))),
      );
      const rowsFor = (args: Term[]): number =>
        rows.filter((row) => row.every((witness, i) => describes(witness, args[i]!))).length;
      expect(values.map(rowsFor)).toEqual(outcomes.map((outcome) => (outcome < 0 ? 1 : 0)));
      const isUnreached = (clause: number): boolean =>
        problemsAt(clause).some(({ tag }) => tag !== "incomplete");
      expect(range(clauses.length).filter(isUnreached)).toEqual(
        range(clauses.length).filter((clause) => !outcomes.includes(clause)),
      );
    });
    expect.assertions(3 * samples.length);
  });
});

describe("large matches", () => {
  const enumeration = (count: number): string =>
    `data T = ${range(count)
      .map((i) => `C${i}`)
      .join(" | ")}`;

  it("of 30 constructors by 5 columns are checked in full", () => {
    const clauses = range(30).map((i) => `f ${`C${i} `.repeat(5)}= ${i}`);
    const { loading } = promptFor(
      [enumeration(30), ...clauses, "f C29 C29 C29 C29 C29 = 0"].join("\n"),
      INCOMPLETE,
    );
    expect(loading).toContain("C0 C1 _ _ _\n");
    expect(loading).toContain("Pattern match is redundant");
    expect(loading).not.toContain("limit");
  });

  it("give up with a note if the combinations explode, and silently if no warning was asked for", () => {
    const clauses = range(30).map(
      (i) =>
        `f ${range(60)
          .map((column) => (column >> 1 === i ? "True" : "_"))
          .join(" ")} = ${i}`,
    );
    expect(promptFor(clauses.join("\n"), INCOMPLETE).loading).toMatch(
      /ran into its limit[^]*hasklet: note: The check gave up/,
    );
    expect(promptFor(clauses.join("\n")).loading).toBe("");
  });

  it("of thousands of clauses compile and run", async () => {
    const numbers = range(2000).map((i) => `f ${i} = ${i + 1}`);
    const pairs = range(500).map((i) => `g C${i} C${i} = ${i}`);
    const source = [
      enumeration(500),
      "f :: Int -> Int",
      ...numbers,
      "g :: T -> T -> Int",
      ...pairs,
      "g _ _ = -1",
    ];
    expect(await promptFor(source.join("\n")).enter("(f 1999, g C499 C499, g C1 C2)")).toBe(
      "(2000,499,-1)\n",
    );
  });
});
