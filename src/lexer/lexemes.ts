// Cuts text into lexemes, by chapter 2 of the Haskell 2010 Report. Each kind has a scanner, and
// chevrotain's lexer takes the first that fits. Which token a lexeme is depends on extensions and
// on its neighbours, and is decided in `index.ts`.
import type { Extension } from "../syntax/extensions.ts";
import {
  createToken,
  type CustomPatternMatcherFunc,
  type CustomPatternMatcherReturn,
  type IToken,
  Lexer,
  type TokenType,
} from "chevrotain";
import { after, classAt, skipClass, skipName } from "./characters.ts";
import { matchAt, type Scan, scanNumber, scanQuote, scanString } from "./literals.ts";

type LexemeKind = "word" | "punctuation" | "comment" | "pragma" | "literal" | "unreadable";

interface Scanned extends Scan {
  readonly kind: LexemeKind;
  /** For a qualified word, the offset of the dot before its last part. */
  readonly qualifierEnd?: number;
  /** For a bracket, how many are open after it. */
  readonly openBrackets?: number;
}

export interface Lexeme extends IToken {
  readonly payload: Scanned;
}

/** `earlier` has the lexemes before `offset`. */
type Scanner = (text: string, offset: number, earlier: readonly Lexeme[]) => Scanned | undefined;

/**
 * Pragmas that the grammar reads. The lexeme is their opening only; any other pragma is one lexeme.
 */
const PARSED_PRAGMA =
  /\{-#\s*(?:INLINE|NOINLINE|MINIMAL|COMPLETE|OVERLAPPING|OVERLAPPABLE|OVERLAPS|INCOHERENT)\b/iy;
const COMMENT_BRACKET = /\{-|-\}/g;
const LINE_COMMENT = /--+/y;
/** A `#!` line, or one that a C preprocessor leaves behind. GHC skips both. */
const PREPROCESSOR_LINE = /#(?:!| !|pragma\b| ?\d+ "|line \d)/y;

function endOfLine(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

/** Dashes start a comment unless they are part of an operator, such as `-->`. */
const startsLineComment = (text: string, offset: number): boolean =>
  text[offset] === "-" &&
  matchAt(LINE_COMMENT, text, offset) !== null &&
  classAt(text, LINE_COMMENT.lastIndex) !== "symbol";

const startsPreprocessorLine = (text: string, offset: number): boolean =>
  text[offset] === "#" &&
  (offset === 0 || text[offset - 1] === "\n") &&
  matchAt(PREPROCESSOR_LINE, text, offset) !== null;

/** Block comments nest. */
function scanBlockComment(text: string, offset: number): Scanned {
  let end = offset + 2;
  for (let depth = 1; depth > 0; end = COMMENT_BRACKET.lastIndex) {
    const bracket = matchAt(COMMENT_BRACKET, text, end);
    if (!bracket)
      return { kind: "unreadable", end: text.length, problem: { tag: "unterminatedComment" } };
    depth += bracket[0] === "{-" ? 1 : -1;
  }
  return { kind: "comment", end };
}

function scanComment(text: string, offset: number): Scanned | undefined {
  if (startsLineComment(text, offset) || startsPreprocessorLine(text, offset))
    return { kind: "comment", end: endOfLine(text, offset) };
  if (text[offset] !== "{" || text[offset + 1] !== "-") return undefined;
  if (matchAt(PARSED_PRAGMA, text, offset)) return { kind: "pragma", end: PARSED_PRAGMA.lastIndex };
  return scanBlockComment(text, offset);
}

/**
 * More than the parser would read. Stopping here spares cutting up the rest of a huge text only to
 * refuse it.
 */
const MAX_OPEN_BRACKETS = 20_000;

const isBracket = ({ payload }: Lexeme): boolean => payload.openBrackets !== undefined;

/** Each bracket takes its count from the one before, so the lexer itself need keep none. */
function scanBracket(offset: number, change: 1 | -1, earlier: readonly Lexeme[]): Scanned {
  const openBrackets = (earlier.findLast(isBracket)?.payload.openBrackets ?? 0) + change;
  return openBrackets > MAX_OPEN_BRACKETS
    ? { kind: "unreadable", end: offset, problem: { tag: "tooDeep" } }
    : { kind: "punctuation", end: offset + 1, openBrackets };
}

const scanPunctuation: Scanner = (text, offset, earlier) => {
  switch (text[offset]) {
    case "(":
    case "[":
    case "{":
      return scanBracket(offset, 1, earlier);
    case ")":
    case "]":
    case "}":
      return scanBracket(offset, -1, earlier);
    case ",":
    case ";":
    case "`":
      return { kind: "punctuation", end: offset + 1 };
    default:
      return text.startsWith("#-}", offset) ? { kind: "punctuation", end: offset + 3 } : undefined;
  }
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
      const isQualifier = next === "upper" || next === "lower" || next === "symbol";
      if (!isQualifier) {
        while (magicHash && text[end] === "#") end++;
        return { kind: "word", end, qualifierEnd };
      }
      qualifierEnd = end;
    }
  };
}

function scanLiteral(text: string, offset: number, binary: boolean): Scan | undefined {
  if (text[offset] === '"') return scanString(text, offset);
  return text[offset] === "'" ? scanQuote(text, offset) : scanNumber(text, offset, binary);
}

function literalScanner(binary: boolean): Scanner {
  return (text, offset) => {
    const scan = scanLiteral(text, offset, binary);
    if (!scan) return undefined;
    if (scan.problem) return { ...scan, kind: "unreadable" };
    // A quote mark that starts no character is punctuation.
    return { ...scan, kind: scan.literal ? "literal" : "punctuation" };
  };
}

/** For a stray bracket or quotation mark GHC names the character after it. */
const scanUnreadable: Scanner = (text, offset) => {
  const at = text.codePointAt(classAt(text, offset) === "graphic" ? after(text, offset) : offset);
  return { kind: "unreadable", end: offset, problem: { tag: "lexical", cause: "character", at } };
};

/**
 * A scanner as chevrotain wants it. A problem takes all the rest of the text, which ends the
 * lexing.
 */
function lexeme(name: string, scanner: Scanner): TokenType {
  const pattern: CustomPatternMatcherFunc = (text, offset, earlier) => {
    const payload = scanner(text, offset, earlier as Lexeme[]);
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

/** Four constants, each built on first use: with and without MagicHash and BinaryLiterals. */
const lexers: Lexer[] = [];

/** An unreadable lexeme is the last. */
export function lexemesOf(text: string, extensions: ReadonlySet<Extension>): Lexeme[] {
  const magicHash = extensions.has("MagicHash");
  const binary = extensions.has("BinaryLiterals");
  const lexer = (lexers[Number(magicHash) * 2 + Number(binary)] ??= createLexer(magicHash, binary));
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
