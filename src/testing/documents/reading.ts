// Puts the first three steps together: a page's pieces, in stretches that start afresh, each with
// its snippets compiled.
import type { Session } from "../../repl/session.ts";
import type { Workspace } from "../../driver/workspace.ts";
import { Libraries } from "./context/libraries.ts";
import { Linker } from "./context/linker.ts";
import { Page } from "./context/page.ts";
import type { Site } from "./context/search.ts";
import { type Compiled, SnippetCompiler } from "./context/snippets.ts";
import { layoutOf } from "./find/index.ts";
import { blockOf } from "./judge/snippets.ts";
import { piecesOf } from "./pieces/index.ts";
import type { Piece } from "./pieces/piece.ts";

/**
 * Pieces that see one another's definitions. A block that is marked `fresh` starts a new stretch.
 */
export interface Stretch {
  readonly pieces: readonly Piece[];
  readonly headings: readonly number[] | undefined;
}

export function stretchesOf(path: string, text: string): Stretch[] {
  const { regions, headings } = layoutOf(path, text);
  const stretches: Piece[][] = [[]];
  for (const region of regions) {
    if (region.marks?.includes("fresh")) stretches.push([]);
    for (const piece of piecesOf(region)) stretches.at(-1)?.push(piece);
  }
  return stretches.map((pieces) => ({ pieces, headings }));
}

export function siteFor({ headings }: Stretch, session: Session, isStrict: boolean): Site {
  const libraries = new Libraries(session.workspace.library);
  return { page: new Page(headings), libraries, linker: new Linker(session, libraries), isStrict };
}

/**
 * In the order of the page, but for the blocks of a literate program, which come first if they
 * compile together.
 */
export function* compileSnippets(
  path: string,
  { pieces }: Stretch,
  site: Site,
  workspace: Workspace,
): Generator<Compiled> {
  const compiler = new SnippetCompiler(site, workspace, path);
  const all = pieces.filter((piece) => piece.tag === "code");
  const blocks = all.filter(({ inModule, marks }) => inModule && !marks.includes("compile-fail"));
  const program = compiler.compileProgram(blocks);
  if (program) yield* blocks.map((code) => blockOf(program, code));
  const rest = program ? all.filter((code) => !blocks.includes(code)) : all;
  for (const code of rest) compiler.announce(code);
  for (const code of rest) yield* compiler.compile(code);
}
