import { describe, expect, it } from "vitest";
import { failuresOf, runTests } from "./testing/run.ts";

const { files } = runTests(["--timeout", "120", "test/fixtures"]);

describe("hasklet test test/fixtures", () => {
  it.each(files.map((file) => [file.path, file] as const))("%s", (_, file) => {
    expect(file.examples.length).toBeGreaterThan(0);
    expect(failuresOf(file)).toBe("");
  });
});
