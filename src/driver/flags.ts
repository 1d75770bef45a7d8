// GHC's flags, from the command line, an OPTIONS_GHC pragma or `:set`.
import { PASSES, type Pass } from "../core/optimise/passes.ts";
import type { FlagProblem } from "../diagnostics/loading/flags.ts";
import { DEFAULT_EXTENSIONS, applyExtensions, extensionSupport } from "../syntax/extensions.ts";
import type { Options } from "../syntax/options.ts";
import {
  DEFAULT_WARNINGS,
  EVERY_WARNING,
  type WarningFlag,
  warningsNamed,
} from "../syntax/warnings.ts";

export interface Flags extends Options {
  /** The warnings that `-Werror` makes errors. */
  readonly fatal: ReadonlySet<WarningFlag>;
  /** The folders that `-i` named. */
  readonly searchPath: readonly string[];
  readonly verbose: boolean;
  readonly showExcerpts: boolean;
  /** Whether `:type` writes out `forall`. */
  readonly showForalls: boolean;
  /** The optimiser's passes that `-fno-pass=NAME` has switched off. */
  readonly disabledPasses: ReadonlySet<Pass>;
}

export const DEFAULT_FLAGS: Flags = {
  extensions: DEFAULT_EXTENSIONS,
  warnings: new Set(DEFAULT_WARNINGS),
  fatal: new Set(),
  maxUncoveredPatterns: 4,
  origin: "file",
  searchPath: [],
  verbose: true,
  showExcerpts: true,
  showForalls: false,
  disabledPasses: new Set(),
};

/**
 * Flags that steer GHC's optimiser, linker, start-up files or own limits, and mean nothing here.
 */
const IGNORED = new RegExp(
  "^-(O\\d?|j\\d*|threaded|rtsopts.*|with-rtsopts.*|haddock|-make|ignore-dot-ghci" +
    "|fforce-recomp|fmax-pmcheck-models=\\d+|fno-code|f(byte|object)-code" +
    "|f(no-)?(cse|full-laziness|state-hack|specialise|unbox-strict-fields|omit-yields" +
    "|ignore-asserts|expose-all-unfoldings))$",
);

/** Flags of GHC that change what a program means, in ways that hasklet cannot follow. */
const UNSUPPORTED =
  /^-(fglasgow-exts|cpp|F|pgm.*|[DU]\w.*|package.*|main-is|fdefer-.*|fplugin.*|interactive-print.*)$/;

const EXTENSION = /^-X./;
const VERBOSITY = /^-v\d?$/;
const SHOW_CARET = /^-f(no-)?diagnostics-show-caret$/;
const EXPLICIT_FORALLS = /^-f(no-)?print-explicit-foralls$/;
const MAX_UNCOVERED = /^-fmax-uncovered-patterns=(\d+)$/;
/** What is done to a warning, and the warning's name. */
const WARNING = /^-(Werror=|Wwarn=|Wno-error=|Wno-|W|fwarn-|fno-warn-)(.*)$/;
/** A colon separates folders, unless it follows a Windows drive letter. */
const FOLDER_SEPARATOR = /(?<!(?:^|:)[A-Za-z]):|:(?![\\/])/;

export const isFlagProblem = (result: Flags | FlagProblem): result is FlagProblem =>
  "tag" in result;

export function applyFlag(flags: Flags, flag: string): Flags | FlagProblem {
  if (IGNORED.test(flag)) return flags;
  if (EXTENSION.test(flag)) {
    const applied = applyExtension(flags, flag.slice(2));
    return isFlagProblem(applied) && applied.tag === "unknownExtension"
      ? { tag: "unknownFlag", flag }
      : applied;
  }
  if (UNSUPPORTED.test(flag)) return { tag: "unsupportedFlag", flag };
  if (VERBOSITY.test(flag)) return { ...flags, verbose: flag !== "-v0" };
  if (SHOW_CARET.test(flag)) return { ...flags, showExcerpts: !flag.startsWith("-fno-") };
  if (EXPLICIT_FORALLS.test(flag)) return { ...flags, showForalls: !flag.startsWith("-fno-") };
  const limit = MAX_UNCOVERED.exec(flag)?.[1];
  if (limit !== undefined) return { ...flags, maxUncoveredPatterns: Number(limit) };
  const pass = PASSES.find((name) => flag === `-fno-pass=${name}`);
  if (pass) return { ...flags, disabledPasses: new Set([...flags.disabledPasses, pass]) };
  if (flag === "-i") return { ...flags, searchPath: [] };
  if (flag.startsWith("-i")) {
    const folders = flag.slice("-i".length).split(FOLDER_SEPARATOR);
    return { ...flags, searchPath: [...flags.searchPath, ...folders] };
  }
  return applyWarningFlag(flags, flag);
}

export function applyExtension(flags: Flags, extension: string): Flags | FlagProblem {
  const isForLibraries = flags.origin === "library" && extension === "PolyKinds";
  switch (isForLibraries ? "supported" : extensionSupport(extension)) {
    case "supported":
      return withExtensions(flags, [extension]);
    case "unsupported":
      return { tag: "unsupportedExtension", extension };
    case "unknown":
      return { tag: "unknownExtension", extension };
  }
}

export function withExtensions(flags: Flags, extensions: readonly string[]): Flags {
  return { ...flags, extensions: applyExtensions(flags.extensions, extensions) };
}

function applyWarningFlag(flags: Flags, flag: string): Flags | FlagProblem {
  const add = (set: ReadonlySet<WarningFlag>, names: readonly WarningFlag[]): Set<WarningFlag> =>
    new Set([...set, ...names]);
  const remove = (set: ReadonlySet<WarningFlag>, names: readonly WarningFlag[]): Set<WarningFlag> =>
    new Set([...set].filter((name) => !names.includes(name)));
  if (flag === "-w" || flag === "-Wnot") return { ...flags, warnings: new Set() };
  if (flag === "-Werror") return { ...flags, fatal: new Set(EVERY_WARNING) };
  if (flag === "-Wwarn") return { ...flags, fatal: new Set() };
  const [, prefix, name] = WARNING.exec(flag) ?? [];
  if (prefix === undefined) return { tag: "unknownFlag", flag };
  const names = warningsNamed(flag === "-W" ? "extra" : name!);
  if (!names) return { tag: "unknownWarning", flag };
  if (prefix === "Werror=")
    return { ...flags, warnings: add(flags.warnings, names), fatal: add(flags.fatal, names) };
  if (prefix === "Wwarn=" || prefix === "Wno-error=")
    return { ...flags, fatal: remove(flags.fatal, names) };
  return { ...flags, warnings: (prefix.includes("no-") ? remove : add)(flags.warnings, names) };
}
