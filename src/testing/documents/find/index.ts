// The first step in reading a page: where the code is, as far as its format tells.
import { isLiterate } from "../../../lexer/literate.ts";
import { InputError } from "../../../driver/source-text.ts";
import { htmlParts } from "./html.ts";
import { MARKS } from "./labels.ts";
import { literateParts } from "./literate.ts";
import { markdownParts } from "./markdown.ts";
import { plainParts } from "./plain.ts";
import { type Mark, type Part, type Region, isBlank } from "./region.ts";

export interface Layout {
  readonly regions: readonly Region[];
  /** The lines on which sections start. Absent if the format does not tell. */
  readonly headings: readonly number[] | undefined;
}

const MARKDOWN_NAME = /\.(?:mdx?|markdown)$/i;
const HTML_NAME = /\.x?html?$/i;
const HTML_START = /^\s*<(?:!doctype html|html)\b/i;
const DIRECTIVE = /^\s*hasklet:([^]*)$/;

/** The format goes by the file's name; a file of any other name is HTML if it starts so. */
function readerFor(path: string, text: string): (text: string) => Part[] {
  if (MARKDOWN_NAME.test(path)) return markdownParts;
  if (isLiterate({ file: path })) return literateParts;
  return HTML_NAME.test(path) || HTML_START.test(text) ? htmlParts : plainParts;
}

/** The marks of a comment such as `<!-- hasklet: fresh, no-compare -->`. */
function marksOf(comment: string, place: string): Mark[] {
  const words = DIRECTIVE.exec(comment)?.[1]?.match(/[^\s,]+/g) ?? [];
  return words.map((word) => {
    const mark = MARKS.get(word);
    if (mark) return mark;
    throw new InputError(
      `${place}: ‘${word}’ is not a mark; the marks are ${[...new Set(MARKS.values())].join(", ")}`,
    );
  });
}

export function layoutOf(path: string, text: string): Layout {
  const read = readerFor(path, text);
  const regions: Region[] = [];
  const headings: number[] = [];
  let pending: Mark[] = [];
  for (const part of read(text)) {
    if (part.kind === "heading") headings.push(part.line);
    else if (part.kind === "comment") pending.push(...marksOf(part.text, `${path}:${part.line}`));
    else if (part.kind === "prose" || part.lines.every(({ text }) => isBlank(text)))
      regions.push(part);
    else {
      regions.push({ ...part, marks: [...pending, ...(part.marks ?? [])] });
      pending = [];
    }
  }
  return { regions, headings: read === plainParts ? undefined : headings };
}
