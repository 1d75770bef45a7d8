import { describe, expect, it } from "vitest";
import { agrees } from "../../src/testing/documents/judge/agreement.ts";
import { stretchesOf } from "../../src/testing/documents/reading.ts";
import { matchesOutput } from "../../src/testing/expectation.ts";

describe("doctest's expectations", () => {
  it.each([
    [["a...c"], "abbc\n", true],
    [["a...c"], "ab\nc\n", false],
    [["ab...bc"], "abc\n", false],
    [["a", "...", "z"], "a\nz\n", true],
    [["a", "...", "m...", "..."], "a\nb\nmm\nz\n", true],
    [["a"], "a  \n", true],
    [["a"], "ab\n", false],
    [["a"], "a\nb\n", false],
    [[], "\n", false],
    [[], "", true],
  ])("%j against %j", (expected, output, matches) =>
    expect(matchesOutput(expected, output)).toBe(matches),
  );
});

describe("a page's results", () => {
  it.each([
    ["x", ["[(1, 2),", " (3, 4)]  -- as promised"], "[(1,2),(3,4)]\n", true],
    ["x", ['"a b"'], '"a  b"\n', false],
    ["x", ["1 2"], "12\n", false],
    [
      ":t f",
      ["f :: (Ord t, Num u) => t -> u -> [Char]"],
      "f\n  :: (Num b, Ord a) => a -> b -> String\n",
      true,
    ],
    [":k T", ["T :: * -> (* -> *)"], "T :: * -> * -> *\n", true],
    [":k T", ["T :: (* -> *) -> *"], "T :: * -> * -> *\n", false],
    [":t f", ["f :: a -> b -> a"], "f :: a -> b -> b\n", false],
  ])("%s shown as %j", (input, shown, output, holds) =>
    expect(agrees(input, shown, output)).toBe(holds),
  );
});

function outline(path: string, lines: readonly string[]): string[] {
  return stretchesOf(path, lines.join("\n"))[0]!.pieces.flatMap((item) => {
    if (item.tag === "code") return `code ${item.lines[0]!.line}-${item.lines.at(-1)!.line}`;
    if (item.tag === "exchange")
      return `${item.line}: ${item.input} => ${item.shown.map(({ text }) => text).join(" ")}`;
    return item.tag === "claim" ? `${item.line}: ${item.expression} == ${item.shown[0]!.text}` : [];
  });
}

describe("finding Haskell", () => {
  it("in plain text", () => {
    const page = [
      "If x = 0 then the sum is empty, so I wrote this:",
      "total [] = 0",
      "total (x:xs) =",
      "x + total xs",
      "It works well",
      "*Main> total [1,",
      "2]",
      "3",
      "In Python you would write",
      "def total(xs):",
      "int n = 0;",
      "and so total [4] == 4 holds, but not always f x == g x.",
    ];
    expect(outline("page.txt", page)).toEqual([
      "code 2-4",
      "6: total [1,\n    2] => 3",
      "12: total [4] == 4",
    ]);
  });

  it("in Markdown", () => {
    const page = [
      "```haskell",
      "a = 1",
      "λ> a",
      "1",
      "```",
      "```python",
      "b = 2",
      "```",
      "",
      "    c = 3",
      "",
      "So `succ c == 4`.",
    ];
    expect(outline("page.md", page)).toEqual([
      "code 2-2",
      "3: a => 1",
      "code 10-10",
      "12: succ c == 4",
    ]);
  });

  it("in HTML", () => {
    const page = [
      "<script>let pre = '<pre>x = 1</pre>'</script>",
      '<pre class="lang-hs"><code><span>small</span> n = n &lt; 3',
      "ghci&gt; small 1",
      'True</code></pre><div class="highlight-source-js"><pre>y = 2</pre></div>',
    ];
    expect(outline("page.html", page)).toEqual(["code 2-2", "3: small 1 => True"]);
  });

  it("among imports and shell commands", () => {
    expect(
      outline("page.txt", [
        "import qualified Data.Set as S",
        "none = S.empty",
        "Or in Python:",
        "import os",
        "x = 1;",
      ]),
    ).toEqual(["code 1-2"]);
    expect(
      outline("page.md", ["```console", "$ cat A.hs", "a = 1", "$ hasklet A.hs", "```"]),
    ).toEqual(["code 3-3"]);
  });

  it("in bird tracks", () => {
    expect(outline("page.txt", ["> f 0 = 1", "> f n = n", "Then", "> f 0", "1"])).toEqual([
      "code 1-2",
      "4: f 0 => 1",
    ]);
  });
});
