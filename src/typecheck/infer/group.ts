// Inferring and generalising the types of bindings that depend on each other.
import type { Component } from "../../support/graph.ts";
import { bindingBinders } from "../../syntax/binders.ts";
import { compareSpans, spanning, type Span } from "../../syntax/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { addWanteds, isSolved, type Given } from "../constraints/constraint.ts";
import { checkInferredType } from "../declarations/index.ts";
import { newSlot, typeOf, type Expected } from "../constraints/expected.ts";
import { instantiate, subsume } from "../constraints/polymorphism.ts";
import {
  Abandoned,
  at,
  declare,
  deeper,
  fail,
  fresh,
  givensFor,
  hasExtension,
  showing,
  variable,
  warn,
  within,
  type Site,
} from "../constraints/site.ts";
import { sameType, zonk } from "../types/substitute.ts";
import { splitForall, type Type } from "../types/type.ts";
import type * as Typed from "../typed/tree.ts";
import { unify, unifyPattern } from "../constraints/unify.ts";
import { isClosed, type Binding, type Declarations, type Member } from "./binding.ts";
import { abstract, quantify, schemeOf, type Policy, type Quantification } from "./generalise.ts";
import { checkFunction, checkRhs } from "./match.ts";
import { warnOfLocalSignatures } from "./missing-signatures.ts";
import { checkPatterns } from "./pattern.ts";
import { adopt, checkUnambiguous } from "./signature.ts";

type Ref = Syntax.Ref;

/** A name with the one type that it has inside its own group. */
interface Monomorphic {
  readonly id: Ref;
  readonly type: Expected;
}

interface LeftSide {
  readonly names: readonly Monomorphic[];
  checkRightSide(): Typed.Binding;
}

function spanOf(bindings: readonly Binding[]): Span {
  const spans = bindings.map((binding) => binding.span).sort(compareSpans);
  return spanning(spans[0]!, spans.at(-1)!);
}

function checkLeftSide(
  site: Site,
  binding: Binding,
  recursive: boolean,
  { signatures, inlining }: Declarations,
): LeftSide {
  const names: Monomorphic[] = [];
  const introduce = (here: Site, id: Ref, found: Expected | undefined): void => {
    const declared = signatures.get(id.name);
    // Under an existential pattern the type must be one that the binding's own level can hold.
    let type = found && here.level === site.level ? found : fresh(site, found ? "p" : "t");
    if (declared)
      type = instantiate(
        site,
        { expr: variable(id.name), type: withoutContext(declared.type) },
        { tag: "unstated" },
      ).type;
    else declare(site, id, type, "closed");
    if (found && declared) unifyPattern(here, typeOf(type), typeOf(found));
    else if (found && found !== type) unify(here, typeOf(found), typeOf(type));
    names.push({ id, type });
  };
  const showingNames = (here: Site): Site =>
    names.reduceRight((inner, name) => showing(inner, { ...name, topLevel: false }), here);

  if (binding.tag === "pattern") {
    const here = within(site, { tag: "patternBinding", binding }, binding.span);
    const context = { tag: "patternBinding" } as const;
    const slot = newSlot(site);
    const { patterns } = checkPatterns(
      here,
      context,
      [binding.pattern],
      [slot],
      (inner, id, type) => (introduce(inner, id, type), id.name),
    );
    const type = typeOf(slot);
    const checkRightSide = (): Typed.Binding => {
      const rhs = checkRhs(showingNames(here), context, binding.rhs, type);
      return { tag: "pattern", pattern: patterns[0]!, type, rhs, source: binding };
    };
    return { names, checkRightSide };
  }

  const { id, clauses } = binding as Syntax.FunctionBinding<Ref>;
  introduce(site, id, recursive ? undefined : newSlot(site));
  const checkRightSide = (): Typed.Binding => {
    const expr = checkFunction(
      showingNames(at(site, binding.span)),
      { tag: "function", id },
      { tag: "equations", id },
      clauses,
      names[0]!.type,
    );
    return { tag: "value", name: id.name, expr, inline: inlining.get(id.name) };
  };
  return { names, checkRightSide };
}

function withoutContext(type: Type): Type {
  const { binders, body } = splitForall(type);
  return binders.length === 0 ? body : { tag: "forall", binders, context: [], body };
}

function isRestricted(
  site: Site,
  bindings: readonly Binding[],
  { signatures }: Declarations,
): boolean {
  const isSimple = (binding: Binding): boolean =>
    binding.tag !== "function" ||
    (binding.clauses[0]!.patterns.length === 0 && !signatures.has(binding.id.name));
  return hasExtension(site, "MonomorphismRestriction") && bindings.some(isSimple);
}

/**
 * Gives a name its final type, and says which dictionaries it takes and which it hands to its
 * group.
 */
function exportName(
  site: Site,
  name: Monomorphic,
  quantification: Quantification,
  declarations: Declarations,
): Typed.Overloading["exports"][number] {
  const { id } = name;
  const { skolems, context, hopeless } = quantification;
  const declared = declarations.signatures.get(id.name)?.type;
  const type = declared ?? schemeOf(quantification, typeOf(name.type));
  const overloaded = splitForall(type).context.length > 0;
  if (!declared && !hopeless && overloaded) {
    const { env, context } = site.checker;
    adopt(site, checkInferredType(id, zonk(type), site.span, env, context.options));
    checkUnambiguous(within(site, { tag: "inferred", id, type }), type, id, true);
  }
  declare(site, id, type, declarations.topLevel ? "top" : isClosed(type) ? "closed" : "open");

  const inferred = abstract(skolems, context, typeOf(name.type));
  if (context.length === 0 && !declared) return { name: id.name, params: [], dictionaries: [] };
  if (sameType(inferred, type)) {
    const params = givensFor(context).map((given) => given.name);
    return { name: id.name, params, dictionaries: params.map(variable) };
  }
  const here = within(site, {
    tag: "generality",
    id,
    inferred,
    declared: type,
    signed: declared !== undefined,
  });
  const boundBy = { tag: "signature", id, type, inferred: !declared } as const;
  const adapter = subsume(here, { expr: variable(id.name), type: inferred }, type, boundBy, {
    tag: "unstated",
  });
  const body = adapter.tag === "dictLambda" ? adapter.body : adapter;
  return {
    name: id.name,
    params: adapter.tag === "dictLambda" ? adapter.params : [],
    dictionaries: body.tag === "dictApp" ? body.dictionaries : [],
  };
}

/**
 * Leaves what is still unsolved to the enclosing scope, under what the group's types now assume.
 */
export function leaveResidue(
  site: Site,
  inner: Site,
  { skolems, context }: Quantification,
  types: readonly { id: Ref; type: Type }[],
): Given[] {
  const givens = givensFor(context);
  if (!isSolved(inner.wanteds)) {
    const { level, wanteds } = inner;
    const shown = types.map(({ id, type }) => ({
      id,
      type:
        context.length === 0
          ? type
          : ({ tag: "forall", binders: [], context, body: type } as const),
    }));
    site.wanteds.implications.push({
      skolems,
      givens,
      boundBy: { tag: "inferred", types: shown },
      site,
      level,
      wanteds,
    });
  }
  return givens;
}

export function inferGroup(
  outer: Site,
  { members, recursive }: Component<Binding>,
  declarations: Declarations,
): Member[] {
  const { checker } = outer;
  const site = at(outer, spanOf(members));
  const inner = deeper(site);
  const [usedBefore, firstOwn] = [checker.earliestOpenUse, checker.variables.size];
  checker.earliestOpenUse = Infinity;
  let names: Monomorphic[];
  let bindings: Typed.Binding[];
  try {
    const sides = members.map((binding) => checkLeftSide(inner, binding, recursive, declarations));
    names = sides.flatMap((side) => side.names);
    bindings = sides.map((side) => side.checkRightSide());
  } catch (error) {
    if (error instanceof Abandoned) addWanteds(site.wanteds, inner.wanteds);
    throw error;
  }
  const dependsOnOuter = checker.earliestOpenUse < firstOwn;
  checker.earliestOpenUse = Math.min(usedBefore, checker.earliestOpenUse);

  const ids = members.flatMap(bindingBinders);
  let policy: Policy = isRestricted(site, members, declarations) ? "restricted" : "free";
  if (dependsOnOuter && hasExtension(site, "MonoLocalBinds")) policy = "monomorphic";
  for (const id of policy === "restricted" ? ids : []) {
    const declared = declarations.signatures.get(id.name);
    if (declared && splitForall(declared.type).context.length > 0)
      fail(at(site, declared.span), { tag: "overloadedSignature", id, type: declared.type });
  }

  const types = names.map(({ id, type }) => ({ id, type: typeOf(type) }));
  const quantification = quantify(
    inner,
    types.map(({ type }) => type),
    policy,
  );
  if (quantification.restricted)
    warn(site, "monomorphism-restriction", { tag: "monomorphism", ids });
  const givens = leaveResidue(site, inner, quantification, types);
  const exports = names.map((name) => exportName(site, name, quantification, declarations));
  if (!declarations.topLevel)
    warnOfLocalSignatures(
      site,
      ids.filter(({ name }) => !declarations.signatures.has(name)),
    );
  if (givens.length === 0 && exports.every(({ params }) => params.length === 0)) return bindings;
  return [{ tag: "overloading", params: givens.map((given) => given.name), bindings, exports }];
}
