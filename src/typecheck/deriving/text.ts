// Derived Show and Read.
import { globalName, isOperator, textOf, type Name } from "../../syntax/name.ts";
import type { ConstructorInfo } from "../environment.ts";
import { helper, isNullary, type Builder, type Equation, type Expr, type Generator, type Step, type Subject } from "./build.ts";

const APPLICATION = 10;
const SHOWS_PREC = globalName("GHC.Show", "showsPrec");

const base = (text: string): Name => globalName("GHC.Base", text);
const read = (text: string): Name => globalName("GHC.Read", text);
const readPrec = (text: string): Name => globalName("Text.ParserCombinators.ReadPrec", text);

const prefixText = (name: Name): string => (isOperator(textOf(name)) ? `(${textOf(name)})` : textOf(name));
const infixText = (name: Name): string => (isOperator(textOf(name)) ? textOf(name) : `\`${textOf(name)}\``);

function showEquation(build: Builder, subject: Subject, constructor: ConstructorInfo): Equation {
  const [pattern, fields] = build.destructure(constructor, "b");
  const name = build.string(prefixText(constructor.name));
  if (isNullary(constructor)) return [[build.wildcard, pattern], build.call(globalName("GHC.Show", "showString"), name)];
  const depth = build.local("d");
  const shown = (precedence: number): Expr[] => fields.map((field) => build.call(SHOWS_PREC, build.int(precedence), field));
  const body = (): Expr => {
    switch (constructor.form) {
      case "prefix":
        return build.call(helper("showPrefix"), depth, name, build.list(shown(APPLICATION + 1)));
      case "infix": {
        const { precedence } = subject.fixity(constructor.name);
        const operator = build.string(` ${infixText(constructor.name)} `);
        return build.call(helper("showInfix"), depth, build.int(precedence), operator, ...shown(precedence + 1));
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
  const equations = subject.constructors.map((constructor) => showEquation(build, subject, constructor));
  if (equations.length > 0) return [build.method(SHOWS_PREC, ...equations)];
  const value = build.local("z");
  return [build.method(SHOWS_PREC, [[build.wildcard, value], build.call(helper("impossible"), value)])];
};

function readSteps(build: Builder, constructor: ConstructorInfo): Step[] {
  const token = (sort: string, text: string): Step => ({
    action: build.call(read("expectP"), build.construct(globalName("Text.Read.Lex", sort), build.string(text))),
  });
  const punctuation = (text: string): Step => token("Punc", text);
  const field = (action: Expr): Step => ({ action, bind: build.local("a") });
  const adjusted = (adjust: string): Expr => build.call(readPrec(adjust), build.call(read("readPrec")));
  const text = textOf(constructor.name);
  const name = token(isOperator(text) ? "Symbol" : "Ident", text);
  if (constructor.form === "infix") {
    const operator = isOperator(text) ? [name] : [punctuation("`"), name, punctuation("`")];
    return [field(adjusted("step")), ...operator, field(adjusted("step"))];
  }
  const prefix = isOperator(text) ? [punctuation("("), name, punctuation(")")] : [name];
  if (constructor.form === "prefix") return [...prefix, ...constructor.fields.map(() => field(adjusted("step")))];
  const labelled = constructor.fields.flatMap(({ label }, i): Step[] => {
    const reader = read(isOperator(textOf(label!)) ? "readSymField" : "readField");
    return [punctuation(i === 0 ? "{" : ","), field(build.call(reader, build.string(textOf(label!)), adjusted("reset")))];
  });
  return [...prefix, ...labelled, punctuation("}")];
}

function readConstructor(build: Builder, subject: Subject, constructor: ConstructorInfo): Expr {
  const steps = readSteps(build, constructor);
  const value = build.construct(constructor.name, ...steps.flatMap((step) => step.bind ?? []));
  const parser = build.sequence([...steps, { action: build.call(base("pure"), value) }]);
  const precedences = { prefix: APPLICATION, record: APPLICATION + 1, infix: subject.fixity(constructor.name).precedence };
  return build.call(readPrec("prec"), build.int(precedences[constructor.form]), parser);
}

export const deriveRead: Generator = (build, subject) => {
  const nullary = subject.constructors
    .filter(isNullary)
    .map(({ name }) => build.tuple(build.string(textOf(name)), build.call(base("pure"), build.construct(name))));
  const parsers = [
    ...(nullary.length > 0 ? [build.call(read("choose"), build.list(nullary))] : []),
    ...subject.constructors.filter((each) => !isNullary(each)).map((each) => readConstructor(build, subject, each)),
  ];
  const anyOf = build.call(readPrec("choice"), build.list(parsers));
  return [
    build.method(read("readPrec"), [[], build.call(read("parens"), parsers.length === 1 ? parsers[0]! : anyOf)]),
    build.method(read("readList"), [[], build.call(read("readListDefault"))]),
    build.method(read("readListPrec"), [[], build.call(read("readListPrecDefault"))]),
  ];
};
