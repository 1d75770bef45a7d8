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
import {
  data,
  expect,
  hiddenCall,
  hiddenNode,
  link,
  valueOf,
  type Node,
  type Scope,
  type Work,
} from "./graph.ts";
import { construction, immediate } from "./natives.ts";
import { Stop } from "./program.ts";
import type { Action, Native, ScalarKind, Term } from "./term.ts";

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

/** A foreign import of a primitive: what it is called in the library, and what its type says. */
interface Import {
  readonly label: string;
  readonly arity: number;
  readonly result: Type;
  readonly env: Environment;
  readonly scope: Scope;
}

/** A primitive that evaluates what it needs of its arguments. */
const strictly = ({ label, arity }: Import, run: Native["run"]): Term => ({
  tag: "native",
  label,
  arity,
  role: "computing",
  run,
});

/** A primitive that evaluates none of its arguments. */
const lazily = ({ label, arity }: Import, build: (args: readonly Node[]) => Term): Term =>
  arity === 0 ? build([]) : immediate(label, arity, "computing", build);

/** The cases here are those that work on the graph itself, and so have code of their own. */
export function primitive(
  name: string,
  label: string,
  type: Type,
  env: Environment,
  scope: Scope,
): Term {
  const { arity, result } = signatureOf(type);
  const site: Import = { label, arity, result, env, scope };
  switch (name) {
    case "seq":
      return strictly(site, seq);
    case "identity":
      if (!SCALAR_KINDS[typeText(result)]) return lazily(site, ([value]) => link(value!));
      return strictly(site, function* ([value]) {
        return fromValue((yield* expect("scalar", value!)).value, result, env, scope);
      });
    case "constructorIndex":
      return strictly(site, function* ([value]) {
        return fromValue((yield* expect("data", value!)).con.index, result, env, scope);
      });
    case "raise":
    case "raiseIO":
      return lazily(site, ([exception]) => {
        throw new Raised(exception!);
      });
    case "unpackOnto":
      return strictly(site, ([text, tail]) => unpackOnto(text!, tail!, scope));
    case "packEvaluated":
      return strictly(site, packEvaluated);
    case "returnIO":
      return lazily(site, ([value]) => action(() => returning(value!, false)));
    case "evaluateIO":
      return lazily(site, ([value]) => action(() => returning(value!, true)));
    case "bindIO":
      return lazily(site, ([first, next]) =>
        action({ first: first!, next: (value) => hiddenCall(next!, value) }),
      );
    case "thenIO":
      return lazily(site, ([first, next]) => action({ first: first!, next: () => next! }));
    case "performIO":
      return strictly(site, ([first]) => perform(first!));
    default:
      return runtimeOperation(name, site);
  }
}

function* seq([first, second]: readonly Node[]): Work<Term> {
  yield* valueOf(first!);
  return link(second!);
}

/** The characters of one of the runtime's strings, before a list. */
function* unpackOnto(text: Node, tail: Node, scope: Scope): Work<Term> {
  const packed = (yield* expect("scalar", text)).value as string;
  const prepend = (rest: Term, value: number): Term => {
    const char = hiddenNode({ tag: "scalar", kind: "char", value });
    return data(scope, CONS, char, rest.tag === "link" ? rest.target : hiddenNode(rest));
  };
  return Array.from(packed, (char) => char.codePointAt(0)!).reduceRight(prepend, link(tail));
}

function* packEvaluated([count, list]: readonly Node[]): Work<Term> {
  const most = (yield* expect("scalar", count!)).value as number;
  return { tag: "scalar", kind: "foreign", value: yield* readString(list!, most) };
}

/** Runs the evaluator's code on the values of the arguments. If it has none, it is an effect. */
function runtimeOperation(name: string, site: Import): Term {
  const { result, env, scope } = site;
  const operation = operationNamed(name);
  function* run(args: readonly Node[]): Work<Term> {
    const meaning = (operation.run ?? MUTATIONS[name]) as
      ((...operands: Value[]) => Value) | undefined;
    if (meaning === undefined) throw new Stop({ tag: "effect" });
    const operands: Value[] = [];
    for (const [i, arg] of args.entries())
      operands.push(operation.lazy?.includes(i) ? arg : (yield* expect("scalar", arg)).value);
    const answer = meaning(...operands);
    const value = typeof answer === "boolean" ? new Data(Number(answer)) : answer;
    const produced = operation.io ? (view(result) as Type & { tag: "con" }).args[0]! : result;
    return fromValue(value, produced, env, scope);
  }
  if (!operation.io) return strictly(site, run);
  return lazily(site, (args) =>
    action(function* () {
      return hiddenNode(yield* run(args));
    }),
  );
}

function signatureOf(type: Type): { arity: number; result: Type } {
  let arity = 0;
  let result = splitForall(type).body;
  for (let split = splitFunction(result); split; split = splitFunction(result)) {
    arity++;
    result = split[1];
  }
  return { arity, result };
}

function typeText(type: Type): string {
  const seen = view(type);
  return seen.tag === "con" ? textOf(seen.name) : "";
}

/**
 * The term for a value of the runtime. One of variable type is one of the stepper's own nodes,
 * which an array or a reference has held.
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
    hiddenNode(fromValue(built.fields[i]!, field, env, scope)),
  );
  return construction(con, fields, scope);
}

function* returning(value: Node, evaluated: boolean): Work<Node> {
  if (evaluated) yield* valueOf(value);
  return value;
}

/** Runs an action. What is to follow waits on a stack, so a long chain of binds takes no depth. */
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
