// Supplies the imports and LANGUAGE pragmas that a snippet takes for granted.
import { lex } from "../lexer/index.ts";
import { leadingComments } from "../lexer/lexemes.ts";
import { isLiterate } from "../lexer/literate.ts";
import * as T from "../lexer/tokens.ts";
import { type ExportIndex, type ImportAdvice, importFor } from "../scope/index.ts";
import { EXTENSIONS, type Extension, SUPPORTED_EXTENSIONS } from "../syntax/extensions.ts";
import { insertion, type Draft, type Edit } from "./draft.ts";
import { isSound, parses, progressOf, type Verdict } from "./judges.ts";

const MAX_ROUNDS = 6;
const MAX_OTHER_CHOICES = 8;
/** Of those, how many favour one module throughout. */
const MAX_FAVOURING_CHOICES = 4;

const IMPORT_WITH_LIST = /^(import \S+) \((.*)\)$/;
/** The `>` of literate source belongs to the margin. */
const NOT_MARGIN = /[^>\s]/g;
const PRAGMA_OR_DIRECTIVE = /^(\{-)?#/;

export interface Supplies {
  readonly extensions: readonly Extension[];
  readonly imports: readonly ImportAdvice[];
}

export interface Supplied extends Supplies {
  readonly draft: Draft;
  readonly verdict: Verdict;
}

/** A file with more errors than this has them for some other reason. */
const MAX_ERRORS = 20;

/** Those that the findings ask for, and those whose syntax the text seems to have. */
function wantedExtensions(text: string, { errors }: Verdict): Extension[] {
  const needed = errors.slice(0, MAX_ERRORS).flatMap(({ finding }) => finding.needs ?? []);
  const betrayed = SUPPORTED_EXTENSIONS.filter((name) => EXTENSIONS[name].telltale?.test(text));
  return [...new Set([...needed, ...betrayed])];
}

export const pragmaLine = (name: Extension): string => `{-# LANGUAGE ${name} #-}`;

/** One declaration for each module, with all the names that are taken from it. */
export function importLines(imports: readonly ImportAdvice[]): string[] {
  const lists = new Map<string, Set<string>>();
  for (const { line } of imports) {
    const [, start = line, item] = IMPORT_WITH_LIST.exec(line) ?? [];
    const items = lists.get(start) ?? new Set();
    lists.set(start, item === undefined ? items : items.add(item));
  }
  return [...lists]
    .map(([start, items]) =>
      items.size > 0 ? `${start} (${[...items].sort().join(", ")})` : start,
    )
    .sort();
}

/** Puts lines before a token, with its margin. `code` is the text as the lexer read it. */
function linesBefore(token: T.Token, lines: readonly string[], draft: Draft, code: string): Edit {
  const { startOffset, startsLine } = token;
  if (!startsLine) return insertion(startOffset, lines.map((line) => `${line}; `).join(""));
  const start = startOffset === 0 ? 0 : code.lastIndexOf("\n", startOffset - 1) + 1;
  const margin = draft.text.slice(start, startOffset).replace(NOT_MARGIN, " ");
  return insertion(start, lines.map((line) => `${margin}${line}\n`).join(""));
}

function withSupplies(draft: Draft, { extensions, imports }: Supplies): Draft {
  const { text, tokens } = lex(draft.plain, new Set());
  const [first] = tokens;
  const body =
    first?.tokenType === T.Module
      ? tokens[tokens.findIndex((token) => token.tokenType === T.Where) + 1]
      : first;
  if (!first || !body) return draft;
  const pragmas = linesBefore(first, extensions.map(pragmaLine), draft, text);
  const header = linesBefore(body, importLines(imports), draft, text);
  if (isLiterate(draft.plain)) return draft.edited([pragmas, header]);
  // Keep a comment with the declaration that it is about.
  const preamble = [...leadingComments(text)].findLast(({ start }) =>
    PRAGMA_OR_DIRECTIVE.test(text.slice(start, start + 3)),
  );
  const top = Math.min(
    pragmas.start,
    preamble ? text.indexOf("\n", preamble.end) + 1 || pragmas.start : 0,
  );
  return draft.edited([
    insertion(top, pragmas.text),
    body === first ? insertion(top, header.text) : header,
  ]);
}

/**
 * First the likeliest module for each name; then choices that take more names from a module that
 * exports many of them.
 */
function importChoices({ unbound }: Verdict, index: ExportIndex): ImportAdvice[][] {
  const distinct = new Map(
    unbound.map((name) => [`${name.namespace} ${name.id.qualifier} ${name.id.text}`, name]),
  );
  const options = [...distinct.values()]
    .map(({ id, namespace }) =>
      importFor(index, id, namespace).filter(({ module }) => module !== "Prelude" || id.qualifier),
    )
    .filter((advice) => advice.length > 0);
  const serves = (module: string): number =>
    options.filter((advice) => advice.some((one) => one.module === module)).length;
  const modules = [...new Set(options.flat().map(({ module }) => module))].sort(
    (a, b) => serves(b) - serves(a),
  );
  const choose = (
    favourite: string | undefined,
    keeps: (advice: ImportAdvice[]) => boolean,
  ): ImportAdvice[] =>
    options.flatMap(
      (advice) =>
        (!keeps(advice) && advice.find(({ module }) => module === favourite)) || advice.slice(0, 1),
    );
  const choices = [
    choose(undefined, () => true),
    ...modules
      .flatMap((module) => [
        choose(module, (advice) => advice[0]?.module === "Data.List"),
        choose(module, () => false),
      ])
      .slice(0, MAX_FAVOURING_CHOICES),
    ...options.map((kept) => choose(modules[0], (advice) => advice === kept)),
  ];
  const unique = new Map(choices.map((choice) => [importLines(choice).join(), choice]));
  return options.length > 0 ? [...unique.values()].slice(0, 1 + MAX_OTHER_CHOICES) : [];
}

/** The first choice that leaves no error, or else the likeliest. */
function withImports(
  { verdict, extensions, imports }: Supplied,
  index: ExportIndex,
  attempt: (supplies: Supplies) => Supplied,
): Supplied | undefined {
  let likeliest: Supplied | undefined;
  for (const choice of importChoices(verdict, index)) {
    const tried = attempt({ extensions, imports: [...imports, ...choice] });
    if (isSound(tried.verdict)) return tried;
    likeliest ??= tried;
  }
  return likeliest;
}

/**
 * Adds imports, or else extensions, in rounds, since each error that goes may bring others to
 * light. `judge` gives the verdict on a draft, and `verdict` is that on this one.
 */
export function supply(
  draft: Draft,
  verdict: Verdict,
  index: ExportIndex,
  judge: (draft: Draft) => Verdict,
): Supplied {
  const attempt = (supplies: Supplies): Supplied => {
    const supplied = withSupplies(draft, supplies);
    return { ...supplies, draft: supplied, verdict: judge(supplied) };
  };
  const withExtensions = ({ verdict, extensions, imports }: Supplied): Supplied | undefined => {
    const wanted = wantedExtensions(draft.text, verdict).filter(
      (name) => !extensions.includes(name),
    );
    if (wanted.length === 0) return undefined;
    return attempt({ extensions: [...extensions, ...wanted], imports });
  };
  let current: Supplied = { draft, verdict, extensions: [], imports: [] };
  let kept = current;
  for (let round = 0; round < MAX_ROUNDS && !isSound(current.verdict); round++) {
    const next = withImports(current, index, attempt) ?? withExtensions(current);
    if (!next) break;
    const breaksParse =
      !parses(next.verdict) && progressOf(current.verdict) > progressOf(next.verdict);
    if (breaksParse) break;
    current = next;
    // GHC suggests some extensions for plain mistakes too, so those have to prove themselves.
    const isDoubtful = current.extensions.some((name) => EXTENSIONS[name].isDoubtful);
    if (isSound(current.verdict) || !isDoubtful) kept = current;
  }
  return kept;
}
