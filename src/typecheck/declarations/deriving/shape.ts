// Where the last parameter of a type stands in a field, which decides how Functor, Foldable and
// Traversable reach it.
import { tupleSize } from "../../../syntax/name.ts";
import type { ConstructorInfo } from "../../types/environment.ts";
import { mentions } from "../../types/substitute.ts";
import { splitApplication, splitFunction, view, type Type } from "../../types/type.ts";

/**
 * For a parameter `a`: `Int` is "absent", `a` is "parameter", and `[a]` is a "container". Two
 * shapes cannot be mapped over: the `a` of `a -> Int` is "contravariant", and `Either a Int` is
 * "wrongArgument".
 */
export type Shape =
  | { readonly tag: "absent" | "parameter" | "contravariant" | "wrongArgument" }
  | { readonly tag: "function"; readonly from: Shape; readonly to: Shape }
  | { readonly tag: "tuple"; readonly items: readonly Shape[] }
  | { readonly tag: "container"; readonly container: Type; readonly element: Shape };

export function fieldShapes(constructor: ConstructorInfo): Shape[] {
  const last = constructor.universals.at(-1)!.name;
  const shapeOf = (type: Type, covariant: boolean): Shape => {
    if (!mentions(type, last)) return { tag: "absent" };
    const seen = view(type);
    if (seen.tag === "var") return { tag: covariant ? "parameter" : "contravariant" };
    if (seen.tag === "forall") return shapeOf(seen.body, covariant);
    const arrow = splitFunction(seen);
    if (arrow)
      return {
        tag: "function",
        from: shapeOf(arrow[0], !covariant),
        to: shapeOf(arrow[1], covariant),
      };
    if (seen.tag === "con" && tupleSize(seen.name))
      return { tag: "tuple", items: seen.args.map((item) => shapeOf(item, covariant)) };
    const [container, element] = splitApplication(seen)!;
    return mentions(container, last)
      ? { tag: "wrongArgument" }
      : { tag: "container", container, element: shapeOf(element, covariant) };
  };
  return constructor.fields.map((field) => shapeOf(field.type, true));
}

/** The shape and all within it, outermost first. */
export function subshapes(shape: Shape): Shape[] {
  switch (shape.tag) {
    case "function":
      return [shape, ...subshapes(shape.from), ...subshapes(shape.to)];
    case "tuple":
      return [shape, ...shape.items.flatMap(subshapes)];
    case "container":
      return [shape, ...subshapes(shape.element)];
    default:
      return [shape];
  }
}
