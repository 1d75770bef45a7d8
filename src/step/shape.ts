// The text of one node, with gaps for the nodes that it mentions.
import type { Fixity } from "../syntax/tree.ts";
import type { Node } from "./graph.ts";
import type { LazyBinding } from "./term.ts";

// Precedences besides those of operators, which run from 0 to 9.

/** Of a lambda, a `let` and the like, which reach as far to the right as they can. */
export const OPEN = -1;
export const APPLICATION = 10;
export const ATOM = 11;
export const NEGATION = 6;

/** Of `:` and `++`. */
export const LIST_FIXITY: Fixity = { associativity: "right", precedence: 5 };

export interface Shape {
  /** How tightly it holds together. */
  readonly precedence: number;
  readonly parts: readonly Part[];
}

/** A gap needs parentheses around whatever binds less tightly than `within`. */
export type Part =
  | string
  | { readonly node: Node; readonly within: number }
  | { readonly shape: Shape; readonly within: number; readonly repeated?: boolean }
  /** A variable that the text binds. */
  | { readonly binder: string }
  /** A variable of a pattern binding, which the picture's `let` defines. */
  | { readonly selection: Node; readonly binding: LazyBinding };

export const shape = (precedence: number, ...parts: (Part | readonly Part[])[]): Shape => ({
  precedence,
  parts: parts.flat(),
});

export const gap = (content: Node | Shape, within = OPEN): Part =>
  "term" in content ? { node: content, within } : { shape: content, within };

/** Code that may run many times, so that a value which it mentions once is still shared. */
export const repeated = (content: Shape): Part => ({
  shape: content,
  within: OPEN,
  repeated: true,
});

export const separated = (separator: string, parts: readonly Part[]): Part[] =>
  parts.flatMap((part, i) => (i > 0 ? [separator, part] : [part]));

export const enclosed = (
  open: string,
  separator: string,
  items: readonly (Node | Shape)[],
  close: string,
): Shape =>
  shape(
    ATOM,
    open,
    separated(
      separator,
      items.map((item) => gap(item)),
    ),
    close,
  );

export function applied(fn: Part, args: readonly (Node | Shape)[]): Shape {
  return args.length === 0
    ? shape(ATOM, fn)
    : shape(APPLICATION, separated(" ", [fn, ...args.map((arg) => gap(arg, ATOM))]));
}

export function infix(
  left: Node | Shape,
  op: string,
  { precedence, associativity }: Fixity,
  right: Node | Shape,
): Shape {
  const within = (side: Fixity["associativity"]): number =>
    associativity === side ? precedence : precedence + 1;
  return shape(precedence, gap(left, within("left")), ` ${op} `, gap(right, within("right")));
}

export const numeral = (text: string): Shape => shape(text.startsWith("-") ? NEGATION : ATOM, text);

/** The text of a shape that mentions no node. */
export function plainText({ precedence, parts }: Shape, within = OPEN): string {
  const texts = parts.map((part) => {
    if (typeof part === "string") return part;
    if ("shape" in part) return plainText(part.shape, part.within);
    return "binder" in part ? part.binder : "…";
  });
  return precedence < within ? `(${texts.join("")})` : texts.join("");
}
