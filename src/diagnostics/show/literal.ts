// Characters, strings and floating-point numbers, as Haskell's `show` writes them.
import { ESCAPE_LETTERS, CONTROL_NAMES } from "../../lexer/literals.ts";

const BELL = 7;
const SPACE = 32;
const DELETE = 127;

const NUMERIC_ESCAPE = /^\\\d/;
const DIGIT = /^\d/;

/** This many significant digits tell any two `Float`s apart. */
const FLOAT_DIGITS = 9;

function escaped(code: number, quote: string): string {
  if (code >= DELETE) return code === DELETE ? "\\DEL" : `\\${code}`;
  if (code < SPACE) return `\\${ESCAPE_LETTERS[code - BELL] ?? CONTROL_NAMES[code]}`;
  const char = String.fromCharCode(code);
  return char === quote || char === "\\" ? `\\${char}` : char;
}

export const showChar = (code: number): string => `'${escaped(code, "'")}'`;

export function showString(codes: readonly number[]): string {
  const parts = codes.map((code) => escaped(code, '"'));
  // `\&` keeps an escape from running on into the next character.
  const runsOn = (part: string, next = ""): boolean =>
    part === "\\SO" ? next === "H" : NUMERIC_ESCAPE.test(part) && DIGIT.test(next);
  const separated = parts.map((part, i) => (runsOn(part, parts[i + 1]) ? `${part}\\&` : part));
  return `"${separated.join("")}"`;
}

export function showDouble(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value < 0 || Object.is(value, -0)) return `-${showDouble(-value)}`;
  const isPositional = value === 0 || (value >= 0.1 && value < 1e7);
  const [digits = "", exponent] = (isPositional ? String(value) : value.toExponential()).split("e");
  const mantissa = digits.includes(".") ? digits : `${digits}.0`;
  return exponent ? `${mantissa}e${Number(exponent)}` : mantissa;
}

/** With the fewest digits that tell it from every other `Float`. */
export function showFloat(value: number): string {
  for (let precision = 1; precision < FLOAT_DIGITS; precision++) {
    const shorter = Number(value.toPrecision(precision));
    if (value !== 0 && Math.fround(shorter) === value) return showDouble(shorter);
  }
  return showDouble(value && Number(value.toPrecision(FLOAT_DIGITS)));
}
