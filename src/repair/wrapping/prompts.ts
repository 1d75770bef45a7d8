// A session of GHCi, pasted into a file. Its definitions are the code; what was asked and answered
// becomes comments.
import * as T from "../../lexer/tokens.ts";
import {
  commented,
  cut,
  dropped,
  isBlank,
  marginOf,
  outsideComments,
  phrasesOf,
  startsLikeCode,
  type Peel,
  type Row,
} from "./rows.ts";

/** A prompt string, or its `ghci>`-like prefix, that was copied along with the line. */
export const PROMPT_PREFIX =
  /^\s*(?:ghci|GHCi|λ|\*?(?:Prelude|Main)(?: \*?[A-Z][\w.]*)*|\*[A-Z][\w. *]*)[>|](?: |$)/;
const CONTINUATION_PROMPT = /\| ?$/;
const BRACE_COMMAND = /^\s*:[{}]\s*$/;
const COMMAND = /^\s*:/;
const LET = /^\s*let\s+/;

/** What was typed as one input, and what GHCi answered. */
interface Exchange {
  readonly typed: Row[];
  readonly answer: Row[];
}

const promptOf = ({ text }: Row): string | undefined => PROMPT_PREFIX.exec(text)?.[0];

const withoutPrompt = (row: Row): Row => cut(row, promptOf(row)?.length ?? 0);

/** An answer, or the rest of a definition, runs up to a blank line or a prompt. */
function exchangesOf(rows: readonly Row[], prompted: ReadonlySet<Row>): Exchange[] {
  const exchanges: Exchange[] = [];
  let current: Exchange | undefined;
  let inBraces = false;
  for (const row of rows.filter(({ role }) => role === "code")) {
    const prompt = prompted.has(row) ? promptOf(row) : undefined;
    const goesOn = current !== undefined && (inBraces || CONTINUATION_PROMPT.test(prompt ?? ""));
    if (goesOn) current?.typed.push(row);
    else if (prompt !== undefined) {
      current = { typed: [row], answer: [] };
      exchanges.push(current);
    } else if (isBlank(row)) current = undefined;
    else current?.answer.push(row);
    const { text } = withoutPrompt(row);
    if (BRACE_COMMAND.test(text)) inBraces = text.includes("{");
  }
  return exchanges;
}

function isDefinition(typed: readonly Row[], isAnswered: boolean): boolean {
  const phrases = phrasesOf(typed.map(({ text }) => text).join("\n"));
  const { kind } = phrases.at(0);
  const count = (type: T.Token["tokenType"]): number =>
    phrases.tokens.filter(({ tokenType }) => tokenType === type).length;
  if (kind === "let") return count(T.In) < count(T.Let);
  return kind === "signature" ? !isAnswered : kind !== "expression" && kind !== "bind";
}

/** The prompt takes `let` before a definition, and a module does not. */
function withoutLet(typed: readonly Row[]): Row[] {
  const width = LET.exec(typed[0]?.text ?? "")?.[0].length ?? 0;
  return typed.map((row, index) =>
    cut(row, index === 0 ? width : Math.min(width, marginOf(row).length)),
  );
}

/**
 * With nothing answered and definitions that run over several prompts, it is no session, but a
 * program typed line by line.
 */
function isOneText(exchanges: readonly Exchange[]): boolean {
  const lines = exchanges.flatMap(({ typed }) => typed.map((row) => withoutPrompt(row).text));
  const isSession =
    exchanges.some(({ typed, answer }) => typed.length + answer.length > 1) ||
    lines.some((line) => COMMAND.test(line));
  if (isSession) return false;
  const phrases = phrasesOf(lines.join("\n"));
  const goesOn = (index: number): boolean => !phrases.isFree(index) || phrases.followsOpener(index);
  return phrases.tokens.some(
    ({ startsLine, column }, index) => startsLine && (column > 1 || goesOn(index)),
  );
}

export const peelPrompts: Peel = (rows) => {
  const prompted = new Set(outsideComments(rows).filter((row) => promptOf(row) !== undefined));
  if (prompted.size === 0) return undefined;
  const exchanges = exchangesOf(rows, prompted);
  if (isOneText(exchanges))
    return { rows: rows.map((row) => (prompted.has(row) ? withoutPrompt(row) : row)) };
  const peeled = new Map<number, Row>();
  for (const { typed, answer } of exchanges) {
    const bare = typed.map(withoutPrompt);
    const input = bare.filter(({ text }) => !BRACE_COMMAND.test(text));
    const isAnswered = answer.length > 0 && !startsLikeCode(answer);
    const result = isDefinition(input, isAnswered)
      ? [...bare.map(dropped), ...withoutLet(input)]
      : [...typed, ...answer].map(commented);
    for (const row of result) peeled.set(row.start, row);
  }
  return { rows: rows.map((row) => peeled.get(row.start) ?? row) };
};
