// Records the `ghc` sections of a `.cases` file.
//
// One GHCi loads all the cases that share their flags. What it has loaded before can colour a
// message, so that answer only confirms an expectation: a case that is to change is asked again,
// in a GHCi of its own.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { groupBy } from "../../src/support/collections.ts";
import {
  type Case,
  type CaseFile,
  comparedWith,
  inputOf,
  type Mode,
  printCases,
  readCases,
  type Section,
  shownIn,
  trimmed,
  WITHOUT_INSTANCES,
  withoutInstances,
} from "../../test/cases/format.ts";
import { ghci, inScratchFolder } from "./ghc.ts";
import { changeOf, evidentlyOwn, type Options, type Outcome, type Recording } from "./recording.ts";

const END = "@@ end of case @@";

const MODE_FLAGS: Record<Mode, readonly string[]> = {
  full: [],
  brief: [],
  parse: ["-ferror-spans", "-fno-diagnostics-show-caret"],
};

const ghcSection = (each: Case): Section | undefined =>
  each.sections.find(({ kind }) => kind === "ghc");

const hasOwnWords = (each: Case): boolean =>
  each.sections.some(
    ({ kind, detail }) => kind === "hasklet" || kind === "phrase" || detail === WITHOUT_INSTANCES,
  );

/** A case that has only hasklet's words is left alone. One with no expectation is new. */
const isRecorded = (each: Case): boolean => ghcSection(each) !== undefined || !hasOwnWords(each);

export function recordCases(path: string, options: Options): Recording {
  const file = readCases(path);
  const batches = groupBy(file.cases.filter(isRecorded), (each) =>
    inputOf(file, each).flags.join(" "),
  );
  const stale = [...batches.values()].flatMap((batch) => {
    const answers = askGhc(file, batch);
    return batch.filter((each, index) => !agrees(ghcSection(each), answers[index]!));
  });
  const cases = file.cases.map((each) =>
    stale.includes(each) ? updated(each, askGhc(file, [each])[0]!, options) : each,
  );

  const print = (each: Case): string => printCases({ ...file, preamble: "", cases: [each] });
  const outcomes = cases.map((each, index) => ({
    place: `${path}:${each.line}`,
    author: authorOf(each),
    change: changeOf(print(file.cases[index]!), print(each)),
  }));
  const hasChanged = outcomes.some(({ change }) => change);
  return { outcomes, writes: new Map(hasChanged ? [[path, printCases({ ...file, cases })]] : []) };
}

function authorOf(each: Case): Outcome["author"] {
  if (!ghcSection(each)) return "hasklet";
  return hasOwnWords(each) ? "both" : "ghc";
}

const agrees = (section: Section | undefined, answer: string): boolean =>
  section !== undefined && comparedWith(section, answer) === trimmed(section.text);

/** What GHCi says on loading each of some cases, which have the same flags. */
function askGhc(file: CaseFile, cases: readonly Case[]): string[] {
  const inputs = cases.map((each) => inputOf(file, each));
  const output = inScratchFolder((scratch) => {
    const commands = inputs.map(({ target, files }, index) => {
      const folder = join(scratch, String(index));
      for (const [name, text] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), text);
      }
      // A bare `:load` forgets the modules, so that `:cd` has nothing to warn of.
      return `:cd ${folder}\n:load ${target}\n:load\n:!echo ${END}\n`;
    });
    return ghci(["-v0", ...MODE_FLAGS[file.mode], ...inputs[0]!.flags], commands.join(""), scratch);
  });
  const answers = output.split(`${END}\n`).slice(0, -1);
  if (answers.length !== cases.length)
    throw new Error(`ghci stopped at the case ${cases[answers.length]?.name}:\n${output}`);
  return answers.map((answer) => shownIn(file.mode, answer));
}

function updated(each: Case, answer: string, options: Options): Case {
  const old = ghcSection(each);
  if (agrees(old, answer)) return each;
  const section = replacement(old, answer, options);
  const sections = old
    ? each.sections.map((other) => (other === old ? section : other))
    : [...each.sections, section];
  return { ...each, sections };
}

function replacement(old: Section | undefined, answer: string, { own }: Options): Section {
  const text = withoutInstances(answer);
  const expected = trimmed(old?.text ?? "");
  const reason = expected !== "" && expected !== text && (evidentlyOwn(expected) ?? own);
  if (old && reason) return { kind: "hasklet", detail: reason, text: old.text };
  // The blank line that parts a case from the next stays.
  const gap = !old || /(^|\n)\n$/.test(old.text) ? "\n" : "";
  const detail = text === answer ? "" : WITHOUT_INSTANCES;
  return { kind: "ghc", detail, text: (text && `${text}\n`) + gap };
}
