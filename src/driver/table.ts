// A table stored as text: one line for each key, holding JSON. A look-up searches the text and
// decodes only that line, so opening a library module costs next to nothing however much it
// defines.

/** A string, or something that is searched like one without being copied into the heap. */
export interface TableText {
  indexOf(text: string, from?: number): number;
  slice(start?: number, end?: number): string;
}

export interface Table {
  get<T>(key: string): T | undefined;
  /** What follows the prefix, in each key that has it. */
  keys(prefix: string): string[];
}

const NOT_ASCII = /[\u0080-\uffff]/g;

const escape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** For JSON and JavaScript, where an escape means the same as its character. */
export const asciiOnly = (text: string): string => text.replace(NOT_ASCII, escape);

/** The text is ASCII where the keys are, which engines read and search fastest. */
export function encodeTable(entries: Iterable<readonly [string, unknown]>): string {
  let text = "";
  for (const [key, value] of entries) text += `\n${key}\t${asciiOnly(JSON.stringify(value))}`;
  return `${text}\n`;
}

export function openTable(text: TableText): Table {
  const decoded = new Map<string, unknown>();
  const decode = (key: string): unknown => {
    const opening = `\n${key}\t`;
    const at = text.indexOf(opening);
    if (at < 0) return undefined;
    return JSON.parse(text.slice(at + opening.length, text.indexOf("\n", at + 1)));
  };
  return {
    keys: (prefix) =>
      text
        .slice()
        .split(`\n${prefix}`)
        .slice(1)
        .map((rest) => rest.slice(0, rest.indexOf("\t"))),
    get<T>(key: string): T | undefined {
      if (!decoded.has(key)) decoded.set(key, decode(key));
      return decoded.get(key) as T | undefined;
    },
  };
}
