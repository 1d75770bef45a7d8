// The constraint solver, after OutsideIn(X) and GHC's `GHC.Tc.Solver`. It simplifies wanted
// constraints in place, and leaves what it cannot solve.
//
// In each scope it solves the equalities, then the class constraints, and then goes into the
// implications. Solving a variable may let another constraint go on, so it repeats all this until
// no more are solved.
import { UNIT, freshName, textOf, type Name } from "../../syntax/name.ts";
import {
  isSolved,
  type ClassWanted,
  type EqualityWanted,
  type Wanted,
  type Wanteds,
} from "../constraints/constraint.ts";
import { constructor } from "../constraints/generated.ts";
import { report, variable, withDictionaries, type Checker } from "../constraints/site.ts";
import type * as Typed from "../typed/tree.ts";
import type { InstanceInfo } from "../types/environment.ts";
import { lookupInstance } from "../types/instances.ts";
import { sameType, substitute } from "../types/substitute.ts";
import { EQUALITY, newMeta, view, type Type, type TypeCon } from "../types/type.ts";
import { assume, rewrite, type Assumptions } from "./assumptions.ts";
import { solveBuiltin } from "./builtin-classes.ts";
import { improvements } from "./dependencies.ts";
import { Pass, type Progress } from "./pass.ts";
import { isContradiction } from "./unsolved.ts";

/** GHC's limit on instances that ask for further instances. */
const MAX_REDUCTION_DEPTH = 200;

interface Solver extends Progress {
  readonly checker: Checker;
}

/** A text that equal types share, to find repeats by. That of a quantified type is unique. */
function keyOf(type: Type): string {
  const seen = view(type);
  if (seen.tag === "con")
    return seen.args.length === 0 ? seen.name : `(${seen.name} ${seen.args.map(keyOf).join(" ")})`;
  if (seen.tag === "app") return `(${keyOf(seen.fn)} ${keyOf(seen.arg)})`;
  if (seen.tag === "forall") return freshName("forall");
  return seen.tag === "meta" ? String(seen.id) : seen.name;
}

/**
 * A constraint that its own instance asks for again, such as `Show (Fix f)`, is solved by a
 * dictionary that refers to itself.
 */
function tieKnot(ancestor: ClassWanted): Typed.Expr {
  const { recursiveDictionaries } = ancestor.site.checker;
  let name = recursiveDictionaries.get(ancestor);
  if (!name) {
    name = freshName("$dict");
    recursiveDictionaries.set(ancestor, name);
    const members = [{ tag: "value", name, expr: ancestor.evidence.solution! } as const];
    ancestor.evidence.solution = {
      tag: "let",
      groups: [{ recursive: true, members }],
      body: variable(name),
    };
  }
  return variable(name);
}

/**
 * Supplies the evidence if it can, and says whether it did. `goal` is the constraint under the
 * given equalities. It tries the compiler's own classes, the givens, the constraints that led to
 * this one, and last the instances.
 */
function solveClass(pass: Pass, wanted: ClassWanted, goal: TypeCon): boolean {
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
    pass.further.length = 0;
    return true;
  }

  evidence.solution = fromInstance(pass, wanted, goal);
  return evidence.solution !== undefined;
}

/** The dictionary of the instance that matches, which asks in turn for those of its context. */
function fromInstance(pass: Pass, wanted: ClassWanted, goal: TypeCon): Typed.Expr | undefined {
  if (isUnknowable(pass.checker, goal)) return undefined;
  const found = lookupInstance(pass.checker.env, goal);
  if (found.tag !== "found") return undefined;
  const types = new Map<Name, Type>();
  found.info.binders.forEach(({ name }, i) => {
    const type = found.types[i]!;
    types.set(name, type.tag === "var" ? newMeta(wanted.site.level, textOf(name)) : type);
  });
  const dictionaries = found.info.context.map((constraint) =>
    pass.require(wanted, substitute(constraint, types)),
  );
  return withDictionaries(variable(found.info.dictionary), dictionaries);
}

/** Only a memo of `hasCatchAll`. An environment never changes a list that it has handed out. */
const catchAlls = new WeakMap<readonly InstanceInfo[], boolean>();

/** Whether one of the instances has a bare variable as its first argument. */
function hasCatchAll(instances: readonly InstanceInfo[]): boolean {
  let found = catchAlls.get(instances);
  if (found === undefined) {
    found = instances.some(({ head }) => view(head.args[0]!).tag === "var");
    catchAlls.set(instances, found);
  }
  return found;
}

/** A shortcut for the commonest case: `Num a`, where no instance is for a bare variable. */
function isUnknowable(checker: Checker, goal: TypeCon): boolean {
  const first = goal.args[0] && view(goal.args[0]);
  if (first?.tag !== "meta" && first?.tag !== "skolem") return false;
  return !hasCatchAll(checker.env.instances(goal.name));
}

/**
 * If `a ~ [b0]` and `a ~ [Int]` are both wanted, `b0` is `Int`. Neither will hold, but the message
 * then says more.
 */
function agreeOnSkolems(pass: Pass): void {
  const onSkolems = pass.stuck.filter(
    (wanted) => view(wanted.left).tag === "skolem" && !isContradiction(wanted),
  );
  const first = new Map<Type, Type>();
  for (const { left, right } of onSkolems) {
    const earlier = first.get(view(left));
    if (earlier) pass.unify(earlier, right, () => {});
    else first.set(view(left), right);
  }
}

/** Solves class constraints depth first. Gives those that are left, with repeats merged. */
function solveClasses(pass: Pass, wanteds: readonly ClassWanted[]): ClassWanted[] {
  const unsolved = new Map<string, ClassWanted>();
  const pending = wanteds.toReversed();
  for (let wanted = pending.pop(); wanted; wanted = pending.pop()) {
    const constraint = rewrite(pass.assumptions, wanted.constraint);
    const goal = view(constraint);
    if (goal.tag === "con" && solveClass(pass, wanted, goal)) {
      pending.push(...pass.further.splice(0).reverse());
      continue;
    }
    const key = keyOf(goal);
    const twin = unsolved.get(key);
    if (twin) wanted.evidence.solution = twin.evidence;
    else unsolved.set(key, constraint === wanted.constraint ? wanted : { ...wanted, constraint });
  }
  return [...unsolved.values()];
}

const isImprovement = ({ origin }: EqualityWanted): boolean =>
  origin.tag === "instanceDependency" || origin.tag === "constraintDependency";

/** Makes one pass, and gives what is left. */
function solveSimple(
  solver: Solver,
  assumptions: Assumptions,
  wanteds: readonly Wanted[],
): Wanted[] {
  const pass = new Pass(solver.checker, assumptions, solver);
  for (const wanted of wanteds) if (wanted.tag === "equality") pass.equate(wanted);
  agreeOnSkolems(pass);
  const classes = solveClasses(
    pass,
    wanteds.filter((wanted) => wanted.tag === "class"),
  );

  // Improvements are found anew on each pass, so only those that can never hold are kept, to be
  // reported.
  const stated = pass.stuck.length;
  for (const improvement of improvements(solver.checker.env, assumptions, classes))
    pass.equate(improvement);
  const contradictions = pass.stuck.splice(stated).filter(({ left }) => view(left).tag !== "meta");
  const kept = pass.stuck.filter((wanted) => !isImprovement(wanted));
  return [...kept, ...contradictions, ...classes];
}

/** Solves a scope and those inside it, until nothing is left or no variable is solved. */
function solveWithin(solver: Solver, assumptions: Assumptions, wanteds: Wanteds): void {
  while (!isSolved(wanteds)) {
    let before: number;
    do {
      before = solver.unifications;
      wanteds.simple = solveSimple(solver, assumptions, wanteds.simple);
    } while (before !== solver.unifications && wanteds.simple.length > 0);

    before = solver.unifications;
    wanteds.implications = wanteds.implications.filter((implication) => {
      const inside = assume(solver.checker.env, assumptions, implication);
      solveWithin(solver, inside, implication.wanteds);
      return !isSolved(implication.wanteds);
    });
    if (before === solver.unifications) return;
  }
}

export function solve(checker: Checker, assumptions: Assumptions, wanteds: Wanteds): void {
  solveWithin({ checker, unifications: 0 }, assumptions, wanteds);
}
