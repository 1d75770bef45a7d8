// Loads modules from source: finds what they import, checks each after its imports, and repairs
// those that were pasted.
import {
  wordImportCycle,
  wordModuleProblem,
  type ModuleProblem,
} from "../diagnostics/loading/modules.ts";
import { isError, note, type Report } from "../diagnostics/report.ts";
import { doubtsAbout, repair, restoreMethods, type Judges } from "../repair/index.ts";
import { importsOf } from "../scope/index.ts";
import { textOf } from "../syntax/name.ts";
import { noSpan, type Finding, type Source } from "../syntax/span.ts";
import type { Ident, Module } from "../syntax/tree.ts";
import type { Flags } from "./flags.ts";
import { isPublic } from "./library.ts";
import type { Library } from "./unit.ts";
import { Log, type Purpose } from "./log.ts";
import { BASE_PACKAGE, packageOf } from "./packages.ts";
import { check, parse, readFlags, unitOf, type Checked, type OwnUnit } from "./pipeline.ts";
import { checkSize } from "./source-text.ts";
import { worldOf, type World } from "./unit.ts";
import type { Workspace } from "./workspace.ts";

/** A path, a module's name, or source that is in no file. */
export type Target = string | Source;

export interface LoadedModule {
  /** As the user has it, before any repair. */
  readonly source: Source;
  readonly checked: Checked;
  readonly unit: OwnUnit;
}

/** The compilation of one module. It has no name if the fault lies in finding the module. */
export interface Step {
  readonly name?: string;
  readonly file: string;
  readonly reports: readonly Report[];
}

export interface Program {
  readonly ok: boolean;
  /** The modules that loaded, each after its imports. */
  readonly modules: ReadonlyMap<string, LoadedModule>;
  /** The modules of the targets that loaded. */
  readonly roots: readonly LoadedModule[];
  readonly steps: readonly Step[];
  readonly world: World;
}

interface Loader {
  readonly workspace: Workspace;
  readonly searchPath: readonly string[];
  readonly world: World;
  readonly modules: Map<string, LoadedModule>;
  readonly failed: Set<string>;
  readonly observe?: Purpose["observe"];
  readonly steps: Step[];
  /** The modules whose imports are being loaded, outermost first. */
  readonly open: { readonly name: string; readonly file: string }[];
}

interface Attempt {
  readonly log: Log;
  readonly flags: Flags;
  readonly parsed?: Module<Ident>;
  /** Absent if the log has an error, or if an imported module failed. */
  readonly checked?: Checked;
}

export const isModuleName = (text: string): boolean =>
  /^\p{Lu}[\p{L}\p{N}_']*(\.\p{Lu}[\p{L}\p{N}_']*)*$/u.test(text);

export function loadProgram(
  targets: readonly Target[],
  workspace: Workspace,
  observe?: Purpose["observe"],
): Program {
  const loader = { ...createLoader(targets, workspace), observe };
  const roots = targets.flatMap((target) => loadTarget(target, loader) ?? []);
  const { modules, steps, world } = loader;
  const clash = findClash(modules, workspace.library);
  if (clash) return { ...loadProgram([], workspace), ok: false, steps: [...steps, clash] };
  return { ok: roots.length === targets.length, modules, roots, steps, world };
}

/**
 * A name holds its module's name and no package, so two modules of one name must not define the
 * same thing.
 */
function findClash(modules: Program["modules"], library: Library): Step | undefined {
  for (const [module, { source, checked }] of modules) {
    const twin = library.unit(module);
    if (!twin) continue;
    const used = [...modules.values()]
      .flatMap((each) => each.checked.dependencies)
      .filter((name) => !modules.has(name));
    if (
      ![...used, "GHC.TopHandler"].some((name) =>
        library.unit(name)?.dependencies().includes(module),
      )
    )
      continue;
    const { values, types, constructors } = checked.types;
    const names = [...values.keys(), ...types.keys(), ...constructors.keys()];
    const shared = names.find((name) => twin.value(name) ?? twin.type(name) ?? twin.conLike(name));
    if (shared)
      return {
        file: source.file,
        reports: [moduleReport({ tag: "clash", module, text: textOf(shared) })],
      };
  }
  return undefined;
}

export const reportsOf = (program: Program): Report[] =>
  program.steps.flatMap((step) => step.reports);

function createLoader(targets: readonly Target[], workspace: Workspace): Loader {
  const modules = new Map<string, LoadedModule>();
  const beside = targets.map(
    (target) => /^.*[\\/]/.exec(typeof target === "string" ? target : target.file)?.[0] ?? "",
  );
  const given = workspace.settings.flags.searchPath.map((folder) =>
    folder.replace(/^\.$|^\.\//, "").replace(/(?<=[^\\/])$/, "/"),
  );
  const world = worldOf(workspace.library, (module) => modules.get(module)?.unit);
  return {
    workspace,
    searchPath: [...new Set([...beside, "", ...given])],
    world,
    modules,
    failed: new Set(),
    steps: [],
    open: [],
  };
}

function loadTarget(target: Target, loader: Loader): LoadedModule | undefined {
  const source = typeof target === "string" ? findTarget(target, loader) : target;
  if (source) {
    const same = [...loader.modules.values()].find(
      (module) => module.source.file === source.file.replace(/^\.\//, ""),
    );
    return same ?? loadSource(source, undefined, loader);
  }
  const file = target as string;
  const problem: ModuleProblem = isModuleName(file)
    ? { tag: "missingTarget", module: file }
    : { tag: "missingFile", file };
  loader.steps.push({ file, reports: [moduleReport(problem)] });
  return undefined;
}

export function moduleReport(problem: ModuleProblem): Report {
  return {
    tag: "diagnostic",
    diagnostic: {
      ...wordModuleProblem({ span: noSpan, problem }),
      span: noSpan,
      severity: "error",
    },
  };
}

function firstFile(files: readonly string[], loader: Loader): Source | undefined {
  for (const file of files) {
    const text = loader.workspace.readSource(file);
    if (text !== undefined) return { file, text };
  }
  return undefined;
}

function findModule(module: string, loader: Loader): Source | undefined {
  const stem = module.replaceAll(".", "/");
  return firstFile(
    loader.searchPath.flatMap((folder) => [`${folder}${stem}.hs`, `${folder}${stem}.lhs`]),
    loader,
  );
}

function findTarget(target: string, loader: Loader): Source | undefined {
  if (/\.l?hs$/.test(target)) return firstFile([target], loader);
  return (
    (isModuleName(target) ? findModule(target, loader) : undefined) ??
    firstFile([`${target}.hs`, `${target}.lhs`, target], loader)
  );
}

function loadSource(
  source: Source,
  expected: string | undefined,
  loader: Loader,
): LoadedModule | undefined {
  const { log, flags, parsed, checked, notes } = attemptWithRepair(source, expected, loader);
  const imported = [...loader.modules.values()].map((module) => module.source);
  const reports = [...notes, ...log.reports(flags, source, imported)];
  const name = expected ?? parsed?.name ?? "Main";
  if (checked || reports.length > 0) loader.steps.push({ name, file: source.file, reports });
  if (!checked || reports.some(isError)) {
    loader.failed.add(name);
    return undefined;
  }
  const loaded = { source, checked, unit: unitOf(checked, loader.world, { tag: "module" }) };
  loader.modules.set(name, loaded);
  return loaded;
}

export interface Restored {
  /** The source itself, if there was nothing to restore. */
  readonly source: Source;
  readonly notes: readonly Report[];
}

function attemptWithRepair(
  original: Source,
  expected: string | undefined,
  loader: Loader,
): Attempt & Restored {
  checkSize(original.file, original.text.length, "module");
  const first = attempt(original, expected, loader);
  const { library, settings } = loader.workspace;
  const options = { restore: settings.repair, autoImport: settings.autoImport };
  const judges: Judges = {
    extensions: settings.flags.extensions,
    exportIndex: library.exportIndex,
    // The modules that a candidate imports are loaded for good: every other candidate needs them
    // too.
    check: (candidate) => attempt(candidate, expected, loader, { forVerdict: true }).log.verdict(),
  };
  const errors = first.log.errors();
  const isTooDeep = errors.some(
    ({ phase, word }) => phase === "parse" && word().code.endsWith("too-deep"),
  );
  const wanted = errors.length > 0 && !isTooDeep && (options.restore || options.autoImport);
  const mayBeMisread = first.checked !== undefined && settings.repair;
  const repaired = wanted
    ? repair(original, judges, options)
    : mayBeMisread
      ? restoreMethods(original, judges)
      : undefined;
  if (!repaired) {
    const doubts = mayBeMisread && settings.notes ? doubtsAbout(original, judges) : [];
    return { ...first, source: original, notes: doubts.map(note) };
  }
  return {
    ...attempt(repaired.source, expected, loader),
    source: repaired.source,
    notes: repaired.notes.map(note),
  };
}

/** Restores pasted text without loading it. `reports` has what is still wrong with it. */
export function repairSource(
  original: Source,
  workspace: Workspace,
): Restored & { readonly reports: readonly Report[] } {
  const loader = createLoader([original], workspace);
  const { source, notes, log, flags } = attemptWithRepair(original, undefined, loader);
  return {
    source,
    notes,
    reports: [...loader.steps.flatMap((step) => step.reports), ...log.reports(flags, original)],
  };
}

function attempt(
  source: Source,
  expected: string | undefined,
  loader: Loader,
  purpose: Purpose = { observe: loader.observe },
): Attempt {
  const log = new Log(purpose);
  const flags = readFlags(source, loader.workspace.settings.flags, log);
  const parsed = parse(source, flags, log);
  if (!parsed) return { log, flags };
  const ready =
    log.add("imports", checkName(parsed, source, expected, loader), wordModuleProblem) &&
    loadImports(parsed, source, flags, log, loader);
  return {
    log,
    flags,
    parsed,
    checked: ready ? check(parsed, flags, loader.world, log) : undefined,
  };
}

function checkName(
  parsed: Module<Ident>,
  source: Source,
  expected: string | undefined,
  loader: Loader,
): Finding<ModuleProblem>[] {
  if (expected !== undefined && parsed.name !== expected) {
    const span = parsed.header?.id.span ?? {
      file: source.file,
      line: 1,
      column: 1,
      endLine: 1,
      endColumn: 1,
    };
    return [{ span, problem: { tag: "wrongName", saw: parsed.name, expected } }];
  }
  const other = loader.modules.get(parsed.name);
  return other
    ? [
        {
          span: noSpan,
          problem: {
            tag: "duplicate",
            module: parsed.name,
            files: [other.source.file, source.file],
          },
        },
      ]
    : [];
}

/** Tells whether every import is there to be used. */
function loadImports(
  parsed: Module<Ident>,
  source: Source,
  flags: Flags,
  log: Log,
  loader: Loader,
): boolean {
  const { library } = loader.workspace;
  const missing: Finding<ModuleProblem>[] = [];
  let ready = true;
  loader.open.push({ name: parsed.name, file: source.file });
  for (const { module, span } of importsOf(parsed, flags)) {
    const name = module.text;
    if (loader.modules.has(name)) continue;
    const isOpen = loader.open.some((open) => open.name === name);
    if (isOpen && !loader.failed.has(name)) reportCycle(name, loader);
    if (loader.failed.has(name)) {
      ready = false;
      continue;
    }
    const found = findModule(name, loader);
    if (found) ready = loadSource(found, name, loader) !== undefined && ready;
    else if (!isPublic(name) || !library.unit(name))
      missing.push({ span, problem: missingModule(name, library, false) });
  }
  loader.open.pop();
  return log.add("imports", missing, wordModuleProblem) && ready;
}

function reportCycle(name: string, loader: Loader): void {
  const [first, ...rest] = loader.open.slice(loader.open.findIndex((open) => open.name === name));
  const text = wordImportCycle([
    ...rest.map((open) => ({ ...open, file: open.file.replace(/^(?![./\\]|\w:)/, "./") })),
    first!,
  ]);
  loader.steps.push({
    file: first!.file,
    reports: [{ tag: "failure", code: "import-cycle", text }],
  });
  loader.failed.add(name);
}

export function missingModule(module: string, library: Library, atPrompt: boolean): ModuleProblem {
  const owner = packageOf(module);
  if (owner === undefined) {
    const known = library
      .moduleNames()
      .map((name) => ({ name, package: packageOf(name) ?? BASE_PACKAGE }));
    return { tag: "notFound", module, known, atPrompt };
  }
  const name = owner.replace(/-[\d.]+$/, "");
  return { tag: "unsupported", module, package: name, partlyBundled: name !== owner };
}
