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

export function extensionFor(problem: ParseProblem): Extension | undefined {
  const isSynonym =
    (problem.tag === "signatureTarget" && startsWithPattern(problem.expr)) ||
    (problem.tag === "unexpected" &&
      !problem.patternSynonyms &&
      problem.before.endsWith(`pattern ${problem.token}`));
  return isSynonym ? "PatternSynonyms" : ALWAYS.get(problem.tag);
}
