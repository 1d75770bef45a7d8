// Typed holes, and names that are not in scope.
import type { GlobalScope } from "../../scope/global-scope.ts";
import { empty, hang, hsep, nest, parens, quotes, vcat, type Doc } from "../../syntax/doc.ts";
import { isConstructor } from "../../syntax/name.ts";
import { printPrefix } from "../../syntax/print.ts";
import { showSpan } from "../../syntax/span.ts";
import type { Hole, Implication } from "../../typecheck/constraints/constraint.ts";
import { unchain } from "../../typecheck/constraints/site.ts";
import { freeVariables } from "../../typecheck/types/substitute.ts";
import { prune } from "../../typecheck/types/type.ts";
import { isUnknown } from "../../typecheck/constraints/unify.ts";
import { sections } from "../english.ts";
import { suggestionsFor } from "../scope/index.ts";
import { contextLines } from "./context.ts";
import { holeFitsDoc } from "./hole-fits.ts";
import { rigidDoc } from "./provenance.ts";
import { relevantBindings } from "./relevant-bindings.ts";
import type { Tidy } from "./tidy.ts";

const withType = ({ id, type }: Hole, tidy: Tidy): Doc =>
  hang(printPrefix(id), 2, hsep(["::", tidy.type(type)]));

export function outOfScopeDoc(hole: Hole, scope: GlobalScope, tidy: Tidy): Doc {
  const { id, type, site } = hole;
  const heading = isConstructor(id.text)
    ? "Data constructor not in scope:"
    : "Variable not in scope:";
  const locals = [...unchain(site.locals)].map((local) => local.id);
  return sections([
    hang(heading, 2, isUnknown(prune(type)) ? id.text : withType(hole, tidy)),
    suggestionsFor(id, locals, scope),
  ]);
}

export function typedHoleDoc(
  hole: Hole,
  enclosing: readonly Implication[],
  scope: GlobalScope,
  tidy: Tidy,
): Doc {
  const { id, type, site } = hole;
  const variables = freeVariables([type]);
  const unknown = variables
    .filter((variable) => variable.tag === "meta")
    .map((meta) => hsep([quotes(tidy.variable(meta)), "is an ambiguous type variable"]));
  const origins = [
    rigidDoc(
      variables.filter((variable) => variable.tag === "skolem"),
      enclosing,
      tidy,
    ),
    ...unknown,
  ];
  const found = vcat([
    hang("Found hole:", 2, withType(hole, tidy)),
    variables.length > 0 ? hsep(["Where:", vcat(origins)]) : empty,
    id.text === "_"
      ? empty
      : hsep(["Or perhaps", quotes(id.text), "is mis-spelled, or not in scope"]),
  ]);
  const constraints = enclosing.flatMap(({ givens, site }) =>
    givens.map(({ constraint }) =>
      hsep([tidy.type(constraint), nest(2, parens(`from ${showSpan(site.span)}`))]),
    ),
  );
  const assumed =
    constraints.length > 0 ? hang("Constraints include", 2, vcat(constraints)) : empty;
  return sections([
    found,
    vcat(contextLines(site, tidy)),
    vcat([relevantBindings(site, tidy, "all"), assumed, holeFitsDoc(hole, enclosing, scope, tidy)]),
  ]);
}
