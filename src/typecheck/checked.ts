// What comes of checking a module, or a line at the prompt.
import type { Name } from "../syntax/name.ts";
import type { Finding } from "../syntax/span.ts";
import type { TypeProblem } from "./constraints/problem.ts";
import type * as Typed from "./typed/tree.ts";
import type { Environment, ModuleTypes } from "./types/environment.ts";
import type { Type } from "./types/type.ts";

export interface Checked {
  readonly types: ModuleTypes;
  readonly env: Environment;
  /** Absent if there is an error. */
  readonly typed?: Typed.Module;
  /**
   * A top-level `IO` action: `main` with the dictionaries that it needs, or what a prompt line
   * does.
   */
  readonly action?: Name;
  /** What its `default` declaration says, if it has one. */
  readonly defaults?: readonly Type[];
  readonly findings: Finding<TypeProblem>[];
  /**
   * Missing signatures, which GHC looks for after unused names. That orders two warnings on one
   * name.
   */
  readonly lateFindings?: Finding<TypeProblem>[];
}
