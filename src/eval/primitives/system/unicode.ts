/** In the order of the constructors of `GeneralCategory`. */
const CATEGORIES = "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Zl Zp Cc Cf Cs Co Cn";

let categoryPattern: RegExp | undefined;
const knownCategories = new Map<number, number>();

export function generalCategory(code: number): number {
  let category = knownCategories.get(code);
  if (category === undefined) {
    categoryPattern ??= new RegExp(CATEGORIES.replace(/\w+/g, "(\\p{$&})").replaceAll(" ", "|"), "u");
    const character = String.fromCodePoint(code);
    category = (categoryPattern.exec(character)?.lastIndexOf(character) ?? 0) - 1;
    if (code <= 0xffff) knownCategories.set(code, category);
  }
  return category;
}

const isSingle = (text: string): boolean => text.length === ((text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1);

// JavaScript has only the full case mappings, which may give several characters where Data.Char wants one.

export function simpleUpper(code: number): number {
  const upper = String.fromCodePoint(code).toUpperCase();
  if (isSingle(upper)) return upper.codePointAt(0) ?? code;
  // Greek vowels with an iota below keep it there.
  if (code >= 0x1f80 && code <= 0x1faf) return code | 8;
  return code === 0x1fb3 || code === 0x1fc3 || code === 0x1ff3 ? code + 9 : code;
}

export const simpleLower = (code: number): number => String.fromCodePoint(code).toLowerCase().codePointAt(0) ?? code;
