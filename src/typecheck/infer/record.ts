// Record construction and update (sections 3.15.2 and 3.15.3 of the Haskell 2010 Report).
import { freshName, textOf, type Name } from "../../syntax/name.ts";
import type { Field, Ref } from "../../syntax/tree.ts";
import { meet, type Expected } from "../constraints/expected.ts";
import { freshFor, instantiate } from "../constraints/polymorphism.ts";
import { at, fail, report, warn, within, type Site } from "../constraints/site.ts";
import { unify } from "../constraints/unify.ts";
import type * as Typed from "../typed/tree.ts";
import type { ConLike, ConstructorInfo, DataInfo } from "../types/environment.ts";
import { freeNames, substitute } from "../types/substitute.ts";
import { boundVar, con, splitFunction, type Type } from "../types/type.ts";
import { inferConstructor } from "./application.ts";
import {
  checkHere,
  checkPolymorphicHere,
  inferExpr,
  type Expr,
  type ExprOf,
} from "./expression.ts";

const positionOf = (info: ConLike, label: Ref): number =>
  info.fields.findIndex((field) => field.label === label.name);

function checkField(site: Site, { label, value }: Field<Ref, Expr>, type: Type): Typed.Expr {
  return checkPolymorphicHere(within(site, { tag: "field", label }, value.span), value, type);
}

/** A missing strict field is an error, and any other a warning. */
function reportMissing(site: Site, info: ConLike, given: ReadonlySet<number>): void {
  const missing = info.fields.filter((_, i) => !given.has(i));
  const strict = missing.filter((field) => field.strict);
  const labels = (strict.length > 0 ? strict : missing).flatMap((field) => field.label ?? []);
  if (strict.length > 0) fail(site, { tag: "missingFields", con: info.name, labels, strict: true });
  if (missing.length > 0)
    warn(site, "missing-fields", { tag: "missingFields", con: info.name, labels, strict: false });
}

export function checkConstruction(
  site: Site,
  construction: ExprOf<"construct">,
  expected: Expected,
): Typed.Expr {
  const info = site.checker.env.conLike(construction.con.name)!;
  reportMissing(
    site,
    info,
    new Set(construction.fields.map(({ label }) => positionOf(info, label))),
  );
  const { expr: fn, type } = instantiate(site, inferConstructor(site, construction.con), {
    tag: "use",
    id: construction.con,
  });
  let result = type;
  const types = info.fields.map(() => {
    const [param, rest] = splitFunction(result)!;
    result = rest;
    return param;
  });
  meet(site, result, expected);

  const fields = types.map((): Typed.Expr | undefined => undefined);
  for (const field of construction.fields) {
    const position = positionOf(info, field.label);
    if (position < 0) report(site, { tag: "noSuchField", con: info.name, label: field.label });
    else fields[position] = checkField(site, field, types[position]!);
  }
  return { tag: "construct", con: info, fn, fields, span: construction.span };
}

/** The constructors that have all these fields. There must be one. */
function constructorsWith(site: Site, labels: readonly Ref[]): ConstructorInfo[] {
  const { env } = site.checker;
  const stray = labels.find(({ name }) => !env.value(name)?.fieldOf);
  if (stray) fail(at(site, stray.span), { tag: "notASelector", label: stray });
  const owner = env.value(labels[0]!.name)!.fieldOf!;
  const all = (env.type(owner) as DataInfo).constructors.map(
    (name) => env.conLike(name) as ConstructorInfo,
  );
  const having = all.filter((info) => labels.every((label) => positionOf(info, label) >= 0));
  return having.length > 0 ? having : fail(site, { tag: "noConstructorHasFields", labels });
}

/** The pattern synonym whose fields these are, if they are not those of a data type. */
function synonymWith(site: Site, labels: readonly Ref[]): ConLike | undefined {
  const { env } = site.checker;
  const selectors = labels.flatMap(({ name }) => {
    const owner = env.value(name)?.fieldOf;
    return owner ? [{ name, owner }] : [];
  });
  const ofSynonyms = selectors.filter(({ name, owner }) => {
    const info = env.conLike(owner);
    return info?.tag === "synonym" && info.fields.some(({ label }) => label === name);
  });
  const ofData = selectors.filter((selector) => !ofSynonyms.includes(selector));
  if (ofSynonyms.length > 0 && ofData.length > 0)
    fail(site, { tag: "mixedSelectors", ofData, ofSynonyms });
  return ofSynonyms[0] && env.conLike(ofSynonyms[0].owner);
}

/** An update through a pattern synonym matches the record, and builds it anew. */
function rebuilding(
  site: Site,
  { record, fields, span }: ExprOf<"update">,
  synonym: ConLike,
): Expr {
  const labels = fields.map((field) => field.label);
  if (labels.some((label) => positionOf(synonym, label) < 0))
    fail(site, { tag: "noConstructorHasFields", labels });
  const ref = (name: Name): Ref => ({ name, text: textOf(name), span });
  const olds = synonym.fields.map(
    ({ label }) => ({ tag: "var", id: ref(freshName(`$${textOf(label!)}`)), span }) as const,
  );
  const kept = synonym.fields.flatMap(({ label }, i) =>
    labels.some(({ name }) => name === label)
      ? []
      : [{ label: ref(label!), value: olds[i]!, span }],
  );
  const body: Expr = {
    tag: "construct",
    con: ref(synonym.name),
    fields: [...fields, ...kept],
    span,
  };
  const patterns = [{ tag: "con", con: ref(synonym.name), args: olds, span } as const];
  return {
    tag: "case",
    scrutinee: record,
    clauses: [{ patterns, rhs: { where: [], branches: [{ guards: [], body, span }] }, span }],
    span,
  };
}

/** Whether an update may change the type's parameter at `position`: nothing kept mentions it. */
function mayChange(info: ConstructorInfo, position: number, updated: readonly Ref[]): boolean {
  const kept = info.fields.filter(({ label }) => !updated.some(({ name }) => name === label));
  const mentioned = freeNames([
    ...kept.map(({ type }) => type),
    ...info.context,
    ...info.equalities.map(({ variable }) => boundVar(variable)),
  ]);
  return !mentioned.includes(info.universals[position]!.name);
}

export function checkUpdate(site: Site, update: ExprOf<"update">, expected: Expected): Typed.Expr {
  const labels = update.fields.map((field) => field.label);
  const synonym = synonymWith(site, labels);
  if (synonym) {
    const rebuilt = checkHere(site, rebuilding(site, update, synonym), expected);
    return rebuilt.tag === "case"
      ? { ...rebuilt, match: { ...rebuilt.match, context: { tag: "update" } } }
      : rebuilt;
  }
  const record = inferExpr(site, update.record);
  const constructors = constructorsWith(site, labels);
  const model = constructors[0]!;
  const changeable = model.universals.filter((_, position) =>
    constructors.every((info) => mayChange(info, position, labels)),
  );
  const after = freshFor(site, model.universals);
  const before = new Map([...after, ...freshFor(site, changeable)]);
  const recordType = (types: ReadonlyMap<Name, Type>): Type =>
    con(model.typeName, ...model.universals.map(({ name }) => types.get(name)!));
  meet(site, recordType(after), expected);
  unify(site, record.type, recordType(before));

  const fields = new Map<Name, Typed.Expr>();
  for (const field of update.fields) {
    const { type } = model.fields[positionOf(model, field.label)]!;
    if (freeNames([type]).some((name) => !after.has(name)))
      fail(site, { tag: "existentialUpdate", label: field.label, type });
    fields.set(field.label.name, checkField(site, field, substitute(type, after)));
  }
  return { tag: "update", record: record.expr, constructors, fields, span: update.span };
}
