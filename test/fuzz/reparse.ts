import { parseModule, readPragmas } from "../../src/parser/index.ts";
import { render } from "../../src/syntax/doc.ts";
import { applyExtensions, DEFAULT_EXTENSIONS } from "../../src/syntax/extensions.ts";
import { printDeclaration } from "../../src/syntax/print.ts";
import type { Declaration, Ident, ValueDeclaration } from "../../src/syntax/tree.ts";

const isValue = (declaration: Declaration<Ident>): declaration is ValueDeclaration<Ident> =>
  ["function", "pattern", "patternSynonym", "signature", "fixity"].includes(declaration.tag);

/** A tree without its positions, and with its keys in one order. */
const shapeOf = (tree: unknown): string =>
  JSON.stringify(tree, (_, value: unknown) => {
    if (typeof value === "object" && value !== null && "endColumn" in value) return "span";
    if (typeof value === "bigint") return String(value);
    const isRecord = typeof value === "object" && value !== null && !Array.isArray(value);
    return isRecord ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => a.localeCompare(b))) : value;
  });

const tagOf = (node: unknown): unknown => (node instanceof Object && "tag" in node ? node.tag : undefined);

const isBlock = (node: unknown): boolean =>
  ["do", "case", "lambdaCase", "multiIf", "let", "lambda", "if"].includes(`${tagOf(node)}`);

/** The printer follows GHC's, which drops the braces of a block that something follows, and indents an annotated statement. */
function printsAmbiguously(node: unknown): boolean {
  if (!(node instanceof Object)) return false;
  const { tag, expr, fn, left, arg, record } = node as Record<string, unknown>;
  if (
    tag === "expr"
      ? ["annotated", "let"].includes(`${tagOf(expr)}`)
      : [tag === "annotated" && expr, fn, left, arg, record].some(isBlock)
  )
    return true;
  return Object.values(node).some(printsAmbiguously);
}

/** Throws unless each value declaration of a source, printed and parsed again, is the same tree. Gives how many there were. */
export function printAndReparse(text: string): number {
  const source = { file: "Main.hs", text };
  const switches = readPragmas(source).language.map((word) => word.text);
  const options = {
    extensions: applyExtensions(DEFAULT_EXTENSIONS, switches),
    warnings: new Set<string>(),
    origin: "file",
  } as const;
  const declarations =
    parseModule(source, options)
      .module?.declarations.filter(isValue)
      .filter((it) => !printsAmbiguously(it)) ?? [];
  for (const declaration of declarations) {
    const printed = render(printDeclaration(declaration, Infinity), { lineLength: 1_000_000, ribbons: 1 });
    const { module, findings } = parseModule({ file: "Printed.hs", text: printed }, options);
    if (!module) throw new Error(`a printed tree does not parse (${findings[0]?.problem.tag})\n${printed}`);
    if (shapeOf(module.declarations) !== shapeOf([declaration])) throw new Error(`a printed tree parses differently\n${printed}`);
  }
  return declarations.length;
}
