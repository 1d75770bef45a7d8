// Turns the bytes of a file, as people save it, into the text that the lexer expects.

/** Input that cannot be used. The message names the cause and is meant for the user. */
export class InputError extends Error {}

/** In MiB. Compiling a larger module could exhaust the heap. */
const SIZE_LIMITS = { file: 16, module: 4 };
const MIB = 1 << 20;

type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/**
 * What Windows-1252 has at 0x80 to 0x9f. Some Node versions decode that label as Latin-1, so it is
 * spelt out.
 */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export const BYTE_ORDER_MARK = /^\ufeff/;
const FOREIGN_LINE_END = /\r+\n|\r/g;

/** Drops a byte-order mark and gives every line the same ending. */
export const normaliseText = (text: string): string =>
  text.replace(BYTE_ORDER_MARK, "").replace(FOREIGN_LINE_END, "\n");

export function checkSize(
  name: string,
  bytes: number,
  kind: keyof typeof SIZE_LIMITS = "file",
): void {
  const limit = SIZE_LIMITS[kind];
  if (bytes > limit * MIB)
    throw new InputError(`${name} is larger than the limit of ${limit} MiB for a ${kind}`);
}

/** What is not valid UTF-8 or UTF-16 is taken for Windows-1252, in which any bytes are text. */
export function decodeSource(name: string, bytes: Uint8Array): string {
  checkSize(name, bytes.length);
  const text = decodeUnicode(bytes) ?? decodeWindows1252(bytes);
  if (text.includes("\0")) throw new InputError(`${name} is a binary file, not text`);
  return normaliseText(text);
}

/**
 * Applies `change` to a file's text as it is, with any byte-order mark and its own line ends, and
 * keeps its encoding.
 */
export function changeSource(
  name: string,
  bytes: Uint8Array,
  change: (text: string) => string,
): Uint8Array {
  const unicode = decodeUnicode(bytes);
  if (unicode === undefined) return encodeWindows1252(name, change(decodeWindows1252(bytes)));
  const text = change(unicode);
  const encoding = unicodeEncoding(bytes);
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  const units = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++)
    units.setUint16(2 * i, text.charCodeAt(i), encoding === "utf-16le");
  return new Uint8Array(units.buffer);
}

function decodeUnicode(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(unicodeEncoding(bytes), { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function unicodeEncoding(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows in the zero half of each ASCII character.
  const sample = bytes.subarray(0, 512);
  const mostlyZero = (side: number): boolean =>
    sample.filter((byte, i) => byte === 0 && i % 2 === side).length > sample.length / 4;
  if (mostlyZero(1)) return "utf-16le";
  return mostlyZero(0) ? "utf-16be" : "utf-8";
}

function decodeWindows1252(bytes: Uint8Array): string {
  const decode = (byte: number): string => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
  return Array.from(bytes, decode).join("");
}

function encodeWindows1252(name: string, text: string): Uint8Array {
  return Uint8Array.from(text, (character) => {
    const special = WINDOWS_1252.indexOf(character);
    const code = character.charCodeAt(0);
    if (special >= 0) return 0x80 + special;
    if (code < 0x80 || (code >= 0xa0 && code <= 0xff)) return code;
    throw new InputError(
      `${name} is saved in Windows-1252, which has no ‘${character}’; save it as UTF-8`,
    );
  });
}
