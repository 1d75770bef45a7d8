// The limits that docs/limits.md states. They depend on the size of stack frames, so only the built
// executable can show them.
import { describe, expect, it } from "vitest";
import { hasklet } from "./support.ts";

const times = (count: number, link: (index: number) => string): string =>
  Array.from({ length: count }, (_, i) => link(i)).join("");
const nest = (count: number, open: string, inner: string, close: string): string =>
  open.repeat(count) + inner + close.repeat(count);
const ok = (stdout: string): object => ({ stdout, stderr: "", exitCode: 0 });
const atPrompt = (...lines: string[]): ReturnType<typeof hasklet> =>
  hasklet(["repl", "-v0"], { stdin: `${lines.join("\n")}\n` });

const wheres = (depth: number): string =>
  `x${" = 1 + x where { x".repeat(depth)} = 0 :: Int${" }".repeat(depth)}`;
const binds = (links: number, last: string): string =>
  `Just 0 >>= \\x0 -> ${times(links, (i) => `let y = x${i} + 1 in Just (y, ()) >>= \\(x${i + 1}, ()) -> `)}${last}`;

describe("at the prompt", () => {
  it.each([
    ["else if", `(\\n -> ${times(1000, (i) => `if n == ${i} then ${i + 1} else `)}0) 999`, "1000"],
    [":", `length (${"() : ".repeat(1000)}[])`, "1000"],
    ["$", `${"succ $ ".repeat(1000)}0`, "1000"],
    ["++", `(\\n -> length (${"show n ++ ".repeat(1000)}[])) 1`, "1000"],
    ["&&", `(\\n -> ${times(1000, (i) => `n < ${i + 1} && `)}True) (0 :: Int)`, "True"],
    ["let", `let x0 = 0 in ${times(1000, (i) => `let x${i + 1} = x${i} + 1 in `)}x1000`, "1000"],
    ["do", nest(1000, "do { Just (); ", "Just 1", " }"), "Just 1"],
    [
      ">>=",
      `Just 0 >>= \\x0 -> ${times(1000, (i) => `Just (x${i} + 1) >>= \\x${i + 1} -> `)}Just x1000`,
      "Just 1000",
    ],
    [">>= and let", binds(500, "Just x500"), "Just 500"],
  ])("takes 1,000 links of %s", async (_, line, value) => {
    expect(await atPrompt(line)).toEqual(ok(`${value}\n`));
  });

  it.each([
    ["brackets", nest(500, "succ (", "0", ")")],
    ["case", `${times(500, (i) => `case ${i} < 0 of { True -> 0; _ -> `)}500${" }".repeat(500)}`],
    ["lambdas", `(${"\\_ -> ".repeat(500)}500)${" ()".repeat(500)}`],
  ])("takes 500 levels of %s", async (_, line) => {
    expect(await atPrompt(line)).toEqual(ok("500\n"));
  });

  it("takes 400 levels of patterns", async () => {
    expect(
      await atPrompt(
        `case ${nest(400, "Just (", "1", ")")} of ${nest(400, "Just (", "n", ")")} -> n`,
      ),
    ).toEqual(ok("1\n"));
  });

  it("takes 200 definitions within each other, refuses 2,000, and carries on", async () => {
    expect(await atPrompt(wheres(200), wheres(2000), "x")).toEqual({
      stdout: "200\n",
      stderr: expect.stringMatching(/^hasklet: the source is nested too deeply.*\n$/),
      exitCode: 0,
    });
  });

  it("blames the right part of a long chain of binds", async () => {
    const line = binds(200, "Just (not 'c')");
    const { stderr } = await atPrompt(line);
    expect(stderr).toContain(`<interactive>:1:${line.indexOf("'c'") + 1}: error:`);
    expect(stderr).toContain("Couldn't match expected type ‘Bool’ with actual type ‘Char’");
  });
});

describe("a file with 1,000 definitions within each other", () => {
  const source = `${wheres(1000)}\nmain = print x\n`;
  const files = { "Deep.hs": source, "Deep.stdout": "1000\n" };

  it.each([
    [["run", "-"], source, "1000\n"],
    [["check", "Deep.hs"], "", ""],
    [["fix", "-"], source, source],
    [["-e", "x", "-e", "x + 1", "Deep.hs"], "", "1000\n1001\n"],
    [["repl", "-v0", "Deep.hs"], "x\n", "1000\n"],
    [["step", "const 1 x", "Deep.hs"], "", expect.stringContaining("const 1 x")],
    [["test"], "", expect.stringContaining("1 passed")],
  ])("is taken by %j", async (args, stdin, stdout) => {
    expect(await hasklet(args, { files, stdin })).toEqual(ok(stdout));
  });
});

describe("hasklet test", () => {
  const deep = `length (${"() : ".repeat(3000)}[])`;

  it.each([
    ["Deep.transcript", `ghci> ${deep}\n3000\n`],
    ["Deep.hs", `-- |\n-- >>> ${deep}\n-- 3000\nx = 1\n`],
  ])("tries %s again with a larger stack, and leaves that out of the JSON", async (name, text) => {
    const { stdout } = await hasklet(["test", "--json"], { files: { [name]: text } });
    const [file] = JSON.parse(stdout).files;
    expect(Object.keys(file)).toEqual(["path", "snippets", "examples", "seconds"]);
    expect(file.examples).toMatchObject([{ status: "pass" }]);
  });
});

it("refuses 50,000 levels clearly", async () => {
  const { stderr, exitCode } = await hasklet(["check", "-"], {
    stdin: `x = ${nest(50_000, "(1 + ", "0", ")")}\n`,
  });
  expect(stderr).toContain("nested more deeply");
  expect(stderr.length).toBeLessThan(2000);
  expect(exitCode).toBe(1);
});
