// Why an instance cannot be derived.
import {
  beside,
  empty,
  hang,
  hsep,
  nest,
  parens,
  quotes,
  sep,
  vcat,
  type Doc,
} from "../../syntax/doc.ts";
import { printType } from "../../syntax/print.ts";
import { showSpan, type Span } from "../../syntax/span.ts";
import type { ConstructorObstacle, Fault, Obstacle } from "../../typecheck/declarations/problem.ts";
import { splitFunction, view } from "../../typecheck/types/type.ts";
import { ordinal } from "../english.ts";
import { contextDoc, nameText, typeDoc, type Naming } from "../show/types.ts";

type DerivingFault = Extract<
  Fault,
  { tag: "derivingItem" | "notUnary" | "derivingKind" | "underivable" | "derivedConstraint" }
>;

const CONSTRUCTOR_OBSTACLES: Record<ConstructorObstacle, string> = {
  equalities: "is a GADT",
  existential: "has existential type variables in its type",
  context: "has constraints in its type",
  higherRank: "has a higher-rank type",
  notUniversal: "must be truly polymorphic in the last argument of the data type",
  contravariant: "must not use the type variable in a function argument",
  function: "must not contain function types",
  wrongArgument: "must use the type variable only as the last argument of a data type",
};

/** The obstacles for which GHC suggests a standalone deriving declaration. */
const STANDALONE_HELPS: readonly ConstructorObstacle[] = [
  "equalities",
  "existential",
  "context",
  "higherRank",
];

function obstacleDoc(why: Obstacle, className: Doc, { qualify }: Naming): Doc {
  const type = "type" in why ? quotes(nameText(why.type, "type", qualify)) : empty;
  const enumeration = sep([
    hsep([type, "must be an enumeration type"]),
    "(an enumeration consists of one or more nullary, non-GADT constructors)",
  ]);
  switch (why.tag) {
    case "notStock":
      return hsep([className, "is not a stock derivable class (Eq, Show, etc.)"]);
    case "notData":
      return "The last argument of the instance must be a data or newtype application";
    case "nullary":
      return "Cannot derive instances for nullary classes";
    case "etaReduction":
      return "cannot eta-reduce the representation type enough";
    case "extension":
      return `You need ${why.extension} to derive an instance for this class`;
    case "notEnumeration":
      return enumeration;
    case "notEnumerationOrProduct":
      return vcat([enumeration, "  or", hsep([type, "must have precisely one constructor"])]);
    case "empty":
      return vcat([
        hsep([type, "must have at least one data constructor"]),
        "Use EmptyDataDeriving to enable deriving for empty data types",
      ]);
    case "hidden":
      return hang(
        hsep(["The data constructors of", type, "are not all in scope"]),
        2,
        "so you cannot derive an instance for it",
      );
    case "constructors":
      return vcat([
        ...why.faults.map((each) =>
          hsep([
            "Constructor",
            quotes(nameText(each.name, "value", qualify)),
            CONSTRUCTOR_OBSTACLES[each.why],
          ]),
        ),
        STANDALONE_HELPS.includes(why.faults[0]!.why)
          ? "Possible fix: use a standalone deriving declaration instead"
          : empty,
      ]);
  }
}

function underivableDoc(
  { head, why, newtype }: Extract<Fault, { tag: "underivable" }>,
  naming: Naming,
): Doc {
  const opening = hang(
    hsep(["Can't make a derived instance of", quotes(typeDoc(head, naming))]),
    2,
    newtype === "tried" ? "(even with cunning GeneralizedNewtypeDeriving)" : empty,
  );
  const anyClass = why.tag === "notStock" ? "Try enabling DeriveAnyClass" : empty;
  const advice =
    newtype === "suggested"
      ? "Try GeneralizedNewtypeDeriving for GHC's newtype-deriving extension"
      : anyClass;
  const className = quotes(nameText(head.name, "type", naming.qualify));
  return vcat([beside(opening, ":"), nest(2, vcat([obstacleDoc(why, className, naming), advice]))]);
}

function missingInstanceDoc(
  fault: Extract<Fault, { tag: "derivedConstraint" }>,
  span: Span,
  naming: Naming,
): Doc {
  const { constraint, head, givens, field } = fault;
  const origin = field
    ? hsep([
        `the ${ordinal(field.position)} field of`,
        quotes(naming.qualify(field.constructor, "value")),
        parens(hsep(["type", quotes(typeDoc(field.type, naming))])),
      ])
    : "the 'deriving' clause of a data type declaration";
  const opening = hsep([
    givens.length > 0 ? "Could not deduce" : "No instance for",
    parens(typeDoc(constraint, naming)),
  ]);
  const boundBy = sep([
    hsep(["bound by the deriving clause for", quotes(typeDoc(head, naming))]),
    `at ${showSpan(span)}`,
  ]);
  const seen = view(constraint);
  const onFunction = seen.tag === "con" && seen.args.some(splitFunction);
  return vcat([
    hang(opening, 2, hsep(["arising from", origin])),
    onFunction ? nest(2, "(maybe you haven't applied a function to enough arguments?)") : empty,
    givens.length > 0
      ? hang(hsep(["from the context:", contextDoc(givens, naming)]), 2, boundBy)
      : empty,
    hang(
      "Possible fix:",
      2,
      hang(
        "use a standalone 'deriving instance' declaration,",
        2,
        "so you can specify the instance context yourself",
      ),
    ),
  ]);
}

export function derivingDoc(fault: DerivingFault, span: Span, naming: Naming): Doc {
  switch (fault.tag) {
    case "derivingItem":
      return hsep(["Illegal deriving item", quotes(printType(fault.item))]);
    case "notUnary":
      return hsep([
        quotes(printType(fault.item)),
        "is not a unary constraint, as expected by a deriving clause",
      ]);
    case "derivingKind": {
      const form = hsep([
        typeDoc(fault.constraint, naming),
        `(${naming.qualify(fault.type, "type")} ...)`,
      ]);
      const className = quotes(nameText(fault.constraint.name, "type", naming.qualify));
      return hang(
        hsep(["Cannot derive well-kinded instance of form", quotes(form)]),
        2,
        hsep([
          "Class",
          className,
          "expects an argument of kind",
          quotes(typeDoc(fault.kind, naming)),
        ]),
      );
    }
    case "underivable":
      return underivableDoc(fault, naming);
    case "derivedConstraint":
      return missingInstanceDoc(fault, span, naming);
  }
}
