// `--accept`: the edits that make a page show what its examples really give.
import { linesOf } from "../expectation.ts";
import { type LineEdit, applyEdits } from "../line-edits.ts";
import { type Line, indentOf } from "./find/region.ts";
import { agrees } from "./judge/agreement.ts";
import { shownBy } from "./judge/shown.ts";
import { withoutRemark } from "./judge/text.ts";
import type { Verdict } from "./judge/verdict.ts";
import type { Claim, Exchange } from "./pieces/piece.ts";
import { stretchesOf } from "./reading.ts";

export interface Amendment extends NonNullable<Verdict["amendment"]> {
  readonly piece: Exchange | Claim;
}

/**
 * What stands before a line of a block in the file: indentation, the `>` of a quotation, or the
 * `--` of a comment.
 */
function marginOf({ line, text }: Line, source: readonly string[]): string | undefined {
  const [whole = "", content] = [source[line - 1]?.trimEnd(), text.trim()];
  return whole.endsWith(content) ? whole.slice(0, whole.length - content.length) : undefined;
}

function exchangeEdit(
  { typed }: Exchange,
  { old, output }: Amendment,
  source: readonly string[],
): LineEdit | undefined {
  const [prompt, lastTyped, first, last] = [typed[0], typed.at(-1), old[0], old.at(-1)];
  const margin = prompt && marginOf(prompt, source);
  if (!lastTyped || margin === undefined) return undefined;
  const printed = linesOf(output);
  // The author's remark on a result of one line stays.
  const code = withoutRemark(first?.text ?? "").trimEnd();
  const remark =
    old.length === 1 && printed.length === 1 && indentOf(code) < code.length
      ? first?.text.slice(code.length)
      : "";
  const lines = printed.map((text) =>
    text === "" ? margin.trimEnd() : `${margin}${text}${remark}`,
  );
  return first && last
    ? { line: first.line, count: last.line - first.line + 1, lines }
    : { line: lastTyped.line + 1, count: 0, lines };
}

/** The value is replaced where it stands, so the text round it stays. */
function claimEdit(
  { form, expression }: Claim,
  { old, output }: Amendment,
  source: readonly string[],
): LineEdit | undefined {
  const [first, last, [value, ...more]] = [old[0], old.at(-1), linesOf(output)];
  if (!first || !last || value === undefined || more.length > 0) return undefined;
  const [opening = "", closing = ""] = [source[first.line - 1], source[last.line - 1]];
  const searched = form === "arrow" ? withoutRemark(opening) : opening;
  const left = opening.indexOf(`${expression} ==`);
  const start =
    form === "equality"
      ? opening.indexOf(first.text, left + expression.length)
      : searched.lastIndexOf(first.text);
  const end = first === last ? start : closing.indexOf(last.text);
  if (start < 0 || end < 0 || (form === "equality" && left < 0)) return undefined;
  const lines = [opening.slice(0, start) + value + closing.slice(end + last.text.length)];
  return { line: first.line, count: last.line - first.line + 1, lines };
}

const examplesIn = (path: string, text: string): (Exchange | Claim)[] =>
  stretchesOf(path, text).flatMap(({ pieces }) =>
    pieces.filter((piece) => piece.tag === "exchange" || piece.tag === "claim"),
  );

const questionOf = (piece: Exchange | Claim): string =>
  piece.tag === "claim" ? piece.expression : piece.input;

function shows(piece: Exchange | Claim, output: string): boolean {
  const versions = piece.tag === "claim" ? [piece.shown] : [piece.shown, shownBy(piece).lines];
  return versions.some((lines) =>
    agrees(
      questionOf(piece),
      lines.map(({ text }) => text),
      output,
    ),
  );
}

/**
 * Gives the edits, and the amendments that they make. One is left out unless the page reads as
 * before with it: output that looks like a fence or a prompt must not become one.
 */
export function editsFor(
  path: string,
  text: string,
  amendments: readonly Amendment[],
): { edits: LineEdit[]; made: Amendment[] } {
  const before = examplesIn(path, text);
  const source = text.split("\n");
  const edits = new Map<number, LineEdit>();
  const made = amendments.filter((amendment) => {
    const { piece, output } = amendment;
    const edit =
      piece.tag === "claim"
        ? claimEdit(piece, amendment, source)
        : exchangeEdit(piece, amendment, source);
    if (!piece.isEditable || !edit) return false;
    const after = examplesIn(path, applyEdits(text, [edit]));
    const isAmended = (index: number): boolean =>
      before[index]?.line === piece.line && questionOf(before[index]) === questionOf(piece);
    const isSame =
      after.length === before.length &&
      before.every((old, index) => questionOf(after[index] ?? old) === questionOf(old));
    if (!isSame || !after.some((now, index) => isAmended(index) && shows(now, output)))
      return false;
    // A sentence may hold several claims, so each is edited in the line as the last one left it.
    if (piece.tag === "claim" && edit.count === 1) source[edit.line - 1] = edit.lines[0] ?? "";
    edits.set(edit.line, edit);
    return true;
  });
  return { edits: [...edits.values()], made };
}
