// Some sites turn every `@` into `#`, to defeat harvesters of addresses.
import * as T from "../lexer/tokens.ts";
import type { Edit } from "./draft.ts";
import { isConstant, isVariable } from "./layout/tokens.ts";

const PATTERN_STARTS = new Set([T.OpenParen, T.OpenBracket, T.ConId, T.Underscore, T.PrefixMark]);

const touches = (left: T.Token, right: T.Token): boolean =>
  left.startOffset + left.image.length === right.startOffset;

/**
 * The sets of edits worth trying, the likeliest first. A `#` with space around it may well be the
 * program's own operator.
 */
export function asPatternEdits(tokens: readonly T.Token[]): Edit[][] {
  const tight: Edit[] = [];
  const all: Edit[] = [];
  for (const [index, token] of tokens.entries()) {
    const before = tokens[index - 1];
    const after = tokens[index + 1];
    if (token.image !== "#" || !before || !after) continue;
    const startsPattern =
      PATTERN_STARTS.has(after.tokenType) || isVariable(after) || isConstant(after);
    const isTypeArgument = !touches(before, token) && touches(token, after) && !token.startsLine;
    if (!startsPattern || !(isVariable(before) || isTypeArgument)) continue;
    const edit = { start: token.startOffset, end: token.startOffset + 1, text: "@" };
    if (touches(token, after)) tight.push(edit);
    if (touches(token, after) || !isVariable(after)) all.push(edit);
  }
  return [all, tight.length < all.length ? tight : []].filter((edits) => edits.length > 0);
}
