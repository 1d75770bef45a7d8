// Text pasted at the prompt. Definitions over several lines are one input; commands, imports and
// expressions go one by one.
import { parsePromptInput } from "../parser/index.ts";
import { PROMPT_PREFIX, withoutMarks, type Verdict } from "../repair/index.ts";
import type { Source } from "../syntax/span.ts";
import type { Session } from "./session.ts";
import { normaliseText } from "../driver/source-text.ts";
import { restoreLine, verdictOn } from "./evaluate.ts";

/** How many of the places where a block might end are tried. */
const MAX_ENDINGS = 12;

const COMMAND_OR_IMPORT = /^(?::[a-z{?!]|import\s)/;
const STARTS_WITH_COLON = /^\s*:/;
const INDENTED = /^\s+\S/;
/** A line that is indented, or starts with something that cannot start an input. */
const CONTINUATION = /^(?:\s+\S|[|=,`)\]]|(?:where|then|else|of|in|deriving)\b)/;
const INDENTED_OR_SIGNATURE = /^\s|^\S+(?:\s*,\s*\S+)*\s*::/;
const STARTS_WITH_LET = /^let\b/;
const LANGUAGE_PRAGMA = /^\{-#\s*LANGUAGE\s([\w\s,]+)#-\}/gm;
const MODULE_HEADER = /^module\s[^=]*?\bwhere\b/m;

const startsOwnInput = (line: string): boolean => COMMAND_OR_IMPORT.test(line);

const isContinuation = (line = ""): boolean => CONTINUATION.test(line);

function commandForPragma(_pragma: string, names: string): string {
  const flags = names.match(/\w+/g)?.map((name) => `-X${name}`);
  return `:seti ${flags?.join(" ")}`;
}

/**
 * Of a transcript, only what was typed. Of a module, what the prompt can take: no header, and
 * `:seti` for its pragmas.
 */
export function pastedLines(text: string): string[] {
  const lines = text
    .replace(/\r\n?/g, "\n")
    .replace(LANGUAGE_PRAGMA, commandForPragma)
    .replace(MODULE_HEADER, "")
    .replace(/\n+$/, "")
    .split("\n");
  const typed = lines.filter((line) => PROMPT_PREFIX.test(line));
  if (typed.length === 0) return lines;
  const before = lines.slice(0, lines.indexOf(typed[0]!));
  return [...before, ...typed.map((line) => line.replace(PROMPT_PREFIX, ""))];
}

/**
 * An expression or a `<-` or `let` statement that is complete on its line. A signature is not one,
 * though it parses so.
 */
function isStatement(session: Session, line: string): boolean {
  if (INDENTED_OR_SIGNATURE.test(line)) return false;
  const { input } = parsePromptInput({ file: "", text: line }, session.state.promptFlags);
  return (
    input?.tag === "statement" && (input.statement.tag !== "let" || STARTS_WITH_LET.test(line))
  );
}

/**
 * Without fences, line numbers and the like, unless the text starts with something to run or is a
 * transcript.
 */
export function unwrappedPaste(session: Session, pasted: string): string {
  const text = normaliseText(pasted);
  const [first = ""] = text.trimStart().split("\n", 1);
  const isPlain =
    !session.workspace.settings.repair || PROMPT_PREFIX.test(first) || isStatement(session, first);
  return isPlain ? text : withoutMarks(text);
}

/** How many of the pasted lines make the next input. */
export function nextInputLength(session: Session, lines: readonly string[]): number {
  const first = lines[0]!;
  if (first.trim() === "" || STARTS_WITH_COLON.test(first)) return 1;
  if (startsOwnInput(first)) {
    const next = lines.findIndex((line, i) => i > 0 && !INDENTED.test(line));
    return next < 0 ? lines.length : next;
  }
  const stop = lines.findIndex(startsOwnInput);
  return definitionsLength(session, stop < 0 ? lines : lines.slice(0, stop));
}

/**
 * Definitions run to the end of the block, or to a line that reads as a statement. Of those places,
 * the latest is taken up to which the text compiles; failing that, one up to which it can be
 * repaired; and failing that, one up to which only its types are wrong.
 */
function definitionsLength(session: Session, block: readonly string[]): number {
  const statements = block.flatMap((line, i) =>
    i > 0 && !isContinuation(block[i + 1]) && isStatement(session, line) ? [i] : [],
  );
  const endings = [
    ...new Set([
      block.length,
      ...statements.slice(-MAX_ENDINGS).reverse(),
      ...statements.slice(0, 1),
    ]),
  ];
  const sourceOf = (length: number): Source => ({
    file: "",
    text: block.slice(0, length).join("\n"),
  });
  const errorsOf = (length: number): Verdict["errors"] =>
    verdictOn(session, sourceOf(length)).errors;
  const isRestorable = (length: number): boolean => {
    const restored = restoreLine(session, sourceOf(length));
    return restored !== undefined && verdictOn(session, restored.source).errors.length === 0;
  };
  const isWellFormed = (length: number): boolean =>
    errorsOf(length).every(({ phase }) => phase === "types");
  const found =
    endings.find((length) => errorsOf(length).length === 0) ??
    endings.find(isRestorable) ??
    endings.find(isWellFormed);
  if (found !== undefined) return found;
  const startsWithStatement = !isContinuation(block[1]) && isStatement(session, block[0]!);
  return startsWithStatement ? 1 : block.length;
}
