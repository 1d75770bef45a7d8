// The match compiler: from clauses with nested patterns to Core's `case`, which looks at one
// constructor at a time. Section 3.17 of the Haskell Report says what a match must do.
//
// Each clause becomes a row of tests, and each test is of one variable, its subject. The first test
// of the first row says which subject to examine. The rows are shared out among its possible
// constructors, and each branch goes on in the same way with what it has learnt.
//
// That builds a decision tree, for as long as it copies no row. The rows that remain become a join
// point, which the tree falls back on, as in the backtracking scheme of chapter 5 of "The
// Implementation of Functional Programming Languages" (Peyton Jones, 1987). So each right-hand side
// is emitted once, and values are forced in the order that Haskell demands.
import { freshName, type Name } from "../../syntax/name.ts";
import type { Alternative, Constructor, Expr } from "../core.ts";
import { alternative, caseOf, lets, seq, variable } from "../build.ts";
import { isVariable } from "../walk.ts";
import type { Pattern } from "./patterns.ts";
import { splitRows, type Fail, type Outcome, type Row, type Split } from "./rows.ts";

export interface Clause {
  readonly patterns: readonly Pattern[];
  readonly outcome: Outcome;
}

/** The constructors found on the way to a place in the tree, innermost first. */
interface Known {
  readonly subject: Name;
  readonly con: Constructor;
  readonly fields: readonly Name[];
  readonly outer: Known | undefined;
}

export const always = (body: Expr): Outcome => ({ canFail: false, build: () => body });

export function compileMatch(
  subjects: readonly Name[],
  clauses: readonly Clause[],
  fail: Fail,
): Expr {
  const rows = clauses.map(({ patterns, outcome }) => ({
    tests: patterns.map((pattern, i) => ({ subject: subjects[i]!, pattern })),
    bindings: [],
    outcome,
  }));
  return compileRows(rows, undefined, fail);
}

/** Names a value that is to be matched against clauses of one pattern each. */
export function withSubject(
  value: Expr,
  clauses: readonly Clause[],
  build: (subject: Name) => Expr,
): Expr {
  if (value.tag === "var") return build(value.name);
  const name = subjectName(clauses.map(({ patterns }) => patterns[0]));
  return bindSubject(name, value, build(name));
}

/** Names a value after a variable that one of its patterns binds, which saves an alias. */
export function subjectName(patterns: readonly (Pattern | undefined)[]): Name {
  for (const pattern of patterns) {
    const bare = pattern?.tag === "bang" ? pattern.inner : pattern;
    if (bare?.tag === "as") return bare.name;
  }
  return freshName("$p");
}

/** Tries one thing after another. Each but the last reaches the next by a jump. */
export function inTurn(attempts: readonly ((fail: Fail) => Expr)[], fail: Fail): Expr {
  const fallen: { readonly name: Name; readonly body: Expr }[] = [];
  let last: Expr | undefined;
  for (const attempt of attempts.slice(0, -1)) {
    let name: Name | undefined;
    const body = attempt(() => ({ tag: "jump", name: (name ??= freshName("$next")), args: [] }));
    if (name === undefined) {
      last = body;
      break;
    }
    fallen.push({ name, body });
  }
  last ??= attempts.at(-1)?.(fail) ?? fail();
  return fallen.reduceRight<Expr>(
    (value, { name, body }) => ({ tag: "join", name, params: [], value, body }),
    last,
  );
}

/** Turns code too large to repeat into a `Fail`. */
export const failingWith = (failure: Expr, attempt: (fail: Fail) => Expr): Expr =>
  inTurn([attempt, () => failure], () => failure);

/**
 * Binds the subject of a match. One that is inspected at once needs no thunk. A join point with
 * parameters is the match's failure, which does not mention the subject, so it may stay outside.
 */
function bindSubject(name: Name, value: Expr, body: Expr): Expr {
  if (body.tag === "join" && body.params.length > 0)
    return { ...body, body: bindSubject(name, value, body.body) };
  const inspected = body.tag === "case" && isVariable(body.scrutinee, name);
  if (!inspected) return { tag: "let", name, value, body };
  // A `case` without alternatives, as for a strict field, may use the name that it gives the value.
  return body.alternatives.length > 0
    ? { ...body, scrutinee: value, name }
    : { ...body, scrutinee: value, name, otherwise: body };
}

/** Cuts the rows into runs that one test can tell apart, and tries each run in turn. */
function compileRows(unsettled: readonly Row[], known: Known | undefined, fail: Fail): Expr {
  const rows = unsettled.flatMap((row) => settle(row, known) ?? []);
  const attempts: ((fail: Fail) => Expr)[] = [];
  for (let start = 0; start < rows.length;) {
    const row = rows[start]!;
    const first = row.tests[0];
    if (first?.pattern.tag === "con" || first?.pattern.tag === "constant") {
      const split = splitRows(
        rows,
        start,
        first.subject,
        first.pattern.tag === "con" ? first.pattern : undefined,
      );
      attempts.push((next) => compileSplit(first.subject, split, known, next));
      start = split.end;
    } else if (first?.pattern.tag === "bang") {
      // Every later row is tried only after this value has been forced, so they can all stay
      // together.
      const rest = [
        { ...row, tests: row.tests.with(0, { ...first, pattern: first.pattern.inner }) },
        ...rows.slice(start + 1),
      ];
      const forced = rest.map((other) => withoutBang(other, first.subject));
      attempts.push((next) => seq(variable(first.subject), compileRows(forced, known, next)));
      break;
    } else {
      attempts.push((next) => lets(row.bindings, compileAlone(row, known, next)));
      start++;
    }
  }
  return inTurn(attempts, fail);
}

function withoutBang(row: Row, subject: Name): Row {
  const tests = row.tests.map((test) =>
    test.subject === subject && test.pattern.tag === "bang"
      ? { subject, pattern: test.pattern.inner }
      : test,
  );
  return { ...row, tests };
}

/** A row that has passed all its tests, or that begins with a view. */
function compileAlone(
  { tests: [first, ...rest], outcome }: Row,
  known: Known | undefined,
  fail: Fail,
): Expr {
  if (first?.pattern.tag !== "view") return outcome.build(fail);
  const subject = subjectName([first.pattern.inner]);
  const row = {
    tests: [{ subject, pattern: first.pattern.inner }, ...rest],
    bindings: [],
    outcome,
  };
  return bindSubject(
    subject,
    first.pattern.call(variable(first.subject)),
    compileRows([row], known, fail),
  );
}

/**
 * Passes a row's leading tests that need no code. Gives nothing if one of them is known to fail.
 */
function settle(row: Row, known: Known | undefined): Row | undefined {
  const pending = row.tests.toReversed();
  const bindings = [...row.bindings];
  for (let test = pending.pop(); test; test = pending.pop()) {
    const { subject, pattern } = test;
    const found = pattern.tag === "con" ? lookUp(known, subject) : undefined;
    if (pattern.tag === "as") {
      if (pattern.name !== subject) bindings.push({ name: pattern.name, value: variable(subject) });
      pending.push({ subject, pattern: pattern.inner });
    } else if (pattern.tag === "lazy") {
      bindings.push(...pattern.bindings(variable(subject)));
    } else if (pattern.tag === "con" && found) {
      if (found.con.index !== pattern.con.index) return undefined;
      for (const field of pattern.fields.toReversed())
        pending.push({ subject: found.fields[field.position]!, pattern: field.pattern });
    } else if (pattern.tag !== "any") {
      pending.push(test);
      break;
    }
  }
  return { tests: pending.reverse(), bindings, outcome: row.outcome };
}

function lookUp(known: Known | undefined, subject: Name): Known | undefined {
  while (known && known.subject !== subject) known = known.outer;
  return known;
}

/** The `case` on a subject. A field is named after the variable that the first row binds to it. */
function compileSplit(
  subject: Name,
  { branches, others }: Split,
  known: Known | undefined,
  fail: Fail,
): Expr {
  const alternatives = branches.map(({ head, rows }): Alternative => {
    if (!("index" in head))
      return { tag: "constant", constant: head, body: compileRows(rows, known, fail) };
    const first = rows[0]!.tests[0];
    const named =
      first?.subject === subject && first.pattern.tag === "con" ? first.pattern.fields : [];
    const fields = head.strict.map((_, i) =>
      subjectName([named.find(({ position }) => position === i)?.pattern]),
    );
    return alternative(
      head,
      fields,
      compileRows(rows, { subject, con: head, fields, outer: known }, fail),
    );
  });
  return caseOf(variable(subject), alternatives, others && compileRows(others, known, fail));
}
