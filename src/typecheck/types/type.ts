// Types, kinds and constraints share one representation.
import { ARROW, LIST, globalName, tupleName, type Name } from "../../syntax/name.ts";
import type { Span } from "../../syntax/span.ts";

export type Type = TypeCon | TypeApp | Alias | Forall | BoundVar | Skolem | Meta;

/**
 * A type constructor or class with the arguments it has so far. A function type is `->` with two.
 */
export interface TypeCon {
  readonly tag: "con";
  readonly name: Name;
  readonly args: readonly Type[];
}

/** An application whose head is a variable. Build it with `applyType`. */
export interface TypeApp {
  readonly tag: "app";
  readonly fn: Type;
  readonly arg: Type;
}

/** A saturated type synonym, kept because messages say `String`. */
export interface Alias {
  readonly tag: "alias";
  readonly name: Name;
  readonly args: readonly Type[];
  readonly expansion: Type;
}

/**
 * `forall binders. context => body`; either list may be empty. Each constraint stands for one
 * dictionary argument.
 */
export interface Forall {
  readonly tag: "forall";
  readonly binders: readonly Binder[];
  readonly context: readonly Type[];
  readonly body: Type;
}

export interface Binder {
  readonly name: Name;
  /** Absent where it is `*` or was never asked for. */
  readonly kind?: Type;
  /** Found by inference, so a type application skips it. */
  readonly inferred?: boolean;
}

/**
 * A variable bound by a `Forall` or by a declaration. Inference replaces it before it looks inside.
 */
export interface BoundVar {
  readonly tag: "var";
  readonly name: Name;
}

/**
 * A skolem is a rigid variable: it stands for a type that the caller chooses, and equals only
 * itself.
 */
export interface Skolem {
  readonly tag: "skolem";
  readonly name: Name;
  readonly kind?: Type;
  readonly level: number;
  readonly span: Span;
}

/**
 * A unification variable. Its level counts the enclosing scopes, and decides what it may mention
 * and who generalises it.
 */
export interface Meta {
  readonly tag: "meta";
  readonly id: number;
  /** The letter that messages name it by. */
  readonly hint: string;
  /** Kept only to be shown. */
  kind: Type | undefined;
  level: number;
  solution: Type | undefined;
}

export const con = (name: Name, ...args: Type[]): TypeCon => ({ tag: "con", name, args });
export const boundVar = (name: Name): BoundVar => ({ tag: "var", name });
export const functionType = (from: Type, to: Type): Type => con(ARROW, from, to);
export const listType = (element: Type): Type => con(LIST, element);
export const tupleType = (items: readonly Type[]): Type => ({
  tag: "con",
  name: tupleName(items.length),
  args: items,
});

export function functionOf(params: readonly Type[], result: Type): Type {
  return params.reduceRight((to, from) => functionType(from, to), result);
}

export function forall(binders: readonly Binder[], context: readonly Type[], body: Type): Type {
  return binders.length === 0 && context.length === 0
    ? body
    : { tag: "forall", binders, context, body };
}

export const STAR = con(globalName("GHC.Types", "Type"));
export const CONSTRAINT = con(globalName("GHC.Types", "Constraint"));
/** The constraint `a ~ b`. Its dictionary is a dummy. */
export const EQUALITY = globalName("GHC.Types", "~");

let lastMeta = 0;

export function newMeta(level: number, hint = "t", kind?: Type): Meta {
  return { tag: "meta", id: ++lastMeta, hint, kind, level, solution: undefined };
}

export function applyType(fn: Type, arg: Type): Type {
  return fn.tag === "con"
    ? { tag: "con", name: fn.name, args: [...fn.args, arg] }
    : { tag: "app", fn, arg };
}

/** Looks through solved variables at the top of a type, and keeps synonyms. */
export function prune(type: Type): Type {
  while (type.tag === "meta" && type.solution) type = type.solution;
  if (type.tag !== "app") return type;
  const fn = view(type.fn);
  return fn.tag === "con" ? applyType(fn, type.arg) : type;
}

/** Looks through solved variables and synonyms at the top of a type. */
export function view(type: Type): Exclude<Type, Alias> {
  let seen = prune(type);
  while (seen.tag === "alias") seen = prune(seen.expansion);
  return seen;
}

export function splitFunction(type: Type): readonly [Type, Type] | undefined {
  const seen = view(type);
  return seen.tag === "con" && seen.name === ARROW && seen.args.length === 2
    ? (seen.args as [Type, Type])
    : undefined;
}

/** The outermost quantifiers and context; both are empty for a type that has none. */
export function splitForall(type: Type): Omit<Forall, "tag"> {
  const seen = view(type);
  return seen.tag === "forall" ? seen : { binders: [], context: [], body: type };
}
