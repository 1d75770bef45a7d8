import { nodeWorkspace } from "../../src/cli/node/workspace.ts";
import { renderReport } from "../../src/diagnostics/render.ts";
import { repairSource } from "../../src/driver/load.ts";

export function repaired(
  text: string,
  { autoImport = false, file = "M.hs" } = {},
): { text: string; notes: string; errors: string } {
  const { source, notes, reports } = repairSource({ file, text }, nodeWorkspace({ autoImport }));
  const shown = (all: typeof reports): string =>
    all.map((report) => renderReport(report, { color: false, notes: true })).join("");
  return { text: source.text, notes: shown(notes), errors: shown(reports) };
}

export const lines = (...all: string[]): string => `${all.join("\n")}\n`;
export const flatten = (text: string): string => text.replace(/^ +/gm, "");
