// A pretty-printer with the combinators and layout rules of Hughes and Peyton Jones, which decide
// where GHC's messages break their lines. The design is that of John Hughes, "The Design of a
// Pretty-printing Library" (1995), and the names are those of the `pretty` package.
//
// A document is a tree of groups. `render` walks it once, and wherever a group could go on along
// the line or start a new one, it looks ahead to the end of that line to see whether the text fits.

/** A string is a piece of text. The empty string is a blank line, and not the same as `empty`. */
export type Doc = string | Group;

interface Group {
  /** Side by side; one under another; all one way or all the other; as many on each line as fit. */
  readonly layout: "beside" | "above" | "either" | "fill";
  /** None of them is empty. */
  readonly items: readonly Doc[];
  /** What stands between two items on one line. */
  readonly gap: "" | " ";
  /**
   * The indentation of the first line. It counts only where the group starts a line of its parent.
   */
  readonly indent: number;
}

export const empty: Doc = { layout: "beside", items: [], gap: "", indent: 0 };

export const isEmpty = (doc: Doc): boolean => doc === empty;

const indentOf = (doc: Doc): number => (typeof doc === "string" ? 0 : doc.indent);

function group(layout: Group["layout"], gap: Group["gap"], docs: readonly Doc[]): Doc {
  const items = docs.filter((doc) => doc !== empty);
  const first = items[0];
  if (first === undefined) return empty;
  return items.length === 1 ? first : { layout, items, gap, indent: indentOf(first) };
}

/** Side by side, touching. */
export const beside = (...docs: Doc[]): Doc => group("beside", "", docs);
/** Side by side, with spaces. */
export const hsep = (docs: readonly Doc[]): Doc => group("beside", " ", docs);
/** One under another. An item that is indented past the end of the line before joins that line. */
export const vcat = (docs: readonly Doc[]): Doc => group("above", "", docs);
/** All on one line, with spaces, if they fit, and otherwise one under another. */
export const sep = (docs: readonly Doc[]): Doc => group("either", " ", docs);
/** As many on each line as fit. */
export const fcat = (docs: readonly Doc[]): Doc => group("fill", "", docs);
/** `fcat` with spaces. */
export const fsep = (docs: readonly Doc[]): Doc => group("fill", " ", docs);

export function nest(columns: number, doc: Doc): Doc {
  if (doc === empty) return empty;
  if (typeof doc === "string") return { layout: "beside", items: [doc], gap: "", indent: columns };
  return { ...doc, indent: doc.indent + columns };
}

/** The body goes after the head if it fits there, and otherwise under it, indented. */
export const hang = (head: Doc, columns: number, body: Doc): Doc =>
  sep([head, nest(columns, body)]);

export const punctuate = (mark: Doc, docs: readonly Doc[]): Doc[] =>
  docs.map((doc, index) => (index < docs.length - 1 ? beside(doc, mark) : doc));

export const parens = (doc: Doc): Doc => beside("(", doc, ")");
export const brackets = (doc: Doc): Doc => beside("[", doc, "]");
export const braces = (doc: Doc): Doc => beside("{", doc, "}");
export const quotes = (doc: Doc): Doc => beside("‘", doc, "’");
export const bullet = "•";

/** A group whose item at `index` is being laid out. */
interface Frame {
  readonly group: Group;
  readonly index: number;
  /** The column that its items' indentation counts from. */
  readonly origin: number;
  /** It has to stay on one line. */
  readonly flat: boolean;
  /** The cursor's `breaks` when the group began or, in a fill, when this item did. */
  readonly breaks: number;
  readonly parent: Frame | undefined;
}

/** How far the layout has come. Frames are immutable, so a shallow copy can try out a choice. */
interface Cursor {
  column: number;
  /** The last column that text on this line may reach. */
  limit: number;
  /** How often a line was broken so far. */
  breaks: number;
  frame: Frame | undefined;
}

const HIGH_SURROGATE = /[\ud800-\udbff]/;

/** In code points. */
const widthOf = (content: string): number =>
  HIGH_SURROGATE.test(content) ? [...content].length : content.length;

/** Opens the groups down to a document's first text, and moves past that text. */
function enter(cursor: Cursor, doc: Doc, flat: boolean): string {
  let inner = doc;
  while (typeof inner !== "string") {
    const first = inner.items[0] ?? "";
    const origin = cursor.column - indentOf(first);
    cursor.frame = {
      group: inner,
      index: 0,
      origin,
      flat,
      breaks: cursor.breaks,
      parent: cursor.frame,
    };
    inner = first;
  }
  cursor.column += widthOf(inner);
  return inner;
}

/** Closes finished groups, and gives the one that has an item left. */
function unfinished(cursor: Cursor): Frame | undefined {
  while (cursor.frame && cursor.frame.index === cursor.frame.group.items.length - 1)
    cursor.frame = cursor.frame.parent;
  return cursor.frame;
}

const nextItem = (frame: Frame): Doc => frame.group.items[frame.index + 1] ?? "";

const nextLineStart = (frame: Frame): number => frame.origin + indentOf(nextItem(frame));

/** Where the frame's next item goes. Once an item has broken a line, the next goes down too. */
function placementOf(cursor: Cursor, frame: Frame): "across" | "down" | "choice" {
  const { layout } = frame.group;
  if (layout === "above") return "down";
  if (layout === "beside" || frame.flat) return "across";
  return cursor.breaks === frame.breaks ? "choice" : "down";
}

/** Moves on to the frame's next item on the same line, and gives the text passed over. */
function goAcross(cursor: Cursor, frame: Frame): string {
  const { layout, gap } = frame.group;
  cursor.frame = { ...frame, index: frame.index + 1, flat: frame.flat || layout === "either" };
  cursor.column += gap.length;
  return gap + enter(cursor, nextItem(frame), frame.flat || layout !== "beside");
}

/** Moves on to the frame's next item at its own indentation, and gives its first text. */
function goDown(cursor: Cursor, frame: Frame): string {
  const { layout } = frame.group;
  const start = nextLineStart(frame);
  if (layout !== "above" || start <= cursor.column) cursor.breaks++;
  cursor.frame = {
    ...frame,
    index: frame.index + 1,
    breaks: layout === "fill" ? cursor.breaks : frame.breaks,
  };
  cursor.column = start;
  return enter(cursor, nextItem(frame), frame.flat);
}

/**
 * A break whose next item joins the same line leaves both choices open. This bounds the search when
 * a line has dozens.
 */
const MAX_ALTERNATIVES = 1000;

/**
 * Whether, with the frame's next item on this line, some layout of the rest of the line stays
 * within its limit.
 */
function fitsAcross(start: Cursor, choice: Frame): boolean {
  const alternatives: Cursor[] = [];
  const postpone = (cursor: Cursor, frame: Frame): void => {
    const copy = { ...cursor };
    goAcross(copy, frame);
    alternatives.push(copy);
  };
  postpone(start, choice);
  for (let tried = 0, cursor; tried < MAX_ALTERNATIVES && (cursor = alternatives.pop()); tried++) {
    while (cursor.column <= cursor.limit) {
      const frame = unfinished(cursor);
      if (!frame) return true;
      const placement = placementOf(cursor, frame);
      if (placement === "across") goAcross(cursor, frame);
      else if (nextLineStart(frame) > cursor.column) {
        if (placement === "choice") postpone(cursor, frame);
        goDown(cursor, frame);
      } else if (frame.flat) break;
      else return true;
    }
  }
  return false;
}

export interface Page {
  readonly lineLength?: number;
  /** The text of a line, without its indentation, may take `lineLength / ribbons` columns. */
  readonly ribbons?: number;
}

/** The defaults are those of GHC's messages. */
export function render(doc: Doc, { lineLength = 100, ribbons = 1.5 }: Page = {}): string {
  if (doc === empty) return "";
  const limitFrom = (indent: number): number =>
    Math.min(lineLength, indent + Math.round(lineLength / ribbons));
  const spaces = (count: number): string => " ".repeat(Math.max(0, count));
  const cursor: Cursor = {
    column: indentOf(doc),
    limit: limitFrom(indentOf(doc)),
    breaks: 0,
    frame: undefined,
  };
  let output = spaces(cursor.column) + enter(cursor, doc, false);
  for (let frame; (frame = unfinished(cursor));) {
    const placement = placementOf(cursor, frame);
    if (placement === "across" || (placement === "choice" && fitsAcross(cursor, frame))) {
      output += goAcross(cursor, frame);
      continue;
    }
    const start = nextLineStart(frame);
    if (start > cursor.column) output += spaces(start - cursor.column);
    else {
      output += "\n" + spaces(start);
      cursor.limit = limitFrom(start);
    }
    output += goDown(cursor, frame);
  }
  return output;
}
