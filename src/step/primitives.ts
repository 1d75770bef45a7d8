// The runtime's primitives, on the stepper's graph. Those on plain values run the evaluator's own
// code, so the two cannot differ.
import { operationNamed } from "../eval/primitives/index.ts";
import type { Run } from "../eval/primitives/operation.ts";
import { Data, UNIT, arrayLength, type Value } from "../eval/value.ts";
import { CONS, textOf } from "../syntax/name.ts";
import { constructorNamed } from "../typecheck/coverage/refinement.ts";
import { instantiate } from "../typecheck/coverage/subjects.ts";
import type { Environment } from "../typecheck/types/environment.ts";
import { splitForall, splitFunction, view, type Type } from "../typecheck/types/type.ts";
import { expect, hiddenCall, link, newNode, valueOf } from "./graph.ts";
import type { Action, Native, Node, ScalarKind, Scope, Term, Work } from "./graph.ts";
import { construction, data, immediate } from "./instantiate.ts";
import { Stop } from "./program.ts";

/** A Haskell exception on its way out. Pure code cannot catch one. */
export class Raised extends Error {
  readonly exception: Node;

  constructor(exception: Node) {
    super("exception");
    this.exception = exception;
  }
}

const SCALAR_KINDS: Readonly<Record<string, ScalarKind>> = {
  Int: "whole",
  Word: "whole",
  Integer: "whole",
  Double: "double",
  Float: "float",
  Char: "char",
};

const read = (array: Node[], index = 0): Node => array[index]!;

function write(array: Node[], index: number, node: Node): Data {
  array[index] = node;
  return UNIT;
}

/** References and arrays hold the stepper's own nodes. */
const MUTATIONS: Readonly<Record<string, Run>> = {
  newRef: (node: Node) => [node],
  readRef: read,
  writeRef: (ref: Node[], node: Node) => write(ref, 0, node),
  newArray: (length: number, node: Node) => new Array<Node>(arrayLength(length)).fill(node),
  copyArray: (array: Node[]) => array.slice(),
  readArray: read,
  indexArray: read,
  writeArray: write,
};

const action = (effect: Action["effect"]): Term => ({ tag: "action", effect });

export function primitive(
  name: string,
  label: string,
  type: Type,
  env: Environment,
  scope: Scope,
): Term {
  const { arity, result } = signatureOf(type);
  const native = (run: Native["run"]): Term => ({
    tag: "native",
    label,
    arity,
    role: "computing",
    run,
  });
  const lazily = (build: (args: readonly Node[]) => Term): Term =>
    arity === 0 ? build([]) : immediate(label, arity, "computing", build);
  switch (name) {
    case "seq":
      return native(function* ([first, second]) {
        yield* valueOf(first!);
        return link(second!);
      });
    case "identity":
      if (!SCALAR_KINDS[typeText(result)]) return lazily(([value]) => link(value!));
      return native(function* ([value]) {
        return fromValue((yield* expect("scalar", value!)).value, result, env, scope);
      });
    case "constructorIndex":
      return native(function* ([value]) {
        return fromValue((yield* expect("data", value!)).con.index, result, env, scope);
      });
    case "raise":
    case "raiseIO":
      return lazily(([exception]) => {
        throw new Raised(exception!);
      });
    case "unpackOnto":
      return native(function* ([text, tail]) {
        const chars = Array.from((yield* expect("scalar", text!)).value as string, (char) =>
          char.codePointAt(0)!,
        );
        const prepend = (rest: Term, value: number): Term =>
          data(
            scope,
            CONS,
            newNode({ tag: "scalar", kind: "char", value }, true),
            rest.tag === "link" ? rest.target : newNode(rest, true),
          );
        return chars.reduceRight(prepend, link(tail!));
      });
    case "packEvaluated":
      return native(function* ([count, list]) {
        const most = (yield* expect("scalar", count!)).value as number;
        return { tag: "scalar", kind: "foreign", value: yield* readString(list!, most) };
      });
    case "returnIO":
      return lazily(([value]) => action(() => returning(value!, false)));
    case "evaluateIO":
      return lazily(([value]) => action(() => returning(value!, true)));
    case "bindIO":
      return lazily(([first, next]) =>
        action({ first: first!, next: (value) => hiddenCall(next!, value) }),
      );
    case "thenIO":
      return lazily(([first, next]) => action({ first: first!, next: () => next! }));
    case "performIO":
      return native(([first]) => perform(first!));
    default: {
      const operation = operationNamed(name);
      const run = function* (args: readonly Node[]): Work<Term> {
        const meaning = (operation.run ?? MUTATIONS[name]) as
          ((...operands: Value[]) => Value) | undefined;
        if (meaning === undefined) throw new Stop({ tag: "effect" });
        const operands: Value[] = [];
        for (const [i, arg] of args.entries())
          operands.push(operation.lazy?.includes(i) ? arg : (yield* expect("scalar", arg)).value);
        const value = meaning(...operands);
        const produced = operation.io ? (view(result) as Type & { tag: "con" }).args[0]! : result;
        return fromValue(
          typeof value === "boolean" ? new Data(Number(value)) : value,
          produced,
          env,
          scope,
        );
      };
      if (!operation.io) return native(run);
      return lazily((args) =>
        action(function* () {
          return newNode(yield* run(args), true);
        }),
      );
    }
  }
}

function signatureOf(type: Type): { arity: number; result: Type } {
  let [arity, result] = [0, splitForall(type).body];
  for (let split = splitFunction(result); split; split = splitFunction(result))
    [arity, result] = [arity + 1, split[1]];
  return { arity, result };
}

function typeText(type: Type): string {
  const seen = view(type);
  return seen.tag === "con" ? textOf(seen.name) : "";
}

/**
 * A value of variable type is one of the stepper's own nodes, which an array or a reference has
 * held.
 */
function fromValue(value: Value, type: Type, env: Environment, scope: Scope): Term {
  const seen = view(type);
  if (seen.tag !== "con") return link(value as Node);
  const info = env.type(seen.name);
  if (info?.tag !== "data" || info.primitive)
    return { tag: "scalar", kind: SCALAR_KINDS[typeText(type)] ?? "foreign", value };
  const built = info.newtype ? new Data(0, [value]) : (value as Data);
  const con = constructorNamed(env, info.constructors[built.index]!);
  const fields = instantiate(con, type).fields.map((field, i) =>
    newNode(fromValue(built.fields[i]!, field, env, scope), true),
  );
  return construction(con, fields, scope);
}

function* returning(value: Node, evaluated: boolean): Work<Node> {
  if (evaluated) yield* valueOf(value);
  return value;
}

function* perform(first: Node): Work<Term> {
  const continuations: ((result: Node) => Node)[] = [];
  for (let current = first; ;) {
    const { effect } = yield* expect("action", current);
    if (typeof effect !== "function") {
      continuations.push(effect.next);
      current = effect.first;
      continue;
    }
    const result = yield* effect();
    const next = continuations.pop();
    if (!next) return link(result);
    current = next(result);
  }
}

export function* readString(list: Node, most = Infinity): Work<string> {
  let text = "";
  for (let rest = list, count = 0; count < most; count++) {
    const [first, later] = (yield* expect("data", rest)).fields;
    if (!first || !later) break;
    text += String.fromCodePoint((yield* expect("scalar", first)).value as number);
    rest = later;
  }
  return text;
}
