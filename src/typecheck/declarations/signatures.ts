// Types written in signatures, annotations and type arguments.
import type { Name } from "../../syntax/name.ts";
import type { Options } from "../../syntax/options.ts";
import { hasErrors, type Finding, type Span } from "../../syntax/span.ts";
import type { Ref } from "../../syntax/tree.ts";
import { withoutParens } from "../../syntax/written-types.ts";
import type { Environment } from "../types/environment.ts";
import { zonk } from "../types/substitute.ts";
import { STAR, splitForall, type Binder, type Type } from "../types/type.ts";
import { toType } from "./convert.ts";
import {
  checkKind,
  closeKind,
  finishKinds,
  inferKind,
  kindInUse,
  reportKinds,
  startKinds,
  unknownKind,
} from "./kinds.ts";
import type { Checker, DeclarationProblem, Frame } from "./problem.ts";
import type { Written } from "./syntax.ts";
import { validContext, validType, type Rank } from "./validity.ts";

/** Where a type is written, which decides its kind and whether it may be polymorphic. */
export type TypeSite =
  | { readonly tag: "signature" | "patternSynonym" | "foreign"; readonly ids: readonly Ref[] }
  | { readonly tag: "annotation" | "pattern" | "default" }
  | { readonly tag: "argument"; readonly binder?: Binder; wildcard(): Type };

export interface Converted {
  /** Absent after an error. */
  readonly type?: Type;
  readonly findings: Finding<DeclarationProblem>[];
}

function siteRules(site: TypeSite, type: Written): { frame: Frame; rank: Rank; kind: Type } {
  switch (site.tag) {
    case "signature":
    case "foreign":
    case "patternSynonym":
      return { frame: { tag: "signature", id: site.ids[0]!, type }, rank: "top", kind: STAR };
    case "annotation":
      return { frame: { tag: "annotation", type }, rank: "top", kind: STAR };
    case "pattern":
      return { frame: { tag: "pattern", type }, rank: "rank", kind: STAR };
    case "default":
      return { frame: { tag: "default" }, rank: "rank", kind: unknownKind() };
    case "argument":
      return {
        frame: { tag: "type", type },
        rank: "argument",
        kind: site.binder ? kindInUse(site.binder.kind) : unknownKind(),
      };
  }
}

/** Checks the kinds in a written type, converts it, and checks that the extensions allow it. */
export function convertType(
  written: Written,
  site: TypeSite,
  scoped: ReadonlyMap<Name, Type>,
  env: Environment,
  options: Options,
): Converted {
  const findings: Finding<DeclarationProblem>[] = [];
  const kinds = startKinds(
    { env, options, findings },
    scoped,
    site.tag === "argument" ? site.wildcard : undefined,
  );
  const { frame, rank, kind } = siteRules(site, written);
  const frames: Frame[] =
    site.tag === "pattern" ? [{ tag: "type", type: written }, frame] : [frame];
  checkKind(kinds, written, kind, frames, true);
  if (!finishKinds(kinds) || hasErrors(findings)) return { findings };
  const type = toType(kinds, written);
  return validType(kinds, { span: written.span, frames: [frame] }, type, rank)
    ? { type, findings }
    : { findings };
}

/** An inferred context, like a written one, may need an extension. */
export function checkInferredType(
  id: Ref,
  type: Type,
  span: Span,
  env: Environment,
  options: Options,
): Finding<DeclarationProblem>[] {
  const checker: Checker = { env, options, findings: [] };
  validContext(
    checker,
    { span, frames: [{ tag: "inferred", name: id.name, type }] },
    splitForall(type).context,
  );
  return checker.findings;
}

/** For `:kind`. `type` is the kind, and `normal` the type itself. */
export function kindOf(
  written: Written,
  env: Environment,
  options: Options,
): Converted & { readonly normal?: Type } {
  const findings: Finding<DeclarationProblem>[] = [];
  const kinds = startKinds({ env, options, findings });
  const kind = inferKind(kinds, written, [{ tag: "type", type: written }]);
  if (!reportKinds(kinds) || hasErrors(findings)) return { findings };
  const bare = withoutParens(written);
  const declared = bare.tag === "con" ? env.type(bare.id.name)?.kind : undefined;
  return {
    type: declared ?? closeKind(kind, true),
    normal: zonk(toType(kinds, written)),
    findings,
  };
}
