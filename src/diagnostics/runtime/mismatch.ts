// The note after an uncaught match failure, which shows what did not match.
import type { MismatchSite } from "../../core/desugar/mismatch.ts";
import type { Mismatch } from "../../eval/primitives/system/mismatch.ts";
import { isOperator } from "../../syntax/name.ts";
import type { Environment } from "../../typecheck/types/environment.ts";
import { showShape } from "../show/shape.ts";

const MOST_PARTS = 40;

/** A `_` that is not part of a name or a literal. */
const GAP = /(?<![\w'"])_(?![\w'"])/;

/** Nothing, if no argument can be shown at all. */
export function mismatchNote({ site, values }: Mismatch, env: Environment): string | undefined {
  const { callee, types } = JSON.parse(site) as MismatchSite;
  const asArguments = callee !== undefined || types.length > 1;
  const args: string[] = [];
  for (
    let rest = values;
    rest.tag === "node" && args.length < types.length;
    rest = rest.field(1, 2)
  ) {
    args.push(showShape(rest.field(0, 2), types[args.length]!, env, MOST_PARTS, asArguments));
  }
  if (args.every((arg) => arg === "_")) return undefined;
  const call = callee === undefined ? args : [isOperator(callee) ? `(${callee})` : callee, ...args];
  const gaps = args.some((arg) => GAP.test(arg))
    ? "\n_ is a part that was not evaluated, or not kept"
    : "";
  const claim = callee === undefined ? "no pattern applies to" : "no equation applies to the call";
  return `${claim} ${call.join(" ")}${gaps}`;
}
