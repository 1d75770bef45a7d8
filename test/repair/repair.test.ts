import { describe, expect, test } from "vitest";
import { flatten, lines, repaired } from "./repaired.ts";

describe("indentation", () => {
  test.each([
    [
      "guards and comments",
      lines("f x", "  -- first", "  | x > 0 = y", "  | otherwise = 0", "  where y = x"),
    ],
    [
      "a where that ends at an unused name",
      lines("f x = g", "  where g = h x", "        h y = x + y", "other = 1 :: Int"),
    ],
    [
      "a where that later lines need not see",
      lines("f x = a", "  where a = x + b", "b = 2", "g = b + 1"),
    ],
    [
      "nested wheres",
      lines("f x = g x + z", "  where g y = w", "          where w = y", "        z = x + 1"),
    ],
    ["let in do", lines("main = do", "  let a = 1", "      b = a", "  print b", "helper = 'c'")],
    [
      "cases told apart by their constructors",
      lines(
        "f a b = case a of",
        "  Just x -> case b of",
        "    [] -> x",
        "    y : _ -> y",
        "  Nothing -> 0",
      ),
    ],
    [
      "statements told apart by scope and type",
      lines(
        "f :: IO Int",
        "f = do",
        "  flip mapM_ [1, 2] $ \\i -> do",
        '    putStr "i"',
        "    print i",
        "  return 3",
      ),
    ],
    [
      "class and instance bodies",
      lines(
        ...[
          "class Shape a where",
          "  area :: a -> Int",
          "twice :: Shape a => a -> Int",
          "twice s = 2 * area s",
        ],
        ...[
          "instance Shape Bool where",
          "  area _ = 1",
          "instance Shape Char where",
          "  area _ = 2",
          "main = print (twice True)",
        ],
      ),
    ],
    [
      "records and lists",
      lines(
        "data P = P",
        "  { a :: Int",
        "  , b :: Int",
        "  } deriving Show",
        "xs =",
        "  [ 1",
        "  , 2",
        "  ]",
      ),
    ],
    [
      "constructors with the bar last",
      lines("data F =", "  Sym Char |", "  Not F |", "  Top", "x = Top"),
    ],
    [
      "parameters after a signature",
      lines("f :: Int -> Int -> Int -> Int", "f a", "  b c = a + b + c"),
    ],
    [
      "patterns on lines of their own",
      lines("f [] _ = 0", "f (x : xs)", "  (a, b)", "  = x + a + b + f xs (a, b)"),
    ],
    ["parameters that the body uses", lines("one = 1", "", "mix a b", "  c d = a + b + c + d")],
    [
      "arguments before a guard",
      lines(
        "f x",
        "  | x > 1 = max (abs x)",
        "    (negate x)",
        "  | x > 0 =",
        "    abs x",
        "  | True = 0",
      ),
    ],
    [
      "arguments before the bar of a comprehension",
      lines("f g = [g", "        a b", "      | a <- [1], let b = a]"),
    ],
    [
      "local functions whose wheres bind the same name",
      lines(
        "f x = g x + h x + k x",
        "  where",
        "    g a = c + c",
        "      where c = a",
        "    h b = c + c + c",
        "      where c = b",
        "    k = h",
      ),
    ],
    [
      "an exported name that only a where uses",
      lines("module M (f, g) where", "f x = y", "  where y = g x", "g = not"),
    ],
    [
      "a documented name that only a where uses",
      lines("f x = y", "  where y = g x", "-- | Negates.", "g = not"),
    ],
    [
      "methods with blank lines between them",
      lines(
        "data T = T deriving Eq",
        "instance Ord T where",
        "",
        "  a <= _ = c",
        "    where c = a == T",
        "",
        "  max a _ = a",
      ),
    ],
    [
      "if, and operators first",
      lines(
        "f x =",
        "  if x",
        "    then 1",
        "    else 2",
        "g = map succ",
        "  . reverse",
        '  $ "ab"',
      ),
    ],
  ])("is restored for %s", (_, text) => {
    expect(repaired(flatten(text))).toEqual({
      text,
      errors: "",
      notes: "hasklet: note: M.hs looks pasted; restored lost indentation.\n",
    });
  });

  test("is restored for a default method that the where before it uses", () => {
    const text = lines(
      "class C a where",
      "  one, two :: a -> Int",
      "  two x = y + y",
      "    where y = one x",
      "  one _ = 1",
    );
    expect(repaired(flatten(text))).toMatchObject({ text, errors: "" });
  });

  test("is restored behind Bird tracks", () => {
    expect(repaired(lines("Prose", "", "> f x", "> | x = 1"), { file: "M.lhs" }).text).toBe(
      lines("Prose", "", "> f x", ">   | x = 1"),
    );
  });

  test("has a note where two readings differ", () => {
    const text = lines(
      "f x = do",
      "flip mapM_ [1, 2] $ \\i -> do",
      "print i",
      "print i",
      "print x",
      "main = f 'b'",
    );
    expect(repaired(text).notes).toContain(
      "Line 5 was read in the ‘do’ of line 1; it could also be read in the ‘do’ of line 2.",
    );
  });

  test.each([
    lines("data T = T", "instance Semigroup T where", "  a <> _ = a"),
    lines("data T = T", "instance Show T where", '  show _ = "T"', "main = print T"),
    lines(
      "data T = T",
      'instance Show T where show _ = "T"',
      "                      showList _ = id",
    ),
    lines("class Named a where", "  name :: a -> String", '  name _ = "?"', "instance Named Bool"),
  ])("is restored for methods that GHC would take for functions in %j", (text) => {
    expect(repaired(flatten(text))).toMatchObject({
      text,
      notes: expect.stringContaining("not for a method. --no-repair"),
    });
  });

  test.each([
    lines("data T = T", "instance Show T where", "main = print 1"),
    lines("class Sized a where size :: a -> Int", "same :: a -> a", "same x = x"),
    lines("class Marker a where", "", "twice :: Marker a => a -> [a]", "twice x = [x, x]"),
    lines("data T = T", "instance Show T where", "show _ =", "  1"),
  ])("is not added to the empty body in %j", (text) => {
    expect(repaired(text)).toMatchObject({ text, notes: "" });
  });

  test("is doubted, but not added, where GHC accepts the text without it", () => {
    const text = lines(
      "main = do",
      "flip mapM_ [1, 2] $ \\i -> do",
      "print i",
      "print i",
      "print 0",
    );
    expect(repaired(text)).toMatchObject({
      text,
      notes: expect.stringContaining("Line 5 may be meant in the ‘do’ of line 1."),
    });
  });
});

test.each([
  ["f all#(x:_) = x : all", "f all@(x:_) = x : all"],
  ["a # b = a + b\nf xs#[x] = x # 1", "a # b = a + b\nf xs@[x] = x # 1"],
  ["x = (“a ‘b’”, ‘c’, 2 – 1)", "x = (\"a ‘b’\", 'c', 2 - 1)"],
  ["f x = x &lt; 1 &amp;&amp; null &quot;&gt;&quot;", 'f x = x < 1 && null ">"'],
  ["x = 1\u200b + 2", "x = 1 + 2"],
  ["f x =\nnegate $\n\u00a0\u00a0 x", "f x =\n  negate $\n  x"],
  ["import Data.List\n    f :: Int\n    f = 1", "import Data.List\nf :: Int\nf = 1"],
  [
    "fac 0 = 1 fac n = n * fac (n - 1) main = print (fac 5)",
    "fac 0 = 1\nfac n = n * fac (n - 1)\nmain = print (fac 5)",
  ],
  [
    "f :: [a] -> Int f xs | n > 1 = m | otherwise = 0 where n = length xs m = n + 1",
    "f :: [a] -> Int\nf xs\n  | n > 1 = m\n  | otherwise = 0\n  where n = length xs\n        m = n + 1",
  ],
])("%j becomes %j", (pasted, text) => {
  expect(repaired(pasted)).toMatchObject({ text, errors: "" });
});

describe("an author's own text", () => {
  test.each([
    ["that GHC accepts", lines("f = go where", "go = 1")],
    ["with a stray expression", lines("square x = x * x", "print (square 7)")],
    ["with a bracket left open", lines("f x = (x + 1", "g = 2")],
    ["with some lines indented", lines("f x", "  | x = 1", "| otherwise = 2")],
    ["with an operator # of its own", lines("a # b = a + b", "f x = x # True ++ 1 :: Int")],
    ["with an entity in a string", lines('x = "&lt;" + True :: Int')],
  ])("%s is left alone", (_, text) => {
    expect(repaired(text)).toMatchObject({ text, notes: "" });
  });

  test("keeps its mistake, at its place in the pasted text", () => {
    const { errors } = repaired(
      lines("f :: Int -&gt; Int", "f x", "| x &gt; 0 = 1", "| x &lt; 0 = y"),
    );
    expect(errors).toContain("M.hs:4:14: error: Variable not in scope: y :: Int");
    expect(errors).toContain("4 | | x &lt; 0 = y");
  });

  test("is not mended by splitting a function", () => {
    expect(
      repaired(lines("n :: Int", "n = f [1]", "where f [] = []", "f (x:xs)", "| True = 1 + f xs"))
        .errors,
    ).toContain("error");
  });
});

test("indents nothing under a top-level let that has no in", () => {
  const text = lines("f :: Int -> Int", "f n = 0", "let m = n + 1", "f n = m");
  expect(repaired(text)).toMatchObject({
    text,
    notes: "",
    errors: expect.stringContaining("M.hs:4:1: error:"),
  });
});

describe("--auto-import", () => {
  const headerOf = (text: string): string[] => {
    const result = repaired(text, { autoImport: true });
    expect(result.errors).toBe("");
    return result.text.split("\n").filter((line) => /^(import|\{-#)/.test(line));
  };

  test("supplies names, qualifiers and pragmas", () => {
    expect(
      headerOf("f = \\case\nJust x -> M.singleton (toUpper x) (sort [x])\nNothing -> M.empty\n"),
    ).toEqual([
      "{-# LANGUAGE LambdaCase #-}",
      "import Data.Char (toUpper)",
      "import Data.List (sort)",
      "import qualified Data.Map as M",
    ]);
  });

  test("chooses among modules by type", () => {
    expect(
      headerOf("f :: Map Int Int\nf = union empty (insertWith (+) 1 (foldl' (+) 0 [1]) empty)\n"),
    ).toEqual(["import Data.List (foldl')", "import Data.Map (Map, empty, insertWith, union)"]);
  });

  test("does not hide a mistake behind FlexibleContexts", () => {
    expect(repaired("f xs = map succ xs + 1\n", { autoImport: true }).errors).toContain(
      "Non type-variable argument",
    );
  });
});
