// The judges are the compiler's own phases, which repair asks about each text that it tries. This
// is what they answer, and how two answers compare.
import type { Extension } from "../syntax/extensions.ts";
import type { Wording } from "../diagnostics/diagnostic.ts";
import { lex, type Lexed } from "../lexer/index.ts";
import { readPragmas } from "../parser/index.ts";
import type { ExportIndex, Unbound } from "../scope/index.ts";
import { applyExtensions } from "../syntax/extensions.ts";
import type { Finding, Source } from "../syntax/span.ts";
import type { Draft } from "./draft.ts";

export type Phase = "flags" | "parse" | "imports" | "scope" | "types" | "coverage";

export interface Fault {
  readonly phase: Phase;
  readonly finding: Finding<unknown>;
  /** For whoever shows the fault. Repair goes by the finding alone. */
  word(): Wording;
}

/** What the real parser, scope checker and type checker make of a source. */
export interface Verdict {
  /** Errors only. None means that GHC would accept the source. */
  readonly errors: readonly Fault[];
  readonly unbound: readonly Unbound[];
  /** The tree over `Ref`, of a module or of prompt input, if scope resolution gave one. */
  readonly resolved?: object;
}

export interface Judges {
  /** The extensions that are on before the source's own pragmas. */
  readonly extensions: ReadonlySet<Extension>;
  /** Called many times, so it must leave no trace. */
  check(source: Source): Verdict;
  exportIndex(): ExportIndex;
}

export function lexDraft({ plain }: Draft, { extensions }: Judges): Lexed {
  const words = readPragmas(plain).language.map((word) => word.text);
  return lex(plain, applyExtensions(extensions, words));
}

const PHASES: readonly Phase[] = ["flags", "parse", "imports", "scope", "types", "coverage"];

/**
 * How far a source got before its errors. A name that is not in scope counts as a fault of scope,
 * whoever reports it.
 */
export function progressOf({ errors, unbound }: Verdict): number {
  const [first] = errors;
  if (!first) return PHASES.length;
  return PHASES.indexOf(first.phase) - (first.phase === "types" && unbound.length > 0 ? 0.5 : 0);
}

export const isSound = ({ errors }: Verdict): boolean => errors.length === 0;

export const parses = ({ errors }: Verdict): boolean => errors[0]?.phase !== "parse";

const placesOf = ({ errors }: Verdict): string =>
  errors.map(({ finding: { span } }) => `${span.line}:${span.column}`).join();

export const failAlike = (verdict: Verdict, other: Verdict): boolean =>
  placesOf(verdict) === placesOf(other);

const lineOfError = ({ errors }: Verdict): number => errors[0]?.finding.span.line ?? Infinity;

export const failsLater = (verdict: Verdict, than: Verdict): boolean =>
  lineOfError(verdict) > lineOfError(than);

/** Does it get further, or as far with fewer errors? */
export const isBetter = (verdict: Verdict, than: Verdict): boolean =>
  (progressOf(verdict) - progressOf(than) || than.errors.length - verdict.errors.length) > 0;
