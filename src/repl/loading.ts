// The commands that load modules and run them.
import { cardinal, plural } from "../diagnostics/english.ts";
import { showString } from "../diagnostics/show/literal.ts";
import type { Source } from "../syntax/span.ts";
import { loadProgram, type Program, type Step, type Target } from "../driver/load.ts";
import { DONE, REJECTED, type Result } from "../driver/machine.ts";
import type { Session } from "./session.ts";
import { withFlags, type Workspace } from "../driver/workspace.ts";
import { splitArguments, splitFirstWord, withoutStar } from "./arguments.ts";
import { evaluate } from "./evaluate.ts";
import { refuse } from "./output.ts";

/** GHCi pads a module's name to this width. */
const NAME_WIDTH = 16;

export const describeModule = (name: string, file: string): string =>
  `${name.padEnd(NAME_WIDTH)} ( ${file}, interpreted )`;

/** `:sprint` would show what speculation had worked out ahead of need. */
function unspeculated(workspace: Workspace): Workspace {
  return withFlags(workspace, {
    disabledPasses: new Set([...workspace.settings.flags.disabledPasses, "speculate"]),
  });
}

/** With `previous`, nothing is said of a module that neither changed nor imports one that did. */
export function load(session: Session, targets: readonly Target[], previous?: Program): Result {
  const program = loadProgram(targets, unspeculated(session.workspace));
  const { verbose } = session.state.flags;
  const sameText = (name: string): boolean =>
    previous?.modules.get(name)?.source.text === program.modules.get(name)?.source.text;
  const isFresh = ({ name }: Step): boolean => {
    const loaded = name === undefined ? undefined : program.modules.get(name);
    return !loaded || ![loaded.checked.name, ...loaded.checked.dependencies].every(sameText);
  };
  const compiled = program.steps.filter(({ name }) => name !== undefined);
  for (const step of program.steps.filter(isFresh)) {
    const position = `${compiled.indexOf(step) + 1}`.padStart(`${compiled.length}`.length);
    if (verbose && step.name)
      session.print(
        `[${position} of ${compiled.length}] Compiling ${describeModule(step.name, step.file)}`,
      );
    step.reports.forEach(session.report);
  }
  session.adopt(targets, program);
  if (verbose) session.print(verdictOn(program));
  return program.ok ? DONE : REJECTED;
}

function verdictOn({ ok, modules: { size } }: Program): string {
  const count = size === 0 ? "no" : cardinal(size);
  return `${ok ? "Ok" : "Failed"}, ${count} ${plural(size, "module")} loaded.`;
}

export const reload = (session: Session, targets = session.state.targets): Result =>
  load(session, targets, session.state.program);

/** Gives the words of a command's argument to `use`, or says that they cannot be read. */
export function withWords<T>(
  session: Session,
  argument: string,
  use: (words: string[]) => T,
): T | Result {
  const words = splitArguments(argument);
  return words ? use(words) : refuse(session, `Couldn't read ${quoted(argument)} as String`);
}

export const loadCommand = (session: Session, argument: string): Result =>
  withWords(session, argument, (words) => load(session, words.map(withoutStar)));

export const addCommand = (session: Session, argument: string): Result =>
  withWords(session, argument, (words) =>
    reload(session, [...new Set([...words.map(withoutStar), ...session.state.targets])]),
  );

export const unaddCommand = (session: Session, argument: string): Result =>
  withWords(session, argument, (words) => {
    const kept = session.state.targets.filter((target) => !words.some((word) => word === target));
    return reload(session, kept);
  });

export const quoted = (text: string): string =>
  showString([...text].map((character) => character.codePointAt(0)!));

/** GHCi's own expression, whose columns show in messages. */
function runWithArguments(
  session: Session,
  action: string,
  argument: string,
  source: Source,
): Promise<Result> | Result {
  return withWords(session, argument, (args) =>
    evaluate(session, {
      ...source,
      text: `System.Environment.withArgs [${args.map(quoted).join(",")}] (${action})`,
    }),
  );
}

export function mainCommand(
  session: Session,
  argument: string,
  source: Source,
): Promise<Result> | Result {
  return runWithArguments(session, "Data.Functor.void ( main)", argument, source);
}

export function runActionCommand(
  session: Session,
  argument: string,
  source: Source,
): Promise<Result> | Result {
  const [action, rest] = splitFirstWord(argument);
  return runWithArguments(session, action, rest, source);
}
