// All that the parser takes from chevrotain's private parts. No other file may, and since any
// release could change them, package.json pins chevrotain's exact version. Before moving the pin,
// compare each member below with its original in chevrotain's `parse/parser/traits`.
//
// The public interface falls short in four ways, and a section here answers each: analysing the
// grammar is too slow for start-up, tokens can only come from an array, errors are worded in
// advance, and each rule takes much of the stack.
import { EmbeddedActionsParser, type IToken, type ParserMethod } from "chevrotain";
import * as T from "../lexer/tokens.ts";
import { noSpan } from "../syntax/span.ts";
import { Layout } from "./layout.ts";
import { Analysis, type ChoiceTable, deciderFor, type Reader } from "./lookahead.ts";
import { Nesting, type Reading } from "./nesting.ts";
import { Failure } from "./problem.ts";
import { ParseState } from "./state.ts";

export type Rule<Result, Args extends unknown[] = []> = ParserMethod<Args, Result>;

/** The private fields of a parser. */
interface Internals {
  /** Until it is set, the parser refuses input. */
  selfAnalysisDone: boolean;
  /** The function that makes each choice. */
  readonly lookAheadFuncsCache: Map<number, unknown>;
  /** The number of each rule. */
  readonly fullRuleNameToShort: Readonly<Record<string, number>>;
  /** The number of the rule under way, which is part of the key of each choice. */
  currRuleShortName: number;
}

/** The private fields of what `RULE` gives. */
interface DefinedRule {
  readonly ruleName: string;
  /** The rule's body, without chevrotain's wrappers. */
  readonly originalGrammarAction: (...args: unknown[]) => unknown;
}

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

// What the parser holds between parses, and while chevrotain runs the rules on dummy values.
const idleLayout = (): Layout => new Layout([NOTHING], false, false);
const idleState = (): ParseState =>
  new ParseState(
    { text: "", tokens: [NOTHING], findings: [] },
    { extensions: new Set(), origin: "file" },
  );

export abstract class Engine extends EmbeddedActionsParser implements Reader, Reading {
  state = idleState();
  layout = idleLayout();
  private nesting = new Nesting(this);

  constructor(
    validate: boolean,
    private readonly analysis = new Analysis(),
  ) {
    super(T.vocabulary, { skipValidations: !validate, lookaheadStrategy: analysis });
  }

  /** Ends the parse with an error at a token, by default the look-ahead. */
  abstract reject(token?: IToken): never;

  peek(): T.Token {
    return this.layout.current;
  }

  /** Reads all the tokens of `state` by a rule, or throws a `Failure`. */
  run<Result>(state: ParseState, rule: Rule<Result>, inBlock: boolean): Result {
    try {
      this.state = state;
      this.layout = new Layout(state.lexed.tokens, state.has("NondecreasingIndentation"), inBlock);
      const result = rule.call(this);
      state.settle();
      return result;
    } catch (thrown) {
      const isOverflow = thrown instanceof RangeError;
      throw isOverflow ? new Failure(this.peek().span, { tag: "tooDeep" }) : thrown;
    } finally {
      this.forget();
    }
  }

  /** One parser serves every parse, so it keeps nothing of the last. */
  private forget(): void {
    this.state = idleState();
    this.layout = idleLayout();
    this.nesting = new Nesting(this);
    // This resets chevrotain's own records, which after a failure hold the token that it came at.
    this.input = [];
  }

  // Start-up. chevrotain has no way to save its analysis of a grammar, so these two read and fill
  // the cache that the analysis leaves behind. See `lookahead.ts`.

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

  // Tokens. Those that layout supplies depend on how the parse has gone, so no array can hold them
  // beforehand. chevrotain reads through these four, and never needs more than the next token.

  protected override LA(): IToken {
    return this.layout.current;
  }

  protected override LA_FAST(): IToken {
    return this.layout.current;
  }

  protected consumeToken(): void {
    this.layout.advance();
  }

  /** A repetition compares this before and after a round, and stops if nothing was consumed. */
  protected exportLexerState(): number {
    return this.layout.consumed;
  }

  // Errors. chevrotain calls these two where a token, or the first round of a repetition, does not
  // fit. Its own versions work out what it expected, which GHC never says, from an analysis that a
  // parser made from a table does not have.

  protected consumeInternalError(): never {
    return this.reject();
  }

  protected raiseEarlyExitException(): never {
    return this.reject();
  }

  // Depth. chevrotain calls this for a `SUBRULE`. Its own version keeps records for error recovery,
  // which is not used here. This one calls the rule's body directly, and lets `nesting.ts` count
  // the rules under way and read a deep one apart.

  protected subruleInternal(
    rule: DefinedRule,
    _index: number,
    options?: { ARGS?: unknown[] },
  ): unknown {
    const args = options?.ARGS;
    return this.nesting.isAtBoundary ? this.enterBoundary(rule, args) : this.invoke(rule, args);
  }

  /** An attempt that is dropped leaves an inner rule's number behind, so this puts it right. */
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
}
