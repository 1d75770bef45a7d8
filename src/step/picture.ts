// Draws the graph under a node: as one line of Haskell, in which `let` names what is shared, and as
// nodes and edges.
import { showString } from "../diagnostics/show/literal.ts";
import { CONS, NIL } from "../syntax/name.ts";
import { followShown, looksEvaluated, latestId, shownTerm, type Node } from "./graph.ts";
import { patternShape } from "./layout.ts";
import type { GraphNode, Picture, Program } from "./program.ts";
import { ATOM, OPEN, enclosed, gap, plainText, separated, shape, type Shape } from "./shape.ts";
import { childrenIn, survey, type Survey } from "./sharing.ts";

export interface Drawing {
  readonly text: string;
  shows(node: Node): boolean;
  picture(redex?: Node): Picture;
}

export function draw(program: Program, root: Node): Drawing {
  const firstScratchId = latestId() + 1;
  const surveyed = survey(program, root);
  const { text, places } = write(program, followShown(root), surveyed);
  // The graph is taken now, as the nodes are about to change.
  const graph = graphOf(surveyed, firstScratchId);
  return {
    text,
    shows: (node) => places.has(node),
    picture(redex) {
      const place = redex && places.get(redex);
      return place
        ? {
            text,
            redex: place,
            graph: graph.map((node) => (node.id === redex.id ? { ...node, isRedex: true } : node)),
          }
        : { text, graph };
    },
  };
}

function write(
  program: Program,
  root: Node,
  surveyed: Survey,
): { text: string; places: Map<Node, { start: number; end: number }> } {
  const { shapes, names, bindings } = surveyed;
  const places = new Map<Node, { start: number; end: number }>();
  let text = "";

  function writeShape({ precedence, parts }: Shape, within: number, node?: Node): void {
    if (precedence < within) text += "(";
    const start = text.length;
    for (const part of parts) {
      if (typeof part === "string") text += part;
      else if ("binder" in part) text += part.binder;
      else if ("selection" in part) text += names.get(part.selection);
      else if ("shape" in part) writeShape(part.shape, part.within);
      else writeUse(followShown(part.node), part.within);
    }
    if (node && !places.has(node) && parts[0] !== "…")
      places.set(node, { start, end: text.length });
    if (precedence < within) text += ")";
  }

  const isDefined = (node: Node): boolean => names.has(node) && shownTerm(node).tag !== "selection";
  const writeNode = (node: Node, within: number): void =>
    writeShape(listShape(node, surveyed) ?? shapes.get(node)!, within, node);

  function writeUse(node: Node, within: number): void {
    if (isDefined(node)) text += names.get(node);
    else writeNode(node, within);
  }

  const defined = [...names.keys()].filter(isDefined);
  let separator = "let ";
  for (const node of defined) {
    text += `${separator}${names.get(node)} = `;
    writeNode(node, OPEN);
    separator = "; ";
  }
  for (const { pattern, scope, variables, value } of bindings) {
    text += `${separator}${plainText(patternShape(program, pattern, scope, (name) => names.get(variables.get(name)!)!))} = `;
    writeUse(followShown(value), OPEN);
    separator = "; ";
  }
  if (text) text += " in ";
  writeUse(root, OPEN);
  return { text, places };
}

/**
 * A run of conses, flat so that a long list costs no depth: in brackets or quotes if its end is
 * known.
 */
function listShape(list: Node, { shapes, names }: Survey): Shape | undefined {
  const items: Node[] = [];
  let rest = list;
  let end = shownTerm(rest);
  const isPlain = (node: Node): boolean =>
    (node === list && items.length === 0) || !names.has(node);
  while (
    end.tag === "data" &&
    end.con.name === CONS &&
    isPlain(rest) &&
    childrenIn(shapes.get(rest)!).length > 0
  ) {
    items.push(followShown(end.fields[0]!));
    rest = followShown(end.fields[1]!);
    end = shownTerm(rest);
  }
  if (items.length === 0) return undefined;
  const chars = items
    .map(shownTerm)
    .flatMap((item) =>
      item.tag === "scalar" && item.kind === "char" ? [item.value as number] : [],
    );
  const isText = chars.length === items.length;
  if (isText && end.tag === "string")
    return shape(ATOM, showString([...chars, ...end.codes.slice(end.start)]));
  if (end.tag === "data" && end.con.name === NIL)
    return isText ? shape(ATOM, showString(chars)) : enclosed("[", ",", items, "]");
  return shape(5, separated(" : ", [...items.map((item) => gap(item, 6)), gap(rest, 5)]));
}

/**
 * Names, numbers and the code under binders are written into the label of the node that mentions
 * them.
 */
function graphOf({ shapes, names }: Survey, firstScratchId: number): GraphNode[] {
  const isInline = (node: Node): boolean =>
    node.id >= firstScratchId ||
    (!names.has(node) &&
      childrenIn(shapes.get(node)!).length === 0 &&
      shownTerm(node).tag !== "function");
  const [root] = shapes.keys();
  return [...shapes]
    .filter(([node]) => node === root || !isInline(node))
    .map(([node, own]) => {
      const children: number[] = [];
      const edge = (child: Node): string => (children.push(child.id), "•");
      const flatten = ({ precedence, parts }: Shape): Shape => ({
        precedence,
        parts: parts.map((part) => {
          if (typeof part === "string" || "binder" in part) return part;
          if ("shape" in part) return gap(flatten(part.shape), part.within);
          if ("selection" in part)
            return `${names.get(part.selection)} of ${edge(followShown(part.binding.value))}`;
          const child = followShown(part.node);
          return isInline(child) ? gap(flatten(shapes.get(child)!), part.within) : edge(child);
        }),
      });
      const name = names.get(node);
      return {
        id: node.id,
        label: plainText(flatten(own)),
        children,
        evaluated: looksEvaluated(node),
        ...(name && { name }),
      };
    });
}
