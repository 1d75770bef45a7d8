// Reads the lines under a prompt: which of them are the result, and what the rest say about it.
import { type Line, isBlank } from "../find/region.ts";
import { resultIn } from "../pieces/claims.ts";
import type { Exchange } from "../pieces/piece.ts";
import { anyOf, splitComment } from "../pieces/shapes.ts";
import { isPlainData } from "../pieces/values.ts";

export interface Shown {
  /** Without the remarks after them. */
  readonly lines: readonly Line[];
  /** The page says that it does not end by itself. The lines are then the start of its output. */
  readonly isEndless: boolean;
  /** The result was read from a comment. */
  readonly inComment: boolean;
}

const CONTROL_C = /\^C|[<({[]?\bC(?:trl|TRL|ontrol)[-+ ][cC]\b/;
/** GHCi's word, and Hugs's. */
const INTERRUPTED = /\bInterrupted\.\s*$|^\s*Interrupted\s*$|\{Interrupted!\}/;
/** A limit of the machine on which the page was written. */
const OVERFLOW = /\*\*\* Exception: (?:stack|heap) overflow/;
const INTERRUPTION = anyOf(CONTROL_C, INTERRUPTED, OVERFLOW);
const NEVER_ENDS =
  /\bfor ?ever\b|\b(?:never|not|n't)\s+(?:\w+\s+)?(?:terminat|end|return|finish|stop|halt)|\bnon-?terminat/i;
const GOES_ON = /\b(?:infinite|endless|hangs|loops|diverges|and so on|etc\b)/i;
const ENDLESS = anyOf(NEVER_ENDS, GOES_ON);
const COMMENT = /^\s*(?:--(?![->])|\{-)/;
/** In brackets or stars, or after an ellipsis. */
const ASIDE = /^\s*(?:[(<[*_]+[\w ,.'!]+[)>\]*_]+\s*$|\.\.\.\s*[a-z])/;
const ONLY_ELLIPSIS = /^\s*(?:\.\.\.|…)\s*$/;

export const saysEndless = (text: string | undefined): boolean =>
  text !== undefined && ENDLESS.test(text.replace("n't", " not"));

/** An aside could be output, unless it says what only a remark would. */
const isRemark = (text: string): boolean =>
  isBlank(text) || COMMENT.test(text) || (ASIDE.test(text) && saysEndless(text));

export function shownBy({ input, line, shown }: Exchange): Shown {
  const stop = shown.findIndex(({ text }) => INTERRUPTION.test(text));
  if (stop >= 0) {
    const before = shown
      .slice(0, stop + 1)
      .map((one) => ({ ...one, text: one.text.split(INTERRUPTION)[0] ?? "" }));
    return {
      lines: before.filter(({ text }) => !isBlank(text)),
      isEndless: true,
      inComment: false,
    };
  }
  const end = shown.findLastIndex(({ text }) => !isRemark(text)) + 1;
  const lines = shown.slice(0, end).every(({ text }) => ONLY_ELLIPSIS.test(text))
    ? []
    : shown.slice(0, end);
  const remarks = [
    ...shown.slice(end).map(({ text }) => text),
    splitComment(shown[end - 1]?.text ?? "")[1],
  ];
  if (lines.length > 0) return { lines, isEndless: remarks.some(saysEndless), inComment: false };

  const comment = splitComment(input)[1];
  const [first] = shown;
  const stated = first
    ? { ...first, text: resultIn(splitComment(first.text)[1]) }
    : { line, text: resultIn(comment) };
  if (stated.text !== undefined && isPlainData(stated.text))
    return { lines: [{ line: stated.line, text: stated.text }], isEndless: false, inComment: true };
  return { lines: [], isEndless: [...remarks, comment].some(saysEndless), inComment: false };
}
