// Ranges of whole numbers, characters and derived enumerations, one item at a time, so that
// `[5 ..]` leaves `[6 ..]`.
import { whole, type Whole } from "../eval/value.ts";
import { CONS, NIL, textOf, type Name } from "../syntax/name.ts";
import type { Environment } from "../typecheck/types/environment.ts";
import { view } from "../typecheck/types/type.ts";
import type { Instance } from "../typecheck/typed/tree.ts";
import { call, hiddenGlobal, newNode, valueOf, type Node, type Scope, type Term } from "./graph.ts";
import { data } from "./instantiate.ts";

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

export const isRange = (name: Name): boolean => /^GHC\.Enum:enumFrom(?:Then)?(?:To)?$/.test(name);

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
  dictionary: Term & { tag: "dictionary" },
  env: Environment,
  scope: Scope,
): Term | undefined {
  const enumeration = isRange(method) ? enumerationOf(dictionary.instance!, env, scope) : undefined;
  if (!enumeration) return undefined;
  const { least, greatest, at } = enumeration;
  const label = textOf(method);
  const [hasNext, hasEnd] = [label.includes("Then"), label.endsWith("To")];
  const hidden = (term: Term): Node => newNode(term, true);
  return {
    tag: "native",
    label,
    arity: 1 + Number(hasNext) + Number(hasEnd),
    role: "computing",
    *run(args) {
      const positions: bigint[] = [];
      for (const arg of args) {
        const bound = yield* valueOf(arg);
        positions.push(
          BigInt(
            bound.tag === "data"
              ? bound.con.index
              : ((bound as Term & { tag: "scalar" }).value as Whole),
          ),
        );
      }
      const from = positions[0]!;
      const stride = hasNext ? positions[1]! - from : 1n;
      const isPast = (position: bigint, limit: bigint | undefined): boolean =>
        limit !== undefined && (stride < 0n ? position < limit : position > limit);
      const edge = stride < 0n ? least : greatest;
      const end = hasEnd ? positions.at(-1) : edge;
      const nil = data(scope, NIL);
      if (isPast(from, end)) return nil;
      const prepend = (item: Node, rest: Term): Term => data(scope, CONS, item, hidden(rest));
      if (isPast(from + stride, end)) return prepend(args[0]!, nil);
      const second = hidden(at(from + stride));
      if (hasNext && isPast(from + 2n * stride, edge))
        return prepend(args[0]!, prepend(second, nil));
      const bounds = [
        second,
        ...(hasNext ? [hidden(at(from + 2n * stride))] : []),
        ...(hasEnd ? args.slice(-1) : []),
      ];
      return prepend(
        args[0]!,
        call(hidden(call(hiddenGlobal(method), [hidden(dictionary)], "dictionaries")), bounds),
      );
    },
  };
}
