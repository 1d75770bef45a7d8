// The "stock" classes, which the compiler can write instances of, and what each asks of the type.
import { globalName, type Name } from "../../../syntax/name.ts";
import type { ConstructorInfo } from "../../types/environment.ts";
import { mentions } from "../../types/substitute.ts";
import { view, type Type } from "../../types/type.ts";
import { isPlain } from "../data.ts";
import { enabled, type Checker, type ConstructorObstacle, type Obstacle } from "../problem.ts";
import { isNullary, type Generator, type Subject } from "./build.ts";
import { deriveEq, deriveOrd } from "./comparison.ts";
import { deriveFoldable, deriveFunctor, deriveTraversable } from "./containers.ts";
import { deriveBounded, deriveEnum, deriveIx } from "./enumeration.ts";
import { fieldShapes, subshapes } from "./shape.ts";
import { deriveRead, deriveShow } from "./text.ts";

export interface StockClass {
  readonly generate: Generator;
  /**
   * Whether a newtype shares the instance of the type inside it: always, never, or under
   * GeneralizedNewtypeDeriving.
   */
  readonly shared: "always" | "never" | "generalized";
  /** Its methods spell out the names of fields. */
  readonly usesLabels?: true;
  /** An enumeration has no fields at all, and a product has one constructor. */
  readonly needs?: "enumeration" | "enumerationOrProduct";
  /** Set for the classes of containers. */
  readonly extension?: "DeriveFunctor" | "DeriveFoldable" | "DeriveTraversable";
}

export const STOCK_CLASSES: ReadonlyMap<Name, StockClass> = new Map<Name, StockClass>([
  [globalName("GHC.Classes", "Eq"), { generate: deriveEq, shared: "always" }],
  [globalName("GHC.Classes", "Ord"), { generate: deriveOrd, shared: "always" }],
  [globalName("GHC.Show", "Show"), { generate: deriveShow, shared: "never", usesLabels: true }],
  [globalName("GHC.Read", "Read"), { generate: deriveRead, shared: "never", usesLabels: true }],
  [
    globalName("GHC.Enum", "Enum"),
    { generate: deriveEnum, shared: "generalized", needs: "enumeration" },
  ],
  [
    globalName("GHC.Enum", "Bounded"),
    { generate: deriveBounded, shared: "always", needs: "enumerationOrProduct" },
  ],
  [
    globalName("GHC.Ix", "Ix"),
    { generate: deriveIx, shared: "always", needs: "enumerationOrProduct" },
  ],
  [
    globalName("GHC.Base", "Functor"),
    { generate: deriveFunctor, shared: "generalized", extension: "DeriveFunctor" },
  ],
  [
    globalName("Data.Foldable", "Foldable"),
    { generate: deriveFoldable, shared: "generalized", extension: "DeriveFoldable" },
  ],
  [
    globalName("Data.Traversable", "Traversable"),
    { generate: deriveTraversable, shared: "never", extension: "DeriveTraversable" },
  ],
]);

function isPolymorphic(type: Type): boolean {
  const seen = view(type);
  return seen.tag === "forall" || (seen.tag === "con" && seen.args.some(isPolymorphic));
}

/** What keeps a context from being inferred for a constructor. */
function inferenceObstacle(
  stock: StockClass,
  constructor: ConstructorInfo,
): ConstructorObstacle | undefined {
  if (constructor.equalities.length > 0) return "equalities";
  if (constructor.existentials.length > 0) return "existential";
  if (!isPlain(constructor)) return "context";
  return !stock.extension && constructor.fields.some((field) => isPolymorphic(field.type))
    ? "higherRank"
    : undefined;
}

/** What keeps Functor, Foldable or Traversable from reaching a constructor's last parameter. */
function containerObstacle(
  { extension }: StockClass,
  constructor: ConstructorInfo,
): ConstructorObstacle | undefined {
  const last = constructor.universals.at(-1)!.name;
  const constrained =
    constructor.context.some((constraint) => mentions(constraint, last)) ||
    constructor.equalities.some(({ variable, type }) => variable === last || mentions(type, last));
  if (constrained && extension !== "DeriveFoldable") return "notUniversal";
  for (const { tag } of fieldShapes(constructor).flatMap(subshapes)) {
    if (tag === "contravariant" || tag === "wrongArgument") return tag;
    if (tag === "function" && extension !== "DeriveFunctor") return tag;
  }
  return undefined;
}

/** `inferring` says that the instance's context is to be inferred, which asks more of the type. */
export function stockObstacle(
  checker: Checker,
  stock: StockClass,
  subject: Subject,
  inferring: boolean,
): Obstacle | undefined {
  const { data, constructors } = subject;
  const faultsBy = (find: typeof inferenceObstacle): { name: Name; why: ConstructorObstacle }[] =>
    constructors.flatMap((constructor) => {
      const why = find(stock, constructor);
      return why ? [{ name: constructor.name, why }] : [];
    });
  if (stock.extension && !enabled(checker, stock.extension))
    return { tag: "extension", extension: stock.extension };
  if (inferring) {
    if (constructors.length === 0 && !stock.extension && !enabled(checker, "EmptyDataDeriving"))
      return { tag: "empty", type: data.name };
    const faults = faultsBy(inferenceObstacle);
    if (faults.length > 0) return { tag: "constructors", faults };
  }
  const faults = stock.extension ? faultsBy(containerObstacle).slice(0, 1) : [];
  if (faults.length > 0) return { tag: "constructors", faults };
  const isEnumeration =
    constructors.length > 0 && constructors.every((each) => isNullary(each) && isPlain(each));
  if (!stock.needs || isEnumeration) return undefined;
  if (stock.needs === "enumeration") return { tag: "notEnumeration", type: data.name };
  return constructors.length === 1
    ? undefined
    : { tag: "notEnumerationOrProduct", type: data.name };
}
