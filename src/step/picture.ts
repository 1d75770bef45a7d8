// Draws the graph under a node: as one line of Haskell, in which `let` names what is shared, and as
// nodes and edges.
import { showString } from "../diagnostics/show/literal.ts";
import { CONS, NIL } from "../syntax/name.ts";
import { followShown, looksEvaluated, shownTerm, type Node } from "./graph.ts";
import { patternShape } from "./layout-code.ts";
import type { GraphNode, Picture, Program } from "./program.ts";
import {
  ATOM,
  enclosed,
  gap,
  LIST_FIXITY,
  OPEN,
  plainText,
  separated,
  shape,
  type Shape,
} from "./shape.ts";
import { childrenIn, survey, type Survey } from "./sharing.ts";

export interface Drawing {
  readonly text: string;
  readonly shows: (node: Node) => boolean;
  /** The ids of its graph are the nodes' serial numbers, which `newNumbering` replaces. */
  picture(redex?: Node): Picture;
}

export function draw(program: Program, root: Node): Drawing {
  const surveyed = survey(program, root);
  const writer = new Writer(surveyed);
  writer.writeAll(program, followShown(root));
  const { text, places } = writer;
  // The graph is taken now, as the nodes are about to change.
  const graph = graphOf(surveyed);
  return {
    text,
    shows: (node) => places.has(node),
    picture(redex) {
      const place = redex && places.get(redex);
      if (!place) return { text, graph };
      const marked = graph.map((node) =>
        node.id === redex.serial ? { ...node, isRedex: true } : node,
      );
      return { text, redex: place, graph: marked };
    },
  };
}

/**
 * Numbers the nodes of one trace from 1, as its pictures first mention them, so that the trace does
 * not depend on any other.
 */
export function newNumbering(): (picture: Picture) => Picture {
  const ids = new Map<number, number>();
  const idOf = (serial: number): number => {
    if (!ids.has(serial)) ids.set(serial, ids.size + 1);
    return ids.get(serial)!;
  };
  const numbered = (node: GraphNode): GraphNode => ({
    ...node,
    id: idOf(node.id),
    children: node.children.map(idOf),
  });
  return (picture) => ({ ...picture, graph: picture.graph.map(numbered) });
}

/** Writes the line of Haskell, and notes where each node first stands in it. */
class Writer {
  text = "";
  readonly places = new Map<Node, { start: number; end: number }>();

  constructor(private readonly surveyed: Survey) {}

  writeAll(program: Program, root: Node): void {
    const { names, bindings } = this.surveyed;
    for (const [node, name] of names) {
      if (!this.isDefined(node)) continue;
      this.startDefinition(name);
      this.writeNode(node, OPEN);
    }
    for (const { pattern, scope, variables, value } of bindings) {
      const left = patternShape(program, pattern, scope, (name) =>
        names.get(variables.get(name)!)!,
      );
      this.startDefinition(plainText(left));
      this.writeUse(followShown(value), OPEN);
    }
    if (this.text) this.text += " in ";
    this.writeUse(root, OPEN);
  }

  /** Whether a node has an equation of its own in the `let`. */
  private isDefined(node: Node): boolean {
    return this.surveyed.names.has(node) && shownTerm(node).tag !== "selection";
  }

  private startDefinition(left: string): void {
    this.text += `${this.text ? "; " : "let "}${left} = `;
  }

  private writeUse(node: Node, within: number): void {
    if (this.isDefined(node)) this.text += this.surveyed.names.get(node);
    else this.writeNode(node, within);
  }

  private writeNode(node: Node, within: number): void {
    const { surveyed } = this;
    this.writeShape(listShape(node, surveyed) ?? surveyed.shapes.get(node)!, within, node);
  }

  private writeShape({ precedence, parts }: Shape, within: number, node?: Node): void {
    if (precedence < within) this.text += "(";
    const start = this.text.length;
    for (const part of parts) {
      if (typeof part === "string") this.text += part;
      else if ("binder" in part) this.text += part.binder;
      else if ("selection" in part) this.text += this.surveyed.names.get(part.selection);
      else if ("shape" in part) this.writeShape(part.shape, part.within);
      else this.writeUse(followShown(part.node), part.within);
    }
    if (node && !this.places.has(node) && parts[0] !== "…")
      this.places.set(node, { start, end: this.text.length });
    if (precedence < within) this.text += ")";
  }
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
  const { precedence } = LIST_FIXITY;
  const heads = items.map((item) => gap(item, precedence + 1));
  return shape(precedence, separated(" : ", [...heads, gap(rest, precedence)]));
}

/**
 * Names, numbers and the code under binders are written into the label of the node that mentions
 * them.
 */
function graphOf({ shapes, names, isScratch }: Survey): GraphNode[] {
  const isInline = (node: Node): boolean =>
    isScratch(node) ||
    (!names.has(node) &&
      childrenIn(shapes.get(node)!).length === 0 &&
      shownTerm(node).tag !== "function");
  const [root] = shapes.keys();
  return [...shapes]
    .filter(([node]) => node === root || !isInline(node))
    .map(([node, own]) => {
      const children: number[] = [];
      const edge = (child: Node): string => {
        children.push(child.serial);
        return "•";
      };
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
        id: node.serial,
        label: plainText(flatten(own)),
        children,
        evaluated: looksEvaluated(node),
        ...(name && { name }),
      };
    });
}
