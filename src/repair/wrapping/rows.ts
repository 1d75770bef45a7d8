// The lines of a paste, as the marks around the code are peeled off them.
import { lex } from "../../lexer/index.ts";
import type { Edit } from "../draft.ts";
import { Phrases } from "../layout/phrases.ts";

export interface Row {
  /** The offsets of the whole line, without its line end. */
  readonly start: number;
  readonly end: number;
  /** What is left of the line. */
  readonly text: string;
  /** Where that begins. */
  readonly offset: number;
  /** Words that came along with the code become a comment, so that `fix --write` loses none. */
  readonly role: "code" | "comment" | "dropped";
}

/** The rows without one kind of mark, or nothing if they do not have it. */
export type Peel = (rows: readonly Row[]) => Peeled | undefined;

export interface Peeled {
  readonly rows: readonly Row[];
  /**
   * The marks might be code that has lost its indentation, such as lines that start with the
   * operator `>`.
   */
  readonly isDoubtful?: boolean;
}

export function rowsOf(text: string): Row[] {
  let next = 0;
  return text.split("\n").map((line) => {
    const start = next;
    next += line.length + 1;
    return { start, end: start + line.length, text: line, offset: start, role: "code" };
  });
}

export const isBlank = ({ text }: Row): boolean => text.trim() === "";

export const hasCode = (row: Row): boolean => row.role === "code" && !isBlank(row);

export const marginOf = ({ text }: Row): string =>
  text.slice(0, text.length - text.trimStart().length);

export const cut = (row: Row, length: number): Row => ({
  ...row,
  text: row.text.slice(length),
  offset: row.offset + length,
});

export const cutEnd = (row: Row, length: number): Row => ({
  ...row,
  text: row.text.slice(0, row.text.length - length),
});

export const dropped = (row: Row): Row => ({ ...row, role: "dropped" });

export const commented = (row: Row): Row => (hasCode(row) ? { ...row, role: "comment" } : row);

/** Cuts off the white space that all the code starts with. */
export function withoutCommonMargin(rows: readonly Row[]): Row[] {
  const margins = rows.filter(hasCode).map(marginOf);
  const [first = ""] = margins;
  let width = 0;
  while (width < first.length && margins.every((margin) => margin[width] === first[width])) width++;
  return rows.map((row) =>
    row.role === "code" ? cut(row, Math.min(width, row.text.length)) : row,
  );
}

/** Where only some rows had a mark, cuts off the one space that all of those have after it. */
export function withoutGap(peeled: readonly Row[], before: readonly Row[]): readonly Row[] {
  const hadMark = (row: Row, index: number): boolean =>
    hasCode(row) && row.offset !== before[index]?.offset;
  const isSpaced = peeled.filter(hadMark).every((row) => marginOf(row) !== "");
  return isSpaced ? peeled.map((row, index) => (hadMark(row, index) ? cut(row, 1) : row)) : peeled;
}

const COMMENT_BRACKET = /\{-|-\}/g;

/** A block comment may quote anything, marks too. */
export function outsideComments(rows: readonly Row[]): Row[] {
  let depth = 0;
  return rows.filter(hasCode).filter(({ text }) => {
    const isOutside = depth === 0;
    for (const [bracket] of text.matchAll(COMMENT_BRACKET))
      depth = Math.max(0, depth + (bracket === "{-" ? 1 : -1));
    return isOutside;
  });
}

export const phrasesOf = (text: string): Phrases =>
  new Phrases(lex({ file: "", text }, new Set()).tokens);

/** The start of a comment, or of a `#!` line. */
export const COMMENT_START = /^\s*(?:--|\{-|#!)/;
/** A sentence starts with a capital, and may still have an `=` in it. */
const DECLARATION_START = /^\s*[\p{Ll}_(]/u;

/** Do the rows start as a program does, and not as a sentence or a program's output? */
export function startsLikeCode(rows: readonly Row[]): boolean {
  const text = rows
    .filter(hasCode)
    .slice(0, 2)
    .map((row) => row.text)
    .join("\n");
  return (
    COMMENT_START.test(text) ||
    (DECLARATION_START.test(text) && phrasesOf(text).at(0).kind !== "expression")
  );
}

export function editsOf(rows: readonly Row[]): Edit[] {
  return rows.flatMap((row, index) => {
    const { start, end, offset, text, role } = row;
    if (role === "dropped") return [{ start, end: rows[index + 1]?.start ?? end, text: "" }];
    if (isBlank(row)) return start < end ? [{ start, end, text: "" }] : [];
    const before = { start, end: offset, text: role === "comment" ? "-- " : "" };
    const after = { start: offset + text.length, end, text: "" };
    return [before, after].filter((edit) => edit.start < edit.end || edit.text !== "");
  });
}
