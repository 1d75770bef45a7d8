// The API of types.ts, for any platform.
import { diagnosticData } from "../diagnostics/json.ts";
import type { Report } from "../diagnostics/report.ts";
import { faultReport } from "../driver/fault.ts";
import { NameTypes } from "../driver/hover.ts";
import { loadProgram, repairSource, reportsOf } from "../driver/load.ts";
import { INTERRUPTED, REJECTED } from "../driver/machine.ts";
import { runProgram } from "../repl/run.ts";
import { openSession } from "./session.ts";
import { Capture, sourceOf, workspaceOf, type Platform } from "./setup.ts";
import type * as Api from "./types.ts";

const asData = (reports: readonly Report[]): Api.Diagnostic[] =>
  reports.map((report) => diagnosticData(report, true));

export function createApi(platform: Platform): typeof Api {
  return {
    async check(text, options = {}) {
      const source = sourceOf(text, options);
      const workspace = await workspaceOf(options, platform);
      const names = new NameTypes();
      const typeAt: Api.CheckResult["typeAt"] = (line, column) =>
        names.at(source.file, { line, column });
      try {
        const program = loadProgram([source], workspace, names.observe);
        return { ok: program.ok, diagnostics: asData(reportsOf(program)), typeAt };
      } catch (error) {
        return { ok: false, diagnostics: asData([faultReport(error)]), typeAt };
      }
    },

    async run(text, options = {}) {
      const source = sourceOf(text, options);
      const workspace = await workspaceOf(options, platform);
      const capture = new Capture(options, source.file);
      const { host, onReport } = capture;
      if (options.signal?.aborted) return capture.take(INTERRUPTED);
      try {
        return capture.take(
          await runProgram(source, { workspace, host, onReport }, options.signal),
        );
      } catch (error) {
        onReport(faultReport(error));
        return capture.take(REJECTED);
      }
    },

    async repair(text, options = {}) {
      const source = sourceOf(text, options);
      const workspace = await workspaceOf({ ...options, repair: true }, platform);
      try {
        const restored = repairSource(source, workspace);
        return {
          text: restored.source.text === source.text ? text : restored.source.text,
          diagnostics: asData([...restored.notes, ...restored.reports]),
        };
      } catch (error) {
        return { text, diagnostics: asData([faultReport(error)]) };
      }
    },

    createSession: async (options = {}) =>
      openSession(await workspaceOf(options, platform), options),
  };
}
