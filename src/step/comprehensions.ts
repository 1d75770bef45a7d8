// Builds the terms of list comprehensions, which are reduced as they are written, an item at a
// time.
import { CONS, NIL, globalName, tupleName } from "../syntax/name.ts";
import { qualifierVariables } from "../typecheck/typed/queries.ts";
import type * as Typed from "../typecheck/typed/tree.ts";
import { data, nodeIn, type Node, type Scope } from "./graph.ts";
import { nodeOf } from "./instantiate.ts";
import type { Qualifier, Term } from "./term.ts";

/** What is left of a comprehension, followed by the list `rest`. */
export function comprehension(
  body: Typed.Expr,
  qualifiers: readonly Qualifier[],
  scope: Scope,
  rest: Node | undefined,
): Term {
  const [next] = qualifiers;
  if (!next) return data(scope, CONS, nodeOf(body, scope), rest ?? nodeIn(scope, data(scope, NIL)));
  return {
    tag: "comprehension",
    body,
    qualifiers,
    scope,
    first: next.tag === "let" ? undefined : nodeOf(next.expr, scope),
    rest,
  };
}

type Written = Extract<Typed.Expr, { tag: "comprehension" }>;

export const qualifiersOf = (expr: Written, scope: Scope): readonly Qualifier[] =>
  expr.branches.length === 1 ? expr.branches[0]! : [zipped(expr, scope)];

/** The branches of a parallel comprehension as one generator. */
function zipped({ branches, span }: Written, { globals }: Scope): Qualifier {
  const tupled = (args: readonly Typed.Pattern[]): Typed.Pattern =>
    args.length === 1
      ? args[0]!
      : {
          tag: "con",
          con: globals.constructorNamed(tupleName(args.length)),
          dictionaries: [],
          args,
          argTypes: [],
        };
  const generators = branches.map((qualifiers): Qualifier & { tag: "bind" } => {
    const items = qualifiers
      .flatMap(qualifierVariables)
      .map((name) => ({ tag: "var", name }) as const);
    const body: Typed.Expr = items.length === 1 ? items[0]! : { tag: "tuple", items };
    return {
      tag: "bind",
      pattern: tupled(items),
      expr: { tag: "comprehension", body, branches: [qualifiers], span },
    };
  });
  return generators.reduce((left, right) => ({
    tag: "bind",
    pattern: tupled([left.pattern, right.pattern]),
    expr: {
      tag: "app",
      fn: { tag: "var", name: globalName("GHC.List", "zip") },
      args: [left.expr, right.expr],
    },
  }));
}
