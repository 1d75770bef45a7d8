import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import type { FileResult } from "../../src/testing/results.ts";
import { hasklet, runTests, scratchFolders } from "./run.ts";

const folderWith = scratchFolders();

const block = (...lines: string[]) => ["```haskell", ...lines, "```", ""];
const marked = (mark: string, ...lines: string[]) => [
  `<!-- hasklet: ${mark} -->`,
  ...block(...lines),
];
const heading = ["# Later", "", ...Array<string>(30).fill("")];

/** Each page, with the statuses of its examples and then those of its snippets. */
const PAGES: Record<string, [lines: string[], examples: string, snippets?: string]> = {
  "attributes.md": [
    [
      "```{.numberLines .haskell:hs}",
      "x = 2",
      "```",
      "```{r, engine='haskell'}",
      "ghci> x",
      "2",
      "```",
    ],
    "pass",
    "ok",
  ],
  "other-language.md": [
    ['```python title="not haskell"', "x = 2", "```", "```sh", "$ ghci", "ghci> 1", "1", "```"],
    "pass",
    "",
  ],
  "fence-line.md": [
    ["```haskell twice n = 2 * n", "```", ...block("ghci> twice 2", "4")],
    "pass",
    "ok",
  ],
  "fence-line.txt": [
    ["See:", "```first [] = 0", "first (x:_) = x```", "ghci> first [7]", "7"],
    "pass",
    "ok",
  ],
  "blocks.org": [
    [
      "#+BEGIN_SRC haskell",
      "  n = 3",
      "#+END_SRC",
      "#+BEGIN_SRC screen",
      "ghci> n",
      "3",
      "#+END_SRC",
    ],
    "pass",
    "ok",
  ],
  "blocks.rst": [
    [
      ".. code-block:: haskell",
      "   :linenos:",
      "",
      "   n = 3",
      "",
      "Then",
      "",
      ".. code:: haskell",
      "",
      "   ghci> n",
      "   3",
    ],
    "pass",
    "ok",
  ],
  "program.lhs": [
    [
      "> size :: [a] -> Int",
      "> size [] = zero",
      "",
      "Or:",
      "",
      "> size (_ : xs) = 1 + size xs",
      "> zero = 0",
      "",
      '    ghci> size "ab"',
      "    2",
    ],
    "pass",
    "ok ok",
  ],
  "faulty.lhs": [
    [
      "\\begin{code}",
      "a = 1",
      "\\end{code}",
      "\\begin{code}",
      "b = not 'x'",
      "\\end{code}",
      "\\begin{verbatim}",
      "*Main> a",
      "1",
      "\\end{verbatim}",
    ],
    "pass",
    "ok error",
  ],
  "comments.md": [
    block(
      "2 + 2 -- 4",
      "10 / 4",
      "-- => 2.5",
      "6 / 3 -- 2",
      "succ 1 -- 3",
      "length [] -- Int",
      "id 1 -- nothing to see",
    ),
    "pass pass pass fail",
  ],
  "own-arrow.md": [[...block("a ==> b = not a || b"), ...block("True ==> False")], "", "ok"],
  "box.md": [["!!! note", "", ...block("ghci> 1", "1").map((line) => `    ${line}`)], "pass"],
  "lost.md": [block("ghci> let a = 1", "ghci> let a = unknown", "ghci> a", "2"), "skipped skipped"],
  "verdicts.md": [
    block(
      "ghci> quickCheck True",
      "*** Failed! Falsified (after 1 test):",
      "ghci> quickCheck True",
      "fine",
      "ghci> quickCheck not",
      "*** Failed! Falsified (after 9 tests):",
      "True",
    ),
    "fail fail skipped",
  ],
  "let.md": [block("1 + 1 -- 2", "let y = 5", "y + 1 --> 6"), "pass pass", ""],
  "one-line.txt": [["```twice f = f . f```", "ghci> twice succ 1", "3"], "pass", "ok"],
  "printed.md": [block('ghci> putStrLn "Not Interrupted here"', "Not Interrupted there"), "fail"],
  "left-out.md": [block("ghci> newEmptyMVar >>= isEmptyMVar", "True"), "skipped"],
  "arrows.md": [
    block("sum [1, 2]", "  ==> 1 + sum [2]", "  ==> 3", "not True ==> True", "f x ==> g x"),
    "pass fail",
    "",
  ],
  "later.md": [
    [...block("ghci> pairs [1, 2]", "[(1,2)]"), ...block("pairs xs = zip xs (tail xs)")],
    "pass",
    "ok",
  ],
  "later-wrong.md": [[...block("ghci> next 1", "2"), ...block("next n = n + 2")], "fail", "ok"],
  "exercise.md": [
    [...block("solve :: Int -> Int", "solve = undefined"), ...block("ghci> solve 1", "2")],
    "skipped",
    "ok",
  ],
  "equations.md": [
    [
      ...block("count :: [a] -> Int", "count [] = 0"),
      ...block("count (_ : xs) = 1 + count xs"),
      ...block('ghci> count "ab"', "2"),
    ],
    "pass",
  ],
  "rewritten.md": [
    [
      ...block("count [] = 0", "count (_ : xs) = 1 + count xs"),
      ...block("count xs = length xs + 1"),
      ...block('ghci> count "ab"', "2"),
    ],
    "fail",
  ],
  "quoted-type.md": [
    [...block("data Maybe a = Nothing | Just a"), ...block("ghci> fmap succ (Just 1)", "Just 2")],
    "pass",
    "ok",
  ],
  "quoted-class.md": [
    [
      ...block("class Eq a where", "  (==) :: a -> a -> Bool"),
      ...block("data T = T", "instance Eq T where", "  _ == _ = True"),
      ...block("ghci> T /= T", "False"),
    ],
    "pass",
    "ok ok",
  ],
  "quoted-class-wrong.md": [
    [
      ...block("class Functor f where", "  fmap :: (a -> b) -> f a -> f b"),
      ...block("instance Functor Maybe where", "  fmap _ _ = Nothing"),
      ...block("ghci> fmap succ (Just 1)", "Just 2"),
    ],
    "fail",
    "ok ok",
  ],
  "fixity.md": [[...block("f $ x = f x"), ...block("ghci> negate $ 1 + 2", "-3")], "pass", "ok"],
  "own-version.md": [
    [
      ...block("last [x] = x", "last (x : _) = x"),
      ...block("ghci> last [1, 2]", "2"),
      ...heading,
      ...block("ghci> last [1, 2]", "2"),
    ],
    "fail pass",
    "ok",
  ],
  "earlier.md": [
    [
      ...block("up n = n + 1 :: Int"),
      ...block("up n = [n + 1 :: Int]"),
      ...block("ghci> up (up 1)", "3", "ghci> up 1", "2"),
    ],
    "pass fail",
  ],
  "prompt-scope.md": [
    block(
      "ghci> let a = 1",
      "ghci> let b = a + 1",
      "ghci> let a = 5",
      "ghci> (a, b)",
      "(5,2)",
      "ghci> fst it",
      "5",
    ),
    "pass pass",
  ],
  "results.md": [
    [
      ...block("data T = A | B deriving Show"),
      ...block("ghci> r <- newIORef A", "ghci> writeIORef r B", "ghci> readIORef r", "B"),
    ],
    "pass",
  ],
  "restricted.md": [
    [...block("n = 2", "size = length [] + n"), ...block("ghci> :t n", "n :: Int")],
    "pass",
  ],
  "modules.md": [
    [
      ...block("module Geo where", "side = 2"),
      ...block("import qualified Geo as G", "area = G.side * G.side"),
      ...block("ghci> area", "4"),
    ],
    "pass",
    "ok ok",
  ],
  "qualified.md": [
    block(
      "ghci> import qualified Data.Set as S",
      "ghci> :t S.size",
      "S.size :: S.Set a -> Int",
      "ghci> :t S.size",
      "S.size :: S.Set a -> Bool",
    ),
    "pass fail",
  ],
  "input.md": [
    [
      ...block('ask = putStr "Name? " >> getLine >>= putStrLn . reverse'),
      ...block("ghci> ask", "Name? ab", "ba", "ghci> ask", "Name? ab", "ab", "ghci> x <- getLine"),
    ],
    "pass fail skipped",
  ],
  "chance.md": [
    block(
      "ghci> randomRIO (1, 6)",
      "4",
      "ghci> quickCheck (\\b -> b || not b)",
      "+++ OK, passed 100 tests.",
      "ghci> quickCheck not",
      "+++ OK, passed 100 tests.",
      "ghci> :set +s",
      "ghci> 1",
      "1",
      "(0.01 secs, 64 bytes)",
    ),
    "skipped pass fail pass",
  ],
  "endless.md": [
    block(
      "ghci> repeat 1",
      "[1,1,1^CInterrupted.",
      "ghci> repeat 1",
      "[1,2,...",
      "ghci> last [1 ..]",
      "-- never returns",
    ),
    "pass fail skipped",
  ],
  "errors.md": [
    block(
      ...[
        "ghci> undefined",
        "*** Exception: Prelude.undefined",
        'ghci> error "a"',
        "*** Exception: b",
      ],
      ...[
        "ghci> True + 1",
        "<interactive>:9:1: error:",
        "    • No instance for (Num Bool)",
        "    ...",
      ],
      ...["ghci> True + 1", "<interactive>:9:1: error:", "    • No instance for (Num Char)"],
      ...["ghci> not 1 == 2", "<interactive>:1:0:", "    Some older words"],
      ...["ghci> sort []", "<interactive>:1:1: error: Variable not in scope: sort"],
    ),
    "pass fail pass fail skipped pass",
  ],
  "absent.md": [
    block("ghci> import qualified Data.Aeson as A", "ghci> A.length 1", "1"),
    "skipped skipped",
  ],
  "marks.md": [
    [
      ...marked("ignore", "ghci> 1", "2"),
      ...marked("no-compare", "ghci> let x = 1", "ghci> x", "2"),
      ...[
        "```haskell compile-fail",
        "x = not 'x'",
        "```",
        ...marked("compile-fail", "y = 1"),
        ...block("ghci> x", "1"),
      ],
      ...marked("fresh", "ghci> x", "1"),
    ],
    "skipped pass fail pass skipped",
    "skipped ok",
  ],
};

const statusesOf = (items: readonly { status: string }[]) =>
  items.map(({ status }) => status).join(" ");

describe("pages", () => {
  let results: Map<string, FileResult>;
  beforeAll(() => {
    const folder = folderWith(
      Object.fromEntries(Object.entries(PAGES).map(([name, [lines]]) => [name, lines])),
    );
    results = new Map(runTests(["--timeout", "20"], folder).files.map((file) => [file.path, file]));
  }, 120_000);

  it.each(Object.entries(PAGES))("%s", (name, [, examples, snippets]) => {
    expect(statusesOf(results.get(name)!.examples)).toBe(examples);
    if (snippets !== undefined) expect(statusesOf(results.get(name)!.snippets)).toBe(snippets);
  });

  it("says what was guessed, and why an example was skipped", () => {
    const first = (name: string) => results.get(name)!.examples[0]!;
    expect(first("earlier.md").notes).toEqual(["‘up’ is the one at line 2, not the one at line 6"]);
    expect(first("later.md").notes).toEqual(["‘pairs’ is defined further down, at line 7"]);
    expect(first("results.md").notes).toEqual(["guessed an import of Data.IORef"]);
    expect(results.get("absent.md")!.examples[1]!.reason).toBe(
      "it needs the module Data.Aeson, which is not bundled",
    );
  });

  it("refuses a mark that it does not know", () => {
    const [file] = runTests([], folderWith({ "page.md": marked("ignroe", "x = 1") })).files;
    expect(file!.examples[0]!.reason).toContain("page.md:1: ‘ignroe’ is not a mark");
  });
});

describe("--strict", () => {
  it("fails what would be repaired, guessed or skipped, unless it is marked", () => {
    const folder = folderWith({
      "good.md": [
        ...block("import Data.List", "xs = sort [2, 1]"),
        ...block("ghci> xs", "[1,2]"),
        ...marked("no-compare", "ghci> 1", "2"),
        ...marked("compile-fail", "y = z"),
      ],
      "bad.md": [
        ...block("f x", "| x = 1"),
        ...block("g = ..."),
        ...block("ghci> toUpper 'a'", "'A'", "ghci> 1"),
      ],
    });
    expect(runTests(["bad.md"], folder).status).toBe(0);
    expect(runTests(["--strict", "good.md"], folder).status).toBe(0);
    const { files, status } = runTests(["--strict", "bad.md"], folder);
    expect([status, statusesOf(files[0]!.examples)]).toEqual([1, "fail fail fail fail"]);
  });
});

describe("--accept", () => {
  const page = (a: string, b: string[], c: string, d: string) => [
    "Café, where `succ 1 == " + c + "` and `pred 1 == " + d + "`.",
    "",
    "> ```haskell",
    "> ghci> 1 + 1",
    `> ${a}  -- so it is`,
    "> ghci> mapM_ print [1, 2]",
    ...b.map((line) => `> ${line}`),
    "> ```",
    "",
    "```haskell",
    `negate 2 -- ${d === "0" ? "-2" : "2"}`,
    "```",
  ];
  const [before, after] = [page("3", [], "7", "8"), page("2", ["1", "2"], "2", "0")];

  it.each([
    ["UTF-8 with LF", (lines: string[]) => Buffer.from(lines.join("\n"))],
    [
      "UTF-16 with CRLF",
      (lines: string[]) => Buffer.from(`\ufeff${lines.join("\r\n")}\r\n`, "utf16le"),
    ],
    ["Windows-1252", (lines: string[]) => Buffer.from(`${lines.join("\r\n")}\r\n`, "latin1")],
  ])("rewrites the results and keeps every other byte, in %s", (_, encode) => {
    const folder = folderWith({ "page.md": encode(before) });
    expect(hasklet(["test", "--accept", "."], folder).status).toBe(1);
    expect(readFileSync(join(folder, "page.md"))).toEqual(encode(before));
    expect(hasklet(["test", "--accept", "page.md"], folder).status).toBe(0);
    expect(readFileSync(join(folder, "page.md"))).toEqual(encode(after));
    expect(hasklet(["test", "--strict", "page.md"], folder).status).toBe(0);
  });

  it("writes nothing that would become markup, and nothing of a run that was cut short", () => {
    const lines = block(
      'ghci> putStrLn "```"',
      "a",
      'ghci> putStrLn "ghci> 1"',
      "a",
      "ghci> [1 ..]",
      "[]",
    );
    const folder = folderWith({ "page.md": lines });
    const { files } = runTests(["--accept", "page.md"], folder);
    expect(statusesOf(files[0]!.examples)).toBe("fail fail fail");
    expect(readFileSync(join(folder, "page.md"), "utf8")).toBe(`${lines.join("\n")}\n`);
  });
});
