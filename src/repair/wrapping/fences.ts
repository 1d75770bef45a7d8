// The marks that stand before and after a block of code in Markdown and other markup.
import {
  commented,
  cut,
  cutEnd,
  dropped,
  hasCode,
  outsideComments,
  startsLikeCode,
  type Peel,
  type Row,
} from "./rows.ts";

const HASKELL = /\b(?:l?haskell|l?hs)\b/i;
/** Such a block is the code only if no other is. */
const OTHER_LANGUAGE = /^\s*(?:bash|sh|shell|console|output|yaml|cabal)\b/i;
/** One word of a fence's label: `{.haskell}`, `title="x"`, or a name that does not start code. */
const ATTRIBUTE = /\{[^{}]*\}|[\w-]+=(?:"[^"]*"|[^\s"]+)|(?!(?:import|module)\s)[\w.+#:/,-]+/
  .source;
const MARKDOWN_FENCE = new RegExp(
  `^\\s*(?:\`{3,}|~{3,})(?<label>\\s*(?:(?:${ATTRIBUTE})(?:\\s+|$|(?=\\{)))*)$`,
);
/** Those of LaTeX, Org mode, Jekyll and BBCode. */
const OTHER_FENCES = [
  /^\s*\\(?:begin|end)\{(?:code|verbatim|lstlisting|minted)\}.*$/,
  /^\s*#\+(?:begin|end)_src\b.*$/i,
  /^\s*\{%\s*(?:end)?highlight\b.*%\}\s*$/,
  /^\s*\[\/?code\b[^\]]*\]\s*$/i,
];
/** Fences that share their line with code. */
const OPENING_MARK = /^\s*(?:`{3,}(?:(?:haskell|hs)\s+)?|(?:<(?:pre|code)\b[^>]*>)+)/i;
const CLOSING_MARK = /(?:(?<!`)`{3,}|(?:<\/(?:pre|code)>){1,2})\s*$/i;
/** A fence inside other marks, which have to go first, or in a comment. */
const MARKED_FENCE = /^[\s>+-]+`{3}/;
/** What a chat or a site shows in place of the fence. */
const CAPTION = /^\s*(?:(?:haskell|hs|copy(?: code)?|edit)\s*)+$/i;
const BARE_TILDES = /^\s*~+\s*$/;

/** The rows between two fences, or between a fence and an end of the text. */
interface Section {
  readonly label: string;
  readonly rows: Row[];
}

function labelOf({ text }: Row): string | undefined {
  return (
    MARKDOWN_FENCE.exec(text)?.groups?.["label"] ??
    (OTHER_FENCES.some((fence) => fence.test(text)) ? text : undefined)
  );
}

function sectionsOf(rows: readonly Row[]): Section[] {
  const candidates = outsideComments(rows);
  const mayBeFence = new Set(candidates);
  const hasBareTildes = candidates.some(({ text }) => BARE_TILDES.test(text));
  // `~~~` is an operator too, and a line may go on with it.
  const isOperator = (row: Row): boolean =>
    row.text.trimStart().startsWith("~") &&
    !hasBareTildes &&
    row !== candidates[0] &&
    !HASKELL.test(row.text);
  const sections: Section[] = [{ label: "", rows: [] }];
  const add = (row: Row): void => void sections.at(-1)?.rows.push(row);
  for (const row of rows) {
    const label = mayBeFence.has(row) && !isOperator(row) ? labelOf(row) : undefined;
    if (label !== undefined) sections.push({ label, rows: [dropped(row)] });
    else if (!mayBeFence.has(row)) add(row);
    else {
      const opening = OPENING_MARK.exec(row.text)?.[0];
      const rest = cut(row, opening?.length ?? 0);
      const closing = MARKED_FENCE.test(rest.text) ? undefined : CLOSING_MARK.exec(rest.text)?.[0];
      const isClosed =
        closing !== undefined &&
        (sections.length > 1 || opening !== undefined || row === candidates.at(-1));
      if (opening !== undefined) sections.push({ label: opening, rows: [] });
      const inner = isClosed ? cutEnd(rest, closing.length) : rest;
      add(hasCode(inner) ? inner : dropped(inner));
      if (isClosed) sections.push({ label: "", rows: [] });
    }
  }
  return sections;
}

/**
 * One fence may be missing, so each section is judged by itself: it is code, or else prose or
 * output.
 */
export const peelFences: Peel = (rows) => {
  const sections = sectionsOf(rows);
  if (sections.length === 1) return undefined;
  const isOpenedAtTop = !sections[0]?.rows.some(hasCode);
  const looksLikeCode = ({ label, rows: own }: Section, index: number): boolean =>
    HASKELL.test(label) ||
    (!OTHER_LANGUAGE.test(label) && (startsLikeCode(own) || (isOpenedAtTop && index === 1)));
  const code = sections.filter(looksLikeCode);
  const filled = sections.filter((section) => section.rows.some(hasCode));
  const fallback = filled.find((section) => section !== sections[0]) ?? filled[0];
  const isCode = (section: Section): boolean =>
    code.length > 0 ? code.includes(section) : section === fallback;
  return {
    rows: sections.flatMap((section) =>
      isCode(section) ? section.rows : section.rows.map(commented),
    ),
  };
};

export const peelCaption: Peel = (rows) => {
  const code = rows.filter(hasCode);
  const firstCode = code.findIndex(({ text }) => !CAPTION.test(text));
  const captions = code.slice(0, Math.max(0, firstCode));
  if (captions.length === 0) return undefined;
  const isDoubtful = !captions.some(({ text }) => HASKELL.test(text));
  return { rows: rows.map((row) => (captions.includes(row) ? dropped(row) : row)), isDoubtful };
};

const ENCLOSING_MARKS = [
  [/^\s*`{1,2}/, /`{1,2}\s*$/],
  [/^\s*(?:"""|''')/, /(?:"""|''')\s*$/],
  [/^\s*["“]/, /["”]\s*$/],
  [/^\s*['‘]/, /['’]\s*$/],
] as const;

/** Backticks or quotation marks round all the code, or round each line of it. */
export const peelEnclosure: Peel = (rows) => {
  const code = rows.filter(hasCode);
  const first = code[0];
  const last = code.at(-1);
  const [opening, closing] = ENCLOSING_MARKS.find(([mark]) => first && mark.test(first.text)) ?? [];
  if (!opening || !closing || !last || !closing.test(last.text)) return undefined;
  const isEachEnclosed = code.every(({ text }) => opening.test(text) && closing.test(text));
  const peeled = rows.map((row) => {
    const isEnclosed = isEachEnclosed && hasCode(row);
    const rest =
      isEnclosed || row === first ? cut(row, opening.exec(row.text)?.[0].length ?? 0) : row;
    return isEnclosed || row === last
      ? cutEnd(rest, closing.exec(rest.text)?.[0].length ?? 0)
      : rest;
  });
  // Otherwise it may be a string.
  return startsLikeCode(peeled) || first?.text.trimStart().startsWith("`")
    ? { rows: peeled }
    : undefined;
};
