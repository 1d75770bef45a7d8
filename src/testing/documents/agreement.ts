// Whether output is what a page shows. People reflow and annotate what they paste, so this is looser than a doc comment's rules.
import { linesOf, matchesLine } from "../expectation.ts";

/** Keeps strings as they are, and of other space only what separates two words. */
function squeezed(text: string): string {
  return text
    .replace(/<interactive>:\d+/g, "<interactive>")
    .replace(
      /("(?:[^"\\\n]|\\.)*"|'[^'\\]')|(?<=[\p{L}\p{N}_'])\s+(?=[\p{L}\p{N}_'])|(\s+)/gu,
      (_, literal?: string, other?: string) => literal ?? (other ? "" : " "),
    );
}

const withoutRemark = (line: string): string => line.replace(/^((?:[^"]|"(?:[^"\\]|\\.)*")*?)(?<!\S)(?:--|#)\s.*$/, "$1");

/** A type as text that is the same whatever its variables are called and however its constraints are ordered. */
function canonicalType(answer: string): string {
  const type = answer
    .slice(answer.lastIndexOf("::") + 2)
    .replace(/^\s*forall\b[^.]*\./, "")
    .replace(/\bString\b/g, "[Char]");
  const [body = "", ...contexts] = type.split("=>").reverse();
  const names = new Map<string, string>();
  const rename = (text: string): string =>
    squeezed(text).replace(/(?<![\p{L}\p{N}_'])\p{Ll}[\p{L}\p{N}_']*/gu, (name) => {
      if (!names.has(name)) names.set(name, `t${names.size}`);
      return names.get(name) ?? name;
    });
  const renamed = rename(body);
  const constraints = contexts.flatMap((context) =>
    rename(context)
      .replace(/^\((.*)\)$/, "$1")
      .split(","),
  );
  return `${constraints.sort().join()}=>${renamed}`;
}

export const asksForType = (input: string): boolean => /^\s*:t(?:y(?:pe?)?)?\s/.test(input);

/** `...` stands for anything, and a remark may follow a line after `--` or `#`. */
export function agrees(input: string, shown: readonly string[], output: string): boolean {
  const actual = linesOf(output).join("\n");
  return [shown, shown.map(withoutRemark)].some((lines) => {
    const expected = lines.join("\n");
    const bothTypes = asksForType(input) && expected.includes("::") && !/^\s*<interactive>/.test(actual);
    return bothTypes ? canonicalType(expected) === canonicalType(actual) : matchesLine(squeezed(expected), squeezed(actual));
  });
}
