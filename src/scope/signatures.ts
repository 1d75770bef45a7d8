// Type signatures, fixity declarations and pragmas: the declarations that are about a binding
// beside them.
import type { Name } from "../syntax/name.ts";
import type { Span } from "../syntax/span.ts";
import type {
  Binding,
  Declaration,
  Fixity,
  FixityDeclaration,
  Ident,
  Ref,
  TypeExpr,
  ValueDeclaration,
} from "../syntax/tree.ts";
import { groupBy } from "../support/collections.ts";
import { builtinName } from "./global-scope.ts";
import { type Reporter, report } from "./reporter.ts";
import { type Resolver, elementsFor, localFor, refer, repeated, unresolved } from "./resolver.ts";
import { resolveSignature } from "./types.ts";

export type Annotation<I> = Exclude<ValueDeclaration<I>, Binding<I>>;

export const isAnnotation = <I>(declaration: Declaration<I>): declaration is Annotation<I> =>
  declaration.tag === "signature" || declaration.tag === "fixity" || declaration.tag === "inline";

/** Finds the binding that an annotation is about, or reports that there is none. */
export type Subject = (id: Ident, annotation: Annotation<Ident>) => Ref;

/** The list of declarations that annotations stand in. */
type Level = "top" | "local" | "method";

function describe(annotation: Annotation<Ident>, level: Level): string {
  if (annotation.tag === "signature" && level === "method") return "class method signature";
  if (annotation.tag === "signature")
    return annotation.ofPattern ? "pattern synonym signature" : "type signature";
  return annotation.tag === "fixity"
    ? "fixity signature"
    : `${annotation.inline ? "INLINE" : "NOINLINE"} pragma`;
}

/** The subjects of annotations are the `binders`, and no other name. */
export function subjectAmong(r: Resolver, binders: readonly Ref[], level: Level): Subject {
  const byText = new Map(binders.toReversed().map((binder) => [binder.text, binder]));
  return (id, annotation) => {
    const binder = id.qualifier === undefined ? byText.get(id.text) : undefined;
    if (binder) return refer(id, binder.name);
    const what = describe(annotation, level);
    const elsewhere =
      level === "local"
        ? localFor(r, id, "value") !== undefined
        : elementsFor(r, id, "value").length > 0;
    if (builtinName(id, "value")) report(r, id.span, { tag: "builtinSubject", what, id });
    else report(r, id.span, { tag: "lacksBinding", what, id, binders, elsewhere });
    return unresolved(id);
  };
}

export function collectFixities(
  reporter: Reporter,
  declarations: readonly FixityDeclaration<Ident>[],
): Map<string, Fixity> {
  const fixities = new Map<string, Fixity>();
  const places = new Map<string, Span>();
  for (const { ids, fixity, span } of declarations) {
    for (const id of ids) {
      const earlier = places.get(id.text);
      if (earlier)
        report(reporter, earlier, { tag: "duplicateFixity", text: id.text, other: span });
      else places.set(id.text, id.span);
      fixities.set(id.text, fixity);
    }
  }
  return fixities;
}

function checkSignaturesDistinct(
  r: Reporter,
  annotations: readonly Annotation<Ident>[],
  level: Level,
): void {
  const signatures = annotations.filter((annotation) => annotation.tag === "signature");
  for (const [what, same] of groupBy(signatures, (signature) => describe(signature, level))) {
    for (const [text, spans] of repeated(same.flatMap((signature) => signature.ids)))
      report(r, spans.at(-1)!, { tag: "duplicateSignature", what, text, spans });
  }
}

export interface Annotations {
  readonly resolved: ReadonlyMap<Declaration<Ident>, Annotation<Ref>>;
  /** The signature of each name that has one. */
  readonly types: ReadonlyMap<Name, TypeExpr<Ref>>;
}

export function resolveAnnotations(
  r: Resolver,
  declarations: readonly Declaration<Ident>[],
  subject: Subject,
  site: "signature" | "method" = "signature",
): Annotations {
  const annotations = declarations.filter(isAnnotation);
  const resolved = new Map<Declaration<Ident>, Annotation<Ref>>();
  const types = new Map<Name, TypeExpr<Ref>>();
  for (const annotation of annotations) {
    if (annotation.tag === "inline")
      resolved.set(annotation, { ...annotation, id: subject(annotation.id, annotation) });
    else {
      const ids = annotation.ids.map((id) => subject(id, annotation));
      if (annotation.tag === "fixity") resolved.set(annotation, { ...annotation, ids });
      else {
        const type = resolveSignature(r, annotation.type, { tag: site, ids });
        resolved.set(annotation, { ...annotation, ids, type });
        for (const { name } of ids) types.set(name, type);
      }
    }
  }
  checkSignaturesDistinct(r, annotations, site === "method" ? "method" : "top");
  return { resolved, types };
}
