// Checks a document: compiles its snippets, and runs its examples against the nearest definitions before them.
import { type Bench, recordedSession, workspaceFor } from "../bench.ts";
import type { Example, Findings, Snippet } from "../results.ts";
import { checkEquality, checkPrompt } from "./examples.ts";
import { itemsOf } from "./items.ts";
import { Reader } from "./reader.ts";
import { isBlank } from "./shapes.ts";
import { compilerFor, snippetsOf } from "./snippets.ts";

/** Seconds for one example, unless `--timeout` says otherwise. */
const TIME_LIMIT = 2;

/** Characters that one example may print. An endless list gets there at once. */
const OUTPUT_LIMIT = 100_000;

export async function checkDocument(path: string, text: string, bench: Bench): Promise<Findings> {
  const timeout = bench.workspace.settings.timeout ?? TIME_LIMIT;
  const compiler = compilerFor(path, bench.workspace);
  const workspace = { ...workspaceFor(bench, { timeout, repair: false, autoImport: false }), readSource: () => undefined };
  const prompt = recordedSession(bench, workspace, {}, OUTPUT_LIMIT);
  const reader = new Reader(compiler.page, prompt);
  const items = itemsOf(path, text);
  const snippets: Snippet[] = [];
  const examples: Example[] = [];
  const covered = new Set<number>();
  for (const item of items) {
    if (item.tag === "code") {
      bench.starting(timeout);
      const found = snippetsOf(compiler, item);
      snippets.push(...found);
      for (const { firstLine, lastLine } of found) for (let line = firstLine; line <= lastLine; line++) covered.add(line);
    } else if (item.tag !== "prose") {
      const example = await (item.tag === "prompt" ? checkPrompt(reader, item) : checkEquality(reader, item));
      if (example) examples.push(example);
      if (example && item.tag === "prompt") covered.add(item.line);
    }
  }
  prompt.session.close();
  const prose = items.flatMap((item) => {
    if (item.tag === "prompt") return covered.has(item.line) ? [] : [{ line: item.line, text: `> ${item.input}` }, ...item.shown];
    return item.tag === "code" ? item.lines.filter(({ line }) => !covered.has(line)) : item.tag === "prose" ? [item] : [];
  });
  return { snippets, examples, prose: prose.filter((line) => !isBlank(line.text)) };
}
