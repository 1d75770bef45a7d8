// Questions about types as they are written.
import type { Ref, TypeExpr } from "../../syntax/tree.ts";
import { withoutParens } from "../../syntax/written-types.ts";

export type Written = TypeExpr<Ref>;

/** A name that starts in lower case, as a type variable between backquotes does. */
const VARIABLE_NAME = /^[\p{Ll}_]/u;

/** `T a b`, `(T a) b` and ``a `T` b`` all give `T` and `[a, b]`. */
export function spine(type: Written): { head: Written; args: Written[] } {
  const args: Written[] = [];
  let head = withoutParens(type);
  for (; head.tag === "app"; head = withoutParens(head.fn)) args.unshift(head.arg);
  if (head.tag !== "binary") return { head, args };
  const tag = VARIABLE_NAME.test(head.op.text) ? "var" : "con";
  return { head: { tag, id: head.op, span: head.op.span }, args: [head.left, head.right, ...args] };
}

/** The `C (T a)` of `forall a. D a => C (T a)`. */
export function instanceHead(type: Written): Written {
  return type.tag === "forall" || type.tag === "qualified" ? instanceHead(type.body) : type;
}

function parts(type: Written): readonly Written[] {
  switch (type.tag) {
    case "app":
      return [type.fn, type.arg];
    case "binary":
      return [spine(type).head, type.left, type.right];
    case "function":
      return [type.from, type.to];
    case "list":
      return [type.element];
    case "tuple":
      return type.items;
    case "paren":
      return [type.inner];
    case "forall":
      return [...type.binders.flatMap((binder) => binder.kind ?? []), type.body];
    case "qualified":
      return [...type.context, type.body];
    case "kinded":
      return [type.type, type.kind];
    default:
      return [];
  }
}

/** The type constructors and classes that the types mention. */
export const constructorsIn = (types: readonly Written[]): Ref[] =>
  types.flatMap((type) => (type.tag === "con" ? [type.id] : constructorsIn(parts(type))));
