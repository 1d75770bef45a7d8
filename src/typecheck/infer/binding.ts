// A list of declarations: its signatures first, then its bindings in dependency order.
import { stronglyConnected, type Component } from "../../support/graph.ts";
import { bindingBinders, isBinding } from "../../syntax/binders.ts";
import { freshName, type Name } from "../../syntax/name.ts";
import type { Span } from "../../syntax/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { skolemise } from "../constraints/polymorphism.ts";
import {
  Abandoned,
  at,
  declare,
  overDictionaries,
  showing,
  type Site,
} from "../constraints/site.ts";
import { someVariable } from "../types/substitute.ts";
import { boundVar, forall, type Type } from "../types/type.ts";
import type * as Typed from "../typed/tree.ts";
import { inferGroup } from "./group.ts";
import { checkFunction } from "./match.ts";
import { attempt } from "./recovery.ts";
import { readSignature } from "./signature.ts";
import { checkSynonymGroup, selectorNames } from "./synonym.ts";

type Ref = Syntax.Ref;
export type Binding = Syntax.Binding<Ref>;
export type Member = Typed.Binding | Typed.Overloading;

export interface Declared {
  readonly type: Type;
  /** The signature's. */
  readonly span: Span;
}

/** What a list of declarations says about its bindings. */
export interface Declarations {
  readonly topLevel: boolean;
  readonly signatures: ReadonlyMap<Name, Declared>;
  readonly inlining: ReadonlyMap<Name, boolean>;
}

export interface Bound {
  readonly groups: Typed.BindingGroup[];
  /** With the bindings in scope. */
  readonly site: Site;
}

export const isClosed = (type: Type): boolean =>
  !someVariable(type, (variable) => variable.tag !== "var");

export function readDeclarations(
  site: Site,
  all: readonly Syntax.Declaration<Ref>[],
  topLevel: boolean,
): Declarations {
  const signatures = new Map<Name, Declared>();
  const inlining = new Map<Name, boolean>();
  let complete = true;
  for (const declaration of all) {
    if (declaration.tag === "inline") inlining.set(declaration.id.name, declaration.inline);
    if (declaration.tag !== "signature") continue;
    const type = attempt(site, (site) => readSignature(at(site, declaration.span), declaration));
    if (type)
      for (const id of declaration.ids) signatures.set(id.name, { type, span: declaration.span });
    else complete = false;
  }
  if (!complete) throw new Abandoned();
  return { topLevel, signatures, inlining };
}

/**
 * Checks equations against a type. `scoped` says that the user wrote it for them, so that its
 * variables are in scope.
 */
export function checkAgainst(
  site: Site,
  binding: Syntax.FunctionBinding<Ref>,
  { type, span }: Declared,
  scoped: boolean,
): Typed.Expr {
  const { id, clauses } = binding;
  const opened = skolemise(at(site, span), type, { tag: "signature", id, type }, scoped);
  // Inside its own equations GHC knows it by a local name, which is never shown qualified.
  const own = { ...id, name: freshName(id.text) };
  const inner = at(
    showing(opened.site, { id: own, type: opened.type, topLevel: false }),
    binding.span,
  );
  return overDictionaries(
    opened.givens,
    checkFunction(
      inner,
      { tag: "function", id },
      { tag: "equations", id: own },
      clauses,
      opened.type,
    ),
  );
}

function definedBy(binding: Binding): Name[] {
  const names = bindingBinders(binding).map(({ name }) => name);
  return binding.tag === "patternSynonym" ? [...names, ...selectorNames(binding)] : names;
}

function components(
  bindings: readonly Binding[],
  follows: (name: Name) => boolean,
): Component<Binding>[] {
  const definitions = new Map(
    bindings.flatMap((binding) => definedBy(binding).map((name) => [name, binding] as const)),
  );
  return stronglyConnected(bindings, (binding) =>
    [...(binding.uses ?? [])].filter(follows).flatMap((name) => definitions.get(name) ?? []),
  );
}

function checkComponent(
  site: Site,
  component: Component<Binding>,
  declarations: Declarations,
): Member[] {
  const [first] = component.members;
  const declared =
    first?.tag === "function" && component.members.length === 1
      ? declarations.signatures.get(first.id.name)
      : undefined;
  const members = attempt(site, (site): Member[] => {
    if (component.members.some((binding) => binding.tag === "patternSynonym"))
      return checkSynonymGroup(site, component, declarations);
    if (first?.tag !== "function" || !declared) return inferGroup(site, component, declarations);
    const { name } = first.id;
    return [
      {
        tag: "value",
        name,
        expr: checkAgainst(site, first, declared, true),
        inline: declarations.inlining.get(name),
      },
    ];
  });
  if (members) return members;

  // After an error the names can have any type, so that their uses add no errors.
  const anything = freshName("a");
  for (const binding of component.members) {
    if (binding.tag === "patternSynonym") throw new Abandoned();
    for (const id of bindingBinders(binding)) {
      const type =
        declarations.signatures.get(id.name)?.type ??
        forall([{ name: anything }], [], boundVar(anything));
      declare(site, id, type, declarations.topLevel ? "top" : "closed");
    }
  }
  return [];
}

export function checkBindings(
  site: Site,
  all: readonly Syntax.Declaration<Ref>[],
  declarations: Declarations,
): Bound {
  const { checker } = site;
  const { signatures, topLevel } = declarations;
  const bindings = all.filter((declaration) => isBinding(declaration));
  const hasSignature = new Set<Name>();
  for (const id of bindings
    .filter((binding) => binding.tag !== "patternSynonym")
    .flatMap(bindingBinders)) {
    const type = signatures.get(id.name)?.type;
    if (!type) continue;
    hasSignature.add(id.name);
    declare(site, id, type, topLevel ? "top" : isClosed(type) ? "closed" : "open");
  }

  const groups = components(bindings, () => true).map((group): Typed.BindingGroup => {
    // A signature breaks a cycle: its users need not wait for its binding.
    const parts = group.recursive
      ? components(group.members, (name) => !hasSignature.has(name))
      : [group];
    const members = parts.flatMap((part) => {
      const checked = checkComponent(site, part, declarations);
      for (const id of part.members.flatMap(bindingBinders).reverse()) {
        const local = checker.variables.get(id.name);
        if (local && local.type.tag !== "slot") checker.context.observe?.(id, local.type);
        if (local && !topLevel) site = showing(site, local);
      }
      return checked;
    });
    return { recursive: group.recursive, members };
  });
  return { groups, site };
}

export function checkLocalBindings(
  site: Site,
  all: readonly Syntax.ValueDeclaration<Ref>[],
): Bound {
  return all.length === 0
    ? { groups: [], site }
    : checkBindings(site, all, readDeclarations(site, all, false));
}
