import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inputOf, readCases } from "../cases/format.ts";

/** The path is the same from here and from the bundle in `.cache/fuzz`. */
export const FIXTURES = join(import.meta.dirname, "../../test/fixtures");

/** The Haskell files under a folder, in an order that does not depend on the machine. */
export const sourcesUnder = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".hs"))
    .sort()
    .map((path) => readFileSync(join(folder, path), "utf8"));

/** The module that each case of a folder's `.cases` files compiles. */
export const sourcesOfCases = (folder: string): string[] =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".cases"))
    .sort()
    .map((name) => readCases(join(folder, name)))
    .flatMap((file) => file.cases.map((each) => inputOf(file, each)))
    .map(({ target, files }) => files[target]!);
