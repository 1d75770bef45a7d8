// Shorthands for building Core.
import { CONS, NIL, freshName, globalName, tupleName, type Name } from "../syntax/name.ts";
import type { Alternative, Binding, Constructor, Expr } from "./core.ts";

export function plainConstructor(
  name: Name,
  index: number,
  siblings: number,
  arity: number,
): Constructor {
  return { name, index, siblings, strict: new Array<boolean>(arity).fill(false) };
}

export const nil = plainConstructor(NIL, 0, 2, 0);
export const cons = plainConstructor(CONS, 1, 2, 2);
export const falseCon = plainConstructor(globalName("GHC.Types", "False"), 0, 2, 0);
export const trueCon = plainConstructor(globalName("GHC.Types", "True"), 1, 2, 0);
export const tupleCon = (size: number): Constructor =>
  plainConstructor(tupleName(size), 0, 1, size);

export const variable = (name: Name): Expr => ({ tag: "var", name });
export const construct = (con: Constructor, ...args: Expr[]): Expr => ({ tag: "con", con, args });
export const integer = (value: bigint): Expr => ({
  tag: "constant",
  constant: { tag: "integer", value },
});
export const string = (text: string): Expr => ({
  tag: "string",
  value: Array.from(text, (char) => char.codePointAt(0)!),
});
export const freshNames = (count: number, text = "$x"): Name[] =>
  Array.from({ length: count }, () => freshName(text));

export function apply(fn: Expr, args: readonly Expr[]): Expr {
  if (args.length === 0) return fn;
  return fn.tag === "app"
    ? { tag: "app", fn: fn.fn, args: [...fn.args, ...args] }
    : { tag: "app", fn, args };
}

export function lambda(params: readonly Name[], body: Expr): Expr {
  if (params.length === 0) return body;
  if (body.tag !== "lambda" || body.dictionaries) return { tag: "lambda", params, body };
  return { tag: "lambda", params: [...params, ...body.params], body: body.body };
}

/** A function whose parameters are all dictionaries. */
export function dictionaryLambda(params: readonly Name[], body: Expr): Expr {
  if (params.length === 0) return body;
  if (body.tag !== "lambda") return { tag: "lambda", params, body, dictionaries: params.length };
  const dictionaries = params.length + (body.dictionaries ?? 0);
  return { tag: "lambda", params: [...params, ...body.params], body: body.body, dictionaries };
}

/** Each binding sees those before it. */
export function lets(bindings: readonly Binding[], body: Expr): Expr {
  return bindings.reduceRight<Expr>(
    (inner, { name, value }) => ({ tag: "let", name, value, body: inner }),
    body,
  );
}

export function caseOf(
  scrutinee: Expr,
  alternatives: readonly Alternative[],
  otherwise?: Expr,
): Expr {
  return {
    tag: "case",
    scrutinee,
    name: freshName("$s"),
    alternatives,
    ...(otherwise && { otherwise }),
  };
}

export const seq = (first: Expr, second: Expr): Expr => caseOf(first, [], second);

export const alternative = (
  con: Constructor,
  fields: readonly Name[],
  body: Expr,
): Alternative => ({
  tag: "con",
  con,
  fields,
  body,
});

export function ifThenElse(condition: Expr, whenTrue: Expr, whenFalse: Expr): Expr {
  return caseOf(condition, [
    alternative(falseCon, [], whenFalse),
    alternative(trueCon, [], whenTrue),
  ]);
}

/** Lets `use` mention a value any number of times without repeating its work. */
export function shared(value: Expr, use: (name: Name) => Expr): Expr {
  if (value.tag === "var") return use(value.name);
  const name = freshName("$v");
  return { tag: "let", name, value, body: use(name) };
}

/** Values as one: a tuple, unless there is just one. */
export function pack(names: readonly Name[]): Expr {
  return names.length === 1
    ? variable(names[0]!)
    : { tag: "con", con: tupleCon(names.length), args: names.map(variable) };
}

/** Binds the names to the values that `pack` has put together. */
export function unpack(packed: Expr, names: readonly Name[], body: Expr): Expr {
  if (names.length === 1) return { tag: "let", name: names[0]!, value: packed, body };
  return caseOf(packed, [alternative(tupleCon(names.length), names, body)]);
}

export function selectPacked(packed: Expr, size: number, position: number): Expr {
  const names = freshNames(size);
  return unpack(packed, names, variable(names[position]!));
}
