// Cuts text into lexemes. Which token a lexeme is depends on extensions and on its neighbours, and
// is decided in `index.ts`.
import type { Extension } from "../syntax/extensions.ts";
import {
  createToken,
  type CustomPatternMatcherReturn,
  type IToken,
  Lexer,
  type TokenType,
} from "chevrotain";
import { after, classAt, skipClass, skipName } from "./characters.ts";
import { matchAt, type Scan, scanNumber, scanQuote, scanString } from "./literals.ts";

export type LexemeKind = "word" | "punctuation" | "comment" | "pragma" | "literal" | "unreadable";

export interface Lexeme extends IToken {
  readonly payload: Scan & { readonly kind: LexemeKind; readonly qualifierEnd?: number };
}

type Scanner = (text: string, offset: number) => Lexeme["payload"] | undefined;

/**
 * Pragmas that the grammar reads. The lexeme is their opening only; any other pragma is one lexeme.
 */
const PARSED_PRAGMA =
  /\{-#\s*(?:INLINE|NOINLINE|MINIMAL|COMPLETE|OVERLAPPING|OVERLAPPABLE|OVERLAPS|INCOHERENT)\b/iy;
const COMMENT_BRACKET = /\{-|-\}/g;
const LINE_COMMENT = /--+/y;
const PREPROCESSOR_LINE = /#(?:!| !|pragma\b| ?\d+ "|line \d)/y;

function endOfLine(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

const scanComment: Scanner = (text, offset) => {
  const first = text[offset];
  if (
    first === "-" &&
    matchAt(LINE_COMMENT, text, offset) &&
    classAt(text, LINE_COMMENT.lastIndex) !== "symbol"
  ) {
    return { kind: "comment", end: endOfLine(text, offset) };
  }
  if (
    first === "#" &&
    (offset === 0 || text[offset - 1] === "\n") &&
    matchAt(PREPROCESSOR_LINE, text, offset)
  ) {
    return { kind: "comment", end: endOfLine(text, offset) };
  }
  if (first !== "{" || text[offset + 1] !== "-") return undefined;
  if (matchAt(PARSED_PRAGMA, text, offset)) return { kind: "pragma", end: PARSED_PRAGMA.lastIndex };
  let end = offset + 2;
  for (let depth = 1; depth > 0; end = COMMENT_BRACKET.lastIndex) {
    const bracket = matchAt(COMMENT_BRACKET, text, end);
    if (!bracket)
      return { kind: "unreadable", end: text.length, problem: { tag: "unterminatedComment" } };
    depth += bracket[0] === "{-" ? 1 : -1;
  }
  return { kind: "comment", end };
};

/**
 * More than the parser would read. Stopping here spares cutting up the rest of a huge text only to
 * refuse it.
 */
const MAX_OPEN_BRACKETS = 20_000;

let openBrackets = 0;

const scanPunctuation: Scanner = (text, offset) => {
  const mark = "([{)]},;`".indexOf(text.charAt(offset));
  if (mark >= 0) {
    openBrackets += mark < 3 ? 1 : mark < 6 ? -1 : 0;
    if (openBrackets > MAX_OPEN_BRACKETS)
      return { kind: "unreadable", end: offset, problem: { tag: "tooDeep" } };
    return { kind: "punctuation", end: offset + 1 };
  }
  return text.startsWith("#-}", offset) ? { kind: "punctuation", end: offset + 3 } : undefined;
};

/** A name or an operator, with any qualifier. */
function wordScanner(magicHash: boolean): Scanner {
  return (text, offset) => {
    let qualifierEnd: number | undefined;
    for (let start = offset; ; start = qualifierEnd + 1) {
      const kind = classAt(text, start);
      if (kind === "symbol")
        return { kind: "word", end: skipClass(text, start, kind), qualifierEnd };
      if (kind !== "lower" && kind !== "upper") return undefined;
      let end = skipName(text, start);
      const next = kind === "upper" && text[end] === "." ? classAt(text, end + 1) : "other";
      if (next !== "upper" && next !== "lower" && next !== "symbol") {
        while (magicHash && text[end] === "#") end++;
        return { kind: "word", end, qualifierEnd };
      }
      qualifierEnd = end;
    }
  };
}

function literalScanner(binary: boolean): Scanner {
  return (text, offset) => {
    const first = text[offset];
    const scan =
      first === '"'
        ? scanString(text, offset)
        : first === "'"
          ? scanQuote(text, offset)
          : scanNumber(text, offset, binary);
    return (
      scan && {
        ...scan,
        kind: scan.problem ? "unreadable" : scan.literal ? "literal" : "punctuation",
      }
    );
  };
}

/** For a stray bracket or quotation mark GHC names the character after it. */
const scanUnreadable: Scanner = (text, offset) => {
  const at = text.codePointAt(classAt(text, offset) === "graphic" ? after(text, offset) : offset);
  return { kind: "unreadable", end: offset, problem: { tag: "lexical", cause: "character", at } };
};

function lexeme(name: string, scanner: Scanner): TokenType {
  const pattern = (text: string, offset: number): CustomPatternMatcherReturn | null => {
    const payload = scanner(text, offset);
    if (!payload) return null;
    const match: CustomPatternMatcherReturn = [
      text.slice(offset, payload.problem ? text.length : payload.end),
    ];
    match.payload = payload;
    return match;
  };
  return createToken({ name, pattern, line_breaks: true });
}

function matchSpace(text: string, offset: number): CustomPatternMatcherReturn | null {
  const end = skipClass(text, offset, "space");
  return end > offset ? [text.slice(offset, end)] : null;
}

function createLexer(magicHash: boolean, binary: boolean): Lexer {
  const lexemes = [
    createToken({ name: "Space", pattern: matchSpace, line_breaks: true, group: Lexer.SKIPPED }),
    lexeme("Comment", scanComment),
    lexeme("Punctuation", scanPunctuation),
    lexeme("Word", wordScanner(magicHash)),
    lexeme("Literal", literalScanner(binary)),
    lexeme("Unreadable", scanUnreadable),
  ];
  return new Lexer(lexemes, {
    positionTracking: "onlyOffset",
    safeMode: true,
    skipValidations: true,
  });
}

const lexers: Lexer[] = [];

/** An unreadable lexeme is the last. */
export function lexemesOf(text: string, extensions: ReadonlySet<Extension>): Lexeme[] {
  const magicHash = extensions.has("MagicHash");
  const binary = extensions.has("BinaryLiterals");
  const lexer = (lexers[Number(magicHash) * 2 + Number(binary)] ??= createLexer(magicHash, binary));
  openBrackets = 0;
  return lexer.tokenize(text).tokens as Lexeme[];
}

/** The comments and pragmas before the first token. The last may be unterminated. */
export function* leadingComments(text: string): Generator<{ start: number; end: number }> {
  for (let start = skipClass(text, 0, "space"); ;) {
    const comment = scanComment(text, start);
    if (!comment || comment.kind === "pragma") return;
    yield { start, end: comment.end };
    start = skipClass(text, comment.end, "space");
  }
}
