// Expressions. A function named `check...` is told what type to expect, and one named `infer...`
// finds it. One named `...Here` takes a site that already points at the expression.
//
// Each rule works in the order that GHC's does, since the order decides which part an error blames.
import { LIST, tupleName } from "../../syntax/name.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { expectBuiltin, meet, newSlot, typeOf, type Expected } from "../constraints/expected.ts";
import { skolemise, type Inferred } from "../constraints/polymorphism.ts";
import { at, fresh, overDictionaries, wantMethod, within, type Site } from "../constraints/site.ts";
import type * as Typed from "../typed/tree.ts";
import { BOOL, NEGATE, enumeration } from "../types/known.ts";
import { functionOf, tupleType, view, type Type } from "../types/type.ts";
import { checkApplication, checkOperator, checkSection } from "./application.ts";
import { checkBindChain, isLongBindChain } from "./bind-chain.ts";
import { checkLocalBindings } from "./binding.ts";
import { checkLiteral } from "./literal.ts";
import { checkBranches, checkFunction, checkMatch } from "./match.ts";
import { checkConstruction, checkUpdate } from "./record.ts";
import { checkComprehension, checkDo } from "./statement.ts";

export type Expr = Syntax.Expr<Syntax.Ref>;
export type ExprOf<Tag> = Extract<Expr, { readonly tag: Tag }>;

/** The site inside an expression, which errors then name as their context. */
export const inExpr = (site: Site, expr: Expr): Site =>
  within(site, { tag: "expression", expr }, expr.span);

export const checkExpr = (site: Site, expr: Expr, expected: Expected): Typed.Expr =>
  checkHere(inExpr(site, expr), expr, expected);

export const inferExpr = (site: Site, expr: Expr): Inferred => inferHere(inExpr(site, expr), expr);

export function inferHere(site: Site, expr: Expr): Inferred {
  const slot = newSlot(site);
  return { expr: checkHere(site, expr, slot), type: typeOf(slot) };
}

/** Checks against a type that may be quantified. */
export function checkPolymorphicHere(site: Site, expr: Expr, type: Type): Typed.Expr {
  if (view(type).tag !== "forall") return checkHere(site, expr, type);
  const opened = skolemise(site, type, { tag: "expected", type });
  return overDictionaries(opened.givens, checkHere(opened.site, expr, opened.type));
}

const checkPolymorphic = (site: Site, expr: Expr, type: Type): Typed.Expr =>
  checkPolymorphicHere(inExpr(site, expr), expr, type);

export function checkHere(site: Site, expr: Expr, expected: Expected): Typed.Expr {
  switch (expr.tag) {
    case "var":
    case "con":
    case "app":
    case "typeApp":
    case "annotated":
      return checkApplication(site, expr, expected);
    case "hole": {
      const type = fresh(site);
      site.wanteds.holes.push({ id: expr.id, type, site });
      meet(site, type, expected);
      return { tag: "evidence", solution: undefined };
    }
    case "literal":
      return checkLiteral(site, expr.literal, expected);
    case "binary":
      return isLongBindChain(expr)
        ? checkBindChain(site, expr, expected)
        : checkOperator(site, expr, expected);
    case "leftSection":
    case "rightSection":
      return checkSection(site, expr, expected);
    case "negate": {
      const type = expected.tag === "slot" && !expected.found ? fresh(site, "a") : typeOf(expected);
      meet(site, type, expected);
      const negate = wantMethod(site, NEGATE, type, { tag: "negation" });
      return { tag: "negate", negate, operand: checkExpr(site, expr.operand, type) };
    }
    case "paren":
      return checkHere(at(site, expr.inner.span), expr.inner, expected);
    case "lambda":
      return checkFunction(
        site,
        { tag: "lambda" },
        { tag: "lambda", expr },
        [expr.clause],
        expected,
      );
    case "lambdaCase":
      return checkFunction(
        site,
        { tag: "lambdaCase" },
        { tag: "lambdaCase", expr },
        expr.clauses,
        expected,
      );
    case "case": {
      const scrutinee = inferExpr(site, expr.scrutinee);
      return {
        tag: "case",
        scrutinee: scrutinee.expr,
        match: checkMatch(site, { tag: "case" }, expr.clauses, [scrutinee.type], expected),
      };
    }
    case "if": {
      const condition = checkExpr(site, expr.condition, BOOL);
      return {
        tag: "if",
        condition,
        whenTrue: checkExpr(site, expr.whenTrue, expected),
        whenFalse: checkExpr(site, expr.whenFalse, expected),
      };
    }
    case "multiIf":
      return {
        tag: "multiIf",
        branches: checkBranches(site, { tag: "multiIf" }, expr.branches, expected),
        span: expr.span,
      };
    case "let": {
      const bound = checkLocalBindings(site, expr.declarations);
      return { tag: "let", groups: bound.groups, body: checkExpr(bound.site, expr.body, expected) };
    }
    case "do":
      return checkDo(site, expr.statements, expected);
    case "tuple":
      return checkTuple(site, expr, expected);
    case "list": {
      const [element] = expectBuiltin(site, LIST, expected);
      return {
        tag: "list",
        items: expr.items.map((item) => checkPolymorphic(site, item, element!)),
      };
    }
    case "range":
      return checkRange(site, expr, expected);
    case "comprehension":
      return checkComprehension(site, expr, expected);
    case "construct":
      return checkConstruction(site, expr, expected);
    case "update":
      return checkUpdate(site, expr, expected);
  }
}

/** With TupleSections, a tuple that has gaps is a function of the missing items. */
function checkTuple(site: Site, { items }: ExprOf<"tuple">, expected: Expected): Typed.Expr {
  let types: readonly Type[];
  if (items.every((item) => item !== undefined))
    types = expectBuiltin(site, tupleName(items.length), expected);
  else {
    types = items.map(() => fresh(site));
    const gaps = types.filter((_, i) => !items[i]);
    meet(site, functionOf(gaps, tupleType(types)), expected);
  }
  return {
    tag: "tuple",
    items: items.map((item, i) => item && checkPolymorphic(site, item, types[i]!)),
  };
}

function checkRange(site: Site, range: ExprOf<"range">, expected: Expected): Typed.Expr {
  const element = expectBuiltin(site, LIST, expected)[0]!;
  const [from, next, to] = [range.from, range.next, range.to].map(
    (bound) => bound && checkPolymorphic(site, bound, element),
  );
  const method = {
    className: enumeration("Enum"),
    name: enumeration(`enumFrom${next ? "Then" : ""}${to ? "To" : ""}`),
  };
  const enumerate = wantMethod(site, method, element, { tag: "range", range });
  return { tag: "range", enumerate, from: from!, next, to, element, span: range.span };
}
