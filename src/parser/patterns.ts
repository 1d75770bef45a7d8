// Patterns and the left sides of equations, from the expressions that they were read as.
import { isConstructor } from "../syntax/name.ts";
import { type Span, spanning } from "../syntax/span.ts";
import type {
  Binding,
  Clause,
  Expr,
  Ident,
  Pattern,
  Rhs,
  TypeExpr,
  ValueDeclaration,
} from "../syntax/tree.ts";
import { Failure, type PatternForm, type PatternSite } from "./problem.ts";
import { claim, type ParseState } from "./state.ts";

type Binary = Extract<Expr<Ident>, { tag: "binary" }>;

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

/** The other forms in these expressions, inner ones first. */
function decidedForms(roots: readonly Expr<Ident>[]): Expr<Ident>[] {
  const forms: Expr<Ident>[] = [];
  const pending = [...roots];
  for (let expr; (expr = pending.pop());) {
    if (!UNDECIDED.has(expr.tag)) forms.push(expr);
    for (const part of partsOf(expr)) pending.push(part);
  }
  return forms.reverse();
}

export const toPattern = (
  state: ParseState,
  expr: Expr<Ident>,
  site: PatternSite = PLAIN,
): Pattern<Ident> => converter(state, [expr], site)(expr);

/**
 * Converts the decided forms in `roots` at once, so that errors come in GHC's order, and gives what
 * converts the rest.
 */
function converter(
  state: ParseState,
  roots: readonly Expr<Ident>[],
  site: PatternSite,
): (expr: Expr<Ident>) => Pattern<Ident> {
  const decided = new Map<Expr<Ident>, Pattern<Ident>>();
  const convert = (expr: Expr<Ident>): Pattern<Ident> => decided.get(expr) ?? convertAnew(expr);
  const enclosed = (expr: Expr<Ident>): Pattern<Ident> =>
    toPattern(state, expr, site.tag === "equation" ? PLAIN : site);
  const foreign = (expr: Expr<Ident>): Failure =>
    new Failure(expr.span, { tag: "expressionInPattern", expr, site });
  const reject = (whole: Expr<Ident>, culprit = whole): never => {
    throw new Failure(whole.span, { tag: "pattern", culprit, whole, site });
  };

  function fromForm(form: PatternForm, span: Span): Pattern<Ident> {
    const pattern = { ...form, span, inner: enclosed(form.inner) };
    if (form.tag === "bang" && !state.has("BangPatterns"))
      state.report(span, { tag: "bangPattern", pattern });
    return pattern;
  }

  function fromApplication(whole: Expr<Ident>): Pattern<Ident> {
    const args: Pattern<Ident>[] = [];
    let head = whole;
    for (; head.tag === "app"; head = head.fn) args.push(convert(head.arg));
    if (head.tag === "con")
      return { tag: "con", span: whole.span, con: head.id, args: args.reverse() };
    return reject(head.tag === "var" && head.id.text === "rec" ? head : whole, head);
  }

  function fromOperators(whole: Binary): Pattern<Ident> {
    const links: { node: Binary; con: Ident }[] = [];
    let first: Expr<Ident> = whole;
    for (; first.tag === "binary"; first = first.left) {
      const { op } = first;
      if (op.tag === "var" && op.id.text === "@")
        throw new Failure(op.span, { tag: "spacedAsPattern" });
      links.push({ node: first, con: op.tag === "con" ? op.id : reject(first) });
    }
    return links.reduceRight<Pattern<Ident>>(
      (left, { node, con }) => ({
        tag: "binary",
        span: node.span,
        left,
        con,
        right: convert(node.right),
      }),
      convert(first),
    );
  }

  function convertAnew(expr: Expr<Ident>): Pattern<Ident> {
    const { span } = expr;
    switch (expr.tag) {
      case "var":
        return { tag: "var", span, id: expr.id };
      case "hole": {
        const form = claim(state.patternForms, expr);
        if (form) return fromForm(form, span);
        if (expr.id.text !== "_") throw foreign(expr);
        return { tag: "wildcard", span };
      }
      case "literal":
        return { tag: "literal", span, literal: expr.literal, negated: false };
      case "negate": {
        const literal = expr.operand.tag === "literal" ? expr.operand.literal : undefined;
        const isNumber = literal?.tag === "integer" || literal?.tag === "fraction";
        return isNumber ? { tag: "literal", span, literal, negated: true } : reject(expr);
      }
      case "con":
      case "app":
        return fromApplication(expr);
      case "binary":
        return fromOperators(expr);
      case "paren":
        return { tag: "paren", span, inner: convert(expr.inner) };
      case "list":
        return { tag: "list", span, items: expr.items.map(enclosed) };
      case "tuple": {
        const items = expr.items.filter((item) => item !== undefined);
        if (items.length < expr.items.length) throw foreign(expr);
        return { tag: "tuple", span, items: items.map(enclosed) };
      }
      case "construct": {
        const fields = expr.fields.map((field) => ({ ...field, value: enclosed(field.value) }));
        return { tag: "record", span, con: expr.con, fields, wildcard: expr.wildcard };
      }
      case "update":
        throw new Failure(expr.record.span, { tag: "notRecordConstructor", expr: expr.record });
      case "annotated":
        return { tag: "annotated", span, inner: enclosed(expr.expr), type: expr.type };
      case "rightSection":
        return reject(expr);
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
        throw foreign(expr);
    }
  }

  for (const form of decidedForms(roots)) decided.set(form, convertAnew(form));
  return convert;
}

interface FunctionHead {
  readonly id: Ident;
  readonly args: readonly Expr<Ident>[];
  readonly infix: boolean;
}

/** In `x : xs +++ y : ys` the last operator that is not a constructor is the one being defined. */
function infixHead(whole: Binary, extra: readonly Expr<Ident>[]): FunctionHead | undefined {
  const following: Binary[] = [];
  for (let node: Expr<Ident> = whole; node.tag === "binary"; node = node.left) {
    if (node.op.tag === "var") {
      const right = following.reduceRight(
        (left: Expr<Ident>, link) => ({ ...link, left, span: spanning(left.span, link.span) }),
        node.right,
      );
      return { id: node.op.id, args: [node.left, right, ...extra], infix: true };
    }
    following.push(node);
  }
  return undefined;
}

function functionHead(left: Expr<Ident>): FunctionHead | undefined {
  const args: Expr<Ident>[] = [];
  let head = left;
  while (head.tag === "app" || (head.tag === "paren" && args.length > 0)) {
    if (head.tag === "app") args.push(head.arg);
    head = head.tag === "app" ? head.fn : head.inner;
  }
  args.reverse();
  if (head.tag === "binary") return infixHead(head, args);
  return head.tag === "var" ? { id: head.id, args, infix: false } : undefined;
}

/**
 * `left = ...`, or `left :: type = ...`. A function's binding has the one clause; see
 * `groupClauses`.
 */
export function toBinding(
  state: ParseState,
  span: Span,
  left: Expr<Ident>,
  rhs: Rhs<Ident>,
  type?: TypeExpr<Ident>,
): Binding<Ident> {
  const head = type ? undefined : functionHead(left);
  if (!head) {
    const whole: Expr<Ident> = type
      ? { tag: "annotated", span: spanning(left.span, type.span), expr: left, type }
      : left;
    return {
      tag: "pattern",
      span,
      pattern: toPattern(state, whole, { tag: "equation", left }),
      rhs,
    };
  }
  const site: PatternSite = { tag: "equation", left, operator: head.infix ? head.id : undefined };
  const patterns = head.args.map(converter(state, head.args, site));
  return {
    tag: "function",
    span,
    id: head.id,
    clauses: [{ span, patterns, rhs, infix: head.infix }],
  };
}

export function signatureTarget(expr: Expr<Ident>): Ident {
  if (expr.tag === "var" && expr.id.qualifier === undefined && !isConstructor(expr.id.text))
    return expr.id;
  throw new Failure(expr.span, { tag: "signatureTarget", expr });
}

/** An equation under the `where` of a pattern synonym, which was read as a pattern binding. */
export function toBuilderClause(
  synonym: Ident,
  declaration: ValueDeclaration<Ident>,
): Clause<Ident> {
  const { span } = declaration;
  const pattern = declaration.tag === "pattern" ? declaration.pattern : undefined;
  if (declaration.tag !== "pattern" || (pattern?.tag !== "con" && pattern?.tag !== "binary")) {
    throw new Failure(span, { tag: "builderClause", declaration });
  }
  if (pattern.con.text !== synonym.text)
    throw new Failure(span, { tag: "builderClause", synonym, declaration });
  const infix = pattern.tag === "binary";
  return {
    span,
    patterns: infix ? [pattern.left, pattern.right] : pattern.args,
    rhs: declaration.rhs,
    infix,
  };
}

/**
 * Joins the adjacent equations of each function. As in GHC, an equation without arguments takes in
 * no others.
 */
export function groupClauses<D extends { readonly tag: string }>(
  declarations: readonly (D | Binding<Ident>)[],
): (D | Binding<Ident>)[] {
  const isFunction = (d?: D | Binding<Ident>): d is Extract<Binding<Ident>, { tag: "function" }> =>
    d?.tag === "function";
  const grouped: (D | Binding<Ident>)[] = [];
  let clauses: Clause<Ident>[] = [];
  for (const declaration of declarations) {
    const previous = grouped.at(-1);
    if (!isFunction(declaration)) grouped.push(declaration);
    else if (
      isFunction(previous) &&
      previous.id.text === declaration.id.text &&
      clauses[0]?.patterns.length
    ) {
      clauses.push(...declaration.clauses);
      grouped[grouped.length - 1] = {
        ...previous,
        span: spanning(previous.span, declaration.span),
      };
    } else {
      clauses = [...declaration.clauses];
      grouped.push({ ...declaration, clauses });
    }
  }
  return grouped;
}
