// The subjects that expressions stand for. A repeated expression gets the same subject, and one
// that is a literal or a constructor's application starts with its head known.
import { CONS, NIL, tupleName } from "../../syntax/name.ts";
import type { Expr } from "../typed/tree.ts";
import { primitiveNumber } from "../types/numbers.ts";
import type { Type } from "../types/type.ts";
import { character, literalHead, named } from "./heads.ts";
import type { Head } from "./problem.ts";
import { instantiate, newSubject, type Subject, type Universe } from "./subjects.ts";

/** The length beyond which the items of a list that is matched on are not tracked. */
const LONGEST_KNOWN_LIST = 100;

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

/** The subject that all expressions of this text share. Without a text it is a new one. */
export function termSubject(universe: Universe, text: string | undefined, type: Type): Subject {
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
      if (expr.tag !== "con" || expr.con.fields.length !== args.length) return undefined;
      if (expr.con.fields.some(({ strict }) => strict)) return undefined;
      return { head: { tag: "con", con: expr.con }, args };
    }
  }
}

/**
 * A text that only expressions of equal value share. An overloaded one has none: to GHC no two
 * dictionaries are equal.
 */
export function textOf(expr: Expr): string | undefined {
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
