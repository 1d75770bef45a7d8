// Where a type error arose: the lines that start with "In the...". The type checker keeps a frame
// for each construct that it is inside, and each frame gives one line.
import { showSpelling } from "../../scope/global-scope.ts";
import {
  beside,
  empty,
  hang,
  hsep,
  isEmpty,
  nest,
  quotes,
  sep,
  vcat,
  type Doc,
} from "../../syntax/doc.ts";
import { ARROW } from "../../syntax/name.ts";
import {
  printClause,
  printDeclaration,
  printExpr,
  printPattern,
  printPrefix,
  printStatement,
  printType,
} from "../../syntax/print.ts";
import type { Expr, Ident, Ref } from "../../syntax/tree.ts";
import { typeOf } from "../../typecheck/constraints/expected.ts";
import type {
  AritySubject,
  ClauseContext,
  Frame,
  StatementContext,
} from "../../typecheck/constraints/frame.ts";
import { unchain, type Site } from "../../typecheck/constraints/site.ts";
import { splitFunction, view, type Type } from "../../typecheck/types/type.ts";
import { MOST_FRAMES } from "../declarations/index.ts";
import { cardinal, counted, ordinal } from "../english.ts";
import { asInScope, quotedName } from "../show/types.ts";
import type { Tidy } from "./tidy.ts";

type FrameOf<Tag> = Extract<Frame, { tag: Tag }>;

/** GHCi wraps the action of `x <- action` in this, and its messages show it. */
const GHCI_STEP = hang("GHC.GHCi.ghciStepIO ::", 2, "forall a. IO a -> IO a");

/** A binder as GHC shows it, which is qualified if an import makes it ambiguous. */
export function binderText(id: Ident | Ref, tidy: Tidy, form: "bare" | "prefix" = "bare"): string {
  return (form === "bare" ? showSpelling : printPrefix)(asInScope(id, "value", tidy.qualify));
}

export const withoutParentheses = (expr: Expr<Ref>): Expr<Ref> =>
  expr.tag === "paren" ? withoutParentheses(expr.inner) : expr;

export const typed = (name: Doc, type: Doc): Doc => hsep([name, "::", type]);

export function clauseContextDoc(context: ClauseContext, tidy: Tidy): Doc {
  switch (context.tag) {
    case "function":
      return hsep(["an equation for", quotes(binderText(context.id, tidy))]);
    case "lambda":
      return "a lambda abstraction";
    case "case":
    case "lambdaCase":
      return "a case alternative";
    case "multiIf":
      return "a multi-way if alternative";
    case "patternBinding":
      return "a pattern binding";
    case "synonym":
      return "a pattern synonym declaration";
    case "statement":
      return hsep(["a", vcat(["pattern binding in", statementContextDoc(context.of, tidy)])]);
  }
}

function statementContextDoc(context: StatementContext, tidy: Tidy): Doc {
  if (context.tag === "guard")
    return hsep(["a", vcat(["pattern guard for", clauseContextDoc(context.of, tidy)])]);
  return {
    do: "a 'do' block",
    comprehension: "a list comprehension",
    prompt: "an interactive GHCi command",
  }[context.tag];
}

/** How many arrows a type has, and what stands after them. */
function arrows(type: Type): readonly [number, Type] {
  const seen = view(type);
  if (seen.tag === "forall") return arrows(seen.body);
  const parts = splitFunction(seen);
  if (!parts) return [0, seen];
  const [count, result] = arrows(parts[1]);
  return [count + 1, result];
}

/** GHC's guess that a call has too few or too many arguments. */
function resultDoc({ fn, applied, actual, expected }: FrameOf<"result">): Doc {
  const [has, actualResult] = arrows(actual);
  const [needs, expectedResult] = arrows(typeOf(expected));
  const isData = (type: Type): boolean => type.tag === "con" && type.name !== ARROW;
  if (has === needs) return empty;
  if (has > needs && isData(expectedResult))
    return hsep(["Probable cause:", quotes(printExpr(fn)), "is applied to too few arguments"]);
  return applied && isData(actualResult)
    ? hsep(["Possible cause:", quotes(printExpr(fn)), "is applied to too many arguments"])
    : empty;
}

function aritySubjectDoc(subject: AritySubject, tidy: Tidy): Doc {
  switch (subject.tag) {
    case "equations":
      return hsep(["The equation(s) for", quotes(binderText(subject.id, tidy)), "have"]);
    case "lambda":
      return sep([hsep(["The lambda expression", quotes(printExpr(subject.expr, 2))]), "has"]);
    case "lambdaCase":
      return sep([hsep(["The function", quotes(printExpr(subject.expr))]), "requires"]);
    case "function":
      return sep([hsep(["The function", quotes(printExpr(subject.expr))]), "is applied to"]);
    case "operator":
      return hsep(["The operator", quotes(printExpr(subject.expr)), "takes"]);
    case "dollar":
      return "The first argument of ($) takes";
    case "view":
      return "A view pattern expression expects";
  }
}

function arityDoc({ subject, count, type }: FrameOf<"arity">, tidy: Tidy): Doc {
  const [has] = arrows(type);
  if (count <= has) return "In the result of a function call";
  const claim = hsep([aritySubjectDoc(subject, tidy), `${counted(count, "value argument")},`]);
  return hang(
    claim,
    2,
    sep([
      hsep(["but its type", quotes(tidy.type(type))]),
      has === 0 ? "has none" : `has only ${cardinal(has)}`,
    ]),
  );
}

function ambiguityDoc({ id, inferred }: FrameOf<"ambiguity">, tidy: Tidy): Doc {
  const subject = id
    ? hsep([inferred ? "the inferred type for" : empty, quotes(binderText(id, tidy))])
    : "an expression type signature";
  return vcat([
    hsep(["In the ambiguity check for", subject]),
    "To defer the ambiguity check to use sites, enable AllowAmbiguousTypes",
  ]);
}

/** `!x = ...` is shown as an equation for `x`. */
function patternBindingDoc({ binding }: FrameOf<"patternBinding">, tidy: Tidy): Doc {
  const { pattern } = binding;
  if (pattern.tag !== "bang" || pattern.inner.tag !== "var")
    return hang("In a pattern binding:", 2, printDeclaration(binding));
  const name = binderText(pattern.inner.id, tidy);
  return hang(`In an equation for ‘${name}’:`, 4, printDeclaration(binding));
}

function statementDoc({ context, statement }: FrameOf<"statement">, tidy: Tidy): Doc {
  const shown =
    context.tag === "prompt" && statement.tag === "bind"
      ? hsep([printPattern(statement.pattern), "<-", hang(GHCI_STEP, 2, printExpr(statement.expr))])
      : printStatement(statement);
  return hang(hsep(["In a stmt of", beside(statementContextDoc(context, tidy), ":")]), 2, shown);
}

function frameDoc(frame: Frame, tidy: Tidy): Doc {
  const signed = (id: Ref, type: Type): Doc =>
    typed(binderText(id, tidy, "prefix"), tidy.type(type));
  switch (frame.tag) {
    case "expression":
      return hang("In the expression:", 2, printExpr(withoutParentheses(frame.expr)));
    case "promptAction":
      return hang(
        hsep(["In the first argument of", beside(quotes(GHCI_STEP), ", namely")]),
        2,
        quotes(printExpr(frame.expr)),
      );
    case "argument":
      return hang(
        hsep([
          "In the",
          ordinal(frame.position),
          "argument of",
          beside(quotes(printExpr(frame.fn)), ", namely"),
        ]),
        2,
        quotes(printExpr(frame.arg)),
      );
    case "pattern":
      return hang("In the pattern:", 2, printPattern(frame.pattern));
    case "clause": {
      const { context, clause } = frame;
      const owner =
        context.tag === "function" ? asInScope(context.id, "value", tidy.qualify) : "case";
      return hang(
        hsep(["In", beside(clauseContextDoc(context, tidy), ":")]),
        4,
        printClause(clause, owner),
      );
    }
    case "patternBinding":
      return patternBindingDoc(frame, tidy);
    case "statement":
      return statementDoc(frame, tidy);
    case "field":
      return hsep(["In the", quotes(frame.label.text), "field of a record"]);
    case "result":
      return resultDoc(frame);
    case "arity":
      return arityDoc(frame, tidy);
    case "signature":
      return hang(
        "In the type signature:",
        2,
        typed(binderText(frame.signature.ids[0]!, tidy, "prefix"), printType(frame.signature.type)),
      );
    case "annotation":
      return hang("In an expression type signature:", 2, printType(frame.type));
    case "patternSignature":
      return vcat([
        hang("When checking that the pattern signature:", 4, tidy.type(frame.declared)),
        nest(2, hang("fits the type of its context:", 2, tidy.type(frame.context))),
      ]);
    case "ambiguity":
      return ambiguityDoc(frame, tidy);
    case "inferred":
      return vcat(["When checking the inferred type", nest(2, signed(frame.id, frame.type))]);
    case "method":
      return sep(["When checking the class method:", nest(2, signed(frame.id, frame.type))]);
    case "generality":
      return vcat([
        "When checking that the inferred type",
        nest(2, signed(frame.id, frame.inferred)),
        `is as general as its ${frame.signed ? "" : "inferred "}signature`,
        nest(2, signed(frame.id, frame.declared)),
      ]);
    case "instanceSignature":
      return hang(
        hsep(["When checking that instance signature for", quotes(binderText(frame.id, tidy))]),
        2,
        vcat([
          "is more general than its signature in the class",
          hsep(["Instance sig:", tidy.type(frame.declared)]),
          hsep(["   Class sig:", tidy.type(frame.required)]),
        ]),
      );
    case "instance":
      return hang("In the instance declaration for", 2, quotes(tidy.type(frame.head)));
    case "class":
      return hsep(["In the class declaration for", quotedName(frame.id, "type", tidy.qualify)]);
    case "synonym":
      return hsep(["In the declaration for pattern synonym", quotes(binderText(frame.id, tidy))]);
    case "main":
      return hsep(["When checking the type of the IO action", quotes(frame.text)]);
    case "defaults":
      return "When checking the types in a default declaration";
  }
}

export function contextLines(site: Site, tidy: Tidy): Doc[] {
  const lines: Doc[] = [];
  let count = 0;
  for (const frame of unchain(site.frames)) {
    // The hint on argument counts is always shown, and leaves room for as many others.
    if (frame.tag !== "result" && ++count > MOST_FRAMES) continue;
    lines.push(frameDoc(frame, tidy));
  }
  return lines.filter((line) => !isEmpty(line));
}
