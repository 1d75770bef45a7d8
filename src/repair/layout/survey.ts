// All that is known of flattened text before the search: its lines, and where each name is bound
// and used.
import type { Lexed } from "../../lexer/index.ts";
import * as T from "../../lexer/tokens.ts";
import { opensBlock } from "../../parser/layout.ts";
import type { ExportIndex } from "../../scope/index.ts";
import { isConstructor } from "../../syntax/name.ts";
import { Declared } from "./declared.ts";
import { parameterLines } from "./heads.ts";
import { Phrases } from "./phrases.ts";
import { CLOSERS, isVariable, OPERATORS } from "./tokens.ts";

/**
 * A set of names, one bit for each name that the text binds somewhere. The search copies many such
 * sets.
 */
export type Names = bigint;

export function sizeOf(names: Names): number {
  let size = 0;
  for (; names !== 0n; names &= names - 1n) size++;
  return size;
}

/** A line that has tokens. Its index among those is its row. */
export interface Line {
  /** The indices of its first token and of the one after its last. */
  readonly start: number;
  readonly end: number;
  readonly afterBlank: boolean;
  /** What the lines of comment before it are, if there are any. */
  readonly comment?: "doc" | "plain";
}

const BLANK_LINE = /\n\s*\n/;
const COMMENT_LINE = /\n\s*(?:--|\{-)/;
const DOC_COMMENT_LINE = /\n\s*(?:--|\{-) ?\|/;

function commentIn(gap: string): Line["comment"] {
  if (DOC_COMMENT_LINE.test(gap)) return "doc";
  return COMMENT_LINE.test(gap) ? "plain" : undefined;
}

function linesOf({ text, tokens }: Lexed): Line[] {
  const starts = tokens.flatMap((token, start) => (token.startsLine ? [start] : []));
  return starts.map((start, row) => {
    const gap = text.slice(tokens[start - 1]?.startOffset ?? 0, tokens[start]?.startOffset);
    return {
      start,
      end: starts[row + 1] ?? tokens.length,
      afterBlank: start > 0 && BLANK_LINE.test(gap),
      comment: commentIn(gap),
    };
  });
}

/** What a line and those after it do with names. */
export interface Ahead {
  readonly used: Names;
  /** In any way, also as a parameter. */
  readonly bound: Names;
  /** By an equation. */
  readonly defined: Names;
  /** By an equation or signature that could be at the top level. */
  readonly definedFreely: Names;
}

const NOTHING_AHEAD: Ahead = { used: 0n, bound: 0n, defined: 0n, definedFreely: 0n };

export class Survey {
  readonly phrases: Phrases;
  readonly declared: Declared;
  readonly lines: readonly Line[];
  /** The names that are in scope without being defined. */
  readonly given: Names = 0n;
  readonly withSignature: Names = 0n;
  /** The names that are given or have an equation, and are bound somewhere else as well. */
  readonly contested: Names = 0n;
  /** Do blank lines part the declarations? */
  readonly isSpaced: boolean;
  /** The tokens that a lambda, a generator or an item in explicit braces binds. */
  readonly binders = new Set<number>();
  /** The same names, by the token that comes before their pattern. */
  readonly bindsAfter = new Map<number, readonly string[]>();
  /** The tokens in the annotation of an expression. */
  readonly types = new Set<number>();
  /** For each name, how many places bind it. The clauses of a function count once. */
  readonly bindingCount = new Map<string, number>();
  private readonly bits = new Map<string, Names>();
  /** For each name, the first token of the last definition that starts a line. */
  private readonly lastDefinitions = new Map<string, number>();
  private readonly aheads: Ahead[] = [];

  constructor(lexed: Lexed, index: ExportIndex) {
    const { tokens } = lexed;
    this.lines = linesOf(lexed);
    this.phrases = new Phrases(tokens, parameterLines(new Phrases(tokens), this.lines));
    this.declared = new Declared(this.phrases, index);
    this.isSpaced = this.lines.some(
      ({ start, afterBlank }) => afterBlank && this.phrases.typeAt(start) !== T.Import,
    );
    this.markPatternsAndTypes();
    this.countBindings();
    for (const [name, bit] of this.bits) if (this.declared.isGiven(name)) this.given |= bit;
    let ahead = NOTHING_AHEAD;
    for (const line of this.lines.toReversed()) {
      const phrase = this.phrases.at(line.start);
      if (phrase.kind === "signature") this.withSignature |= this.namesOf(phrase.defines);
      ahead = this.lookBack(line, ahead);
      this.aheads.push(ahead);
    }
    this.aheads.reverse();
    for (const [name, bit] of this.bits) {
      if ((bit & this.given) !== 0n || (this.bindingCount.get(name) ?? 0) > 1)
        this.contested |= bit & (this.given | ahead.defined);
    }
  }

  ahead(row: number): Ahead {
    return this.aheads[row] ?? NOTHING_AHEAD;
  }

  /** The names in the module's header. */
  get exported(): Names {
    const { phrases } = this;
    if (phrases.typeAt(0) !== T.Module) return 0n;
    const end = phrases.tokens.findIndex(({ tokenType }) => tokenType === T.Where);
    return this.namesOf(phrases.tokens.slice(0, end).map(({ text }) => text));
  }

  /** Is there no later definition of the name that could be at the top level? */
  isLastChance(name: string, start: number): boolean {
    return start >= (this.lastDefinitions.get(name) ?? 0);
  }

  namesOf(names: readonly string[]): Names {
    return names.reduce((all, name) => all | (this.bits.get(name) ?? 0n), 0n);
  }

  /** The name at a token, if the text binds it anywhere. */
  nameAt(index: number): Names {
    const token = this.phrases.tokens[index];
    const isName =
      token && (isVariable(token) || (OPERATORS.has(token.tokenType) && !token.qualifier));
    return isName && !this.types.has(index) ? (this.bits.get(token.text) ?? 0n) : 0n;
  }

  private mayStartItem(index: number): boolean {
    const previous = this.phrases.typeAt(index - 1);
    return this.phrases.isFree(index) || opensBlock(previous) || previous === T.Semicolon;
  }

  /** Fills `binders`, `bindsAfter` and `types`. */
  private markPatternsAndTypes(): void {
    const { phrases } = this;
    const mark = (marks: Set<number>, start: number, end: number): void => {
      for (let index = start; index < end; index++)
        if (isVariable(phrases.tokens[index])) marks.add(index);
    };
    const markPattern = (before: number, end: number): void => {
      mark(this.binders, before, end);
      this.bindsAfter.set(before, phrases.variablesIn(before, end));
    };
    let braces = 0;
    for (const [index, { tokenType }] of phrases.tokens.entries()) {
      if (tokenType === T.Backslash)
        markPattern(
          index,
          phrases.skip(index, (type) => type !== T.RightArrow),
        );
      if (tokenType === T.DoubleColon)
        mark(this.types, index, phrases.skip(index + 1, isTypeToken));
      if (tokenType === T.OpenBrace) braces++;
      if (tokenType === T.CloseBrace) braces--;
      const isGenerator =
        (tokenType === T.Bar || tokenType === T.Comma) && phrases.at(index + 1).kind === "bind";
      const isBraced =
        braces > 0 && (tokenType === T.Semicolon || opensBlock(phrases.typeAt(index - 1)));
      if (isGenerator || isBraced) markPattern(index, phrases.at(index + 1).headEnd);
    }
  }

  /** Gives each name that is bound its bit, and fills `bindingCount` and `lastDefinitions`. */
  private countBindings(): void {
    const { phrases } = this;
    const lastClause = new Map<string, number>();
    const bind = (name: string): void => {
      if (!this.bits.has(name)) this.bits.set(name, 1n << BigInt(this.bits.size));
      this.bindingCount.set(name, (this.bindingCount.get(name) ?? 0) + 1);
    };
    let items = 0;
    for (const index of phrases.tokens.keys()) {
      if (!this.mayStartItem(index)) continue;
      const { kind, defines, params } = phrases.at(index);
      if (kind === "binding" || kind === "signature") items++;
      params.forEach(bind);
      for (const name of kind === "pragma" ? [] : defines.filter((one) => !isConstructor(one))) {
        if (lastClause.get(name) !== items - 1) {
          bind(name);
          if (kind !== "bind" && phrases.isFree(index)) this.lastDefinitions.set(name, index);
        }
        lastClause.set(name, items);
      }
    }
    for (const index of this.binders) bind(phrases.tokens[index]?.text ?? "");
  }

  /** What lies ahead of a line, given what lies ahead of the next. */
  private lookBack({ start, end }: Line, after: Ahead): Ahead {
    let { used, bound, defined, definedFreely } = after;
    for (let index = start; index < end; index++) {
      if (this.binders.has(index)) bound |= this.nameAt(index);
      else used |= this.nameAt(index);
      if (!this.mayStartItem(index)) continue;
      const { kind, defines, params } = this.phrases.at(index);
      const names = this.namesOf(defines);
      bound |= names | this.namesOf(params);
      if (kind === "bind") continue;
      defined |= names;
      const previous = this.phrases.typeAt(index - 1);
      if (index === start && previous !== T.Let) definedFreely |= names;
    }
    return { used, bound, defined, definedFreely };
  }
}

const TYPE_TOKENS = new Set([
  T.VarId,
  T.ConId,
  T.RightArrow,
  T.FatArrow,
  T.Forall,
  T.Dot,
  ...CLOSERS,
]);

const isTypeToken = (type: T.Token["tokenType"]): boolean => TYPE_TOKENS.has(type);
