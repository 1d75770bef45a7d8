import { spawn } from "node:child_process";
import { existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import type { FileResult } from "../../src/testing/results.ts";
import { EXECUTABLE, hasklet, runTests, scratchFolders } from "./run.ts";

const folderWith = scratchFolders();

const verdicts = (files: readonly FileResult[]): string[] =>
  files.flatMap(({ path, examples }) =>
    examples.map(({ line, status }) => `${path.replaceAll("\\", "/")}:${line} ${status}`),
  );

describe("golden programs", () => {
  it("compares each stream and the exit code, and goes on after a loop", () => {
    const folder = folderWith({
      "Code.hs": ["import System.Exit", "main = exitWith (ExitFailure 3)"],
      "Code.exit": "4\n",
      "Loop.hs": "main = print (length [1 ..])",
      "Loop.stdout": "",
      "Noisy.hs": 'main = error "oh <no>"',
      "Noisy.stdout": "",
      "sub/Echo.hs": 'main = readFile "data" >>= putStr >> interact id',
      "sub/data": "a\n",
      "sub/Echo.stdin": "b\n",
      "sub/Echo.stdout": "a\r\nb\r\n",
    });
    const { files, status } = runTests(["--timeout", "1", "--junit", "out/report.xml"], folder);
    expect(verdicts(files)).toEqual([
      "Code.hs:1 fail",
      "Loop.hs:1 fail",
      "Noisy.hs:1 fail",
      "sub/Echo.hs:1 pass",
    ]);
    expect(files[1]!.examples[0]!.reason).toBe("it reached the time limit of 1 s");
    expect(status).toBe(1);
    const junit = readFileSync(join(folder, "out/report.xml"), "utf8");
    expect(junit).toContain('tests="4" failures="3"');
    expect(junit).toContain("oh &#60;no&#62;");
  });

  it("accepts new output, but never that of a run that was cut short", () => {
    const folder = folderWith({
      "New.hs": "main = print 1",
      "Old.hs": "main = print 2",
      "Old.stderr": "stale\n",
      "Loop.hs": "main = print 3 >> print (length [1 ..])",
      "Loop.stdout": "kept\n",
      "Talk.transcript": ["A remark.", "ghci> let x = 2", "ghci> x + 1", "4"],
    });
    expect(hasklet(["test", "--accept", "--timeout", "1", "New.hs", "."], folder).status).toBe(1);
    const written = readdirSync(folder).filter((name) => !name.endsWith(".hs"));
    expect(
      Object.fromEntries(written.map((name) => [name, readFileSync(join(folder, name), "utf8")])),
    ).toEqual({
      "Loop.stdout": "kept\n",
      "New.stdout": "1\n",
      "Old.stdout": "2\n",
      "Talk.transcript": "A remark.\nghci> let x = 2\nghci> x + 1\n3\n",
    });
  });

  it("shards and filters", () => {
    const folder = folderWith(
      Object.fromEntries(
        ["A", "B", "C"].map((name) => [`${name}.transcript`, ["ghci> 1", "1", `ghci> '${name}'`]]),
      ),
    );
    expect(runTests(["--shard", "2/2"], folder).files.map(({ path }) => path)).toEqual([
      "B.transcript",
    ]);
    expect(verdicts(runTests(["--filter", "'C'"], folder).files)).toEqual(["C.transcript:3 fail"]);
    expect(hasklet(["test", "--shard", "3/2"], folder).status).toBe(2);
  });

  it("fails when there is nothing to test", () => {
    const folder = folderWith({ "Lib.hs": "x = 1" });
    expect(hasklet(["test"], folder)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("no tests found in ."),
    });
    expect(hasklet(["test", "gone"], folder)).toMatchObject({
      status: 1,
      stderr: "hasklet: can't find file or folder: gone\n",
    });
  });

  it("runs again when a file changes", async () => {
    const folder = folderWith({ "A.hs": "main = print 1", "A.stdout": "2\n" });
    const child = spawn(process.execPath, [EXECUTABLE, "test", "--watch"], {
      cwd: folder,
      stdio: ["ignore", "pipe", "ignore"],
    });
    let output = "";
    try {
      for await (const chunk of child.stdout) {
        output += chunk;
        if (output.includes("1 passed")) break;
        if (String(chunk).includes("1 failed"))
          writeFileSync(join(folder, "A.hs"), "main = print 2");
      }
    } finally {
      child.kill();
    }
    expect(output).toMatch(/^A\.hs:1: FAILED main\n {4}-2\n {4}\+1\n[^]*1 passed/);
  });
});

it("checks doc comments, each in a scope of its own", () => {
  const folder = folderWith({
    "src/Geo/Unit.hs": ["module Geo.Unit where", "unit = 1 :: Int"],
    "src/Geo/Shape.hs": [
      "module Geo.Shape () where",
      "import Geo.Unit",
      "-- $setup",
      "-- >>> let two = unit + unit",
      "",
      "-- | >>> let n = hidden two",
      "-- >>> n",
      "-- 4",
      '-- >>> error "boom"',
      "-- *** Exception: boom",
      "-- ...",
      "hidden x = x * 2",
      "-- | >>> n",
      "-- 4",
      "-- >>> two",
      "-- 2",
      "-- prop> hidden x == x + x",
      "-- prop> reverse xs == xs",
    ],
  });
  const statuses = verdicts(runTests([], folder).files).map((verdict) =>
    verdict.replace(/.*:/, ""),
  );
  expect(statuses).toEqual([
    "4 pass",
    "6 pass",
    "7 pass",
    "9 pass",
    "13 fail",
    "15 skipped",
    "17 pass",
    "18 fail",
  ]);
});

describe("documents", () => {
  const page = [
    "My <script> has this type:",
    "data Size = Small | Large",
    "instance Show Size where",
    'show Small = "S"',
    'show Large = "L"',
    "and these functions use it.",
    "limit = 3",
    "size n",
    "| n < limit = Small",
    "| otherwise = Large",
    "ghci> map size (sort [5, 1])",
    "[S, L]",
    "This one is wrong:",
    "half :: Int -> Int",
    "half n = n / 2",
    "Raise the limit, and the answer changes.",
    "limit = 9",
    "ghci> size 5",
    "S",
    "ghci> half 4",
    "2",
    'ghci> writeFile "escaped" "" >> print 1',
    "1",
    "ghci> [1 ..]",
    "[1,2,3,...",
    "So length (show (size 1)) == 2 would be a surprise.",
    "succ limit == 11",
  ];

  it("compiles snippets with what they need, and judges the results shown", () => {
    const folder = folderWith({ "page.txt": page });
    const { files, status } = runTests(["page.txt", "--html", "report.html"], folder);
    const { snippets } = files[0]!;
    expect(
      snippets.map(({ firstLine, lastLine, status }) => `${firstLine}-${lastLine} ${status}`),
    ).toEqual(["2-5 ok", "7-10 ok", "14-15 error", "17-17 ok"]);
    expect(snippets[2]!.diagnostics[0]!.span).toMatchObject({
      file: "page.txt",
      line: 15,
      column: 12,
    });
    expect(verdicts(files).join().replaceAll("page.txt:", "")).toBe(
      "11 pass,18 pass,20 skipped,22 skipped,24 pass,26 fail,27 fail",
    );
    expect([status, existsSync(join(folder, "escaped"))]).toEqual([1, false]);
    const html = readFileSync(join(folder, "report.html"), "utf8");
    expect(html).toContain("My &#60;script&#62; has");
    expect(html).toMatch(/size n\n +\| n &#60; limit/);
  });

  it("opens a snippet at the prompt", () => {
    const folder = folderWith({ "page.txt": page });
    expect(hasklet(["repl", "-v0", "page.txt", "--line", "9"], folder, "size 7\n").stdout).toBe(
      "L\n",
    );
    expect(hasklet(["repl", "-v0", "page.txt", "--line", "1"], folder).stderr).toContain(
      "the nearest starts at line 2",
    );
  });
});
