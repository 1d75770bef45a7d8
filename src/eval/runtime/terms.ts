// Prints the terms, calls and conditions of compiled code as JavaScript. No name or text of the
// program is printed: they arrive as numbers, or as values under names made here.
import type { Name } from "../../syntax/name.ts";
import { termsOf, type Call, type Condition, type Term, type Variable } from "../code.ts";
import {
  Builtin,
  Constant,
  Header,
  Layout,
  Tag,
  fieldPath,
  halvesOf,
  headerOf,
  isSmall,
  nullary,
  type Word,
} from "../heap/word.ts";
import { operationNamed } from "../primitives/index.ts";
import type { Operand, Use } from "../primitives/operation.ts";

/** What printing one definition needs of the linker. */
export interface Linkage {
  readonly use: Use;
  /** The run is known to be short. */
  readonly isBrief: boolean;
  global(name: Name): Word;
  text(text: string | readonly number[]): Word;
  /** An identifier for the code of a top-level function. */
  direct(name: Name): string;
  /** An identifier for the routine that runs ahead. */
  ahead(): string;
  thunkCode(code: number | Name | null, count: number): number;
  closureCode(routine: number): { readonly code: number; readonly arity: number };
}

export interface Scope {
  readonly linkage: Linkage;
  /**
   * The variables that hold a JavaScript number, not a word. It gets a cell only if it is stored or
   * passed on.
   */
  readonly unboxed: ReadonlySet<Variable>;
  /**
   * Code that may run many times fills its cells itself. Other code calls a helper, which is
   * quicker to compile.
   */
  readonly isRepeated: boolean;
  /** How many cells are being filled, one inside another, and the most there have been. */
  readonly cells: { open: number; most: number };
}

const literal = (value: number | string): string =>
  `${value}`.startsWith("-") ? `(${value})` : `${value}`;

/**
 * Each cell that is being filled has its address in a variable of its own, as its fields may be
 * cells too.
 */
function printCell(
  code: number,
  arity: number,
  tag: Tag,
  fields: readonly Term[],
  scope: Scope,
): string {
  const rest = Layout.MostFields - 1;
  const own: readonly Term[] =
    fields.length > Layout.MostFields
      ? [...fields.slice(0, rest), ["con", 0, ...fields.slice(rest)]]
      : fields;
  const header = headerOf(code, own.length, arity);
  const { cells } = scope;
  const at = `h${cells.open++}`;
  cells.most = Math.max(cells.most, cells.open);
  const filled = own.map((field) => printTerm(field, scope));
  cells.open--;
  if (!scope.isRepeated) return `(cell(${[header, ...filled].join()})|${tag})`;
  const stores = filled.map((field, index) => `H[${at}+${index + 1}]=${field},`).join("");
  return `(R.next=(${at}=R.next)+${own.length + 1},H[${at}]=${header},${stores}${at}<<2|${tag})`;
}

export const printField = (of: string, index: number, count: number): string =>
  fieldPath(index, count).reduce((cell, offset) => `H[(${cell}>>2)+${offset}]`, of);

export const wordOperand = (word: string): Operand => ({
  word,
  value: `decode(${word})`,
  integer: `peek(${word})`,
  double: `(${word}&1?B.getFloat64(${word}+3,true):${word}>>1)`,
  form: "word",
});

export function operandOf(term: Term, scope: Scope): Operand {
  if (typeof term === "string") {
    const value = literal(term);
    if (isSmall(Number(term)))
      return {
        word: literal(2 * Number(term)),
        value,
        integer: value,
        double: value,
        form: "small",
      };
    const halves = term.endsWith("n") ? halvesOf(BigInt(term.slice(0, -1))) : undefined;
    const word = halves
      ? `wide(${halves.join()})`
      : `${term.endsWith("n") ? "encode" : "box"}(${value})`;
    // A literal may be long enough to be a `Long`.
    return {
      word,
      value,
      integer: word.startsWith("encode") ? `peek(${word})` : value,
      double: value,
      form: /^-?\d+n?$/.test(term) && term !== "-0" ? "large" : "double",
    };
  }
  if (typeof term !== "number") return wordOperand(printTerm(term, scope));
  const name = `v${term}`;
  return scope.unboxed.has(term)
    ? { word: `box(${name})`, value: name, integer: name, double: name, form: "double" }
    : wordOperand(name);
}

const operands = (tuple: readonly unknown[], from: number, scope: Scope): Operand[] =>
  termsOf(tuple, from).map((term) => operandOf(term, scope));

const words = (tuple: readonly unknown[], from: number, scope: Scope): string[] =>
  termsOf(tuple, from).map((term) => printTerm(term, scope));

/** Gives whatever the operation's template does. */
export const printOperation = (tuple: readonly [string, string, ...Term[]], scope: Scope): string =>
  operationNamed(tuple[1]).template(scope.linkage.use, ...operands(tuple, 2, scope));

/** As a word. */
export function printTerm(term: Term, scope: Scope): string {
  if (typeof term === "number") return scope.unboxed.has(term) ? `box(v${term})` : `v${term}`;
  if (typeof term === "string") return operandOf(term, scope).word;
  const { linkage } = scope;
  switch (term[0]) {
    case "global":
      return literal(linkage.global(term[1]));
    case "text":
      return literal(linkage.text(term[1]));
    case "con":
      return term.length === 2
        ? literal(nullary(term[1]))
        : printCell(term[1], 0, Tag.Value, termsOf(term, 2), scope);
    case "thunk":
      // Its value will need a field.
      return printCell(
        linkage.thunkCode(term[1], term.length - 2),
        0,
        Tag.Thunk,
        term.length > 2 ? termsOf(term, 2) : ["0"],
        scope,
      );
    case "select":
      return printCell(
        Builtin.Select + term[1],
        Layout.ArityMask >> Layout.ArityShift,
        Tag.Thunk,
        [term[2]],
        scope,
      );
    case "closure": {
      const { code, arity } = linkage.closureCode(term[1]);
      return printCell(code, arity, Tag.Value, termsOf(term, 2), scope);
    }
    case "ahead": {
      const budget = term[1] === "first" ? "R.next>R.fuel?0:R.ahead" : "d-1";
      return `${linkage.ahead()}(${budget},${words(term, 2, scope).join()})`;
    }
    case "field":
      return printField(printTerm(term[1], scope), term[2], term[3]);
    case "op": {
      const { gives } = operationNamed(term[1]);
      const text = printOperation(term, scope);
      return gives === "condition"
        ? `(${text}?${Constant.True}:${Constant.Unit})`
        : gives === "double"
          ? `box(${text})`
          : text;
    }
  }
}

export const isThunk = (word: string): string => `(${word}&3)===${Tag.Thunk}`;

export function printCall(call: Call, depth: string, scope: Scope): string {
  switch (call[0]) {
    case "direct":
      return `${scope.linkage.direct(call[1])}(${depth},${words(call, 2, scope).join()})`;
    case "apply": {
      const [fn, ...args] = words(call, 1, scope);
      const any = `apply${args.length}(${depth},${fn},${args.join()})`;
      if (typeof call[1] !== "number") return any;
      const arity = args.length << Layout.ArityShift;
      const fits = `(${fn}&3)===${Tag.Value}&&((t=H[${fn}>>2])&${Layout.ArityMask})===${arity}`;
      return `(${fits}?C[t>>${Layout.CodeShift}](${depth},${args.join()},${fn}):${any})`;
    }
    case "control":
      return operationNamed(call[1]).template(
        scope.linkage.use,
        wordOperand(depth),
        ...operands(call, 2, scope),
      );
    case "evaluate": {
      const word = printTerm(call[1], scope);
      return `(${isThunk(`(t=${word})`)}?force(${depth},t):t)`;
    }
  }
}

export function printCondition(condition: Condition, scope: Scope): string {
  if (condition[0] === "spent") return "d===0";
  if (condition[0] === "holds") return printOperation(condition, scope);
  const word = printTerm(condition[1], scope);
  switch (condition[0]) {
    case "tag": {
      const [, , index, count] = condition;
      if (count === 0) return `${word}===${nullary(index)}`;
      return `${word}>0&&H[${word}>>2]===${headerOf(index, Math.min(count, Layout.MostFields))}`;
    }
    case "unevaluated":
      return `${isThunk(word)}&&${isThunk(`(${word}=settled(${word}))`)}`;
    case "notSmall":
      return `${word}&1&&H[${word}>>2]===${Header.Foreign}`;
  }
}
