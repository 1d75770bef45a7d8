// Ranges of whole numbers, characters and derived enumerations, one item at a time, so that
// `[5 ..]` leaves `[6 ..]`.
import { whole, type Whole } from "../eval/value.ts";
import { CONS, NIL, textOf, type Name } from "../syntax/name.ts";
import type { Environment } from "../typecheck/types/environment.ts";
import { view } from "../typecheck/types/type.ts";
import type { Instance } from "../typecheck/typed/tree.ts";
import { call, data, hiddenGlobal, hiddenNode, valueOf, type Node, type Scope } from "./graph.ts";
import type { Term, TermOf } from "./term.ts";

/** The values of a type, by position. */
interface Enumeration {
  readonly least?: bigint;
  readonly greatest?: bigint;
  readonly at: (position: bigint) => Term;
}

const scalars = (kind: "whole" | "char", least?: bigint, greatest?: bigint): Enumeration => ({
  least,
  greatest,
  at: (position) => ({ tag: "scalar", kind, value: whole(position) }),
});

const SCALARS: ReadonlyMap<string, Enumeration> = new Map([
  ["GHC.Num.Integer:Integer", scalars("whole")],
  ["GHC.Types:Int", scalars("whole", -(2n ** 63n), 2n ** 63n - 1n)],
  ["GHC.Types:Word", scalars("whole", 0n, 2n ** 64n - 1n)],
  ["GHC.Types:Char", scalars("char", 0n, 0x10ffffn)],
]);

const RANGE_METHOD = /^GHC\.Enum:enumFrom(?:Then)?(?:To)?$/;

export const isRange = (name: Name): boolean => RANGE_METHOD.test(name);

/** Which bounds a range has besides its first, as `[from, next .. end]` has both. */
export function boundsOf(method: Name): { hasNext: boolean; hasEnd: boolean; arity: number } {
  const hasNext = method.includes("Then");
  const hasEnd = method.endsWith("To");
  return { hasNext, hasEnd, arity: 1 + Number(hasNext) + Number(hasEnd) };
}

const positionOf = (bound: Term): bigint =>
  BigInt(bound.tag === "data" ? bound.con.index : ((bound as TermOf<"scalar">).value as Whole));

function enumerationOf(
  { info, derived }: Instance,
  env: Environment,
  scope: Scope,
): Enumeration | undefined {
  const type = view(info.head.args[0]!);
  const declared = type.tag === "con" ? env.type(type.name) : undefined;
  if (declared?.tag !== "data" || declared.newtype) return undefined;
  if (!derived) return SCALARS.get(declared.name);
  const { constructors } = declared;
  return {
    least: 0n,
    greatest: BigInt(constructors.length - 1),
    at: (position) => data(scope, constructors[Number(position)]!),
  };
}

/** The method, if it is one of the four `enumFrom` methods at such a type. */
export function rangeMethod(
  method: Name,
  dictionary: TermOf<"dictionary">,
  env: Environment,
  scope: Scope,
): Term | undefined {
  const enumeration = isRange(method) ? enumerationOf(dictionary.instance!, env, scope) : undefined;
  if (!enumeration) return undefined;
  const { least, greatest, at } = enumeration;
  const { hasNext, hasEnd, arity } = boundsOf(method);
  return {
    tag: "native",
    label: textOf(method),
    arity,
    role: "computing",
    *run(args) {
      const positions: bigint[] = [];
      for (const arg of args) positions.push(positionOf(yield* valueOf(arg)));
      const from = positions[0]!;
      const stride = hasNext ? positions[1]! - from : 1n;
      const isPast = (position: bigint, limit: bigint | undefined): boolean =>
        limit !== undefined && (stride < 0n ? position < limit : position > limit);
      const edge = stride < 0n ? least : greatest;
      const end = hasEnd ? positions.at(-1) : edge;
      const nil = data(scope, NIL);
      if (isPast(from, end)) return nil;
      const prepend = (item: Node, rest: Term): Term => data(scope, CONS, item, hiddenNode(rest));
      if (isPast(from + stride, end)) return prepend(args[0]!, nil);
      const second = hiddenNode(at(from + stride));
      // The range that is left could not be written, as its second item would not exist.
      if (hasNext && isPast(from + 2n * stride, edge))
        return prepend(args[0]!, prepend(second, nil));
      const bounds = [
        second,
        ...(hasNext ? [hiddenNode(at(from + 2n * stride))] : []),
        ...(hasEnd ? args.slice(-1) : []),
      ];
      return prepend(
        args[0]!,
        call(
          hiddenNode(call(hiddenGlobal(method), [hiddenNode(dictionary)], "dictionaries")),
          bounds,
        ),
      );
    },
  };
}
