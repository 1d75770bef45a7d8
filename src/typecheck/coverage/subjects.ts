// Subjects are the values that matches inspect: arguments, scrutinees and their fields. Each value
// has one `Subject`, however it is reached, so facts about it never need merging.
import { freshName, type Name } from "../../syntax/name.ts";
import type { ConstructorInfo, Environment } from "../types/environment.ts";
import { substitute, substitution } from "../types/substitute.ts";
import { EQUALITY, boundVar, con, view, type Binder, type Type } from "../types/type.ts";
import type { Head, LiteralValue } from "./problem.ts";

export interface Subject {
  readonly id: number;
  readonly type: Type;
  /** What it is known to be from the expression that makes it. */
  shape: Head | undefined;
  /** By the name of a constructor or synonym. */
  parts: Map<Name, Parts> | undefined;
}

/** What a value holds, and what is true of its type, if it has a certain head. */
export interface Parts {
  readonly fields: readonly Subject[];
  readonly equalities: readonly (readonly [Type, Type])[];
}

/** What the checker knows of one module. */
export interface Universe {
  readonly env: Environment;
  readonly variables: Map<Name, Subject>;
  /** Expressions that are sure to have the same value wherever they are repeated, by their text. */
  readonly terms: Map<string, Subject>;
  /** The keys of literals and synonyms, which take the odd numbers as they are met. */
  readonly headKeys: Map<string | number | bigint, number>;
  lastSubject: number;
}

function remembering<Info>(
  find: (name: Name) => Info | undefined,
): (name: Name) => Info | undefined {
  const found = new Map<Name, Info | undefined>();
  return (name) => found.get(name) ?? found.set(name, find(name)).get(name);
}

export function newUniverse(imported: Environment): Universe {
  // Types and constructors are looked up in the innermost loop.
  const env = {
    ...imported,
    type: remembering(imported.type),
    conLike: remembering(imported.conLike),
  };
  return { env, variables: new Map(), terms: new Map(), headKeys: new Map(), lastSubject: 0 };
}

export function newSubject(universe: Universe, type: Type): Subject {
  return { id: ++universe.lastSubject, type, shape: undefined, parts: undefined };
}

export const constructorOf = (head: Head): ConstructorInfo | undefined =>
  head.tag === "con" && head.con.tag === "constructor" ? head.con : undefined;

/** Constructors take the even keys, by their index. */
export const constructorKey = (index: number): number => 2 * index;

const literalIdentity = (literal: LiteralValue): string | number | bigint =>
  literal.tag === "string" ? literal.value.join() : literal.value;

/** A number that tells a head from the others of its type. */
export function keyOf({ headKeys }: Universe, head: Head): number {
  if (head.tag === "con" && head.con.tag === "constructor") return constructorKey(head.con.index);
  const identity = head.tag === "con" ? head.con.name : literalIdentity(head.literal);
  let key = headKeys.get(identity);
  if (key === undefined) headKeys.set(identity, (key = 2 * headKeys.size + 1));
  return key;
}

const NO_PARTS: Parts = { fields: [], equalities: [] };

/**
 * The parts that a subject has if it has this head, made when first asked for. `fieldTypes` are
 * those of a synonym at this use.
 */
export function partsOf(
  universe: Universe,
  subject: Subject,
  head: Head,
  fieldTypes?: readonly Type[],
): Parts {
  if (head.tag === "literal") return NO_PARTS;
  let parts = subject.parts?.get(head.con.name);
  if (!parts) {
    const info = constructorOf(head);
    const { fields, equalities } = info
      ? instantiate(info, subject.type)
      : { fields: fieldTypes ?? head.con.fields.map(({ type }) => type), equalities: [] };
    parts = { fields: fields.map((type) => newSubject(universe, type)), equalities };
    (subject.parts ??= new Map()).set(head.con.name, parts);
  }
  return parts;
}

/**
 * The types of a constructor's fields in a value of some type, and what has to hold for it to build
 * such a value.
 */
export function instantiate(
  info: ConstructorInfo,
  type: Type,
): { fields: Type[]; equalities: (readonly [Type, Type])[] } {
  const unknown = (binders: readonly Binder[]): Type[] =>
    binders.map(() => boundVar(freshName("t")));
  const seen = view(type);
  const known = seen.tag === "con" && seen.name === info.typeName;
  const args = known ? seen.args : unknown(info.universals);
  const types = substitution(
    [...info.universals, ...info.existentials],
    [...args, ...unknown(info.existentials)],
  );
  const equalities = equalitiesOf(info).map(
    ([left, right]) => [substitute(left, types), substitute(right, types)] as const,
  );
  if (!known) equalities.push([type, con(info.typeName, ...args)]);
  return { fields: info.fields.map((field) => substitute(field.type, types)), equalities };
}

/** What a constructor says of types, by its GADT result or by `~` in its context. */
export function equalitiesOf({ equalities, context }: ConstructorInfo): (readonly [Type, Type])[] {
  if (equalities.length + context.length === 0) return [];
  const stated = context
    .map(view)
    .flatMap((given) =>
      given.tag === "con" && given.name === EQUALITY ? [given.args as [Type, Type]] : [],
    );
  return [
    ...equalities.map(({ variable, type }) => [boundVar(variable), type] as const),
    ...stated,
  ];
}
