// Whether input at the prompt goes on in the next line.
import type { TokenType } from "chevrotain";
import { lex } from "../lexer/index.ts";
import * as T from "../lexer/tokens.ts";
import type { Options } from "../syntax/options.ts";
import type { Source } from "../syntax/span.ts";
import { opensBlock } from "./layout.ts";

/** For each token that ends a construct, the one that began it. */
const OPENERS: ReadonlyMap<TokenType, TokenType> = new Map([
  [T.CloseParen, T.OpenParen],
  [T.CloseBracket, T.OpenBracket],
  [T.CloseBrace, T.OpenBrace],
  [T.In, T.Let],
  [T.Else, T.If],
  [T.Of, T.Case],
]);

/**
 * Does prompt input end inside brackets, an `if` or a layout block, so that under `:set +m` more
 * lines should be read?
 */
export function isUnfinished(source: Source, options: Pick<Options, "extensions">): boolean {
  const open: TokenType[] = [];
  const { tokens } = lex(source, options.extensions);
  for (const [index, { tokenType, problem }] of tokens.entries()) {
    if (problem) return false;
    const opener = OPENERS.get(tokenType);
    // A `let` need have no `in`, so it counts only as the start of a block.
    const awaitsCloser = tokenType !== T.Let && [...OPENERS.values()].includes(tokenType);
    if (opener && open.includes(opener)) open.length = open.lastIndexOf(opener);
    const startsLayout = opensBlock(tokenType) && tokens[index + 1]?.tokenType !== T.OpenBrace;
    if (awaitsCloser || startsLayout) open.push(tokenType);
  }
  return open.length > 0;
}
