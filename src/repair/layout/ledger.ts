// A rough scope check for one reading. Wrong indentation tends to put a definition out of sight of
// its uses, so the ledger follows the names that the open frames do not account for, and prices
// those that cannot be found.
import * as T from "../../lexer/tokens.ts";
import { COST } from "./costs.ts";
import type { Frame } from "./frame.ts";
import type { Phrase } from "./phrases.ts";
import { sizeOf, type Names, type Survey } from "./survey.ts";

export class Ledger {
  /** All that the current top-level declaration binds inside itself. */
  private inner: Names = 0n;
  /**
   * Those of them that were used out of sight of their binding, but that a later `where` may yet
   * bind again.
   */
  private doubted: Names = 0n;
  /**
   * What instances have defined. These are in scope through their classes, also when no class is
   * known here.
   */
  private methods: Names = 0n;

  constructor(
    private readonly survey: Survey,
    /** Names that the exports or earlier declarations use and the top level has yet to define. */
    private owed: Names = survey.exported & survey.ahead(0).definedFreely & ~survey.given,
  ) {}

  copy(): Ledger {
    const copy = new Ledger(this.survey, this.owed);
    copy.inner = this.inner;
    copy.doubted = this.doubted;
    copy.methods = this.methods;
    return copy;
  }

  bindInside(names: Names): void {
    this.inner |= names;
  }

  addMethods(names: Names): void {
    this.methods |= names & ~this.survey.withSignature;
  }

  /** Is it the last definition that could give the top level a name that it needs? */
  isOwedNow({ defines, start }: Phrase, top: Frame): boolean {
    const { survey } = this;
    const missing = this.owed & ~top.defined & ~top.signed;
    return defines.some(
      (name) => (survey.namesOf([name]) & missing) !== 0n && survey.isLastChance(name, start),
    );
  }

  /** Notes the use of a name in a row, and gives its cost. */
  use(name: Names, frames: readonly Frame[], row: number): number {
    const { given, phrases } = this.survey;
    const definedLater = this.survey.ahead(row).defined;
    // A name that this declaration has bound most likely still means that.
    const isInner = (name & this.inner) !== 0n;
    if (!isInner && (name & (given | this.methods | definedLater)) !== 0n) return 0;
    // The body of a comprehension comes before its generators.
    const sees = (frame: Frame): boolean =>
      (name & (frame.params | frame.defined | frame.signed)) !== 0n ||
      phrases.typeAt(frame.opener) === T.OpenBracket;
    if (frames.some(sees)) return 0;
    if ((name & definedLater) !== 0n) {
      this.doubted |= name;
      return 0;
    }
    return (name & given) !== 0n ? COST.outOfReach / 2 : COST.outOfReach;
  }

  /**
   * Ends a top-level declaration that uses the names `free`, and gives its cost: can all that it
   * needs be found, and does it hide what the lines from `row` on need?
   */
  settle(top: Frame, free: Names, row: number): number {
    const { given, withSignature } = this.survey;
    const { used, bound, definedFreely } = this.survey.ahead(row);
    const visible = given | top.defined | top.signed | this.methods;
    const wanted = free & ~visible & ~this.owed;
    const owed = (this.owed | wanted) & ~visible;
    const hidden = this.inner & used & ~bound & ~visible;
    const cost =
      COST.definedLater * sizeOf(wanted & definedFreely & ~withSignature) +
      (COST.error / 2) * (sizeOf(owed & ~definedFreely) + sizeOf(hidden)) +
      COST.outOfReach * sizeOf(this.doubted & free & ~top.defined & ~top.signed);
    this.owed = owed & definedFreely;
    this.inner = this.doubted = 0n;
    return cost;
  }
}
