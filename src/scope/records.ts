// Field labels, puns and the `..` wildcard, which patterns and expressions share.
import { textOf } from "../syntax/name.ts";
import type { Span } from "../syntax/span.ts";
import type { Field, Ident, Ref } from "../syntax/tree.ts";
import type { Entity } from "./entity.ts";
import { groupBy } from "../support/collections.ts";
import { elementOf } from "./global-scope.ts";
import type { RecordSite } from "./problem.ts";
import { report, requireExtension } from "./reporter.ts";
import {
  type Resolver,
  elementsFor,
  findEntity,
  markUsed,
  refer,
  reportUnbound,
  unresolved,
} from "./resolver.ts";

export interface RecordSyntax<Value> {
  readonly span: Span;
  readonly con?: Ident;
  readonly fields: readonly Field<Ident, Value>[];
  readonly wildcard?: Span;
}

const constructorOf = (r: Resolver, { con }: RecordSyntax<unknown>): Entity | undefined =>
  con && elementsFor(r, con, "value")[0]?.entity;

/**
 * Under DisambiguateRecordFields a label means the constructor's own field, whatever else has that
 * name.
 */
function resolveLabel(r: Resolver, label: Ident, con: Entity | undefined): Ref {
  const { extensions } = r.options;
  const disambiguate =
    label.qualifier === undefined &&
    (extensions.has("RecordWildCards") || extensions.has("DisambiguateRecordFields"));
  const own = disambiguate ? con?.fields?.find((field) => textOf(field) === label.text) : undefined;
  const element = own && elementOf(r.scope, own, "value");
  const entity = element ? markUsed(r, element) : findEntity(r, label, "value");
  return entity ? refer(label, entity.name) : reportUnbound(r, label, "value", false);
}

/** Resolves the fields that are written out. */
export function resolveFields<Value, Resolved>(
  r: Resolver,
  record: RecordSyntax<Value>,
  site: RecordSite,
  resolveValue: (value: Value) => Resolved,
): Field<Ref, Resolved>[] {
  const con = constructorOf(r, record);
  const fields = record.fields.map((field) => {
    if (field.implicit === "pun")
      requireExtension(r, "NamedFieldPuns", record.span, { tag: "recordPun", id: field.label });
    return {
      ...field,
      label: record.con && !con ? unresolved(field.label) : resolveLabel(r, field.label, con),
      value: resolveValue(field.value),
    };
  });
  for (const [first, second] of groupBy(fields, (field) => field.label.name).values()) {
    if (first && second) report(r, record.span, { tag: "duplicateField", id: first.label, site });
  }
  return fields;
}

/**
 * The labels that `..` stands for: those in scope that are not written out, and that `wanted`
 * accepts.
 */
export function wildcardLabels(
  r: Resolver,
  record: RecordSyntax<unknown>,
  site: RecordSite,
  wanted: (label: Ref) => boolean = () => true,
): Ref[] {
  const con = constructorOf(r, record);
  const span = record.wildcard;
  if (!span || !record.con || !con) return [];
  requireExtension(r, "RecordWildCards", record.span, { tag: "recordWildcard", site });
  if (!con.fields?.length)
    report(r, record.span, { tag: "wildcardWithoutFields", con: record.con });
  const written = new Set(record.fields.map((field) => field.label.text));
  return (con.fields ?? []).flatMap((name) => {
    const label = { span, text: textOf(name), name };
    const element = elementOf(r.scope, name, "value");
    if (!element || written.has(label.text) || !wanted(label)) return [];
    markUsed(r, element);
    return [label];
  });
}
