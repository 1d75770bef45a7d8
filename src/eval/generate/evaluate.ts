// Core in strict positions: the statements that evaluate an expression, in direct style.
import type { Alternative, Expr } from "../../core/core.ts";
import { branchesOf, type Of } from "../../core/walk.ts";
import { isLocal } from "../../syntax/name.ts";
import { MAX_APPLY, type Call, type Condition, type Term, type Variable } from "../code.ts";
import { operationNamed } from "../primitives/index.ts";
import {
  aheadTerm,
  bind,
  bindRecursively,
  delay,
  delayAll,
  missingArguments,
  partialApplication,
} from "./allocate.ts";
import type { Builder, Exit } from "./builder.ts";
import { numeral } from "./constants.ts";
import { isImmediate, isMostlyImmediate } from "./speculation.ts";

/** Where a result goes. A `guess` stands in for a thunk, so it need not be evaluated. */
export type Destination =
  | { readonly tag: "return" }
  | { readonly tag: "assign" | "guess"; readonly variable: Variable; readonly exit: Exit };

/** The last step of an evaluation, not yet emitted. */
type Step = { readonly term: Term } | { readonly call: Call };

/** With more alternatives than this, a `switch` is used. */
const MAX_TESTS = 3;

function force(builder: Builder, term: Term): Term {
  if (builder.isEvaluated(term)) return builder.atom(term);
  const variable = typeof term === "number" ? term : builder.assign(builder.newVariable(), term);
  if (builder.fallback === undefined) builder.emit(["force", variable, []]);
  else giveUpWhen(builder, ["unevaluated", variable]);
  return builder.markEvaluated(variable);
}

function giveUpWhen(builder: Builder, condition: Condition): void {
  builder.when(condition, () => builder.jump(builder.fallback as Exit));
}

function finish(builder: Builder, step: Step): Term {
  if ("term" in step) return builder.atom(step.term);
  const result = builder.newVariable();
  builder.emit(["call", result, step.call, []]);
  return builder.markEvaluated(result);
}

function operandsOf(builder: Builder, name: string, args: readonly Expr[]): Term[] {
  const { lazy, unbounded } = operationNamed(name);
  const operands = args.map((arg, index) =>
    lazy?.includes(index) ? builder.atom(delay(builder, arg)) : evaluate(builder, arg),
  );
  if (unbounded && builder.fallback !== undefined) {
    for (const operand of new Set(operands))
      if (typeof operand === "number") giveUpWhen(builder, ["notSmall", operand]);
  }
  return operands;
}

function primitiveStep(builder: Builder, name: string, args: readonly Expr[]): Step {
  const operands = operandsOf(builder, name, args);
  const { control, io } = operationNamed(name);
  if (control) return { call: ["control", name, ...operands] };
  if (!io) return { term: ["op", name, ...operands] };
  const result = builder.newVariable();
  builder.emit(["do", result, ["op", name, ...operands]]);
  return { term: builder.markEvaluated(result) };
}

function callStep(builder: Builder, { fn, args }: Of<"app">): Step {
  if (fn.tag === "primitive") return primitiveStep(builder, fn.name, args);
  if (missingArguments(builder, fn, args.length) > 0)
    return { term: partialApplication(builder, fn, args) };
  let step: Step;
  let passed = 0;
  if (fn.tag !== "var") step = { term: evaluate(builder, fn) };
  else {
    passed = isLocal(fn.name) ? 0 : builder.unit.arityOf(fn.name);
    step =
      passed > 0
        ? { call: ["direct", fn.name, ...delayAll(builder, args.slice(0, passed))] }
        : { term: delay(builder, fn) };
  }
  for (; passed < args.length; passed += MAX_APPLY) {
    const callee = finish(builder, step);
    const terms = args
      .slice(passed, passed + MAX_APPLY)
      .map((arg) => builder.atom(delay(builder, arg)));
    step = { call: ["apply", callee, ...terms] };
  }
  return step;
}

function constructStep(builder: Builder, { con, args }: Of<"con">): Step {
  const fields = args.map((arg, index) =>
    con.strict[index] ? evaluate(builder, arg) : delay(builder, arg),
  );
  if (!con.unboxed) return { term: ["con", con.index, ...fields] };
  return { term: builder.markEvaluated(builder.assign(builder.newVariable(), fields[0] as Term)) };
}

/** An atom for the value of an expression. */
function evaluate(builder: Builder, expr: Expr): Term {
  switch (expr.tag) {
    case "app":
      return finish(builder, callStep(builder, expr));
    case "con":
      return finish(builder, constructStep(builder, expr));
    case "var":
    case "constant":
    case "string":
    case "lambda":
      return force(builder, delay(builder, expr));
    default: {
      const variable = builder.newVariable();
      builder.block((exit) => generateInto(builder, expr, { tag: "assign", variable, exit }));
      return builder.markEvaluated(variable);
    }
  }
}

/** A function's tail call of itself is a loop. */
function loop(builder: Builder, params: readonly Variable[], args: readonly Term[]): void {
  const copies = args.map((arg, index) =>
    arg === params[index] ? undefined : builder.assign(builder.newVariable(), arg),
  );
  copies.forEach(
    (copy, index) => copy !== undefined && builder.emit(["let", params[index] as Variable, copy]),
  );
  builder.emit(["again"]);
}

function deliver(builder: Builder, step: Step, destination: Destination): void {
  if (destination.tag !== "return") {
    builder.assign(destination.variable, "term" in step ? step.term : finish(builder, step));
    builder.jump(destination.exit);
  } else if ("term" in step) builder.emit(["return", step.term]);
  else if (step.call[0] === "direct" && step.call[1] === builder.self?.name) {
    loop(builder, builder.self.params, step.call.slice(2) as Term[]);
  } else builder.emit(["tail", step.call]);
}

function valueStep(builder: Builder, expr: Expr, { tag }: Destination): Step {
  const term = delay(builder, expr);
  if (tag === "guess" || builder.isEvaluated(term)) return { term };
  return tag === "return" ? { call: ["evaluate", term] } : { term: force(builder, term) };
}

/** A test of numbers branches without making a `Bool`. */
function generateTest(builder: Builder, expr: Of<"case">, destination: Destination): boolean {
  const { scrutinee, alternatives, otherwise } = expr;
  if (scrutinee.tag !== "app" || scrutinee.fn.tag !== "primitive" || alternatives.length === 0)
    return false;
  const { name } = scrutinee.fn;
  if (operationNamed(name).gives !== "condition") return false;
  const branch = (index: number): void => {
    builder.places.set(expr.name, ["con", index]);
    const chosen = alternatives.find(
      (alternative) => alternative.tag === "con" && alternative.con.index === index,
    );
    generateInto(
      builder,
      (chosen?.body ?? otherwise ?? alternatives[0]?.body) as Expr,
      destination,
    );
  };
  builder.when(["holds", name, ...operandsOf(builder, name, scrutinee.args)], () => branch(1));
  branch(0);
  return true;
}

function bindFields(builder: Builder, value: Term, alternative: Alternative | undefined): void {
  if (alternative?.tag !== "con") return;
  const { con, fields } = alternative;
  fields.forEach((name, index) => {
    const variable = builder.newVariable(name);
    builder.emit(["let", variable, con.unboxed ? value : ["field", value, index, fields.length]]);
    if (con.strict[index]) builder.markEvaluated(variable);
  });
}

function generateCase(builder: Builder, expr: Of<"case">, destination: Destination): void {
  if (builder.fallback !== undefined && !isMostlyImmediate(expr.scrutinee))
    return builder.jump(builder.fallback);
  if (generateTest(builder, expr, destination)) return;
  // A constructor without fields is told by its word alone, so those are tried first.
  const hasFields = (tried: Alternative): number =>
    Number(tried.tag === "con" && tried.fields.length > 0);
  const alternatives = expr.alternatives.toSorted((a, b) => hasFields(a) - hasFields(b));
  const isData = alternatives[0]?.tag === "con";
  const value = evaluate(builder, expr.scrutinee);
  builder.places.set(expr.name, value);
  const branches = branchesOf({ ...expr, alternatives });
  const generate = (index: number): void => {
    bindFields(builder, value, alternatives[index]);
    generateInto(builder, branches[index] as Expr, destination);
  };
  const tested = alternatives.slice(0, Math.max(0, branches.length - 1));
  const keyOf = (tried: Alternative): string =>
    tried.tag === "con" ? `${tried.con.index}` : numeral(tried.constant);
  if (tested.length > MAX_TESTS) {
    const cases = tested.map(
      (tried, index) => [keyOf(tried), builder.branch(() => generate(index))] as const,
    );
    builder.emit(["switch", value, isData ? "tag" : "value", cases]);
  } else {
    tested.forEach((tried, index) => {
      const test: Condition =
        tried.tag === "con"
          ? ["tag", value, tried.con.index, tried.fields.length]
          : ["holds", "eq", value, keyOf(tried)];
      builder.when(test, () => generate(index));
    });
  }
  // A value with no constructors has no branch to take, and is never reached.
  if (branches.length === 0) deliver(builder, { term: value }, destination);
  else generate(tested.length);
}

function generateJoin(
  builder: Builder,
  { name, params, value, body }: Of<"join">,
  destination: Destination,
): void {
  const variables = params.map((param) => builder.newVariable(param));
  const isReached = builder.block((exit) => {
    builder.joins.set(name, { exit, params: variables });
    generateInto(builder, body, destination);
  });
  if (isReached) generateInto(builder, value, destination);
}

function generateJump(builder: Builder, { name, args }: Of<"jump">): void {
  const join = builder.joins.get(name);
  if (join === undefined) throw new Error(`The jump to ${name} is not in tail position`);
  delayAll(builder, args).forEach((arg, index) =>
    builder.assign(join.params[index] as Variable, arg),
  );
  builder.jump(join.exit);
}

function guessCall(builder: Builder, expr: Expr, destination: Destination): void {
  const term =
    destination.tag === "guess" && builder.self?.ahead === "next"
      ? aheadTerm(builder, expr)
      : undefined;
  if (term === undefined) builder.jump(builder.fallback as Exit);
  else deliver(builder, { term }, destination);
}

export function generateInto(builder: Builder, expr: Expr, destination: Destination): void {
  switch (expr.tag) {
    case "let":
      bind(builder, expr.name, expr.value);
      return generateInto(builder, expr.body, destination);
    case "letrec":
      bindRecursively(builder, expr.bindings);
      return generateInto(builder, expr.body, destination);
    case "case":
      return generateCase(builder, expr, destination);
    case "join":
      return generateJoin(builder, expr, destination);
    case "jump":
      return generateJump(builder, expr);
    case "app":
      if (builder.fallback !== undefined && !isImmediate(expr))
        return guessCall(builder, expr, destination);
      return deliver(builder, callStep(builder, expr), destination);
    case "con":
      return deliver(builder, constructStep(builder, expr), destination);
    case "var":
    case "constant":
    case "string":
    case "lambda":
      return deliver(builder, valueStep(builder, expr, destination), destination);
    case "primitive":
      throw new Error(`The primitive ${expr.name} lacks its arguments`);
  }
}
