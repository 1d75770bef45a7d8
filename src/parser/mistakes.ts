// Recognises common mistakes behind a parse error, from the tokens around it. Each test errs on the
// side of saying nothing.
import type { TokenType } from "chevrotain";
import * as T from "../lexer/tokens.ts";
import type { Mistake } from "./problem.ts";

const CLOSERS: ReadonlyMap<TokenType, TokenType> = new Map([
  [T.OpenParen, T.CloseParen],
  [T.OpenBracket, T.CloseBracket],
]);

/** The tokens that tell which construct the parser was in. */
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

/** The keywords that a newcomer may take for ordinary names. */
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

const outnumbers = (tokens: readonly T.Token[], more: TokenType, fewer?: TokenType): boolean =>
  count(tokens, more) > count(tokens, fewer);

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

/** Where a parse failed. */
interface Scene {
  readonly tokens: readonly T.Token[];
  readonly failure: T.Token;
  /** The first token of the text that is not before the failure. */
  readonly next: T.Token | undefined;
  /** From the start of the top-level declaration up to the failure. */
  readonly before: readonly T.Token[];
  /** Those of `before` that are outside closed brackets. */
  readonly open: readonly T.Token[];
  /** The last of `open` that is a landmark or a bracket. */
  readonly landmark: T.Token | undefined;
}

function sceneOf(tokens: readonly T.Token[], failure: T.Token): Scene {
  const index = tokens.findIndex((token) => token.startOffset >= failure.startOffset);
  const startsDeclaration = (token: T.Token): boolean =>
    token.startsLine && token.column <= (tokens[0]?.column ?? 1);
  const start = Math.max(0, tokens.slice(0, index).findLastIndex(startsDeclaration));
  const before = tokens.slice(start, index);
  const open = outsideBrackets(before);
  const landmark = open.findLast(
    (token) => LANDMARKS.has(token.tokenType) || CLOSERS.has(token.tokenType),
  );
  return { tokens, failure, next: tokens.at(index), before, open, landmark };
}

/** The token at the failure is itself the mistake. */
function wrongToken({ failure, before, landmark }: Scene): Mistake | undefined {
  const type = failure.tokenType;
  const previous = before.at(-1)?.tokenType;
  const after = landmark?.tokenType;
  if (type === T.Equals && after === T.If) return { tag: "equalsInCondition" };
  if (type === T.Bar && after === T.If) return { tag: "barInCondition" };
  if (type === T.Equals && (after === T.Backslash || after === T.Of))
    return { tag: "equalsForArrow" };
  if (type === T.Bar && previous === T.Equals) return { tag: "equalsBeforeGuards" };
  if (type === T.Else && previous === T.Bar) return { tag: "elseGuard" };
  if (NAME_LIKE_KEYWORDS.has(type) && !failure.startsLine)
    return { tag: "keyword", text: failure.image };
  return undefined;
}

/** An item of a block ended while it still lacked something. */
function unfinishedItem({
  tokens,
  failure,
  next,
  before,
  open,
  landmark,
}: Scene): Mistake | undefined {
  const endsItem = failure.image === "" || failure.tokenType === T.In;
  if (!endsItem) return undefined;
  if (landmark?.tokenType === T.Let || landmark?.tokenType === T.Where) {
    const binding = open.slice(open.indexOf(landmark));
    if (binding.some((token) => token.image === "==")) return { tag: "doubleEquals" };
  }
  const bracket = open.findLast((token) => CLOSERS.has(token.tokenType));
  if (bracket && outnumbers(tokens, bracket.tokenType, CLOSERS.get(bracket.tokenType)))
    return { tag: "unclosed", text: bracket.image, span: bracket.span };
  const lacksIn = count(before, T.In) === 0 && next?.tokenType !== T.In;
  return before[0]?.tokenType === T.Let && lacksIn ? { tag: "topLevelLet" } : undefined;
}

function missingElse({ tokens, before }: Scene): Mistake | undefined {
  const lacksElse = outnumbers(before, T.Then, T.Else) && outnumbers(tokens, T.Then, T.Else);
  return lacksElse ? { tag: "missingElse" } : undefined;
}

/** `failure` is the token at which the parse failed, which may be one that layout supplied. */
export function findMistake(tokens: readonly T.Token[], failure: T.Token): Mistake | undefined {
  const scene = sceneOf(tokens, failure);
  return wrongToken(scene) ?? unfinishedItem(scene) ?? missingElse(scene);
}
