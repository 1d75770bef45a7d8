// `:step`, and the trace behind it as data.
import { fixityOf, inScope, qualify } from "../scope/index.ts";
import { DEFAULT_STEP_OPTIONS, stepExpression } from "../step/index.ts";
import type { Listener, Outcome, Program, StepOptions, Subject } from "../step/index.ts";
import { outcomeText, startText, stepText } from "../step/text.ts";
import { globalName, moduleOf, type Name } from "../syntax/name.ts";
import type { Expr, Fixity, FunctionBinding, Ref } from "../syntax/tree.ts";
import { checkModule, type Checked } from "../typecheck/index.ts";
import { IO } from "../typecheck/types/known.ts";
import { splitForall, view } from "../typecheck/types/type.ts";
import type * as Typed from "../typecheck/typed/tree.ts";
import { withExtensions, type Flags } from "../driver/flags.ts";
import { Log } from "../driver/log.ts";
import { DONE, INTERRUPTED, REJECTED, type Result } from "../driver/machine.ts";
import { checkContext, logTypeFindings } from "../driver/pipeline.ts";
import type { Session } from "./session.ts";
import { readExpression } from "./inspect.ts";
import { refuse, showLog } from "./output.ts";

const MODULE = "Ghci";
const VALUE = globalName(MODULE, "it");
const SHOWN = globalName(MODULE, "shown");
/** How long a trace runs before it lets Ctrl-C through. */
const TURN_MS = 40;
/** `--library`, or `--max-steps` with its number. */
const LEADING_FLAG = /^--(?:library|max-steps[= ]\s*([1-9]\d*))(?:\s+|$)/;
const LOOKS_LIKE_FLAG = /^--\w/;

/** Gives nothing if the expression is refused, which the session has then reported. */
export async function traceExpression(
  session: Session,
  text: string,
  options: StepOptions,
  listener: Listener,
): Promise<Outcome | undefined> {
  const subject = checkSubject(session, text);
  if (!subject) return undefined;
  const { interruptions } = session;
  const stepping = stepExpression(programOf(session), subject, options, listener);
  for (let began = performance.now(); session.interruptions === interruptions;) {
    const next = stepping.next();
    if (next.done) return next.value;
    if (performance.now() - began < TURN_MS) continue;
    await new Promise((resolve) => setTimeout(resolve));
    began = performance.now();
  }
  return { tag: "interrupted" };
}

export async function printTrace(
  session: Session,
  text: string,
  options: StepOptions,
): Promise<Result> {
  const { stdout } = session.options.host;
  const outcome = await traceExpression(session, text, options, {
    start: (picture) => stdout.write(startText(picture)),
    step: (step) => stdout.write(stepText(step)),
  });
  if (!outcome) return REJECTED;
  if (outcome.tag === "interrupted") return INTERRUPTED;
  stdout.write(outcomeText(outcome, options));
  const ranOutOfSteps = outcome.tag === "limit" && outcome.limit === "steps";
  return outcome.tag === "value" || ranOutOfSteps ? DONE : { ending: "failed", exitCode: 1 };
}

export function stepCommand(session: Session, argument: string): Result | Promise<Result> {
  let options = DEFAULT_STEP_OPTIONS;
  let text = argument;
  for (let flag = LEADING_FLAG.exec(text); flag; flag = LEADING_FLAG.exec(text)) {
    text = text.slice(flag[0].length);
    options = flag[1] ? { ...options, maxSteps: Number(flag[1]) } : { ...options, library: true };
  }
  if (text === "" || LOOKS_LIKE_FLAG.test(text))
    return refuse(session, "syntax:  :step [--library] [--max-steps N] EXPRESSION");
  return printTrace(session, text, options);
}

function programOf(session: Session): Program {
  const { scope, program } = session.state;
  return {
    env: session.environment,
    qualify: qualify(scope),
    // The library's own code mentions operators that the user has not imported.
    fixity: (name) =>
      (inScope(scope, name, "value") ? undefined : exportedFixity(session, name)) ??
      fixityOf(scope, name),
    inScope: (name) => inScope(scope, name, "value"),
    isLibrary: (module) => !program.modules.has(module) && !session.lines.has(module),
    moduleDefining: (name) => session.world.find(name, (unit) => unit.typed()),
  };
}

function exportedFixity({ world }: Session, name: Name): Fixity | undefined {
  return world
    .unit(moduleOf(name))
    ?.exports()
    ?.entities.find((entity) => entity.name === name && entity.namespace === "value")?.fixity;
}

function checkSubject(session: Session, text: string): Subject | undefined {
  const { scope, promptFlags } = session.state;
  // With the monomorphism restriction, `let x = 1 + 2` is one shared value, as it is in a file, and
  // the whole has its types defaulted.
  const flags = withExtensions(promptFlags, ["MonomorphismRestriction"]);
  const log = new Log();
  const refused = (): undefined => void showLog(session, log);
  const expr = readExpression(session, text, flags, log);
  if (!expr) return refused();
  const checked = checkAsConstant(session, expr, flags);
  const errors = checked.findings.filter(({ warning }) => !warning);
  if (!logTypeFindings(errors, scope, log) || !checked.typed) return refused();

  const type = view(splitForall(checked.types.values.get(VALUE)!.type).body);
  if (type.tag === "con" && type.name === IO)
    return void refuse(
      session,
      "hasklet steps through pure expressions only, and this one is an IO action.",
    );
  const showing = bodyOf(checked.typed, SHOWN);
  return {
    expr: bodyOf(checked.typed, VALUE)!,
    show: showing?.tag === "app" ? showing.fn : undefined,
  };
}

/**
 * Checks `it = expr` together with `shown = show it`, which gives the stepper the `show` for its
 * type. If there is no such `show`, it checks `it` alone.
 */
function checkAsConstant(session: Session, expr: Expr<Ref>, flags: Flags): Checked {
  const { span } = expr;
  const check = (...declarations: FunctionBinding<Ref>[]): Checked =>
    checkModule(
      { name: MODULE, span, imports: [], declarations },
      checkContext(session.state.scope, session.environment, flags),
    );
  const variable = (text: string, name: Name): Expr<Ref> => ({
    tag: "var",
    span,
    id: { text, name, span },
  });
  const value = constant({ text: "it", name: VALUE, span }, expr, []);
  const shown: Expr<Ref> = {
    tag: "app",
    span,
    fn: variable("show", globalName("GHC.Show", "show")),
    arg: variable("it", VALUE),
  };
  const withShow = check(value, constant({ text: "shown", name: SHOWN, span }, shown, [VALUE]));
  return withShow.typed ? withShow : check(value);
}

function constant(id: Ref, body: Expr<Ref>, uses: readonly Name[]): FunctionBinding<Ref> {
  const { span } = id;
  return {
    tag: "function",
    id,
    span,
    uses: new Set(uses),
    clauses: [{ span, patterns: [], rhs: { where: [], branches: [{ span, guards: [], body }] } }],
  };
}

function bodyOf({ groups }: Typed.Module, name: Name): Typed.Expr | undefined {
  const bindings = groups.flatMap(({ members }) =>
    members.flatMap((member) => (member.tag === "overloading" ? member.bindings : [member])),
  );
  for (const binding of bindings) {
    if (binding.tag === "value" && binding.name === name && binding.expr.tag === "function")
      return binding.expr.match.clauses[0]!.rhs.branches[0]!.body;
  }
  return undefined;
}
