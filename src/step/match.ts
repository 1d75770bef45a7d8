// Matches clauses against nodes, top to bottom and left to right, as in section 3.17 of the Haskell
// Report, and remembers why each did not apply.
import { isTriviallyTrue } from "../typecheck/typed/queries.ts";
import type * as Typed from "../typecheck/typed/tree.ts";
import { bindGroups, selectFrom } from "./bindings.ts";
import {
  call,
  expect,
  follow,
  force,
  hiddenCall,
  hiddenNode,
  innerScope,
  isEvaluated,
  isTrue,
  link,
  nodeIn,
  valueOf,
  type Node,
  type Scope,
  type Work,
} from "./graph.ts";
import { nodeOf, termOf, variableText } from "./instantiate.ts";
import { unwrap } from "./natives.ts";
import type { Branch, Clause, LazyBinding, Qualifier } from "./term.ts";

type PatternOf<Tag extends Typed.Pattern["tag"]> = Extract<Typed.Pattern, { tag: Tag }>;

export interface Mismatch {
  readonly pattern: Typed.Pattern;
  readonly node: Node;
}

export interface Refusal {
  readonly clause: Clause;
  /** Either a pattern did not match, or these guards did not hold: one for each branch. */
  readonly mismatch?: Mismatch;
  readonly guards: readonly FailedGuard[];
}

interface FailedGuard {
  readonly branch: Branch;
  /** Its place among the guards of its branch. */
  readonly position: number;
  /** If it is a pattern guard. */
  readonly mismatch?: Mismatch;
}

export type Choice =
  | {
      readonly tag: "chosen";
      readonly clause: Clause;
      readonly branch: Branch;
      readonly scope: Scope;
    }
  | { readonly tag: "refused"; readonly refusals: readonly Refusal[] };

/** Notes what a node is for, in case its evaluation is shown on the side. */
function sideComputation(node: Node, purpose: string): Node {
  if (!node.hidden) node.purpose = purpose;
  return node;
}

/** Thrown when a pattern binding does not match. */
export class BindingFailure extends Error {
  readonly binding: LazyBinding;
  readonly mismatch: Mismatch;

  constructor(binding: LazyBinding, mismatch: Mismatch) {
    super("binding");
    this.binding = binding;
    this.mismatch = mismatch;
  }
}

export function* chooseClause(
  clauses: readonly Clause[],
  args: readonly Node[],
  outer: Scope,
  open: boolean,
): Work<Choice> {
  const refusals: Refusal[] = [];
  for (const clause of clauses) {
    const bound = innerScope(outer, open);
    const mismatch = yield* matchAll(clause.patterns, args, bound);
    const guards: FailedGuard[] = [];
    const local = mismatch ? bound : yield* enterGroups(clause.rhs.where, bound);
    for (const branch of mismatch ? [] : clause.rhs.branches) {
      const result = yield* passGuards(branch.guards, local);
      if ("variables" in result) return { tag: "chosen", clause, branch, scope: result };
      guards.push({ branch, ...result });
    }
    refusals.push({ clause, mismatch, guards });
  }
  return { tag: "refused", refusals };
}

function* passGuards(
  guards: readonly Qualifier[],
  scope: Scope,
): Work<Scope | Omit<FailedGuard, "branch">> {
  for (const [position, guard] of guards.entries()) {
    if (guard.tag === "let") {
      scope = yield* enterGroups(guard.groups, scope);
    } else if (guard.tag === "bind") {
      const value = sideComputation(nodeOf(guard.expr, scope), "guard");
      scope = innerScope(scope);
      const mismatch = yield* match(guard.pattern, value, scope);
      if (mismatch) return { position, mismatch };
    } else if (!isTriviallyTrue(guard.expr)) {
      const test = sideComputation(nodeOf(guard.expr, scope), "guard");
      if (!isTrue(yield* expect("data", test))) return { position };
    }
  }
  return scope;
}

/** Binds local definitions, and evaluates those that have a bang. */
export function* enterGroups(groups: readonly Typed.BindingGroup[], outer: Scope): Work<Scope> {
  const strict: LazyBinding[] = [];
  const scope = bindGroups(groups, outer, strict);
  for (const binding of strict) {
    sideComputation(binding.value, "strict binding");
    deliver(binding, yield* matchBinding(binding));
  }
  return scope;
}

export function* matchBinding(binding: LazyBinding): Work<Scope> {
  const scope = innerScope(binding.scope);
  if (binding.pattern.tag === "con" && binding.pattern.con.newtype) yield* force(binding.value);
  const mismatch = yield* match(binding.pattern, binding.value, scope);
  if (mismatch) throw new BindingFailure(binding, mismatch);
  return scope;
}

/** Gives the variables of a pattern binding the parts that they matched. */
export function deliver({ variables }: LazyBinding, matched: Scope): void {
  for (const [name, node] of variables) {
    const part = matched.variables.get(name)!;
    node.term = follow(part) === node ? { tag: "failure", message: "<<loop>>" } : link(part);
  }
}

function* matchAll(
  patterns: readonly Typed.Pattern[],
  nodes: readonly Node[],
  scope: Scope,
  order?: readonly number[],
): Work<Mismatch | undefined> {
  for (const i of order ?? patterns.keys()) {
    const mismatch = yield* match(patterns[i]!, nodes[i]!, scope);
    if (mismatch) return mismatch;
  }
  return undefined;
}

function forcesNothing(pattern: Typed.Pattern): boolean {
  if (pattern.tag === "con") return pattern.con.newtype && forcesNothing(pattern.args[0]!);
  return pattern.tag === "as"
    ? forcesNothing(pattern.inner)
    : pattern.tag === "wildcard" || pattern.tag === "var" || pattern.tag === "lazy";
}

/** Adds the pattern's variables to `scope`. */
export function* match(
  pattern: Typed.Pattern,
  node: Node,
  scope: Scope,
): Work<Mismatch | undefined> {
  const unless = (matches: boolean): Mismatch | undefined =>
    matches ? undefined : { pattern, node };
  switch (pattern.tag) {
    case "wildcard":
      return undefined;
    case "var":
    case "as":
      scope.variables.set(pattern.name, node);
      if (scope.open) node.name ??= variableText(pattern.name);
      return pattern.tag === "as" ? yield* match(pattern.inner, node, scope) : undefined;
    case "lazy":
      selectFrom(pattern.inner, node, scope);
      return undefined;
    case "bang":
      yield* valueOf(node);
      return yield* match(pattern.inner, node, scope);
    case "con": {
      if (pattern.con.newtype) return yield* matchNewtype(pattern, node, scope);
      const { con, fields } = yield* expect("data", node);
      if (con.index !== pattern.con.index) return { pattern, node };
      pattern.dictionaries.forEach((name, i) => scope.variables.set(name, fields[i]!));
      return yield* matchAll(pattern.args, fields.slice(con.context.length), scope, pattern.order);
    }
    case "synonym":
      return yield* matchSynonym(pattern, node, scope);
    case "char":
      return unless((yield* expect("scalar", node)).value === pattern.value);
    case "string":
      return unless(yield* isString(node, pattern.value));
    case "overloaded":
      return unless(yield* equalsLiteral(node, pattern, scope));
    case "view": {
      const viewed = nodeIn(scope, call(nodeOf(pattern.fn, scope), [node]));
      return yield* match(pattern.inner, sideComputation(viewed, "view pattern"), scope);
    }
  }
}

/**
 * A synonym's matcher gives `Nothing`, or `Just` its arguments: in a tuple, unless there is one.
 */
function* matchSynonym(
  pattern: PatternOf<"synonym">,
  node: Node,
  scope: Scope,
): Work<Mismatch | undefined> {
  const { synonym, dictionaries, args } = pattern;
  const fn: Typed.Expr = { tag: "var", name: synonym.matcher };
  const matcher = nodeOf({ tag: "dictApp", fn, dictionaries }, innerScope(scope, false));
  const [packed] = (yield* expect("data", hiddenCall(matcher, node))).fields;
  if (!packed) return { pattern, node };
  const parts = args.length === 1 ? [packed] : (yield* expect("data", packed)).fields;
  return yield* matchAll(args, parts, scope);
}

function* equalsLiteral(node: Node, pattern: PatternOf<"overloaded">, scope: Scope): Work<boolean> {
  const closed = innerScope(scope, false);
  const { value, negated, negate = value, equals } = pattern;
  const literal = termOf(negated ? { tag: "negate", negate, operand: value } : value, closed);
  if (literal.tag === "scalar") return (yield* expect("scalar", node)).value === literal.value;
  const comparison = hiddenCall(nodeOf(equals!, closed), node, hiddenNode(literal));
  return isTrue(yield* expect("data", comparison));
}

/**
 * A newtype's constructor must not force the value, so until that is evaluated it is matched as a
 * lazy pattern is.
 */
function* matchNewtype(
  pattern: PatternOf<"con">,
  node: Node,
  scope: Scope,
): Work<Mismatch | undefined> {
  const inner = pattern.args[0]!;
  if (scope.globals.isAbstract(pattern.con)) return yield* match(inner, node, scope);
  if (isEvaluated(follow(node)) || !forcesNothing(inner)) {
    return yield* match(inner, unwrap(yield* force(node), pattern.con), scope);
  }
  selectFrom(pattern, node, scope);
  return undefined;
}

function* isString(list: Node, codes: readonly number[]): Work<boolean> {
  for (const code of codes) {
    const [first, rest] = (yield* expect("data", list)).fields;
    if (!first || (yield* expect("scalar", first)).value !== code) return false;
    list = rest!;
  }
  return (yield* expect("data", list)).fields.length === 0;
}
