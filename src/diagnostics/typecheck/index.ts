// The type checker's problems in GHC's words: what is wrong, where, and which bindings bear on it.
import type { GlobalScope } from "../../scope/global-scope.ts";
import { hang, vcat, type Doc } from "../../syntax/doc.ts";
import type { Finding } from "../../syntax/span.ts";
import { isOutOfScope, typesOf } from "../../typecheck/constraints/constraint.ts";
import type { InferenceProblem, TypeProblem } from "../../typecheck/constraints/problem.ts";
import { freeVariables } from "../../typecheck/types/substitute.ts";
import type { Type } from "../../typecheck/types/type.ts";
import { wordDeclarationProblem } from "../declarations/index.ts";
import { codeOf, type Qualify, type Wording } from "../diagnostic.ts";
import { sections } from "../english.ts";
import { contextLines } from "./context.ts";
import { faultDoc } from "./faults.ts";
import { outOfScopeDoc, typedHoleDoc } from "./holes.ts";
import { mismatchDoc } from "./mismatch.ts";
import { noteFor } from "./notes.ts";
import { bindingDoc } from "./provenance.ts";
import { relevantBindings } from "./relevant-bindings.ts";
import { Tidy } from "./tidy.ts";
import { unsolvedDoc } from "./unsolved.ts";

export interface WordingContext {
  readonly scope: GlobalScope;
  readonly qualify: Qualify;
}

function wordFault(
  { fault, site, enclosing, unknowns }: InferenceProblem,
  { scope, qualify }: WordingContext,
): Wording {
  const tidy = new Tidy(qualify);
  // A variable's name depends on those that were named before it, so this order is GHC's.
  for (const variable of unknowns) tidy.variable(variable);
  for (const implication of enclosing.toReversed()) tidy.enter(implication);
  const inContext = (main: Doc, ...more: Doc[]): Doc =>
    sections([main, vcat(contextLines(site, tidy)), ...more]);
  switch (fault.tag) {
    case "mismatch": {
      const main = mismatchDoc(fault.wanted, enclosing, tidy);
      return {
        code: "type-mismatch",
        message: inContext(
          main,
          relevantBindings(site, tidy, freeVariables(typesOf(fault.wanted))),
        ),
      };
    }
    case "inaccessible": {
      const place = hang("Inaccessible code in", 2, bindingDoc(fault.boundBy, tidy));
      return {
        code: "inaccessible-code",
        message: inContext(vcat([mismatchDoc(fault.wanted, [], tidy), place])),
      };
    }
    case "unsolved": {
      const { code, doc } = unsolvedDoc(fault.wanted, enclosing, tidy);
      return { code, message: inContext(doc) };
    }
    case "hole":
      return isOutOfScope(fault.hole)
        ? { code: "not-in-scope", message: outOfScopeDoc(fault.hole, scope, tidy) }
        : { code: "typed-hole", message: typedHoleDoc(fault.hole, enclosing, scope, tidy) };
    case "illFormedType": {
      const [frame] = fault.finding.problem.frames;
      const naming = frame?.tag === "inferred" ? tidy.opened(frame.type) : undefined;
      return wordDeclarationProblem(fault.finding, {
        qualify,
        naming,
        outer: contextLines(site, tidy),
      });
    }
    default:
      return { code: codeOf(fault.tag), message: inContext(faultDoc(fault, tidy)) };
  }
}

export function wordTypeProblem(finding: Finding<TypeProblem>, context: WordingContext): Wording {
  const { problem } = finding;
  if (problem.tag === "declaration")
    return wordDeclarationProblem({ ...finding, problem }, context);
  const note = noteFor(problem, context.scope);
  const wording = wordFault(problem, context);
  return note ? { ...wording, notes: [note] } : wording;
}

/** A type as `:type` shows it. */
export const inferredTypeDoc = (type: Type, qualify: Qualify, showForall = false): Doc =>
  new Tidy(qualify).signature(type, showForall);
