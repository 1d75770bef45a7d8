// List literals and comprehensions. A comprehension becomes a loop for each generator, and builds
// no list but its result: every qualifier is told what follows its items, so nothing is appended.
// This is Wadler's scheme, from chapter 7 of "The Implementation of Functional Programming
// Languages" (Peyton Jones, 1987).
import { freshName, type Name } from "../../syntax/name.ts";
import type { Span } from "../../syntax/span.ts";
import { qualifierVariables } from "../../typecheck/typed/queries.ts";
import { primitiveNumber } from "../../typecheck/types/numbers.ts";
import type * as Typed from "../../typecheck/typed/tree.ts";
import type { Expr } from "../core.ts";
import {
  alternative,
  apply,
  caseOf,
  cons,
  construct,
  freshNames,
  ifThenElse,
  integer,
  lambda,
  nil,
  pack,
  seq,
  shared,
  unpack,
  variable,
} from "../build.ts";
import { guarded, matching } from "./clauses.ts";
import { coreName, renaming, type Context } from "./context.ts";
import { desugarExpr } from "./expressions.ts";
import { always } from "./match.ts";
import { simplifyPattern } from "./patterns.ts";

const emptyList = construct(nil);

export const listOf = (items: readonly Expr[]): Expr =>
  items.reduceRight((tail, item) => construct(cons, item, tail), emptyList);

export function desugarComprehension(
  cx: Context,
  { body, branches, span }: Extract<Typed.Expr, { tag: "comprehension" }>,
): Expr {
  if (branches.length === 1)
    return comprehend(cx, () => desugarExpr(cx, body), branches[0]!, emptyList, span);
  // A parallel comprehension: each branch gives a list of its variables, and these are zipped.
  const variables = branches.map((qualifiers) => qualifiers.flatMap(qualifierVariables));
  const sources = branches.map((qualifiers, i) =>
    renaming(cx, variables[i]!, (fresh) =>
      comprehend(cx, () => pack(fresh), qualifiers, emptyList, span),
    ),
  );
  return loopOver(sources, emptyList, (items, rest) =>
    items.reduceRight(
      (inner, item, i) =>
        unpack(
          variable(item),
          variables[i]!.map((name) => coreName(cx, name)),
          inner,
        ),
      construct(cons, desugarExpr(cx, body), rest),
    ),
  );
}

/** The items that the qualifiers give, followed by `after`, which is small enough to repeat. */
function comprehend(
  cx: Context,
  item: () => Expr,
  qualifiers: readonly Typed.Qualifier[],
  after: Expr,
  span: Span,
): Expr {
  const [first, ...others] = qualifiers;
  if (!first) return construct(cons, item(), after);
  if (first.tag !== "bind")
    return guarded(cx, first, always(comprehend(cx, item, others, after, span)), span).build(
      () => after,
    );
  const each = ([element]: readonly Name[], rest: Expr): Expr => {
    const outcome = always(comprehend(cx, item, others, rest, span));
    return matching(variable(element!), simplifyPattern(cx, first.pattern, span), outcome).build(
      () => rest,
    );
  };
  const { expr } = first;
  // `[from .. to]` over whole numbers needs no list at all.
  if (expr.tag === "range" && expr.to && !expr.next && isWhole(expr)) {
    return countUp(desugarExpr(cx, expr.from), desugarExpr(cx, expr.to), after, each);
  }
  return loopOver([desugarExpr(cx, expr)], after, each);
}

function isWhole({ element }: Extract<Typed.Expr, { tag: "range" }>): boolean {
  const number = primitiveNumber(element);
  return number === "Int" || number === "Integer" || number === "Word";
}

type LoopBody = (elements: readonly Name[], rest: Expr) => Expr;

/** Walks the lists in step, until one of them ends. */
function loopOver(sources: readonly Expr[], after: Expr, each: LoopBody): Expr {
  const loop = freshName("$loop");
  const lists = freshNames(sources.length, "$list");
  const heads = freshNames(sources.length);
  const tails = freshNames(sources.length, "$rest");
  const step = lists.reduceRight(
    (inner, list, i) =>
      caseOf(variable(list), [
        alternative(nil, [], after),
        alternative(cons, [heads[i]!, tails[i]!], inner),
      ]),
    each(heads, apply(variable(loop), tails.map(variable))),
  );
  return {
    tag: "letrec",
    bindings: [{ name: loop, value: lambda(lists, step) }],
    body: apply(variable(loop), sources),
  };
}

/**
 * Counts in `Integer`, whose representation the bounded types share, so a range that ends at
 * `maxBound` does not wrap.
 */
function countUp(from: Expr, to: Expr, after: Expr, each: LoopBody): Expr {
  const primitive = (name: string, ...args: Expr[]): Expr =>
    apply({ tag: "primitive", name }, args);
  const loop = freshName("$loop");
  const counter = freshName("$i");
  const next = freshName("$i");
  const continuing = (last: Name): Expr =>
    ifThenElse(primitive("gt", variable(counter), variable(last)), after, {
      tag: "case",
      scrutinee: primitive("integerAdd", variable(counter), integer(1n)),
      name: next,
      alternatives: [],
      otherwise: each([counter], apply(variable(loop), [variable(next)])),
    });
  return shared(from, (first) =>
    shared(to, (last) => {
      const bindings = [{ name: loop, value: lambda([counter], continuing(last)) }];
      return seq(
        variable(first),
        seq(variable(last), {
          tag: "letrec",
          bindings,
          body: apply(variable(loop), [variable(first)]),
        }),
      );
    }),
  );
}
