// Runs a program with the bundle in a fresh process, and saves the code that V8 compiled on the way.
import { renameSync, writeFileSync } from "node:fs";
import { CACHE_FILE, loadBundle } from "../src/cli/code-cache.ts";

const [folder, program] = process.argv.slice(2) as [string, string];
const bundle = loadBundle(folder);
void bundle.exports.main(["run", program]).then(() => {
  writeFileSync(`${folder}/${CACHE_FILE}.new`, bundle.codeCache());
  renameSync(`${folder}/${CACHE_FILE}.new`, `${folder}/${CACHE_FILE}`);
});
