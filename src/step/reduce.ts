// The reduction rules: for each kind of term, what has to be evaluated first, what the node then
// becomes, and whether the user sees that as a step.
import { doFailureMessage } from "../core/desugar/failures.ts";
import { CONS, NIL, textOf } from "../syntax/name.ts";
import type * as Typed from "../typecheck/typed/tree.ts";
import { comprehension } from "./comprehensions.ts";
import { explainRefusals, patternText, reasonFor } from "./explain.ts";
import {
  call,
  checkedFor,
  data,
  expect,
  follow,
  force,
  innerScope,
  isEvaluated,
  isFunction,
  isTrue,
  link,
  newNode,
  nodeIn,
  valueOf,
  withParameters,
  type Node,
  type Scope,
  type Work,
} from "./graph.ts";
import { clause, nodeOf, termOf } from "./instantiate.ts";
import {
  finishLibraryCall,
  isHandedBack,
  partsOf,
  reveal,
  rewriteMasked,
  rewriteUnseen,
  THE_LIBRARY,
} from "./library-calls.ts";
import { mustNotSpeculate, type Machine } from "./machine.ts";
import { chooseClause, deliver, enterGroups, match, matchBinding } from "./match.ts";
import { construction } from "./natives.ts";
import { Stop } from "./program.ts";
import type { Call, Clause, Comprehension, LazyBinding, Term, TermOf } from "./term.ts";

/** Reduces a node to weak head normal form. */
export function* evaluate(machine: Machine, node: Node): Work<void> {
  for (;;) {
    if (node.libraryCall !== undefined && (isEvaluated(node) || isHandedBack(node)))
      finishLibraryCall(machine, node);
    if (isEvaluated(node)) return;
    if (--machine.fuel < 0) throw new Stop({ tag: "limit", limit: "work" });
    yield* reduce(machine, node, node.term);
  }
}

const isSeen = (node: Node): boolean => !node.hidden && node.libraryCall === undefined;

/** Rewrites a node as a step, even if it is the library that needs it. */
function step(machine: Machine, node: Node, reason: () => string, term: Term): void {
  checkedFor(node, term);
  mustNotSpeculate(machine);
  if (machine.mode === "showing") {
    if (node.libraryCall !== undefined) finishLibraryCall(machine, node);
    if (node.hidden) {
      node.hidden = false;
      node.mask = undefined;
      reveal(machine, partsOf(node.term), THE_LIBRARY);
    }
    reveal(machine, partsOf(term), THE_LIBRARY);
  }
  machine.record(node, machine.mode === "showing" ? reason() : "", () => {
    node.term = term;
    node.mask = undefined;
    if (term.tag === "link") term.target.name ??= node.name;
  });
}

/** Rewrites a node, as a step if the user can see it. */
function rewrite(machine: Machine, node: Node, reason: string, term: Term): void {
  if (isSeen(node)) step(machine, node, () => reason, term);
  else rewriteUnseen(machine, node, term);
}

function* reduce(machine: Machine, node: Node, term: Term): Work<void> {
  switch (term.tag) {
    case "link":
      // Behind a mask, a constant of the user's would be evaluated out of sight.
      if (isSeen(node) && node.mask && !term.target.hidden && !isFunction(term.target.term))
        node.mask = undefined;
      if (!isEvaluated(term.target)) yield term.target;
      node.settled = true;
      return;
    case "string":
      node.term = unpackFirst(term, !isSeen(node));
      return;
    case "literal":
      yield* force(term.conversion);
      node.term = link(term.conversion);
      if (isSeen(node)) showConverted(machine, node, term);
      return;
    case "global":
      return reduceGlobal(machine, node, term);
    case "symbol":
      throw new Error(`The stepper found no value for ${term.text}`);
    case "failure":
      throw new Stop({ tag: "exception", message: term.message });
    case "call":
      return yield* reduceCall(machine, node, term);
    case "function":
      return yield* enter(machine, node, term, []);
    case "if": {
      const holds = isTrue(yield* expect("data", term.condition));
      const branch = holds ? term.whenTrue : term.whenFalse;
      return rewrite(machine, node, holds ? "if True" : "if False", link(branch));
    }
    case "case":
      return yield* enter(machine, node, term, [term.scrutinee]);
    case "let": {
      const scope = yield* enterGroups(term.groups, term.scope);
      return rewrite(machine, node, "let", termOf(term.body, scope));
    }
    case "do":
      return rewrite(machine, node, "do", yield* firstStatement(term));
    case "comprehension":
      return yield* reduceComprehension(machine, node, term);
    case "update":
      return rewrite(machine, node, "record update", yield* update(term));
    case "selection":
      return yield* select(machine, node, term.binding);
    default:
      throw new Error(`A ${term.tag} needs no reduction`);
  }
}

/** The first cell of a string literal, with the rest still packed. */
function unpackFirst(term: TermOf<"string">, hidden: boolean): Term {
  const { codes, start, scope } = term;
  if (start >= codes.length)
    return { tag: "data", con: scope.globals.constructorNamed(NIL), fields: [], isString: true };
  const first = newNode({ tag: "scalar", kind: "char", value: codes[start]! }, hidden);
  return data(scope, CONS, first, newNode({ ...term, start: start + 1 }, hidden));
}

/** One variable of a pattern binding is needed, and so all of them get their values. */
function* select(machine: Machine, node: Node, binding: LazyBinding): Work<void> {
  const matched = yield* matchBinding(binding);
  if (!isSeen(node)) return deliver(binding, matched);
  mustNotSpeculate(machine);
  if (machine.mode === "showing") reveal(machine, [...matched.variables.values()], THE_LIBRARY);
  const reason = `${patternText(machine, binding.pattern)} matches`;
  machine.record(node, reason, () => deliver(binding, matched));
}

/**
 * A literal turns into its value without a step, if that is a number, and otherwise goes on looking
 * as it was written.
 */
function showConverted(machine: Machine, node: Node, literal: TermOf<"literal">): void {
  const { term, hidden } = follow(node);
  if (term.tag === "scalar" && term.kind !== "foreign") node.term = term;
  else if (hidden && (term.tag !== "data" || machine.definitions.isAbstract(term.con)))
    node.mask = literal;
  else reveal(machine, [literal.conversion], THE_LIBRARY);
  node.settled = true;
}

function reduceGlobal(machine: Machine, node: Node, { name }: TermOf<"global">): void {
  const definition = machine.definitions.node(name);
  const { term } = definition;
  const isUsersLambda = term.tag === "function" && !term.id && !definition.hidden;
  const keepsItsName = (isFunction(term) && !isUsersLambda) || term.tag === "dictionary";
  if (keepsItsName) return rewriteMasked(node, term);
  const isUnopened = term.tag === "function" && term.arity === 0;
  if (definition.hidden) {
    // A constant of the library is opened where it is used, as its shared node stays hidden.
    if (isUnopened && opens(machine, node, term.scope)) rewriteMasked(node, term);
    else rewriteUnseen(machine, node, link(definition));
  } else if (isUnopened && isSeen(node)) {
    // It looks the same, and opening it is the next step.
    node.term = checkedFor(node, link(definition));
    node.mask = undefined;
  } else {
    rewrite(machine, node, `definition of ${textOf(name)}`, link(definition));
  }
}

/** Whether running some code on a node makes steps. */
function opens({ options }: Machine, node: Node, { owner }: Scope): boolean {
  return owner === "user" || (owner === "library" && options.library && isSeen(node));
}

function arityOf(fn: Term): number {
  if (fn.tag === "function" || fn.tag === "native") return fn.arity;
  return fn.tag === "generic" ? fn.params.length : 1;
}

/** Gathers the arguments of any partial applications, and applies the function if it has enough. */
function* reduceCall(machine: Machine, node: Node, term: Call): Work<void> {
  let args = term.args;
  let fn = yield* valueOf(term.fn);
  for (; fn.tag === "call"; fn = yield* valueOf(fn.fn)) args = [...fn.args, ...args];
  const extra = args.length - arityOf(fn);
  if (extra < 0) {
    node.settled = true;
  } else if (extra > 0) {
    // The call is split, so that the function's result gets the arguments that are left over.
    const style = term.style === "dictionaries" ? term.style : "prefix";
    const inner = newNode(call(term.fn, term.args.slice(0, -extra), style), !isSeen(node));
    node.term = call(inner, term.args.slice(-extra), style);
  } else if (fn.tag === "function") {
    yield* enter(machine, node, fn, args);
  } else if (fn.tag === "generic") {
    rewriteMasked(node, termOf(fn.body, withParameters(fn.scope, fn.params, args)));
  } else if (fn.tag === "section") {
    rewrite(machine, node, "section", call(fn.op, [args[0]!, fn.operand], "infix"));
  } else if (fn.tag === "native") {
    const result = yield* fn.run(args);
    if (fn.role === "plumbing") rewriteMasked(node, result);
    else if (fn.role === "building") node.term = checkedFor(node, result);
    else rewriteUnseen(machine, node, result);
  } else {
    throw new Error(`The stepper was asked to call a ${fn.tag}`);
  }
}

/** Applies the first clause that matches. */
function* enter(
  machine: Machine,
  node: Node,
  code: TermOf<"function" | "case">,
  args: readonly Node[],
): Work<void> {
  const open = opens(machine, node, code.scope);
  if (open) mustNotSpeculate(machine);
  const choice = yield* chooseClause(code.clauses, args, code.scope, open);
  if (choice.tag === "refused")
    throw new Stop(explainRefusals(machine, node, code, choice.refusals));
  const result = termOf(choice.branch.body, choice.scope);
  if (open) step(machine, node, () => reasonFor(machine, code, choice), result);
  else rewriteUnseen(machine, node, result);
}

/** Translates the first statement of a `do`, as in section 3.14 of the Haskell Report. */
function* firstStatement({
  statements: [first, ...statements],
  last,
  scope,
}: TermOf<"do">): Work<Term> {
  const rest: Typed.Expr = { tag: "do", statements, last };
  const statement = first!;
  if (statement.tag === "let") return termOf(rest, yield* enterGroups(statement.groups, scope));
  const action = nodeOf(statement.expr, scope);
  if (statement.tag === "action")
    return call(nodeOf(statement.sequence, scope), [action, nodeOf(rest, scope)], "infix");
  const clauses: Clause[] = [clause([statement.pattern], rest)];
  if (statement.fail) {
    const value = Array.from(doFailureMessage(statement.source.span), (char) =>
      char.codePointAt(0)!,
    );
    clauses.push(
      clause([{ tag: "wildcard" }], {
        tag: "app",
        fn: statement.fail,
        args: [{ tag: "string", value }],
      }),
    );
  }
  return call(
    nodeOf(statement.bind, scope),
    [action, nodeIn(scope, { tag: "function", clauses, arity: 1, scope })],
    "infix",
  );
}

/** Deals with the first qualifier, or with one item if that is a generator. */
function* reduceComprehension(machine: Machine, node: Node, term: Comprehension): Work<void> {
  const { body, scope, first, rest } = term;
  const [qualifier, ...others] = term.qualifiers;
  const finished = (): Term => (rest ? link(rest) : data(scope, NIL));
  const advance = (reason: string, result: Term): void => rewrite(machine, node, reason, result);
  if (qualifier!.tag === "let")
    return advance(
      "let",
      comprehension(body, others, yield* enterGroups(qualifier!.groups, scope), rest),
    );
  const value = yield* expect("data", first!);
  if (qualifier!.tag === "test") {
    return isTrue(value)
      ? advance("the test holds", comprehension(body, others, scope, rest))
      : advance("the test fails", finished());
  }
  const [item, items] = value.fields;
  if (!item || !items) return advance("no more items", finished());
  const bound = innerScope(scope);
  const mismatch = yield* match(qualifier!.pattern, item, bound);
  const pattern = isSeen(node) ? patternText(machine, qualifier!.pattern) : "";
  const tail = follow(items).term;
  const later =
    tail.tag === "data" && tail.fields.length === 0 ? finished() : { ...term, first: items };
  if (mismatch) return advance(`the item does not match ${pattern}`, later);
  advance(
    `next item for ${pattern}`,
    comprehension(body, others, bound, later.tag === "data" ? undefined : nodeIn(scope, later)),
  );
}

function* update({ record, fields, constructors, scope }: TermOf<"update">): Work<Term> {
  if (constructors[0]!.newtype) return construction(constructors[0]!, [...fields.values()], scope);
  const { con, fields: held } = yield* expect("data", record);
  if (!constructors.some(({ name }) => name === con.name)) {
    throw new Stop({ tag: "exception", message: "Non-exhaustive patterns in record update" });
  }
  const updated = held.map((old, i) => {
    const label = con.fields[i - con.context.length]?.label;
    return (label && fields.get(label)) ?? old;
  });
  return construction(con, updated, scope);
}
