// Every warning of GHC 9.0.2, with the groups that hold it. Flags and the list in docs/check.md
// follow from this table.

/** `-W` is `extra`. That includes `default`, and `all` includes both. */
export type WarningGroup = "default" | "extra" | "all" | "compat" | "unused-binds";

interface WarningInfo<IsGiven extends boolean> {
  readonly isGiven: IsGiven;
  readonly groups: readonly WarningGroup[];
}

const given = (...groups: WarningGroup[]): WarningInfo<true> => ({ isGiven: true, groups });

/** Its flag is accepted, and it never arises here. */
const accepted = (...groups: WarningGroup[]): WarningInfo<false> => ({ isGiven: false, groups });

export const WARNINGS = {
  "alternative-layout-rule-transitional": accepted("default"),
  "deferred-type-errors": accepted("default"),
  "deferred-out-of-scope-variables": accepted("default"),
  deprecations: given("default"),
  "deprecated-flags": accepted("default"),
  "deriving-defaults": accepted("default"),
  "dodgy-foreign-imports": accepted("default"),
  "empty-enumerations": given("default"),
  "duplicate-exports": given("default"),
  "inaccessible-code": given("default"),
  "inline-rule-shadowing": accepted("default"),
  "missing-fields": given("default"),
  "missing-methods": given("default"),
  "overflowed-literals": given("default"),
  "overlapping-patterns": given("default"),
  tabs: given("default"),
  "typed-holes": accepted("default"),
  "partial-type-signatures": accepted("default"),
  "unrecognised-pragmas": given("default"),
  "unsupported-calling-conventions": accepted("default"),
  "unsupported-llvm-version": accepted("default"),
  "missed-extra-shared-lib": accepted("default"),
  "warnings-deprecations": accepted("default"),
  "wrong-do-bind": given("default"),
  "simplifiable-class-constraints": given("default"),
  "unrecognised-warning-flags": given("default"),
  "star-binder": accepted("default"),
  "unicode-bidirectional-format-characters": accepted("default"),
  "missing-space-after-bang": accepted("default"),
  "unbanged-strict-patterns": accepted("extra"),
  "dodgy-exports": given("extra"),
  "dodgy-imports": given("extra"),
  "incomplete-patterns": given("extra"),
  "unused-foralls": given("extra"),
  "unused-imports": given("extra"),
  "unused-local-binds": given("extra", "unused-binds"),
  "unused-matches": given("extra"),
  "unused-pattern-binds": given("extra", "unused-binds"),
  "unused-top-binds": given("extra", "unused-binds"),
  "unused-type-patterns": accepted("extra"),
  "missing-signatures": given("all"),
  "name-shadowing": given("all"),
  orphans: given("all"),
  "trustworthy-safe": accepted("all"),
  "type-defaults": given("all"),
  "unticked-promoted-constructors": accepted("all"),
  "unused-do-bind": given("all"),
  "unused-record-wildcards": given("all"),
  "redundant-record-wildcards": given("all"),
  "missing-pattern-synonym-signatures": given("all"),
  "star-is-type": accepted("all", "compat"),
  "hi-shadowing": accepted("all"),
  "missing-monadfail-instances": accepted("compat"),
  semigroup: accepted("compat"),
  "noncanonical-monoid-instances": accepted("compat"),
  "compat-unqualified-imports": accepted("compat"),
  "auto-orphans": accepted(),
  "cpp-undef": accepted(),
  "deriving-typeable": accepted(),
  "duplicate-constraints": accepted(),
  "redundant-constraints": accepted(),
  "implicit-prelude": accepted(),
  "implicit-kind-vars": accepted(),
  "incomplete-record-updates": given(),
  "incomplete-uni-patterns": given(),
  identities: accepted(),
  "missing-import-lists": accepted(),
  "missing-export-lists": accepted(),
  "missing-local-sigs": accepted(),
  "missing-local-signatures": given(),
  "missing-exported-sigs": accepted(),
  "missing-exported-signatures": given(),
  "monomorphism-restriction": given(),
  "noncanonical-monad-instances": accepted(),
  "noncanonical-monadfail-instances": accepted(),
  "missed-specialisations": accepted(),
  "missed-specializations": accepted(),
  "all-missed-specialisations": accepted(),
  "all-missed-specializations": accepted(),
  safe: accepted(),
  "inferred-safe-imports": accepted(),
  "missing-safe-haskell-mode": accepted(),
  unsafe: accepted(),
  "missing-deriving-strategies": accepted(),
  "missing-home-modules": accepted(),
  "partial-fields": accepted(),
  "prepositive-qualified-module": accepted(),
  "unused-packages": accepted(),
  "invalid-haddock": accepted(),
} as const;

/** What may follow `-W`, apart from a group. */
export type WarningFlag = keyof typeof WARNINGS;

/** A warning that hasklet gives. */
export type Warning = {
  [Name in WarningFlag]: (typeof WARNINGS)[Name]["isGiven"] extends true ? Name : never;
}[WarningFlag];

export const EVERY_WARNING = Object.keys(WARNINGS) as readonly WarningFlag[];

const inAny = (...groups: WarningGroup[]): WarningFlag[] =>
  EVERY_WARNING.filter((name) => WARNINGS[name].groups.some((group) => groups.includes(group)));

export const DEFAULT_WARNINGS: readonly WarningFlag[] = inAny("default");

/** The warnings that the name of a warning or of a group stands for. */
export function warningsNamed(name: string): readonly WarningFlag[] | undefined {
  switch (name) {
    case "everything":
      return EVERY_WARNING;
    case "all":
      return inAny("default", "extra", "all");
    case "extra":
      return inAny("default", "extra");
    case "default":
    case "compat":
    case "unused-binds":
      return inAny(name);
    default: {
      const warning = EVERY_WARNING.find((each) => each === name);
      return warning && [warning];
    }
  }
}
