// The choices that make one context of a piece differ from another.
import type { Definition } from "./definition.ts";

/** One way to settle every name that could mean several things. */
export interface Policy {
  /**
   * Whether a definition sees the latest versions of what it uses, as in a file that the reader
   * keeps editing, or those of its time.
   */
  readonly view: "latest" | "contemporary";
  /** The sorts of definition that give way to a library's of the same name. */
  readonly quoted: readonly Definition["sort"][];
  /** The page's definitions hide the libraries', however far back they are. */
  readonly prefersOwn: boolean;
  /** A definition that comes later on the page hides one that came before. */
  readonly prefersLater: boolean;
  /** Imports may be guessed, and definitions sought further down the page. */
  readonly mayGuess: boolean;
  /**
   * Lifts the monomorphism restriction, and carries instances over to the new version of a type.
   */
  readonly isLenient: boolean;
  /** The module to take a name from, if several have it. */
  readonly favourite?: string;
  readonly without: ReadonlySet<Definition>;
}

export const LIKELIEST: Policy = {
  view: "latest",
  quoted: [],
  prefersOwn: false,
  prefersLater: false,
  mayGuess: true,
  isLenient: false,
  without: new Set(),
};
