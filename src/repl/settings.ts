// `:set`, `:seti`, `:unset` and `:show`.
import { wordFlagProblem } from "../diagnostics/loading/flags.ts";
import { vcat } from "../syntax/doc.ts";
import { DEFAULT_EXTENSIONS } from "../syntax/extensions.ts";
import { noSpan } from "../syntax/span.ts";
import { applyFlag, isFlagProblem, type Flags } from "../driver/flags.ts";
import { fileOf } from "../driver/load.ts";
import { DONE, type Result } from "../driver/machine.ts";
import type { Session } from "./session.ts";
import { DEFAULT_WARNINGS, EVERY_WARNING } from "../syntax/warnings.ts";
import { splitArguments, splitFirstWord, wordsOf } from "./arguments.ts";
import { showBindings } from "./bindings.ts";
import { setContext, showImports } from "./context.ts";
import { describeModule, quoted, withWords } from "./loading.ts";
import { refuse } from "./output.ts";
import { DEFAULT_TEXTS } from "./state.ts";

/** `+r` and `+c` are accepted and change nothing. */
const SWITCHES = ["m", "s", "t", "r", "c"];

const TEXT_SETTINGS = new Map<string, keyof typeof DEFAULT_TEXTS>([
  ["prompt", "prompt"],
  ["prompt-cont", "continuationPrompt"],
  ["prog", "programName"],
]);

/** Only these kinds of flag have an opposite. */
const REVERSIBLE_FLAG = /^-[Xf]/;
const EXTENSION_PREFIX = /^-X(No(?=[A-Z]))?/;
const LANGUAGE_TOPIC = /^(language|lang)s?$/;

export const SETTING_WORDS = ["args", ...TEXT_SETTINGS.keys(), "+m", "+s", "+t"];

function printLines(session: Session, lines: readonly string[]): Result {
  session.print(vcat(lines));
  return DONE;
}

export function setCommand(session: Session, argument: string): Result {
  if (argument === "") {
    const set = session.state.switches.map((letter) => `+${letter}`).join(" ") || "none.";
    return printLines(session, [
      `options currently set: ${set}`,
      ...describeFlags(session.state.flags),
    ]);
  }
  const [key, value] = splitFirstWord(argument);
  const field = TEXT_SETTINGS.get(key);
  if (field) {
    const text = value.startsWith('"') ? splitArguments(value)?.[0] : value;
    if (text === undefined || value === "") return refuse(session, `syntax: :set ${key} <text>`);
    session.update((draft) => (draft[field] = text));
    return DONE;
  }
  if (key === "args")
    return withWords(session, value, (words) => {
      session.update((draft) => (draft.args = words));
      return DONE;
    });
  return withWords(session, argument, (words) => {
    const switches = words.filter((word) => word.startsWith("+"));
    const flags = words.filter((word) => !word.startsWith("+"));
    for (const word of switches) setSwitch(session, word.slice(1), true);
    return setFlags(session, flags, false);
  });
}

export function setInteractiveCommand(session: Session, argument: string): Result {
  if (argument === "") return printLines(session, describeFlags(session.state.promptFlags));
  return withWords(session, argument, (words) => setFlags(session, words, true));
}

export function unsetCommand(session: Session, argument: string): Result {
  const words = wordsOf(argument);
  for (const word of words.filter((word) => !word.startsWith("-"))) {
    const field = TEXT_SETTINGS.get(word);
    if (field) session.update((draft) => (draft[field] = DEFAULT_TEXTS[field]));
    else if (word === "args") session.update((draft) => (draft.args = []));
    else setSwitch(session, word.replace(/^\+/, ""), false);
  }
  const flags = words.filter((word) => word.startsWith("-"));
  const stubborn = flags.find((flag) => !REVERSIBLE_FLAG.test(flag));
  if (stubborn) return refuse(session, `don't know how to reverse ${stubborn}`);
  const reverse = (flag: string): string =>
    flag.replace(EXTENSION_PREFIX, (_, no) => (no ? "-X" : "-XNo")).replace(/^-f/, "-fno-");
  return setFlags(session, flags.map(reverse), false);
}

function setSwitch(session: Session, letter: string, on: boolean): void {
  const others = session.state.switches.filter((other) => other !== letter);
  if (SWITCHES.includes(letter))
    session.update((draft) => (draft.switches = on ? [letter, ...others] : others));
  else session.print(`unknown option: '${letter}'`);
}

/** If one flag is refused, none is set. */
function setFlags(session: Session, words: readonly string[], promptOnly: boolean): Result {
  let { flags, promptFlags } = session.state;
  const unknown: string[] = [];
  for (const word of words) {
    const applied = applyFlag(promptFlags, word);
    if (!isFlagProblem(applied)) {
      promptFlags = applied;
      if (!promptOnly) flags = applyFlag(flags, word) as Flags;
    } else if (applied.tag === "unknownFlag") unknown.push(word);
    else {
      const severity = applied.tag === "unknownWarning" ? "warning" : "error";
      session.report({
        tag: "diagnostic",
        diagnostic: {
          ...wordFlagProblem({ span: noSpan, problem: applied }),
          span: noSpan,
          severity,
        },
      });
      if (severity === "error") unknown.push(word);
    }
  }
  if (unknown.length > 0)
    return refuse(session, `Some flags have not been recognized: ${unknown.join(" ")}`);
  session.update((draft) => Object.assign(draft, { flags, promptFlags }));
  setContext(session, session.state.context);
  return DONE;
}

/**
 * GHCi describes the language by how it differs from Haskell 2010. Even the default differs: it has
 * `NondecreasingIndentation` and lacks `DatatypeContexts`.
 */
function describeLanguage({ extensions }: Flags): string[] {
  const on = [...extensions].filter(
    (name) => !DEFAULT_EXTENSIONS.has(name) || name === "NondecreasingIndentation",
  );
  const off = [
    "DatatypeContexts",
    ...[...DEFAULT_EXTENSIONS].filter(
      (name) => !extensions.has(name) && name !== "NondecreasingIndentation",
    ),
  ];
  const modifiers = [...on, ...off]
    .sort()
    .map((name) => `  -X${off.includes(name) ? "No" : ""}${name}`);
  return ["base language is: Haskell2010", "with the following modifiers:", ...modifiers];
}

function describeFlags(flags: Flags): string[] {
  const changed = [...new Set(EVERY_WARNING)].filter(
    (name) => flags.warnings.has(name) !== DEFAULT_WARNINGS.includes(name),
  );
  return [
    ...describeLanguage(flags),
    "warning settings:",
    ...changed.map((name) => `  -W${flags.warnings.has(name) ? "" : "no-"}${name}`),
  ];
}

const SHOWN: Readonly<Record<string, (session: Session) => readonly string[]>> = {
  args: ({ state }) => [`[${state.args.map(quoted).join(",")}]`],
  prog: ({ state }) => [quoted(state.programName)],
  imports: showImports,
  modules: ({ state }) =>
    [...state.program.modules]
      .map(([name, { source }]) => describeModule(name, source.file))
      .sort(),
  bindings: showBindings,
  paths: ({ state, options }) => [
    "current working directory: ",
    `  ${options.host.files?.currentDirectory() ?? "."}`,
    "module import search paths:",
    ...[".", ...state.flags.searchPath].map((folder) => `  ${folder}`),
  ],
  language: ({ state }) => describeLanguage(state.flags),
  targets: ({ state }) => state.targets.map(fileOf),
};

export const SHOW_WORDS = Object.keys(SHOWN);

export function showCommand(session: Session, argument: string): Result {
  if (argument === "") return setCommand(session, "");
  const topic = SHOW_WORDS.find((word) => word === argument.replace(LANGUAGE_TOPIC, "language"));
  return topic
    ? printLines(session, SHOWN[topic]!(session))
    : refuse(session, `syntax:\n    :show [${SHOW_WORDS.join(" | ")}]`);
}

export function showInteractiveCommand(session: Session, argument: string): Result {
  if (!LANGUAGE_TOPIC.test(argument)) return refuse(session, "syntax:  :showi language");
  return printLines(session, describeLanguage(session.state.promptFlags));
}
