// `hasklet repl PAGE --line N`
import { unitOf } from "../../session/pipeline.ts";
import type { Session } from "../../session/session.ts";
import { InputError } from "../../session/source-text.ts";
import { type Code, itemsOf } from "./items.ts";
import { compileCode, compilerFor, rangeOf } from "./snippets.ts";

const distance = (code: Code, line: number): number => Math.max(0, rangeOf(code).firstLine - line, line - rangeOf(code).lastLine);

/** Loads the snippet at a line of a page, with the earlier definitions that it needs. One that is faulty is reported instead. */
export function openSnippet(session: Session, path: string, text: string, line: number): void {
  const codes = itemsOf(path, text).filter((item) => item.tag === "code");
  const [nearest] = codes.toSorted((a, b) => distance(a, line) - distance(b, line));
  if (!nearest) throw new InputError(`${path} has no Haskell in it`);
  if (distance(nearest, line) > 0) {
    throw new InputError(`${path} has no snippet at line ${line}; the nearest starts at line ${rangeOf(nearest).firstLine}`);
  }
  const compiler = compilerFor(path, session.workspace);
  const compiled = codes.slice(0, codes.indexOf(nearest) + 1).flatMap((code) => compileCode(compiler, code));
  const { checked, source, reports = [] } = compiled.findLast(({ code }) => rangeOf(code).firstLine <= line) ?? {};
  reports.forEach(session.report);
  if (!checked || !source) return;
  const { world } = compiler;
  const loaded = { source, checked, unit: unitOf(checked, world, { tag: "module" }) };
  session.adopt([], { ok: true, modules: new Map([[checked.name, loaded]]), roots: [loaded], steps: [], world });
}
