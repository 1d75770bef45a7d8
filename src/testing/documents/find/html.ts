// HTML: `<pre>` elements, headings and comments. A line's number is that of the line of the file on
// which its text starts.
import { type Handler, Parser } from "htmlparser2";
import { block, marksIn, namesHaskell } from "./labels.ts";
import { type Part, isBlank } from "./region.ts";

const HIDDEN = new Set(["script", "style", "template", "noscript", "head", "svg", "textarea"]);
const INLINE = new Set(
  "a abbr b code del em i ins kbd mark q s samp small span strong sub sup tt u var".split(" "),
);
const HEADING = /^h[1-6]$/;

/**
 * As in `class="lang-py"`, `class="sourceCode java"` or `class="brush: c"`. Other classes are about
 * looks.
 */
const LANGUAGE_CLASS =
  /(?:^|\s)(?:lang(?:uage)?-|highlight-(?:source-)?|sourceCode\s+|src-|brush: ?)([\w+#-]+)/;

/** A highlighter puts the label on the `pre`, on a `code` in it, or on a `div` or two around it. */
const LABEL_DEPTH = 3;

function labelIn(attributes: Readonly<Record<string, string>>): string {
  const classes = attributes.class ?? "";
  const stated = attributes["data-lang"] ?? attributes["data-language"] ?? "";
  const isHaskell = namesHaskell(`${classes} ${stated} ${attributes.lang ?? ""}`);
  const language = isHaskell ? "haskell" : stated || (LANGUAGE_CLASS.exec(classes)?.[1] ?? "");
  return [language, ...marksIn(classes)].join(" ").trim();
}

class HtmlReader implements Partial<Handler> {
  readonly parts: Part[] = [];
  private readonly parser = new Parser(this);
  /** The labels of the open elements. */
  private readonly open: string[] = [];
  /** The paragraph or block that is being read. */
  private lines: { line: number; text: string }[] = [];
  private label = "";
  private position = 0;
  private hiddenDepth = 0;
  private blockDepth = 0;

  constructor(
    private readonly html: string,
    private line: number,
  ) {}

  read(): Part[] {
    this.parser.end(this.html);
    this.endParagraph();
    return this.parts;
  }

  onopentag(name: string, attributes: Record<string, string>): void {
    this.advance();
    this.open.push(labelIn(attributes));
    if (HIDDEN.has(name)) this.hiddenDepth++;
    if (name === "br") this.lines.push({ line: this.line, text: "" });
    else if (this.breaksParagraph(name)) this.endParagraph();
    if (HEADING.test(name)) this.parts.push({ kind: "heading", line: this.line });
    if (name === "pre") this.blockDepth++;
    if (this.blockDepth > 0 && (name === "pre" || name === "code"))
      this.label = this.open.slice(-LABEL_DEPTH).findLast(Boolean) ?? this.label;
  }

  ontext(text: string): void {
    if (this.hiddenDepth > 0) return;
    this.advance();
    text.split("\n").forEach((piece, index) => {
      const last = this.lines.at(-1);
      if (index > 0 || !last) this.lines.push({ line: this.line + index, text: piece });
      else last.text += piece;
    });
  }

  oncomment(text: string): void {
    this.advance();
    this.parts.push({ kind: "comment", line: this.line, text });
  }

  onclosetag(name: string): void {
    this.open.pop();
    if (HIDDEN.has(name)) this.hiddenDepth--;
    if (name === "pre" && --this.blockDepth === 0) {
      this.parts.push({ ...block(this.label, this.lines), isDecoded: true });
      [this.lines, this.label] = [[], ""];
    } else if (name !== "br" && this.breaksParagraph(name)) this.endParagraph();
  }

  private breaksParagraph(name: string): boolean {
    return this.blockDepth === 0 && !INLINE.has(name);
  }

  private advance(): void {
    for (; this.position < this.parser.startIndex; this.position++)
      if (this.html[this.position] === "\n") this.line++;
  }

  private endParagraph(): void {
    const first = this.lines.find(({ text }) => !isBlank(text));
    const whole = this.lines.map(({ text }) => text).join(" ");
    if (first)
      this.parts.push({
        kind: "prose",
        lines: [{ ...first, text: whole.replace(/\s+/g, " ").trim() }],
        isDecoded: true,
      });
    this.lines = [];
  }
}

export const htmlParts = (html: string, firstLine = 1): Part[] =>
  new HtmlReader(html, firstLine).read();
