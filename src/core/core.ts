// Core: a small, untyped, lazy language. Newtypes are gone and dictionaries are ordinary data. It
// is GHC's Core without the types: `let` delays a value, `case` evaluates one, and join points are
// those of "Compiling without Continuations" (Maurer, Downen, Ariola and Peyton Jones, 2017).
import type { Name } from "../syntax/name.ts";

/** `Int`, `Word` and `Integer` share `integer`; a `Float` is a `double` that is already rounded. */
export type Constant =
  | { readonly tag: "integer"; readonly value: bigint }
  | { readonly tag: "double"; readonly value: number }
  | { readonly tag: "char"; readonly value: number };

export interface Constructor {
  readonly name: Name;
  /** Its place among the constructors of its type. */
  readonly index: number;
  /** How many constructors its type has, itself included. */
  readonly siblings: number;
  /** One entry for each field. Whoever builds the value has evaluated the strict ones. */
  readonly strict: readonly boolean[];
  /** A class's dictionary, named `$D` and the class. */
  readonly dictionary?: boolean;
  /**
   * The result of an action. It is only ever returned and matched, so it is held as its one field.
   */
  readonly unboxed?: boolean;
}

export type Expr =
  | { readonly tag: "var"; readonly name: Name }
  | { readonly tag: "constant"; readonly constant: Constant }
  /** A list of these code points. */
  | { readonly tag: "string"; readonly value: readonly number[] }
  /** A constructor with all of its fields. */
  | { readonly tag: "con"; readonly con: Constructor; readonly args: readonly Expr[] }
  | { readonly tag: "app"; readonly fn: Expr; readonly args: readonly Expr[] }
  /**
   * The first `dictionaries` parameters are dictionaries, which makes it a candidate for
   * specialisation.
   */
  | {
      readonly tag: "lambda";
      readonly params: readonly Name[];
      readonly body: Expr;
      readonly dictionaries?: number;
    }
  /** The value does not see its own name. Those of a `letrec` see all of the group's. */
  | { readonly tag: "let"; readonly name: Name; readonly value: Expr; readonly body: Expr }
  | { readonly tag: "letrec"; readonly bindings: readonly Binding[]; readonly body: Expr }
  /**
   * Evaluates the scrutinee, the expression that is examined, and names its value. With no
   * alternatives it is `seq`. Without `otherwise` they are exhaustive.
   */
  | {
      readonly tag: "case";
      readonly scrutinee: Expr;
      readonly name: Name;
      readonly alternatives: readonly Alternative[];
      readonly otherwise?: Expr;
    }
  /**
   * A join point: code that `body` may `jump` to, from its tail positions only. A tail position is
   * one whose value is that of the whole, so a jump never has to come back.
   */
  | {
      readonly tag: "join";
      readonly name: Name;
      readonly params: readonly Name[];
      readonly value: Expr;
      readonly body: Expr;
    }
  | { readonly tag: "jump"; readonly name: Name; readonly args: readonly Expr[] }
  /**
   * A primitive of the runtime, as a value. The table of primitives gives its arity and strictness.
   */
  | { readonly tag: "primitive"; readonly name: string };

export type Alternative =
  | {
      readonly tag: "con";
      readonly con: Constructor;
      readonly fields: readonly Name[];
      readonly body: Expr;
    }
  | { readonly tag: "constant"; readonly constant: Constant; readonly body: Expr };

export interface Binding {
  readonly name: Name;
  readonly value: Expr;
  /** From an `INLINE` or `NOINLINE` pragma. */
  readonly inline?: boolean;
}

/**
 * The bindings have top-level names and all see each other. Any top-level name of any module may be
 * mentioned.
 */
export interface Module {
  readonly name: string;
  readonly bindings: readonly Binding[];
}
