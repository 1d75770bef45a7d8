// What can be wrong with a kind, a type signature or a declaration.
import type { Extension } from "../../syntax/extensions.ts";
import type { Name } from "../../syntax/name.ts";
import type { Options } from "../../syntax/options.ts";
import type { Finding, Span } from "../../syntax/span.ts";
import type {
  Minimal,
  Ref,
  Signature,
  TypeExpr,
  TypeSynonymDeclaration,
} from "../../syntax/tree.ts";
import type { Warning } from "../../syntax/warnings.ts";
import type { ClassInfo, Dependency, Environment, InstanceInfo } from "../types/environment.ts";
import type { Type, TypeCon } from "../types/type.ts";
import { extensionFor } from "./needs.ts";

/** One line of context: where the checker was when it found the fault. */
export type Frame =
  | {
      readonly tag: "argument";
      readonly fn: TypeExpr<Ref>;
      readonly arg: TypeExpr<Ref>;
      readonly position: number;
    }
  | { readonly tag: "signature"; readonly id: Ref; readonly type: TypeExpr<Ref> }
  | {
      readonly tag: "type" | "kind" | "annotation" | "pattern" | "instance" | "standalone";
      readonly type: TypeExpr<Ref>;
    }
  | { readonly tag: "default" }
  | { readonly tag: "constructor"; readonly id: Ref }
  | {
      readonly tag: "declaration";
      readonly sort: "data" | "data type" | "newtype" | "class" | "type" | "type synonym";
      readonly id: Ref;
    }
  | { readonly tag: "expansion"; readonly synonym: Name }
  | { readonly tag: "superclasses"; readonly id: Ref; readonly context: readonly Type[] }
  | { readonly tag: "method" | "inferred"; readonly name: Name; readonly type: Type }
  | { readonly tag: "checkedInstance" | "deriving"; readonly head: TypeCon };

/** Why a polymorphic type may not stand where it does. */
export type Monotype = "rank" | "argument" | "synonymArgument" | "constraint";

export type NewtypeFault =
  | { readonly tag: "fields"; readonly count: number }
  | { readonly tag: "strict" }
  | { readonly tag: "result" | "context" | "existential"; readonly type: Type };

export type ConstructorObstacle =
  | "existential"
  | "equalities"
  | "context"
  | "higherRank"
  | "notUniversal"
  | "contravariant"
  | "function"
  | "wrongArgument";

/** Why an instance cannot be derived. */
export type Obstacle =
  | { readonly tag: "notStock" | "notData" | "nullary" | "etaReduction" }
  | { readonly tag: "extension"; readonly extension: Extension }
  | {
      readonly tag: "notEnumeration" | "notEnumerationOrProduct" | "empty" | "hidden";
      readonly type: Name;
    }
  | {
      readonly tag: "constructors";
      readonly faults: readonly { readonly name: Name; readonly why: ConstructorObstacle }[];
    };

/** The field that a derived instance needs a constraint for; positions count from 1. */
export interface FieldOrigin {
  readonly constructor: Name;
  readonly position: number;
  readonly type: Type;
}

export type Fault =
  | {
      readonly tag: "kind";
      readonly of: TypeExpr<Ref>;
      readonly actual: Type;
      readonly expected: Type;
    }
  | { readonly tag: "promoted"; readonly name: Name }
  | { readonly tag: "returnKind"; readonly newtype: boolean; readonly kind: Type }
  | { readonly tag: "wildcard" }
  | { readonly tag: "polytype"; readonly type: Type; readonly place: Monotype }
  | {
      readonly tag: "synonymArity";
      readonly name: Name;
      readonly arity: number;
      readonly given: number;
    }
  | { readonly tag: "nonVariableArgument" | "equality" | "irreducible"; readonly constraint: Type }
  | { readonly tag: "simplifiable"; readonly constraint: Type; readonly instance: InstanceInfo }
  | { readonly tag: "synonymCycle"; readonly declarations: readonly TypeSynonymDeclaration<Ref>[] }
  | { readonly tag: "constraintSynonym"; readonly kind: Type }
  | { readonly tag: "gadtSyntax"; readonly name: Name }
  | { readonly tag: "existential"; readonly name: Name; readonly type: Type }
  | {
      readonly tag: "constructorResult";
      readonly name: Name;
      readonly result: Type;
      readonly parent: Type;
    }
  | { readonly tag: "newtypeConstructors"; readonly name: Name; readonly count: number }
  | { readonly tag: "newtypeConstructor"; readonly name: Name; readonly why: NewtypeFault }
  | {
      readonly tag: "fieldTypes" | "fieldResults";
      readonly field: Name;
      readonly first: Name;
      readonly second: Name;
    }
  | { readonly tag: "superclassCycle"; readonly path: readonly Name[] }
  | { readonly tag: "classArity"; readonly name: Name; readonly count: number }
  | { readonly tag: "dependenciesOff"; readonly name: Name }
  | { readonly tag: "constrainedMethod"; readonly method: Name; readonly constraint: Type }
  | {
      readonly tag: "instanceHead";
      readonly head: TypeCon;
      readonly why: "synonym" | "arguments" | "arity";
    }
  | { readonly tag: "notAClass"; readonly head: TypeExpr<Ref> }
  | { readonly tag: "builtinClass"; readonly name: Name }
  | {
      readonly tag: "undecidable";
      readonly constraint: Type;
      readonly head: TypeCon;
      readonly variables: readonly Type[];
    }
  | {
      readonly tag: "coverage";
      readonly head: TypeCon;
      readonly owner: ClassInfo;
      readonly dependency: Dependency;
      readonly undetermined: readonly Type[];
      readonly liberal: boolean;
      /** UndecidableInstances would accept it. */
      readonly liberalHolds: boolean;
    }
  | {
      readonly tag: "duplicateInstances" | "dependencyConflict";
      readonly instances: readonly InstanceInfo[];
    }
  | { readonly tag: "orphan"; readonly instance: InstanceInfo }
  | { readonly tag: "instanceSignature"; readonly signature: Signature<Ref> }
  | { readonly tag: "missingMethods"; readonly missing: Minimal; readonly owner: Name }
  | { readonly tag: "derivingItem" | "notUnary"; readonly item: TypeExpr<Ref> }
  | {
      readonly tag: "derivingKind";
      readonly constraint: TypeCon;
      readonly type: Name;
      readonly kind: Type;
    }
  /** `newtype` says whether newtype deriving was tried, or would be worth trying. */
  | {
      readonly tag: "underivable";
      readonly head: TypeCon;
      readonly why: Obstacle;
      readonly newtype?: "tried" | "suggested";
    }
  | {
      readonly tag: "derivedConstraint";
      readonly constraint: Type;
      readonly head: TypeCon;
      readonly givens: readonly Type[];
      readonly field?: FieldOrigin;
    };

export interface DeclarationProblem {
  readonly tag: "declaration";
  readonly fault: Fault;
  /** Innermost first. */
  readonly frames: readonly Frame[];
}

export interface Checker {
  readonly env: Environment;
  readonly options: Options;
  readonly findings: Finding<DeclarationProblem>[];
}

/** Where a fault is reported, with its lines of context. */
export interface Place {
  readonly span: Span;
  readonly frames: readonly Frame[];
}

export function report(checker: Checker, { span, frames }: Place, fault: Fault): void {
  checker.findings.push({
    span,
    problem: { tag: "declaration", fault, frames },
    needs: extensionFor(fault),
  });
}

export function warn(
  checker: Checker,
  warning: Warning,
  { span, frames }: Place,
  fault: Fault,
): void {
  if (checker.options.warnings.has(warning))
    checker.findings.push({ span, problem: { tag: "declaration", fault, frames }, warning });
}

export const enabled = (checker: Checker, extension: Extension): boolean =>
  checker.options.extensions.has(extension);
