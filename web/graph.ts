// Draws the shared graph. A dashed node is not evaluated yet.
import type { GraphNode } from "hasklet";
import { NODE_HEIGHT, PADDING, layOut, portOf, type Box } from "./graph-layout.ts";

const MARGIN = 40;
/** How far the control points of an edge lie below its start and above its end. */
const BEND = 16;
/** From the top of a box to the line that its text stands on. */
const BASELINE = 17;

function svg(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

function edge(from: Box, child: number, to: Box): SVGElement {
  const x = portOf(from, child);
  const y = from.y + NODE_HEIGHT;
  const right = Math.max(from.x + from.width, to.x + to.width) + MARGIN;
  const landing = Math.max(to.x + PADDING, Math.min(to.x + to.width - PADDING, x));
  // An edge that closes a cycle goes round by the side.
  const curve =
    to.y > from.y
      ? `${x} ${y + BEND} ${landing} ${to.y - BEND} ${landing} ${to.y}`
      : `${right} ${y + MARGIN} ${right} ${to.y} ${to.x + to.width} ${to.y + NODE_HEIGHT / 2}`;
  return svg("path", { class: "edge", d: `M ${x} ${y} C ${curve}`, "marker-end": "url(#arrow)" });
}

function box({ node, text, x, y, width }: Box): SVGElement {
  const classes = [node.evaluated && "evaluated", node.name && "shared", node.isRedex && "redex"]
    .filter(Boolean)
    .join(" ");
  return svg(
    "g",
    { class: classes },
    svg("rect", { x, y, width, height: NODE_HEIGHT, rx: 6 }),
    svg("text", { x: x + PADDING, y: y + BASELINE, textLength: width - 2 * PADDING }, text),
  );
}

export function drawGraph(graph: readonly GraphNode[], description: string): SVGElement {
  const placed = layOut(graph);
  const boxes = [...placed.values()];
  const edges = boxes.flatMap((from) =>
    from.node.children.flatMap((id, i) => (placed.has(id) ? [edge(from, i, placed.get(id)!)] : [])),
  );
  const left = Math.min(0, ...boxes.map(({ x }) => x)) - MARGIN;
  const width = Math.max(0, ...boxes.map(({ x, width }) => x + width)) + MARGIN - left;
  const height = Math.max(0, ...boxes.map(({ y }) => y)) + NODE_HEIGHT + MARGIN;
  const arrow = svg(
    "marker",
    { id: "arrow", markerWidth: 7, markerHeight: 6, refX: 7, refY: 3, orient: "auto" },
    svg("path", { d: "M 0 0 L 7 3 L 0 6 z" }),
  );
  const viewBox = `${left} ${-MARGIN / 2} ${width} ${height}`;
  return svg(
    "svg",
    { width, height, viewBox, role: "img", "aria-label": `The graph of ${description}` },
    arrow,
    ...edges,
    ...boxes.map(box),
  );
}
