// What `:cd`, `:!` and `:edit` need of the operating system.
import { spawnSync } from "node:child_process";
import { homedir } from "node:os";
import type { Shell } from "../../repl/session.ts";
import { InputError } from "../../driver/source-text.ts";
import { errorCode } from "../node/source-file.ts";

const isWindows = process.platform === "win32";
const HOME_FOLDER = /^~(?=$|[\\/])/;

const quotedForShell = (word: string): string =>
  isWindows ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;

function run(command: string): void {
  spawnSync(command, { shell: true, stdio: "inherit" });
}

export const shell: Shell = {
  run,
  changeDirectory(path) {
    try {
      process.chdir((path || "~").replace(HOME_FOLDER, homedir));
    } catch (error) {
      const cause = errorCode(error) === "EACCES" ? "permission denied" : "there is no such folder";
      throw new InputError(`can't change to ${path}: ${cause}`);
    }
  },
  edit(file) {
    const editor = process.env.VISUAL || process.env.EDITOR || (isWindows ? "notepad" : undefined);
    if (!editor)
      throw new InputError("no editor is set: name one in the EDITOR environment variable");
    run(`${editor} ${quotedForShell(file)}`);
  },
};
