// Expected types, which inference pushes inward, and making them take a shape.
import { textOf } from "../../syntax/name.ts";
import type { Origin } from "./constraint.ts";
import type { AritySubject } from "./frame.ts";
import { instantiate, type Inferred } from "./polymorphism.ts";
import { fresh, within, type Site } from "./site.ts";
import {
  con,
  functionOf,
  functionType,
  newMeta,
  splitFunction,
  view,
  type Binder,
  type Type,
  type TypeCon,
} from "../types/type.ts";
import type * as Typed from "../typed/tree.ts";
import { unify } from "./unify.ts";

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

/** Meets an expectation with a type that has no outer quantifier. */
export function meet(site: Site, actual: Type, expected: Expected): void {
  if (expected.tag === "slot" && !expected.found && expected.level === site.level)
    expected.found = actual;
  else unify(site, actual, typeOf(expected));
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
  name: TypeCon["name"],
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
export function expectBuiltin(
  site: Site,
  name: TypeCon["name"],
  expected: Expected,
): readonly Type[] {
  return expectConstructor(site, name, site.checker.env.type(name)!.params, expected);
}

/** A call in the middle of being checked, for the message when it has too many arguments. */
export interface Call {
  readonly subject: AritySubject;
  readonly count: number;
  readonly params: Type[];
}

/**
 * Splits the type of something that is being given its next argument, and adds the parameter to the
 * call.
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
