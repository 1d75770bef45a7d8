// A call of the library is one step. Its work goes on behind a mask, until the node holds something
// that the user can read: a value, or a call of one of the user's functions. What that mentions of
// the library's workings is then made readable too.
import { textOf } from "../syntax/name.ts";
import {
  checkedFor,
  follow,
  followShown,
  isEvaluated,
  isFunction,
  shownTerm,
  type Node,
} from "./graph.ts";
import { mustNotSpeculate, speculate, type Machine } from "./machine.ts";
import type { Term } from "./term.ts";

/** Stands for a library function whose name is not known. */
export const THE_LIBRARY = "the library";

const UNREADABLE: Term = { tag: "symbol", text: "…" };

/**
 * Counting that the library does on the side is done at once, so that `take 2` leaves `take 1` and
 * not `take (2 - 1)`.
 */
const COUNTING = new Set(["GHC.Num:+", "GHC.Num:-"]);

/** How many values one step may compute ahead, to show them. */
const MOST_SPECULATIONS = 40;

/** Rewrites a node as part of the library's work. */
export function rewriteUnseen(machine: Machine, node: Node, term: Term): void {
  if (!node.hidden && machine.mode !== "muted") {
    mustNotSpeculate(machine);
    node.libraryCall ??= calleeOf(node);
  }
  rewriteMasked(node, term);
}

/** Rewrites a node without changing how it looks. */
export function rewriteMasked(node: Node, term: Term): void {
  const before = node.term;
  node.term = checkedFor(node, term);
  node.mask ??= before;
}

function headOf(term: Term): Term {
  while (term.tag === "call") term = shownTerm(followShown(term.fn));
  return term;
}

/** The name of the function that a node is shown to call. */
export function calleeOf(node: Node): string {
  const head = headOf(shownTerm(node));
  if (head.tag === "global") return textOf(head.name);
  if (head.tag === "native") return head.label;
  return head.tag === "function" && head.id ? head.id.text : THE_LIBRARY;
}

/** Whether the library has handed a node over to the user's own code or data. */
export function isHandedBack({ term }: Node): boolean {
  if (term.tag === "link") {
    const target = followShown(term.target);
    return !target.hidden || (!target.mask && !isEvaluated(target) && isHandedBack(target));
  }
  return term.tag === "call" && term.style !== "dictionaries" && !followShown(term.fn).hidden;
}

/**
 * Whether a value is better shown as the call that made it: a function, or a value of an abstract
 * type.
 */
function hasNoPicture({ definitions }: Machine, node: Node): boolean {
  const { term } = follow(node);
  if (term.tag !== "data") return term.tag !== "scalar" || term.kind === "foreign";
  const wrapped = term.con.newtype ? follow(term.fields[0]!) : undefined;
  const wrapsHiddenFunction = wrapped !== undefined && wrapped.hidden && isFunction(wrapped.term);
  return wrapsHiddenFunction || definitions.isAbstract(term.con);
}

/** Lifts the mask as one step, unless the result is better shown as the call. */
export function finishLibraryCall(machine: Machine, node: Node): void {
  const reason = node.libraryCall!;
  if (isEvaluated(node) && !isHandedBack(node) && hasNoPicture(machine, node)) {
    node.libraryCall = undefined;
    return;
  }
  mustNotSpeculate(machine);
  if (machine.mode === "showing") reveal(machine, partsOf(node.term), reason);
  machine.record(node, reason, () => {
    node.mask = undefined;
    node.libraryCall = undefined;
  });
}

/** The nodes that a term is shown with, so not its dictionaries. */
export function partsOf(term: Term): readonly Node[] {
  switch (term.tag) {
    case "link":
      return [term.target];
    case "data":
      return term.fields.slice(term.con.context.length);
    case "call":
      return term.style === "dictionaries" ? [term.fn] : [term.fn, ...term.args];
    case "section":
      return [term.op, term.operand];
    default:
      return [];
  }
}

/** Whether a term can be shown in the user's own vocabulary. */
function isReadable(machine: Machine, term: Term): boolean {
  const readable = (part: Node): boolean =>
    !followShown(part).hidden || isReadable(machine, shownTerm(followShown(part)));
  const isLambda = (part: Node): boolean =>
    followShown(part).hidden && shownTerm(followShown(part)).tag === "function";
  switch (term.tag) {
    case "global":
      return machine.definitions.isPublic(term.name);
    case "call":
      return readable(term.fn) && (term.style === "dictionaries" || !term.args.some(isLambda));
    case "section":
      return readable(term.op);
    case "native":
      return term.con !== undefined && !machine.definitions.isAbstract(term.con);
    case "function":
      return term.scope.owner === "user";
    default:
      return term.tag === "string" || term.tag === "literal";
  }
}

function isCounting(term: Term): boolean {
  if (term.tag !== "call" || !followShown(term.fn).hidden) return false;
  const head = headOf(term);
  return head.tag === "global" && COUNTING.has(head.name);
}

/**
 * Brings hidden nodes into view: as they are if they are readable, else evaluated if that can go
 * unseen, else as `…`.
 */
export function reveal(machine: Machine, roots: readonly Node[], maker: string): void {
  let speculations = MOST_SPECULATIONS;
  const pending = roots.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!node.hidden) continue;
    const term = shownTerm(node);
    const needsValue = (isCounting(term) || !isReadable(machine, term)) && term.tag !== "link";
    if (needsValue && speculations-- > 0) speculate(machine, node);
    const readable = isReadable(machine, shownTerm(node));
    const showsItself = isEvaluated(node)
      ? !hasNoPicture(machine, node)
      : !readable && isHandedBack(node);
    if (showsItself) node.mask = undefined;
    else if (!readable && shownTerm(node).tag !== "link") node.mask = UNREADABLE;
    node.hidden = false;
    if (node.mask && !isEvaluated(node)) node.libraryCall = readable ? calleeOf(node) : maker;
    pending.push(...partsOf(shownTerm(node)).toReversed());
  }
}
