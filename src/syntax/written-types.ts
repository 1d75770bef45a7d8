// Looking into types as they are written, before the type checker gives them a meaning.
import type { TypeExpr } from "./tree.ts";

export function withoutParens<I>(type: TypeExpr<I>): TypeExpr<I> {
  while (type.tag === "paren") type = type.inner;
  return type;
}

/** The `T` of the bare constructor `T`, or the `:+:` of `a :+: b`. */
export function headName<I>(type: TypeExpr<I>): I | undefined {
  if (type.tag === "con") return type.id;
  return type.tag === "binary" ? type.op : undefined;
}
