export interface Encoding {
  /** Matches what cannot be written. */
  readonly unencodable?: RegExp;
  encode(text: string): Uint8Array;
  /** The longest valid start of the bytes, and how many of them it takes up. */
  decode(bytes: Uint8Array): { text: string; size: number };
}

export const LONE_SURROGATE = /\p{Surrogate}/gu;

const REPLACEMENT = "\ufffd";

const utf8: Encoding = {
  unencodable: LONE_SURROGATE,
  encode: (text) => new TextEncoder().encode(text),
  decode(bytes) {
    const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
    let size = 0;
    let start = 0;
    for (let at = text.indexOf(REPLACEMENT); at >= 0; at = text.indexOf(REPLACEMENT, at + 1)) {
      size += utf8.encode(text.slice(start, at)).length;
      start = at;
      const isInTheFile = bytes[size] === 0xef && bytes[size + 1] === 0xbf && bytes[size + 2] === 0xbd;
      if (!isInTheFile) return { text: text.slice(0, at), size };
    }
    return { text, size: bytes.length };
  },
};

/** One byte for each character: its lowest. */
const char8: Encoding = {
  encode: (text) => Uint8Array.from(text, (character) => character.codePointAt(0) ?? 0),
  decode: (bytes) => ({ text: String.fromCharCode(...bytes), size: bytes.length }),
};

const latin1: Encoding = { ...char8, unencodable: /[\u0100-\uffff]/ };

/** By the numbers that GHC.IO.Handle.Types gives them. */
export const encodingAt = (index: number): Encoding => [utf8, latin1, char8][index] ?? utf8;
