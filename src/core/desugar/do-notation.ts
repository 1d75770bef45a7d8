// A `do` block, as calls of `>>=`, `>>` and `fail` (Haskell Report, section 3.14).
import type * as Typed from "../../typecheck/typed/tree.ts";
import type { Expr } from "../core.ts";
import { desugarLet } from "./bindings.ts";
import { apply, lambda, string } from "../build.ts";
import type { Context } from "./context.ts";
import { desugarExpr } from "./expressions.ts";
import { doFailureMessage, irrefutableFailure } from "./failures.ts";
import { always, compileMatch, failingWith, subjectName } from "./match.ts";
import { simplifyPattern } from "./patterns.ts";

export function desugarDo(
  cx: Context,
  statements: readonly Typed.DoStatement[],
  last: Typed.Expr,
): Expr {
  return statements.reduceRight(
    (rest, statement) => desugarStatement(cx, statement, rest),
    desugarExpr(cx, last),
  );
}

function desugarStatement(cx: Context, statement: Typed.DoStatement, rest: Expr): Expr {
  switch (statement.tag) {
    case "action":
      return apply(desugarExpr(cx, statement.sequence), [desugarExpr(cx, statement.expr), rest]);
    case "let":
      return desugarLet(cx, statement.groups, rest);
    case "bind": {
      const { source, fail, span } = statement;
      const patterns = [simplifyPattern(cx, statement.pattern, span)];
      const result = subjectName(patterns);
      const failure = fail
        ? apply(desugarExpr(cx, fail), [string(doFailureMessage(source.span))])
        : irrefutableFailure(span, source);
      const body = failingWith(failure, (next) =>
        compileMatch([result], [{ patterns, outcome: always(rest) }], next),
      );
      return apply(desugarExpr(cx, statement.bind), [
        desugarExpr(cx, statement.expr),
        lambda([result], body),
      ]);
    }
  }
}
