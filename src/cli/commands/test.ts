// `hasklet test`: finds the files, has a pool of processes check them, and reports. Each process of
// the pool starts with the same command line, and so comes here too.
import { mkdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, resolve } from "node:path";
import type { Command } from "commander";
import { InputError } from "../../driver/source-text.ts";
import type { TestFile } from "../../testing/index.ts";
import { htmlReport, junitReport } from "../../testing/markup.ts";
import { type FileResult, countOf, filtered, isEmpty } from "../../testing/results.ts";
import { type Style, fileText, summaryText } from "../../testing/summary.ts";
import { stderr, stdout } from "../node/host.ts";
import { isCount, settingsOf, usageError } from "../options.ts";
import { errorCode, readSource } from "../node/source-file.ts";
import { discover } from "../testing/discover.ts";
import { WORKER_VARIABLE, runInPool } from "../testing/pool.ts";
import { watchFolders } from "../testing/watch.ts";
import { serve } from "../testing/worker.ts";
import { writeAtomically } from "../node/write-file.ts";

interface Options {
  readonly accept?: boolean;
  readonly strict?: boolean;
  readonly filter?: string;
  readonly watch?: boolean;
  readonly json?: boolean;
  readonly junit?: string;
  readonly html?: string;
  readonly jobs?: string;
  readonly shard?: string;
  readonly verbose?: boolean;
  readonly color?: string;
}

interface Plan {
  readonly paths: readonly string[];
  readonly options: Options;
  readonly jobs: number;
  /** Counts from 0. */
  readonly shard: number;
  readonly shards: number;
  readonly style: Style;
}

const SHARD = /^(\d+)\/(\d+)$/;
const CLEAR_LINE = "\r\x1b[K";

const NO_TESTS = `A test is one of these:
  Name.hs beside Name.stdout; to record one, hasklet test --accept Name.hs
  a >>> or prop> line in a comment that starts with -- |
  Name.transcript
  Haskell in a Markdown, HTML, literate or text file
`;

function planOf(paths: readonly string[], command: Command, color: boolean): Plan {
  const options = command.opts<Options>();
  if (options.jobs !== undefined && !isCount(options.jobs))
    usageError(command, "--jobs needs a whole number above zero");
  const [shard = 0, shards = 0] =
    SHARD.exec(options.shard ?? "1/1")
      ?.slice(1)
      .map(Number) ?? [];
  if (shard < 1 || shard > shards)
    usageError(command, "--shard needs I/N, with I from 1 to N, as in --shard 2/4");
  if (options.watch && options.accept)
    usageError(command, "--watch with --accept would accept every mistake as it is made");
  const overwritten = paths.find((path) => isReport(options, path));
  if (overwritten) usageError(command, `the report would overwrite ${overwritten}`);
  return {
    paths: paths.length > 0 ? paths : ["."],
    options,
    jobs: Number(options.jobs ?? availableParallelism()),
    shard: shard - 1,
    shards,
    style: {
      color: color && (options.color === "always" || stdout.isTerminal === true),
      verbose: options.verbose ?? false,
    },
  };
}

/** Whether this run is to write a report to the path. */
const isReport = ({ junit, html }: Options, path: string): boolean =>
  [junit, html].some((report) => report && resolve(report) === resolve(path));

/** A file that cannot be read stays in, so that it is reported. */
function mayMatch({ path }: TestFile, filter: string | undefined): boolean {
  try {
    return (
      filter === undefined || path.includes(filter) || (readSource(path)?.includes(filter) ?? true)
    );
  } catch {
    return true;
  }
}

function writeReport(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
  } catch (error) {
    throw new InputError(`can't write ${path}: ${errorCode(error)}`);
  }
  writeAtomically(path, text);
}

async function runOnce(plan: Plan, found: readonly TestFile[]): Promise<number> {
  const { options, style, shard, shards } = plan;
  const wanted = found.filter(
    (file) => !isReport(options, file.path) && mayMatch(file, options.filter),
  );
  const files = wanted.filter((_, index) => index % shards === shard);
  const started = performance.now();
  const results: FileResult[] = [];
  const showProgress = (text: string): void =>
    void (stderr.isTerminal && stderr.write(CLEAR_LINE + text));
  const onResult = (whole: FileResult, { named }: TestFile): void => {
    const result = filtered(whole, options.filter);
    if (named || !isEmpty(result)) results.push(result);
    const text = options.json ? "" : fileText(result, style);
    if (text) showProgress("");
    stdout.write(text);
  };
  await runInPool(files, plan.jobs, onResult, (finished) =>
    showProgress(`${finished} of ${files.length} files`),
  );
  showProgress("");
  return conclude(plan, results, (performance.now() - started) / 1000);
}

/** Prints the summary or the JSON, writes the reports, and gives the exit code. */
function conclude(plan: Plan, results: readonly FileResult[], seconds: number): number {
  const { options, style, shards } = plan;
  const tested = results.filter((result) => !isEmpty(result));
  if (options.json) {
    const files = results.map(({ prose: _prose, ...result }) => result);
    stdout.write(`${JSON.stringify({ files }, null, 2)}\n`);
  } else if (tested.length > 0) stdout.write(summaryText(tested, seconds, style));
  if (options.junit) writeReport(options.junit, junitReport(tested));
  if (options.html) writeReport(options.html, htmlReport(tested));
  if (tested.length > 0)
    return tested.some((result) => countOf(result.examples, "fail") > 0) ? 1 : 0;
  const place = `${shards > 1 ? `shard ${options.shard} of ` : ""}${plan.paths.join(", ")}`;
  stderr.write(
    options.filter
      ? `hasklet: no test in ${place} matches ${options.filter}\n`
      : `hasklet: no tests found in ${place}\n${NO_TESTS}`,
  );
  return 1;
}

async function runOnEveryChange(plan: Plan, searchPath: readonly string[]): Promise<never> {
  let folders: readonly string[] = [];
  for (;;) {
    let files: readonly TestFile[] | undefined;
    try {
      const found = discover(plan.paths);
      files = found.files;
      folders = [
        ...found.folders,
        ...files.map((file) => dirname(file.path)),
        ...discover(searchPath).folders,
      ];
    } catch (error) {
      // A file that is gone for a moment, as during a checkout, does not end the watch.
      if (folders.length === 0 || !(error instanceof InputError)) throw error;
      stderr.write(`hasklet: ${error.message}\n`);
    }
    const watch = watchFolders(folders, (folder, name) =>
      isReport(plan.options, resolve(folder, name)),
    );
    if (files) await runOnce(plan, files);
    stderr.write("Watching for changes; Ctrl-C stops.\n");
    await watch.changed;
    watch.close();
  }
}

export async function testCommand(paths: readonly string[], command: Command): Promise<number> {
  const settings = settingsOf(command);
  const plan = planOf(paths, command, settings.color);
  if (process.env[WORKER_VARIABLE] && process.send)
    return serve(settings, plan.options).then(() => 0);
  return plan.options.watch
    ? runOnEveryChange(plan, settings.flags.searchPath)
    : runOnce(plan, discover(plan.paths).files);
}
