// Runs every `.cases` file under test/.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "vitest";
import { readCases } from "./format.ts";
import { checkCase } from "./run.ts";

const TESTS = join(import.meta.dirname, "..");

const paths = readdirSync(TESTS, { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".cases"))
  .sort();

describe.each(paths)("%s", (path) => {
  const file = readCases(join(TESTS, path));
  for (const each of file.cases) it(`${each.line}: ${each.name}`, () => checkCase(file, each));
});
