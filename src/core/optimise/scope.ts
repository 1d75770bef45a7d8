// What the simplifier knows as it goes. It reads one expression and writes another, giving every
// binder a fresh name.
import { freshName, isLocal, type Name } from "../../syntax/name.ts";
import type { Expr } from "../core.ts";
import { variable } from "../build.ts";
import type { Of } from "../walk.ts";
import { analyse, type Analysed, type Use } from "./occurrences.ts";
import type { Program } from "./summary.ts";

/**
 * The meaning of the names of one expression that is being read. Any other local name already
 * belongs to the output.
 */
export interface Env {
  readonly values: Map<Name, Pending>;
  /** A join point is renamed, or else replaces its jumps. */
  readonly joins: Map<Name, Name | Of<"join">>;
  readonly uses: ReadonlyMap<Name, Use> | undefined;
  /** How many inlined definitions it lies within. */
  readonly depth: number;
}

/** An expression that is yet to be simplified or, without `env`, is finished. */
export interface Pending {
  readonly expr: Expr;
  readonly env: Env | undefined;
}

export interface Simplifier {
  readonly program: Program;
  /**
   * The evaluated variables of the output, each with its value if that is known: a constructor of
   * atoms, or a function.
   */
  readonly known: Map<Name, Expr | undefined>;
  /** Known functions with one use, which can be inlined whatever their size. */
  readonly usedOnce: Set<Name>;
  /** From the first field of a matched constructor to the variable that was matched. */
  readonly matched: Map<Name, Name>;
  /** The variables that hold the results of primitives, by `operationKey`. */
  readonly computed: Map<string, Name>;
  /** Something was done that may let another round do more. */
  changed: boolean;
}

export const finished = (expr: Expr): Pending => ({ expr, env: undefined });

export const newEnv = (uses: Env["uses"], depth: number): Env => ({
  values: new Map(),
  joins: new Map(),
  uses,
  depth,
});

/** A memo of a pure function of its key, so sessions may share it. */
const analyses = new WeakMap<Expr, Analysed>();

/** Makes an unfolding, or a piece of the output, ready to be read. */
export function reopen(expr: Expr, depth: number): { readonly expr: Expr; readonly env: Env } {
  const analysed = analyses.get(expr) ?? analyse(expr);
  analyses.set(expr, analysed);
  return { expr: analysed.expr, env: newEnv(analysed.uses, depth) };
}

/** Gives a binder of the input its name in the output. */
export function rename(env: Env, name: Name): Name {
  const fresh = freshName("");
  env.values.set(name, finished(variable(fresh)));
  return fresh;
}

export const isDead = (env: Env, name: Name): boolean => env.uses?.get(name)?.count === 0;

/** The constructor, constant or function that a finished expression is known to be. */
export function valueOf({ program, known }: Simplifier, expr: Expr): Expr | undefined {
  if (expr.tag === "con" || expr.tag === "constant" || expr.tag === "lambda") return expr;
  if (expr.tag !== "var") return undefined;
  if (isLocal(expr.name)) return known.get(expr.name);
  if (program.overloading(expr.name).template !== undefined) return undefined;
  const { inline } = program.summary(expr.name);
  return inline?.tag === "con" ? inline : undefined;
}

export function isEvaluated({ known }: Simplifier, expr: Expr): boolean {
  return expr.tag === "var"
    ? known.has(expr.name)
    : expr.tag === "constant" || expr.tag === "con" || expr.tag === "lambda";
}

/** The stack that a branch takes, counted in steps of the simplifier. */
const NESTING_OF_A_BRANCH = 2;

/** Builds an expression in the knowledge that a variable is evaluated, and perhaps of its value. */
export function assuming(
  { known, program }: Simplifier,
  name: Name,
  value: Expr | undefined,
  build: () => Expr,
): Expr {
  const had = known.has(name);
  const before = known.get(name);
  known.set(name, value ?? before);
  program.nesting += NESTING_OF_A_BRANCH;
  const built = build();
  program.nesting -= NESTING_OF_A_BRANCH;
  if (had) known.set(name, before);
  else known.delete(name);
  return built;
}

const isKeyable = (arg: Expr): boolean =>
  arg.tag === "var" || (arg.tag === "constant" && arg.constant.tag !== "double");

/** A key that is the same for two uses of a quick primitive on the same operands. */
export function operationKey({ program }: Simplifier, expr: Expr): string | undefined {
  if (expr.tag !== "app" || expr.fn.tag !== "primitive") return undefined;
  const { total, unevaluated } = program.primitives(expr.fn.name);
  if (!total || unevaluated || !expr.args.every(isKeyable)) return undefined;
  const operands = expr.args.map((arg) =>
    arg.tag === "constant" ? arg.constant.value : (arg as Of<"var">).name,
  );
  return [expr.fn.name, ...operands].join(" ");
}
