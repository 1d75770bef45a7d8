// To tidy is to give each type variable of a message a name of its own, the one that GHC would give
// it. Names are handed out as variables are met, so the order in which the parts of a message are
// built shows in its text.
import type { Doc } from "../../syntax/doc.ts";
import { textOf } from "../../syntax/name.ts";
import type { Implication } from "../../typecheck/constraints/constraint.ts";
import { freeVariables } from "../../typecheck/types/substitute.ts";
import { boundVar, prune, type Binder, type Type } from "../../typecheck/types/type.ts";
import { TOP, signatureDoc, typeDoc, Naming, type Precedence } from "../show/types.ts";

function outerBinders(type: Type): Binder[] {
  const seen = prune(type);
  return seen.tag === "forall" ? [...seen.binders, ...outerBinders(seen.body)] : [];
}

export class Tidy extends Naming {
  /** Variables that are bound together and spelt alike are all numbered: `p1 -> p2`. */
  private bind(binders: readonly Binder[]): void {
    const seen = new Set<string>();
    for (const text of binders.map(({ name }) => textOf(name)))
      if (seen.has(text)) this.taken.add(text);
      else seen.add(text);
    for (const { name } of binders) this.variable(boundVar(name));
  }

  /**
   * Names an implication's skolems, and the variables of its signature as the skolems that stand
   * for them.
   */
  enter({ skolems, boundBy }: Implication): void {
    for (const skolem of skolems) this.variable(skolem);
    const binders = "type" in boundBy ? outerBinders(boundBy.type) : [];
    binders
      .slice(0, skolems.length)
      .forEach(({ name }, i) => this.assign(boundVar(name), this.variable(skolems[i]!)));
  }

  /** For one type by itself: what it binds need only differ from what is free in it. */
  opened(type: Type): Tidy {
    const inner = new Tidy(this.qualify);
    for (const variable of freeVariables([type])) inner.assign(variable, this.variable(variable));
    inner.bind(outerBinders(type));
    return inner;
  }

  type(type: Type, precedence: Precedence = TOP): Doc {
    return typeDoc(type, this.opened(type), precedence);
  }

  /** Without its `forall` unless asked, as a user would write it. */
  signature(type: Type, showForall = false): Doc {
    return signatureDoc(type, this.opened(type), showForall);
  }
}
