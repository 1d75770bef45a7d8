// Look-ahead of one token, worked out for each choice when it is first met.
// chevrotain's own strategy analyses the whole grammar at start-up, which costs more than parsing a snippet does.
import {
  Alternation,
  type BaseParser,
  type ILookaheadStrategy,
  type ILookaheadValidationError,
  type IOrAlt,
  type IProduction,
  type IToken,
  LLkLookaheadStrategy,
  NonTerminal,
  Option,
  type OptionalProductionType,
  Repetition,
  RepetitionMandatory,
  RepetitionMandatoryWithSeparator,
  RepetitionWithSeparator,
  Rule,
  Terminal,
} from "chevrotain";

export interface Reader {
  peek(): IToken;
  reject(): never;
}

/** The token types that something may start with, by index, and whether it may be empty. */
interface First {
  readonly types: Set<number>;
  readonly empty: boolean;
}

const PRODUCTIONS = { Option, Repetition, RepetitionMandatory, RepetitionMandatoryWithSeparator, RepetitionWithSeparator };

const childrenOf = (production: IProduction): IProduction[] =>
  production instanceof Terminal || production instanceof NonTerminal ? [] : (production as Rule).definition;

function find(
  within: IProduction,
  kind: abstract new (...args: never[]) => IProduction & { idx: number },
  index: number,
): IProduction[] {
  if (within instanceof kind && within.idx === index) return [within];
  return childrenOf(within).flatMap((child) => find(child, kind, index));
}

export class LazyLookahead implements ILookaheadStrategy {
  private readonly ofRules = new Map<Rule, First>();

  validate(options: Parameters<ILookaheadStrategy["validate"]>[0]): ILookaheadValidationError[] {
    return new LLkLookaheadStrategy({ maxLookahead: 1 }).validate(options);
  }

  /** The first alternative that fits and whose gate is open. One that may be empty always fits. */
  buildLookaheadForAlternation(options: { prodOccurrence: number; rule: Rule }): (alternatives?: IOrAlt<unknown>[]) => number {
    const candidates: number[][] = [];
    let firsts: First[] | undefined;
    const candidatesFor = (type: number): number[] => {
      firsts ??= find(options.rule, Alternation, options.prodOccurrence)
        .flatMap(childrenOf)
        .map((alternative) => this.first(alternative));
      return firsts.flatMap((first, index) => (first.empty || first.types.has(type) ? [index] : []));
    };
    return function (this: Reader & BaseParser, alternatives) {
      const type = this.peek().tokenTypeIdx;
      for (const index of (candidates[type] ??= candidatesFor(type))) {
        if (alternatives?.[index]?.GATE?.call(this) !== false) return index;
      }
      return this.reject();
    };
  }

  /** Options and repetitions are greedy. */
  buildLookaheadForOptional(options: { prodOccurrence: number; prodType: OptionalProductionType; rule: Rule }): () => boolean {
    const { rule, prodType, prodOccurrence } = options;
    const compute = (): Set<number> =>
      this.firstOfAll(find(rule, PRODUCTIONS[prodType], prodOccurrence).flatMap(childrenOf)).types;
    const mandatory = prodType === "RepetitionMandatoryWithSeparator";
    let types: Set<number> | undefined;
    return function (this: Reader) {
      return (types ??= compute()).has(this.peek().tokenTypeIdx) || (mandatory && this.reject());
    };
  }

  private firstOfAll(sequence: readonly IProduction[]): First {
    const types = new Set<number>();
    for (const production of sequence) {
      const first = this.first(production);
      for (const type of first.types) types.add(type);
      if (!first.empty) return { types, empty: false };
    }
    return { types, empty: true };
  }

  private first(production: IProduction): First {
    if (production instanceof Terminal) {
      const { tokenTypeIdx = 0, categoryMatches = [] } = production.terminalType;
      return { types: new Set([tokenTypeIdx, ...categoryMatches]), empty: false };
    }
    if (production instanceof NonTerminal) {
      const rule = production.referencedRule;
      const first = this.ofRules.get(rule) ?? this.firstOfAll(rule.definition);
      this.ofRules.set(rule, first);
      return first;
    }
    if (production instanceof Alternation) {
      const firsts = production.definition.map((alternative) => this.first(alternative));
      return { types: new Set(firsts.flatMap((first) => [...first.types])), empty: firsts.some((first) => first.empty) };
    }
    const { types, empty } = this.firstOfAll(childrenOf(production));
    const optional =
      production instanceof Option || production instanceof Repetition || production instanceof RepetitionWithSeparator;
    return { types, empty: empty || optional };
  }
}
