// Records golden programs and transcripts, whose formats are those of `hasklet test`. A file
// `Name.own` beside one says why its expectation is hasklet's own, and keeps recording off it.
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { trimmed } from "../../test/cases/format.ts";
import { ghci, inScratchFolder, runghc } from "./ghc.ts";
import { changeOf, evidentlyOwn, type Options, type Recording } from "./recording.ts";

/** The text of some files, by path. One that should not exist has none. */
type Texts = ReadonlyMap<string, string | undefined>;

const GOLDEN_EXTENSIONS = [".stdout", ".stderr", ".exit"];
const EXCHANGE_START = /^(?=ghci>(?: |$))/m;
const TYPED_LINES = /^ghci>.*\n?(?:ghci\|(?: .*)?(?:\n|$))*/;
const TYPED_PROMPT = /^ghci[>|] ?/gm;
const PROMPT = "@@ prompt @@";

const beside = (path: string, extension: string): string =>
  path.slice(0, -extname(path).length) + extension;

const readIfThere = (path: string): string | undefined =>
  existsSync(path) ? readFileSync(path, "utf8") : undefined;

export const isGolden = (path: string): boolean =>
  GOLDEN_EXTENSIONS.some((extension) => existsSync(beside(path, extension)));

/** A program may write files, so it runs in a copy of its folder. */
function inCopyOfFolder<T>(path: string, work: (folder: string) => T): T {
  return inScratchFolder((folder) => {
    cpSync(dirname(path), folder, { recursive: true });
    return work(folder);
  });
}

export function recordGolden(path: string, options: Options): Recording {
  const expectations = GOLDEN_EXTENSIONS.map((extension) => beside(path, extension));
  return record(path, expectations, options, () => {
    const input = readIfThere(beside(path, ".stdin")) ?? "";
    const run = inCopyOfFolder(path, (folder) => runghc(basename(path), input, folder));
    const has = (extension: string): boolean => existsSync(beside(path, extension));
    // Without one of these files, `hasklet test` would not take the program for a test.
    const needsStdout = run.stdout !== "" || run.stderr === "" || has(".stdout");
    return new Map([
      [beside(path, ".stdout"), needsStdout ? run.stdout : undefined],
      [beside(path, ".stderr"), run.stderr || undefined],
      [beside(path, ".exit"), run.exitCode === 0 ? undefined : `${run.exitCode}\n`],
    ]);
  });
}

export function recordTranscript(path: string, options: Options): Recording {
  return record(path, [path], options, () => {
    const [preamble = "", ...exchanges] = `\n${readFileSync(path, "utf8")}`.split(EXCHANGE_START);
    const typed = exchanges.map((exchange) => TYPED_LINES.exec(exchange)![0]);
    const answers = converse(path, typed);
    const recorded = exchanges.map((exchange, index) => {
      const answer = answers[index]!;
      const isSame = comparable(exchange.slice(typed[index]!.length)) === comparable(answer);
      return isSame ? exchange : endLine(typed[index]!) + endLine(answer);
    });
    return new Map([[path, preamble.slice(1) + recorded.join("")]]);
  });
}

const endLine = (text: string): string => (text === "" || text.endsWith("\n") ? text : `${text}\n`);

/** In a transcript, blank lines around an output do not count, nor do spaces that end a line. */
const comparable = (output: string): string => trimmed(output.replace(/[ \t]+$/gm, ""));

/** What GHCi prints for each input. The set-up is in a script, so that it counts as no line. */
function converse(path: string, typed: readonly string[]): string[] {
  const output = inCopyOfFolder(path, (folder) => {
    const module = beside(basename(path), ".hs");
    const load = existsSync(join(folder, module)) ? `:load ${JSON.stringify(module)}\n` : "";
    writeFileSync(join(folder, ".setup"), `:set prompt "${PROMPT}"\n:set prompt-cont ""\n${load}`);
    const input = typed.map((lines) => endLine(lines).replace(TYPED_PROMPT, "")).join("");
    return ghci(["-ghci-script", ".setup"], input, folder);
  });
  // Before the first prompt is the greeting, and after the last the farewell.
  const answers = output.split(PROMPT).slice(1, -1);
  if (answers.length !== typed.length)
    throw new Error(`ghci answered ${answers.length} of ${typed.length} inputs:\n${output}`);
  return answers;
}

/** `paths` hold the expectation of the test at `place`, and `ask` gives what GHC would have there. */
function record(place: string, paths: string[], { own }: Options, ask: () => Texts): Recording {
  const mark = beside(place, ".own");
  if (existsSync(mark)) return { outcomes: [{ place, author: "hasklet" }], writes: new Map() };

  const old: Texts = new Map(paths.map((path) => [path, readIfThere(path)]));
  const writes = new Map([...ask()].filter(([path, text]) => text !== old.get(path)));
  const change = changeOf(joined(old), joined(new Map([...old, ...writes])));
  const expected = [...old.values()].join("");
  const reason = change && expected !== "" && (evidentlyOwn(expected) ?? own);
  if (!reason) return { outcomes: [{ place, author: "ghc", change }], writes };
  const marked = new Map([[mark, `${reason}\n`]]);
  return {
    outcomes: [{ place, author: "hasklet", change: changeOf("", joined(marked)) }],
    writes: marked,
  };
}

const joined = (texts: Texts): string =>
  [...texts]
    .map(([path, text]) => (text === undefined ? "" : `==> ${basename(path)} <==\n${text}`))
    .join("");
