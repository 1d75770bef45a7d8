// Every language extension that hasklet knows. Flags, pragmas, implications, `--auto-import` and
// the lists in docs/extensions.md all follow from this table.

export interface ExtensionInfo<Name extends string> {
  /** Its section of the manual. A program can switch only the extensions that have one. */
  readonly topic?: "syntax" | "types" | "classes" | "deriving";
  /** What the manual says of it, in Markdown. */
  readonly allows?: string;
  readonly isDefault?: true;
  readonly in2021?: true;
  readonly implies?: readonly Name[];
  readonly aliases?: readonly string[];
  /**
   * GHC also suggests it for plain mistakes, so it is supplied only if the program then compiles.
   */
  readonly isDoubtful?: true;
  /** Text that shows that it is meant, where GHC's error names no extension or another one. */
  readonly telltale?: RegExp;
}

/** Checks that each implied extension is in the table too. */
const table = <Name extends string>(
  rows: Record<Name, ExtensionInfo<NoInfer<Name>>>,
): Readonly<Record<Name, ExtensionInfo<Name>>> => rows;

export const EXTENSIONS = table({
  AllowAmbiguousTypes: {
    topic: "types",
    allows: "Signatures whose variables only a type application can fix",
  },
  BangPatterns: { topic: "syntax", allows: "`f !x = ...`, `let !y = ...`", in2021: true },
  BinaryLiterals: { topic: "syntax", allows: "`0b1010`", in2021: true, telltale: /\b0b[01]/ },
  BlockArguments: {
    topic: "syntax",
    allows: "`when ok do ...`, `forM_ xs \\x -> ...`",
    isDoubtful: true,
  },
  ConstrainedClassMethods: {
    topic: "classes",
    allows: "A method that constrains the class's own variable",
  },
  DeriveFoldable: { topic: "deriving", allows: "`deriving Foldable`", aliases: ["DeriveFunctor"] },
  DeriveFunctor: { topic: "deriving", allows: "`deriving Functor`" },
  DeriveTraversable: {
    topic: "deriving",
    allows: "`deriving Traversable`",
    in2021: true,
    implies: ["DeriveFunctor", "DeriveFoldable"],
  },
  DisambiguateRecordFields: {
    topic: "syntax",
    allows: "A field of an imported record without its qualifier",
  },
  EmptyCase: { topic: "syntax", allows: "`case x of {}`", in2021: true },
  EmptyDataDeriving: {
    topic: "deriving",
    allows: "Deriving for a type without constructors",
    in2021: true,
  },
  ExistentialQuantification: {
    topic: "types",
    allows: "`data Box = forall a. Show a => Box a`",
    in2021: true,
    implies: ["ExplicitForAll"],
  },
  ExplicitForAll: { topic: "types", allows: "`forall a. a -> a`" },
  ExplicitNamespaces: { topic: "syntax", allows: "`import M (type (+))`" },
  ExtendedDefaultRules: { topic: "types", allows: "Defaulting as at the prompt" },
  FlexibleContexts: {
    topic: "classes",
    allows: "`Show [a] => ...`",
    in2021: true,
    isDoubtful: true,
  },
  FlexibleInstances: {
    topic: "classes",
    allows: "`instance C (Maybe Int)`, `instance C a`",
    in2021: true,
    implies: ["TypeSynonymInstances"],
  },
  FunctionalDependencies: {
    topic: "classes",
    allows: "`class Container f e | f -> e`",
    implies: ["MultiParamTypeClasses"],
  },
  GADTSyntax: {
    topic: "types",
    allows: "`data Box a where Box :: a -> Box a`",
    in2021: true,
    aliases: ["MonoLocalBinds"],
  },
  GADTs: {
    topic: "types",
    allows: "`data Term a where Lit :: Int -> Term Int`, and `a ~ b`",
    implies: ["MonoLocalBinds", "GADTSyntax"],
  },
  GeneralizedNewtypeDeriving: {
    topic: "deriving",
    allows: "A newtype that takes any instance from the type inside",
    in2021: true,
    aliases: ["GeneralisedNewtypeDeriving"],
  },
  ImplicitPrelude: { topic: "syntax", allows: "The Prelude without an import", isDefault: true },
  ImportQualifiedPost: {
    topic: "syntax",
    allows: "`import Data.Map qualified as Map`",
    in2021: true,
  },
  InstanceSigs: { topic: "classes", allows: "Signatures in an instance", in2021: true },
  KindSignatures: {
    topic: "types",
    allows: "`(f :: * -> *)`, also spelt with `Type` from `Data.Kind`",
    in2021: true,
  },
  LambdaCase: { topic: "syntax", allows: "`\\case Nothing -> 0`" },
  MonoLocalBinds: { topic: "types", allows: "Local bindings that are not generalised" },
  MonomorphismRestriction: {
    topic: "types",
    allows: "One type for a binding with no arguments and no signature",
    isDefault: true,
  },
  MultiParamTypeClasses: {
    topic: "classes",
    allows: "`class Convert a b`",
    in2021: true,
    implies: ["ConstrainedClassMethods"],
  },
  MultiWayIf: { topic: "syntax", allows: "`if | x < 0 -> a | otherwise -> b`" },
  NamedFieldPuns: { topic: "syntax", allows: "`C {name}`", aliases: ["RecordPuns"] },
  NondecreasingIndentation: {
    topic: "syntax",
    allows: "A nested `do` in the column of the one around it",
    isDefault: true,
  },
  NumericUnderscores: { topic: "syntax", allows: "`1_000_000`", in2021: true },
  OverloadedStrings: { topic: "syntax", allows: "String literals of any `IsString` type" },
  ParallelListComp: { topic: "syntax", allows: "`[(x, y) | x <- xs | y <- ys]`" },
  PatternSynonyms: {
    topic: "syntax",
    allows: "`pattern Origin = (0, 0)`, one-way, two-way or record",
    telltale: /^>?\s*pattern [A-Z(]/m,
  },
  RankNTypes: {
    topic: "types",
    allows: "`(forall a. [a] -> Int) -> Int`",
    in2021: true,
    implies: ["ExplicitForAll"],
    aliases: ["PolymorphicComponents", "Rank2Types"],
  },
  RecordWildCards: { topic: "syntax", allows: "`C {..}`", implies: ["DisambiguateRecordFields"] },
  ScopedTypeVariables: {
    topic: "types",
    allows: "A `forall` that scopes over the body; signatures in patterns",
    in2021: true,
    implies: ["ExplicitForAll"],
    aliases: ["PatternSignatures"],
    telltale: /::\s*forall\b/,
  },
  StandaloneDeriving: {
    topic: "deriving",
    allows: "`deriving instance Show a => Show (T a)`",
    in2021: true,
  },
  TupleSections: { topic: "syntax", allows: "`(,True)`", in2021: true },
  TypeApplications: { topic: "types", allows: "`read @Int`", in2021: true },
  TypeOperators: {
    topic: "types",
    allows: "`data a :+: b`, `type f ~> g`",
    in2021: true,
    implies: ["ExplicitNamespaces"],
    isDoubtful: true,
  },
  TypeSynonymInstances: {
    topic: "classes",
    allows: "`instance C Name`, where `Name` is a synonym",
  },
  UndecidableInstances: {
    topic: "classes",
    allows: "An instance context that is no smaller than its head",
  },
  UnicodeSyntax: { topic: "syntax", allows: "`∷`, `→`, `⇒`, `←`, `∀`", telltale: /[∷⇒→←∀]/ },
  ViewPatterns: { topic: "syntax", allows: "`f (length -> n) = ...`" },

  // These are always on.
  CUSKs: { isDefault: true },
  DoAndIfThenElse: { isDefault: true },
  EmptyDataDecls: { isDefault: true },
  ForeignFunctionInterface: { isDefault: true },
  PatternGuards: { isDefault: true },
  RelaxedPolyRec: { isDefault: true },
  StarIsType: { isDefault: true },
  TraditionalRecordSyntax: { isDefault: true },

  // Only the bundled libraries, or GHC2021 as a whole, can turn these on.
  ConstraintKinds: { in2021: true },
  MagicHash: {},
  PolyKinds: { in2021: true },
});

export type Extension = keyof typeof EXTENSIONS;

/** The other extensions of GHC 9.0.2, which an error can so call unsupported and not unknown. */
export const LACKING: readonly string[] = `
  AlternativeLayoutRule AlternativeLayoutRuleTransitional ApplicativeDo Arrows AutoDeriveTypeable
  CApiFFI CPP DataKinds DatatypeContexts DefaultSignatures DeriveAnyClass DeriveDataTypeable
  DeriveGeneric DeriveLift DerivingStrategies DerivingVia DoRec DuplicateRecordFields
  GHCForeignImportPrim HexFloatLiterals ImplicitParams ImpredicativeTypes IncoherentInstances
  InterruptibleFFI JavaScriptFFI LexicalNegation LiberalTypeSynonyms LinearTypes
  MonadComprehensions MonadFailDesugaring MonoPatBinds NPlusKPatterns NamedWildCards
  NegativeLiterals NullaryTypeClasses NumDecimals OverlappingInstances OverloadedLabels
  OverloadedLists PackageImports ParallelArrays PartialTypeSignatures PostfixOperators QualifiedDo
  QuantifiedConstraints QuasiQuotes RebindableSyntax RecursiveDo RelaxedLayout RoleAnnotations
  StandaloneKindSignatures StaticPointers Strict StrictData TemplateHaskell TemplateHaskellQuotes
  TransformListComp TypeFamilies TypeFamilyDependencies TypeInType UnboxedSums UnboxedTuples
  UndecidableSuperClasses UnliftedFFITypes UnliftedNewtypes`
  .trim()
  .split(/\s+/);
