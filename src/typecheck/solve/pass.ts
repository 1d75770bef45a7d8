// One pass of the solver over the simple constraints of one scope.
import type { ClassWanted, EqualityWanted } from "../constraints/constraint.ts";
import type { Checker } from "../constraints/site.ts";
import { unifyWith } from "../constraints/unify.ts";
import type * as Typed from "../typed/tree.ts";
import type { Type } from "../types/type.ts";
import { rewrite, type Assumptions } from "./assumptions.ts";

/** Counts the variables that have been solved. The solver goes on for as long as that grows. */
export interface Progress {
  unifications: number;
}

export class Pass {
  /** The equalities that could not be solved. */
  readonly stuck: EqualityWanted[] = [];
  /** What has been asked for on behalf of the constraint in hand. */
  readonly further: ClassWanted[] = [];

  constructor(
    readonly checker: Checker,
    readonly assumptions: Assumptions,
    private readonly progress: Progress,
  ) {}

  /** Unifies as far as the assumptions allow, and tells `stuck` of the parts that stay unequal. */
  unify(left: Type, right: Type, stuck: (left: Type, right: Type) => void): void {
    const solved = (): void => void this.progress.unifications++;
    unifyWith({ floor: this.assumptions.floor, stuck, solved }, left, right);
  }

  /** Solves an equality as far as it can be solved now, and keeps the rest. */
  equate(wanted: EqualityWanted): void {
    this.unify(
      rewrite(this.assumptions, wanted.left),
      rewrite(this.assumptions, wanted.right),
      (left, right) => this.stuck.push({ ...wanted, left, right }),
    );
  }

  /** Asks for a further constraint on behalf of `parent`. */
  require(parent: ClassWanted, constraint: Type): Typed.Evidence {
    const { origin, site } = parent;
    const evidence: Typed.Evidence = { tag: "evidence", solution: undefined };
    this.further.push({ tag: "class", constraint, evidence, origin, site, parent });
    return evidence;
  }
}
