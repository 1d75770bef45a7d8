// Builds the graph of an expression, which is what applying an equation does with its right-hand
// side. What stands under a binder stays as code, with the scope that it will run in.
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
import { lowestTerms, primitiveNumber } from "../typecheck/types/numbers.ts";
import type * as Typed from "../typecheck/typed/tree.ts";
import { bindGroups } from "./bindings.ts";
import { comprehension, qualifiersOf } from "./comprehensions.ts";
import {
  call,
  data,
  hiddenCall,
  hiddenNode,
  innerScope,
  link,
  lookUp,
  nodeIn,
  type Node,
  type Scope,
} from "./graph.ts";
import { construction, fieldOfDictionary } from "./natives.ts";
import type { Clause, Term } from "./term.ts";

type ExprOf<Tag extends Typed.Expr["tag"]> = Extract<Typed.Expr, { tag: Tag }>;

export const nodeOf = (expr: Typed.Expr, scope: Scope): Node => nodeIn(scope, termOf(expr, scope));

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
    case "var":
      return variable(expr.name, scope);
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
      return superclass(expr, scope);
    case "dictionary":
      return dictionary(expr.fields, scope);
    case "negate":
      if (expr.operand.tag === "overloaded") return literal(expr.operand, expr.negate, scope);
      return call(node(expr.negate), [node(expr.operand)], "negation");
    case "rightSection":
      return { tag: "section", op: node(expr.op), operand: node(expr.operand) };
    case "function":
      return functionTerm(expr, scope);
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
      return guarded({ patterns: [], rhs: { where: [], branches: expr.branches } }, scope);
    case "let":
      if (expr.groups.every(isGeneratedGroup))
        return termOf(expr.body, bindGroups(expr.groups, scope));
      return { ...expr, scope };
    case "do":
      return expr.statements.length === 0 ? termOf(expr.last, scope) : { ...expr, scope };
    case "tuple":
      return tuple(expr.items, scope);
    case "list":
      return list(expr.items, scope);
    case "range":
      return range(expr, scope);
    case "comprehension":
      return comprehension(expr.body, qualifiersOf(expr, scope), scope, undefined);
    case "construct":
      return recordConstruction(expr, scope);
    case "update":
      return recordUpdate(expr, scope);
  }
}

function variable(name: Name, scope: Scope): Term {
  const bound = lookUp(scope, name) ?? (isLocal(name) ? undefined : scope.globals.constant(name));
  if (bound) return link(bound);
  // A local name has no value only in code that is being shown, not run.
  return isLocal(name) ? { tag: "symbol", text: variableText(name) } : { tag: "global", name };
}

function superclass({ index, dictionary }: ExprOf<"superclass">, scope: Scope): Term {
  const selector = hiddenNode(fieldOfDictionary("superclass", index));
  return call(selector, [nodeOf(dictionary, scope)], "dictionaries");
}

function dictionary(fields: readonly Typed.Expr[], scope: Scope): Term {
  const nodes = fields.map((field) => nodeOf(field, innerScope(scope, false)));
  return { tag: "dictionary", field: (position) => link(nodes[position]!) };
}

function functionTerm({ match: { clauses, context } }: ExprOf<"function">, scope: Scope): Term {
  const id = context.tag === "function" ? context.id : undefined;
  return { tag: "function", clauses, arity: clauses[0]?.patterns.length ?? 1, id, scope };
}

/** A clause without patterns, whose guards are tried when its value is needed. */
export const guarded = (only: Clause, scope: Scope): Term => ({
  tag: "function",
  clauses: [only],
  arity: 0,
  scope,
});

const list = (items: readonly Typed.Expr[], scope: Scope): Term =>
  items.reduceRight(
    (rest, item) => data(scope, CONS, nodeOf(item, scope), nodeIn(scope, rest)),
    data(scope, NIL),
  );

function range({ enumerate, from, next, to }: ExprOf<"range">, scope: Scope): Term {
  const bounds = [from, next, to].filter((bound) => bound !== undefined);
  return call(
    nodeOf(enumerate, scope),
    bounds.map((bound) => nodeOf(bound, scope)),
  );
}

function recordConstruction({ con, fn, fields }: ExprOf<"construct">, scope: Scope): Term {
  const args = con.fields.map(({ label }, i) => {
    if (fields[i]) return nodeOf(fields[i], scope);
    const message = `Missing field in record construction ${label ? textOf(label) : ""}`;
    return nodeIn(scope, { tag: "failure", message });
  });
  return fn.tag === "con" ? construction(fn.con, args, scope) : call(nodeOf(fn, scope), args);
}

const recordUpdate = (expr: ExprOf<"update">, scope: Scope): Term => ({
  ...expr,
  scope,
  record: nodeOf(expr.record, scope),
  fields: new Map(Array.from(expr.fields, ([label, value]) => [label, nodeOf(value, scope)])),
});

/** Marks the generated names of code that someone wrote: default methods and synonyms' builders. */
export const WRITTEN_CODE_PREFIX = /^\$(?:dm|build)/;

/** A generated name loses its mark. */
export const variableText = (name: Name): string =>
  isGenerated(name) ? textOf(name).slice(1) : textOf(name);

const isGeneratedGroup = ({ members }: Typed.BindingGroup): boolean =>
  members.every((member) => member.tag === "value" && isGenerated(member.name));

/** A literal of a primitive type is its value at once. Any other waits for its conversion. */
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
  const written = expr.literal;
  const conversion = [expr.convert, negate].reduce(
    (arg, fn) => (fn ? hiddenCall(nodeOf(fn, closed), arg) : arg),
    unconverted(written, closed),
  );
  return { tag: "literal", text: `${negate ? "-" : ""}${written.source}`, conversion };
}

/** The `Integer`, `Rational` or `String` that an overloaded literal is converted from. */
function unconverted(written: Typed.Overloaded["literal"], scope: Scope): Node {
  const integer = (value: bigint): Node =>
    hiddenNode({ tag: "scalar", kind: "whole", value: whole(value) });
  if (written.tag === "integer") return integer(written.value);
  if (written.tag !== "fraction") return nodeOf(written, scope);
  return hiddenNode(
    data(scope, globalName("GHC.Real", ":%"), ...lowestTerms(written).map(integer)),
  );
}

/** With items missing it is a tuple section, and so a function of them. */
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
