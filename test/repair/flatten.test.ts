// The project's own golden programs, damaged as a paste would damage them, must still give their
// output.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { nodeWorkspace } from "../../src/cli/node/workspace.ts";
import { repairSource } from "../../src/driver/load.ts";
import { failuresOf, runTests, scratchFolders } from "../testing/run.ts";

const SEED = Number(process.env["FLATTEN_SEED"] ?? 1);
const RUNS = Number(process.env["FLATTEN_RUNS"] ?? 10);

const FIXTURES = join(import.meta.dirname, "../fixtures");
const read = (path: string): string => readFileSync(join(FIXTURES, path), "utf8");

/**
 * The single-file programs that need no input, succeed, and whose output does not show their own
 * positions.
 */
const stems = readdirSync(FIXTURES, { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".stdout"))
  .map((path) => path.slice(0, -".stdout".length))
  .filter((stem) => existsSync(join(FIXTURES, `${stem}.hs`)))
  .filter(
    (stem) =>
      ![".stdin", ".stderr", ".exit"].some((suffix) => existsSync(join(FIXTURES, stem + suffix))),
  )
  .filter(
    (stem) =>
      !/\.hs:[\d(]/.test(read(`${stem}.stdout`)) && !read(`${stem}.hs`).includes("GHC.Stack"),
  )
  .filter(
    (stem) =>
      !/^import (qualified )?(?!(Control|Data|Debug|GHC|Numeric|Prelude|System|Test|Text)\b)[A-Z]/m.test(
        read(`${stem}.hs`),
      ),
  )
  .sort();

interface Paste {
  readonly stem: string;
  readonly dropBlankLines: boolean;
  readonly hashes: boolean;
  readonly escape: boolean;
}

const pastes = fc.record<Paste>({
  stem: fc.constantFrom(...stems),
  dropBlankLines: fc.boolean(),
  hashes: fc.boolean(),
  escape: fc.boolean(),
});

function paste({ stem, dropBlankLines, hashes, escape }: Paste): string {
  let text = read(`${stem}.hs`).replace(/^[ \t]+/gm, "");
  if (dropBlankLines) text = text.replace(/\n\n+/g, "\n");
  if (hashes) text = text.replace(/(?<=\w)@(?=[([])/g, "#");
  return escape
    ? text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;")
    : text;
}

const folder = scratchFolders()({});

test("a flattened fixture gives its output back, unless a note owns up to rival readings", () => {
  const samples = fc.sample(pastes, { seed: SEED, numRuns: RUNS }).map((sample, index) => {
    const { source, notes } = repairSource(
      { file: "Main.hs", text: paste(sample) },
      nodeWorkspace(),
    );
    writeFileSync(join(folder, `P${index}.hs`), source.text);
    writeFileSync(join(folder, `P${index}.stdout`), read(`${sample.stem}.stdout`));
    return {
      ...sample,
      path: `P${index}.hs`,
      hasRivals: notes.some((note) => note.tag === "note" && note.text.includes("rival")),
    };
  });
  const { files } = runTests(["--timeout", "60"], folder);
  expect(files).toHaveLength(RUNS);
  const misses = samples.flatMap((sample) => {
    const failure = files
      .filter((file) => file.path.endsWith(sample.path))
      .map(failuresOf)
      .join("");
    return failure === "" ? [] : [{ ...sample, failure }];
  });
  expect(misses.filter((miss) => !miss.hasRivals)).toEqual([]);
  expect(misses.length).toBeLessThanOrEqual(RUNS / 5);
});
