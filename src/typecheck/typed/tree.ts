// The checked program, with dictionaries made explicit: a dictionary is the record of a class's
// methods at one type, and an overloaded function takes one for each of its constraints (Wadler and
// Blott, 1989). Desugaring, coverage checking and the stepper read this tree.
//
// Its types may hold solved unification variables: read them with `view` or `zonk`.
import type { Name } from "../../syntax/name.ts";
import type { Span } from "../../syntax/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import type {
  ClassInfo,
  ConstructorInfo,
  InstanceInfo,
  PatternSynonymInfo,
} from "../types/environment.ts";
import type { Type } from "../types/type.ts";

type Ref = Syntax.Ref;

/** A dictionary that the solver supplies after the tree is built. */
export interface Evidence {
  readonly tag: "evidence";
  solution: Expr | undefined;
}

/**
 * A numeric literal, or an overloaded string. `convert` is `fromInteger`, `fromRational` or
 * `fromString` with its dictionary. It is absent if `type` was known to be `Int`, `Integer`,
 * `Word`, `Double` or `Float`.
 */
export interface Overloaded {
  readonly tag: "overloaded";
  readonly literal: Syntax.Literal;
  readonly type: Type;
  readonly convert?: Expr;
  readonly span: Span;
}

export type Expr =
  | Evidence
  | Overloaded
  /** A variable, field selector, method, instance dictionary or dictionary parameter. */
  | { readonly tag: "var"; readonly name: Name }
  | { readonly tag: "con"; readonly con: ConstructorInfo }
  | { readonly tag: "char"; readonly value: number }
  | { readonly tag: "string"; readonly value: readonly number[] }
  /** `infix` marks an operator applied to its two operands. */
  | {
      readonly tag: "app";
      readonly fn: Expr;
      readonly args: readonly Expr[];
      readonly infix?: boolean;
    }
  | { readonly tag: "dictApp"; readonly fn: Expr; readonly dictionaries: readonly Expr[] }
  | { readonly tag: "dictLambda"; readonly params: readonly Name[]; readonly body: Expr }
  | {
      readonly tag: "superclass";
      readonly of: ClassInfo;
      readonly index: number;
      readonly dictionary: Expr;
    }
  /** A dictionary that the solver builds itself: `Typeable`, `HasCallStack` or `Coercible`. */
  | { readonly tag: "dictionary"; readonly of: ClassInfo; readonly fields: readonly Expr[] }
  /** `negate` is the method with its dictionary. */
  | { readonly tag: "negate"; readonly negate: Expr; readonly operand: Expr }
  | { readonly tag: "rightSection"; readonly op: Expr; readonly operand: Expr }
  /** A lambda or `\case`; or a function's equations, which may have no patterns at all. */
  | { readonly tag: "function"; readonly match: Match }
  | { readonly tag: "case"; readonly scrutinee: Expr; readonly match: Match }
  | {
      readonly tag: "if";
      readonly condition: Expr;
      readonly whenTrue: Expr;
      readonly whenFalse: Expr;
    }
  | { readonly tag: "multiIf"; readonly branches: readonly Branch[]; readonly span: Span }
  | { readonly tag: "let"; readonly groups: readonly BindingGroup[]; readonly body: Expr }
  | { readonly tag: "do"; readonly statements: readonly DoStatement[]; readonly last: Expr }
  | { readonly tag: "tuple"; readonly items: readonly (Expr | undefined)[] }
  | { readonly tag: "list"; readonly items: readonly Expr[] }
  /** `enumerate` is one of the four `enumFrom` methods with its dictionary. */
  | {
      readonly tag: "range";
      readonly enumerate: Expr;
      readonly from: Expr;
      readonly next?: Expr;
      readonly to?: Expr;
      readonly element: Type;
      readonly span: Span;
    }
  | {
      readonly tag: "comprehension";
      readonly body: Expr;
      readonly branches: readonly (readonly Qualifier[])[];
      readonly span: Span;
    }
  /**
   * `fn` is the constructor with its dictionaries. The fields are in declaration order, with gaps
   * for missing ones.
   */
  | {
      readonly tag: "construct";
      readonly con: ConstructorInfo | PatternSynonymInfo;
      readonly fn: Expr;
      readonly fields: readonly (Expr | undefined)[];
      readonly span: Span;
    }
  /** `constructors` are those that have all the fields. */
  | {
      readonly tag: "update";
      readonly record: Expr;
      readonly constructors: readonly ConstructorInfo[];
      readonly fields: ReadonlyMap<Name, Expr>;
      readonly span: Span;
    };

export type MatchContext =
  | { readonly tag: "function"; readonly id: Ref }
  | { readonly tag: "lambda" | "case" | "lambdaCase" | "update" }
  /** Written by the compiler, so never warned about. */
  | { readonly tag: "generated" };

export interface Match {
  readonly context: MatchContext;
  /** The whole binding, lambda or case expression. */
  readonly span: Span;
  readonly paramTypes: readonly Type[];
  readonly clauses: readonly Clause[];
}

export interface Clause {
  readonly patterns: readonly Pattern[];
  readonly rhs: Rhs;
  readonly source: Syntax.Clause<Ref>;
}

export interface Rhs {
  readonly where: readonly BindingGroup[];
  readonly branches: readonly Branch[];
}

export interface Branch {
  readonly guards: readonly Qualifier[];
  readonly body: Expr;
  readonly source: Syntax.Branch<Ref>;
}

/** A guard, or a qualifier of a comprehension. `type` is that of the pattern. */
export type Qualifier =
  | {
      readonly tag: "bind";
      readonly pattern: Pattern;
      readonly type: Type;
      readonly expr: Expr;
      readonly source: Syntax.Pattern<Ref>;
    }
  | { readonly tag: "let"; readonly groups: readonly BindingGroup[] }
  | { readonly tag: "test"; readonly expr: Expr };

/**
 * `bind`, `fail` and `sequence` are `>>=`, `fail` and `>>` with their dictionaries. A pattern that
 * cannot fail has no `fail`.
 */
export type DoStatement =
  | {
      readonly tag: "bind";
      readonly pattern: Pattern;
      readonly type: Type;
      readonly expr: Expr;
      readonly bind: Expr;
      readonly fail?: Expr;
      readonly span: Span;
      readonly source: Syntax.Pattern<Ref>;
    }
  | { readonly tag: "let"; readonly groups: readonly BindingGroup[] }
  | {
      readonly tag: "action";
      readonly expr: Expr;
      readonly type: Type;
      readonly sequence: Expr;
      readonly source: Syntax.Expr<Ref>;
    };

export type Pattern =
  | { readonly tag: "wildcard" }
  | { readonly tag: "var"; readonly name: Name }
  | { readonly tag: "as"; readonly name: Name; readonly inner: Pattern }
  | {
      readonly tag: "lazy";
      readonly inner: Pattern;
      readonly type: Type;
      readonly source: Syntax.Pattern<Ref>;
    }
  | { readonly tag: "bang"; readonly inner: Pattern }
  /**
   * Also tuples, lists and records. `args` are in declaration order; `order` lists the positions
   * that a record pattern names, in the order in which they are matched. `dictionaries` binds those
   * that the constructor holds.
   */
  | {
      readonly tag: "con";
      readonly con: ConstructorInfo;
      readonly dictionaries: readonly Name[];
      readonly args: readonly Pattern[];
      readonly argTypes: readonly Type[];
      readonly order?: readonly number[];
    }
  /** `args` start with a variable for each dictionary that the synonym provides. */
  | {
      readonly tag: "synonym";
      readonly synonym: PatternSynonymInfo;
      readonly dictionaries: readonly Expr[];
      readonly args: readonly Pattern[];
      readonly argTypes: readonly Type[];
    }
  | { readonly tag: "char"; readonly value: number }
  | { readonly tag: "string"; readonly value: readonly number[] }
  /**
   * `negate` and `equals` are the methods with their dictionaries; they are absent when
   * `value.convert` is.
   */
  | {
      readonly tag: "overloaded";
      readonly value: Overloaded;
      readonly negated: boolean;
      readonly negate?: Expr;
      readonly equals?: Expr;
    }
  /** `type` is the function's result. */
  | {
      readonly tag: "view";
      readonly fn: Expr;
      readonly inner: Pattern;
      readonly type: Type;
      readonly source: Syntax.Expr<Ref>;
    };

export type Binding =
  | { readonly tag: "value"; readonly name: Name; readonly expr: Expr; readonly inline?: boolean }
  | {
      readonly tag: "pattern";
      readonly pattern: Pattern;
      readonly type: Type;
      readonly rhs: Rhs;
      readonly source: Syntax.PatternBinding<Ref>;
    };

/** Groups come in dependency order, and a group holds all that are recursive together. */
export interface BindingGroup {
  readonly recursive: boolean;
  readonly members: readonly (Binding | Overloading)[];
}

/**
 * Bindings whose inferred types have constraints. Inside `bindings` their names mean the versions
 * that have already received `params`, so recursion shares its work. Outside, each name is a
 * function of its own `params`, and passes `dictionaries` in.
 */
export interface Overloading {
  readonly tag: "overloading";
  readonly params: readonly Name[];
  readonly bindings: readonly Binding[];
  readonly exports: readonly {
    readonly name: Name;
    readonly params: readonly Name[];
    readonly dictionaries: readonly Expr[];
  }[];
}

export interface Instance {
  readonly info: InstanceInfo;
  readonly of: ClassInfo;
  readonly derived: boolean;
  /** The dictionaries of its context, in scope in all below. */
  readonly params: readonly Name[];
  readonly superclasses: readonly Expr[];
  /**
   * In the class's order, defaults filled in. One that is neither defined nor has a default is a
   * gap.
   */
  readonly methods: readonly (Expr | undefined)[];
}

export interface Module {
  readonly name: string;
  /**
   * Also default methods and the matchers and builders of pattern synonyms. All top-level names see
   * each other.
   */
  readonly groups: readonly BindingGroup[];
  /** For their field selectors. */
  readonly constructors: readonly ConstructorInfo[];
  /** For their method selectors. */
  readonly classes: readonly ClassInfo[];
  readonly instances: readonly Instance[];
  readonly foreigns: readonly Syntax.ForeignDeclaration<Ref>[];
}
