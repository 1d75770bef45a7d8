// Each case is a module, then "====", then what GHC 9.0.2 says of it, less blank lines and source
// excerpts. "----" parts the cases.
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { nodeWorkspace } from "../../../src/cli/node/workspace.ts";
import { renderReport } from "../../../src/diagnostics/render.ts";
import { loadProgram, reportsOf } from "../../../src/driver/load.ts";

const workspace = nodeWorkspace({ repair: false });

function diagnose(text: string, notes = false): string {
  return reportsOf(loadProgram([{ file: "Main.hs", text }], workspace))
    .map((report) => renderReport(report, { color: false, notes }))
    .join("")
    .replace(/^( *\d* \|.*)?\n/gm, "");
}

describe.each(["kinds", "validity", "instances", "deriving", "printing"])("%s", (topic) => {
  const cases = readFileSync(new URL(`${topic}.cases`, import.meta.url), "utf8").split(/^----\n/m);
  it.each(cases.map((each) => each.split(/^====\n/m) as [string, string]))(
    "%j",
    (source, expected) => {
      expect(diagnose(source)).toBe(expected);
    },
  );
});

describe("notes", () => {
  it("says that a constraint takes a fat arrow", () => {
    expect(diagnose("f :: Ord a -> a\nf = undefined\n", true)).toContain("write ‘Ord a => ...’");
  });

  it("says that a class is not a type", () => {
    expect(diagnose("f :: Num -> Int\nf = undefined\n", true)).toContain(
      "‘Num’ is a class, not a type",
    );
  });

  it("does not suggest a fat arrow where none could stand", () => {
    expect(diagnose("f :: a -> Show a\nf = undefined\n", true)).not.toContain("hasklet: note");
  });
});

describe("context inference", () => {
  it("carries a constraint along a long chain of types, whichever way it is declared", () => {
    const chain = Array.from(
      { length: 100 },
      (_, i) => `data T${i} a = T${i} (T${i + 1} a) deriving Eq\n`,
    );
    for (const declarations of [chain, chain.toReversed()]) {
      const source = `${declarations.join("")}data T100 a = End a deriving Eq\nf :: T0 a -> Bool\nf x = x == x\n`;
      expect(diagnose(source)).toContain("No instance for (Eq a) arising from a use of ‘==’");
    }
  });
});
