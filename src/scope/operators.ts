// Fixity resolution: the parser nests every chain of operators to the left, and this rebuilds it as
// section 10.6 of the Haskell 2010 Report requires. Expressions, patterns and types share it.
import { type Span, spanning } from "../syntax/span.ts";
import type { Fixity, Node } from "../syntax/tree.ts";
import type { Operator } from "./problem.ts";
import { type Reporter, report } from "./reporter.ts";

/** Prefix minus binds as the binary one does. */
const NEGATION: Operator = { fixity: { associativity: "left", precedence: 6 } };

/** Which of two neighbouring operators takes the operand between them. */
export function tighter(left: Fixity, right: Fixity): "left" | "right" | "none" {
  if (left.precedence !== right.precedence)
    return left.precedence > right.precedence ? "left" : "right";
  return left.associativity === right.associativity ? left.associativity : "none";
}

export interface Operand<T> {
  readonly tree: T;
  /** The span of a minus sign and this operand, if one stands before it. */
  readonly negation?: Span;
}

/** An operator and the operand after it. */
export interface Link<T> extends Operand<T> {
  readonly operator: Operator;
  join(left: T, right: T, span: Span): T;
}

/**
 * A left-nested chain, as its first operand and the nodes that each add an operator and an operand.
 */
export function unchain<T extends { readonly tag: string }>(
  tree: T,
): [first: T, links: Extract<T, { tag: "binary" }>[]] {
  const links: Extract<T, { tag: "binary" }>[] = [];
  let first = tree;
  while (first.tag === "binary") {
    links.push(first as Extract<T, { tag: "binary" }>);
    first = (first as T & { readonly left: T }).left;
  }
  return [first, links.reverse()];
}

/**
 * Dijkstra's shunting-yard algorithm: an operator waits on a stack, with its left operand, until
 * one follows that binds less tightly. It also gives the operator that ends up outermost.
 */
export function associate<T extends Node>(
  reporter: Reporter,
  first: Operand<T>,
  links: readonly Link<T>[],
  negate: (operand: T, span: Span) => T = (operand) => operand,
): { readonly tree: T; readonly root: Operator | undefined } {
  const waiting: { readonly operator: Operator; complete(right: T): T }[] = [];
  const start = first.negation ?? first.tree.span;
  const take = ({ tree, negation }: Operand<T>): T => {
    if (negation)
      waiting.push({
        operator: NEGATION,
        complete: (operand) => negate(operand, spanning(negation, operand.span)),
      });
    return tree;
  };
  let current = take(first);
  for (const link of links) {
    const clash = (left: Operator, right: Operator): void =>
      report(reporter, spanning(start, link.tree.span), { tag: "precedence", left, right });
    for (let last; (last = waiting.at(-1)); waiting.pop()) {
      const side = tighter(last.operator.fixity, link.operator.fixity);
      if (side === "right") break;
      if (side === "none") clash(last.operator, link.operator);
      current = last.complete(current);
    }
    if (link.negation && tighter(link.operator.fixity, NEGATION.fixity) !== "right")
      clash(link.operator, NEGATION);
    const left = current;
    waiting.push({
      operator: link.operator,
      complete: (right) => link.join(left, right, spanning(left.span, right.span)),
    });
    current = take(link);
  }
  return {
    tree: waiting.reduceRight((right, last) => last.complete(right), current),
    root: waiting[0]?.operator,
  };
}
