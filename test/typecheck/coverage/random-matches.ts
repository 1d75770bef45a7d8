// Random matches over a few small types, and a plain model of what they do.
import fc from "fast-check";

export const DECLARATIONS = [
  "data Colour = Red | Green | Blue",
  "data Tree = Leaf | Node Tree !Bool",
  "newtype Box = Box Colour",
];

type TypeName = "Bool" | "Colour" | "Tree" | "Box" | "Int" | "(Maybe Int)" | "[Bool]";

/** A value, or with `_` among its heads a pattern. */
export interface Term {
  readonly head: string;
  readonly args: readonly Term[];
}

const FAMILIES: Record<TypeName, Record<string, readonly TypeName[]>> = {
  Bool: { False: [], True: [] },
  Colour: { Red: [], Green: [], Blue: [] },
  Tree: { Leaf: [], Node: ["Tree", "Bool"] },
  Box: { Box: ["Colour"] },
  Int: { 0: [], 1: [], 2: [] },
  "(Maybe Int)": { Nothing: [], Just: ["Int"] },
  "[Bool]": { "[]": [], ":": ["Bool", "[Bool]"] },
};

/** No pattern names it, so it stands for all other numbers. */
const OTHER_NUMBER = "2";

const DEPTH = 2;
const ANY: Term = { head: "_", args: [] };

export const product = <T>(lists: readonly (readonly T[])[]): T[][] =>
  lists.reduceRight<T[][]>(
    (rests, list) => list.flatMap((item) => rests.map((rest) => [item, ...rest])),
    [[]],
  );

/** Every value that patterns of the greatest depth can tell apart. */
export function valuesOf(type: TypeName, depth = DEPTH): Term[] {
  return Object.entries(FAMILIES[type]).flatMap(([head, fields]) =>
    fields.includes(type) && depth === 0
      ? []
      : product(fields.map((field) => valuesOf(field, depth - 1))).map((args) => ({ head, args })),
  );
}

function patternOf(type: TypeName, depth: number): fc.Arbitrary<Term> {
  if (depth === 0) return fc.constant(ANY);
  const constructors = Object.entries(FAMILIES[type]).filter(([head]) => head !== OTHER_NUMBER);
  const each = constructors.map(([head, fields]) =>
    fc.tuple(...fields.map((field) => patternOf(field, depth - 1))).map((args) => ({ head, args })),
  );
  return fc.oneof(fc.constant(ANY), ...each);
}

export interface RandomMatch {
  readonly types: readonly TypeName[];
  readonly clauses: readonly (readonly Term[])[];
}

export const randomMatch: fc.Arbitrary<RandomMatch> = fc
  .array(fc.constantFrom(...(Object.keys(FAMILIES) as TypeName[])), { minLength: 1, maxLength: 3 })
  .chain((types) => {
    const row = fc.tuple(...types.map((type) => patternOf(type, DEPTH)));
    return fc.array(row, { minLength: 1, maxLength: 6 }).map((clauses) => ({ types, clauses }));
  });

export const matches = (patterns: readonly Term[], values: readonly Term[]): boolean =>
  patterns.every(
    ({ head, args }, i) =>
      head === "_" || (head === values[i]!.head && matches(args, values[i]!.args)),
  );

export const show = ({ head, args }: Term): string =>
  args.length === 0 ? head : `(${[head === ":" ? "(:)" : head, ...args.map(show)].join(" ")})`;
