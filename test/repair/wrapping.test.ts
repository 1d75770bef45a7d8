import { describe, expect, test } from "vitest";
import { flatten, lines, repaired } from "./repaired.ts";

const ROWS = [
  "sign :: Int -> Int",
  "sign n",
  "  | n < 0 = -1",
  "  | otherwise = case n of",
  "    0 -> 0",
  "    _ -> 1",
  "",
  "main :: IO ()",
  "main = do",
  "  let n = 4",
  "  print (sign n)",
];
const CODE = lines(...ROWS);

type Damage = (text: string) => string;

const eachLine =
  (change: (line: string, number: number) => string, from = 1): Damage =>
  (text) =>
    lines(
      ...text
        .replace(/\n$/, "")
        .split("\n")
        .map((line, index) => change(line, index + from)),
    );
const between =
  (before: string, after: string): Damage =>
  (text) =>
    before + text + after;
const fenced = between("```haskell\n", "```\n");
const numbered = eachLine((line, number) => `${String(number).padStart(2)}  ${line}`);
const quoted = eachLine((line) => `> ${line}`.trimEnd());

const KINDS: Record<string, Record<string, Damage>> = {
  "code fences": {
    labelled: fenced,
    bare: between("```\n", "```"),
    "of another language": between("```text\n", "```\n"),
    "with attributes": between('```` hs title="A.hs" {1,3}\n', "````\n"),
    tildes: between("~~~ {.haskell .numberLines}\n", "~~~\n"),
    "only opening": between("```haskell\n", ""),
    "only closing": between("", "```\n"),
    "on the lines of the code": (text) => `\`\`\`${text.trimEnd()}\`\`\`\n`,
    LaTeX: between("\\begin{code}\n", "\\end{code}\n"),
    HTML: between('<pre><code class="language-haskell">', "</code></pre>\n"),
  },
  "the caption of a code block": { chat: between("haskell\nCopy code\n", "") },
  "the marks round the code": {
    backticks: (text) => `\`${text.trimEnd()}\`\n`,
    "backticks on each line": eachLine((line) => line && `\`${line}\``),
    quotes: (text) => `“${text.trimEnd()}”\n`,
  },
  "line numbers": {
    "aligned right": numbered,
    "aligned left": eachLine((line, number) => String(number).padEnd(3) + line),
    "not aligned": eachLine((line, number) => `${number} ${line}`),
    "not aligned, two spaces": eachLine((line, number) => `${number}  ${line}`),
    touching: eachLine((line, number) => `${number}${line}`),
    dots: eachLine((line, number) => `${number}. ${line}`, 95),
    colons: eachLine((line, number) => `${number}:${line}`),
    bars: eachLine((line, number) => `${String(number).padEnd(2)} | ${line}`),
    tabs: eachLine((line, number) => `${String(number).padStart(6)}\t${line}`, 0),
    zeros: eachLine((line, number) => `${String(number).padStart(3, "0")} ${line}`),
    "not on blank lines": eachLine((line, number) => line && `${number} ${line}`),
    "without the first": eachLine((line, number) => (number > 1 ? `${number} ${line}` : line)),
    "above each line": eachLine((line, number) => `${number}\n${line}`, 7),
    "before the code": between(lines(...ROWS.map((_, index) => `${index + 1}`)), ""),
    "after the code": between("", lines(...ROWS.map((_, index) => `${index + 1}`))),
  },
  "‘>’ quotation marks": {
    once: quoted,
    twice: (text) => quoted(quoted(text)),
    tight: eachLine((line) => `>>${line}`),
    "not on blank lines": eachLine((line) => line && `> ${line}`),
    "without the first": (text) => quoted(text).slice(2),
  },
  "the marks of a diff": {
    added: eachLine((line) => `+${line}`),
    spaced: eachLine((line) => `+ ${line}`),
    unified: (text) =>
      lines("--- a/M.hs", "+++ b/M.hs", "@@ -1,11 +1,11 @@") +
      eachLine((line, number) => (number === 10 ? `-  let n = 3\n+${line}` : ` ${line}`))(text),
  },
  "GHCi prompts": {
    "on every line": eachLine((line) => `ghci> ${line}`),
    "with braces": (text) =>
      `Prelude> :{\n${eachLine((line) => `Prelude| ${line}`)(text)}Prelude| :}\n`,
    "on the first line": between("λ> ", ""),
  },
};

describe.each(Object.entries(KINDS))("removes %s", (name, variants) => {
  test.each(Object.entries(variants))("%s", (_, damage) => {
    expect(repaired(damage(CODE))).toEqual({
      text: CODE,
      errors: "",
      notes: `hasklet: note: M.hs looks pasted; removed ${name}.\n`,
    });
  });

  test.each(Object.entries(variants))(
    "%s, from text that has lost its indentation",
    (_, damage) => {
      const notes = `hasklet: note: M.hs looks pasted; removed ${name}, and restored lost indentation.\n`;
      expect(repaired(damage(flatten(CODE)))).toEqual({ text: CODE, errors: "", notes });
    },
  );
});

test.each<[string, Damage[]]>([
  ["numbers in a fence in a quotation", [numbered, fenced, quoted]],
  ["a quoted fence with numbers", [fenced, quoted, numbered]],
  ["a quotation that lost the indentation after its marks", [numbered, flatten, quoted]],
])("removes %s", (_, damages) => {
  const text = damages.reduce((damaged, damage) => damage(damaged), CODE);
  expect(repaired(text)).toMatchObject({ text: CODE, errors: "" });
});

test.each([
  [
    lines(
      "Try this:",
      "```haskell",
      "x = 1",
      "```",
      "It prints:",
      "```",
      "1",
      "```",
      "main = print x",
    ),
    lines("-- Try this:", "x = 1", "-- It prints:", "-- 1", "main = print x"),
  ],
  [
    lines("Ada wrote:", "> x = 1", "", "Isn't it?"),
    lines("-- Ada wrote:", "x = 1", "", "-- Isn't it?"),
  ],
  [
    lines(
      "ghci> import Data.Char",
      "ghci> let f = ord",
      "ghci> f 'a'",
      "97",
      "ghci> :t f",
      "f :: Char -> Int",
    ),
    lines(
      "import Data.Char",
      "f = ord",
      "-- ghci> f 'a'",
      "-- 97",
      "-- ghci> :t f",
      "-- f :: Char -> Int",
    ),
  ],
])("keeps the words beside the code as comments in %j", (pasted, text) => {
  expect(repaired(pasted)).toMatchObject({ text, errors: "" });
});

test("levels the lines after a first one that lost its margin", () => {
  const notes = "hasklet: note: M.hs looks pasted; restored the margin that the first line lost.\n";
  expect(repaired(eachLine((line) => line && `    ${line}`)(CODE).trimStart())).toEqual({
    text: CODE,
    errors: "",
    notes,
  });
});

test("does not indent what is sound without its marks", () => {
  const text = lines("f x = y where y = g x", "g = not");
  expect(repaired(fenced(text))).toEqual({
    text,
    errors: "",
    notes: "hasklet: note: M.hs looks pasted; removed code fences.\n",
  });
});

test("keeps code that was added after numbered lines", () => {
  expect(repaired(`${numbered(CODE)}one = 1\n`)).toMatchObject({
    text: `${CODE}one = 1\n`,
    errors: "",
  });
});

test("reports a mistake where the user has it", () => {
  const { errors } = repaired(fenced(numbered(CODE.replace("sign n)", "sign m)"))));
  expect(errors).toContain("M.hs:12:19: error: Variable not in scope: m :: Int");
  expect(repaired(quoted(lines("x = 1", "y = )"))).errors).toContain(
    "M.hs:2:7: error: parse error on input ‘)’",
  );
  expect(repaired(lines("x = 1", "  y = 2", "  z = )")).errors).toContain(
    "M.hs:3:7: error: parse error on input ‘)’",
  );
});

test.each([
  ["a fence in a comment", lines("{-", "```", "ghci> x", "```", "-}", "x = y")],
  ["alternatives with no case", lines('1 -> "one"', '2 -> "two"')],
  ["equations of an operator", lines("0 `plus` n = n", "1 `plus` n = m")],
  ["a comparison over two lines", lines("x = not", "  > True")],
  ["an operator of tildes", lines("x = 1", "  ~~~ y")],
  ["a forgotten where", lines("f x = x + y", "  y = 2")],
  ["an instance with no where", lines("data T = T", "instance Show T", '  show _ = "T"')],
  ["a stray name", lines("x = 'a'", "x")],
  ["prose", lines("This is not Haskell, and", "it has lines that", "(in part) go on.")],
])("leaves %s alone", (_, text) => {
  expect(repaired(text)).toMatchObject({
    text,
    notes: "",
    errors: expect.stringContaining("error"),
  });
});
