// The run-time errors of incomplete programs, in GHC's words.
import { beside, render } from "../../syntax/doc.ts";
import { globalName, textOf, type Name } from "../../syntax/name.ts";
import { printPattern } from "../../syntax/print.ts";
import { showSpan, type Span } from "../../syntax/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import type { Match } from "../../typecheck/typed/tree.ts";
import type { Expr } from "../core.ts";
import { apply, string, variable } from "../build.ts";

const raise = (fn: string, message: string): Expr =>
  apply(variable(globalName("Control.Exception.Base", fn)), [string(message)]);

const located = (span: Span, message: string): string => `${showSpan(span)}: ${message}\n`;

const nonExhaustive = (span: Span, what: string): Expr =>
  raise("patError", located(span, `Non-exhaustive ${what}`));

const CONSTRUCTS = {
  lambda: "lambda",
  case: "case",
  lambdaCase: "case",
  generated: "case",
  update: "record update",
};

export function matchFailureMessage({ context, span }: Match): string {
  const construct =
    context.tag === "function" ? `function ${context.id.text}` : CONSTRUCTS[context.tag];
  return located(span, `Non-exhaustive patterns in ${construct}`);
}

export const matchFailure = (match: Match): Expr => raise("patError", matchFailureMessage(match));

export function irrefutableFailure(span: Span, source: Syntax.Pattern<Syntax.Ref>): Expr {
  let bare = source;
  while (bare.tag === "paren" || bare.tag === "bang" || bare.tag === "lazy") bare = bare.inner;
  // GHC lays the pattern out after the location and one more character, which decides where a long
  // one breaks.
  const prefix = `${showSpan(span)}|`;
  return nonExhaustive(
    span,
    `patterns in ${render(beside(prefix, printPattern(bare))).slice(prefix.length)}`,
  );
}

export const bindingGuardFailure = (span: Span): Expr => nonExhaustive(span, "guards in ");
export const multiIfFailure = (span: Span): Expr => nonExhaustive(span, "guards in multi-way if");
export const updateFailure = (span: Span): Expr => nonExhaustive(span, "patterns in record update");
export const selectorFailure = (field: Name): Expr =>
  raise("recSelError", `No match in record selector ${textOf(field)}`);

export function missingField(span: Span, field: Name | undefined): Expr {
  return raise(
    "recConError",
    located(span, `Missing field in record construction ${field ? textOf(field) : ""}`),
  );
}

export function missingMethod(span: Span, method: Name): Expr {
  return raise(
    "noMethodBindingError",
    located(span, `No instance nor default method for class operation ${textOf(method)}`),
  );
}

/** What `fail` is given when the pattern of a statement does not match. */
export const doFailureMessage = (span: Span): string =>
  `Pattern match failure in do expression at ${showSpan(span)}`;
