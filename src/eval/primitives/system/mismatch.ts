// Remembers the arguments of the latest failed match, for the note that follows if nothing catches
// the failure.
import { snapshot, type Shape } from "../../heap/shape.ts";

export interface Mismatch {
  readonly message: string;
  /** What the desugarer says of the match, as JSON. */
  readonly site: string;
  /** A list of the arguments. */
  readonly values: Shape;
}

/**
 * Only this much is copied, so that a program that catches the failure does not keep its arguments
 * alive.
 */
const MOST_CELLS = 150;

export class MismatchLog {
  private latest: Mismatch | undefined;
  private isUncaught = false;

  record(message: string, site: string, values: Shape): void {
    this.latest = { message, site, values: snapshot(values, MOST_CELLS) };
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
