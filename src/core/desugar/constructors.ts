// Data constructors and records. A newtype's constructor is the identity.
import { freshName, type Name } from "../../syntax/name.ts";
import type { ConstructorInfo } from "../../typecheck/types/environment.ts";
import type * as Typed from "../../typecheck/typed/tree.ts";
import type { Binding, Constructor, Expr } from "../core.ts";
import { alternative, apply, caseOf, freshNames, lambda, lets, variable } from "../build.ts";
import type { Context } from "./context.ts";
import { desugarExpr } from "./expressions.ts";
import { selectorFailure, updateFailure } from "./failures.ts";

/** A memo of a pure function of its key, so sessions may share it. */
const converted = new WeakMap<ConstructorInfo, Constructor>();

export function coreConstructor(info: ConstructorInfo): Constructor {
  let con = converted.get(info);
  if (!con) {
    const strict = [...info.context.map(() => false), ...info.fields.map((field) => field.strict)];
    con = { name: info.name, index: info.index, siblings: info.siblings, strict };
    converted.set(info, con);
  }
  return con;
}

/** A constructor applied to any number of its dictionaries and fields. */
export function applyConstructor(info: ConstructorInfo, args: readonly Expr[]): Expr {
  const con = coreConstructor(info);
  if (args.length < con.strict.length) {
    const params = freshNames(con.strict.length);
    return apply(lambda(params, applyConstructor(info, params.map(variable))), args);
  }
  if (info.newtype) return apply(args[0]!, args.slice(1));
  const evaluated = con.strict.map((strict) => (strict ? freshName("$f") : undefined));
  return evaluated.reduceRight<Expr>(
    (otherwise, name, i) =>
      name ? { tag: "case", scrutinee: args[i]!, name, alternatives: [], otherwise } : otherwise,
    { tag: "con", con, args: evaluated.map((name, i) => (name ? variable(name) : args[i]!)) },
  );
}

/**
 * Takes a value of one of the constructors apart. `body` gets the names of all that it holds,
 * dictionaries first.
 */
function takeApart(
  record: Expr,
  owners: readonly ConstructorInfo[],
  body: (info: ConstructorInfo, held: readonly Name[]) => Expr,
  failure: Expr,
): Expr {
  const first = owners[0]!;
  if (first.newtype) {
    const name = freshName("$x");
    return { tag: "let", name, value: record, body: body(first, [name]) };
  }
  const alternatives = owners.map((info) => {
    const held = freshNames(info.context.length + info.fields.length);
    return alternative(coreConstructor(info), held, body(info, held));
  });
  return caseOf(record, alternatives, owners.length < first.siblings ? failure : undefined);
}

/** A record update is a `case` that builds the value anew (Haskell Report, section 3.15.3). */
export function desugarUpdate(cx: Context, update: Extract<Typed.Expr, { tag: "update" }>): Expr {
  const values = new Map<Name | undefined, Binding>();
  for (const [label, value] of update.fields)
    values.set(label, { name: freshName("$u"), value: desugarExpr(cx, value) });
  const rebuild = (info: ConstructorInfo, held: readonly Name[]): Expr => {
    const args = held.map((old, i) =>
      variable(values.get(info.fields[i - info.context.length]?.label)?.name ?? old),
    );
    return applyConstructor(info, args);
  };
  return lets(
    [...values.values()],
    takeApart(
      desugarExpr(cx, update.record),
      update.constructors,
      rebuild,
      updateFailure(update.span),
    ),
  );
}

export function fieldSelectors(constructors: readonly ConstructorInfo[]): Binding[] {
  const owners = new Map<Name, ConstructorInfo[]>();
  for (const info of constructors) {
    for (const { label } of info.fields)
      if (label) owners.set(label, [...(owners.get(label) ?? []), info]);
  }
  return Array.from(owners, ([label, infos]) => {
    const record = freshName("$r");
    const select = (info: ConstructorInfo, held: readonly Name[]): Expr =>
      variable(
        held[info.context.length + info.fields.findIndex((field) => field.label === label)]!,
      );
    return {
      name: label,
      value: lambda([record], takeApart(variable(record), infos, select, selectorFailure(label))),
    };
  });
}
