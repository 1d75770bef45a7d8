// The settings that every phase is given.
import type { Extension } from "./extensions.ts";
import type { WarningFlag } from "./warnings.ts";

/** What flags and pragmas ask of the phases, for one module. */
export interface Options {
  /**
   * Every extension that is on, implied and default ones too (`MonomorphismRestriction`,
   * `ImplicitPrelude`).
   */
  readonly extensions: ReadonlySet<Extension>;
  /** Every warning that is on, without `-W`. */
  readonly warnings: ReadonlySet<WarningFlag>;
  readonly maxUncoveredPatterns: number;
  /**
   * Bundled libraries may declare primitives and be polymorphic in kinds; the prompt has rules of
   * its own for shadowing.
   */
  readonly origin: "file" | "library" | "prompt";
}
