// From types as written to types, once their kinds are known to be right.
import { tupleSize, type Name } from "../../syntax/name.ts";
import type { Ref, TypeBinder } from "../../syntax/tree.ts";
import { withoutParens } from "../../syntax/written-types.ts";
import type { Environment } from "../types/environment.ts";
import { sameType, substitute, substitution, zonk } from "../types/substitute.ts";
import {
  STAR,
  applyType,
  boundVar,
  con,
  forall,
  functionType,
  listType,
  tupleType,
  view,
  type Binder,
  type Type,
} from "../types/type.ts";
import { spine, type Written } from "./syntax.ts";

export interface Conversion {
  readonly env: Environment;
  /** The kinds that were inferred for type variables. */
  readonly known: ReadonlyMap<Name, Type>;
  /** What the type variables of enclosing signatures stand for. */
  readonly scoped: ReadonlyMap<Name, Type>;
  /** Makes the type that a `_` stands for, where one is allowed. */
  readonly wildcard?: () => Type;
}

export function toBinders({ known }: Conversion, binders: readonly TypeBinder<Ref>[]): Binder[] {
  return binders.map(({ id: { name } }) => {
    const kind = known.get(name) ?? STAR;
    return sameType(kind, STAR) ? { name } : { name, kind: zonk(kind) };
  });
}

/** A synonym that lacks arguments stays a plain constructor, which the validity check rejects. */
function applyConstructor(env: Environment, name: Name, args: Type[]): Type {
  const info = env.type(name);
  if (info?.tag !== "alias" || args.length < info.params.length) return con(name, ...args);
  const own = args.slice(0, info.params.length);
  const expansion = substitute(info.type, substitution(info.params, own));
  // Further arguments go inside the synonym too, so that `State s a` keeps its name.
  return {
    tag: "alias",
    name,
    args,
    expansion: args.slice(own.length).reduce(applyType, expansion),
  };
}

/**
 * Tuples of constraints, written out or behind a synonym, are flattened: each constraint stands for
 * one dictionary.
 */
export function toContext(conversion: Conversion, context: readonly Written[]): Type[] {
  const flatten = (constraint: Type): Type[] => {
    const seen = view(constraint);
    return seen.tag === "con" && tupleSize(seen.name) !== undefined
      ? seen.args.flatMap(flatten)
      : [constraint];
  };
  return context.flatMap((constraint) => flatten(toType(conversion, constraint)));
}

export function toType(conversion: Conversion, type: Written): Type {
  const convert = (part: Written): Type => toType(conversion, part);
  switch (type.tag) {
    case "var":
      return conversion.scoped.get(type.id.name) ?? boundVar(type.id.name);
    case "con":
      return applyConstructor(conversion.env, type.id.name, []);
    case "app":
    case "binary": {
      const { head, args } = spine(type);
      if (head.tag === "con")
        return applyConstructor(conversion.env, head.id.name, args.map(convert));
      return args.map(convert).reduce(applyType, convert(head));
    }
    case "function":
      return functionType(convert(type.from), convert(type.to));
    case "list":
      return listType(convert(type.element));
    case "tuple":
      return tupleType(type.items.map(convert));
    case "paren":
      return convert(type.inner);
    case "forall": {
      const body = withoutParens(type.body);
      const binders = toBinders(conversion, type.binders);
      if (body.tag !== "qualified") return forall(binders, [], convert(body));
      return forall(binders, toContext(conversion, body.context), convert(body.body));
    }
    case "qualified":
      return forall([], toContext(conversion, type.context), convert(type.body));
    case "kinded":
      return convert(type.type);
    case "star":
      return STAR;
    case "wildcard":
      return conversion.wildcard?.() ?? tupleType([]);
  }
}
