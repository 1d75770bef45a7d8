// The match compiler. It builds a decision tree for as long as that copies no row; the rows that
// remain become a join point, which the tree falls back on. So each right-hand side is emitted
// once, and values are forced in the order that Haskell demands.
import { freshName, type Name } from "../../syntax/name.ts";
import type { Alternative, Binding, Constant, Constructor, Expr } from "../core.ts";
import { alternative, caseOf, lets, seq, variable } from "../build.ts";
import type { ConPattern, Pattern } from "./patterns.ts";

/**
 * Gives the code to run when a match fails. It is called once for each place that needs it, so the
 * code should be small.
 */
export type Fail = () => Expr;

export interface Outcome {
  readonly canFail: boolean;
  readonly build: (fail: Fail) => Expr;
}

export interface Clause {
  readonly patterns: readonly Pattern[];
  readonly outcome: Outcome;
}

interface Test {
  readonly subject: Name;
  readonly pattern: Pattern;
}

/**
 * What is left of a clause: the tests still to pass, from left to right, and the variables bound so
 * far.
 */
interface Row {
  readonly tests: readonly Test[];
  readonly bindings: readonly Binding[];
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
 * A value that is inspected at once needs no thunk. The join point with parameters is the failure,
 * which does not mention it.
 */
function bindSubject(name: Name, value: Expr, body: Expr): Expr {
  if (body.tag === "join" && body.params.length > 0)
    return { ...body, body: bindSubject(name, value, body.body) };
  const inspected =
    body.tag === "case" && body.scrutinee.tag === "var" && body.scrutinee.name === name;
  if (!inspected) return { tag: "let", name, value, body };
  // A `case` without alternatives, as for a strict field, may use the name that it gives the value.
  return body.alternatives.length > 0
    ? { ...body, scrutinee: value, name }
    : { ...body, scrutinee: value, name, otherwise: body };
}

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

/**
 * More rows than this are not moved into the last branch, so that the depth of the tree does not
 * grow with their number.
 */
const MOST_NESTED_ROWS = 32;

interface Branch {
  readonly head: Constructor | Constant;
  readonly rows: Row[];
}

/** Rows shared out among the values of one subject. */
interface Split {
  readonly branches: readonly Branch[];
  /** The rows for all other values, unless the branches are exhaustive. */
  readonly others: readonly Row[] | undefined;
  /** The first row that was not taken. */
  readonly end: number;
}

/**
 * Takes rows for as long as each belongs to just one branch. `family` is any constructor pattern on
 * the subject.
 */
function splitRows(
  rows: readonly Row[],
  start: number,
  subject: Name,
  family: ConPattern | undefined,
): Split {
  const branches = new Map<number | bigint, Branch>();
  // The branches that no row has yet been sure to match.
  const open = new Set<Branch>();
  const unlisted = (): number => (family?.con.siblings ?? Infinity) - branches.size;
  const add = (head: Constructor | Constant, row: Row): void => {
    const key = "index" in head ? head.index : head.value;
    let branch = branches.get(key);
    if (!branch) {
      branches.set(key, (branch = { head, rows: [] }));
      open.add(branch);
    }
    if (!open.has(branch)) return;
    branch.rows.push(row);
    if (cannotFail(row, subject)) open.delete(branch);
  };
  let end = start;
  for (; end < rows.length; end++) {
    const row = rows[end]!;
    const pattern = row.tests[0]?.subject === subject ? row.tests[0].pattern : undefined;
    if (pattern?.tag === "con") add(pattern.con, row);
    else if (pattern?.tag === "constant")
      add(pattern.constant, { ...row, tests: row.tests.slice(1) });
    else if (open.size === 1 && unlisted() === 0) add([...open][0]!.head, row);
    else if (open.size > 0 || rows.length - end > MOST_NESTED_ROWS) break;
    else if (family && unlisted() === 1) add(family.sibling(firstMissing(branches)), row);
    else
      return {
        branches: [...branches.values()],
        others: unlisted() > 0 ? rows.slice(end) : undefined,
        end: rows.length,
      };
  }
  return { branches: [...branches.values()], others: unlisted() > 0 ? [] : undefined, end };
}

function firstMissing(branches: ReadonlyMap<unknown, Branch>): number {
  let index = 0;
  while (branches.has(index)) index++;
  return index;
}

/** Whether a row must match, given that the subject has the constructor of its first test. */
function cannotFail({ tests, outcome }: Row, subject: Name): boolean {
  const passes = ({ subject: tested, pattern }: Test, i: number): boolean =>
    i === 0 && tested === subject && pattern.tag === "con"
      ? fieldsMatch(pattern)
      : alwaysMatches(pattern);
  return !outcome.canFail && tests.every(passes);
}

const fieldsMatch = ({ fields }: ConPattern): boolean =>
  fields.every((field) => alwaysMatches(field.pattern));

export function alwaysMatches(pattern: Pattern): boolean {
  if (pattern.tag === "con") return pattern.con.siblings === 1 && fieldsMatch(pattern);
  return "inner" in pattern ? alwaysMatches(pattern.inner) : pattern.tag !== "constant";
}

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
