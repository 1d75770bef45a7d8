// hasklet's own advice on parse errors. It is given only where the shape of the code leaves no
// doubt.
import type { Mistake, ParseProblem } from "../../parser/problem.ts";
import { render } from "../../syntax/doc.ts";
import { printExpr, printType } from "../../syntax/print.ts";
import type { Expr, Ident } from "../../syntax/tree.ts";

type PatternProblem = Extract<ParseProblem, { tag: "pattern" }>;

const DOUBLE_EQUALS = "‘==’ compares two values. To give a name a value, write a single ‘=’.";

const STARTS_UPPER_CASE = /^[A-Z]/;
const STARTS_LOWER_CASE = /^[a-z]/;
const MENTIONS_CONSTRUCTOR = /\b[A-Z]/;
const SEVERAL_CHARACTERS_QUOTED = /^'[^']{2}/;

const show = (expr: Expr<Ident>): string => render(printExpr(expr), { lineLength: 1000 });

const operatorOf = (expr: Expr<Ident>): string | undefined =>
  expr.tag === "binary" && "id" in expr.op ? expr.op.id.text : undefined;

/** The operators of a chain, from the left, with what stands before the first. */
function chainOf(expr: Expr<Ident>): {
  first: Expr<Ident>;
  links: { operator?: string; right: Expr<Ident> }[];
} {
  const links = [];
  let first = expr;
  for (; first.tag === "binary"; first = first.left)
    links.push({ operator: operatorOf(first), right: first.right });
  return { first, links: links.reverse() };
}

function mistakeAdvice(mistake: Mistake): string {
  switch (mistake.tag) {
    case "equalsInCondition":
      return "A single ‘=’ defines a name. To compare two values, write ‘==’.";
    case "barInCondition":
      return "The operator for “or” is ‘||’.";
    case "equalsForArrow":
      return "A lambda and a case alternative are written with ‘->’, not ‘=’.";
    case "equalsBeforeGuards":
      return "An equation with guards has no ‘=’ before them: each guard has its own, as in ‘f x | x > 0 = 1’.";
    case "elseGuard":
      return "The guard that always holds is ‘otherwise’; ‘else’ belongs to ‘if’.";
    case "doubleEquals":
      return DOUBLE_EQUALS;
    case "topLevelLet":
      return "A definition at the top level of a file needs no ‘let’.";
    case "missingElse":
      return "Every ‘if’ needs an ‘else’, since it must have a value either way.";
    case "keyword":
      return `‘${mistake.text}’ is a reserved word, so it cannot be the name of a variable.`;
    case "unclosed":
      return `The ‘${mistake.text}’ at line ${mistake.span.line}, column ${mistake.span.column} is still open here.`;
  }
}

/** `f x:xs = ...` and `f x+1 = ...`, where the application binds tighter than the operator. */
function looseArgumentAdvice(left: Expr<Ident>, whole: Expr<Ident>): string | undefined {
  const { first, links } = chainOf(left);
  const operator = links[0]?.operator;
  if (first !== whole || whole.tag !== "app" || operator === undefined) return undefined;
  if (operator === "@" || operator === "#") return undefined;
  if (operator === "==")
    return "The left side of an equation has only patterns. A test goes in a guard, as in ‘f x | x == 0 = ...’.";
  const reading =
    `Application binds tighter than ‘${operator}’, ` +
    `so this is read as ‘(${show(whole)}) ${operator} ...’.`;
  if (!operator.startsWith(":"))
    return `${reading}\nA pattern cannot compute: name the argument, and do the work on the right of the ‘=’.`;
  const isPlain =
    !MENTIONS_CONSTRUCTOR.test(show(whole)) &&
    links.every((link) => link.operator === operator && link.right.tag !== "app");
  const pattern = [whole.arg, ...links.map((link) => link.right)].map(show).join(operator);
  const example = isPlain ? `: ‘${show(whole.fn)} (${pattern})’` : "";
  return `${reading}\nPut the pattern in parentheses${example}.`;
}

function patternAdvice({ whole, culprit, site }: PatternProblem): string | undefined {
  const { line, endLine } = whole.span;
  if (line !== endLine) {
    if (site.tag !== "statement") return undefined;
    return (
      `Line ${endLine} is indented more than line ${line}, so it continues that statement. ` +
      `Statements must line up.`
    );
  }
  if (site.tag === "equation" && chainOf(site.left).first === whole && site.left !== whole)
    return looseArgumentAdvice(site.left, whole);
  if (site.tag === "statement") return undefined;
  if (whole.tag === "app" && culprit.tag === "var") {
    const reason = `A pattern cannot call the function ‘${culprit.id.text}’: only constructors can be matched.`;
    return `${reason}\nName the argument, and test it with a guard or ‘case’.`;
  }
  const operator = operatorOf(whole);
  if (operator === "++")
    return "‘++’ is a function, so it cannot be matched. A list is taken apart with ‘:’, as in ‘(x:xs)’.";
  if (operator === "==")
    return "A pattern cannot compare. Write the literal itself as the pattern, or test with a guard.";
  if (operator === "+" || operator === "-")
    return "A pattern cannot do arithmetic. Name the argument, and compute on the right of the ‘=’.";
  return undefined;
}

export function adviceFor(problem: ParseProblem): string | undefined {
  switch (problem.tag) {
    case "unexpected":
      return problem.mistake && mistakeAdvice(problem.mistake);
    case "pattern":
      return patternAdvice(problem);
    case "nakedExpression": {
      const { first, links } = chainOf(problem.expr);
      if (first.tag === "var" && links[0]?.operator === "==") return DOUBLE_EQUALS;
      if (STARTS_UPPER_CASE.test(show(first))) return undefined;
      return (
        "This is an expression, and a file has only definitions. " +
        "Give it a name with ‘=’, or try it at the prompt."
      );
    }
    case "signatureTarget":
      return problem.expr.tag === "con"
        ? "The name of a function or a variable starts with a lower-case letter."
        : undefined;
    case "quotation":
      return SEVERAL_CHARACTERS_QUOTED.test(problem.text)
        ? "Single quotes hold one character. A string takes double quotes, " +
            "and a function used as an operator takes backticks."
        : undefined;
    case "notDataConstructor":
      return STARTS_LOWER_CASE.test(problem.text)
        ? "The name of a constructor starts with a capital letter."
        : undefined;
    case "malformedHead":
      return STARTS_LOWER_CASE.test(render(printType(problem.type)))
        ? "The name of a type or a class starts with a capital letter."
        : undefined;
    default:
      return undefined;
  }
}
