// Handles, over hosts made for the purpose. The expected output is GHC's, wherever GHC can be put
// in the same position.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { nodeFiles } from "../../src/cli/node/files.ts";
import { nodeWorkspace } from "../../src/cli/node/workspace.ts";
import type { Host } from "../../src/eval/host.ts";
import { runProgram } from "../../src/repl/run.ts";
import { scratchFolders } from "../testing/run.ts";

const folder = scratchFolders()({});

const HEADER = `import Control.Exception
import System.Directory
import System.Exit
import System.IO
attempt :: Show a => IO a -> IO ()
attempt action = (action >>= print) \`catch\` \\e -> print (e :: IOException)
main = do
`;

/** What is written to both streams, in order. Paths are within the test's own folder. */
async function run(
  statements: readonly string[],
  host: Partial<Host> = {},
): Promise<{ output: string; exitCode: number }> {
  let output = "";
  const stream = { write: (text: string) => void (output += text) };
  const files: Host["files"] = {
    ...nodeFiles,
    open: (path, mode) => nodeFiles.open(join(folder, path), mode),
    kind: (path) => nodeFiles.kind(join(folder, path)),
    makeDirectory: (path) => nodeFiles.makeDirectory(join(folder, path)),
    removeFile: (path) => nodeFiles.removeFile(join(folder, path)),
    list: (path) => nodeFiles.list(join(folder, path)),
  };
  const { exitCode } = await runProgram(
    { file: "Main.hs", text: HEADER + statements.map((statement) => `  ${statement}\n`).join("") },
    {
      workspace: nodeWorkspace(),
      host: { stdout: stream, stderr: stream, programName: "Main.hs", files, ...host },
    },
  );
  return { output, exitCode };
}

const linesOf = async (...args: Parameters<typeof run>): Promise<string[]> =>
  (await run(...args)).output.trimEnd().split("\n");

describe("files", () => {
  it("counts positions in bytes, and mixes reading with writing", async () => {
    const lines = await linesOf([
      'h <- openFile "mixed" ReadWriteMode',
      'hPutStr h "λx\\n\\128512yz\\n" >> hSeek h AbsoluteSeek 0',
      "attempt (hGetLine h) >> attempt (hGetChar h) >> attempt (hTell h)",
      "hPutChar h '!' >> attempt (hGetLine h) >> attempt (hIsEOF h)",
      "hSeek h SeekFromEnd (-3) >> attempt (hGetContents' h)",
    ]);
    expect(lines).toEqual(['"\\955x"', "'\\128512'", "8", '"z"', "True", '"!z\\n"']);
  });

  it("decodes characters that straddle a block, and stops at an invalid byte", async () => {
    const lines = await linesOf([
      'let text = concat (replicate 4000 "a\\8364\\65533")',
      'writeFile "long" text >> readFile "long" >>= print . (== text)',
      'withBinaryFile "bad" WriteMode (`hPutStr` "a\\nb\\255")',
      'withFile "bad" ReadMode (\\h -> attempt (hGetLine h) >> attempt (hGetLine h))',
      'attempt (withFile "bad" WriteMode (\\h -> hSetEncoding h latin1 >> hPutStr h "\\300"))',
    ]);
    expect(lines).toEqual([
      "True",
      '"a"',
      "bad: hGetLine: invalid argument (invalid byte sequence)",
      "bad: commitBuffer: invalid argument (invalid character)",
    ]);
  });

  it("leaves a file whole when it is locked, and writes out one that is never closed", async () => {
    const lines = await linesOf([
      'writeFile "kept" "contents"',
      'lazily <- readFile "kept"',
      'attempt (writeFile "kept" "lost") >> putStrLn lazily',
      'openFile "unclosed" WriteMode >>= (`hPutStr` "saved")',
    ]);
    expect(lines).toEqual(["kept: openFile: resource busy (file is locked)", "contents"]);
    expect(readFileSync(join(folder, "unclosed"), "utf8")).toBe("saved");
  });

  it("translates newlines on request", async () => {
    const lines = await linesOf([
      'withFile "dos" WriteMode (\\h -> hSetNewlineMode h (NewlineMode LF CRLF) >> hPutStrLn h "a\\nb")',
      'attempt (readFile\' "dos")',
      'withFile "dos" ReadMode (\\h -> hSetNewlineMode h universalNewlineMode >> mapM_ attempt [hGetLine h, hGetContents h])',
    ]);
    expect(lines).toEqual(['"a\\r\\nb\\r\\n"', '"a"', '"b\\n"']);
  });

  it("makes, lists and removes entries of directories", async () => {
    const lines = await linesOf([
      'createDirectoryIfMissing True "a/b" >> writeFile "a/b/c" "" >> attempt (listDirectory "a/b")',
      'removeFile "a/b/c" >> attempt (mapM doesFileExist ["a/b", "a/b/c"]) >> attempt (readFile "a")',
    ]);
    expect(lines).toEqual([
      '["c"]',
      "[False,False]",
      "a: openFile: inappropriate type (is a directory)",
    ]);
  });

  it("are refused by a host that has none", async () => {
    expect(await run(['writeFile "any" ""'], { files: undefined })).toEqual({
      output: "Main.hs: any: openFile: permission denied (this program has no access to files)\n",
      exitCode: 1,
    });
  });
});

describe("streams", () => {
  it("shows a prompt before it waits for input, which may come in any pieces", async () => {
    const events: string[] = [];
    const pieces = ["fi", "rst\nsec", "", "ond"];
    const read = (): Promise<string | undefined> => (
      events.push("read"),
      Promise.resolve(pieces.shift())
    );
    const stdout = { write: (text: string) => void events.push(text) };
    await run(['putStr "> " >> getLine >>= putStr', "getLine >>= putStr"], {
      stdin: { read },
      stdout,
    });
    expect(events).toEqual(["> ", "read", "read", "first", "read", "read", "read", "second"]);
  });

  it("keeps the two output streams in order, and flushes before an exit", async () => {
    const statements = [
      'putStr "a" >> hPutStr stderr "b" >> putStr "c"',
      "exitWith (ExitFailure 3)",
    ];
    expect(await run(statements)).toEqual({ output: "abc", exitCode: 3 });
  });

  it("ends quietly when the reader of its output has gone", async () => {
    const write = (): never => {
      throw Object.assign(new Error("write EPIPE"), { code: "EPIPE" });
    };
    expect(await run(["mapM_ print [1 ..]"], { stdout: { write } })).toEqual({
      output: "",
      exitCode: 0,
    });
  });
});
