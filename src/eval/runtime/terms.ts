// Prints the terms, calls and conditions of compiled code as JavaScript.
// No name or text of the program is printed: cells, strings and functions arrive as values, under names made here.
import type { Name } from "../../syntax/name.ts";
import type { Call, Condition, Term } from "../code.ts";
import { operationNamed } from "../primitives/index.ts";
import { ARITIES, ARITY_BITS, fieldPath } from "../value.ts";

/** What printing one definition needs of the linker. */
export interface Linkage {
  /** An identifier for a value. */
  use(value: unknown): string;
  global(name: Name): string;
  text(text: string | readonly number[]): string;
  nullary(index: number): string;
  /** An identifier for the code of a top-level function. */
  direct(name: Name): string;
  /** An identifier for the routine that runs ahead. */
  ahead(): string;
  thunkTag(code: number | Name | null, count: number): number;
  closureTag(routine: number): number;
}

function printCell(tag: number, fields: readonly string[]): string {
  const [a = 0, b = 0, c = 0, d, e = 0, f = 0] = fields;
  if (d === undefined) return `{t:${tag},a:${a},b:${b},c:${c}}`;
  return `{t:${tag},a:${a},b:${b},c:${c},d:${d},e:${e},f:${fields.length > 6 ? printCell(0, fields.slice(5)) : f}}`;
}

export const printField = (of: string, index: number, count: number): string => `${of}.${fieldPath(index, count).join(".")}`;

/** The operands of a tuple that starts with `from` other things. */
function operands(tuple: readonly unknown[], from: number, linkage: Linkage): string[] {
  return (tuple.slice(from) as Term[]).map((term) => printTerm(term, linkage));
}

export function printTerm(term: Term, linkage: Linkage): string {
  if (typeof term === "number") return `v${term}`;
  if (typeof term === "string") return term.startsWith("-") ? `(${term})` : term;
  switch (term[0]) {
    case "global":
      return linkage.global(term[1]);
    case "text":
      return linkage.text(term[1]);
    case "con":
      return term.length === 2 ? linkage.nullary(term[1]) : printCell(term[1], operands(term, 2, linkage));
    case "thunk":
      return printCell(linkage.thunkTag(term[1], term.length - 2), operands(term, 2, linkage));
    case "closure":
      return printCell(linkage.closureTag(term[1]), operands(term, 2, linkage));
    case "ahead":
      // It burns fuel, so that spills stay more frequent than minor collections.
      return `${linkage.ahead()}(${term[1] === "first" ? "(R.fuel-=R.ahead,R.ahead)" : "d-1"},${operands(term, 2, linkage).join()})`;
    case "field":
      return printField(printTerm(term[1], linkage), term[2], term[3]);
    case "op": {
      const operation = operationNamed(term[1]);
      const text = operation.template(linkage.use, ...operands(term, 2, linkage));
      return operation.condition ? `(${text}?T:F)` : text;
    }
  }
}

export function printCall(call: Call, depth: string, linkage: Linkage): string {
  switch (call[0]) {
    case "direct":
      return `${linkage.direct(call[1])}(${depth},${operands(call, 2, linkage).join()})`;
    case "apply": {
      const [fn, ...args] = operands(call, 1, linkage);
      const exact = `C[${fn}.t>>${ARITY_BITS}](${depth},${args.join()},${fn})`;
      return `((${fn}.t&${ARITIES - 1})===${args.length}?${exact}:apply${args.length}(${depth},${fn},${args.join()}))`;
    }
    case "control":
      return operationNamed(call[1]).template(linkage.use, depth, ...operands(call, 2, linkage));
    case "evaluate": {
      const value = printTerm(call[1], linkage);
      return `(typeof ${value}==="object"&&${value}.t<0?force(${depth},${value}):${value})`;
    }
  }
}

export function printCondition(condition: Condition, linkage: Linkage): string {
  if (condition[0] === "spent") return "d===0";
  if (condition[0] === "holds") return operationNamed(condition[1]).template(linkage.use, ...operands(condition, 2, linkage));
  const value = printTerm(condition[1], linkage);
  switch (condition[0]) {
    case "tag":
      return `${value}.t===${condition[2]}`;
    case "unevaluated":
      return `typeof ${value}==="object"&&${value}.t<0&&typeof(${value}=settled(${value}))==="object"&&${value}.t<0`;
    case "notSmall":
      return `typeof ${value}!=="number"&&typeof(${value}=settled(${value}))!=="number"`;
  }
}
