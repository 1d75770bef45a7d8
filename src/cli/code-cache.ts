// Loads the bundled command line, with the code that V8 compiled for it at build time.
import { readFileSync } from "node:fs";
import { Script } from "node:vm";

export interface Bundle {
  readonly exports: typeof import("./main.ts");
  /** Holds every function that has run so far. */
  codeCache(): Buffer;
}

export const BUNDLE_FILE = "main.cjs";
export const CACHE_FILE = "main.cache";

/** The bundle is ASCII. A cache that is missing, or was made by another version of V8, only makes the start slower. */
export function loadBundle(folder: string): Bundle {
  const filename = `${folder}/${BUNDLE_FILE}`;
  const source = `(function (module, require, __dirname) {${readFileSync(filename, "latin1")}\n})`;
  const script = new Script(source, { filename, cachedData: readCache(`${folder}/${CACHE_FILE}`) });
  const module = { exports: {} as Bundle["exports"] };
  script.runInThisContext()(module, require, folder);
  return { exports: module.exports, codeCache: () => script.createCachedData() };
}

function readCache(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}
