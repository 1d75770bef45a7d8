// What a line of code looks like: the start of a declaration, the rest of one, or another language.
// These go by its text alone.
import { isBlank } from "../find/region.ts";

/** One pattern that matches where any of these does. */
export const anyOf = (...patterns: readonly RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join("|"), patterns[0]?.flags);

const SYMBOL = String.raw`[!#$%&*+./<=>?@\\^|~:-]`;
const STRING = /"(?:[^"\\]|\\.)*"/g;
const CHARACTER = /(?<![\w'])'(?:[^'\\]|\\[^']*'?)'/;
const BLOCK_COMMENT = /\{-(?!#).*?-\}/;
const LINE_COMMENT = new RegExp(`(?<!${SYMBOL})--+(?!${SYMBOL}).*`);
const NOT_CODE = anyOf(STRING, CHARACTER, BLOCK_COMMENT, LINE_COMMENT);

const isLiteral = (text: string): boolean => text.startsWith('"') || text.startsWith("'");

/**
 * Of a longer line only the start is looked at, since some of these patterns take quadratic time.
 */
export const MAX_LENGTH = 2000;

/** The line without its comments, and with `0` for each string or character. */
export const codeOf = (text: string): string =>
  text
    .slice(0, MAX_LENGTH)
    .replace(NOT_CODE, (found) => (isLiteral(found) ? "0" : " "))
    .trim();

/** The same with every column kept, so that a place found in it is one in the line. */
export const masked = (text: string): string =>
  text.replace(NOT_CODE, (found) => (isLiteral(found) ? "0" : " ").repeat(found.length));

/** The code of a line, and what its `--` comment says. */
export function splitComment(text: string): readonly [code: string, comment: string | undefined] {
  const found =
    text.length > MAX_LENGTH
      ? undefined
      : [...text.matchAll(NOT_CODE)].find(([piece]) => piece.startsWith("--"));
  return found
    ? [text.slice(0, found.index).trimEnd(), found[0].replace(/^--+/, "").trim()]
    : [text, undefined];
}

export const isComment = (text: string): boolean => !isBlank(text) && codeOf(text) === "";

export const isIndented = (text: string): boolean => /^\s/.test(text);

const OPENING_BRACKET = /[([{]/g;
const CLOSING_BRACKET = /[)\]}]/g;
const BRACKET_OR_RUN = /[([{]|[)\]}]|[^()[\]{}]+/g;

/** How many more brackets it opens than it closes. */
export function depthOf(text: string): number {
  const code = text.length > MAX_LENGTH ? text : codeOf(text);
  return (code.match(OPENING_BRACKET)?.length ?? 0) - (code.match(CLOSING_BRACKET)?.length ?? 0);
}

/** The code with `_` for each part in brackets. */
export function outermost(text: string): string {
  let depth = 0;
  return codeOf(text).replace(BRACKET_OR_RUN, (piece) => {
    if ("([{".includes(piece)) return depth++ === 0 ? " _ " : "";
    if (")]}".includes(piece)) depth = Math.max(0, depth - 1);
    else if (depth === 0) return piece;
    return "";
  });
}

const EQUALS = new RegExp(`(?<!${SYMBOL})=(?![=>]|<<)`);
const GUARD = new RegExp(`(?<!${SYMBOL})\\|(?!${SYMBOL})`);
const ARROW_OR_COLONS = /::|->|<-|→|←|∷/;
const STRUCTURE = anyOf(EQUALS, ARROW_OR_COLONS, /^\|/);

export const hasEquals = (text: string): boolean => EQUALS.test(codeOf(text));

/** It has the punctuation of a declaration or a statement. */
export const hasStructure = (text: string): boolean => STRUCTURE.test(codeOf(text));

const C_FAMILY =
  /;$|^\/\/|^#(?:include|define| )|^\}\s*else|\)\s*\{$|\s\/\/\s+\w+ \w+ \w+|\+=|\w\+\+\)[ ;{]*\{/;
const JAVA = /^(?:public|private|static|void|function) \w+.*[({]|\bnew [A-Z]\w*[(<[]|^@\w+/;
const JAVASCRIPT = /^(?:var|val|const) \w+ [:=]|===|!==/;
const PYTHON =
  /^(?:def|elif|for|while|if|class|else)\b.*:$|\blambda\b.*:|^import (?!qualified |safe )[a-z]|^from \w+ import/;
const ML_FAMILY =
  /^let rec |^match .* with$|^[a-z]\w* : .*(?:->|[A-Z]\w*$)|^(?:import|module) \S+ exposing\b/;
const PASCAL_FAMILY = /:=|^end$/;
const LISP = /^\((?:define|defun|defn) /;
const SHELL_VARIABLE = /^[A-Z_]{2,}=\S/;
const FOREIGN = anyOf(
  C_FAMILY,
  JAVA,
  JAVASCRIPT,
  PYTHON,
  ML_FAMILY,
  PASCAL_FAMILY,
  LISP,
  SHELL_VARIABLE,
);

export const isForeign = (text: string): boolean => FOREIGN.test(codeOf(text));

export const IMPORT_OR_PRAGMA = /^import\s+(?:qualified\s+)?[0A-Z]|^\{-#/;
const TYPE_DECLARATION = /^(?:data|newtype|type|class|instance|deriving)\s*[\s(][\s(]*[A-Z]/;
const OTHER_DECLARATION = /^(?:(?:module|pattern)\s+[A-Z]|infix[lr]?\s+\d)/;
const KEYWORD = anyOf(IMPORT_OR_PRAGMA, TYPE_DECLARATION, OTHER_DECLARATION);
const NAME = String.raw`(?:[\p{Ll}_][\p{L}\p{N}_']*|\(${SYMBOL}+\))`;
const SIGNATURE = new RegExp(`^(${NAME})(?:\\s*,\\s*${NAME})*\\s*(?:::|∷)`, "u");

export const signedName = (text: string): string | undefined => SIGNATURE.exec(codeOf(text))?.[1];

/** Only Haskell has these. */
export const isSurelyHaskell = (text: string): boolean =>
  KEYWORD.test(codeOf(text)) || signedName(text) !== undefined;

const PLACEHOLDER = /\.\.\.|…|\?\?|<[a-z][\w ]*>|[=>:]\s*(?:\?|\.\.)$/;
const COMMENT_FOR_BODY = /[=>]\s*(?:\{-|--.*(?:\.\.\.|…))/;

/** A place left for the reader: `...`, `<your code>`, or just a comment after an `=`. */
export const hasBlank = (text: string): boolean =>
  PLACEHOLDER.test(codeOf(text)) || COMMENT_FOR_BODY.test(text.slice(0, MAX_LENGTH));

/** Words, a cons pattern, a function in backticks, two operators and a comprehension. */
const IDIOM = anyOf(
  /\botherwise\b|\bwhere\b/,
  /\(\w+ ?: ?\w*s\)/,
  /`\w+`/,
  / \$ | \+\+ /,
  /\[.*\|.*<-/,
);

/** Idioms that few other languages have. */
export const hasHaskellIdiom = (text: string): boolean => IDIOM.test(codeOf(text));

const STARTS_WITH_KEYWORD = /^(?:let|in|if|then|else|case|of|do|where)\b(?!')/;
const STARTS_LIKE_A_HEAD = /^[\p{L}\p{N}_!~]/u;
const END_OF_HEAD = anyOf(EQUALS, GUARD);
const DEFINED_OPERATOR = /\s\S*[<>*+|&]\S*\s/;
const ONLY_IN_EXPRESSIONS = /==|->|<-|,|\$|\b(?:if|then|let|in|of)\b(?!')/;
const GOES_ON_FROM_HEAD = /^(?:\|(?!\|)|=(?![=>])|::)/;

/** `next` is the line after it, which may hold its guards or its `=`. */
export function startsDeclaration(text: string, next: string): boolean {
  if (isSurelyHaskell(text)) return true;
  const outer = outermost(text).trim();
  if (STARTS_WITH_KEYWORD.test(outer) || !STARTS_LIKE_A_HEAD.test(outer)) return false;
  const end = outer.search(END_OF_HEAD);
  const head = end < 0 ? outer : outer.slice(0, end);
  if (ONLY_IN_EXPRESSIONS.test(head.replace(DEFINED_OPERATOR, " "))) return false;
  return (end >= 0 && EQUALS.test(outer)) || GOES_ON_FROM_HEAD.test(codeOf(next));
}

const NAMED_AT_START = /^(?:(?:data|newtype|type) )?[\p{L}_][\w']*/u;

/** What the first line of a declaration seems to define. A type has its keyword before it. */
export const definedName = (text: string): string | undefined =>
  signedName(text) ?? NAMED_AT_START.exec(text)?.[0];

const OPEN_END = new RegExp(
  `(?:${SYMBOL}|[,\`([{]|\\b(?:where|do|of|let|in|if|then|else|case|deriving))$`,
);
const OPEN_START = new RegExp(
  `^(?:${SYMBOL}|[,\`)\\]{}]|(?:where|in|then|else|of|deriving|let|if|case|do)\\b(?!'))`,
);
const FINAL_PLACEHOLDER = /(?:\.\.\.|\?)$/;

/** It cannot be the last line of a declaration. */
export const isUnfinished = (text: string): boolean =>
  text.length <= MAX_LENGTH && OPEN_END.test(codeOf(text).replace(FINAL_PLACEHOLDER, "_"));

/** It cannot be the first line of one. */
export const continues = (text: string): boolean => OPEN_START.test(codeOf(text));

const BLOCK_KEYWORD = /\b(?:do|of)\b/;

/** Statements or alternatives may follow it, which in pasted text have no indentation. */
export const opensBlock = (text: string): boolean => BLOCK_KEYWORD.test(codeOf(text));
