// Runs a program's `main`, as `runghc` does.
import { renderReport } from "../diagnostics/render.ts";
import { note, type Report } from "../diagnostics/report.ts";
import type { Host } from "../eval/host.ts";
import { lookup } from "../scope/index.ts";
import { faultReport } from "./fault.ts";
import { loadProgram, reportsOf, type LoadedModule, type Program, type Target } from "./load.ts";
import { REJECTED, createMachine, type Result } from "./machine.ts";
import { unitOf } from "./pipeline.ts";
import { worldOf, type World } from "./unit.ts";
import type { Workspace } from "./workspace.ts";

export interface Surroundings {
  readonly workspace: Workspace;
  readonly host: Host;
  /** Takes the diagnostics and notes, which otherwise go to the host's stderr. */
  readonly onReport?: (report: Report) => void;
}

export function reporterOf({ workspace, host, onReport }: Surroundings): (report: Report) => void {
  return onReport ?? ((report) => host.stderr.write(renderReport(report, workspace.settings)));
}

/** The part of an `AbortSignal` that is needed. */
export interface StopSignal {
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

export async function stoppable<T>(signal: StopSignal | undefined, stop: () => void, work: () => Promise<T>): Promise<T> {
  signal?.addEventListener("abort", stop);
  try {
    return await work();
  } finally {
    signal?.removeEventListener("abort", stop);
  }
}

/** Loads the program and, if it has a `main`, generates its code: in `world`, `main` has only what it needs. */
function compile(
  target: Target,
  workspace: Workspace,
  report: (report: Report) => void,
): { program: Program; world: World } | undefined {
  try {
    const program = loadProgram([target], workspace);
    const units = new Map([...program.modules].map(([module, { unit }]) => [module, unit]));
    const root = program.roots[0]?.checked;
    if (root?.action) {
      units.set(root.name, unitOf(root, program.world, { tag: "program", main: root.action }));
      for (const unit of units.values()) unit.generate();
    }
    reportsOf(program).forEach(report);
    return { program, world: worldOf(workspace.library, (module) => units.get(module)) };
  } catch (error) {
    report(faultReport(error));
    return undefined;
  }
}

/** Each call starts afresh: nothing that one program evaluates or opens is left for the next. */
export async function runProgram(target: Target, surroundings: Surroundings, signal?: StopSignal): Promise<Result> {
  const { workspace, host } = surroundings;
  const report = reporterOf(surroundings);
  const compiled = compile(target, workspace, report);
  const root = compiled?.program.roots[0];
  if (!root) return REJECTED;
  const { action } = root.checked;
  if (!action) return runOtherMain(compiled.program, root, surroundings, signal);

  const machine = createMachine(compiled.world, workspace, host, report);
  try {
    return await stoppable(
      signal,
      () => machine.runtime.interrupt(),
      () => machine.run(action, "program"),
    );
  } finally {
    machine.system.close();
  }
}

/** Outside `Main`, or where there is none, `main` is whatever the prompt makes of that name. */
async function runOtherMain(
  program: Program,
  root: LoadedModule,
  surroundings: Surroundings,
  signal?: StopSignal,
): Promise<Result> {
  const { Session } = await import("./session.ts");
  const session = new Session({ ...surroundings, style: "program" });
  session.adopt([], program);
  const { file } = root.source;
  const args = (surroundings.host.args ?? []).map((arg) => `"${[...arg].map((c) => `\\${c.codePointAt(0)}`).join("")}"`);
  const result = await stoppable(
    signal,
    () => session.interrupt(),
    () => session.enter(`:main [${args.join(",")}]`, { file, line: 0 }),
  );
  session.close();
  if (lookup(root.checked.scope, { text: "main" }, "value").length === 0) {
    const shown = /\s/.test(file) ? `"${file}"` : file;
    session.report(
      note(`${file} has no main to run. To try its functions:\nhasklet repl ${shown}\nhasklet -e 'EXPRESSION' ${shown}`),
    );
  }
  return result;
}
