import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readSources } from "../../scripts/build-library.ts";
import { libraryFlags } from "../../src/driver/library.ts";
import { faultIn, minimise } from "./faults.ts";
import { generateProgram } from "./generate.ts";
import { mutant } from "./mutate.ts";
import { seeded } from "./random.ts";
import { printAndReparse } from "./reparse.ts";
import { FIXTURES, sourcesOfCases, sourcesUnder } from "./seeds.ts";
import { compileAnything, runEveryWay } from "./targets.ts";

const HANG = 60_000;

describe("fuzzing", () => {
  const sources = [...sourcesUnder(FIXTURES), ...sourcesOfCases(join(FIXTURES, "../scope"))];

  it("compiles or rejects damaged sources, and never crashes", () => {
    const verdicts = new Set<boolean>();
    for (let seed = 1; seed <= 60; seed++) {
      const input = mutant(sources, seeded(seed));
      expect(
        faultIn(() => verdicts.add(compileAnything(input)), HANG)?.detail,
        `seed ${seed}`,
      ).toBeUndefined();
    }
    expect(verdicts).toContain(false);
  });

  it("prints modules so that they parse to the same tree", () => {
    const parsed = [generateProgram(seeded(1)), ...sources].filter((source) =>
      printAndReparse(source),
    );
    expect(parsed.length).toBeGreaterThan(sources.length * 0.9);
  });

  it("does so for the libraries, which have foreign declarations", () => {
    const libraries = [...readSources(join(FIXTURES, "../../src/prelude")).values()].map(
      ({ text }) => text,
    );
    expect(libraries.filter((source) => !printAndReparse(source, libraryFlags()))).toEqual([]);
  });

  it.each([1, 2, 3])(
    "runs generated program %i alike with any passes and any stack",
    async (seed) => {
      expect(
        (await runEveryWay(generateProgram(seeded(seed)), seed)).split("\n").length,
      ).toBeGreaterThan(8);
    },
  );

  it("notices a hang, and cuts an input down to what fails", async () => {
    const forever = (): never => {
      for (;;);
    };
    expect(faultIn(forever, 20)?.kind).toMatch(/timed out/);
    expect(
      await minimise("a = 1\nb = good bad fine\nc = 3\n", (input) => input.includes("bad"), HANG),
    ).toBe(" bad");
  });
});
