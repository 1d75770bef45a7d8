import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { comparable, diagnosticsOf } from "./support.ts";

// Each entry is a name, a source and what GHC 9.0.2 printed for it.
const recorded = readFileSync(new URL("errors.txt", import.meta.url), "utf8")
  .split(/^==> /m)
  .slice(1)
  .map((entry) => /^(.*?)\n(.*)--> GHC\n(.*)$/s.exec(entry)!.slice(1) as [string, string, string]);

test.each(recorded)("%s", (_, source, expected) => {
  expect(comparable(diagnosticsOf(source))).toBe(expected.trim());
});
