import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The path is the same from here and from the bundle in `.cache/fuzz`. */
export const FIXTURES = join(import.meta.dirname, "../../test/fixtures");

/** The Haskell files under a folder, in an order that does not depend on the machine. */
export const sourcesUnder = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".hs"))
    .sort()
    .map((path) => readFileSync(join(folder, path), "utf8"));
