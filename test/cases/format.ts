// The `.cases` format of expected diagnostics, which docs/contributing/testing.md describes. The
// tests read it, and `npm run record` also writes it.
import { readFileSync } from "node:fs";

/** How much of the compiler a case goes through, and how much of its output counts. */
export type Mode = (typeof MODES)[number];

const MODES = ["full", "brief", "parse"] as const;

/** Each opens a section, after `--- `. */
const KINDS = ["file", "flags", "ghc", "hasklet", "phrase", "no notes"] as const;

export interface Section {
  readonly kind: (typeof KINDS)[number];
  /** The rest of the opening line, after a colon: a path, flags or a remark. */
  readonly detail: string;
  readonly text: string;
}

export interface Case {
  readonly name: string;
  readonly line: number;
  /** The text before the first section. */
  readonly source: string;
  readonly sections: readonly Section[];
}

export interface CaseFile {
  /** All that stands before the first case. */
  readonly preamble: string;
  readonly mode: Mode;
  /** The name that a case's source has in messages. */
  readonly sourceName: string;
  /** The preamble's sections, which count as part of each case. */
  readonly shared: readonly Section[];
  readonly cases: readonly Case[];
}

/** What a case gives the compiler. */
export interface Input {
  readonly target: string;
  readonly files: Readonly<Record<string, string>>;
  readonly flags: readonly string[];
}

/** The remark on a `ghc` section that leaves out the lists which are hasklet's own. */
export const WITHOUT_INSTANCES = "without potential instances";

const CASE_START = /^(?==== )/m;
const SECTION_START = /^(?=--- )/m;
const SECTION = /^--- ([^:\n]*):? *(.*)\n?([^]*)/;
const CASE = /^=== (.*)\n?([^]*)/;
const EXCERPT_LINE = /^ *\d* \|( .*)?\n/gm;
const POTENTIAL_INSTANCES = /^( +)These potential instances exist:\n(?:\1 +.*(?:\n|$))+/gm;
const OUTER_BLANK_LINES = /^\n+|\s+$/g;

export function readCases(path: string): CaseFile {
  const [preamble, chunks] = splitAt(CASE_START, readFileSync(path, "utf8"));
  const [head, shared] = parseSections(preamble, path);
  const setting = (name: string): string | undefined =>
    new RegExp(`^${name}: *(.*)`, "m").exec(head)?.[1];
  const mode = MODES.find((each) => each === (setting("mode") ?? "full"));
  if (!mode) throw new Error(`${path}: the mode must be one of ${MODES.join(", ")}`);

  const cases: Case[] = [];
  let line = 1 + countLines(preamble);
  for (const chunk of chunks) {
    const [, name = "", body = ""] = CASE.exec(chunk)!;
    const [source, sections] = parseSections(body, `${path}:${line}`);
    if (cases.some((other) => other.name === name))
      throw new Error(`${path}:${line}: there is already a case called ${name}`);
    cases.push({ name, line, source, sections });
    line += countLines(chunk);
  }
  return { preamble, mode, sourceName: setting("source") ?? "Main.hs", shared, cases };
}

export function printCases({ preamble, cases }: CaseFile): string {
  const printSection = ({ kind, detail, text }: Section): string =>
    `--- ${kind}${detail && `: ${detail}`}\n${text}`;
  const printCase = ({ name, source, sections }: Case): string =>
    `=== ${name}\n${source}${sections.map(printSection).join("")}`;
  return preamble + cases.map(printCase).join("");
}

const countLines = (text: string): number => text.split("\n").length - 1;

/** The text before the first match, and the pieces that start at each match. */
function splitAt(start: RegExp, text: string): [string, string[]] {
  const [before = "", ...pieces] = `\n${text}`.split(start);
  return [before.slice(1), pieces];
}

function parseSections(body: string, place: string): [string, Section[]] {
  const [before, pieces] = splitAt(SECTION_START, body);
  const sections = pieces.map((piece) => {
    const [, word, detail = "", text = ""] = SECTION.exec(piece)!;
    const kind = KINDS.find((each) => each === word);
    if (!kind) throw new Error(`${place}: "--- ${word}" must be one of ${KINDS.join(", ")}`);
    return { kind, detail, text };
  });
  return [before, sections];
}

/** A case with no source of its own compiles the first of its files. */
export function inputOf(file: CaseFile, { source, sections }: Case): Input {
  const all = [...sections, ...file.shared];
  const files = all
    .filter(({ kind }) => kind === "file")
    .map(({ detail, text }) => [detail, text] as const);
  if (source !== "" || files.length === 0) files.unshift([file.sourceName, source]);
  return {
    target: files[0]![0],
    files: Object.fromEntries(files),
    flags: all.flatMap(({ kind, detail }) => (kind === "flags" ? detail.split(/ +/) : [])),
  };
}

export const trimmed = (text: string): string => text.replace(OUTER_BLANK_LINES, "");

/** The part of a compiler's output that counts in a mode. */
export const shownIn = (mode: Mode, output: string): string =>
  trimmed(mode === "brief" ? output.replace(EXCERPT_LINE, "").replace(/\n+/g, "\n") : output);

/** GHC's lists depend on which libraries it happens to have read. */
export const withoutInstances = (text: string): string =>
  trimmed(text.replace(POTENTIAL_INSTANCES, ""));

/** The part of `shown` that a section's text must equal. */
export const comparedWith = ({ detail }: Section, shown: string): string =>
  detail === WITHOUT_INSTANCES ? withoutInstances(shown) : shown;
