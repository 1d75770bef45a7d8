import { describe, expect, test } from "vitest";
import { lex } from "../../src/lexer/index.ts";
import { Grammar } from "../../src/parser/grammar/modules.ts";
import {
  grammarTable,
  isUnfinished,
  parseExpression,
  parsePromptInput,
  readPragmas,
} from "../../src/parser/index.ts";
import { ParseState } from "../../src/parser/state.ts";
import {
  applyExtensions,
  DEFAULT_EXTENSIONS,
  extensionSupport,
} from "../../src/syntax/extensions.ts";
import { showSpan } from "../../src/syntax/span.ts";
import { optionsWith, parse, shapeOf } from "./support.ts";

const sourceOf = (text: string) => ({ file: "M.hs", text });
const declarationsOf = (text: string) => parse(text).module?.declarations ?? [];

describe("the grammar", () => {
  test("passes chevrotain's validation", () => {
    expect(new Grammar({ validate: true }).choiceTable.length).toBeGreaterThan(0);
  });

  test("parses the same from its table as from analysis", () => {
    const text =
      "module M (T (..)) where\ndata T = A { a :: !Int } deriving Eq\nf x | x = [y | y <- [1 ..]] where z = \\_ -> 1";
    const grammar = new Grammar({ table: JSON.parse(grammarTable()) });
    const state = new ParseState(lex(sourceOf(text), DEFAULT_EXTENSIONS), optionsWith());
    expect(grammar.run(state, grammar.wholeModule, false)).toEqual(parse(text).module);
  });

  test("keeps nothing of a parse that failed", () => {
    const grammar = new Grammar({ table: JSON.parse(grammarTable()) });
    const state = new ParseState(lex(sourceOf("f = x ) y"), DEFAULT_EXTENSIONS), optionsWith());
    expect(() => grammar.run(state, grammar.wholeModule, true)).toThrow();
    expect(grammar.state.lexed.text).toBe("");
    expect(grammar.peek().image).toBe("");
    expect(grammar.errors).toEqual([]);
  });
});

test.each([
  ["f = do\n  a\n  b\n c", "f = do { a; b } c", "BlockArguments"],
  ["f = (case x of y -> z) + let a = 1 in a", "f = (case x of { y -> z }) + let { a = 1 } in a"],
  ["f = [a | let a = 1, b]", "f = [a | let { a = 1 }, b]"],
  ["f = do\n  if a\n  then b\n  else c", "f = do { if a then b else c }"],
  ["f = do\n  a\n  where b = 1", "f = do { a } where { b = 1 }"],
  ["f = a where\ng = b", "f = a where {}; g = b"],
  ["f = do\n  a $ do\n  b\n  c", "f = do { a $ do { b; c } }"],
  ["f = R {\na = 1 }", "f = R { a = 1 }"],
  ["f = a where\tb = 1\n\t\tc = 2", "f = a where { b = 1; c = 2 }"],
  ["f = a where b = 1\n {- c -}    c = 2", "f = a where { b = 1; c = 2 }"],
  [
    "f = if | a -> if | b -> 1\n       | c -> 2",
    "f = if | a -> if | b -> 1\n           | c -> 2",
    "MultiWayIf",
  ],
])("layout reads %j", (laidOut, explicit, extension = "Haskell2010") => {
  const header = extension === "Haskell2010" ? "" : `{-# LANGUAGE ${extension} #-}\n`;
  expect(declarationsOf(header + laidOut)).not.toEqual([]);
  expect(shapeOf(declarationsOf(header + laidOut))).toBe(
    shapeOf(declarationsOf(header + explicit)),
  );
});

test.each([
  ["0x1F", { value: 31n }],
  ["0o17", { value: 15n }],
  ["1.50e-3", { mantissa: 150n, exponent: -5 }],
  ["'\\^A'", { value: 1 }],
  ["'😀'", { value: 0x1f600 }],
  ['"\\SOH\\SO\\&H\\1234\\&5\\   \\\\xD800"', { value: [1, 14, 72, 1234, 53, 0xd800] }],
])("the literal %s has its value", (text, literal) => {
  expect(parseExpression(sourceOf(text), optionsWith()).expr).toMatchObject({ literal });
});

test("adjacent equations make one function, which spans them all", () => {
  const [f, g] = declarationsOf("f 0 = 1\nf n = 2\n  where y = 1\nx : xs +++ y : ys = 3");
  expect(f && showSpan(f.span)).toBe("M.hs:(1,1)-(3,13)");
  expect(f).toMatchObject({ clauses: [{}, {}] });
  expect(g).toMatchObject({
    id: { text: "+++" },
    clauses: [{ infix: true, patterns: [{ tag: "binary" }, { tag: "binary" }] }],
  });
});

test("literate source keeps its positions", () => {
  const text = "Prose\n\n> x = 1\n\n\\begin{code}\n  y = 2\n\\end{code}\n";
  expect(parse(text, "M.lhs").module?.declarations.map(({ span }) => showSpan(span))).toEqual([
    "M.lhs:3:3-7",
    "M.lhs:6:3-7",
  ]);
  expect(parse("Prose\n> x = 1\n", "M.lhs").findings).toMatchObject([
    { problem: { cause: "adjacent", line: 2 } },
  ]);
});

test("long chains, lists and blocks need no deep recursion", () => {
  const items = Array.from({ length: 12_000 }, (_, index) => `${index}`);
  const text = `a = [${items.join(",")}]\nb = ${items.join(" + ")}\nc = do\n  ${items.join("\n  ")}\nd (${items.join(":")}) = 1`;
  expect(declarationsOf(text)).toHaveLength(4);
});

test("pragmas are read up to the first token only", () => {
  const text =
    "#!/bin/sh\n-- a\n{-# language GADTs,\n  LambdaCase #-}\n{-# OPTIONS_GHC -Wall -w #-}\nx = 1\n{-# LANGUAGE CPP #-}";
  const { language, options } = readPragmas(sourceOf(text));
  expect(language.map((word) => `${word.text} ${showSpan(word.span)}`)).toEqual([
    "GADTs M.hs:3:14-18",
    "LambdaCase M.hs:4:3-12",
  ]);
  expect(options.map((word) => word.text)).toEqual(["-Wall", "-w"]);
});

test("extensions imply others, and are supported or not", () => {
  const extensions = applyExtensions(DEFAULT_EXTENSIONS, [
    "GADTs",
    "NoGADTs",
    "NoImplicitPrelude",
    "Rank2Types",
  ]);
  const names = ["GADTs", "GADTSyntax", "ImplicitPrelude", "ExplicitForAll"] as const;
  expect(names.map((name) => extensions.has(name))).toEqual([false, true, false, true]);
  const words = ["GHC2021", "TypeFamilies", "NoTypeFamilies", "NondecreasingIndentation", "Gadts"];
  expect(words.map(extensionSupport)).toEqual([
    "supported",
    "unsupported",
    "supported",
    "supported",
    "unknown",
  ]);
});

describe("the prompt", () => {
  test.each([
    ["x <- getLine", "statement"],
    ["f x = x", "statement"],
    ["(a, b) = (1, 2)", "declarations"],
    ["x :: Int; x = 1", "declarations"],
    ["import Data.List", "imports"],
  ])("reads %j as %s", (text, tag) => {
    expect(parsePromptInput(sourceOf(text), optionsWith()).input?.tag).toBe(tag);
  });

  test("reports only the missing extension in a statement", () => {
    expect(parsePromptInput(sourceOf("let !x = 1"), optionsWith()).findings).toMatchObject([
      { problem: { tag: "bangPattern" } },
    ]);
  });

  test.each([
    ["let x = 1", true],
    ["let x = 1 in x", false],
    ["f (1,", true],
    ["do { a }", false],
    ["if a then b", true],
    ["if a then b else c", false],
    ["case a of { b -> c }", false],
  ])("wants more after %j: %s", (text, expected) => {
    expect(isUnfinished(sourceOf(text), optionsWith())).toBe(expected);
  });
});
