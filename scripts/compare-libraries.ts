// Compares the names, types, fixities and instances of the built libraries with GHCi's, and exits
// with 1 unless the differences are those that docs/libraries.md lists.
//   --write     rewrites that list
//   --verbose   prints each difference with GHC's declaration
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { diffLines } from "diff";
import { groupBy } from "../src/support/collections.ts";
import { publicModules, surveyBundled } from "./compare-libraries/bundled.ts";
import { TOPICS, differences, type Difference } from "./compare-libraries/differences.ts";
import { surveyGhc } from "./compare-libraries/ghci.ts";

const PAGE = "docs/libraries.md";
const LIST = /(?<=<!-- compare-libraries: start -->\n)[^]*(?=<!-- compare-libraries: end -->)/;
const LINE_OF_WORDS = /(.{1,126}(?:,|$)) ?/g;

function section(topic: string, found: readonly Difference[]): string {
  const items = [...groupBy(found, ({ place }) => place)].map(([place, members]) => {
    const subjects = [...new Set(members.map(({ subject }) => subject))]
      .sort()
      .map((subject) => `\`${subject}\``);
    return `- \`${place}\`: ${subjects.join(", ")}`.replace(LINE_OF_WORDS, "$1\n  ").trimEnd();
  });
  return items.length === 0 ? "" : `\n### ${topic}\n\n${items.sort().join("\n")}\n`;
}

const { values: options } = parseArgs({
  options: { write: { type: "boolean" }, verbose: { type: "boolean" } },
});
process.chdir(resolve(import.meta.dirname, ".."));

const modules = publicModules();
const bundled = surveyBundled(modules);
const found = differences(surveyGhc(modules), bundled);
const byTopic = groupBy(found, ({ topic }) => topic);
if (options.verbose)
  for (const { topic, place, subject, detail = "" } of found)
    console.log([topic, place, subject, detail].join("\t"));

const names = new Set(
  [...bundled.exports.values()].flatMap((exports) =>
    [...exports].map(([key, { origin }]) => key + origin),
  ),
);
const { instances } = bundled;
const compared = `${modules.length} modules, ${names.size} names, ${instances.length} instances`;
console.log(`${compared}: ${found.length} differences.`);

const page = readFileSync(PAGE, "utf8");
const list = `${TOPICS.map((topic) => section(topic, byTopic.get(topic) ?? [])).join("")}\n`;
const listed = LIST.exec(page)?.[0];
if (listed === undefined) throw new Error(`${PAGE} has no place for the list.`);
if (options.write)
  writeFileSync(
    PAGE,
    page.replace(LIST, () => list),
  );
else if (listed !== list) {
  for (const { added, removed, value } of diffLines(listed, list))
    if (added || removed) console.error(`${added ? "Found" : "Listed"}:\n${value}`);
  console.error(
    `${PAGE} does not list these differences. Mend the libraries, or run this with --write.`,
  );
  process.exitCode = 1;
}
