// Derived Show and Read (section 11.4 of the Haskell 2010 Report).
import { globalName, isOperator, textOf, type Name } from "../../../syntax/name.ts";
import type { ConstructorInfo } from "../../types/environment.ts";
import {
  helper,
  isNullary,
  type Builder,
  type Equation,
  type Expr,
  type Generator,
  type Subject,
} from "./build.ts";

/** The precedence of function application, above that of any operator. */
const APPLICATION = 10;

const SHOWS_PREC = globalName("GHC.Show", "showsPrec");

const read = (text: string): Name => globalName("GHC.Read", text);
const reader = (text: string): Name => globalName("Hasklet.DeriveRead", text);

const prefixText = (name: Name): string =>
  isOperator(textOf(name)) ? `(${textOf(name)})` : textOf(name);
const infixText = (name: Name): string =>
  isOperator(textOf(name)) ? textOf(name) : `\`${textOf(name)}\``;

function showEquation(build: Builder, subject: Subject, constructor: ConstructorInfo): Equation {
  const [pattern, fields] = build.destructure(constructor, "b");
  const name = build.string(prefixText(constructor.name));
  if (isNullary(constructor))
    return [[build.wildcard, pattern], build.call(globalName("GHC.Show", "showString"), name)];
  const depth = build.local("d");
  const shown = (precedence: number): Expr[] =>
    fields.map((field) => build.call(SHOWS_PREC, build.int(precedence), field));
  const body = (): Expr => {
    switch (constructor.form) {
      case "prefix":
        return build.call(helper("showPrefix"), depth, name, build.list(shown(APPLICATION + 1)));
      case "infix": {
        const { precedence } = subject.fixity(constructor.name);
        const operator = build.string(` ${infixText(constructor.name)} `);
        return build.call(
          helper("showInfix"),
          depth,
          build.int(precedence),
          operator,
          ...shown(precedence + 1),
        );
      }
      case "record": {
        const labels = constructor.fields.map((field) => build.string(prefixText(field.label!)));
        return build.call(
          helper("showRecord"),
          depth,
          name,
          build.list(shown(0).map((value, i) => build.tuple(labels[i]!, value))),
        );
      }
    }
  };
  return [[depth, pattern], body()];
}

export const deriveShow: Generator = (build, subject) => {
  const equations = subject.constructors.map((constructor) =>
    showEquation(build, subject, constructor),
  );
  if (equations.length > 0) return [build.method(SHOWS_PREC, ...equations)];
  const value = build.local("z");
  return [
    build.method(SHOWS_PREC, [[build.wildcard, value], build.call(helper("impossible"), value)]),
  ];
};

/** The constructor's precedence, and its parser. */
function readConstructor(
  build: Builder,
  subject: Subject,
  { name, form, fields }: ConstructorInfo,
): [Expr, Expr] {
  const lexeme = (of: Name): Expr =>
    build.construct(
      globalName("Text.Read.Lex", isOperator(textOf(of)) ? "Symbol" : "Ident"),
      build.string(textOf(of)),
    );
  const start = build.call(
    reader(form === "infix" ? "readInfix" : "readName"),
    lexeme(name),
    build.construct(name),
  );
  switch (form) {
    case "infix":
      return [build.int(subject.fixity(name).precedence), start];
    case "prefix":
      return [
        build.int(APPLICATION),
        fields.reduce((before) => build.call(reader("readArgument"), before), start),
      ];
    case "record": {
      const all = fields.reduce(
        (before, { label }, i) =>
          build.call(
            reader("readLabelled"),
            build.string(i === 0 ? "{" : ","),
            lexeme(label!),
            before,
          ),
        start,
      );
      return [build.int(APPLICATION + 1), build.call(reader("closeRecord"), all)];
    }
  }
}

export const deriveRead: Generator = (build, subject) => {
  const nullary = subject.constructors
    .filter(isNullary)
    .map(({ name }) => build.tuple(build.string(textOf(name)), build.construct(name)));
  const others = subject.constructors
    .filter((each) => !isNullary(each))
    .map((each) => build.tuple(...readConstructor(build, subject, each)));
  return [
    build.method(read("readPrec"), [
      [],
      build.call(reader("readConstructors"), build.list(nullary), build.list(others)),
    ]),
    build.method(read("readList"), [[], build.call(read("readListDefault"))]),
    build.method(read("readListPrec"), [[], build.call(read("readListPrecDefault"))]),
  ];
};
