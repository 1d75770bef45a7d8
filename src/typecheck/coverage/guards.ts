// Lowers patterns and guards to two primitive guards: force a value, and test its head.
import { CONS, NIL, globalName, tupleName, type Name } from "../../syntax/name.ts";
import { con, view, type Type } from "../types/type.ts";
import type { Expr, Overloaded, Pattern, Qualifier } from "../typed/tree.ts";
import { primitiveNumber, roundToDouble } from "../types/numbers.ts";
import type { Head } from "./problem.ts";
import { constructorNamed } from "./refinement.ts";
import { instantiate, newSubject, partsOf, type Subject, type Universe } from "./subjects.ts";
import { isTriviallyTrue } from "../typed/queries.ts";

export interface Guard {
  readonly subject: Subject;
  /** Without a head the guard only forces. */
  readonly head?: Head;
}

const BOOL = con(globalName("GHC.Types", "Bool"));
const TRUE = globalName("GHC.Types", "True");

/** The length beyond which the items of a list that is matched on are not tracked. */
const LONGEST_KNOWN_LIST = 100;

const named = ({ env }: Universe, name: Name): Head => ({
  tag: "con",
  con: constructorNamed(env, name),
});
const character = (value: number): Head => ({
  tag: "literal",
  literal: { tag: "char", value },
  overloaded: false,
});

export function lowerPatterns(
  universe: Universe,
  subjects: readonly Subject[],
  patterns: readonly Pattern[],
): Guard[] {
  const guards: Guard[] = [];
  const pending = patterns.map((pattern, i) => ({ pattern, subject: subjects[i]! })).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { pattern, subject } = next;
    switch (pattern.tag) {
      case "wildcard":
      case "lazy":
        break;
      case "var":
        universe.variables.set(pattern.name, subject);
        break;
      case "as":
        universe.variables.set(pattern.name, subject);
        pending.push({ pattern: pattern.inner, subject });
        break;
      case "bang":
        guards.push({ subject });
        pending.push({ pattern: pattern.inner, subject });
        break;
      case "con":
      case "synonym": {
        const head: Head = {
          tag: "con",
          con: pattern.tag === "con" ? pattern.con : pattern.synonym,
        };
        const { fields } = partsOf(universe, subject, head, pattern.argTypes);
        guards.push({ subject, head });
        for (const [i, field] of head.con.fields.entries())
          if (field.strict) guards.push({ subject: fields[i]! });
        const order = (pattern.tag === "con" && pattern.order) || pattern.args.map((_, i) => i);
        for (const i of order.toReversed())
          pending.push({ pattern: pattern.args[i]!, subject: fields[i]! });
        break;
      }
      case "char":
        guards.push({ subject, head: character(pattern.value) });
        break;
      case "string":
        lowerString(universe, subject, pattern.value, guards);
        break;
      case "overloaded": {
        const { literal, type } = pattern.value;
        if (literal.tag === "string" && isList(type))
          lowerString(universe, subject, literal.value, guards);
        else guards.push({ subject, head: literalHead(pattern.value, pattern.negated) });
        break;
      }
      case "view": {
        // GHC sees that two clauses apply the same view only where they apply it to a whole
        // argument.
        const text = subjects.includes(subject) ? textOf(pattern.fn) : undefined;
        pending.push({
          pattern: pattern.inner,
          subject: termSubject(universe, text && `${text} #${subject.id}`, pattern.type),
        });
        break;
      }
    }
  }
  return guards;
}

function isList(type: Type): boolean {
  const seen = view(type);
  return seen.tag === "con" && seen.name === NIL;
}

function lowerString(
  universe: Universe,
  subject: Subject,
  chars: readonly number[],
  guards: Guard[],
): void {
  const cons = named(universe, CONS);
  for (const char of chars) {
    const [first, rest] = partsOf(universe, subject, cons).fields;
    guards.push({ subject, head: cons }, { subject: first!, head: character(char) });
    subject = rest!;
  }
  guards.push({ subject, head: named(universe, NIL) });
}

function literalHead({ literal, type }: Overloaded, negated: boolean): Head {
  if (literal.tag === "char") return character(literal.value);
  if (literal.tag === "string") return { tag: "literal", literal, overloaded: true };
  const number = primitiveNumber(type);
  const overloaded = number === undefined;
  if (literal.tag === "integer" && number !== "Double" && number !== "Float") {
    return {
      tag: "literal",
      literal: { tag: "integer", value: negated ? -literal.value : literal.value },
      overloaded,
    };
  }
  const value = roundToDouble(literal);
  return {
    tag: "literal",
    literal: { tag: "double", value: negated ? 0 - value : value },
    overloaded,
  };
}

export function lowerQualifier(universe: Universe, qualifier: Qualifier): Guard[] {
  switch (qualifier.tag) {
    case "let":
      return [];
    case "bind": {
      const { expr, type, pattern } = qualifier;
      // GHC 9.0 does not see through a lone polymorphic constructor here, as in
      // `Just x <- Nothing`.
      const isOpaque = expr.tag === "con" && expr.con.universals.length > 0;
      return lowerPatterns(
        universe,
        [isOpaque ? newSubject(universe, type) : subjectOf(universe, expr, type)],
        [pattern],
      );
    }
    case "test":
      return isTriviallyTrue(qualifier.expr)
        ? []
        : [{ subject: subjectOf(universe, qualifier.expr, BOOL), head: named(universe, TRUE) }];
  }
}

/** The subject that stands for the value of an expression. */
export function subjectOf(universe: Universe, expr: Expr, type: Type): Subject {
  if (expr.tag === "var") return remembered(universe, universe.variables, expr.name, type);
  const built = constructionOf(universe, expr);
  if (!built) return termSubject(universe, textOf(expr), type);
  const subject = newSubject(universe, type);
  const { head, args } = built;
  subject.shape = head;
  if (head.tag === "con" && head.con.tag === "constructor") {
    const fields = instantiate(head.con, type).fields.map((fieldType, i) =>
      subjectOf(universe, args[i]!, fieldType),
    );
    subject.parts = new Map([[head.con.name, { fields, equalities: [] }]]);
  }
  return subject;
}

function termSubject(universe: Universe, text: string | undefined, type: Type): Subject {
  return text === undefined
    ? newSubject(universe, type)
    : remembered(universe, universe.terms, text, type);
}

function remembered<Key>(
  universe: Universe,
  table: Map<Key, Subject>,
  key: Key,
  type: Type,
): Subject {
  let subject = table.get(key);
  if (!subject) table.set(key, (subject = newSubject(universe, type)));
  return subject;
}

/**
 * The head and fields of an expression that is a literal, or a constructor applied to all its
 * fields.
 */
function constructionOf(
  universe: Universe,
  expr: Expr,
): { head: Head; args: readonly Expr[] } | undefined {
  switch (expr.tag) {
    case "char":
      return { head: character(expr.value), args: [] };
    case "overloaded":
      return expr.literal.tag === "string"
        ? undefined
        : { head: literalHead(expr, false), args: [] };
    case "string":
      return constructionOf(universe, {
        tag: "list",
        items: expr.value.map((value) => ({ tag: "char", value })),
      });
    case "list": {
      const [first, ...items] = expr.items;
      if (!first) return { head: named(universe, NIL), args: [] };
      return items.length < LONGEST_KNOWN_LIST
        ? { head: named(universe, CONS), args: [first, { tag: "list", items }] }
        : undefined;
    }
    case "tuple": {
      const args = expr.items.filter((item) => item !== undefined);
      return args.length === expr.items.length
        ? { head: named(universe, tupleName(args.length)), args }
        : undefined;
    }
    default: {
      let args: readonly Expr[] = [];
      for (; expr.tag === "app"; expr = expr.fn) args = [...expr.args, ...args];
      if (
        expr.tag !== "con" ||
        expr.con.fields.length !== args.length ||
        expr.con.fields.some(({ strict }) => strict)
      )
        return undefined;
      return { head: { tag: "con", con: expr.con }, args };
    }
  }
}

/**
 * A text that only expressions of equal value share. An overloaded one has none: to GHC no two
 * dictionaries are equal.
 */
function textOf(expr: Expr): string | undefined {
  const joined = (open: string, parts: readonly (Expr | undefined)[]): string | undefined => {
    let text = open;
    for (const part of parts) {
      const inner = part && textOf(part);
      if (inner === undefined) return undefined;
      text += ` ${inner}`;
    }
    return `${text} )`;
  };
  switch (expr.tag) {
    case "var":
      return expr.name;
    case "con":
      return expr.con.name;
    case "char":
    case "string":
      return `${expr.tag}(${expr.value})`;
    case "overloaded":
      return primitiveNumber(expr.type) && `${primitiveNumber(expr.type)}(${expr.literal.source})`;
    case "app":
      return joined("app(", [expr.fn, ...expr.args]);
    case "rightSection":
      return joined("section(", [expr.op, expr.operand]);
    case "tuple":
    case "list":
      return joined(`${expr.tag}(`, expr.items);
    default:
      return undefined;
  }
}
