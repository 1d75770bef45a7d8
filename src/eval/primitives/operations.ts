// The primitives that Hasklet.Prim and GHC.Num.Integer declare, as templates of JavaScript.
import { Bitwise, Overflow } from "../heap/wide.ts";
import { Constant, Layout, Tag, headerOf } from "../heap/word.ts";
import { Data, type Whole } from "../value.ts";
import * as integers from "./integer.ts";
import {
  areSmall,
  callOf,
  deferring,
  plain,
  quick,
  widened,
  type Operation,
  type Run,
  type Template,
} from "./operation.ts";
import * as wholes from "./whole.ts";

const cheap = (operation: Operation): Operation => ({ ...operation, total: true });
const unbounded = (operation: Operation): Operation => ({ ...operation, unbounded: true });

/** An operation on the words themselves. */
const onWords = (
  arity: number,
  text: (...words: string[]) => string,
  more: Partial<Operation>,
): Operation => ({
  arity,
  template: (_, ...operands) => text(...operands.map(({ word }) => word)),
  ...more,
});

/** Any two numbers of one type, or two strings. */
function comparison(op: string, run: (a: Whole, b: Whole) => boolean): Operation {
  const template: Template = (use, a, b) => {
    if (a.form === "double" || b.form === "double") return `${a.double}${op}${b.double}`;
    const long = `(wideOrder(${a.word},${b.word})??${use(integers.order)}(${a.integer},${b.integer}))${op}0`;
    // A small number lies on the same side of a large constant, such as `maxBound`, as zero does.
    if (a.form === "word" && b.form === "large")
      return `(${areSmall([a])}?0${op}${b.value.replace("n", "")}:${long})`;
    const small = areSmall([a, b]);
    return small === undefined ? long : `(${small}?${a.word}${op}${b.word}:${long})`;
  };
  return { arity: 2, run, template, total: true, gives: "condition" };
}

const fitting = (result: string): readonly [string, string] => [`(t=${result})===(t|0)`, "t|0"];
const sum = (long: Operation, overflow: Overflow): Operation =>
  quick(widened(long, "wideSum", 1, overflow), (a, b) => fitting(`${a}+${b}`));
const difference = (long: Operation, overflow: Overflow): Operation =>
  quick(widened(long, "wideSum", -1, overflow), (a, b) =>
    overflow === Overflow.Word ? [`${a}>=${b}`, `${a}-${b}`] : fitting(`${a}-${b}`),
  );
const product = (long: Operation, overflow: Overflow): Operation =>
  quick(widened(long, "wideProduct", overflow), (a, b) => fitting(`(${a}>>1)*${b}`));
const negation = (long: Operation): Operation => quick(long, (a) => fitting(`0-${a}`));
const quotient = (long: Operation): Operation =>
  quick(widened(long, "wideQuotient"), (a, b) => [`${a}>=0&&${b}>0`, `${a}/${b}<<1`]);
const remainder = (long: Operation): Operation =>
  quick(widened(long, "wideRemainder"), (a, b) => [`${a}>=0&&${b}>0`, `${a}%${b}`]);
const bitwise = (op: string, run: Run, operation: Bitwise): Operation =>
  unbounded(quick(widened(plain(run), "wideBitwise", operation), (a, b) => ["", `${a}${op}${b}`]));
const shiftLeft = (run: Run, overflow: Overflow): Operation =>
  quick(widened(plain(run), "wideShiftL", overflow), (a, b) => [
    `${b}<62&&(t=${a}<<(${b}>>1))>>(${b}>>1)===${a}`,
    "t",
  ]);

const floating = (run: Run, template: Template): Operation => ({
  arity: run.length,
  run,
  template,
  total: true,
  gives: "double",
});
const infix = (op: string, run: (a: number, b: number) => number): Operation =>
  floating(run, (_, a, b) => `(${a.double}${op}${b.double})`);
const math = (run: (a: number) => number): Operation =>
  floating(run, (use, a) => `${use(run)}(${a.double})`);
const toDouble = (run: (a: Whole) => number): Operation =>
  floating(run, (use, a) =>
    a.form === "word"
      ? `(${a.word}&1?${callOf(use, run, [a])}:${a.word}>>1)`
      : callOf(use, run, [a]),
  );

function roundToEven(a: number): number {
  const rounded = Math.round(a);
  return rounded - a === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

export const constructorIndex = (word: string): string =>
  `(${word}<0?~(${word}>>2):H[${word}>>2]>>${Layout.CodeShift})`;

/**
 * An index may be tried before the test that guards it, and a wrong one must not reach other cells.
 */
const element = (array: string, index: string, access: (address: string) => string): string =>
  `(${index}>=0&&${index}<H[(${array}>>2)+1]?${access(`(${array}>>2)+2+(${index}>>1)`)}:${Constant.Unit})`;
const readElement = (array: string, index: string): string =>
  element(array, index, (address) => `H[${address}]`);
const storing = (address: string, word: string): string =>
  `(store(${address},${word}),${Constant.Unit})`;

const helper = (name: string, arity: number, more: Partial<Operation>): Operation =>
  onWords(arity, (...words) => `${name}(${words.join()})`, more);

export const operations: Readonly<Record<string, Operation>> = {
  eq: comparison("===", (a, b) => a === b),
  ne: comparison("!==", (a, b) => a !== b),
  lt: comparison("<", (a, b) => a < b),
  le: comparison("<=", (a, b) => a <= b),
  gt: comparison(">", (a, b) => a > b),
  ge: comparison(">=", (a, b) => a >= b),
  same: onWords(2, (a, b) => `${a}===${b}`, { run: Object.is, total: true, gives: "condition" }),

  intAdd: sum(plain(wholes.intAdd), Overflow.Int),
  intSub: difference(plain(wholes.intSub), Overflow.Int),
  intMul: product(plain(wholes.intMul), Overflow.Int),
  intNegate: negation(plain(wholes.intNegate)),
  wordAdd: sum(plain(wholes.wordAdd), Overflow.Word),
  wordSub: difference(plain(wholes.wordSub), Overflow.Word),
  wordMul: product(plain(wholes.wordMul), Overflow.Word),
  integerAdd: sum(deferring(wholes.integerAdd, integers.add), Overflow.Integer),
  integerSub: difference(deferring(wholes.integerSub, integers.subtract), Overflow.Integer),
  integerMul: product(deferring(wholes.integerMul, integers.multiply), Overflow.Integer),
  integerNegate: negation(deferring(wholes.integerNegate, integers.negate)),
  quot: quotient(deferring(wholes.quot, integers.quot, "divisionCache")),
  div: quotient(deferring(wholes.div, integers.div, "divisionCache")),
  rem: remainder(deferring(wholes.rem, integers.rem, "divisionCache")),
  mod: remainder(deferring(wholes.mod, integers.mod, "divisionCache")),
  gcd: plain(wholes.gcd),

  and: bitwise("&", wholes.and, Bitwise.And),
  or: bitwise("|", wholes.or, Bitwise.Or),
  xor: bitwise("^", wholes.xor, Bitwise.Xor),
  intShiftL: shiftLeft(wholes.intShiftL, Overflow.Int),
  wordShiftL: shiftLeft(wholes.wordShiftL, Overflow.Word),
  integerShiftL: { ...shiftLeft(wholes.integerShiftL, Overflow.Integer), total: false },
  shiftR: unbounded(
    quick(widened(plain(wholes.shiftR), "wideShiftR"), (a, b) => [`${b}<62`, `${a}>>(${b}>>1)&-2`]),
  ),
  popCount: cheap(plain(wholes.popCount)),
  bitLength: plain(wholes.bitLength),

  toInt: quick(widened(plain(wholes.toInt), "wideWrap", Overflow.Int), (a) => ["", a]),
  toWord: quick(widened(plain(wholes.toWord), "wideWrap", Overflow.Word), (a) => [`${a}>=0`, a]),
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
  constructorAt: onWords(1, (a) => `(${Constant.Unit}-(${a}<<1))`, {
    run: (index: number) => new Data(index),
  }),

  raise: helper("raise", 1, { lazy: [0], control: true }),
  catchIO: helper("catchIO", 2, { io: true, lazy: [0, 1], control: true }),

  newRef: onWords(1, (value) => `(cell1(${headerOf(0, 1)},${value})|${Tag.Value})`, {
    io: true,
    lazy: [0],
  }),
  readRef: onWords(1, (ref) => `H[(${ref}>>2)+1]`, { io: true }),
  writeRef: onWords(2, (ref, value) => storing(`(${ref}>>2)+1`, value), { io: true, lazy: [1] }),
  newArray: onWords(2, (_, length, value) => `newArray(${length},${value})`, {
    io: true,
    lazy: [1],
    control: true,
  }),
  copyArray: onWords(1, (_, array) => `copyArray(${array})`, { io: true, control: true }),
  readArray: onWords(2, readElement, { io: true }),
  writeArray: onWords(
    3,
    (array, index, value) => element(array, index, (at) => storing(at, value)),
    { io: true, lazy: [2] },
  ),
  indexArray: onWords(2, readElement, { total: true, unevaluated: true }),

  unpackOnto: onWords(2, (depth, text, tail) => `unpack(${depth},${text},0,${tail})`, {
    lazy: [1],
    control: true,
  }),
  packEvaluated: helper("pack", 2, {}),
};
