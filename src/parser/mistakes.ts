// Recognises common mistakes behind a parse error, from the tokens around it. Each test errs on the
// side of saying nothing.
import type { TokenType } from "chevrotain";
import * as T from "../lexer/tokens.ts";
import type { Mistake } from "./problem.ts";

const CLOSERS: ReadonlyMap<TokenType, TokenType> = new Map([
  [T.OpenParen, T.CloseParen],
  [T.OpenBracket, T.CloseBracket],
]);

const LANDMARKS = new Set([
  T.If,
  T.Then,
  T.Else,
  T.Backslash,
  T.Of,
  T.Equals,
  T.RightArrow,
  T.Bar,
  T.Let,
  T.In,
  T.Where,
  T.Do,
]);
const NAME_LIKE_KEYWORDS = new Set([
  T.Class,
  T.Data,
  T.Default,
  T.Instance,
  T.Module,
  T.Newtype,
  T.Type,
]);

const count = (tokens: readonly T.Token[], type?: TokenType): number =>
  tokens.filter((token) => token.tokenType === type).length;

/** The tokens that are not inside a closed pair of brackets. */
function outsideBrackets(tokens: readonly T.Token[]): T.Token[] {
  const kept: T.Token[] = [];
  const opened: number[] = [];
  for (const token of tokens) {
    const isCloser = token.tokenType === T.CloseParen || token.tokenType === T.CloseBracket;
    if (CLOSERS.has(token.tokenType)) opened.push(kept.length);
    if (isCloser) kept.length = opened.pop() ?? kept.length;
    else kept.push(token);
  }
  return kept;
}

/** `failure` is the token at which the parse failed, which may be one that layout supplied. */
export function findMistake(tokens: readonly T.Token[], failure: T.Token): Mistake | undefined {
  const index = tokens.findIndex((token) => token.startOffset >= failure.startOffset);
  const startsDeclaration = (token: T.Token): boolean =>
    token.startsLine && token.column <= (tokens[0]?.column ?? 1);
  const before = tokens.slice(
    Math.max(0, tokens.slice(0, index).findLastIndex(startsDeclaration)),
    index,
  );
  const rest = tokens.slice(index);
  const open = outsideBrackets(before);
  const landmark = open.findLast(
    (token) => LANDMARKS.has(token.tokenType) || CLOSERS.has(token.tokenType),
  );
  const previous = before.at(-1)?.tokenType;
  const type = failure.tokenType;
  const endsItem = failure.image === "" || type === T.In;

  if (type === T.Equals && landmark?.tokenType === T.If) return { tag: "equalsInCondition" };
  if (type === T.Bar && landmark?.tokenType === T.If) return { tag: "barInCondition" };
  if (type === T.Equals && (landmark?.tokenType === T.Backslash || landmark?.tokenType === T.Of))
    return { tag: "equalsForArrow" };
  if (type === T.Bar && previous === T.Equals) return { tag: "equalsBeforeGuards" };
  if (type === T.Else && previous === T.Bar) return { tag: "elseGuard" };
  if (NAME_LIKE_KEYWORDS.has(type) && !failure.startsLine)
    return { tag: "keyword", text: failure.image };
  if (endsItem && (landmark?.tokenType === T.Let || landmark?.tokenType === T.Where)) {
    if (open.slice(open.indexOf(landmark)).some((token) => token.image === "=="))
      return { tag: "doubleEquals" };
  }
  const bracket = open.findLast((token) => CLOSERS.has(token.tokenType));
  if (
    bracket &&
    endsItem &&
    count(tokens, bracket.tokenType) > count(tokens, CLOSERS.get(bracket.tokenType))
  ) {
    return { tag: "unclosed", text: bracket.image, span: bracket.span };
  }
  if (
    endsItem &&
    before[0]?.tokenType === T.Let &&
    count(before, T.In) === 0 &&
    rest[0]?.tokenType !== T.In
  )
    return { tag: "topLevelLet" };
  if (
    count(before, T.Then) > count(before, T.Else) &&
    count(tokens, T.Then) > count(tokens, T.Else)
  )
    return { tag: "missingElse" };
  return undefined;
}
