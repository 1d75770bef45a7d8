// Runs GHC's programs, each time in a scratch folder.
import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const VERSION = "9.0.2";
const TIME_LIMIT_MS = 600_000;

const OPTIONS = {
  // Messages have Unicode quotes only in a UTF-8 locale, and no package environment may interfere.
  env: { ...process.env, LC_ALL: "C.UTF-8", GHC_ENVIRONMENT: "-" },
  encoding: "utf8",
  timeout: TIME_LIMIT_MS,
  maxBuffer: 1 << 28,
} as const;

export function requireGhc(): void {
  for (const program of ["ghc", "ghci"]) {
    const { error, stdout } = spawnSync(program, ["--numeric-version"], OPTIONS);
    const found = error ? `there is no ${program} on the PATH` : `${program} is ${stdout.trim()}`;
    if (error || stdout.trim() !== VERSION)
      throw new Error(`Recording needs GHC ${VERSION}, but ${found}. The tests run without it.`);
  }
}

export function inScratchFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "hasklet-record-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** All that GHCi writes, with stdout and stderr in the order that a terminal would show. */
export function ghci(flags: readonly string[], input: string, cwd: string): string {
  return inScratchFolder((folder) => {
    const path = join(folder, "output");
    const output = openSync(path, "w");
    const { error, signal } = spawnSync("ghci", ["-ignore-dot-ghci", ...flags], {
      ...OPTIONS,
      cwd,
      input,
      stdio: ["pipe", output, output],
    });
    closeSync(output);
    const text = readFileSync(path, "utf8");
    if (error || signal) throw new Error(`ghci failed (${error?.message ?? signal}):\n${text}`);
    return text;
  });
}

export interface Run {
  readonly stdout: string;
  readonly stderr: string;
  readonly exitCode: number;
}

export function runghc(file: string, input: string, cwd: string): Run {
  const run = spawnSync("runghc", [file], { ...OPTIONS, cwd, input });
  if (run.status === null)
    throw new Error(`runghc ${file} failed (${run.error?.message ?? run.signal})`);
  return { stdout: run.stdout, stderr: run.stderr, exitCode: run.status };
}
