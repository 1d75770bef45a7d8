// Functions, case expressions and guards, put into the form that the match compiler takes.
import type { Span } from "../../syntax/span.ts";
import { isTriviallyTrue } from "../../typecheck/typed/queries.ts";
import type * as Typed from "../../typecheck/typed/tree.ts";
import type { Expr } from "../core.ts";
import { desugarLet } from "./bindings.ts";
import { freshNames, ifThenElse, lambda, seq, variable } from "../build.ts";
import type { Context } from "./context.ts";
import { desugarExpr } from "./expressions.ts";
import { matchFailure } from "./failures.ts";
import { always, compileMatch, inTurn, withSubject, subjectName, type Clause } from "./match.ts";
import { failingAsMatch } from "./mismatch.ts";
import { simplifyPattern, type Pattern } from "./patterns.ts";
import { alwaysMatches, type Outcome } from "./rows.ts";

export function desugarFunction(cx: Context, match: Typed.Match): Expr {
  if (match.clauses.length === 0) {
    const params = freshNames(1);
    return lambda(params, seq(variable(params[0]!), matchFailure(match)));
  }
  const clauses = desugarClauses(cx, match);
  const params = clauses[0]!.patterns.map((_, i) =>
    subjectName(clauses.map(({ patterns }) => patterns[i])),
  );
  return lambda(
    params,
    failingAsMatch(cx, match, params, (fail) => compileMatch(params, clauses, fail)),
  );
}

export function desugarCase(cx: Context, scrutinee: Typed.Expr, match: Typed.Match): Expr {
  const value = desugarExpr(cx, scrutinee);
  if (match.clauses.length === 0) return seq(value, matchFailure(match));
  const clauses = desugarClauses(cx, match);
  return withSubject(value, clauses, (subject) =>
    failingAsMatch(cx, match, [subject], (fail) => compileMatch([subject], clauses, fail)),
  );
}

function desugarClauses(cx: Context, { clauses, span }: Typed.Match): Clause[] {
  return clauses.map(({ patterns, rhs }) => ({
    patterns: patterns.map((pattern) => simplifyPattern(cx, pattern, span)),
    outcome: desugarRhs(cx, rhs, span),
  }));
}

export function desugarRhs(cx: Context, { where, branches }: Typed.Rhs, span: Span): Outcome {
  const outcomes = branches.map(({ guards, body }) =>
    guards.reduceRight(
      (rest, guard) => guarded(cx, guard, rest, span),
      always(desugarExpr(cx, body)),
    ),
  );
  return {
    canFail: outcomes.every(({ canFail }) => canFail),
    build: (fail) =>
      desugarLet(
        cx,
        where,
        inTurn(
          outcomes.map(({ build }) => build),
          fail,
        ),
      ),
  };
}

/** Goes on to `rest` if the guard holds. */
export function guarded(cx: Context, guard: Typed.Qualifier, rest: Outcome, span: Span): Outcome {
  switch (guard.tag) {
    case "test":
      if (isTriviallyTrue(guard.expr)) return rest;
      return {
        canFail: true,
        build: (fail) => ifThenElse(desugarExpr(cx, guard.expr), rest.build(fail), fail()),
      };
    case "let":
      return {
        canFail: rest.canFail,
        build: (fail) => desugarLet(cx, guard.groups, rest.build(fail)),
      };
    case "bind":
      return matching(desugarExpr(cx, guard.expr), simplifyPattern(cx, guard.pattern, span), rest);
  }
}

/** Goes on to `rest` if the value matches the pattern. */
export function matching(value: Expr, pattern: Pattern, rest: Outcome): Outcome {
  const clauses = [{ patterns: [pattern], outcome: rest }];
  return {
    canFail: rest.canFail || !alwaysMatches(pattern),
    build: (fail) =>
      withSubject(value, clauses, (subject) => compileMatch([subject], clauses, fail)),
  };
}
