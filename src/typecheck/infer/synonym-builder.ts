// The builder of a pattern synonym: the function that it stands for in an expression. Either the
// synonym gives its equations, or they follow from reading its pattern backwards.
import { NIL } from "../../syntax/name.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { at, fail, type Site } from "../constraints/site.ts";
import type * as Typed from "../typed/tree.ts";
import { builderType } from "./application.ts";
import { checkAgainst } from "./binding.ts";

type Ref = Syntax.Ref;
type Synonym = Syntax.SynonymBinding<Ref>;

/** `id patterns = body` */
export const equation = (
  id: Ref,
  patterns: readonly Syntax.Pattern<Ref>[],
  body: Syntax.Expr<Ref>,
): Syntax.FunctionBinding<Ref> => ({
  tag: "function",
  id,
  span: id.span,
  clauses: [
    {
      span: id.span,
      patterns,
      rhs: { where: [], branches: [{ span: body.span, guards: [], body }] },
    },
  ],
});

export const variablePattern = (id: Ref): Syntax.Pattern<Ref> => ({
  tag: "var",
  id,
  span: id.span,
});

/** The expression that builds what a pattern matches. */
function invert(site: Site, synonym: Synonym, pattern: Syntax.Pattern<Ref>): Syntax.Expr<Ref> {
  const { span } = pattern;
  const go = (inner: Syntax.Pattern<Ref>): Syntax.Expr<Ref> => invert(site, synonym, inner);
  const applied = (con: Ref, args: readonly Syntax.Pattern<Ref>[]): Syntax.Expr<Ref> =>
    args.reduce(
      (fn: Syntax.Expr<Ref>, arg): Syntax.Expr<Ref> => ({ tag: "app", fn, arg: go(arg), span }),
      { tag: "con", id: con, span },
    );
  switch (pattern.tag) {
    case "var":
      return pattern;
    case "literal": {
      const literal = { tag: "literal", literal: pattern.literal, span } as const;
      return pattern.negated ? { tag: "negate", operand: literal, span } : literal;
    }
    case "con":
      return applied(pattern.con, pattern.args);
    case "binary":
      return applied(pattern.con, [pattern.left, pattern.right]);
    case "record":
      return {
        tag: "construct",
        con: pattern.con,
        fields: pattern.fields.map((field) => ({ ...field, value: go(field.value) })),
        span,
      };
    case "list":
      return pattern.items.length === 0
        ? applied({ text: "[]", name: NIL, span }, [])
        : { tag: "list", items: pattern.items.map(go), span };
    case "tuple":
      return { tag: "tuple", items: pattern.items.map(go), span };
    case "paren":
    case "annotated":
      return go(pattern.inner);
    default:
      return fail(site, { tag: "irreversibleSynonym", synonym, pattern });
  }
}

/** Builders are checked after all other bindings, since they may use any of them. */
export function checkBuilder(site: Site, synonym: Synonym): Typed.Binding | undefined {
  const { id, builder, span } = synonym;
  const info = site.checker.env.conLike(id.name);
  if (builder === "none" || info?.tag !== "synonym") return undefined;
  const binding: Syntax.FunctionBinding<Ref> =
    builder === "implicit"
      ? equation(
          id,
          synonym.params.map(variablePattern),
          invert(at(site, synonym.pattern.span), synonym, synonym.pattern),
        )
      : { tag: "function", id, clauses: builder, span };
  return {
    tag: "value",
    name: info.builder!,
    expr: checkAgainst(site, binding, { type: builderType(info), span }, true),
  };
}
