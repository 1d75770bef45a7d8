// Lexical and parse errors in GHC's words.
import type { ParseProblem } from "../../parser/problem.ts";
import { type Doc, hang, hsep, nest, parens, punctuate, quotes, vcat } from "../../syntax/doc.ts";
import { printDeclaration, printExpr, printPattern, printType } from "../../syntax/print.ts";
import type { Finding } from "../../syntax/span.ts";
import type { Expr, Ident } from "../../syntax/tree.ts";
import { codeOf, type Wording } from "../diagnostic.ts";
import { adviceFor } from "./advice.ts";
import { lexicalMessage } from "./lexical.ts";
import {
  expressionInPatternMessage,
  formMessage,
  patternDraft,
  patternMessage,
} from "./patterns.ts";
import { NAMED, SIMPLE } from "./tables.ts";

type Of<Tag> = ParseProblem & { readonly tag: Tag };

const LETTERS = "abcdefghijklmnopqrstuvwxyz";

const BLOCK_NAMES: Partial<Record<Expr<Ident>["tag"], string>> = {
  do: "do block",
  lambdaCase: "lambda-case expression",
};

function unexpectedMessage({ token, before }: Of<"unexpected">, isSynonym: boolean): Doc {
  if (token === "") return "parse error (possibly incorrect indentation or mismatched brackets)";
  const lines = [`parse error on input ‘${token}’`];
  if (token === "$") lines.push("Perhaps you intended to use TemplateHaskell");
  if (token === "<-") {
    lines.push(
      before.includes("mdo")
        ? "Perhaps you intended to use RecursiveDo"
        : "Perhaps this statement should be within a 'do' block?",
    );
  }
  if (token === "=" && before.includes("do"))
    lines.push("Perhaps you need a 'let' in a 'do' block?", "e.g. 'let x = 5' instead of 'x = 5'");
  if (isSynonym) lines.push("Perhaps you intended to use PatternSynonyms");
  return vcat(lines);
}

function blockArgumentMessage(expr: Expr<Ident>): Doc {
  return vcat([
    `Unexpected ${BLOCK_NAMES[expr.tag] ?? `${expr.tag} expression`} in function application:`,
    nest(4, printExpr(expr)),
    "You could write it with parentheses",
    "Or perhaps you meant to enable BlockArguments?",
  ]);
}

function signatureMessage(expr: Expr<Ident>, isSynonym: boolean): Doc {
  return vcat([
    hsep(["Invalid type signature:", printExpr(expr), ":: ..."]),
    isSynonym
      ? "Perhaps you meant to use PatternSynonyms?"
      : "Should be of form <variable> :: <type>",
  ]);
}

function parameterMessage({ type, keyword, id, arity }: Of<"typeParameter">): Doc {
  const variables = Array.from({ length: arity }, (_, index) =>
    LETTERS.charAt(index % LETTERS.length),
  );
  return vcat([
    hsep(["Unexpected type", quotes(printType(type))]),
    `In the ${keyword} declaration for ‘${id.text}’`,
    `A ${keyword} declaration should have form`,
    nest(2, hsep([keyword, id.text, ...variables, keyword === "class" ? "where ..." : "= ..."])),
  ]);
}

function messageOf({ problem, span, needs }: Finding<ParseProblem>): Doc {
  const isSynonym = needs === "PatternSynonyms";
  switch (problem.tag) {
    case "unexpected":
      return unexpectedMessage(problem, isSynonym);
    case "pattern":
      return patternMessage(problem);
    case "expressionInPattern":
      return expressionInPatternMessage(problem);
    case "patternInExpression":
      return formMessage(problem.form);
    case "nakedExpression":
      return vcat([
        "Parse error: module header, import declaration",
        "or top-level declaration expected.",
      ]);
    case "blockArgument":
      return blockArgumentMessage(problem.expr);
    case "bareSection":
      return hang(
        "A section must be enclosed in parentheses",
        2,
        hsep(["thus:", parens(printExpr(problem.expr))]),
      );
    case "signatureTarget":
      return signatureMessage(problem.expr, isSynonym);
    case "notRecordConstructor":
      return hsep(["Not a record constructor:", patternDraft(problem.expr)]);
    case "bangPattern":
      return vcat(["Illegal bang-pattern (use BangPatterns):", printPattern(problem.pattern)]);
    case "malformedHead":
      return hsep(["Malformed head of type or class declaration:", printType(problem.type)]);
    case "constructor":
    case "infixConstructor": {
      const what = problem.tag === "constructor" ? "data constructor" : "an infix data constructor";
      return vcat([
        `Cannot parse ${what} in a data/newtype declaration:`,
        nest(2, problem.type.tag === "con" ? problem.type.id.text : printType(problem.type)),
      ]);
    }
    case "datatypeContext": {
      const constraints = problem.context.map((constraint) => printType(constraint));
      const context = hsep(punctuate(",", constraints));
      return hsep([
        "Illegal datatype context (use DatatypeContexts):",
        problem.context.length === 1 ? context : parens(context),
        "=>",
      ]);
    }
    case "typeParameter":
      return parameterMessage(problem);
    case "builderClause": {
      const { synonym, declaration } = problem;
      const rule = synonym
        ? `bind the pattern synonym's name ‘${synonym.text}’`
        : "contain a single binding:";
      return vcat([`pattern synonym 'where' clause must ${rule}`, printDeclaration(declaration)]);
    }
    case "lexical":
    case "tabs":
    case "underscores":
    case "literate":
    case "unterminatedComment":
    case "unrecognisedPragma":
    case "suffixAt":
      return lexicalMessage(problem, span.file);
    default:
      return vcat("text" in problem ? NAMED[problem.tag](problem.text) : SIMPLE[problem.tag]);
  }
}

export function wordParseProblem(finding: Finding<ParseProblem>): Wording {
  const { problem } = finding;
  const advice = adviceFor(problem);

  return {
    code: `parse-${codeOf(problem.tag)}`,
    message: messageOf(finding),
    notes: advice === undefined ? [] : [advice],
  };
}
