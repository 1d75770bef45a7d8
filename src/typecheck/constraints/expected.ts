// Expected types, and making them take a shape. Checking is bidirectional: a type that is known is
// pushed inward, and elsewhere a slot receives the one that is found. See "Practical type inference
// for arbitrary-rank types" (Peyton Jones, Vytiniotis, Weirich and Shields, 2007), and GHC's
// `ExpType`.
import { textOf, type Name } from "../../syntax/name.ts";
import type * as Typed from "../typed/tree.ts";
import {
  con,
  functionOf,
  functionType,
  newMeta,
  splitFunction,
  view,
  type Binder,
  type Type,
} from "../types/type.ts";
import type { Origin } from "./constraint.ts";
import type { AritySubject } from "./frame.ts";
import { instantiate, type Inferred } from "./polymorphism.ts";
import { fresh, within, type Site } from "./site.ts";
import { unify, unifyPattern } from "./unify.ts";

/**
 * Stands where nothing is expected, and receives the type that is found. Unlike a variable it can
 * hold a higher-rank type.
 */
export interface Slot {
  readonly tag: "slot";
  readonly level: number;
  found: Type | undefined;
}

export type Expected = Type | Slot;

export const newSlot = (site: Site): Slot => ({ tag: "slot", level: site.level, found: undefined });

/** The expected type, or a variable that stands for it from now on. */
export function typeOf(expected: Expected): Type {
  return expected.tag === "slot" ? (expected.found ??= newMeta(expected.level, "p")) : expected;
}

/** Puts the type into a slot that is empty and of this level, and says whether there was one. */
function fill(site: Site, actual: Type, expected: Expected): boolean {
  if (expected.tag !== "slot" || expected.found || expected.level !== site.level) return false;
  expected.found = actual;
  return true;
}

/** Requires an expression's type, which has no outer quantifier, to be the expected one. */
export function meet(site: Site, actual: Type, expected: Expected): void {
  if (!fill(site, actual, expected)) unify(site, actual, typeOf(expected));
}

/** `meet` for the type of a pattern. */
export function meetPattern(site: Site, actual: Type, expected: Expected): void {
  if (!fill(site, actual, expected)) unifyPattern(site, actual, typeOf(expected));
}

/** Instantiates what was found, and meets the expectation with it. */
export function meetWith(
  site: Site,
  found: Inferred,
  expected: Expected,
  origin: Origin,
): Typed.Expr {
  const { expr, type } = instantiate(site, found, origin);
  meet(site, type, expected);
  return expr;
}

/** The arguments that make the expected type an application of this type constructor. */
export function expectConstructor(
  site: Site,
  name: Name,
  params: readonly Binder[],
  expected: Expected,
): readonly Type[] {
  const type = typeOf(expected);
  const seen = view(type);
  if (seen.tag === "con" && seen.name === name && seen.args.length === params.length)
    return seen.args;
  const args = params.map((param) => fresh(site, textOf(param.name)));
  unify(site, con(name, ...args), type);
  return args;
}

/** `expectConstructor` for lists and tuples. */
export function expectBuiltin(site: Site, name: Name, expected: Expected): readonly Type[] {
  return expectConstructor(site, name, site.checker.env.type(name)!.params, expected);
}

/** A call in the middle of being checked, for the message when it has too many arguments. */
export interface Call {
  readonly subject: AritySubject;
  readonly count: number;
  readonly params: Type[];
}

/**
 * Splits a function's type into its next parameter and its result, and adds the parameter to the
 * call. A type that shows no arrow is unified with one.
 */
export function nextParameter(site: Site, type: Type, call: Call): readonly [Type, Type] {
  let parts = splitFunction(type);
  if (!parts) {
    const { subject, count, params } = call;
    const seen = view(type);
    const blamed =
      seen.tag === "meta"
        ? site
        : within(site, { tag: "arity", subject, count, type: functionOf(params, seen) });
    parts = [fresh(site), fresh(site)];
    unify(blamed, seen, functionType(...parts));
  }
  call.params.push(parts[0]);
  return parts;
}
