import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";
import type { FileResult } from "../../src/testing/results.ts";
import { fileText } from "../../src/testing/summary.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export const EXECUTABLE = `${ROOT}dist/hasklet.cjs`;

export function hasklet(
  args: readonly string[],
  cwd = ROOT,
  input = "",
): { stdout: string; stderr: string; status: number | null } {
  return spawnSync(process.execPath, [EXECUTABLE, ...args], {
    cwd,
    input,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
}

export function runTests(
  args: readonly string[],
  cwd?: string,
): { files: FileResult[]; status: number | null } {
  const { stdout, stderr, status } = hasklet(["test", "--json", ...args], cwd);
  if (stdout === "") throw new Error(`hasklet test gave no report: ${stderr}`);
  return { ...(JSON.parse(stdout) as { files: FileResult[] }), status };
}

export const failuresOf = (file: FileResult): string =>
  fileText(file, { color: false, verbose: false });

/**
 * Gives a way to make folders, which last until the calling file's tests end. A file is its bytes,
 * its text or its lines.
 */
export function scratchFolders(): (files: Record<string, Buffer | string | string[]>) => string {
  const scratch = mkdtempSync(join(tmpdir(), "hasklet tést "));
  afterAll(() => rmSync(scratch, { recursive: true }));
  return (files) => {
    const folder = mkdtempSync(join(scratch, "case"));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(
        join(folder, name),
        Array.isArray(content) ? `${content.join("\n")}\n` : content,
      );
    }
    return folder;
  };
}
