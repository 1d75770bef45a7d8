// What the tokens alone say about lines and about the items of blocks, before any indentation is
// known.
import type { TokenType } from "chevrotain";
import * as T from "../../lexer/tokens.ts";
import { opensBlock } from "../../parser/layout.ts";
import {
  ARGUMENT_STARTS,
  CLOSERS,
  DECLARATION_KEYWORDS,
  depthChange,
  FIXITIES,
  isVariable,
  NEVER_FIRST,
  NEVER_LAST,
  OPENERS,
  OPERATORS,
  PATTERN_TOKENS,
} from "./tokens.ts";

/**
 * More names than this between commas are a list, and reading on from each comma would take
 * quadratic time.
 */
const MAX_SIGNATURE_NAMES = 64;

/** In tokens. Only a bracket that is never closed leads so far. */
const MAX_LOOKAHEAD = 3000;

/** An item of a block, judged by its first tokens. A fixity declaration counts as a pragma. */
export interface Phrase {
  /**
   * A `binding` is an equation, a `bind` a statement with `<-`, an `alternative` one of a `case`.
   */
  readonly kind:
    | "declaration"
    | "binding"
    | "signature"
    | "pragma"
    | "alternative"
    | "bind"
    | "let"
    | "expression";
  readonly start: number;
  /** The tokens from `start` up to here are its left side. */
  readonly headEnd: number;
  /** The names that it gives to its block. */
  readonly defines: readonly string[];
  /** The names that only it can see. */
  readonly params: readonly string[];
  readonly arity: number;
}

type LeftSide = Pick<Phrase, "defines" | "params" | "arity">;

/** A phrase that has no left side. */
const bareAt = (start: number): Omit<Phrase, "kind"> => ({
  start,
  headEnd: start,
  defines: [],
  params: [],
  arity: 0,
});

export class Phrases {
  private readonly known = new Map<number, Phrase>();

  /** `joined` has the first tokens of lines that are known to go on with the line before. */
  constructor(
    readonly tokens: readonly T.Token[],
    private readonly joined: ReadonlySet<number> = new Set(),
  ) {}

  typeAt(index: number): TokenType {
    return this.tokens[index]?.tokenType ?? T.End;
  }

  /** Is it a token that no item starts with? */
  continues(index: number): boolean {
    const type = this.typeAt(index);
    if (this.joined.has(index)) return true;
    if (type === T.Minus) return !this.isNegativeAlternative(index);
    if (type !== T.Deriving)
      return NEVER_FIRST.has(type) || (type === T.Hiding && this.typeAt(index + 1) === T.OpenParen);
    return this.typeAt(index + 1) !== T.Instance;
  }

  /** Does the token before it need something to follow? */
  isAwaited(index: number): boolean {
    const type = this.typeAt(index - 1);
    if (!NEVER_LAST.has(type)) return false;
    // An operator may end a kind or a fixity declaration.
    if (type === T.Star && [T.RightArrow, T.DoubleColon].includes(this.typeAt(index - 2)))
      return false;
    if (!OPERATORS.has(type)) return true;
    const line = this.tokens.slice(this.lineStartOf(index - 1), index);
    return !line.some((token) => FIXITIES.has(token.tokenType));
  }

  /** Does it come right after a keyword that opens a block? */
  followsOpener(index: number): boolean {
    return opensBlock(this.typeAt(index - 1));
  }

  private lineStartOf(index: number): number {
    while (index > 0 && !this.tokens[index]?.startsLine) index--;
    return index;
  }

  /** Is it the first token of a line that could start an item? */
  isFree(index: number): boolean {
    return (
      this.tokens[index]?.startsLine === true && !this.continues(index) && !this.isAwaited(index)
    );
  }

  private isNegativeAlternative(index: number): boolean {
    return this.tokens[index + 1]?.literal !== undefined && this.typeAt(index + 2) === T.RightArrow;
  }

  /**
   * The index of the first token from `start` that is outside brackets and fails the test, or that
   * starts a free line.
   */
  skip(start: number, test: (type: TokenType) => boolean): number {
    let depth = 0;
    for (let index = start; ; index++) {
      const token = this.tokens[index];
      if (!token || token.tokenType === T.End || index - start > MAX_LOOKAHEAD) return index;
      const isBreak =
        index > start &&
        this.isFree(index) &&
        (depth === 0 || DECLARATION_KEYWORDS.has(token.tokenType));
      const change = depthChange(token);
      if (isBreak) return index;
      if (depth === 0 && (change === -1 || (change === 0 && !test(token.tokenType)))) return index;
      depth += change;
    }
  }

  /** The index of the next free line, or of the bracket that closes around `start`. */
  endOfItem(start: number): number {
    return this.skip(start, () => true);
  }

  /** The `=` or `->` that ends the guard after the bar at `index`, if it is a guard. */
  separatorAfter(index: number): TokenType | undefined {
    // A `let` or a lambda in the guard takes one of them for itself.
    let owed = 0;
    const end = this.skip(index + 1, (type) => {
      if (type === T.Let || type === T.Backslash) owed++;
      return (type !== T.Equals && type !== T.RightArrow) || owed-- > 0;
    });
    const type = this.typeAt(end);
    return type === T.Equals || type === T.RightArrow ? type : undefined;
  }

  variablesIn(start: number, end: number): string[] {
    return this.tokens
      .slice(start, end)
      .flatMap((token) => (isVariable(token) ? [token.text] : []));
  }

  /** The item that would start at a token. */
  at(start: number): Phrase {
    const phrase = this.known.get(start) ?? this.read(start);
    this.known.set(start, phrase);
    return phrase;
  }

  private read(start: number): Phrase {
    const first = this.typeAt(start);
    const plain = bareAt(start);
    if (DECLARATION_KEYWORDS.has(first)) return { ...plain, kind: "declaration" };
    if (first === T.Let) return { ...plain, kind: "let" };
    if (first === T.InlinePragma)
      return { ...plain, kind: "pragma", defines: this.variablesIn(start, start + 2) };
    if (first === T.MinimalPragma) return { ...plain, kind: "pragma" };
    if (FIXITIES.has(first)) return this.fixityAt(start);
    return this.signatureAt(start) ?? this.readByLeftSide(start);
  }

  private fixityAt(start: number): Phrase {
    const headEnd = this.skip(start, (type) => type !== T.Semicolon);
    const defines = this.tokens
      .slice(start, headEnd)
      .filter((token) => isVariable(token) || OPERATORS.has(token.tokenType))
      .map((token) => token.text)
      .filter((text) => text !== "`");
    return { ...bareAt(start), kind: "pragma", headEnd, defines };
  }

  /** Goes by what follows the tokens that could be patterns: `=`, `->`, `<-` or none of them. */
  private readByLeftSide(start: number): Phrase {
    const plain = bareAt(start);
    const headEnd = this.skip(start, (type) => PATTERN_TOKENS.has(type));
    const separator =
      this.typeAt(headEnd) === T.Bar
        ? (this.separatorAfter(headEnd) ?? this.guardWithout(headEnd))
        : this.typeAt(headEnd);
    // The last line of a guard's body looks like the left side of the next guard.
    const isBeforeGuard =
      this.typeAt(headEnd) === T.Bar && this.tokens[headEnd]?.startsLine === true;
    const isBeforeLastGuard = isBeforeGuard && this.tokens[headEnd + 1]?.text === "otherwise";
    if (isBeforeLastGuard || (isBeforeGuard && this.appliesVariable(start, headEnd)))
      return { ...plain, kind: "expression" };
    if (separator === T.Equals)
      return { ...plain, kind: "binding", headEnd, ...this.leftSide(start, headEnd) };
    if (separator === T.RightArrow)
      return { ...plain, kind: "alternative", headEnd, params: this.variablesIn(start, headEnd) };
    const arrow =
      separator === T.DoubleColon ? this.skip(headEnd, (type) => type !== T.LeftArrow) : headEnd;
    if (this.typeAt(arrow) !== T.LeftArrow) return { ...plain, kind: "expression" };
    return { ...plain, kind: "bind", headEnd: arrow, defines: this.variablesIn(start, headEnd) };
  }

  /** Is a variable in brackets applied to something, as in no pattern but a view? */
  appliesVariable(start: number, end: number): boolean {
    for (let index = start + 1; index < end; index++) {
      const before = this.typeAt(index - 1);
      const isApplied =
        isVariable(this.tokens[index]) &&
        (OPENERS.has(before) || before === T.Comma) &&
        ARGUMENT_STARTS.has(this.typeAt(index + 1));
      if (
        isApplied &&
        this.typeAt(this.skip(index, (type) => type !== T.RightArrow)) !== T.RightArrow
      )
        return true;
    }
    return false;
  }

  /**
   * A bar with no `=` after it is that of a comprehension, or else of a guard that lacks its `=`.
   */
  private guardWithout(bar: number): TokenType | undefined {
    return CLOSERS.has(this.typeAt(this.endOfItem(bar))) ? undefined : T.Equals;
  }

  private isOperatorInParentheses(index: number): boolean {
    return (
      this.typeAt(index) === T.OpenParen &&
      OPERATORS.has(this.typeAt(index + 1)) &&
      this.typeAt(index + 2) === T.CloseParen
    );
  }

  private signatureAt(start: number): Phrase | undefined {
    const defines: string[] = [];
    for (let index = start; defines.length < MAX_SIGNATURE_NAMES; index++) {
      const isOperator = this.isOperatorInParentheses(index);
      const name = this.tokens[isOperator ? index + 1 : index];
      if (!name || !(isOperator || isVariable(name) || name.tokenType === T.ConId))
        return undefined;
      defines.push(name.text);
      index += isOperator ? 3 : 1;
      if (this.typeAt(index) === T.Comma) continue;
      if (this.typeAt(index) !== T.DoubleColon) return undefined;
      const headEnd = this.skip(
        index,
        (type) =>
          type !== T.LeftArrow && type !== T.Equals && type !== T.Semicolon && type !== T.In,
      );
      const isTypedPattern =
        this.typeAt(headEnd) === T.LeftArrow || this.typeAt(headEnd) === T.Equals;
      return isTypedPattern
        ? undefined
        : { kind: "signature", start, headEnd, defines, params: [], arity: 0 };
    }
    return undefined;
  }

  /** The index after the atom at `index`: a pattern that needs no parentheses around it. */
  afterAtom(index: number): number {
    while (this.typeAt(index) === T.PrefixMark || this.typeAt(index + 1) === T.InfixAt) {
      index += this.typeAt(index) === T.PrefixMark ? 1 : 2;
    }
    let depth = 0;
    do {
      const token = this.tokens[index++];
      if (!token) break;
      depth += depthChange(token);
    } while (depth > 0 || this.typeAt(index) === T.OpenBrace);
    return index;
  }

  private leftSide(start: number, end: number): LeftSide {
    const atoms: number[] = [];
    for (let index = start; index < end; index = this.afterAtom(index)) atoms.push(index);
    const variables = this.variablesIn(start, end);
    const named = (index: number, arity: number): LeftSide => {
      const name = this.tokens[index]?.text ?? "";
      return { defines: [name], params: variables.filter((variable) => variable !== name), arity };
    };
    const operator = atoms.find(
      (index) => OPERATORS.has(this.typeAt(index)) && this.typeAt(index) !== T.ConSym,
    );
    if (operator !== undefined)
      return named(this.typeAt(operator) === T.Backtick ? operator + 1 : operator, 2);
    if (this.isOperatorInParentheses(start)) return named(start + 1, atoms.length - 1);
    const isFunction =
      isVariable(this.tokens[start]) &&
      this.typeAt(start + 1) !== T.InfixAt &&
      this.typeAt(start + 1) !== T.ConSym;
    return isFunction
      ? named(start, atoms.length - 1)
      : { defines: variables, params: [], arity: 0 };
  }
}
