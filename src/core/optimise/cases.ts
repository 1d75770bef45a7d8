// The simplifier's rules for `case`, as in "A transformation-based optimiser for Haskell" (Peyton
// Jones and Santos, 1998). A `case` of a known constructor becomes the branch that matches. A
// `case` of a `let` moves inside it. And the `caseOfCase` pass moves a `case` into the branches of
// another that is its scrutinee, where it often meets a known constructor.
import { freshName, isLocal, type Name } from "../../syntax/name.ts";
import type { Alternative, Expr } from "../core.ts";
import { variable } from "../build.ts";
import { branchesOf, isAtom, isVariable, makeCase, tailsOf, withBody, type Of } from "../walk.ts";
import { isFailure } from "./failure.ts";
import { areEqual } from "./fold.ts";
import {
  assuming,
  finished,
  isDead,
  isEvaluated,
  newEnv,
  operationKey,
  rename,
  valueOf,
  type Env,
  type Pending,
  type Simplifier,
} from "./scope.ts";
import { isTooDeep } from "./summary.ts";
import { NO_ARGS, bind, share, shareAll, simplify } from "./simplify.ts";

/** The variable of the output that holds what a `case` has evaluated. */
function subjectOf(cx: Simplifier, scrutinee: Expr, name: Name): Name {
  const key = operationKey(cx, scrutinee);
  if (key !== undefined) cx.computed.set(key, name);
  return scrutinee.tag === "var" && isLocal(scrutinee.name) ? scrutinee.name : name;
}

/** Builds a branch in the knowledge of what has matched. */
function inBranch(
  cx: Simplifier,
  subject: Name,
  alternative: Alternative | undefined,
  build: () => Expr,
): Expr {
  if (alternative?.tag !== "con") {
    // 0.0 matches -0.0, so a match does not tell a double's value.
    const isExact = alternative !== undefined && alternative.constant.tag !== "double";
    return assuming(
      cx,
      subject,
      isExact ? { tag: "constant", constant: alternative.constant } : undefined,
      build,
    );
  }
  const { con, fields } = alternative;
  fields.forEach((field, index) => con.strict[index] && cx.known.set(field, undefined));
  if (fields[0] !== undefined && !con.unboxed) cx.matched.set(fields[0], subject);
  return assuming(cx, subject, { tag: "con", con, args: fields.map(variable) }, build);
}

/**
 * Replaces the tails of a finished expression. Unless `forks`, it stops where control can go more
 * than one way.
 */
function mapTails(cx: Simplifier, expr: Expr, forks: boolean, map: (tail: Expr) => Expr): Expr {
  if (!forks && isTooDeep(cx.program)) return map(expr);
  const inner = (part: Expr): Expr => mapTails(cx, part, forks, map);
  if (expr.tag === "let" || expr.tag === "letrec") return { ...expr, body: inner(expr.body) };
  if (expr.tag === "join" && forks)
    return { ...expr, value: inner(expr.value), body: inner(expr.body) };
  if (expr.tag === "jump" || isFailure(cx.program, expr)) return expr;
  const goesOn = (branch: Expr): boolean => !isFailure(cx.program, branch);
  if (expr.tag !== "case" || !(forks || branchesOf(expr).filter(goesOn).length === 1))
    return map(expr);
  const { scrutinee, name, otherwise } = expr;
  const subject = subjectOf(cx, scrutinee, name);
  const alternatives = expr.alternatives.map((tried) =>
    withBody(
      tried,
      inBranch(cx, subject, tried, () => inner(tried.body)),
    ),
  );
  return makeCase(
    scrutinee,
    name,
    alternatives,
    otherwise && inBranch(cx, subject, undefined, () => inner(otherwise)),
  );
}

/** Evaluates a finished expression, and gives `body` an atom for its value. */
export function strictly(cx: Simplifier, expr: Expr, body: (atom: Expr) => Expr): Expr {
  return mapTails(cx, expr, false, (tail) => {
    if (isEvaluated(cx, tail)) return share(cx, tail, body);
    const name = freshName("");
    const subject = subjectOf(cx, tail, name);
    return makeCase(
      tail,
      name,
      [],
      assuming(cx, subject, undefined, () => body(variable(subject))),
    );
  });
}

function matches(alternative: Alternative, value: Expr): boolean {
  if (alternative.tag === "con")
    return value.tag === "con" && value.con.index === alternative.con.index;
  return value.tag === "constant" && areEqual(value.constant.value, alternative.constant.value);
}

/** The `case` of a scrutinee whose `value` is known. */
function selectKnown(
  cx: Simplifier,
  scrutinee: Expr,
  value: Expr,
  expr: Of<"case">,
  env: Env,
  args: readonly Pending[],
): Expr {
  cx.changed = true;
  if (!isAtom(scrutinee) && !isDead(env, expr.name)) {
    return share(cx, scrutinee, (atom) =>
      selectKnown(cx, atom, valueOf(cx, atom) ?? value, expr, env, args),
    );
  }
  env.values.set(expr.name, finished(scrutinee));
  const chosen = expr.alternatives.find((alternative) => matches(alternative, value));
  const body = chosen?.body ?? expr.otherwise;
  // Types rule this branch out.
  if (body === undefined) return scrutinee;
  if (chosen?.tag !== "con" || value.tag !== "con") return simplify(cx, body, env, args);
  // The fields of a top-level constructor have not been simplified here.
  const isGlobal = scrutinee.tag === "var" && !isLocal(scrutinee.name);
  const fields = value.args.map((arg) => ({
    expr: arg,
    env: isGlobal ? newEnv(undefined, env.depth) : undefined,
  }));
  return bind(cx, env, chosen.fields, fields, () => simplify(cx, body, env, args));
}

/** A `case` that has to stay. Each branch is simplified in the knowledge of what has matched. */
function keepCase(
  cx: Simplifier,
  scrutinee: Expr,
  expr: Of<"case">,
  env: Env,
  args: readonly Pending[],
): Expr {
  const name = freshName("");
  const subject = subjectOf(cx, scrutinee, name);
  env.values.set(expr.name, finished(variable(subject)));
  const alternatives = expr.alternatives.map((tried) => {
    const renamed =
      tried.tag === "con"
        ? { ...tried, fields: tried.fields.map((field) => rename(env, field)) }
        : tried;
    return withBody(
      renamed,
      inBranch(cx, subject, renamed, () => simplify(cx, tried.body, env, args)),
    );
  });
  const { otherwise } = expr;
  const rest =
    otherwise && inBranch(cx, subject, undefined, () => simplify(cx, otherwise, env, args));
  const result = merged(cx, makeCase(scrutinee, name, alternatives, rest), subject);
  return givesBack(result, subject) ? scrutinee : result;
}

/** One `case` for two on the same value, and no alternatives where all jump to the same place. */
function merged(cx: Simplifier, expr: Of<"case">, subject: Name): Of<"case"> {
  const { alternatives, otherwise: inner } = expr;
  if (inner?.tag === "case" && isVariable(inner.scrutinee, subject)) {
    cx.changed = true;
    const tried = new Set(alternatives.map(keyOf));
    const further = inner.alternatives.filter((alternative) => !tried.has(keyOf(alternative)));
    return makeCase(expr.scrutinee, expr.name, [...alternatives, ...further], inner.otherwise);
  }
  const [first, ...others] = branchesOf(expr);
  if (first?.tag !== "jump" || first.args.length > 0 || others.length === 0) return expr;
  if (!others.every((other) => other.tag === "jump" && other.name === first.name)) return expr;
  cx.changed = true;
  return makeCase(expr.scrutinee, expr.name, [], first);
}

const keyOf = (tried: Alternative): number | string =>
  tried.tag === "con" ? tried.con.index : `${tried.constant.value}`;

/** Whether every branch just returns what was matched, so that the scrutinee can be a tail call. */
function givesBack({ alternatives, otherwise }: Of<"case">, subject: Name): boolean {
  function rebuilds(tried: Alternative): boolean {
    const { body } = tried;
    if (tried.tag !== "con" || body.tag !== "con" || body.con.name !== tried.con.name)
      return isVariable(body, subject);
    return body.args.every((arg, index) => arg.tag === "var" && arg.name === tried.fields[index]);
  }
  return (
    alternatives.every(rebuilds) && (otherwise === undefined || isVariable(otherwise, subject))
  );
}

/**
 * Moves the branches into join points, which leaves a `case` small enough to copy into each tail of
 * the scrutinee.
 */
function caseOfCase(
  cx: Simplifier,
  scrutinee: Expr,
  expr: Of<"case">,
  env: Env,
  args: readonly Pending[],
): Expr {
  cx.changed = true;
  const joins: Omit<Of<"join">, "body">[] = [];
  function outline(fields: readonly Name[], body: Expr): Expr {
    const passed = [expr.name, ...fields].filter((name) => !isDead(env, name));
    const params = passed.map((name) => rename(env, name));
    const name = freshName("");
    joins.push({ tag: "join", name, params, value: simplify(cx, body, env, args) });
    return { tag: "jump", name, args: passed.map(variable) };
  }
  const alternatives = expr.alternatives.map((tried) =>
    withBody(tried, outline(tried.tag === "con" ? tried.fields : [], tried.body)),
  );
  const small = makeCase(
    scrutinee,
    expr.name,
    alternatives,
    expr.otherwise && outline([], expr.otherwise),
  );
  const body = mapTails(cx, scrutinee, true, (tail) =>
    select(cx, tail, small, newEnv(env.uses, env.depth), NO_ARGS),
  );
  return joins.reduce<Expr>((inner, join) => ({ ...join, body: inner }), body);
}

/** A copy of a `case` costs its alternatives, in each tail that does not decide it. */
const MAX_COPIED_ALTERNATIVES = 12;

function isWorthCopying(cx: Simplifier, scrutinee: Expr, { alternatives }: Of<"case">): boolean {
  if (!cx.program.isOn("caseOfCase")) return false;
  if (alternatives.length === 0 || alternatives.length > MAX_COPIED_ALTERNATIVES) return false;
  if ((scrutinee.tag !== "case" && scrutinee.tag !== "join") || isTooDeep(cx.program)) return false;
  const tails = tailsOf(scrutinee);
  const undecided = tails.filter((tail) => valueOf(cx, tail) === undefined).length;
  return undecided < tails.length && undecided * alternatives.length <= MAX_COPIED_ALTERNATIVES;
}

/** Chooses the rule for a `case` whose scrutinee is finished. */
function select(
  cx: Simplifier,
  scrutinee: Expr,
  expr: Of<"case">,
  env: Env,
  args: readonly Pending[],
): Expr {
  const value =
    valueOf(cx, scrutinee) ??
    (expr.alternatives.length === 0 && isEvaluated(cx, scrutinee) ? scrutinee : undefined);
  if (value !== undefined) return selectKnown(cx, scrutinee, value, expr, env, args);
  const build = (passed: readonly Pending[]): Expr =>
    (isWorthCopying(cx, scrutinee, expr) ? caseOfCase : keepCase)(cx, scrutinee, expr, env, passed);
  // Arguments that go into several branches are named first, so that their code is not copied.
  return args.length === 0 || branchesOf(expr).length === 1
    ? build(args)
    : shareAll(cx, args, (atoms) => build(atoms.map(finished)));
}

export function simplifyCase(
  cx: Simplifier,
  expr: Of<"case">,
  env: Env,
  args: readonly Pending[],
): Expr {
  return mapTails(cx, simplify(cx, expr.scrutinee, env, NO_ARGS), false, (tail) =>
    select(cx, tail, expr, env, args),
  );
}
