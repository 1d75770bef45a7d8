// Loads a module and runs its doc comments one after another, as doctest does.
import { isError } from "../../diagnostics/report.ts";
import { type Program, reportsOf } from "../../driver/load.ts";
import { DONE, REJECTED } from "../../driver/machine.ts";
import { HASKELL_EXTENSION } from "../../driver/search.ts";
import type { State } from "../../repl/state.ts";
import type { Workspace } from "../../driver/workspace.ts";
import { render } from "../../syntax/doc.ts";
import { type Bench, recordedSession, workspaceFor } from "../bench.ts";
import type { Example } from "../results.ts";
import { type Runner, checkGroup, holdsUp } from "./group.ts";
import { type Group, type Interaction, groupsOf } from "./interactions.ts";
import { type Outcome, hasFailed, hasPassed, skipped, withNote } from "./outcome.ts";

export interface ModuleOutcome {
  /** The module did not load. */
  readonly failure?: Example;
  /** One for each interaction, in the order of the source. */
  readonly outcomes: readonly Outcome[];
}

const MODULE_NAME = /^>? *module\s+([\p{L}\p{N}_'.]+)/mu;
const FILE_NAME = /[^\\/]*$/;

/** The folder that holds the module's hierarchy: `src/` for `Data.Queue` in `src/Data/Queue.hs`. */
function rootOf(path: string, text: string): string[] {
  const depth = MODULE_NAME.exec(text)?.[1]?.split(".").length ?? 1;
  return depth > 1 ? [(path.replace(FILE_NAME, "") || "./") + "../".repeat(depth - 1)] : [];
}

/**
 * doctest finds `Data.Queue` in a `Queue.hs` that it is also given. Here that is one beside the
 * module under test.
 */
function siblingFor(file: string, path: string, workspace: Workspace): string | undefined {
  const folder = path.replace(FILE_NAME, "");
  if (!file.startsWith(folder)) return undefined;
  const parts = file.slice(folder.length).split("/");
  const text = workspace.readSource(folder + parts.at(-1));
  const declared = MODULE_NAME.exec(text ?? "")?.[1];
  return declared === parts.join(".").replace(HASKELL_EXTENSION, "") ? text : undefined;
}

/** A valid module that needs what hasklet lacks is not to be called faulty. */
function whyNotLoaded(program: Program): string {
  const first = reportsOf(program).find(isError);
  const isUnsupported =
    first?.tag === "diagnostic" && first.diagnostic.code.includes("unsupported");
  return (
    (isUnsupported && render(first.diagnostic.message).split("\n")[0]) ||
    "the module does not compile"
  );
}

const HIDES_COMMENTS: ReadonlySet<string> = new Set(["function", "pattern", "instance"]);

/** doctest never sees such a comment, whose examples may well mention local names. */
function isInsideDefinition({ comment: { line } }: Interaction, { roots }: Program): boolean {
  const declarations = roots[0]?.checked.syntax.declarations ?? [];
  return declarations.some(
    ({ tag, span }) => HIDES_COMMENTS.has(tag) && span.line <= line && line < span.endLine,
  );
}

const excused = (outcome: Outcome): Outcome[] =>
  hasFailed(outcome)
    ? skipped([outcome.interaction], "it fails, but Haddock ignores a comment inside a definition")
    : [outcome];

const interactionsOf = (groups: readonly Group[], kind: Group["kind"]): Interaction[] =>
  groups.flatMap((group) => (group.kind === kind ? group.interactions : []));

/** What `:set` and `:seti` change. It outlasts the comment that sets it. */
const SETTINGS = ["flags", "promptFlags", "switches"] as const;

function withSettings(state: State, { flags, promptFlags, switches }: State): State {
  return { ...state, flags, promptFlags, switches };
}

/** Each comment starts afresh from the module and `$setup`, with what earlier ones `:set`. */
async function checkGroups(runner: Runner, groups: readonly Group[]): Promise<Outcome[]> {
  const { session } = runner.prompt;
  const loaded = session.state;
  const setup = interactionsOf(groups, "setup");
  const startFrom = (state: State): Promise<Outcome[]> => {
    session.close();
    session.state = state;
    return checkGroup(runner, setup);
  };
  const outcomes = await startFrom(loaded);
  if (outcomes.some((outcome) => holdsUp(outcome, runner)))
    return [...outcomes, ...skipped(interactionsOf(groups, "haddock"), "the $setup failed")];

  let inherited = loaded;
  const comments = groups.filter(({ kind }) => kind === "haddock");
  for (const [index, { interactions }] of comments.entries()) {
    if (index > 0) await startFrom(inherited);
    const before = session.state;
    let found = await checkGroup(runner, interactions);
    const after = session.state;
    if (inherited !== loaded && found.some(hasFailed)) {
      await startFrom(loaded);
      const alone = await checkGroup(runner, interactions);
      const note =
        "this comment passes only without what earlier ones `:set`, which doctest keeps in force";
      if (alone.every(hasPassed)) found = alone.map((outcome) => withNote(outcome, note));
    }
    if (SETTINGS.some((key) => after[key] !== before[key])) inherited = withSettings(loaded, after);
    outcomes.push(
      ...(isInsideDefinition(interactions[0]!, loaded.program) ? found.flatMap(excused) : found),
    );
  }
  return outcomes;
}

/** `text` stands in for the file. */
export async function checkModule(
  path: string,
  text: string,
  bench: Bench,
): Promise<ModuleOutcome> {
  const groups = groupsOf(path, text);
  const ignored = skipped(
    interactionsOf(groups, "plain"),
    "its comment does not start with `-- |`",
  );
  if (groups.every(({ kind }) => kind === "plain")) return { outcomes: ignored };
  const withIgnored = (outcomes: readonly Outcome[]): Outcome[] =>
    [...ignored, ...outcomes].sort((a, b) => a.example.line - b.example.line);

  const { flags } = workspaceFor(bench).settings;
  const workspace = workspaceFor(bench, {
    flags: { ...flags, searchPath: [...flags.searchPath, ...rootOf(path, text)] },
  });
  const readSource = (file: string): string | undefined =>
    file === path ? text : (workspace.readSource(file) ?? siblingFor(file, path, workspace));
  const prompt = recordedSession(bench, { ...workspace, readSource }, bench.access);
  const { session } = prompt;
  try {
    const { ending, output } = await prompt.record(async () =>
      session.load([path]) ? DONE : REJECTED,
    );
    if (ending === "done") {
      const runner = { prompt, isAccepting: bench.rewrite !== undefined };
      return { outcomes: withIgnored(await checkGroups(runner, groups)) };
    }
    const reason = whyNotLoaded(session.state.program);
    return {
      failure: {
        line: 1,
        status: "fail",
        expression: "",
        expected: "",
        actual: output.trimStart(),
        reason,
      },
      outcomes: withIgnored(
        skipped([...interactionsOf(groups, "setup"), ...interactionsOf(groups, "haddock")], reason),
      ),
    };
  } finally {
    session.close();
  }
}
