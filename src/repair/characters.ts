// Characters that web pages and word processors put in place of those of code.
import type { Edit } from "./draft.ts";

const ENTITY = /&(?:#(\d{1,7})|#x([\da-f]{1,6})|(lt|gt|amp|quot|apos|nbsp|[lr][sd]quo));/gi;
const NAMED_ENTITIES: Readonly<Record<string, string>> = {
  lt: "<",
  gt: ">",
  amp: "&",
  quot: '"',
  apos: "'",
  nbsp: " ",
  ldquo: "“",
  rdquo: "”",
  lsquo: "‘",
  rsquo: "’",
};

/** Comments and literals that are intact, inside which any character may be meant. */
const INTACT = [
  /--(?![!#$%&*+./<=>?@\\^|~:]).*/, // A line comment, and not an operator such as `-->`.
  /\{-[^]*?-\}/,
  /"(?:\\[^]|[^"\\\n])*"/,
  /(?<![\w'])'(?:\\.[^'\n]*|[^'\\\n])'/, // A character, and not the prime of a name.
];

/** The matches of a pattern outside intact comments and literals. */
function inCode(text: string, pattern: RegExp): RegExpExecArray[] {
  const intact = INTACT.map(({ source }) => source).join("|");
  const both = new RegExp(`${intact}|(?<damage>${pattern.source})`, pattern.flags);
  return [...text.matchAll(both)].filter((match) => match.groups?.["damage"] !== undefined);
}

const replacing = (match: RegExpExecArray, text: string): Edit => ({
  start: match.index,
  end: match.index + match[0].length,
  text,
});

const LAST_CODE_POINT = 0x10ffff;

function characterOf([whole, decimal, hexadecimal = "", name]: RegExpExecArray): string {
  if (name) return NAMED_ENTITIES[name.toLowerCase()] ?? whole;
  const code = decimal ? Number(decimal) : parseInt(hexadecimal, 16);
  return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : whole;
}

/** One entity in the code shows that all the text was escaped, strings too. */
export function entityEdits(text: string): Edit[] {
  if (inCode(text, ENTITY).length === 0) return [];
  return [...text.matchAll(ENTITY)].map((match) => replacing(match, characterOf(match)));
}

/** A string in curly quotation marks, a character in them, or a mark by itself. */
const TYPOGRAPHY = /[“”„″](?:\\.|[^“”″"\\\n])*[“”″"]|[‘’](?:\\.[^‘’'\n]*|[^\\\n])[‘’']|[‘’′–−—…]/g;
const OPENS_CHARACTER = /^[‘’]/;
const PLAIN_MARKS: Readonly<Record<string, string>> = { "–": "-", "−": "-", "—": "--", "…": ".." };

/** Curly quotation marks, dashes and ellipses. What stands between the marks is left as it is. */
export function typographyEdits(text: string): Edit[] {
  return inCode(text, TYPOGRAPHY).flatMap((match) => {
    const [found] = match;
    if (found.length === 1) return [replacing(match, PLAIN_MARKS[found] ?? "'")];
    const mark = OPENS_CHARACTER.test(found) ? "'" : '"';
    return [match.index, match.index + found.length - 1].map((start) => ({
      start,
      end: start + 1,
      text: mark,
    }));
  });
}

const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u3000]/g;
const INVISIBLE = /[\u00ad\u200b-\u200f\u2060\ufeff]/g;

export const spaceEdits = (text: string): Edit[] =>
  inCode(text, ODD_SPACE).map((match) => replacing(match, " "));

export const invisibleEdits = (text: string): Edit[] =>
  inCode(text, INVISIBLE).map((match) => replacing(match, ""));

/**
 * The width of a tab depends on the indentation before it, so that is easier to choose without
 * them.
 */
export const tabEdits = (text: string): Edit[] =>
  inCode(text, /\t/g).map((match) => replacing(match, " "));
