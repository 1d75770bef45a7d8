// The lines of context under an error ("In the first argument of..."), as data.
import type {
  Clause,
  Expr,
  Ident,
  Pattern,
  PatternBinding,
  Ref,
  Signature,
  Statement,
  TypeExpr,
} from "../../syntax/tree.ts";
import type { Type } from "../types/type.ts";
import type { Expected } from "./expected.ts";

export type ClauseContext =
  | { readonly tag: "function"; readonly id: Ref }
  | { readonly tag: "lambda" | "case" | "lambdaCase" | "multiIf" | "patternBinding" | "synonym" }
  | { readonly tag: "statement"; readonly of: StatementContext };

export type StatementContext =
  | { readonly tag: "do" | "comprehension" | "prompt" }
  | { readonly tag: "guard"; readonly of: ClauseContext };

/** What has more arguments than its type allows. */
export type AritySubject =
  | { readonly tag: "equations"; readonly id: Ref }
  | { readonly tag: "lambda" | "lambdaCase" | "function" | "operator"; readonly expr: Expr<Ref> }
  | { readonly tag: "dollar" | "view" };

export type Frame =
  | { readonly tag: "expression" | "promptAction"; readonly expr: Expr<Ref> }
  | {
      readonly tag: "argument";
      readonly fn: Expr<Ref>;
      readonly arg: Expr<Ref>;
      readonly position: number;
    }
  | { readonly tag: "pattern"; readonly pattern: Pattern<Ref> }
  | { readonly tag: "clause"; readonly context: ClauseContext; readonly clause: Clause<Ref> }
  | { readonly tag: "patternBinding"; readonly binding: PatternBinding<Ref> }
  | {
      readonly tag: "statement";
      readonly context: StatementContext;
      readonly statement: Statement<Ref>;
    }
  | { readonly tag: "field"; readonly label: Ident }
  /** Says so if a function has too few or too many arguments, and otherwise nothing. */
  | {
      readonly tag: "result";
      readonly fn: Expr<Ref>;
      readonly applied: boolean;
      readonly actual: Type;
      readonly expected: Expected;
    }
  | {
      readonly tag: "arity";
      readonly subject: AritySubject;
      readonly count: number;
      readonly type: Type;
    }
  | { readonly tag: "signature"; readonly signature: Signature<Ref> }
  | { readonly tag: "annotation"; readonly type: TypeExpr<Ref> }
  | { readonly tag: "patternSignature"; readonly declared: Type; readonly context: Type }
  | { readonly tag: "ambiguity"; readonly id?: Ident; readonly inferred?: boolean }
  | { readonly tag: "inferred" | "method"; readonly id: Ref; readonly type: Type }
  | {
      readonly tag: "generality";
      readonly id: Ref;
      readonly inferred: Type;
      readonly declared: Type;
      readonly signed: boolean;
    }
  | {
      readonly tag: "instanceSignature";
      readonly id: Ref;
      readonly declared: Type;
      readonly required: Type;
    }
  | { readonly tag: "instance"; readonly head: Type }
  | { readonly tag: "class" | "synonym"; readonly id: Ident }
  | { readonly tag: "main"; readonly text: string }
  | { readonly tag: "defaults" };
