import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { wordParseProblem } from "../../src/diagnostics/parse/index.ts";
import { errorsOf, parse } from "./support.ts";

// Each entry is a source and what GHC 9.0.2 printed for it.
const recorded = readFileSync(new URL("errors.txt", import.meta.url), "utf8")
  .split("==> M.hs\n")
  .slice(1)
  .map((entry) => entry.split("--> GHC\n") as [string, string]);

test.each(recorded)("GHC's error for %j", (source, expected) => {
  expect(errorsOf(source)).toBe(expected.trimEnd());
});

test.each([
  ['foreign import ccall "sin" s :: Double', "ForeignFunctionInterface"],
  ["type family F a", "TypeFamilies"],
  ["class C a where\n  default f :: a", "DefaultSignatures"],
  ["type T :: *", "StandaloneKindSignatures"],
])("%j names the unsupported feature", (source, feature) => {
  expect(errorsOf(source)).toContain(`needs ${feature}, which hasklet does not support`);
});

test.each(["(", "if a then b else ", "a : ", "a ", "\\a -> "])(
  "refuses 50,000 of %j, and works afterwards",
  (link) => {
    expect(errorsOf(`x = ${link.repeat(50_000)}a`)).toContain("nested more deeply");
    expect(errorsOf("x = (1)")).toBe("");
  },
);

// Source this deep is read in parts, which must not show.
test.each([
  "a@b",
  "(a, + 1)",
  "f do a",
  "\\case { a -> \\case {} }",
  "let f !a = 1 in (a :: !Int)",
  "case a of { b -> ) }",
  "(do a\n       b) + 'ab'",
])("finds the same errors in %j at any depth", (inner) => {
  const within = (depth: number): string =>
    errorsOf(`x = ${"(".repeat(depth)}\n   ${inner}\n ${")".repeat(depth)}`);
  expect(within(1)).toContain("error");
  for (const depth of [13, 14, 27, 28, 29, 49, 50, 51, 2000]) expect(within(depth)).toBe(within(1));
});

describe("advice", () => {
  const notesOf = (source: string): string =>
    parse(source)
      .findings.flatMap((f) => wordParseProblem(f).notes ?? [])
      .join("\n");

  test.each([
    ["total x:xs = x", "‘total (x:xs)’"],
    ["f x+1 = x", "read as ‘(f x) + ...’"],
    ["f (g x) = x", "cannot call the function ‘g’"],
    ["f (xs ++ [x]) = x", "‘++’ is a function"],
    ["f x = let y == 1 in y", "write a single ‘=’"],
    ["f x = if x = 1 then 2 else 3", "write ‘==’"],
    ["f x = if x then 1\ng = 2", "needs an ‘else’"],
    ["f x = (x + (1)\ng = 2", "‘(’ at line 1, column 7"],
    ["main = do\n  print 1\n   x <- getLine", "Line 3 is indented more than line 2"],
    ["f data = 1", "‘data’ is a reserved word"],
  ])("is given for %j", (source, advice) => {
    expect(notesOf(source)).toContain(advice);
  });

  test.each([
    "main = do\n    if a then b\n  else c",
    "f x = (x +\n1)",
    "f x = let a = 1\n  b = 2 in a",
    "f x @ y = 1",
  ])("is withheld for %j", (source) => {
    expect(errorsOf(source)).not.toBe("");
    expect(notesOf(source)).toBe("");
  });
});
