// GHC's classes of characters.

export type CharacterClass =
  "upper" | "lower" | "nameTail" | "symbol" | "space" | "graphic" | "other";

function asciiClass(character: string): CharacterClass {
  if (character >= "a" && character <= "z") return "lower";
  if (character >= "A" && character <= "Z") return "upper";
  if (character >= "0" && character <= "9") return "nameTail";
  if (character === "_") return "lower";
  if (character === "'") return "nameTail";
  if ("!#$%&*+./<=>?@\\^|-~:".includes(character)) return "symbol";
  return " \t\n\r\f\v".includes(character) ? "space" : "other";
}

const ASCII = Array.from({ length: 128 }, (_, code) => asciiClass(String.fromCharCode(code)));

const UNICODE_CATEGORIES: readonly (readonly [CharacterClass, string])[] = [
  ["lower", "Ll Lo"],
  ["upper", "Lu Lt"],
  ["nameTail", "Lm Mn Nd No"],
  ["symbol", "Pc Pd Po S"],
  ["space", "Zs"],
  ["graphic", "Mc Me Nl Ps Pe Pi Pf Cn"],
];

// Built on first use, as Unicode property classes are slow to compile and most source is ASCII.
let unicodeTests: (readonly [CharacterClass, RegExp])[] | undefined;

function unicodeClass(code: number): CharacterClass {
  unicodeTests ??= UNICODE_CATEGORIES.map(([name, categories]) => [
    name,
    new RegExp(categories.replace(/\w+/g, "\\p{$&}").replaceAll(" ", "|"), "u"),
  ]);
  const character = String.fromCodePoint(code);
  return unicodeTests.find(([, test]) => test.test(character))?.[0] ?? "other";
}

export function classAt(text: string, offset: number): CharacterClass {
  const code = text.codePointAt(offset);
  return code === undefined ? "other" : (ASCII[code] ?? unicodeClass(code));
}

/** The offset after the code point at `offset`. */
export const after = (text: string, offset: number): number =>
  offset + ((text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1);

export const isNameClass = (kind: CharacterClass): boolean =>
  kind === "lower" || kind === "upper" || kind === "nameTail";

export function skipName(text: string, offset: number): number {
  while (isNameClass(classAt(text, offset))) offset = after(text, offset);
  return offset;
}

export function skipClass(text: string, offset: number, kind: CharacterClass): number {
  while (classAt(text, offset) === kind) offset = after(text, offset);
  return offset;
}

/** May it stand for itself in a string or character literal? */
export const isPrintable = (code: number): boolean =>
  code < 0x80 ? code >= 0x20 && code < 0x7f : unicodeClass(code) !== "other";

/** The column after a character. */
export const nextColumn = (column: number, code: number): number =>
  code === 9 ? ((column + 7) & ~7) + 1 : column + 1;
