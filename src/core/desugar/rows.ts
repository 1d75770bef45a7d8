// The rows that the match compiler works on, and how it shares them out among the branches of one
// `case`.
import type { Name } from "../../syntax/name.ts";
import type { Binding, Constant, Constructor, Expr } from "../core.ts";
import type { ConPattern, Pattern } from "./patterns.ts";

/**
 * Gives the code to run when a match fails. It is called once for each place that needs it, so the
 * code should be small.
 */
export type Fail = () => Expr;

/** What follows a clause's patterns. It can fail if it has guards. */
export interface Outcome {
  readonly canFail: boolean;
  readonly build: (fail: Fail) => Expr;
}

interface Test {
  readonly subject: Name;
  readonly pattern: Pattern;
}

/**
 * What is left of a clause: the tests still to pass, from left to right, and the variables bound so
 * far.
 */
export interface Row {
  readonly tests: readonly Test[];
  readonly bindings: readonly Binding[];
  readonly outcome: Outcome;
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
export interface Split {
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
export function splitRows(
  rows: readonly Row[],
  start: number,
  subject: Name,
  family: ConPattern | undefined,
): Split {
  const branches = new Map<number | bigint, Branch>();
  // The branches that no row has yet been sure to match.
  const open = new Set<Branch>();
  // How many values of the subject have no branch yet.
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
    if (pattern?.tag === "con") {
      add(pattern.con, row);
    } else if (pattern?.tag === "constant") {
      add(pattern.constant, { ...row, tests: row.tests.slice(1) });
    } else if (open.size === 1 && unlisted() === 0) {
      // This row does not test the subject first, but only one branch can still reach it.
      add([...open][0]!.head, row);
    } else if (open.size > 0 || rows.length - end > MOST_NESTED_ROWS) {
      break;
    } else if (family && unlisted() === 1) {
      // Only one constructor is left, so it gets a branch in which its fields are known.
      add(family.sibling(firstMissing(branches)), row);
    } else {
      const others = unlisted() > 0 ? rows.slice(end) : undefined;
      return { branches: [...branches.values()], others, end: rows.length };
    }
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
