// The lexer's errors and warnings.
import type { LexicalProblem } from "../../lexer/problem.ts";
import { type Doc, vcat } from "../../syntax/doc.ts";
import { counted } from "../english.ts";
import { showChar } from "../show/literal.ts";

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

export function lexicalMessage(
  problem: Exclude<LexicalProblem, { tag: "tooDeep" }>,
  file: string,
): Doc {
  switch (problem.tag) {
    case "lexical": {
      const { cause, at } = problem;
      if (at === 0) return `${CAUSES[cause]} (UTF-8 decoding error)`;
      const place = at === undefined ? "end of input" : `character ${showChar(at)}`;
      return `${CAUSES[cause]} at ${place}`;
    }
    case "tabs": {
      const others = problem.count - 1;
      const further = others === 0 ? "" : `, and in ${counted(others, "further location")}`;
      return vcat([`Tab character found here${further}.`, "Please use spaces instead."]);
    }
    case "underscores": {
      const sort = problem.fraction ? "floating" : "integer";
      return `Use NumericUnderscores to allow underscores in ${sort} literals`;
    }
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
