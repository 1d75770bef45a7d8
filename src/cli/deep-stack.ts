// Node's stack holds about 150 levels of brackets, and cannot grow once Node has started. Deeper source gets a second process.
import type { Report } from "../diagnostics/report.ts";
import type { Target } from "../session/load.ts";
import { lazyBuiltin } from "./builtin.ts";

/** In KiB. It fits the 8 MiB that systems commonly give a process. */
const LARGER_STACK = "--stack-size=7400";

const childProcess = lazyBuiltin<typeof import("node:child_process")>("node:child_process");

export function needsLargerStack(report: Report): boolean {
  const code = report.tag === "diagnostic" ? report.diagnostic.code : report.tag === "failure" ? report.code : "";
  return code.endsWith("too-deep") && !process.execArgv.includes(LARGER_STACK);
}

/** Runs the whole command again, and gives its exit code, or nothing if the system's own stack was too small. */
export function rerunWithLargerStack(targets: readonly Target[]): number | undefined {
  const input = targets.find((target) => typeof target !== "string")?.text;
  const args = [LARGER_STACK, ...process.execArgv, ...process.argv.slice(1)];
  const stdin = input === undefined ? "inherit" : "pipe";
  return childProcess().spawnSync(process.execPath, args, { input, stdio: [stdin, "inherit", "inherit"] }).status ?? undefined;
}
