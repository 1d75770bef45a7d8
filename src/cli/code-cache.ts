// Loads the bundled command line with the code that V8 has compiled for it before.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { Script } from "node:vm";

export interface Bundle {
  readonly exports: typeof import("./main.ts");
  /** False if there was no cache, or V8 refused it. That only makes the start slower. */
  readonly wasCached: boolean;
  /** Saves every function that has run so far, if the file can be written. */
  saveCache(path: string): void;
}

export const BUNDLE_FILE = "main.js";
export const CACHE_FILE = "main.cache";

/** The room for the checksum at the start of a cache. */
const HEADER_BYTES = 8;
/**
 * The checksum takes one word in this many: enough to see a lost or zeroed block, and quick before
 * V8's optimiser has warmed up.
 */
const CHECKSUM_STRIDE = 64;

/**
 * `caches` are tried in turn, and the first that exists is used. The bundle is one function
 * expression, in ASCII.
 */
export function loadBundle(folder: string, caches: readonly string[]): Bundle {
  const filename = `${folder}/${BUNDLE_FILE}`;
  const source = readFileSync(filename, "latin1");
  const cachedData = caches.reduce<Buffer | undefined>(
    (found, path) => found ?? readCache(path),
    undefined,
  );
  const script = new Script(source, { filename, cachedData });
  const module = { exports: {} as Bundle["exports"] };
  script.runInThisContext()(module, require, folder);
  return {
    exports: module.exports,
    wasCached: script.cachedDataRejected === false,
    saveCache: (path) => writeCache(path, script),
  };
}

/**
 * V8 trusts what it is given, and a damaged cache would crash it, so each starts with a checksum of
 * the rest.
 */
function checksum(data: Uint8Array): number {
  const words = new Int32Array(data.buffer, data.byteOffset, data.length >> 2);
  let sum = data.length;
  for (let i = 0; i < words.length; i += CHECKSUM_STRIDE)
    sum = (Math.imul(sum, 31) + words[i]!) | 0;
  return sum;
}

function readCache(path: string): Buffer | undefined {
  try {
    const file = readFileSync(path);
    const data = file.subarray(HEADER_BYTES);
    return file.readInt32LE(0) === checksum(data) ? data : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(path: string, script: Script): void {
  try {
    const file = Buffer.concat([Buffer.alloc(HEADER_BYTES), script.createCachedData()]);
    file.writeInt32LE(checksum(file.subarray(HEADER_BYTES)));
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    writeFileSync(`${path}.${process.pid}`, file);
    renameSync(`${path}.${process.pid}`, path);
  } catch {
    return;
  }
}
