// Installs the package outside the checkout, from a tarball and from a git URL, and uses it as a
// newcomer would. The git URL gives the last commit, and its install builds from scratch.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const MAX_UNPACKED_BYTES = 10_000_000;

const PASTED = "sign n\n| n < 0 = -1\n| otherwise = 1\nmain = print (map sign [-2, 2])\n";

const CONSUMER = `
import { check, run, type Diagnostic } from "hasklet";
import { nodeFiles } from "hasklet/files";
declare const console: { log(...values: unknown[]): void };
const diagnostics: readonly Diagnostic[] = (await check("x = y")).diagnostics;
const { stdout } = await run("import qualified Data.Map as M\\nmain = print (M.singleton 1 2)", { host: { files: nodeFiles } });
// @ts-expect-error The declarations are real ones: a result has no such field.
(await check("")).nonsense;
console.log(diagnostics.length, stdout.trim());
`;

const root = resolve(import.meta.dirname, "..");
const scratch = mkdtempSync(join(tmpdir(), "hasklet package "));
const npmCli = process.env.npm_execpath ?? assert.fail("Run this with `npm run test:package`.");

function node(args: readonly string[], cwd: string): string {
  const env = { ...process.env, XDG_CACHE_HOME: join(scratch, "cache") };
  return execFileSync(process.execPath, args, {
    cwd,
    env,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
}

const npm = (args: readonly string[], cwd: string): string =>
  node([npmCli, "--loglevel=error", ...args], cwd);

function tryInstall(name: string, specifier: string): void {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  writeFileSync(join(folder, "Pasted.hs"), PASTED);
  writeFileSync(join(folder, "use.ts"), CONSUMER);
  npm(["install", "--no-audit", "--no-fund", "--prefer-offline", specifier], folder);
  assert.equal(
    npm(["exec", "--no", "--", "hasklet", "--no-notes", "Pasted.hs"], folder),
    "[-1,1]\n",
  );
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  node(
    [tsc, "--strict", "--module", "nodenext", "--target", "es2022", "--lib", "es2022", "use.ts"],
    folder,
  );
  assert.equal(node(["use.js"], folder), "1 fromList [(1,2)]\n");
  console.log(`The package works when installed from ${name}.`);
}

try {
  const listing = npm(["pack", "--json", "--pack-destination", scratch], root);
  const [{ filename, unpackedSize }] = JSON.parse(listing.slice(listing.search(/^\[/m))) as [
    { filename: string; unpackedSize: number },
  ];
  console.log(`The package is ${(unpackedSize / 1e6).toFixed(1)} MB unpacked.`);
  assert.ok(unpackedSize < MAX_UNPACKED_BYTES, "The package is too large.");
  tryInstall("a tarball", join(scratch, filename));
  const commit = execFileSync("git", ["rev-parse", "HEAD"], { cwd: root, encoding: "utf8" }).trim();
  tryInstall("a git URL", `git+${pathToFileURL(root).href}#${commit}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
