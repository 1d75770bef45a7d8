// Decides which nodes a picture names: those that are shared, unless showing them twice could not
// mislead.
import { CONS, isOperator } from "../syntax/name.ts";
import { followShown, looksEvaluated, madeFromNow, shownTerm, type Node } from "./graph.ts";
import { layOut } from "./layout.ts";
import type { Program } from "./program.ts";
import { ATOM, shape, type Part, type Shape } from "./shape.ts";
import type { LazyBinding } from "./term.ts";

/**
 * Nodes beyond these limits are shown as `…`. The items of a list do not count as deeper than the
 * list.
 */
const MOST_NODES = 3000;
const DEEPEST = 300;

/** A shared value of more nodes than this is named, though it is fully evaluated. */
const LARGEST_REPEATED_VALUE = 60;

const NUMBER_AT_END = /\d+$/;

export interface Survey {
  /** In the order in which they were met. */
  readonly shapes: ReadonlyMap<Node, Shape>;
  readonly names: ReadonlyMap<Node, string>;
  readonly bindings: ReadonlySet<LazyBinding>;
  /** Whether a node was made only to show some code. */
  isScratch(node: Node): boolean;
}

type Mention = Exclude<Part, string | { shape: Shape }>;

/** The nodes and variables in a shape, each with whether it is in code that may run many times. */
function* partsIn({ parts }: Shape, repeated = false): Generator<readonly [Mention, boolean]> {
  for (const part of parts) {
    if (typeof part === "string") continue;
    if ("shape" in part) yield* partsIn(part.shape, repeated || part.repeated);
    else yield [part, repeated];
  }
}

export const childrenIn = (of: Shape): Node[] =>
  [...partsIn(of)].flatMap(([part]) => ("node" in part ? [followShown(part.node)] : []));

/** The node to visit for a part. The value of a pattern binding is visited only once. */
function childOf(part: Mention, bindings: ReadonlySet<LazyBinding>): Node | undefined {
  if ("node" in part) return part.node;
  return "binding" in part && !bindings.has(part.binding) ? part.binding.value : undefined;
}

/**
 * Lays out all that can be reached from the root, and counts the uses of each node. A use in code
 * that may run many times counts twice.
 */
export function survey(program: Program, root: Node): Survey {
  const shapes = new Map<Node, Shape>();
  const uses = new Map<Node, number>();
  const bindings = new Set<LazyBinding>();
  const taken = new Set<string>();
  const isScratch = madeFromNow();
  const pending = [{ node: followShown(root), depth: 0, repeated: false }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, depth, repeated } = next;
    uses.set(node, (uses.get(node) ?? 0) + (repeated && !isScratch(node) ? 2 : 1));
    if (shapes.has(node)) continue;
    const term = shownTerm(node);
    const isUnreadable = node.hidden && !["scalar", "data", "string"].includes(term.tag);
    const own =
      isUnreadable || depth > DEEPEST || shapes.size > MOST_NODES
        ? shape(ATOM, "…")
        : layOut(program, node);
    shapes.set(node, own);
    for (const [part, under] of [...partsIn(own)].reverse()) {
      const child = childOf(part, bindings);
      const isTail = term.tag === "data" && term.con.name === CONS && child === term.fields[1];
      if (child)
        pending.push({
          node: followShown(child),
          depth: isTail ? depth : depth + 1,
          repeated: under || (repeated && isScratch(node)),
        });
      if ("binder" in part) taken.add(part.binder);
      if ("binding" in part) bindings.add(part.binding);
    }
  }
  const selections = [...bindings].flatMap(({ variables }) => [...variables.values()]);
  const shared = [...shapes.keys()].filter(
    (node) => uses.get(node)! > 1 && !mayBeRepeated(node, shapes),
  );
  return { shapes, bindings, isScratch, names: nameAll([...selections, ...shared], taken) };
}

/** Whether a node is a name, or a small value with nothing left to reduce in it. */
function mayBeRepeated(root: Node, shapes: ReadonlyMap<Node, Shape>): boolean {
  const pending = [root];
  for (let count = 0; count < LARGEST_REPEATED_VALUE; count++) {
    const node = pending.pop();
    if (!node) return true;
    const own = shapes.get(node)!;
    const children = childrenIn(own);
    const { tag } = shownTerm(node);
    if (tag === "function" && looksEvaluated(node)) {
      if (mentions(root, children, shapes)) return false;
    } else if (children.length > 0 && !looksEvaluated(node)) return false;
    else pending.push(...children);
  }
  return false;
}

/** Whether a node can be reached from some others. */
function mentions(
  target: Node,
  starts: readonly Node[],
  shapes: ReadonlyMap<Node, Shape>,
): boolean {
  const reached = new Set(starts);
  for (const node of reached) for (const child of childrenIn(shapes.get(node)!)) reached.add(child);
  return reached.has(target);
}

/** A node keeps its name from one picture to the next, unless another has it first. */
function nameAll(nodes: readonly Node[], taken: Set<string>): Map<Node, string> {
  const names = new Map<Node, string>();
  for (const node of nodes.toSorted((a, b) => a.serial - b.serial)) {
    if (names.has(node)) continue;
    let name = node.name ?? (shownTerm(node).tag === "data" ? "xs" : "x");
    const stem = name.replace(NUMBER_AT_END, "");
    for (let suffix = 1; taken.has(name) || isOperator(name); suffix++)
      name = `${isOperator(stem) ? "f" : stem}${suffix}`;
    taken.add(name);
    names.set(node, (node.name = name));
  }
  return names;
}
