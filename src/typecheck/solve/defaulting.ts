// Choosing a type for an ambiguous variable: section 4.3.4 of the Haskell 2010 Report, and GHC's
// extended rules.
import { append } from "../../support/collections.ts";
import { LIST } from "../../syntax/name.ts";
import {
  UNSTATED,
  isSolved,
  typesOf,
  type ClassWanted,
  type Wanted,
  type Wanteds,
} from "../constraints/constraint.ts";
import { deeper, hasExtension, want, warn, warns, type Site } from "../constraints/site.ts";
import { unifyWith } from "../constraints/unify.ts";
import {
  COERCIBLE,
  DOUBLE,
  INTEGER,
  INTERACTIVE_CLASSES,
  IS_STRING,
  NUMERIC_CLASSES,
  STANDARD_CLASSES,
  STRING,
  UNIT_TYPE,
} from "../types/known.ts";
import { freeVariables, type Variable } from "../types/substitute.ts";
import { con, newMeta, view, type Meta, type Type, type TypeCon } from "../types/type.ts";
import { noAssumptions } from "./assumptions.ts";
import { classOf, inSolverOrder } from "./order.ts";
import { solve } from "./solver.ts";
import { floatable, isHopeless } from "./unsolved.ts";

/** The types to try, in order, where a module has no `default` declaration. */
export function standardDefaults(site: Site): readonly Type[] {
  if (site.checker.context.defaults) return site.checker.context.defaults;
  const extended = hasExtension(site, "ExtendedDefaultRules");
  return [
    ...(extended ? [UNIT_TYPE, con(LIST)] : []),
    INTEGER,
    DOUBLE,
    ...(hasExtension(site, "OverloadedStrings") ? [STRING] : []),
  ];
}

/** Whether instances alone make all the constraints hold. */
export function hold(site: Site, constraints: readonly Type[]): boolean {
  const trial = deeper(site);
  for (const constraint of constraints) want(trial, constraint, UNSTATED);
  solve(site.checker, noAssumptions(trial.level), trial.wanteds);
  return isSolved(trial.wanteds);
}

/** The `a` of a constraint `C a`, if it is a unification variable. */
function soleVariable(constraint: Type): Meta | undefined {
  const seen = view(constraint);
  if (seen.tag !== "con" || seen.args.length !== 1) return undefined;
  const argument = view(seen.args[0]!);
  return argument.tag === "meta" ? argument : undefined;
}

/** The variables that the rules allow to be defaulted, each with its constraints. */
function defaultable(site: Site, wanteds: readonly Wanted[]): [Meta, ClassWanted[]][] {
  const groups = new Map<Meta, ClassWanted[]>();
  // The variables that some constraint of another form mentions.
  const entangled = new Set<Variable>();
  for (const wanted of wanteds) {
    const subject = wanted.tag === "class" && soleVariable(wanted.constraint);
    if (subject) append(groups, subject, wanted);
    else for (const variable of freeVariables(typesOf(wanted))) entangled.add(variable);
  }
  const numeric = hasExtension(site, "OverloadedStrings")
    ? [...NUMERIC_CLASSES, IS_STRING]
    : NUMERIC_CLASSES;
  return [...groups].filter(([meta, group]) => {
    const classes = group.map((wanted) => classOf(wanted.constraint)!);
    const hasNumeric = classes.some((name) => numeric.includes(name));
    if (hasExtension(site, "ExtendedDefaultRules"))
      return hasNumeric || classes.some((name) => INTERACTIVE_CLASSES.includes(name));
    return (
      hasNumeric && !entangled.has(meta) && classes.every((name) => STANDARD_CLASSES.includes(name))
    );
  });
}

function warnOfDefault(meta: Meta, group: readonly ClassWanted[], type: Type): void {
  // The message shows the variable, which is about to be solved.
  const unsolved = newMeta(meta.level, meta.hint);
  const wanteds = group.map((wanted) => ({
    ...wanted,
    constraint: con((view(wanted.constraint) as TypeCon).name, unsolved),
  }));
  warn(wanteds[0]!.site, "type-defaults", { tag: "defaulted", wanteds, type });
}

/** Defaults what it can, and says whether that was anything. */
export function applyDefaults(
  site: Site,
  wanteds: readonly Wanted[],
  defaults: readonly Type[],
): boolean {
  let progress = false;
  // Many variables have the same classes, so each list of them is tried once.
  const chosen = new Map<string, Type | undefined>();
  if (warns(site, "type-defaults"))
    wanteds = inSolverOrder(site.checker.env, wanteds, (wanted) => typesOf(wanted)[0]!);
  for (const [meta, group] of defaultable(site, wanteds)) {
    const classes = [...new Set(group.map((wanted) => classOf(wanted.constraint)!))];
    const key = classes.join(" ");
    const suits = (type: Type): boolean =>
      hold(
        site,
        classes.map((name) => con(name, type)),
      );
    if (!chosen.has(key)) chosen.set(key, defaults.find(suits));
    const type = chosen.get(key);
    if (!type) continue;
    if (warns(site, "type-defaults")) warnOfDefault(meta, group, type);
    meta.solution = type;
    progress = true;
  }
  return progress;
}

/** A variable that need only be coercible to a type may as well be that type. */
function settleCoercions(wanteds: readonly Wanted[]): boolean {
  let progress = false;
  for (const wanted of wanteds) {
    if (wanted.tag !== "class" || classOf(wanted.constraint) !== COERCIBLE) continue;
    const [left, right] = (view(wanted.constraint) as TypeCon).args.map(view) as [Type, Type];
    if (left.tag === "meta" && right.tag === "meta")
      unifyWith({ floor: 0, stuck() {}, solved: () => (progress = true) }, left, right);
  }
  return progress;
}

/** Solves the constraints of a whole module or prompt line. */
export function solveWithDefaults(site: Site, wanteds: Wanteds, defaults: readonly Type[]): void {
  for (let progress = true; progress;) {
    solve(site.checker, noAssumptions(0), wanteds);
    if (isSolved(wanteds) || isHopeless(wanteds)) return;
    const candidates = floatable(wanteds, true);
    progress = applyDefaults(site, candidates, defaults) || settleCoercions(candidates);
  }
}
