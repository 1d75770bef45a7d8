// The parse errors whose text is fixed, or quotes only one piece of the source.
import type { NamedProblem, SimpleProblem } from "../../parser/problem.ts";

export const AS_PATTERN_HINT =
  "Perhaps you meant an as-pattern, which must not be surrounded by whitespace";

export const SIMPLE: Record<SimpleProblem, readonly string[]> = {
  languagePragma: [
    "Cannot parse LANGUAGE pragma",
    "Expecting comma-separated list of language options,",
    "each starting with a capital letter",
    "  E.g. {-# LANGUAGE TemplateHaskell, GADTs #-}",
  ],
  lambdaCase: ["Illegal lambda-case (use LambdaCase)"],
  multiWayIf: ["Multi-way if-expressions need MultiWayIf turned on"],
  emptyCharacter: ["Parser error on `''`", "Character literals may not be empty"],
  spacedAsPattern: ["Found a binding for the ‘@’ operator in a pattern position.", AS_PATTERN_HINT],
  updateWildcard: ["You cannot use `..' in a record update"],
  postpositiveQualified: [
    "Found ‘qualified’ in postpositive position. ",
    "To allow this, enable language extension 'ImportQualifiedPost'",
  ],
  qualifiedTwice: ["Multiple occurrences of 'qualified'"],
  importItem: ["Illegal import item"],
  bundledExport: ["Illegal export form (use PatternSynonyms to enable)"],
  namespaceKeyword: ["Illegal keyword 'type' (use ExplicitNamespaces to enable)"],
  packageImport: ["Package-qualified imports are not enabled; use PackageImports"],
  derivingClauses: [
    "Illegal use of multiple, consecutive deriving clauses",
    "Use DerivingStrategies to allow this",
  ],
  tooDeep: [
    "This is nested more deeply than hasklet can read.",
    "Give names to some of the inner parts.",
  ],
};

export const NAMED: Record<NamedProblem, (text: string) => readonly string[]> = {
  forall: (text) => [
    `Illegal symbol ‘${text}’ in type`,
    "Perhaps you intended to use RankNTypes or a similar language",
    "extension to enable explicit-forall syntax: forall <tvs>. <type>",
  ],
  precedence: (text) => [`Precedence out of range: ${text}`],
  notDataConstructor: (text) => [`Not a data constructor: ‘${text}’`],
  tooFewOperands: (text) => [`Operator applied to too few arguments: ${text}`],
  quotation: (text) => [
    `• Syntax error on ${text}`,
    "  Perhaps you intended to use TemplateHaskell or TemplateHaskellQuotes",
    `• In the Template Haskell quotation ${text}`,
  ],
  recordType: (text) => [`Record syntax is illegal here: ${text}`],
  strictnessInType: (text) => {
    const kind = text.startsWith("!") ? "strictness" : "laziness";
    return [
      `• Unexpected ${kind} annotation: ${text}`,
      `  ${kind} annotation cannot appear nested inside a type`,
    ];
  },
  kindApplication: (text) => [
    `Illegal visible kind application ‘${text}’`,
    "  hasklet does not support kind applications",
  ],
  derivingStrategy: (text) => [
    `Illegal deriving strategy: ${text}`,
    "Use DerivingStrategies to enable this extension",
  ],
  qualifiedImportItem: (text) => [`Illegal qualified name in import item: ${text}`],
  variableWithMembers: (text) => [`Expecting a type constructor but found a variable, ‘${text}’.`],
  gadtSyntax: (text) => [
    `• Illegal generalised algebraic data declaration for ‘${text}’`,
    "    (Enable the GADTs extension to allow this)",
    `• In the data declaration for ‘${text}’`,
  ],
  localSynonym: (text) => [
    `Illegal pattern synonym declaration for ‘${text}’`,
    "  Pattern synonym declarations are only valid at top level",
  ],
  emptyBuilder: (text) => [
    "pattern synonym 'where' clause cannot be empty",
    `In the pattern synonym declaration for:  ${text}`,
  ],
  boxedSum: (text) => [`Boxed sums not supported: ( ${text} )`],
  unsupported: (text) => [`This syntax needs ${text}, which hasklet does not support.`],
};
