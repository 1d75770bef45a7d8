// The things that a page is made of.
import type { Line, Mark } from "../find/region.ts";

interface Placed {
  /** Its first line. */
  readonly line: number;
  /** Those of its block. */
  readonly marks: readonly Mark[];
}

export interface Code extends Placed {
  readonly tag: "code";
  readonly lines: readonly Line[];
  /** If it is not, and it does not parse, it is taken for another language. */
  readonly surelyHaskell: boolean;
  /** It is part of the program that a literate file is. */
  readonly inModule: boolean;
}

interface Shows extends Placed {
  /** The page's markup says where its result ends, and holds that as plain text. */
  readonly isEditable: boolean;
  /** It stands in a sentence, where it can have no marks. */
  readonly inProse: boolean;
}

/** A line typed at the prompt, and what the page shows after it. */
export interface Exchange extends Shows {
  readonly tag: "exchange";
  readonly input: string;
  /** The input's lines as the page has them, with their prompts. */
  readonly typed: readonly Line[];
  /**
   * Its prompt is `ghci>`, `>>>` or the like, as against a mere `>`, which also marks literate code
   * and quotations.
   */
  readonly isNamed: boolean;
  /** The modules that a prompt such as `Prelude Data.List>` lists. */
  readonly modules: readonly string[];
  readonly shown: readonly Line[];
  /** The lines after those, which may be more of the result. */
  readonly following: readonly Line[];
  /** It stands in text that marks nothing, as when a page was copied from a browser. */
  readonly isUnmarked: boolean;
}

/** A statement that an expression has a value: `f 1 == 2`, `f 1 ==> 2` or `f 1 -- 2`. */
export interface Claim extends Shows {
  readonly tag: "claim";
  readonly form: "equality" | "arrow" | "comment";
  /** The arrow as it is written. */
  readonly sign?: string;
  readonly expression: string;
  /** The value, in the pieces that stand on each line. */
  readonly shown: readonly Line[];
}

export interface Prose extends Placed {
  readonly tag: "prose";
  readonly text: string;
}

export type Piece = Code | Exchange | Claim | Prose;

/** What a piece takes from its block. */
export type Setting = Pick<Shows, "marks" | "isEditable" | "inProse">;

export const lastLineOf = (code: Code): number => code.lines.at(-1)?.line ?? code.line;

export const textOfLines = (lines: readonly Line[]): string =>
  lines.map(({ text }) => `${text}\n`).join("");
