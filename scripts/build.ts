// Builds dist/: the executable, the bundle that it starts, and the compiled libraries.
//   --code   only bundles, and keeps the compiled libraries
//   --libs   recompiles only the libraries whose source or imports changed, even if the compiler did
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { build, type BuildOptions } from "esbuild";
import { BUNDLE_FILE, CACHE_FILE } from "../src/cli/code-cache.ts";
import { grammarTable } from "../src/parser/index.ts";

const { values: options } = parseArgs({ options: { code: { type: "boolean" }, libs: { type: "boolean" } } });
process.chdir(resolve(import.meta.dirname, ".."));

const FOR_NODE = {
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  define: { "import.meta.dirname": "__dirname", BUILT_GRAMMAR_TABLE: JSON.stringify(grammarTable()) },
  logLevel: "warning",
} satisfies BuildOptions;

async function bundleCommandLine(): Promise<void> {
  // V8 checks only the length of the source that a code cache was made for.
  rmSync(`dist/cli/${CACHE_FILE}`, { force: true });
  await build({ ...FOR_NODE, entryPoints: ["src/cli/launch.ts"], outfile: "dist/hasklet.cjs" });
  await build({ ...FOR_NODE, entryPoints: ["src/cli/main.ts"], outfile: `dist/cli/${BUNDLE_FILE}` });
}

async function compileLibraries(): Promise<boolean> {
  const outfile = ".cache/build-library.cjs";
  const { metafile } = await build({ ...FOR_NODE, entryPoints: ["scripts/build-library.ts"], outfile, metafile: true });
  const used = Object.entries(metafile.outputs[outfile]!.inputs).filter(([, input]) => input.bytesInOutput > 0);
  const compiler = createHash("sha256");
  // The wording of diagnostics has no bearing on what is compiled.
  for (const [file] of used) if (/^(scripts|src(?!\/diagnostics))/.test(file)) compiler.update(readFileSync(file));
  const { buildLibrary } = createRequire(import.meta.url)(resolve(outfile)) as typeof import("./build-library.ts");
  return buildLibrary({
    sourceFolder: "src/prelude",
    outputFolder: "dist/library",
    cacheFolder: "node_modules/.cache/hasklet",
    compiler: compiler.digest("hex"),
    keepStale: options.libs ?? false,
  });
}

/** Runs a sample program, so that the cache holds the functions that a typical run needs. */
async function writeCodeCache(): Promise<void> {
  const outfile = ".cache/warm-up.cjs";
  await build({ ...FOR_NODE, entryPoints: ["scripts/warm-up.ts"], outfile });
  spawnSync(process.execPath, [outfile, resolve("dist/cli"), "scripts/WarmUp.hs"], { stdio: "ignore", timeout: 60_000 });
}

await bundleCommandLine();
if (!options.code && !(await compileLibraries())) process.exitCode = 1;
await writeCodeCache();
