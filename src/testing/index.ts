// `hasklet test`, for one file: golden programs, transcripts, doc comments and documents.
import { diagnosticData } from "../diagnostics/json.ts";
import { isLiterate } from "../lexer/literate.ts";
import { faultReport, isTooDeep } from "../driver/fault.ts";
import { HASKELL_EXTENSION } from "../driver/search.ts";
import { InputError } from "../driver/source-text.ts";
import type { Bench } from "./bench.ts";
import { checkComments } from "./comments/index.ts";
import { checkGolden, hasExpectations } from "./golden.ts";
import { type Example, type Findings, fileFailure } from "./results.ts";
import { checkTranscript } from "./transcript.ts";

export interface TestFile {
  readonly path: string;
  /** It was named on the command line, and not found in a folder. */
  readonly named: boolean;
}

/** Runs `work` with relative paths, the programs' own too, starting from a folder. */
export type Within = <T>(folder: string, work: () => Promise<T>) => Promise<T>;

/**
 * A file that people write is edited only if it was named, and only as it stood when it was
 * checked.
 */
function benchFor({ path: name, named }: TestFile, text: string, bench: Bench): Bench {
  const { rewrite, workspace } = bench;
  if (!rewrite || !named || !name.includes(bench.filter ?? ""))
    return { ...bench, rewrite: undefined };
  return {
    ...bench,
    rewrite(path, edits) {
      if (workspace.readSource(path) !== text)
        throw new InputError(`${path} changed while it was being checked`);
      rewrite(path, edits);
    },
  };
}

function read(path: string, bench: Bench): string {
  const text = bench.workspace.readSource(path);
  if (text === undefined) throw new InputError(`can't find file: ${path}`);
  return text;
}

/** Examples in comments are left alone if they were `checked` as doc comments. */
async function checkPage(
  file: TestFile,
  bench: Bench,
  checked: readonly Example[] = [],
): Promise<Findings> {
  const { checkDocument } = await import("./documents/index.ts");
  const text = read(file.path, bench);
  return checkDocument(file.path, text, benchFor(file, text, bench), checked.length > 0);
}

const FOLDER_AND_NAME = /^(.*[\\/])?(.*)$/s;
const DEFINES_MAIN = /^(?:> *)?main\b/m;

async function check(file: TestFile, given: Bench, within: Within): Promise<Findings> {
  const { path, named } = file;
  const text = read(path, given);
  const bench = benchFor(file, text, given);
  const [, folder = "", name = path] = FOLDER_AND_NAME.exec(path) ?? [];
  const only = (examples: readonly Example[]): Findings => ({ snippets: [], examples });
  if (name.endsWith(".transcript"))
    return only(await within(folder, () => checkTranscript(name, text, bench)));
  if (!HASKELL_EXTENSION.test(name)) return checkPage(file, given);

  const comments = await checkComments(path, text, bench);
  const isGolden = hasExpectations(path, bench);
  const page =
    isLiterate({ file: name }) && !isGolden ? await checkPage(file, given, comments) : only([]);
  const examples = [...comments, ...page.examples].sort((a, b) => a.line - b.line);
  // `--accept` makes a golden program of a named one that has no tests yet.
  const isNew =
    named && bench.accept !== undefined && examples.length === 0 && DEFINES_MAIN.test(text);
  if (isGolden || isNew)
    return only([await within(folder, () => checkGolden(name, bench)), ...examples]);
  return { ...page, examples };
}

/** Whatever goes wrong is a failure of this file, and of no other. */
export async function checkFile(file: TestFile, bench: Bench, within: Within): Promise<Findings> {
  try {
    return await check(file, bench, within);
  } catch (error) {
    const report = faultReport(error);
    if (isTooDeep(report)) bench.metDepthLimit();
    return fileFailure(diagnosticData(report, false).message.replace(/^hasklet: /, ""));
  }
}
