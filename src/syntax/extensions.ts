// The words that switch language extensions, after `-X` or in a `LANGUAGE` pragma.
import { EXTENSIONS, type Extension, type ExtensionInfo, LACKING } from "./extension-table.ts";

export { EXTENSIONS, type Extension };

const NAMES = Object.keys(EXTENSIONS) as readonly Extension[];

const those = (passes: (info: ExtensionInfo<Extension>) => unknown): Extension[] =>
  NAMES.filter((name) => passes(EXTENSIONS[name]));

export const DEFAULT_EXTENSIONS: ReadonlySet<Extension> = new Set(those((info) => info.isDefault));

/** The extensions that a program may turn on or off. */
export const SUPPORTED_EXTENSIONS: readonly Extension[] = those((info) => info.topic);

/** By its name and by each of its aliases. */
const SPELLINGS: ReadonlyMap<string, Extension> = new Map(
  NAMES.flatMap((name) => [name, ...(EXTENSIONS[name].aliases ?? [])].map((word) => [word, name])),
);

/** Words that stand for a set of switches. */
const LANGUAGES: ReadonlyMap<string, readonly string[]> = new Map([
  ["Haskell2010", ["NoNondecreasingIndentation"]],
  ["GHC2021", [...those((info) => info.in2021), "NoNondecreasingIndentation"]],
]);

/** Like a language, these cannot be turned off with `No`. */
const LACKING_MODES: readonly string[] = ["Haskell98", "Safe", "Trustworthy", "Unsafe"];

const NEGATION = /^No(?=[A-Z])/;

function readSwitch(word: string): { readonly name: string; readonly on: boolean } {
  return { name: word.replace(NEGATION, ""), on: !NEGATION.test(word) };
}

/** "unknown" means that GHC does not know the word either. */
export function extensionSupport(word: string): "supported" | "unsupported" | "unknown" {
  const { name, on } = readSwitch(word);
  const extension = SPELLINGS.get(name);
  const info = extension && EXTENSIONS[extension];
  if (LANGUAGES.has(word) || info?.topic) return "supported";
  // Any other may be asked to stay as it is.
  if (info || LACKING.includes(name))
    return on === (info?.isDefault ?? false) ? "supported" : "unsupported";
  return LACKING_MODES.includes(word) ? "unsupported" : "unknown";
}

/** Every word that may follow `-X`, for suggestions and completion. */
export function extensionWords(): string[] {
  const names = [...SPELLINGS.keys(), ...LACKING];
  return [...LANGUAGES.keys(), ...LACKING_MODES, ...names.flatMap((name) => [name, `No${name}`])];
}

/**
 * Applies words such as `GADTs` or `NoImplicitPrelude` in order, and passes over those that it does
 * not know. As in GHC, turning an extension off leaves on what it implied.
 */
export function applyExtensions(
  extensions: ReadonlySet<Extension>,
  switches: Iterable<string>,
): ReadonlySet<Extension> {
  const result = new Set(extensions);
  const apply = (word: string): void => {
    const { name, on } = readSwitch(word);
    const extension = SPELLINGS.get(name);
    if (!extension) LANGUAGES.get(word)?.forEach(apply);
    else if (!on) result.delete(extension);
    else {
      result.add(extension);
      EXTENSIONS[extension].implies?.forEach(apply);
    }
  };
  for (const word of switches) apply(word);
  return result;
}
