// Finds the files that may hold tests.
import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../driver/source-text.ts";
import type { TestFile } from "../../testing/index.ts";
import { errorCode } from "../node/source-file.ts";

export const TESTABLE = /\.(?:l?hs|transcript|mdx?|markdown|html?|txt|org|rst)$/i;

/** Hidden files, and folders of other people's code and of build products. */
const IGNORED = /^(?:\..|node_modules$|dist$|dist-newstyle$)/;

export const isIgnored = (name: string): boolean => IGNORED.test(name) && name !== "..";

/**
 * Each file once, in an order that is the same on every machine. A path that does not exist is an
 * `InputError`.
 */
export function discover(paths: readonly string[]): {
  readonly files: TestFile[];
  readonly folders: string[];
} {
  const seen = new Set<string>();
  const files: TestFile[] = [];
  const folders: string[] = [];
  const visit = (path: string, named: boolean): void => {
    try {
      const isFolder = statSync(path).isDirectory();
      if (!isFolder && !named && !TESTABLE.test(path)) return;
      const real = realpathSync(path);
      if (seen.has(real)) return;
      seen.add(real);
      if (!isFolder) return void files.push({ path, named });
      folders.push(path);
      for (const name of readdirSync(path).sort())
        if (!isIgnored(name)) visit(join(path, name), false);
    } catch (error) {
      const code = errorCode(error);
      if (code === undefined) throw error;
      const missing = code === "ENOENT" || code === "ENOTDIR" || code === "ELOOP";
      if (named && missing) throw new InputError(`can't find file or folder: ${path}`);
      if (!missing)
        throw new InputError(
          `can't read ${path}: ${code === "EACCES" ? "permission denied" : code}`,
        );
    }
  };
  for (const path of paths) visit(path, true);
  return { files, folders };
}
