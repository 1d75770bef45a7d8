// Counting and listing in words, as GHC does it.
import { bullet, empty, hsep, vcat, type Doc } from "../syntax/doc.ts";

export const cardinal = (count: number): string =>
  ["none", "one", "two", "three", "four", "five", "six"][count] ?? `${count}`;

export function ordinal(position: number): string {
  const suffix = (position > 20 && ["th", "st", "nd", "rd"][position % 10]) || "th";
  return (
    ["first", "second", "third", "fourth", "fifth", "sixth"][position - 1] ?? `${position}${suffix}`
  );
}

export const plural = (count: number, noun: string): string => (count === 1 ? noun : `${noun}s`);

/** "two arguments" */
export const counted = (count: number, noun: string): string =>
  `${cardinal(count)} ${plural(count, noun)}`;

/** The sections of a message. They have bullets if there are several. */
export function sections(docs: readonly Doc[]): Doc {
  const present = docs.filter((doc) => doc !== empty);
  return present.length === 1 ? present[0]! : vcat(present.map((doc) => hsep([bullet, doc])));
}
