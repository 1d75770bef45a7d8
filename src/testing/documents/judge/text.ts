// How loosely text is compared. People reflow and annotate what they paste.
import { matchesLine } from "../../expectation.ts";

const LITERAL = String.raw`"(?:[^"\\\n]|\\.)*"|'[^'\\]'`;
const SPACE_BETWEEN_WORDS = String.raw`(?<=[\p{L}\p{N}_'])\s+(?=[\p{L}\p{N}_'])`;
const LITERAL_OR_SPACE = new RegExp(String.raw`(${LITERAL})|${SPACE_BETWEEN_WORDS}|(\s+)`, "gu");

/** Keeps strings as they are, and of other space only what separates two words. */
export const squeezed = (text: string): string =>
  text.replace(
    LITERAL_OR_SPACE,
    (_, literal?: string, other?: string) => literal ?? (other ? "" : " "),
  );

/** `...` and `…` stand for anything. */
export const matchesLoosely = (shown: string, actual: string): boolean =>
  squeezed(shown) === squeezed(actual) ||
  matchesLine(squeezed(shown.replaceAll("…", "...")), squeezed(actual));

const REMARK = /^((?:[^"]|"(?:[^"\\]|\\.)*")*?)(?<!\S)(?:--|#)\s.*$/;

/** A remark follows `--` or `#`, outside strings. */
export const withoutRemark = (line: string): string =>
  line.includes("--") || line.includes("#") ? line.replace(REMARK, "$1") : line;

/** Whether the parts are all in the text, in their order. */
export function occurInOrder(parts: readonly string[], text: string): boolean {
  let at = 0;
  return parts.every((part) => {
    const found = text.indexOf(part, at);
    at = found + part.length;
    return found >= 0;
  });
}
