// Left sides whose parameters run over several lines. By itself the first of those lines looks like
// a call, and the last like the left side of another function.
import * as T from "../../lexer/tokens.ts";
import type { Phrase, Phrases } from "./phrases.ts";
import type { Line } from "./survey.ts";
import { isParameterToken, isVariable } from "./tokens.ts";

const MAX_HEAD_LINES = 8;
/** In tokens: how far into a body to look for the uses of its parameters. */
const BODY_SAMPLE = 300;

/** A would-be left side. */
interface Head {
  readonly name: string;
  readonly start: number;
  /** The first tokens of its later lines. */
  readonly breaks: readonly number[];
  /** What its last line would be by itself. */
  readonly last: Phrase;
}

/** No expression has these, so a line with one is no call. */
const isOnlyPattern = ({ tokenType }: T.Token): boolean =>
  tokenType === T.InfixAt || tokenType === T.Underscore;

/** Lines of nothing but distinct patterns, from a variable up to a `=` or a guard. */
function headAt(
  phrases: Phrases,
  start: number,
  afterBlank: ReadonlySet<number>,
): Head | undefined {
  const first = phrases.tokens[start];
  if (!first || !isVariable(first) || phrases.at(start).kind !== "expression") return undefined;
  const breaks: number[] = [];
  for (let from = start; breaks.length < MAX_HEAD_LINES;) {
    const end = phrases.skip(from, isParameterToken);
    const last = phrases.at(from);
    if (last.kind === "binding" && last.headEnd === end) {
      const variables = phrases.variablesIn(start, end);
      const isLinear = new Set(variables).size === variables.length;
      return isLinear && !phrases.appliesVariable(start, end)
        ? { name: first.text, start, breaks, last }
        : undefined;
    }
    if (end === from || !phrases.isFree(end) || afterBlank.has(end)) return undefined;
    breaks.push(end);
    from = end;
  }
  return undefined;
}

function arityOf(phrases: Phrases, start: number, end: number): number {
  let arity = -1;
  for (let index = start; index < end; index = phrases.afterAtom(index)) arity++;
  return arity;
}

/**
 * The first tokens of the lines that hold further parameters of the function named on a line
 * before.
 */
export function parameterLines(phrases: Phrases, lines: readonly Line[]): Set<number> {
  const starts = phrases.tokens.flatMap((_, index) =>
    phrases.isFree(index) || phrases.followsOpener(index) ? [index] : [],
  );
  const afterBlank = new Set(lines.flatMap((line) => (line.afterBlank ? [line.start] : [])));
  const arities = new Map<string, number>();
  const signatureEnds = new Map<string, number>();
  for (const { kind, defines, arity, headEnd } of starts.map((start) => phrases.at(start))) {
    for (const name of kind === "binding" ? defines : []) arities.set(name, arity);
    for (const name of kind === "signature" ? defines : []) signatureEnds.set(name, headEnd);
  }

  /** Goes by the function's signature, its other clauses and the uses of the parameters. */
  function isLikely({ name, start, last }: Head): boolean {
    const followsSignature = signatureEnds.get(name) === start;
    if (followsSignature || phrases.tokens.slice(start, last.start).some(isOnlyPattern))
      return true;
    const body = new Set(phrases.variablesIn(last.headEnd, last.headEnd + BODY_SAMPLE));
    const usesParameters = phrases
      .variablesIn(start + 1, last.start)
      .every((variable) => body.has(variable));
    const isFunctionLast = isVariable(phrases.tokens[last.start]);
    if (isFunctionLast && last.defines.some((defined) => signatureEnds.has(defined))) return false;
    if (arities.has(name))
      return (
        arities.get(name) === arityOf(phrases, start, last.headEnd) &&
        (usesParameters || !isFunctionLast)
      );
    if (signatureEnds.has(name)) return true;
    const usesAll = usesParameters && last.defines.every((defined) => body.has(defined));
    return isFunctionLast ? afterBlank.has(start) && usesAll : afterBlank.has(start) || usesAll;
  }

  const joined = new Set<number>();
  for (const start of starts) {
    const head = joined.has(start) ? undefined : headAt(phrases, start, afterBlank);
    if (head && isLikely(head)) for (const index of head.breaks) joined.add(index);
  }
  return joined;
}
