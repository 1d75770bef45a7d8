// The shapes of code that has not run yet: clauses, statements, local definitions and patterns. An
// expression under a binder is shown by building its graph with the binder left as a symbol. Those
// nodes are scratch nodes: they last for one picture.
import { showChar, showString } from "../diagnostics/show/literal.ts";
import { CONS, NIL, isGenerated } from "../syntax/name.ts";
import type * as Typed from "../typecheck/typed/tree.ts";
import { innerScope, type Node, type Scope } from "./graph.ts";
import { nodeOf, variableText } from "./instantiate.ts";
import { constructed, named, prefixed } from "./layout-names.ts";
import type { Program } from "./program.ts";
import {
  applied,
  ATOM,
  enclosed,
  gap,
  infix,
  LIST_FIXITY,
  numeral,
  OPEN,
  repeated,
  separated,
  shape,
  type Part,
  type Shape,
} from "./shape.ts";
import type { Clause, Comprehension, Qualifier, Rhs, TermOf } from "./term.ts";

/** Code that is only being shown is open, whoever owns it. */
export const codeNode = (expr: Typed.Expr, scope: Scope): Node =>
  nodeOf(expr, innerScope(scope, true));

export function caseShape(program: Program, { scrutinee, clauses, scope }: TermOf<"case">): Shape {
  return shape(OPEN, "case ", gap(scrutinee), " of ", gap(alternatives(program, clauses, scope)));
}

export function letShape(program: Program, { groups, body, scope }: TermOf<"let">): Shape {
  const bindings = definitions(program, groups, scope);
  return shape(OPEN, "let ", gap(bindings), " in ", gap(codeNode(body, scope)));
}

export function doShape(program: Program, { statements, last, scope }: TermOf<"do">): Shape {
  // An action is written as a test is: just the expression.
  const shapes = statements.map((one) =>
    qualifierShape(program, one.tag === "action" ? { ...one, tag: "test" } : one, scope),
  );
  return shape(OPEN, "do ", gap(enclosed("{ ", "; ", [...shapes, codeNode(last, scope)], " }")));
}

export function comprehensionShape(program: Program, term: Comprehension): Shape {
  const { qualifiers, scope, rest } = term;
  const [first, ...others] = qualifiers.map((qualifier, i) =>
    qualifierShape(program, qualifier, scope, i === 0 ? term.first : undefined),
  );
  // What comes after a generator runs once for each of its items.
  const later = (content: Node | Shape): Part =>
    qualifiers[0]!.tag === "bind" ? repeated(shape(OPEN, gap(content))) : gap(content);
  const body = later(codeNode(term.body, scope));
  const list = shape(
    ATOM,
    "[",
    body,
    " | ",
    separated(", ", [gap(first!), ...others.map(later)]),
    "]",
  );
  return rest ? infix(list, "++", LIST_FIXITY, rest) : list;
}

/** A lambda, a `\case`, or without patterns a multi-way `if`. */
export function functionShape(program: Program, clauses: readonly Clause[], scope: Scope): Shape {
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

/** The right-hand side of a clause, with its guards and `where`. It starts with a space. */
function rhsShape(program: Program, { branches, where }: Rhs, arrow: string, scope: Scope): Shape {
  const each = branches.flatMap(({ guards, body }) => {
    const tests = separated(
      ", ",
      guards.map((guard) => gap(qualifierShape(program, guard, scope))),
    );
    return [
      ...(tests.length > 0 ? [" | ", ...tests] : []),
      ` ${arrow} `,
      gap(codeNode(body, scope)),
    ];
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
  const expr = gap(value ?? codeNode(qualifier.expr, scope));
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
  const equations = bindings.flatMap((binding) => equationsOf(program, binding, scope));
  return braced ? enclosed("{ ", "; ", equations, " }") : enclosed("", "; ", equations, "");
}

function equationsOf(program: Program, binding: Typed.Binding, scope: Scope): Shape[] {
  if (binding.tag === "pattern") {
    const left = patternShape(program, binding.pattern, scope);
    return [shape(OPEN, gap(left), gap(rhsShape(program, binding.rhs, "=", scope)))];
  }
  if (isGenerated(binding.name)) return [];
  const name: Part = { binder: prefixed(named(program, binding.name)) };
  let { expr } = binding;
  while (expr.tag === "dictLambda") expr = expr.body;
  if (expr.tag !== "function") return [shape(OPEN, name, " = ", gap(codeNode(expr, scope)))];
  return expr.match.clauses.map(({ patterns, rhs }) => {
    const body = rhsShape(program, rhs, "=", scope);
    const params = patterns.map((pattern) => patternShape(program, pattern, scope));
    return shape(OPEN, gap(applied(name, params)), params.length > 0 ? repeated(body) : gap(body));
  });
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
      return shape(
        ATOM,
        "(",
        gap(codeNode(pattern.fn, scope)),
        " -> ",
        gap(inner(pattern.inner)),
        ")",
      );
  }
}
