// The `fuse` pass, which removes intermediate lists, as in "Deforestation" (Wadler, 1990). Where
// one loop, the producer, makes a list that goes straight to another that walks it, the consumer,
// the two become one loop with no list. The consumer is moved into the tails of the producer, which
// is only `case` of `case`, so evaluation keeps its order. Unlike GHC's `foldr`/`build` rules, it
// works on plain recursive functions.
import { CONS, freshName, isLocal, textOf, type Name } from "../../syntax/name.ts";
import type { Expr } from "../core.ts";
import { apply, freshNames, lambda, seq, variable } from "../build.ts";
import {
  arityOf,
  branchesOf,
  copy,
  forEachChild,
  isVariable,
  mapChildren,
  sizeOf,
  tailsOf,
  walk,
  withTails,
  type Of,
} from "../walk.ts";
import { NOTHING } from "./primitives.ts";
import type { Program, Summary } from "./summary.ts";

/** The consumer is copied for each place where the producer makes a cell. */
const MAX_FUSED_SIZE = 500;
const MAX_FUSED_ARITY = 10;
/** How much of the consumer's name a fused loop's name begins with. */
const MAX_NAME_HINT = 20;

const isCons = (expr: Expr): boolean => expr.tag === "con" && expr.con.name === CONS;

/**
 * The most times that one evaluation can reach a variable. Under a lambda, it counts as more than
 * once.
 */
function reaches(expr: Expr, name: Name, joins = new Map<Name, number>()): number {
  const inner = (child: Expr): number => reaches(child, name, joins);
  if (expr.tag === "var") return expr.name === name ? 1 : 0;
  if (expr.tag === "lambda") return 2 * inner(expr.body);
  if (expr.tag === "case")
    return inner(expr.scrutinee) + Math.max(0, ...branchesOf(expr).map(inner));
  if (expr.tag === "join")
    return reaches(expr.body, name, joins.set(expr.name, reaches(expr.value, name, joins)));
  let total = expr.tag === "jump" ? (joins.get(expr.name) ?? 0) : 0;
  forEachChild(expr, (child) => (total += inner(child)));
  return total;
}

/**
 * The variable for the rest of a list parameter, if the function only matches the parameter, once.
 */
function restOf(body: Expr, list: Name): Name | undefined {
  let uses = 0;
  let rest: Name | undefined;
  walk(body, (expr) => {
    if (isVariable(expr, list)) uses++;
    if (expr.tag !== "case" || !isVariable(expr.scrutinee, list)) return;
    for (const tried of expr.alternatives)
      if (tried.tag === "con" && tried.con.name === CONS) rest = tried.fields[1];
  });
  return uses === 1 ? rest : undefined;
}

/**
 * Whether a function does nothing with the rest of a list but pass it, at most once, to itself in
 * the list's place.
 */
function walks(name: Name, { params, body }: Of<"lambda">, position: number): boolean {
  const rest = restOf(body, params[position] as Name);
  if (rest === undefined) return false;
  let uses = 0;
  let passes = 0;
  walk(body, (expr) => {
    if (isVariable(expr, rest)) uses++;
    if (expr.tag === "app" && isVariable(expr.fn, name) && isVariable(expr.args[position], rest))
      passes++;
  });
  return passes > 0 && passes === uses && reaches(body, rest) === 1;
}

export function isProducerCall(
  program: Program,
  expr: Expr,
): expr is Of<"app"> & { readonly fn: Of<"var"> } {
  if (expr.tag !== "app" || expr.fn.tag !== "var" || isLocal(expr.fn.name)) return false;
  const { produces, arity } = program.summary(expr.fn.name);
  return produces === true && expr.args.length === arity;
}

/** Whether a recursive function can be a consumer, a producer, or both. */
export function rolesOf(
  program: Program,
  name: Name,
  fn: Of<"lambda">,
): Partial<Summary> | undefined {
  if (sizeOf(fn, MAX_FUSED_SIZE) > MAX_FUSED_SIZE) return undefined;
  const consumes = [...fn.params.keys()].filter((position) => walks(name, fn, position));
  const isSelfCall = (tail: Expr): boolean => tail.tag === "app" && isVariable(tail.fn, name);
  const produces = tailsOf(fn.body).some((tail) =>
    tail.tag === "con" && isCons(tail)
      ? tailsOf(tail.args[1] as Expr).some(isSelfCall)
      : !isSelfCall(tail) && isProducerCall(program, tail),
  );
  if (consumes.length === 0 && !produces) return undefined;
  return { fusible: fn, ...(consumes.length > 0 && { consumes }), ...(produces && { produces }) };
}

/**
 * Whether each call gives the end of the list, or a cell from one place that is followed by the
 * next call.
 */
function makesOneCell(name: Name, { body }: Of<"lambda">): boolean {
  const tails = tailsOf(body);
  const [cell, ...others] = tails.filter(isCons);
  const later = cell?.tag === "con" ? cell.args[1] : undefined;
  return (
    tails.every((tail) => tail.tag === "con") &&
    others.length === 0 &&
    later?.tag === "app" &&
    isVariable(later.fn, name)
  );
}

/** Makes the rest of a cell a function. */
function delayRest(tail: Expr): Expr {
  if (tail.tag !== "con" || !isCons(tail)) return tail;
  const rest: Expr = { tag: "lambda", params: [freshName("")], body: tail.args[1] as Expr };
  return { ...tail, args: tail.args.with(1, rest) };
}

/**
 * Defines the fused loop, if the two suit each other. It takes the consumer's other arguments, and
 * then the producer's.
 */
export function fuse(
  program: Program,
  consumer: Name,
  position: number,
  producer: Name,
): Name | undefined {
  const name = program.named(
    `$z${textOf(consumer).slice(0, MAX_NAME_HINT)}(${consumer},${position},${producer})`,
  );
  if (program.own(name) !== undefined) return name;
  const { fusible: walker, strict = [] } = program.summary(consumer);
  const { fusible: maker } = program.summary(producer);
  if (walker?.tag !== "lambda" || maker?.tag !== "lambda") return undefined;
  const isStrict = strict.includes(position);
  if (!isStrict && !makesOneCell(producer, maker)) return undefined;
  const size = sizeOf(maker) + sizeOf(walker) * tailsOf(maker.body).filter(isCons).length;
  if (size > MAX_FUSED_SIZE || arityOf(walker) + arityOf(maker) - 1 > MAX_FUSED_ARITY)
    return undefined;

  // The rest of the list becomes a function, so that its code can move to each of the consumer's
  // recursive calls.
  const rest = restOf(walker.body, walker.params[position] as Name) as Name;
  const delayed = (expr: Expr): Expr =>
    isVariable(expr, rest) ? apply(expr, [NOTHING]) : mapChildren(expr, delayed);
  const step = delayed(walker);
  const params = freshNames(arityOf(walker));
  const calling = (fn: Expr, list: Expr): Expr => ({
    tag: "app",
    fn,
    args: params.map(variable).with(position, list),
  });
  const consumeInTails = (): Expr => {
    const body = withTails(maker.body, (tail) =>
      calling(tail.tag === "con" ? copy(step) : variable(consumer), delayRest(tail)),
    );
    const earlier = strict.slice(0, strict.indexOf(position));
    return earlier.reduceRight((inner, index) => seq(variable(params[index] as Name), inner), body);
  };
  // A list that the consumer may not need is made where the consumer looks at it.
  const fused = isStrict ? consumeInTails() : calling(copy(step), withTails(maker.body, delayRest));
  program.define(name, lambda([...params.toSpliced(position, 1), ...maker.params], fused));
  return name;
}
