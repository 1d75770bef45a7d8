// What the lexer can find wrong.

export type LexicalProblem =
  /** `at` is the code point that GHC names; there is none at the end of the input. */
  | {
      readonly tag: "lexical";
      readonly cause: "character" | "literal" | "escapeRange" | "literalEnd";
      readonly at?: number;
    }
  | { readonly tag: "tabs"; readonly count: number }
  | { readonly tag: "underscores"; readonly fraction: boolean }
  | {
      readonly tag: "literate";
      readonly cause: "adjacent" | "empty" | "unclosed" | "unopened";
      readonly line: number;
    }
  /** `suffixAt` is an `@` that touches the word before it and not the one after. */
  | { readonly tag: "unterminatedComment" | "unrecognisedPragma" | "suffixAt" }
  | { readonly tag: "tooDeep" };
