// Runs a program with the bundle in a fresh process, and saves the code that V8 compiled on the
// way.
import { CACHE_FILE, loadBundle } from "../src/cli/code-cache.ts";

const [folder, program] = process.argv.slice(2) as [string, string];
const bundle = loadBundle(folder, []);
void bundle.exports.main(["run", program]).then(() => bundle.saveCache(`${folder}/${CACHE_FILE}`));
