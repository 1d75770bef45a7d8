// Derived Functor, Foldable and Traversable. Each method takes a constructor apart, and treats each
// field by its shape: where in its type the last parameter stands.
import { globalName, tupleName, type Name } from "../../../syntax/name.ts";
import { base } from "../../types/known.ts";
import {
  helper,
  type Builder,
  type Equation,
  type Expr,
  type Generator,
  type Local,
  type Method,
  type Pattern,
  type Subject,
} from "./build.ts";
import { fieldShapes, type Shape } from "./shape.ts";

const FMAP = base("fmap");
const FOLDR = globalName("Data.Foldable", "foldr");
const FOLD_MAP = globalName("Data.Foldable", "foldMap");
const TRAVERSE = globalName("Data.Traversable", "traverse");

/** A field of a constructor, or an item of a tuple. */
interface Part {
  readonly value: Local;
  readonly shape: Shape;
}

/** What a method does with the parts of one constructor or tuple. */
type Combine = (constructor: Name, parts: readonly Part[]) => Expr;

/** What a method does with one part. `rest` is the accumulator of `foldr`. */
type Visit = (part: Part, ...rest: Expr[]) => Expr;

const relevant = (parts: readonly Part[]): Part[] =>
  parts.filter((part) => part.shape.tag !== "absent");

function takeApart(
  build: Builder,
  constructor: Name,
  shapes: readonly Shape[],
  combine: Combine,
): [Pattern, Expr] {
  const parts = shapes.map((shape, i) => ({ value: build.local(`a${i + 1}`), shape }));
  return [
    build.match(constructor, ...parts.map((part) => part.value)),
    combine(constructor, parts),
  ];
}

/**
 * Builds the code that applies `f` wherever a part holds the parameter, going through containers
 * with `method`. `f` takes `arity` arguments, and `combine` handles a tuple, given those after the
 * first.
 */
function walker(
  build: Builder,
  method: Name,
  f: Expr,
  arity: number,
  combine: (...rest: Expr[]) => Combine,
): Visit {
  const visit = (shape: Shape, value: Expr, ...rest: Expr[]): Expr => {
    switch (shape.tag) {
      case "parameter":
        return build.apply(f, value, ...rest);
      case "container":
        return build.call(method, asFunction(shape.element), ...rest, value);
      case "tuple":
        return build.cases(value, [
          takeApart(build, tupleName(shape.items.length), shape.items, combine(...rest)),
        ]);
      case "function": {
        const argument = build.local("b");
        return build.lambda(
          [argument],
          visit(shape.to, build.apply(value, visit(shape.from, argument))),
        );
      }
      default:
        return value;
    }
  };
  const asFunction = (shape: Shape): Expr => {
    if (shape.tag === "parameter") return f;
    const params = Array.from({ length: arity }, () => build.local("b"));
    return build.lambda(params, visit(shape, params[0]!, ...params.slice(1)));
  };
  return (part, ...rest) => visit(part.shape, part.value, ...rest);
}

/**
 * One equation for each constructor; `start` gives its leading parameters and what to do with its
 * fields.
 */
function byConstructor(
  build: Builder,
  subject: Subject,
  method: Name,
  start: () => [Local[], Combine],
): Method {
  const equations = subject.constructors.map((constructor): Equation => {
    const [params, combine] = start();
    const [pattern, body] = takeApart(build, constructor.name, fieldShapes(constructor), combine);
    return [[...params, pattern], body];
  });
  return build.method(method, ...equations);
}

function forEmptyType(build: Builder, method: Name, body: (impossible: Expr) => Expr): Method[] {
  const value = build.local("z");
  return [
    build.method(method, [[build.wildcard, value], body(build.call(helper("impossible"), value))]),
  ];
}

export const deriveFunctor: Generator = (build, subject) => {
  if (subject.constructors.length === 0)
    return forEmptyType(build, FMAP, (impossible) => impossible);
  const fmap = byConstructor(build, subject, FMAP, () => {
    const f = build.local("f");
    const combine: Combine = (constructor, parts) =>
      build.construct(constructor, ...parts.map((part) => visit(part)));
    const visit = walker(build, FMAP, f, 1, () => combine);
    return [[f], combine];
  });
  return [fmap];
};

export const deriveFoldable: Generator = (build, subject) => {
  const mempty = build.call(base("mempty"));
  if (subject.constructors.length === 0) return forEmptyType(build, FOLD_MAP, () => mempty);
  const foldr = byConstructor(build, subject, FOLDR, () => {
    const f = build.local("f");
    const z = build.local("z");
    const onto =
      (rest: Expr): Combine =>
      (_, parts) =>
        relevant(parts).reduceRight((later, part) => visit(part, later), rest);
    const visit = walker(build, FOLDR, f, 2, onto);
    return [[f, z], onto(z)];
  });
  const foldMap = byConstructor(build, subject, FOLD_MAP, () => {
    const f = build.local("f");
    const combine: Combine = (_, parts) => {
      const summaries = relevant(parts).map((part) => visit(part));
      return summaries.length === 0 ? mempty : build.chain(base("mappend"), summaries);
    };
    const visit = walker(build, FOLD_MAP, f, 1, () => combine);
    return [[f], combine];
  });
  return [foldr, foldMap];
};

export const deriveTraversable: Generator = (build, subject) => {
  if (subject.constructors.length === 0)
    return forEmptyType(build, TRAVERSE, (impossible) => build.call(base("pure"), impossible));
  const traverse = byConstructor(build, subject, TRAVERSE, () => {
    const f = build.local("f");
    const combine: Combine = (constructor, parts) => {
      const results = new Map(relevant(parts).map((part) => [part, build.local("b")]));
      const rebuilt = build.construct(
        constructor,
        ...parts.map((part) => results.get(part) ?? part.value),
      );
      const [first, second, ...others] = relevant(parts).map((part) => visit(part));
      if (!first) return build.call(base("pure"), rebuilt);
      const rebuild = build.lambda([...results.values()], rebuilt);
      if (!second) return build.call(FMAP, rebuild, first);
      return others.reduce(
        (fn, arg) => build.call(base("<*>"), fn, arg),
        build.call(base("liftA2"), rebuild, first, second),
      );
    };
    const visit = walker(build, TRAVERSE, f, 1, () => combine);
    return [[f], combine];
  });
  return [traverse];
};
