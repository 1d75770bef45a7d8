// Splits a page into stretches of prose and of code, as far as its markup tells them apart.
import { Parser } from "htmlparser2";
import MarkdownIt from "markdown-it";

export interface Line {
  /** Its number in the page. */
  readonly line: number;
  readonly text: string;
}

export interface Region {
  /** Code that is labelled as Haskell, as nothing, or as something else; prose; and text in which nothing is marked. */
  readonly mark: "haskell" | "unlabelled" | "other" | "prose" | "plain";
  readonly lines: readonly Line[];
}

const numbered = (text: string, first: number): Line[] =>
  text
    .replace(/\n$/, "")
    .split("\n")
    .map((content, index) => ({ line: first + index, text: content }));

function markOf(labels: readonly string[]): Region["mark"] {
  const [language = "", ...rest] = labels.map((label) => label.toLowerCase());
  if (rest.includes("ignore")) return "other";
  if (/^(?:haskell|hs|lhs|literate-?haskell|ghci|haskell-repl)$/.test(language)) return "haskell";
  return /^(?:|te?xt|plain(?:text)?|none|default|console)$/.test(language) ? "unlabelled" : "other";
}

function markdownRegions(text: string): Region[] {
  const lines = text.split("\n");
  return new MarkdownIt({ html: true }).parse(text, {}).flatMap(({ type, map, info, content }): Region[] => {
    if (!map) return [];
    const [start, end] = map;
    if (type === "fence") return [{ mark: markOf(info.split(/[\s,{}.]+/).filter(Boolean)), lines: numbered(content, start + 2) }];
    if (type === "code_block") return [{ mark: "unlabelled", lines: numbered(content, start + 1) }];
    if (type === "html_block") return htmlRegions(lines.slice(start, end).join("\n"), start + 1);
    return type === "inline" ? [{ mark: "prose", lines: numbered(content, start + 1) }] : [];
  });
}

const HIDDEN = new Set(["script", "style", "template", "noscript", "head", "svg", "textarea"]);
const INLINE = new Set("a abbr b code del em i ins kbd mark q s samp small span strong sub sup tt u var".split(" "));

/** The language that highlighters name in an attribute, such as `class="lang-hs"` or `class="sourceCode haskell"`. */
function languageIn(attributes: Readonly<Record<string, string>>): string | undefined {
  const named = /(?:^|\s)(?:lang(?:uage)?-|highlight-(?:source-)?|sourceCode |src-|brush: ?)([\w+#-]+)|\b(haskell)\b/.exec(
    attributes.class ?? "",
  );
  return attributes["data-lang"] ?? named?.[1] ?? named?.[2];
}

/** A line's number is that of the line of the file on which its text starts. */
function htmlRegions(html: string, firstLine = 1): Region[] {
  const regions: Region[] = [];
  const open: { readonly name: string; readonly language: string | undefined }[] = [];
  let [lines, language] = [[] as { line: number; text: string }[], undefined as string | undefined];
  let [line, position, hidden, preformatted] = [firstLine, 0, 0, 0];
  const advance = (): void => {
    for (; position < parser.startIndex; position++) if (html[position] === "\n") line++;
  };
  const finish = (mark: Region["mark"]): void => {
    const paragraph = lines.slice(0, 1).map((first) => ({
      ...first,
      text: lines
        .map(({ text }) => text)
        .join(" ")
        .replace(/\s+/g, " ")
        .trim(),
    }));
    if (lines.some(({ text }) => text.trim())) regions.push({ mark, lines: mark === "prose" ? paragraph : lines });
    [lines, language] = [[], undefined];
  };
  const parser: Parser = new Parser({
    onopentag(name, attributes) {
      advance();
      open.push({ name, language: languageIn(attributes) });
      if (HIDDEN.has(name)) hidden++;
      if (name === "br") lines.push({ line, text: "" });
      else if (preformatted === 0 && !INLINE.has(name)) finish("prose");
      if (name === "pre") preformatted++;
      // A highlighter puts the label on the `pre`, on a `code` in it, or on a `div` or two around it.
      if (name === "pre" || (name === "code" && preformatted > 0))
        language = open.slice(-3).findLast((tag) => tag.language)?.language ?? language;
    },
    ontext(text) {
      if (hidden > 0) return;
      advance();
      text.split("\n").forEach((piece, index) => {
        const last = lines.at(-1);
        if (index > 0 || !last) lines.push({ line: line + index, text: piece });
        else last.text += piece;
      });
    },
    onclosetag(name) {
      open.pop();
      if (HIDDEN.has(name)) hidden--;
      if (name === "pre" && --preformatted === 0) finish(markOf([language ?? ""]));
      else if (preformatted === 0 && !INLINE.has(name) && name !== "br") finish("prose");
    },
  });
  parser.end(html);
  finish("prose");
  return regions;
}

/** The format goes by the file's name; a file of any other name is HTML or Markdown if it plainly looks so. */
export function regionsOf(path: string, text: string): Region[] {
  if (/\.(?:md|markdown)$/i.test(path)) return markdownRegions(text);
  if (/\.x?html?$/i.test(path) || /^\s*<(?:!doctype html|html)\b/i.test(text)) return htmlRegions(text);
  return /^```\w*$/m.test(text) ? markdownRegions(text) : [{ mark: "plain", lines: numbered(text, 1) }];
}
