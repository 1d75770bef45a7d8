// The graph that the stepper reduces. A node is overwritten with its result, so whatever shares it
// sees the result too.
import type { Value } from "../eval/value.ts";
import type { Name } from "../syntax/name.ts";
import type * as Syntax from "../syntax/tree.ts";
import type { ConstructorInfo } from "../typecheck/types/environment.ts";
import type * as Typed from "../typecheck/typed/tree.ts";
import { Stop } from "./program.ts";

export interface Node {
  readonly id: number;
  term: Term;
  /**
   * What is shown in place of `term`: the call as it was written, while the library's work on it
   * goes unseen.
   */
  mask: Term | undefined;
  /** It belongs to the inner workings of the library, so its reductions are not steps. */
  hidden: boolean;
  /** The library function that is working on it. The work counts as one step when it ends. */
  libraryCall: string | undefined;
  /** It is a partial application, or a link to a value. */
  settled: boolean;
  /** It is being evaluated. */
  busy: boolean;
  /** What to call it if it is shared. */
  name: string | undefined;
}

/** Work on the graph. It yields each node that has to be evaluated before it can go on. */
export type Work<Result> = Generator<Node, Result, void>;

export interface Scope {
  readonly variables: Map<Name, Node>;
  readonly parent: Scope | undefined;
  /**
   * Whose code this is. `--library` does not open what is sealed, such as derived instances and
   * arithmetic.
   */
  readonly owner: "user" | "library" | "sealed";
  /** Whether the reductions of this code are steps. */
  readonly open: boolean;
  readonly globals: Globals;
}

export interface Globals {
  constructorNamed(name: Name): ConstructorInfo;
  /** The one node of a top-level constant of the user's that is not a function. */
  constant(name: Name): Node | undefined;
  /** Whether a constructor is the library's secret. */
  isAbstract(con: ConstructorInfo): boolean;
}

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

export type ScalarKind = "whole" | "double" | "float" | "char" | "foreign";

export type Term =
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
  | {
      readonly tag: "generic";
      readonly params: readonly Name[];
      readonly body: Typed.Expr;
      readonly scope: Scope;
    }
  | Native
  | { readonly tag: "section"; readonly op: Node; readonly operand: Node }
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

export interface LazyBinding {
  readonly pattern: Typed.Pattern;
  readonly value: Node;
  readonly scope: Scope;
  readonly variables: Map<Name, Node>;
}

let lastId = 0;

export function newNode(term: Term, hidden: boolean, name?: string): Node {
  return {
    id: ++lastId,
    term,
    mask: undefined,
    hidden,
    libraryCall: undefined,
    settled: false,
    busy: false,
    name,
  };
}

/** Nodes made after this call have higher ids than it returns. */
export const latestId = (): number => lastId;

export const link = (target: Node): Term => ({ tag: "link", target });
export const call = (fn: Node, args: readonly Node[], style: Call["style"] = "prefix"): Call => ({
  tag: "call",
  fn,
  args,
  style,
});
export const hiddenCall = (fn: Node, ...args: Node[]): Node => newNode(call(fn, args), true);
export const hiddenGlobal = (name: Name): Node => newNode({ tag: "global", name }, true);

export function innerScope(parent: Scope, open = parent.open): Scope {
  return { variables: new Map(), parent, owner: parent.owner, open, globals: parent.globals };
}

export function lookUp(scope: Scope | undefined, name: Name): Node | undefined {
  for (; scope; scope = scope.parent) {
    const node = scope.variables.get(name);
    if (node) return node;
  }
  return undefined;
}

export function isFunction(term: Term): boolean {
  return term.tag === "function"
    ? term.arity > 0
    : term.tag === "generic" || term.tag === "native" || term.tag === "section";
}

/** Whether it is in weak head normal form, counting a newtype's constructor as a head. */
export function isEvaluated({ settled, term }: Node): boolean {
  return (
    settled ||
    term.tag === "scalar" ||
    term.tag === "data" ||
    term.tag === "dictionary" ||
    term.tag === "action" ||
    isFunction(term)
  );
}

/**
 * Whether it is evaluated as far as the trace has told: a library call is not, until its step is
 * recorded.
 */
export const looksEvaluated = (node: Node): boolean =>
  node.libraryCall === undefined && isEvaluated(node);

export function follow(node: Node): Node {
  while (node.term.tag === "link") node = node.term.target;
  return node;
}

/** Refuses to link a node to itself. */
export function checkedFor(node: Node, term: Term): Term {
  if (term.tag === "link" && follow(term.target) === node) throw new Stop({ tag: "loop" });
  return term;
}

export const shownTerm = (node: Node): Term => node.mask ?? node.term;

/** The node that is shown for this one. */
export function followShown(node: Node): Node {
  while (!node.mask && node.term.tag === "link") node = node.term.target;
  return node;
}

/** Evaluates a node as far as a newtype's constructor. */
export function* force(node: Node): Work<Node> {
  if (!isEvaluated(node)) yield node;
  return follow(node);
}

/** Evaluates a node to what it would be without newtypes. */
export function* valueOf(node: Node): Work<Term> {
  for (;;) {
    if (!isEvaluated(node)) yield node;
    const { term } = follow(node);
    if (term.tag !== "data" || !term.con.newtype) return term;
    node = term.fields[0]!;
  }
}

/** As `valueOf`, where types leave just one kind of value. */
export function* expect<Tag extends Term["tag"]>(
  tag: Tag,
  node: Node,
): Work<Extract<Term, { tag: Tag }>> {
  const term = yield* valueOf(node);
  if (term.tag !== tag)
    throw new Error(`The stepper found a ${term.tag} where it expected a ${tag}`);
  return term as Extract<Term, { tag: Tag }>;
}

export const isTrue = ({ con }: Extract<Term, { tag: "data" }>): boolean => con.index === 1;
