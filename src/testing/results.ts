// What `hasklet test` finds out, as plain JSON. Lines count from 1.
import type { DiagnosticData } from "../diagnostics/json.ts";

export interface Example {
  readonly line: number;
  readonly status: "pass" | "fail" | "skipped";
  readonly expression: string;
  readonly expected: string;
  readonly actual: string;
  /** Why it was skipped, or what ended it early. */
  readonly reason?: string;
  /** What was guessed or taken for granted in judging it. */
  readonly notes?: readonly string[];
  /** `--accept` wrote its expectations anew. */
  readonly accepted?: boolean;
}

export interface Snippet {
  readonly firstLine: number;
  readonly lastLine: number;
  readonly status: "ok" | "error" | "skipped";
  readonly reason?: string;
  /** What was guessed in compiling it. */
  readonly notes?: readonly string[];
  /** The code as it was compiled, after any repair. */
  readonly restored: string;
  readonly diagnostics: readonly DiagnosticData[];
}

export interface Findings {
  readonly snippets: readonly Snippet[];
  readonly examples: readonly Example[];
  /** The rest of a document, for the HTML report. */
  readonly prose?: readonly { readonly line: number; readonly text: string }[];
}

export interface FileResult extends Findings {
  readonly path: string;
  readonly seconds: number;
}

/** A failure of a whole file, such as one that cannot be read. */
export const fileFailure = (reason: string): Findings => ({
  snippets: [],
  examples: [{ line: 1, status: "fail", expression: "", expected: "", actual: "", reason }],
});

export const countOf = <Status>(
  items: readonly { readonly status: Status }[],
  status: Status,
): number => items.filter((item) => item.status === status).length;

export const isEmpty = ({ snippets, examples }: Findings): boolean =>
  snippets.length + examples.length === 0;

/** All of a file whose path holds the text, and otherwise the examples whose expression does. */
export function filtered(result: FileResult, text: string | undefined): FileResult {
  if (text === undefined || result.path.includes(text)) return result;
  return {
    ...result,
    snippets: [],
    examples: result.examples.filter((example) => example.expression.includes(text)),
  };
}
