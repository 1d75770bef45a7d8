// The messages between the page and a worker.
import type { Diagnostic, RepairResult, RunResult, Trace, TypedName } from "hasklet";

export interface Piece {
  readonly kind: "output" | "error" | "warning" | "note" | "entered";
  readonly text: string;
}

export type Ending = Pick<RunResult, "ending" | "exitCode">;

export interface Requests {
  check(source: string): Promise<readonly Diagnostic[]>;
  /** In the source that was checked last. */
  typeAt(line: number, column: number): Promise<TypedName | undefined>;
  repair(source: string): Promise<RepairResult>;
  run(source: string, stdin: string): Promise<Ending>;
  evaluate(source: string, input: string, stdin: string): Promise<Ending>;
  step(source: string, expression: string, library: boolean): Promise<Trace>;
}

export type ToWorker =
  | {
      readonly tag: "request";
      readonly id: number;
      readonly name: keyof Requests;
      readonly args: readonly unknown[];
    }
  | { readonly tag: "stop" };

export type FromWorker =
  | { readonly tag: "answer"; readonly id: number; readonly value: unknown }
  | { readonly tag: "failure"; readonly id: number; readonly message: string }
  | { readonly tag: "output"; readonly pieces: readonly Piece[] };

/** Characters of output that a console keeps. Laying out more would make the page sluggish. */
export const OUTPUT_LIMIT = 20_000;

/** Drops the oldest output beyond the limit. */
export function latest(pieces: readonly Piece[]): Piece[] {
  const kept: Piece[] = [];
  let room = OUTPUT_LIMIT;
  for (const piece of pieces.toReversed()) {
    if (room > 0) kept.push({ ...piece, text: piece.text.slice(-room) });
    room -= piece.text.length;
    if (room < 0)
      return [{ kind: "note", text: "[earlier output is not shown]\n" }, ...kept.reverse()];
  }
  return kept.reverse();
}

export function appended(pieces: readonly Piece[], piece: Piece): Piece[] {
  const last = pieces.at(-1);
  return last?.kind === piece.kind
    ? [...pieces.slice(0, -1), { ...last, text: last.text + piece.text }]
    : [...pieces, piece];
}
