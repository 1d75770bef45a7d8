// Names and written types, laid out as GHC's messages lay them out.
import { beside, brackets, empty, fsep, hsep, parens, punctuate, sep, type Doc } from "./doc.ts";
import { isOperator } from "./name.ts";
import type { Ident, TypeBinder, TypeExpr } from "./tree.ts";

/** A promoted literal is kept as a name, and needs no parentheses. */
const LITERAL_START = /^[\d"']/;

const spelling = ({ qualifier, text }: Ident): string =>
  qualifier ? `${qualifier}.${text}` : text;

/** `f` or `(+)` */
export const printPrefix = (id: Ident): string =>
  isOperator(id.text) && !LITERAL_START.test(id.text) ? `(${spelling(id)})` : spelling(id);

/** `` `f` `` or `+` */
export const printInfix = (id: Ident): string =>
  isOperator(id.text) ? spelling(id) : `\`${spelling(id)}\``;

/** Separated by commas, as many on a line as fit. */
export const filledList = (docs: readonly Doc[]): Doc => fsep(punctuate(",", docs));

/** Separated by commas, all on one line or each on its own. */
export const stackedList = (docs: readonly Doc[]): Doc => sep(punctuate(",", docs));

export function printBinder({ id, kind }: TypeBinder<Ident>): Doc {
  return kind ? parens(hsep([id.text, "::", printType(kind)])) : id.text;
}

function printForall(binders: readonly TypeBinder<Ident>[]): Doc {
  return hsep(["forall", beside(sep(binders.map(printBinder)), ".")]);
}

/** With its arrow. */
function printContext(context: readonly TypeExpr<Ident>[]): Doc {
  return hsep([
    context.length === 1 ? printType(context[0]!) : parens(stackedList(context.map(printType))),
    "=>",
  ]);
}

export function printType(type: TypeExpr<Ident>): Doc {
  switch (type.tag) {
    case "var":
    case "con":
      return printPrefix(type.id);
    case "app":
      return hsep([printType(type.fn), printType(type.arg)]);
    case "binary":
      return sep([printType(type.left), sep([printInfix(type.op), printType(type.right)])]);
    case "function":
      return sep([printType(type.from), hsep(["->", printType(type.to)])]);
    case "list":
      return brackets(printType(type.element));
    case "tuple":
      return parens(filledList(type.items.map(printType)));
    case "paren":
      return parens(printType(type.inner));
    case "forall":
      return sep([type.implicit ? empty : printForall(type.binders), printType(type.body)]);
    case "qualified":
      return sep([printContext(type.context), printType(type.body)]);
    case "kinded":
      return hsep([printType(type.type), "::", printType(type.kind)]);
    case "star":
      return "*";
    case "wildcard":
      return "_";
  }
}
