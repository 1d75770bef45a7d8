// Source to a syntax tree. Each function gives the tree only if there is no error.
import { lex, type Lexed } from "../lexer/index.ts";
import * as T from "../lexer/tokens.ts";
import { lazy } from "../support/lazy.ts";
import type { Options } from "../syntax/options.ts";
import { compareSpans, type Finding, hasErrors, type Source } from "../syntax/span.ts";
import type { Expr, Ident, Module, PromptInput, TypeExpr } from "../syntax/tree.ts";
import type { Rule } from "./engine.ts";
import { Grammar } from "./grammar/modules.ts";
import type { ChoiceTable } from "./lookahead.ts";
import { extensionFor } from "./needs.ts";
import { Failure, type ParseProblem } from "./problem.ts";
import { ParseState } from "./state.ts";

export { readPragmas } from "./pragmas.ts";
export type { ParseProblem } from "./problem.ts";
export { isUnfinished } from "./unfinished.ts";

export type ParseOptions = Pick<Options, "extensions" | "warnings" | "origin">;

export interface Findings {
  readonly findings: readonly Finding<ParseProblem>[];
}

interface Outcome<Tree> extends Findings {
  readonly tree?: Tree;
  /** The parser came to the end, though perhaps with errors. */
  readonly parses: boolean;
}

/** The build defines it as `grammarTable()`. */
declare const BUILT_GRAMMAR_TABLE: string | undefined;

export const grammarTable = (): string => JSON.stringify(new Grammar().choiceTable);

/** A constant, built on first use. It holds nothing of one parse when the next begins. */
const sharedGrammar = lazy(() =>
  typeof BUILT_GRAMMAR_TABLE === "string"
    ? new Grammar({ table: JSON.parse(BUILT_GRAMMAR_TABLE) as ChoiceTable })
    : new Grammar(),
);

/** What the lexer found before the parse ended. GHC gives one warning for all the tabs. */
function lexicalFindings(
  lexed: Lexed,
  options: ParseOptions,
  failure?: Failure,
): Finding<ParseProblem>[] {
  const seen = lexed.findings.filter(
    ({ span, warning }) =>
      (!warning || options.warnings.has(warning)) &&
      (!failure || compareSpans(span, failure.span) <= 0),
  );
  const tabs = seen.filter(({ problem }) => problem.tag === "tabs");
  const others = seen.filter(({ problem }) => problem.tag !== "tabs");
  return tabs[0]
    ? [{ ...tabs[0], problem: { tag: "tabs", count: tabs.length } }, ...others]
    : others;
}

/** All that a parse found, in order of place. As in GHC, a parse error hides the later errors. */
function findingsOf(
  state: ParseState,
  options: ParseOptions,
  failure?: Failure,
): Finding<ParseProblem>[] {
  const findings = [...lexicalFindings(state.lexed, options, failure), ...state.errors];
  if (failure) findings.push({ span: failure.span, problem: failure.problem });
  if (!hasErrors(findings)) {
    const naked = state.laterErrors.find(({ problem }) => problem.tag === "nakedExpression");
    findings.push(...(naked ? [naked] : state.laterErrors));
  }
  findings.sort((a, b) => compareSpans(a.span, b.span));
  return findings.map((finding) => ({ ...finding, needs: extensionFor(finding.problem) }));
}

function parse<Tree>(
  lexed: Lexed,
  options: ParseOptions,
  ruleOf: (grammar: Grammar) => Rule<Tree>,
): Outcome<Tree> {
  const grammar = sharedGrammar();
  const state = new ParseState(lexed, options);
  const rule = ruleOf(grammar);
  const lacksHeader = rule === grammar.wholeModule && lexed.tokens[0]?.tokenType !== T.Module;
  let tree: Tree | undefined;
  let failure: Failure | undefined;
  try {
    tree = grammar.run(state, rule, lacksHeader);
  } catch (thrown) {
    if (!(thrown instanceof Failure)) throw thrown;
    failure = thrown;
  }
  const findings = findingsOf(state, options, failure);
  return { tree: hasErrors(findings) ? undefined : tree, findings, parses: !failure };
}

export function parseModule(
  source: Source,
  options: ParseOptions,
): Findings & { readonly module?: Module<Ident> } {
  const { tree, findings } = parse(lex(source, options.extensions), options, (g) => g.wholeModule);
  return { module: tree, findings };
}

export function parseExpression(
  source: Source,
  options: ParseOptions,
): Findings & { readonly expr?: Expr<Ident> } {
  const { tree, findings } = parse(
    lex(source, options.extensions),
    options,
    (g) => g.wholeExpression,
  );
  return { expr: tree, findings };
}

export function parseType(
  source: Source,
  options: ParseOptions,
): Findings & { readonly type?: TypeExpr<Ident> } {
  const { tree, findings } = parse(lex(source, options.extensions), options, (g) => g.wholeType);
  return { type: tree, findings };
}

function toPromptInput({ imports, declarations }: Module<Ident>): PromptInput<Ident> {
  if (imports.length > 0) return { tag: "imports", imports };
  const [only] = declarations;
  if (only?.tag !== "function" || declarations.length > 1)
    return { tag: "declarations", declarations };
  return { tag: "statement", statement: { tag: "let", span: only.span, declarations: [only] } };
}

/**
 * As in GHCi, input is a statement if it parses as one, and otherwise the body of a module; a lone
 * function is a `let`.
 */
export function parsePromptInput(
  source: Source,
  options: ParseOptions,
): Findings & { readonly input?: PromptInput<Ident> } {
  const lexed = lex(source, options.extensions);
  const statement = parse(lexed, options, (g) => g.wholeStatement);
  if (statement.parses)
    return {
      input: statement.tree && { tag: "statement", statement: statement.tree },
      findings: statement.findings,
    };
  const { tree, findings } = parse(lexed, options, (g) => g.wholeModule);
  // GHCi reads imports with a parser of their own, which takes nothing after them.
  const extra = tree?.imports.length ? tree.declarations[0] : undefined;
  if (extra) return { findings: parse(lexed, options, (g) => g.wholeImport).findings };
  return { input: tree && toPromptInput(tree), findings };
}
