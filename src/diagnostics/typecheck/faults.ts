// The type checker's errors and warnings that are not about a constraint which the solver left
// unsolved.
import { beside, hang, hsep, nest, quotes, sep, vcat, type Doc } from "../../syntax/doc.ts";
import { textOf, type Namespace } from "../../syntax/name.ts";
import { filledList } from "../../syntax/print-types.ts";
import { printPattern, printPrefix, printType } from "../../syntax/print.ts";
import { showSpan } from "../../syntax/span.ts";
import type { Ref } from "../../syntax/tree.ts";
import type { Fault, Selector } from "../../typecheck/constraints/problem.ts";
import { counted, plural } from "../english.ts";
import { ARGUMENT, asInScope } from "../show/types.ts";
import { binderText, typed } from "./context.ts";
import { arisingDoc } from "./provenance.ts";
import type { Tidy } from "./tidy.ts";

type PlainFault = Exclude<
  Fault,
  { readonly tag: "mismatch" | "inaccessible" | "unsolved" | "hole" | "illFormedType" }
>;

function missingFieldsDoc(
  { con, labels, strict }: Extract<Fault, { tag: "missingFields" }>,
  tidy: Tidy,
): Doc {
  const name = quotes(tidy.qualify(con, "value"));
  const claim = strict
    ? hsep(["Constructor", name, "does not have the required strict field(s)"])
    : hsep(["Fields of", name, "not initialised"]);
  return labels.length === 0 ? claim : hsep([beside(claim, ":"), filledList(labels.map(textOf))]);
}

function selectorsDoc(
  sort: string,
  selectors: readonly Selector[],
  ofOwner: Namespace,
  { qualify }: Tidy,
): Doc {
  const owner = quotes(qualify(selectors[0]!.owner, ofOwner));
  return hsep([
    beside(`${sort} selectors defined by `, owner, ":"),
    filledList(selectors.map(({ name }) => qualify(name, "value"))),
  ]);
}

function defaultedDoc({ wanteds, type }: Extract<Fault, { tag: "defaulted" }>, tidy: Tidy): Doc {
  const constraints = wanteds.map(({ constraint, origin, site }) => {
    if (wanteds.length === 1)
      return sep([tidy.type(constraint), nest(2, arisingDoc(origin, tidy))]);
    return hang(
      tidy.type(constraint, ARGUMENT),
      2,
      sep([arisingDoc(origin, tidy), `at ${showSpan(site.span)}`]),
    );
  });
  return hang(
    hsep([
      `Defaulting the following ${plural(wanteds.length, "constraint")} to type`,
      quotes(tidy.type(type)),
    ]),
    2,
    vcat(constraints),
  );
}

function irreversibleDoc(
  { synonym, pattern }: Extract<Fault, { tag: "irreversibleSynonym" }>,
  tidy: Tidy,
): Doc {
  const head = hsep(
    [asInScope(synonym.id, "value", tidy.qualify), ...synonym.params].map(printPrefix),
  );
  const whole = printPattern(synonym.pattern);
  const advice = hang(
    "Suggestion: instead use an explicitly bidirectional pattern synonym, e.g.",
    2,
    hsep(["pattern", head, "<-", whole, "where", head, "= ..."]),
  );
  const claim = beside(
    "Invalid right-hand side of bidirectional pattern synonym ",
    quotes(binderText(synonym.id, tidy)),
    ":",
  );
  const reason = hsep(["Pattern", quotes(printPattern(pattern)), "is not invertible"]);
  return vcat([hang(claim, 2, vcat([reason, advice])), hsep(["RHS pattern:", whole])]);
}

function monomorphismDoc(names: readonly Doc[]): Doc {
  const claim = `The Monomorphism Restriction applies to the ${plural(names.length, "binding")}`;
  return hang(
    sep([claim, nest(2, hsep(["for", filledList(names)]))]),
    2,
    `Consider giving ${names.length === 1 ? "it" : "them"} a type signature`,
  );
}

function missingSignatureDoc(
  { id, of, type }: Extract<Fault, { tag: "missingSignature" }>,
  tidy: Tidy,
): Doc {
  const name = binderText(id, tidy, "prefix");
  if (of === "synonym") {
    const signature = typed(`pattern ${name}`, tidy.signature(type, true));
    return hang("Pattern synonym with no type signature:", 2, signature);
  }
  const sort = of === "local" ? "Polymorphic local" : "Top-level";
  const shown = of === "local" ? tidy.type(type) : tidy.signature(type);
  return sep([`${sort} binding with no type signature:`, nest(2, typed(name, shown))]);
}

export function faultDoc(fault: PlainFault, tidy: Tidy): Doc {
  const named = (id: Ref): Doc => quotes(binderText(id, tidy));
  switch (fault.tag) {
    case "reductionOverflow":
      return vcat([
        "Reduction stack overflow; size = 201",
        hang("When simplifying the following type:", 2, tidy.type(fault.wanted.constraint)),
        "Use -freduction-depth=0 to disable this check",
        "(any upper bound you could choose might fail unpredictably with",
        " minor updates to GHC, so disabling the check is recommended if",
        " you're sure that type checking should terminate)",
      ]);
    case "defaulted":
      return defaultedDoc(fault, tidy);
    case "clauseArity": {
      const subject =
        fault.subject.tag === "equations"
          ? hsep(["Equations for", named(fault.subject.id)])
          : "Alternatives";
      return vcat([
        hsep([subject, "have different numbers of arguments"]),
        nest(2, showSpan(fault.first)),
        nest(2, showSpan(fault.other)),
      ]);
    }
    case "constructorArity": {
      const { length } = fault.con.fields;
      const expected = length === 0 ? "no arguments" : `${length} ${plural(length, "argument")}`;
      return hsep([
        "The constructor",
        quotes(tidy.qualify(fault.con.name, "value")),
        `should have ${expected}, but has been given ${fault.given || "none"}`,
      ]);
    }
    case "lazyExistential":
      return hang(
        "An existential or GADT data constructor cannot be used",
        2,
        "inside a lazy (~) pattern",
      );
    case "gadtMatchNeedsExtension":
      return "A pattern match on a GADT requires the GADTs or TypeFamilies language extension";
    case "noSuchField":
      return hsep([
        "Constructor",
        quotes(tidy.qualify(fault.con, "value")),
        "does not have field",
        quotes(fault.label.text),
      ]);
    case "missingFields":
      return missingFieldsDoc(fault, tidy);
    case "notASelector":
      return hsep([named(fault.label), "is not a record selector"]);
    case "mixedSelectors":
      return vcat([
        "Cannot use a mixture of pattern synonym and record selectors",
        selectorsDoc("Record", fault.ofData, "type", tidy),
        selectorsDoc("Pattern synonym", fault.ofSynonyms, "value", tidy),
      ]);
    case "noConstructorHasFields":
      return hang(
        "No constructor has all these fields:",
        2,
        filledList(fault.labels.map((label) => quotes(label.text))),
      );
    case "existentialUpdate":
      return hang(
        "Record update for insufficiently polymorphic field:",
        2,
        typed(fault.label.text, tidy.type(fault.type)),
      );
    case "existentialSelector":
      return vcat([
        hsep([
          "Cannot use record selector",
          named(fault.id),
          "as a function due to escaped type variables",
        ]),
        "Probable fix: use pattern-matching syntax instead",
      ]);
    case "badTypeApplication":
      return vcat([
        hsep(["Cannot apply expression of type", quotes(tidy.type(fault.type))]),
        hsep(["to a visible type argument", quotes(printType(fault.argument))]),
      ]);
    case "unidirectionalSynonym":
      return hsep(["non-bidirectional pattern synonym", named(fault.id), "used in an expression"]);
    case "synonymNeedsSignature":
      return vcat([
        "hasklet does not support inferring the type of a pattern synonym for an existential or GADT constructor",
        hsep(["Give", named(fault.id), "a signature"]),
      ]);
    case "recursiveSynonym": {
      const places = fault.synonyms.map(
        ({ id, span }) => `${id.text} (defined at ${showSpan(span)})`,
      );
      return hang("Recursive pattern synonym definition with following bindings:", 2, vcat(places));
    }
    case "irreversibleSynonym":
      return irreversibleDoc(fault, tidy);
    case "synonymArity":
      return hang(
        hsep(["Pattern synonym", named(fault.id), `has ${counted(fault.given, "argument")}`]),
        2,
        `but its type signature has ${fault.given - fault.declared} fewer arrows`,
      );
    case "overloadedSignature":
      return hang(
        "Overloaded signature conflicts with monomorphism restriction",
        2,
        typed(binderText(fault.id, tidy, "prefix"), tidy.type(fault.type)),
      );
    case "multipleDefaults":
      return hang(
        "Multiple default declarations",
        2,
        vcat(fault.others.map((span) => `here was another default declaration ${showSpan(span)}`)),
      );
    case "badDefault": {
      const classes = fault.classes.map((name) => `‘${tidy.qualify(name, "type")}’`).join(" or ");
      return hang(
        hsep(["The default type", quotes(tidy.type(fault.type)), "is not an instance of"]),
        2,
        classes,
      );
    }
    case "noMain":
      return hsep([
        "The IO action",
        quotes("main"),
        "is not defined in module",
        quotes(fault.module),
      ]);
    case "monomorphism":
      return monomorphismDoc(fault.ids.map((id) => named(id)));
    case "missingSignature":
      return missingSignatureDoc(fault, tidy);
  }
}
