// The bundled libraries as the build stores them: tables of types, code and source for each module,
// and an index of all.
import type { CompiledModule } from "../eval/index.ts";
import { append } from "../support/collections.ts";
import { buildExportIndex } from "../scope/index.ts";
import type { Name } from "../syntax/name.ts";
import type { Source } from "../syntax/span.ts";
import { DEFAULT_FLAGS, withExtensions, type Flags } from "./flags.ts";
import { Log } from "./log.ts";
import { check, parse, readFlags, type Checked } from "./pipeline.ts";
import { encodeTable, openTable, type Table, type TableText } from "./table.ts";
import { lazy } from "../support/lazy.ts";
import { worldOf, type Library, type Unit, type World } from "./unit.ts";

export const INDEX_FILE = "index.table";
/** For browsers: the names of all the files, and the text of those that every program needs. */
export const PRELOAD_FILE = "preload.json";
export const typesFile = (module: string): string => `${module}.types.table`;
export const codeFile = (module: string): string => `${module}.code.table`;
export const sourceFile = (module: string): string => `${module}.source.table`;

/** The modules under `Hasklet` are the libraries' own workings. */
export const isPublic = (module: string): boolean => !module.startsWith("Hasklet.");

/**
 * Stand-ins that add to a module beneath the Prelude what it would cost every program to define
 * there.
 */
const STAND_INS: ReadonlyMap<string, string> = new Map([["GHC.Float", "Hasklet.WholeFloat"]]);

export const libraryFlags = lazy((): Flags =>
  withExtensions(
    {
      ...DEFAULT_FLAGS,
      origin: "library",
      warnings: new Set(["missing-methods", "missing-fields", "overlapping-patterns"]),
    },
    `MagicHash BangPatterns ScopedTypeVariables FlexibleInstances FlexibleContexts KindSignatures StandaloneDeriving RankNTypes
      MultiParamTypeClasses TupleSections LambdaCase TypeOperators`.split(/\s+/),
  ),
);

export function checkLibraryModule(source: Source, world: World, log: Log): Checked | undefined {
  const flags = readFlags(source, libraryFlags(), log);
  const parsed = parse(source, flags, log);
  return parsed && check(parsed, flags, world, log);
}

/**
 * `read` gives the text of one of the build's files, and is called only when something in that file
 * is needed.
 */
export function openLibrary(read: (file: string) => TableText | undefined): Library {
  const open = (file: string): Table => openTable(read(file) ?? "");
  const index = lazy(() => open(INDEX_FILE));
  const units = new Map<string, Unit | undefined>();
  // A module that is checked again must not find its own instances already there.
  const worldWithout = (module: string): World =>
    worldOf(
      { ...library, unit: (name) => (name === module ? undefined : library.unit(name)) },
      () => undefined,
    );
  const load = (module: string): Unit | undefined => {
    const types = open(typesFile(module));
    // A file system that ignores case finds the file of `Data.List` for `Data.LIST`.
    if (types.get("name") !== module) return undefined;
    const code = lazy(() => open(codeFile(module)));
    return {
      name: module,
      exports: () => types.get("exports"),
      dependencies: () => types.get("dependencies") ?? [],
      value: (name) => types.get(`value ${name}`),
      conLike: (name) => types.get(`constructor ${name}`),
      type: (name) => types.get(`type ${name}`),
      instances: (className) => types.get(`instances ${className}`) ?? [],
      typed: lazy(
        () =>
          checkLibraryModule(
            open(sourceFile(module)).get("source")!,
            worldWithout(module),
            new Log(),
          )?.typed,
      ),
      code: (name) => code().get(`code ${name}`),
      unfolding: (name) => code().get(`unfolding ${name}`),
    };
  };
  const library: Library = {
    unit(module) {
      if (!units.has(module)) units.set(module, load(module));
      return units.get(module);
    },
    mayHaveInstances: (module, className) =>
      !index().get("modules") ||
      (index().get<string[]>(`instances ${className}`)?.includes(module) ?? false),
    importedAs: (module) =>
      STAND_INS.has(module) && index().get("modules") ? STAND_INS.get(module)! : module,
    moduleNames: () => index().get("modules") ?? [],
    exportIndex: () => index().get("exports") ?? { value: [], type: [] },
  };
  return library;
}

const keyed = (kind: string, map: ReadonlyMap<string, unknown>): [string, unknown][] =>
  [...map].map(([name, entry]) => [`${kind} ${name}`, entry]);

export function encodeTypes({ name, exports, dependencies, types }: Checked): string {
  return encodeTable([
    ...Object.entries({ name, exports, dependencies }),
    ...keyed("value", types.values),
    ...keyed("constructor", types.constructors),
    ...keyed("type", types.types),
    ...keyed("instances", types.instances),
  ]);
}

export function encodeCode({ code, unfoldings }: CompiledModule): string {
  return encodeTable([...keyed("code", code), ...keyed("unfolding", unfoldings)]);
}

export const encodeSource = (source: Source): string => encodeTable([["source", source]]);

/** `tables` has the table of types of each module. */
export function encodeIndex(tables: ReadonlyMap<string, Table>): string {
  const modules = [...tables.keys()].filter(isPublic).sort();
  const exports = buildExportIndex(modules.map((module) => tables.get(module)!.get("exports")!));
  const instances = new Map<Name, string[]>();
  for (const [module, table] of tables)
    for (const className of table.keys("instances ") as Name[])
      append(instances, className, module);
  return encodeTable([
    ["modules", modules],
    ...keyed("instances", instances),
    ["exports", exports],
  ]);
}
