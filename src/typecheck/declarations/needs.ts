// The extension that would do away with a fault in a declaration. It is the one that GHC's message
// suggests.
import type { Extension } from "../../syntax/extensions.ts";
import { textOf } from "../../syntax/name.ts";
import { view } from "../types/type.ts";
import type { Fault } from "./problem.ts";

const ALWAYS: Partial<Record<Fault["tag"], Extension>> = {
  classArity: "MultiParamTypeClasses",
  constrainedMethod: "ConstrainedClassMethods",
  dependenciesOff: "FunctionalDependencies",
  equality: "GADTs",
  existential: "ExistentialQuantification",
  gadtSyntax: "GADTs",
  instanceSignature: "InstanceSigs",
  undecidable: "UndecidableInstances",
};

const FOR_INSTANCE_HEAD = {
  synonym: "TypeSynonymInstances",
  arguments: "FlexibleInstances",
  arity: "MultiParamTypeClasses",
} as const;

/**
 * A constraint such as `Num [a]`, of one of these classes on a type that is not a variable, is a
 * mistake that FlexibleContexts would only hide.
 */
const STANDARD_CLASS = /^(?:Num|Integral|Fractional|Floating|Real\w*|Enum|Eq|Ord|Show)$/;

export function extensionFor(fault: Fault): Extension | undefined {
  switch (fault.tag) {
    case "nonVariableArgument": {
      const constraint = view(fault.constraint);
      return constraint.tag === "con" && STANDARD_CLASS.test(textOf(constraint.name))
        ? undefined
        : "FlexibleContexts";
    }
    case "polytype":
      return fault.place === "rank" ? "RankNTypes" : undefined;
    case "instanceHead":
      return FOR_INSTANCE_HEAD[fault.why];
    case "coverage":
      return !fault.liberal && fault.liberalHolds ? "UndecidableInstances" : undefined;
    case "underivable":
      if (fault.why.tag === "extension") return fault.why.extension;
      if (fault.why.tag === "empty") return "EmptyDataDeriving";
      return fault.newtype === "suggested" ? "GeneralizedNewtypeDeriving" : undefined;
    default:
      return ALWAYS[fault.tag];
  }
}
