// The prompt's commands, in the order in which an abbreviation is tried against them.
import { vcat } from "../syntax/doc.ts";
import type { Source } from "../syntax/span.ts";
import { DONE, type Result } from "../driver/machine.ts";
import type { Session, Shell } from "./session.ts";
import { sprintCommand, undoCommand } from "./bindings.ts";
import { moduleCommand } from "./context.ts";
import { runScript } from "./input.ts";
import { browseCommand, infoCommand, kindCommand, typeCommand } from "./inspect.ts";
import { load, reload, runWithArguments, targetsOf, withWords } from "./loading.ts";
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

const command = (
  name: string,
  usage: string,
  help: string,
  completes: Command["completes"],
  run: Command["run"],
): Command => ({
  name,
  usage,
  help,
  completes,
  run,
});

export const COMMANDS: readonly Command[] = [
  command("add", "FILE...", "load more modules", "files", (session, argument) =>
    withWords(session, argument, (words) =>
      reload(session, [...new Set([...targetsOf(words), ...session.state.targets])]),
    ),
  ),
  command(
    "browse",
    "[[*]MODULE]",
    "list what a module exports, or with * all that it sees",
    "modules",
    browseCommand,
  ),
  command("cd", "FOLDER", "change folder, and unload the modules", "files", changeDirectory),
  command("edit", "[FILE]", "open a file in $EDITOR, and reload", "files", edit),
  command("help", "", "show this list; so does :?", undefined, help),
  command("info", "NAME...", "show a definition with its instances", "names", infoCommand),
  command("kind", "TYPE", "show the kind of a type", "names", (session, argument) =>
    kindCommand(session, argument, false),
  ),
  command("kind!", "TYPE", "also show the type itself", "names", (session, argument) =>
    kindCommand(session, argument, true),
  ),
  command(
    "load",
    "FILE...",
    "load modules in place of the present ones",
    "files",
    (session, argument) => withWords(session, argument, (words) => load(session, targetsOf(words))),
  ),
  command("module", "[+|-] [*]MODULE...", "set, add or remove imports", "modules", moduleCommand),
  command(
    "main",
    "[ARG...]",
    "run main with these arguments",
    "files",
    (session, argument, source) =>
      runWithArguments(session, "Data.Functor.void ( main)", argument, source),
  ),
  command("quit", "", "leave; so does Ctrl-D", undefined, (session) => {
    session.finished = true;
    return DONE;
  }),
  command("reload", "", "load the same modules again", undefined, (session) => reload(session)),
  command(
    "run",
    "NAME [ARG...]",
    "run an action with these arguments",
    "names",
    (session, argument, source) => {
      const [, action = "", rest = ""] = /^(\S*)\s*([^]*)$/.exec(argument)!;
      return runWithArguments(session, action, rest, source);
    },
  ),
  command("script", "FILE", "take the lines of a file as input", "files", runScript),
  command(
    "set",
    "OPTION...",
    "set flags, +t (types), +s (time), +m (several lines), args or prompt",
    "settings",
    setCommand,
  ),
  command("seti", "FLAG...", "set flags for the prompt only", "settings", setInteractiveCommand),
  command(
    "show",
    "TOPIC",
    "show bindings, imports, modules, language, paths or args",
    "topics",
    showCommand,
  ),
  command(
    "showi",
    "language",
    "show the extensions of the prompt",
    "topics",
    showInteractiveCommand,
  ),
  command("sprint", "NAME...", "show a value as far as it is evaluated", "names", sprintCommand),
  command(
    "step",
    "[--library] EXPR",
    "show lazy evaluation, one reduction a line",
    "names",
    async (session, argument) => (await import("./step.ts")).stepCommand(session, argument),
  ),
  command(
    "type",
    "[+d|+v] EXPR",
    "show the type of an expression; +d defaults it",
    "names",
    typeCommand,
  ),
  command("unadd", "FILE...", "unload modules", "files", (session, argument) =>
    withWords(session, argument, (words) =>
      reload(
        session,
        session.state.targets.filter((target) => !words.some((word) => word === target)),
      ),
    ),
  ),
  command("undo", "", "take back the last definition", undefined, undoCommand),
  command("unset", "OPTION...", "reverse :set", "settings", unsetCommand),
];

/** GHCi's other commands, most of them its debugger's. */
const UNSUPPORTED =
  `abandon all-types back break check cmd complete continue ctags def delete disable doc enable etags force forward
  history instances issafe list loc-at print steplocal stepmodule trace type-at undef uses where`.split(
    /\s+/,
  );

export function findCommand(word: string): Command | undefined {
  const name =
    word === "?"
      ? "help"
      : word.replace(/^(browse|info|load|reload)!$/, "$1").replace(/^k(?:in?)?!$/, "kind!");
  const exact = COMMANDS.find((each) => each.name === name);
  return (
    exact ??
    (UNSUPPORTED.includes(name) ? undefined : COMMANDS.find((each) => each.name.startsWith(name)))
  );
}

export async function runCommand(session: Session, source: Source): Promise<Result> {
  const text = source.text.trim().slice(1).replace(/^:/, "") || session.lastCommand;
  if (text === "") return DONE;
  session.lastCommand = text;
  if (text.startsWith("!")) return withShell(session, ":!", (shell) => shell.run(text.slice(1)));
  const [, word = "", argument = ""] = /^(\S*)\s*([^]*)$/.exec(text)!;
  const found = word === "" ? undefined : findCommand(word);
  if (found) return found.run(session, argument, source);
  const unsupported = word && UNSUPPORTED.find((name) => name.startsWith(word));
  if (unsupported)
    return refuse(session, `hasklet does not support GHCi's command :${unsupported}`);
  session.print(vcat([`unknown command ':${word}'`, "use :? for help."]));
  return DONE;
}

function help(session: Session): Result {
  const row = (left: string, right: string): string => `   ${left.padEnd(28)}${right}`;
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

function withShell(session: Session, name: string, use: (shell: Shell) => void): Result {
  if (!session.options.shell) return refuse(session, `${name} is not available here`);
  use(session.options.shell);
  return DONE;
}

function changeDirectory(session: Session, argument: string): Result {
  return withShell(session, ":cd", (shell) => {
    shell.changeDirectory(argument.replace(/^"(.*)"$/, "$1"));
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
  const file = argument.replace(/^"(.*)"$/, "$1") || steps.at(-1)?.file;
  if (file === undefined) return refuse(session, "No files to edit.");
  const result = withShell(session, ":edit", (shell) => shell.edit(file));
  return result === DONE ? reload(session) : result;
}
