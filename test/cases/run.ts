// Runs a case of a `.cases` file in this process.
import { expect } from "vitest";
import { renderReport } from "../../src/diagnostics/render.ts";
import { loadProgram, reportsOf } from "../../src/driver/load.ts";
import { workspaceWith } from "../driver/support.ts";
import { errorsOf, notesOf } from "../parser/support.ts";
import {
  type Case,
  type CaseFile,
  comparedWith,
  type Input,
  inputOf,
  type Mode,
  shownIn,
  trimmed,
} from "./format.ts";

const NOTE = "hasklet: note:";

/** Compiles once, and gives a way to print the diagnostics with or without hasklet's notes. */
function diagnose(mode: Mode, { target, files, flags }: Input): (notes: boolean) => string {
  if (mode === "parse") {
    if (flags.length > 0) throw new Error("The parser alone takes no flags: use a pragma.");
    const text = files[target]!;
    const noted = (): string[] => notesOf(text).map((note) => `\n${NOTE} ${note}`);
    return (notes) => errorsOf(text, target) + (notes ? noted().join("") : "");
  }
  const workspace = workspaceWith(files, ...flags);
  const settings = { ...workspace.settings, repair: mode === "full" };
  const reports = reportsOf(loadProgram([target], { ...workspace, settings }));
  return (notes) => reports.map((report) => renderReport(report, { color: false, notes })).join("");
}

export function checkCase(file: CaseFile, each: Case): void {
  const output = diagnose(file.mode, inputOf(file, each));
  const shown = (notes: boolean): string => shownIn(file.mode, output(notes));
  // A case that has not been recorded yet must not pass.
  expect.hasAssertions();
  for (const section of each.sections) {
    const expected = trimmed(section.text);
    switch (section.kind) {
      case "ghc":
        expect(comparedWith(section, shown(false))).toBe(expected);
        break;
      case "hasklet":
        expect(shown(expected.includes(NOTE))).toBe(expected);
        break;
      case "phrase":
        expect(shown(true)).toContain(expected);
        break;
      case "no notes":
        expect(shown(true)).not.toContain(NOTE);
        break;
      case "file":
      case "flags":
        break;
    }
  }
}
