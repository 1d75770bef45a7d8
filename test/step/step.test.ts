import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { traceExpression } from "../../src/repl/step.ts";
import { DEFAULT_STEP_OPTIONS, type Step } from "../../src/step/index.ts";
import { promptFor } from "../repl/support.ts";
import { hasklet } from "../testing/run.ts";
import { compareWithEvaluator } from "./agreement.ts";

const SOURCE = `
import qualified Data.Map as Map
total :: [Int] -> Int
total [] = 0
total (x : xs) = x + total xs
square x = x * x
ones = 1 : ones
clamp n | n > limit = limit | otherwise = n where limit = 9
data Shape = Circle Int | Box { width :: Int } deriving Show
data Colour = Red | Green | Blue deriving (Show, Enum)
class Area a where
  area, twice :: a -> Int
  twice x = 2 * area x
instance Area Shape where
  area (Circle r) = 3 * r
second :: Int -> [a] -> a
second 0 (_ : y : _) = y
second n [x] | n > 5 = x
isBig :: Int -> Bool
isBig n = n > 2
`;

const { session, enter } = promptFor(SOURCE);

/** The lines of a trace, each with just one space before its reason. */
const trace = async (argument: string): Promise<string[]> =>
  (await enter(`:step ${argument}`))
    .trimEnd()
    .replace(/(\S) +--/g, "$1 --")
    .split("\n");

describe("a trace", () => {
  it("takes one reduction a line, and a library call as one", async () => {
    expect(await trace("total (take 1 [5 ..])")).toEqual([
      "  total (take 1 [5 ..])",
      "= total (take 1 (5 : [6 ..])) -- enumFrom",
      "= total (5 : take 0 [6 ..]) -- take",
      "= 5 + total (take 0 [6 ..]) -- total (x : xs) = x + total xs",
      "= 5 + total [] -- take",
      "= 5 + 0 -- total [] = 0",
      "= 5 -- +",
    ]);
  });

  it("names a shared value and reduces it once", async () => {
    expect((await trace("square (1 + 2)")).slice(1)).toEqual([
      "= let x = 1 + 2 in x * x -- square x = x * x",
      "= 3 * 3 -- +",
      "= 9 -- *",
    ]);
  });

  it("prints cyclic and infinite values finitely", async () => {
    expect((await trace("ones")).at(-1)).toBe("= let ones = 1 : ones in ones -- ones = 1 : ones");
    expect((await trace("--max-steps 2 [1 ..]")).slice(-2)).toEqual([
      "= 1 : 2 : [3 ..] -- enumFrom",
      "Stopped after 2 steps. --max-steps allows more.",
    ]);
  });

  it("shows guards, and what the library asks of the user's functions, on the side", async () => {
    expect((await trace("clamp 3")).slice(1)).toEqual([
      "    ? 3 > 9 -- guard",
      "    = False -- >",
      "= 3 -- clamp n | otherwise = n",
    ]);
    expect((await trace("filter isBig [3]")).slice(1, 3)).toEqual([
      "    ? isBig 3 -- needed by filter",
      "    = 3 > 2 -- isBig n = n > 2",
    ]);
  });

  it("goes through methods without showing a dictionary", async () => {
    expect((await trace("twice (Circle 1)")).slice(1, 3)).toEqual([
      "= 2 * area (Circle 1) -- twice x = 2 * area x",
      "= 2 * (3 * 1) -- area (Circle r) = 3 * r",
    ]);
  });

  it("takes a comprehension item by item", async () => {
    expect((await trace("[x * 2 | Just x <- [Nothing, Just 1], odd x]")).slice(1, 5)).toEqual([
      "= [x * 2 | Just x <- [Just 1], odd x] -- the item does not match Just x",
      "= [1 * 2 | odd 1] -- next item for Just x",
      "= [1 * 2 | True] -- odd",
      "= [1 * 2] -- the test holds",
    ]);
  });

  it("keeps the rest of a range as a range", async () => {
    expect((await trace("[Red ..]"))[1]).toBe("= Red : [Green ..] -- enumFrom");
    expect((await trace("[Blue, Green ..]")).at(-1)).toBe("= [Blue,Green,Red] -- enumFromThen");
    expect((await trace("[maxBound - 3, maxBound - 1 ..] :: [Int]")).at(-1)).toMatch(
      /^= \[\d+804,\d+806\] /,
    );
  });

  it("opens the library on request", async () => {
    expect(await trace("and [True, False]")).toEqual(["  and [True,False]", "= False -- and"]);
    expect((await trace("--library and [True, False]")).slice(1, 3)).toEqual([
      "= True && and [False] -- and (x : xs) = x && and xs",
      "= and [False] -- True && y = y",
    ]);
  });

  it("shows a value of an abstract type as the call that made it", async () => {
    expect(await trace("Map.insert 1 'a' Map.empty")).toEqual([
      "  Map.insert 1 'a' Map.empty",
      "= fromList [(1,'a')] -- show",
    ]);
  });

  it("says why each equation did not apply", async () => {
    expect((await trace("second 1 [3]")).slice(-3)).toEqual([
      "*** Exception: Non-exhaustive patterns: nothing matches second 1 [3]",
      "    second 0 (_ : y : _) -- 1 does not match 0",
      "    second n [x] -- the guard n > 5 is False",
    ]);
  });

  it.each([
    ["head []", "*** Exception: Prelude.head: empty list"],
    ["width (Circle 1)", "*** Exception: No match in record selector width"],
    ["let n = n + 1 in n", "*** Exception: <<loop>>: the value is needed to compute itself"],
    ["let n = id n in n + 1", "*** Exception: <<loop>>: the value is needed to compute itself"],
    ["--max-steps 3 let f x = f x in f 1 + 1", "Stopped after 3 steps. --max-steps allows more."],
    ["print 1", "hasklet steps through pure expressions only, and this one is an IO action."],
    ["--fast 1", "syntax:  :step [--library] [--max-steps N] EXPRESSION"],
  ])("of %s ends with the reason", async (argument, last) =>
    expect((await trace(argument)).at(-1)).toBe(last),
  );

  it("gives the next redex and the shared graph as data", async () => {
    const steps: Step[] = [];
    await traceExpression(session, "square (1 + 2)", DEFAULT_STEP_OPTIONS, {
      start: () => {},
      step: (step) => steps.push(step),
    });
    const { text, redex, graph } = steps[1]!.before;
    expect(text.slice(redex!.start, redex!.end)).toBe("1 + 2");
    const [product, sum] = graph;
    expect(product).toMatchObject({
      label: "• * •",
      children: [sum!.id, sum!.id],
      evaluated: false,
    });
    expect(sum).toMatchObject({ label: "1 + 2", name: "x", isRedex: true });
  });

  it("is also a command", () => {
    const { stdout, status } = hasklet(["step", "--max-steps", "9", "1 + 2 * 3"]);
    expect([stdout.replace(/ +--.*/g, ""), status]).toEqual(["  1 + 2 * 3\n= 1 + 6\n= 7\n", 0]);
  });
});

describe("the last step", () => {
  const folder = join(import.meta.dirname, "../fixtures");
  const isSmall = (path: string): boolean =>
    path.endsWith(".hs") && statSync(join(folder, path)).size <= 1200;
  const programs = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter(isSmall)
    .sort();

  it("equals the evaluator's answer, for all that the fixtures print and that is small enough", async () => {
    let count = 0;
    for (const path of programs) {
      const options = { library: count % 2 === 1, maxSteps: 40, maxWork: 20_000 };
      for (const { expression, lastStep, answer } of await compareWithEvaluator(
        readFileSync(join(folder, path), "utf8"),
        options,
      )) {
        expect(lastStep, `${path}: ${expression}`).toBe(answer);
        count++;
      }
    }
    expect(count).toBeGreaterThan(50);
  });
});
