// Ranges of whole numbers and characters, one item at a time, so that what is left of `[5 ..]` is `[6 ..]`.
import { whole, type Whole } from "../eval/value.ts";
import { CONS, NIL, textOf, type Name } from "../syntax/name.ts";
import { view } from "../typecheck/type.ts";
import type { Instance } from "../typecheck/typed.ts";
import { call, expect, hiddenGlobal, newNode, type Node, type Scope, type Term } from "./graph.ts";
import { data } from "./instantiate.ts";

const LIMITS: ReadonlyMap<string, readonly bigint[]> = new Map([
  ["GHC.Num.Integer:Integer", []],
  ["GHC.Types:Int", [-(2n ** 63n), 2n ** 63n - 1n]],
  ["GHC.Types:Word", [0n, 2n ** 64n - 1n]],
  ["GHC.Types:Char", [0n, 0x10ffffn]],
]);

export const isRange = (name: Name): boolean =>
  name.startsWith("GHC.Enum:enumFrom") && /^enumFrom(?:Then)?(?:To)?$/.test(textOf(name));

export function rangeMethod(method: Name, { info }: Instance, dictionary: Term, scope: Scope): Term | undefined {
  const type = isRange(method) ? view(info.head.args[0]!) : undefined;
  const limits = type?.tag === "con" ? LIMITS.get(type.name) : undefined;
  if (!limits) return undefined;
  const label = textOf(method);
  const [hasNext, hasEnd] = [label.includes("Then"), label.endsWith("To")];
  return {
    tag: "native",
    label,
    arity: 1 + Number(hasNext) + Number(hasEnd),
    role: "computing",
    *run(args) {
      const bounds = [];
      for (const arg of args) bounds.push(yield* expect("scalar", arg));
      const [from, ...others] = bounds.map(({ value }) => BigInt(value as Whole)) as [bigint, ...bigint[]];
      const stride = hasNext ? others[0]! - from : 1n;
      const end = hasEnd ? others.at(-1) : limits[stride < 0n ? 0 : 1];
      const passed = (value: bigint): boolean => end !== undefined && (stride < 0n ? value < end : value > end);
      if (passed(from)) return data(scope, NIL);
      const { kind } = bounds[0]!;
      const scalar = (value: bigint): Node => newNode({ tag: "scalar", kind, value: whole(value) }, true);
      const rest = [scalar(from + stride), ...(hasNext ? [scalar(from + 2n * stride)] : []), ...(hasEnd ? args.slice(-1) : [])];
      const again = newNode(call(hiddenGlobal(method), [newNode(dictionary, true)], "dictionaries"), true);
      return data(scope, CONS, args[0]!, newNode(passed(from + stride) ? data(scope, NIL) : call(again, rest), true));
    },
  };
}
