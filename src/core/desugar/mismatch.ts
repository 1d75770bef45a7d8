// Hands the arguments of a failed match to the note that shows them. Mentioning a value in the
// failure would keep it alive while patterns and guards are evaluated, so each place of failure
// gets only what is small, or is alive there anyway.
import { ARROW, freshName, globalName, type Name } from "../../syntax/name.ts";
import { constructorNamed, constructorsOf } from "../../typecheck/coverage/refinement.ts";
import { instantiate } from "../../typecheck/coverage/subjects.ts";
import { mapType } from "../../typecheck/types/substitute.ts";
import { STAR, con, view, type Type } from "../../typecheck/types/type.ts";
import type { Match } from "../../typecheck/typed/tree.ts";
import type { Constructor, Expr } from "../core.ts";
import { forEachChild } from "../walk.ts";
import { apply, plainConstructor, string, variable } from "../build.ts";
import type { Context } from "./context.ts";
import { matchFailure, matchFailureMessage } from "./failures.ts";
import { listOf } from "./lists.ts";
import { failingWith } from "./match.ts";
import type { Fail } from "./rows.ts";

/** What the note needs to know of a match. */
export interface MismatchSite {
  /** Absent for a `case` or a lambda. */
  readonly callee?: string;
  readonly types: readonly Type[];
}

const INTEGER = con(globalName("GHC.Num.Integer", "Integer"));

/** Stands for a type of which nothing is known, so that its values cannot be shown. */
const UNKNOWN = STAR;

/** Stands for a value that is left out. It is never evaluated. */
const LEFT_OUT = variable(globalName("Hasklet.Mismatch", "leftOut"));

/** A `case` on the way to a place in the code, and the alternative that was taken. */
interface Turn {
  readonly subject: Name;
  readonly taken: { readonly con: Constructor; readonly fields: readonly Name[] } | undefined;
  /** The mentions of variables that lie within its alternatives, as a range of their numbers. */
  readonly mentions: { readonly from: number; to: number };
  readonly outer: Turn | undefined;
}

interface Survey {
  /** The mentions of each variable. They are numbered in the order in which the walk meets them. */
  readonly mentions: Map<Name, number[]>;
  /** The last turn before each failure. */
  readonly turns: Map<Expr, Turn | undefined>;
}

/** Builds a match on `subjects`, with its failure. */
export function failingAsMatch(
  cx: Context,
  match: Match,
  subjects: readonly Name[],
  attempt: (fail: Fail) => Expr,
): Expr {
  if (!cx.notesMismatches || subjects.length === 0 || match.context.tag === "generated")
    return failingWith(matchFailure(match), attempt);
  const name = freshName("$fail");
  const failures: { readonly tag: "jump"; readonly name: Name; args: readonly Expr[] }[] = [];
  // The arguments of each jump are filled in once the code around it is known.
  const body = attempt(() => {
    failures.push({ tag: "jump", name, args: [] });
    return failures.at(-1)!;
  });
  if (failures.length === 0) return body;

  const types = match.paramTypes.map((type) => knownPart(cx, type));
  const { mentions, turns } = survey(body, name);
  for (const failure of failures) {
    const last = turns.get(failure);
    const kept = subjects.map((subject, i) => keptPart(cx, subject, types[i]!, last, mentions));
    failure.args = [listOf(kept)];
  }
  const site: MismatchSite = {
    callee: match.context.tag === "function" ? match.context.id.text : undefined,
    types,
  };
  const values = freshName("$values");
  const args = [string(matchFailureMessage(match)), string(JSON.stringify(site)), variable(values)];
  return {
    tag: "join",
    name,
    params: [values],
    value: apply(variable(globalName("Hasklet.Mismatch", "mismatch")), args),
    body,
  };
}

/**
 * A type without variables. One that numeric literals have is shown as a number, whichever type of
 * number it is.
 */
function knownPart(cx: Context, type: Type): Type {
  const seen = view(type);
  if (seen.tag === "con")
    return seen.name === ARROW ? UNKNOWN : mapType(seen, (part) => knownPart(cx, part));
  return cx.numericTypes.has(seen) ? INTEGER : UNKNOWN;
}

/** Walks the code of a match, with a stack of its own as the code may be deep. */
function survey(body: Expr, failure: Name): Survey {
  const found: Survey = { mentions: new Map(), turns: new Map() };
  const aliases = new Map<Name, Name>();
  const original = (name: Name): Name => aliases.get(name) ?? name;
  let count = 0;
  const pending: ({ readonly expr: Expr; readonly turn: Turn | undefined } | Turn["mentions"])[] = [
    { expr: body, turn: undefined },
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (!("expr" in next)) {
      // The alternatives of a `case` have all been walked.
      next.to = count;
      continue;
    }
    const { expr, turn } = next;
    if (expr.tag === "var") {
      const name = original(expr.name);
      if (!found.mentions.has(name)) found.mentions.set(name, []);
      found.mentions.get(name)!.push(count++);
    } else if (expr.tag === "jump" && expr.name === failure) {
      found.turns.set(expr, turn);
    } else if (expr.tag === "let" && expr.value.tag === "var") {
      aliases.set(expr.name, original(expr.value.name));
      pending.push({ expr: expr.body, turn });
    } else if (expr.tag === "case") {
      const subject = expr.scrutinee.tag === "var" ? original(expr.scrutinee.name) : expr.name;
      const mentions = { from: count, to: count };
      const onward = (taken: Turn["taken"]): Turn => ({ subject, taken, mentions, outer: turn });
      pending.push({ expr: expr.scrutinee, turn }, mentions);
      for (const branch of expr.alternatives)
        pending.push({
          expr: branch.body,
          turn: onward(branch.tag === "con" ? branch : undefined),
        });
      if (expr.otherwise) pending.push({ expr: expr.otherwise, turn: onward(undefined) });
    } else {
      forEachChild(expr, (child) => pending.push({ expr: child, turn }));
    }
  }
  return found;
}

/**
 * What the failure after the turn `last` is given of a variable. If it has been taken apart on the
 * way there, it is rebuilt from what is kept of its fields.
 */
function keptPart(
  cx: Context,
  name: Name,
  type: Type,
  last: Turn | undefined,
  mentions: Survey["mentions"],
): Expr {
  if (type === UNKNOWN) return LEFT_OUT;
  let turn = last;
  while (turn && !(turn.subject === name && turn.taken)) turn = turn.outer;
  if (turn?.taken) {
    const { con: built, fields } = turn.taken;
    const info = constructorNamed(cx.env, built.name);
    const types = instantiate(info, withoutNewtypes(cx, type)).fields.map((field) =>
      knownPart(cx, field),
    );
    const args = fields.map((field, i) =>
      keptPart(cx, field, types[i - info.context.length] ?? UNKNOWN, last, mentions),
    );
    return {
      tag: "con",
      con: plainConstructor(built.name, built.index, built.siblings, args.length),
      args,
    };
  }
  const isAlive =
    !last ||
    last.subject === name ||
    mentions.get(name)?.some((at) => at >= last.mentions.from && at < last.mentions.to);
  return isAlive || isSmall(cx, type, []) ? variable(name) : LEFT_OUT;
}

const constructorInfos = ({ env }: Context, type: Type): ReturnType<typeof constructorNamed>[] =>
  (constructorsOf(env, new Map(), type) ?? []).map((name) => constructorNamed(env, name));

function withoutNewtypes(cx: Context, type: Type): Type {
  const seen = view(type);
  const info = seen.tag === "con" ? cx.env.type(seen.name) : undefined;
  if (info?.tag !== "data" || !info.newtype) return type;
  return withoutNewtypes(
    cx,
    knownPart(cx, instantiate(constructorNamed(cx.env, info.constructors[0]!), type).fields[0]!),
  );
}

/**
 * Whether the size of a value is bounded by its type. A type that is met `within` itself is taken
 * to be recursive.
 */
function isSmall(cx: Context, type: Type, within: readonly Name[]): boolean {
  const seen = view(type);
  if (seen.tag !== "con") return false;
  const isOpaque = seen.name === UNKNOWN.name || seen.name === ARROW;
  if (isOpaque || within.includes(seen.name)) return false;
  return constructorInfos(cx, type).every((info) =>
    instantiate(info, type).fields.every((field) => isSmall(cx, field, [...within, seen.name])),
  );
}
