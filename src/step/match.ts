// Matches clauses against nodes, top to bottom and left to right, and remembers why each did not
// apply.
import { isTriviallyTrue } from "../typecheck/typed/queries.ts";
import type * as Typed from "../typecheck/typed/tree.ts";
import { unwrap } from "./definitions.ts";
import {
  call,
  expect,
  follow,
  force,
  hiddenCall,
  innerScope,
  isEvaluated,
  isTrue,
  link,
  newNode,
  valueOf,
} from "./graph.ts";
import type { Branch, Clause, LazyBinding, Node, Qualifier, Scope, Work } from "./graph.ts";
import { bindGroups, nodeIn, nodeOf, selectFrom, termOf, variableText } from "./instantiate.ts";

export interface Mismatch {
  readonly pattern: Typed.Pattern;
  readonly node: Node;
}

export interface Refusal {
  readonly clause: Clause;
  /** Either a pattern did not match, or these guards did not hold: one for each branch. */
  readonly mismatch?: Mismatch;
  readonly guards: readonly {
    readonly branch: Branch;
    readonly position: number;
    readonly mismatch?: Mismatch;
  }[];
}

export type Choice =
  | {
      readonly tag: "chosen";
      readonly clause: Clause;
      readonly branch: Branch;
      readonly scope: Scope;
    }
  | { readonly tag: "refused"; readonly refusals: readonly Refusal[] };

/** What each side computation is for. */
export const purposes = new WeakMap<Node, string>();

function sideComputation(node: Node, purpose: string): Node {
  if (!node.hidden) purposes.set(node, purpose);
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
    const guards: Refusal["guards"][number][] = [];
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
): Work<Scope | { position: number; mismatch?: Mismatch }> {
  for (const [position, guard] of guards.entries()) {
    if (guard.tag === "let") {
      scope = yield* enterGroups(guard.groups, scope);
    } else if (guard.tag === "bind") {
      const value = sideComputation(nodeOf(guard.expr, scope), "guard");
      const mismatch = yield* match(guard.pattern, value, (scope = innerScope(scope)));
      if (mismatch) return { position, mismatch };
    } else if (
      !isTriviallyTrue(guard.expr) &&
      !isTrue(yield* expect("data", sideComputation(nodeOf(guard.expr, scope), "guard")))
    ) {
      return { position };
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
    case "synonym": {
      const matcher: Typed.Expr = {
        tag: "dictApp",
        fn: { tag: "var", name: pattern.synonym.matcher },
        dictionaries: pattern.dictionaries,
      };
      const [packed] = (yield* expect(
        "data",
        hiddenCall(nodeOf(matcher, innerScope(scope, false)), node),
      )).fields;
      if (!packed) return { pattern, node };
      return yield* matchAll(
        pattern.args,
        pattern.args.length === 1 ? [packed] : (yield* expect("data", packed)).fields,
        scope,
      );
    }
    case "char":
      return unless((yield* expect("scalar", node)).value === pattern.value);
    case "string":
      return unless(yield* isString(node, pattern.value));
    case "overloaded": {
      const closed = innerScope(scope, false);
      const { value, negate, equals } = pattern;
      const literal = termOf(
        pattern.negated ? { tag: "negate", negate: negate ?? value, operand: value } : value,
        closed,
      );
      if (literal.tag === "scalar")
        return unless((yield* expect("scalar", node)).value === literal.value);
      return unless(
        isTrue(
          yield* expect("data", hiddenCall(nodeOf(equals!, closed), node, newNode(literal, true))),
        ),
      );
    }
    case "view":
      return yield* match(
        pattern.inner,
        sideComputation(nodeIn(scope, call(nodeOf(pattern.fn, scope), [node])), "view pattern"),
        scope,
      );
  }
}

/**
 * A newtype's constructor must not force the value, so until that is evaluated it is matched as a
 * lazy pattern is.
 */
function* matchNewtype(
  pattern: Extract<Typed.Pattern, { tag: "con" }>,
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
