import { wordParseProblem } from "../../src/diagnostics/parse/index.ts";
import { parseModule, type ParseOptions, readPragmas } from "../../src/parser/index.ts";
import { hang, render } from "../../src/syntax/doc.ts";
import { applyExtensions, DEFAULT_EXTENSIONS } from "../../src/syntax/extensions.ts";
import { showSpan } from "../../src/syntax/span.ts";

export const optionsWith = (...extensions: string[]): ParseOptions => ({
  extensions: applyExtensions(DEFAULT_EXTENSIONS, extensions),
  warnings: new Set(["tabs", "unrecognised-pragmas"]),
  origin: "file",
});

export function parse(text: string, file = "M.hs"): ReturnType<typeof parseModule> {
  const { language, findings } = readPragmas({ file, text });
  return findings.length > 0
    ? { findings }
    : parseModule({ file, text }, optionsWith(...language.map((word) => word.text)));
}

/** As `ghc -ferror-spans -fno-diagnostics-show-caret` prints them. */
export function errorsOf(text: string, file?: string): string {
  const reports = parse(text, file).findings.map((finding) => {
    const header = `${showSpan(finding.span)}: ${finding.warning ? `warning: [-W${finding.warning}]` : "error:"}`;
    return render(hang(header, 4, wordParseProblem(finding).message));
  });
  return reports.join("\n\n");
}

export const notesOf = (text: string): string[] =>
  parse(text).findings.flatMap((finding) => wordParseProblem(finding).notes ?? []);

/** A tree as text, without its positions. */
export const shapeOf = (tree: unknown): string =>
  JSON.stringify(tree, (key, value: unknown) =>
    key === "span" ? undefined : typeof value === "bigint" ? `${value}` : value,
  );
