import type { Binding } from "../../core/core.ts";
import type { Name } from "../../syntax/name.ts";
import type { Code, Routine } from "../code.ts";
import { Builder } from "./builder.ts";
import { generateInto } from "./evaluate.ts";
import { withLiveness } from "./liveness.ts";

export function generate({ name, value }: Binding, arityOf: (name: Name) => number, speculates: boolean): Code {
  // The first routine is finished last.
  const routines: Routine[] = [[0, [], 0, []]];
  const builder = new Builder({ routines, arityOf, speculates });
  const params = value.tag === "lambda" ? value.params.map((param) => builder.newVariable(param)) : [];
  builder.self = { name, params };
  generateInto(builder, value.tag === "lambda" ? value.body : value, { tag: "return" });
  routines[0] = [params.length, params, builder.variables, withLiveness(builder.statements, params)];
  return routines;
}
