// Turns the models that no clause covers into witnesses: the rows of patterns that a warning lists
// as not matched. Unlike GHC 9.0, it leaves a value that no clause looks at as `_`.
import type { Budget } from "./check.ts";
import { valuesOf } from "./int-map.ts";
import {
  assume,
  factsOf,
  fewestRemaining,
  nextCandidate,
  type Facts,
  type Model,
} from "./models.ts";
import type { Head, Witness } from "./problem.ts";
import { constructorNamed, constructorsOf } from "./refinement.ts";
import {
  constructorOf,
  equalitiesOf,
  keyOf,
  partsOf,
  type Subject,
  type Universe,
} from "./subjects.ts";

type Row = readonly Witness[];

export interface Search {
  /** The most rows to find. */
  readonly limit: number;
  readonly budget: Budget;
  /**
   * List the constructors of the subjects even though nothing looks at them, as an empty `case`
   * needs.
   */
  readonly split: boolean;
}

/**
 * Searches depth first, settling the constructor of one open subject at a time. A row that another
 * includes is dropped.
 */
export function findWitnesses(
  universe: Universe,
  subjects: readonly Subject[],
  models: readonly Model[],
  search: Search,
): Row[] {
  let rows: Row[] = [];
  const pending = models.map((model) => ({ model, open: subjects })).reverse();
  for (let next = pending.pop(); next && rows.length < search.limit; next = pending.pop()) {
    search.budget.steps -= 1 + rows.length;
    if (search.budget.steps < 0) break;
    const { model } = next;
    const [subject, ...open] = next.open;
    if (subject) {
      const choices = decide(universe, model, subject, search.split);
      for (const choice of choices.reverse())
        pending.push({ model: choice.model, open: [...choice.fields, ...open] });
      continue;
    }
    const row = subjects.map((column) => describe(universe, model, column));
    if (rows.some((known) => includesAll(universe, known, row))) continue;
    rows = [...rows.filter((known) => !includesAll(universe, row, known)), row];
  }
  return rows;
}

/**
 * The ways to settle which constructor a subject has, each with the fields that are then left to
 * settle.
 */
function decide(
  universe: Universe,
  model: Model,
  subject: Subject,
  split: boolean,
): { model: Model; fields: readonly Subject[] }[] {
  const facts = factsOf(model, subject);
  if (facts.is.length > 0)
    return [{ model, fields: facts.is.flatMap((head) => partsOf(universe, subject, head).fields) }];
  const choose = (heads: readonly Head[]): { model: Model; fields: [] }[] =>
    heads
      .flatMap((head) => assume(universe, model, subject, head) ?? [])
      .map((chosen) => ({ model: chosen, fields: [] }));
  const synonyms = fewestRemaining(universe, facts);
  if (synonyms) return choose(synonyms);
  const unsettled = [{ model, fields: [] }];
  const names = constructorsOf(universe.env, model.refinement, subject.type);
  if (!names?.length || excluded(facts).some((head) => head.tag === "literal")) return unsettled;
  const isIndexed = (): boolean =>
    names.some((name) => equalitiesOf(constructorNamed(universe.env, name)).length > 0);
  if (facts.exclusions === 0 && !split && !isIndexed()) return unsettled;
  const candidates: Head[] = [];
  for (
    let i = nextCandidate(universe, model, facts);
    i !== undefined;
    i = nextCandidate(universe, model, facts, i + 1)
  ) {
    candidates.push({ tag: "con", con: constructorNamed(universe.env, names[i]!) });
  }
  return choose(candidates);
}

/** In GHC's order: the latest first, but for the first two. */
function excluded({ isNot }: Facts): Head[] {
  const heads = valuesOf(isNot)
    .sort((a, b) => a.place - b.place)
    .map(({ head }) => head);
  return [...heads.slice(2).reverse(), ...heads.slice(0, 2)];
}

function describe(universe: Universe, model: Model, subject: Subject): Witness {
  const facts = factsOf(model, subject);
  const head = facts.is.find(constructorOf) ?? facts.is.at(-1);
  if (head)
    return {
      tag: "is",
      head,
      args: partsOf(universe, subject, head).fields.map((field) =>
        describe(universe, model, field),
      ),
    };
  const heads = excluded(facts);
  if (heads.some((other) => other.tag === "literal")) return { tag: "except", heads };
  return constructorsOf(universe.env, model.refinement, subject.type)?.length
    ? { tag: "any" }
    : { tag: "any", type: subject.type };
}

const includesAll = (universe: Universe, wider: Row, row: Row): boolean =>
  wider.every((witness, i) => includes(universe, witness, row[i]!));

/**
 * Whether the first set of values holds all of the second. Exceptions count only when they are the
 * same.
 */
function includes(universe: Universe, wider: Witness, other: Witness): boolean {
  const keys = (heads: readonly Head[]): string =>
    heads
      .map((head) => keyOf(universe, head))
      .sort()
      .join();
  switch (wider.tag) {
    case "any":
      return true;
    case "except":
      return other.tag === "except" && keys(wider.heads) === keys(other.heads);
    case "is":
      return (
        other.tag === "is" &&
        keyOf(universe, wider.head) === keyOf(universe, other.head) &&
        includesAll(universe, wider.args, other.args)
      );
  }
}
