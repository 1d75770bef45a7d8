// What a format's markup says about a page: which stretches are code, and where its sections start.

export interface Line {
  /** Its number in the page. */
  readonly line: number;
  readonly text: string;
}

/** What an author can say about a block. */
export type Mark = "ignore" | "compile-fail" | "no-compare" | "fresh";

export interface Region {
  /**
   * - `haskell`, `unlabelled` and `other` are blocks of code, by their label;
   * - `module` is part of the program that a literate file is;
   * - `plain` is text in which nothing tells code from prose.
   */
  readonly kind: "haskell" | "unlabelled" | "other" | "module" | "prose" | "plain";
  readonly lines: readonly Line[];
  readonly marks?: readonly Mark[];
  /** Its lines are not the file's own text, as in HTML, so `--accept` cannot rewrite them. */
  readonly isDecoded?: boolean;
}

/**
 * What the reader of a format finds, in the order of the page. A comment may hold marks for the
 * next block.
 */
export type Part =
  | Region
  | { readonly kind: "heading"; readonly line: number }
  | { readonly kind: "comment"; readonly line: number; readonly text: string };

export const numbered = (text: string, first = 1): Line[] =>
  text
    .replace(/\n$/, "")
    .split("\n")
    .map((content, index) => ({ line: first + index, text: content }));

export const isBlank = (text: string): boolean => text.trim() === "";

export const indentOf = (text: string): number => text.length - text.trimStart().length;

export const textAt = (lines: readonly Line[], index: number): string => lines[index]?.text ?? "";

/** The index of the first line from `start` on that does not pass. */
export function skip(
  lines: readonly Line[],
  start: number,
  passes: (text: string, index: number) => boolean,
): number {
  let end = start;
  while (end < lines.length && passes(textAt(lines, end), end)) end++;
  return end;
}

export const firstLineOf = (part: Part): number =>
  "lines" in part ? (part.lines[0]?.line ?? 0) : part.line;
