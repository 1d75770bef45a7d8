// The classes of tokens by which repair reads text that does not parse.
import type { TokenType } from "chevrotain";
import * as T from "../../lexer/tokens.ts";

const setOf = (...types: TokenType[]): ReadonlySet<TokenType> => new Set(types);

export const OPENERS = setOf(T.OpenParen, T.OpenBracket, T.OpenBrace);
export const CLOSERS = setOf(T.CloseParen, T.CloseBracket, T.CloseBrace);
export const OPERATORS = setOf(T.VarSym, T.ConSym, T.Dot, T.Star, T.Minus, T.Backtick);
const VARIABLES = setOf(T.VarId, T.As, T.Hiding, T.Qualified, T.Forall);
const CONSTANTS = setOf(T.Integer, T.Fraction, T.Char, T.String);
/** Tokens that need something on both sides. */
const LINKS = [
  T.Equals,
  T.Bar,
  T.RightArrow,
  T.LeftArrow,
  T.FatArrow,
  T.DoubleColon,
  T.DotDot,
  T.Comma,
  T.Then,
  T.Else,
  T.In,
];
/** Tokens that no item starts with. */
export const NEVER_FIRST = setOf(
  ...OPERATORS,
  ...CLOSERS,
  ...LINKS,
  T.Of,
  T.Where,
  T.OpenBrace,
  T.Semicolon,
  T.PrefixAt,
  T.ClosePragma,
);
/** Tokens that no item ends with. */
export const NEVER_LAST = setOf(
  ...OPERATORS,
  ...OPENERS,
  ...LINKS,
  T.If,
  T.Case,
  T.Backslash,
  T.Deriving,
  T.Data,
  T.Newtype,
  T.Instance,
);
/** What the left side of an equation may have outside brackets. */
export const PATTERN_TOKENS = setOf(
  ...VARIABLES,
  ...CONSTANTS,
  ...OPERATORS,
  T.ConId,
  T.Underscore,
  T.InfixAt,
  T.PrefixMark,
);
export const ARGUMENT_STARTS = setOf(
  ...VARIABLES,
  ...CONSTANTS,
  T.ConId,
  T.OpenParen,
  T.OpenBracket,
);
export const FIXITIES = setOf(T.Infix, T.InfixLeft, T.InfixRight);
export const DECLARATION_KEYWORDS = setOf(
  ...[T.Class, T.Data, T.Default, T.Deriving, T.Foreign, T.Import, T.Instance],
  ...[T.Module, T.Newtype, T.Pattern, T.Type, T.CompletePragma],
);

export const isVariable = (token?: T.Token): boolean =>
  token !== undefined && VARIABLES.has(token.tokenType) && !token.qualifier;
export const isConstant = (token: T.Token): boolean => CONSTANTS.has(token.tokenType);

/** How a token changes the depth of brackets. */
export function depthChange({ tokenType }: T.Token): -1 | 0 | 1 {
  if (OPENERS.has(tokenType)) return 1;
  return CLOSERS.has(tokenType) ? -1 : 0;
}

export const isParameterToken = (type: TokenType): boolean =>
  PATTERN_TOKENS.has(type) && !OPERATORS.has(type);
