// What repair tells the user.
import * as T from "../lexer/tokens.ts";
import type { FlatText, Step } from "./layout/index.ts";
import { importLines, pragmaLine, type Supplies } from "./supply.ts";
import type { Rival } from "./trials.ts";
import type { Wrapping } from "./wrapping/index.ts";

const RESTORED = {
  indentation: "lost indentation",
  firstLine: "the margin that the first line lost",
  lineBreaks: "lost line breaks",
  asPatterns: "‘@’ where it has ‘#’",
  shift: "the margin of an indented block",
  typography: "plain quotes and dashes",
  entities: "the characters of HTML entities",
  spaces: "plain spaces",
  invisible: "text without invisible characters",
};

const REMOVED: Readonly<Record<Wrapping, string>> = {
  fence: "code fences",
  caption: "the caption of a code block",
  enclosure: "the marks round the code",
  numbers: "line numbers",
  quotation: "‘>’ quotation marks",
  diff: "the marks of a diff",
  prompts: "GHCi prompts",
};

export type Damage = keyof typeof RESTORED | Wrapping;

const MAX_RIVALS_SHOWN = 3;

const listed = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : (items[0] ?? "");

export function restoredNote(file: string, damage: readonly Damage[]): string {
  const clause = (verb: string, words: Partial<Record<Damage, string>>): string[] => {
    const items = damage.flatMap((kind) => words[kind] ?? []);
    return items.length > 0 ? [`${verb} ${listed(items)}`] : [];
  };
  const clauses = [...clause("removed", REMOVED), ...clause("restored", RESTORED)];
  return `${file} looks pasted; ${clauses.join(", and ")}.`;
}

export const methodsNote = (file: string, line: number): string =>
  `${restoredNote(file, ["indentation"])}\n` +
  `GHC would take line ${line} for a definition of its own, not for a method. ` +
  "--no-repair reads it so.";

export function suppliedNote(file: string, { extensions, imports }: Supplies): string {
  const lines = [...extensions.map(pragmaLine), ...importLines(imports)];
  const separator = lines.length > 1 ? "\n" : " ";
  return `supplied what ${file} lacks:${lines.map((line) => separator + line).join("")}`;
}

export const budgetNote = (file: string): string =>
  `gave up the search for the indentation of ${file}; ` +
  "the errors are those of the likeliest reading. Indent it by hand.";

function placeName(text: FlatText, { opener, isItem }: Step): string {
  const token = text.survey.phrases.tokens[opener];
  if (!token) return isItem ? "at the top level" : "as more of the top-level definition before it";
  const keyword = token.tokenType === T.Of ? "case" : token.image;
  const block = `the ‘${keyword}’ of line ${text.draft.placeOf(token.startOffset).line}`;
  return isItem ? `in ${block}` : `as more of the last item in ${block}`;
}

export const doubtNote = (file: string, text: FlatText, row: number, step: Step): string =>
  `${file} has no indentation, and is read as GHC reads it. ` +
  "If it was pasted, it has rival readings.\n" +
  `Line ${text.placeOf(row).line} may be meant ${placeName(text, step)}.`;

export function rivalNote(
  file: string,
  text: FlatText,
  rivals: readonly Rival[],
  checked: boolean,
): string {
  const lines = rivals
    .slice(0, MAX_RIVALS_SHOWN)
    .map(
      ({ row, taken, other }) =>
        `Line ${text.placeOf(row).line} was read ${placeName(text, taken)}; ` +
        `it could also be read ${placeName(text, other)}.`,
    );
  const more =
    rivals.length > lines.length
      ? [`There are ${rivals.length - lines.length} more such lines.`]
      : [];
  const kind = checked
    ? "that both type-check and mean different things"
    : "that there was no time to check";
  const start = `${file} has rival readings ${kind}; the likelier one is used.`;
  return [start, ...lines, ...more].join("\n");
}
