// How `--accept` changes some lines of a file and leaves every other character as it is.

/**
 * Replaces `count` lines, the first of which is number `line`. With a count of 0, it inserts before
 * that line.
 */
export interface LineEdit {
  readonly line: number;
  readonly count: number;
  readonly lines: readonly string[];
}

const LINE_WITH_ITS_END = /[^\r\n]*(?:\r*\n|\r)|[^\r\n]+/g;
const LINE_END = /(?:\r*\n|\r)$/;
const BYTE_ORDER_MARK = "\ufeff";

const endOf = (line: string | undefined): string | undefined => LINE_END.exec(line ?? "")?.[0];

/** The edits must not overlap. New lines end as those around them do. */
export function applyEdits(text: string, edits: readonly LineEdit[]): string {
  if (text.startsWith(BYTE_ORDER_MARK)) return BYTE_ORDER_MARK + applyEdits(text.slice(1), edits);
  const usualEnd = endOf(text.match(LINE_WITH_ITS_END)?.[0]) ?? "\n";
  const isUnterminated = endOf(text) === undefined;
  const lines: string[] = (isUnterminated ? text + usualEnd : text).match(LINE_WITH_ITS_END) ?? [];
  for (const edit of edits.toSorted((a, b) => b.line - a.line)) {
    const end = endOf(lines[edit.count > 0 ? edit.line - 1 : edit.line - 2]) ?? usualEnd;
    lines.splice(edit.line - 1, edit.count, ...edit.lines.map((line) => line + end));
  }
  return isUnterminated ? lines.join("").replace(LINE_END, "") : lines.join("");
}
