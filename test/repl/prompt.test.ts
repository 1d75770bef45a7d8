// What GHCi has no counterpart of, or cannot show through a pipe. The transcripts in
// fixtures/prompt cover the rest.
import { describe, expect, it } from "vitest";
import { complete } from "../../src/repl/complete.ts";
import { nextInputLength, pastedLines, unwrappedPaste } from "../../src/repl/paste.ts";
import { openPrompt } from "./support.ts";

describe(":undo", () => {
  it("takes back definitions one by one, and keeps imports", async () => {
    const { type } = openPrompt();
    await type(
      "x = 'a'",
      "x = 'b'",
      "data T = T",
      "import Data.Char",
      'instance Show T where show _ = "t"',
      "T",
    );
    expect(await type(":undo", "T")).toContain("No instance for (Show T)");
    expect(await type(":undo", ":undo", "toUpper x")).toBe(
      "hasklet: note: took back ‘T’\nhasklet: note: took back ‘x’\n'A'\n",
    );
    expect(await type(":undo", ":undo")).toContain("There is no definition to take back.");
  });
});

describe("loading", () => {
  it("says what it compiles, and on :reload only what changed", async () => {
    const files = {
      "N.hs": "module N where\nimport O\nx = y\n",
      "O.hs": "module O where\ny = 2\n",
    };
    const { type } = openPrompt(files);
    const [o, n] = [
      "[1 of 2] Compiling O                ( O.hs, interpreted )\n",
      "[2 of 2] Compiling N                ( N.hs, interpreted )\n",
    ];
    expect(await type(":l N")).toBe(`${o}${n}Ok, two modules loaded.\n`);
    expect(await type(":r")).toBe("Ok, two modules loaded.\n");
    files["N.hs"] += "z = x + 1\n";
    expect(await type(":r", "z")).toBe(`${n}Ok, two modules loaded.\n3\n`);
    files["N.hs"] += "w = not x\n";
    expect(await type(":r", "y")).toMatch(/Failed, one module loaded\.\n2\n$/);
  });

  it("refuses a script that runs itself", async () => {
    expect(await openPrompt({ s: "1\n:script s\n2\n" }).type(":script s")).toBe(
      "1\nthe script s runs itself\n",
    );
  });
});

it("leaves definitions whole when a line is interrupted, and goes on with the value later", async () => {
  const { session, type } = openPrompt();
  await type("n = length [1 .. 3000000] :: Int", "kept = 'k'");
  const running = session.enter("kept <- return $! if n + length [1 ..] > 0 then 'y' else 'n'");
  session.interrupt();
  expect((await running).ending).toBe("interrupted");
  expect(await type("(kept, n)")).toBe("('k',3000000)\n");
});

it("interrupts a trace, and carries on", async () => {
  const { session, type } = openPrompt();
  const timer = setInterval(() => session.interrupt(), 1);
  const said = await type(":step --max-steps 1000000 length (show (sum [1 .. 10 ^ 9]))").finally(
    () => clearInterval(timer),
  );
  expect(said).toMatch(/\nInterrupted\.\n$/);
  expect(await type(":step 1 + 2")).toContain("= 3");
});

it("shows a cyclic value finitely", async () => {
  expect(await openPrompt().type("c = 'a' : c", "take 2 c", ":sprint c")).toMatch(
    /^"aa"\nc = 'a' : 'a' : .* : \.\.\.\n$/,
  );
});

it("names the commands of GHCi that it lacks", async () => {
  expect(await openPrompt().type(":break f", ":! ls")).toBe(
    "hasklet does not support GHCi's command :break\n:! is not available here\n",
  );
});

describe("completion", () => {
  it.each([
    ["map fromInt", "fromInt", ["fromInteger", "fromIntegral"]],
    ["show.myV", "myV", ["myValue"]],
    ["M.singl", "M.singl", ["M.singleton"]],
    [":spr", ":spr", [":sprint"]],
    [":m + Data.Rat", "Data.Rat", ["Data.Ratio"]],
    [":set -XLamb", "-XLamb", ["-XLambdaCase"]],
  ])("of %s", async (line, word, candidates) => {
    const { session, type } = openPrompt();
    await type("myValue = 1", "import qualified Data.Map as M");
    expect(complete(session, line)).toEqual({ word, candidates });
  });
});

describe("a paste", () => {
  it.each([
    ["equations and a use", "f :: Int -> Int\nf 0 = 1\nf n = n\nf 3", 3],
    ["flat guards", "f 0 = 0\nf n\n| n < 0 = 1\n| otherwise = 2", 4],
    ["a flat do block", 'main = do\nputStrLn "a"\nputStrLn "b"', 3],
    ["expressions", "1 + 1\n2 + 2", 1],
    ["an import over two lines", "import Data.List\n  (sort)\nx = 1", 2],
    ["definitions before a command", "x = 1\ny = 2\n:t x", 2],
    ["a mistake before a use", "f :: Int\nf = ()\nf + 1", 2],
  ])("of %s starts with the right input", (_, text, length) => {
    expect(nextInputLength(openPrompt().session, pastedLines(text))).toBe(length);
  });

  it("loses its fences and line numbers, but not numbers that are to be run", () => {
    const { session } = openPrompt();
    expect(unwrappedPaste(session, "```haskell\n1 import Data.List\n2 sort [1]\n```")).toBe(
      "import Data.List\nsort [1]\n",
    );
    expect(unwrappedPaste(session, "1 : xs\n2 : xs")).toBe("1 : xs\n2 : xs");
  });

  it("keeps of a transcript what was typed, and of a module what the prompt takes", () => {
    expect(pastedLines("*Main> 1 + 1\r\n2\r\nPrelude Data.List> it\r\n2\r\n")).toEqual([
      "1 + 1",
      "it",
    ]);
    expect(pastedLines("{-# LANGUAGE GADTs, LambdaCase #-}\nmodule A (x) where\nx = 1\n")).toEqual([
      ":seti -XGADTs -XLambdaCase",
      "",
      "x = 1",
    ]);
  });
});
