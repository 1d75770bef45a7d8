// Tells whether two readings of the same text mean the same. They do if each name refers to the
// same thing and each expression is built the same way. Where a definition stands does not count.
import type { Name } from "../syntax/name.ts";
import type { Position, Span } from "../syntax/span.ts";

/** As much of a node of the resolved tree as matters here. */
interface Part {
  readonly span?: Span;
  readonly tag?: string;
  readonly name?: Name;
  readonly text?: string;
  readonly [key: string]: unknown;
}

/** The properties whose values are parts of an expression rather than definitions. */
const STRUCTURE = new Set(["statements", "clauses", "branches", "arg", "op"]);

const keyOf = ({ line, column }: Position): string => `${line}:${column}`;

const isPart = (value: unknown): value is Part => typeof value === "object" && value !== null;

/**
 * For each name, the first place where the same name is met; for each part of an expression, where
 * the whole starts.
 */
function factsOf(tree: object): Map<string, Position> {
  const facts = new Map<string, Position>();
  const occurrences = new Map<Name, Span[]>();
  const pending: unknown[] = [tree];
  while (pending.length > 0) {
    const part = pending.pop();
    if (!isPart(part) || part.tag === "literal") continue;
    const { span, name, text } = part;
    if (span && name && text) {
      const spans = occurrences.get(name) ?? [];
      spans.push(span);
      occurrences.set(name, spans);
    }
    for (const [key, value] of Object.entries(part)) {
      if (key === "span") continue;
      pending.push(value);
      // A method is part of its instance; a definition elsewhere with its name is not.
      if (!STRUCTURE.has(key) && !(key === "body" && part.tag === "instance")) continue;
      for (const child of [value].flat()) {
        if (span && isPart(child) && child.span)
          facts.set(`${key} ${keyOf(child.span)} in ${keyOf(span)}`, child.span);
      }
    }
  }
  for (const spans of occurrences.values()) {
    const first = spans.reduce((a, b) => ((a.line - b.line || a.column - b.column) <= 0 ? a : b));
    for (const span of spans) facts.set(`name ${keyOf(span)} is ${keyOf(first)}`, span);
  }
  return facts;
}

/**
 * The places at which the second tree means something that the first does not. Both have the user's
 * positions.
 */
export function differences(tree: object, other: object): Position[] {
  const facts = factsOf(tree);
  return [...factsOf(other)].flatMap(([fact, position]) => (facts.has(fact) ? [] : [position]));
}
