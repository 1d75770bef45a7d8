// The LANGUAGE and OPTIONS_GHC pragmas at the head of a file, which must be read before the file
// can be.
import { Cursor } from "../lexer/cursor.ts";
import { leadingComments } from "../lexer/lexemes.ts";
import { isLiterate, unliterate } from "../lexer/literate.ts";
import type { Finding, Source, Span } from "../syntax/span.ts";
import type { ParseProblem } from "./problem.ts";

export interface PragmaWord {
  readonly text: string;
  /** For an option it is that of all the pragma's options, as in GHC. */
  readonly span: Span;
}

export interface Pragmas {
  readonly language: readonly PragmaWord[];
  readonly options: readonly PragmaWord[];
  readonly findings: readonly Finding<ParseProblem>[];
}

const OPENING = /^\{-#\s*(LANGUAGE|OPTIONS_GHC|OPTIONS)\b/i;
/** A comment, or else a token, which is the group. */
const LANGUAGE_TOKEN = /--.*|\{-[^]*?-\}|(#-\}|[\w']+|\S)/g;

const EXTENSION_START = /^[A-Z]/;
const FLAG = /\S+/g;
const CLOSING = "#-}";

/**
 * Adds the names that follow the cursor, and gives the place where the list is malformed, if it is.
 */
function readExtensions(text: string, cursor: Cursor, words: PragmaWord[]): Span | undefined {
  let wantsName = true;
  LANGUAGE_TOKEN.lastIndex = cursor.offset;
  for (let match; (match = LANGUAGE_TOKEN.exec(text));) {
    const [, token] = match;
    if (token === undefined) continue;
    cursor.moveTo(match.index);
    const span = cursor.spanTo(match.index + token.length);
    if (wantsName && !EXTENSION_START.test(token)) return span;
    if (wantsName) words.push({ text: token, span });
    else if (token === CLOSING) return undefined;
    else if (token !== ",") return token === "-" ? words.at(-1)?.span : span;
    wantsName = !wantsName;
  }
  return cursor.spanTo(cursor.offset);
}

export function readPragmas(source: Source): Pragmas {
  const text = isLiterate(source) ? unliterate(source.text).text : source.text;
  const cursor = new Cursor({ ...source, text });
  const language: PragmaWord[] = [];
  const options: PragmaWord[] = [];
  for (const { start, end } of leadingComments(text)) {
    const opening = OPENING.exec(text.slice(start, end));
    if (!opening) continue;
    cursor.moveTo(start + opening[0].length);
    if (opening[1]?.toUpperCase() === "LANGUAGE") {
      const span = readExtensions(text, cursor, language);
      if (span)
        return { language, options, findings: [{ span, problem: { tag: "languagePragma" } }] };
    } else if (text.endsWith(CLOSING, end)) {
      const flagsEnd = end - CLOSING.length;
      const flags = text.slice(cursor.offset, flagsEnd).match(FLAG) ?? [];
      const span = cursor.spanTo(flagsEnd);
      options.push(...flags.map((flag) => ({ text: flag, span })));
    }
  }
  return { language, options, findings: [] };
}
