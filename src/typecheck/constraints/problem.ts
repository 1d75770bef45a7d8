// What type inference can find wrong.
import type { Name } from "../../syntax/name.ts";
import type { Finding, Span } from "../../syntax/span.ts";
import type { Expr, Ident, Pattern, Ref, SynonymBinding, TypeExpr } from "../../syntax/tree.ts";
import type { DeclarationProblem } from "../declarations/index.ts";
import type { ConLike } from "../types/environment.ts";
import type { Variable } from "../types/substitute.ts";
import type { Type } from "../types/type.ts";
import type { Binding, ClassWanted, EqualityWanted, Hole, Implication } from "./constraint.ts";
import type { AritySubject } from "./frame.ts";
import type { Site } from "./site.ts";

/** A field, with the type or the pattern synonym that declares it. */
export interface Selector {
  readonly name: Name;
  readonly owner: Name;
}

export type Fault =
  | { readonly tag: "mismatch"; readonly wanted: EqualityWanted }
  | { readonly tag: "inaccessible"; readonly wanted: EqualityWanted; readonly boundBy: Binding }
  | { readonly tag: "unsolved"; readonly wanted: ClassWanted }
  | { readonly tag: "reductionOverflow"; readonly wanted: ClassWanted }
  | { readonly tag: "hole"; readonly hole: Hole }
  | { readonly tag: "defaulted"; readonly wanteds: readonly ClassWanted[]; readonly type: Type }
  | { readonly tag: "illFormedType"; readonly finding: Finding<DeclarationProblem> }
  | {
      readonly tag: "clauseArity";
      readonly subject: AritySubject;
      readonly first: Span;
      readonly other: Span;
    }
  | { readonly tag: "constructorArity"; readonly con: ConLike; readonly given: number }
  | { readonly tag: "lazyExistential" }
  | { readonly tag: "gadtMatchNeedsExtension" }
  | { readonly tag: "noSuchField"; readonly con: Name; readonly label: Ident }
  | {
      readonly tag: "missingFields";
      readonly con: Name;
      readonly labels: readonly Name[];
      readonly strict: boolean;
    }
  | { readonly tag: "notASelector"; readonly label: Ref }
  | {
      readonly tag: "mixedSelectors";
      readonly ofData: readonly Selector[];
      readonly ofSynonyms: readonly Selector[];
    }
  | { readonly tag: "noConstructorHasFields"; readonly labels: readonly Ident[] }
  | { readonly tag: "existentialUpdate"; readonly label: Ident; readonly type: Type }
  | { readonly tag: "existentialSelector"; readonly id: Ref }
  | {
      readonly tag: "badTypeApplication";
      readonly type: Type;
      readonly argument: TypeExpr<Ref>;
      readonly fn: Expr<Ref>;
    }
  | { readonly tag: "unidirectionalSynonym" | "synonymNeedsSignature"; readonly id: Ref }
  | { readonly tag: "recursiveSynonym"; readonly synonyms: readonly SynonymBinding<Ref>[] }
  | {
      readonly tag: "irreversibleSynonym";
      readonly synonym: SynonymBinding<Ref>;
      readonly pattern: Pattern<Ref>;
    }
  | {
      readonly tag: "synonymArity";
      readonly id: Ref;
      readonly declared: number;
      readonly given: number;
    }
  | { readonly tag: "overloadedSignature"; readonly id: Ref; readonly type: Type }
  | { readonly tag: "multipleDefaults"; readonly others: readonly Span[] }
  | { readonly tag: "badDefault"; readonly type: Type; readonly classes: readonly Name[] }
  | { readonly tag: "noMain"; readonly module: string }
  | { readonly tag: "monomorphism"; readonly ids: readonly Ref[] }
  | {
      readonly tag: "missingSignature";
      readonly id: Ref;
      readonly type: Type;
      readonly of: "top" | "local" | "synonym";
    };

export interface InferenceProblem {
  readonly tag: "inference";
  readonly fault: Fault;
  readonly site: Site;
  /** The implications around an unsolved constraint, innermost first. */
  readonly enclosing: readonly Implication[];
  /** The variables of all that stayed unsolved, so that `a0` means the same in every message. */
  readonly unknowns: readonly Variable[];
}

export type TypeProblem = InferenceProblem | DeclarationProblem;
