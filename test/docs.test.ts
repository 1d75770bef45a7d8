import { existsSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { failuresOf, runTests } from "./testing/run.ts";

const { files } = runTests(["--timeout", "60", "docs", ...["README.md"].filter(existsSync)]);

describe("the snippets and examples of the manual", () => {
  it.each(files.map((file) => [file.path, file] as const))("%s", (_, file) =>
    expect(failuresOf(file)).toBe(""),
  );
});
