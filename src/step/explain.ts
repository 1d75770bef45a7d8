// Says which equation a step used, and why none applied when a match fails.
import { render, type Doc } from "../syntax/doc.ts";
import { printClause, printStatement } from "../syntax/print.ts";
import type * as Typed from "../typecheck/typed/tree.ts";
import type { Node } from "./graph.ts";
import { patternShape } from "./layout-code.ts";
import type { Machine } from "./machine.ts";
import type { BindingFailure, Mismatch, Refusal } from "./match.ts";
import { draw } from "./picture.ts";
import type { Outcome } from "./program.ts";
import { plainText } from "./shape.ts";
import type { Branch, Clause, TermOf } from "./term.ts";

type Code = TermOf<"function" | "case">;

/** The printer starts a new line before a guard, and may before its `=` or `->`. */
const BREAK_IN_CLAUSE = /\n +(?=[=|] |-> )/g;

/** A document that is laid out as wide as it likes, up to where it starts a block. */
function oneLine(doc: Doc): string {
  const [first = "", ...more] = render(doc, { lineLength: 100_000, ribbons: 1 })
    .replace(BREAK_IN_CLAUSE, " ")
    .split("\n");
  return more.length > 0 ? `${first} …` : first;
}

export function patternText({ program, definitions }: Machine, pattern: Typed.Pattern): string {
  return plainText(patternShape(program, pattern, definitions.rootScope("user")));
}

const patternsText = (machine: Machine, { patterns }: Clause): string =>
  patterns.map((pattern) => patternText(machine, pattern)).join(" ");

const guardsText = ({ source }: Branch, count?: number): string[] =>
  (source?.guards ?? []).slice(0, count).map((guard) => oneLine(printStatement(guard, Infinity)));

/** The clause as it was written, cut down to one branch. */
export function reasonFor(
  machine: Machine,
  code: Code,
  { clause, branch }: { readonly clause: Clause; readonly branch: Branch },
): string {
  const id = code.tag === "function" ? code.id : undefined;
  if (!clause.source && branch.guards.length > 0) return `| ${guardsText(branch).join(", ")}`;
  if (!clause.source || !branch.source) return `${patternsText(machine, clause)} matches`;
  const isLambda =
    code.tag === "function" && code.clauses.length === 1 && branch.guards.length === 0;
  const written = { ...clause.source, rhs: { branches: [branch.source], where: [] } };
  return oneLine(printClause(written, id ?? (isLambda ? "lambda" : "case"), Infinity));
}

function mismatchText(machine: Machine, { pattern, node }: Mismatch): string {
  return `${draw(machine.program, node).text} does not match ${patternText(machine, pattern)}`;
}

export function explainRefusals(
  machine: Machine,
  node: Node,
  code: Code,
  refusals: readonly Refusal[],
): Outcome {
  // A speculation drops its outcome, so there is nothing to explain.
  if (machine.mode === "speculating") return { tag: "effect" };
  const id = code.tag === "function" ? code.id : undefined;
  const attempts = refusals.map(({ clause, mismatch, guards }) => {
    const whole =
      clause.source &&
      oneLine(
        printClause({ ...clause.source, rhs: { branches: [], where: [] } }, id ?? "case", Infinity),
      );
    const reasons = guards.map(({ branch, position, mismatch: cause }) =>
      cause
        ? `in the guard, ${mismatchText(machine, cause)}`
        : `the guard ${guardsText(branch, position + 1).at(-1)} is False`,
    );
    return {
      clause: whole || patternsText(machine, clause) || "if",
      why: mismatch ? mismatchText(machine, mismatch) : reasons.join("; "),
    };
  });
  return { tag: "noMatch", expression: draw(machine.program, unmasked(node)).text, attempts };
}

/** A call that the library was making, with the arguments that it had come to. */
const unmasked = (node: Node): Node =>
  node.hidden ? { ...node, hidden: false, mask: undefined } : node;

export function explainBinding(machine: Machine, { binding, mismatch }: BindingFailure): Outcome {
  const attempts = [
    { clause: patternText(machine, binding.pattern), why: mismatchText(machine, mismatch) },
  ];
  return { tag: "noMatch", expression: draw(machine.program, binding.value).text, attempts };
}
