// Pasted text to Haskell. Repair restores text and never mends a program: it undoes only damage that the text shows.
import { lex, type Lexed } from "../lexer/index.ts";
import { isLiterate } from "../lexer/literate.ts";
import { readPragmas } from "../parser/index.ts";
import { applyExtensions } from "../syntax/extensions.ts";
import type { Source } from "../syntax/span.ts";
import { asPatternEdits } from "./as-patterns.ts";
import { entityEdits, invisibleEdits, spaceEdits, tabEdits, typographyEdits } from "./characters.ts";
import { Draft, type Edit } from "./draft.ts";
import { isBetter, type Judges, parses, progressOf, type Verdict } from "./judges.ts";
import { FlatText } from "./layout/index.ts";
import { findBreaks } from "./line-breaks.ts";
import { hasOnlyHardMargins, isFlat, strippingEdits, unshiftingEdits } from "./margins.ts";
import { budgetNote, type Damage, doubtNote, restoredNote, rivalNote, suppliedNote } from "./notes.ts";
import { supply } from "./supply.ts";
import { Trials } from "./trials.ts";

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
  return edits.length > 0 ? { draft: stage.draft.edited(edits), damage: [...stage.damage, kind] } : stage;
}

class Repair {
  constructor(
    private readonly source: Source,
    private readonly judges: Judges,
    private readonly options: RepairOptions,
  ) {}

  run(): Omit<Outcome, "verdict"> {
    const start = { draft: Draft.of(this.source), damage: [] };
    if (!this.options.restore) return this.settle(start, false);
    const stage = this.restoreCharacters(start);
    const lexed = this.lex(stage.draft);
    const isIntact =
      stage === start && !isFlat(lexed) && asPatternEdits(lexed.tokens).length + unshiftingEdits(lexed).length === 0;
    if (isIntact && !this.options.autoImport) return { ...start, notes: [] };
    const outcome = this.restoreTokens(stage);
    if (parses(outcome.verdict) || isLiterate(this.source.file)) return outcome;
    const isHard = stage.damage.includes("spaces") && hasOnlyHardMargins(this.lex(start.draft));
    const moved = isHard
      ? { ...stage, draft: stage.draft.edited(strippingEdits(lexed)) }
      : undo(stage, "shift", unshiftingEdits(lexed));
    const other = moved.draft === stage.draft ? outcome : this.restoreTokens(moved);
    return parses(other.verdict) ? other : outcome;
  }

  doubts(): string[] {
    const { judges, source } = this;
    const text = this.flatText(Draft.of(source));
    if (text.likeliest === text.draft) return [];
    const trials = new Trials(text, judges, judges.check(text.likeliest.source));
    trials.mend();
    const asItStands = trials.verdict.errors.length === 0 ? judges.check(source).resolved : undefined;
    if (!asItStands) return [];
    const difference = trials.firstDifference(asItStands);
    if (difference) return [doubtNote(source.file, text, difference.row, difference.step)];
    return trials
      .rivals()
      .slice(0, 1)
      .map(({ row, other }) => doubtNote(source.file, text, row, other));
  }

  private restoreCharacters(stage: Stage): Stage {
    const kinds = [
      ["entities", entityEdits],
      ["typography", typographyEdits],
      ["spaces", spaceEdits],
      ["invisible", invisibleEdits],
    ] as const;
    // The prose of a literate file is blank in what the lexer reads, so its typography is left alone.
    const codeOf = (draft: Draft, kind: Damage): string => (kind === "entities" ? draft.text : this.lex(draft).text);
    if (!/[^\0-\x7f]|&#?\w+;/.test(stage.draft.text)) return stage;
    return kinds.reduce((done, [kind, edits]) => undo(done, kind, edits(codeOf(done.draft, kind))), stage);
  }

  /** Tries `@` for `#`, and keeps the `#` only if the text gets further with it. */
  private restoreTokens(stage: Stage): Outcome {
    let best: Outcome | undefined;
    for (const edits of asPatternEdits(this.lex(stage.draft).tokens)) {
      const outcome = this.restoreLines(undo(stage, "asPatterns", edits));
      if (!best || progressOf(outcome.verdict) > progressOf(best.verdict)) best = outcome;
      if (best.verdict.errors.length === 0) return best;
    }
    const untouched = this.restoreLines(stage);
    return best && progressOf(untouched.verdict) <= progressOf(best.verdict) ? best : untouched;
  }

  private restoreLines(stage: Stage): Outcome {
    const lexed = this.lex(stage.draft);
    if (!isFlat(lexed)) return this.settle(stage, false);
    const flat = { ...stage, draft: stage.draft.edited(tabEdits(lexed.text)) };
    const outcome = this.settle(flat, true);
    if (outcome.verdict.errors.length === 0) return outcome;
    const { phrases, declared } = this.flatText(flat.draft).survey;
    const { before, certain } = findBreaks(phrases, declared);
    if (before.length === 0) return outcome;
    const broken = this.settle(undo(flat, "lineBreaks", breakingEdits(flat.draft.text, phrases.tokens, before)), true);
    return broken.verdict.errors.length === 0 || (certain && !isBetter(outcome.verdict, broken.verdict)) ? broken : outcome;
  }

  /** Supplies imports if asked to, and indents the text if it is flat. */
  private settle(stage: Stage, flat: boolean): Outcome {
    const { judges, source } = this;
    const judge = (draft: Draft): Verdict => judges.check((flat ? this.flatText(draft).likeliest : draft).source);
    const first = judge(stage.draft);
    const supplied = this.options.autoImport ? supply(stage.draft, first, judges.exportIndex(), judge) : undefined;
    const { draft, verdict } = supplied ?? { draft: stage.draft, verdict: first };
    const notes = supplied && draft !== stage.draft ? [suppliedNote(source.file, supplied)] : [];
    if (!flat) return { ...stage, draft, verdict, notes };

    const text = this.flatText(draft);
    const trials = new Trials(text, judges, verdict);
    if (trials.mend()) notes.push(budgetNote(source.file));
    if (trials.verdict.errors.length === 0) {
      const checked = trials.rivals();
      const rivals = checked.length > 0 ? checked : trials.unexamined;
      if (rivals.length > 0) notes.push(rivalNote(source.file, text, rivals, checked.length > 0));
    }
    const indented = text.indented(trials.steps);
    const damage: readonly Damage[] = indented === draft ? stage.damage : ["indentation", ...stage.damage];
    return { draft: indented, damage, verdict: trials.verdict, notes };
  }

  private readonly flatTexts = new Map<Draft, FlatText>();

  private flatText(draft: Draft): FlatText {
    const text = this.flatTexts.get(draft) ?? new FlatText(draft, this.lex(draft), this.judges.exportIndex());
    this.flatTexts.set(draft, text);
    return text;
  }

  private lex({ plain }: Draft): Lexed {
    const words = readPragmas(plain).language.map((word) => word.text);
    return lex(plain, applyExtensions(this.judges.extensions, words));
  }
}

/** Each new line gets the margin of the one that it was part of, which in literate source has the `>`. */
function breakingEdits(text: string, tokens: Lexed["tokens"], before: readonly number[]): Edit[] {
  const margin =
    /[>\s]*$/.exec(text.slice(text.lastIndexOf("\n", tokens[0]?.startOffset) + 1, tokens[0]?.startOffset))?.[0] ?? "";
  return before.map((index) => {
    const end = tokens[index]?.startOffset ?? 0;
    return { start: text[end - 1] === " " ? end - 1 : end, end, text: `\n${margin}` };
  });
}

/** For source that has been rejected as it stands. Gives nothing if it shows no damage and lacks nothing. */
export function repair(source: Source, judges: Judges, options: RepairOptions): Repaired | undefined {
  const { draft, damage, notes } = new Repair(source, judges, options).run();
  // GHC takes a non-breaking space for a space, so alone it cannot be what is wrong.
  const isRestored = damage.some((kind) => kind !== "spaces");
  if (!isRestored && notes.length === 0) return undefined;
  return { source: draft.source, notes: isRestored ? [restoredNote(source.file, damage), ...notes] : notes };
}

/** For source that is accepted as it stands, and so is never altered: a note if it may have lost indentation that mattered. */
export function doubtsAbout(source: Source, judges: Judges): string[] {
  const mayBeFlat = !/^[ \t]+\S/m.test(source.text) && /\b(do|where)\b/.test(source.text) && !isLiterate(source.file);
  return mayBeFlat ? new Repair(source, judges, { restore: true, autoImport: false }).doubts() : [];
}
