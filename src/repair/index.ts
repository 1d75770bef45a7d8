// Pasted text to Haskell. Repair restores text and never mends a program: it undoes only damage
// that the text shows. It works from the outside in: the marks around the code, then characters,
// margins, `#` for `@`, line breaks and indentation. Where it is in doubt, the compiler judges.
import type { Lexed } from "../lexer/index.ts";
import { isLiterate } from "../lexer/literate.ts";
import type { Source } from "../syntax/span.ts";
import { asPatternEdits } from "./as-patterns.ts";
import {
  entityEdits,
  invisibleEdits,
  spaceEdits,
  tabEdits,
  typographyEdits,
} from "./characters.ts";
import { Draft, type Edit } from "./draft.ts";
import { indent } from "./indentation.ts";
import {
  failsLater,
  isBetter,
  isSound,
  lexDraft,
  parses,
  progressOf,
  type Judges,
  type Verdict,
} from "./judges.ts";
import { FlatText } from "./layout/index.ts";
import { findBreaks } from "./line-breaks.ts";
import {
  hasOnlyHardMargins,
  isFlat,
  levellingEdits,
  strippingEdits,
  unshiftingEdits,
} from "./margins.ts";
import { restoredNote, suppliedNote, type Damage } from "./notes.ts";
import { supply } from "./supply.ts";
import { unwrap, type Unwrapped } from "./wrapping/index.ts";

export { doubtsAbout, restoreMethods } from "./accepted.ts";
export { PROMPT_PREFIX, withoutMarks } from "./wrapping/index.ts";
export type { Fault, Judges, Verdict } from "./judges.ts";

export interface RepairOptions {
  readonly restore: boolean;
  readonly autoImport: boolean;
}

export interface Repaired {
  /** Its `locate` gives positions in the text as the user has it. */
  readonly source: Source;
  readonly notes: readonly string[];
}

/** A draft, with the damage undone so far. */
interface Stage {
  readonly draft: Draft;
  readonly damage: readonly Damage[];
}

interface Outcome extends Stage {
  readonly verdict: Verdict;
  /** Those besides the note on the damage. */
  readonly notes: readonly string[];
}

function undo(stage: Stage, kind: Damage, edits: readonly Edit[]): Stage {
  return edits.length > 0
    ? { draft: stage.draft.edited(edits), damage: [...stage.damage, kind] }
    : stage;
}

const CHARACTER_DAMAGE = [
  ["entities", entityEdits],
  ["typography", typographyEdits],
  ["spaces", spaceEdits],
  ["invisible", invisibleEdits],
] as const;

const NON_ASCII_OR_ENTITY = /[^\0-\x7f]|&#?\w+;/;
const MARGIN_AT_END = /[>\s]*$/;

class Repair {
  private readonly flatTexts = new Map<Draft, FlatText>();

  constructor(
    private readonly source: Source,
    private readonly judges: Judges,
    private readonly options: RepairOptions,
  ) {}

  run(): Omit<Outcome, "verdict"> {
    const start = { draft: Draft.of(this.source), damage: [] };
    if (!this.options.restore) return this.settle(start, false);
    const { certain, doubtful } = unwrap(this.source.text, isLiterate(this.source));
    if (!doubtful && !certain && !this.options.autoImport && this.isIntact(start))
      return { ...start, notes: [] };
    const without = ({ edits, kinds }: Unwrapped): Outcome =>
      this.restoreText({ draft: start.draft.edited(edits), damage: kinds });
    const outcome = certain ? without(certain) : this.restoreText(start);
    if (!doubtful || isSound(outcome.verdict)) return outcome;
    const other = without(doubtful);
    const provesBetter =
      isSound(other.verdict) || (parses(other.verdict) && !parses(outcome.verdict));
    return provesBetter ? other : outcome;
  }

  /** Spares the judges for a text in which an error can only be the author's. */
  private isIntact(stage: Stage): boolean {
    if (this.restoreCharacters(stage) !== stage) return false;
    const lexed = this.lex(stage.draft);
    if (isFlat(lexed)) return false;
    const edits = [asPatternEdits(lexed.tokens), unshiftingEdits(lexed), levellingEdits(lexed)];
    return edits.every(({ length }) => length === 0);
  }

  /** Margins are moved only if the text does not parse with them where they are. */
  private restoreText(start: Stage): Outcome {
    const stage = this.restoreCharacters(start);
    const outcome = this.restoreTokens(stage);
    if (parses(outcome.verdict) || isLiterate(this.source)) return outcome;
    const lexed = this.lex(stage.draft);
    const isHard = stage.damage.includes("spaces") && hasOnlyHardMargins(this.lex(start.draft));
    const retried = (moved: Stage): Outcome =>
      moved.draft === stage.draft ? outcome : this.restoreTokens(moved);
    const levelled = retried(undo(stage, "firstLine", levellingEdits(lexed)));
    if (parses(levelled.verdict) || failsLater(levelled.verdict, outcome.verdict)) return levelled;
    const other = retried(
      isHard
        ? { ...stage, draft: stage.draft.edited(strippingEdits(lexed)) }
        : undo(stage, "shift", unshiftingEdits(lexed)),
    );
    return parses(other.verdict) ? other : outcome;
  }

  private restoreCharacters(stage: Stage): Stage {
    // The prose of a literate file is blank in what the lexer reads, so its typography is left
    // alone.
    const codeOf = (draft: Draft, kind: Damage): string =>
      kind === "entities" ? draft.text : this.lex(draft).text;
    if (!NON_ASCII_OR_ENTITY.test(stage.draft.text)) return stage;
    return CHARACTER_DAMAGE.reduce(
      (done, [kind, edits]) => undo(done, kind, edits(codeOf(done.draft, kind))),
      stage,
    );
  }

  /** Tries `@` for `#`, and keeps the `#` only if the text gets further with it. */
  private restoreTokens(stage: Stage): Outcome {
    let best: Outcome | undefined;
    for (const edits of asPatternEdits(this.lex(stage.draft).tokens)) {
      const outcome = this.restoreLines(undo(stage, "asPatterns", edits));
      if (!best || progressOf(outcome.verdict) > progressOf(best.verdict)) best = outcome;
      if (isSound(best.verdict)) return best;
    }
    const untouched = this.restoreLines(stage);
    return best && progressOf(untouched.verdict) <= progressOf(best.verdict) ? best : untouched;
  }

  /** Flat text is indented, and if errors remain its lines are taken apart first. */
  private restoreLines(stage: Stage): Outcome {
    const lexed = this.lex(stage.draft);
    if (!isFlat(lexed)) return this.settle(stage, false);
    const flat = { ...stage, draft: stage.draft.edited(tabEdits(lexed.text)) };
    const outcome = this.settle(flat, true);
    if (isSound(outcome.verdict)) return outcome;
    const { phrases, declared } = this.flatText(flat.draft).survey;
    const { before, certain } = findBreaks(phrases, declared);
    if (before.length === 0) return outcome;
    const breaks = breakingEdits(flat.draft.text, phrases.tokens, before);
    const broken = this.settle(undo(flat, "lineBreaks", breaks), true);
    const isKept =
      isSound(broken.verdict) || (certain && !isBetter(outcome.verdict, broken.verdict));
    return isKept ? broken : outcome;
  }

  /** Supplies imports if asked to, and indents the text if it is flat. */
  private settle(stage: Stage, flat: boolean): Outcome {
    const { judges, source } = this;
    const judge = (draft: Draft): Verdict =>
      judges.check((flat ? this.flatText(draft).likeliest : draft).source);
    const first = judge(stage.draft);
    const supplied = this.options.autoImport
      ? supply(stage.draft, first, judges.exportIndex(), judge)
      : undefined;
    const { draft, verdict } = supplied ?? { draft: stage.draft, verdict: first };
    const notes = supplied && draft !== stage.draft ? [suppliedNote(source.file, supplied)] : [];
    if (!flat) return { ...stage, draft, verdict, notes };

    const indented = indent(this.flatText(draft), judges, verdict);
    const damage: readonly Damage[] =
      indented.draft === draft ? stage.damage : ["indentation", ...stage.damage];
    return {
      draft: indented.draft,
      damage,
      verdict: indented.verdict,
      notes: [...notes, ...indented.notes],
    };
  }

  private flatText(draft: Draft): FlatText {
    const text =
      this.flatTexts.get(draft) ?? new FlatText(draft, this.lex(draft), this.judges.exportIndex());
    this.flatTexts.set(draft, text);
    return text;
  }

  private lex(draft: Draft): Lexed {
    return lexDraft(draft, this.judges);
  }
}

/**
 * Each new line gets the margin of the one that it was part of, which in literate source has the
 * `>`.
 */
function breakingEdits(text: string, tokens: Lexed["tokens"], before: readonly number[]): Edit[] {
  const first = tokens[0]?.startOffset;
  const margin =
    MARGIN_AT_END.exec(text.slice(text.lastIndexOf("\n", first) + 1, first))?.[0] ?? "";
  return before.map((index) => {
    const end = tokens[index]?.startOffset ?? 0;
    return { start: text[end - 1] === " " ? end - 1 : end, end, text: `\n${margin}` };
  });
}

/**
 * For source that has been rejected as it stands. Gives nothing if it shows no damage and lacks
 * nothing.
 */
export function repair(
  source: Source,
  judges: Judges,
  options: RepairOptions,
): Repaired | undefined {
  const { draft, damage, notes } = new Repair(source, judges, options).run();
  // GHC takes a non-breaking space for a space, so alone it cannot be what is wrong.
  const isRestored = damage.some((kind) => kind !== "spaces");
  if (!isRestored && notes.length === 0) return undefined;
  return {
    source: draft.source,
    notes: isRestored ? [restoredNote(source.file, damage), ...notes] : notes,
  };
}
