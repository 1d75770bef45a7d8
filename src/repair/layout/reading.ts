// One way to read the lines so far: which blocks and brackets are open, which names they bind and
// use, and at what cost. It follows only as much of the grammar as opens and closes blocks. The
// real parser and checkers judge the result.
import type { TokenType } from "chevrotain";
import * as T from "../../lexer/tokens.ts";
import { opensBlock } from "../../parser/layout.ts";
import { COST } from "./costs.ts";
import type { ClassHead } from "./declared.ts";
import {
  addItem,
  AWAITS,
  holdsBindings,
  isBlock,
  mayStartGuard,
  newFrame,
  takesWhere,
  type Frame,
  type FrameKind,
  type Frames,
} from "./frame.ts";
import { Ledger } from "./ledger.ts";
import type { Phrase } from "./phrases.ts";
import { sizeOf, type Line, type Names, type Survey } from "./survey.ts";
import { OPENERS } from "./tokens.ts";

/** A `where` block pays for no more unused definitions than this. */
const MAX_UNUSED_COUNTED = 3;

export class Reading {
  /** How unlikely the reading is, in the prices of `COST`. */
  cost = 0;
  /** The class of the latest instance, until a signature or a declaration shows that it is over. */
  lastInstance?: ClassHead;
  private row = 0;
  private indent = 0;

  constructor(
    readonly survey: Survey,
    /** The top level first, and the innermost last. A frame's depth is its index here. */
    readonly frames: Frames = [{ ...newFrame("top", -1, 0, 0), margin: 0 }],
    private readonly ledger = new Ledger(survey),
  ) {}

  copy(): Reading {
    const [top, ...others] = this.frames;
    const frames: Frames = [{ ...top }, ...others.map((frame) => ({ ...frame }))];
    const { cost, row, indent, lastInstance } = this;
    const copy = new Reading(this.survey, frames, this.ledger.copy());
    return Object.assign(copy, { cost, row, indent, lastInstance });
  }

  get innermost(): Frame {
    return this.frames.at(-1) ?? this.frames[0];
  }

  /** A `let` in a `do` block, a guard or a comprehension needs no `in`. */
  private isStatementLet(depth: number): boolean {
    const outer = this.frames[depth - 1];
    const opener = this.frames[depth]?.opener ?? 0;
    const before = this.survey.phrases.typeAt(opener - 1);
    return (
      (outer?.kind === "do" && outer.item?.start === opener) ||
      before === T.Comma ||
      before === T.Bar
    );
  }

  /** Does the top level need this very definition? */
  isOwedNow(phrase: Phrase): boolean {
    return this.ledger.isOwedNow(phrase, this.frames[0]);
  }

  /** The depth of the frame that a comma belongs to. */
  depthOfComma(): number {
    const depth = this.frames.findLastIndex(
      (frame) => frame.kind === "bracket" || (isBlock(frame) && frame.stage !== "body"),
    );
    return depth < 0 ? this.frames.length - 1 : depth;
  }

  /** Closes the frames inside the one at `depth`. */
  private closeTo(depth: number): void {
    while (this.frames.length > depth + 1) {
      const lacksIn = this.innermost.kind === "let" && !this.isStatementLet(this.frames.length - 1);
      if (lacksIn || !isBlock(this.innermost)) this.cost += COST.unfinished;
      this.close();
    }
  }

  /** Closes everything, at the end of the text. */
  finish(): void {
    this.row = this.survey.lines.length;
    this.closeTo(0);
    this.closeItem(this.frames[0]);
  }

  /** Reads a line that goes into the frame at `depth`, as a new item of it or not. */
  readLine(row: number, depth: number, isItem: boolean, indent: number): void {
    const line: Line = this.survey.lines[row] ?? { start: 0, end: 0, afterBlank: false };
    this.row = row;
    this.indent = indent;
    this.closeTo(depth);
    for (let index = line.start; index < line.end; index++) {
      const frame = this.innermost;
      const isFirst = isBlock(frame) && frame.margin === undefined;
      if (isFirst) frame.margin = this.offsetOf(index);
      const afterSemicolon =
        isBlock(frame) && this.survey.phrases.typeAt(index - 1) === T.Semicolon;
      if (index === line.start ? isItem : isFirst || afterSemicolon)
        this.startItem(frame, this.survey.phrases.at(index));
      this.readToken(index);
    }
  }

  /** How many columns come before a token of the current line, once that is indented. */
  private offsetOf(index: number): number {
    const { lines, phrases } = this.survey;
    const first = phrases.tokens[lines[this.row]?.start ?? 0];
    return this.indent + (phrases.tokens[index]?.column ?? 0) - (first?.column ?? 0);
  }

  private startItem(frame: Frame, item: Phrase): void {
    if (frame.kind === "guards") return;
    this.closeItem(frame);
    const defines = this.survey.namesOf(item.defines);
    addItem(frame, item, defines, this.survey);
    if (frame.kind === "instance" || (frame.kind === "top" && item.kind !== "binding"))
      this.lastInstance = frame.owner;
    if (frame.kind !== "top" && !frame.owner) this.ledger.bindInside(defines);
    this.ledger.bindInside(frame.params);
  }

  private readToken(index: number): void {
    const type = this.survey.phrases.typeAt(index);
    this.closeBefore(type);
    const frame = this.innermost;
    if (type === T.Where) frame.hasWhere = true;
    const opened = this.kindOpenedBy(index);
    if (opened) this.open(opened, index);
    else if (type === T.Bar && mayStartGuard(frame)) {
      frame.guarded = true;
      frame.guard = index;
      frame.stage = "guard";
    } else if (type === (holdsBindings(frame) ? T.Equals : T.RightArrow)) frame.stage = "body";
    else this.readName(index);
    const bound = this.survey.namesOf(this.survey.bindsAfter.get(index) ?? []);
    this.innermost.params |= bound;
    this.ledger.bindInside(bound);
  }

  /** Closes the frames that a token ends, or cannot be part of. */
  private closeBefore(type: TokenType): void {
    const awaited = AWAITS.get(type);
    if (awaited) this.closeAwaited(awaited);
    else if (type === T.Comma) this.closeTo(this.depthOfComma());
    else if (type === T.Where) this.closeTo(this.depthOfWhere());
  }

  private kindOpenedBy(index: number): FrameKind | undefined {
    const { phrases } = this.survey;
    const type = phrases.typeAt(index);
    if (OPENERS.has(type)) return "bracket";
    if (type === T.If) return phrases.typeAt(index + 1) === T.Bar ? "guards" : "if";
    if (type === T.Then) return "then";
    if (type === T.Case) return "scrutinee";
    // A block in explicit braces is read as a bracket.
    if (!opensBlock(type) || phrases.typeAt(index + 1) === T.OpenBrace) return undefined;
    if (type === T.Where) return this.kindOfWhere();
    if (type === T.Let) return "let";
    return type === T.Do ? "do" : "case";
  }

  /** The `where` of a module opens the top level, which is always open. */
  private kindOfWhere(): FrameKind | undefined {
    const { item } = this.innermost;
    const first = item && this.survey.phrases.typeAt(item.start);
    if (first === T.Module) return undefined;
    if (first === T.Data || first === T.Newtype) return "constructors";
    if (first === T.Class) return "class";
    return first === T.Instance ? "instance" : "where";
  }

  private open(kind: FrameKind, opener: number): void {
    const { item } = this.innermost;
    const hasMethods = kind === "class" || kind === "instance";
    const owner = item && hasMethods ? this.survey.declared.classHead(item.start) : undefined;
    this.frames.push(newFrame(kind, opener, this.indent, this.offsetOf(opener), owner));
  }

  private depthOfWhere(): number {
    const depth = this.frames.findLastIndex(
      (frame) => takesWhere(frame) || frame.kind === "bracket",
    );
    return depth < 0 ? this.frames.length - 1 : depth;
  }

  private closeAwaited(kind: FrameKind): void {
    const depth = this.frames.findLastIndex(
      (frame) => frame.kind === kind || frame.kind === "bracket",
    );
    if (this.frames[depth]?.kind !== kind) return;
    this.closeTo(depth);
    this.close();
  }

  private readName(index: number): void {
    const { survey, frames } = this;
    const name = survey.nameAt(index);
    if (name === 0n || survey.binders.has(index)) return;
    const { item } = frames.findLast(isBlock) ?? frames[0];
    if (item && (index < item.headEnd || item.kind === "declaration")) return;
    this.innermost.uses |= name;
    this.cost += this.ledger.use(name, frames, this.row);
  }

  private closeItem(frame: Frame): void {
    const own = frame.item?.kind === "binding" ? this.survey.namesOf(frame.item.defines) : 0n;
    const free = frame.uses & ~frame.params & ~own;
    frame.uses = frame.params = 0n;
    if (frame.kind === "top") this.cost += this.ledger.settle(frame, free, this.row);
    else frame.used |= free;
  }

  /** Closes the innermost frame, and hands what it binds and uses on to the one around it. */
  private close(): void {
    const frame = this.innermost;
    const isStatement = frame.kind === "let" && this.isStatementLet(this.frames.length - 1);
    const isBracedBindings =
      frame.kind === "bracket" &&
      [T.Let, T.Where].includes(this.survey.phrases.typeAt(frame.opener - 1));
    const bound = frame.params;
    this.closeItem(frame);
    this.frames.pop();
    const outer = this.innermost;
    this.cost += this.closingCost(frame, outer);
    if (frame.kind === "class") outer.defined |= frame.signed;
    else if (frame.kind === "instance") this.ledger.addMethods(frame.defined);
    else if (isStatement && outer.kind === "do") outer.defined |= frame.defined;
    else if (frame.kind === "where" || frame.kind === "let") outer.params |= frame.defined;
    else if (isBracedBindings) outer.params |= bound;
    outer.uses |= frame.kind === "do" ? frame.used & ~frame.defined : frame.used;
  }

  private closingCost(frame: Frame, outer: Frame): number {
    const { kind, items, item, defined, announced, used } = frame;
    const mustDefine = kind === "where" || kind === "let" || kind === "instance";
    const unbound = mustDefine ? COST.error * sizeOf(announced & ~defined) : 0;
    const isUnused = (names: Names): boolean => (names & (used | outer.uses)) === 0n;
    if (kind === "where") {
      const unused = frame.definitions.filter(isUnused).length;
      return unbound + COST.unusedBinding * Math.min(MAX_UNUSED_COUNTED, unused);
    }
    if (kind === "case") return items === 1 ? COST.loneAlternative : 0;
    if (kind !== "do") return unbound;
    const endsBadly = item?.kind === "bind" || (item?.kind === "let" && !this.hasIn(item));
    return (
      (endsBadly ? COST.error : 0) +
      (items === 1 ? COST.loneStatement : 0) +
      COST.unusedResult * sizeOf(defined & ~used)
    );
  }

  private hasIn({ start }: Phrase): boolean {
    const end = this.survey.lines[this.row]?.start;
    return this.survey.phrases.tokens.slice(start, end).some((token) => token.tokenType === T.In);
  }
}
