// How names and constructors are written, in terms and in patterns alike.
import { nameText } from "../diagnostics/show/types.ts";
import {
  isGenerated,
  isLocal,
  isOperator,
  moduleOf,
  textOf,
  tupleSize,
  type Name,
} from "../syntax/name.ts";
import type { Fixity } from "../syntax/tree.ts";
import type { ConstructorInfo } from "../typecheck/types/environment.ts";
import type { Node } from "./graph.ts";
import { WRITTEN_CODE_PREFIX } from "./instantiate.ts";
import type { Program } from "./program.ts";
import { APPLICATION, applied, enclosed, gap, infix, OPEN, shape, type Shape } from "./shape.ts";

const RATIO_FIXITY: Fixity = { associativity: "none", precedence: 7 };

/** A function or constructor that is shown by its name. */
export interface Named {
  readonly text: string;
  readonly isOperator: boolean;
  readonly fixity: Fixity;
}

export function named(program: Program, name: Name): Named {
  const bare = textOf(name).replace(WRITTEN_CODE_PREFIX, "");
  const needsNoQualifier =
    isLocal(name) ||
    isGenerated(name) ||
    (program.isLibrary(moduleOf(name)) && !program.inScope(name));
  const text = needsNoQualifier ? bare : nameText(name, "value", program.qualify);
  return { text, isOperator: isOperator(bare), fixity: program.fixity(name) };
}

export const prefixed = ({ text, isOperator }: Named): string => (isOperator ? `(${text})` : text);
export const infixed = ({ text, isOperator }: Named): string => (isOperator ? text : `\`${text}\``);

export function fieldsShape(labels: readonly Name[], values: readonly (Node | Shape)[]): Shape {
  const label = (name: Name): string =>
    isOperator(textOf(name)) ? `(${textOf(name)})` : textOf(name);
  return enclosed(
    "{",
    ", ",
    values.map((value, i) => shape(OPEN, `${label(labels[i]!)} = `, gap(value))),
    "}",
  );
}

/** As a derived `Show` instance has it, but for the parentheses that fixities make needless. */
export function constructed(
  program: Program,
  con: ConstructorInfo,
  fields: readonly (Node | Shape)[],
  inRecordForm = true,
): Shape {
  if (tupleSize(con.name) !== undefined) return enclosed("(", ",", fields, ")");
  if (con.name === "GHC.Real::%") return infix(fields[0]!, "%", RATIO_FIXITY, fields[1]!);
  const name = named(program, con.name);
  if (con.form === "infix") return infix(fields[0]!, infixed(name), name.fixity, fields[1]!);
  if (con.form !== "record" || con.newtype || !inRecordForm || fields.length === 0)
    return applied(prefixed(name), fields);
  const labels = con.fields.map(({ label }) => label!);
  return shape(APPLICATION, `${prefixed(name)} `, gap(fieldsShape(labels, fields)));
}
