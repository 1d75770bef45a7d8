// Pattern synonyms. Each becomes a matcher function, and a builder if it can be used as an
// expression.
import type { Component } from "../../support/graph.ts";
import { NIL, UNIT, globalName, moduleOf, textOf, type Name } from "../../syntax/name.ts";
import { noSpan } from "../../syntax/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import type { Given } from "../constraints/constraint.ts";
import type { ModuleTypes, PatternSynonymInfo } from "../types/environment.ts";
import { newSlot, typeOf } from "../constraints/expected.ts";
import { MAYBE } from "../types/known.ts";
import { freshFor, skolemsFor, withTypeVariables } from "../constraints/polymorphism.ts";
import {
  assuming,
  at,
  deeper,
  fail,
  givensFor,
  overDictionaries,
  variable,
  want,
  within,
  type Site,
} from "../constraints/site.ts";
import { freeVariables, substitute, substitution } from "../types/substitute.ts";
import {
  forall,
  functionOf,
  functionType,
  splitForall,
  splitFunction,
  type Type,
} from "../types/type.ts";
import type * as Typed from "../typed/tree.ts";
import { unify } from "../constraints/unify.ts";
import { builderType } from "./application.ts";
import {
  checkAgainst,
  type Binding,
  type Declarations,
  type Declared,
  type Member,
} from "./binding.ts";
import { abstract, quantify } from "./generalise.ts";
import { call, constructor, generatedFunction } from "../constraints/generated.ts";
import { leaveResidue } from "./group.ts";
import { checkPatterns } from "./pattern.ts";

type Ref = Syntax.Ref;
type Synonym = Syntax.SynonymBinding<Ref>;

type Shape = Pick<
  PatternSynonymInfo,
  "binders" | "context" | "existentials" | "provided" | "result"
> & {
  readonly fields: Type[];
};

interface Matched {
  readonly shape: Shape;
  readonly givens: readonly Given[];
  readonly provided: readonly Typed.Expr[];
  readonly pattern: Typed.Pattern;
}

const sibling = (name: Name, text: string): Name => globalName(moduleOf(name), text);

export const selectorNames = ({ id, form, params }: Synonym): Name[] =>
  form === "record" ? params.map(({ text }) => sibling(id.name, text)) : [];

function shapeOf(site: Site, { id, params }: Synonym, type: Type): Shape {
  const outer = splitForall(type);
  const inner = splitForall(outer.body);
  const fields: Type[] = [];
  let result = inner.body;
  for (
    let parts;
    fields.length < params.length && (parts = splitFunction(result));
    result = parts[1]
  )
    fields.push(parts[0]);
  if (fields.length < params.length)
    fail(at(site, id.span), {
      tag: "synonymArity",
      id,
      declared: fields.length,
      given: params.length,
    });
  // A variable that only the fields mention is one that the pattern hides.
  const universal = freeVariables([result, ...outer.context]);
  const binders = outer.binders.filter(({ name }) =>
    universal.some((variable) => variable.tag === "var" && variable.name === name),
  );
  const existentials = [
    ...outer.binders.filter((binder) => !binders.includes(binder)),
    ...inner.binders,
  ];
  return { binders, context: outer.context, existentials, provided: inner.context, fields, result };
}

function matchDeclared(site: Site, synonym: Synonym, { type }: Declared): Matched {
  const shape = shapeOf(site, synonym, type);
  const skolems = skolemsFor(site, shape.binders);
  const types = substitution(shape.binders, skolems);
  const givens = givensFor(shape.context.map((constraint) => substitute(constraint, types)));
  const opened = withTypeVariables(
    assuming(at(site, synonym.id.span), skolems, givens, { tag: "synonym", id: synonym.id }),
    types,
  );
  const { patterns, site: inside } = checkPatterns(
    opened,
    { tag: "synonym" },
    [synonym.pattern],
    [substitute(shape.result, types)],
  );

  const all = new Map([...types, ...freshFor(inside, shape.existentials)]);
  synonym.params.forEach(({ name }, i) => {
    const { id, type } = site.checker.variables.get(name)!;
    unify(at(inside, id.span), typeOf(type), substitute(shape.fields[i]!, all));
  });
  const provided = shape.provided.map((constraint) =>
    want(inside, substitute(constraint, all), { tag: "pattern" }),
  );
  return { shape, givens, provided, pattern: patterns[0]! };
}

function matchInferred(site: Site, synonym: Synonym): Matched {
  const inner = deeper(site);
  const slot = newSlot(inner);
  const { patterns, site: inside } = checkPatterns(
    inner,
    { tag: "synonym" },
    [synonym.pattern],
    [slot],
  );
  if (inside.level > inner.level) fail(site, { tag: "synonymNeedsSignature", id: synonym.id });
  const fields = synonym.params.map(({ name }) => typeOf(site.checker.variables.get(name)!.type));
  const type = functionOf(fields, typeOf(slot));
  const quantification = quantify(inner, [type], "free");
  const givens = leaveResidue(site, inner, quantification, [{ id: synonym.id, type }]);
  const shape = shapeOf(
    site,
    synonym,
    abstract(quantification.skolems, quantification.context, type),
  );
  const binders = [...shape.binders, ...shape.existentials];
  return {
    shape: { ...shape, binders, existentials: [] },
    givens,
    provided: [],
    pattern: patterns[0]!,
  };
}

function matcherOf(
  site: Site,
  { params }: Synonym,
  { shape, givens, provided, pattern }: Matched,
): Typed.Expr {
  const items = [...provided, ...params.map(({ name }) => variable(name))];
  const fields: Typed.Expr =
    items.length > 1 ? { tag: "tuple", items } : (items[0] ?? constructor(site, UNIT));
  const found = call(constructor(site, sibling(MAYBE, "Just")), fields);
  const otherwise = [{ tag: "wildcard" }, constructor(site, sibling(MAYBE, "Nothing"))] as const;
  return overDictionaries(
    givens,
    generatedFunction(site, shape.result, [[pattern, found], otherwise]),
  );
}

const equation = (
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

const variablePattern = (id: Ref): Syntax.Pattern<Ref> => ({ tag: "var", id, span: id.span });

function selectorsOf(site: Site, synonym: Synonym, info: PatternSynonymInfo): Member[] {
  return info.fields.flatMap(({ label, type: field }, i): Member[] => {
    if (!label) return [];
    const param = synonym.params[i]!;
    const id = { ...param, name: label };
    const type = forall(info.binders, info.context, functionType(info.result, field));
    site.checker.types.values.set(label, {
      name: label,
      type,
      span: info.span,
      fieldOf: info.name,
    });
    const pattern = {
      tag: "con",
      con: synonym.id,
      args: synonym.params.map(variablePattern),
      span: id.span,
    } as const;
    const binding = equation(id, [pattern], { tag: "var", id: param, span: id.span });
    site.checker.generated = true;
    const expr = checkAgainst(site, binding, { type, span: id.span }, false);
    site.checker.generated = false;
    return [{ tag: "value", name: label, expr }];
  });
}

export function checkSynonymGroup(
  outer: Site,
  { members, recursive }: Component<Binding>,
  { signatures }: Declarations,
): Member[] {
  const synonym = members.find((binding) => binding.tag === "patternSynonym")!;
  const { id } = synonym;
  if (recursive)
    fail(at(outer, synonym.span), {
      tag: "recursiveSynonym",
      synonyms: members.filter((member) => member.tag === "patternSynonym"),
    });
  const site = within(outer, { tag: "synonym", id }, synonym.span);
  const declared = signatures.get(id.name);
  const matched = declared ? matchDeclared(site, synonym, declared) : matchInferred(site, synonym);

  const info: PatternSynonymInfo = {
    tag: "synonym",
    name: id.name,
    span: site.checker.context.options.origin === "library" ? noSpan : synonym.span,
    ...matched.shape,
    fields: matched.shape.fields.map((type, i) => ({
      type,
      strict: false,
      label: selectorNames(synonym)[i],
    })),
    matcher: sibling(id.name, `$match${textOf(id.name)}`),
    builder: synonym.builder === "none" ? undefined : sibling(id.name, `$build${textOf(id.name)}`),
  };
  site.checker.types.constructors.set(id.name, info);
  return [
    { tag: "value", name: info.matcher, expr: matcherOf(site, synonym, matched) },
    ...selectorsOf(site, synonym, info),
  ];
}

/** The expression that builds what a pattern matches. */
function invert(site: Site, synonym: Synonym, pattern: Syntax.Pattern<Ref>): Syntax.Expr<Ref> {
  const { span } = pattern;
  const go = (inner: Syntax.Pattern<Ref>): Syntax.Expr<Ref> => invert(site, synonym, inner);
  const applied = (con: Ref, args: readonly Syntax.Pattern<Ref>[]): Syntax.Expr<Ref> =>
    args.reduce(
      (fn: Syntax.Expr<Ref>, arg): Syntax.Expr<Ref> => ({ tag: "app", fn, arg: go(arg), span }),
      {
        tag: "con",
        id: con,
        span,
      },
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

/** Records a `COMPLETE` pragma with each synonym that it names. */
export function noteComplete({ constructors }: ModuleTypes, set: readonly Ref[]): void {
  const names = set.map(({ name }) => name);
  for (const name of names) {
    const info = constructors.get(name);
    if (info?.tag === "synonym")
      constructors.set(name, { ...info, complete: [...(info.complete ?? []), names] });
  }
}
