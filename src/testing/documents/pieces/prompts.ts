// The prompts that people have: GHCi's own in any version, doctest's, and those set with
// `:set prompt`.

export interface Prompted {
  readonly input: string;
  /** It is surely GHCi's, as against a mere `>`, which also marks literate code and quotations. */
  readonly isNamed: boolean;
  /** `ghci|`, in the middle of an input of several lines. */
  readonly isContinuation: boolean;
  readonly modules: readonly string[];
}

const MODULE = String.raw`\*?\p{Lu}[\w.']*`;
/** Before GHC 9, the prompt listed the modules in scope. */
const MODULE_PROMPT = new RegExp(
  String.raw`^\s*(${MODULE}(?: ${MODULE})*)( ?)([>|])(?=[\s:([]|$|(?<=(?:Main|Prelude)>)\w)`,
  "u",
);
/** Without one of these, `Nothing > x` and `Leaf | Node` are code. */
const USUAL_MODULES = /^(?:\*|Prelude\b|Main\b)/;
/** A word that names the language or its interpreter, with any decoration. */
const HASKELL_PROMPT =
  /^\s*[^\s\w"(]{0,2}(?:(?:ghci?|hugs|haskell|prelude|lambda|main(?! ))(?: ?λ)?|λ)[^\s\w>|]? ?(?:>+|\|(?<!main\|)|(?<=λ):)(?![~=*`])/i;
/** A word that could be any interpreter's. */
const WORD_PROMPT = /^\s*\p{L}[\w-]*>+(?= )/u;
/** Angles alone, or a lambda as people type it. */
const BARE_PROMPT = /^\s*(?:\\?>{1,3}|λ)(?=\s)|^\s*>>>$/;
const DOCTEST_PROMPT = ">>>";

/** A prompt of any word counts only in a block that is known to be Haskell. */
export function promptOf(text: string, isHaskell = false): Prompted | undefined {
  const after = (prompt: string, isNamed: boolean, modules: readonly string[] = []): Prompted => ({
    input: text.slice(prompt.length).replace(/^ /, ""),
    isNamed,
    isContinuation: prompt.endsWith("|"),
    modules,
  });
  const [haskell] = HASKELL_PROMPT.exec(text) ?? [];
  if (haskell) return after(haskell, true);
  const [listed, modules = "", space, mark] = MODULE_PROMPT.exec(text) ?? [];
  if (listed && (USUAL_MODULES.test(modules) || (mark === ">" && !space)))
    return after(listed, true, modules.split(" "));
  const [bare] = BARE_PROMPT.exec(text) ?? (isHaskell ? WORD_PROMPT.exec(text) : undefined) ?? [];
  return bare ? after(bare, bare.trim() === DOCTEST_PROMPT) : undefined;
}

const INDENTED_ANGLES = /^\s+>+ /;

/** Within a snippet, an indented `>>>` is an operator and no prompt. */
export const interruptsCode = (text: string, isHaskell = false): boolean =>
  promptOf(text, isHaskell) !== undefined && !INDENTED_ANGLES.test(text);

const SHELL_PROMPT = "$ ";

export const isShellCommand = (text: string): boolean => text.startsWith(SHELL_PROMPT);
