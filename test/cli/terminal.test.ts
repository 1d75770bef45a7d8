// Drives the prompt through a real pseudo-terminal, which util-linux's script(1) provides.
import { spawn, spawnSync } from "node:child_process";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { EXECUTABLE } from "../testing/run.ts";
import { scratchFolder } from "./support.ts";

const hasScript = spawnSync("script", ["-qec", "true", "/dev/null"]).status === 0;

const [CTRL_A, CTRL_C, CTRL_D, UP] = ["\x01", "\x03", "\x04", "\x1b[A"];
const bracketed = (text: string): string => `\x1b[200~${text}\x1b[201~`;

function openPrompt(folder: string) {
  const env = {
    ...process.env,
    TERM: "xterm",
    SHELL: "/bin/sh",
    HASKLET_HISTORY: join(folder, "history"),
    XDG_CACHE_HOME: folder,
  };
  const child = spawn(
    "script",
    ["-qec", `exec "${process.execPath}" "${EXECUTABLE}"`, "/dev/null"],
    { cwd: folder, env },
  );
  onTestFinished(() => void child.kill("SIGKILL"));
  let screen = "";
  child.stdout.setEncoding("utf8").on("data", (text) => (screen += text));
  /** Sends keys, and waits until what is shown from then on matches. */
  async function send(keys: string, expected: RegExp): Promise<void> {
    screen = "";
    child.stdin.write(keys);
    await vi.waitFor(
      () => expect(stripVTControlCharacters(screen).replaceAll("\r", "")).toMatch(expected),
      {
        timeout: 20_000,
        interval: 10,
      },
    );
  }
  return { send, exited: new Promise((done) => child.on("close", done)) };
}

describe.skipIf(!hasScript)("the prompt on a terminal", () => {
  it("edits, completes, and keeps its history between runs", async () => {
    const folder = scratchFolder({ "Shapes.hs": "module Shapes where\nperimeter = 42\n" });
    const first = openPrompt(folder);
    await first.send("", /ghci> $/);
    await first.send(`+ 2${CTRL_A}1 \r`, /\n3\nghci> $/);
    await first.send(":lo\t", /:load$/);
    await first.send(" Sha\t", /Shapes\.hs$/);
    await first.send("\r", /Ok, one module loaded\.\nghci> $/);
    await first.send("import Data.Rat\t", /Data\.Ratio$/);
    await first.send("\r", /\nghci> $/);
    await first.send("perim\t", /perimeter$/);
    await first.send(" % 4\r", /\n21 % 2\nghci> $/);
    await first.send(`dropped${CTRL_C}`, /\n.*ghci> $/);
    await first.send('putStr "no newline"\r', /\nno newline\nghci> $/);
    await first.send("6 * 7\r", /\n42\nghci> $/);
    await first.send(CTRL_D, /Leaving hasklet/);
    expect(await first.exited).toBe(0);

    const second = openPrompt(folder);
    await second.send("", /ghci> $/);
    await second.send(`${UP}\r`, /6 \* 7\n42\nghci> $/);
  });

  it("is interrupted by Ctrl-C and carries on", async () => {
    const { send } = openPrompt(scratchFolder());
    await send("", /ghci> $/);
    await send("xs = [1 ..] :: [Int]\r", /\nghci> $/);
    await send('putStrLn "go" >> print (length [1 ..])\r', /\ngo\n/);
    await send(CTRL_C, /Interrupted\.\nghci> $/);
    await send("xs\r", /\[1,2,3,4,5,6,7,8,9,10,/);
    await send(CTRL_C, /Interrupted\.\nghci> $/);
    await send('putStrLn "name?" >> getLine\r', /\nname\?\n/);
    await send(CTRL_C, /Interrupted\.\nghci> $/);
    await send('putStrLn "name?" >> getLine\r', /\nname\?\n/);
    await send("Ada\r", /"Ada"\nghci> $/);
    await send('putStrLn "all?" >> getLine\r', /\nall\?\n/);
    await send(CTRL_D, /end of file\nghci> $/);
    await send("take 2 xs\r", /\n\[1,2\]\nghci> $/);
  });

  it("takes a pasted block as one unit", async () => {
    const { send } = openPrompt(scratchFolder());
    await send("", /ghci> $/);
    await send(
      bracketed("sign :: Int -> Int\rsign 0 = 0\rsign n\r| n < 0 = -1\r| otherwise = 1\r"),
      /restored lost indentation.*\nghci> $/,
    );
    await send("map sign [-5, 0, 5]\r", /\n\[-1,0,1\]\nghci> $/);
    await send(
      'import Data.Char\rloud [] = []\rloud (c : s) = toUpper c : loud s\rloud "hi"\r',
      /\n"HI"\nghci> $/,
    );
    await send(bracketed("Prelude> 1 + 1\r2\rghci> it * 4\r8"), /\n2\n[^]*\n8\nghci> $/);
  });
});
