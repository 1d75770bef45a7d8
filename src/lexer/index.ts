// Text to tokens, without layout: that belongs to the parser.
import type { Extension } from "../syntax/extensions.ts";
import type { TokenType } from "chevrotain";
import type { Finding, Source, Span } from "../syntax/span.ts";
import { classAt, isNameClass } from "./characters.ts";
import { Cursor } from "./cursor.ts";
import { type Lexeme, lexemesOf } from "./lexemes.ts";
import { isLiterate, unliterate } from "./literate.ts";
import type { LexicalProblem } from "./problem.ts";
import * as T from "./tokens.ts";

export interface Lexed {
  /** The text that the offsets of the tokens refer to. */
  readonly text: string;
  /** The last is `End` or `Unreadable`. */
  readonly tokens: readonly T.Token[];
  /** What does not stop the lexer, in order; there is one finding for each tab. */
  readonly findings: readonly Finding<LexicalProblem>[];
}

const UNICODE_SPELLINGS: ReadonlyMap<string, TokenType> = new Map([
  ["∷", T.DoubleColon],
  ["⇒", T.FatArrow],
  ["→", T.RightArrow],
  ["←", T.LeftArrow],
  ["∀", T.Forall],
  ["★", T.Star],
]);

const LITERAL_TYPES = { integer: T.Integer, fraction: T.Fraction, char: T.Char, string: T.String };

/** Pragmas that GHC knows and that change nothing in what a program means. */
const IGNORED_PRAGMAS = [
  /^\{-#\s*(LANGUAGE|OPTIONS(_\w+)?|INCLUDE|SOURCE|LINE|COLUMN|CTYPE|CFILES|CONTRACT)\b/i,
  /^\{-#\s*(INLINE?ABLE|NOTINLINE|SPECIALI[SZ]E|RULES|DEPRECATED|WARNING|SCC|(NO)?UNPACK|ANN)\b/i,
];

function pragmaType(name: string): TokenType {
  if (name.endsWith("INLINE")) return T.InlinePragma;
  return name === "MINIMAL"
    ? T.MinimalPragma
    : name === "COMPLETE"
      ? T.CompletePragma
      : T.OverlapPragma;
}

function touchesOperand(
  text: string,
  offset: number,
  marks: string,
  commentBracket: boolean,
): boolean {
  return (
    !commentBracket &&
    offset >= 0 &&
    offset < text.length &&
    (marks.includes(text.charAt(offset)) || isNameClass(classAt(text, offset)))
  );
}

/** What the `@`, `~` or `!` at `offset` is, by the space around it. */
function spacedType(text: string, offset: number): TokenType {
  const closed = touchesOperand(text, offset - 1, ')]}"', text.startsWith("-}", offset - 2));
  const opens = touchesOperand(text, offset + 1, '([{"', text.startsWith("{-", offset + 1));
  if (text[offset] !== "@") return opens && !closed ? T.PrefixMark : T.VarSym;
  if (opens) return closed ? T.InfixAt : T.PrefixAt;
  return closed ? T.Unreadable : T.VarSym;
}

function nameType(text: string): TokenType {
  const kind = classAt(text, 0);
  if (kind === "symbol") return text.startsWith(":") ? T.ConSym : T.VarSym;
  return kind === "upper" ? T.ConId : T.VarId;
}

class Tokenizer {
  readonly tokens: T.Token[] = [];
  readonly findings: Finding<LexicalProblem>[] = [];
  private readonly cursor: Cursor;
  private startsLine = true;

  constructor(
    private readonly source: Source,
    private readonly extensions: ReadonlySet<Extension>,
  ) {
    this.cursor = new Cursor(source);
  }

  run(): void {
    const { text } = this.source;
    for (const lexeme of lexemesOf(text, this.extensions)) {
      this.skipSpace(lexeme.startOffset);
      this.read(lexeme);
      if (this.tokens.at(-1)?.problem) return;
    }
    this.skipSpace(text.length);
    this.startsLine = false;
    this.add(T.End, "");
  }

  fail(problem: LexicalProblem, start: number, end: number): void {
    const { line, column, offset } = this.cursor;
    this.cursor.moveTo(start);
    const span = this.cursor.spanTo(end);
    const { startsLine } = this;
    const type = { tokenType: T.Unreadable, tokenTypeIdx: T.Unreadable.tokenTypeIdx ?? 0 };
    this.tokens.push({
      ...type,
      image: "",
      text: "",
      startOffset: offset,
      span,
      line,
      column,
      startsLine,
      problem,
    });
  }

  private skipSpace(end: number): void {
    const { cursor } = this;
    for (let offset = cursor.offset; offset < end; offset++) {
      const code = this.source.text.charCodeAt(offset);
      if (code === 10) this.startsLine = true;
      else if (code === 9 && !isLiterate(this.source)) {
        cursor.moveTo(offset);
        this.findings.push({
          span: cursor.spanTo(offset + 1),
          problem: { tag: "tabs", count: 1 },
          warning: "tabs",
        });
      }
    }
    cursor.moveTo(end);
  }

  private add(
    tokenType: TokenType,
    image: string,
    text = image,
    qualifier?: string,
    literal?: T.Token["literal"],
  ): Span {
    const { line, column, offset: startOffset } = this.cursor;
    const span = this.cursor.spanTo(startOffset + image.length);
    const { startsLine } = this;
    const tokenTypeIdx = tokenType.tokenTypeIdx ?? 0;
    this.tokens.push({
      tokenType,
      tokenTypeIdx,
      image,
      text,
      startOffset,
      span,
      line,
      column,
      startsLine,
      qualifier,
      literal,
    });
    this.startsLine = false;
    return span;
  }

  private read({ image, startOffset, payload }: Lexeme): void {
    const { kind, end, literal, problem, qualifierEnd } = payload;
    if (problem) this.fail(problem, problem.tag === "unterminatedComment" ? startOffset : end, end);
    else if (kind === "comment") this.readComment(image, end);
    else if (kind === "pragma") {
      const name = image.slice(3).trim().toUpperCase();
      this.add(pragmaType(name), image, name);
    } else if (literal) {
      const span = this.add(LITERAL_TYPES[literal.tag], image, image, undefined, literal);
      const isNumber = literal.tag === "integer" || literal.tag === "fraction";
      if (isNumber && image.includes("_") && !this.extensions.has("NumericUnderscores")) {
        this.findings.push({
          span,
          problem: { tag: "underscores", fraction: literal.tag === "fraction" },
        });
      }
    } else if (qualifierEnd !== undefined) {
      const text = image.slice(qualifierEnd - startOffset + 1);
      this.add(nameType(text), image, text, image.slice(0, qualifierEnd - startOffset));
    } else {
      const type = this.typeOf(image, startOffset);
      if (type === T.Unreadable) this.fail({ tag: "suffixAt" }, startOffset, end);
      else this.add(type, image);
    }
  }

  private readComment(image: string, end: number): void {
    if (image.startsWith("{-#") && !IGNORED_PRAGMAS.some((pragma) => pragma.test(image))) {
      const span = this.cursor.spanTo(this.cursor.offset + 3);
      this.findings.push({
        span,
        problem: { tag: "unrecognisedPragma" },
        warning: "unrecognised-pragmas",
      });
    }
    this.cursor.moveTo(end);
  }

  private typeOf(image: string, offset: number): TokenType {
    const spelt = T.spellings.get(image);
    if (spelt)
      return spelt === T.Case && this.tokens.at(-1)?.tokenType === T.Backslash
        ? T.LambdaCase
        : spelt;
    if (image === "@" || image === "~" || image === "!")
      return spacedType(this.source.text, offset);
    if (image === "pattern" && this.extensions.has("PatternSynonyms")) return T.Pattern;
    const unicode =
      image.charCodeAt(0) > 0x7f &&
      this.extensions.has("UnicodeSyntax") &&
      UNICODE_SPELLINGS.get(image);
    return unicode || nameType(image);
  }
}

export function lex(source: Source, extensions: ReadonlySet<Extension>): Lexed {
  const { text, problem } = isLiterate(source)
    ? unliterate(source.text)
    : { text: source.text, problem: undefined };
  const tokenizer = new Tokenizer({ ...source, text }, extensions);
  if (problem) tokenizer.fail(problem, 0, 0);
  else tokenizer.run();
  return { text, tokens: tokenizer.tokens, findings: tokenizer.findings };
}
