// What the coverage checker can find wrong.
import type { Name } from "../../syntax/name.ts";
import type * as Syntax from "../../syntax/tree.ts";
import type { ConLike } from "../types/environment.ts";
import type { Type } from "../types/type.ts";

/** The kind of construct that does the matching. */
export type Site =
  | { readonly tag: "function"; readonly name: string }
  | { readonly tag: "case" | "lambda" | "multiIf" | "patternBinding" | "bindingGuards" | "update" };

export type LiteralValue =
  | { readonly tag: "integer"; readonly value: bigint }
  | { readonly tag: "double" | "char"; readonly value: number }
  | { readonly tag: "string"; readonly value: readonly number[] };

/** What a pattern tests for. Two overloaded literals, or two synonyms, may both match one value. */
export type Head =
  | { readonly tag: "con"; readonly con: ConLike }
  | { readonly tag: "literal"; readonly literal: LiteralValue; readonly overloaded: boolean };

/** A set of values that no clause matches. */
export type Witness =
  /** Its type is given if that has no constructors to show. */
  | { readonly tag: "any"; readonly type?: Type }
  | { readonly tag: "is"; readonly head: Head; readonly args: readonly Witness[] }
  | { readonly tag: "except"; readonly heads: readonly Head[] };

export type CoverageProblem =
  | {
      readonly tag: "incomplete";
      readonly site: Site;
      readonly rows: readonly (readonly Witness[])[];
      readonly truncated: boolean;
    }
  | {
      readonly tag: "redundant" | "inaccessible";
      readonly site: Site;
      readonly patterns: readonly Syntax.Pattern<Syntax.Ref>[];
      readonly guards: readonly Syntax.Statement<Syntax.Ref>[];
    }
  | { readonly tag: "tooComplex"; readonly site: Site }
  | {
      readonly tag: "overflow";
      readonly value: bigint;
      readonly type: Name;
      readonly min: bigint;
      readonly max?: bigint;
    }
  | { readonly tag: "emptyEnumeration" | "hugeLiteral" }
  | {
      readonly tag: "discardedResult";
      readonly type: Type;
      readonly action: Syntax.Expr<Syntax.Ref>;
    };
