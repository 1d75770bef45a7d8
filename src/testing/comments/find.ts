// Finds a module's comments, and divides them as GHC does for Haddock.

export interface Comment {
  readonly line: number;
  /** What follows each `--`, or stands between `{-` and `-}`. */
  readonly lines: string[];
  readonly isBlock: boolean;
  /** Where `lines[0]` starts in its line of source, from 0. */
  readonly offset: number;
}

export const MARK_LENGTH = "--".length;

/**
 * A string, a character, a name, a line comment, the start of a block comment, or an operator such
 * as `-->`.
 */
const TOKEN = new RegExp(
  [
    String.raw`"(?:[^"\\\n]|\\\s+\\|\\.)*"|'(?:[^'\\\n]|\\.[^'\n]*)'|[\p{L}_][\p{L}\p{N}_']*`,
    String.raw`(?<line>--+(?![-!#$%&*+./<=>?@\\^|~:])[^\n]*)|\{-|[-!#$%&*+./<=>?@\\^|~:]+|\n`,
  ].join("|"),
  "gu",
);
const BLOCK_MARK = /\{-|-\}/g;

/** `|`, `^` or `$name`. */
export const HADDOCK_MARKER = /^ ?(?:[|^]|\$\S*)/;
/** After `--`: a third dash, or the name of a chunk. */
export const ENDS_HADDOCK = /^(?:-| \$)/;

export const isHaddock = (comment: Comment): boolean => HADDOCK_MARKER.test(comment.lines[0] ?? "");

/** Where the block comment that is open at `start` ends. */
export function endOfBlock(text: string, start: number): number {
  const marks = new RegExp(BLOCK_MARK);
  marks.lastIndex = start;
  let depth = 1;
  for (let mark; (mark = marks.exec(text));) {
    depth += mark[0] === "{-" ? 1 : -1;
    if (depth === 0) return mark.index;
  }
  return text.length;
}

function continues(comment: Comment, line: number, content: string): boolean {
  const isNextLine = !comment.isBlock && comment.line + comment.lines.length === line;
  return isNextLine && !(isHaddock(comment) ? ENDS_HADDOCK : HADDOCK_MARKER).test(content);
}

/** Line comments that follow one another, with no code between them, are one comment. */
export function commentsOf(text: string): Comment[] {
  const comments: Comment[] = [];
  const tokens = new RegExp(TOKEN);
  const codeBefore = (index: number): string =>
    text.slice(text.lastIndexOf("\n", index) + 1, index);
  let line = 1;
  for (let token; (token = tokens.exec(text));) {
    if (token[0] === "{-") {
      const end = endOfBlock(text, tokens.lastIndex);
      const lines = text.slice(tokens.lastIndex, end).split("\n");
      comments.push({
        line,
        lines,
        isBlock: true,
        offset: codeBefore(token.index).length + MARK_LENGTH,
      });
      line += lines.length - 1;
      tokens.lastIndex = end + MARK_LENGTH;
    } else if (token.groups?.line !== undefined) {
      const content = token[0].slice(MARK_LENGTH);
      const code = codeBefore(token.index);
      const last = comments.at(-1);
      if (last && code.trim() === "" && continues(last, line, content)) last.lines.push(content);
      else
        comments.push({
          line,
          lines: [content],
          isBlock: false,
          offset: code.length + MARK_LENGTH,
        });
    } else line += token[0].split("\n").length - 1;
  }
  return comments;
}
