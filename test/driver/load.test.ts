// The expected messages are GHC 9.0.2's, but for those that say what hasklet does not support.
import { describe, expect, it } from "vitest";
import { applyFlag, DEFAULT_FLAGS } from "../../src/driver/flags.ts";
import { faultReport } from "../../src/driver/fault.ts";
import { decodeSource } from "../../src/driver/source-text.ts";
import { encodeTable, openTable } from "../../src/driver/table.ts";
import { flagsOf, messagesOf } from "./support.ts";

describe("finding modules", () => {
  it("suggests a module that is spelt nearly so", () => {
    expect(messagesOf({ "H.hs": "import Data.Maybee\n" })).toBe(`
H.hs:1:1: error:
    Could not find module ‘Data.Maybee’
    Perhaps you meant Data.Maybe (from base-4.15.1.0)
    Use -v (or \`:set -v\` in ghci) to see a list of the files searched for.
  |
1 | import Data.Maybee
  | ^^^^^^^^^^^^^^^^^^
`);
  });

  it.each([
    [
      "import Control.Lens",
      "hasklet does not support the module ‘Control.Lens’ of the package ‘lens’",
    ],
    ["import Foreign.Ptr", "hasklet bundles only part of that package"],
    ["import Hasklet.Prim", "Could not find module ‘Hasklet.Prim’"],
    ["import List", "hasklet: note: Haskell 98's module List is now called Data.List."],
    ["{-# LANGUAGE TypeFamilies #-}", "hasklet does not support the extension TypeFamilies"],
    [
      "{-# LANGUAGE LambdaCas #-}",
      "Unsupported extension: LambdaCas\n    Perhaps you meant ‘LambdaCase’",
    ],
    [
      "{-# OPTIONS_GHC -foo #-}",
      "H.hs:1:16: error: unknown flag in  {-# OPTIONS_GHC #-} pragma: -foo",
    ],
    ["{-# OPTIONS_GHC -Wfoo #-}", "H.hs:1:16: warning: unrecognised warning flag: -Wfoo"],
  ])("explains %s", (line, message) => {
    expect(messagesOf({ "H.hs": `${line}\n` })).toContain(message);
  });

  it("reports a cycle of imports once", () => {
    expect(
      messagesOf({ "B.hs": "module B where\nimport C\n", "C.hs": "module C where\nimport B\n" }),
    ).toBe(`Module imports form a cycle:
         module ‘C’ (./C.hs)
        imports ‘B’ (B.hs)
  which imports ‘C’ (./C.hs)
`);
  });

  it("reports a file that holds another module", () => {
    expect(messagesOf({ "A.hs": "import E\n", "E.hs": "module F where\n" })).toContain(
      "E.hs:1:8: error:\n    File name does not match module name:\n    Saw: ‘F’\n    Expected: ‘E’\n",
    );
  });

  it("refuses a module that would be confused with a library in use", () => {
    expect(
      messagesOf({
        "A.hs": "module Data.Either where\nimport Prelude ()\ndata Either = Neither\n",
      }),
    ).toContain("also defines ‘Either’");
  });

  it("prefers the user's module to a library of its name", () => {
    expect(
      messagesOf({
        "A.hs": "import Data.Tree\nx = mine\n",
        "Data/Tree.hs": "module Data.Tree where\nmine = ()\n",
      }),
    ).toBe("");
  });
});

describe("diagnostics", () => {
  it("makes a warning an error under -Werror, and marks a span of several lines", () => {
    const files = { "A.hs": "f :: Int -> Int\nf 0 =\t1\nf 1 = 2\n" };
    const lines = messagesOf(files, "-Wno-tabs", "-Werror=incomplete-patterns").split("\n");
    expect(lines[1]).toBe("A.hs:2:1: error: [-Wincomplete-patterns, -Werror=incomplete-patterns]");
    expect(lines.slice(-4)).toEqual(["  |", "2 | f 0 =   1", "  | ^^^^^^^^^...", ""]);
  });

  it("drops the warnings of a module that has an error", () => {
    expect(messagesOf({ "A.hs": "import Data.List\nx :: Int\nx = ()\n" }, "-Wall")).not.toContain(
      "warning",
    );
  });

  it("shows the text as pasted, not as restored", () => {
    const messages = messagesOf({ "A.hs": "f :: Int -> Int\nf x\n| x > 0 = ()\n" });
    expect(messages).toContain("A.hs:3:11: error:");
    expect(messages).toContain("3 | | x > 0 = ()\n  |           ^^\n");
  });

  it("calls an escaped exception hasklet's own bug", () => {
    expect(faultReport(new TypeError("x is undefined"))).toMatchObject({
      code: "internal-error",
      text: expect.stringContaining("bug in hasklet"),
    });
  });
});

describe("flags", () => {
  it("apply in order", () => {
    expect(flagsOf("-Wall", "-Wno-unused-binds").warnings).toContain("name-shadowing");
    expect(flagsOf("-Wall", "-Wno-unused-binds").warnings).not.toContain("unused-top-binds");
    expect([...flagsOf("-Wall", "-w", "-fwarn-tabs").warnings]).toEqual(["tabs"]);
    expect(flagsOf("-Werror", "-Wwarn=tabs").fatal).not.toContain("tabs");
    expect(applyFlag(DEFAULT_FLAGS, "-fmax-uncovered-patterns=many")).toMatchObject({
      tag: "unknownFlag",
    });
  });

  it("split a search path at colons, but not at a drive", () => {
    expect(flagsOf("-ia:b", "-iC:\\lib:src").searchPath).toEqual(["a", "b", "C:\\lib", "src"]);
  });
});

describe("source as people save it", () => {
  const text = 'main = putStrLn "“café”"\n';
  const utf16 = Buffer.from(text, "utf16le");
  it.each([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["UTF-16 without a mark", utf16],
    ["Windows-1252", Buffer.from('main = putStrLn "\x93caf\xe9\x94"\n', "latin1")],
    ["CRLF", Buffer.from(text.replace("\n", "\r\n"))],
    ["CR", Buffer.from(text.replace("\n", "\r"))],
  ])("reads %s", (_, bytes) => {
    expect(decodeSource("A.hs", bytes)).toBe(text);
  });

  it("refuses a module past the size limit", () => {
    expect(() => messagesOf({ "A.hs": "x = 1\n".repeat(1_000_000) })).toThrow(
      "A.hs is larger than the limit of 4 MiB",
    );
  });
});

it("a table finds each key, and no key that only starts like one", () => {
  const table = openTable(
    encodeTable([
      ["value ab", { text: "é\n\t" }],
      ["value __proto__", 2],
      ["type ab", 3],
    ]),
  );
  expect([table.get("value ab"), table.get("value a"), table.get("value __proto__")]).toEqual([
    { text: "é\n\t" },
    undefined,
    2,
  ]);
  expect(table.keys("value ")).toEqual(["ab", "__proto__"]);
});
