// Text pasted at the prompt. Definitions over several lines are one input; commands, imports and
// expressions go one by one.
import { parsePromptInput } from "../parser/index.ts";
import { PROMPT_PREFIX, withoutMarks } from "../repair/index.ts";
import type { Session } from "./session.ts";
import { normaliseText } from "../driver/source-text.ts";
import { restoreLine, verdictOn } from "./evaluate.ts";

/** How many of the places where a block might end are tried. */
const MAX_ENDINGS = 12;

const startsOwnInput = (line: string): boolean => /^(?::[a-z{?!]|import\s)/.test(line);

const isContinuation = (line = ""): boolean =>
  /^(?:\s+\S|[|=,`)\]]|(?:where|then|else|of|in|deriving)\b)/.test(line);

/**
 * Of a transcript, only what was typed. Of a module, what the prompt can take: no header, and
 * `:seti` for its pragmas.
 */
export function pastedLines(text: string): string[] {
  const lines = text
    .replace(/\r\n?/g, "\n")
    .replace(
      /^\{-#\s*LANGUAGE\s([\w\s,]+)#-\}/gm,
      (_, names: string) =>
        `:seti ${names
          .match(/\w+/g)
          ?.map((name) => `-X${name}`)
          .join(" ")}`,
    )
    .replace(/^module\s[^=]*?\bwhere\b/m, "")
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
  if (/^\s|^\S+(?:\s*,\s*\S+)*\s*::/.test(line)) return false;
  const { input } = parsePromptInput({ file: "", text: line }, session.state.promptFlags);
  return input?.tag === "statement" && (input.statement.tag !== "let" || /^let\b/.test(line));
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
  const firstLength = lines.findIndex((line, i) => i > 0 && !/^\s+\S/.test(line));
  if (first.trim() === "" || /^\s*:/.test(first)) return 1;
  if (startsOwnInput(first)) return firstLength < 0 ? lines.length : firstLength;

  const stop = lines.findIndex(startsOwnInput);
  const block = stop < 0 ? lines : lines.slice(0, stop);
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
  const sourceOf = (length: number): { file: string; text: string } => ({
    file: "",
    text: block.slice(0, length).join("\n"),
  });
  const errorsOf = (length: number): ReturnType<typeof verdictOn>["errors"] =>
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
  return found ?? (!isContinuation(block[1]) && isStatement(session, first) ? 1 : block.length);
}
