// Literate source: Bird tracks and `\begin{code}` blocks.
import type { Source } from "../syntax/span.ts";
import type { LexicalProblem } from "./problem.ts";

export const isLiterate = ({ file, isCode }: Pick<Source, "file" | "isCode">): boolean =>
  !isCode && file.endsWith(".lhs");

const blank = (line: string): string => " ".repeat(line.length);

/** Blanks the prose and the tracks, so that the code keeps its positions. */
export function unliterate(text: string): { text: string; problem?: LexicalProblem } {
  const lines = text.split("\n");
  let problem: LexicalProblem | undefined;
  let previous: "blank" | "prose" | "track" | "block" = "blank";
  let hasCode = false;
  const code = lines.map((line, index) => {
    const isEnd = line.startsWith("\\end{code}");
    if (previous === "block") {
      if (isEnd) previous = "blank";
      return isEnd ? blank(line) : line;
    }
    const isBegin = line.trim() === "\\begin{code}";
    const kind = isBegin
      ? "block"
      : line.startsWith(">")
        ? "track"
        : /^(#|\s*$)/.test(line)
          ? "blank"
          : "prose";
    if (isEnd) problem ??= { tag: "literate", cause: "unopened", line: index + 1 };
    if (kind === "track" && previous === "prose")
      problem ??= { tag: "literate", cause: "adjacent", line: index + 1 };
    if (kind === "prose" && previous === "track")
      problem ??= { tag: "literate", cause: "adjacent", line: index };
    hasCode ||= kind === "track" || kind === "block";
    previous = kind;
    return kind === "track" ? ` ${line.slice(1)}` : blank(line);
  });
  const endsInBlock = lines
    .findLast((line) => /^\\(begin|end)\{code\}/.test(line))
    ?.startsWith("\\begin");
  if (endsInBlock) problem ??= { tag: "literate", cause: "unclosed", line: lines.length - 1 };
  if (!hasCode) problem ??= { tag: "literate", cause: "empty", line: lines.length };
  return { text: code.join("\n"), problem };
}
