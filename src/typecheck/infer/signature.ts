// Reading the types that a program states, and refusing those that no caller could use.
import { hasErrors, type Finding } from "../../syntax/span.ts";
import type { Ident, Ref, Signature, TypeExpr } from "../../syntax/tree.ts";
import { UNSTATED, isSolved, noWanteds, type Binding } from "../constraints/constraint.ts";
import { subsume, type Inferred } from "../constraints/polymorphism.ts";
import { Abandoned, hasExtension, within, type Site } from "../constraints/site.ts";
import { convertType, type DeclarationProblem, type TypeSite } from "../declarations/index.ts";
import { noAssumptions } from "../solve/assumptions.ts";
import { reportUnsolved } from "../solve/report.ts";
import { solve } from "../solve/solver.ts";
import { freeNames } from "../types/substitute.ts";
import { view, type Type } from "../types/type.ts";

/**
 * Reports what the checker of declarations found, under this site's context, and gives up if it is
 * an error.
 */
export function adopt(site: Site, findings: readonly Finding<DeclarationProblem>[]): void {
  for (const finding of findings) {
    const problem = {
      tag: "inference",
      fault: { tag: "illFormedType", finding },
      site,
      enclosing: [],
      unknowns: [],
    } as const;
    site.checker.findings.push({ ...finding, problem });
  }
  if (hasErrors(findings)) throw new Abandoned();
}

export function readType(site: Site, written: TypeExpr<Ref>, where: TypeSite): Type {
  const { type, findings } = convertType(
    written,
    where,
    site.typeVariables,
    site.checker.env,
    site.checker.context.options,
  );
  adopt(site, findings);
  return type!;
}

/**
 * A shortcut: without type families, a type whose body mentions all its constrained variables
 * cannot be ambiguous.
 */
function isPlainlyUnambiguous(type: Type): boolean {
  const context: Type[] = [];
  let body = view(type);
  for (; body.tag === "forall"; body = view(body.body)) context.push(...body.context);
  if (context.length === 0) return true;
  const determined = freeNames([type, body]);
  return freeNames(context).every((name) => determined.includes(name));
}

/**
 * GHC's ambiguity check: a type is unambiguous if a value of it can be used at that very type.
 * `Show a => Int` is not, since nothing says what `a` is.
 */
export function checkUnambiguous(site: Site, type: Type, id?: Ident, inferred = false): void {
  if (hasExtension(site, "AllowAmbiguousTypes") || isPlainlyUnambiguous(type)) return;
  const trial = {
    ...within(site, { tag: "ambiguity", id, inferred }),
    wanteds: noWanteds(),
    locals: undefined,
  };
  const boundBy: Binding = id
    ? { tag: "signature", id, type, inferred }
    : { tag: "annotation", type };
  const anyValue: Inferred = { expr: { tag: "evidence", solution: undefined }, type };
  subsume(trial, anyValue, type, boundBy, UNSTATED);
  solve(site.checker, noAssumptions(site.level + 1), trial.wanteds);
  if (isSolved(trial.wanteds)) return;
  reportUnsolved(site.checker, trial.wanteds);
  throw new Abandoned();
}

export function readSignature(site: Site, signature: Signature<Ref>): Type {
  const { ids, type: written } = signature;
  const type = readType(site, written, {
    tag: signature.ofPattern ? "patternSynonym" : "signature",
    ids,
  });
  if (!signature.ofPattern)
    checkUnambiguous(within(site, { tag: "signature", signature }, written.span), type, ids[0]);
  return type;
}

export function readAnnotation(site: Site, written: TypeExpr<Ref>): Type {
  const type = readType(site, written, { tag: "annotation" });
  checkUnambiguous(within(site, { tag: "annotation", type: written }, written.span), type);
  return type;
}
