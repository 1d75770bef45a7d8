// Groups of bindings, pattern bindings, and bindings whose inferred types have constraints. A
// pattern binding is lazy unless it has a bang (Haskell Report, section 3.12).
import { freshName, type Name } from "../../syntax/name.ts";
import type { Span } from "../../syntax/span.ts";
import { bindingVariables, patternVariables } from "../../typecheck/typed/queries.ts";
import type * as Typed from "../../typecheck/typed/tree.ts";
import type { Binding, Expr } from "../core.ts";
import { apply, dictionaryLambda, lets, pack, selectPacked, seq, variable } from "../build.ts";
import { desugarRhs, matching } from "./clauses.ts";
import { coreName, helperName, renaming, type Context } from "./context.ts";
import { desugarExpr } from "./expressions.ts";
import { bindingGuardFailure, irrefutableFailure } from "./failures.ts";
import { always, failingWith } from "./match.ts";
import { simplifyPattern } from "./patterns.ts";

type PatternBinding = Extract<Typed.Binding, { tag: "pattern" }>;
type Member = Typed.Binding | Typed.Overloading;

const isStrict = (member: Member): member is PatternBinding =>
  member.tag === "pattern" && member.pattern.tag === "bang";

export function desugarLet(cx: Context, groups: readonly Typed.BindingGroup[], body: Expr): Expr {
  return groups.reduceRight((inner, group) => desugarGroup(cx, group, inner), body);
}

function desugarGroup(cx: Context, { recursive, members }: Typed.BindingGroup, body: Expr): Expr {
  if (!recursive) {
    return members.reduceRight(
      (inner, member) =>
        isStrict(member)
          ? matchNow(cx, member, inner)
          : lets(desugarMember(cx, member, false), inner),
      body,
    );
  }
  const parts = members.map((member) => desugarMember(cx, member, true));
  // The first binding that a pattern binding gives is the match itself.
  const forced = parts
    .filter((_, i) => isStrict(members[i]!))
    .flatMap((bindings) => bindings.slice(0, 1));
  return {
    tag: "letrec",
    bindings: parts.flat(),
    body: forced.reduceRight((inner, { name }) => seq(variable(name), inner), body),
  };
}

/** Unless the group is recursive, each of the resulting bindings mentions only those before it. */
export function desugarMember(cx: Context, member: Member, recursive: boolean): readonly Binding[] {
  switch (member.tag) {
    case "value": {
      const binding = { name: coreName(cx, member.name), value: desugarExpr(cx, member.expr) };
      return [member.inline === undefined ? binding : { ...binding, inline: member.inline }];
    }
    case "pattern": {
      const { span, pattern } = member.source;
      return lazyBindings(
        cx,
        member.pattern,
        boundValue(cx, member),
        span,
        irrefutableFailure(span, pattern),
      );
    }
    case "overloading":
      return desugarOverloading(cx, member, recursive);
  }
}

function boundValue(cx: Context, { rhs, source }: PatternBinding): Expr {
  return failingWith(bindingGuardFailure(source.span), desugarRhs(cx, rhs, source.span).build);
}

/** A strict pattern binding, which is matched before the body is evaluated. */
function matchNow(cx: Context, binding: PatternBinding, body: Expr): Expr {
  const { span, pattern } = binding.source;
  const match = matching(
    boundValue(cx, binding),
    simplifyPattern(cx, binding.pattern, span),
    always(body),
  );
  return failingWith(irrefutableFailure(span, pattern), match.build);
}

/**
 * Binds the variables of a pattern so that the first use of any of them matches the whole of it.
 */
export function lazyBindings(
  cx: Context,
  pattern: Typed.Pattern,
  value: Expr,
  span: Span,
  failure: Expr,
): readonly Binding[] {
  const variables = patternVariables(pattern);
  if (variables.length === 0) return [];
  const packed = renaming(cx, variables, (fresh) =>
    failingWith(
      failure,
      matching(value, simplifyPattern(cx, pattern, span), always(pack(fresh))).build,
    ),
  );
  const names = variables.map((name) => coreName(cx, name));
  if (names.length === 1) return [{ name: names[0]!, value: packed }];
  const whole = helperName(cx, names, "$match");
  return [
    { name: whole, value: packed },
    ...names.map((name, i) => ({ name, value: selectPacked(variable(whole), names.length, i) })),
  ];
}

/**
 * Bindings that are inferred together share their dictionary parameters. So several become one
 * function from the dictionaries to a tuple of their values, from which each name selects its own.
 */
function desugarOverloading(
  cx: Context,
  { params, bindings, exports }: Typed.Overloading,
  recursive: boolean,
): Binding[] {
  const only = bindings.length === 1 && bindings[0]!.tag === "value" ? bindings[0]! : undefined;
  const names = exports.map(({ name }) => coreName(cx, name));
  const definitions = (): Expr => {
    if (only && !recursive) return desugarExpr(cx, only.expr);
    return renaming(cx, bindings.flatMap(bindingVariables), () => {
      const inner = bindings.flatMap((binding) => desugarMember(cx, binding, recursive));
      const body = pack(exports.map(({ name }) => coreName(cx, name)));
      return recursive ? { tag: "letrec", bindings: inner, body } : lets(inner, body);
    });
  };
  const exported = (i: number, use: (dictionaries: readonly Expr[]) => Expr): Binding => ({
    name: names[i]!,
    value: renaming(cx, exports[i]!.params, (fresh) =>
      dictionaryLambda(
        fresh,
        use(exports[i]!.dictionaries.map((dictionary) => desugarExpr(cx, dictionary))),
      ),
    ),
    ...(only?.inline !== undefined && { inline: only.inline }),
  });
  if (exports.length === 1)
    return [exported(0, (dictionaries) => given(cx, params, dictionaries, definitions))];
  const whole = helperName(cx, names, "$group");
  return [
    { name: whole, value: dictionaryLambda(params, definitions()) },
    ...names.map((_, i) =>
      exported(i, (dictionaries) =>
        selectPacked(apply(variable(whole), dictionaries), names.length, i),
      ),
    ),
  ];
}

/** Builds code in which the parameters stand for the dictionaries. */
function given(
  cx: Context,
  params: readonly Name[],
  dictionaries: readonly Expr[],
  build: () => Expr,
): Expr {
  const built: Binding[] = [];
  const body = renaming(cx, params, () => {
    dictionaries.forEach((value, i) => {
      const name = value.tag === "var" ? value.name : freshName("$d");
      if (value.tag !== "var") built.push({ name, value });
      cx.renamed.set(params[i]!, name);
    });
    return build();
  });
  return lets(built, body);
}
