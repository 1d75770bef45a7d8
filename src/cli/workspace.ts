// The workspace of a command: the built libraries and the files on disk.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { openLibrary, type Library } from "../session/library.ts";
import { DEFAULT_SETTINGS, type Settings, type Workspace } from "../session/workspace.ts";
import { errorCode, readSource } from "./source-file.ts";

/** The path is the same from `src/cli` and from the bundle in `dist/cli`. */
const LIBRARY_FOLDER = "../../dist/library";

let library: Library | undefined;

/** The libraries hold no state of any program, so one copy serves every session of the process. */
export function builtLibrary(): Library {
  return (library ??= openLibrary((file) => {
    try {
      return readFileSync(join(import.meta.dirname, LIBRARY_FOLDER, file), "latin1");
    } catch (error) {
      if (errorCode(error) === "ENOENT" || errorCode(error) === "ENAMETOOLONG") return undefined;
      throw error;
    }
  }));
}

export function nodeWorkspace(settings: Partial<Settings> = {}): Workspace {
  return { library: builtLibrary(), settings: { ...DEFAULT_SETTINGS, ...settings }, readSource, engine: { stackBytes: 700_000 } };
}
