// Expressions, patterns and bindings, laid out as GHC's messages lay them out. `depth` is how many
// more levels may be shown: what lies deeper becomes "...", and the tail of a long list "....".
import {
  beside,
  braces,
  brackets,
  empty,
  fcat,
  fsep,
  hang,
  hsep,
  nest,
  parens,
  punctuate,
  sep,
  vcat,
  type Doc,
} from "./doc.ts";
import { filledList, printInfix, printPrefix, printType, stackedList } from "./print-types.ts";
import { compareSpans } from "./span.ts";
import type * as Syntax from "./tree.ts";
import type { Ident } from "./tree.ts";

export { printInfix, printPrefix, printType } from "./print-types.ts";

type Expr = Syntax.Expr<Ident>;
type Pattern = Syntax.Pattern<Ident>;
type Statement = Syntax.Statement<Ident>;
type Clause = Syntax.Clause<Ident>;
type ValueDeclaration = Syntax.ValueDeclaration<Ident>;

/** What a clause belongs to: a function of this name, a lambda, or a `case`. */
export type ClauseOwner = Ident | "lambda" | "case";

/** How many levels GHC's messages show. */
const MESSAGE_DEPTH = 5;

/** Prints one level further in, if there is one left. */
const deeper = (depth: number, print: (depth: number) => Doc): Doc =>
  depth === 0 ? "..." : print(depth - 1);

/** The same for a list, of which it shows no more items than there are levels left. */
function deeperList<Item>(
  depth: number,
  items: readonly Item[],
  print: (item: Item, depth: number, index: number) => Doc,
  layout: (docs: readonly Doc[]) => Doc,
): Doc {
  if (items.length === 0) return empty;
  return deeper(depth, (inner) => {
    const shown = items.slice(0, depth).map((item, i) => print(item, inner, i));
    return layout(items.length > depth ? [...shown, "...."] : shown);
  });
}

function printFields<Value>(
  fields: readonly Syntax.Field<Ident, Value>[],
  wildcard: boolean,
  print: (value: Value) => Doc,
): Doc {
  const written = fields
    .filter((field) => field.implicit !== "wildcard")
    .map(({ label, value, implicit }) =>
      implicit ? printPrefix(label) : hsep([printPrefix(label), "=", print(value)]),
    );
  return braces(filledList(wildcard ? [...written, ".."] : written));
}

/** Only generated code lacks the parentheses that an argument needs. */
function printArgumentPattern(pattern: Pattern, depth: number): Doc {
  const doc = printPattern(pattern, depth);
  return pattern.tag === "con" && pattern.args.length > 0 ? parens(doc) : doc;
}

export function printPattern(pattern: Pattern, depth = MESSAGE_DEPTH): Doc {
  const print = (part: Pattern): Doc => printPattern(part, depth);
  switch (pattern.tag) {
    case "wildcard":
      return "_";
    case "var":
      return printPrefix(pattern.id);
    case "literal":
      return (pattern.negated ? "-" : "") + pattern.literal.source;
    case "con":
      return hsep([
        printPrefix(pattern.con),
        fsep(pattern.args.map((arg) => printArgumentPattern(arg, depth))),
      ]);
    case "binary":
      return hsep([print(pattern.left), printInfix(pattern.con), print(pattern.right)]);
    case "record":
      return hsep([
        printPrefix(pattern.con),
        printFields(pattern.fields, pattern.wildcard !== undefined, print),
      ]);
    case "tuple":
      return parens(filledList(pattern.items.map(print)));
    case "list":
      return brackets(stackedList(pattern.items.map(print)));
    case "paren":
      return parens(print(pattern.inner));
    case "as":
      return beside(printPrefix(pattern.id), "@", print(pattern.inner));
    case "lazy":
      return beside("~", print(pattern.inner));
    case "bang":
      return beside("!", print(pattern.inner));
    case "view":
      return beside(printExpr(pattern.fn, depth), " -> ", print(pattern.inner));
    case "annotated":
      return hsep([print(pattern.inner), "::", printType(pattern.type)]);
  }
}

const printOperator = (op: Expr, depth: number): Doc =>
  "id" in op ? printInfix(op.id) : printExpr(op, depth);

function printApplication(expr: Expr, depth: number): Doc {
  const args: Doc[] = [];
  for (; expr.tag === "app" || expr.tag === "typeApp"; expr = expr.fn) {
    if (expr.tag === "typeApp") args.push(beside("@", printType(expr.type)));
    else
      args.push(
        expr.arg.tag === "app" ? parens(printExpr(expr.arg, depth)) : printExpr(expr.arg, depth),
      );
  }
  return hang(printAtLevel(expr, depth), 2, fsep(args.reverse()));
}

/** A long chain of operators nests to one side, so it is walked with a loop. */
function printOperators(root: Expr, depth: number): Doc {
  const outer: ((inner: Doc) => Doc)[] = [];
  let expr = root;
  while (expr.tag === "binary") {
    const { left, op, right } = expr;
    const join = (first: Doc, second: Doc): Doc =>
      hang(first, 2, sep([printOperator(op, depth), nest(2, second)]));
    const leftward = left.tag === "binary" && right.tag !== "binary";
    outer.push((inner) =>
      leftward ? join(inner, printExpr(right, depth)) : join(printExpr(left, depth), inner),
    );
    expr = leftward ? left : right;
  }
  return outer.reduceRight((inner, wrap) => wrap(inner), printExpr(expr, depth));
}

function printTuple(items: readonly (Expr | undefined)[], depth: number): Doc {
  const after = (i: number): Doc => {
    if (i === items.length - 1) return empty;
    const isBeforeGap = !items[i + 1];
    return isBeforeGap ? "," : ", ";
  };
  return parens(
    fcat(items.map((item, i) => beside(item ? printAtLevel(item, depth) : empty, after(i)))),
  );
}

const printAlternatives = (clauses: readonly Clause[], depth: number): Doc =>
  vcat(clauses.map((clause) => printClause(clause, "case", depth)));

const printStatements = (statements: readonly Statement[], depth: number): Doc =>
  stackedList(statements.map((statement) => printStatement(statement, depth)));

/** Prints an expression without counting it as a level. */
function printAtLevel(expr: Expr, depth: number): Doc {
  const print = (part: Expr): Doc => printExpr(part, depth);
  switch (expr.tag) {
    case "var":
    case "con":
    case "hole":
      return printPrefix(expr.id);
    case "literal":
      return expr.literal.source;
    case "app":
    case "typeApp":
      return printApplication(expr, depth);
    case "binary":
      return printOperators(expr, depth);
    case "negate":
      return hsep(["-", print(expr.operand)]);
    case "paren":
      return parens(printAtLevel(expr.inner, depth));
    case "leftSection":
      return sep([print(expr.operand), printOperator(expr.op, depth)]);
    case "rightSection":
      return sep([printOperator(expr.op, depth), print(expr.operand)]);
    case "lambda":
      return printClause(expr.clause, "lambda", depth);
    case "lambdaCase":
      return hang("\\case", 2, printAlternatives(expr.clauses, depth));
    case "case": {
      const single = expr.clauses.length === 1;
      const head = sep(["case", nest(4, print(expr.scrutinee)), single ? "of {" : "of"]);
      return hang(head, 2, hsep([printAlternatives(expr.clauses, depth), single ? "}" : empty]));
    }
    case "if":
      return sep([
        hsep(["if", print(expr.condition), "then"]),
        nest(4, print(expr.whenTrue)),
        "else",
        nest(4, print(expr.whenFalse)),
      ]);
    case "multiIf": {
      const branch = ({ guards, body }: Syntax.Branch<Ident>): Doc =>
        hang("|", 2, hang(printStatements(guards, depth), 2, printBody("->", body, depth)));
      return hang("if", 3, vcat(expr.branches.map(branch)));
    }
    case "let": {
      const bindings = printBindings(expr.declarations, depth);
      if (expr.body.tag === "let")
        return sep([hang("let", 2, hsep([bindings, "in"])), printAtLevel(expr.body, depth)]);
      return sep([hang("let", 2, bindings), hang("in", 2, print(expr.body))]);
    }
    case "do":
      return hsep(["do", deeperList(depth, expr.statements, printStatement, vcat)]);
    case "tuple":
      return printTuple(expr.items, depth);
    case "list": {
      const item = (each: Expr, inner: number, i: number): Doc =>
        beside(printAtLevel(each, inner), i < expr.items.length - 1 ? "," : empty);
      return brackets(deeperList(depth, expr.items, item, fsep));
    }
    case "range":
      return brackets(
        beside(
          print(expr.from),
          expr.next ? beside(", ", print(expr.next)) : empty,
          " .. ",
          expr.to ? print(expr.to) : empty,
        ),
      );
    case "comprehension": {
      const branches = expr.branches.map((statements) => printStatements(statements, depth));
      return brackets(hang(hsep([print(expr.body), "|"]), 2, sep(punctuate(" | ", branches))));
    }
    case "construct":
      return hang(
        printPrefix(expr.con),
        2,
        printFields(expr.fields, expr.wildcard !== undefined, print),
      );
    case "update":
      return hang(print(expr.record), 2, printFields(expr.fields, false, print));
    case "annotated":
      return hang(hsep([nest(2, printAtLevel(expr.expr, depth)), "::"]), 4, printType(expr.type));
  }
}

/** These do not count as a level. */
const QUIET: ReadonlySet<Expr["tag"]> = new Set([
  "var",
  "con",
  "hole",
  "literal",
  "paren",
  "app",
  "typeApp",
  "binary",
]);

export function printExpr(expr: Expr, depth = MESSAGE_DEPTH): Doc {
  return QUIET.has(expr.tag)
    ? printAtLevel(expr, depth)
    : deeper(depth, (inner) => printAtLevel(expr, inner));
}

export function printStatement(statement: Statement, depth = MESSAGE_DEPTH): Doc {
  switch (statement.tag) {
    case "bind":
      return hsep([printPattern(statement.pattern, depth), "<-", printExpr(statement.expr, depth)]);
    case "let":
      return hsep(["let", printBindings(statement.declarations, depth)]);
    case "expr":
      return printExpr(statement.expr, depth);
  }
}

const printBody = (separator: string, body: Expr, depth: number): Doc =>
  hsep([separator, deeper(depth, (inner) => printExpr(body, inner))]);

/** `| guards = body`, or `= body`. */
function printBranch(
  { guards, body }: Syntax.Branch<Ident>,
  separator: "=" | "->",
  depth = MESSAGE_DEPTH,
): Doc {
  return sep([
    guards.length > 0 ? hsep(["|", printStatements(guards, depth)]) : empty,
    printBody(separator, body, depth),
  ]);
}

function printRhs(
  { branches, where }: Syntax.Rhs<Ident>,
  separator: "=" | "->",
  depth: number,
): Doc {
  const bindings = where.length > 0 ? vcat(["where", nest(4, printBindings(where, depth))]) : empty;
  return vcat([vcat(branches.map((branch) => printBranch(branch, separator, depth))), bindings]);
}

function printLeftSide({ patterns, infix }: Clause, owner: ClauseOwner, depth: number): Doc {
  const applied = (head: Doc, args: readonly Pattern[]): Doc =>
    sep([head, ...args.map((arg) => nest(2, printArgumentPattern(arg, depth)))]);
  if (owner === "case") return printPattern(patterns[0]!, depth);
  if (owner === "lambda") return applied("\\", patterns);
  if (!infix) return applied(printPrefix(owner), patterns);
  const operation = hsep([
    printPattern(patterns[0]!, depth),
    printInfix(owner),
    printPattern(patterns[1]!, depth),
  ]);
  return patterns.length === 2 ? operation : applied(parens(operation), patterns.slice(2));
}

export function printClause(clause: Clause, owner: ClauseOwner, depth = MESSAGE_DEPTH): Doc {
  return hang(
    printLeftSide(clause, owner, depth),
    2,
    printRhs(clause.rhs, typeof owner === "string" ? "->" : "=", depth),
  );
}

function printPatternSynonym(
  { id, params, form, pattern, builder }: Syntax.SynonymBinding<Ident>,
  depth: number,
): Doc {
  const names = params.map(printPrefix);
  const heads = {
    prefix: () => hsep([printPrefix(id), ...names]),
    infix: () => hsep([names[0]!, printInfix(id), names[1]!]),
    record: () => beside(printPrefix(id), braces(stackedList(names))),
  };
  const definition = hsep([
    "pattern",
    heads[form](),
    builder === "implicit" ? "=" : "<-",
    printPattern(pattern, depth),
  ]);
  if (typeof builder === "string") return definition;
  return vcat([
    hsep([definition, "where"]),
    nest(2, vcat(builder.map((clause) => printClause(clause, id, depth)))),
  ]);
}

export function printFixity({ associativity, precedence }: Syntax.Fixity): string {
  return `infix${{ left: "l", right: "r", none: "" }[associativity]} ${precedence}`;
}

export function printDeclaration(declaration: ValueDeclaration, depth = MESSAGE_DEPTH): Doc {
  switch (declaration.tag) {
    case "function":
      return vcat(declaration.clauses.map((clause) => printClause(clause, declaration.id, depth)));
    case "pattern":
      return hang(
        printPattern(declaration.pattern, depth),
        2,
        printRhs(declaration.rhs, "=", depth),
      );
    case "patternSynonym":
      return printPatternSynonym(declaration, depth);
    case "signature": {
      const names = hsep([
        declaration.ofPattern ? "pattern" : empty,
        ...punctuate(",", declaration.ids.map(printPrefix)),
        "::",
      ]);
      return hang(names, 2, printType(declaration.type));
    }
    case "fixity":
      return sep([
        printFixity(declaration.fixity),
        hsep(punctuate(",", declaration.ids.map(printInfix))),
      ]);
    case "inline":
      return `{-# ${declaration.inline ? "INLINE" : "NOINLINE"} ${printPrefix(declaration.id)} #-}`;
  }
}

function printBindings(declarations: readonly ValueDeclaration[], depth: number): Doc {
  const ordered = declarations.toSorted((a, b) => compareSpans(a.span, b.span));
  return deeper(depth, (inner) => deeperList(inner, ordered, printDeclaration, vcat));
}
