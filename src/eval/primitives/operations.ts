// The primitives that Hasklet.Prim and GHC.Num.Integer declare, as templates of JavaScript.
// Writing a fast path out at each use gives it type feedback of its own, so that small numbers stay in machine integers.
import type { PrimitiveInfo } from "../../core/optimise/primitives.ts";
import { cell, settled, type Cell, type Value } from "../value.ts";
import * as wholes from "./whole.ts";

/**
 * `use` names a value for the generated code. The operands are variables or numerals. A template may assign to `t`, and may
 * mention `R`, the meter; `F` and `T`, the first two constructors without fields; and what runtime/machine.ts offers.
 */
export type Template = (use: (value: unknown) => string, ...operands: string[]) => string;

export interface Operation extends PrimitiveInfo {
  readonly template: Template;
  /** The template is a condition of JavaScript, which stands for a `Bool`. */
  readonly condition?: boolean;
  /** It may spill the stack. Its template gets the depth before the operands. */
  readonly control?: boolean;
  /** It is cheap only while its operands are small. */
  readonly unbounded?: boolean;
}

type Helper = (...args: never[]) => Value;

const MAX = Number.MAX_SAFE_INTEGER;

const cheap = (arity: number, template: Template): Operation => ({ arity, template, total: true });
const effect = (arity: number, template: Template, lazy?: number[]): Operation => ({ arity, template, io: true, lazy });
const comparison = (op: string): Operation => ({ ...cheap(2, (_, a, b) => `${a}${op}${b}`), condition: true });
const infix = (op: string): Operation => cheap(2, (_, a, b) => `(${a}${op}${b})`);
const math = (name: keyof Math & string): Operation => cheap(1, (_, a) => `Math.${name}(${a})`);
const unbounded = (operation: Operation): Operation => ({ ...operation, unbounded: true });

const calling =
  (helper: Helper, ...first: string[]): Template =>
  (use, ...operands) =>
    `${use(helper)}(${[...first, ...operands].join()})`;

/** Tests that each operand is a number and not a bigint, followed by `&&`. */
const numbers = (...operands: string[]): string =>
  operands.map((operand) => (/^\(?-?\d+\)?$/.test(operand) ? "" : `typeof ${operand}==="number"&&`)).join("");

function arithmetic(op: "+" | "-" | "*", slow: Template, least = -MAX): Operation {
  return cheap(2, (use, a, b) => {
    const result = op === "*" ? "t+0" : "t";
    return `(${numbers(a, b)}(t=${a}${op}${b})<=${MAX}&&t>=${least}?${result}:${slow(use, a, b)})`;
  });
}

function division(helper: Helper, fast: (a: string, b: string) => string): Operation {
  return unbounded(
    cheap(2, (use, a, b) => `(${numbers(a, b)}${a}>=0&&${b}>0&&${a}<=2147483647?${fast(a, b)}:${use(helper)}(R,${a},${b}))`),
  );
}

const quotient = (a: string, b: string): string => `${a}/${b}|0`;
const remainder = (a: string, b: string): string => `${a}%${b}`;

function bitwise(op: string, helper: Helper): Operation {
  return unbounded(
    cheap(2, (use, a, b) => `(${numbers(a, b)}(${a}|0)===${a}&&(${b}|0)===${b}?${a}${op}${b}:${use(helper)}(${a},${b}))`),
  );
}

const conversion = (helper: Helper): Operation => cheap(1, (use, a) => `(${numbers(a)}true?${a}:${use(helper)}(${a}))`);

function roundToEven(a: number): number {
  const rounded = Math.round(a);
  return rounded - a === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

function packEvaluated(list: Cell): string {
  let text = "";
  for (let rest = list; rest.t !== 0; rest = settled(rest.b) as Cell) text += String.fromCodePoint(settled(rest.a) as number);
  return text;
}

/** Larger arrays would be held as hash tables, and one allocation could pass any limit on memory. */
const MAX_ARRAY = 2 ** 25;

function newArray(meter: wholes.Meter, size: number, value: Value): Value[] {
  if (size > MAX_ARRAY) throw new RangeError("an array may have at most 2^25 elements");
  meter.fuel -= size;
  // Starting from an object keeps V8 from changing the array's representation as numbers come and go.
  const array: Value[] = [meter];
  array.length = size;
  return array.fill(value);
}

function copyArray(meter: wholes.Meter, array: readonly Value[]): Value[] {
  meter.fuel -= array.length;
  return array.slice();
}

export const operations: Readonly<Record<string, Operation>> = {
  eq: comparison("==="),
  ne: comparison("!=="),
  lt: comparison("<"),
  le: comparison("<="),
  gt: comparison(">"),
  ge: comparison(">="),

  intAdd: arithmetic("+", calling(wholes.intAdd)),
  intSub: arithmetic("-", calling(wholes.intSub)),
  intMul: arithmetic("*", calling(wholes.intMul)),
  intNegate: cheap(1, calling(wholes.intNegate)),
  wordAdd: arithmetic("+", calling(wholes.wordAdd), 0),
  wordSub: arithmetic("-", calling(wholes.wordSub), 0),
  wordMul: arithmetic("*", calling(wholes.wordMul), 0),
  integerAdd: unbounded(arithmetic("+", calling(wholes.integerAdd, "R"))),
  integerSub: unbounded(arithmetic("-", calling(wholes.integerSub, "R"))),
  integerMul: unbounded(arithmetic("*", calling(wholes.integerMul, "R"))),
  integerNegate: unbounded(cheap(1, calling(wholes.integerNegate))),
  quot: division(wholes.quot, quotient),
  div: division(wholes.div, quotient),
  rem: division(wholes.rem, remainder),
  mod: division(wholes.mod, remainder),
  gcd: { arity: 2, template: calling(wholes.gcd, "R") },

  and: bitwise("&", wholes.and),
  or: bitwise("|", wholes.or),
  xor: bitwise("^", wholes.xor),
  intShiftL: cheap(2, calling(wholes.intShiftL)),
  wordShiftL: cheap(2, calling(wholes.wordShiftL)),
  integerShiftL: { arity: 2, template: calling(wholes.integerShiftL, "R") },
  shiftR: unbounded(cheap(2, calling(wholes.shiftR))),
  popCount: cheap(1, calling(wholes.popCount)),
  bitLength: { arity: 1, template: calling(wholes.bitLength) },

  toInt: conversion(wholes.toInt),
  toWord: cheap(1, calling(wholes.toWord)),
  intToDouble: conversion(Number),
  integerToDouble: unbounded(conversion(wholes.integerToDouble)),
  doubleTruncate: cheap(1, calling(wholes.doubleTruncate)),
  doubleToFloat: math("fround"),
  showWhole: { arity: 1, template: (_, a) => `(""+${a})` },

  doubleAdd: infix("+"),
  doubleSub: infix("-"),
  doubleMul: infix("*"),
  doubleDiv: infix("/"),
  doubleNegate: cheap(1, (_, a) => `(-${a})`),
  doubleAbs: math("abs"),
  doubleSqrt: math("sqrt"),
  doubleExpm1: math("expm1"),
  doubleLog1p: math("log1p"),
  doubleSinh: math("sinh"),
  doubleTanh: math("tanh"),
  doubleAsinh: math("asinh"),
  doubleAcosh: math("acosh"),
  doubleAtanh: math("atanh"),
  doubleFloor: math("floor"),
  doubleCeiling: math("ceil"),
  doubleRound: cheap(1, calling(roundToEven)),

  constructorIndex: cheap(1, (_, a) => `${a}.t`),
  constructorAt: { arity: 1, template: calling(cell) },

  raise: { arity: 1, lazy: [0], control: true, template: (_, _depth, error) => `raise(0,${error})` },
  catchIO: { ...effect(2, (_, ...args) => `catchIO(${args.join()})`, [0, 1]), control: true },

  newRef: effect(1, (_, value) => `({v:${value}})`, [0]),
  readRef: effect(1, (_, ref) => `${ref}.v`),
  writeRef: effect(2, (_, ref, value) => `(${ref}.v=${value},F)`, [1]),
  newArray: effect(2, calling(newArray, "R"), [1]),
  readArray: effect(2, (_, array, index) => `${array}[${index}]`),
  writeArray: effect(3, (_, array, index, value) => `(${array}[${index}]=${value},F)`, [2]),
  copyArray: effect(1, calling(copyArray, "R")),
  indexArray: { ...cheap(2, (_, array, index) => `${array}[${index}]`), unevaluated: true },

  unpackOnto: { arity: 2, lazy: [1], control: true, template: (_, depth, text, tail) => `unpack(${depth},${text},0,${tail})` },
  packEvaluated: { arity: 1, template: calling(packEvaluated) },
};
