// Supplies the imports and LANGUAGE pragmas that a snippet takes for granted.
import { lex } from "../lexer/index.ts";
import { leadingComments } from "../lexer/lexemes.ts";
import { isLiterate } from "../lexer/literate.ts";
import * as T from "../lexer/tokens.ts";
import { type ExportIndex, type ImportAdvice, importFor } from "../scope/index.ts";
import { EXTENSIONS, type Extension, SUPPORTED_EXTENSIONS } from "../syntax/extensions.ts";
import { type Draft, insertion } from "./draft.ts";
import { isBetter, progressOf, type Verdict } from "./judges.ts";

const MAX_ROUNDS = 6;
const MAX_OTHER_CHOICES = 8;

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

function wantedExtensions(text: string, { errors }: Verdict): Extension[] {
  const needed = errors.slice(0, MAX_ERRORS).flatMap(({ finding }) => finding.needs ?? []);
  const betrayed = SUPPORTED_EXTENSIONS.filter((name) => EXTENSIONS[name].telltale?.test(text));
  return [...new Set([...needed, ...betrayed])];
}

/** One declaration for each module, with all the names that are taken from it. */
export function importLines(imports: readonly ImportAdvice[]): string[] {
  const lists = new Map<string, Set<string>>();
  for (const { line } of imports) {
    const [, start = line, item] = /^(import \S+) \((.*)\)$/.exec(line) ?? [];
    const items = lists.get(start) ?? new Set();
    lists.set(start, item === undefined ? items : items.add(item));
  }
  return [...lists]
    .map(([start, items]) =>
      items.size > 0 ? `${start} (${[...items].sort().join(", ")})` : start,
    )
    .sort();
}

function withSupplies(draft: Draft, { extensions, imports }: Supplies): Draft {
  const { text, tokens } = lex(draft.plain, new Set());
  const lineStart = (offset: number): number =>
    offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  const [first] = tokens;
  const body =
    first?.tokenType === T.Module
      ? tokens[tokens.findIndex((token) => token.tokenType === T.Where) + 1]
      : first;
  if (!first || !body) return draft;
  const before = (token: T.Token, lines: readonly string[]): ReturnType<typeof insertion> => {
    const start = token.startsLine ? lineStart(token.startOffset) : token.startOffset;
    const margin = token.startsLine
      ? draft.text.slice(start, token.startOffset).replace(/[^>\s]/g, " ")
      : "";
    return insertion(
      start,
      lines.map((line) => `${margin}${line}${token.startsLine ? "\n" : "; "}`).join(""),
    );
  };
  const pragmas = before(
    first,
    extensions.map((name) => `{-# LANGUAGE ${name} #-}`),
  );
  const header = before(body, importLines(imports));
  if (isLiterate(draft.plain)) return draft.edited([pragmas, header]);
  // Keep a comment with the declaration that it is about.
  const preamble = [...leadingComments(text)].findLast(({ start }) =>
    /^(\{-)?#/.test(text.slice(start, start + 3)),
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
      .slice(0, 4),
    ...options.map((kept) => choose(modules[0], (advice) => advice === kept)),
  ];
  const unique = new Map(choices.map((choice) => [importLines(choice).join(), choice]));
  return options.length > 0 ? [...unique.values()].slice(0, 1 + MAX_OTHER_CHOICES) : [];
}

/** `judge` gives the verdict on a draft, and `verdict` is that on this one. */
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
  let current: Supplied = { draft, verdict, extensions: [], imports: [] };
  let sound = current;
  for (let round = 0; round < MAX_ROUNDS && current.verdict.errors.length > 0; round++) {
    const { extensions, imports } = current;
    let next: Supplied | undefined;
    for (const choice of importChoices(current.verdict, index)) {
      const other = attempt({ extensions, imports: [...imports, ...choice] });
      if (!next || (isBetter(other.verdict, next.verdict) && other.verdict.errors.length === 0))
        next = other;
      if (next.verdict.errors.length === 0) break;
    }
    const wanted = next
      ? []
      : wantedExtensions(draft.text, current.verdict).filter((name) => !extensions.includes(name));
    if (wanted.length > 0) next = attempt({ extensions: [...extensions, ...wanted], imports });
    if (
      !next ||
      (next.verdict.errors[0]?.phase === "parse" &&
        progressOf(current.verdict) > progressOf(next.verdict))
    )
      break;
    current = next;
    if (
      current.verdict.errors.length === 0 ||
      !current.extensions.some((name) => EXTENSIONS[name].isDoubtful)
    )
      sound = current;
  }
  return sound;
}
