import { deflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { columnAt, offsetOf } from "../../web/positions.ts";
import { deserialise, fragmentOf, readFragment } from "../../web/work.ts";

const work = { source: 'main = putStrLn "λ 😀 </script>"\n', stdin: "a\tb", expression: "" };
const linkTo = (text: string): string => `#v1=${deflateRawSync(text).toString("base64url")}`;

test("a link gives back what went into it", () => {
  expect(readFragment(fragmentOf(work)!)).toEqual(work);
});

test("version 1 of the formats opens", () => {
  const stored = '{"version":1,"source":"x = 1","stdin":"in","expression":"x"}';
  expect(deserialise(stored)).toEqual({ source: "x = 1", stdin: "in", expression: "x" });
  expect(readFragment(linkTo(stored))).toEqual({ source: "x = 1", stdin: "in", expression: "x" });
});

test.each([
  ["", "none"],
  ["#section", "none"],
  ["#v2=abc", "newer"],
  ["#v1=!!!", "damaged"],
  [fragmentOf(work)!.slice(0, -9), "damaged"],
  [linkTo('{"version":1,"source":1}'), "damaged"],
  [linkTo(JSON.stringify({ version: 1, ...work, source: "x".repeat(2 << 20) })), "damaged"],
])("fragment %# is not taken for work", (fragment, verdict) => {
  expect(readFragment(fragment)).toBe(verdict);
});

test("columns count code points and tab stops", () => {
  expect(columnAt("😀\tx", 3)).toBe(9);
  expect(offsetOf("😀\tx", 9)).toBe(3);
});
