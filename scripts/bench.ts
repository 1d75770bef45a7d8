// Times the built hasklet beside runghc on the programs in bench/, whole process, and checks each
// answer.
//   npm run bench -- [--runs N] [--alone] [NAME...]      --alone leaves runghc out
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";

interface Measurement {
  readonly seconds: number;
  readonly mebibytes: number;
}

const ROOT = resolve(import.meta.dirname, "..");
const FOLDER = join(ROOT, "bench");
/** The comment in which a program gives its own arguments. */
const ARGUMENTS = /^-- Arguments: (.*)$/m;
/** GNU time reports peak memory. Without it, only times are shown. */
const TIME =
  process.platform === "linux" && existsSync("/usr/bin/time")
    ? ["/usr/bin/time", "--format=%M"]
    : [];

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "3" }, alone: { type: "boolean" } },
});

function measure(command: readonly string[], name: string): Measurement {
  const file = join(FOLDER, `${name}.hs`);
  const args = ARGUMENTS.exec(readFileSync(file, "utf8"))?.[1]?.split(" ") ?? [];
  const [program = "", ...rest] = [...TIME, ...command, file, ...args];
  const start = performance.now();
  const { stdout, stderr, status } = spawnSync(program, rest, { encoding: "utf8" });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0 || stdout !== readFileSync(join(FOLDER, `${name}.stdout`), "utf8")) {
    console.error(`${command.join(" ")} gave a wrong answer for ${name}\n${stderr ?? ""}`);
    process.exit(1);
  }
  return {
    seconds,
    mebibytes: TIME.length > 0 ? Number(stderr.trim().split("\n").at(-1)) / 1024 : NaN,
  };
}

const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] as number;

function medians(runs: readonly Measurement[]): Measurement {
  return {
    seconds: median(runs.map((run) => run.seconds)),
    mebibytes: median(runs.map((run) => run.mebibytes)),
  };
}

function show({ seconds, mebibytes }: Measurement): string {
  const memory = Number.isNaN(mebibytes) ? "" : `${mebibytes.toFixed(0).padStart(5)} MiB`;
  return `${seconds.toFixed(2).padStart(6)} s${memory}`;
}

const all = readdirSync(FOLDER).flatMap((file) =>
  file.endsWith(".hs") ? [file.slice(0, -".hs".length)] : [],
);
const unknown = positionals.filter((name) => !all.includes(name));
if (unknown.length > 0 || !(Number(options.runs) >= 1)) {
  console.error(
    `Usage: npm run bench -- [--runs N] [--alone] [NAME...]\nThe names are ${all.join(", ")}.`,
  );
  process.exit(2);
}
const compares = !options.alone && spawnSync("runghc", ["--version"]).status === 0;
if (!compares && !options.alone) console.error("runghc was not found, so hasklet is timed alone.");

const ratios: number[] = [];
for (const name of positionals.length > 0 ? positionals : all) {
  const ours: Measurement[] = [];
  const theirs: Measurement[] = [];
  // Taking turns lets a busy moment of the machine fall on both.
  for (let run = 0; run < Number(options.runs); run++) {
    ours.push(measure([process.execPath, join(ROOT, "dist", "hasklet.cjs")], name));
    if (compares) theirs.push(measure(["runghc"], name));
  }
  const line = `${name.padEnd(26)} hasklet ${show(medians(ours))}`;
  if (compares) ratios.push(medians(ours).seconds / medians(theirs).seconds);
  console.log(
    compares
      ? `${line}   runghc ${show(medians(theirs))}   ratio ${ratios.at(-1)?.toFixed(2)}`
      : line,
  );
}
if (compares) {
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  const worst = Math.max(...ratios);
  console.log(`Time against runghc: geometric mean ${mean.toFixed(2)}, worst ${worst.toFixed(2)}`);
}
