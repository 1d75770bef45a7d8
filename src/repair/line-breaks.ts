// Finds where items were run together on one line. It only breaks the lines; indenting them is the
// search's job.
import * as T from "../lexer/tokens.ts";
import type { Declared } from "./layout/declared.ts";
import type { Phrases } from "./layout/phrases.ts";
import {
  DECLARATION_KEYWORDS,
  depthChange,
  isParameterToken,
  isVariable,
} from "./layout/tokens.ts";

export interface Breaks {
  /** The indices of the tokens that should start a line, in order. */
  readonly before: readonly number[];
  /** A signature shares a line with its own definition, which no author writes. */
  readonly certain: boolean;
}

/** Functions that start a statement far more often than they are an argument. */
const ACTIONS = new Set(
  "print putStr putStrLn return pure mapM_ forM_ when unless printf interact hFlush hSetBuffering".split(
    " ",
  ),
);
/** After one of these, an action is an argument after all. */
const TAKES_ACTION = new Set(
  "map mapM mapM_ traverse traverse_ flip either maybe zipWithM_ fmap uncurry".split(" "),
);

/** What speaks for a name as the start of an equation, and against it. */
const SCORE = { furtherClause: 9, newName: 3, mentionedElsewhere: 1, idleParameter: -2 };

/** How far to look for the uses of a would-be parameter. */
const NEARBY = 40;

/**
 * Reads the tokens once. A second `=`, `->`, `<-` or `::` in one item shows that another item has
 * begun, and the break goes where its left side most likely starts.
 */
class Breaker {
  readonly before = new Set<number>();
  /** The guards and `where`s that do not start a line. */
  readonly clauses: number[] = [];
  certain = false;
  /** The first token of the current item. */
  private start = 0;
  private stage: "head" | "type" | "guard" | "body" = "head";
  private guarded = false;
  private inDo = false;
  private inCase = false;
  /** How many lambdas still wait for their arrow. */
  private lambdas = 0;
  /** The arity of each function met so far; none if only its signature has been. */
  private readonly arities = new Map<string, number | undefined>();
  private readonly params = new Set<string>();
  /** How often the text has each token. */
  private readonly counts = new Map<string, number>();
  /** The starts of the atoms since the last token that no pattern has. */
  private atoms: number[] = [];

  constructor(
    private readonly phrases: Phrases,
    private readonly declared: Declared,
  ) {
    for (const { text } of phrases.tokens) this.counts.set(text, (this.counts.get(text) ?? 0) + 1);
  }

  run(): void {
    const { phrases } = this;
    for (let index = 0; index < phrases.tokens.length;) {
      const token = phrases.tokens[index];
      if (!token) break;
      const type = token.tokenType;
      const isAtom = isParameterToken(type) || depthChange(token) === 1;
      const previous = phrases.typeAt(index - 1);
      if (phrases.isFree(index) || phrases.followsOpener(index) || previous === T.Semicolon)
        this.begin(index);
      this.read(index, token);
      if (isAtom) this.atoms.push(index);
      else this.atoms = [];
      index = isAtom ? phrases.afterAtom(index) : index + 1;
    }
  }

  private textAt(index: number): string {
    return this.phrases.tokens[index]?.text ?? "";
  }

  private begin(index: number): void {
    this.start = index;
    this.stage = "head";
    this.guarded = false;
    this.lambdas = 0;
    this.atoms = this.atoms.filter((atom) => atom >= index);
  }

  private breakAt(index: number | undefined): void {
    if (index === undefined || index <= this.start) return;
    if (!this.phrases.tokens[index]?.startsLine && this.phrases.typeAt(index) !== T.End)
      this.before.add(index);
    this.begin(index);
  }

  private read(index: number, token: T.Token): void {
    const type = token.tokenType;
    const startsDeclaration =
      DECLARATION_KEYWORDS.has(type) &&
      type !== T.Deriving &&
      this.phrases.typeAt(index - 1) !== T.Deriving;
    if (startsDeclaration) {
      if (!token.startsLine) this.before.add(index);
      this.begin(index);
      this.inDo = this.inCase = false;
    } else if (type === T.DoubleColon) this.readSignature(index);
    else if (type === T.Equals || type === T.Bar) this.readSeparator(index, type === T.Bar);
    else if (type === T.Backslash) this.lambdas++;
    else if (type === T.RightArrow && this.stage !== "type") this.readArrow();
    else if (type === T.LeftArrow && this.inDo && this.stage !== "guard") this.readBind();
    else if (type === T.Where) this.readWhere(index, token);
    else if (type === T.Do) this.inDo = true;
    else if (type === T.Of) this.inCase = true;
    else if (this.atoms.length > 0) this.readAfterAtom(index, token);
  }

  private readWhere(index: number, { startsLine }: T.Token): void {
    const keyword = this.phrases.typeAt(this.start);
    if (keyword === T.Module) this.breakAt(index + 1);
    else if (!startsLine && !DECLARATION_KEYWORDS.has(keyword)) this.clauses.push(index);
  }

  /** What looks like one more argument may start the definition of a signature, or a statement. */
  private readAfterAtom(index: number, { tokenType, text, startsLine }: T.Token): void {
    if (this.stage === "type" && text === this.textAt(this.start)) {
      this.certain ||= !startsLine;
      this.breakAt(index);
    } else if (this.inDo && (tokenType === T.Let || ACTIONS.has(text))) {
      if (!TAKES_ACTION.has(this.textAt(index - 1))) this.breakAt(index);
    }
  }

  private readSignature(index: number): void {
    const name = this.textAt(index - 1);
    const isDefinedNext = (): boolean => {
      const end = this.phrases.skip(
        index + 1,
        (type) => type !== T.Equals && type !== T.Bar && type !== T.DoubleColon,
      );
      return this.phrases.variablesIn(index, end + 1).includes(name);
    };
    const isName = isVariable(this.phrases.tokens[index - 1]);
    if (isName && this.atoms.length > 1 && (this.stage === "type" || isDefinedNext()))
      this.breakAt(index - 1);
    if (this.start !== index - 1) return;
    this.stage = "type";
    this.arities.set(name, undefined);
  }

  private readSeparator(index: number, isBar: boolean): void {
    const keyword = this.phrases.typeAt(this.start);
    const isDeclaration = DECLARATION_KEYWORDS.has(keyword);
    if (isDeclaration && (isBar || (this.stage === "head" && keyword !== T.Import))) {
      this.stage = "body";
      return;
    }
    if (this.stage === "body" || this.stage === "type" || isDeclaration)
      this.breakAt(this.leftSideBefore(index, isBar && this.guarded));
    if (this.stage === "head") {
      this.arities.set(this.textAt(this.start), this.atoms.length - 1);
      for (const name of this.phrases.variablesIn(this.start + 1, index)) this.params.add(name);
    }
    if (isBar && !this.phrases.tokens[index]?.startsLine) this.clauses.push(index);
    this.guarded ||= isBar;
    this.stage = isBar ? "guard" : "body";
  }

  /**
   * The likeliest start of an equation whose left side ends at `end`. If `mustRepeat`, only a
   * further clause will do.
   */
  private leftSideBefore(end: number, mustRepeat: boolean): number | undefined {
    const { phrases, atoms } = this;
    const body = phrases.variablesIn(end, end + NEARBY);
    let best: { start: number; score: number } | undefined;
    for (const [place, start] of atoms.entries()) {
      const arity = atoms.length - 1 - place;
      const name = this.textAt(start);
      const isName = isVariable(phrases.tokens[start]);
      const repeats =
        isName &&
        this.arities.has(name) &&
        (this.arities.get(name) ?? arity) === arity &&
        arity > 0;
      if (place === 0 || (mustRepeat && !repeats) || (!isName && arity > 0)) continue;
      const params = phrases.variablesIn(isName ? start + 1 : end, end);
      const isNew =
        !this.arities.has(name) && !this.params.has(name) && !this.declared.isGiven(name);
      const idle = params.filter((param) => !body.includes(param) || param === name).length;
      const isMentioned = (this.counts.get(name) ?? 0) > 1 || name === "main";
      const score =
        (repeats ? SCORE.furtherClause : 0) +
        (isNew ? SCORE.newName : 0) +
        (isMentioned ? SCORE.mentionedElsewhere : 0) +
        idle * SCORE.idleParameter;
      if (!best || score > best.score) best = { start, score };
    }
    return best?.start;
  }

  /**
   * The start of the pattern that the atoms end with, leaving at least one for what comes before.
   */
  private patternBefore(): number | undefined {
    const atoms = this.atoms.slice(1);
    return atoms.findLast((start) => this.phrases.typeAt(start) === T.ConId) ?? atoms.at(-1);
  }

  private readArrow(): void {
    if (this.lambdas > 0) this.lambdas--;
    else {
      if (this.inCase && this.stage === "body") this.breakAt(this.patternBefore());
      this.stage = "body";
    }
  }

  private readBind(): void {
    if (this.phrases.typeAt(this.start) !== T.ConId || this.stage === "body")
      this.breakAt(this.atoms.at(-1));
    this.stage = "body";
  }
}

export function findBreaks(phrases: Phrases, declared: Declared): Breaks {
  const breaker = new Breaker(phrases, declared);
  breaker.run();
  // In a line that is taken apart these get lines of their own too.
  const lineOf = (index: number): number | undefined => phrases.tokens[index]?.line;
  const broken = new Set([...breaker.before].map(lineOf));
  for (const index of breaker.clauses) if (broken.has(lineOf(index))) breaker.before.add(index);
  return { before: [...breaker.before].sort((a, b) => a - b), certain: breaker.certain };
}
