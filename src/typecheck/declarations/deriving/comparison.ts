// Derived Eq and Ord (section 11.1 of the Haskell 2010 Report). Constructors without fields need no
// equation: their index says all.
import type { Name } from "../../../syntax/name.ts";
import type { ConstructorInfo } from "../../types/environment.ts";
import { classes, types } from "../../types/known.ts";
import {
  helper,
  isNullary,
  type Builder,
  type Equation,
  type Expr,
  type Generator,
  type Method,
  type Subject,
} from "./build.ts";

/** The fields of two values of one constructor, side by side. */
type Pairs = readonly (readonly [Expr, Expr])[];

/** One equation for each constructor with fields, on both sides, and one for all other pairs. */
function pairwise(
  build: Builder,
  { constructors }: Subject,
  sameConstructor: (fields: Pairs) => Expr,
  byIndex: Name,
): Equation[] {
  const equation = (constructor: ConstructorInfo): Equation => {
    const [left, as] = build.destructure(constructor, "a");
    const [right, bs] = build.destructure(constructor, "b");
    return [[left, right], sameConstructor(as.map((a, i) => [a, bs[i]!]))];
  };
  const equations = constructors.filter((constructor) => !isNullary(constructor)).map(equation);
  if (constructors.length === 1 && equations.length === 1) return equations;
  const a = build.local("a");
  const b = build.local("b");
  return [...equations, [[a, b], build.call(byIndex, a, b)]];
}

export const deriveEq: Generator = (build, subject) => {
  const equal = classes("==");
  if (subject.constructors.length === 0)
    return [
      build.method(equal, [[build.wildcard, build.wildcard], build.construct(types("True"))]),
    ];
  const allEqual = (fields: Pairs): Expr =>
    build.chain(
      classes("&&"),
      fields.map((pair) => build.call(equal, ...pair)),
    );
  return [build.method(equal, ...pairwise(build, subject, allEqual, helper("sameConstructor")))];
};

/**
 * GHC gives a type with fields its own `<` only up to this many constructors, and otherwise goes
 * through `compare`. The two differ where a field is a NaN.
 */
const MOST_WITH_LESS = 6;

export const deriveOrd: Generator = (build, subject) => {
  const { constructors } = subject;
  const compare = classes("compare");
  const less = classes("<");
  if (constructors.length === 0)
    return [
      build.method(compare, [[build.wildcard, build.wildcard], build.construct(types("EQ"))]),
    ];

  const compareAll = (fields: Pairs): Expr =>
    build.chain(
      helper("thenCompare"),
      fields.map((pair) => build.call(compare, ...pair)),
    );
  const lessAll = (fields: Pairs): Expr => {
    const last = build.call(less, ...fields.at(-1)!);
    return fields.length === 1
      ? last
      : build.call(helper("thenLess"), compareAll(fields.slice(0, -1)), last);
  };
  const methods = [
    build.method(compare, ...pairwise(build, subject, compareAll, helper("compareConstructors"))),
  ];
  if (constructors.length > MOST_WITH_LESS && !constructors.every(isNullary)) return methods;

  const fromLess = (operator: string, { swap = false, negate = false }): Method => {
    const a = build.local("a");
    const b = build.local("b");
    const test = swap ? build.call(less, b, a) : build.call(less, a, b);
    return build.method(classes(operator), [
      [a, b],
      negate ? build.call(classes("not"), test) : test,
    ]);
  };
  return [
    ...methods,
    build.method(less, ...pairwise(build, subject, lessAll, helper("earlierConstructor"))),
    fromLess("<=", { swap: true, negate: true }),
    fromLess(">", { swap: true }),
    fromLess(">=", { negate: true }),
  ];
};
