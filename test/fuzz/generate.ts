// Well-typed programs that end, grown from the top down by the rules of rules.ts.
import type { Random } from "./random.ts";
import { BOTTOMS, BRANCHES, LEAVES, PREAMBLE, type Rule, STATEMENTS } from "./rules.ts";

interface Type {
  readonly name: string;
  readonly args: readonly Type[];
}

type Substitution = Map<string, Type>;

interface Scope {
  readonly variables: readonly { readonly name: string; readonly type: Type }[];
  /** Calls of the functions defined so far. */
  readonly calls: readonly Rule[];
  /** With `Generic`, the type variable of an overloaded function, inside one. */
  readonly numbers: readonly string[];
}

const WHOLE_NUMBERS = ["Int", "Int", "Integer", "Word8", "Int32", "Word64"];
const NUMBERS = [...WHOLE_NUMBERS, "Double"];
const ARITIES: Readonly<Record<string, number>> = { List: 1, Maybe: 1, Tree: 1, Pair: 2, Fun: 2 };

const isVariable = (type: Type): boolean => type.name.length === 1;

function readType(text: string): Type {
  const words = text.trim().split(" ");
  const next = (): Type => {
    const name = words.shift() ?? "";
    return { name, args: Array.from({ length: ARITIES[name] ?? 0 }, next) };
  };
  return next();
}

const polish = (type: Type): string => [type.name, ...type.args.map(polish)].join(" ");

function haskell(type: Type): string {
  const [first, second] = type.args.map(haskell);
  if (type.name === "List") return `[${first}]`;
  if (type.name === "Pair") return `(${first}, ${second})`;
  if (type.name === "Fun") return `(${first} -> ${second})`;
  return first ? `(${type.name} ${first})` : type.name.replace("Generic", "t");
}

function admits(variable: string, type: Type): boolean {
  if (variable === "n") return NUMBERS.includes(type.name) || type.name === "Generic";
  if (variable === "i") return WHOLE_NUMBERS.includes(type.name);
  return variable === "a" || type.name !== "Fun";
}

function match(pattern: Type, type: Type, bound: Substitution): boolean {
  if (!isVariable(pattern)) {
    return (
      pattern.name === type.name &&
      type.args.every((arg, index) => match(pattern.args[index] ?? arg, arg, bound))
    );
  }
  const earlier = bound.get(pattern.name);
  bound.set(pattern.name, type);
  return earlier ? polish(earlier) === polish(type) : admits(pattern.name, type);
}

class Generator {
  private names = 0;

  constructor(private readonly random: Random) {}

  program(): string {
    const calls: Rule[] = [];
    const definitions = Array.from({ length: 5 }, () => {
      const { source, call } = this.definition([...calls]);
      calls.push(call);
      return source;
    });
    const scope = { variables: [], calls, numbers: NUMBERS };
    const templates = [
      ...calls.map(([result, call]) => `check (${call} :: ${this.annotation(result)})`),
      ...STATEMENTS,
    ];
    const statements = templates.map(
      (template) => `  ${this.fill(template, new Map([["n", readType("Int")]]), scope, 3)}\n`,
    );
    return `${PREAMBLE}\n${definitions.join("\n")}\nmain :: IO ()\nmain = do\n${statements.join("")}`;
  }

  private annotation(result: string): string {
    return haskell(readType(result.replace(/\bn\b/g, "Int")));
  }

  private definition(calls: readonly Rule[]): { source: string; call: Rule } {
    const name = this.fresh("f");
    const isOverloaded = this.random.chance(0.4);
    const numbers = isOverloaded ? ["Generic", "Generic", "Int"] : NUMBERS;
    const count = this.random.below(5);
    const types = Array.from({ length: count }, () => this.dataType(numbers, 2));
    const variables = [...(isOverloaded ? [readType("Generic")] : []), ...types].map((type) => ({
      name: this.fresh("p"),
      type,
    }));
    const result = this.dataType(numbers, 2);
    const context = isOverloaded ? "forall t. (Num t, Ord t, Show t) => " : "";
    const signature = [...variables.map(({ type }) => type), result].map(haskell).join(" -> ");
    const body = this.expression(result, { variables, calls, numbers }, 4);
    const asPattern = (type: Type): string => polish(type).replaceAll("Generic", "n");
    return {
      source: `${name} :: ${context}${signature}\n${[name, ...variables.map((it) => it.name)].join(" ")} = ${body}\n`,
      call: [
        asPattern(result),
        [name, ...variables.map(({ type }) => `«${asPattern(type)}»`)].join(" "),
      ],
    };
  }

  private fresh(stem: string): string {
    return `${stem}${++this.names}`;
  }

  private dataType(numbers: readonly string[], depth: number): Type {
    const simple = [
      this.random.pick(numbers),
      this.random.pick(["Int", "Bool", "Char", "Colour", "Shape", "Age"]),
    ];
    const name = this.random.pick(
      depth > 0 && this.random.chance(0.4) ? ["List", "List", "Maybe", "Pair", "Tree"] : simple,
    );
    return {
      name,
      args: Array.from({ length: ARITIES[name] ?? 0 }, () => this.dataType(numbers, depth - 1)),
    };
  }

  private expression(type: Type, scope: Scope, depth: number): string {
    const { random } = this;
    const variables = scope.variables.filter((variable) => polish(variable.type) === polish(type));
    if (variables.length > 0 && random.chance(depth > 0 ? 0.3 : 0.85))
      return random.pick(variables).name;
    const inner =
      depth > 0 && random.chance(0.85) ? [...BRANCHES, ...scope.calls, ...scope.calls] : LEAVES;
    const fitting = (random.chance(0.015) ? BOTTOMS : inner).filter(([result]) =>
      match(readType(result), type, new Map()),
    );
    // Rules for any type are the most numerous, and would crowd out the rest.
    const particular = fitting.filter(([result]) => result !== "a" && result !== "d");
    const [result, template] = random.pick(
      particular.length > 0 && random.chance(0.4) ? particular : fitting,
    );
    const bound: Substitution = new Map();
    match(readType(result), type, bound);
    return `(${this.fill(template, bound, scope, depth - 1)})`;
  }

  private fill(template: string, bound: Substitution, scope: Scope, depth: number): string {
    const names = new Map<string, string>();
    const nameOf = (letter: string): string =>
      names.get(letter) ?? names.set(letter, this.fresh(letter)).get(letter) ?? letter;
    const instance = (pattern: Type): Type => {
      if (!isVariable(pattern)) return { name: pattern.name, args: pattern.args.map(instance) };
      const type = bound.get(pattern.name) ?? this.typeFor(pattern.name, scope);
      bound.set(pattern.name, type);
      return type;
    };
    return template.replace(
      /\$([a-z])|«(?:([^»]*) ⊢ )?([^»]*)»/g,
      (_, letter?: string, binders?: string, wanted = "") => {
        if (letter) return nameOf(letter);
        const added = (binders?.split(", ") ?? []).map((it) => ({
          name: nameOf(it.charAt(0)),
          type: instance(readType(it.slice(2))),
        }));
        const type = instance(readType(wanted));
        const body = this.expression(
          type,
          { ...scope, variables: [...scope.variables, ...added] },
          depth,
        );
        return wanted === "a" || wanted === "Bool" ? body : `(${body} :: ${haskell(type)})`;
      },
    );
  }

  /** Often the type of something in scope, so that variables get used. */
  private typeFor(variable: string, scope: Scope): Type {
    const inScope = scope.variables
      .flatMap(({ type }) => [type, ...type.args])
      .filter((type) => admits(variable, type));
    if (inScope.length > 0 && this.random.chance(0.6)) return this.random.pick(inScope);
    if (variable === "n" || variable === "i")
      return readType(this.random.pick(variable === "n" ? scope.numbers : WHOLE_NUMBERS));
    return this.dataType(scope.numbers, 1);
  }
}

export const generateProgram = (random: Random): string => new Generator(random).program();
