import { expect, it } from "vitest";
import { builtLibrary } from "../../../src/cli/node/workspace.ts";
import { leftOutNote, leftOutOf } from "../../../src/diagnostics/scope/left-out.ts";
import { textOf } from "../../../src/syntax/name.ts";

it("calls no name left out that its module exports", () => {
  const library = builtLibrary();
  const stale = library.moduleNames().flatMap((module) => {
    const lacking = leftOutOf(module);
    const exported = lacking.length > 0 ? (library.unit(module)?.exports()?.entities ?? []) : [];
    return exported.filter(({ name }) => lacking.includes(textOf(name)));
  });
  expect(stale).toEqual([]);
});

it("names the module only if it is imported", () => {
  expect(leftOutNote("forkIO", ["Prelude", "Control.Concurrent"])).toContain("Control.Concurrent");
  expect(leftOutNote("forkIO", ["Prelude", "constructor"])).toBeUndefined();
});
