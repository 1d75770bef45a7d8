// What the wording of a problem is made of. Each phase gives its problems as data, and the folder
// of the same name here puts them into words.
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

/** Whether a definition is a bundled library's. Those have no place in any source. */
export const isFromLibrary = ({ span }: { readonly span: Span }): boolean => span.line === 0;

const CAPITALS = /[A-Z]/g;

/** The code for a problem that is told apart by its tag alone. */
export const codeOf = (tag: string): string =>
  tag.replace(CAPITALS, (letter) => `-${letter.toLowerCase()}`);
