// The syntax tree. The parser builds it over `Ident`, and scope resolution rebuilds it over `Ref`.
// It keeps parentheses and spellings, because diagnostics print it back.
import type { Name } from "./name.ts";
import type { Span } from "./span.ts";

export interface Node {
  readonly span: Span;
}

/**
 * A name as written. Built-in syntax is spelt `[]`, `:`, `()`, `(,)` and `->`. The span includes
 * any parentheses or backticks.
 */
export interface Ident extends Node {
  readonly text: string;
  readonly qualifier?: string;
}

/** A name as written, with what it refers to. */
export interface Ref extends Ident {
  readonly name: Name;
}

export type Literal =
  | { readonly tag: "integer"; readonly value: bigint; readonly source: string }
  /** The value is `mantissa * 10 ^ exponent`. */
  | {
      readonly tag: "fraction";
      readonly mantissa: bigint;
      readonly exponent: number;
      readonly source: string;
    }
  | { readonly tag: "char"; readonly value: number; readonly source: string }
  /** Code points, since a Haskell string may hold surrogates. */
  | { readonly tag: "string"; readonly value: readonly number[]; readonly source: string };

export type Expr<I> = Node &
  (
    | { readonly tag: "var"; readonly id: I }
    | { readonly tag: "con"; readonly id: I }
    /**
     * `_`; after scope resolution also any unqualified name that is not in scope, which GHC reports
     * with its type.
     */
    | { readonly tag: "hole"; readonly id: Ident }
    | { readonly tag: "literal"; readonly literal: Literal }
    | { readonly tag: "app"; readonly fn: Expr<I>; readonly arg: Expr<I> }
    | { readonly tag: "typeApp"; readonly fn: Expr<I>; readonly type: TypeExpr<I> }
    /**
     * The parser nests these to the left; scope resolution applies fixities. `op` is a `var`, `con`
     * or `hole`.
     */
    | {
        readonly tag: "binary";
        readonly left: Expr<I>;
        readonly op: Expr<I>;
        readonly right: Expr<I>;
      }
    | { readonly tag: "negate"; readonly operand: Expr<I> }
    | { readonly tag: "paren"; readonly inner: Expr<I> }
    /** A section stands inside a `paren`. */
    | { readonly tag: "leftSection"; readonly operand: Expr<I>; readonly op: Expr<I> }
    | { readonly tag: "rightSection"; readonly op: Expr<I>; readonly operand: Expr<I> }
    | { readonly tag: "lambda"; readonly clause: Clause<I> }
    | { readonly tag: "lambdaCase"; readonly clauses: readonly Clause<I>[] }
    | { readonly tag: "case"; readonly scrutinee: Expr<I>; readonly clauses: readonly Clause<I>[] }
    | {
        readonly tag: "if";
        readonly condition: Expr<I>;
        readonly whenTrue: Expr<I>;
        readonly whenFalse: Expr<I>;
      }
    | { readonly tag: "multiIf"; readonly branches: readonly Branch<I>[] }
    | {
        readonly tag: "let";
        readonly declarations: readonly ValueDeclaration<I>[];
        readonly body: Expr<I>;
      }
    | { readonly tag: "do"; readonly statements: readonly Statement<I>[] }
    /** Two items or more; a gap makes it a tuple section. */
    | { readonly tag: "tuple"; readonly items: readonly (Expr<I> | undefined)[] }
    /** One item or more; `[]` is a `con`. */
    | { readonly tag: "list"; readonly items: readonly Expr<I>[] }
    | {
        readonly tag: "range";
        readonly from: Expr<I>;
        readonly next?: Expr<I>;
        readonly to?: Expr<I>;
      }
    /** More than one branch makes it parallel. */
    | {
        readonly tag: "comprehension";
        readonly body: Expr<I>;
        readonly branches: readonly (readonly Statement<I>[])[];
      }
    | {
        readonly tag: "construct";
        readonly con: I;
        readonly fields: readonly Field<I, Expr<I>>[];
        readonly wildcard?: Span;
      }
    | {
        readonly tag: "update";
        readonly record: Expr<I>;
        readonly fields: readonly Field<I, Expr<I>>[];
      }
    | { readonly tag: "annotated"; readonly expr: Expr<I>; readonly type: TypeExpr<I> }
  );

/** The parser gives a pun its value; scope resolution adds the fields that `..` stands for. */
export interface Field<I, Value> extends Node {
  readonly label: I;
  readonly value: Value;
  readonly implicit?: "pun" | "wildcard";
}

export type Pattern<I> = Node &
  (
    | { readonly tag: "wildcard" }
    | { readonly tag: "var"; readonly id: I }
    | { readonly tag: "literal"; readonly literal: Literal; readonly negated: boolean }
    | { readonly tag: "con"; readonly con: I; readonly args: readonly Pattern<I>[] }
    | {
        readonly tag: "binary";
        readonly left: Pattern<I>;
        readonly con: I;
        readonly right: Pattern<I>;
      }
    | {
        readonly tag: "record";
        readonly con: I;
        readonly fields: readonly Field<I, Pattern<I>>[];
        readonly wildcard?: Span;
      }
    | { readonly tag: "tuple"; readonly items: readonly Pattern<I>[] }
    | { readonly tag: "list"; readonly items: readonly Pattern<I>[] }
    | { readonly tag: "paren"; readonly inner: Pattern<I> }
    | { readonly tag: "as"; readonly id: I; readonly inner: Pattern<I> }
    | { readonly tag: "lazy"; readonly inner: Pattern<I> }
    | { readonly tag: "bang"; readonly inner: Pattern<I> }
    | { readonly tag: "view"; readonly fn: Expr<I>; readonly inner: Pattern<I> }
    /**
     * `binds` lists the type variables that the annotation brings into scope; scope resolution
     * fills it.
     */
    | {
        readonly tag: "annotated";
        readonly inner: Pattern<I>;
        readonly type: TypeExpr<I>;
        readonly binds?: readonly I[];
      }
  );

/** A statement of a `do` block or the prompt, a qualifier of a comprehension, or a guard. */
export type Statement<I> = Node &
  (
    | { readonly tag: "bind"; readonly pattern: Pattern<I>; readonly expr: Expr<I> }
    | { readonly tag: "let"; readonly declarations: readonly ValueDeclaration<I>[] }
    | { readonly tag: "expr"; readonly expr: Expr<I> }
  );

/** One equation, case alternative or lambda. Its span includes its `where`. */
export interface Clause<I> extends Node {
  readonly patterns: readonly Pattern<I>[];
  readonly rhs: Rhs<I>;
  /** An equation written `x <+> y = ...`. */
  readonly infix?: boolean;
}

export interface Rhs<I> {
  /** Without guards there is one branch, and its list of guards is empty. */
  readonly branches: readonly Branch<I>[];
  readonly where: readonly ValueDeclaration<I>[];
}

/** Its span starts at the `|`, or at the `=` or `->` if it has no guards. */
export interface Branch<I> extends Node {
  readonly guards: readonly Statement<I>[];
  readonly body: Expr<I>;
}

export type TypeExpr<I> = Node &
  (
    | { readonly tag: "var"; readonly id: I }
    /**
     * A `promoted` one is a literal or a list that only DataKinds allows, spelt as in the source.
     * Scope resolution rejects it.
     */
    | { readonly tag: "con"; readonly id: I; readonly promoted?: true }
    | { readonly tag: "app"; readonly fn: TypeExpr<I>; readonly arg: TypeExpr<I> }
    | {
        readonly tag: "binary";
        readonly left: TypeExpr<I>;
        readonly op: I;
        readonly right: TypeExpr<I>;
      }
    | { readonly tag: "function"; readonly from: TypeExpr<I>; readonly to: TypeExpr<I> }
    | { readonly tag: "list"; readonly element: TypeExpr<I> }
    /** No items, or two and more. */
    | { readonly tag: "tuple"; readonly items: readonly TypeExpr<I>[] }
    | { readonly tag: "paren"; readonly inner: TypeExpr<I> }
    /**
     * Scope resolution wraps a signature that has free variables in an `implicit` one, in order of
     * first occurrence.
     */
    | {
        readonly tag: "forall";
        readonly binders: readonly TypeBinder<I>[];
        readonly body: TypeExpr<I>;
        readonly implicit: boolean;
      }
    | {
        readonly tag: "qualified";
        readonly context: readonly TypeExpr<I>[];
        readonly body: TypeExpr<I>;
      }
    | { readonly tag: "kinded"; readonly type: TypeExpr<I>; readonly kind: TypeExpr<I> }
    | { readonly tag: "star" }
    | { readonly tag: "wildcard" }
  );

export interface TypeBinder<I> extends Node {
  readonly id: I;
  readonly kind?: TypeExpr<I>;
}

export interface Fixity {
  readonly associativity: "left" | "right" | "none";
  readonly precedence: number;
}

/** All the adjacent equations of one name. `x = 1` is one clause with no patterns. */
export interface FunctionBinding<I> extends Node {
  readonly tag: "function";
  readonly id: I;
  readonly clauses: readonly Clause<I>[];
  /**
   * The names that it mentions and that its own list of declarations binds; scope resolution fills
   * it.
   */
  readonly uses?: ReadonlySet<Name>;
}

export interface PatternBinding<I> extends Node {
  readonly tag: "pattern";
  readonly pattern: Pattern<I>;
  readonly rhs: Rhs<I>;
  readonly uses?: ReadonlySet<Name>;
}

export interface SynonymBinding<I> extends Node {
  readonly tag: "patternSynonym";
  readonly id: I;
  readonly params: readonly I[];
  readonly form: "prefix" | "infix" | "record";
  readonly pattern: Pattern<I>;
  /** `=` is "implicit"; `<-` is "none", or the equations under its `where`. */
  readonly builder: "implicit" | "none" | readonly Clause<I>[];
  /** What the pattern mentions. The builder's equations do not count. */
  readonly uses?: ReadonlySet<Name>;
}

export type Binding<I> = FunctionBinding<I> | PatternBinding<I> | SynonymBinding<I>;

export interface Signature<I> extends Node {
  readonly tag: "signature";
  readonly ids: readonly I[];
  readonly type: TypeExpr<I>;
  readonly ofPattern?: boolean;
}

export interface FixityDeclaration<I> extends Node {
  readonly tag: "fixity";
  readonly ids: readonly I[];
  readonly fixity: Fixity;
}

export interface InlinePragma<I> extends Node {
  readonly tag: "inline";
  readonly id: I;
  readonly inline: boolean;
}

export type ValueDeclaration<I> =
  Binding<I> | Signature<I> | FixityDeclaration<I> | InlinePragma<I>;

export interface ConstructorField<I> extends Node {
  /** `x, y :: Int` gives two fields. */
  readonly label?: I;
  readonly type: TypeExpr<I>;
  readonly strict: boolean;
}

export interface ConstructorDeclaration<I> extends Node {
  readonly id: I;
  readonly form: "prefix" | "infix" | "record";
  /**
   * Existential variables. In GADT syntax all its variables: scope resolution adds them if there is
   * no `forall`.
   */
  readonly binders: readonly TypeBinder<I>[];
  readonly context: readonly TypeExpr<I>[];
  readonly fields: readonly ConstructorField<I>[];
  /** Present in GADT syntax only. */
  readonly result?: TypeExpr<I>;
}

export interface DataDeclaration<I> extends Node {
  readonly tag: "data";
  readonly newtype: boolean;
  readonly context: readonly TypeExpr<I>[];
  readonly id: I;
  readonly params: readonly TypeBinder<I>[];
  readonly kind?: TypeExpr<I>;
  readonly constructors: readonly ConstructorDeclaration<I>[];
  readonly deriving: readonly TypeExpr<I>[];
}

export interface TypeSynonymDeclaration<I> extends Node {
  readonly tag: "type";
  readonly id: I;
  readonly params: readonly TypeBinder<I>[];
  readonly type: TypeExpr<I>;
}

/** The formula of a `MINIMAL` pragma, over method names. */
export type Minimal = string | { readonly tag: "all" | "any"; readonly of: readonly Minimal[] };

export interface ClassDeclaration<I> extends Node {
  readonly tag: "class";
  readonly context: readonly TypeExpr<I>[];
  readonly id: I;
  readonly params: readonly TypeBinder<I>[];
  readonly dependencies: readonly { readonly from: readonly I[]; readonly to: readonly I[] }[];
  readonly body: readonly ValueDeclaration<I>[];
  readonly minimal?: Minimal;
}

export interface InstanceDeclaration<I> extends Node {
  readonly tag: "instance";
  /**
   * The whole `forall a. C a => D (T a)`. Its variables scope over the body under
   * ScopedTypeVariables.
   */
  readonly type: TypeExpr<I>;
  /** The name of each binding and signature resolves to the class's method. */
  readonly body: readonly ValueDeclaration<I>[];
  /** `deriving instance ...` */
  readonly derived: boolean;
  readonly overlap?: "overlapping" | "overlappable" | "overlaps" | "incoherent";
}

export interface DefaultDeclaration<I> extends Node {
  readonly tag: "default";
  readonly types: readonly TypeExpr<I>[];
}

/**
 * For the bundled libraries only. `foreign import prim "intAdd" f :: T` names a primitive of the
 * runtime. `foreign import link "GHC.Exception:g" f :: T` names a definition of a later module,
 * which breaks an import cycle.
 */
export interface ForeignDeclaration<I> extends Node {
  readonly tag: "foreign";
  readonly convention: "prim" | "link";
  readonly target: string;
  readonly id: I;
  readonly type: TypeExpr<I>;
}

export type Declaration<I> =
  | ValueDeclaration<I>
  | DataDeclaration<I>
  | TypeSynonymDeclaration<I>
  | ClassDeclaration<I>
  | InstanceDeclaration<I>
  | DefaultDeclaration<I>
  | ForeignDeclaration<I>;

/** An entry of an import or export list. */
export type Item = Node &
  (
    | { readonly tag: "value"; readonly id: Ident }
    | { readonly tag: "pattern"; readonly id: Ident }
    /** `T` has no `members`; `T(..)` has `all`. */
    | {
        readonly tag: "type";
        readonly id: Ident;
        readonly members?: readonly Ident[];
        readonly all: boolean;
      }
    | { readonly tag: "module"; readonly module: Ident }
  );

export interface Import extends Node {
  /**
   * The `text` of a module's name is all of it, dots included. An `implicit` one is written
   * nowhere: it is the Prelude, in the import that goes without saying.
   */
  readonly module: Ident & { readonly implicit?: true };
  readonly qualified: boolean;
  readonly alias?: string;
  readonly hiding: boolean;
  readonly items?: readonly Item[];
}

export interface Module<I> extends Node {
  /** `Main` if there is no header. */
  readonly name: string;
  readonly header?: { readonly id: Ident; readonly exports?: readonly Item[] };
  readonly imports: readonly Import[];
  readonly declarations: readonly Declaration<I>[];
  /** The constructors and pattern synonyms of each `COMPLETE` pragma. */
  readonly complete?: readonly (readonly I[])[];
}

export type PromptInput<I> =
  | { readonly tag: "imports"; readonly imports: readonly Import[] }
  | { readonly tag: "declarations"; readonly declarations: readonly Declaration<I>[] }
  | { readonly tag: "statement"; readonly statement: Statement<I> };
