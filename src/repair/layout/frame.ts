// A block or bracket that is open at some point of a reading, with what its items have bound and
// used so far.
import type { TokenType } from "chevrotain";
import * as T from "../../lexer/tokens.ts";
import type { ClassHead, Shape } from "./declared.ts";
import type { Phrase } from "./phrases.ts";
import type { Names, Survey } from "./survey.ts";
import { CLOSERS } from "./tokens.ts";

/** `constructors` is the `where` of a data type, and `guards` a multi-way `if`. */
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
  /** The head of the class or instance that it is the body of. */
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
  /** What the alternatives of a `case` have matched. */
  shapes: readonly Shape[];
  first?: Phrase;

  // The current item, and how far it has been read.
  item?: Phrase;
  stage: "head" | "guard" | "body";
  guarded: boolean;
  /** The index of the bar of its latest guard. */
  guard?: number;
  hasWhere: boolean;
  params: Names;
  uses: Names;
}

export type Frames = [Frame, ...Frame[]];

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

export const mayStartGuard = (frame: Frame): boolean =>
  isBlock(frame) && (frame.stage === "head" || frame.guarded || frame.kind === "guards");

/** The frame that a token ends or continues. */
export const AWAITS: ReadonlyMap<TokenType, FrameKind> = new Map<TokenType, FrameKind>([
  ...[...CLOSERS].map((type) => [type, "bracket"] as const),
  [T.Then, "if"],
  [T.Else, "then"],
  [T.Of, "scrutinee"],
  [T.In, "let"],
]);

export function newFrame(
  kind: FrameKind,
  opener: number,
  indent: number,
  offset: number,
  owner?: ClassHead,
): Frame {
  return {
    kind,
    opener,
    indent,
    offset,
    owner,
    margin: undefined,
    items: 0,
    defined: 0n,
    definitions: [],
    signed: 0n,
    announced: 0n,
    used: 0n,
    shapes: [],
    first: undefined,
    item: undefined,
    stage: "body",
    guarded: false,
    hasWhere: false,
    params: 0n,
    uses: 0n,
  };
}

/** Makes an item the current one of a block. `defines` has the names that the item defines. */
export function addItem(frame: Frame, item: Phrase, defines: Names, survey: Survey): void {
  const { kind } = item;
  if (kind === "signature") frame.signed |= defines;
  if (kind === "signature" || kind === "pragma") frame.announced |= defines;
  else {
    if (frame.kind === "where" && (defines & ~frame.defined) !== 0n)
      frame.definitions = [...frame.definitions.slice(-MAX_REMEMBERED), defines];
    frame.defined |= defines;
  }
  if (kind === "alternative")
    frame.shapes = [...frame.shapes.slice(-MAX_REMEMBERED), matchedBy(item, survey)];
  const hasHead = kind === "binding" || kind === "alternative" || kind === "signature";
  frame.items++;
  frame.first ??= item;
  frame.item = item;
  frame.stage = hasHead ? "head" : "body";
  frame.guarded = frame.hasWhere = false;
  frame.guard = undefined;
  frame.params = survey.namesOf(item.params);
}

/** Guards may fail, so an alternative that has them tells only the type that it matches. */
function matchedBy(alternative: Phrase, { phrases, declared }: Survey): Shape {
  const shape = declared.shapeOf(alternative);
  const isGuarded = phrases.typeAt(alternative.headEnd) === T.Bar;
  return isGuarded ? { ...shape, text: "", whole: false } : shape;
}
