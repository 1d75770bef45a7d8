// Steps through what a program's `main` prints, and evaluates the same.
import { traceExpression } from "../../src/repl/step.ts";
import type { StepOptions } from "../../src/step/index.ts";
import type { Span } from "../../src/syntax/span.ts";
import type { Expr, Ref } from "../../src/syntax/tree.ts";
import { promptFor } from "../repl/support.ts";

export interface Comparison {
  readonly expression: string;
  readonly lastStep: string;
  readonly answer: string;
}

const FAILURE = "*** Exception";

/** The argument of `print x`, `print $ x` or the same with `putStrLn`. */
function printed(expr: Expr<Ref>): Expr<Ref> | undefined {
  const isDollar = expr.tag === "binary" && expr.op.tag === "var" && expr.op.id.text === "$";
  const [fn, arg] =
    expr.tag === "app" ? [expr.fn, expr.arg] : isDollar ? [expr.left, expr.right] : [];
  return fn?.tag === "var" && ["print", "putStrLn"].includes(fn.id.text) ? arg : undefined;
}

/**
 * Leaves out what needs a value from an action, has effects, or takes more steps than the options
 * allow.
 */
export async function compareWithEvaluator(
  source: string,
  options: StepOptions,
): Promise<Comparison[]> {
  const { session, enter } = promptFor(source);
  const checked = session.state.program.roots[0]?.checked;
  const main = checked?.syntax.declarations.find(
    (declaration) => declaration.tag === "function" && declaration.id.text === "main",
  );
  if (!checked || main?.tag !== "function") return [];
  await enter(
    `:seti ${[...checked.flags.extensions].map((name) => `-X${name}`).join(" ")} -XNoMonomorphismRestriction -w`,
  );
  const lines = source.split("\n");
  const textAt = ({ line, column, endLine, endColumn }: Span): string =>
    " ".repeat(column - 1) +
    [...lines.slice(line - 1, endLine - 1), lines[endLine - 1]!.slice(0, endColumn - 1)]
      .join("\n")
      .slice(column - 1);

  const { body } = main.clauses[0]!.rhs.branches[0]!;
  const comparisons: Comparison[] = [];
  for (const statement of body.tag === "do"
    ? body.statements
    : [{ tag: "expr", expr: body, span: body.span } as const]) {
    if (statement.tag === "let") await enter(textAt(statement.span));
    const arg = statement.tag === "expr" ? printed(statement.expr) : undefined;
    if (!arg) continue;
    const expression = textAt(arg.span);
    let lastStep = "";
    const outcome = await traceExpression(session, expression, options, {
      start: ({ text }) => (lastStep = text),
      step: ({ after }) => (lastStep = after.text),
    });
    if (!outcome || outcome.tag === "limit" || outcome.tag === "effect") {
      // Drops the diagnostic of a refused expression.
      await enter("");
      continue;
    }
    const answer = (await enter(expression)).replace(/\n$/, "");
    // An action had bound one of its names, which means something else here.
    if (answer.startsWith("\n<interactive>")) continue;
    comparisons.push({
      expression: expression.trim(),
      lastStep: outcome.tag === "value" ? lastStep : FAILURE,
      answer: answer.includes(FAILURE) ? FAILURE : answer,
    });
  }
  return comparisons;
}
