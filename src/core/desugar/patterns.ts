// Reduces the many forms of pattern to the few that the match compiler knows.
import { globalName, type Name } from "../../syntax/name.ts";
import type { Span } from "../../syntax/span.ts";
import type { ConstructorInfo } from "../../typecheck/types/environment.ts";
import type * as Typed from "../../typecheck/typed/tree.ts";
import type { Binding, Constant, Constructor, Expr } from "../core.ts";
import { lazyBindings } from "./bindings.ts";
import {
  apply,
  cons,
  falseCon,
  nil,
  plainConstructor,
  trueCon,
  tupleCon,
  variable,
} from "../build.ts";
import { coreConstructor } from "./constructors.ts";
import { coreName, type Context } from "./context.ts";
import { desugarExpr } from "./expressions.ts";
import { irrefutableFailure } from "./failures.ts";
import { constantOf } from "./literals.ts";

export type Pattern =
  | { readonly tag: "any" }
  /** Names the value. A variable is this around `any`. */
  | { readonly tag: "as"; readonly name: Name; readonly inner: Pattern }
  /** Always matches, and leaves the work to the first use of one of its variables. */
  | { readonly tag: "lazy"; readonly bindings: (subject: Expr) => readonly Binding[] }
  | { readonly tag: "bang"; readonly inner: Pattern }
  | ConPattern
  | { readonly tag: "constant"; readonly constant: Constant }
  /** Matches the result of a call. Pattern synonyms and overloaded literals become this too. */
  | { readonly tag: "view"; readonly call: (subject: Expr) => Expr; readonly inner: Pattern };

export interface ConPattern {
  readonly tag: "con";
  readonly con: Constructor;
  /** The constructor of the same type that has a given index. */
  readonly sibling: (index: number) => Constructor;
  /** In the order in which they are matched. */
  readonly fields: readonly { readonly position: number; readonly pattern: Pattern }[];
}

/** Longer string literals are compared by a call, to keep the code small. */
const LONGEST_UNFOLDED_STRING = 4;

const any: Pattern = { tag: "any" };
const lists = [nil, cons];
const maybes = [
  plainConstructor(globalName("GHC.Maybe", "Nothing"), 0, 2, 0),
  plainConstructor(globalName("GHC.Maybe", "Just"), 1, 2, 1),
];

function builtIn(family: readonly Constructor[], index: number, args: readonly Pattern[]): Pattern {
  const fields = args.map((pattern, position) => ({ position, pattern }));
  return { tag: "con", con: family[index]!, sibling: (other) => family[other]!, fields };
}

const satisfies = (call: (subject: Expr) => Expr): Pattern => ({
  tag: "view",
  call,
  inner: builtIn([falseCon, trueCon], 1, []),
});
const character = (value: number): Pattern => ({
  tag: "constant",
  constant: { tag: "char", value },
});

/** `span` is the construct that a failing lazy pattern is blamed on. */
export function simplifyPattern(cx: Context, pattern: Typed.Pattern, span: Span): Pattern {
  switch (pattern.tag) {
    case "wildcard":
      return any;
    case "var":
      return { tag: "as", name: coreName(cx, pattern.name), inner: any };
    case "as":
      return {
        tag: "as",
        name: coreName(cx, pattern.name),
        inner: simplifyPattern(cx, pattern.inner, span),
      };
    case "lazy": {
      const failure = irrefutableFailure(span, pattern.source);
      return {
        tag: "lazy",
        bindings: (subject) => lazyBindings(cx, pattern.inner, subject, span, failure),
      };
    }
    case "bang":
      return { tag: "bang", inner: simplifyPattern(cx, pattern.inner, span) };
    case "con":
      return constructorPattern(cx, pattern, span);
    case "synonym": {
      const args = pattern.args.map((arg) => simplifyPattern(cx, arg, span));
      const matcher = desugarExpr(cx, {
        tag: "dictApp",
        fn: { tag: "var", name: pattern.synonym.matcher },
        dictionaries: pattern.dictionaries,
      });
      // The matcher gives `Just` the arguments, or `Nothing`.
      const packed = args.length === 1 ? args[0]! : builtIn([tupleCon(args.length)], 0, args);
      return {
        tag: "view",
        call: (subject) => apply(matcher, [subject]),
        inner: builtIn(maybes, 1, [packed]),
      };
    }
    case "char":
      return character(pattern.value);
    case "string":
      return stringPattern(pattern.value);
    case "overloaded":
      return overloadedPattern(cx, pattern);
    case "view": {
      const fn = desugarExpr(cx, pattern.fn);
      return {
        tag: "view",
        call: (subject) => apply(fn, [subject]),
        inner: simplifyPattern(cx, pattern.inner, span),
      };
    }
  }
}

function constructorPattern(
  cx: Context,
  pattern: Extract<Typed.Pattern, { tag: "con" }>,
  span: Span,
): Pattern {
  const { con, dictionaries, args, order = args.map((_, i) => i) } = pattern;
  if (con.newtype) return simplifyPattern(cx, args[0]!, span);
  const fields = [
    ...dictionaries.map((name, position) => ({
      position,
      pattern: simplifyPattern(cx, { tag: "var", name }, span),
    })),
    ...order.map((i) => ({
      position: con.context.length + i,
      pattern: simplifyPattern(cx, args[i]!, span),
    })),
  ];
  return {
    tag: "con",
    con: coreConstructor(con),
    sibling: (index) => coreConstructor(siblingOf(cx, con, index)),
    fields,
  };
}

function siblingOf({ env }: Context, con: ConstructorInfo, index: number): ConstructorInfo {
  const type = env.type(con.typeName);
  const sibling = type?.tag === "data" ? env.conLike(type.constructors[index]!) : undefined;
  if (sibling?.tag !== "constructor")
    throw new Error(`The type of ${con.name} has no constructor ${index}`);
  return sibling;
}

function stringPattern(value: readonly number[]): Pattern {
  if (value.length > LONGEST_UNFOLDED_STRING) {
    return satisfies((subject) =>
      apply(variable(globalName("GHC.Base", "eqString")), [subject, { tag: "string", value }]),
    );
  }
  return value.reduceRight(
    (rest, char) => builtIn(lists, 1, [character(char), rest]),
    builtIn(lists, 0, []),
  );
}

function overloadedPattern(
  cx: Context,
  { value, negated, negate, equals }: Extract<Typed.Pattern, { tag: "overloaded" }>,
): Pattern {
  const constant = constantOf(value, negated);
  // Adding zero turns -0.0 into the 0.0 that it equals.
  if (constant)
    return {
      tag: "constant",
      constant: constant.tag === "double" ? { ...constant, value: constant.value + 0 } : constant,
    };
  const literal = desugarExpr(
    cx,
    negated ? { tag: "negate", negate: negate!, operand: value } : value,
  );
  const test = desugarExpr(cx, equals!);
  return satisfies((subject) => apply(test, [subject, literal]));
}
