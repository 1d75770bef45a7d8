// The fourth step in reading a page: whether output is what the page shows. This is looser than a
// doc comment's rules.
import { linesOf } from "../../expectation.ts";
import { isBlank } from "../find/region.ts";
import { anyOf } from "../pieces/shapes.ts";
import { expectationOf, isExcerpt, withoutWarnings, withoutWhereabouts } from "./messages.ts";
import { matchesLoosely, squeezed, withoutRemark } from "./text.ts";
import { sameType } from "./types.ts";

const ASKS_FOR_TYPE = /^\s*:(?:t|ty|typ|type|k|ki|kin|kind)[\s+]/;
const ASKS_FOR_LISTING = /^\s*:(?:i|in|inf|info|bro|brow|brows|browse)!?\s/;

/** What `:set +s` adds. */
export const TIMING = /^\s*\([\d.]+ secs(?:, [\d,]+ bytes)?,?\)\s*$/;
const LOADING = /^\s*Loading package .* done\.\s*$/;
const NOISE = anyOf(TIMING, LOADING);
/** What `:set +t` adds. */
const TYPE_OF_IT = /^\s*it ::/;
const EXCEPTION = "Exception:";

/** The lines that are the answer proper. */
function essential(lines: readonly string[]): string[] {
  const kept = withoutWarnings(lines).filter((line) => !isBlank(line) && !NOISE.test(line));
  return kept.some((line) => line.includes(EXCEPTION)) ? withoutWhereabouts(kept) : kept;
}

function sameOutput(shown: readonly string[], actual: readonly string[]): boolean {
  const [shownType, type] = [shown, actual].map((lines) =>
    lines.find((line) => TYPE_OF_IT.test(line)),
  );
  if (shownType !== undefined && type !== undefined && !sameType(shownType, type)) return false;
  const [wanted = [], printed = []] = [shown, actual].map((lines) =>
    lines.filter((line) => !TYPE_OF_IT.test(line)),
  );
  if (matchesLoosely(wanted.join("\n"), printed.join("\n"))) return true;
  // A page may stop after any line of an exception's message, and leave out the words before it.
  const start = printed.slice(0, wanted.length).join("\n");
  const versions = start.includes(EXCEPTION)
    ? [start, start.replace("*** ", ""), start.replace(`*** ${EXCEPTION}`, "")]
    : [];
  return versions.some((version) => matchesLoosely(wanted.join("\n"), version));
}

export function agrees(input: string, shown: readonly string[], output: string): boolean {
  const actual = linesOf(output);
  if (matchesLoosely(shown.join("\n"), output)) return true;
  const showsError = expectationOf(shown) !== "result";
  if (showsError || expectationOf(actual) !== "result")
    return showsError && expectationOf(actual) !== "result" && isExcerpt(shown, actual);
  // Listings are long, and their order differs between versions.
  if (ASKS_FOR_LISTING.test(input)) return shown.every((line) => isExcerpt([line], actual));
  const printed = essential(actual);
  return [shown, shown.map(withoutRemark)].map(essential).some((lines) => {
    if (lines.length === 0) return printed.length === 0 ? isExcerpt(shown, actual) : false;
    return ASKS_FOR_TYPE.test(input)
      ? sameType(lines.join("\n"), printed.join("\n"))
      : sameOutput(lines, printed);
  });
}

const FROM_ELLIPSIS = /(?:\.\.\.|…)[^]*/;

export const hasEllipsis = (shown: readonly string[]): boolean =>
  FROM_ELLIPSIS.test(shown.join(""));

/** For output that has no end: what the page shows, up to any `...`, is how it starts. */
export function startsAsShown(shown: readonly string[], output: string): boolean {
  const start = shown.map(withoutRemark).join("\n").replace(FROM_ELLIPSIS, "");
  const bare = (text: string): string => squeezed(text).replace(/\s/g, "");
  return bare(output).startsWith(bare(start));
}
