import type { Constant } from "../../core/core.ts";
import type { Term } from "../code.ts";
import { whole } from "../value.ts";

export function numeral(constant: Constant): string {
  if (constant.tag !== "integer")
    return Object.is(constant.value, -0) ? "-0" : String(constant.value);
  return typeof whole(constant.value) === "number" ? `${constant.value}` : `${constant.value}n`;
}

const isSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;

export function textTerm(codes: readonly number[]): Term {
  if (codes.length === 0) return ["con", 0];
  return [
    "text",
    codes.some(isSurrogate) ? codes : codes.map((code) => String.fromCodePoint(code)).join(""),
  ];
}
