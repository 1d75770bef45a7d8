// Line numbers: in a gutter beside the code, or on lines of their own.
import {
  cut,
  dropped,
  hasCode,
  marginOf,
  startsLikeCode,
  withoutCommonMargin,
  withoutGap,
  type Peel,
  type Row,
} from "./rows.ts";

/** At the start of a line: `12`, `012`, `[12`, `L12` or `Line 12`. */
const NUMBER = /^(?<before>\s*(?:\[|[Ll]ine |L)?0*)(?<digits>\d{1,7})/;
/** What may part a number from its code, the most particular first. */
const SEPARATORS = [/^\s*[|│┃]/, /^\]:?/, /^\./, /^\s?:(?!:)/, /^\)/, /^→/, /^/];

/** A longer gap between numbers is no run of blank lines. */
const MAX_STEP = 10;

interface Numbered {
  readonly number: number;
  /** How many characters come before what follows the number. */
  readonly width: number;
}

/**
 * The number of each row, if they count up. Blank lines may have lost their numbers, or be gone
 * altogether.
 */
function numbersOf(code: readonly Row[]): Numbered[] | undefined {
  const numbers: Numbered[] = [];
  for (const { text } of code) {
    const { before = "", digits } = NUMBER.exec(text)?.groups ?? {};
    if (digits === undefined) return undefined;
    const last = numbers.at(-1)?.number;
    // Code that starts with a digit may touch its number.
    const own = last !== undefined && digits.startsWith(`${last + 1}`) ? `${last + 1}` : digits;
    const number = Number(own);
    if (last !== undefined && (number <= last || number > last + MAX_STEP)) return undefined;
    numbers.push({ number, width: before.length + own.length });
  }
  return numbers;
}

/**
 * Numbers that are aligned to the left are padded to one width, and that padding is no indentation.
 */
function withoutPadding(rows: readonly Row[]): readonly Row[] {
  const code = rows.filter(hasCode);
  const widthOf = (row: Row): number => row.offset - row.start;
  const widest = code.reduce((most, row) => Math.max(most, widthOf(row)), 0);
  const narrow = code.filter((row) => widthOf(row) < widest);
  const wide = code.filter((row) => widthOf(row) === widest);
  if (!narrow.every((row) => marginOf(row).startsWith(" ".repeat(widest - widthOf(row)))))
    return rows;
  const unpadded = (row: Row): Row => (hasCode(row) ? cut(row, widest - widthOf(row)) : row);
  /** How well the margins after the wider numbers agree with those before. */
  const agreement = (before: readonly Row[]): number => {
    const margins = new Set(before.map((row) => marginOf(row).length));
    const least = Math.min(...margins);
    const fitOf = (margin: number): number =>
      margin < least ? -Infinity : Number(margins.has(margin)) + Number((margin - least) % 2 === 0);
    return wide.reduce((sum, row) => sum + fitOf(marginOf(row).length), 0);
  };
  return agreement(narrow.map(unpadded)) > agreement(narrow) ? rows.map(unpadded) : rows;
}

function withoutGutter(rows: readonly Row[]): readonly Row[] | undefined {
  const code = rows.filter(hasCode);
  const numbers = numbersOf(code);
  if (!numbers || code.length === 0) return undefined;
  const bare = code.map((row, index) => cut(row, numbers[index]?.width ?? 0));
  const separator = SEPARATORS.find((one) =>
    bare.every((row) => !hasCode(row) || one.test(row.text)),
  );
  const peeled = new Map(
    bare.map((row) => [row.start, cut(row, separator?.exec(row.text)?.[0].length ?? 0)]),
  );
  return withoutPadding(rows.map((row) => peeled.get(row.start) ?? row));
}

/**
 * The selection may have begun after the first number, and code may have been added after the last.
 */
export const peelGutter: Peel = (rows) => {
  const isUnnumbered = (row: Row): boolean => hasCode(row) && !NUMBER.test(row.text);
  const first = rows.findIndex(hasCode);
  const isHeadless = rows.slice(first, first + 1).some(isUnnumbered);
  const from = isHeadless ? first + 1 : 0;
  const added = rows.findIndex((row, index) => index >= from && isUnnumbered(row));
  const to = added < 0 ? rows.length : added;
  const numbered = rows.slice(from, to).filter(hasCode);
  const leavesRoomForFirst = Number(NUMBER.exec(numbered[0]?.text ?? "")?.groups?.["digits"]) > 1;
  if (isHeadless && !leavesRoomForFirst) return undefined;
  const bare = withoutGutter(rows.slice(from, to));
  if (!bare?.some(hasCode) || (added >= 0 && !startsLikeCode(rows.slice(to)))) return undefined;
  if (isHeadless)
    return {
      rows: withoutGap([...rows.slice(0, from), ...bare, ...rows.slice(to)], rows),
      isDoubtful: true,
    };
  return {
    rows: [...withoutCommonMargin(bare), ...rows.slice(to)],
    isDoubtful: numbered.length === 1,
  };
};

const ONLY_NUMBERS = /^\s*\d+[.:]?(?:\s+\d+[.:]?)*\s*$/;
const DIGITS = /\d+/g;

const numbersIn = ({ text }: Row): number[] =>
  ONLY_NUMBERS.test(text) ? (text.match(DIGITS) ?? []).map(Number) : [];

/**
 * The rows from the first on that count up by one. If `skipsCode`, other rows may stand between
 * them.
 */
function countingRows(code: readonly Row[], skipsCode: boolean): Row[] {
  const found: Row[] = [];
  let next: number | undefined;
  for (const row of code) {
    const numbers = numbersIn(row);
    const start = next ?? numbers[0] ?? 0;
    const isIndented =
      row.text.trimEnd().length >
      Math.max(row.text.trim().length, code[0]?.text.trimEnd().length ?? 0);
    const countsOn = numbers.length > 0 && numbers.every((number, i) => number === start + i);
    if (countsOn && !isIndented) {
      found.push(row);
      next = start + numbers.length;
    } else if (!skipsCode || next === undefined) break;
  }
  return found;
}

/**
 * A page whose gutter is a column of a table yields all the numbers before or after the code, or
 * each before its line.
 */
export const peelNumberLines: Peel = (rows) => {
  const code = rows.filter(hasCode);
  const alternating = (from: number): Row[] => {
    const found = countingRows(code.slice(from), true);
    return found.length * 2 >= code.length - from ? found : [];
  };
  const before = countingRows(code, false);
  const certain = before.length > alternating(0).length ? before : alternating(0);
  const lastCode = code.findLastIndex((row) => numbersIn(row).length === 0);
  const after = countingRows(code.slice(lastCode + 1), false);
  const doubtful =
    [alternating(1), after].find((found) => found.flatMap(numbersIn).length > 1) ?? [];
  const numbers = new Set(certain.length > 0 ? certain : doubtful);
  if (numbers.size === 0 || lastCode < 0) return undefined;
  return {
    rows: rows.map((row) => (numbers.has(row) ? dropped(row) : row)),
    isDoubtful: certain.length === 0,
  };
};
