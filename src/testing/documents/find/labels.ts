// The label of a block: a fence's info string, or the classes of a `<pre>`.
import type { Line, Mark, Region } from "./region.ts";

/** With the spellings of rustdoc and mdx. */
export const MARKS: ReadonlyMap<string, Mark> = new Map([
  ["ignore", "ignore"],
  ["skip", "ignore"],
  ["compile-fail", "compile-fail"],
  ["compile_fail", "compile-fail"],
  ["no-compare", "no-compare"],
  ["no_compare", "no-compare"],
  ["non-deterministic", "no-compare"],
  ["fresh", "fresh"],
]);

const ATTRIBUTE = /([\w-]+)\s*=\s*("[^"]*"|'[^']*'|[^\s,}]*)/g;
const LANGUAGE_KEY = /^(?:lang|language|engine|class|data-lang)$/i;
const SEPARATORS = /[\s,;|{}()[\]"']+/;
/** The dot of a Pandoc class, and what highlighters put before a language's name. */
const LANGUAGE_PREFIX = /^\.?(?:lang(?:uage)?-|highlight-(?:source-)?|src-|source-)?/;
/** Options of a highlighter, an anchor, or the numbers of lines to highlight. */
const NO_LANGUAGE = /^(?:|#.*|[\d-]+|sourcecode|numberlines|linenos|code(?:-block|-cell)?)$/;

const HASKELL = /^(?:(?:literate-?)?haskell(?!.*cabal).*|l?hs|ghci?|hugs|.+\.l?hs)$/;
const TEXT = /^(?:te?xt|plain(?:text)?|none|default|console|nohighlight|verbatim|example)$/;
const SHELL = /^(?:sh|bash|zsh|shell(?:-?session)?|sh-session|terminal|repl|output|screen)$/;
const GHCI_PROMPT = /^\s*(?:ghci|Prelude|\*Main|λ)[\w. ]*>/;

/**
 * The words that may name a language or a mark. What follows a colon is a file's name or an option.
 */
function wordsOf(label: string): string[] {
  return label
    .replace(ATTRIBUTE, (_, key: string, value: string) => (LANGUAGE_KEY.test(key) ? value : ""))
    .toLowerCase()
    .split(SEPARATORS)
    .map((word) => word.replace(LANGUAGE_PREFIX, "").replace(/[:=].*/, ""))
    .filter((word) => !NO_LANGUAGE.test(word));
}

export const namesHaskell = (label: string): boolean =>
  wordsOf(label).some((word) => HASKELL.test(word));

export const marksIn = (label: string): Mark[] =>
  wordsOf(label).flatMap((word) => MARKS.get(word) ?? []);

function kindOf(label: string, lines: readonly Line[]): Region["kind"] {
  const [language, ...others] = wordsOf(label).filter((word) => !MARKS.has(word));
  // In "sh Main.hs", the file is only what the commands are about.
  const isNamed = others.some((word) => HASKELL.test(word) && !word.includes("."));
  if (isNamed || HASKELL.test(language ?? "")) return "haskell";
  if (language === undefined || TEXT.test(language)) return "unlabelled";
  // A session is one whatever it is labelled as. In a shell's, it may start further down.
  const searched = SHELL.test(language) ? lines : lines.slice(0, 1);
  return searched.some(({ text }) => GHCI_PROMPT.test(text)) ? "unlabelled" : "other";
}

export const block = (label: string, lines: readonly Line[]): Region => ({
  kind: kindOf(label, lines),
  lines,
  marks: marksIn(label),
});

/**
 * A signature, an equation, an import or a prompt: what no label looks like. An attribute has no
 * space round its `=`.
 */
const CODE = /\s(?:=|::|\|)(?:\s|$)|^(?:import|data|class|instance|module)\s+[A-Zq(]|^[\w*λ]*>\s/;
const FIRST_WORD = /^(\S+)\s+(.*)$/;

/**
 * Code that was typed on the fence's own line, perhaps after a label, is the block's first line.
 */
export function fenced(opening: Line, lines: readonly Line[]): Region {
  const info = opening.text.trim();
  if (!CODE.test(info) || info.startsWith("{")) return block(info, lines);
  const [, first = "", rest = ""] = FIRST_WORD.exec(info) ?? [];
  const isLabelled = namesHaskell(first) && !first.endsWith(">");
  if (isLabelled && !CODE.test(rest)) return block("", [{ ...opening, text: info }, ...lines]);
  return block(isLabelled ? first : "", [{ ...opening, text: isLabelled ? rest : info }, ...lines]);
}

/** A paragraph that starts with GHCi's prompt is a session whose author forgot the fence. */
export const paragraph = (lines: readonly Line[]): Region => ({
  kind: GHCI_PROMPT.test(lines[0]?.text ?? "") ? "plain" : "prose",
  lines,
});
