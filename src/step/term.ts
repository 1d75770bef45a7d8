// What a node of the graph can hold: a value, or an expression that is yet to be reduced. Code
// under a binder, such as the body of a lambda, stays as typed tree, with the scope that it will
// run in.
import type { Value } from "../eval/value.ts";
import type { Name } from "../syntax/name.ts";
import type * as Syntax from "../syntax/tree.ts";
import type { ConstructorInfo } from "../typecheck/types/environment.ts";
import type * as Typed from "../typecheck/typed/tree.ts";
import type { Node, Scope, Work } from "./graph.ts";

/**
 * Clauses and their parts as the typed tree has them. Those that the stepper makes up have no
 * source.
 */
export interface Clause {
  readonly patterns: readonly Typed.Pattern[];
  readonly rhs: Rhs;
  readonly source?: Syntax.Clause<Syntax.Ref>;
}

export interface Rhs {
  readonly where: readonly Typed.BindingGroup[];
  readonly branches: readonly Branch[];
}

export interface Branch {
  readonly guards: readonly Qualifier[];
  readonly body: Typed.Expr;
  readonly source?: Syntax.Branch<Syntax.Ref>;
}

export type Qualifier =
  | Exclude<Typed.Qualifier, { tag: "bind" }>
  | { readonly tag: "bind"; readonly pattern: Typed.Pattern; readonly expr: Typed.Expr };

/**
 * `whole` is any integer. `foreign` is a value of the runtime that has no text, such as an array.
 */
export type ScalarKind = "whole" | "double" | "float" | "char" | "foreign";

export type Term =
  /** What is left of a node whose result is another node. */
  | { readonly tag: "link"; readonly target: Node }
  | { readonly tag: "scalar"; readonly kind: ScalarKind; readonly value: Value }
  /**
   * The fields start with the constructor's dictionaries. `isString` marks the end of a string
   * literal.
   */
  | {
      readonly tag: "data";
      readonly con: ConstructorInfo;
      readonly fields: readonly Node[];
      readonly isString?: boolean;
    }
  /** A string literal from `start` on, which is unpacked a character at a time. */
  | {
      readonly tag: "string";
      readonly codes: readonly number[];
      readonly start: number;
      readonly scope: Scope;
    }
  /** An overloaded literal, and the call that converts it. */
  | { readonly tag: "literal"; readonly text: string; readonly conversion: Node }
  | { readonly tag: "global"; readonly name: Name }
  /** Stands for what has no value yet, such as the variable of a lambda that is being shown. */
  | { readonly tag: "symbol"; readonly text: string }
  /** Raises an exception when it is evaluated. */
  | { readonly tag: "failure"; readonly message: string }
  | Call
  /** Without patterns it is a constant, or a multi-way `if`, and not yet a value. */
  | {
      readonly tag: "function";
      readonly clauses: readonly Clause[];
      readonly arity: number;
      readonly id?: Syntax.Ref;
      readonly scope: Scope;
    }
  /** Overloaded code, which waits for its dictionaries. */
  | {
      readonly tag: "generic";
      readonly params: readonly Name[];
      readonly body: Typed.Expr;
      readonly scope: Scope;
    }
  | Native
  /** A right section, such as `(+ 1)`. A left one is a partial application. */
  | { readonly tag: "section"; readonly op: Node; readonly operand: Node }
  /** The superclasses and then the methods of an instance. */
  | {
      readonly tag: "dictionary";
      readonly instance?: Typed.Instance;
      readonly field: (position: number) => Term;
    }
  | Action
  | {
      readonly tag: "if";
      readonly condition: Node;
      readonly whenTrue: Node;
      readonly whenFalse: Node;
    }
  | {
      readonly tag: "case";
      readonly scrutinee: Node;
      readonly clauses: readonly Clause[];
      readonly scope: Scope;
    }
  | {
      readonly tag: "let";
      readonly groups: readonly Typed.BindingGroup[];
      readonly body: Typed.Expr;
      readonly scope: Scope;
    }
  | {
      readonly tag: "do";
      readonly statements: readonly Typed.DoStatement[];
      readonly last: Typed.Expr;
      readonly scope: Scope;
    }
  | Comprehension
  | {
      readonly tag: "update";
      readonly record: Node;
      readonly fields: ReadonlyMap<Name, Node>;
      readonly constructors: readonly ConstructorInfo[];
      readonly scope: Scope;
    }
  /** One variable of a pattern binding. */
  | { readonly tag: "selection"; readonly binding: LazyBinding };

export type TermOf<Tag extends Term["tag"]> = Extract<Term, { tag: Tag }>;

export interface Call {
  readonly tag: "call";
  readonly fn: Node;
  readonly args: readonly Node[];
  /** How it is shown. Dictionaries are not. */
  readonly style: "prefix" | "infix" | "negation" | "dictionaries";
}

/** A function written in TypeScript. */
export interface Native {
  readonly tag: "native";
  readonly label: string;
  readonly arity: number;
  /**
   * Plumbing passes dictionaries and is never seen; building applies a constructor; computing is a
   * library call.
   */
  readonly role: "plumbing" | "building" | "computing";
  readonly run: (args: readonly Node[]) => Work<Term>;
  readonly con?: ConstructorInfo;
}

/** An `IO` action, which pure code can run by way of `ST`. */
export interface Action {
  readonly tag: "action";
  readonly effect:
    { readonly first: Node; readonly next: (result: Node) => Node } | (() => Work<Node>);
}

export interface Comprehension {
  readonly tag: "comprehension";
  readonly body: Typed.Expr;
  readonly qualifiers: readonly Qualifier[];
  readonly scope: Scope;
  /** What is left of the first qualifier's list, or its test. */
  readonly first: Node | undefined;
  /** The list that follows its items. */
  readonly rest: Node | undefined;
}

/** A pattern binding, which is matched when one of its variables is first needed. */
export interface LazyBinding {
  readonly pattern: Typed.Pattern;
  readonly value: Node;
  readonly scope: Scope;
  readonly variables: Map<Name, Node>;
}
