import type { Warning } from "../syntax/warnings.ts";
import type { Name, Namespace } from "../syntax/name.ts";
import type { Span } from "../syntax/span.ts";
import type { Doc } from "../syntax/doc.ts";

/** A problem put into GHC's words. */
export interface Wording {
  /** Stable, in kebab case, for `check --json`. */
  readonly code: string;
  /** All between the `error:` line and the source excerpt, bullets included. */
  readonly message: Doc;
  /** hasklet's own advice, in plain words. */
  readonly notes?: readonly string[];
}

export interface Diagnostic extends Wording {
  readonly span: Span;
  readonly severity: "error" | "warning";
  /** The warning's flag without `-W`; also set when `-Werror` made it an error. */
  readonly warning?: Warning;
}

/**
 * How a top-level name is written in the module at hand: bare if that is unambiguous, and otherwise
 * qualified.
 */
export type Qualify = (name: Name, namespace: Namespace) => string;

/** The code for a problem that is told apart by its tag alone. */
export const codeOf = (tag: string): string =>
  tag.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
