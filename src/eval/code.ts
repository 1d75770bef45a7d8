// Compiled code as it is stored: statements that are one step from JavaScript, as plain JSON. It is
// printed only when it is linked, which keeps the libraries small and lets code and frames be
// numbered with literals.
import type { Name } from "../syntax/name.ts";

export type Variable = number;
export type Label = number;

/**
 * A number is a variable and a string is a JavaScript numeral. None of these can suspend or fail.
 */
export type Term =
  | Variable
  | string
  | readonly ["global", Name]
  /** A string literal. Code points are listed where a JavaScript string would join surrogates. */
  | readonly ["text", string | readonly number[]]
  /** A constructor's index and fields. */
  | readonly ["con", number, ...Term[]]
  /**
   * A call to make later: of one of this definition's routines, of a top-level function, or (null)
   * of the first argument.
   */
  | readonly ["thunk", number | Name | null, ...Term[]]
  /** A thunk for a field of a type with one constructor. */
  | readonly ["select", index: number, of: Term]
  /** One of this definition's routines, and the values that it captures. */
  | readonly ["closure", number, ...Term[]]
  /**
   * A call of the second routine, which runs ahead: from the first routine, or from itself with one
   * step less to go.
   */
  | readonly ["ahead", "first" | "next", ...Term[]]
  | readonly ["field", of: Term, index: number, count: number]
  | readonly ["op", string, ...Term[]];

/** What may spill the stack in place of giving a value. */
export type Call =
  | readonly ["direct", Name, ...args: Term[]]
  | readonly ["apply", fn: Term, ...args: Term[]]
  | readonly ["control", primitive: string, ...args: Term[]]
  | readonly ["evaluate", Term];

export type Condition =
  | readonly ["tag", Term, index: number, count: number]
  | readonly ["holds", primitive: string, ...args: Term[]]
  /** Running ahead has gone as far as it may. */
  | readonly ["spent"]
  /** It first looks through an indirection in the variable. */
  | readonly ["unevaluated", Variable]
  /** The number is too large for the heap to hold. */
  | readonly ["notSmall", Variable];

/** Every list of statements ends by leaving: with `return`, `tail`, `again` or `jump`. */
export type Statement =
  | readonly ["let", Variable, Term]
  /** A `let` that is kept for its effect. */
  | readonly ["do", Variable, Term]
  | readonly ["set", Variable, index: number, count: number, Term]
  /** `live` are the variables that a frame must keep if the stack spills here. */
  | readonly ["call", Variable, Call, live: readonly Variable[]]
  /** Replaces the variable by its value. */
  | readonly ["force", Variable, live: readonly Variable[]]
  | readonly ["if", Condition, readonly Statement[]]
  | readonly [
      "switch",
      Term,
      on: "tag" | "value",
      readonly (readonly [string, readonly Statement[]])[],
    ]
  /** A `jump` to the label goes on after the block. */
  | readonly ["block", Label, readonly Statement[]]
  | readonly ["jump", Label]
  | readonly ["return", Term]
  | readonly ["tail", Call]
  /** Starts the routine anew, with the parameters as they now are. */
  | readonly ["again"];

/** One JavaScript function. A closure's last parameter, beyond its arity, is its own cell. */
export type Routine = readonly [
  arity: number,
  params: readonly Variable[],
  variables: number,
  body: readonly Statement[],
];

/**
 * A top-level definition. The first routine is the function itself or, with arity 0, computes the
 * value.
 */
export type Code = readonly Routine[];

/** The most arguments that one call of an unknown function passes. */
export const MAX_APPLY = 4;

/** The terms of a tuple that starts with `from` other things. */
export const termsOf = (tuple: readonly unknown[], from: number): Term[] =>
  tuple.slice(from) as Term[];

export function nestedIn(statement: Statement): readonly (readonly Statement[])[] {
  if (statement[0] === "switch") return statement[3].map(([, body]) => body);
  return statement[0] === "if" || statement[0] === "block" ? [statement[2]] : [];
}
