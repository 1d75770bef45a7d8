// Replaces a file at one stroke: the new text is written beside it, and then takes its name.
import { chmodSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { InputError } from "../../driver/source-text.ts";
import { errorCode } from "./source-file.ts";

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EISDIR: "it is a folder",
  ENOSPC: "the disk is full",
};

/**
 * The file holds its old text or its new, whatever happens. It keeps its permissions, and a link to
 * it stays a link.
 */
export function writeAtomically(path: string, text: string | Uint8Array): void {
  let temporary: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe, such as /dev/stdout, cannot be replaced.
    if (existing && !existing.isFile()) return writeFileSync(path, text);
    const target = existing ? realpathSync(path) : path;
    temporary = `${target}.${process.pid}.tmp`;
    writeFileSync(temporary, text, { flag: "wx" });
    if (existing) chmodSync(temporary, existing.mode);
    renameSync(temporary, target);
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    if (temporary !== undefined && code !== "EEXIST" && code !== "ENOTDIR")
      rmSync(temporary, { force: true });
    throw new InputError(`can't write ${path}: ${CAUSES[code] ?? code}`);
  }
}
