// Statements and `:type` at the prompt. A line becomes a module of its own, with an action that
// performs it.
import { UNIT, freshName, globalName, tupleName, type Name } from "../syntax/name.ts";
import { hasErrors, type Finding, type Span } from "../syntax/span.ts";
import type * as Syntax from "../syntax/tree.ts";
import { emptyTypes, environmentOf } from "./types/builtin.ts";
import type { CheckContext } from "./types/context.ts";
import type { Environment } from "./types/environment.ts";
import type { Checked } from "./index.ts";
import { inferApplication } from "./infer/application.ts";
import { checkBindings, readDeclarations } from "./infer/binding.ts";
import { checkHere, inferExpr } from "./infer/expression.ts";
import { quantify, schemeOf } from "./infer/generalise.ts";
import { call, constructor, constructorNamed, generatedFunction } from "./constraints/generated.ts";
import { leaveResidue } from "./infer/group.ts";
import { attempt } from "./infer/recovery.ts";
import { checkBind, inStatement } from "./infer/statement.ts";
import { finish, settled } from "./infer/top-level.ts";
import { BIND, IO, RETURN, THEN, UNIT_TYPE } from "./types/known.ts";
import type { TypeProblem } from "./constraints/problem.ts";
import { declare, deeper, topSite, variable, wantMethod, type Site } from "./constraints/site.ts";
import { standardDefaults } from "./solve/defaulting.ts";
import { sameType } from "./types/substitute.ts";
import { con, type Type } from "./types/type.ts";
import type * as Typed from "./typed/tree.ts";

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

const define = (name: Name, expr: Typed.Expr): Typed.BindingGroup => ({
  recursive: false,
  members: [{ tag: "value", name, expr, inline: false }],
});

/** What one statement defines at the top level, and what must run for it. */
interface Step {
  readonly groups: Typed.BindingGroup[];
  readonly action?: Typed.Expr;
}

/**
 * The action runs when a constant that holds its variables is forced, and each variable selects its
 * own from that constant.
 */
function checkBindStatement(
  site: Site,
  statement: Extract<Statement, { readonly tag: "bind" }>,
): Step {
  const bound: { readonly id: Ref; readonly local: Name }[] = [];
  const here = inStatement(site, PROMPT, statement);
  const [checked] = checkBind(
    here,
    PROMPT,
    statement,
    IO_MONAD,
    wantMethod(here, BIND, IO_MONAD, { tag: "do" }),
    (inner, id, type) => {
      declare(inner, id, type, "top");
      bound.push({ id, local: freshName(id.text) });
      return bound.at(-1)!.local;
    },
  );
  const unit = constructor(site, UNIT);
  const items = [...bound.map(({ local }) => variable(local)), unit, unit];
  const last = call(wantMethod(here, RETURN, IO_MONAD, { tag: "do" }), { tag: "tuple", items });
  const result = globalName(site.checker.module, "$result");
  const selections = bound.map(({ id }, position) => {
    const name = freshName(id.text);
    const args = items.map((_, i): Typed.Pattern =>
      i === position ? { tag: "var", name } : { tag: "wildcard" },
    );
    const pattern = {
      tag: "con",
      con: constructorNamed(site, tupleName(items.length)),
      dictionaries: [],
      args,
      argTypes: items.map(() => UNIT_TYPE),
    } as const;
    return define(
      id.name,
      call(generatedFunction(site, UNIT_TYPE, [[pattern, variable(name)]]), variable(result)),
    );
  });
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
    const done = call(wantMethod(site, RETURN, IO_MONAD, { tag: "do" }), constructor(site, UNIT));
    const actions = steps.flatMap(({ action }) => action ?? []);
    const all = actions.reduceRight(
      (rest, first) => call(wantMethod(site, THEN, IO_MONAD, { tag: "do" }), first, rest),
      done,
    );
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

/**
 * An expression is tried as GHCi tries it: as an action whose result is printed, as an action, and
 * as a value to print.
 */
export function checkStatement(
  statement: Statement,
  module: string,
  context: CheckContext,
): Checked {
  const plan = (...statements: Statement[]): Checked => checkPlan(statements, module, context);
  if (statement.tag !== "expr") return plan(statement);
  const { expr, span } = statement;
  const id: Ref = { text: "it", name: globalName(module, "it"), span };
  const print: Statement = {
    tag: "expr",
    span,
    expr: {
      tag: "app",
      span,
      fn: { tag: "var", span, id: { text: "print", name: PRINT, span } },
      arg: { tag: "var", id, span },
    },
  };
  const perform: Statement = { tag: "bind", pattern: { tag: "var", id, span }, expr, span };
  const printed = plan(perform, print);
  if (printed.typed && !sameType(printed.types.values.get(id.name)!.type, UNIT_TYPE))
    return printed;
  const isAction = !printed.findings.some(
    ({ problem }) => problem.tag === "inference" && problem.fault.tag === "mismatch",
  );
  const performed = isAction ? plan(perform) : undefined;
  if (performed?.typed) return performed;

  const clause = {
    span,
    patterns: [],
    rhs: { where: [], branches: [{ span, guards: [], body: expr }] },
  };
  const name: Statement = {
    tag: "let",
    span,
    declarations: [{ tag: "function", id, clauses: [clause], span }],
  };
  const shown = plan(name, print);
  const named = shown.typed ? shown : plan(name);
  return named.typed ? shown : named;
}

export interface TypeRequest {
  /** `:type +d` */
  readonly defaulting?: boolean;
  /** `:type +v` */
  readonly verbatim?: boolean;
}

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
