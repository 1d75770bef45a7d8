// The grammar is one chevrotain parser, written as a chain of classes: base, types, expressions,
// bindings, declarations, modules.
//
// It accepts what GHC's grammar accepts, which is more than Haskell, so that a parse fails at the
// token where GHC's does. chevrotain learns a grammar by running each rule once on dummy values.
// Code that looks inside a value goes in an `ACTION`.
import { EmbeddedActionsParser, type IToken, type ParserMethod, type TokenType } from "chevrotain";
import * as T from "../../lexer/tokens.ts";
import { noSpan, type Span, spanning } from "../../syntax/span.ts";
import type { Ident } from "../../syntax/tree.ts";
import { Layout } from "../layout.ts";
import { Analysis, type ChoiceTable, deciderFor, type Reader } from "../lookahead.ts";
import { findMistake } from "../mistakes.ts";
import { Nesting, type Reading } from "../nesting.ts";
import { Failure, type ParseProblem } from "../problem.ts";
import { ParseState } from "../state.ts";

export type Rule<Result, Args extends unknown[] = []> = ParserMethod<Args, Result>;

const NOTHING: T.Token = {
  tokenType: T.End,
  tokenTypeIdx: 0,
  image: "",
  text: "",
  startOffset: 0,
  span: noSpan,
  line: 0,
  column: 0,
  startsLine: false,
};

const IDLE = new ParseState(
  { text: "", tokens: [NOTHING], findings: [] },
  { extensions: new Set(), origin: "file" },
);

/** How much text before an unexpected token GHC searches for hints. */
const HINT_DISTANCE = 100;

/** The index that the helpers below give their productions, which no rule uses for its own. */
const HELPER = 10;

/** What chevrotain's analysis leaves in a parser. */
interface Internals {
  selfAnalysisDone: boolean;
  readonly lookAheadFuncsCache: Map<number, unknown>;
  readonly fullRuleNameToShort: Readonly<Record<string, number>>;
  /** The rule under way, as part of the key of each choice. */
  currRuleShortName: number;
}

/** What chevrotain's `RULE` gives. */
interface DefinedRule {
  readonly ruleName: string;
  readonly originalGrammarAction: (...args: unknown[]) => unknown;
}

export function identOf(token: IToken, span?: Span): Ident {
  const { text, qualifier, span: own } = token as T.Token;
  return qualifier === undefined
    ? { span: span ?? own, text }
    : { span: span ?? own, text, qualifier };
}

export abstract class BaseGrammar extends EmbeddedActionsParser implements Reader, Reading {
  state = IDLE;
  layout = new Layout(IDLE.lexed.tokens, false, false);
  private nesting = new Nesting(this);

  constructor(
    validate: boolean,
    private readonly analysis = new Analysis(),
  ) {
    super(T.vocabulary, {
      skipValidations: !validate,
      lookaheadStrategy: analysis,
    });
  }

  /** Makes the parser ready, by a table of choices or else by analysing the grammar. */
  protected prepare(table?: ChoiceTable): void {
    const internals = this as unknown as Internals;
    if (!table) return this.performSelfAnalysis();
    for (const [key, choice] of table) internals.lookAheadFuncsCache.set(key, deciderFor(choice));
    internals.selfAnalysisDone = true;
  }

  /** The outcome of the analysis, if there was one. */
  get choiceTable(): ChoiceTable {
    return [...(this as unknown as Internals).lookAheadFuncsCache].flatMap(([key, decider]) => {
      const choice = this.analysis.choices.get(decider);
      return choice ? [[key, choice] as const] : [];
    });
  }

  /** Reads all the tokens of `state` by a rule, or throws a `Failure`. */
  run<Result>(state: ParseState, rule: Rule<Result>, inBlock: boolean): Result {
    this.input = [];
    this.state = state;
    try {
      this.layout = new Layout(state.lexed.tokens, state.has("NondecreasingIndentation"), inBlock);
      const result = rule.call(this);
      state.settle();
      return result;
    } finally {
      this.state = IDLE;
      this.nesting = new Nesting(this);
    }
  }

  peek(): T.Token {
    return this.layout.current;
  }

  reject(token: IToken = this.peek()): never {
    const { image, startOffset, span, literal } = token as T.Token;
    const end = startOffset + image.length;
    const before = this.state.lexed.text.slice(Math.max(0, end - HINT_DISTANCE), end);
    const patternSynonyms = this.state.has("PatternSynonyms");
    const mistake = findMistake(this.state.lexed.tokens, token as T.Token);
    // Of a string or a character GHC shows only the quotation mark.
    const quoted = literal?.tag === "string" || literal?.tag === "char";
    const shown = quoted ? { ...span, endLine: span.line, endColumn: span.column + 1 } : span;
    throw new Failure(shown, {
      tag: "unexpected",
      token: quoted ? image.slice(-1) : image,
      before,
      patternSynonyms,
      mistake,
    });
  }

  // chevrotain calls these two where the input does not fit. Its own versions work out what it
  // expected, which GHC never says.
  protected consumeInternalError(): never {
    return this.reject();
  }

  protected raiseEarlyExitException(): never {
    return this.reject();
  }

  // chevrotain reads tokens through these four, which here go to the layout stream in place of an
  // array.
  protected override LA(): IToken {
    return this.layout.current;
  }

  protected override LA_FAST(): IToken {
    return this.layout.current;
  }

  protected consumeToken(): void {
    this.layout.advance();
  }

  protected exportLexerState(): number {
    return this.layout.consumed;
  }

  // chevrotain calls this for a `SUBRULE`. Its own version keeps records for error recovery, which
  // is not used here.
  protected subruleInternal(
    rule: DefinedRule,
    _index: number,
    options?: { ARGS?: unknown[] },
  ): unknown {
    const args = options?.ARGS;
    return this.nesting.isAtBoundary ? this.enterBoundary(rule, args) : this.invoke(rule, args);
  }

  private enterBoundary(rule: DefinedRule, args: unknown[] | undefined): unknown {
    const internals = this as unknown as Internals;
    const caller = internals.currRuleShortName;
    const tree = this.nesting.enter(() => this.invoke(rule, args));
    internals.currRuleShortName = caller;
    return tree;
  }

  private invoke(rule: DefinedRule, args: unknown[] | undefined): unknown {
    const internals = this as unknown as Internals;
    const caller = internals.currRuleShortName;
    internals.currRuleShortName = internals.fullRuleNameToShort[rule.ruleName]!;
    this.nesting.depth++;
    const tree = args ? rule.originalGrammarAction(...args) : rule.originalGrammarAction();
    this.nesting.depth--;
    internals.currRuleShortName = caller;
    return tree;
  }

  /** `RULE`, typed so that the declared type of a rule guides its body. */
  protected rule<Result, Args extends unknown[] = []>(
    name: string,
    body: (...args: Args) => NoInfer<Result>,
  ): Rule<Result, Args> {
    return this.RULE(name, body);
  }

  protected at(type: TokenType, distance = 0): boolean {
    return (distance === 0 ? this.peek() : this.layout.peek(distance)).tokenType === type;
  }

  /** From the start of a token to the end of the last one consumed. */
  protected since(start: T.Token): Span {
    return spanning(start.span, this.layout.last.span);
  }

  protected textSince(start: T.Token): string {
    const { startOffset, image } = this.layout.last;
    return this.state.lexed.text.slice(start.startOffset, startOffset + image.length);
  }

  protected fail(span: Span, problem: ParseProblem): void {
    this.ACTION(() => {
      throw new Failure(span, problem);
    });
  }

  /** Valid Haskell, or that of an extension, that hasklet does not have. */
  protected unsupported(feature: string, start: T.Token): void {
    this.fail(this.since(start), { tag: "unsupported", text: feature });
  }

  /** Items between braces and semicolons, written or laid out. An item may be left out. */
  protected block<Item>(item: () => Item | undefined, gate?: () => boolean): Item[] {
    const items: Item[] = [];
    const add = (): void => {
      const value = item();
      if (value !== undefined) items.push(value);
    };
    const open = this.consume(HELPER, T.BlockOpen);
    let separated = true;
    this.many(HELPER, {
      GATE: () =>
        this.at(T.VirtualSemicolon) || this.at(T.Semicolon) || (separated && gate?.() !== false),
      DEF: () => {
        separated = this.at(T.VirtualSemicolon) || this.at(T.Semicolon);
        this.or<unknown>(HELPER, [{ ALT: () => this.consume(HELPER, T.Semicolon) }, { ALT: add }]);
      },
    });
    if (open.tokenType === T.VirtualOpen) this.layout.close();
    this.consume(HELPER, T.BlockClose);
    return items;
  }

  /** One item or more. */
  protected separated<Item>(separator: TokenType, item: () => Item): Item[] {
    const items: Item[] = [];
    this.AT_LEAST_ONE_SEP9({ SEP: separator, DEF: () => items.push(item()) });
    return items;
  }

  protected unqualified(token: IToken): IToken {
    return (token as T.Token).qualifier === undefined ? token : this.reject(token);
  }

  private nameRule(
    name: string,
    word: TokenType,
    symbol: TokenType,
    mayQualify: boolean,
  ): Rule<Ident> {
    const checked = (token: IToken): IToken => (mayQualify ? token : this.unqualified(token));
    return this.rule(name, () =>
      this.OR([
        { ALT: () => identOf(checked(this.CONSUME(word))) },
        {
          ALT: () => {
            const start = this.peek();
            this.CONSUME(T.OpenParen);
            const token = checked(this.CONSUME(symbol));
            this.CONSUME(T.CloseParen);
            return identOf(token, this.since(start));
          },
        },
      ]),
    );
  }

  protected readonly variable = this.nameRule("variable", T.VarId, T.VarSym, false);
  protected readonly qualifiedVariable = this.nameRule(
    "qualifiedVariable",
    T.VarId,
    T.VarSym,
    true,
  );
  protected readonly dataConstructor = this.nameRule("dataConstructor", T.ConId, T.ConSym, false);
  protected readonly qualifiedConstructor = this.nameRule(
    "qualifiedConstructor",
    T.ConId,
    T.ConSym,
    true,
  );

  /** A variable or a constructor. */
  protected readonly anyName: Rule<Ident> = this.rule("anyName", () =>
    this.OR([
      {
        GATE: () => !(this.at(T.OpenParen) && this.at(T.ConSym, 1)),
        ALT: () => this.SUBRULE(this.qualifiedVariable),
      },
      { ALT: () => this.SUBRULE(this.qualifiedConstructor) },
    ]),
  );

  protected readonly operator: Rule<Ident> = this.rule("operator", () =>
    this.OR([
      { ALT: () => identOf(this.CONSUME(T.VarSym)) },
      { ALT: () => identOf(this.CONSUME(T.ConSym)) },
      {
        ALT: () => {
          const start = this.peek();
          this.CONSUME(T.Backtick);
          const token = this.OR1([
            { ALT: () => this.CONSUME(T.VarId) },
            { ALT: () => this.CONSUME(T.ConId) },
            { ALT: () => this.CONSUME(T.Underscore) },
          ]);
          this.CONSUME1(T.Backtick);
          return identOf(token, this.since(start));
        },
      },
    ]),
  );

  /** Is the look-ahead an operator in parentheses? */
  protected atOperatorName(): boolean {
    const { tokenType } = this.layout.peek(1);
    const isSymbol =
      tokenType === T.VarSym || tokenType === T.ConSym || tokenType.CATEGORIES?.[0] === T.VarSym;
    return this.at(T.OpenParen) && isSymbol && this.at(T.CloseParen, 2);
  }
}
