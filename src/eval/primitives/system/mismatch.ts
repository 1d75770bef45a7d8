// Remembers the arguments of the latest failed match, for the note that follows if nothing catches the failure.
import { BLACK_HOLE, cell, isThunk, settled, type Cell, type Value } from "../../value.ts";

export interface Mismatch {
  readonly message: string;
  /** What the desugarer says of the match, as JSON. */
  readonly site: string;
  /** A list of the arguments. */
  readonly values: Value;
}

/** Only this much is copied, so that a program that catches the failure does not keep its arguments alive. */
const MOST_CELLS = 150;

const SLOTS = ["a", "b", "c", "d", "e", "f"] as const;

/** Copies the evaluated cells nearest to the root, and leaves a thunk in place of all else. */
function snapshot(root: Value): Value {
  const copies = [cell(0, root)];
  for (const copy of copies) {
    for (const slot of SLOTS) {
      const value = copy[slot] === undefined ? 0 : settled(copy[slot]);
      if (typeof value === "number" || typeof value === "bigint") copy[slot] = value;
      else if (typeof value === "string" || !("t" in value) || isThunk(value) || copies.length > MOST_CELLS)
        copy[slot] = cell(BLACK_HOLE);
      else copies.push((copy[slot] = { ...(value as Cell) }));
    }
  }
  return copies[0]!.a;
}

export class MismatchLog {
  private latest: Mismatch | undefined;
  private isUncaught = false;

  record(message: string, site: string, values: Value): void {
    this.latest = { message, site, values: snapshot(values) };
    this.isUncaught = false;
  }

  /** A match failure with this message has reached the top of the program. */
  escape(message: string): void {
    this.isUncaught = this.latest?.message === message;
  }

  /** The failure that ended the last run, if one did. */
  takeUncaught(): Mismatch | undefined {
    const { latest, isUncaught } = this;
    this.isUncaught = false;
    return isUncaught ? latest : undefined;
  }
}
