// From Core to running code. See docs/contributing/evaluator.md.
import type { Module } from "../core/core.ts";
import type { Unfolding } from "../core/optimise/encode.ts";
import { optimise, type Mode } from "../core/optimise/index.ts";
import type { Pass } from "../core/optimise/passes.ts";
import type { Name } from "../syntax/name.ts";
import type { Code } from "./code.ts";
import { generate } from "./generate/index.ts";
import { operationNamed } from "./primitives/index.ts";

export type { Code, Mode, Pass, Unfolding };
export { PASSES } from "../core/optimise/passes.ts";
export type { Shape } from "./heap/shape.ts";
export { createRuntime, type Outcome, type Runtime, type RuntimeOptions } from "./runtime/index.ts";

/** The entries are plain JSON. The names are all of the module, and include generated ones. */
export interface CompiledModule {
  readonly code: Map<Name, Code>;
  /**
   * What the compilation of other modules may rely on. They must be compiled again when this one
   * is.
   */
  readonly unfoldings: Map<Name, Unfolding>;
}

export interface CompileOptions {
  readonly lookup: (name: Name) => Unfolding | undefined;
  readonly mode: Mode;
  readonly disabled?: ReadonlySet<Pass>;
}

export function compileModule(
  module: Module,
  { lookup, mode, disabled = new Set() }: CompileOptions,
): CompiledModule {
  const { bindings, unfoldings, arityOf } = optimise(module, {
    mode,
    lookup,
    disabled,
    primitives: operationNamed,
  });
  // `:sprint` would show what speculation has worked out.
  const speculates = mode.tag !== "prompt" && !disabled.has("speculate");
  return {
    code: new Map(
      bindings.map((binding) => [binding.name, generate(binding, arityOf, speculates)]),
    ),
    unfoldings,
  };
}
