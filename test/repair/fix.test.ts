import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { hasklet, scratchFolders } from "../testing/run.ts";

const folder = scratchFolders()({});

function fixInPlace(
  name: string,
  text: string,
): { status: number | null; stderr: string; text: string } {
  writeFileSync(join(folder, name), text);
  const { status, stderr } = hasklet(["fix", "--write", name], folder);
  return { status, stderr, text: readFileSync(join(folder, name), "utf8") };
}

const PASTED = "f x\n-- why\n| x = 1\n| otherwise = 2\n";
const FIXED = "f x\n  -- why\n  | x = 1\n  | otherwise = 2\n";

test("prints the repaired text of standard input", () => {
  expect(hasklet(["fix", "-"], folder, PASTED)).toMatchObject({ stdout: FIXED, status: 0 });
});

test("rewrites a file, and then leaves it alone", () => {
  expect(fixInPlace("A.hs", PASTED)).toMatchObject({ status: 0, text: FIXED });
  expect(fixInPlace("A.hs", FIXED)).toEqual({ status: 0, stderr: "", text: FIXED });
});

test("does not rewrite a file that would still have errors", () => {
  const text = PASTED.replace("2", "y");
  expect(fixInPlace("B.hs", text)).toEqual({
    status: 1,
    text,
    stderr: expect.stringContaining("B.hs:4:15: error"),
  });
});
