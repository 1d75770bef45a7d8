// A long chain `a >>= \x -> b >>= \y -> ...`. It is checked as any operator and lambda are, but by
// a loop, and becomes the flat `do` block that means the same. As a tree, a few hundred links would
// be too deep for the stack.
import { UNIT } from "../../syntax/name.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { meet, type Expected } from "../constraints/expected.ts";
import { within, type Site } from "../constraints/site.ts";
import type * as Typed from "../typed/tree.ts";
import { BIND } from "../types/known.ts";
import { splitFunction, type Type } from "../types/type.ts";
import { checkArgument, inferOperator } from "./application.ts";
import { checkLocalBindings } from "./binding.ts";
import { checkHere, inExpr, type Expr } from "./expression.ts";
import { checkPatterns } from "./pattern.ts";

type Pattern = Syntax.Pattern<Syntax.Ref>;

/** The fewest links that are flattened. A shorter chain keeps its form, which the stepper shows. */
const LONG_CHAIN = 100;

/** Only a pattern that can fail means something else in a `do` block. */
function alwaysMatches(pattern: Pattern): boolean {
  if (pattern.tag === "paren" || pattern.tag === "bang") return alwaysMatches(pattern.inner);
  if (pattern.tag === "tuple") return pattern.items.every(alwaysMatches);
  return (
    pattern.tag === "var" ||
    pattern.tag === "wildcard" ||
    (pattern.tag === "con" && pattern.con.name === UNIT)
  );
}

/** `left >>= \pattern -> rest`, where `right` is the whole lambda. */
interface Link {
  readonly left: Expr;
  readonly op: Expr;
  readonly right: Expr;
  readonly pattern: Pattern;
  readonly rest: Expr;
}

function linkOf(expr: Expr): Link | undefined {
  if (expr.tag !== "binary") return undefined;
  const { left, op, right } = expr;
  if (right.tag !== "lambda" || op.tag !== "var" || op.id.name !== BIND.name) return undefined;
  const { patterns, rhs } = right.clause;
  const pattern = patterns[0]!;
  return patterns.length === 1 && alwaysMatches(pattern)
    ? { left, op, right, pattern, rest: rhs.branches[0]!.body }
    : undefined;
}

export function isLongBindChain(start: Expr): boolean {
  let expr: Expr | undefined = start;
  for (let links = 0; expr && links < LONG_CHAIN; links++)
    expr = expr.tag === "let" ? expr.body : linkOf(expr)?.rest;
  return expr !== undefined;
}

export function checkBindChain(site: Site, expr: Expr, expected: Expected): Typed.Expr {
  const statements: Typed.DoStatement[] = [];
  // As for any operator, each result is met after its operands are checked, so innermost first.
  const results: [Site, Type, Expected][] = [];
  for (;;) {
    if (expr.tag === "let") {
      const bound = checkLocalBindings(site, expr.declarations);
      statements.push({ tag: "let", groups: bound.groups });
      expr = expr.body;
      site = inExpr(bound.site, expr);
      continue;
    }
    const link = linkOf(expr);
    if (!link) break;
    const { left, op, right, pattern: source, rest } = link;
    const bind = inferOperator(site, op);
    const action = checkArgument(site, op, left, 1, bind.params[0]!);
    const [type, result] = splitFunction(bind.params[1]!)!;
    const inLambda = within(site, { tag: "argument", fn: op, arg: right, position: 2 }, right.span);
    const matched = checkPatterns(inLambda, { tag: "lambda" }, [source], [type]);
    statements.push({
      tag: "bind",
      pattern: matched.patterns[0]!,
      type,
      expr: action,
      bind: bind.expr,
      source,
      span: right.span,
    });
    results.push([site, bind.type, expected]);
    site = inExpr(matched.site, rest);
    expr = rest;
    expected = result;
  }
  const last = checkHere(site, expr, expected);
  for (const result of results.reverse()) meet(...result);
  return { tag: "do", statements, last };
}
