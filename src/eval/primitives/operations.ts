// The primitives that Hasklet.Prim and GHC.Num.Integer declare, as templates of JavaScript.
import { Constant, Layout, Tag, headerOf } from "../heap/word.ts";
import { Data, type Whole } from "../value.ts";
import { areSmall, callOf, plain, quick, type Operand, type Operation, type Run, type Template } from "./operation.ts";
import * as wholes from "./whole.ts";

const cheap = (operation: Operation): Operation => ({ ...operation, total: true });
const unbounded = (operation: Operation): Operation => ({ ...operation, unbounded: true });

/** An operation on the words themselves. */
const onWords = (arity: number, text: (...words: string[]) => string, more: Partial<Operation>): Operation => ({
  arity,
  template: (_, ...operands) => text(...operands.map(({ word }) => word)),
  ...more,
});

function comparison(op: string, run: (a: Whole, b: Whole) => boolean): Operation {
  const template: Template = (_, a, b) => {
    const small = areSmall([a, b]);
    return small === undefined ? `${a.value}${op}${b.value}` : `(${small}?${a.word}${op}${b.word}:${a.value}${op}${b.value})`;
  };
  return { arity: 2, run, template, total: true, gives: "condition" };
}

const fitting = (result: string): readonly [string, string] => [`(t=${result})===(t|0)`, "t|0"];
const sum = (run: Run): Operation => quick(run, (a, b) => fitting(`${a}+${b}`));
const difference = (run: Run): Operation => quick(run, (a, b) => fitting(`${a}-${b}`));
const product = (run: Run): Operation => quick(run, (a, b) => fitting(`(${a}>>1)*${b}`));
const negation = (run: Run): Operation => quick(run, (a) => fitting(`0-${a}`));
const quotient = (run: Run): Operation => unbounded(quick(run, (a, b) => [`${a}>=0&&${b}>0`, `${a}/${b}<<1`]));
const remainder = (run: Run): Operation => unbounded(quick(run, (a, b) => [`${a}>=0&&${b}>0`, `${a}%${b}`]));
const bitwise = (op: string, run: Run): Operation => unbounded(quick(run, (a, b) => ["", `${a}${op}${b}`]));
const shiftLeft = (run: Run): Operation => quick(run, (a, b) => [`${b}<62&&(t=${a}<<(${b}>>1))>>(${b}>>1)===${a}`, "t"]);

const floating = (run: Run, template: Template): Operation => ({
  arity: run.length,
  run,
  template,
  total: true,
  gives: "double",
});
const infix = (op: string, run: (a: number, b: number) => number): Operation =>
  floating(run, (_, a, b) => `(${a.double}${op}${b.double})`);
const math = (run: (a: number) => number): Operation => floating(run, (use, a) => `${use(run)}(${a.double})`);
const toDouble = (run: (a: Whole) => number): Operation =>
  floating(run, (use, a) => (a.form === "word" ? `(${a.word}&1?${callOf(use, run, [a])}:${a.word}>>1)` : callOf(use, run, [a])));

function roundToEven(a: number): number {
  const rounded = Math.round(a);
  return rounded - a === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

export const constructorIndex = (word: string): string => `(${word}<0?~(${word}>>2):H[${word}>>2]>>${Layout.CodeShift})`;

/** An index may be tried before the test that guards it, and a wrong one must not reach other cells. */
const element = (array: string, index: string, access: (address: string) => string): string =>
  `(${index}>=0&&${index}<H[(${array}>>2)+1]?${access(`(${array}>>2)+2+(${index}>>1)`)}:${Constant.Unit})`;
const readElement = (array: string, index: string): string => element(array, index, (address) => `H[${address}]`);
const storing = (address: string, word: string): string => `(store(${address},${word}),${Constant.Unit})`;

const helper = (name: string, arity: number, more: Partial<Operation>): Operation => ({
  arity,
  template: (_, ...operands: Operand[]) => `${name}(${operands.map(({ word }) => word).join()})`,
  ...more,
});

export const operations: Readonly<Record<string, Operation>> = {
  eq: comparison("===", (a, b) => a === b),
  ne: comparison("!==", (a, b) => a !== b),
  lt: comparison("<", (a, b) => a < b),
  le: comparison("<=", (a, b) => a <= b),
  gt: comparison(">", (a, b) => a > b),
  ge: comparison(">=", (a, b) => a >= b),
  same: onWords(2, (a, b) => `${a}===${b}`, { run: Object.is, total: true, gives: "condition" }),

  intAdd: sum(wholes.intAdd),
  intSub: difference(wholes.intSub),
  intMul: product(wholes.intMul),
  intNegate: negation(wholes.intNegate),
  wordAdd: sum(wholes.wordAdd),
  wordSub: quick(wholes.wordSub, (a, b) => [`${a}>=${b}`, `${a}-${b}`]),
  wordMul: product(wholes.wordMul),
  integerAdd: unbounded(sum(wholes.integerAdd)),
  integerSub: unbounded(difference(wholes.integerSub)),
  integerMul: unbounded(product(wholes.integerMul)),
  integerNegate: unbounded(negation(wholes.integerNegate)),
  quot: quotient(wholes.quot),
  div: quotient(wholes.div),
  rem: remainder(wholes.rem),
  mod: remainder(wholes.mod),
  gcd: plain(wholes.gcd),

  and: bitwise("&", wholes.and),
  or: bitwise("|", wholes.or),
  xor: bitwise("^", wholes.xor),
  intShiftL: shiftLeft(wholes.intShiftL),
  wordShiftL: shiftLeft(wholes.wordShiftL),
  integerShiftL: { ...shiftLeft(wholes.integerShiftL), total: false },
  shiftR: unbounded(quick(wholes.shiftR, (a, b) => [`${b}<62`, `${a}>>(${b}>>1)&-2`])),
  popCount: cheap(plain(wholes.popCount)),
  bitLength: plain(wholes.bitLength),

  toInt: quick(wholes.toInt, (a) => ["", a]),
  toWord: quick(wholes.toWord, (a) => [`${a}>=0`, a]),
  intToDouble: toDouble((a) => Number(a)),
  integerToDouble: unbounded(toDouble(wholes.integerToDouble)),
  doubleTruncate: cheap(plain(wholes.doubleTruncate)),
  doubleToFloat: math(Math.fround),
  showWhole: plain((a: Whole) => `${a}`),

  doubleAdd: infix("+", (a, b) => a + b),
  doubleSub: infix("-", (a, b) => a - b),
  doubleMul: infix("*", (a, b) => a * b),
  doubleDiv: infix("/", (a, b) => a / b),
  doubleNegate: math((a) => -a),
  doubleAbs: math(Math.abs),
  doubleSqrt: math(Math.sqrt),
  doubleExpm1: math(Math.expm1),
  doubleLog1p: math(Math.log1p),
  doubleSinh: math(Math.sinh),
  doubleTanh: math(Math.tanh),
  doubleAsinh: math(Math.asinh),
  doubleAcosh: math(Math.acosh),
  doubleAtanh: math(Math.atanh),
  doubleFloor: math(Math.floor),
  doubleCeiling: math(Math.ceil),
  doubleRound: math(roundToEven),

  constructorIndex: onWords(1, (a) => `(${constructorIndex(a)}<<1)`, { total: true }),
  constructorAt: onWords(1, (a) => `(${Constant.Unit}-(${a}<<1))`, { run: (index: number) => new Data(index) }),

  raise: helper("raise", 1, { lazy: [0], control: true }),
  catchIO: helper("catchIO", 2, { io: true, lazy: [0, 1], control: true }),

  newRef: onWords(1, (value) => `(cell1(${headerOf(0, 1)},${value})|${Tag.Value})`, { io: true, lazy: [0] }),
  readRef: onWords(1, (ref) => `H[(${ref}>>2)+1]`, { io: true }),
  writeRef: onWords(2, (ref, value) => storing(`(${ref}>>2)+1`, value), { io: true, lazy: [1] }),
  newArray: onWords(2, (_, length, value) => `newArray(${length},${value})`, { io: true, lazy: [1], control: true }),
  copyArray: onWords(1, (_, array) => `copyArray(${array})`, { io: true, control: true }),
  readArray: onWords(2, readElement, { io: true }),
  writeArray: onWords(3, (array, index, value) => element(array, index, (at) => storing(at, value)), { io: true, lazy: [2] }),
  indexArray: onWords(2, readElement, { total: true, unevaluated: true }),

  unpackOnto: onWords(2, (depth, text, tail) => `unpack(${depth},${text},0,${tail})`, { lazy: [1], control: true }),
  packEvaluated: helper("pack", 2, {}),
};
