// What recording one file yields. Nothing is written until scripts/record.ts has seen it.

export interface Options {
  /** Keeps an expectation that GHC contradicts, and marks it as hasklet's own for this reason. */
  readonly own?: string;
}

/** What became of one case, golden program or transcript. */
export interface Outcome {
  readonly place: string;
  /** Whose words the expectation now has. */
  readonly author: "ghc" | "both" | "hasklet";
  /** Absent if it was up to date. */
  readonly change?: { readonly before: string; readonly after: string };
}

export interface Recording {
  readonly outcomes: readonly Outcome[];
  /** The new text of each file that changes, or nothing for one that is to go. */
  readonly writes: ReadonlyMap<string, string | undefined>;
}

/** Words that GHC never says, each with the reason that its mark gives. */
const OWN_WORDS = [
  ["hasklet does not support", "an unsupported feature"],
  ["hasklet: note:", "a note"],
] as const;

export const evidentlyOwn = (expected: string): string | undefined =>
  OWN_WORDS.find(([words]) => expected.includes(words))?.[1];

export const changeOf = (before: string, after: string): Outcome["change"] =>
  before === after ? undefined : { before, after };
