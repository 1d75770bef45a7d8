// The declarations that only the top level may have.
import * as T from "../../lexer/tokens.ts";
import type {
  ClassDeclaration,
  ConstructorDeclaration,
  Declaration,
  Ident,
  InstanceDeclaration,
  TypeExpr,
  ValueDeclaration,
} from "../../syntax/tree.ts";
import { groupClauses } from "../equations.ts";
import { toConstructor, toContext, toGadtConstructors, toHead } from "../heads.ts";
import { identOf, type Rule } from "./base.ts";
import { BindingGrammar } from "./bindings.ts";

type Declared = Declaration<Ident>;
type Type = TypeExpr<Ident>;
type Overlap = InstanceDeclaration<Ident>["overlap"];

interface Qualified {
  readonly context?: Type;
  readonly body: Type;
}

const contextOf = ({ context }: Qualified): readonly Type[] => (context ? toContext(context) : []);

const STRATEGIES: ReadonlySet<string> = new Set(["stock", "anyclass", "newtype"]);

export abstract class DeclarationGrammar extends BindingGrammar {
  protected readonly topDeclaration: Rule<Declared | undefined> = this.rule(
    "topDeclaration",
    () => {
      const declaration = this.OR<Declared | undefined>([
        { ALT: () => this.SUBRULE(this.valueDeclaration, { ARGS: [true] }) },
        { ALT: () => this.SUBRULE(this.dataDeclaration) },
        { ALT: () => this.SUBRULE(this.synonymDeclaration) },
        { ALT: () => this.SUBRULE(this.classDeclaration) },
        { ALT: () => this.SUBRULE(this.instanceDeclaration) },
        { ALT: () => this.SUBRULE(this.defaultDeclaration) },
        { ALT: () => this.SUBRULE(this.foreignDeclaration) },
      ]);
      this.state.settle();
      return declaration;
    },
  );

  /** `context => body` or `body`, where neither has an arrow. */
  private readonly qualifiedHead: Rule<Qualified> = this.rule("qualifiedHead", () => {
    const first = this.SUBRULE(this.operatorType);
    const body = this.OPTION(() => (this.CONSUME(T.FatArrow), this.SUBRULE1(this.operatorType)));
    return body ? { context: first, body } : { body: first };
  });

  /** After `data`, `newtype` or `type`. */
  private refuseFamily(start: T.Token): void {
    if (this.at(T.Instance) || this.peek().image === "family")
      this.unsupported("TypeFamilies", start);
    if (this.peek().image === "role") this.unsupported("RoleAnnotations", start);
  }

  private readonly dataDeclaration: Rule<Declared> = this.rule("dataDeclaration", () => {
    const start = this.peek();
    this.OR([{ ALT: () => this.CONSUME(T.Data) }, { ALT: () => this.CONSUME(T.Newtype) }]);
    this.refuseFamily(start);
    const header = this.SUBRULE(this.qualifiedHead);
    const kind = this.OPTION(() => this.SUBRULE(this.annotation));
    const isGadt = this.at(T.Where);
    const constructors = this.OPTION1(() =>
      this.OR1([
        {
          GATE: () => !kind,
          ALT: () => {
            this.CONSUME(T.Equals);
            return this.separated(T.Bar, () => this.SUBRULE(this.constructorDeclaration));
          },
        },
        {
          ALT: () => {
            this.CONSUME(T.Where);
            return this.block(() => this.SUBRULE(this.gadtConstructors)).flat();
          },
        },
      ]),
    );
    const clauses: Type[][] = [];
    this.MANY(() => clauses.push(this.SUBRULE(this.derivingClause)));
    return this.ACTION(() => {
      const { state } = this;
      const span = this.since(start);
      const head = toHead(header.body, start.image);
      const context = contextOf(header);
      if (header.context) state.report(header.context.span, { tag: "datatypeContext", context });
      if (clauses.length > 1) state.reportLater(span, { tag: "derivingClauses" });
      if (isGadt && constructors?.length && !state.has("GADTSyntax"))
        state.reportLater(span, { tag: "gadtSyntax", text: head.id.text });
      const newtype = start.tokenType === T.Newtype;
      return {
        tag: "data",
        span,
        newtype,
        context,
        ...head,
        kind,
        constructors: constructors ?? [],
        deriving: clauses.flat(),
      };
    });
  });

  private readonly constructorDeclaration: Rule<ConstructorDeclaration<Ident>> = this.rule(
    "constructorDeclaration",
    () => {
      const start = this.peek();
      const binders = this.OPTION(() => this.SUBRULE(this.quantifier)) ?? [];
      const qualified = this.SUBRULE(this.qualifiedHead);
      return this.ACTION(() => ({
        span: this.since(start),
        binders,
        context: contextOf(qualified),
        ...toConstructor(this.state, qualified.body),
      }));
    },
  );

  private readonly gadtConstructors: Rule<ConstructorDeclaration<Ident>[]> = this.rule(
    "gadtConstructors",
    () => {
      const start = this.peek();
      const ids = this.separated(T.Comma, () => this.SUBRULE(this.dataConstructor));
      const type = this.SUBRULE(this.annotation);
      return this.ACTION(() => toGadtConstructors(this.state, this.since(start), ids, type));
    },
  );

  /** The `stock` of `deriving stock`, and the like. */
  private readonly strategy: Rule<void> = this.rule("strategy", () => {
    const { span, image: text } = this.peek();
    this.OR([
      { GATE: () => STRATEGIES.has(text), ALT: () => this.CONSUME(T.VarId) },
      { ALT: () => this.CONSUME(T.Newtype) },
    ]);
    this.ACTION(() => this.state.reportLater(span, { tag: "derivingStrategy", text }));
  });

  private readonly derivingClause: Rule<Type[]> = this.rule("derivingClause", () => {
    const start = this.peek();
    const classes: Type[] = [];
    this.CONSUME(T.Deriving);
    this.OPTION(() => this.SUBRULE(this.strategy));
    this.OR<unknown>([
      {
        ALT: () => {
          const id = identOf(this.CONSUME(T.ConId));
          classes.push({ tag: "con", span: id.span, id });
        },
      },
      {
        ALT: () => {
          this.CONSUME(T.OpenParen);
          this.MANY_SEP({ SEP: T.Comma, DEF: () => classes.push(this.SUBRULE(this.kindedType)) });
          this.CONSUME(T.CloseParen);
        },
      },
    ]);
    if (this.peek().image === "via") this.unsupported("DerivingVia", start);
    return classes;
  });

  private readonly synonymDeclaration: Rule<Declared> = this.rule("synonymDeclaration", () => {
    const start = this.peek();
    this.CONSUME(T.Type);
    this.refuseFamily(start);
    const header = this.SUBRULE(this.operatorType);
    if (this.at(T.DoubleColon)) this.unsupported("StandaloneKindSignatures", start);
    this.CONSUME(T.Equals);
    const type = this.SUBRULE(this.kindedType);
    return this.ACTION(() => ({
      tag: "type",
      span: this.since(start),
      ...toHead(header, "type"),
      type,
    }));
  });

  private readonly classDeclaration: Rule<Declared> = this.rule("classDeclaration", () => {
    const start = this.peek();
    this.CONSUME(T.Class);
    const header = this.SUBRULE(this.qualifiedHead);
    const dependencies =
      this.OPTION(() => {
        this.CONSUME(T.Bar);
        return this.separated(T.Comma, () => this.SUBRULE(this.dependency));
      }) ?? [];
    this.state.minimal = undefined;
    const body = this.OPTION1(() => this.SUBRULE(this.methods, { ARGS: [true] })) ?? [];
    return this.ACTION(() => {
      const head = toHead(header.body, "class");
      return {
        tag: "class",
        span: this.since(start),
        context: contextOf(header),
        ...head,
        dependencies,
        body,
        minimal: this.state.minimal,
      };
    });
  });

  /** A functional dependency: `a b -> c`. */
  private readonly dependency: Rule<ClassDeclaration<Ident>["dependencies"][number]> = this.rule(
    "dependency",
    () => {
      const from: Ident[] = [];
      const to: Ident[] = [];
      this.MANY(() => from.push(this.SUBRULE(this.plainVariable)));
      this.CONSUME(T.RightArrow);
      this.MANY1(() => to.push(this.SUBRULE1(this.plainVariable)));
      return { from, to };
    },
  );

  /** The `where` of a class or an instance. */
  private readonly methods: Rule<ValueDeclaration<Ident>[], [boolean]> = this.rule(
    "methods",
    (isClass: boolean) => {
      this.CONSUME(T.Where);
      const declarations = this.block(() => {
        const start = this.peek();
        return this.OR([
          { ALT: () => this.SUBRULE(this.valueDeclaration, { ARGS: [false] }) },
          { ALT: () => (this.CONSUME(T.Type), void this.unsupported("TypeFamilies", start)) },
          {
            ALT: () => {
              this.CONSUME(T.Data);
              this.OPTION(() => this.SUBRULE(this.operatorType));
              // In a class, this is an ordinary data declaration that is indented by mistake.
              if (isClass && this.at(T.Equals)) this.ACTION(() => this.reject());
              return void this.unsupported("TypeFamilies", start);
            },
          },
          {
            ALT: () => (this.CONSUME(T.Default), void this.unsupported("DefaultSignatures", start)),
          },
        ]);
      });
      return groupClauses(declarations);
    },
  );

  private readonly instanceDeclaration: Rule<Declared> = this.rule("instanceDeclaration", () => {
    const start = this.peek();
    const derived = this.at(T.Deriving);
    this.OPTION(() => (this.CONSUME(T.Deriving), this.OPTION1(() => this.SUBRULE(this.strategy))));
    this.CONSUME(T.Instance);
    const overlap = this.OPTION2(() => {
      const { text } = this.peek();
      this.CONSUME(T.OverlapPragma);
      this.CONSUME(T.ClosePragma);
      return text.toLowerCase() as Overlap;
    });
    const type = this.SUBRULE(this.type);
    const body =
      this.OPTION3({
        GATE: () => !derived,
        DEF: () => this.SUBRULE(this.methods, { ARGS: [false] }),
      }) ?? [];
    return { tag: "instance", span: this.since(start), type, body, derived, overlap };
  });

  private readonly defaultDeclaration: Rule<Declared> = this.rule("defaultDeclaration", () => {
    const start = this.peek();
    const types: Type[] = [];
    this.CONSUME(T.Default);
    this.CONSUME(T.OpenParen);
    this.MANY_SEP({ SEP: T.Comma, DEF: () => types.push(this.SUBRULE(this.kindedType)) });
    this.CONSUME(T.CloseParen);
    return { tag: "default", span: this.since(start), types };
  });

  /** Only the bundled libraries may have one; see `ForeignDeclaration`. */
  private readonly foreignDeclaration: Rule<Declared> = this.rule("foreignDeclaration", () => {
    const start = this.peek();
    this.CONSUME(T.Foreign);
    const isForeign = this.at(T.Import) || this.peek().image === "export";
    if (isForeign && this.state.options.origin !== "library")
      this.unsupported("ForeignFunctionInterface", start);
    this.CONSUME(T.Import);
    const convention = this.peek().image === "link" ? "link" : "prim";
    this.OR([{ GATE: () => this.peek().image === convention, ALT: () => this.CONSUME(T.VarId) }]);
    const target = this.CONSUME(T.String) as T.Token;
    const id = this.SUBRULE(this.variable);
    const type = this.SUBRULE(this.annotation);
    const codes = target.literal?.tag === "string" ? target.literal.value : [];
    return {
      tag: "foreign",
      span: this.since(start),
      convention,
      target: String.fromCodePoint(...codes),
      id,
      type,
    };
  });
}
