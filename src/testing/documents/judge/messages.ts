// GHC's messages as pages show them: shortened, reflowed, and with the positions of somebody else's
// session.
import { extensionSupport } from "../../../syntax/extensions.ts";
import type { Expectation } from "../context/prompt.ts";
import { anyOf } from "../pieces/shapes.ts";
import { occurInOrder, squeezed, withoutRemark } from "./text.ts";
import { withPlainNames } from "./types.ts";

const FILE = String.raw`(?:<interactive>|[^\s:"‘]+\.(?:l?hs|md|markdown|html?|txt)(?=:[\d(]))`;
const SPAN = String.raw`(?:\d+:\d+(?:-\d+)?|\(\d+,\d+\)-\(\d+,\d+\)|\d+)`;
const POSITION = new RegExp(`${FILE}(?::${SPAN}:?|:)|<no location info>:`, "g");
const STARTS_WITH_POSITION = new RegExp(`^\\s*(?:${POSITION.source})`);

const WARNING = new RegExp(`^\\s*(?:${POSITION.source})\\s*[wW]arning:`);
const SEVERITY = /^\s*error:/;
const FIRST_WORDS =
  /^\s*(?:• *)?(?:No instance for|Could(?:n't| not) |Occurs check|Ambiguous |[Pp]arse error|(?:\w+ )*[Nn]ot in scope)/;
/** Hugs's, and an author's own word for it. */
const MERE_WORD = /^\s*(?:ERROR\b|[<*( ]*(?:(?:type|syntax|compile|compiler) )?error[!.>*) ]*$)/i;
const ERROR = anyOf(new RegExp(STARTS_WITH_POSITION.source), SEVERITY, FIRST_WORDS);
const SCOPE_ERROR = /not in scope|Ambiguous occurrence/i;

/** Before 8.0 no "error:" followed the position, and since 9.6 a code follows that. */
const BEFORE_GHC_8 = /^\s*<interactive>:\d+:\d+:(?!\s*(?:error|warning):)/;
const ERROR_CODE = /\[GHC-\d+\]/;

const firstOf = (lines: readonly string[]): string =>
  lines.find((line) => line.trim() !== "") ?? "";

export function expectationOf(shown: readonly string[]): Expectation {
  const first = firstOf(withoutWarnings(shown));
  if (!ERROR.test(first) && !MERE_WORD.test(first)) return "result";
  return SCOPE_ERROR.test(shown.join(" ")) ? "scopeError" : "error";
}

/** Its words cannot be held against those of GHC 9.0.2. */
export const isOfAnotherCompiler = (shown: readonly string[]): boolean =>
  BEFORE_GHC_8.test(shown.join("\n")) ||
  ERROR_CODE.test(firstOf(shown)) ||
  (MERE_WORD.test(firstOf(shown)) && !ERROR.test(firstOf(shown)));

const UNSUPPORTED = /hasklet does not support/;
const NAME_OF_EXTENSION = /(?<=\b(?:[uU]se|enable|using|allow) )[A-Z][A-Za-z]+/g;

/** The error would be none under GHC, with the extension that it names. */
export const needsUnsupported = (output: string): boolean =>
  UNSUPPORTED.test(output) ||
  (output.match(NAME_OF_EXTENSION) ?? []).some((word) => extensionSupport(word) === "unsupported");

const EXCERPT = /^\s*\d*\s*\|(?:\s|$)/;

/** A warning is its first line and the indented ones under it. */
export function withoutWarnings(lines: readonly string[]): string[] {
  let inWarning = false;
  return lines.filter((line) => {
    inWarning = WARNING.test(line) || (inWarning && (/^\s/.test(line) || EXCERPT.test(line)));
    return !inWarning;
  });
}

const CALL_STACK = /^\s*(?:CallStack \(from \S+\)|HasCallStack backtrace):|^\s+\S+, called at /;

/** It may be in the page itself, whatever that is called. */
const PLACE_OF_FAILURE = new RegExp(`(?<=Exception: ).*?\\.\\w+:${SPAN}:`);

/** An exception's text without what tells of where it arose. */
export const withoutWhereabouts = (lines: readonly string[]): string[] =>
  lines
    .filter((line) => !CALL_STACK.test(line))
    .map((line) => line.replace(PLACE_OF_FAILURE, "").replace(POSITION, ""));

/** From here to the next bullet stands a list that depends on what is in scope. */
const SUGGESTIONS =
  /(?:These potential instances exist|Valid hole fits include|Perhaps you meant)[^•]*/g;
const DECORATION = /\b(?:error|warning):|[•·]|^\s*\* /gm;
const QUOTES = /[‘’`']/g;
/** GHC 9.0 dropped the word. */
const TYPE_AFTER_LABEL = /\b(Expected|Actual|Couldn't match)( expected)? type:?/g;
const ELLIPSIS = /[[(<]?(?:\.\.\.+|…)[\])>]?|[[<]snip[\]>]/;

function essence(lines: readonly string[]): string {
  const kept = withoutWhereabouts(lines.filter((line) => !EXCERPT.test(line))).join("\n");
  const worded = kept
    .replace(SUGGESTIONS, "")
    .replace(DECORATION, "")
    .replace(TYPE_AFTER_LABEL, "$1$2 ");
  return withPlainNames(worded.replace(QUOTES, " ").replace(/(?<!:):(?!:)/g, " "));
}

/** Each line that the page shows is in the output, in its order. */
export function isExcerpt(shown: readonly string[], output: readonly string[]): boolean {
  const parts = essence(shown.map(withoutRemark))
    .split("\n")
    .flatMap((line) => line.split(ELLIPSIS));
  return occurInOrder(parts.map(squeezed), squeezed(essence(output)));
}
