// What Tab offers at the prompt: commands, names in scope, modules, flags and files.
import { spellings } from "../scope/index.ts";
import { SUPPORTED_EXTENSIONS } from "../syntax/extensions.ts";
import { folderOf } from "../driver/search.ts";
import type { Session } from "./session.ts";
import { EVERY_WARNING } from "../syntax/warnings.ts";
import { COMMANDS, findCommand, type Command } from "./commands.ts";
import { SETTING_WORDS, SHOW_WORDS } from "./settings.ts";

export interface Completions {
  /** The end of the line, which each of the candidates would replace. */
  readonly word: string;
  readonly candidates: readonly string[];
}

const COMMAND_AND_SPACE = /^\s*:(\S*)(\s?)/;
const IMPORT_UP_TO_MODULE = /^\s*import\s+(?:qualified\s+)?\S*$/;
const LAST_WORD = /\S*$/;
/** What `:module` and `:browse` take before a module's name. */
const MODULE_MARKS = /^[+*-]+/;
/** The name that ends the line. A dot is part of it only after a capitalised word, a qualifier. */
const LAST_NAME = /(?:[\p{L}\p{N}_']|(?<=(?<![\p{L}\p{N}_'])\p{Lu}[\p{L}\p{N}_']*)\.)*$/u;

function matching(word: string, all: readonly string[]): Completions {
  return {
    word,
    candidates: [...new Set(all)].filter((candidate) => candidate.startsWith(word)).sort(),
  };
}

/** `line` is what stands before the cursor. */
export function complete(session: Session, line: string): Completions {
  const [, command, space] = COMMAND_AND_SPACE.exec(line) ?? [];
  if (command !== undefined && !space)
    return matching(
      `:${command}`,
      COMMANDS.map(({ name }) => `:${name}`),
    );
  const lastWord = LAST_WORD.exec(line)![0];
  switch (whatCompletes(line, command)) {
    case "names":
      return matching(LAST_NAME.exec(line)![0], spellings(session.state.scope));
    case "modules":
      return matching(lastWord.replace(MODULE_MARKS, ""), [
        ...session.state.program.modules.keys(),
        ...session.workspace.library.moduleNames(),
      ]);
    case "settings":
      return matching(lastWord, [
        ...SETTING_WORDS,
        ...SUPPORTED_EXTENSIONS.map((name) => `-X${name}`),
        ...["all", ...EVERY_WARNING].map((name) => `-W${name}`),
      ]);
    case "topics":
      return matching(lastWord, SHOW_WORDS);
    case "files":
      return matching(lastWord, pathsBeside(session, lastWord));
    case undefined:
      return { word: "", candidates: [] };
  }
}

function whatCompletes(line: string, command: string | undefined): Command["completes"] {
  if (IMPORT_UP_TO_MODULE.test(line)) return "modules";
  return command === undefined ? "names" : findCommand(command)?.completes;
}

function pathsBeside(session: Session, path: string): string[] {
  const { files } = session.options.host;
  const folder = folderOf(path);
  try {
    const paths = (files?.list(folder || ".") ?? [])
      .map((name) => folder + name)
      .filter((each) => each.startsWith(path));
    return paths.map((each) => (files?.kind(each) === "directory" ? `${each}/` : each));
  } catch {
    // A folder that cannot be listed has nothing to offer.
    return [];
  }
}
