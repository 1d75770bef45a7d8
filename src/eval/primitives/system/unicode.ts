/** In the order of the constructors of `GeneralCategory`. */
const CATEGORIES =
  "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Zl Zp Cc Cf Cs Co Cn";

let categoryPattern: RegExp | undefined;
const knownCategories = new Map<number, number>();

export function generalCategory(code: number): number {
  let category = knownCategories.get(code);
  if (category === undefined) {
    categoryPattern ??= new RegExp(
      CATEGORIES.replace(/\w+/g, "(\\p{$&})").replaceAll(" ", "|"),
      "u",
    );
    const character = String.fromCodePoint(code);
    category = (categoryPattern.exec(character)?.lastIndexOf(character) ?? 0) - 1;
    if (code <= 0xffff) knownCategories.set(code, category);
  }
  return category;
}

const isSingle = (text: string): boolean =>
  text.length === ((text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1);

// JavaScript has only the full case mappings, which may give several characters where Data.Char
// wants one.

export function simpleUpper(code: number): number {
  const upper = String.fromCodePoint(code).toUpperCase();
  if (isSingle(upper)) return upper.codePointAt(0) ?? code;
  // Greek vowels with an iota below keep it there.
  if (code >= 0x1f80 && code <= 0x1faf) return code | 8;
  return code === 0x1fb3 || code === 0x1fc3 || code === 0x1ff3 ? code + 9 : code;
}

export const simpleLower = (code: number): number =>
  String.fromCodePoint(code).toLowerCase().codePointAt(0) ?? code;

const UP_TO_CAPITAL = /^ʼ?./;
const IOTA_BELOW = "\u0345";

/** The title case of a character that has none of one character, or else nothing. */
export function specialTitle(code: number): string {
  const character = String.fromCodePoint(code);
  const upper = character.toUpperCase();
  if (isSingle(upper) || simpleUpper(simpleLower(code)) !== simpleLower(code)) return "";
  if (character.normalize("NFD").endsWith(IOTA_BELOW)) return upper.slice(0, -1) + IOTA_BELOW;
  const start = UP_TO_CAPITAL.exec(upper)?.[0] ?? upper;
  return start + upper.slice(start.length).toLowerCase();
}

/** JavaScript would give a sigma at the end of a word its final form. */
export const lowerCase = (text: string): string => text.replaceAll("Σ", "σ").toLowerCase();

const SMALL_CHEROKEE = /[\u13f8-\u13fd\uab70-\uabbf]/;

/** The dotless i stays apart from i, and small Cherokee letters fold to capitals. */
export const foldCase = (text: string): string =>
  Array.from(text, (character) => {
    if (character === "ı") return character;
    return SMALL_CHEROKEE.test(character)
      ? character.toUpperCase()
      : lowerCase(lowerCase(character).toUpperCase());
  }).join("");
