// Finds statements that an expression has a value: equalities, arrows, and results in comments.
import { type Line, indentOf, isBlank, skip, textAt } from "../find/region.ts";
import type { Claim, Setting } from "./piece.ts";
import { interruptsCode } from "./prompts.ts";
import { isProse } from "./prose.ts";
import * as shapes from "./shapes.ts";
import { isValue } from "./values.ts";

const {
  MAX_LENGTH,
  codeOf,
  depthOf,
  hasStructure,
  isComment,
  isIndented,
  isUnfinished,
  masked,
  outermost,
  splitComment,
} = shapes;

type Sides = readonly [left: string, right: string];

const EQUALITY = /\s==\s/g;
const LARGER_CONDITION = /&&|\|\||\b(?:if|then|else|let|case)\b/;
const APPLICATION = /^[a-z(].*[\s([]/;

/** The sides of text that is one equality and nothing more. */
function sidesOf(text: string): Sides | undefined {
  const outer = outermost(text);
  if (
    outer.split("==").length !== 2 ||
    hasStructure(outer) ||
    isProse(text) ||
    LARGER_CONDITION.test(outer)
  )
    return undefined;
  const cut = [...masked(text).matchAll(EQUALITY)].find(
    ({ index }) => depthOf(text.slice(0, index)) === 0,
  );
  if (!cut) return undefined;
  const [left, [right]] = [
    text.slice(0, cut.index).trim(),
    splitComment(text.slice(cut.index + cut[0].length)),
  ];
  return APPLICATION.test(left) && isValue(right) ? [left, right.trim()] : undefined;
}

const bracketed = (depth: number): string =>
  depth === 0 ? "(?!)" : String.raw`[([](?:[^()[\]]|${bracketed(depth - 1)})*[)\]]`;
const ATOM = String.raw`(?:${bracketed(5)}|"[^"]*"|'[^']+'|\d+(?:\.\d+)?|True|False|Nothing)`;
const START_OF_PHRASE = String.raw`(?<![\w'.]|[^\w\s,:;] )`;
const END_OF_PHRASE = String.raw`(?=[.,;]?(?:$| [A-Za-z]))`;
/** In a sentence, only literal arguments tell where the code starts and ends. */
const IN_SENTENCE = new RegExp(
  String.raw`${START_OF_PHRASE}([a-z][\w']*(?: ${ATOM})+) == ((?:(?:Just|Left|Right) )?-?${ATOM})${END_OF_PHRASE}`,
  "g",
);
const IN_BACKTICKS = /`([^`]+==[^`]+)`/g;

function equalSides(text: string): Sides[] {
  const quoted = [...text.matchAll(IN_BACKTICKS)].map(([, code = ""]) => sidesOf(code));
  if (quoted.length > 0) return quoted.filter((sides) => sides !== undefined);
  const alone = sidesOf(text.trim());
  if (alone) return [alone];
  return isProse(text)
    ? [...text.matchAll(IN_SENTENCE)].map(([, left = "", right = ""]) => [left, right])
    : [];
}

/** Claims such as `f [1,2] == 3`: on a line of their own, in backticks or in a sentence. */
export function equalitiesIn({ line, text }: Line, setting: Setting): Claim[] {
  if (!text.includes("==") || text.length > MAX_LENGTH) return [];
  return equalSides(text).map(([expression, value]) => ({
    ...setting,
    tag: "claim",
    form: "equality",
    line,
    expression,
    shown: [{ line, text: value }],
  }));
}

/** What stands at a place in a block, and the index of the line after it. */
interface Stated {
  readonly pieces: Claim[];
  readonly end: number;
}

/** "Evaluates to", as people write it. `===` may join the steps of such a chain. */
const ARROW = /(?<=^|\s)(?:==>|-->|~~?>|⟹|⇝|⟶)(?=\s|$)/;
const STEP = new RegExp(`${ARROW.source}|(?<=^|\\s)===(?=\\s|$)`, "g");
const STARTS_WITH_STEP = new RegExp(`^\\s*(?:${STEP.source})`);
const STARTS_WITH_IN = /^\s*in\b/;
const LET = /^\s*let\b/;

/** The end of an expression with the lines that it runs over into, and the steps that follow it. */
function endOfChain(lines: readonly Line[], start: number): number {
  let [end, depth] = [start + 1, depthOf(textAt(lines, start))];
  for (;;) {
    const next = skip(lines, end, isComment);
    const text = textAt(lines, next);
    if (isBlank(text) || interruptsCode(text)) return end;
    const isInside =
      depth > 0 ||
      isUnfinished(textAt(lines, end - 1)) ||
      indentOf(text) > indentOf(textAt(lines, start));
    if (!isInside && !STARTS_WITH_STEP.test(text) && !STARTS_WITH_IN.test(text)) return end;
    [end, depth] = [next + 1, depth + depthOf(text)];
  }
}

const isExpression = (text: string): boolean =>
  !isBlank(text) && !isProse(text) && (LET.test(text) || !shapes.startsDeclaration(text, ""));

/**
 * `f 1 ==> g 2 ==> 3`. The steps between are often no Haskell, so only a last step that is a value
 * is a claim.
 */
function chainAt(lines: readonly Line[], start: number, setting: Setting): Stated | undefined {
  const end = endOfChain(lines, start);
  const chain = lines
    .slice(start, end)
    .map(({ line, text }) => ({ line, text: splitComment(text)[0] }));
  if (
    chain.some(({ text }) => text.length > MAX_LENGTH) ||
    !chain.some(({ text }) => ARROW.test(masked(text)))
  )
    return undefined;
  const steps = chain.flatMap(({ text }, row) =>
    [...masked(text).matchAll(STEP)].map((step) => ({ row, step })),
  );
  const [first, last, head] = [steps[0], steps.at(-1), chain[0]];
  if (!first || !last || !head) return undefined;
  const before = [
    ...chain.slice(0, first.row).map(({ text }) => text),
    textAt(chain, first.row).slice(0, first.step.index),
  ];
  if (!isExpression(before[0] ?? "") || !isExpression(head.text) || depthOf(before.join(" ")) !== 0)
    return undefined;
  const shown = chain
    .slice(last.row)
    .map(({ line, text }, row) => ({
      line,
      text: text.slice(row === 0 ? last.step.index + last.step[0].length : 0).trim(),
    }))
    .filter(({ text }) => text !== "");
  const expression = before
    .map((text) => text.slice(Math.min(indentOf(text), indentOf(head.text))))
    .join("\n");
  const claim: Claim = {
    ...setting,
    tag: "claim",
    form: "arrow",
    sign: last.step[0],
    line: head.line,
    expression: expression.trim(),
    shown,
  };
  return { pieces: isValue(shown.map(({ text }) => text).join("\n")) ? [claim] : [], end };
}

const RESULT_LABEL =
  /^(?:=+>?|->|→|⇒|(?:result|output)s?:|returns?:?|gives:?|yields:?|evaluates to:?|is\b)\s*/i;
const FOOTNOTE = /^(?:\(\d\)|<\d>|\d[.)])$/;
/** A binding, a signature or an alternative. */
const NO_EXPRESSION = /<-|->|^\S+\s+::/;

/** The value that a comment states, if it says nothing else. */
export function resultIn(comment: string | undefined): string | undefined {
  const value = comment?.replace(RESULT_LABEL, "");
  return value !== undefined && isValue(value) && !FOOTNOTE.test(value) ? value : undefined;
}

/** `7 * 6 -- 42`, with the comment on that line or the next. */
function commentedAt(lines: readonly Line[], start: number, setting: Setting): Stated | undefined {
  const [first, second] = [lines[start], lines[start + 1]];
  if (!first || isIndented(first.text)) return undefined;
  const [expression, comment] = splitComment(first.text);
  const holder = comment === undefined && second && isComment(second.text) ? second : first;
  const value = resultIn(splitComment(holder.text)[1]);
  const end = holder === first ? start + 1 : start + 2;
  if (
    value === undefined ||
    !isExpression(expression) ||
    depthOf(expression) !== 0 ||
    isUnfinished(expression)
  )
    return undefined;
  const isLetExpression = LET.test(expression) && /\bin\b/.test(codeOf(expression));
  const isAlone =
    !isIndented(textAt(lines, end)) && !shapes.startsDeclaration(expression, textAt(lines, end));
  const isPart =
    NO_EXPRESSION.test(outermost(expression)) ||
    (shapes.continues(expression) && !/^(?:if|-\d)/.test(expression));
  if (!isAlone || (isPart && !isLetExpression)) return undefined;
  const shown = [{ line: holder.line, text: value }];
  return {
    pieces: [{ ...setting, tag: "claim", form: "comment", line: first.line, expression, shown }],
    end,
  };
}

/** The claim that starts at a line of a block of code, if one does. */
export function claimAt(
  lines: readonly Line[],
  start: number,
  setting: Setting,
): Stated | undefined {
  const line = lines[start];
  if (!line || isBlank(line.text) || isComment(line.text)) return undefined;
  const stated = chainAt(lines, start, setting) ?? commentedAt(lines, start, setting);
  const equalities = stated || hasStructure(line.text) ? [] : equalitiesIn(line, setting);
  return equalities.length > 0 ? { pieces: equalities, end: start + 1 } : stated;
}
