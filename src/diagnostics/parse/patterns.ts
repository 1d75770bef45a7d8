// An expression where a pattern should be, and the reverse. The parser reads both as expressions,
// as GHC's does, so these errors quote an expression.
import type { ParseProblem, PatternForm, PatternSite } from "../../parser/problem.ts";
import { beside, type Doc, empty, hang, hsep, parens, vcat } from "../../syntax/doc.ts";
import { printExpr } from "../../syntax/print.ts";
import type { Expr, Ident } from "../../syntax/tree.ts";
import { AS_PATTERN_HINT } from "./tables.ts";

type Of<Tag> = ParseProblem & { readonly tag: Tag };

const STARTS_AS_WORD = /^\w/;

const SYNTAX_IN_PATTERN: Partial<Record<Expr<Ident>["tag"], readonly string[]>> = {
  lambda: ["Lambda-syntax in pattern.", "Pattern matching on functions is not possible."],
  lambdaCase: ["(\\case ...)-syntax in pattern"],
  case: ["(case ... of ...)-syntax in pattern"],
  let: ["(let ... in ...)-syntax in pattern"],
  if: ["(if ... then ... else ...)-syntax in pattern"],
  do: ["do-notation in pattern"],
  tuple: ["Tuple section in pattern context"],
  typeApp: ["Type applications in patterns are not yet supported"],
};

const written = (id: Ident): string =>
  id.qualifier === undefined ? id.text : `${id.qualifier}.${id.text}`;

/** A would-be pattern, which GHC prints with bare operators and on one line. */
export function patternDraft(expr: Expr<Ident>): Doc {
  const parts: Doc[] = [];
  let first = expr;
  while (first.tag === "app" || first.tag === "binary") {
    parts.push(...(first.tag === "app" ? [first.arg] : [first.right, first.op]).map(patternDraft));
    first = first.tag === "app" ? first.fn : first.left;
  }
  if (parts.length > 0) return hsep([patternDraft(first), ...parts.reverse()]);
  if (expr.tag === "var" || expr.tag === "con") return written(expr.id);
  if (expr.tag === "paren") return parens(patternDraft(expr.inner));
  if (expr.tag === "negate") return beside("-", patternDraft(expr.operand));
  if (expr.tag !== "rightSection" || !("id" in expr.op)) return printExpr(expr);
  const operator = written(expr.op.id);
  return beside(
    STARTS_AS_WORD.test(operator) ? `\`${operator}\`` : operator,
    printExpr(expr.operand),
  );
}

function siteHint(site: PatternSite): Doc {
  if (site.tag === "statement") return "Possibly caused by a missing 'do'?";
  if (site.tag !== "equation" || !site.operator) return empty;
  const operator = written(site.operator);
  return vcat([
    `In a function binding for the ‘${operator}’ operator.`,
    operator === "@" ? AS_PATTERN_HINT : empty,
  ]);
}

export function formMessage(form: PatternForm): Doc {
  const inner = printExpr(form.inner);
  if (form.tag === "view")
    return hang("View pattern in expression context:", 4, hsep([printExpr(form.fn), "->", inner]));
  if (form.tag === "as") {
    const pattern = beside(written(form.id), "@", inner);
    return vcat([
      hang("@-pattern in expression context:", 4, pattern),
      "Type application syntax requires a space before '@'",
    ]);
  }
  const [name, mark] = form.tag === "bang" ? ["Bang", "!"] : ["Lazy", "~"];
  return vcat([
    hang(`${name} pattern in expression context:`, 4, beside(mark, inner)),
    `Did you mean to add a space after the '${mark}'?`,
  ]);
}

export function patternMessage({ culprit, site }: Of<"pattern">): Doc {
  const isRec = culprit.tag === "var" && culprit.id.text === "rec";
  const hint = isRec ? "Perhaps you intended to use RecursiveDo" : siteHint(site);
  return vcat([hsep(["Parse error in pattern:", patternDraft(culprit)]), hint]);
}

export function expressionInPatternMessage({ expr, site }: Of<"expressionInPattern">): Doc {
  const lines = SYNTAX_IN_PATTERN[expr.tag] ?? [
    hsep(["Expression syntax in pattern:", expr.tag === "hole" ? expr.id.text : printExpr(expr)]),
  ];
  return vcat([...lines, site.tag === "statement" ? siteHint(site) : empty]);
}
