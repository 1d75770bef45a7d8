// Opening quantified types: with variables to use one, with skolems to check against one.
import { freshName, textOf, type Name } from "../../syntax/name.ts";
import type { Binding, Given, Origin } from "./constraint.ts";
import {
  assuming,
  fresh,
  givensFor,
  overDictionaries,
  want,
  withDictionaries,
  type Site,
} from "./site.ts";
import { substitute, substitution } from "../types/substitute.ts";
import { view, type Binder, type Skolem, type Type } from "../types/type.ts";
import type * as Typed from "../typed/tree.ts";
import { unify } from "./unify.ts";

export interface Inferred {
  readonly expr: Typed.Expr;
  readonly type: Type;
}

export function freshFor(site: Site, binders: readonly Binder[]): Map<Name, Type> {
  return new Map(
    binders.map((binder) => [binder.name, fresh(site, textOf(binder.name), binder.kind)]),
  );
}

export function instantiate(site: Site, found: Inferred, origin: Origin): Inferred {
  const seen = view(found.type);
  if (seen.tag !== "forall") return found;
  const types = freshFor(site, seen.binders);
  const dictionaries = seen.context.map((constraint) =>
    want(site, substitute(constraint, types), origin),
  );
  return instantiate(
    site,
    { expr: withDictionaries(found.expr, dictionaries), type: substitute(seen.body, types) },
    origin,
  );
}

/** Skolems for the level inside `site`. */
export function skolemsFor(site: Site, binders: readonly Binder[]): Skolem[] {
  return binders.map(({ name, kind }) => ({
    tag: "skolem",
    name: freshName(textOf(name)),
    kind,
    level: site.level + 1,
    span: site.span,
  }));
}

export function withTypeVariables(site: Site, types: ReadonlyMap<Name, Type>): Site {
  return types.size === 0
    ? site
    : { ...site, typeVariables: new Map([...site.typeVariables, ...types]) };
}

export interface Skolemised {
  /** Inside the implication. */
  readonly site: Site;
  readonly type: Type;
  readonly givens: readonly Given[];
}

/**
 * Opens all outer quantifiers. Those of a signature or annotation are brought into scope under the
 * names that it gave them.
 */
export function skolemise(site: Site, type: Type, boundBy: Binding, scoped = false): Skolemised {
  const skolems: Skolem[] = [];
  const givens: Given[] = [];
  let inner = site;
  for (let seen = view(type); seen.tag === "forall"; seen = view(type)) {
    const own = skolemsFor(site, seen.binders);
    const types = substitution(seen.binders, own);
    if (scoped && seen === type && skolems.length === 0) inner = withTypeVariables(site, types);
    skolems.push(...own);
    givens.push(...givensFor(seen.context.map((constraint) => substitute(constraint, types))));
    type = substitute(seen.body, types);
  }
  return { site: assuming(inner, skolems, givens, boundBy), type, givens };
}

/**
 * Checks that what was found is at least as general as `expected`, and gives it that type's
 * dictionary parameters.
 */
export function subsume(
  site: Site,
  found: Inferred,
  expected: Type,
  boundBy: Binding,
  origin: Origin,
): Typed.Expr {
  const opened = skolemise(site, expected, boundBy);
  const { expr, type } = instantiate(opened.site, found, origin);
  unify(opened.site, type, opened.type);
  return overDictionaries(opened.givens, expr);
}
