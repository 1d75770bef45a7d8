import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { describe, expect, it, vi } from "vitest";
import { check, createSession, repair, run } from "../../src/cli/api.ts";
import { nodeFiles } from "../../src/cli/node/files.ts";
import { hasklet, scratchFolder } from "../cli/support.ts";

describe("check", () => {
  it("gives diagnostics as data, and the type at a position", async () => {
    const { ok, diagnostics, typeAt } = await check("twice f = f . f\nn = twice not True\n", {
      flags: ["-Wmissing-signatures"],
    });
    expect(ok).toBe(true);
    expect(diagnostics.map(({ flag, span }) => [flag, span?.line])).toEqual([
      ["-Wmissing-signatures", 1],
      ["-Wmissing-signatures", 2],
    ]);
    expect(typeAt(2, 12)).toMatchObject({
      name: "not",
      type: "Bool -> Bool",
      span: { column: 11, endColumn: 14 },
    });
    expect(typeAt(2, 3)).toBeUndefined();
  });

  it("throws for a mistake of the caller's", async () => {
    await expect(check("", { flags: ["-Wnonsense"] })).rejects.toThrow(RangeError);
    await expect(run("", { timeout: 0 })).rejects.toThrow(RangeError);
  });
});

describe("run", () => {
  it("streams output, and reads input as it is needed", async () => {
    const seen: string[] = [];
    const stdin = async (): Promise<string> => `${seen.join("").length}\n`;
    const result = await run('main = putStrLn "abc" >> getLine >>= putStrLn', {
      stdin,
      onStdout: (text) => seen.push(text),
    });
    expect(seen.join("")).toBe("abc\n4\n");
    expect(result).toEqual({
      ending: "done",
      exitCode: 0,
      stdout: "",
      stderr: "",
      diagnostics: [],
    });
  });

  it("has files and an environment only if it is given them", async () => {
    const path = resolve(scratchFolder({ "a.txt": "secret" }), "a.txt");
    const source =
      'import System.Environment\nmain = do { lookupEnv "PATH" >>= print; [p] <- getArgs; readFile p >>= putStr }';
    expect(await run(source, { args: [path] })).toMatchObject({
      stdout: "Nothing\n",
      stderr: expect.stringContaining("permission denied"),
    });
    const host = { files: nodeFiles, environment: { PATH: "p" } };
    expect(await run(source, { args: [path], host })).toMatchObject({
      ending: "done",
      stdout: 'Just "p"\nsecret',
    });
  });

  it("stops at a signal", async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onStdout: () => controller.abort() };
    expect((await run('main = putStrLn "go" >> print (length [1 ..])', options)).ending).toBe(
      "interrupted",
    );
    expect((await run("main = return ()", options)).ending).toBe("interrupted");
  });

  it("keeps odd names and literals as data", async () => {
    const { stdout } = await run(
      '__proto__ = "`${1}`</script>\\""\nconstructor = __proto__\nmain = putStr constructor',
    );
    expect(stdout).toBe('`${1}`</script>"');
  });
});

it("repair leaves clean source as it is", async () => {
  expect(await repair("x = 1\r\n")).toEqual({ text: "x = 1\r\n", diagnostics: [] });
});

describe("a session", () => {
  it("shares nothing with another, and serves calls in order", async () => {
    const [a, b] = await Promise.all([createSession(), createSession()]);
    const results = await Promise.all([a.evaluate("x = 1"), a.evaluate("x + 1"), b.evaluate("x")]);
    expect(results.map(({ ending, stdout }) => [ending, stdout])).toEqual([
      ["done", ""],
      ["done", "2\n"],
      ["rejected", ""],
    ]);
  });

  it("carries on after the time limit", async () => {
    const session = await createSession({ timeout: 2 });
    const signal = AbortSignal.timeout(20);
    expect((await session.evaluate("length [1 ..]\n1", { signal })).ending).toBe("interrupted");
    expect((await session.evaluate("length [1 ..]")).ending).toBe("timeout");
    expect((await session.evaluate("1 + 1")).stdout).toBe("2\n");
  });

  it("is collected once it is disposed", async () => {
    setFlagsFromString("--expose-gc");
    const collect = runInNewContext("gc") as () => void;
    const held = await (async () => {
      const options = { onStdout: () => undefined };
      const session = await createSession(options);
      await session.evaluate("sum [1 .. 100]");
      session.dispose();
      expect(await session.evaluate("1").catch(String)).toContain("disposed");
      return new WeakRef(options);
    })();
    await vi.waitFor(() => (collect(), expect(held.deref() === undefined).toBe(true)), {
      timeout: 20_000,
    });
  });
});

describe("the examples of docs/api.md", () => {
  const page = readFileSync(resolve(import.meta.dirname, "../../docs/api.md"), "utf8");
  const examples = [...page.matchAll(/```js\n([^]*?)```\s+```text\n([^]*?)```/g)];
  const built = (name: string): string =>
    JSON.stringify(new URL(`../../dist/api/${name}.js`, import.meta.url).href);

  it.each(examples.map(([, code, output], i) => [i + 1, code!, output!] as const))(
    "example %i prints what it says",
    async (_, code, stdout) => {
      const files = {
        "example.mjs": code
          .replace('"hasklet"', built("node"))
          .replace('"hasklet/files"', built("files")),
      };
      expect(await hasklet([], { files, executable: "example.mjs" })).toEqual({
        stdout,
        stderr: "",
        exitCode: 0,
      });
    },
  );
});
