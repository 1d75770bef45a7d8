// Summaries as compact JSON, for the modules that import them. A summary in this form is an
// unfolding. Expressions become arrays, and local names become numbers.
import { isLocal, type Name } from "../../syntax/name.ts";
import type { Alternative, Constant, Constructor, Expr } from "../core.ts";
import { makeCase } from "../walk.ts";
import type { Summary } from "./summary.ts";

type EncodedConstant = readonly ["integer" | "double" | "char", string];
/**
 * The last item has a letter for each field, `!` if it is strict, and before them `D` for a
 * dictionary or `U` if unboxed.
 */
type EncodedConstructor = readonly [Name, index: number, siblings: number, shape: string];

type Encoded =
  | number
  | Name
  | EncodedConstant
  | readonly ["string", readonly number[]]
  | readonly ["primitive", string]
  | readonly ["con", EncodedConstructor, ...Encoded[]]
  | readonly ["app", Encoded, ...Encoded[]]
  | readonly ["jump", number, ...Encoded[]]
  | readonly ["lambda", readonly number[], Encoded, dictionaries: number]
  | readonly ["let", number, Encoded, Encoded]
  | readonly ["letrec", readonly (readonly [number, Encoded])[], Encoded]
  | readonly ["join", number, readonly number[], Encoded, Encoded]
  | readonly ["case", Encoded, number, readonly EncodedAlternative[], Encoded | null];

type EncodedAlternative =
  readonly [EncodedConstant, Encoded] | readonly [EncodedConstructor, Encoded, readonly number[]];

export type Unfolding = Summary<Encoded>;

const encodeConstant = ({ tag, value }: Constant): EncodedConstant => [
  tag,
  Object.is(value, -0) ? "-0" : String(value),
];

function decodeConstant([tag, text]: EncodedConstant): Constant {
  return tag === "integer" ? { tag, value: BigInt(text) } : { tag, value: Number(text) };
}

function markOf({ dictionary, unboxed }: Constructor): string {
  if (dictionary) return "D";
  return unboxed ? "U" : "";
}

function encodeConstructor(con: Constructor): EncodedConstructor {
  const fields = con.strict.map((isStrict) => (isStrict ? "!" : "_")).join("");
  return [con.name, con.index, con.siblings, markOf(con) + fields];
}

function decodeConstructor([name, index, siblings, shape]: EncodedConstructor): Constructor {
  const dictionary = shape.startsWith("D");
  const unboxed = shape.startsWith("U");
  const strict = [...shape.slice(dictionary || unboxed ? 1 : 0)].map((letter) => letter === "!");
  return { name, index, siblings, strict, dictionary, unboxed };
}

function encodeExpr(root: Expr): Encoded {
  const numbers = new Map<Name, number>();
  function local(name: Name): number {
    if (!numbers.has(name)) numbers.set(name, numbers.size);
    return numbers.get(name) as number;
  }
  function alternative(tried: Alternative): EncodedAlternative {
    if (tried.tag === "constant") return [encodeConstant(tried.constant), encode(tried.body)];
    return [encodeConstructor(tried.con), encode(tried.body), tried.fields.map(local)];
  }
  function encode(expr: Expr): Encoded {
    switch (expr.tag) {
      case "var":
        return isLocal(expr.name) ? local(expr.name) : expr.name;
      case "constant":
        return encodeConstant(expr.constant);
      case "string":
        return ["string", expr.value];
      case "primitive":
        return ["primitive", expr.name];
      case "con":
        return ["con", encodeConstructor(expr.con), ...expr.args.map(encode)];
      case "app":
        return ["app", encode(expr.fn), ...expr.args.map(encode)];
      case "jump":
        return ["jump", local(expr.name), ...expr.args.map(encode)];
      case "lambda":
        return ["lambda", expr.params.map(local), encode(expr.body), expr.dictionaries ?? 0];
      case "let":
        return ["let", local(expr.name), encode(expr.value), encode(expr.body)];
      case "letrec":
        return [
          "letrec",
          expr.bindings.map(({ name, value }) => [local(name), encode(value)] as const),
          encode(expr.body),
        ];
      case "join":
        return [
          "join",
          local(expr.name),
          expr.params.map(local),
          encode(expr.value),
          encode(expr.body),
        ];
      case "case": {
        const otherwise = expr.otherwise ? encode(expr.otherwise) : null;
        return [
          "case",
          encode(expr.scrutinee),
          local(expr.name),
          expr.alternatives.map(alternative),
          otherwise,
        ];
      }
    }
  }
  return encode(root);
}

/**
 * No fresh name starts with 0. A decoded expression is closed, so these need only differ within it.
 */
const localNamed = (number: number): Name => `0${number}:` as Name;

function decodeAlternative(tried: EncodedAlternative): Alternative {
  if (tried.length === 2)
    return { tag: "constant", constant: decodeConstant(tried[0]), body: decode(tried[1]) };
  return {
    tag: "con",
    con: decodeConstructor(tried[0]),
    fields: tried[2].map(localNamed),
    body: decode(tried[1]),
  };
}

function decode(encoded: Encoded): Expr {
  if (typeof encoded !== "object")
    return { tag: "var", name: typeof encoded === "number" ? localNamed(encoded) : encoded };
  const args = (): Expr[] => (encoded.slice(2) as Encoded[]).map(decode);
  switch (encoded[0]) {
    case "integer":
    case "double":
    case "char":
      return { tag: "constant", constant: decodeConstant(encoded) };
    case "string":
      return { tag: "string", value: encoded[1] };
    case "primitive":
      return { tag: "primitive", name: encoded[1] };
    case "con":
      return { tag: "con", con: decodeConstructor(encoded[1]), args: args() };
    case "app":
      return { tag: "app", fn: decode(encoded[1]), args: args() };
    case "jump":
      return { tag: "jump", name: localNamed(encoded[1]), args: args() };
    case "lambda":
      return {
        tag: "lambda",
        params: encoded[1].map(localNamed),
        body: decode(encoded[2]),
        dictionaries: encoded[3],
      };
    case "let":
      return {
        tag: "let",
        name: localNamed(encoded[1]),
        value: decode(encoded[2]),
        body: decode(encoded[3]),
      };
    case "letrec": {
      const bindings = encoded[1].map(([name, value]) => ({
        name: localNamed(name),
        value: decode(value),
      }));
      return { tag: "letrec", bindings, body: decode(encoded[2]) };
    }
    case "join": {
      const [, name, params, value, body] = encoded;
      return {
        tag: "join",
        name: localNamed(name),
        params: params.map(localNamed),
        value: decode(value),
        body: decode(body),
      };
    }
    case "case": {
      const [, scrutinee, name, alternatives, otherwise] = encoded;
      const rest = otherwise === null ? undefined : decode(otherwise);
      return makeCase(
        decode(scrutinee),
        localNamed(name),
        alternatives.map(decodeAlternative),
        rest,
      );
    }
  }
}

function convert<From, To>(
  { inline, template, fusible, ...rest }: Summary<From>,
  body: (from: From) => To,
): Summary<To> {
  const bodies = Object.entries({ inline, template, fusible }).flatMap(([key, from]) =>
    from === undefined ? [] : [[key, body(from)]],
  );
  return { ...rest, ...Object.fromEntries(bodies) };
}

export const encodeSummary = (summary: Summary): Unfolding => convert(summary, encodeExpr);
export const decodeSummary = (unfolding: Unfolding): Summary => convert(unfolding, decode);
