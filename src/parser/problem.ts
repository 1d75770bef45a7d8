// What the parser can find wrong.
import type { LexicalProblem } from "../lexer/problem.ts";
import type { Finding, Span } from "../syntax/span.ts";
import type { Expr, Ident, Pattern, TypeExpr, ValueDeclaration } from "../syntax/tree.ts";

/** Where a pattern stands, as far as that changes the complaint about it. */
export type PatternSite =
  | { readonly tag: "plain" | "statement" }
  /** `operator` is what the equation would define, if it is written infix. */
  | { readonly tag: "equation"; readonly left: Expr<Ident>; readonly operator?: Ident };

/** What the author most likely did wrong. */
export type Mistake =
  | {
      readonly tag:
        | "equalsInCondition"
        | "barInCondition"
        | "equalsForArrow"
        | "equalsBeforeGuards"
        | "elseGuard";
    }
  | { readonly tag: "doubleEquals" | "topLevelLet" | "missingElse" }
  | { readonly tag: "keyword"; readonly text: string }
  | { readonly tag: "unclosed"; readonly text: string; readonly span: Span };

/** The problems that need no more than their place. */
export type SimpleProblem =
  | "languagePragma"
  | "lambdaCase"
  | "multiWayIf"
  | "emptyCharacter"
  | "spacedAsPattern"
  | "updateWildcard"
  | "postpositiveQualified"
  | "qualifiedTwice"
  | "importItem"
  | "bundledExport"
  | "namespaceKeyword"
  | "packageImport"
  | "derivingClauses"
  | "tooDeep";

/** The problems whose message quotes one piece of text. */
export type NamedProblem =
  | "forall"
  | "precedence"
  | "notDataConstructor"
  | "tooFewOperands"
  | "quotation"
  | "recordType"
  | "strictnessInType"
  | "kindApplication"
  | "derivingStrategy"
  | "qualifiedImportItem"
  | "variableWithMembers"
  | "gadtSyntax"
  | "localSynonym"
  | "emptyBuilder"
  | "boxedSum"
  | "unsupported";

export type ParseProblem =
  | LexicalProblem
  /**
   * `token` is empty for the end of a block or of the input; `before` is the text up to its end,
   * which GHC's hints go by.
   */
  | {
      readonly tag: "unexpected";
      readonly token: string;
      readonly before: string;
      readonly patternSynonyms: boolean;
      readonly mistake?: Mistake;
    }
  | { readonly tag: SimpleProblem }
  | { readonly tag: NamedProblem; readonly text: string }
  /** `culprit` is the part of `whole` that GHC prints. */
  | {
      readonly tag: "pattern";
      readonly culprit: Expr<Ident>;
      readonly whole: Expr<Ident>;
      readonly site: PatternSite;
    }
  | {
      readonly tag:
        | "nakedExpression"
        | "blockArgument"
        | "bareSection"
        | "signatureTarget"
        | "notRecordConstructor";
      readonly expr: Expr<Ident>;
    }
  /** An expression of a form that no pattern has. */
  | { readonly tag: "expressionInPattern"; readonly expr: Expr<Ident>; readonly site: PatternSite }
  | { readonly tag: "patternInExpression"; readonly form: PatternForm }
  | { readonly tag: "bangPattern"; readonly pattern: Pattern<Ident> }
  | {
      readonly tag: "malformedHead" | "constructor" | "infixConstructor";
      readonly type: TypeExpr<Ident>;
    }
  | { readonly tag: "datatypeContext"; readonly context: readonly TypeExpr<Ident>[] }
  | {
      readonly tag: "typeParameter";
      readonly type: TypeExpr<Ident>;
      readonly keyword: string;
      readonly id: Ident;
      readonly arity: number;
    }
  | {
      readonly tag: "builderClause";
      readonly synonym?: Ident;
      readonly declaration: ValueDeclaration<Ident>;
    };

/** Syntax that only a pattern may have, met while it is not yet known whether this is one. */
export type PatternForm =
  | { readonly tag: "as"; readonly id: Ident; readonly inner: Expr<Ident> }
  | { readonly tag: "lazy" | "bang"; readonly inner: Expr<Ident> }
  | { readonly tag: "view"; readonly fn: Expr<Ident>; readonly inner: Expr<Ident> };

/**
 * Thrown to end a parse. It is no `Error`, as recording a stack would slow the many failing parses
 * of a repair.
 */
export class Failure implements Finding<ParseProblem> {
  constructor(
    readonly span: Span,
    readonly problem: ParseProblem,
  ) {}
}
