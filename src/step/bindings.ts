// Puts definitions into a scope. Each name gets its node before any is given its term, so that
// recursive definitions become cycles in the graph.
import { isLocal, textOf, type Name } from "../syntax/name.ts";
import { bindingVariables, patternVariables } from "../typecheck/typed/queries.ts";
import type * as Typed from "../typecheck/typed/tree.ts";
import {
  innerScope,
  link,
  newNode,
  nodeIn,
  withParameters,
  type Node,
  type Scope,
} from "./graph.ts";
import { guarded, nodeOf, termOf, variableText } from "./instantiate.ts";
import { immediate } from "./natives.ts";
import type { Clause, LazyBinding, Term } from "./term.ts";

/** A scope with the groups' bindings in it. `strict` collects those that have a bang. */
export function bindGroups(
  groups: readonly Typed.BindingGroup[],
  outer: Scope,
  strict: LazyBinding[] = [],
): Scope {
  if (groups.length === 0) return outer;
  const scope = innerScope(outer);
  for (const { members } of groups) bindMembers(members, scope, strict);
  return scope;
}

type Member = Typed.Binding | Typed.Overloading;

export function bindMembers(
  members: readonly Member[],
  scope: Scope,
  strict: LazyBinding[] = [],
): void {
  const names = (member: Member): Name[] =>
    member.tag === "overloading"
      ? member.exports.map(({ name }) => name)
      : bindingVariables(member);
  for (const name of members.flatMap(names)) declare(name, scope);
  for (const member of members) {
    if (member.tag === "value")
      scope.variables.get(member.name)!.term = definition(member.name, member.expr, scope);
    else if (member.tag === "overloading")
      for (const exported of member.exports) defineOverloaded(member, exported, scope);
    else {
      const binding = selectFrom(
        member.pattern,
        nodeIn(scope, rhsTerm({ patterns: [], rhs: member.rhs }, scope)),
        scope,
      );
      if (member.pattern.tag === "bang") strict.push(binding);
    }
  }
}

function declare(name: Name, scope: Scope): void {
  const text = variableText(name);
  scope.variables.set(name, newNode({ tag: "symbol", text }, !scope.open, text));
}

/**
 * A local constant without guards is shown as its right-hand side at once. Any other definition
 * takes a step to open.
 */
function definition(name: Name, expr: Typed.Expr, scope: Scope): Term {
  const term = termOf(expr, scope);
  if (!isLocal(name) || term.tag !== "function" || term.arity > 0) return term;
  const opened = rhsTerm(term.clauses[0]!, scope);
  // An alias may be of itself, and links must not form a cycle.
  const isAlias = opened.tag === "link";
  const isStillGuarded = opened.tag === "function" && opened.clauses[0] === term.clauses[0];
  return isAlias || isStillGuarded ? term : opened;
}

function rhsTerm(only: Clause, scope: Scope): Term {
  const { branches, where } = only.rhs;
  const isPlain = branches[0]!.guards.length === 0 && where.length === 0;
  return isPlain ? termOf(branches[0]!.body, scope) : guarded(only, scope);
}

/** An overloaded definition binds its group anew each time that it is given dictionaries. */
function defineOverloaded(
  { params, bindings }: Typed.Overloading,
  exported: Typed.Overloading["exports"][number],
  scope: Scope,
): void {
  const instantiate = (given: readonly Node[]): Term => {
    const outer = withParameters(scope, exported.params, given);
    const inner = withParameters(
      scope,
      params,
      exported.dictionaries.map((dictionary) => nodeOf(dictionary, outer)),
    );
    bindMembers(bindings, inner);
    return link(inner.variables.get(exported.name)!);
  };
  const node = scope.variables.get(exported.name)!;
  const label = textOf(exported.name);
  node.term =
    exported.params.length === 0
      ? instantiate([])
      : immediate(label, exported.params.length, "plumbing", instantiate);
}

/** Binds each variable of a pattern to its part of a value, without matching yet. */
export function selectFrom(pattern: Typed.Pattern, value: Node, scope: Scope): LazyBinding {
  const binding: LazyBinding = { pattern, value, scope, variables: new Map() };
  for (const name of patternVariables(pattern)) {
    if (!scope.variables.has(name)) declare(name, scope);
    const node = scope.variables.get(name)!;
    node.term = { tag: "selection", binding };
    binding.variables.set(name, node);
  }
  return binding;
}
