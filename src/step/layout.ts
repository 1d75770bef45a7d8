// Gives each kind of term its shape. Code under a binder is shown by building its graph with the
// binder left as a symbol.
import { showChar, showDouble, showFloat, showString } from "../diagnostics/show/literal.ts";
import { nameText } from "../diagnostics/show/types.ts";
import {
  CONS,
  NIL,
  isGenerated,
  isLocal,
  isOperator,
  moduleOf,
  textOf,
  tupleSize,
  type Name,
} from "../syntax/name.ts";
import type { Fixity } from "../syntax/tree.ts";
import type { ConstructorInfo } from "../typecheck/types/environment.ts";
import type * as Typed from "../typecheck/typed/tree.ts";

import {
  followShown,
  innerScope,
  shownTerm,
  type Call,
  type Clause,
  type Node,
  type Qualifier,
  type Rhs,
  type Scope,
  type Term,
} from "./graph.ts";
import { nodeOf, termOf, variableText } from "./instantiate.ts";
import type { Program } from "./program.ts";
import { isRange } from "./ranges.ts";
import {
  APPLICATION,
  ATOM,
  NEGATION,
  OPEN,
  applied,
  enclosed,
  gap,
  infix,
  numeral,
  repeated,
  separated,
  shape,
  type Part,
  type Shape,
} from "./shape.ts";

const DEFAULT_FIXITY: Fixity = { associativity: "left", precedence: 9 };
const LIST_FIXITY: Fixity = { associativity: "right", precedence: 5 };

/** A function or constructor that is shown by its name. */
interface Named {
  readonly text: string;
  readonly isOperator: boolean;
  readonly fixity: Fixity;
}

function named(program: Program, name: Name): Named {
  const bare = textOf(name).replace(/^\$(?:build|dm)/, "");
  const text =
    isLocal(name) ||
    isGenerated(name) ||
    (program.isLibrary(moduleOf(name)) && !program.inScope(name))
      ? bare
      : nameText(name, "value", program.qualify);
  return { text, isOperator: isOperator(bare), fixity: program.fixity(name) };
}

const prefixed = ({ text, isOperator }: Named): string => (isOperator ? `(${text})` : text);
const infixed = ({ text, isOperator }: Named): string => (isOperator ? text : `\`${text}\``);

/** What a node shows once its dictionaries are left out. */
function bareTerm(node: Node): Term {
  const term = shownTerm(followShown(node));
  return term.tag === "call" && term.style === "dictionaries" ? bareTerm(term.fn) : term;
}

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

/** Code that is only being shown is open, whoever owns it. */
const code = (expr: Typed.Expr, scope: Scope): Node => nodeOf(expr, innerScope(scope, true));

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
      return layOut(program, followShown(code(term.body, term.scope)));
    case "section": {
      const op = nameOf(program, bareTerm(term.op));
      if (!op) return applied("flip", [term.op, term.operand]);
      return shape(ATOM, `(${infixed(op)} `, gap(term.operand, op.fixity.precedence + 1), ")");
    }
    case "if":
      return shape(
        OPEN,
        "if ",
        gap(term.condition),
        " then ",
        gap(term.whenTrue),
        " else ",
        gap(term.whenFalse),
      );
    case "case":
      return shape(
        OPEN,
        "case ",
        gap(term.scrutinee),
        " of ",
        gap(alternatives(program, term.clauses, term.scope)),
      );
    case "let":
      return shape(
        OPEN,
        "let ",
        gap(definitions(program, term.groups, term.scope)),
        " in ",
        gap(code(term.body, term.scope)),
      );
    case "do": {
      const statements = term.statements.map((statement) =>
        qualifierShape(
          program,
          statement.tag === "action" ? { ...statement, tag: "test" } : statement,
          term.scope,
        ),
      );
      return shape(
        OPEN,
        "do ",
        gap(enclosed("{ ", "; ", [...statements, code(term.last, term.scope)], " }")),
      );
    }
    case "comprehension": {
      const [first, ...others] = term.qualifiers.map((qualifier, i) =>
        qualifierShape(program, qualifier, term.scope, i === 0 ? term.first : undefined),
      );
      const later = (content: Node | Shape): Part =>
        term.qualifiers[0]!.tag === "bind" ? repeated(shape(OPEN, gap(content))) : gap(content);
      const list = shape(
        ATOM,
        "[",
        later(code(term.body, term.scope)),
        " | ",
        separated(", ", [gap(first!), ...others.map(later)]),
        "]",
      );
      return term.rest ? infix(list, "++", LIST_FIXITY, term.rest) : list;
    }
    case "update":
      return shape(
        ATOM,
        gap(term.record, ATOM),
        " ",
        gap(fieldsShape([...term.fields.keys()], [...term.fields.values()])),
      );
    default:
      return shape(ATOM, "…");
  }
}

function scalarShape({ kind, value }: Extract<Term, { tag: "scalar" }>): Shape {
  if (kind === "char") return shape(ATOM, showChar(value as number));
  if (kind === "foreign") return shape(ATOM, "…");
  return numeral(
    kind === "whole" ? String(value) : (kind === "float" ? showFloat : showDouble)(value as number),
  );
}

function fieldsShape(labels: readonly Name[], values: readonly (Node | Shape)[]): Shape {
  const label = (name: Name): string =>
    isOperator(textOf(name)) ? `(${textOf(name)})` : textOf(name);
  return enclosed(
    "{",
    ", ",
    values.map((value, i) => shape(OPEN, `${label(labels[i]!)} = `, gap(value))),
    "}",
  );
}

/** As a derived `Show` instance has it, but for the parentheses that fixities make needless. */
function constructed(
  program: Program,
  con: ConstructorInfo,
  fields: readonly (Node | Shape)[],
  inRecordForm = true,
): Shape {
  if (tupleSize(con.name) !== undefined) return enclosed("(", ",", fields, ")");
  if (con.name === "GHC.Real::%")
    return infix(fields[0]!, "%", { associativity: "none", precedence: 7 }, fields[1]!);
  const name = named(program, con.name);
  if (con.form === "infix") return infix(fields[0]!, infixed(name), name.fixity, fields[1]!);
  if (con.form !== "record" || con.newtype || !inRecordForm || fields.length === 0)
    return applied(prefixed(name), fields);
  return shape(
    APPLICATION,
    `${prefixed(name)} `,
    gap(
      fieldsShape(
        con.fields.map(({ label }) => label!),
        fields,
      ),
    ),
  );
}

function callShape(program: Program, { fn, args, style }: Call): Shape {
  if (style === "dictionaries") return layOut(program, followShown(fn));
  if (style === "negation") return shape(NEGATION, "-", gap(args[0]!, NEGATION + 1));
  const head = bareTerm(fn);
  if (head.tag === "native" && head.con?.fields.length === args.length)
    return constructed(program, head.con, args);
  if (head.tag === "global" && isRange(head.name)) {
    const [hasNext, hasEnd] = [head.name.includes("Then"), head.name.endsWith("To")];
    const start = separated(
      ", ",
      args.slice(0, hasNext ? 2 : 1).map((arg) => gap(arg)),
    );
    if (args.length === 1 + Number(hasNext) + Number(hasEnd))
      return shape(ATOM, "[", start, " ..", hasEnd ? [" ", gap(args.at(-1)!)] : [], "]");
  }
  const name = nameOf(program, head);
  if (!name || (!name.isOperator && style !== "infix")) return applied(gap(fn, APPLICATION), args);
  const [left, right, ...more] = args as [Node, ...Node[]];
  if (!right) return shape(ATOM, "(", gap(left, name.fixity.precedence + 1), ` ${infixed(name)})`);
  const operation = infix(left, infixed(name), name.fixity, right);
  return more.length === 0 ? operation : applied(gap(operation, APPLICATION), more);
}

function functionShape(program: Program, clauses: readonly Clause[], scope: Scope): Shape {
  const only = clauses.length === 1 ? clauses[0]! : undefined;
  if (only?.patterns.length === 0)
    return shape(OPEN, "if", gap(rhsShape(program, only.rhs, "->", scope)));
  if (!only || only.rhs.branches[0]!.guards.length > 0)
    return shape(OPEN, "\\case ", repeated(alternatives(program, clauses, scope)));
  const patterns = separated(
    " ",
    only.patterns.map((pattern) => gap(patternShape(program, pattern, scope), ATOM)),
  );
  return shape(OPEN, "\\", patterns, repeated(rhsShape(program, only.rhs, "->", scope)));
}

function alternatives(program: Program, clauses: readonly Clause[], scope: Scope): Shape {
  const each = ({ patterns, rhs }: Clause): Shape =>
    shape(
      OPEN,
      gap(patternShape(program, patterns[0]!, scope)),
      gap(rhsShape(program, rhs, "->", scope)),
    );
  return enclosed("{ ", "; ", clauses.map(each), " }");
}

/** It starts with a space. */
function rhsShape(program: Program, { branches, where }: Rhs, arrow: string, scope: Scope): Shape {
  const each = branches.flatMap(({ guards, body }) => {
    const tests = separated(
      ", ",
      guards.map((guard) => gap(qualifierShape(program, guard, scope))),
    );
    return [...(tests.length > 0 ? [" | ", ...tests] : []), ` ${arrow} `, gap(code(body, scope))];
  });
  return shape(
    OPEN,
    each,
    where.length > 0 ? [" where ", gap(definitions(program, where, scope, true))] : [],
  );
}

function qualifierShape(program: Program, qualifier: Qualifier, scope: Scope, value?: Node): Shape {
  if (qualifier.tag === "let")
    return shape(OPEN, "let ", gap(definitions(program, qualifier.groups, scope, true)));
  const expr = gap(value ?? code(qualifier.expr, scope));
  return qualifier.tag === "test"
    ? shape(OPEN, expr)
    : shape(OPEN, gap(patternShape(program, qualifier.pattern, scope)), " <- ", expr);
}

function definitions(
  program: Program,
  groups: readonly Typed.BindingGroup[],
  scope: Scope,
  braced = false,
): Shape {
  const bindings = groups.flatMap(({ members }) =>
    members.flatMap((member) => (member.tag === "overloading" ? member.bindings : [member])),
  );
  const equations = bindings.flatMap((binding): Shape[] => {
    if (binding.tag === "pattern")
      return [
        shape(
          OPEN,
          gap(patternShape(program, binding.pattern, scope)),
          gap(rhsShape(program, binding.rhs, "=", scope)),
        ),
      ];
    if (isGenerated(binding.name)) return [];
    const name: Part = { binder: prefixed(named(program, binding.name)) };
    let { expr } = binding;
    while (expr.tag === "dictLambda") expr = expr.body;
    if (expr.tag !== "function") return [shape(OPEN, name, " = ", gap(code(expr, scope)))];
    return expr.match.clauses.map(({ patterns, rhs }) => {
      const body = rhsShape(program, rhs, "=", scope);
      return shape(
        OPEN,
        gap(
          applied(
            name,
            patterns.map((pattern) => patternShape(program, pattern, scope)),
          ),
        ),
        patterns.length > 0 ? repeated(body) : gap(body),
      );
    });
  });
  return braced ? enclosed("{ ", "; ", equations, " }") : enclosed("", "; ", equations, "");
}

/** `variable` gives the text of the variables that it binds. */
export function patternShape(
  program: Program,
  pattern: Typed.Pattern,
  scope: Scope,
  variable = variableText,
): Shape {
  const inner = (part: Typed.Pattern): Shape => patternShape(program, part, scope, variable);
  switch (pattern.tag) {
    case "wildcard":
      return shape(ATOM, "_");
    case "var":
      return shape(ATOM, { binder: variable(pattern.name) });
    case "as":
      return shape(ATOM, { binder: variable(pattern.name) }, "@", gap(inner(pattern.inner), ATOM));
    case "lazy":
    case "bang":
      return shape(ATOM, pattern.tag === "lazy" ? "~" : "!", gap(inner(pattern.inner), ATOM));
    case "con": {
      const items: Typed.Pattern[] = [];
      let rest: Typed.Pattern = pattern;
      for (; rest.tag === "con" && rest.con.name === CONS; rest = rest.args[1]!)
        items.push(rest.args[0]!);
      if (rest.tag === "con" && rest.con.name === NIL)
        return enclosed("[", ", ", items.map(inner), "]");
      return constructed(program, pattern.con, pattern.args.map(inner), false);
    }
    case "synonym":
      return applied(prefixed(named(program, pattern.synonym.name)), pattern.args.map(inner));
    case "char":
      return shape(ATOM, showChar(pattern.value));
    case "string":
      return shape(ATOM, showString(pattern.value));
    case "overloaded":
      return numeral(`${pattern.negated ? "-" : ""}${pattern.value.literal.source}`);
    case "view":
      return shape(ATOM, "(", gap(code(pattern.fn, scope)), " -> ", gap(inner(pattern.inner)), ")");
  }
}
