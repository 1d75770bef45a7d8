// What a case of loading.cases cannot state.
import { describe, expect, it } from "vitest";
import { applyFlag, DEFAULT_FLAGS } from "../../src/driver/flags.ts";
import { faultReport } from "../../src/driver/fault.ts";
import { decodeSource } from "../../src/driver/source-text.ts";
import { encodeTable, openTable } from "../../src/driver/table.ts";
import { flagsOf, messagesOf } from "./support.ts";

describe("diagnostics", () => {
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
