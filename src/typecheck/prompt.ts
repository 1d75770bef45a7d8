// Statements and `:type` at the prompt. A line becomes a module of its own, with an action that
// performs it.
import { UNIT, freshName, globalName, tupleName, type Name } from "../syntax/name.ts";
import { hasErrors, type Finding, type Span } from "../syntax/span.ts";
import type * as Syntax from "../syntax/tree.ts";
import type { Checked } from "./checked.ts";
import {
  call,
  constructor,
  constructorPattern,
  generatedFunction,
} from "./constraints/generated.ts";
import type { TypeProblem } from "./constraints/problem.ts";
import { declare, deeper, topSite, variable, wantMethod, type Site } from "./constraints/site.ts";
import { inferApplication } from "./infer/application.ts";
import { checkBindings, readDeclarations } from "./infer/binding.ts";
import { checkHere, inferExpr } from "./infer/expression.ts";
import { quantify, schemeOf } from "./infer/generalise.ts";
import { leaveResidue } from "./infer/group.ts";
import type { Binder } from "./infer/pattern.ts";
import { attempt } from "./infer/recovery.ts";
import { checkBind, inStatement } from "./infer/statement.ts";
import { finish, settled } from "./infer/top-level.ts";
import { standardDefaults } from "./solve/defaulting.ts";
import type * as Typed from "./typed/tree.ts";
import { emptyTypes, environmentOf } from "./types/builtin.ts";
import type { CheckContext } from "./types/context.ts";
import type { Environment } from "./types/environment.ts";
import { BIND, IO, RETURN, THEN, UNIT_TYPE, type Method } from "./types/known.ts";
import { sameType } from "./types/substitute.ts";
import { con, type Type } from "./types/type.ts";

type Ref = Syntax.Ref;
type Statement = Syntax.Statement<Ref>;

const PROMPT = { tag: "prompt" } as const;
const IO_MONAD = con(IO);
const PRINT = globalName("System.IO", "print");
const EVALUATE = globalName("GHC.IO", "evaluate");
const PERFORM = globalName("GHC.IO.Unsafe", "unsafePerformIO");

function emptySite(module: string, span: Span, context: CheckContext): Site {
  const types = emptyTypes();
  return topSite(module, span, context, types, environmentOf(types, context.imported));
}

/** A method of `Monad` with the dictionary for `IO`. */
const inIO = (site: Site, method: Method): Typed.Expr =>
  wantMethod(site, method, IO_MONAD, { tag: "do" });

const define = (name: Name, expr: Typed.Expr): Typed.BindingGroup => ({
  recursive: false,
  members: [{ tag: "value", name, expr, inline: false }],
});

/** What one statement defines at the top level, and what must run for it. */
interface Step {
  readonly groups: Typed.BindingGroup[];
  readonly action?: Typed.Expr;
}

/** `\(_, x, _) -> x`, for the item at `position` of a tuple of `size`. */
function selector(site: Site, text: string, position: number, size: number): Typed.Expr {
  const name = freshName(text);
  const args = Array.from({ length: size }, (_, i): Typed.Pattern =>
    i === position ? { tag: "var", name } : { tag: "wildcard" },
  );
  const pattern = constructorPattern(
    site,
    tupleName(size),
    args,
    args.map(() => UNIT_TYPE),
  );
  return generatedFunction(site, UNIT_TYPE, [[pattern, variable(name)]]);
}

/**
 * `(x, y) <- action` becomes `$result = unsafePerformIO (do (x, y) <- action; return (x, y, ...))`,
 * and a top-level `x` and `y` that select from it. The line is performed by forcing `$result`.
 */
function checkBindStatement(
  site: Site,
  statement: Extract<Statement, { readonly tag: "bind" }>,
): Step {
  const bound: { readonly id: Ref; readonly local: Name }[] = [];
  const bindAtTop: Binder = (inner, id, type) => {
    declare(inner, id, type, "top");
    const local = freshName(id.text);
    bound.push({ id, local });
    return local;
  };
  const here = inStatement(site, PROMPT, statement);
  const [checked] = checkBind(here, PROMPT, statement, IO_MONAD, inIO(here, BIND), bindAtTop);
  // Two more items make it a tuple however few the variables are.
  const unit = constructor(site, UNIT);
  const items = [...bound.map(({ local }) => variable(local)), unit, unit];
  const last = call(inIO(here, RETURN), { tag: "tuple", items });
  const result = globalName(site.checker.module, "$result");
  const selections = bound.map(({ id }, position) =>
    define(id.name, call(selector(site, id.text, position, items.length), variable(result))),
  );
  const performed = define(
    result,
    call(variable(PERFORM), { tag: "do", statements: [checked], last }),
  );
  return { groups: [performed, ...selections], action: call(variable(EVALUATE), variable(result)) };
}

function checkStep(site: Site, statement: Statement): Step {
  if (statement.tag === "bind") return checkBindStatement(site, statement);
  if (statement.tag === "let")
    return checkBindings(
      site,
      statement.declarations,
      readDeclarations(site, statement.declarations, true),
    );
  return {
    groups: [],
    action: checkHere(inStatement(site, PROMPT, statement), statement.expr, con(IO, UNIT_TYPE)),
  };
}

/** Checks statements as one module, whose action performs them in turn. */
function checkPlan(
  statements: readonly Statement[],
  module: string,
  context: CheckContext,
): Checked {
  const site = emptySite(module, statements[0]!.span, context);
  const { types, env, findings } = site.checker;
  const action = globalName(module, "$action");
  const groups = attempt(site, (site) => {
    const steps = statements.map((statement) => checkStep(site, statement));
    const done = call(inIO(site, RETURN), constructor(site, UNIT));
    const actions = steps.flatMap(({ action }) => action ?? []);
    const all = actions.reduceRight((rest, first) => call(inIO(site, THEN), first, rest), done);
    return [...steps.flatMap((step) => step.groups), define(action, all)];
  });
  if (!finish(site, standardDefaults(site)) || !groups) return { types, env, findings };
  return {
    types,
    env,
    findings,
    action,
    typed: { name: module, groups, constructors: [], classes: [], instances: [], foreigns: [] },
  };
}

/** `print it` */
function printing(it: Ref): Statement {
  const { span } = it;
  const fn: Syntax.Expr<Ref> = { tag: "var", span, id: { text: "print", name: PRINT, span } };
  return { tag: "expr", span, expr: { tag: "app", span, fn, arg: { tag: "var", id: it, span } } };
}

/** `it <- expr` */
function performing(it: Ref, expr: Syntax.Expr<Ref>): Statement {
  const { span } = it;
  return { tag: "bind", pattern: { tag: "var", id: it, span }, expr, span };
}

/** `let it = expr` */
function naming(it: Ref, expr: Syntax.Expr<Ref>): Statement {
  const { span } = it;
  const rhs = { where: [], branches: [{ span, guards: [], body: expr }] };
  const clauses = [{ span, patterns: [], rhs }];
  return { tag: "let", span, declarations: [{ tag: "function", id: it, clauses, span }] };
}

const isMismatch = ({ problem }: Finding<TypeProblem>): boolean =>
  problem.tag === "inference" && problem.fault.tag === "mismatch";

/**
 * An expression is tried by the plans that GHCi tries, in turn: as an action whose result is
 * printed, as an action, and as a value to print.
 */
export function checkStatement(
  statement: Statement,
  module: string,
  context: CheckContext,
): Checked {
  const plan = (...statements: Statement[]): Checked => checkPlan(statements, module, context);
  if (statement.tag !== "expr") return plan(statement);
  const { expr, span } = statement;
  const it: Ref = { text: "it", name: globalName(module, "it"), span };

  const printed = plan(performing(it, expr), printing(it));
  if (printed.typed && !sameType(printed.types.values.get(it.name)!.type, UNIT_TYPE))
    return printed;

  const isAction = !printed.findings.some(isMismatch);
  const performed = isAction ? plan(performing(it, expr)) : undefined;
  if (performed?.typed) return performed;

  const shown = plan(naming(it, expr), printing(it));
  if (shown.typed) return shown;
  // An error in the expression itself is reported without those that printing it would add.
  const named = plan(naming(it, expr));
  return named.typed ? shown : named;
}

export interface TypeRequest {
  /** `:type +d` */
  readonly defaulting?: boolean;
  /** `:type +v` */
  readonly verbatim?: boolean;
}

/** For `:type`: the expression's type, generalised without the monomorphism restriction. */
export function inferExpression(
  expr: Syntax.Expr<Ref>,
  context: CheckContext,
  { defaulting, verbatim }: TypeRequest = {},
): { readonly type?: Type; readonly env: Environment; readonly findings: Finding<TypeProblem>[] } {
  const site = emptySite("Ghci", expr.span, context);
  const { env, findings } = site.checker;
  const defaults = standardDefaults(site);
  const type = attempt(site, (site) => {
    const inner = deeper(site);
    const found = verbatim ? inferApplication(inner, expr) : inferExpr(inner, expr);
    const quantification = quantify(inner, [found.type], "free", defaulting ? defaults : undefined);
    const id = { text: "it", name: globalName("Ghci", "it"), span: expr.span };
    leaveResidue(site, inner, quantification, [{ id, type: found.type }]);
    return schemeOf(quantification, found.type);
  });
  finish(site, defaults);
  return { type: hasErrors(findings) ? undefined : type && settled(type), env, findings };
}
