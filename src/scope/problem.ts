// What scope resolution can find wrong: with imports and exports, with names, and with forms of
// syntax.
import type { Name, Namespace } from "../syntax/name.ts";
import type { Finding, Span } from "../syntax/span.ts";
import type {
  Expr,
  Fixity,
  Ident,
  Import,
  Item,
  Pattern,
  Ref,
  Statement,
  TypeExpr,
  ValueDeclaration,
} from "../syntax/tree.ts";
import type { Entity } from "./entity.ts";
import type { Element, GlobalScope } from "./global-scope.ts";

/** An operator with its fixity. Prefix minus has no `id`. */
export interface Operator {
  readonly id?: Ident | Ref;
  readonly fixity: Fixity;
}

/** Where a type stands, for the messages that say so. */
export type TypeSite =
  | { readonly tag: "signature" | "method"; readonly ids: readonly Ident[] }
  | { readonly tag: "constructor"; readonly id: Ident }
  | { readonly tag: "data" | "type" | "class"; readonly id: Ident }
  | {
      readonly tag:
        "expression" | "pattern" | "argument" | "instance" | "deriving" | "default" | "prompt";
    };

/** Where a pattern stands. */
export type MatchSite =
  | { readonly tag: "function"; readonly id: Ident }
  | {
      readonly tag:
        "lambda" | "case" | "multiIf" | "binding" | "synonym" | "do" | "comprehension" | "prompt";
    }
  | { readonly tag: "guard"; readonly of: MatchSite };

export type RecordSite = "construction" | "pattern" | "update";

export type ImportProblem =
  | {
      readonly tag: "notExported";
      readonly module: string;
      readonly item: Item;
      readonly scope?: GlobalScope;
    }
  | {
      readonly tag: "constructorImported";
      readonly module: string;
      readonly item: Item;
      readonly parent: Name;
    }
  | { readonly tag: "noMembers"; readonly id: Ident; readonly list: "import" | "export" }
  | {
      readonly tag: "unusedImport";
      readonly declaration: Import;
      readonly names?: readonly Entity[];
    }
  | {
      readonly tag:
        "emptiedModule" | "moduleNotImported" | "moduleExportsNothing" | "moduleExportedTwice";
      readonly module: string;
    }
  | {
      readonly tag: "notAMember";
      readonly item: Item;
      readonly parent: Entity;
      readonly member: Entity;
      readonly scope: GlobalScope;
    }
  | { readonly tag: "builtinExport"; readonly id: Ident; readonly item: Item }
  | {
      readonly tag: "exportedTwice";
      readonly text: string;
      readonly item: Item;
      readonly earlier: Item;
    }
  | {
      readonly tag: "conflictingExports";
      readonly exports: readonly { readonly item: Item; readonly element: Element }[];
    };

export type NameProblem =
  | {
      readonly tag: "notInScope";
      readonly id: Ident;
      readonly namespace: Namespace;
      readonly locals: readonly Ref[];
      readonly scope: GlobalScope;
      /** The entry of the export list that it stands in. */
      readonly item?: Item;
    }
  | {
      readonly tag: "ambiguous";
      readonly id: Ident;
      readonly candidates: readonly Element[];
      readonly scope: GlobalScope;
    }
  | { readonly tag: "multipleDeclarations"; readonly text: string; readonly spans: readonly Span[] }
  | {
      readonly tag: "conflictingDefinitions";
      readonly text: string;
      readonly spans: readonly Span[];
      readonly site?: MatchSite;
    }
  | { readonly tag: "qualifiedBinder" | "builtinBinder" | "parallelDuplicate"; readonly id: Ident }
  | { readonly tag: "builtinSubject"; readonly what: string; readonly id: Ident }
  | {
      readonly tag: "notAMethod";
      readonly id: Ident;
      readonly className: Name;
      readonly scope: GlobalScope;
    }
  | { readonly tag: "duplicateField"; readonly id: Ident; readonly site: RecordSite }
  | {
      readonly tag: "lacksBinding";
      readonly what: string;
      readonly id: Ident;
      /** What the list of declarations does bind. */
      readonly binders: readonly Ident[];
      /** The name is in scope, but bound somewhere else. */
      readonly elsewhere: boolean;
    }
  | {
      readonly tag: "duplicateSignature";
      readonly what: string;
      readonly text: string;
      readonly spans: readonly Span[];
    }
  | { readonly tag: "duplicateFixity"; readonly text: string; readonly other: Span }
  | {
      readonly tag: "shadowing";
      readonly text: string;
      readonly shadowed: Span | readonly Element[];
    }
  | { readonly tag: "unused"; readonly text: string; readonly namespace: Namespace }
  | { readonly tag: "unusedForall"; readonly text: string; readonly site: TypeSite };

export type FormProblem =
  | { readonly tag: "precedence"; readonly left: Operator; readonly right: Operator }
  | {
      readonly tag: "sectionPrecedence";
      readonly operator: Operator;
      readonly operand: Operator;
      readonly section: Expr<Ref>;
    }
  | { readonly tag: "lastStatement"; readonly statement: Statement<Ident> }
  | {
      readonly tag:
        | "emptyDo"
        | "emptyCase"
        | "emptyUpdate"
        | "tupleSection"
        | "standaloneDeriving"
        | "parallelComprehension";
    }
  | { readonly tag: "recordWildcard"; readonly site: RecordSite }
  | { readonly tag: "recordPun"; readonly id: Ident }
  | { readonly tag: "wildcardWithoutFields"; readonly con: Ident }
  | { readonly tag: "wildcardBindsNothing" | "wildcardUnused" }
  | { readonly tag: "viewPattern"; readonly pattern: Pattern<Ident> }
  | { readonly tag: "patternSignature" | "typeApplication"; readonly type: TypeExpr<Ident> }
  | { readonly tag: "kindSignature"; readonly type: TypeExpr<Ident>; readonly site: TypeSite }
  | { readonly tag: "kindVariable"; readonly id: Ident; readonly site: TypeSite }
  | { readonly tag: "typeOperator"; readonly id: Ident; readonly type: TypeExpr<Ident> }
  | { readonly tag: "typeOperatorDeclared" | "promotedType"; readonly id: Ident }
  | { readonly tag: "typeWildcard"; readonly site: TypeSite }
  | {
      readonly tag: "notAMethodBinding";
      readonly declaration: ValueDeclaration<Ident>;
      readonly inside: "class" | "instance";
    }
  | { readonly tag: "misplacedFixity"; readonly fixity: Fixity }
  | { readonly tag: "bindsNothing"; readonly declaration: ValueDeclaration<Ident> };

export type ScopeProblem = ImportProblem | NameProblem | FormProblem;

export type ScopeFinding = Finding<ScopeProblem>;
