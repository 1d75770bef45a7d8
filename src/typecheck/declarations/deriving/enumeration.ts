// Derived Enum, Bounded and Ix (sections 11.2 and 11.3 of the Haskell 2010 Report, and its
// `Data.Ix`).
import { globalName, textOf, type Name } from "../../../syntax/name.ts";
import type { ConstructorInfo } from "../../types/environment.ts";
import { classes, enumeration } from "../../types/known.ts";
import {
  helper,
  isNullary,
  type Builder,
  type Equation,
  type Expr,
  type Generator,
  type Method,
  type Pattern,
} from "./build.ts";

const ix = (text: string): Name => globalName("GHC.Ix", text);

export const deriveEnum: Generator = (build, { data, constructors }) => {
  const first = constructors[0]!.name;
  const last = constructors.at(-1)!.name;
  const type = textOf(data.name);
  // The call of `error` is the user's own, so that its call stack names the deriving clause.
  const fail = (message: Expr): Expr => build.call(globalName("GHC.Err", "error"), message);
  const step = (method: string, end: Name, which: string): Method => {
    const value = build.local("a");
    const complaint = `tried to take \`${method}' of ${which} tag in enumeration`;
    return build.method(
      enumeration(method),
      [[build.match(end)], fail(build.string(`${method}{${type}}: ${complaint}`))],
      [[value], build.call(helper(`${method}Constructor`), value)],
    );
  };
  const index = build.local("n");
  const from = build.local("a");
  const outside = build.call(
    helper("outsideEnumeration"),
    build.string(type),
    build.int(constructors.length - 1),
    index,
  );
  return [
    step("succ", last, "last"),
    step("pred", first, "first"),
    build.method(
      enumeration("toEnum"),
      ...constructors.map(({ name }, i): Equation => [[build.int(i)], build.construct(name)]),
      [[index], fail(outside)],
    ),
    build.method(enumeration("fromEnum"), [
      [],
      build.call(globalName("Hasklet.Prim", "constructorIndex")),
    ]),
    build.method(enumeration("enumFrom"), [
      [from],
      build.call(enumeration("enumFromTo"), from, build.construct(last)),
    ]),
    build.method(enumeration("enumFromThen"), [
      [],
      build.call(helper("enumFromThenWithin"), build.construct(first), build.construct(last)),
    ]),
  ];
};

export const deriveBounded: Generator = (build, { constructors }) => {
  const bound = (method: Name, { name, fields }: ConstructorInfo): Method =>
    build.method(method, [[], build.construct(name, ...fields.map(() => build.call(method)))]);
  return [
    bound(enumeration("minBound"), constructors[0]!),
    bound(enumeration("maxBound"), constructors.at(-1)!),
  ];
};

/** Ix for a type of one constructor, which is indexed as the tuple of its fields is. */
function productIx(build: Builder, constructor: ConstructorInfo): Method[] {
  /** The pattern `(C l1 l2, C u1 u2)`, and the bounds `(l1, u1)` and `(l2, u2)`. */
  const bounds = (): [Pattern, Expr[]] => {
    const [lower, ls] = build.destructure(constructor, "l");
    const [upper, us] = build.destructure(constructor, "u");
    return [build.tuple(lower, upper), ls.map((l, i) => build.tuple(l, us[i]!))];
  };
  const withIndex = (method: Name, combine: (results: Expr[], ranges: Expr[]) => Expr): Method => {
    const [pattern, ranges] = bounds();
    const [index, fields] = build.destructure(constructor, "i");
    return build.method(method, [
      [pattern, index],
      combine(
        ranges.map((range, i) => build.call(method, range, fields[i]!)),
        ranges,
      ),
    ]);
  };
  const [pattern, ranges] = bounds();
  const [, fields] = build.destructure(constructor, "i");
  const generators = ranges.map(
    (range, i) => [fields[i]!, build.call(ix("range"), range)] as const,
  );
  return [
    build.method(ix("range"), [
      [pattern],
      build.comprehension(build.construct(constructor.name, ...fields), generators),
    ]),
    withIndex(ix("unsafeIndex"), (offsets, ranges) =>
      offsets.reduce((outer, offset, i) =>
        build.call(helper("rowMajor"), outer, build.call(ix("rangeSize"), ranges[i]!), offset),
      ),
    ),
    withIndex(ix("inRange"), (tests) => build.chain(classes("&&"), tests)),
  ];
}

export const deriveIx: Generator = (build, { constructors }) => {
  if (!constructors.every(isNullary)) return productIx(build, constructors[0]!);
  const all = build.list(constructors.map(({ name }) => build.construct(name)));
  return [
    build.method(ix("range"), [[], build.call(helper("constructorRange"), all)]),
    build.method(ix("unsafeIndex"), [[], build.call(helper("constructorOffset"))]),
    build.method(ix("inRange"), [[], build.call(helper("constructorInRange"))]),
  ];
};
