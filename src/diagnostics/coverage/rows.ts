// Prints one row under "Patterns not matched". A witness is a pattern for values that no clause
// matches. One that stands for all but some literals is shown as a variable, with a condition after
// `where`.
import {
  braces,
  brackets,
  fcat,
  fsep,
  hang,
  hsep,
  parens,
  punctuate,
  vcat,
  type Doc,
} from "../../syntax/doc.ts";
import { CONS, NIL, tupleSize } from "../../syntax/name.ts";
import { filledList } from "../../syntax/print-types.ts";
import type { Head, Witness } from "../../typecheck/coverage/problem.ts";
import { showChar, showDouble, showString } from "../show/literal.ts";
import { nameText, typeDoc, type Naming } from "../show/types.ts";

type Position = "alone" | "operand" | "argument";

const PLACEHOLDERS = ["p", "q", "r", "s", "t"];
const MOST_EXCEPTIONS = 3;

export function rowDoc(row: readonly Witness[], naming: Naming): Doc {
  const conditions: Doc[] = [];

  function print(witness: Witness, position: Position): Doc {
    switch (witness.tag) {
      case "any":
        return position === "alone" && witness.type
          ? hsep(["_ ::", typeDoc(witness.type, naming)])
          : "_";
      case "except": {
        const name =
          PLACEHOLDERS[conditions.length] ?? `t${conditions.length - PLACEHOLDERS.length}`;
        const shown = witness.heads.slice(0, MOST_EXCEPTIONS).map((head) => headText(head, naming));
        if (witness.heads.length > MOST_EXCEPTIONS) shown.push("...");
        conditions.push(hsep([name, "is not one of", braces(filledList(shown))]));
        return name;
      }
      case "is":
        return applied(witness, position);
    }
  }

  function applied(witness: Witness & { tag: "is" }, position: Position): Doc {
    const { head, args } = witness;
    const text = headText(head, naming);
    if (head.tag === "literal" || args.length === 0) return text;
    if (head.con.name === CONS) return list(witness);
    if (tupleSize(head.con.name)) return parens(filledList(printAll(args)));
    const isInfix = head.con.tag === "constructor" && head.con.form === "infix";
    const doc = isInfix
      ? hsep([print(args[0]!, "operand"), text, print(args[1]!, "operand")])
      : fsep([text, ...printAll(args)]);
    return position === "argument" ? parens(doc) : doc;
  }

  function list(rest: Witness): Doc {
    const items: Witness[] = [];
    for (; rest.tag === "is" && hasHead(rest, CONS); rest = rest.args[1]!)
      items.push(rest.args[0]!);
    return hasHead(rest, NIL)
      ? brackets(filledList(printAll(items)))
      : parens(fcat(punctuate(":", printAll([...items, rest]))));
  }

  const printAll = (witnesses: readonly Witness[]): Doc[] =>
    witnesses.map((witness) => print(witness, "argument"));

  const patterns = fsep(row.length === 1 ? [print(row[0]!, "alone")] : printAll(row));
  return conditions.length === 0 ? patterns : hang(patterns, 4, hsep(["where", vcat(conditions)]));
}

const hasHead = (witness: Witness, name: string): boolean =>
  witness.tag === "is" && witness.head.tag === "con" && witness.head.con.name === name;

function headText(head: Head, naming: Naming): string {
  if (head.tag === "con") return nameText(head.con.name, "value", naming.qualify);
  const { literal, overloaded } = head;
  if (literal.tag === "string") return showString(literal.value);
  if (literal.tag === "char") return showChar(literal.value);
  const text = literal.tag === "integer" ? `${literal.value}` : showDouble(literal.value);
  return overloaded && literal.value < 0 ? `(${text})` : text;
}
