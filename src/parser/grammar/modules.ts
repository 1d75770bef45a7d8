// Modules, with their imports and exports, and the rules that a parse may start from.
import * as T from "../../lexer/tokens.ts";
import { isConstructor } from "../../syntax/name.ts";
import type {
  Declaration,
  Expr,
  Ident,
  Import,
  Item,
  Module,
  Statement,
  TypeExpr,
} from "../../syntax/tree.ts";
import { groupClauses } from "../equations.ts";
import type { ChoiceTable } from "../lookahead.ts";
import type { Rule } from "./base.ts";
import { DeclarationGrammar } from "./declarations.ts";

const written = (id: Ident): string =>
  id.qualifier === undefined ? id.text : `${id.qualifier}.${id.text}`;

export class Grammar extends DeclarationGrammar {
  /** `validate` has chevrotain check the grammar, which is slow. */
  constructor({ validate = false, table }: { validate?: boolean; table?: ChoiceTable } = {}) {
    super(validate);
    this.prepare(table);
  }

  /** A rule that must take all the input. */
  private wholeRule<Result>(name: string, rule: () => Result): Rule<Result> {
    return this.rule(name, () => {
      const result = rule();
      this.CONSUME(T.End);
      return result;
    });
  }

  readonly wholeStatement: Rule<Statement<Ident>> = this.wholeRule("wholeStatement", () =>
    this.SUBRULE(this.statement),
  );
  readonly wholeExpression: Rule<Expr<Ident>> = this.wholeRule("wholeExpression", () =>
    this.SUBRULE(this.expression),
  );
  readonly wholeType: Rule<TypeExpr<Ident>> = this.wholeRule("wholeType", () =>
    this.SUBRULE(this.kindedType),
  );
  readonly wholeImport: Rule<Import> = this.wholeRule("wholeImport", () =>
    this.SUBRULE(this.importDeclaration),
  );

  readonly wholeModule: Rule<Module<Ident>> = this.wholeRule("wholeModule", () => {
    const start = this.peek();
    const header = this.OPTION(() => {
      this.CONSUME(T.Module);
      const id = this.SUBRULE(this.moduleName);
      const exports = this.OPTION1(() => this.SUBRULE(this.itemList));
      this.CONSUME(T.Where);
      return { id, exports };
    });
    const imports: Import[] = [];
    // Imports come first. One after a declaration ends the block, and so is a parse error.
    let importing = true;
    const declarations = this.block<Declaration<Ident>>(
      () =>
        this.OR([
          { ALT: () => void imports.push(this.SUBRULE(this.importDeclaration)) },
          {
            ALT: () => {
              importing = false;
              return this.SUBRULE(this.topDeclaration);
            },
          },
        ]),
      () => importing || !this.at(T.Import),
    );
    return this.ACTION(() => ({
      span: this.since(start),
      name: header?.id.text ?? "Main",
      header,
      imports,
      declarations: groupClauses(declarations),
      complete: this.state.completeSets,
    }));
  });

  private readonly moduleName: Rule<Ident> = this.rule("moduleName", () => {
    const { span, image } = this.CONSUME(T.ConId) as T.Token;
    return { span, text: image };
  });

  private readonly importDeclaration: Rule<Import> = this.rule("importDeclaration", () => {
    const start = this.peek();
    this.CONSUME(T.Import);
    const before = this.OPTION(() => this.CONSUME(T.Qualified));
    const inPackage = this.OPTION1(() => this.CONSUME(T.String));
    const module = this.SUBRULE(this.moduleName);
    const after = this.OPTION2(() => this.CONSUME1(T.Qualified) as T.Token);
    const alias = this.OPTION3(() => (this.CONSUME(T.As), this.SUBRULE1(this.moduleName).text));
    const hiding = this.at(T.Hiding);
    const items = this.OPTION4(() => {
      this.OPTION5(() => this.CONSUME(T.Hiding));
      return this.SUBRULE(this.itemList);
    });
    return this.ACTION(() => {
      const { state } = this;
      const span = this.since(start);
      if (after && !state.has("ImportQualifiedPost"))
        state.report(after.span, { tag: "postpositiveQualified" });
      if (after && before) state.report(after.span, { tag: "qualifiedTwice" });
      if (inPackage) state.reportLater(span, { tag: "packageImport" });
      for (const item of items ?? []) {
        if (item.tag === "module") state.reportLater(item.span, { tag: "importItem" });
        else if (item.id.qualifier)
          state.reportLater(item.span, { tag: "qualifiedImportItem", text: written(item.id) });
      }
      return { span, module, qualified: Boolean(before ?? after), alias, hiding, items };
    });
  });

  private readonly itemList: Rule<Item[]> = this.rule("itemList", () => {
    const items: Item[] = [];
    this.CONSUME(T.OpenParen);
    this.OPTION(() => {
      items.push(this.SUBRULE(this.listItem));
      this.MANY({
        GATE: () => !this.at(T.CloseParen, 1),
        DEF: () => (this.CONSUME(T.Comma), items.push(this.SUBRULE1(this.listItem))),
      });
    });
    this.OPTION1(() => this.CONSUME1(T.Comma));
    this.CONSUME(T.CloseParen);
    return items;
  });

  private readonly listItem: Rule<Item> = this.rule("listItem", () => {
    const start = this.peek();
    return this.OR<Item>([
      {
        ALT: () => {
          this.CONSUME(T.Module);
          return { tag: "module", module: this.SUBRULE(this.moduleName), span: this.since(start) };
        },
      },
      {
        ALT: () => {
          this.CONSUME(T.Pattern);
          const id = this.SUBRULE(this.qualifiedConstructor);
          return { tag: "pattern", id, span: this.since(start) };
        },
      },
      {
        ALT: () => {
          const keyword = this.OPTION(() => this.CONSUME(T.Type));
          const id = this.SUBRULE(this.anyName);
          const listed = this.OPTION1(() => this.SUBRULE(this.members));
          return this.ACTION(() => this.namedItem(start, id, keyword !== undefined, listed));
        },
      },
    ]);
  });

  /** `x`, `T`, `T(..)`, `T(A, b)` or `type (+)` */
  private namedItem(
    start: T.Token,
    id: Ident,
    saysType: boolean,
    listed?: readonly (Ident | "..")[],
  ): Item {
    const span = this.since(start);
    if (saysType && !this.state.has("ExplicitNamespaces"))
      this.state.report(id.span, { tag: "namespaceKeyword" });
    if (!saysType && !isConstructor(id.text)) {
      if (listed) this.fail(id.span, { tag: "variableWithMembers", text: id.text });
      return { tag: "value", span, id };
    }
    const all = listed?.includes("..") ?? false;
    const members = listed?.filter((member) => member !== "..");
    if (all && members?.length && !this.state.has("PatternSynonyms"))
      this.fail(id.span, { tag: "bundledExport" });
    return { tag: "type", span, id, members, all };
  }

  private readonly members: Rule<(Ident | "..")[]> = this.rule("members", () => {
    const members: (Ident | "..")[] = [];
    this.CONSUME(T.OpenParen);
    this.MANY_SEP({
      SEP: T.Comma,
      DEF: () =>
        members.push(
          this.OR<Ident | "..">([
            { ALT: () => (this.CONSUME(T.DotDot), "..") },
            { ALT: () => this.SUBRULE(this.anyName) },
          ]),
        ),
    });
    this.CONSUME(T.CloseParen);
    return members;
  });
}
