// The verdicts are those of doctest 0.18.2, except under "beyond doctest".
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { groupsOf } from "../../src/testing/comments/interactions.ts";
import type { Example } from "../../src/testing/results.ts";
import { runTests } from "./run.ts";

const folder = mkdtempSync(join(tmpdir(), "hasklet-comments-"));
afterAll(() => rmSync(folder, { recursive: true }));

const examplesIn = (name: string, flags: readonly string[] = []): readonly Example[] =>
  runTests([...flags, name], folder).files[0]!.examples;

function check(source: string, flags: readonly string[] = [], name = "M.hs"): readonly Example[] {
  writeFileSync(join(folder, name), source);
  return examplesIn(name, flags);
}

const statuses = (examples: readonly Example[]): string =>
  examples.map(({ status }) => status).join(" ");
const textOf = (name: string): string => readFileSync(join(folder, name), "utf8");

describe("reading doc comments", () => {
  const read = (...lines: string[]): unknown[] =>
    groupsOf("M.hs", lines.join("\n")).flatMap(({ interactions }) =>
      interactions.map(({ input, expected }) => [input, expected]),
    );

  it("tells Haddock comments from other comments and from strings", () => {
    const source =
      's = "-- | >>> 0"\n-- >>> 1\n\n{- | {- nested -}\n  >>> 2\n  2\n-}\na --> b = a\n-- $setup\n-- >>> 3';
    expect(
      groupsOf("M.hs", source).map(({ kind, interactions }) => [kind, interactions[0]!.line]),
    ).toEqual([
      ["plain", 2],
      ["haddock", 5],
      ["setup", 10],
    ]);
  });

  it.each([
    ["a comment after code", "a = 1 -- remark", []],
    ["a rule", "--------", []],
    ["a chunk", "-- $next", []],
    ["a table", "-- | a | b |", ["| a | b |"]],
    ["a caret", "--  ^", [" ^"]],
  ])("knows whether the results go on at %s", (_, line, more) =>
    expect(read("-- |", "-- >>> x", "-- 1", line)).toEqual([["x", ["1", ...more]]]),
  );

  it("keeps the layout of a block, and measures its results from the closing brace", () => {
    expect(
      read("{- | >>> :{", "let a = 1", "    b = 2", "  :}", "   3", "  <BLANKLINE>", "-}"),
    ).toEqual([[":{\nlet a = 1\n    b = 2\n:}", [" 3", ""]]]);
    expect(read("-- |", "-- >>> :{", "-- >>> f", "-- >>>   1", "-- >>> :}", "-- 2")).toEqual([
      [":{\nf\n  1\n:}", ["2"]],
    ]);
  });
});

describe("running doc comments", () => {
  it("keeps settings from one comment to the next, but not definitions", () => {
    const source =
      "module M where\n-- $\n-- >>> :seti -XTupleSections\n-- >>> let k = 1\n\n-- |\n-- >>> (1,) 2\n-- (1,2)\n-- >>> k\n-- 1\n";
    expect(statuses(check(source))).toBe("pass pass pass fail");
  });

  it("gives a property `==>`, and variables of its own", () => {
    const source =
      "module M where\n-- |\n-- >>> let n = 'c'\n--\n-- prop> n > 0 ==> n + 1 > 1\n-- prop> n == n + 1\n";
    expect(statuses(check(source))).toBe("pass pass fail");
  });

  it("does not fail on a comment inside a definition", () => {
    expect(
      statuses(check("module M where\nf = go\n  where\n    -- | >>> go\n    -- 1\n    go = 1\n")),
    ).toBe("skipped");
  });

  it("finds an import beside the module, whatever its name's prefix", () => {
    writeFileSync(join(folder, "Queue.hs"), "module Data.Queue where\nsize = 1\n");
    expect(statuses(check("module M where\nimport Data.Queue\n-- | >>> size\n-- 1\n"))).toBe(
      "pass",
    );
  });

  it("says why a block or a module cannot be run", () => {
    expect(check("module M where\n-- | >>> :{\n-- 1\n")).toMatchObject([
      { status: "fail", reason: "no `:}` closes it" },
    ]);
    const [, example] = check(
      "{-# LANGUAGE TemplateHaskell #-}\nmodule M where\n-- | >>> 1\n-- 1\n",
    );
    expect(example).toMatchObject({
      status: "skipped",
      reason: "hasklet does not support the extension TemplateHaskell",
    });
  });
});

describe("beyond doctest", () => {
  it("checks a property of several lines", () => {
    const property = (result: string): string =>
      `-- prop> :{\n-- let a = x + 1\n--     b = a\n-- in b == ${result}\n-- :}\n`;
    expect(statuses(check(`module M where\n-- |\n${property("1 + x")}${property("x")}`))).toBe(
      "pass fail",
    );
  });

  it("notes a library name that a property quantifies over", () => {
    const [example] = check("module M where\n-- | prop> sort xs == sort (reverse xs)\n");
    expect(example!.notes).toEqual([
      expect.stringMatching(/^‘sort’ is not in scope.*import Data.List \(sort\)$/),
    ]);
  });

  it("passes what reads rightly", () => {
    const comments = [
      "-- | >>> 1\n--   1\n-- | Next.",
      "-- |\n-- >>> let twice = (* 2)\n-- prop> twice n == n + n",
      "-- | >>> :set -XNoImplicitPrelude -XOverloadedStrings",
      '-- | >>> :t "a"\n-- "a" :: String',
    ];
    expect(statuses(check(`module M where\n${comments.join("\n\n")}\n`))).toBe(
      "pass pass pass pass pass",
    );
  });
});

describe("--accept on doc comments", () => {
  it.each([
    [
      "line comments",
      'f = 1 -- ^ >>> putStr "a\\n\\n b"\r\n\t-- old\r\n\t--\r\n\t--   >>> f\r\n\t--   >>> let g = 1\r\n\t--   gone\r\n\t--   >>> g\r\n\t--   1 ',
      'f = 1 -- ^ >>> putStr "a\\n\\n b"\r\n      -- a\r\n      -- <BLANKLINE>\r\n      --  b\r\n\t--\r\n\t--   >>> f\r\n\t--   1\r\n\t--   >>> let g = 1\r\n\t--   >>> g\r\n\t--   1 ',
    ],
    [
      "block comments",
      "{- |\n  >>> 1\n  2 -} \n{- | >>> 3 -}\n{-|\n>>> let a = 1\n4-}\n{- |\n>>> :{\n5\n  :}\n-}\n",
      "{- |\n  >>> 1\n  1 -} \n{- | >>> 3\n 3 -}\n{-|\n>>> let a = 1-}\n{- |\n>>> :{\n5\n  :}\n  5\n-}\n",
    ],
    [
      "positions",
      '-- | >>> f\nf = error "no" :: Int\n-- | >>> zebra\n\n-- | >>> g 1\n-- *** Exception: M.hs:7:1-7: Non-exhaustive patterns in function g\ng 0 = 0\n',
      '-- | >>> f\n-- *** Exception: no\n-- ...\nf = error "no" :: Int\n-- | >>> zebra\n-- <BLANKLINE>\n-- <interactive>:...: error: Variable not in scope: zebra\n\n-- | >>> g 1\n-- *** Exception: ...: Non-exhaustive patterns in function g\n-- <BLANKLINE>\ng 0 = 0\n',
    ],
    [
      "literate source",
      "Text\n\n> -- | >>> 1\n> {- |\n>  >>> 2\n> -}\n",
      "Text\n\n> -- | >>> 1\n> -- 1\n> {- |\n>  >>> 2\n>  2\n> -}\n",
    ],
  ])("rewrites %s", (what, before, after) => {
    const name = what === "literate source" ? "M.lhs" : "M.hs";
    expect(check(before, ["--accept"], name).filter(({ status }) => status !== "pass")).toEqual([]);
    expect(textOf(name)).toBe(after);
    expect(examplesIn(name).filter(({ status }) => status !== "pass")).toEqual([]);
  });

  it.each([
    ["a property", "-- | prop> False\n"],
    ["a run that reaches a limit", "-- | >>> length [1 ..]\n-- 0\n"],
    ["a faulty module", "-- | >>> 1\n-- 2\nf = g\n"],
    ["a prompt in the output", '-- | >>> putStrLn ">>> 1"\n'],
    ["output that ends a line comment", '-- | >>> putStrLn "$1"\n'],
    ["output that ends a block comment", "{- |\n>>> putStrLn ['-', '}']\n-}\n"],
    ["output that changes", "import System.Random\n-- | >>> randomIO :: IO Int\n"],
  ])("leaves alone %s", (_, source) => {
    expect(statuses(check(source, ["--accept", "--timeout", "1"]))).toContain("fail");
    expect(textOf("M.hs")).toBe(source);
  });
});

describe("--strict on doc comments", () => {
  it("fails what would be skipped", () => {
    expect(statuses(check("module M where\n-- >>> 1\n-- 1\n", ["--strict"]))).toBe("fail");
  });

  it("repairs nothing", () => {
    const source = "module M where\n-- | >>> f\n-- 1\nf = g\nwhere\ng = 1\n";
    expect(statuses(check(source))).toBe("pass");
    expect(statuses(check(source, ["--strict"]))).toBe("fail fail");
  });
});
