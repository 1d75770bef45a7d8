// The top level of a module or of a line at the prompt. Its declarations may come in any order, so
// all their names are defined before any body is resolved: first the types and their members, then
// the variables.
import { isBinding } from "../syntax/binders.ts";
import { type Name, globalName, textOf } from "../syntax/name.ts";
import { hasErrors, noSpan } from "../syntax/span.ts";
import type { Declaration, Ident, Ref } from "../syntax/tree.ts";
import { completeBindings, resolveHead } from "./bindings.ts";
import { resolveDeclaration } from "./declarations.ts";
import { define, defineTypesAndMembers, startDefinitions } from "./definitions.ts";
import type { Entity } from "./entity.ts";
import type { GlobalScope } from "./global-scope.ts";
import type { Reporter } from "./reporter.ts";
import { type Resolver, createResolver, refer } from "./resolver.ts";
import { type Subject, isAnnotation, resolveAnnotations, subjectAmong } from "./signatures.ts";

export interface TopLevel {
  readonly resolver: Resolver;
  readonly defined: readonly Entity[];
  /**
   * Absent if two types, constructors, fields or methods share a name: GHC goes no further then.
   */
  readonly declarations?: readonly Declaration<Ref>[];
}

const asRef = ({ name, span = noSpan }: Entity): Ref => ({ name, span, text: textOf(name) });

/**
 * Resolves the declarations of a module or of a line at the prompt. `extend` gives the scope that
 * has some definitions added.
 */
export function resolveTopLevel(
  reporter: Reporter,
  module: string,
  declarations: readonly Declaration<Ident>[],
  extend: (defined: readonly Entity[]) => GlobalScope,
): TopLevel {
  const definitions = startDefinitions(reporter, module, declarations);
  defineTypesAndMembers(definitions, declarations);
  const members = [...definitions.entities.values()];
  const r = createResolver(extend(members), reporter);
  if (hasErrors(reporter.findings)) return { resolver: r, defined: members };

  const heads = declarations.filter(isBinding).map((binding) => {
    // A pattern synonym was defined with the constructors.
    const nameOf = (id: Ident): Name =>
      binding.tag === "patternSynonym"
        ? globalName(module, id.text)
        : define(definitions, id, "value", id.span);
    return resolveHead(r, binding, (id) => refer(id, nameOf(id)));
  });
  const defined = [...definitions.entities.values()];
  r.scope = extend(defined);
  r.lookups.value.clear();

  // A fixity may be given for anything that is defined here, a signature only for a binding.
  const amongBindings = subjectAmong(
    r,
    heads.flatMap((head) => head.binders),
    "top",
  );
  const amongAll = subjectAmong(r, defined.map(asRef), "top");
  const subject: Subject = (id, annotation) =>
    (annotation.tag === "fixity" ? amongAll : amongBindings)(id, annotation);
  const { resolved, types } = resolveAnnotations(r, declarations, subject);
  const bindings = completeBindings(r.top, heads, types);
  return {
    resolver: r,
    defined,
    declarations: declarations.flatMap((declaration) =>
      isBinding(declaration) || isAnnotation(declaration)
        ? (bindings.get(declaration) ?? resolved.get(declaration) ?? [])
        : resolveDeclaration(r, module, declaration),
    ),
  };
}
