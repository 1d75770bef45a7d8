// The graph that the stepper reduces. A node is overwritten with its result, so whatever shares it
// sees the result too: this is graph reduction, as in Peyton Jones's The Implementation of
// Functional Programming Languages.
import type { Name } from "../syntax/name.ts";
import type { ConstructorInfo } from "../typecheck/types/environment.ts";
import { Stop } from "./program.ts";
import type { Call, Term, TermOf } from "./term.ts";

export interface Node {
  /** Later nodes have higher numbers. */
  readonly serial: number;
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
  /** What it is for, if it is a side computation such as a guard. */
  purpose: string | undefined;
}

/** Work on the graph. It yields each node that has to be evaluated before it can go on. */
export type Work<Result> = Generator<Node, Result, void>;

/** The variables that some code can see, and how its reductions are shown. */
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
 * Tells nodes apart and orders them by age. Its value is never shown: each trace numbers the nodes
 * of its pictures afresh.
 */
let lastSerial = 0;

export function newNode(term: Term, hidden: boolean, name?: string): Node {
  return {
    serial: ++lastSerial,
    term,
    mask: undefined,
    hidden,
    libraryCall: undefined,
    settled: false,
    busy: false,
    name,
    purpose: undefined,
  };
}

/** Gives a test for the nodes that are made after this call. */
export function madeFromNow(): (node: Node) => boolean {
  const latest = lastSerial;
  return ({ serial }) => serial > latest;
}

/** A node for a term that some code has built. It is hidden unless that code is open. */
export const nodeIn = (scope: Scope, term: Term): Node =>
  term.tag === "link" ? term.target : newNode(term, !scope.open);

export const hiddenNode = (term: Term): Node => newNode(term, true);

export const data = ({ globals }: Scope, name: Name, ...fields: Node[]): Term => ({
  tag: "data",
  con: globals.constructorNamed(name),
  fields,
});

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

export function withParameters(
  parent: Scope,
  params: readonly Name[],
  args: readonly Node[],
): Scope {
  const scope = innerScope(parent);
  params.forEach((param, i) => scope.variables.set(param, args[i]!));
  return scope;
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

/**
 * Whether it is in weak head normal form: a constructor, a number or a function, whatever its parts
 * may be. A newtype's constructor counts as one here.
 */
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

/** The node at the end of a chain of links. */
export function follow(node: Node): Node {
  while (node.term.tag === "link") node = node.term.target;
  return node;
}

/** Gives the term back, but ends the trace if it would link the node to itself. */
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
export function* expect<Tag extends Term["tag"]>(tag: Tag, node: Node): Work<TermOf<Tag>> {
  const term = yield* valueOf(node);
  if (term.tag !== tag)
    throw new Error(`The stepper found a ${term.tag} where it expected a ${tag}`);
  return term as TermOf<Tag>;
}

export const isTrue = ({ con }: TermOf<"data">): boolean => con.index === 1;
