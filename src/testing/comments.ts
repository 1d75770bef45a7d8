// Finds the examples and properties in a module's comments, in the format of doctest.

export interface Interaction {
  readonly line: number;
  readonly tag: "example" | "property";
  /** Several lines for `:{` to `:}`. */
  readonly input: string;
  readonly expected: readonly string[];
}

/** The interactions of one comment, which share a scope. */
export interface Group {
  readonly kind: "haddock" | "setup" | "plain";
  readonly interactions: readonly Interaction[];
}

interface Comment {
  readonly line: number;
  readonly lines: string[];
  readonly isBlock: boolean;
}

/** A string, a character, a name, a line comment, the start of a block comment, or an operator such as `-->`. */
const TOKEN = new RegExp(
  [
    String.raw`"(?:[^"\\\n]|\\\s+\\|\\.)*"|'(?:[^'\\\n]|\\.[^'\n]*)'|[\p{L}_][\p{L}\p{N}_']*`,
    String.raw`(?<line>--+(?![-!#$%&*+./<=>?@\\^|~:]).*)|\{-|[-!#$%&*+./<=>?@\\^|~:]+|\n`,
  ].join("|"),
  "gu",
);

const HADDOCK_START = /^ ?[|^$]/;

function endOfBlock(text: string, start: number): number {
  const marks = /\{-|-\}/g;
  marks.lastIndex = start;
  let depth = 1;
  for (let mark; (mark = marks.exec(text));) if ((depth += mark[0] === "{-" ? 1 : -1) === 0) return mark.index;
  return text.length;
}

/** Line comments that follow one another are one comment, until the next Haddock marker. */
function commentsOf(text: string): Comment[] {
  const comments: Comment[] = [];
  const tokens = new RegExp(TOKEN);
  let line = 1;
  for (let token; (token = tokens.exec(text));) {
    if (token[0] === "{-") {
      const end = endOfBlock(text, tokens.lastIndex);
      const lines = text.slice(tokens.lastIndex, end).split("\n");
      comments.push({ line, lines, isBlock: true });
      line += lines.length - 1;
      tokens.lastIndex = end + 2;
    } else if (token.groups?.line !== undefined) {
      const content = token[0].slice(2);
      const last = comments.at(-1);
      const follows = last && !last.isBlock && last.line + last.lines.length === line;
      if (follows && (isHaddock(last) ? !/^ ?[|$]/.test(content) : !HADDOCK_START.test(content))) last.lines.push(content);
      else comments.push({ line, lines: [content], isBlock: false });
    } else line += token[0].split("\n").length - 1;
  }
  return comments;
}

const isHaddock = (comment: Comment): boolean => HADDOCK_START.test(comment.lines[0] ?? "");

const PROMPT = /^(\s*)(>>>|prop>)(.*)$/;

function interactionsOf(comment: Comment): Interaction[] {
  const lines = comment.lines.map((text, index) =>
    index === 0 ? text.replace(/^ ?[|^]/, (mark) => " ".repeat(mark.length)) : text,
  );
  const interactions: Interaction[] = [];
  for (let index = 0; index < lines.length;) {
    const line = comment.line + index;
    const [, indent = "", prompt, first = ""] = PROMPT.exec(lines[index++] ?? "") ?? [];
    if (!prompt) continue;
    const take = (): string => {
      const text = lines[index++] ?? "";
      return text.startsWith(indent) ? text.slice(indent.length) : text.trimStart();
    };
    const input = [first.trim()];
    if (input[0] === ":{") while (index < lines.length && input.at(-1)?.trim() !== ":}") input.push(take());
    const expected: string[] = [];
    while (prompt === ">>>" && lines[index]?.trim() && !PROMPT.test(lines[index] ?? "")) expected.push(take());
    const shown = expected.map((text) => (text.trim() === "<BLANKLINE>" ? "" : text));
    interactions.push({ line, tag: prompt === ">>>" ? "example" : "property", input: input.join("\n"), expected: shown });
  }
  return interactions;
}

/** Keeps the code of literate source, and its line numbers. */
function unlit(text: string): string {
  let inCode = false;
  const lines = text.split("\n").map((line) => {
    if (/^\\(?:begin|end)\{code\}/.test(line)) inCode = line.startsWith("\\begin");
    else if (inCode) return line;
    return /^>(?!>>)/.test(line) ? line.slice(1) : "";
  });
  return lines.join("\n");
}

export function groupsOf(text: string, isLiterate: boolean): Group[] {
  if (!/>>>|prop>/.test(text)) return [];
  return commentsOf(isLiterate ? unlit(text) : text)
    .map((comment): Group => {
      const kind = /^ ?\$setup\b/.test(comment.lines[0] ?? "") ? "setup" : isHaddock(comment) ? "haddock" : "plain";
      return { kind, interactions: interactionsOf(comment) };
    })
    .filter((group) => group.interactions.length > 0);
}
