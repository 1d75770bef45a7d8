// The note after an uncaught match failure, which shows what did not match.
import type { MismatchSite } from "../../core/desugar/mismatch.ts";
import type { Mismatch } from "../../eval/primitives/system/mismatch.ts";
import { isOperator } from "../../syntax/name.ts";
import type { Environment } from "../../typecheck/types/environment.ts";
import { showShape } from "../show/shape.ts";

const MOST_PARTS = 40;

/** Nothing, if no argument can be shown at all. */
export function mismatchNote({ site, values }: Mismatch, env: Environment): string | undefined {
  const { callee, types } = JSON.parse(site) as MismatchSite;
  const args: string[] = [];
  for (
    let rest = values;
    rest.tag === "node" && args.length < types.length;
    rest = rest.field(1, 2)
  ) {
    args.push(
      showShape(
        rest.field(0, 2),
        types[args.length]!,
        env,
        MOST_PARTS,
        callee !== undefined || types.length > 1,
      ),
    );
  }
  if (args.every((arg) => arg === "_")) return undefined;
  const call = callee === undefined ? args : [isOperator(callee) ? `(${callee})` : callee, ...args];
  const gaps = args.some((arg) => /(?<![\w'"])_(?![\w'"])/.test(arg))
    ? "\n_ is a part that was not evaluated, or not kept"
    : "";
  return `${callee === undefined ? "no pattern applies to" : "no equation applies to the call"} ${call.join(" ")}${gaps}`;
}
