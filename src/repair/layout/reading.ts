// One way to read the lines so far: which blocks and brackets are open, which names they bind and
// use, and at what cost. It follows only as much of the grammar as opens and closes blocks. The
// real parser and checkers judge the result.
import type { TokenType } from "chevrotain";
import * as T from "../../lexer/tokens.ts";
import { opensBlock } from "../../parser/layout.ts";
import { COST } from "./costs.ts";
import type { ClassHead, Shape } from "./declared.ts";
import { CLOSERS, OPENERS, type Phrase } from "./phrases.ts";
import { type Line, type Names, sizeOf, type Survey } from "./survey.ts";

type BlockKind =
  "top" | "where" | "let" | "class" | "instance" | "constructors" | "do" | "case" | "guards";

/** The others wait for a token: a closing bracket, `then`, `else` or `of`. */
export type FrameKind = BlockKind | "bracket" | "if" | "then" | "scrutinee";

export interface Frame {
  readonly kind: FrameKind;
  /** The index of the token that opened it. */
  readonly opener: number;
  /** The indentation of that token's line. */
  readonly indent: number;
  /** The number of columns before that token. */
  readonly offset: number;
  readonly owner?: ClassHead;
  /** A block's items start after this many spaces. It has none until its first token is placed. */
  margin?: number;
  items: number;
  defined: Names;
  /** The same, by definition: a pattern binding is of use if one of its variables is. */
  definitions: readonly Names[];
  signed: Names;
  /** By a signature, a pragma or a fixity declaration. */
  announced: Names;
  /** By the items before the current one. */
  used: Names;
  shapes: readonly Shape[];
  first?: Phrase;

  item?: Phrase;
  stage: "head" | "guard" | "body";
  guarded: boolean;
  /** The index of the bar of its latest guard. */
  guard?: number;
  hasWhere: boolean;
  params: Names;
  uses: Names;
}

/** Of the items of one block, so that a line takes constant time. */
const MAX_REMEMBERED = 15;

const WAITING: ReadonlySet<FrameKind> = new Set(["bracket", "if", "then", "scrutinee"]);

export const isBlock = (frame: Frame): boolean => !WAITING.has(frame.kind);

export const holdsBindings = ({ kind }: Frame): boolean =>
  kind === "top" || kind === "where" || kind === "let" || kind === "class" || kind === "instance";

export const takesWhere = (frame: Frame): boolean =>
  !frame.hasWhere &&
  frame.item !== undefined &&
  frame.item.kind !== "signature" &&
  (holdsBindings(frame) || frame.kind === "case");

/** The frame that a token ends or continues. */
export const AWAITS: ReadonlyMap<TokenType, FrameKind> = new Map<TokenType, FrameKind>([
  ...[...CLOSERS].map((type) => [type, "bracket"] as const),
  [T.Then, "if"],
  [T.Else, "then"],
  [T.Of, "scrutinee"],
  [T.In, "let"],
]);

function newFrame(
  kind: FrameKind,
  opener: number,
  indent: number,
  offset: number,
  owner?: ClassHead,
): Frame {
  const block = {
    margin: undefined,
    items: 0,
    defined: 0n,
    definitions: [],
    signed: 0n,
    announced: 0n,
    used: 0n,
    shapes: [],
    first: undefined,
  };
  return {
    kind,
    opener,
    indent,
    offset,
    owner,
    ...block,
    item: undefined,
    stage: "body",
    guarded: false,
    hasWhere: false,
    params: 0n,
    uses: 0n,
  };
}

export class Reading {
  cost = 0;
  /** The class of the latest instance, until a signature or a declaration shows that it is over. */
  lastInstance?: ClassHead;
  private row = 0;
  private indent = 0;
  /** Names that earlier declarations use and that the top level has yet to define. */
  private owed: Names;
  /** All that the current top-level declaration binds inside itself. */
  private inner: Names = 0n;
  /**
   * Those of them that were used out of sight of their binding, but that a later `where` may yet
   * bind again.
   */
  private doubted: Names = 0n;
  /**
   * What instances have defined. These are in scope through their classes, also when no class is
   * known here.
   */
  private methods: Names = 0n;

  constructor(
    readonly survey: Survey,
    readonly frames: readonly [Frame, ...Frame[]] & Frame[] = [
      { ...newFrame("top", -1, 0, 0), margin: 0 },
    ],
    owed = survey.exported & survey.ahead(0).definedFreely & ~survey.given,
  ) {
    this.owed = owed;
  }

  copy(): Reading {
    const [top, ...others] = this.frames;
    const copy = new Reading(
      this.survey,
      [{ ...top }, ...others.map((frame) => ({ ...frame }))],
      this.owed,
    );
    return Object.assign(copy, {
      cost: this.cost,
      row: this.row,
      indent: this.indent,
      doubted: this.doubted,
      inner: this.inner,
      methods: this.methods,
      lastInstance: this.lastInstance,
    });
  }

  get innermost(): Frame {
    return this.frames.at(-1) ?? this.frames[0];
  }

  /** A `let` in a `do` block, a guard or a comprehension needs no `in`. */
  isStatementLet(depth: number): boolean {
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
  isOwedNow({ defines, start }: Phrase): boolean {
    const { survey } = this;
    const missing = this.owed & ~this.frames[0].defined & ~this.frames[0].signed;
    return defines.some(
      (name) => (survey.namesOf([name]) & missing) !== 0n && survey.isLastChance(name, start),
    );
  }

  /** The depth of the frame that a comma belongs to. */
  depthOfComma(): number {
    const depth = this.frames.findLastIndex(
      (frame) => frame.kind === "bracket" || (isBlock(frame) && frame.stage !== "body"),
    );
    return depth < 0 ? this.frames.length - 1 : depth;
  }

  /** Closes the frames inside the one at `depth`. */
  closeTo(depth: number): void {
    while (this.frames.length > depth + 1) {
      const lacksIn = this.innermost.kind === "let" && !this.isStatementLet(this.frames.length - 1);
      if (lacksIn || !isBlock(this.innermost)) this.cost += COST.unfinished;
      this.close();
    }
  }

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

  private offsetOf(index: number): number {
    const { lines, phrases } = this.survey;
    const first = phrases.tokens[lines[this.row]?.start ?? 0];
    return this.indent + (phrases.tokens[index]?.column ?? 0) - (first?.column ?? 0);
  }

  private startItem(frame: Frame, item: Phrase): void {
    if (frame.kind === "guards") return;
    this.closeItem(frame);
    const defines = this.survey.namesOf(item.defines);
    if (item.kind === "signature") frame.signed |= defines;
    if (item.kind === "signature" || item.kind === "pragma") frame.announced |= defines;
    else {
      if (frame.kind === "where" && (defines & ~frame.defined) !== 0n)
        frame.definitions = [...frame.definitions.slice(-MAX_REMEMBERED), defines];
      frame.defined |= defines;
    }
    if (item.kind === "alternative") {
      const isGuarded = this.survey.phrases.typeAt(item.headEnd) === T.Bar;
      const shape = this.survey.declared.shapeOf(item);
      frame.shapes = [
        ...frame.shapes.slice(-MAX_REMEMBERED),
        isGuarded ? { ...shape, text: "", whole: false } : shape,
      ];
    }
    const hasHead =
      item.kind === "binding" || item.kind === "alternative" || item.kind === "signature";
    if (frame.kind === "instance" || (frame.kind === "top" && item.kind !== "binding"))
      this.lastInstance = frame.owner;
    frame.items++;
    frame.first ??= item;
    frame.item = item;
    frame.stage = hasHead ? "head" : "body";
    frame.guarded = frame.hasWhere = false;
    frame.guard = undefined;
    frame.params = this.survey.namesOf(item.params);
    if (frame.kind !== "top" && !frame.owner) this.inner |= defines;
    this.inner |= frame.params;
  }

  private readToken(index: number): void {
    const { phrases } = this.survey;
    const type = phrases.typeAt(index);
    const awaited = AWAITS.get(type);
    if (awaited) this.closeAwaited(awaited);
    else if (type === T.Comma) this.closeTo(this.depthOfComma());
    else if (type === T.Where) this.closeTo(this.depthOfWhere());
    const frame = this.innermost;
    const push = (kind: FrameKind, owner?: ClassHead): void =>
      void this.frames.push(newFrame(kind, index, this.indent, this.offsetOf(index), owner));
    if (type === T.Where) frame.hasWhere = true;
    if (OPENERS.has(type)) push("bracket");
    else if (type === T.If) push(phrases.typeAt(index + 1) === T.Bar ? "guards" : "if");
    else if (type === T.Then) push("then");
    else if (type === T.Case) push("scrutinee");
    else if (opensBlock(type)) {
      const kind = this.blockKind(type);
      const owner =
        frame.item && (kind === "class" || kind === "instance")
          ? this.survey.declared.classHead(frame.item.start)
          : undefined;
      if (kind && phrases.typeAt(index + 1) !== T.OpenBrace) push(kind, owner);
    } else if (
      type === T.Bar &&
      isBlock(frame) &&
      (frame.stage === "head" || frame.guarded || frame.kind === "guards")
    ) {
      frame.guarded = true;
      frame.guard = index;
      frame.stage = "guard";
    } else if (type === (holdsBindings(frame) ? T.Equals : T.RightArrow)) frame.stage = "body";
    else this.readName(index);
    const bound = this.survey.namesOf(this.survey.bindsAfter.get(index) ?? []);
    this.innermost.params |= bound;
    this.inner |= bound;
  }

  private depthOfWhere(): number {
    const depth = this.frames.findLastIndex(
      (frame) => takesWhere(frame) || frame.kind === "bracket",
    );
    return depth < 0 ? this.frames.length - 1 : depth;
  }

  /** The `where` of a module opens the top level, which is always open. */
  private blockKind(keyword: TokenType): BlockKind | undefined {
    if (keyword !== T.Where) return keyword === T.Let ? "let" : keyword === T.Do ? "do" : "case";
    const { item } = this.innermost;
    const first = item && this.survey.phrases.typeAt(item.start);
    if (first === T.Module) return undefined;
    if (first === T.Data || first === T.Newtype) return "constructors";
    return first === T.Class ? "class" : first === T.Instance ? "instance" : "where";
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
    // A name that this declaration has bound most likely still means that.
    const isInner = (name & this.inner) !== 0n;
    if (!isInner && (name & (survey.given | this.methods | survey.ahead(this.row).defined)) !== 0n)
      return;
    // The body of a comprehension comes before its generators.
    const sees = (frame: Frame): boolean =>
      (name & (frame.params | frame.defined | frame.signed)) !== 0n ||
      survey.phrases.typeAt(frame.opener) === T.OpenBracket;
    if (frames.some(sees)) return;
    if ((name & survey.ahead(this.row).defined) !== 0n) this.doubted |= name;
    else this.cost += (name & survey.given) !== 0n ? COST.outOfReach / 2 : COST.outOfReach;
  }

  private closeItem(frame: Frame): void {
    const own = frame.item?.kind === "binding" ? this.survey.namesOf(frame.item.defines) : 0n;
    const free = frame.uses & ~frame.params & ~own;
    frame.uses = frame.params = 0n;
    if (frame.kind === "top") this.settle(frame, free);
    else frame.used |= free;
  }

  /**
   * At the end of a top-level declaration: can all that it needs be found, and does it hide what
   * later lines need?
   */
  private settle(top: Frame, free: Names): void {
    const { given, withSignature } = this.survey;
    const { used, bound, definedFreely } = this.survey.ahead(this.row);
    const visible = given | top.defined | top.signed | this.methods;
    const wanted = free & ~visible & ~this.owed;
    const owed = (this.owed | wanted) & ~visible;
    const hidden = this.inner & used & ~bound & ~visible;
    this.cost += COST.definedLater * sizeOf(wanted & definedFreely & ~withSignature);
    this.cost += (COST.error / 2) * (sizeOf(owed & ~definedFreely) + sizeOf(hidden));
    this.cost += COST.outOfReach * sizeOf(this.doubted & free & ~top.defined & ~top.signed);
    this.owed = owed & definedFreely;
    this.inner = this.doubted = 0n;
  }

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
    else if (frame.kind === "instance") this.methods |= frame.defined & ~this.survey.withSignature;
    else if (isStatement && outer.kind === "do") outer.defined |= frame.defined;
    else if (frame.kind === "where" || frame.kind === "let") outer.params |= frame.defined;
    else if (isBracedBindings) outer.params |= bound;
    outer.uses |= frame.kind === "do" ? frame.used & ~frame.defined : frame.used;
  }

  private closingCost(frame: Frame, outer: Frame): number {
    const { kind, items, item, defined, announced, used } = frame;
    const unbound =
      kind === "where" || kind === "let" || kind === "instance"
        ? COST.error * sizeOf(announced & ~defined)
        : 0;
    const isUnused = (names: Names): boolean => (names & (used | outer.uses)) === 0n;
    if (kind === "where")
      return unbound + COST.unusedBinding * Math.min(3, frame.definitions.filter(isUnused).length);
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
