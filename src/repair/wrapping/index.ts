// What comes along with pasted code and is no part of it: fences, line numbers, quotation marks,
// diff marks and prompts.
import { Draft, type Edit } from "../draft.ts";
import { isConstant } from "../layout/tokens.ts";
import { peelCaption, peelEnclosure, peelFences } from "./fences.ts";
import { peelDiff, peelQuotation } from "./marks.ts";
import { peelGutter, peelNumberLines } from "./numbers.ts";
import { peelPrompts } from "./prompts.ts";
import { COMMENT_START, editsOf, hasCode, phrasesOf, rowsOf, type Peel, type Row } from "./rows.ts";

export { PROMPT_PREFIX } from "./prompts.ts";

export type Wrapping =
  "fence" | "caption" | "enclosure" | "numbers" | "quotation" | "diff" | "prompts";

export interface Unwrapped {
  readonly edits: readonly Edit[];
  /** The outermost first. */
  readonly kinds: readonly Wrapping[];
}

export interface Ways {
  certain?: Unwrapped;
  /** Also without marks that might be code, so this text has to prove the better one. */
  doubtful?: Unwrapped;
}

const PEELS: readonly (readonly [Wrapping, Peel])[] = [
  ["numbers", peelNumberLines],
  ["numbers", peelGutter],
  ["fence", peelFences],
  ["caption", peelCaption],
  ["enclosure", peelEnclosure],
  ["quotation", peelQuotation],
  ["diff", peelDiff],
  ["prompts", peelPrompts],
];

/** In literate source `>` marks the code, and the prose may hold anything. */
const LITERATE_PEELS = PEELS.filter(([kind]) => kind === "numbers");

/** The prompt runs a pasted session, where a module comments it out. */
const PROMPT_PEELS = PEELS.filter(([kind]) => kind !== "prompts");

const MAX_LAYERS = 12;

/**
 * If what is left starts with an operator or a literal, the marks were code, as in `1 -> "one"`.
 */
function couldBeProgram(rows: readonly Row[], isLiterate: boolean): boolean {
  const first = rows.find(hasCode);
  if (!first || isLiterate) return first !== undefined;
  const phrases = phrasesOf(first.text);
  return (
    COMMENT_START.test(first.text) ||
    !(phrases.continues(0) || phrases.tokens.slice(0, 1).some(isConstant))
  );
}

/**
 * Peels off one layer of marks after another, taking those that are certain before any that might
 * be code.
 */
export function unwrap(
  text: string,
  isLiterate: boolean,
  peels = isLiterate ? LITERATE_PEELS : PEELS,
): Ways {
  const ways: Ways = {};
  const kinds = new Set<Wrapping>();
  let rows: readonly Row[] = rowsOf(text);
  let isDoubtful = false;
  for (let layer = 0; layer < MAX_LAYERS; layer++) {
    const found = peels.flatMap(([kind, peel]) => {
      const peeled = peel(rows);
      return peeled ? [{ kind, ...peeled }] : [];
    });
    const next = found.find((one) => !one.isDoubtful) ?? found[0];
    if (!next) break;
    rows = next.rows;
    kinds.add(next.kind);
    isDoubtful ||= next.isDoubtful ?? false;
    if (couldBeProgram(rows, isLiterate))
      ways[isDoubtful ? "doubtful" : "certain"] = { edits: editsOf(rows), kinds: [...kinds] };
  }
  return ways;
}

/** For text pasted at the prompt, which is cut into inputs before any of it can be judged. */
export function withoutMarks(text: string): string {
  const edits = unwrap(text, false, PROMPT_PEELS).certain?.edits ?? [];
  return Draft.of({ file: "", text }).edited(edits).text;
}
