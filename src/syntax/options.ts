/** What flags and pragmas ask of the phases, for one module. */
export interface Options {
  /** Every extension that is on, implied and default ones too (`MonomorphismRestriction`, `ImplicitPrelude`). */
  readonly extensions: ReadonlySet<string>;
  /** Every warning that is on, without `-W`. */
  readonly warnings: ReadonlySet<string>;
  readonly maxUncoveredPatterns: number;
  /** Bundled libraries may declare primitives and be polymorphic in kinds; the prompt has rules of its own for shadowing. */
  readonly origin: "file" | "library" | "prompt";
}
