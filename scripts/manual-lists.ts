// The manual's lists of extensions and warnings, made from the tables that the compiler goes by.
// `npm run manual` writes each between the comments `<!-- list: NAME -->` and `<!-- end -->`.
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { format, resolveConfig } from "prettier";
import { EXTENSIONS, SUPPORTED_EXTENSIONS } from "../src/syntax/extensions.ts";
import { EVERY_WARNING, WARNINGS, type WarningGroup } from "../src/syntax/warnings.ts";

export const PAGES = ["docs/extensions.md", "docs/check.md"].map((page) =>
  resolve(import.meta.dirname, "..", page),
);

const LIST = /(<!-- list: (\w+) -->)[^]*?(<!-- end -->)/g;

const inBackticks = (names: readonly string[]): string =>
  names.map((name) => `\`${name}\``).join(", ");

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const lines = [head, head.map(() => "---"), ...rows].map((cells) =>
    cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | "),
  );
  return lines.map((line) => `| ${line} |`).join("\n");
}

function extensionList(topic: string): string {
  const rows = SUPPORTED_EXTENSIONS.filter((name) => EXTENSIONS[name].topic === topic).map(
    (name) => {
      const { allows = "", implies = [], isDefault, in2021 } = EXTENSIONS[name];
      return [
        inBackticks([name]),
        allows,
        inBackticks(implies),
        isDefault ? "default" : in2021 ? "GHC2021" : "",
      ];
    },
  );
  return table(["Extension", "Allows", "Implies", "On in"], rows);
}

function warningList(): string {
  const given = EVERY_WARNING.filter((name) => WARNINGS[name].isGiven).sort();
  const inGroup = (group: WarningGroup | undefined): string =>
    inBackticks(given.filter((name) => WARNINGS[name].groups[0] === group));
  return table(
    ["Group", "Warnings"],
    [
      ["On by default", inGroup("default")],
      ["`-W` adds", inGroup("extra")],
      ["`-Wall` adds", inGroup("all")],
      ["Only by name", inGroup(undefined)],
    ],
  );
}

/** The page as it should be. */
export async function withLists(page: string): Promise<string> {
  const text = readFileSync(page, "utf8").replace(
    LIST,
    (_, start: string, name: string, end: string) =>
      [start, name === "warnings" ? warningList() : extensionList(name), end].join("\n\n"),
  );
  return format(text, { ...(await resolveConfig(page)), parser: "markdown" });
}

if (process.argv[1] === import.meta.filename)
  for (const page of PAGES) writeFileSync(page, await withLists(page));
