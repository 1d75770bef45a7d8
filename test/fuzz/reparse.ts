import { parseModule, type ParseOptions, readPragmas } from "../../src/parser/index.ts";
import { DEFAULT_FLAGS } from "../../src/driver/flags.ts";
import { applyExtensions } from "../../src/syntax/extensions.ts";
import { printDeclaration } from "../../src/syntax/print.ts";
import type { Declaration, Ident, Module, ValueDeclaration } from "../../src/syntax/tree.ts";
import { printModule, textOf } from "./print-module.ts";

const isValue = (declaration: Declaration<Ident>): declaration is ValueDeclaration<Ident> =>
  ["function", "pattern", "patternSynonym", "signature", "fixity"].includes(declaration.tag);

/** Are two trees the same but for their positions? */
function isSame(a: unknown, b: unknown): boolean {
  if (!(a instanceof Object && b instanceof Object)) return a === b;
  if ("endColumn" in a) return "endColumn" in b;
  const [left, right] = [a as Record<string, unknown>, b as Record<string, unknown>];
  if (left.length !== right.length) return false;
  for (const key in left) if (!isSame(left[key], right[key])) return false;
  for (const key in right) if (!(key in left) && right[key] !== undefined) return false;
  return true;
}

const tagOf = (node: unknown): unknown =>
  node instanceof Object && "tag" in node ? node.tag : undefined;

const isBlock = (node: unknown): boolean =>
  ["do", "case", "lambdaCase", "multiIf", "let", "lambda", "if"].includes(`${tagOf(node)}`);

/**
 * The printer follows GHC's, which drops the braces of a block that something follows, and indents
 * an annotated statement.
 */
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

function reparse(
  printed: string,
  options: ParseOptions,
  isRight: (module: Module<Ident>) => boolean,
): void {
  const { module, findings } = parseModule({ file: "Printed.hs", text: printed }, options);
  if (!module)
    throw new Error(`a printed tree does not parse (${findings[0]?.problem.tag})\n${printed}`);
  if (!isRight(module)) throw new Error(`a printed tree parses differently\n${printed}`);
}

/**
 * Throws unless a module, printed with braces and parsed again, is the same tree. So must each
 * value declaration be as messages lay it out, where that is not ambiguous. Tells whether the text
 * parsed in the first place.
 */
export function printAndReparse(text: string, given: ParseOptions = DEFAULT_FLAGS): boolean {
  const source = { file: "Main.hs", text };
  const switches = readPragmas(source).language.map((word) => word.text);
  const options = { ...given, extensions: applyExtensions(given.extensions, switches) };
  const { module } = parseModule(source, options);
  if (!module) return false;
  reparse(printModule(module), options, (again) => isSame(again, module));
  for (const declaration of module.declarations.filter(isValue)) {
    if (printsAmbiguously(declaration)) continue;
    reparse(textOf(printDeclaration(declaration, Infinity)), options, (again) =>
      isSame(again.declarations, [declaration]),
    );
  }
  return true;
}
