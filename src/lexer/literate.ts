// Literate source, as in section 10.4 of the Haskell 2010 Report. All is prose but the lines that
// start with `>` (Bird tracks) and those between `\begin{code}` and `\end{code}`.
import type { Source } from "../syntax/span.ts";
import type { LexicalProblem } from "./problem.ts";

export const isLiterate = ({ file, isCode }: Pick<Source, "file" | "isCode">): boolean =>
  !isCode && file.endsWith(".lhs");

/** A `block` is a line of code between the delimiters, or the opening delimiter itself. */
type LineKind = "blank" | "prose" | "track" | "block";

/** A preprocessor's line may touch code, as a blank one may. */
const BLANK_OR_DIRECTIVE = /^(#|\s*$)/;
const BLOCK_DELIMITER = /^\\(begin|end)\{code\}/;

function kindOutsideBlock(line: string): LineKind {
  if (line.trim() === "\\begin{code}") return "block";
  if (line.startsWith(">")) return "track";
  return BLANK_OR_DIRECTIVE.test(line) ? "blank" : "prose";
}

const blank = (line: string): string => " ".repeat(line.length);

/** Blanks the prose and the tracks, so that the code keeps its positions. */
export function unliterate(text: string): { text: string; problem?: LexicalProblem } {
  const lines = text.split("\n");
  let problem: LexicalProblem | undefined;
  let previous: LineKind = "blank";
  let hasCode = false;
  const code = lines.map((line, index) => {
    const isEnd = line.startsWith("\\end{code}");
    if (previous === "block") {
      if (isEnd) previous = "blank";
      return isEnd ? blank(line) : line;
    }
    const kind = kindOutsideBlock(line);
    if (isEnd) problem ??= { tag: "literate", cause: "unopened", line: index + 1 };
    if (kind === "track" && previous === "prose")
      problem ??= { tag: "literate", cause: "adjacent", line: index + 1 };
    if (kind === "prose" && previous === "track")
      problem ??= { tag: "literate", cause: "adjacent", line: index };
    hasCode ||= kind === "track" || kind === "block";
    previous = kind;
    return kind === "track" ? ` ${line.slice(1)}` : blank(line);
  });
  const endsInBlock = lines.findLast((line) => BLOCK_DELIMITER.test(line))?.startsWith("\\begin");
  if (endsInBlock) problem ??= { tag: "literate", cause: "unclosed", line: lines.length - 1 };
  if (!hasCode) problem ??= { tag: "literate", cause: "empty", line: lines.length };
  return { text: code.join("\n"), problem };
}
