// What a routine does that bears on how it is printed: where it may spill, how much it allocates,
// and what it keeps unboxed.
import {
  nestedIn,
  termsOf,
  type Routine,
  type Statement,
  type Term,
  type Variable,
} from "../code.ts";
import { operationNamed } from "../primitives/index.ts";

type Site = Extract<Statement, readonly ["call" | "force", ...unknown[]]>;

export const liveAt = (site: Site): readonly Variable[] => (site[0] === "call" ? site[3] : site[2]);

export interface Survey {
  /** The places where it may spill, in the order of their numbers. */
  readonly sites: readonly Site[];
  readonly loops: boolean;
  /**
   * Any endless computation passes through `force` or through a routine that checks its depth and
   * fuel on entry.
   */
  readonly checks: boolean;
  /** The most words that it allocates between two checks, itself or in what it calls. */
  readonly allocates: number;
  readonly unboxed: ReadonlySet<Variable>;
}

/**
 * A function that allocates no more than this, and makes no call, does not check. Its callers allow
 * for it.
 */
const LEAF_WORDS = 48;
/** A thunk has been checked by `force`, which allows for this much. */
const THUNK_WORDS = 4096;
/** The cell of a number. */
const BOX_WORDS = 3;
/** What a primitive gives at once. */
const RESULT_WORDS = 16;

/** Each term may need a field, and a cell for its number. */
const wordsOfAll = (tuple: readonly unknown[], from: number): number =>
  termsOf(tuple, from).reduce((sum: number, term) => sum + 1 + wordsOf(term), 0);

function wordsOf(term: Term): number {
  if (typeof term !== "object") return BOX_WORDS;
  if (term[0] === "global" || term[0] === "text" || term[0] === "field") return 0;
  return term[0] === "op"
    ? RESULT_WORDS
    : (term[0] === "ahead" ? LEAF_WORDS : 2) + wordsOfAll(term, 2);
}

function ownWords(statement: Statement): number {
  switch (statement[0]) {
    case "let":
    case "do":
      return wordsOf(statement[2]);
    case "return":
      return wordsOf(statement[1]);
    case "if":
      return statement[1][0] === "holds" ? wordsOfAll(statement[1], 2) : 0;
    case "set":
      return wordsOf(statement[4]);
    case "call":
      return LEAF_WORDS + wordsOfAll(statement[2], 1);
    case "tail":
      return (statement[1][0] === "evaluate" ? 0 : LEAF_WORDS) + wordsOfAll(statement[1], 1);
    default:
      return 0;
  }
}

/** An upper bound on the words that one way through the statements allocates. */
function allocation(statements: readonly Statement[]): number {
  let [total, most] = [0, 0];
  for (const statement of statements) {
    const inner = nestedIn(statement).reduce(
      (largest, branch) => Math.max(largest, allocation(branch)),
      0,
    );
    // A branch never comes back to its own list.
    most = Math.max(most, total + inner);
    total += statement[0] === "block" ? inner : ownWords(statement);
  }
  return Math.max(total, most);
}

export function survey([arity, params, , body]: Routine): Survey {
  const sites: Site[] = [];
  const unboxed = new Set<Variable>();
  const assigned = new Set(params);
  let [loops, calls, runsAhead] = [false, false, false];
  function assign(variable: Variable, isDouble: boolean): void {
    if (isDouble && !assigned.has(variable)) unboxed.add(variable);
    else unboxed.delete(variable);
    assigned.add(variable);
  }
  const visit = (statements: readonly Statement[]): void => {
    for (const statement of statements) {
      if (statement[0] === "call" || statement[0] === "force") {
        sites.push(statement);
        assign(statement[1], false);
      } else if (statement[0] === "let") {
        const term = statement[2];
        assign(
          statement[1],
          typeof term === "object" &&
            term[0] === "op" &&
            operationNamed(term[1]).gives === "double",
        );
      } else if (statement[0] === "if" && statement[1][0] === "unevaluated")
        assign(statement[1][1], false);
      else if (statement[0] === "if" && statement[1][0] === "spent") runsAhead = true;
      if (statement[0] === "again") loops = true;
      else if (
        statement[0] === "call" ||
        (statement[0] === "tail" && statement[1][0] !== "evaluate")
      )
        calls = true;
      else nestedIn(statement).forEach(visit);
    }
  };
  visit(body);
  const allocates = allocation(body);
  // A routine that runs ahead is small, is called only while there is fuel, and cannot spill.
  const checks = runsAhead
    ? false
    : arity > 0
      ? loops || calls || allocates > LEAF_WORDS
      : allocates > THUNK_WORDS;
  return { sites, loops, checks, allocates, unboxed };
}
