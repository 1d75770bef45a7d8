// Builds the typed code that the checker adds to a program, such as a pattern synonym's matcher.
import type { Name } from "../../syntax/name.ts";
import type { Span } from "../../syntax/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import type * as Typed from "../typed/tree.ts";
import type { ConstructorInfo } from "../types/environment.ts";
import type { Type } from "../types/type.ts";
import type { Site } from "./site.ts";

/** The typed tree keeps the source of some parts for warnings. Generated code gets this instead. */
export const blankExpr = (span: Span): Syntax.Expr<Syntax.Ref> => ({
  tag: "hole",
  id: { text: "_", span },
  span,
});

function blankSource(span: Span): Syntax.Branch<Syntax.Ref> {
  return { span, guards: [], body: blankExpr(span) };
}

function plainRhs({ span }: Site, body: Typed.Expr): Typed.Rhs {
  return { where: [], branches: [{ guards: [], body, source: blankSource(span) }] };
}

/** A function of one argument, with a clause for each of the cases. */
export function generatedFunction(
  site: Site,
  param: Type,
  cases: readonly (readonly [Typed.Pattern, Typed.Expr])[],
): Typed.Expr {
  const { span } = site;
  const source: Syntax.Clause<Syntax.Ref> = {
    span,
    patterns: [{ tag: "wildcard", span }],
    rhs: { branches: [blankSource(span)], where: [] },
  };
  const clauses = cases.map(([pattern, body]) => ({
    patterns: [pattern],
    rhs: plainRhs(site, body),
    source,
  }));
  return {
    tag: "function",
    match: { context: { tag: "generated" }, span, paramTypes: [param], clauses },
  };
}

export const call = (fn: Typed.Expr, ...args: Typed.Expr[]): Typed.Expr => ({
  tag: "app",
  fn,
  args,
});

const constructorNamed = ({ checker }: Site, name: Name): ConstructorInfo =>
  checker.env.conLike(name) as ConstructorInfo;

export const constructor = (site: Site, name: Name): Typed.Expr => ({
  tag: "con",
  con: constructorNamed(site, name),
});

/** For a constructor that holds no dictionary, such as a list's or a tuple's. */
export function constructorPattern(
  site: Site,
  name: Name,
  args: readonly Typed.Pattern[],
  argTypes: readonly Type[],
): Typed.Pattern {
  return { tag: "con", con: constructorNamed(site, name), dictionaries: [], args, argTypes };
}
