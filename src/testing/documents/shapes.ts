// What a line looks like: prose, a prompt, the start of a declaration, or the rest of one. These are guesses from its text alone.

const LITERAL =
  /"(?:[^"\\]|\\.)*"|(?<![\w'])'(?:[^'\\]|\\[^']*'?)'|\{-(?!#).*?-\}|(?<![!#$%&*+./<=>?@\\^|~:-])--+(?![!#$%&*+./<=>?@\\^|~:]).*/g;

/** Of a longer line only the start is looked at, since some of these patterns take quadratic time. */
export const MAX_LENGTH = 2000;

/** The line without its comments, and with `0` for each string or character. */
export const codeOf = (text: string): string =>
  text
    .slice(0, MAX_LENGTH)
    .replace(LITERAL, (found) => (/^["']/.test(found) ? "0" : " "))
    .trim();

export const isBlank = (text: string): boolean => text.trim() === "";

export const isComment = (text: string): boolean => !isBlank(text) && codeOf(text) === "";

/** How many more brackets it opens than it closes. */
export const depthOf = (text: string): number => {
  const code = text.length > MAX_LENGTH ? text : codeOf(text);
  return code.replace(/[^([{]/g, "").length - code.replace(/[^)\]}]/g, "").length;
};

/** The code with `_` for each part in brackets. */
export function outermost(text: string): string {
  let depth = 0;
  return codeOf(text).replace(/[([{]|[)\]}]|[^()[\]{}]+/g, (piece) => {
    if ("([{".includes(piece)) return depth++ === 0 ? " _ " : "";
    if (")]}".includes(piece)) depth = Math.max(0, depth - 1);
    else if (depth === 0) return piece;
    return "";
  });
}

/** Common English words that are not Haskell's keywords or library functions, and are seldom the names of variables. */
const ENGLISH = new Set(
  (
    "the this that these those is are was were be been being am has have had does did you your we our they their them it its my me " +
    "an to for with without from by on at into about than but so because which what when why how who can could should would will " +
    "may might must need want use using used like just also only here there now very some such more way get gives means called " +
    "know think returns becomes following since however instead both each same other please thanks " +
    "i'm it's don't doesn't can't that's let's here's"
  ).split(" "),
);

const SYMBOL = String.raw`[!#$%&*+./<=>?@\\^|~:-]`;
const EQUALS = new RegExp(`(?<!${SYMBOL})=(?![=>]|<<)`);
const STRUCTURE = new RegExp(`${EQUALS.source}|::|->|<-|→|←|∷|^\\|`);

export const hasStructure = (text: string): boolean => STRUCTURE.test(codeOf(text));

export function isProse(text: string): boolean {
  const code = codeOf(text);
  if (/^(?:\{-#|import\s+(?:qualified\s+)?[0A-Z])/.test(code) && code.split(/\s+/).length < 20) return false;
  // A compiler's message, or an item of a list.
  if (/^\S+:\d+:\d+|^(?:[ivx]+|\d+)\. /.test(code)) return true;
  const aside = /^\((\p{L}[\p{L}']*,? .*)\)\.?$/u.exec(code)?.[1];
  if (aside !== undefined && (/^bound at | (?:is|are|the|for) \w+ \w/.test(aside) || isProse(aside))) return true;
  const words = outermost(code).split(/\s+/);
  const english = new Set(words.map((word) => word.toLowerCase().replace(/[,.:;?!]+$/, "")).filter((word) => ENGLISH.has(word)));
  if (words.includes("Just")) english.delete("just");
  const structured = hasStructure(code);
  const capitalised = /^(?:[A-Z][a-z']*[,:]?|[A-Z]+:|GHCi?)(?:\s|$)/.test(code);
  const punctuated = /(?:[\w)\]'][.?!]|[A-Za-z)]:|[a-z]{3} :)$/.test(code) || /[a-z]{2}[.?!] [A-Z][a-z]* /.test(code);
  if (english.size >= 4 || (punctuated && (english.size > 0 || !structured || capitalised))) return true;
  if (structured)
    return english.size >= 2 && (capitalised || english.has("the") || english.has(words[0] ?? "") || english.size > 2);
  return english.size >= 2 || english.has("the") || ((capitalised || /^(?:or|and) /.test(code)) && english.size > 0);
}

/** Marks of C and its kin, Python, the ML family, Erlang and Lisp. */
const FOREIGN = new RegExp(
  [
    String.raw`;$|^//|^#(?:include|define| )|^\}\s*else|\)\s*\{$|:=|\s//\s+\w+ \w+ \w+|===|\+=|\w\+\+\)[ ;{]*\{|!==|^@\w+|^[A-Z_]{2,}=\S`,
    String.raw`^(?:def|elif|for|while|if|class|else)\b.*:$|^(?:public|private|static|void|function) \w+.*[({]|^end$`,
    String.raw`^(?:var|val|const) \w+ [:=]|^let rec |^match .* with$|^[a-z]\w* : .*(?:->|[A-Z]\w*$)|^(?:import|module) \S+ exposing\b`,
    String.raw`\bnew [A-Z]\w*[(<[]|\blambda\b.*:|^\((?:define|defun|defn) |^import (?!qualified |safe )[a-z]|^from \w+ import`,
  ].join("|"),
);

export const isForeign = (text: string): boolean => FOREIGN.test(codeOf(text));

const KEYWORD = new RegExp(
  String.raw`^(?:import\s+(?:qualified\s+)?[0A-Z]|(?:module|pattern)\s+[A-Z]|infix[lr]?\s+\d|\{-#` +
    String.raw`|(?:data|newtype|type|class|instance|deriving)\s*[\s(][\s(]*[A-Z])`,
);
const NAME = String.raw`(?:[\p{Ll}_][\p{L}\p{N}_']*|\(${SYMBOL}+\))`;
const SIGNATURE = new RegExp(`^(${NAME})(?:\\s*,\\s*${NAME})*\\s*(?:::|∷)`, "u");
const RESERVED = /^(?:let|in|if|then|else|case|of|do|where)\b(?!')/;

export const signedName = (text: string): string | undefined => SIGNATURE.exec(codeOf(text))?.[1];

/** Only Haskell has these. */
export const isSurelyHaskell = (text: string): boolean => KEYWORD.test(codeOf(text)) || signedName(text) !== undefined;

/** A place left for the reader: `...`, `<your code>`, or just a comment after an `=`. */
export const hasBlank = (text: string): boolean =>
  /\.\.\.|…|\?\?|<[a-z][\w ]*>|[=>]\s*(?:\?|\.\.)$/.test(codeOf(text)) ||
  /[=>]\s*(?:\{-|--.*(?:\.\.\.|…))/.test(text.slice(0, MAX_LENGTH));

/** Idioms that few other languages have. */
export const hasHaskellIdiom = (text: string): boolean =>
  /\botherwise\b|\bwhere\b|\(\w+ ?: ?\w*s\)|`\w+`| \$ | \+\+ |\[.*\|.*<-/.test(codeOf(text));

/** `next` is the line after it, which may hold its guards or its `=`. */
export function startsDeclaration(text: string, next: string): boolean {
  if (isSurelyHaskell(text)) return true;
  const outer = outermost(text).trim();
  if (RESERVED.test(outer) || !/^[\p{L}\p{N}_!~]/u.test(outer)) return false;
  const end = outer.search(new RegExp(`${EQUALS.source}|(?<!${SYMBOL})\\|(?!${SYMBOL})`));
  const head = end < 0 ? outer : outer.slice(0, end);
  if (/==|->|<-|,|\$/.test(head.replace(/\s\S*[<>*+|&]\S*\s/, " ")) || /\b(?:if|then|let|in|of)\b(?!')/.test(head)) return false;
  return end >= 0 ? EQUALS.test(outer) || /^[=|]/.test(codeOf(next)) : /^(?:\|(?!\|)|=(?![=>])|::)/.test(codeOf(next));
}

const OPEN_END = new RegExp(`(?:${SYMBOL}|[,\`([{]|\\b(?:where|do|of|let|in|if|then|else|case|deriving))$`);
const OPEN_START = new RegExp(`^(?:${SYMBOL}|[,\`)\\]{}]|(?:where|in|then|else|of|deriving|let|if|case|do)\\b(?!'))`);

/** It cannot be the last line of a declaration. */
export const isUnfinished = (text: string): boolean =>
  text.length <= MAX_LENGTH && OPEN_END.test(codeOf(text).replace(/(?:\.\.\.|\?)$/, "_"));

/** It cannot be the first line of one. */
export const continues = (text: string): boolean => OPEN_START.test(codeOf(text));

const MODULES = String.raw`\*?\p{Lu}[\w.']*(?: \*?\p{Lu}[\w.']*)*`;
const NAMED_PROMPT = new RegExp(
  String.raw`^\s*(?:${MODULES}|ghci|hugs|<main|\u03bb)\s?([>|])(?=[\s:([]|$|(?<=(?:Main|Prelude|ghci|\u03bb)>))`,
  "u",
);
const BARE_PROMPT = /^\s*(?:\\?>|>>>?|λ:?)(?=\s)/;

export interface Prompted {
  readonly input: string;
  /** `ghci>`, `>>>` and the like, as against a mere `>`, which also marks literate code and quotations. */
  readonly isNamed: boolean;
  /** `ghci|`, in the middle of an input of several lines. */
  readonly isContinuation: boolean;
}

export function promptOf(text: string): Prompted | undefined {
  const named = NAMED_PROMPT.exec(text);
  // `Nothing > x` and `Leaf | Node` are code.
  const isNamed =
    named !== null && (/^\s*(?:\*|Prelude|Main|ghci|GHCi|λ)/.test(text) || (named[1] === ">" && !named[0].endsWith(" >")));
  const prompt = isNamed ? named : BARE_PROMPT.exec(text);
  if (!prompt) return undefined;
  const input = text.slice(prompt[0].length).replace(/^ /, "");
  return { input, isNamed: isNamed || prompt[0].endsWith(">>>"), isContinuation: prompt[1] === "|" };
}
