// Surveys GHC's libraries, by asking GHCi. Its answers are cached.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { groupBy } from "../../src/support/collections.ts";
import {
  QUALIFIED_NAME,
  headOf,
  keyOf,
  namesIn,
  unqualified,
  withoutKinds,
  type Export,
  type Instance,
  type Survey,
} from "./survey.ts";

const VERSION = "9.0.2";
const CACHE_FOLDER = ".cache/compare-libraries";
// With nothing in scope and endless lines, each answer takes one line and names the defining
// modules.
const FLAGS = [
  "-v0",
  "-w",
  "-ignore-dot-ghci",
  "-XNoImplicitPrelude",
  "-XMagicHash",
  "-dppr-cols=100000",
];
// Unbuffered, GHCi spends most of its time in writing.
const BUFFER_OUTPUT =
  "System.IO.hSetBuffering System.IO.stdout (System.IO.BlockBuffering Data.Maybe.Nothing)\n";
const END_OF_ANSWER = "END";

const PACKAGE_PREFIX = /\b[A-Za-z][\w-]*-\d+(?:\.\d+)+:(?=[A-Z])/g;
/** GHCi treats this type as syntax, and so leaves it unqualified. */
const SOLO = /(?<![\w.])Solo\b/g;
const VALUE = /^(?:pattern )?\(?(\S+?)\)? :: (.*)$/;
const KIND_SIGNATURE = /^type \(?(\S+?)\)? :: /;
const CLASS = /^class (.*?)(?: where)?$/;
const SYNONYM = /^type (?!role |family )(\S+ (?:\w+ )*= .*)$/;
const FIXITY = /^(infix[lr]? \d) `?(\S+?)`?$/;
const INSTANCE = /^instance (?:\[\w+\] )*(.*?)\s+-- Defined in ‘(.*)’$/;

function run(input: string): string {
  const file = `${CACHE_FOLDER}/${createHash("sha256").update(input).digest("hex")}`;
  if (existsSync(file)) return readFileSync(file, "utf8");
  const version = spawnSync("ghci", ["--numeric-version"], { encoding: "utf8" });
  if (version.error || version.stdout.trim() !== VERSION)
    throw new Error(`This needs GHCi ${VERSION} on the path.`);
  const env = { ...process.env, LC_ALL: "C.UTF-8" };
  const { stdout, stderr } = spawnSync("ghci", FLAGS, {
    input: BUFFER_OUTPUT + input,
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (stderr !== "") throw new Error(`GHCi complained:\n${stderr}`);
  mkdirSync(CACHE_FOLDER, { recursive: true });
  writeFileSync(file, stdout);
  return stdout;
}

/** The lines of the answer to each question, all from one session. */
function ask(questions: readonly string[]): string[][] {
  const output = run(
    questions.map((question) => `${question}\nSystem.IO.putStrLn "${END_OF_ANSWER}"\n`).join(""),
  );
  return output
    .replace(PACKAGE_PREFIX, "")
    .replace(SOLO, "GHC.Tuple.Solo")
    .split(`${END_OF_ANSWER}\n`)
    .map((answer) => answer.split("\n"));
}

function readBrowse(lines: readonly string[]): Export[] {
  return lines.flatMap((line, at): Export[] => {
    const [, value, type] = VALUE.exec(line) ?? [];
    if (value) return [{ origin: value, sort: "value", declaration: withoutKinds(type!) }];
    const [, origin] = KIND_SIGNATURE.exec(line) ?? [];
    if (!origin) return [];
    const definition = withoutKinds(lines[at + 1]!);
    const [, head] = CLASS.exec(definition) ?? [];
    return [
      { origin, sort: head ? "class" : "type", declaration: head ?? SYNONYM.exec(definition)?.[1] },
    ];
  });
}

/** Instances with the modules that define them. */
const readInstances = (lines: readonly string[]): [string, string][] =>
  lines.flatMap((line) => {
    const [, text, home] = INSTANCE.exec(line) ?? [];
    return text ? [[withoutKinds(text), home!]] : [];
  });

const classOf = (instance: string): string => namesIn(headOf(instance))[0]!;

const isOrphan = (instance: string, home: string): boolean =>
  [...headOf(instance).matchAll(QUALIFIED_NAME)].every(([, qualifier]) => qualifier !== `${home}.`);

/** `classes` has the spelling by which each class can be reached. */
function surveyInstances(
  modules: readonly string[],
  classes: ReadonlyMap<string, string>,
): Instance[] {
  const importAll = modules.map((module) => `import ${module} ()`).join("\n");
  const browseAll = modules.map((module) => `:browse ${module}`).join("\n");
  const [, ...answers] = ask([
    `${importAll}\n${browseAll}`,
    ...[...classes.values()].map((name) => `:info! ${name}`),
  ]);
  const homes = new Map(
    answers.flatMap(readInstances).filter(([text]) => classes.has(classOf(text))),
  );
  // An import brings all the orphans of a module or none, so one stands for the rest: that of the
  // class with the shortest answer.
  const byClass = groupBy(homes, ([text]) => classOf(text));
  const longestFirst = [...byClass.values()].sort((a, b) => b.length - a.length).flat();
  const witnesses = new Map(
    longestFirst.filter(([text, home]) => isOrphan(text, home)).map(([text, home]) => [home, text]),
  );
  const probed = new Set([...witnesses.values()].map((text) => classes.get(classOf(text))));
  const probe = `:info! ${[...probed].sort().join(" ")}`;
  const seen = ask(modules.map((module) => `:module\nimport ${module} ()\n${probe}`)).map(
    (lines) => new Map(readInstances(lines)),
  );
  return [...homes].map(([text, home]) =>
    isOrphan(text, home)
      ? { text, broughtBy: modules.filter((_, at) => seen[at]!.has(witnesses.get(home)!)) }
      : { text },
  );
}

export function surveyGhc(modules: readonly string[]): Survey {
  const browsed = ask(modules.map((module) => `:browse! ${module}`)).map(readBrowse);
  const spellings = (sort: Export["sort"]): Map<string, string> =>
    new Map(
      modules.flatMap((module, at) =>
        browsed[at]!.filter((each) => each.sort === sort).map(({ origin }) => [
          origin,
          `${module}.${unqualified(origin)}`,
        ]),
      ),
    );
  const fixities = new Map(
    ask([[...spellings("value").values()].map((name) => `:info ${name}`).join("\n")])[0]!.flatMap(
      (line) => {
        const [, fixity, origin] = FIXITY.exec(line) ?? [];
        return origin ? [[origin, fixity!]] : [];
      },
    ),
  );
  const exportsAt = (at: number): Map<string, Export> =>
    new Map(
      browsed[at]!.map((each) => [keyOf(each), { ...each, fixity: fixities.get(each.origin) }]),
    );
  return {
    exports: new Map(modules.map((module, at) => [module, exportsAt(at)])),
    instances: surveyInstances(modules, spellings("class")),
  };
}
