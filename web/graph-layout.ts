// Places the nodes of a graph in rows, each below all that point to it, cycles apart.
import type { GraphNode } from "hasklet";

// All sizes are in pixels.
const CHARACTER_WIDTH = 7.83;
export const NODE_HEIGHT = 26;
export const PADDING = 8;
const ROW_HEIGHT = 56;
const GAP = 16;
const MOST_NODES = 80;

export interface Box {
  readonly node: GraphNode;
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

/** Where the mark for a child stands in a box's text. */
export function portOf({ text, x, width }: Box, child: number): number {
  const marks = [...text].flatMap((character, i) => (character === "•" ? [i] : []));
  const mark = marks[child];
  return mark === undefined ? x + width / 2 : x + PADDING + (mark + 0.5) * CHARACTER_WIDTH;
}

/** Parents before children, and children from left to right. */
function inOrder(graph: readonly GraphNode[]): GraphNode[] {
  const unvisited = new Map(graph.slice(0, MOST_NODES).map((node) => [node.id, node]));
  const finished: GraphNode[] = [];
  const visit = (id: number): void => {
    const node = unvisited.get(id);
    if (!node) return;
    unvisited.delete(id);
    node.children.toReversed().forEach(visit);
    finished.push(node);
  };
  if (graph[0]) visit(graph[0].id);
  return finished.reverse();
}

/**
 * One pass, parents first. A node goes in the row below its lowest parent, centred under the place
 * that first points to it, or as far to the right of that as its left neighbour demands.
 */
export function layOut(graph: readonly GraphNode[]): Map<number, Box> {
  const nodes = inOrder(graph);
  const rows = new Map<number, number>();
  const ports = new Map<number, number>();
  const rowEnds: number[] = [];
  const boxes = new Map<number, Box>();
  for (const node of nodes) {
    const row = rows.get(node.id) ?? 0;
    const text = node.name ? `${node.name} = ${node.label}` : node.label;
    const width = [...text].length * CHARACTER_WIDTH + 2 * PADDING;
    const x = Math.max((ports.get(node.id) ?? 0) - width / 2, (rowEnds[row] ?? -Infinity) + GAP);
    const box = { node, text, x, y: row * ROW_HEIGHT, width };
    rowEnds[row] = x + width;
    boxes.set(node.id, box);
    node.children.forEach((child, i) => {
      rows.set(child, Math.max(rows.get(child) ?? 0, row + 1));
      // Children fan out from under their parent.
      if (!ports.has(child))
        ports.set(child, portOf(box, i) + (i - (node.children.length - 1) / 2) * 2 * GAP);
    });
  }
  return boxes;
}
