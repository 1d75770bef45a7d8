// Source that is nested deeply, which the parser reads in parts or refuses.
import { expect, test } from "vitest";
import { errorsOf } from "./support.ts";

test.each(["(", "if a then b else ", "a : ", "a ", "\\a -> "])(
  "refuses 50,000 of %j, and works afterwards",
  (link) => {
    expect(errorsOf(`x = ${link.repeat(50_000)}a`)).toContain("nested more deeply");
    expect(errorsOf("x = (1)")).toBe("");
  },
);

// Source this deep is read in parts, which must not show.
test.each([
  "a@b",
  "(a, + 1)",
  "f do a",
  "\\case { a -> \\case {} }",
  "let f !a = 1 in (a :: !Int)",
  "case a of { b -> ) }",
  "(do a\n       b) + 'ab'",
])("finds the same errors in %j at any depth", (inner) => {
  const within = (depth: number): string =>
    errorsOf(`x = ${"(".repeat(depth)}\n   ${inner}\n ${")".repeat(depth)}`);
  expect(within(1)).toContain("error");
  for (const depth of [13, 14, 27, 28, 29, 49, 50, 51, 2000]) expect(within(depth)).toBe(within(1));
});
