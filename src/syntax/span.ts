// Places in source, and the findings that point at them.
import type { Extension } from "./extensions.ts";
import type { Warning } from "./warnings.ts";

/**
 * A stretch of source, counted as GHC counts: from 1, in code points, with tab stops every 8
 * columns. `endColumn` is exclusive.
 */
export interface Span {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Source {
  readonly file: string;
  readonly text: string;
  /** The number of the text's first line, for prompt input and for snippets of a document. */
  readonly firstLine?: number;
  /** The text is code, even if the file that it was taken from is literate. */
  readonly isCode?: boolean;
  /**
   * Where the user sees the character at a position, if `text` was derived from another. Spans go
   * through it; layout does not.
   */
  readonly locate?: (position: Position) => Position;
}

/** What a phase found wrong, as data. Only `diagnostics/` words it. */
export interface Finding<Problem> {
  readonly span: Span;
  readonly problem: Problem;
  /** The warning's flag without `-W`. An error has none. */
  readonly warning?: Warning;
  /** An extension that is off, and would make it no error. */
  readonly needs?: Extension | undefined;
}

export const hasErrors = (findings: readonly Finding<unknown>[]): boolean =>
  findings.some((f) => f.warning === undefined);

export const noSpan: Span = { file: "", line: 0, column: 0, endLine: 0, endColumn: 0 };

/** From the start of one span to the end of another. */
export function spanning(first: Span, last: Span): Span {
  return {
    file: first.file,
    line: first.line,
    column: first.column,
    endLine: last.endLine,
    endColumn: last.endColumn,
  };
}

export function compareSpans(a: Span, b: Span): number {
  return (
    a.line - b.line || a.column - b.column || a.endLine - b.endLine || a.endColumn - b.endColumn
  );
}

/** `Main.hs:3:5` */
export const showStart = (span: Span): string => `${span.file}:${span.line}:${span.column}`;

/** `Main.hs:3:5`, `Main.hs:3:5-9` or `Main.hs:(3,5)-(4,2)` */
export function showSpan(span: Span): string {
  const last = span.endColumn - 1;
  if (span.line !== span.endLine)
    return `${span.file}:(${span.line},${span.column})-(${span.endLine},${last})`;
  return last <= span.column ? showStart(span) : `${showStart(span)}-${last}`;
}
