// Patterns, from the expressions that they were read as. Whether `Just x` is one shows only at a
// later `=` or `<-`, so like GHC's parser this one reads an expression and converts it afterwards.
import type { Span } from "../syntax/span.ts";
import type { Clause, Expr, Ident, Pattern } from "../syntax/tree.ts";
import { Failure, type PatternForm, type PatternSite } from "./problem.ts";
import { claim, type ParseState } from "./state.ts";

export type Binary = Extract<Expr<Ident>, { tag: "binary" }>;

const PLAIN: PatternSite = { tag: "plain" };

/** The parts that GHC takes for patterns if the whole is one. */
function partsOf(expr: Expr<Ident>): readonly Expr<Ident>[] {
  const bodies = (clause: Clause<Ident>): Expr<Ident>[] =>
    clause.rhs.branches.map((branch) => branch.body);
  if (expr.tag === "app") return [expr.fn, expr.arg];
  if (expr.tag === "binary") return [expr.left, expr.right];
  if (expr.tag === "paren") return [expr.inner];
  if (expr.tag === "lambda") return bodies(expr.clause);
  if (expr.tag === "let") return [expr.body];
  if (expr.tag === "if") return [expr.whenTrue, expr.whenFalse];
  if (expr.tag === "do")
    return expr.statements.flatMap((statement) =>
      statement.tag === "let" ? [] : [statement.expr],
    );
  return expr.tag === "case" || expr.tag === "lambdaCase" ? expr.clauses.flatMap(bodies) : [];
}

/**
 * The forms that might yet be the left side of an equation, which GHC checks only after all the
 * others.
 */
const UNDECIDED = new Set(["var", "con", "literal", "app", "binary", "paren", "negate"]);

/**
 * The decided forms in these expressions, inner ones first: those that can only be patterns, or
 * errors.
 */
function decidedForms(roots: readonly Expr<Ident>[]): Expr<Ident>[] {
  const forms: Expr<Ident>[] = [];
  const pending = [...roots];
  for (let expr; (expr = pending.pop());) {
    if (!UNDECIDED.has(expr.tag)) forms.push(expr);
    for (const part of partsOf(expr)) pending.push(part);
  }
  return forms.reverse();
}

interface Conversion {
  readonly state: ParseState;
  readonly site: PatternSite;
  /** The site of a part that is a pattern whatever the whole is, as in `[x]` or `!x`. */
  readonly enclosedSite: PatternSite;
  /** The decided forms, converted already. */
  readonly decided: Map<Expr<Ident>, Pattern<Ident>>;
}

/** Converts the decided forms in `roots` before all else, so that errors come in GHC's order. */
function startConversion(
  state: ParseState,
  roots: readonly Expr<Ident>[],
  site: PatternSite,
): Conversion {
  const enclosedSite = site.tag === "equation" ? PLAIN : site;
  const c: Conversion = { state, site, enclosedSite, decided: new Map() };
  for (const form of decidedForms(roots)) c.decided.set(form, convertAnew(c, form));
  return c;
}

export const toPattern = (
  state: ParseState,
  expr: Expr<Ident>,
  site: PatternSite = PLAIN,
): Pattern<Ident> => convert(startConversion(state, [expr], site), expr);

/** The arguments of one equation, whose errors are ordered as those of one pattern are. */
export function toPatterns(
  state: ParseState,
  exprs: readonly Expr<Ident>[],
  site: PatternSite,
): Pattern<Ident>[] {
  const c = startConversion(state, exprs, site);
  return exprs.map((expr) => convert(c, expr));
}

const convert = (c: Conversion, expr: Expr<Ident>): Pattern<Ident> =>
  c.decided.get(expr) ?? convertAnew(c, expr);

/** For a form that no pattern has, such as a lambda. */
const notAPattern = ({ site }: Conversion, expr: Expr<Ident>): Failure =>
  new Failure(expr.span, { tag: "expressionInPattern", expr, site });

/** GHC's "Parse error in pattern". */
function reject({ site }: Conversion, whole: Expr<Ident>, culprit = whole): never {
  throw new Failure(whole.span, { tag: "pattern", culprit, whole, site });
}

function fromForm(
  { state, enclosedSite }: Conversion,
  form: PatternForm,
  span: Span,
): Pattern<Ident> {
  const pattern = { ...form, span, inner: toPattern(state, form.inner, enclosedSite) };
  if (form.tag === "bang" && !state.has("BangPatterns"))
    state.report(span, { tag: "bangPattern", pattern });
  return pattern;
}

function fromApplication(c: Conversion, whole: Expr<Ident>): Pattern<Ident> {
  const args: Pattern<Ident>[] = [];
  let head = whole;
  for (; head.tag === "app"; head = head.fn) args.push(convert(c, head.arg));
  if (head.tag === "con")
    return { tag: "con", span: whole.span, con: head.id, args: args.reverse() };
  // GHC points at a `rec` alone, which it takes for the keyword of RecursiveDo.
  const isRec = head.tag === "var" && head.id.text === "rec";
  return reject(c, isRec ? head : whole, head);
}

function fromOperators(c: Conversion, whole: Binary): Pattern<Ident> {
  const links: { node: Binary; con: Ident }[] = [];
  let first: Expr<Ident> = whole;
  for (; first.tag === "binary"; first = first.left) {
    const { op } = first;
    if (op.tag === "var" && op.id.text === "@")
      throw new Failure(op.span, { tag: "spacedAsPattern" });
    links.push({ node: first, con: op.tag === "con" ? op.id : reject(c, first) });
  }
  let left = convert(c, first);
  for (const { node, con } of links.reverse())
    left = { tag: "binary", span: node.span, left, con, right: convert(c, node.right) };
  return left;
}

function convertAnew(c: Conversion, expr: Expr<Ident>): Pattern<Ident> {
  const { span } = expr;
  switch (expr.tag) {
    case "var":
      return { tag: "var", span, id: expr.id };
    case "hole": {
      const form = claim(c.state.patternForms, expr);
      if (form) return fromForm(c, form, span);
      if (expr.id.text !== "_") throw notAPattern(c, expr);
      return { tag: "wildcard", span };
    }
    case "literal":
      return { tag: "literal", span, literal: expr.literal, negated: false };
    case "negate": {
      const literal = expr.operand.tag === "literal" ? expr.operand.literal : undefined;
      const isNumber = literal?.tag === "integer" || literal?.tag === "fraction";
      return isNumber ? { tag: "literal", span, literal, negated: true } : reject(c, expr);
    }
    case "con":
    case "app":
      return fromApplication(c, expr);
    case "binary":
      return fromOperators(c, expr);
    case "paren":
      return { tag: "paren", span, inner: convert(c, expr.inner) };
    case "list":
      return {
        tag: "list",
        span,
        items: expr.items.map((item) => toPattern(c.state, item, c.enclosedSite)),
      };
    case "tuple": {
      const items = expr.items.filter((item) => item !== undefined);
      if (items.length < expr.items.length) throw notAPattern(c, expr);
      return {
        tag: "tuple",
        span,
        items: items.map((item) => toPattern(c.state, item, c.enclosedSite)),
      };
    }
    case "construct": {
      const fields = expr.fields.map((field) => ({
        ...field,
        value: toPattern(c.state, field.value, c.enclosedSite),
      }));
      return { tag: "record", span, con: expr.con, fields, wildcard: expr.wildcard };
    }
    case "update":
      throw new Failure(expr.record.span, { tag: "notRecordConstructor", expr: expr.record });
    case "annotated":
      return {
        tag: "annotated",
        span,
        inner: toPattern(c.state, expr.expr, c.enclosedSite),
        type: expr.type,
      };
    case "rightSection":
      return reject(c, expr);
    case "typeApp":
    case "leftSection":
    case "lambda":
    case "lambdaCase":
    case "case":
    case "if":
    case "multiIf":
    case "let":
    case "do":
    case "range":
    case "comprehension":
      throw notAPattern(c, expr);
  }
}
