// Which parse errors an extension would do away with.
import type { Extension } from "../syntax/extensions.ts";
import type { Expr, Ident } from "../syntax/tree.ts";
import type { ParseProblem } from "./problem.ts";

/** The one that GHC's message suggests, where several would do. */
const ALWAYS = new Map<ParseProblem["tag"], Extension>([
  ["bangPattern", "BangPatterns"],
  ["blockArgument", "BlockArguments"],
  ["bundledExport", "PatternSynonyms"],
  ["forall", "RankNTypes"],
  ["gadtSyntax", "GADTs"],
  ["lambdaCase", "LambdaCase"],
  ["multiWayIf", "MultiWayIf"],
  ["namespaceKeyword", "ExplicitNamespaces"],
  ["postpositiveQualified", "ImportQualifiedPost"],
  ["underscores", "NumericUnderscores"],
]);

function startsWithPattern(expr: Expr<Ident>): boolean {
  let head = expr;
  while (head.tag === "app") head = head.fn;
  return head.tag === "var" && head.id.text === "pattern";
}

/** Without PatternSynonyms, `pattern` is a variable, and a synonym fails in one of two ways. */
function isMeantAsSynonym(problem: ParseProblem): boolean {
  if (problem.tag === "signatureTarget") return startsWithPattern(problem.expr);
  if (problem.tag !== "unexpected" || problem.patternSynonyms) return false;
  return problem.before.endsWith(`pattern ${problem.token}`);
}

export const extensionFor = (problem: ParseProblem): Extension | undefined =>
  isMeantAsSynonym(problem) ? "PatternSynonyms" : ALWAYS.get(problem.tag);
