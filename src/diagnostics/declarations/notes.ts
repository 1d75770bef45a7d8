// hasklet's own advice on the commonest mistakes in a signature.
import { render } from "../../syntax/doc.ts";
import { printType } from "../../syntax/print.ts";
import type { DeclarationProblem } from "../../typecheck/declarations/problem.ts";
import { withoutParens } from "../../syntax/written-types.ts";
import { sameType } from "../../typecheck/types/substitute.ts";
import { CONSTRAINT, STAR, functionType } from "../../typecheck/types/type.ts";

export function declarationNotes({ fault, frames }: DeclarationProblem): string[] {
  const signature = frames.find((frame) => frame.tag === "signature");
  if (fault.tag !== "kind" || !signature || !sameType(fault.expected, STAR)) return [];
  const written = render(printType(fault.of), { lineLength: Infinity });
  if (fault.of.tag === "con" && sameType(fault.actual, functionType(STAR, CONSTRAINT))) {
    return [
      `‘${written}’ is a class, not a type. Put a variable, say ‘t’, in its place, ` +
        `and start the type with ‘${written} t =>’.`,
    ];
  }
  const type = signature.type.tag === "forall" ? signature.type.body : signature.type;
  const beforeArrow = type.tag === "function" && withoutParens(type.from) === fault.of;
  return beforeArrow && sameType(fault.actual, CONSTRAINT)
    ? [`A constraint is followed by ‘=>’, not by ‘->’: write ‘${written} => ...’.`]
    : [];
}
