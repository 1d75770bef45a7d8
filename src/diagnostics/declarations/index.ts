// GHC's words for what is wrong with a kind, a type signature or a declaration.
import { beside, empty, hang, hsep, nest, quotes, sep, vcat, type Doc } from "../../syntax/doc.ts";
import { textOf, type Name } from "../../syntax/name.ts";
import { printBinder } from "../../syntax/print-types.ts";
import { printPrefix, printType } from "../../syntax/print.ts";
import { showSpan, type Finding, type Span } from "../../syntax/span.ts";
import type {
  DeclarationProblem,
  Fault,
  Monotype,
  NewtypeFault,
} from "../../typecheck/declarations/problem.ts";
import { sameType } from "../../typecheck/types/substitute.ts";
import { CONSTRAINT, STAR, splitFunction, view, type Type } from "../../typecheck/types/type.ts";
import { derivingDoc } from "./deriving.ts";
import { frameDoc } from "./frames.ts";
import { instanceFaultDoc } from "./instances.ts";
import { declarationNotes } from "./notes.ts";
import { codeOf, type Qualify, type Wording } from "../diagnostic.ts";
import { cardinal, plural, sections } from "../english.ts";
import {
  asInScope,
  instanceDoc,
  nameText,
  prefixName,
  signatureDoc,
  Naming,
  typeDoc,
} from "../show/types.ts";

/** How many lines of context GHC shows under an error. */
export const MOST_FRAMES = 3;

const MONOTYPE_ADVICE: Record<Monotype, Doc[]> = {
  rank: ["Perhaps you intended to use RankNTypes"],
  argument: ["GHC doesn't yet support impredicative polymorphism"],
  synonymArgument: ["Perhaps you intended to use LiberalTypeSynonyms"],
  constraint: [
    "A constraint must be a monotype",
    "Perhaps you intended to use QuantifiedConstraints",
  ],
};

function kindMismatchDoc(
  { of, actual, expected }: Extract<Fault, { tag: "kind" }>,
  naming: Naming,
): Doc {
  const thing = quotes(printType(of));
  const arity = (kind: Type): number => {
    const arrow = splitFunction(kind);
    return arrow ? 1 + arity(arrow[1]) : 0;
  };
  const missing = view(expected).tag === "meta" ? 0 : arity(actual) - arity(expected);
  const expecting =
    missing > 0
      ? hsep([`Expecting ${cardinal(missing)} more ${plural(missing, "argument")} to`, thing])
      : empty;
  const hasKind = hsep([thing, "has kind"]);
  const kind = quotes(typeDoc(actual, naming));
  if (sameType(expected, STAR))
    return vcat([expecting, sep(["Expected a type, but", hasKind, kind])]);
  const wanted = sameType(expected, CONSTRAINT)
    ? "a constraint"
    : hsep(["kind", quotes(typeDoc(expected, naming))]);
  return vcat([expecting, hang(beside("Expected ", wanted, ","), 2, hsep(["but", hasKind, kind]))]);
}

const constructorSignature = (name: Name, type: Type, naming: Naming): Doc =>
  hsep([prefixName(name, "value", naming.qualify), "::", signatureDoc(type, naming, true)]);

function newtypeDoc(name: Name, why: NewtypeFault, naming: Naming): Doc {
  const named = quotes(naming.qualify(name, "value"));
  const shown = (rule: string, type: Type): Doc =>
    vcat([`A newtype constructor ${rule}`, constructorSignature(name, type, naming)]);
  switch (why.tag) {
    case "fields":
      return hang(
        "The constructor of a newtype must have exactly one field",
        2,
        hsep(["but", named, "has", cardinal(why.count)]),
      );
    case "strict":
      return hang(
        "A newtype constructor cannot have a strictness annotation,",
        2,
        hsep(["but", named, "does"]),
      );
    case "result":
      return shown("must have a return type of form T a1 ... an", why.type);
    case "context":
      return shown("cannot have a context in its type", why.type);
    case "existential":
      return shown("cannot have existential type variables", why.type);
  }
}

function synonymCycleDoc(fault: Extract<Fault, { tag: "synonymCycle" }>, naming: Naming): Doc {
  const lines = fault.declarations.map(({ span, id, params, type }) => {
    const name = printPrefix(asInScope(id, "type", naming.qualify));
    const head = hsep(["type", name, ...params.map(printBinder), "="]);
    return hsep([`${showSpan(span)}:`, hang(head, 4, printType(type))]);
  });
  return hang("Cycle in type synonym declarations:", 2, vcat(lines));
}

const bothConstructors = (first: Name, second: Name, { qualify }: Naming): Doc =>
  `Constructors ${qualify(first, "value")} and ${qualify(second, "value")}`;

function faultDoc(fault: Fault, span: Span, naming: Naming): Doc {
  const type = (each: Type): Doc => typeDoc(each, naming);
  const named = (name: Name): Doc => quotes(naming.qualify(name, "type"));
  const value = (name: Name): Doc => quotes(naming.qualify(name, "value"));
  switch (fault.tag) {
    case "kind":
      return kindMismatchDoc(fault, naming);
    case "returnKind": {
      const sort = fault.newtype ? "newtype" : "data type";
      const claim = `Kind signature on ${sort} declaration has non-* return kind`;
      return hsep([claim, quotes(type(fault.kind))]);
    }
    case "promoted":
      return hang(
        hsep(["Type constructor", named(fault.name), "cannot be used here"]),
        2,
        "(perhaps you intended to use DataKinds)",
      );
    case "wildcard":
      return vcat(["Found type wildcard ‘_’", "hasklet does not support PartialTypeSignatures"]);
    case "polytype": {
      const sort =
        fault.type.tag === "forall" && fault.type.binders.length > 0 ? "polymorphic" : "qualified";
      return vcat([
        hang(`Illegal ${sort} type:`, 2, type(fault.type)),
        ...MONOTYPE_ADVICE[fault.place],
      ]);
    }
    case "synonymArity":
      return hsep([
        "The type synonym",
        quotes(nameText(fault.name, "type", naming.qualify)),
        `should have ${fault.arity} ${plural(fault.arity, "argument")},`,
        `but has been given ${fault.given || "none"}`,
      ]);
    case "nonVariableArgument":
      return vcat([
        hang("Non type-variable argument", 2, hsep(["in the constraint:", type(fault.constraint)])),
        "(Use FlexibleContexts to permit this)",
      ]);
    case "equality":
      return vcat([
        hsep(["Illegal equational constraint", type(fault.constraint)]),
        "(Use GADTs or TypeFamilies to permit this)",
      ]);
    case "irreducible":
      return hang(
        hsep(["Illegal constraint:", type(fault.constraint)]),
        2,
        "(Use ConstraintKinds to permit this)",
      );
    case "simplifiable":
      return vcat([
        hang(
          hsep(["The constraint", quotes(type(fault.constraint)), "matches"]),
          2,
          instanceDoc(fault.instance, naming),
        ),
        hang(
          "This makes type inference for inner bindings fragile;",
          2,
          "either use MonoLocalBinds, or simplify it using the instance",
        ),
      ]);
    case "synonymCycle":
      return synonymCycleDoc(fault, naming);
    case "constraintSynonym":
      return hang(
        hsep(["Illegal constraint synonym of kind:", quotes(type(fault.kind))]),
        2,
        "(Use ConstraintKinds to permit this)",
      );
    case "gadtSyntax":
      return vcat([
        hsep(["Illegal generalised algebraic data declaration for", named(fault.name)]),
        nest(2, "(Enable the GADTs extension to allow this)"),
      ]);
    case "existential":
      return hang(
        hsep([
          "Data constructor",
          value(fault.name),
          "has existential type variables, a context, or a specialised result type",
        ]),
        2,
        vcat([
          constructorSignature(fault.name, fault.type, naming),
          "(Enable ExistentialQuantification or GADTs to allow this)",
        ]),
      );
    case "constructorResult":
      return hang(
        hsep(["Data constructor", value(fault.name), "returns type", quotes(type(fault.result))]),
        2,
        hsep([
          "instead of an instance of its parent type",
          quotes(typeDoc(fault.parent, new Naming(naming.qualify))),
        ]),
      );
    case "newtypeConstructors":
      return hang(
        "A newtype must have exactly one constructor,",
        2,
        hsep(["but", named(fault.name), "has", cardinal(fault.count)]),
      );
    case "newtypeConstructor":
      return newtypeDoc(fault.name, fault.why, naming);
    case "fieldTypes":
      return sep([
        bothConstructors(fault.first, fault.second, naming),
        "give different types for field",
        quotes(textOf(fault.field)),
      ]);
    case "fieldResults":
      return vcat([
        sep([
          bothConstructors(fault.first, fault.second, naming),
          beside("have a common field ", quotes(textOf(fault.field)), ","),
        ]),
        nest(2, "but have different result types"),
      ]);
    case "superclassCycle":
      return vcat([
        hsep(["Superclass cycle for", named(fault.path[0]!)]),
        ...fault.path
          .slice(1)
          .map((name) => nest(2, hsep(["one of whose superclasses is", named(name)]))),
        "Use UndecidableSuperClasses to accept this",
      ]);
    case "classArity":
      return vcat([
        hsep([`${fault.count === 0 ? "No" : "Too many"} parameters for class`, named(fault.name)]),
        `(Enable MultiParamTypeClasses to allow ${fault.count === 0 ? "no" : "multi"}-parameter classes)`,
      ]);
    case "dependenciesOff":
      return vcat([
        hsep(["Fundeps in class", named(fault.name)]),
        "(Enable FunctionalDependencies to allow fundeps)",
      ]);
    case "constrainedMethod":
      return vcat([
        hang(
          hsep([
            "Constraint",
            quotes(type(fault.constraint)),
            "in the type of",
            value(fault.method),
          ]),
          2,
          "constrains only the class type variables",
        ),
        "Enable ConstrainedClassMethods to allow it",
      ]);
    case "derivingItem":
    case "notUnary":
    case "derivingKind":
    case "underivable":
    case "derivedConstraint":
      return derivingDoc(fault, span, naming);
    default:
      return instanceFaultDoc(fault, naming);
  }
}

/**
 * `outer` are the lines of context around a signature that stands within an expression, innermost
 * first.
 */
export function wordDeclarationProblem(
  { span, problem }: Finding<DeclarationProblem>,
  {
    qualify,
    naming = new Naming(qualify),
    outer = [],
  }: { readonly qualify: Qualify; readonly naming?: Naming; readonly outer?: readonly Doc[] },
): Wording {
  const { fault, frames } = problem;
  const main = faultDoc(fault, span, naming);
  const lines = [...frames.map((frame) => frameDoc(frame, naming)), ...outer];
  const context = lines.slice(0, MOST_FRAMES);
  const code = fault.tag === "kind" ? "kind-mismatch" : codeOf(fault.tag);
  return { code, message: sections([main, vcat(context)]), notes: declarationNotes(problem) };
}
