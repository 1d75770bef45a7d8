// Compiles src/prelude to dist/library. scripts/build.ts bundles this file with the compiler and
// then runs it.
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { renderReport } from "../src/diagnostics/render.ts";
import { stronglyConnected } from "../src/support/graph.ts";
import { DEFAULT_FLAGS } from "../src/driver/flags.ts";
import {
  INDEX_FILE,
  checkLibraryModule,
  codeFile,
  openLibrary,
  sourceFile,
  typesFile,
} from "../src/driver/library.ts";
import {
  encodeCode,
  encodeIndex,
  encodeSource,
  encodeTypes,
} from "../src/driver/library-encoding.ts";
import { Log } from "../src/driver/log.ts";
import { generate } from "../src/driver/pipeline.ts";
import { openTable } from "../src/driver/table.ts";
import { worldOf, type World } from "../src/driver/unit.ts";
import type { Source } from "../src/syntax/span.ts";

export interface LibraryBuild {
  readonly sourceFolder: string;
  readonly outputFolder: string;
  /** Where compiled modules are kept between builds, under a hash of all that went into them. */
  readonly cacheFolder: string;
  /** A hash of the compiler's own source. */
  readonly compiler: string;
  /** Keeps a module that only a change of the compiler has made stale. */
  readonly keepStale: boolean;
}

interface Compiled {
  readonly types: string;
  readonly code: string;
}

/** What a module in the output folder was made from. */
interface Stamp {
  readonly compiler: string;
  readonly inputs: string;
  readonly output: string;
}

const CACHE_ENTRIES = 1500;

const hash = (...parts: string[]): string =>
  createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 24);
const readIfThere = (path: string): string | undefined =>
  fs.existsSync(path) ? fs.readFileSync(path, "utf8") : undefined;

function writeAtomically(path: string, text: string): void {
  fs.writeFileSync(`${path}.${process.pid}`, text);
  fs.renameSync(`${path}.${process.pid}`, path);
}

function readSources(folder: string): Map<string, Source> {
  const files = fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".hs"));
  return new Map(
    files.sort().map((file) => {
      const parts = file.slice(0, -".hs".length).split(/[\\/]/);
      // Call stacks show this name, and GHC's libraries have theirs under `libraries/`.
      const source = {
        file: `libraries/${parts.join("/")}.hs`,
        text: fs.readFileSync(join(folder, file), "utf8").replaceAll("\r", ""),
      };
      return [parts.join("."), source];
    }),
  );
}

/** Reads imports without the parser, so that a build with nothing to do is quick. */
function importedModules({ text }: Source): string[] {
  const named = [...text.matchAll(/^import\s+(?:qualified\s+)?([\w.]+)/gm)].map(
    (match) => match[1]!,
  );
  return text.includes("NoImplicitPrelude") ? named : [...named, "Prelude"];
}

function compile(source: Source, world: World): Compiled | undefined {
  const style = { color: false, notes: false };
  const log = new Log();
  try {
    const checked = checkLibraryModule(source, world, log);
    for (const report of log.reports(checked?.flags ?? DEFAULT_FLAGS, source))
      console.error(renderReport(report, style).replace("libraries/", "src/prelude/"));
    return (
      checked && {
        types: encodeTypes(checked),
        code: encodeCode(generate(checked, world, { tag: "library" })),
      }
    );
  } catch (error) {
    console.error(`${source.file}: ${error instanceof Error ? error.stack : String(error)}`);
    return undefined;
  }
}

function cached(
  folder: string,
  key: string,
  make: () => Compiled | undefined,
): Compiled | undefined {
  const path = join(folder, `${key}.json`);
  const stored = readIfThere(path);
  if (stored) return JSON.parse(stored) as Compiled;
  const made = make();
  if (made) writeAtomically(path, JSON.stringify(made));
  return made;
}

function pruneCache(folder: string): void {
  const age = (file: string): number =>
    fs.statSync(join(folder, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const files = fs.readdirSync(folder).map((file) => ({ file, written: age(file) }));
  for (const { file } of files.sort((a, b) => b.written - a.written).slice(CACHE_ENTRIES))
    fs.rmSync(join(folder, file), { force: true });
}

/** Builds every module whose imports could be built, and tells whether that was all of them. */
export function buildLibrary({
  sourceFolder,
  outputFolder,
  cacheFolder,
  compiler,
  keepStale,
}: LibraryBuild): boolean {
  for (const folder of [outputFolder, cacheFolder]) fs.mkdirSync(folder, { recursive: true });
  const sources = readSources(sourceFolder);
  const imports = new Map(
    [...sources].map(([module, source]) => [module, importedModules(source)]),
  );
  const stampFile = join(outputFolder, "stamps.json");
  const previous = JSON.parse(readIfThere(stampFile) ?? "{}") as Record<string, Stamp | undefined>;

  const stamps = new Map<string, Stamp>();
  const builtFiles = new Set<string>();
  const read = (file: string): string | undefined =>
    builtFiles.has(file) ? readIfThere(join(outputFolder, file)) : undefined;
  // A module that is asked for before it is built must not be remembered as missing.
  const library = openLibrary(read);
  const world = worldOf(
    { ...library, unit: (module) => (stamps.has(module) ? library.unit(module) : undefined) },
    () => undefined,
  );

  const build = (module: string): Stamp | undefined => {
    const source = sources.get(module)!;
    const inputs = hash(
      module,
      source.text,
      ...imports
        .get(module)!
        .flatMap((name) => [stamps.get(name)!.inputs, stamps.get(name)!.output]),
    );
    const stamp = previous[module];
    if (stamp?.inputs === inputs && (keepStale || stamp.compiler === compiler)) return stamp;
    const compiled = cached(cacheFolder, hash(compiler, inputs), () => compile(source, world));
    if (!compiled) return undefined;
    // A build that is cut short keeps what it has done, and never leaves a stamp on files that it
    // does not describe.
    writeAtomically(
      stampFile,
      JSON.stringify({ ...previous, ...Object.fromEntries(stamps), [module]: undefined }),
    );
    fs.writeFileSync(join(outputFolder, typesFile(module)), compiled.types);
    fs.writeFileSync(join(outputFolder, codeFile(module)), compiled.code);
    fs.writeFileSync(join(outputFolder, sourceFile(module)), encodeSource(source));
    return { compiler, inputs, output: hash(compiled.types, compiled.code) };
  };

  const failed: string[] = [];
  const skipped: string[] = [];
  const order = stronglyConnected([...sources.keys()], (module) =>
    imports.get(module)!.filter((name) => sources.has(name)),
  );
  for (const { members, recursive } of order) {
    const module = members[0]!;
    const absent = imports.get(module)!.filter((name) => !sources.has(name));
    if (recursive) console.error(`These modules import each other: ${members.join(", ")}`);
    else if (absent.length > 0)
      console.error(`${module} imports what does not exist: ${absent.join(", ")}`);
    else if (!imports.get(module)!.every((name) => stamps.has(name))) {
      skipped.push(module);
      continue;
    }
    const stamp = recursive || absent.length > 0 ? undefined : build(module);
    if (!stamp) failed.push(...members);
    else {
      stamps.set(module, stamp);
      builtFiles.add(typesFile(module)).add(codeFile(module)).add(sourceFile(module));
    }
  }

  for (const file of fs.readdirSync(outputFolder))
    if (!builtFiles.has(file) && !file.endsWith(".gz")) fs.rmSync(join(outputFolder, file));
  const tables = new Map(
    [...stamps.keys()].map((module) => [module, openTable(read(typesFile(module))!)]),
  );
  fs.writeFileSync(join(outputFolder, INDEX_FILE), encodeIndex(tables));
  fs.writeFileSync(stampFile, JSON.stringify(Object.fromEntries(stamps)));
  pruneCache(cacheFolder);
  if (failed.length > 0)
    console.error(
      `Failed: ${failed.join(", ")}. ${stamps.size} modules were built; ${skipped.length} wait for these.`,
    );
  return failed.length === 0;
}
