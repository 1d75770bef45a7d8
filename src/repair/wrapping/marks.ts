// A mark before each line: that of a quotation in mail or Markdown, or those of a diff.
import {
  commented,
  cut,
  dropped,
  hasCode,
  startsLikeCode,
  withoutCommonMargin,
  withoutGap,
  type Peel,
  type Row,
} from "./rows.ts";

const QUOTATION_MARK = /^\s*(?:>|&gt;)/;
const QUOTATION_MARKS = /^(?:\s*(?:>|&gt;))+/;
/** Unlike `>>=`, or a `>` that is indented to go on with a line. */
const PLAIN_QUOTATION = /^>+(?:\s|$)/;

const isQuoted = (row: Row): boolean => row.role === "code" && QUOTATION_MARK.test(row.text);

const without = (mark: RegExp, row: Row): Row =>
  isQuoted(row) ? cut(row, mark.exec(row.text)?.[0].length ?? 0) : row;

/**
 * One level of quotation. Prose may stand beside it, as in mail and literate source, and so may
 * code that was added.
 */
export const peelQuotation: Peel = (rows) => {
  const code = rows.filter(hasCode);
  const quoted = code.filter(isQuoted);
  if (quoted.length === 0) return undefined;
  const unquoted = code.filter((row) => !isQuoted(row));
  const peeled = rows.map((row) => without(QUOTATION_MARK, row));
  if (unquoted.length === 0) return { rows: withoutCommonMargin(peeled) };
  const quotesCode = startsLikeCode(quoted.map((row) => without(QUOTATION_MARKS, row)));
  if (!startsLikeCode(unquoted) && quotesCode) {
    return {
      rows: withoutCommonMargin(
        rows.map((row) => (isQuoted(row) ? without(QUOTATION_MARK, row) : commented(row))),
      ),
    };
  }
  if (quoted[0] === code[0]) return quotesCode ? { rows: withoutGap(peeled, rows) } : undefined;
  // The selection may have begun after the first mark.
  const lacksOnlyFirst = code.slice(1).every(({ text }) => PLAIN_QUOTATION.test(text));
  return lacksOnlyFirst ? { rows: withoutGap(peeled, rows), isDoubtful: true } : undefined;
};

const DIFF_HEADER =
  /^(?:diff |index [\da-f]+\.\.|(?:new|deleted) file mode |(?:---|\+\+\+) \S|@@ .*@@|\\ No newline)/;
const DIFF_MARK = /^[-+ ]/;
/** Not the start of a comment, unless that is the line that the diff removes. */
const REMOVED = /^-(?!-(?!-))/;

/** The new version of the text that a diff shows. */
export const peelDiff: Peel = (rows) => {
  const isHeader = (row: Row): boolean => row.role === "code" && DIFF_HEADER.test(row.text);
  const code = rows.filter(hasCode);
  const body = code.filter((row) => !isHeader(row));
  if (!body.some(({ text }) => text.startsWith("+"))) return undefined;
  const isAllMarked = body.every(({ text }) => DIFF_MARK.test(text));
  // Where the indentation was lost too, unchanged lines have no mark.
  const peeled = rows.map((row) => {
    if (!hasCode(row)) return row;
    if (isHeader(row) || REMOVED.test(row.text)) return dropped(row);
    return row.text.startsWith("+") || (isAllMarked && row.text.startsWith(" "))
      ? cut(row, 1)
      : row;
  });
  if (isAllMarked) return { rows: withoutCommonMargin(peeled) };
  const startsAsDiff = code.slice(0, 1).some((row) => isHeader(row) || row.text.startsWith("+"));
  // Otherwise the lines may go on with a sum.
  const addsDefinition = body.some(
    (row) => row.text.startsWith("+") && startsLikeCode([cut(row, 1)]),
  );
  return startsAsDiff || addsDefinition
    ? { rows: withoutGap(peeled, rows), isDoubtful: !startsAsDiff }
    : undefined;
};
