// The declarations that may also be local: equations, signatures, fixities and pattern synonyms.
import * as T from "../../lexer/tokens.ts";
import type {
  Expr,
  Fixity,
  Ident,
  Minimal,
  SynonymBinding,
  ValueDeclaration,
} from "../../syntax/tree.ts";
import { groupClauses, signatureTarget, toBinding, toBuilderClause } from "../equations.ts";
import type { Rule } from "./base.ts";
import { ExpressionGrammar } from "./expressions.ts";

type Declared = ValueDeclaration<Ident>;
type SynonymHead = Pick<SynonymBinding<Ident>, "id" | "params" | "form">;

/** It is also that of a declaration that gives none. */
const MAX_PRECEDENCE = 9;

function associativityOf({ tokenType }: T.Token): Fixity["associativity"] {
  if (tokenType === T.InfixLeft) return "left";
  return tokenType === T.InfixRight ? "right" : "none";
}

const combine = (tag: "all" | "any", of: readonly Minimal[]): Minimal =>
  (of.length === 1 && of[0]) || { tag, of };

export abstract class BindingGrammar extends ExpressionGrammar {
  protected readonly localDeclarations: Rule<Declared[]> = this.rule("localDeclarations", () => {
    const declarations = this.block(() => this.SUBRULE(this.valueDeclaration, { ARGS: [false] }));
    return groupClauses(declarations);
  });

  /** Gives nothing for a pragma that is recorded in the state. */
  protected readonly valueDeclaration: Rule<Declared | undefined, [isTop: boolean]> = this.rule(
    "valueDeclaration",
    (isTop: boolean) =>
      this.OR<Declared | undefined>([
        { ALT: () => this.SUBRULE(this.equationOrSignature, { ARGS: [isTop] }) },
        { ALT: () => this.SUBRULE(this.fixityDeclaration) },
        { ALT: () => this.SUBRULE(this.patternSynonym, { ARGS: [isTop] }) },
        { ALT: () => this.SUBRULE(this.pragma) },
      ]),
  );

  /** Both start with what is read as an expression, and only what follows it tells them apart. */
  private readonly equationOrSignature: Rule<Declared | undefined, [boolean]> = this.rule(
    "equationOrSignature",
    (isTop: boolean) => {
      const start = this.peek();
      const pending = this.state.pendingErrors.length;
      const left = this.SUBRULE(this.infixExpression);
      const others: Ident[] = [];
      this.MANY({
        GATE: () => left.tag === "var",
        DEF: () => (this.CONSUME(T.Comma), others.push(this.SUBRULE(this.variable))),
      });
      const type = this.OPTION(() => this.SUBRULE(this.annotation));
      const rhs = this.OPTION1({
        GATE: () => others.length === 0,
        DEF: () => this.SUBRULE(this.rightSide, { ARGS: ["="] }),
      });
      return this.ACTION(() => {
        const span = this.since(start);
        if (rhs) {
          const binding = toBinding(this.state, span, left, rhs, type);
          this.state.commit(pending);
          return binding;
        }
        if (type) return { tag: "signature", span, ids: [signatureTarget(left), ...others], type };
        return isTop && others.length === 0 ? this.nakedExpression(left) : this.reject();
      });
    },
  );

  /** GHC reads it as a splice of Template Haskell. */
  private nakedExpression(expr: Expr<Ident>): undefined {
    this.state.reportLater(expr.span, { tag: "nakedExpression", expr });
  }

  private readonly fixityDeclaration: Rule<Declared> = this.rule("fixityDeclaration", () => {
    const start = this.peek();
    this.CONSUME(T.Infix);
    const digits = this.OPTION(() => this.CONSUME(T.Integer) as T.Token);
    const ids = this.separated(T.Comma, () => {
      this.ACTION(() => this.unqualified(this.at(T.Backtick) ? this.layout.peek(1) : this.peek()));
      return this.SUBRULE(this.operator);
    });
    const precedence =
      digits?.literal?.tag === "integer" ? Number(digits.literal.value) : MAX_PRECEDENCE;
    if (digits && precedence > MAX_PRECEDENCE)
      this.fail(digits.span, { tag: "precedence", text: `${precedence}` });
    const fixity: Fixity = { associativity: associativityOf(start), precedence };
    return { tag: "fixity", span: this.since(start), ids, fixity };
  });

  /** A pattern synonym, or the signature of some. */
  private readonly patternSynonym: Rule<Declared, [boolean]> = this.rule(
    "patternSynonym",
    (isTop: boolean) => {
      const start = this.peek();
      this.CONSUME(T.Pattern);
      const head = this.SUBRULE(this.synonymHead);
      return this.OR<Declared>([
        {
          GATE: () => head.params.length === 0 && head.form === "prefix",
          ALT: () => {
            const ids = [head.id];
            this.MANY(() => (this.CONSUME(T.Comma), ids.push(this.SUBRULE(this.dataConstructor))));
            const type = this.SUBRULE(this.annotation);
            return { tag: "signature", span: this.since(start), ids, type, ofPattern: true };
          },
        },
        {
          ALT: () => {
            const isImplicit = this.at(T.Equals);
            this.OR1([
              { ALT: () => this.CONSUME(T.Equals) },
              { ALT: () => this.CONSUME(T.LeftArrow) },
            ]);
            const pattern = this.patternFrom(this.SUBRULE(this.expression));
            const clauses = this.OPTION({
              GATE: () => !isImplicit,
              DEF: () => this.SUBRULE(this.builder, { ARGS: [head.id] }),
            });
            const span = this.since(start);
            if (!isTop)
              this.ACTION(() =>
                this.state.reportLater(span, { tag: "localSynonym", text: head.id.text }),
              );
            return {
              tag: "patternSynonym",
              span,
              ...head,
              pattern,
              builder: isImplicit ? "implicit" : (clauses ?? "none"),
            };
          },
        },
      ]);
    },
  );

  private readonly synonymHead: Rule<SynonymHead> = this.rule("synonymHead", () =>
    this.OR<SynonymHead>([
      {
        ALT: () => {
          const id = this.SUBRULE(this.dataConstructor);
          const labels = this.OPTION(() => {
            this.CONSUME(T.OpenBrace);
            const names = this.separated(T.Comma, () => this.SUBRULE(this.variable));
            this.CONSUME(T.CloseBrace);
            return names;
          });
          const params: Ident[] = [];
          this.MANY({
            GATE: () => !labels,
            DEF: () => params.push(this.SUBRULE(this.plainVariable)),
          });
          return labels ? { id, params: labels, form: "record" } : { id, params, form: "prefix" };
        },
      },
      {
        ALT: () => {
          const left = this.SUBRULE1(this.plainVariable);
          const id = this.SUBRULE(this.operator);
          return { id, params: [left, this.SUBRULE2(this.plainVariable)], form: "infix" };
        },
      },
    ]),
  );

  /** The equations that say what a pattern synonym means in an expression. */
  private readonly builder: Rule<SynonymBinding<Ident>["builder"], [Ident]> = this.rule(
    "builder",
    (synonym: Ident) => {
      this.CONSUME(T.Where);
      const declarations = this.SUBRULE(this.localDeclarations);
      return this.ACTION(() => {
        if (declarations.length === 0)
          this.fail(synonym.span, { tag: "emptyBuilder", text: synonym.text });
        return declarations.map((declaration) => toBuilderClause(synonym, declaration));
      });
    },
  );

  private readonly pragma: Rule<Declared | undefined> = this.rule("pragma", () => {
    const start = this.peek();
    const id = this.OR<Ident | undefined>([
      {
        ALT: () => {
          this.CONSUME(T.InlinePragma);
          this.OPTION({
            GATE: () => this.peek().text === "CONLIKE",
            DEF: () => this.CONSUME(T.ConId),
          });
          this.OPTION1(() => this.SUBRULE(this.phase));
          this.OPTION2(() => this.CONSUME(T.Pattern));
          return this.SUBRULE(this.anyName);
        },
      },
      {
        ALT: () => {
          this.CONSUME(T.MinimalPragma);
          const formula = this.OPTION3(() => this.SUBRULE(this.minimalFormula));
          this.ACTION(() => (this.state.minimal = formula ?? { tag: "all", of: [] }));
          return undefined;
        },
      },
      {
        ALT: () => {
          this.CONSUME(T.CompletePragma);
          const constructors = this.separated(T.Comma, () => this.SUBRULE(this.dataConstructor));
          this.OPTION4(() => this.SUBRULE(this.annotation));
          this.ACTION(() => this.state.completeSets.push(constructors));
          return undefined;
        },
      },
    ]);
    this.CONSUME(T.ClosePragma);
    return id && { tag: "inline", span: this.since(start), id, inline: start.text === "INLINE" };
  });

  /** The `[1]` or `[~1]` of an INLINE pragma, which hasklet's optimiser has no use for. */
  private readonly phase: Rule<void> = this.rule("phase", () => {
    this.CONSUME(T.OpenBracket);
    this.OPTION(() => this.CONSUME(T.PrefixMark));
    this.CONSUME(T.Integer);
    this.CONSUME(T.CloseBracket);
  });

  private readonly minimalFormula: Rule<Minimal> = this.rule("minimalFormula", () =>
    combine(
      "any",
      this.separated(T.Bar, () => this.SUBRULE(this.minimalConjunction)),
    ),
  );

  private readonly minimalConjunction: Rule<Minimal> = this.rule("minimalConjunction", () => {
    const terms = this.separated(T.Comma, () =>
      this.OR<Minimal>([
        {
          GATE: () => !this.at(T.OpenParen) || this.atOperatorName(),
          ALT: () => this.SUBRULE(this.variable).text,
        },
        {
          ALT: () => {
            this.CONSUME(T.OpenParen);
            const formula = this.SUBRULE(this.minimalFormula);
            this.CONSUME(T.CloseParen);
            return formula;
          },
        },
      ]),
    );
    return combine("all", terms);
  });
}
