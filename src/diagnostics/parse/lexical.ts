import { CONTROL_NAMES, ESCAPE_LETTERS } from "../../lexer/literals.ts";
import type { LexicalProblem } from "../../lexer/problem.ts";
import { type Doc, vcat } from "../../syntax/doc.ts";

/** As Haskell's `show` gives it. */
function showCharacter(code: number): string {
  if (code === 39 || code === 92) return `'\\${String.fromCharCode(code)}'`;
  if (code >= 32 && code < 127) return `'${String.fromCharCode(code)}'`;
  return `'\\${code === 127 ? "DEL" : (ESCAPE_LETTERS[code - 7] ?? CONTROL_NAMES[code] ?? code)}'`;
}

const CAUSES = {
  character: "lexical error",
  literal: "lexical error in string/character literal",
  escapeRange: "numeric escape sequence out of range",
  literalEnd: "unexpected end-of-file in string/character literal",
};

const LITERATE_CAUSES = {
  adjacent: "Program line next to comment",
  empty: "No definitions in file (perhaps you forgot the '>'s?)",
  unclosed: "missing \\end{code}",
  unopened: "spurious \\end{code}",
};

const SMALL_NUMBERS = ["no", "one", "two", "three", "four", "five", "six"];

export function lexicalMessage(
  problem: Exclude<LexicalProblem, { tag: "tooDeep" }>,
  file: string,
): Doc {
  switch (problem.tag) {
    case "lexical": {
      const { cause, at } = problem;
      if (at === 0) return `${CAUSES[cause]} (UTF-8 decoding error)`;
      return `${CAUSES[cause]} at ${at === undefined ? "end of input" : `character ${showCharacter(at)}`}`;
    }
    case "tabs": {
      const others = problem.count - 1;
      const further =
        others === 0
          ? ""
          : `, and in ${SMALL_NUMBERS[others] ?? others} further location${others === 1 ? "" : "s"}`;
      return vcat([`Tab character found here${further}.`, "Please use spaces instead."]);
    }
    case "underscores":
      return `Use NumericUnderscores to allow underscores in ${problem.fraction ? "floating" : "integer"} literals`;
    case "literate":
      return vcat([
        "`unlit' failed in phase `Literate pre-processor'. (Exit code: 1)",
        `${file} line ${problem.line}: unlit: ${LITERATE_CAUSES[problem.cause]}`,
      ]);
    case "unterminatedComment":
      return "unterminated `{-'";
    case "unrecognisedPragma":
      return "Unrecognised pragma";
    case "suffixAt":
      return "Suffix occurrence of @. For an as-pattern, remove the leading whitespace.";
  }
}
