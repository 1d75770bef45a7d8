// What inference asks of the solver. The design is OutsideIn(X) (Vytiniotis, Peyton Jones,
// Schrijvers, Sulzmann, 2011), as in GHC.
//
// A "wanted" is a constraint that the program needs to hold, and a "given" is one that it may
// assume, such as the context of a signature. An "implication" is a scope that has givens or
// skolems of its own, with the wanteds that arise inside it.
import type { Name } from "../../syntax/name.ts";
import type { Expr, Ident, Literal, Pattern, Ref } from "../../syntax/tree.ts";
import type { Evidence } from "../typed/tree.ts";
import type { ConLike, InstanceInfo } from "../types/environment.ts";
import type { Skolem, Type } from "../types/type.ts";
import type { ClauseContext } from "./frame.ts";
import type { Site } from "./site.ts";

/** What a constraint is "arising from". */
export type Origin =
  | { readonly tag: "types"; readonly actual: Type; readonly expected: Type }
  | { readonly tag: "use"; readonly id: Ident }
  | { readonly tag: "literal"; readonly literal: Literal }
  | { readonly tag: "range"; readonly range: Extract<Expr<Ref>, { readonly tag: "range" }> }
  | { readonly tag: "failablePattern"; readonly pattern: Pattern<Ref> }
  | {
      readonly tag: "instanceDependency";
      readonly wanted: ClassWanted;
      readonly instance: InstanceInfo;
    }
  | {
      readonly tag: "constraintDependency";
      readonly first: ClassWanted | Type;
      readonly second: ClassWanted;
    }
  | {
      readonly tag:
        "negation" | "do" | "annotation" | "pattern" | "superclass" | "deriving" | "unstated";
    };

/** The origin of a constraint whose message has no "arising from". */
export const UNSTATED: Origin = { tag: "unstated" };

/** Two types that must be equal, and that unification could not yet make so. */
export interface EqualityWanted {
  readonly tag: "equality";
  readonly left: Type;
  readonly right: Type;
  readonly origin: Origin;
  readonly site: Site;
}

/** A class constraint that must hold. The solver puts its dictionary into `evidence`. */
export interface ClassWanted {
  readonly tag: "class";
  readonly constraint: Type;
  readonly evidence: Evidence;
  readonly origin: Origin;
  readonly site: Site;
  /** The constraint whose instance asked for this one. */
  readonly parent?: ClassWanted;
}

export type Wanted = EqualityWanted | ClassWanted;

/**
 * A typed hole, or a name that is not in scope. It is never solved, only reported with the type
 * that it came to have.
 */
export interface Hole {
  readonly id: Ident;
  readonly type: Type;
  readonly site: Site;
}

/** All that one scope has left to solve. `simple` are the constraints of the scope itself. */
export interface Wanteds {
  simple: Wanted[];
  implications: Implication[];
  holes: Hole[];
}

/** A constraint that may be assumed, with the variable that holds its dictionary. */
export interface Given {
  readonly constraint: Type;
  readonly name: Name;
}

/** What skolems and givens are "bound by". */
export type Binding =
  | {
      readonly tag: "signature";
      readonly id: Ident;
      readonly type: Type;
      readonly inferred?: boolean;
    }
  | { readonly tag: "annotation" | "expected"; readonly type: Type }
  | {
      readonly tag: "inferred";
      readonly types: readonly { readonly id: Ref; readonly type: Type }[];
    }
  | { readonly tag: "instance" }
  | { readonly tag: "class" | "synonym"; readonly id: Ident }
  | { readonly tag: "pattern"; readonly con: ConLike; readonly context: ClauseContext };

/** For all `skolems`, the `givens` must imply the `wanteds`. */
export interface Implication {
  readonly skolems: readonly Skolem[];
  readonly givens: readonly Given[];
  readonly boundBy: Binding;
  /** The site just outside it. */
  readonly site: Site;
  readonly level: number;
  readonly wanteds: Wanteds;
}

export const noWanteds = (): Wanteds => ({ simple: [], implications: [], holes: [] });

export const isSolved = (wanteds: Wanteds): boolean =>
  wanteds.simple.length === 0 && wanteds.implications.length === 0 && wanteds.holes.length === 0;

/** A name that starts with `_` is a hole that was meant; any other is a mistake. */
export const isOutOfScope = (hole: Hole): boolean => !hole.id.text.startsWith("_");

export const typesOf = (wanted: Wanted): Type[] =>
  wanted.tag === "class" ? [wanted.constraint] : [wanted.left, wanted.right];

export function addWanteds(target: Wanteds, source: Wanteds): void {
  for (const wanted of source.simple) target.simple.push(wanted);
  for (const implication of source.implications) target.implications.push(implication);
  for (const hole of source.holes) target.holes.push(hole);
}
