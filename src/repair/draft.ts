// Text under repair, which remembers where each of its characters stood in the user's text.
import { nextColumn } from "../lexer/characters.ts";
import type { Position, Source } from "../syntax/span.ts";

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export const insertion = (offset: number, text: string): Edit => ({
  start: offset,
  end: offset,
  text,
});

/** The index of the last of the ascending numbers that is at most `value`, or -1. */
export function lastAtMost(numbers: readonly number[], value: number): number {
  let low = 0;
  for (let high = numbers.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((numbers[middle] ?? 0) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** In a line with these, columns and offsets do not keep step. */
const TAB_OR_SURROGATE = /[\t\ud800-\udfff]/;

const isHighSurrogate = (code: number): boolean => code >= 0xd800 && code < 0xdc00;

/** Converts between offsets and GHC's lines and columns. */
class Grid {
  private readonly starts = [0];
  /** For each line that has a tab or a surrogate pair, the column of each code unit. */
  private readonly columns = new Map<number, number[]>();

  constructor(
    text: string,
    private readonly firstLine: number,
  ) {
    for (const [row, line] of text.split("\n").entries()) {
      this.starts.push((this.starts[row] ?? 0) + line.length + 1);
      if (!TAB_OR_SURROGATE.test(line)) continue;
      const columns = [1];
      for (let index = 0; index < line.length; index++) {
        const code = line.charCodeAt(index);
        const column = columns[index] ?? 1;
        columns.push(isHighSurrogate(code) ? column : nextColumn(column, code));
      }
      this.columns.set(row, columns);
    }
    this.starts.pop();
  }

  offsetOf({ line, column }: Position): number {
    const row = line - this.firstLine;
    const columns = this.columns.get(row);
    return (this.starts[row] ?? 0) + (columns ? lastAtMost(columns, column) : column - 1);
  }

  positionOf(offset: number): Position {
    const row = lastAtMost(this.starts, offset);
    const index = offset - (this.starts[row] ?? 0);
    return { line: row + this.firstLine, column: this.columns.get(row)?.[index] ?? index + 1 };
  }
}

export class Draft {
  private constructor(
    private readonly original: Source,
    readonly text: string,
    /** Where the user sees the character at an offset. */
    readonly placeOf: (offset: number) => Position,
  ) {}

  static of(source: Source): Draft {
    const grid = new Grid(source.text, source.firstLine ?? 1);
    const { locate = (position) => position } = source;
    return new Draft(source, source.text, (offset) => locate(grid.positionOf(offset)));
  }

  /**
   * The edits are in order and do not overlap. New text counts as standing where the text that it
   * replaces began.
   */
  edited(edits: readonly Edit[]): Draft {
    if (edits.length === 0) return this;
    const starts: number[] = [];
    let text = "";
    let copied = 0;
    for (const edit of edits) {
      text += this.text.slice(copied, edit.start);
      starts.push(text.length);
      text += edit.text;
      copied = edit.end;
    }
    return new Draft(this.original, text + this.text.slice(copied), (offset) => {
      const index = lastAtMost(starts, offset);
      const edit = edits[index];
      if (!edit) return this.placeOf(offset);
      const beyond = offset - (starts[index] ?? 0) - edit.text.length;
      return this.placeOf(beyond < 0 ? edit.start : edit.end + beyond);
    });
  }

  /** The text by itself, with its own positions and lines from 1. */
  get plain(): Source {
    return { file: this.original.file, isCode: this.original.isCode, text: this.text };
  }

  /** The text with the user's positions. */
  get source(): Source {
    const { firstLine = 1 } = this.original;
    const grid = new Grid(this.text, firstLine);
    return {
      ...this.plain,
      firstLine,
      locate: (position) => this.placeOf(grid.offsetOf(position)),
    };
  }
}
