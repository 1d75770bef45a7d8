// The long fuzzing run. See docs/contributing/fuzzing.md. It is bundled first, since under tsx each
// closure costs a call to name it.
import { Command } from "commander";
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Fault, faultIn, faultOf, minimise } from "../test/fuzz/faults.ts";
import { generateProgram } from "../test/fuzz/generate.ts";
import { mutant } from "../test/fuzz/mutate.ts";
import { seeded } from "../test/fuzz/random.ts";
import { FIXTURES, sourcesUnder } from "../test/fuzz/seeds.ts";
import { compileAnything, runEveryWay } from "../test/fuzz/targets.ts";

const options = new Command("npm run fuzz --")
  .option("--inputs <count>", "damaged sources to compile", Number, 10_000)
  .option("--programs <count>", "generated programs to run", Number, 100)
  .option("--seed <number>", "the seed of the first of each", Number, 1)
  .option("--sources <folder>", "Haskell files to damage", FIXTURES)
  .option("--no-ghc", "do not compare with GHC")
  .parse()
  .opts<{ inputs: number; programs: number; seed: number; sources: string; ghc: boolean }>();

const FOLDER = join(".cache", "fuzz");
/** Milliseconds after which a compilation counts as hung. */
const HANG = 60_000;
/** Milliseconds to spend on making one faulty input small. */
const MINIMISING = 30_000;
/** A line is printed after this many inputs. */
const PROGRESS = 10_000;
const GHC_BATCH = 25;

const faults = new Map<string, number>();

type Retry = (input: string) => Fault | undefined | Promise<Fault | undefined>;

/** The first input of each kind of fault is made small and saved. */
async function record(name: string, input: string, fault: Fault, retry?: Retry): Promise<void> {
  const count = faults.get(fault.kind) ?? 0;
  faults.set(fault.kind, count + 1);
  if (count > 0) return;
  const small = retry
    ? await minimise(input, async (less) => (await retry(less))?.kind === fault.kind, MINIMISING)
    : input;
  const path = join(FOLDER, `${name}.hs`);
  writeFileSync(path, small);
  writeFileSync(join(FOLDER, `${name}.txt`), ((await retry?.(small)) ?? fault).detail);
  console.log(`${path}: ${fault.kind}`);
}

async function fuzzInputs(): Promise<void> {
  const sources = sourcesUnder(options.sources);
  let accepted = 0;
  for (let seed = options.seed; seed < options.seed + options.inputs; seed++) {
    const input = mutant(sources, seeded(seed));
    const fault = faultIn(() => compileAnything(input) && accepted++, HANG);
    if (fault)
      await record(`input-${seed}`, input, fault, (less) =>
        faultIn(() => compileAnything(less), HANG),
      );
    if (seed % PROGRESS === 0) console.log(`seed ${seed}`);
  }
  console.log(`${options.inputs} damaged sources, of which ${accepted} compiled`);
}

interface Run {
  readonly seed: number;
  readonly source: string;
  readonly output: string;
}

/** One GHCi runs a whole batch, since starting it costs more than a program does. */
async function compareWithGhc(runs: readonly Run[]): Promise<void> {
  const separator = "next program";
  const input = runs.map(({ source }, index) => {
    writeFileSync(join(FOLDER, `Batch${index}.hs`), source);
    return `:load Batch${index}.hs\nmain\nputStrLn "${separator}"\n`;
  });
  const { stdout, stderr } = spawnSync("ghci", ["-v0", "-ignore-dot-ghci"], {
    cwd: FOLDER,
    input: input.join(""),
    encoding: "utf8",
  });
  const outputs = stdout.split(`${separator}\n`);
  for (const [index, { seed, source, output }] of runs.entries()) {
    if (outputs[index] === output) continue;
    const detail = `GHC:\n${outputs[index]}${stderr}\nhasklet:\n${output}`;
    await record(`program-${seed}`, source, { kind: `program ${seed} differs under GHC`, detail });
  }
}

async function fuzzPrograms(): Promise<void> {
  const hasGhc = options.ghc && spawnSync("ghci", ["--version"]).status === 0;
  const runs: Run[] = [];
  for (let seed = options.seed; seed < options.seed + options.programs; seed++) {
    const source = generateProgram(seeded(seed));
    try {
      runs.push({ seed, source, output: await runEveryWay(source, seed) });
    } catch (error) {
      const fault = faultOf(error);
      const retry: Retry = (less) => runEveryWay(less, seed).then(() => undefined, faultOf);
      // Any ill-typed text is rejected, so that fault would shrink to nothing.
      await record(
        `program-${seed}`,
        source,
        fault,
        fault.kind.includes("rejected") ? undefined : retry,
      );
    }
    if (hasGhc && runs.length === GHC_BATCH) await compareWithGhc(runs.splice(0));
  }
  if (hasGhc && runs.length > 0) await compareWithGhc(runs);
  console.log(`${options.programs} generated programs, ${hasGhc ? "also" : "not"} run under GHC`);
}

mkdirSync(FOLDER, { recursive: true });
await fuzzInputs();
await fuzzPrograms();
for (const [kind, count] of faults) console.log(`${count} × ${kind}`);
console.log(`${faults.size} kinds of fault`);
process.exitCode = faults.size > 0 ? 1 : 0;
