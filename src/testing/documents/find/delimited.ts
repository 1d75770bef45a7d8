// Blocks that stand between an opening line and a closing one, in the formats that have no parser
// here.
import { block, fenced } from "./labels.ts";
import { type Line, type Region, indentOf, isBlank, skip, textAt } from "./region.ts";

/** A block, and the index of the line after it. */
export interface Found {
  readonly region: Region;
  readonly end: number;
}

type Finder = (lines: readonly Line[], start: number) => Found | undefined;

export function dedented(lines: readonly Line[]): Line[] {
  const margin = lines.reduce(
    (least, { text }) => (isBlank(text) ? least : Math.min(least, indentOf(text))),
    Infinity,
  );
  return lines.map((line) => ({ ...line, text: line.text.slice(margin) }));
}

const dedentedBlock = (label: string, lines: readonly Line[]): Region =>
  block(label, dedented(lines));

/** `opening` captures the label. A block that is never closed is none. */
const between =
  (opening: RegExp, closing: RegExp, toRegion = dedentedBlock): Finder =>
  (lines, start) => {
    const opened = opening.exec(textAt(lines, start));
    const end = opened ? skip(lines, start + 1, (text) => !closing.test(text)) : lines.length;
    if (!opened || end === lines.length) return undefined;
    return { region: toRegion(opened[1] ?? "", lines.slice(start + 1, end)), end: end + 1 };
  };

const latexCode = between(/^\s*\\begin\{code\}/, /^\s*\\end\{code\}/, (_, lines) => ({
  kind: "module",
  lines,
}));
const latexSpec = between(/^\s*\\begin\{(?:spec|haskell(?:code)?)\}/, /^\s*\\end\{/, (_, lines) =>
  dedentedBlock("haskell", lines),
);
const latexListing = between(/^\s*\\begin\{(?:[vV]erbatim|lstlisting|minted)\}(.*)/, /^\s*\\end\{/);
const ORG_ESCAPE = /^(\s*),(?=\*|#\+)/;
const orgBlock = between(
  /^\s*#\+begin_(?:src|example|screen)\b\s*(\S*)/i,
  /^\s*#\+end_/i,
  (label, lines) =>
    dedentedBlock(
      label,
      lines.map((line) => ({ ...line, text: line.text.replace(ORG_ESCAPE, "$1") })),
    ),
);
const liquidBlock = between(
  /^\s*\{%-?\s*(?:highlight|codeblock)\s+(.*)%\}/,
  /^\s*\{%-?\s*end(?:highlight|codeblock)/,
);

const OPENING_FENCE = /^\s*(?:`{3,}|~{3,})(?![`~])(?!.*```)(.*)$/;
/** In text that nobody rendered, the fence may also follow the last line of code. */
const CLOSING_FENCE = /^(.*?)(?:`{3,}|(?<!\S)~{3,})\s*$/;

const ENDS_LIKE_A_FENCE = /[`~]\s*$/;
const ROW_OF_TILDES = /^~+$/;
const ON_ONE_LINE = /^\s*`{3,}([^`].*?)`{3,}\s*$/;

const oneLineFence: Finder = (lines, start) => {
  const [line, code] = [lines[start], ON_ONE_LINE.exec(textAt(lines, start))?.[1]];
  return line && code ? { region: fenced({ ...line, text: code }, []), end: start + 1 } : undefined;
};

const fence: Finder = (lines, start) => {
  const [opening, info] = [lines[start], OPENING_FENCE.exec(textAt(lines, start))?.[1]];
  if (!opening || info === undefined) return undefined;
  // A row of tildes under a line of text makes that a title.
  if (ROW_OF_TILDES.test(opening.text) && !isBlank(textAt(lines, start - 1))) return undefined;
  const end = skip(
    lines,
    start + 1,
    (text) => !ENDS_LIKE_A_FENCE.test(text) || !CLOSING_FENCE.test(text),
  );
  const closing = lines[end];
  if (!closing) return undefined;
  const last = CLOSING_FENCE.exec(closing.text)?.[1] ?? "";
  const content = [
    ...lines.slice(start + 1, end),
    ...(isBlank(last) ? [] : [{ ...closing, text: last }]),
  ];
  return { region: fenced({ ...opening, text: info }, content), end: end + 1 };
};

const RST_DIRECTIVE = /^\s*\.\. (?:code|code-block|sourcecode)::(.*)$/;
const RST_OPTION = /^\s+:[\w-]+:/;

/** In reStructuredText, a block is what is indented under its directive. */
const rstBlock: Finder = (lines, start) => {
  const label = RST_DIRECTIVE.exec(textAt(lines, start))?.[1];
  if (label === undefined) return undefined;
  const first = skip(lines, start + 1, (text) => RST_OPTION.test(text));
  const end = skip(
    lines,
    first,
    (text) => isBlank(text) || indentOf(text) > indentOf(textAt(lines, start)),
  );
  return { region: dedentedBlock(label, lines.slice(first, end)), end };
};

export const LATEX_BLOCKS: readonly Finder[] = [latexCode, latexSpec, latexListing];
export const ALL_BLOCKS: readonly Finder[] = [
  fence,
  oneLineFence,
  orgBlock,
  liquidBlock,
  rstBlock,
  ...LATEX_BLOCKS,
];

export function blockAt(
  finders: readonly Finder[],
  lines: readonly Line[],
  start: number,
): Found | undefined {
  for (const find of finders) {
    const found = find(lines, start);
    if (found) return found;
  }
  return undefined;
}
