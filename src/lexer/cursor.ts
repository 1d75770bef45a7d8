// Offsets in a text to lines, columns and spans.
import type { Position, Source, Span } from "../syntax/span.ts";
import { NEWLINE, nextColumn } from "./characters.ts";

/** The second half of a code point, which takes no column of its own. */
const isLowSurrogate = (code: number): boolean => code >= 0xdc00 && code <= 0xdfff;

/** Walks forward through a source, counting lines and columns as GHC does. */
export class Cursor implements Position {
  offset = 0;
  line: number;
  column = 1;
  private readonly source: Source;

  constructor(source: Source) {
    this.source = source;
    this.line = source.firstLine ?? 1;
  }

  moveTo(end: number): void {
    const { text } = this.source;
    for (; this.offset < end; this.offset++) {
      const code = text.charCodeAt(this.offset);
      if (code === NEWLINE) {
        this.line++;
        this.column = 1;
      } else if (!isLowSurrogate(code)) this.column = nextColumn(this.column, code);
    }
  }

  /** Moves to `end`, and gives the span passed over as the user sees it. */
  spanTo(end: number): Span {
    const { line, column } = this;
    const { file, locate } = this.source;
    const empty = end <= this.offset;
    this.moveTo(end);
    if (!locate) return { file, line, column, endLine: this.line, endColumn: this.column };
    // `locate` maps characters, so the exclusive end is found from the last one inside.
    const first = locate({ line, column });
    const last = empty ? first : locate({ line: this.line, column: Math.max(1, this.column - 1) });
    return {
      file,
      line: first.line,
      column: first.column,
      endLine: last.line,
      endColumn: last.column + (empty ? 0 : 1),
    };
  }
}
