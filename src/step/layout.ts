// Gives each kind of term its shape.
import { showChar, showDouble, showFloat, showString } from "../diagnostics/show/literal.ts";
import { isOperator, type Name } from "../syntax/name.ts";
import type { Fixity } from "../syntax/tree.ts";
import { followShown, shownTerm, type Node } from "./graph.ts";
import { termOf } from "./instantiate.ts";
import {
  caseShape,
  codeNode,
  comprehensionShape,
  doShape,
  functionShape,
  letShape,
} from "./layout-code.ts";
import { constructed, fieldsShape, infixed, named, prefixed, type Named } from "./layout-names.ts";
import type { Program } from "./program.ts";
import { boundsOf, isRange } from "./ranges.ts";
import {
  APPLICATION,
  applied,
  ATOM,
  gap,
  infix,
  NEGATION,
  numeral,
  OPEN,
  separated,
  shape,
  type Shape,
} from "./shape.ts";
import type { Call, Term, TermOf } from "./term.ts";

const DEFAULT_FIXITY: Fixity = { associativity: "left", precedence: 9 };

/** What a node shows once its dictionaries are left out. */
function bareTerm(node: Node): Term {
  const term = shownTerm(followShown(node));
  return term.tag === "call" && term.style === "dictionaries" ? bareTerm(term.fn) : term;
}

/** The name that a term is shown by, if it has one. */
function nameOf(program: Program, term: Term): Named | undefined {
  const plain = (text: string): Named => ({
    text,
    isOperator: isOperator(text) && text !== "…",
    fixity: DEFAULT_FIXITY,
  });
  switch (term.tag) {
    case "global":
      return named(program, term.name);
    case "function":
      return term.id && named(program, term.id.name);
    case "generic":
      return nameOf(program, termOf(term.body, term.scope));
    case "native":
      return term.con ? named(program, term.con.name) : plain(term.label);
    case "symbol":
      return plain(term.text);
    default:
      return undefined;
  }
}

export function layOut(program: Program, node: Node): Shape {
  const term = shownTerm(node);
  const name = nameOf(program, term);
  if (name) return shape(ATOM, { binder: prefixed(name) });
  return term.tag === "selection"
    ? shape(ATOM, { selection: node, binding: term.binding })
    : layOutTerm(program, term);
}

function layOutTerm(program: Program, term: Term): Shape {
  switch (term.tag) {
    case "scalar":
      return scalarShape(term);
    case "data":
      if (term.isString) return shape(ATOM, '""');
      return constructed(program, term.con, term.fields.slice(term.con.context.length));
    case "string":
      return shape(ATOM, showString(term.codes.slice(term.start)));
    case "literal":
      return numeral(term.text);
    case "failure":
      return shape(ATOM, "undefined");
    case "call":
      return callShape(program, term);
    case "function":
      return functionShape(program, term.clauses, term.scope);
    case "generic":
      return layOut(program, followShown(codeNode(term.body, term.scope)));
    case "section":
      return sectionShape(program, term);
    case "if":
      return ifShape(term);
    case "case":
      return caseShape(program, term);
    case "let":
      return letShape(program, term);
    case "do":
      return doShape(program, term);
    case "comprehension":
      return comprehensionShape(program, term);
    case "update":
      return updateShape(term);
    default:
      return shape(ATOM, "…");
  }
}

function scalarShape({ kind, value }: TermOf<"scalar">): Shape {
  switch (kind) {
    case "whole":
      return numeral(String(value));
    case "double":
      return numeral(showDouble(value as number));
    case "float":
      return numeral(showFloat(value as number));
    case "char":
      return shape(ATOM, showChar(value as number));
    case "foreign":
      return shape(ATOM, "…");
  }
}

function sectionShape(program: Program, { op, operand }: TermOf<"section">): Shape {
  const name = nameOf(program, bareTerm(op));
  if (!name) return applied("flip", [op, operand]);
  return shape(ATOM, `(${infixed(name)} `, gap(operand, name.fixity.precedence + 1), ")");
}

const ifShape = ({ condition, whenTrue, whenFalse }: TermOf<"if">): Shape =>
  shape(OPEN, "if ", gap(condition), " then ", gap(whenTrue), " else ", gap(whenFalse));

function updateShape({ record, fields }: TermOf<"update">): Shape {
  const changes = fieldsShape([...fields.keys()], [...fields.values()]);
  return shape(ATOM, gap(record, ATOM), " ", gap(changes));
}

/** A call of `enumFrom` or its kin in brackets, if it has all its arguments. */
function rangeShape(method: Name, args: readonly Node[]): Shape | undefined {
  const { hasNext, hasEnd, arity } = boundsOf(method);
  if (args.length !== arity) return undefined;
  const start = args.slice(0, hasNext ? 2 : 1).map((arg) => gap(arg));
  const end = hasEnd ? [" ", gap(args.at(-1)!)] : [];
  return shape(ATOM, "[", separated(", ", start), " ..", end, "]");
}

function callShape(program: Program, { fn, args, style }: Call): Shape {
  if (style === "dictionaries") return layOut(program, followShown(fn));
  if (style === "negation") return shape(NEGATION, "-", gap(args[0]!, NEGATION + 1));
  const head = bareTerm(fn);
  if (head.tag === "native" && head.con?.fields.length === args.length)
    return constructed(program, head.con, args);
  const range = head.tag === "global" && isRange(head.name) && rangeShape(head.name, args);
  if (range) return range;
  const name = nameOf(program, head);
  if (!name || (!name.isOperator && style !== "infix")) return applied(gap(fn, APPLICATION), args);
  const [left, right, ...more] = args as [Node, ...Node[]];
  if (!right) return shape(ATOM, "(", gap(left, name.fixity.precedence + 1), ` ${infixed(name)})`);
  const operation = infix(left, infixed(name), name.fixity, right);
  return more.length === 0 ? operation : applied(gap(operation, APPLICATION), more);
}
