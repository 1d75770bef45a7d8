// Compares the answers to `:type` and `:kind`.
import { DEFAULT_FLAGS, withExtensions } from "../../../driver/flags.ts";
import { parseType } from "../../../parser/index.ts";
import type { Ident, TypeExpr } from "../../../syntax/tree.ts";
import { matchesLoosely } from "./text.ts";

const QUALIFIER =
  /(?:[a-z][\w-]*-[\d.]+:)?(?<![\p{L}\p{N}_'])(?:\p{Lu}[\p{L}\p{N}_']*\.)+(?=\p{Lu})/gu;

/**
 * How a type is qualified depends on the imports of the moment, and whether a synonym is kept on
 * the version of GHC.
 */
export const withPlainNames = (text: string): string =>
  text
    .replace(QUALIFIER, "")
    .replace(/\bString\b/g, "[Char]")
    .replace(/\bType\b/g, "*");

/** Fully bracketed, with each variable named by its first occurrence and the constraints in order. */
function canonical(type: TypeExpr<Ident>, variables: string[]): string {
  const all = (types: readonly TypeExpr<Ident>[]): string[] =>
    types.map((part) => canonical(part, variables));
  switch (type.tag) {
    case "var":
      if (!variables.includes(type.id.text)) variables.push(type.id.text);
      return `t${variables.indexOf(type.id.text)}`;
    case "con":
      return type.id.text;
    case "app":
      return `(${all([type.fn, type.arg]).join(" ")})`;
    case "binary":
      return `(${all([type.left, type.right]).join(type.op.text)})`;
    case "function":
      return `(${all([type.from, type.to]).join("->")})`;
    case "list":
      return `([] ${canonical(type.element, variables)})`;
    case "tuple":
      return `(${all(type.items).join()})`;
    case "paren":
      return canonical(type.inner, variables);
    case "forall":
      return canonical(type.body, variables);
    case "kinded":
      return canonical(type.type, variables);
    case "qualified": {
      const body = canonical(type.body, variables);
      return `(${all(type.context).sort().join()}=>${body})`;
    }
    case "star":
    case "wildcard":
      return type.tag;
  }
}

/** `:set -fprint-explicit-foralls` writes `forall {a}.`, which is no syntax. */
const INFERRED_VARIABLE = /\{(\w+)\}/g;

/** Nothing if it does not parse as a type. */
function canonicalText(text: string): string | undefined {
  const source = {
    file: "",
    text: withPlainNames(text).replace(INFERRED_VARIABLE, "$1").replace(/\s+/g, " "),
  };
  const { type } = parseType(
    source,
    withExtensions(DEFAULT_FLAGS, ["RankNTypes", "UnicodeSyntax"]),
  );
  return type && canonical(type, []);
}

function sidesOf(answer: string): readonly [subject: string, type: string] {
  const cut = answer.lastIndexOf("::");
  return cut < 0 ? ["", answer] : [answer.slice(0, cut), answer.slice(cut + 2)];
}

const LAYOUT = /[\s()]/g;

/** The page may leave out the expression that the answer repeats. */
export function sameType(shown: string, actual: string): boolean {
  const [[shownSubject, shownType], [subject, type]] = [sidesOf(shown), sidesOf(actual)];
  const repeated = shownSubject.replace(LAYOUT, "");
  if (repeated !== "" && !matchesLoosely(repeated, subject.replace(LAYOUT, ""))) return false;
  if (matchesLoosely(withPlainNames(shownType), withPlainNames(type))) return true;
  const canonicalType = canonicalText(type);
  return canonicalType !== undefined && canonicalType === canonicalText(shownType);
}
