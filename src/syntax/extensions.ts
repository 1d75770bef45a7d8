// The language extensions of GHC 9.0.2: which are on by default, what each implies, and which hasklet supports.

const words = (text: string): string[] => text.trim().split(/\s+/);

export const DEFAULT_EXTENSIONS: ReadonlySet<string> = new Set(
  words(`CUSKs DoAndIfThenElse EmptyDataDecls ForeignFunctionInterface ImplicitPrelude MonomorphismRestriction
    NondecreasingIndentation PatternGuards RelaxedPolyRec StarIsType TraditionalRecordSyntax`),
);

/** The extensions that a program may turn on or off. */
export const SUPPORTED_EXTENSIONS: readonly string[] = words(`
  AllowAmbiguousTypes BangPatterns BinaryLiterals BlockArguments ConstrainedClassMethods DeriveFoldable DeriveFunctor
  DeriveTraversable DisambiguateRecordFields EmptyCase EmptyDataDeriving ExistentialQuantification ExplicitForAll
  ExplicitNamespaces ExtendedDefaultRules FlexibleContexts FlexibleInstances FunctionalDependencies GADTSyntax GADTs
  GeneralizedNewtypeDeriving ImplicitPrelude ImportQualifiedPost InstanceSigs KindSignatures LambdaCase MonoLocalBinds
  MonomorphismRestriction MultiParamTypeClasses MultiWayIf NamedFieldPuns NondecreasingIndentation NumericUnderscores
  OverloadedStrings ParallelListComp PatternSynonyms RankNTypes RecordWildCards ScopedTypeVariables StandaloneDeriving
  TupleSections TypeApplications TypeOperators TypeSynonymInstances UndecidableInstances UnicodeSyntax ViewPatterns`);

const OTHER_EXTENSIONS = words(`
  AlternativeLayoutRule AlternativeLayoutRuleTransitional ApplicativeDo Arrows AutoDeriveTypeable CApiFFI CPP ConstraintKinds
  DataKinds DatatypeContexts DefaultSignatures DeriveAnyClass DeriveDataTypeable DeriveGeneric DeriveLift DerivingStrategies
  DerivingVia DoRec DuplicateRecordFields GHCForeignImportPrim HexFloatLiterals ImplicitParams ImpredicativeTypes
  IncoherentInstances InterruptibleFFI JavaScriptFFI LexicalNegation LiberalTypeSynonyms LinearTypes MagicHash
  MonadComprehensions MonadFailDesugaring MonoPatBinds NPlusKPatterns NamedWildCards NegativeLiterals NullaryTypeClasses
  NumDecimals OverlappingInstances OverloadedLabels OverloadedLists PackageImports ParallelArrays PartialTypeSignatures
  PolyKinds PostfixOperators QualifiedDo QuantifiedConstraints QuasiQuotes RebindableSyntax RecursiveDo RelaxedLayout
  RoleAnnotations StandaloneKindSignatures StaticPointers Strict StrictData TemplateHaskell TemplateHaskellQuotes
  TransformListComp TypeFamilies TypeFamilyDependencies TypeInType UnboxedSums UnboxedTuples UndecidableSuperClasses
  UnliftedFFITypes UnliftedNewtypes`);

const OTHER_MODES = words("Haskell98 Safe Trustworthy Unsafe");

const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ["GeneralisedNewtypeDeriving", "GeneralizedNewtypeDeriving"],
  ["PatternSignatures", "ScopedTypeVariables"],
  ["PolymorphicComponents", "RankNTypes"],
  ["Rank2Types", "RankNTypes"],
  ["RecordPuns", "NamedFieldPuns"],
]);

const IMPLIED: ReadonlyMap<string, readonly string[]> = new Map([
  ["DeriveTraversable", ["DeriveFunctor", "DeriveFoldable"]],
  ["ExistentialQuantification", ["ExplicitForAll"]],
  ["FlexibleInstances", ["TypeSynonymInstances"]],
  ["FunctionalDependencies", ["MultiParamTypeClasses"]],
  ["GADTs", ["MonoLocalBinds", "GADTSyntax"]],
  ["MultiParamTypeClasses", ["ConstrainedClassMethods"]],
  ["RankNTypes", ["ExplicitForAll"]],
  ["RecordWildCards", ["DisambiguateRecordFields"]],
  ["ScopedTypeVariables", ["ExplicitForAll"]],
  ["TypeOperators", ["ExplicitNamespaces"]],
]);

/** Names that stand for a set of others. Of GHC2021 only the members that have an effect here are listed. */
const LANGUAGES: ReadonlyMap<string, readonly string[]> = new Map([
  ["Haskell2010", ["NoNondecreasingIndentation"]],
  [
    "GHC2021",
    words(`BangPatterns BinaryLiterals ConstraintKinds DeriveTraversable EmptyCase EmptyDataDeriving ExistentialQuantification
      FlexibleContexts FlexibleInstances GADTSyntax GeneralizedNewtypeDeriving ImportQualifiedPost InstanceSigs KindSignatures
      MultiParamTypeClasses NumericUnderscores RankNTypes ScopedTypeVariables StandaloneDeriving TupleSections
      PolyKinds TypeApplications TypeOperators NoNondecreasingIndentation`),
  ],
]);

function readSwitch(word: string): { name: string; on: boolean } {
  const on = !/^No[A-Z]/.test(word);
  const name = on ? word : word.slice(2);
  return { name: SYNONYMS.get(name) ?? name, on };
}

/** What hasklet makes of the word after `-X` or in a `LANGUAGE` pragma. "unknown" means that GHC does not know it either. */
export function extensionSupport(word: string): "supported" | "unsupported" | "unknown" {
  const { name, on } = readSwitch(word);
  if (LANGUAGES.has(word) || SUPPORTED_EXTENSIONS.includes(name)) return "supported";
  if (DEFAULT_EXTENSIONS.has(name)) return on ? "supported" : "unsupported";
  if (OTHER_EXTENSIONS.includes(name)) return on ? "unsupported" : "supported";
  return OTHER_MODES.includes(word) ? "unsupported" : "unknown";
}

/** Every word that may follow `-X`, for suggestions and completion. */
export function extensionWords(): string[] {
  const names = new Set([...SUPPORTED_EXTENSIONS, ...DEFAULT_EXTENSIONS, ...OTHER_EXTENSIONS, ...SYNONYMS.keys()]);
  return [...LANGUAGES.keys(), ...OTHER_MODES, ...[...names].flatMap((name) => [name, `No${name}`])];
}

/** Applies words such as `GADTs` or `NoImplicitPrelude` in order. As in GHC, turning one off leaves on what it implied. */
export function applyExtensions(extensions: ReadonlySet<string>, switches: Iterable<string>): ReadonlySet<string> {
  const result = new Set(extensions);
  const apply = (word: string): void => {
    const { name, on } = readSwitch(word);
    if (!on) result.delete(name);
    else {
      if (!LANGUAGES.has(name)) result.add(name);
      (LANGUAGES.get(name) ?? IMPLIED.get(name))?.forEach(apply);
    }
  };
  for (const word of switches) apply(word);
  return result;
}
