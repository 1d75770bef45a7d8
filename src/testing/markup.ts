// The reports that are markup: JUnit's XML for CI servers, and a page of HTML for readers.
import { type Example, type FileResult, type Snippet, countOf } from "./results.ts";
import { diffLines, printable } from "./summary.ts";

/** XML has no way to write half of a surrogate pair or these two, nor most control characters. */
const UNWRITABLE = /[\p{Cs}\ufffe\uffff]/gu;
const MARKUP = /[&<>"']/g;
const PATHS_IN_TITLE = 3;

const escaped = (text: string): string =>
  printable(text)
    .replace(UNWRITABLE, "\ufffd")
    .replace(MARKUP, (mark) => `&#${mark.charCodeAt(0)};`);

function testCase(path: string, example: Example): string {
  const { line, status, expression, reason } = example;
  const name = escaped(`line ${line}: ${expression.replace(/\s+/g, " ")}`);
  const file = escaped(path);
  const start = `    <testcase name="${name}" classname="${file}" file="${file}" line="${line}"`;
  if (status === "pass") return `${start}/>\n`;
  const message = `message="${escaped(reason ?? "the output differs")}"`;
  const detail =
    status === "fail"
      ? `<failure ${message}>${escaped(diffLines(example).join("\n"))}</failure>`
      : `<skipped ${message}/>`;
  return `${start}>${detail}</testcase>\n`;
}

export function junitReport(results: readonly FileResult[]): string {
  const totals = (files: readonly FileResult[]): string => {
    const examples = files.flatMap((file) => file.examples);
    const time = files.reduce((sum, file) => sum + file.seconds, 0).toFixed(3);
    const failures = countOf(examples, "fail");
    const skipped = countOf(examples, "skipped");
    return `tests="${examples.length}" failures="${failures}" skipped="${skipped}" time="${time}"`;
  };
  const suites = results.map((file) => {
    const cases = file.examples.map((example) => testCase(file.path, example)).join("");
    return `  <testsuite name="${escaped(file.path)}" ${totals([file])}>\n${cases}  </testsuite>\n`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="hasklet test" ${totals(results)}>
${suites.join("")}</testsuites>
`;
}

const STYLE = `
:root { color-scheme: light dark; --good: #2e9e4f; --bad: #d9453d; --doubtful: #b58900; }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 75rem; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.3rem; overflow-wrap: anywhere; }
p { white-space: pre-wrap; max-width: 50rem; overflow-wrap: anywhere; }
pre { margin: 0; overflow-x: auto; font: 14px/1.4 ui-monospace, monospace; }
section { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr)); gap: 0.5rem 1.5rem;
  margin: 0.75rem 0; padding: 0.6rem 0.8rem; background: #8881; border-left: 4px solid var(--verdict); }
section > * { min-width: 0; }
section div pre { white-space: pre-wrap; overflow-wrap: anywhere; }
b { color: var(--verdict); }
.ok, .pass { --verdict: var(--good); }
.error, .fail { --verdict: var(--bad); }
.skipped { --verdict: var(--doubtful); }`;

const VERDICTS = {
  ok: "compiles",
  error: "does not compile",
  pass: "passed",
  fail: "failed",
  skipped: "skipped",
};

const preformatted = (text: string): string => `<pre>${escaped(text.trimEnd())}</pre>`;

function section(item: Snippet | Example, place: string, code: string, details: string): string {
  const reason = item.reason ? ` · ${escaped(item.reason)}` : "";
  const verdict = `<b>${VERDICTS[item.status]}</b> · ${place}${reason}`;
  const notes = (item.notes ?? []).map((note) => `note: ${note}\n`).join("");
  const source = preformatted(code);
  const result = preformatted(notes + details);
  return `<section class="${item.status}">${source}<div>${verdict}${result}</div></section>\n`;
}

function snippetSection(snippet: Snippet): string {
  const { firstLine, lastLine, restored, diagnostics } = snippet;
  const place = lastLine > firstLine ? `lines ${firstLine}–${lastLine}` : `line ${firstLine}`;
  return section(
    snippet,
    place,
    restored,
    diagnostics.map((diagnostic) => diagnostic.rendered).join("\n"),
  );
}

function exampleSection(example: Example): string {
  const { line, status, expression, expected, actual } = example;
  return section(
    example,
    `line ${line}`,
    `> ${expression}\n${expected}`,
    status === "skipped" ? "" : actual,
  );
}

function article({ path, snippets, examples, prose = [] }: FileResult): string {
  const parts = [
    ...prose.map(({ line, text }) => ({ line, html: `<p>${escaped(text)}</p>\n` })),
    ...snippets.map((snippet) => ({ line: snippet.firstLine, html: snippetSection(snippet) })),
    ...examples.map((example) => ({ line: example.line, html: exampleSection(example) })),
  ];
  const body = parts.sort((a, b) => a.line - b.line).map((part) => part.html);
  return `<article>\n<h1>${escaped(path)}</h1>\n${body.join("")}</article>\n`;
}

/**
 * One file that needs nothing else. It runs no script, and all that comes from a document is text
 * in it.
 */
export function htmlReport(results: readonly FileResult[]): string {
  const paths = results.slice(0, PATHS_IN_TITLE).map((result) => result.path);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>hasklet test: ${escaped(paths.join(", "))}</title>
<style>${STYLE}
</style>
${results.map(article).join("")}</html>
`;
}
