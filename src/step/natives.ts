// Functions that the stepper supplies itself, as no Haskell defines them: constructors, and the
// selectors of records and dictionaries.
import { textOf, type Name } from "../syntax/name.ts";
import type { ConstructorInfo } from "../typecheck/types/environment.ts";
import { call, expect, force, link, nodeIn, valueOf, type Node, type Scope } from "./graph.ts";
import { Stop } from "./program.ts";
import type { Native, Term } from "./term.ts";

/** A native function that evaluates none of its arguments. */
export function immediate(
  label: string,
  arity: number,
  role: Native["role"],
  result: (args: readonly Node[]) => Term,
): Native {
  return {
    tag: "native",
    label,
    arity,
    role,
    *run(args) {
      yield* [];
      return result(args);
    },
  };
}

/** A constructor applied to any number of its dictionaries and fields. */
export function construction(con: ConstructorInfo, args: readonly Node[], scope: Scope): Term {
  const arity = con.context.length + con.fields.length;
  // An abstract newtype is left out altogether, so that a `Word8` or a `Natural` shows as its
  // number.
  const built = (fields: readonly Node[]): Term =>
    con.newtype && scope.globals.isAbstract(con) ? link(fields[0]!) : { tag: "data", con, fields };
  if (args.length === arity && !con.fields.some(({ strict }) => strict)) return built(args);
  const builder: Native = {
    tag: "native",
    label: textOf(con.name),
    arity,
    role: "building",
    con,
    *run(fields) {
      for (const [i, { strict }] of con.fields.entries())
        if (strict) yield* valueOf(fields[con.context.length + i]!);
      return built(fields);
    },
  };
  return args.length === 0 ? builder : call(nodeIn(scope, builder), args);
}

export function fieldOfDictionary(label: string, position: number): Native {
  return {
    tag: "native",
    label,
    arity: 1,
    role: "plumbing",
    *run([dictionary]) {
      return (yield* expect("dictionary", dictionary!)).field(position);
    },
  };
}

export function selector(label: Name, owner: ConstructorInfo): Term {
  return {
    tag: "native",
    label: textOf(label),
    arity: 1,
    role: "computing",
    *run([record]) {
      if (owner.newtype) return link(unwrap(yield* force(record!), owner));
      const { con, fields } = yield* expect("data", record!);
      const position = con.fields.findIndex((field) => field.label === label);
      if (position < 0)
        throw new Stop({
          tag: "exception",
          message: `No match in record selector ${textOf(label)}`,
        });
      return link(fields[con.context.length + position]!);
    },
  };
}

/**
 * The inside of an evaluated value of a newtype. `coerce` and derived instances may have left its
 * constructor off.
 */
export function unwrap(value: Node, { name }: ConstructorInfo): Node {
  return value.term.tag === "data" && value.term.con.name === name ? value.term.fields[0]! : value;
}
