// What is wrong with an instance declaration.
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
import { globalName, moduleOf, textOf } from "../../syntax/name.ts";
import { filledList } from "../../syntax/print-types.ts";
import { printPrefix, printType } from "../../syntax/print.ts";
import type { Minimal } from "../../syntax/tree.ts";
import type { Fault } from "../../typecheck/declarations/problem.ts";
import type { ClassInfo } from "../../typecheck/types/environment.ts";
import type { Type } from "../../typecheck/types/type.ts";
import { plural } from "../english.ts";
import { instanceDoc, instanceHeaderDoc, nameText, typeDoc, type Naming } from "../show/types.ts";

type InstanceFault = Extract<
  Fault,
  {
    tag:
      | "instanceHead"
      | "notAClass"
      | "builtinClass"
      | "undecidable"
      | "coverage"
      | "duplicateInstances"
      | "dependencyConflict"
      | "orphan"
      | "instanceSignature"
      | "missingMethods";
  }
>;

const HEAD_RULES = {
  synonym: [
    "All instance types must be of the form (T t1 ... tn)",
    "where T is not a synonym.",
    "Use TypeSynonymInstances if you want to disable this.",
  ],
  arguments: [
    "All instance types must be of the form (T a1 ... an)",
    "where a1 ... an are *distinct type variables*,",
    "and each type variable appears at most once in the instance head.",
    "Use FlexibleInstances if you want to disable this.",
  ],
  arity: [
    "Only one type can be given in an instance head.",
    "Use MultiParamTypeClasses if you want to allow more, or zero.",
  ],
};

const illegalInstance = (head: Type, naming: Naming, why: Doc): Doc =>
  hang(hang("Illegal instance declaration for", 2, quotes(typeDoc(head, naming))), 2, why);

export function dependencyDoc(
  owner: ClassInfo,
  { from, to }: ClassInfo["dependencies"][number],
): Doc {
  const names = (positions: readonly number[]): string[] =>
    positions.map((i) => textOf(owner.params[i]!.name));
  return hsep([...names(from), "->", ...names(to)]);
}

/** A constraint of the context that is not smaller than the head, so that solving may not end. */
function undecidableDoc(fault: Extract<Fault, { tag: "undecidable" }>, naming: Naming): Doc {
  const constraint = hsep(["constraint", quotes(typeDoc(fault.constraint, naming))]);
  const head = hsep(["the instance head", quotes(typeDoc(fault.head, naming))]);
  const count = fault.variables.length;
  if (count === 0) return hang(hsep(["The", constraint]), 2, hsep(["is no smaller than", head]));
  const opening = hsep([
    plural(count, "Variable"),
    quotes(filledList(fault.variables.map((variable) => typeDoc(variable, naming)))),
    count === 1 ? "occurs" : "occur",
    "more often",
  ]);
  return hang(opening, 2, sep([hsep(["in the", constraint]), hsep(["than in", head])]));
}

function coverageDoc(fault: Extract<Fault, { tag: "coverage" }>, naming: Naming): Doc {
  const { head, owner, dependency, undetermined, liberal, liberalHolds } = fault;
  const side = (name: string, positions: readonly number[]): Doc =>
    hsep([
      `${name} ${plural(positions.length, "type")}`,
      filledList(positions.map((i) => quotes(typeDoc(head.args[i]!, naming)))),
    ]);
  return vcat([
    hang(
      hsep([
        `The ${liberal ? "liberal " : ""}coverage condition fails in class`,
        quotes(nameText(owner.name, "type", naming.qualify)),
      ]),
      2,
      hsep(["for functional dependency:", quotes(dependencyDoc(owner, dependency))]),
    ),
    sep([
      hsep(["Reason:", side("lhs", dependency.from)]),
      nest(
        2,
        hsep([
          dependency.from.length === 1 ? "does not determine" : "do not jointly determine",
          side("rhs", dependency.to),
        ]),
      ),
    ]),
    hsep([
      `Un-determined ${plural(undetermined.length, "variable")}:`,
      filledList(undetermined.map((each) => typeDoc(each, naming))),
    ]),
    !liberal && liberalHolds ? "Using UndecidableInstances might help" : empty,
  ]);
}

/** `‘a’, ‘b’, and (either ‘c’ or ‘d’)` */
function formulaDoc(
  formula: Minimal,
  spell: (method: string) => string,
  enclosing?: "all" | "any",
): Doc {
  if (typeof formula === "string") return quotes(spell(formula));
  const parts = formula.of.map((part) => formulaDoc(part, spell, formula.tag));
  let doc: Doc;
  if (formula.tag === "any")
    doc = hsep(["either", sep(parts.flatMap((part, i) => (i === 0 ? [part] : ["or", part])))]);
  else if (parts.length === 2) doc = hsep([parts[0]!, "and", parts[1]!]);
  else doc = hsep([beside(filledList(parts.slice(0, -1)), ", and"), parts.at(-1)!]);
  return enclosing ? parens(doc) : doc;
}

export function instanceFaultDoc(fault: InstanceFault, naming: Naming): Doc {
  switch (fault.tag) {
    case "instanceHead":
      return illegalInstance(fault.head, naming, parens(vcat(HEAD_RULES[fault.why])));
    case "notAClass":
      return vcat([
        hang(
          hsep(["Illegal head of an instance declaration:", quotes(printType(fault.head))]),
          2,
          vcat([
            "Instance heads must be of the form",
            nest(2, "C ty_1 ... ty_n"),
            "where ‘C’ is a class",
          ]),
        ),
        "In an instance declaration",
      ]);
    case "builtinClass":
      return hsep([
        "Class",
        quotes(naming.qualify(fault.name, "type")),
        "does not support user-specified instances",
      ]);
    case "undecidable":
      return vcat([undecidableDoc(fault, naming), "(Use UndecidableInstances to permit this)"]);
    case "coverage":
      return illegalInstance(fault.head, naming, coverageDoc(fault, naming));
    case "duplicateInstances":
    case "dependencyConflict": {
      const opening =
        fault.tag === "duplicateInstances"
          ? "Duplicate instance declarations:"
          : "Functional dependencies conflict between instance declarations:";
      return hang(
        opening,
        2,
        vcat(fault.instances.map((instance) => instanceDoc(instance, naming))),
      );
    }
    case "orphan":
      return vcat([
        hang("Orphan instance:", 2, instanceHeaderDoc(fault.instance, naming)),
        "To avoid this",
        nest(
          4,
          vcat([
            "move the instance declaration to the module of the class or of the type, or",
            "wrap the type with a newtype and declare the instance on the new type.",
          ]),
        ),
      ]);
    case "instanceSignature": {
      const { ids, type } = fault.signature;
      return vcat([
        hang(
          "Illegal type signature in instance declaration:",
          2,
          hang(printPrefix(ids[0]!), 2, hsep(["::", printType(type)])),
        ),
        "(Use InstanceSigs to allow this)",
      ]);
    }
    case "missingMethods": {
      const spell = (method: string): string =>
        naming.qualify(globalName(moduleOf(fault.owner), method), "value");
      return vcat(["No explicit implementation for", nest(2, formulaDoc(fault.missing, spell))]);
    }
  }
}
