// A runtime with its handles and limits: what actually runs compiled code.
import type { Host } from "../eval/host.ts";
import { createRuntime, type Runtime } from "../eval/index.ts";
import { createSystem, type System } from "../eval/primitives/system/index.ts";
import { mismatchNote } from "../diagnostics/runtime/mismatch.ts";
import { note, type Report } from "../diagnostics/report.ts";
import { globalName, moduleOf, textOf, type Name } from "../syntax/name.ts";
import { lazy } from "../support/lazy.ts";
import { environmentIn, type World } from "./unit.ts";
import type { Workspace } from "./workspace.ts";

/** "rejected" is a compile-time error, and "failed" an uncaught exception. */
export type Ending = "done" | "rejected" | "failed" | "interrupted" | "timeout" | "outOfMemory";

export interface Result {
  readonly ending: Ending;
  /** What a process would exit with. */
  readonly exitCode: number;
  /** With "outOfMemory", the limit on one value's size, if that is what was passed. */
  readonly sizeLimit?: string;
}

/** The codes of a shell for SIGINT, of timeout(1), and of GHC's runtime for an exhausted heap. */
const EXIT_CODES = { interrupted: 130, timeout: 124, outOfMemory: 251 };

export const INTERRUPTED: Result = { ending: "interrupted", exitCode: EXIT_CODES.interrupted };
export const DONE: Result = { ending: "done", exitCode: 0 };
export const REJECTED: Result = { ending: "rejected", exitCode: 1 };

export interface Machine {
  readonly system: System;
  readonly runtime: Runtime;
  /**
   * An uncaught exception is reported as `runghc` does for a "program", and as GHCi does at the
   * "prompt".
   */
  run(action: Name, style: "program" | "prompt", maxWork?: number): Promise<Result>;
}

const MIB = 1 << 20;
const DEFAULT_MAX_MEMORY = 2048;

/** A program that `isLong` starts with a large heap. */
export function createMachine(
  world: World,
  workspace: Workspace,
  host: Host,
  report: (report: Report) => void,
  isLong = false,
): Machine {
  const { engine = {}, settings } = workspace;
  const { memory } = engine;
  const wanted = (settings.maxMemory ?? DEFAULT_MAX_MEMORY) * MIB;
  const limit = lazy(() => Math.min(wanted, memory?.capacity() ?? Infinity));
  const system = createSystem(host);
  // What an action at the prompt gave cannot be worked out again.
  const mayForget = (name: Name): boolean =>
    workspace.library.unit(moduleOf(name)) === undefined && textOf(name) !== "$result";
  const runtime = createRuntime({
    system,
    lookup: (name) => world.find(name, (unit) => unit.code(name)),
    stackBytes: engine.stackBytes,
    mayForget,
    memory: { limit, used: memory?.used },
    isLong,
  });
  const run: Machine["run"] = async (action, style, maxWork) => {
    const wrapper = globalName("GHC.TopHandler", style === "program" ? "runMain" : "runAtPrompt");
    const { tag, sizeLimit: passed } = await runtime.run(wrapper, action, {
      timeoutMs: settings.timeout && settings.timeout * 1000,
      maxWork,
      inspected: style === "prompt",
    });
    system.flush();
    // The one size limit that the engine itself enforces, and words in its own terms.
    const sizeLimit = passed?.replace(
      /.*string length.*/i,
      "a Text may be no longer than a JavaScript string",
    );
    const mismatch = system.mismatches.takeUncaught();
    const advice = mismatch && mismatchNote(mismatch, environmentIn(world, []));
    if (advice) report(note(advice));
    if (tag === "done")
      return { ending: system.failed ? "failed" : "done", exitCode: system.exitCode };
    if (tag === "uncaught") return { ending: "failed", exitCode: 1 };
    if (tag === "timeout") {
      report({
        tag: "failure",
        code: "time-limit",
        text: `hasklet: stopped at the time limit of ${settings.timeout} s (--timeout)`,
      });
    } else if (sizeLimit) {
      report({
        tag: "failure",
        code: "memory-limit",
        text: `hasklet: stopped at a size limit: ${sizeLimit}`,
      });
    } else if (tag === "outOfMemory") {
      const source = limit() < wanted ? "all that the JavaScript heap allows" : "--max-memory";
      const text = `hasklet: stopped at the memory limit of ${Math.round(limit() / MIB)} MiB (${source})`;
      report({ tag: "failure", code: "memory-limit", text });
    }
    return { ending: tag, exitCode: EXIT_CODES[tag], sizeLimit };
  };
  return { system, runtime, run };
}
