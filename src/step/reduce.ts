// The reduction rules.
import { doFailureMessage } from "../core/desugar/failures.ts";
import { CONS, NIL, textOf } from "../syntax/name.ts";
import type * as Typed from "../typecheck/typed/tree.ts";
import { explainRefusals, patternText, reasonFor } from "./explain.ts";
import {
  call,
  checkedFor,
  expect,
  follow,
  force,
  innerScope,
  isEvaluated,
  isFunction,
  isTrue,
  link,
  newNode,
  valueOf,
} from "./graph.ts";
import type { Call, Clause, Comprehension, Node, Scope, Term, Work } from "./graph.ts";
import {
  clause,
  comprehension,
  construction,
  data,
  nodeIn,
  nodeOf,
  termOf,
  withParameters,
} from "./instantiate.ts";
import {
  finishLibraryCall,
  isHandedBack,
  partsOf,
  reveal,
  rewriteMasked,
  rewriteUnseen,
} from "./library-calls.ts";
import { mustNotSpeculate, type Machine } from "./machine.ts";
import { chooseClause, deliver, enterGroups, match, matchBinding } from "./match.ts";
import { Stop } from "./program.ts";

type TermOf<Tag> = Extract<Term, { tag: Tag }>;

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
      reveal(machine, partsOf(node.term), "the library");
    }
    reveal(machine, partsOf(term), "the library");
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
    case "string": {
      const { codes, start, scope } = term;
      const part = (inner: Term): Node =>
        newNode(inner, node.hidden || node.libraryCall !== undefined);
      const cons = (): Term =>
        data(
          scope,
          CONS,
          part({ tag: "scalar", kind: "char", value: codes[start]! }),
          part({ ...term, start: start + 1 }),
        );
      node.term =
        start < codes.length
          ? cons()
          : { tag: "data", con: scope.globals.constructorNamed(NIL), fields: [], isString: true };
      return;
    }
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
      return rewrite(
        machine,
        node,
        `if ${holds ? "True" : "False"}`,
        link(holds ? term.whenTrue : term.whenFalse),
      );
    }
    case "case":
      return yield* enter(machine, node, term, [term.scrutinee]);
    case "let":
      return rewrite(
        machine,
        node,
        "let",
        termOf(term.body, yield* enterGroups(term.groups, term.scope)),
      );
    case "do":
      return rewrite(machine, node, "do", yield* firstStatement(term));
    case "comprehension":
      return yield* reduceComprehension(machine, node, term);
    case "update":
      return rewrite(machine, node, "record update", yield* update(term));
    case "selection": {
      const matched = yield* matchBinding(term.binding);
      if (!isSeen(node)) return deliver(term.binding, matched);
      mustNotSpeculate(machine);
      if (machine.mode === "showing")
        reveal(machine, [...matched.variables.values()], "the library");
      return machine.record(node, `${patternText(machine, term.binding.pattern)} matches`, () =>
        deliver(term.binding, matched),
      );
    }
    default:
      throw new Error(`A ${term.tag} needs no reduction`);
  }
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
  else reveal(machine, [literal.conversion], "the library");
  node.settled = true;
}

function reduceGlobal(machine: Machine, node: Node, { name }: TermOf<"global">): void {
  const definition = machine.definitions.node(name);
  const { term } = definition;
  if (isFunction(term) && (term.tag !== "function" || term.id || definition.hidden))
    return rewriteMasked(node, term);
  if (term.tag === "dictionary") return rewriteMasked(node, term);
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

function* reduceCall(machine: Machine, node: Node, term: Call): Work<void> {
  let args = term.args;
  let fn = yield* valueOf(term.fn);
  for (; fn.tag === "call"; fn = yield* valueOf(fn.fn)) args = [...fn.args, ...args];
  const extra = args.length - arityOf(fn);
  if (extra < 0) {
    node.settled = true;
  } else if (extra > 0) {
    const inner = newNode(
      call(
        term.fn,
        term.args.slice(0, -extra),
        term.style === "dictionaries" ? term.style : "prefix",
      ),
      !isSeen(node),
    );
    node.term = call(
      inner,
      term.args.slice(-extra),
      term.style === "dictionaries" ? term.style : "prefix",
    );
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
