// The prompt's commands, in the order in which an abbreviation is tried against them.
import { vcat } from "../syntax/doc.ts";
import type { Source } from "../syntax/span.ts";
import { DONE, type Result } from "../driver/machine.ts";
import type { Session, Shell } from "./session.ts";
import { splitFirstWord, withoutQuotes, wordsOf } from "./arguments.ts";
import { sprintCommand, undoCommand } from "./bindings.ts";
import { moduleCommand } from "./context.ts";
import { runScript } from "./input.ts";
import { browseCommand, infoCommand, kindCommand, typeCommand } from "./inspect.ts";
import {
  addCommand,
  load,
  loadCommand,
  mainCommand,
  reload,
  runActionCommand,
  unaddCommand,
} from "./loading.ts";
import { refuse } from "./output.ts";
import {
  setCommand,
  setInteractiveCommand,
  showCommand,
  showInteractiveCommand,
  unsetCommand,
} from "./settings.ts";

export interface Command {
  readonly name: string;
  /** What follows the name, and what the command does, for `:help`. */
  readonly usage: string;
  readonly help: string;
  /** What Tab completes in its argument. */
  readonly completes?: "names" | "modules" | "files" | "settings" | "topics";
  run(session: Session, argument: string, source: Source): Result | Promise<Result>;
}

export const COMMANDS: readonly Command[] = [
  { name: "add", usage: "FILE...", help: "load more modules", completes: "files", run: addCommand },
  {
    name: "browse",
    usage: "[[*]MODULE]",
    help: "list what a module exports, or with * all that it sees",
    completes: "modules",
    run: browseCommand,
  },
  {
    name: "cd",
    usage: "FOLDER",
    help: "change folder, and unload the modules",
    completes: "files",
    run: changeDirectory,
  },
  {
    name: "edit",
    usage: "[FILE]",
    help: "open a file in $EDITOR, and reload",
    completes: "files",
    run: edit,
  },
  { name: "help", usage: "", help: "show this list; so does :?", run: help },
  {
    name: "info",
    usage: "NAME...",
    help: "show a definition with its instances",
    completes: "names",
    run: infoCommand,
  },
  {
    name: "kind",
    usage: "TYPE",
    help: "show the kind of a type",
    completes: "names",
    run: (session, argument) => kindCommand(session, argument, false),
  },
  {
    name: "kind!",
    usage: "TYPE",
    help: "also show the type itself",
    completes: "names",
    run: (session, argument) => kindCommand(session, argument, true),
  },
  {
    name: "load",
    usage: "FILE...",
    help: "load modules in place of the present ones",
    completes: "files",
    run: loadCommand,
  },
  {
    name: "module",
    usage: "[+|-] [*]MODULE...",
    help: "set, add or remove imports",
    completes: "modules",
    run: moduleCommand,
  },
  {
    name: "main",
    usage: "[ARG...]",
    help: "run main with these arguments",
    completes: "files",
    run: mainCommand,
  },
  { name: "quit", usage: "", help: "leave; so does Ctrl-D", run: quit },
  {
    name: "reload",
    usage: "",
    help: "load the same modules again",
    run: (session) => reload(session),
  },
  {
    name: "run",
    usage: "NAME [ARG...]",
    help: "run an action with these arguments",
    completes: "names",
    run: runActionCommand,
  },
  {
    name: "script",
    usage: "FILE",
    help: "take the lines of a file as input",
    completes: "files",
    run: runScript,
  },
  {
    name: "set",
    usage: "OPTION...",
    help: "set flags, +t (types), +s (time), +m (several lines), args or prompt",
    completes: "settings",
    run: setCommand,
  },
  {
    name: "seti",
    usage: "FLAG...",
    help: "set flags for the prompt only",
    completes: "settings",
    run: setInteractiveCommand,
  },
  {
    name: "show",
    usage: "TOPIC",
    help: "show bindings, imports, modules, language, paths or args",
    completes: "topics",
    run: showCommand,
  },
  {
    name: "showi",
    usage: "language",
    help: "show the extensions of the prompt",
    completes: "topics",
    run: showInteractiveCommand,
  },
  {
    name: "sprint",
    usage: "NAME...",
    help: "show a value as far as it is evaluated",
    completes: "names",
    run: sprintCommand,
  },
  {
    name: "step",
    usage: "[--library] EXPR",
    help: "show lazy evaluation, one reduction a line",
    completes: "names",
    run: step,
  },
  {
    name: "type",
    usage: "[+d|+v] EXPR",
    help: "show the type of an expression; +d defaults it",
    completes: "names",
    run: typeCommand,
  },
  {
    name: "unadd",
    usage: "FILE...",
    help: "unload modules",
    completes: "files",
    run: unaddCommand,
  },
  { name: "undo", usage: "", help: "take back the last definition", run: undoCommand },
  {
    name: "unset",
    usage: "OPTION...",
    help: "reverse :set",
    completes: "settings",
    run: unsetCommand,
  },
];

/** GHCi's other commands, most of them its debugger's. */
const UNSUPPORTED = wordsOf(`
  abandon all-types back break check cmd complete continue ctags def delete disable doc enable etags
  force forward history instances issafe list loc-at print steplocal stepmodule trace type-at undef
  uses where`);

/** The `!` of these is accepted and changes nothing. */
const WITH_IDLE_BANG = /^(browse|info|load|reload)!$/;
const SHORT_FOR_KIND_BANG = /^k(?:in?)?!$/;
/** In GHCi, `::` reaches a built-in command that a macro hides. */
const LEADING_COLONS = /^::?/;
const HELP_COLUMN = 28;

export function findCommand(word: string): Command | undefined {
  const name =
    word === "?"
      ? "help"
      : word.replace(WITH_IDLE_BANG, "$1").replace(SHORT_FOR_KIND_BANG, "kind!");
  const exact = COMMANDS.find((each) => each.name === name);
  if (exact || UNSUPPORTED.includes(name)) return exact;
  return COMMANDS.find((each) => each.name.startsWith(name));
}

/** `source` starts with a colon. */
export async function runCommand(session: Session, source: Source): Promise<Result> {
  const text = source.text.trim().replace(LEADING_COLONS, "") || session.lastCommand;
  if (text === "") return DONE;
  session.lastCommand = text;
  if (text.startsWith("!")) return withShell(session, ":!", (shell) => shell.run(text.slice(1)));
  const [word, argument] = splitFirstWord(text);
  const found = word === "" ? undefined : findCommand(word);
  if (found) return found.run(session, argument, source);
  const unsupported = word && UNSUPPORTED.find((name) => name.startsWith(word));
  if (unsupported)
    return refuse(session, `hasklet does not support GHCi's command :${unsupported}`);
  session.print(vcat([`unknown command ':${word}'`, "use :? for help."]));
  return DONE;
}

function help(session: Session): Result {
  const row = (left: string, right: string): string => `   ${left.padEnd(HELP_COLUMN)}${right}`;
  session.print(
    vcat([
      " Commands available from the prompt:",
      "",
      row("STATEMENT", "evaluate an expression, run an action or define something"),
      row(":{ ... :}", "take the lines between as one input"),
      row(":", "repeat the last command"),
      ...COMMANDS.map(({ name, usage, help }) => row(`:${name} ${usage}`, help)),
      row(":!COMMAND", "run a shell command"),
      "",
      " A command may be shortened, as in :t and :l.",
    ]),
  );
  return DONE;
}

function quit(session: Session): Result {
  session.finished = true;
  return DONE;
}

/** The stepper is loaded only when it is asked for. */
async function step(session: Session, argument: string): Promise<Result> {
  const { stepCommand } = await import("./step.ts");
  return stepCommand(session, argument);
}

function withShell(session: Session, name: string, use: (shell: Shell) => void): Result {
  if (!session.options.shell) return refuse(session, `${name} is not available here`);
  use(session.options.shell);
  return DONE;
}

function changeDirectory(session: Session, argument: string): Result {
  return withShell(session, ":cd", (shell) => {
    shell.changeDirectory(withoutQuotes(argument));
    if (session.state.program.modules.size > 0) {
      session.print(
        vcat([
          "Warning: changing directory causes all loaded modules to be unloaded,",
          "because the search path has changed.",
        ]),
      );
    }
    if (session.state.targets.length > 0) load(session, []);
  });
}

function edit(session: Session, argument: string): Result {
  const { steps } = session.state.program;
  const file = withoutQuotes(argument) || steps.at(-1)?.file;
  if (file === undefined) return refuse(session, "No files to edit.");
  const result = withShell(session, ":edit", (shell) => shell.edit(file));
  return result === DONE ? reload(session) : result;
}
