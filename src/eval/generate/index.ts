import type { Binding } from "../../core/core.ts";
import { apply, variable } from "../../core/build.ts";
import type { Of } from "../../core/walk.ts";
import type { Name } from "../../syntax/name.ts";
import type { Code, Routine, Variable } from "../code.ts";
import { thunk } from "./allocate.ts";
import { Builder, type Unit } from "./builder.ts";
import { generateInto } from "./evaluate.ts";
import { withLiveness } from "./liveness.ts";
import { canRunAhead } from "./speculation.ts";

function routine(
  unit: Unit,
  names: readonly Name[],
  build: (builder: Builder, params: readonly Variable[]) => void,
): Routine {
  const builder = new Builder(unit);
  const params = names.map((name) => builder.newVariable(name));
  build(builder, params);
  return [params.length, params, builder.variables, withLiveness(builder.statements, params)];
}

/**
 * Gives the result of a call as far as it can be had without evaluating anything, which may be just
 * a thunk.
 */
function runningAhead(unit: Unit, name: Name, fn: Of<"lambda">): Routine {
  return routine(unit, fn.params, (builder, params) => {
    builder.self = { name, params, ahead: "next" };
    const result = builder.newVariable();
    builder.block((exit) => {
      builder.block((fallback) => {
        builder.fallback = fallback;
        builder.when(["spent"], () => builder.jump(fallback));
        generateInto(builder, fn.body, { tag: "guess", variable: result, exit });
      });
      builder.emit(["return", thunk(builder, apply(variable(name), fn.params.map(variable)))]);
    });
    builder.emit(["return", result]);
  });
}

export function generate(
  { name, value }: Binding,
  arityOf: (name: Name) => number,
  speculates: boolean,
): Code {
  const fn = value.tag === "lambda" ? value : undefined;
  const runsAhead = speculates && fn !== undefined && canRunAhead(name, fn);
  // The first routines are finished last.
  const unit: Unit = { routines: new Array<Routine>(runsAhead ? 2 : 1), arityOf, speculates };
  unit.routines[0] = routine(unit, fn?.params ?? [], (builder, params) => {
    builder.self = { name, params, ahead: runsAhead ? "first" : undefined };
    generateInto(builder, fn?.body ?? value, { tag: "return" });
  });
  if (runsAhead) unit.routines[1] = runningAhead(unit, name, fn);
  return unit.routines;
}
