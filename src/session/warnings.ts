// GHC 9.0.2's warnings and the groups that hold them. hasklet accepts them all, though some never arise here.
const names = (list: string): string[] => list.trim().split(/\s+/);

export const DEFAULT_WARNINGS = names(`
  alternative-layout-rule-transitional deferred-type-errors deferred-out-of-scope-variables deprecations deprecated-flags
  deriving-defaults dodgy-foreign-imports empty-enumerations duplicate-exports inaccessible-code inline-rule-shadowing
  missing-fields missing-methods overflowed-literals overlapping-patterns tabs typed-holes partial-type-signatures
  unrecognised-pragmas unsupported-calling-conventions unsupported-llvm-version missed-extra-shared-lib warnings-deprecations
  wrong-do-bind simplifiable-class-constraints unrecognised-warning-flags star-binder unicode-bidirectional-format-characters
  missing-space-after-bang`);

const EXTRA = names(`
  unbanged-strict-patterns dodgy-exports dodgy-imports incomplete-patterns unused-foralls unused-imports unused-local-binds
  unused-matches unused-pattern-binds unused-top-binds unused-type-patterns`);

const ALL = names(`
  missing-signatures name-shadowing orphans trustworthy-safe type-defaults unticked-promoted-constructors unused-do-bind
  unused-record-wildcards redundant-record-wildcards missing-pattern-synonym-signatures star-is-type hi-shadowing`);

const COMPAT = names(
  "missing-monadfail-instances semigroup noncanonical-monoid-instances star-is-type compat-unqualified-imports",
);

const UNGROUPED = names(`
  auto-orphans cpp-undef deriving-typeable duplicate-constraints redundant-constraints implicit-prelude implicit-kind-vars
  incomplete-record-updates incomplete-uni-patterns identities missing-import-lists missing-export-lists missing-local-sigs
  missing-local-signatures missing-exported-sigs missing-exported-signatures monomorphism-restriction
  noncanonical-monad-instances noncanonical-monadfail-instances missed-specialisations missed-specializations
  all-missed-specialisations all-missed-specializations safe inferred-safe-imports missing-safe-haskell-mode unsafe
  missing-deriving-strategies missing-home-modules partial-fields prepositive-qualified-module unused-packages invalid-haddock`);

export const EVERY_WARNING = [...DEFAULT_WARNINGS, ...EXTRA, ...ALL, ...COMPAT, ...UNGROUPED];

const GROUPS = new Map([
  ["default", DEFAULT_WARNINGS],
  ["extra", [...DEFAULT_WARNINGS, ...EXTRA]],
  ["all", [...DEFAULT_WARNINGS, ...EXTRA, ...ALL]],
  ["compat", COMPAT],
  ["everything", EVERY_WARNING],
  ["unused-binds", names("unused-top-binds unused-local-binds unused-pattern-binds")],
]);

/** The warnings that the name of a warning or of a group stands for. */
export function warningsNamed(name: string): readonly string[] | undefined {
  return GROUPS.get(name) ?? (EVERY_WARNING.includes(name) ? [name] : undefined);
}
