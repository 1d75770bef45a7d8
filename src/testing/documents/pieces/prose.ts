// Tells a line of English from a line of code, by its words and its punctuation.
import { IMPORT_OR_PRAGMA, anyOf, codeOf, hasStructure, outermost } from "./shapes.ts";

/**
 * Common English words that are not Haskell's keywords or library functions, and are seldom the
 * names of variables.
 */
const ENGLISH = new Set(
  (
    "the this that these those is are was were be been being am has have had does did you your " +
    "we our they their them it its my me an to for with without from by on at into about than " +
    "but so because which what when why how who can could should would will may might must need " +
    "want use using used like just also only here there now very some such more way get gives " +
    "means called know think returns becomes following since however instead both each same " +
    "other please thanks i'm it's don't doesn't can't that's let's here's"
  ).split(" "),
);

/** More words than any import has. */
const LONG_SENTENCE = 20;

const COMPILER_MESSAGE = /^\S+:\d+:\d+|^\(bound at /;
/** Numbered, lettered or in Roman numerals. */
const LIST_ITEM = /^(?:\d+|[a-e]|[ivx]+|[A-E]|[IVX]+)[.)] /;
const IN_PARENTHESES = /^\((\p{L}[\p{L}']*,? .*)\)\.?$/u;
const SHORT_CLAUSE = / (?:is|are|the|for) \w+ \w/;
const CAPITALISED = /^(?:[A-Z][a-z']*[,:]?|[A-Z]+:|GHCi?)(?:\s|$)/;
const STARTS_WITH_CONJUNCTION = /^(?:or|and) /;
const ENDS_A_SENTENCE = /(?:[\w)\]'][.?!]|[A-Za-z)]:|[a-z]{3} :)$/;
const STARTS_ANOTHER = /[a-z]{2}[.?!] [A-Z][a-z]* /;
const PUNCTUATED = anyOf(ENDS_A_SENTENCE, STARTS_ANOTHER);
const FINAL_PUNCTUATION = /[,.:;?!]+$/;

function englishAmong(words: readonly string[]): Set<string> {
  const lowered = words
    .filter((word) => word !== "Just")
    .map((word) => word.toLowerCase().replace(FINAL_PUNCTUATION, ""));
  return new Set(lowered.filter((word) => ENGLISH.has(word)));
}

export function isProse(text: string): boolean {
  const code = codeOf(text);
  if (IMPORT_OR_PRAGMA.test(code) && code.split(/\s+/).length < LONG_SENTENCE) return false;
  if (COMPILER_MESSAGE.test(code) || LIST_ITEM.test(code)) return true;
  const aside = IN_PARENTHESES.exec(code)?.[1];
  if (aside !== undefined && (SHORT_CLAUSE.test(aside) || isProse(aside))) return true;

  const words = outermost(code).split(/\s+/);
  const english = englishAmong(words);
  const [isStructured, isCapitalised] = [hasStructure(code), CAPITALISED.test(code)];
  if (english.size >= 4) return true;
  if (PUNCTUATED.test(code) && (english.size > 0 || !isStructured || isCapitalised)) return true;
  // The punctuation of code takes more English to outweigh.
  if (isStructured) {
    const startsAsEnglish = isCapitalised || english.has(words[0] ?? "");
    return english.size > 2 || (english.size === 2 && (startsAsEnglish || english.has("the")));
  }
  const startsAsSentence = isCapitalised || STARTS_WITH_CONJUNCTION.test(code);
  return english.size >= 2 || english.has("the") || (startsAsSentence && english.size > 0);
}
