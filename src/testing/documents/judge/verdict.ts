// What prompt lines and claims have in common when they are judged.
import type { Answer } from "../../bench.ts";
import type { Example } from "../../results.ts";
import type { Outcome, PagePrompt } from "../context/prompt.ts";
import type { Line } from "../find/region.ts";
import type { Sandbox } from "./sandbox.ts";

export interface Court {
  readonly prompt: PagePrompt;
  readonly sandbox: Sandbox;
}

export interface Verdict {
  readonly example: Example;
  /** `--strict` lets it be skipped: its block is marked so, or it has no block. */
  readonly isMarked?: boolean;
  /** What `--accept` would have the page show, in place of these lines. */
  readonly amendment?: { readonly old: readonly Line[]; readonly output: string } | undefined;
}

export type Answered = Outcome & { readonly tag: "answered" };

/** Enough to see what went wrong. */
const MAX_KEPT = 2000;

export const NOT_COMPARED = "its block is marked no-compare";
export const NOT_COMPILED = "it does not compile here";
export const LACKS_INPUT = "it reads input that the page does not show";
export const USES_FILES = "it uses files, and a page has none";

/** A diagnostic starts with a blank line. */
export const outputOf = ({ output }: Answer): string => output.replace(/^\n/, "");

export const foundIn = ({ answer, notes }: Answered): Pick<Example, "actual" | "notes"> => ({
  actual: outputOf(answer).slice(0, MAX_KEPT),
  ...(notes.length > 0 && { notes }),
});

/** Why it is no fault of the page's that an example met `undefined`. */
export function unwrittenIn({ plan, answer }: Answered): string | undefined {
  const stub = plan?.definitions.find(
    (one) => one.sort === "value" && one.isStub && one.home.kind !== "prompt",
  );
  return stub && answer.output.includes("Prelude.undefined")
    ? `the definition at line ${stub.line} is left undefined`
    : undefined;
}
