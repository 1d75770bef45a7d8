// Runs the built executable in a scratch folder.
import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { EXECUTABLE } from "../testing/run.ts";

export type Files = Readonly<Record<string, string | Uint8Array>>;

/** A folder that lasts until the running test ends. */
export function scratchFolder(files: Files = {}): string {
  const folder = mkdtempSync(join(tmpdir(), "hasklet-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export interface Finished {
  readonly stdout: string;
  readonly stderr: string;
  readonly exitCode: number | null;
}

interface Setup {
  readonly files?: Files;
  readonly stdin?: string;
  readonly env?: NodeJS.ProcessEnv;
  readonly executable?: string;
  /** Closes the reading end of stdout as soon as something arrives, as `head` does. */
  readonly hangUp?: boolean;
}

export function hasklet(
  args: readonly string[],
  { files, stdin = "", env, executable = EXECUTABLE, hangUp }: Setup = {},
): Promise<Finished> {
  const cwd = scratchFolder(files);
  const child = spawn(process.execPath, [executable, ...args], {
    cwd,
    env: { ...process.env, XDG_CACHE_HOME: cwd, ...env },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const)
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  if (hangUp) child.stdout.once("data", () => child.stdout.destroy());
  child.stdin.on("error", () => undefined).end(stdin);
  return new Promise((done) => child.on("close", (exitCode) => done({ ...output, exitCode })));
}
