// What the code generator knows of a primitive, and the ways to write one out.
import type { PrimitiveInfo } from "../../core/optimise/primitives.ts";
import type { Wide } from "../heap/wide.ts";
import { Constant } from "../heap/word.ts";
import type { Value } from "../value.ts";

/** An operand, as JavaScript that can be repeated, in each form that a template may want. */
export interface Operand {
  readonly word: string;
  /** As a `Value`. */
  readonly value: string;
  /** The same, but a `Long` stays one. */
  readonly integer: string;
  /** As a number, if it is a `Double`. */
  readonly double: string;
  /**
   * Whether it is a small number, a word that may be one, a larger constant, or a `Double` that is
   * not held as a word.
   */
  readonly form: "small" | "word" | "large" | "double";
}

/** Gives the identifier by which generated code knows a value. */
export type Use = (value: unknown) => string;

/**
 * A template may assign to `t`. It may mention `H`, the heap's words; `R`, its registers; `S`, the
 * system; and the helpers of runtime/machine.ts.
 */
export type Template = (use: Use, ...operands: Operand[]) => string;

export type Run = (...values: never[]) => Value;

export interface Operation extends PrimitiveInfo {
  readonly template: Template;
  /** What it does to plain values, unless it needs the heap or the system. */
  readonly run?: Run;
  /** The template gives a word, unless this says that it gives a JavaScript condition or number. */
  readonly gives?: "condition" | "double";
  /** It may spill the stack. Its template gets the depth as its first operand. */
  readonly control?: boolean;
  /** It is cheap only while its operands are small. */
  readonly unbounded?: boolean;
}

export const callOf = (
  use: Use,
  run: unknown,
  operands: readonly Operand[],
  ...first: string[]
): string => `${use(run)}(${[...first, ...operands.map(({ value }) => value)].join()})`;

/** An operation that always leaves the heap to do its work. */
export const plain = (run: Run): Operation => ({
  arity: run.length,
  run,
  template: (use, ...operands) => `encode(${callOf(use, run, operands)})`,
});

/**
 * The same, by way of a version that takes and may give a `Long`. The helpers named in `first` go
 * before its operands.
 */
export const deferring = (run: Run, version: Run, ...first: string[]): Operation => ({
  arity: run.length,
  run,
  unbounded: true,
  template: (use, ...operands) =>
    `encode(${use(version)}(${[...first, ...operands.map(({ integer }) => integer)].join()}))`,
});

/** An operation that first tries a helper of heap/wide.ts, with these further arguments. */
export function widened(long: Operation, helper: keyof Wide, ...further: number[]): Operation {
  function template(use: Use, ...operands: Operand[]): string {
    const attempt = `${helper}(${[...operands.map(({ word }) => word), ...further].join()})`;
    return `((t=${attempt})!==${Constant.Spill}?t:${long.template(use, ...operands)})`;
  }
  return { ...long, template };
}

/** A test that all are small numbers, unless one cannot be. */
export function areSmall(operands: readonly Operand[]): string | undefined {
  if (operands.some(({ form }) => form === "large" || form === "double")) return undefined;
  const words = operands.flatMap(({ form, word }) => (form === "word" ? [word] : []));
  return words.length === 0 ? "true" : `((${words.join("|")})&1)===0`;
}

/**
 * An operation with a short way for small numbers: a further test, and the result. Writing that out
 * at each use gives it type feedback of its own, so that it stays in machine integers.
 */
export function quick(
  long: Operation,
  short: (...words: string[]) => readonly [test: string, result: string],
): Operation {
  function template(use: Use, ...operands: Operand[]): string {
    const small = areSmall(operands);
    if (small === undefined) return long.template(use, ...operands);
    const [test, result] = short(...operands.map(({ word }) => word));
    return `(${small}${test && "&&"}${test}?${result}:${long.template(use, ...operands)})`;
  }
  return { ...long, template, total: true };
}
