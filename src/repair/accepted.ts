// Unindented source that GHC accepts, though perhaps with a meaning that its author did not intend.
import { isLiterate } from "../lexer/literate.ts";
import type { Source } from "../syntax/span.ts";
import { tabEdits } from "./characters.ts";
import { Draft } from "./draft.ts";
import { indent } from "./indentation.ts";
import type { Repaired } from "./index.ts";
import { isSound, lexDraft, type Judges } from "./judges.ts";
import { FlatText } from "./layout/index.ts";
import { isFlat } from "./margins.ts";
import { doubtNote, methodsNote } from "./notes.ts";
import { Trials } from "./trials.ts";

/**
 * A `class` or `instance`, with the first line of code after its `where` no further to the right.
 */
const UNINDENTED_BODY =
  /^([> \t]*)(?:class|instance)\b.*(?:\n\1\S.*){0,3}?\bwhere\b.*\n(?:[> \t]*\n)*\1[^\s>]/m;
const INDENTED_LINE = /^[ \t]+\S/m;
const NESTING_KEYWORD = /\b(?:do|where)\b/;

const flatTextOf = (draft: Draft, judges: Judges): FlatText =>
  new FlatText(draft, lexDraft(draft, judges), judges.exportIndex());

/**
 * GHC takes methods that have lost their indentation for new functions, which no author means. So
 * this is the one case in which accepted source is altered.
 */
export function restoreMethods(source: Source, judges: Judges): Repaired | undefined {
  if (!UNINDENTED_BODY.test(source.text)) return undefined;
  const original = Draft.of(source);
  const lexed = lexDraft(original, judges);
  if (!isFlat(lexed)) return undefined;
  const text = flatTextOf(original.edited(tabEdits(lexed.text)), judges);
  if (text.firstMethod(text.plan.steps) === undefined) return undefined;
  const { draft, steps, verdict, notes } = indent(
    text,
    judges,
    judges.check(text.likeliest.source),
  );
  const row = text.firstMethod(steps);
  if (row === undefined || !isSound(verdict)) return undefined;
  return {
    source: draft.source,
    notes: [methodsNote(source.file, text.placeOf(row).line), ...notes],
  };
}

/** A note, if the source may have lost indentation that mattered. */
export function doubtsAbout(source: Source, judges: Judges): string[] {
  const mayBeFlat =
    !INDENTED_LINE.test(source.text) && NESTING_KEYWORD.test(source.text) && !isLiterate(source);
  if (!mayBeFlat) return [];
  const text = flatTextOf(Draft.of(source), judges);
  if (text.likeliest === text.draft) return [];
  const trials = new Trials(text, judges, judges.check(text.likeliest.source));
  trials.mend();
  const asItStands = isSound(trials.verdict) ? judges.check(source).resolved : undefined;
  if (!asItStands) return [];
  const difference = trials.firstDifference(asItStands);
  if (difference) return [doubtNote(source.file, text, difference.row, difference.step)];
  return trials
    .rivals()
    .slice(0, 1)
    .map(({ row, other }) => doubtNote(source.file, text, row, other));
}
