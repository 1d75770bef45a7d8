// Literate Haskell: Bird tracks and `\begin{code}` are the program, and the text round them is
// Markdown or LaTeX.
import { type Found, LATEX_BLOCKS, blockAt, dedented } from "./delimited.ts";
import { block } from "./labels.ts";
import { markdownParts } from "./markdown.ts";
import { type Line, type Part, firstLineOf, numbered, skip, textAt } from "./region.ts";

const PROGRAM_TRACK = /^>(?!>>)/;
/** Code that is shown and not compiled, as lhs2TeX and Pandoc have it. */
const SHOWN_TRACK = /^<(?: |$)/;
const LATEX_HEADING = /^\\(?:chapter|(?:sub)*section)\*?\{/;

function tracksAt(lines: readonly Line[], start: number): Found | undefined {
  const track = [PROGRAM_TRACK, SHOWN_TRACK].find((pattern) => pattern.test(textAt(lines, start)));
  if (!track) return undefined;
  const end = skip(lines, start, (text) => track.test(text));
  const code = lines.slice(start, end).map((line) => ({ ...line, text: ` ${line.text.slice(1)}` }));
  return {
    region:
      track === PROGRAM_TRACK ? { kind: "module", lines: code } : block("haskell", dedented(code)),
    end,
  };
}

export function literateParts(text: string): Part[] {
  const lines = numbered(text);
  const parts: Part[] = [];
  const prose = lines.map((line) => line.text);
  for (let index = 0; index < lines.length;) {
    const found = tracksAt(lines, index) ?? blockAt(LATEX_BLOCKS, lines, index);
    if (found) {
      parts.push(found.region);
      prose.fill("", index, found.end);
    } else if (LATEX_HEADING.test(textAt(lines, index)))
      parts.push({ kind: "heading", line: index + 1 });
    index = found?.end ?? index + 1;
  }
  return [...parts, ...markdownParts(prose.join("\n"))].sort(
    (a, b) => firstLineOf(a) - firstLineOf(b),
  );
}
