// hasklet's own advice on the mistakes behind a type error. Each rule looks for evidence enough to
// be sure.
import type { GlobalScope } from "../../scope/global-scope.ts";
import { subpatterns } from "../../syntax/binders.ts";
import { render, type Doc } from "../../syntax/doc.ts";
import { CONS, globalName, isConstructor, isOperator, type Name } from "../../syntax/name.ts";
import { printExpr, printPattern } from "../../syntax/print.ts";
import type { Expr, Pattern, Ref } from "../../syntax/tree.ts";
import {
  isOutOfScope,
  type ClassWanted,
  type EqualityWanted,
  type Hole,
} from "../../typecheck/constraints/constraint.ts";
import { typeOf } from "../../typecheck/constraints/expected.ts";
import type { Frame } from "../../typecheck/constraints/frame.ts";
import {
  EQUALS,
  FROM_RATIONAL,
  INT,
  INTEGER,
  NUM,
  RETURN,
  WORD,
  base,
} from "../../typecheck/types/known.ts";
import type { InferenceProblem } from "../../typecheck/constraints/problem.ts";
import { hasExtension, unchain, type Site } from "../../typecheck/constraints/site.ts";
import { classOf } from "../../typecheck/solve/order.ts";
import { freeVariables } from "../../typecheck/types/substitute.ts";
import { splitForall, splitFunction, view, type Type } from "../../typecheck/types/type.ts";
import { importNoteFor } from "../scope/index.ts";
import { withoutParentheses as bare } from "./context.ts";

type Tree = Expr<Ref>;
type Rule = (problem: InferenceProblem) => string | undefined;

const DIVIDE = globalName("GHC.Real", "/");
const LINE_BREAKS = /\s*\n\s*/g;
const INTEGRAL_TYPES = [INT.name, INTEGER.name, WORD.name];

const oneLine = (doc: Doc): string => render(doc).replace(LINE_BREAKS, " ");
const shown = (expr: Tree): string => oneLine(printExpr(expr));
const framesOf = (site: Site): Frame[] =>
  [...unchain(site.frames)].filter((frame) => frame.tag !== "result" && frame.tag !== "arity");
const isName = (expr: Tree, ...names: Name[]): boolean =>
  expr.tag === "var" && names.includes(expr.id.name);

function exprOf(frame: Frame | undefined): Tree | undefined {
  if (frame?.tag === "statement" && frame.statement.tag !== "let")
    return bare(frame.statement.expr);
  if (frame?.tag === "expression") return bare(frame.expr);
  return frame?.tag === "argument" ? bare(frame.arg) : undefined;
}

/** A call's function, then its arguments. */
const spine = (expr: Tree): Tree[] => (expr.tag === "app" ? [...spine(expr.fn), expr.arg] : [expr]);

function typeOfName({ checker }: Site, expr: Tree): Type | undefined {
  if (expr.tag !== "var") return undefined;
  const local = checker.variables.get(expr.id.name);
  return local ? typeOf(local.type) : checker.env.value(expr.id.name)?.type;
}

function arityOf(type: Type | undefined): number {
  const parts = type && splitFunction(splitForall(type).body);
  return parts ? 1 + arityOf(parts[1]) : 0;
}

const mismatchOf = ({ fault }: InferenceProblem): EqualityWanted | undefined =>
  fault.tag === "mismatch" ? fault.wanted : undefined;
const unsolvedOf = ({ fault }: InferenceProblem): ClassWanted | undefined =>
  fault.tag === "unsolved" ? fault.wanted : undefined;

/** `x mod 2` */
const missingBackticks: Rule = ({ site }) => {
  const overApplied = site.frames?.first.tag === "arity";
  const expr = exprOf(framesOf(site)[0]);
  const [left, fn, right, ...rest] = expr && overApplied ? spine(expr) : [];
  if (!left || fn?.tag !== "var" || !right || rest.length > 0 || isOperator(fn.id.text))
    return undefined;
  if (arityOf(typeOfName(site, left)) > 0 || arityOf(typeOfName(site, fn)) !== 2) return undefined;
  const infix = `${shown(left)} \`${shown(fn)}\` ${shown(right)}`;
  return `a function stands between its arguments only in backticks: write ${infix}.`;
};

/** `f x = return x`, where the result is not an action. */
const returnInPureCode: Rule = (problem) => {
  const expr = exprOf(framesOf(problem.site)[0]);
  const origin = mismatchOf(problem)?.origin;
  const head =
    expr && (expr.tag === "binary" && isName(expr.op, base("$")) ? expr.left : spine(expr)[0]);
  if (!head || !isName(head, RETURN.name) || origin?.tag !== "types") return undefined;
  const expected = view(origin.expected);
  const actual = view(origin.actual);
  const isPlain =
    expected.tag === "skolem" || (expected.tag === "con" && expected.args.length === 0);
  return isPlain && actual.tag === "app"
    ? "return does not leave a function in Haskell: it wraps a value in a monad such as IO.\n" +
        "This result is a plain value, so leave return out."
    : undefined;
};

/** `n / 2`, where `n` is a whole number. */
const divisionOfIntegers: Rule = (problem) => {
  const wanted = unsolvedOf(problem);
  const goal = wanted && view(wanted.constraint);
  if (goal?.tag !== "con" || goal.name !== FROM_RATIONAL.className || wanted?.origin.tag !== "use")
    return undefined;
  const subject = view(goal.args[0]!);
  if (!("name" in wanted.origin.id) || wanted.origin.id.name !== DIVIDE) return undefined;
  return subject.tag === "con" && INTEGRAL_TYPES.includes(subject.name)
    ? "/ divides fractional numbers only. Use `div` for whole numbers, or convert them first with fromIntegral."
    : undefined;
};

/** `f = show`, which the monomorphism restriction keeps from being overloaded. */
const restrictedBinding: Rule = (problem) => {
  const { site } = problem;
  const wanted = unsolvedOf(problem);
  const frame = framesOf(site).findLast(
    (frame) => frame.tag === "clause" && frame.context.tag === "function",
  );
  if (!wanted || frame?.tag !== "clause" || frame.context.tag !== "function") return undefined;
  if (frame.clause.patterns.length > 0) return undefined;
  const { id } = frame.context;
  const type = typeOf(site.checker.variables.get(id.name)?.type ?? INT);
  const own = freeVariables([type]);
  const isHeldBack = freeVariables([wanted.constraint]).some(
    (variable) => variable.tag === "meta" && own.includes(variable),
  );
  if (!isHeldBack || !hasExtension(site, "MonomorphismRestriction") || arityOf(type) === 0)
    return undefined;
  return (
    `${id.text} is defined without arguments or a signature, ` +
    `so the monomorphism restriction keeps it from being overloaded.\n` +
    "Give it a type signature, or name its argument."
  );
};

function listOfCons(pattern: Pattern<Ref>): Pattern<Ref> | undefined {
  const only = pattern.tag === "list" && pattern.items.length === 1 ? pattern.items[0] : undefined;
  if (only?.tag === "binary" && only.con.name === CONS) return only;
  return subpatterns(pattern).map(listOfCons).find(Boolean);
}

/** `[x:xs]`, where the elements are not lists. */
const bracketedCons: Rule = (problem) => {
  const [first, second] = framesOf(problem.site);
  const inner =
    mismatchOf(problem) && second?.tag === "pattern" ? listOfCons(second.pattern) : undefined;
  if (!inner || first?.tag !== "pattern" || first.pattern !== inner) return undefined;
  const text = oneLine(printPattern(inner));
  return `[${text}] matches a list that holds one list. For a first element and the rest, write (${text}).`;
};

/**
 * `f x+1`, `f x:xs` or `putStrLn "a" ++ b`, where the operator has been given the call's result.
 */
const argumentWithoutParentheses: Rule = (problem) => {
  const expr = exprOf(framesOf(problem.site).find((frame) => exprOf(frame)?.tag === "binary"));
  if (expr?.tag !== "binary" || expr.left.tag !== "app") return undefined;
  if (!mismatchOf(problem) && !unsolvedOf(problem)) return undefined;
  const { left, op, right } = expr;
  const touching =
    left.arg.span.endColumn === op.span.column && op.span.endColumn === right.span.column;
  const isArithmetic =
    op.tag === "var" && problem.site.checker.env.value(op.id.name)?.methodOf === NUM;
  const wanted = unsolvedOf(problem);
  if (!touching || !isArithmetic || (wanted && classOf(wanted.constraint) !== NUM))
    return undefined;
  const symbol = op.id.text;
  const [fn, arg, operand] = [left.fn, left.arg, right].map(shown);
  return (
    `a call binds tighter than any operator, so this means (${fn} ${arg}) ${symbol} ${operand}.\n` +
    `To pass the result, write ${fn} (${arg} ${symbol} ${operand}).`
  );
};

/** `m == Just x`, with `x` not in scope. */
function comparisonAsBinding({ id, site }: Hole): string | undefined {
  const frames = framesOf(site);
  const guard = frames.find((frame) => frame.tag === "statement" && frame.context.tag === "guard");
  const test = exprOf(guard);
  if (test?.tag !== "binary" || !isName(test.op, EQUALS.name) || isConstructor(id.text))
    return undefined;
  const isPattern = (side: Tree): boolean => {
    const [head, ...args] = spine(bare(side));
    return head!.tag === "con" && args.some((arg) => arg.tag === "hole" && arg.id === id);
  };
  const [pattern, value] = isPattern(test.right)
    ? [test.right, test.left]
    : [test.left, test.right];
  if (!isPattern(pattern)) return undefined;
  const guarded = `| ${shown(pattern)} <- ${shown(value)}`;
  return `== compares two values and cannot give ${id.text} one. A pattern guard can: ${guarded}`;
}

const RULES: readonly Rule[] = [
  missingBackticks,
  returnInPureCode,
  divisionOfIntegers,
  restrictedBinding,
  bracketedCons,
  argumentWithoutParentheses,
];

export function noteFor(problem: InferenceProblem, scope: GlobalScope): string | undefined {
  const { fault } = problem;
  if (fault.tag === "hole")
    return isOutOfScope(fault.hole)
      ? (comparisonAsBinding(fault.hole) ?? importNoteFor(fault.hole.id, scope))
      : undefined;
  return RULES.map((rule) => rule(problem)).find(Boolean);
}
