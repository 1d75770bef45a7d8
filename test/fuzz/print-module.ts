// Prints a whole module with explicit braces, so that it reads back the same wherever a block
// stands. The product's printer follows GHC's messages, which drop braces. It prints all else here:
// a block reaches it as ready text.
import { render, type Doc } from "../../src/syntax/doc.ts";
import { isConstructor, isOperator } from "../../src/syntax/name.ts";
import { printBinder } from "../../src/syntax/print-types.ts";
import * as Print from "../../src/syntax/print.ts";
import { printInfix, printPrefix } from "../../src/syntax/print.ts";
import { noSpan } from "../../src/syntax/span.ts";
import type * as Syntax from "../../src/syntax/tree.ts";
import type { Ident } from "../../src/syntax/tree.ts";

type Expr = Syntax.Expr<Ident>;
type Type = Syntax.TypeExpr<Ident>;
type Value = Syntax.ValueDeclaration<Ident>;

export const textOf = (doc: Doc): string => render(doc, { lineLength: 1_000_000, ribbons: 1 });

const words = (...parts: readonly (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(" ");
const block = (items: readonly string[]): string => `{ ${items.join("\n; ")} }`;
const list = (items: readonly string[]): string => `(${items.join(", ")})`;
const type = (written: Type): string => textOf(Print.printType(written));
const expression = (expr: Expr): string => textOf(Print.printExpr(braced(expr), Infinity));

/** A literal is printed as its source. */
const verbatim = (source: string): Expr => ({
  tag: "literal",
  span: noSpan,
  literal: { tag: "char", value: 0, source },
});

const clauses = (all: readonly Syntax.Clause<Ident>[], owner: Print.ClauseOwner): string[] =>
  all.map((clause) => textOf(Print.printClause(braced(clause), owner, Infinity)));

const statements = (all: readonly Syntax.Statement<Ident>[]): string[] =>
  all.map((statement) => textOf(Print.printStatement(braced(statement), Infinity)));

function values(declarations: readonly Value[]): string[] {
  return declarations.flatMap((declared) => {
    if (declared.tag === "function") return clauses(declared.clauses, declared.id);
    if (declared.tag !== "patternSynonym" || typeof declared.builder === "string")
      return textOf(Print.printDeclaration(braced(declared), Infinity));
    return words(
      ...values([{ ...declared, builder: "none" }]),
      "where",
      block(clauses(declared.builder, declared.id)),
    );
  });
}

function blockText(node: Expr | Syntax.Statement<Ident>): string | undefined {
  if (node.tag === "do") return words("do", block(statements(node.statements)));
  if (node.tag === "lambdaCase") return words("\\case", block(clauses(node.clauses, "case")));
  if (node.tag === "case")
    return words("case", expression(node.scrutinee), "of", block(clauses(node.clauses, "case")));
  if (node.tag === "let")
    return words(
      "let",
      block(values(node.declarations)),
      "body" in node && `in ${expression(node.body)}`,
    );
  if (node.tag !== "multiIf") return undefined;
  const branches = node.branches.map(({ guards, body }) =>
    words("|", statements(guards).join(", "), "->", expression(body)),
  );
  return words("if {", ...branches, "}");
}

/** Any part of a tree, with each outermost block in it replaced by its text. */
const braced = <Tree>(tree: Tree): Tree => withBlocksAsText(tree) as Tree;

function withBlocksAsText(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(withBlocksAsText);
  if (!(node instanceof Object) || "endColumn" in node || "source" in node) return node;
  const text = blockText(node as Expr);
  const isStatement = "declarations" in node && !("body" in node);
  if (text) return isStatement ? { tag: "expr", expr: verbatim(text) } : verbatim(text);
  const { where, branches } = node as Partial<Syntax.Rhs<Ident>>;
  const last = branches?.at(-1);
  if (where?.length && branches && last) {
    const body = verbatim(words(expression(last.body), "where", block(values(where))));
    return { where: [], branches: braced(branches.with(-1, { ...last, body })) };
  }
  return Object.fromEntries(
    Object.entries(node).map(([key, part]) => [key, withBlocksAsText(part)]),
  );
}

function context(constraints: readonly Type[]): string {
  const printed = constraints.map(type);
  return printed.length === 0 ? "" : `${printed.length === 1 ? printed[0] : list(printed)} =>`;
}

const binders = (all: readonly Syntax.TypeBinder<Ident>[]): string[] =>
  all.map((binder) => textOf(printBinder(binder)));

/**
 * The parser lets a variable in backticks through as the name, and that can only be written infix.
 */
function head({ id, params }: Pick<Syntax.DataDeclaration<Ident>, "id" | "params">): string {
  const names = binders(params);
  if (isConstructor(id.text) || isOperator(id.text)) return words(printPrefix(id), ...names);
  return words(`(${words(names[0], printInfix(id), names[1])})`, ...names.slice(2));
}

function constructor(declared: Syntax.ConstructorDeclaration<Ident>): string {
  const { id, form, result } = declared;
  const prefix = words(
    declared.binders.length > 0 && words("forall", ...binders(declared.binders), "."),
    context(declared.context),
  );
  const fields = declared.fields.map((field) =>
    words(
      field.label && `${printPrefix(field.label)} ::`,
      (field.strict ? "!" : "") + type(field.type),
    ),
  );
  const args = form === "record" ? [`{ ${fields.join(", ")} }`] : fields;
  if (result) return words(printPrefix(id), "::", prefix, [...args, type(result)].join(" -> "));
  return form === "infix"
    ? words(prefix, args[0], printInfix(id), args[1])
    : words(prefix, printPrefix(id), ...args);
}

function minimal(formula: Syntax.Minimal): string {
  if (typeof formula === "string") return printPrefix({ span: noSpan, text: formula });
  const parts = formula.of.map((part) =>
    typeof part === "string" ? minimal(part) : `(${minimal(part)})`,
  );
  return parts.join(formula.tag === "all" ? ", " : " | ");
}

function declaration(declared: Syntax.Declaration<Ident>): string | string[] {
  switch (declared.tag) {
    case "data": {
      const constructors = declared.constructors.map(constructor);
      const isGadt = declared.constructors.some(({ result }) => result);
      return words(
        declared.newtype ? "newtype" : "data",
        context(declared.context),
        head(declared),
        declared.kind && `:: ${type(declared.kind)}`,
        isGadt
          ? `where ${block(constructors)}`
          : constructors.length > 0 && `= ${constructors.join(" | ")}`,
        declared.deriving.length > 0 && `deriving ${list(declared.deriving.map(type))}`,
      );
    }
    case "type":
      return words("type", head(declared), "=", type(declared.type));
    case "class": {
      const arrows = declared.dependencies.map(({ from, to }) =>
        words(...from.map(printPrefix), "->", ...to.map(printPrefix)),
      );
      const pragmas = declared.minimal ? [`{-# MINIMAL ${minimal(declared.minimal)} #-}`] : [];
      const body = block([...values(declared.body), ...pragmas]);
      return words(
        "class",
        context(declared.context),
        head(declared),
        arrows.length > 0 && `| ${arrows.join(", ")}`,
        "where",
        body,
      );
    }
    case "instance": {
      const start = words(
        "instance",
        declared.overlap && `{-# ${declared.overlap.toUpperCase()} #-}`,
        type(declared.type),
      );
      return declared.derived
        ? words("deriving", start)
        : words(start, "where", block(values(declared.body)));
    }
    case "default":
      return words("default", list(declared.types.map(type)));
    case "foreign": {
      const { convention, target, id } = declared;
      return words(
        "foreign import",
        convention,
        JSON.stringify(target),
        printPrefix(id),
        "::",
        type(declared.type),
      );
    }
    default:
      return values([declared]);
  }
}

function item(listed: Syntax.Item): string {
  if (listed.tag === "module") return words("module", listed.module.text);
  if (listed.tag !== "type")
    return words(listed.tag === "pattern" && "pattern", printPrefix(listed.id));
  const members =
    listed.members && list([...(listed.all ? [".."] : []), ...listed.members.map(printPrefix)]);
  return words(!isConstructor(listed.id.text) && "type", printPrefix(listed.id), members);
}

function importText({ module, qualified, alias, hiding, items }: Syntax.Import): string {
  return words(
    "import",
    qualified && "qualified",
    module.text,
    alias && `as ${alias}`,
    hiding && "hiding",
    items && list(items.map(item)),
  );
}

export function printModule({
  header,
  imports,
  declarations,
  complete = [],
}: Syntax.Module<Ident>): string {
  const pragmas = complete.map((set) => `{-# COMPLETE ${set.map(printPrefix).join(", ")} #-}`);
  return words(
    header &&
      words("module", header.id.text, header.exports && list(header.exports.map(item)), "where"),
    block([...imports.map(importText), ...declarations.flatMap(declaration), ...pragmas]),
  );
}
