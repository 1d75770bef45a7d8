// Builds the syntax of derived methods, with names already resolved. It is then type-checked as a
// written instance is.
import { NIL, freshName, globalName, textOf, type Name } from "../../../syntax/name.ts";
import type { Span } from "../../../syntax/span.ts";
import type * as Syntax from "../../../syntax/tree.ts";
import type { ConstructorInfo, DataInfo } from "../../types/environment.ts";

export type Expr = Syntax.Expr<Syntax.Ref>;
export type Pattern = Syntax.Pattern<Syntax.Ref>;
export type Method = Syntax.FunctionBinding<Syntax.Ref>;
export type Equation = readonly [patterns: readonly Pattern[], body: Expr];

/** A variable, which is a pattern and an expression alike. */
export type Local = Expr & Pattern & { readonly tag: "var" };

/** The type that an instance is derived for. */
export interface Subject {
  readonly data: DataInfo;
  readonly constructors: readonly ConstructorInfo[];
  readonly fixity: (name: Name) => Syntax.Fixity;
}

/** Writes the methods of one class for a type. */
export type Generator = (build: Builder, subject: Subject) => Method[];

/** A name from the module of helpers that derived code calls. */
export const helper = (text: string): Name => globalName("Hasklet.Derive", text);

/** The most operands that `chain` nests to the right. */
const LONGEST_CHAIN = 16;

/** Everything that it builds is placed at the deriving clause. */
export class Builder {
  readonly wildcard: Pattern;

  constructor(private readonly span: Span) {
    this.wildcard = { tag: "wildcard", span };
  }

  private ref(name: Name): Syntax.Ref {
    return { name, text: textOf(name), span: this.span };
  }

  private clause([patterns, body]: Equation): Syntax.Clause<Syntax.Ref> {
    return {
      patterns,
      rhs: { branches: [{ guards: [], body, span: this.span }], where: [] },
      span: this.span,
    };
  }

  local(text: string): Local {
    return { tag: "var", id: this.ref(freshName(text)), span: this.span };
  }

  /** A pattern for the constructor that names each field, and those names. */
  destructure(constructor: ConstructorInfo, prefix: string): [Pattern, Local[]] {
    const fields = constructor.fields.map((_, i) => this.local(`${prefix}${i + 1}`));
    return [this.match(constructor.name, ...fields), fields];
  }

  match(constructor: Name, ...args: Pattern[]): Pattern {
    return { tag: "con", con: this.ref(constructor), args, span: this.span };
  }

  apply(fn: Expr, ...args: Expr[]): Expr {
    return args.reduce((fn, arg): Expr => ({ tag: "app", fn, arg, span: this.span }), fn);
  }

  call(name: Name, ...args: Expr[]): Expr {
    return this.apply({ tag: "var", id: this.ref(name), span: this.span }, ...args);
  }

  construct(name: Name, ...args: Expr[]): Expr {
    return this.apply({ tag: "con", id: this.ref(name), span: this.span }, ...args);
  }

  /**
   * Joins one operand or more with an associative operator: to the right, but for long lists in
   * halves, to stay shallow.
   */
  chain(operator: Name, operands: readonly Expr[]): Expr {
    if (operands.length === 1) return operands[0]!;
    const cut = operands.length > LONGEST_CHAIN ? operands.length >> 1 : 1;
    return this.call(
      operator,
      this.chain(operator, operands.slice(0, cut)),
      this.chain(operator, operands.slice(cut)),
    );
  }

  int(value: number): Expr & Pattern {
    return {
      tag: "literal",
      literal: { tag: "integer", value: BigInt(value), source: `${value}` },
      negated: false,
      span: this.span,
    };
  }

  string(text: string): Expr {
    const value = Array.from(text, (character) => character.codePointAt(0)!);
    return {
      tag: "literal",
      literal: { tag: "string", value, source: JSON.stringify(text) },
      span: this.span,
    };
  }

  list(items: readonly Expr[]): Expr {
    return items.length === 0 ? this.construct(NIL) : { tag: "list", items, span: this.span };
  }

  tuple<Item extends Expr | Pattern>(
    ...items: Item[]
  ): { tag: "tuple"; items: Item[]; span: Span } {
    return { tag: "tuple", items, span: this.span };
  }

  lambda(patterns: readonly Pattern[], body: Expr): Expr {
    return { tag: "lambda", clause: this.clause([patterns, body]), span: this.span };
  }

  cases(scrutinee: Expr, alternatives: readonly (readonly [Pattern, Expr])[]): Expr {
    const clauses = alternatives.map(([pattern, body]) => this.clause([[pattern], body]));
    return { tag: "case", scrutinee, clauses, span: this.span };
  }

  /** `[body | pattern <- list, ...]` */
  comprehension(body: Expr, generators: readonly (readonly [Pattern, Expr])[]): Expr {
    const statements = generators.map(([pattern, expr]) => ({
      tag: "bind" as const,
      pattern,
      expr,
      span: this.span,
    }));
    return { tag: "comprehension", body, branches: [statements], span: this.span };
  }

  method(name: Name, ...equations: Equation[]): Method {
    return {
      tag: "function",
      id: this.ref(name),
      clauses: equations.map((equation) => this.clause(equation)),
      span: this.span,
    };
  }
}

export const isNullary = (constructor: ConstructorInfo): boolean => constructor.fields.length === 0;
