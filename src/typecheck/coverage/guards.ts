// Lowers patterns and guards to two primitive guards: force a value, and test its head.
import { CONS, NIL, globalName } from "../../syntax/name.ts";
import { isTriviallyTrue } from "../typed/queries.ts";
import type { Pattern, Qualifier } from "../typed/tree.ts";
import { BOOL } from "../types/known.ts";
import { view, type Type } from "../types/type.ts";
import { character, literalHead, named } from "./heads.ts";
import type { Head } from "./problem.ts";
import { newSubject, partsOf, type Subject, type Universe } from "./subjects.ts";
import { subjectOf, termSubject, textOf } from "./terms.ts";

export interface Guard {
  readonly subject: Subject;
  /** Without a head the guard only forces. */
  readonly head?: Head;
}

const TRUE = globalName("GHC.Types", "True");

/**
 * The guards of a row of patterns, in the order of matching. A stack stands in for recursion, since
 * a list pattern nests as deep as it is long.
 */
export function lowerPatterns(
  universe: Universe,
  subjects: readonly Subject[],
  patterns: readonly Pattern[],
): Guard[] {
  const guards: Guard[] = [];
  const pending = patterns.map((pattern, i) => ({ pattern, subject: subjects[i]! })).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { pattern, subject } = next;
    switch (pattern.tag) {
      case "wildcard":
      case "lazy":
        break;
      case "var":
        universe.variables.set(pattern.name, subject);
        break;
      case "as":
        universe.variables.set(pattern.name, subject);
        pending.push({ pattern: pattern.inner, subject });
        break;
      case "bang":
        guards.push({ subject });
        pending.push({ pattern: pattern.inner, subject });
        break;
      case "con":
      case "synonym": {
        const head: Head = {
          tag: "con",
          con: pattern.tag === "con" ? pattern.con : pattern.synonym,
        };
        const { fields } = partsOf(universe, subject, head, pattern.argTypes);
        guards.push({ subject, head });
        for (const [i, field] of head.con.fields.entries())
          if (field.strict) guards.push({ subject: fields[i]! });
        const order = (pattern.tag === "con" && pattern.order) || pattern.args.map((_, i) => i);
        for (const i of order.toReversed())
          pending.push({ pattern: pattern.args[i]!, subject: fields[i]! });
        break;
      }
      case "char":
        guards.push({ subject, head: character(pattern.value) });
        break;
      case "string":
        lowerString(universe, subject, pattern.value, guards);
        break;
      case "overloaded": {
        const { literal, type } = pattern.value;
        if (literal.tag === "string" && isList(type))
          lowerString(universe, subject, literal.value, guards);
        else guards.push({ subject, head: literalHead(pattern.value, pattern.negated) });
        break;
      }
      case "view": {
        // GHC sees that two clauses apply the same view only where they apply it to a whole
        // argument.
        const text = subjects.includes(subject) ? textOf(pattern.fn) : undefined;
        pending.push({
          pattern: pattern.inner,
          subject: termSubject(universe, text && `${text} #${subject.id}`, pattern.type),
        });
        break;
      }
    }
  }
  return guards;
}

function isList(type: Type): boolean {
  const seen = view(type);
  return seen.tag === "con" && seen.name === NIL;
}

function lowerString(
  universe: Universe,
  subject: Subject,
  chars: readonly number[],
  guards: Guard[],
): void {
  const cons = named(universe, CONS);
  for (const char of chars) {
    const [first, rest] = partsOf(universe, subject, cons).fields;
    guards.push({ subject, head: cons }, { subject: first!, head: character(char) });
    subject = rest!;
  }
  guards.push({ subject, head: named(universe, NIL) });
}

export function lowerQualifier(universe: Universe, qualifier: Qualifier): Guard[] {
  switch (qualifier.tag) {
    case "let":
      return [];
    case "bind": {
      const { expr, type, pattern } = qualifier;
      // GHC 9.0 does not see through a lone polymorphic constructor here, as in
      // `Just x <- Nothing`.
      const isOpaque = expr.tag === "con" && expr.con.universals.length > 0;
      const subject = isOpaque ? newSubject(universe, type) : subjectOf(universe, expr, type);
      return lowerPatterns(universe, [subject], [pattern]);
    }
    case "test":
      return isTriviallyTrue(qualifier.expr)
        ? []
        : [{ subject: subjectOf(universe, qualifier.expr, BOOL), head: named(universe, TRUE) }];
  }
}
