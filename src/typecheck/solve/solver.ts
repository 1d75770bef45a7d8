// The constraint solver. It simplifies wanted constraints in place, and leaves what it cannot
// solve.
import { UNIT, freshName, textOf, type Name } from "../../syntax/name.ts";
import {
  isSolved,
  type ClassWanted,
  type EqualityWanted,
  type Wanted,
  type Wanteds,
} from "../constraints/constraint.ts";
import { constructor } from "../constraints/generated.ts";
import { lookupInstance } from "../types/instances.ts";
import { report, variable, withDictionaries, type Checker } from "../constraints/site.ts";
import { sameType, substitute } from "../types/substitute.ts";
import { EQUALITY, newMeta, view, type Type, type TypeCon } from "../types/type.ts";
import type * as Typed from "../typed/tree.ts";
import { unifyWith } from "../constraints/unify.ts";
import { assume, rewrite, type Assumptions } from "./assumptions.ts";
import { solveBuiltin } from "./builtin-classes.ts";
import { improvements } from "./dependencies.ts";
import { isContradiction } from "./unsolved.ts";

/** GHC's limit on instances that ask for further instances. */
const MAX_REDUCTION_DEPTH = 200;

interface Solver {
  readonly checker: Checker;
  unifications: number;
}

/** One pass over the simple constraints of one scope. */
export interface Pass {
  readonly assumptions: Assumptions;
  /** Solves an equality as far as it can be solved now, and keeps the rest. */
  equate(wanted: EqualityWanted): void;
  /** Asks for a further constraint on behalf of `parent`. */
  require(parent: ClassWanted, constraint: Type): Typed.Evidence;
}

/** Equal for equal types; a quantified type equals nothing. */
function keyOf(type: Type): string {
  const seen = view(type);
  if (seen.tag === "con")
    return seen.args.length === 0 ? seen.name : `(${seen.name} ${seen.args.map(keyOf).join(" ")})`;
  if (seen.tag === "app") return `(${keyOf(seen.fn)} ${keyOf(seen.arg)})`;
  if (seen.tag === "forall") return freshName("forall");
  return seen.tag === "meta" ? String(seen.id) : seen.name;
}

const recursiveNames = new WeakMap<ClassWanted, Name>();

/**
 * A constraint that its own instance asks for again, such as `Show (Fix f)`, is solved by a
 * dictionary that refers to itself.
 */
function tieKnot(ancestor: ClassWanted): Typed.Expr {
  let name = recursiveNames.get(ancestor);
  if (!name) {
    recursiveNames.set(ancestor, (name = freshName("$dict")));
    const members = [{ tag: "value", name, expr: ancestor.evidence.solution! } as const];
    ancestor.evidence.solution = {
      tag: "let",
      groups: [{ recursive: true, members }],
      body: variable(name),
    };
  }
  return variable(name);
}

/** Supplies the evidence if it can, and says whether it did. */
function solveClass(
  checker: Checker,
  pass: Pass,
  wanted: ClassWanted,
  goal: TypeCon,
  further: ClassWanted[],
): boolean {
  const { evidence, site, origin } = wanted;
  if (goal.name === EQUALITY) {
    evidence.solution = constructor(site, UNIT);
    pass.equate({ tag: "equality", left: goal.args[0]!, right: goal.args[1]!, origin, site });
    return true;
  }
  const given = pass.assumptions.dictionaries.find(
    ({ constraint }) =>
      constraint.name === goal.name && sameType(rewrite(pass.assumptions, constraint), goal),
  );
  evidence.solution = solveBuiltin(pass, wanted, goal, given?.expr) ?? given?.expr;
  if (evidence.solution) return true;

  let depth = 0;
  for (let ancestor = wanted.parent; ancestor; ancestor = ancestor.parent, depth++) {
    if (sameType(ancestor.constraint, wanted.constraint)) {
      evidence.solution = tieKnot(ancestor);
      return true;
    }
  }
  if (depth > MAX_REDUCTION_DEPTH) {
    report(site, { tag: "reductionOverflow", wanted });
    further.length = 0;
    return true;
  }

  if (isUnknowable(checker, goal)) return false;
  const found = lookupInstance(checker.env, goal);
  if (found.tag !== "found") return false;
  const types = new Map<Name, Type>();
  found.info.binders.forEach(({ name }, i) => {
    const type = found.types[i]!;
    types.set(name, type.tag === "var" ? newMeta(site.level, textOf(name)) : type);
  });
  const dictionaries = found.info.context.map((constraint) =>
    pass.require(wanted, substitute(constraint, types)),
  );
  evidence.solution = withDictionaries(variable(found.info.dictionary), dictionaries);
  return true;
}

const catchAlls = new WeakMap<object, boolean>();

/** A shortcut for the commonest case: `Num a`, where no instance is for a bare variable. */
function isUnknowable(checker: Checker, goal: TypeCon): boolean {
  const first = goal.args[0] && view(goal.args[0]);
  if (first?.tag !== "meta" && first?.tag !== "skolem") return false;
  const instances = checker.env.instances(goal.name);
  if (!catchAlls.has(instances))
    catchAlls.set(
      instances,
      instances.some(({ head }) => view(head.args[0]!).tag === "var"),
    );
  return !catchAlls.get(instances);
}

/**
 * If `a ~ [b0]` and `a ~ [Int]` are both wanted, `b0` is `Int`. Neither will hold, but the message
 * then says more.
 */
function agreeOnSkolems(
  solver: Solver,
  { floor }: Assumptions,
  equalities: readonly EqualityWanted[],
): void {
  const first = new Map<Type, Type>();
  for (const { left, right } of equalities.filter(
    (wanted) => view(wanted.left).tag === "skolem" && !isContradiction(wanted),
  )) {
    const earlier = first.get(view(left));
    if (earlier)
      unifyWith({ floor, stuck() {}, solved: () => solver.unifications++ }, earlier, right);
    else first.set(view(left), right);
  }
}

function solveSimple(
  solver: Solver,
  assumptions: Assumptions,
  wanteds: readonly Wanted[],
): Wanted[] {
  const equalities: EqualityWanted[] = [];
  const further: ClassWanted[] = [];
  const pass: Pass = {
    assumptions,
    equate(wanted) {
      const stuck = (left: Type, right: Type): void =>
        void equalities.push({ ...wanted, left, right });
      const solved = (): void => void solver.unifications++;
      unifyWith(
        { floor: assumptions.floor, stuck, solved },
        rewrite(assumptions, wanted.left),
        rewrite(assumptions, wanted.right),
      );
    },
    require(parent, constraint) {
      const evidence: Typed.Evidence = { tag: "evidence", solution: undefined };
      further.push({
        tag: "class",
        constraint,
        evidence,
        origin: parent.origin,
        site: parent.site,
        parent,
      });
      return evidence;
    },
  };
  for (const wanted of wanteds) if (wanted.tag === "equality") pass.equate(wanted);

  agreeOnSkolems(solver, assumptions, equalities);

  const unsolved = new Map<string, ClassWanted>();
  const pending = wanteds.filter((wanted) => wanted.tag === "class").reverse();
  for (let wanted; (wanted = pending.pop());) {
    const constraint = rewrite(assumptions, wanted.constraint);
    const goal = view(constraint);
    if (goal.tag === "con" && solveClass(solver.checker, pass, wanted, goal, further)) {
      pending.push(...further.splice(0).reverse());
      continue;
    }
    const key = keyOf(goal);
    const twin = unsolved.get(key);
    if (twin) wanted.evidence.solution = twin.evidence;
    else unsolved.set(key, constraint === wanted.constraint ? wanted : { ...wanted, constraint });
  }

  const classes = [...unsolved.values()];
  // Improvements are found anew on each pass, so only those that can never hold are kept, to be
  // reported.
  const stated = equalities.length;
  for (const improvement of improvements(solver.checker.env, assumptions, classes))
    pass.equate(improvement);
  const contradictions = equalities.splice(stated).filter(({ left }) => view(left).tag !== "meta");
  const kept = equalities.filter(
    ({ origin }) => origin.tag !== "instanceDependency" && origin.tag !== "constraintDependency",
  );
  return [...kept, ...contradictions, ...classes];
}

function solveWithin(solver: Solver, assumptions: Assumptions, wanteds: Wanteds): void {
  for (let before = -1; before !== solver.unifications && !isSolved(wanteds);) {
    do {
      before = solver.unifications;
      wanteds.simple = solveSimple(solver, assumptions, wanteds.simple);
    } while (before !== solver.unifications && wanteds.simple.length > 0);
    before = solver.unifications;
    wanteds.implications = wanteds.implications.filter((implication) => {
      solveWithin(
        solver,
        assume(solver.checker.env, assumptions, implication),
        implication.wanteds,
      );
      return !isSolved(implication.wanteds);
    });
  }
}

export function solve(checker: Checker, assumptions: Assumptions, wanteds: Wanteds): void {
  solveWithin({ checker, unifications: 0 }, assumptions, wanteds);
}
