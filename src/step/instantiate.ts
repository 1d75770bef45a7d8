// Builds the graph of an expression. What stands under a binder stays as code, with the scope that
// it will run in.
import { constantOf } from "../core/desugar/literals.ts";
import { whole } from "../eval/value.ts";
import {
  CONS,
  NIL,
  freshName,
  globalName,
  isGenerated,
  isLocal,
  textOf,
  tupleName,
  type Name,
} from "../syntax/name.ts";
import {
  bindingVariables,
  patternVariables,
  qualifierVariables,
} from "../typecheck/typed/queries.ts";
import { lowestTerms, primitiveNumber } from "../typecheck/types/numbers.ts";
import type { ConstructorInfo } from "../typecheck/types/environment.ts";
import type * as Typed from "../typecheck/typed/tree.ts";
import { call, expect, innerScope, link, lookUp, newNode, valueOf } from "./graph.ts";
import type { Clause, LazyBinding, Native, Node, Qualifier, Scope, Term } from "./graph.ts";

export const nodeIn = (scope: Scope, term: Term): Node =>
  term.tag === "link" ? term.target : newNode(term, !scope.open);

export const nodeOf = (expr: Typed.Expr, scope: Scope): Node => nodeIn(scope, termOf(expr, scope));

export const data = ({ globals }: Scope, name: Name, ...fields: Node[]): Term => ({
  tag: "data",
  con: globals.constructorNamed(name),
  fields,
});

export const clause = (patterns: readonly Typed.Pattern[], body: Typed.Expr): Clause => ({
  patterns,
  rhs: { where: [], branches: [{ guards: [], body }] },
});

export function termOf(expr: Typed.Expr, scope: Scope): Term {
  const node = (part: Typed.Expr): Node => nodeOf(part, scope);
  switch (expr.tag) {
    case "evidence":
      return termOf(expr.solution!, scope);
    case "overloaded":
      return literal(expr, undefined, scope);
    case "var": {
      const bound =
        lookUp(scope, expr.name) ??
        (isLocal(expr.name) ? undefined : scope.globals.constant(expr.name));
      if (bound) return link(bound);
      return isLocal(expr.name)
        ? { tag: "symbol", text: variableText(expr.name) }
        : { tag: "global", name: expr.name };
    }
    case "con":
      return construction(expr.con, [], scope);
    case "char":
      return { tag: "scalar", kind: "char", value: expr.value };
    case "string":
      return { tag: "string", codes: expr.value, start: 0, scope };
    case "app":
      if (expr.fn.tag === "con") return construction(expr.fn.con, expr.args.map(node), scope);
      return call(node(expr.fn), expr.args.map(node), expr.infix ? "infix" : "prefix");
    case "dictApp":
      return expr.dictionaries.length === 0
        ? termOf(expr.fn, scope)
        : call(node(expr.fn), expr.dictionaries.map(node), "dictionaries");
    case "dictLambda":
      return expr.params.length === 0
        ? termOf(expr.body, scope)
        : { tag: "generic", params: expr.params, body: expr.body, scope };
    case "superclass":
      return call(
        newNode(fieldOfDictionary("superclass", expr.index), true),
        [node(expr.dictionary)],
        "dictionaries",
      );
    case "dictionary": {
      const fields = expr.fields.map((field) => nodeOf(field, innerScope(scope, false)));
      return { tag: "dictionary", field: (position) => link(fields[position]!) };
    }
    case "negate":
      if (expr.operand.tag === "overloaded") return literal(expr.operand, expr.negate, scope);
      return call(node(expr.negate), [node(expr.operand)], "negation");
    case "rightSection":
      return { tag: "section", op: node(expr.op), operand: node(expr.operand) };
    case "function": {
      const { clauses, context } = expr.match;
      const id = context.tag === "function" ? context.id : undefined;
      return { tag: "function", clauses, arity: clauses[0]?.patterns.length ?? 1, id, scope };
    }
    case "case":
      return { tag: "case", scrutinee: node(expr.scrutinee), clauses: expr.match.clauses, scope };
    case "if":
      return {
        tag: "if",
        condition: node(expr.condition),
        whenTrue: node(expr.whenTrue),
        whenFalse: node(expr.whenFalse),
      };
    case "multiIf":
      return {
        tag: "function",
        clauses: [{ patterns: [], rhs: { where: [], branches: expr.branches } }],
        arity: 0,
        scope,
      };
    case "let":
      if (expr.groups.every(isGeneratedGroup))
        return termOf(expr.body, bindGroups(expr.groups, scope));
      return { ...expr, scope };
    case "do":
      return expr.statements.length === 0 ? termOf(expr.last, scope) : { ...expr, scope };
    case "tuple":
      return tuple(expr.items, scope);
    case "list":
      return expr.items.reduceRight(
        (rest, item) => data(scope, CONS, node(item), nodeIn(scope, rest)),
        data(scope, NIL),
      );
    case "range":
      return call(
        node(expr.enumerate),
        [expr.from, expr.next, expr.to].filter((bound) => bound !== undefined).map(node),
      );
    case "comprehension":
      return comprehension(
        expr.body,
        expr.branches.length === 1 ? expr.branches[0]! : [zipped(expr, scope)],
        scope,
        undefined,
      );
    case "construct": {
      const fields = expr.con.fields.map(({ label }, i) => {
        const message = `Missing field in record construction ${label ? textOf(label) : ""}`;
        return expr.fields[i] ? node(expr.fields[i]) : nodeIn(scope, { tag: "failure", message });
      });
      return expr.fn.tag === "con"
        ? construction(expr.fn.con, fields, scope)
        : call(node(expr.fn), fields);
    }
    case "update":
      return {
        ...expr,
        scope,
        record: node(expr.record),
        fields: new Map(Array.from(expr.fields, ([label, value]) => [label, node(value)])),
      };
  }
}

/** A generated name loses its mark. */
export const variableText = (name: Name): string =>
  isGenerated(name) ? textOf(name).slice(1) : textOf(name);

const isGeneratedGroup = ({ members }: Typed.BindingGroup): boolean =>
  members.every((member) => member.tag === "value" && isGenerated(member.name));

function literal(expr: Typed.Overloaded, negate: Typed.Expr | undefined, scope: Scope): Term {
  const constant = constantOf(expr, negate !== undefined);
  if (constant?.tag === "integer")
    return { tag: "scalar", kind: "whole", value: whole(constant.value) };
  if (constant)
    return {
      tag: "scalar",
      kind: primitiveNumber(expr.type) === "Float" ? "float" : "double",
      value: constant.value,
    };
  const closed = innerScope(scope, false);
  const integer = (value: bigint): Node =>
    newNode({ tag: "scalar", kind: "whole", value: whole(value) }, true);
  const written = expr.literal;
  const raw =
    written.tag === "integer"
      ? integer(written.value)
      : written.tag === "fraction"
        ? newNode(
            data(scope, globalName("GHC.Real", ":%"), ...lowestTerms(written).map(integer)),
            true,
          )
        : nodeOf(written, closed);
  const conversion = [expr.convert, negate].reduce(
    (arg, fn) => (fn ? newNode(call(nodeOf(fn, closed), [arg]), true) : arg),
    raw,
  );
  return { tag: "literal", text: `${negate ? "-" : ""}${written.source}`, conversion };
}

/** A constructor applied to any number of its dictionaries and fields. */
export function construction(con: ConstructorInfo, args: readonly Node[], scope: Scope): Term {
  const arity = con.context.length + con.fields.length;
  // An abstract newtype is left out altogether, so that a `Word8` or a `Natural` shows as its
  // number.
  const built = (fields: readonly Node[]): Term =>
    con.newtype && scope.globals.isAbstract(con) ? link(fields[0]!) : { tag: "data", con, fields };
  if (args.length === arity && !con.fields.some(({ strict }) => strict)) return built(args);
  const builder: Native = {
    tag: "native",
    label: textOf(con.name),
    arity,
    role: "building",
    con,
    *run(fields) {
      for (const [i, { strict }] of con.fields.entries())
        if (strict) yield* valueOf(fields[con.context.length + i]!);
      return built(fields);
    },
  };
  return args.length === 0 ? builder : call(nodeIn(scope, builder), args);
}

export function fieldOfDictionary(label: string, position: number): Native {
  return {
    tag: "native",
    label,
    arity: 1,
    role: "plumbing",
    *run([dictionary]) {
      return (yield* expect("dictionary", dictionary!)).field(position);
    },
  };
}

function tuple(items: readonly (Typed.Expr | undefined)[], scope: Scope): Term {
  if (items.every((item) => item !== undefined))
    return data(scope, tupleName(items.length), ...items.map((item) => nodeOf(item, scope)));
  const gaps: Typed.Pattern[] = [];
  const filled = items.map((item): Typed.Expr => {
    if (item) return item;
    const gap = { tag: "var", name: freshName(`x${gaps.length || ""}`) } as const;
    gaps.push(gap);
    return gap;
  });
  return {
    tag: "function",
    clauses: [clause(gaps, { tag: "tuple", items: filled })],
    arity: gaps.length,
    scope,
  };
}

export function comprehension(
  body: Typed.Expr,
  qualifiers: readonly Qualifier[],
  scope: Scope,
  rest: Node | undefined,
): Term {
  const [next] = qualifiers;
  if (!next) return data(scope, CONS, nodeOf(body, scope), rest ?? nodeIn(scope, data(scope, NIL)));
  return {
    tag: "comprehension",
    body,
    qualifiers,
    scope,
    first: next.tag === "let" ? undefined : nodeOf(next.expr, scope),
    rest,
  };
}

/** The branches of a parallel comprehension as one generator. */
function zipped(
  { branches, span }: Extract<Typed.Expr, { tag: "comprehension" }>,
  { globals }: Scope,
): Qualifier {
  const tupled = (args: readonly Typed.Pattern[]): Typed.Pattern =>
    args.length === 1
      ? args[0]!
      : {
          tag: "con",
          con: globals.constructorNamed(tupleName(args.length)),
          dictionaries: [],
          args,
          argTypes: [],
        };
  const generators = branches.map((qualifiers): Qualifier & { tag: "bind" } => {
    const items = qualifiers
      .flatMap(qualifierVariables)
      .map((name) => ({ tag: "var", name }) as const);
    const body: Typed.Expr = items.length === 1 ? items[0]! : { tag: "tuple", items };
    return {
      tag: "bind",
      pattern: tupled(items),
      expr: { tag: "comprehension", body, branches: [qualifiers], span },
    };
  });
  return generators.reduce((left, right) => ({
    tag: "bind",
    pattern: tupled([left.pattern, right.pattern]),
    expr: {
      tag: "app",
      fn: { tag: "var", name: globalName("GHC.List", "zip") },
      args: [left.expr, right.expr],
    },
  }));
}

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
  return opened.tag === "link" ||
    (opened.tag === "function" && opened.clauses[0] === term.clauses[0])
    ? term
    : opened;
}

function rhsTerm(only: Clause, scope: Scope): Term {
  const { branches, where } = only.rhs;
  const isPlain = branches[0]!.guards.length === 0 && where.length === 0;
  return isPlain
    ? termOf(branches[0]!.body, scope)
    : { tag: "function", clauses: [only], arity: 0, scope };
}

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

/** A native function that evaluates none of its arguments. */
export function immediate(
  label: string,
  arity: number,
  role: Native["role"],
  result: (args: readonly Node[]) => Term,
): Native {
  return {
    tag: "native",
    label,
    arity,
    role,
    *run(args) {
      yield* [];
      return result(args);
    },
  };
}

export function withParameters(
  parent: Scope,
  params: readonly Name[],
  args: readonly Node[],
  open = parent.open,
): Scope {
  const scope = innerScope(parent, open);
  params.forEach((param, i) => scope.variables.set(param, args[i]!));
  return scope;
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
