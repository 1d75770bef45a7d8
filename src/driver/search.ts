// Finds the file that holds a module, or that a word on the command line or after `:load` means.
import type { Source } from "../syntax/span.ts";
import type { Workspace } from "./workspace.ts";

const MODULE_NAME = /^\p{Lu}[\p{L}\p{N}_']*(\.\p{Lu}[\p{L}\p{N}_']*)*$/u;
const CURRENT_FOLDER = /^\.$|^\.\//;
const END_WITHOUT_SLASH = /(?<=[^\\/])$/;
const UP_TO_LAST_SLASH = /^.*[\\/]/;

export const HASKELL_EXTENSION = /\.l?hs$/;

export const isModuleName = (text: string): boolean => MODULE_NAME.test(text);

/** With its last slash, so that a file's name can be appended. A bare name has the folder "". */
export const folderOf = (path: string): string => UP_TO_LAST_SLASH.exec(path)?.[0] ?? "";

export interface Search {
  readonly workspace: Workspace;
  /** In the order in which they are tried, each as `folderOf` would give it. */
  readonly folders: readonly string[];
}

/** Looks beside the files being loaded, then in the current folder, then where `-i` says. */
export function searchBeside(files: readonly string[], workspace: Workspace): Search {
  const given = workspace.settings.flags.searchPath.map((folder) =>
    folder.replace(CURRENT_FOLDER, "").replace(END_WITHOUT_SLASH, "/"),
  );
  return { workspace, folders: [...new Set([...files.map(folderOf), "", ...given])] };
}

export function findModule(module: string, search: Search): Source | undefined {
  const stem = module.replaceAll(".", "/");
  const files = search.folders.flatMap((folder) => [`${folder}${stem}.hs`, `${folder}${stem}.lhs`]);
  return firstFile(files, search);
}

/** `target` is a path, which may lack its extension, or a module's name. */
export function findTarget(target: string, search: Search): Source | undefined {
  if (HASKELL_EXTENSION.test(target)) return firstFile([target], search);
  const module = isModuleName(target) ? findModule(target, search) : undefined;
  return module ?? firstFile([`${target}.hs`, `${target}.lhs`, target], search);
}

function firstFile(files: readonly string[], { workspace }: Search): Source | undefined {
  for (const file of files) {
    const text = workspace.readSource(file);
    if (text !== undefined) return { file, text };
  }
  return undefined;
}
