import { expect, test } from "vitest";
import { diagnosticsOf } from "./support.ts";

test.each([
  ["f :: Int -> Int\nf x = x mod 2", "write x `mod` 2"],
  ["f :: Int -> Bool\nf n = return (n > 0)", "leave return out"],
  ["f :: Int -> Int\nf n = n / 2", "Use `div`"],
  ["total = sum", "total is defined without arguments or a signature"],
  ["f :: [Int] -> Int\nf [x:xs] = 1", "write (x : xs)"],
  ["f :: Int -> [Int]\nf n = n : f n-1", "write f (n - 1)"],
  ["f m | m == Just x = 1", "| Just x <- m"],
  ["f = sortOn snd", "import Data.List"],
])("%j gets advice", (source, advice) => {
  expect(/hasklet: note: [^]*/.exec(diagnosticsOf(source, true))?.[0]).toContain(advice);
});

test.each([
  "f :: Int -> Int\nf x = x 1 2",
  "f :: IO Int\nf = return 'a'",
  "f :: Int\nf = 2.5",
  "f :: String -> String\nf = show . read",
  "f :: [[Int]] -> Int\nf [x:xs] = xs",
  "f :: Int -> [Int]\nf n = f n - 1",
  "f m | m == y = 1",
])("%j gets an error and no advice", (source) => {
  const text = diagnosticsOf(source, true);
  expect(text).toContain("error:");
  expect(text).not.toContain("hasklet: note:");
});
