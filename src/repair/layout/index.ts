// Flat text, in which no line is indented, with the plan for indenting it and what repair needs to
// know of any such plan.
import type { Lexed } from "../../lexer/index.ts";
import { Class, Instance, type Token, Where } from "../../lexer/tokens.ts";
import type { ExportIndex } from "../../scope/index.ts";
import type { Position } from "../../syntax/span.ts";
import { insertion, type Draft, type Edit } from "../draft.ts";
import { planLayout, type Detour, type Plan, type Step } from "./search.ts";
import { Survey, type Line } from "./survey.ts";
import { OPENERS } from "./tokens.ts";

export type { Detour, Plan, Step } from "./search.ts";

const MARGIN_OF_COMMENT = /\n[^\S\n]*(?=--)/g;

/** Whether a detour changes what the program means. */
export type Effect = "certain" | "possible" | "none";

export class FlatText {
  readonly survey: Survey;
  readonly plan: Plan;
  /** The draft's text with any literate prose blanked. */
  private readonly code: string;

  constructor(
    readonly draft: Draft,
    lexed: Lexed,
    index: ExportIndex,
  ) {
    this.code = lexed.text;
    this.survey = new Survey(lexed, index);
    this.plan = planLayout(this.survey);
  }

  private firstToken(row: number): Token | undefined {
    const line = this.survey.lines[row];
    return line && this.survey.phrases.tokens[line.start];
  }

  /** Where the user sees the start of a line. */
  placeOf(row: number): Position {
    const token = this.firstToken(row);
    return token ? this.draft.placeOf(token.startOffset) : { line: Infinity, column: 0 };
  }

  get likeliest(): Draft {
    return this.indented(this.plan.steps);
  }

  /** Do the steps indent a line that could not stand at the margin, or that starts a block? */
  showsLoss(steps: readonly Step[]): boolean {
    const { lines, phrases } = this.survey;
    return steps.some(({ indent, opener }, row) => {
      const start = lines[row]?.start ?? 0;
      return (
        indent > 0 &&
        (!phrases.isFree(start) ||
          phrases.followsOpener(start) ||
          OPENERS.has(phrases.typeAt(opener)))
      );
    });
  }

  /** Do the steps do no more than make stray lines into arguments? */
  isGuess(steps: readonly Step[]): boolean {
    return !this.showsLoss(steps) && steps.every(({ indent, isItem }) => indent === 0 || !isItem);
  }

  /**
   * The first row that the steps make a method. Any function could be one of a class, so only its
   * very next line counts.
   */
  firstMethod(steps: readonly Step[]): number | undefined {
    const { lines, phrases } = this.survey;
    // The first token of the current declaration, and the index of its `where` once that is met.
    let keyword = phrases.typeAt(0);
    let body = -1;
    for (const [row, { start, end, afterBlank }] of lines.entries()) {
      const step = steps[row];
      if (step?.isItem && step.opener < 0) {
        keyword = phrases.typeAt(start);
        body = -1;
      }
      const fillsClass = keyword === Class && body === start - 1 && !afterBlank;
      if (step?.isItem && body >= 0 && step.opener === body && (keyword === Instance || fillsClass))
        return row;
      for (let index = start; body < 0 && index < end; index++)
        if (phrases.typeAt(index) === Where) body = index;
    }
    return undefined;
  }

  /** Moving a definition can matter only where one name is bound in two ways. */
  effectOf({ from, steps }: Detour, taken: readonly Step[]): Effect {
    const { lines, phrases, contested } = this.survey;
    const moved = lines.slice(from, from + steps.length).filter((_, index) => {
      const step = steps[index];
      const other = taken[from + index];
      return step?.opener !== other?.opener || step?.isItem !== other?.isItem;
    });
    const isDefinition = ({ start }: Line): boolean =>
      phrases.typeAt(start) === Where ||
      ["binding", "signature", "pragma"].includes(phrases.at(start).kind);
    if (!moved.every(isDefinition)) return "certain";
    const start = moved[0]?.start ?? 0;
    const end = lines[from + steps.length - 1]?.end ?? 0;
    for (let index = start; index < end; index++)
      if ((this.survey.nameAt(index) & contested) !== 0n) return "possible";
    return "none";
  }

  /** A comment on a line of its own is indented like the code after it. */
  indented(steps: readonly Step[]): Draft {
    const edits: Edit[] = [];
    for (const [row, { indent }] of steps.entries()) {
      const { start } = this.survey.lines[row] ?? { start: 0 };
      const before = this.survey.phrases.tokens[start - 1];
      const first = this.firstToken(row);
      if (indent === 0 || !before || !first) continue;
      const from = before.startOffset + before.image.length;
      for (const match of this.code.slice(from, first.startOffset).matchAll(MARGIN_OF_COMMENT)) {
        edits.push(insertion(from + match.index + match[0].length, " ".repeat(indent)));
      }
      edits.push(insertion(first.startOffset, " ".repeat(indent)));
    }
    return this.draft.edited(edits);
  }
}
