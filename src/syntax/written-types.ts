import type { TypeExpr } from "./tree.ts";

export function withoutParens<I>(type: TypeExpr<I>): TypeExpr<I> {
  while (type.tag === "paren") type = type.inner;
  return type;
}
