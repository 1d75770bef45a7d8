// Lexical and parse errors in GHC's words.
import type {
  NamedProblem,
  ParseProblem,
  PatternForm,
  PatternSite,
  SimpleProblem,
} from "../../parser/problem.ts";
import {
  beside,
  type Doc,
  empty,
  hang,
  hsep,
  nest,
  parens,
  punctuate,
  quotes,
  vcat,
} from "../../syntax/doc.ts";
import { printDeclaration, printExpr, printPattern, printType } from "../../syntax/print.ts";
import type { Finding } from "../../syntax/span.ts";
import type { Expr, Ident } from "../../syntax/tree.ts";
import type { Wording } from "../diagnostic.ts";
import { adviceFor } from "./advice.ts";
import { lexicalMessage } from "./lexical.ts";

type Of<Tag> = ParseProblem & { readonly tag: Tag };

const AS_PATTERN_HINT =
  "Perhaps you meant an as-pattern, which must not be surrounded by whitespace";

const SIMPLE: Record<SimpleProblem, readonly string[]> = {
  languagePragma: [
    "Cannot parse LANGUAGE pragma",
    "Expecting comma-separated list of language options,",
    "each starting with a capital letter",
    "  E.g. {-# LANGUAGE TemplateHaskell, GADTs #-}",
  ],
  lambdaCase: ["Illegal lambda-case (use LambdaCase)"],
  multiWayIf: ["Multi-way if-expressions need MultiWayIf turned on"],
  emptyCharacter: ["Parser error on `''`", "Character literals may not be empty"],
  spacedAsPattern: ["Found a binding for the ‘@’ operator in a pattern position.", AS_PATTERN_HINT],
  updateWildcard: ["You cannot use `..' in a record update"],
  postpositiveQualified: [
    "Found ‘qualified’ in postpositive position. ",
    "To allow this, enable language extension 'ImportQualifiedPost'",
  ],
  qualifiedTwice: ["Multiple occurrences of 'qualified'"],
  importItem: ["Illegal import item"],
  bundledExport: ["Illegal export form (use PatternSynonyms to enable)"],
  namespaceKeyword: ["Illegal keyword 'type' (use ExplicitNamespaces to enable)"],
  packageImport: ["Package-qualified imports are not enabled; use PackageImports"],
  derivingClauses: [
    "Illegal use of multiple, consecutive deriving clauses",
    "Use DerivingStrategies to allow this",
  ],
  tooDeep: [
    "This is nested more deeply than hasklet can read.",
    "Give names to some of the inner parts.",
  ],
};

const NAMED: Record<NamedProblem, (text: string) => readonly string[]> = {
  forall: (text) => [
    `Illegal symbol ‘${text}’ in type`,
    "Perhaps you intended to use RankNTypes or a similar language",
    "extension to enable explicit-forall syntax: forall <tvs>. <type>",
  ],
  precedence: (text) => [`Precedence out of range: ${text}`],
  notDataConstructor: (text) => [`Not a data constructor: ‘${text}’`],
  tooFewOperands: (text) => [`Operator applied to too few arguments: ${text}`],
  quotation: (text) => [
    `• Syntax error on ${text}`,
    "  Perhaps you intended to use TemplateHaskell or TemplateHaskellQuotes",
    `• In the Template Haskell quotation ${text}`,
  ],

  recordType: (text) => [`Record syntax is illegal here: ${text}`],
  strictnessInType: (text) => {
    const kind = text.startsWith("!") ? "strictness" : "laziness";
    return [
      `• Unexpected ${kind} annotation: ${text}`,
      `  ${kind} annotation cannot appear nested inside a type`,
    ];
  },
  kindApplication: (text) => [
    `Illegal visible kind application ‘${text}’`,
    "  hasklet does not support kind applications",
  ],
  derivingStrategy: (text) => [
    `Illegal deriving strategy: ${text}`,
    "Use DerivingStrategies to enable this extension",
  ],
  qualifiedImportItem: (text) => [`Illegal qualified name in import item: ${text}`],
  variableWithMembers: (text) => [`Expecting a type constructor but found a variable, ‘${text}’.`],
  gadtSyntax: (text) => [
    `• Illegal generalised algebraic data declaration for ‘${text}’`,
    "    (Enable the GADTs extension to allow this)",
    `• In the data declaration for ‘${text}’`,
  ],
  localSynonym: (text) => [
    `Illegal pattern synonym declaration for ‘${text}’`,
    "  Pattern synonym declarations are only valid at top level",
  ],
  emptyBuilder: (text) => [
    "pattern synonym 'where' clause cannot be empty",
    `In the pattern synonym declaration for:  ${text}`,
  ],
  boxedSum: (text) => [`Boxed sums not supported: ( ${text} )`],
  unsupported: (text) => [`This syntax needs ${text}, which hasklet does not support.`],
};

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

const BLOCK_NAMES: Partial<Record<Expr<Ident>["tag"], string>> = {
  do: "do block",
  lambdaCase: "lambda-case expression",
};

const written = (id: Ident): string =>
  id.qualifier === undefined ? id.text : `${id.qualifier}.${id.text}`;

function unexpectedMessage({ token, before, patternSynonyms }: Of<"unexpected">): Doc {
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
  if (!patternSynonyms && before.endsWith(`pattern ${token}`))
    lines.push("Perhaps you intended to use PatternSynonyms");
  return vcat(lines);
}

/** A would-be pattern, which GHC prints with bare operators and on one line. */
function patternDraft(expr: Expr<Ident>): Doc {
  const parts: Doc[] = [];
  let first = expr;
  for (
    ;
    first.tag === "app" || first.tag === "binary";
    first = first.tag === "app" ? first.fn : first.left
  ) {
    parts.push(...(first.tag === "app" ? [first.arg] : [first.right, first.op]).map(patternDraft));
  }
  if (parts.length > 0) return hsep([patternDraft(first), ...parts.reverse()]);
  if (expr.tag === "var" || expr.tag === "con") return written(expr.id);
  if (expr.tag === "paren") return parens(patternDraft(expr.inner));
  if (expr.tag === "negate") return beside("-", patternDraft(expr.operand));
  if (expr.tag !== "rightSection" || !("id" in expr.op)) return printExpr(expr);
  const operator = written(expr.op.id);
  return beside(/^\w/.test(operator) ? `\`${operator}\`` : operator, printExpr(expr.operand));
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

function formMessage(form: PatternForm): Doc {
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

function signatureMessage(expr: Expr<Ident>): Doc {
  let head = expr;
  while (head.tag === "app") head = head.fn;
  const isSynonym = head.tag === "var" && head.id.text === "pattern";
  return vcat([
    hsep(["Invalid type signature:", printExpr(expr), ":: ..."]),
    isSynonym
      ? "Perhaps you meant to use PatternSynonyms?"
      : "Should be of form <variable> :: <type>",
  ]);
}

function parameterMessage({ type, keyword, id, arity }: Of<"typeParameter">): Doc {
  const variables = Array.from({ length: arity }, (_, index) =>
    String.fromCharCode(97 + (index % 26)),
  );
  return vcat([
    hsep(["Unexpected type", quotes(printType(type))]),
    `In the ${keyword} declaration for ‘${id.text}’`,
    `A ${keyword} declaration should have form`,
    nest(2, hsep([keyword, id.text, ...variables, keyword === "class" ? "where ..." : "= ..."])),
  ]);
}

function messageOf(problem: ParseProblem, file: string): Doc {
  switch (problem.tag) {
    case "unexpected":
      return unexpectedMessage(problem);
    case "pattern": {
      const isRec = problem.culprit.tag === "var" && problem.culprit.id.text === "rec";
      const hint = isRec ? "Perhaps you intended to use RecursiveDo" : siteHint(problem.site);
      return vcat([hsep(["Parse error in pattern:", patternDraft(problem.culprit)]), hint]);
    }
    case "expressionInPattern": {
      const { expr } = problem;
      const lines = SYNTAX_IN_PATTERN[expr.tag] ?? [
        hsep([
          "Expression syntax in pattern:",
          expr.tag === "hole" ? expr.id.text : printExpr(expr),
        ]),
      ];
      return vcat([...lines, problem.site.tag === "statement" ? siteHint(problem.site) : empty]);
    }
    case "patternInExpression":
      return formMessage(problem.form);
    case "nakedExpression":
      return vcat([
        "Parse error: module header, import declaration",
        "or top-level declaration expected.",
      ]);
    case "blockArgument":
      return vcat([
        `Unexpected ${BLOCK_NAMES[problem.expr.tag] ?? `${problem.expr.tag} expression`} in function application:`,
        nest(4, printExpr(problem.expr)),
        "You could write it with parentheses",
        "Or perhaps you meant to enable BlockArguments?",
      ]);
    case "bareSection":
      return hang(
        "A section must be enclosed in parentheses",
        2,
        hsep(["thus:", parens(printExpr(problem.expr))]),
      );
    case "signatureTarget":
      return signatureMessage(problem.expr);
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
      const context = hsep(
        punctuate(
          ",",
          problem.context.map((constraint) => printType(constraint)),
        ),
      );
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
      return lexicalMessage(problem, file);
    default:
      return vcat("text" in problem ? NAMED[problem.tag](problem.text) : SIMPLE[problem.tag]);
  }
}

export function wordParseProblem({ problem, span }: Finding<ParseProblem>): Wording {
  const advice = adviceFor(problem);
  const code = `parse-${problem.tag.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  return {
    code,
    message: messageOf(problem, span.file),
    notes: advice === undefined ? [] : [advice],
  };
}
