import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { expect, it } from "vitest";
import { PAGES, withLists } from "../scripts/manual-lists.ts";

it.each(PAGES)("%s has the lists that `npm run manual` writes", async (page) => {
  expect(readFileSync(page, "utf8")).toBe(await withLists(page));
});

it("links only to files that exist", () => {
  const root = resolve(import.meta.dirname, "..");
  const docs = readdirSync(`${root}/docs`, { recursive: true, encoding: "utf8" });
  const pages = [
    "README.md",
    ...docs.filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`),
  ];
  const broken = pages.flatMap((page) =>
    [...readFileSync(resolve(root, page), "utf8").matchAll(/\]\(([\w./-]+)(?:#[\w-]+)?\)/g)]
      .filter(([, link]) => !existsSync(resolve(root, dirname(page), link!)))
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
