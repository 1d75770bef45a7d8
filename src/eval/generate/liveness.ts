// Finds what each frame must keep, and drops assignments that nothing reads.
// A frame that kept a dead variable could hold on to the head of a list while the rest is consumed.
import type { Call, Condition, Label, Statement, Term, Variable } from "../code.ts";

function addUses(used: Term | Call | Condition, live: Set<Variable>): void {
  if (typeof used === "number") live.add(used);
  if (typeof used !== "object" || used[0] === "global" || used[0] === "text" || used[0] === "spent")
    return;
  if (used[0] === "field" || used[0] === "tag") return addUses(used[1], live);
  const startsWithTerm =
    used[0] === "apply" ||
    used[0] === "evaluate" ||
    used[0] === "unevaluated" ||
    used[0] === "notSmall";
  for (let index = startsWithTerm ? 1 : 2; index < used.length; index++)
    addUses(used[index] as Term, live);
}

export function withLiveness(body: readonly Statement[], params: readonly Variable[]): Statement[] {
  const atLabel = new Map<Label, ReadonlySet<Variable>>();
  let live = new Set<Variable>();

  /** A list of statements that is entered, or else passed over. */
  function optional(statements: readonly Statement[]): Statement[] {
    const after = live;
    live = new Set();
    const result = backwards(statements);
    for (const variable of live) after.add(variable);
    live = after;
    return result;
  }

  function annotate(statement: Statement): Statement | undefined {
    switch (statement[0]) {
      case "let":
      case "do":
        if (!live.delete(statement[1]) && statement[0] === "let") return undefined;
        addUses(statement[2], live);
        return statement;
      case "set":
        addUses(statement[4], live.add(statement[1]));
        return statement;
      case "call": {
        live.delete(statement[1]);
        const kept = [...live];
        addUses(statement[2], live);
        return ["call", statement[1], statement[2], kept];
      }
      case "force": {
        live.delete(statement[1]);
        const kept = [...live];
        live.add(statement[1]);
        return ["force", statement[1], kept];
      }
      case "if": {
        const inner = optional(statement[2]);
        addUses(statement[1], live);
        return ["if", statement[1], inner];
      }
      case "switch": {
        const cases = statement[3].map(([key, inner]) => [key, optional(inner)] as const);
        addUses(statement[1], live);
        return ["switch", statement[1], statement[2], cases];
      }
      case "block":
        atLabel.set(statement[1], new Set(live));
        return ["block", statement[1], backwards(statement[2])];
      case "jump":
        live = new Set(atLabel.get(statement[1]));
        return statement;
      case "again":
        live = new Set(params);
        return statement;
      case "return":
      case "tail":
        live = new Set();
        addUses(statement[1], live);
        return statement;
    }
  }

  function backwards(statements: readonly Statement[]): Statement[] {
    const result: Statement[] = [];
    for (let index = statements.length - 1; index >= 0; index--) {
      const annotated = annotate(statements[index] as Statement);
      if (annotated !== undefined) result.push(annotated);
    }
    return result.reverse();
  }

  return backwards(body);
}
