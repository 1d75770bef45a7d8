// Where two surveys disagree.
import {
  QUALIFIED_NAME,
  headOf,
  namesIn,
  unqualified,
  type Export,
  type Instance,
  type Survey,
} from "./survey.ts";

export const TOPICS = [
  "Names left out",
  "Names that GHC lacks",
  "Other types or fixities",
  "Instances left out",
  "Instances that GHC lacks",
  "Instances with other constraints",
  "Instances that other imports bring",
] as const;

export interface Difference {
  readonly topic: (typeof TOPICS)[number];
  /** A module, or for an instance its class. */
  readonly place: string;
  readonly subject: string;
  readonly detail?: string;
}

/** These have only a part of GHC's exports, so only what they have is compared. */
const PARTIAL_MODULE =
  /^(?:GHC\.Exts|GHC\.Float|Control\.Concurrent|Control\.Monad\.Trans\.Error|System\.Directory|Test\.QuickCheck\..*)$/;
const TYPE_VARIABLE = /(?<![\w.'])[a-z][\w']*/g;
const CONSTRAINT_SEPARATOR = /, (?=[A-Z]|\w+ ~)/;
const OUTER_PARENTHESES = /^\((.*)\)$/;
/** A synonym in GHC for what is a data type here. */
const SYNONYM_OF_NAME = /^\S+ = (\S+)$/;
const DEFAULT_FIXITY = "infixl 9";

function describe({ declaration = "", fixity = DEFAULT_FIXITY, sort }: Export): string {
  return (
    unqualified(declaration) + (sort !== "value" || fixity === DEFAULT_FIXITY ? "" : `, ${fixity}`)
  );
}

/**
 * A name that several modules export is reported for the one that defines it, or else for the
 * first.
 */
function compareExports(ghc: Survey, bundled: Survey): Difference[] {
  const found = new Map<string, Difference>();
  const note = (
    topic: Difference["topic"],
    place: string,
    { origin }: Export,
    detail?: string,
  ): void => {
    const subject = unqualified(origin);
    if (!found.has(topic + origin) || origin === `${place}.${subject}`)
      found.set(topic + origin, { topic, place, subject, detail });
  };
  for (const [module, theirs] of ghc.exports) {
    const ours = bundled.exports.get(module)!;
    for (const [key, expected] of theirs) {
      const actual = ours.get(key);
      if (!actual && !PARTIAL_MODULE.test(module))
        note("Names left out", module, expected, describe(expected));
      if (actual && describe(actual) !== describe(expected))
        note(
          "Other types or fixities",
          module,
          expected,
          `${describe(actual)}; GHC has ${describe(expected)}`,
        );
    }
    for (const [key, actual] of ours)
      if (!theirs.has(key)) note("Names that GHC lacks", module, actual);
  }
  return [...found.values()];
}

/**
 * For each type and class that both sides export, the name that GHC gives it by each name that it
 * goes under.
 */
function sharedTypes(ghc: Survey, bundled: Survey): Record<"ours" | "theirs", Map<string, string>> {
  const names = { ours: new Map<string, string>(), theirs: new Map<string, string>() };
  for (const [module, exports] of bundled.exports) {
    for (const [key, { origin, sort, declaration }] of exports) {
      const expected = ghc.exports.get(module)!.get(key);
      if (!expected || sort === "value") continue;
      names.ours.set(origin, expected.origin);
      names.theirs.set(expected.origin, expected.origin);
      const original =
        declaration === undefined
          ? SYNONYM_OF_NAME.exec(expected.declaration ?? "")?.[1]
          : undefined;
      if (original) names.theirs.set(original, expected.origin);
    }
  }
  return names;
}

interface Comparable extends Instance {
  readonly constraints: string;
}

/**
 * Keyed by head, with variables numbered. Instances that mention a type or class outside `names`
 * are dropped.
 */
function comparable(
  instances: readonly Instance[],
  names: ReadonlyMap<string, string>,
): Map<string, Comparable> {
  const shared = instances.filter(({ text }) =>
    namesIn(headOf(text)).every((name) => names.has(name)),
  );
  return new Map(
    shared.map((instance) => {
      const text = instance.text.replace(QUALIFIED_NAME, (name) => names.get(name) ?? name);
      const variables: readonly string[] = headOf(text).match(TYPE_VARIABLE) ?? [];
      const numbered = text.replace(TYPE_VARIABLE, (name) => `t${variables.indexOf(name)}`);
      const context = unqualified(numbered)
        .split(" => ")
        .slice(0, -1)
        .join()
        .replace(OUTER_PARENTHESES, "$1");
      return [
        headOf(numbered),
        { ...instance, text, constraints: context.split(CONSTRAINT_SEPARATOR).sort().join() },
      ];
    }),
  );
}

function compareInstances(ghc: Survey, bundled: Survey): Difference[] {
  const names = sharedTypes(ghc, bundled);
  const ours = comparable(bundled.instances, names.ours);
  const theirs = comparable(ghc.instances, names.theirs);
  const spellings = [...new Set(names.ours.values())].map(unqualified);
  const isUnique = (name: string): boolean =>
    spellings.indexOf(name) === spellings.lastIndexOf(name);
  const brief = (text: string): string =>
    text.replace(QUALIFIED_NAME, (name, _, bare: string) => (isUnique(bare) ? bare : name));
  const at = (topic: Difference["topic"], { text }: Instance, detail = brief(text)): Difference => {
    const [place, ...types] = brief(headOf(text)).split(" ");
    return { topic, place: place!, subject: types.join(" "), detail };
  };
  const exporters = (name: string): string[] =>
    [...ghc.exports].flatMap(([module, all]) =>
      all.get(`type ${unqualified(name)}`)?.origin === name ? [module] : [],
    );
  /** The modules that bring an instance on one side only. */
  const misplaced = (expected: Instance, actual: Instance): string[] => {
    const wanted = expected.broughtBy;
    const given = actual.broughtBy;
    if (!given || given.includes("Prelude")) return [];
    // An instance that is no orphan in GHC must come with its class or with one of its types, from
    // whichever module.
    if (!wanted) {
      const lacking = namesIn(headOf(expected.text)).map((name) =>
        exporters(name).filter((module) => !given.includes(module)),
      );
      return lacking.some((modules) => modules.length === 0) ? [] : lacking.at(-1)!;
    }
    return [
      ...wanted.filter((module) => !given.includes(module)),
      ...given.filter((module) => !wanted.includes(module)),
    ];
  };
  return [
    ...[...theirs].flatMap(([head, expected]) => {
      const actual = ours.get(head);
      if (!actual) return [at("Instances left out", expected)];
      if (actual.constraints !== expected.constraints)
        return [at("Instances with other constraints", expected)];
      const modules = misplaced(expected, actual);
      return modules.length > 0
        ? [at("Instances that other imports bring", expected, modules.join(", "))]
        : [];
    }),
    ...[...ours].flatMap(([head, actual]) =>
      theirs.has(head) ? [] : [at("Instances that GHC lacks", actual)],
    ),
  ];
}

export const differences = (ghc: Survey, bundled: Survey): Difference[] => [
  ...compareExports(ghc, bundled),
  ...compareInstances(ghc, bundled),
];
