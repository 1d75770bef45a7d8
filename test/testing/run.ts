import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { FileResult } from "../../src/testing/results.ts";
import { fileText } from "../../src/testing/summary.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export const EXECUTABLE = `${ROOT}dist/hasklet.cjs`;

export function hasklet(
  args: readonly string[],
  cwd = ROOT,
  input = "",
): { stdout: string; stderr: string; status: number | null } {
  return spawnSync(process.execPath, [EXECUTABLE, ...args], { cwd, input, encoding: "utf8", maxBuffer: 1 << 28 });
}

export function runTests(args: readonly string[], cwd?: string): { files: FileResult[]; status: number | null } {
  const { stdout, stderr, status } = hasklet(["test", "--json", ...args], cwd);
  if (stdout === "") throw new Error(`hasklet test gave no report: ${stderr}`);
  return { ...(JSON.parse(stdout) as { files: FileResult[] }), status };
}

export const failuresOf = (file: FileResult): string => fileText(file, { color: false, verbose: false });
