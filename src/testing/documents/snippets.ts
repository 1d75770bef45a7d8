// Compiles a snippet of a page, repaired, together with the earlier definitions that it needs.
import { diagnosticData } from "../../diagnostics/json.ts";
import { type ModuleProblem, wordModuleProblem } from "../../diagnostics/modules.ts";
import { type Report, isError, note } from "../../diagnostics/report.ts";
import { type Judges, repair } from "../../repair/index.ts";
import { importFor, importsOf } from "../../scope/index.ts";
import { faultReport } from "../../session/fault.ts";
import type { Flags } from "../../session/flags.ts";
import { isPublic } from "../../session/library.ts";
import { missingModule } from "../../session/load.ts";
import { Log, type Purpose } from "../../session/log.ts";
import { type Checked, check, parse, readFlags } from "../../session/pipeline.ts";
import { type World, worldOf } from "../../session/unit.ts";
import type { Workspace } from "../../session/workspace.ts";
import type { Finding, Source } from "../../syntax/span.ts";
import type { Ident, Module } from "../../syntax/tree.ts";
import type { Snippet } from "../results.ts";
import { type Code, startsCode } from "./items.ts";
import { type Choice, type Home, type Needs, Page, homeOf, keyOfUse, namesIn } from "./page.ts";
import { hasBlank, isBlank, isForeign, signedName, startsDeclaration } from "./shapes.ts";

export interface Compiler {
  readonly path: string;
  readonly page: Page;
  readonly workspace: Workspace;
  readonly world: World;
}

export function compilerFor(path: string, workspace: Workspace): Compiler {
  const world = worldOf(workspace.library, () => undefined);
  return { path, page: new Page(world), workspace, world };
}

export const rangeOf = ({ lines }: Code): Pick<Snippet, "firstLine" | "lastLine"> => ({
  firstLine: lines[0]?.line ?? 1,
  lastLine: lines.at(-1)?.line ?? 1,
});

interface Attempt {
  readonly log: Log;
  readonly flags: Flags;
  readonly parsed?: Module<Ident>;
  readonly home?: Home;
  readonly needs?: Needs;
  readonly checked?: Checked | undefined;
}

export interface Compiled extends Attempt {
  readonly code: Code;
  /** As the page has it. */
  readonly source: Source;
  readonly restored: string;
  readonly reports: readonly Report[];
}

function attempt({ page, workspace, world }: Compiler, source: Source, choose: Choice, purpose: Purpose = {}): Attempt {
  const log = new Log(purpose);
  const flags = readFlags(source, workspace.settings.flags, log);
  const written = parse(source, flags, log);
  if (!written) return { log, flags };
  // What a module of the page defines is found as any other definition is.
  const parsed = { ...written, imports: written.imports.filter(({ module }) => !page.modules.has(module.text)) };
  const place = { line: source.firstLine ?? 1, imports: importsOf(parsed, flags), extensions: flags.extensions, atPrompt: false };
  const home = homeOf(place, parsed.declarations);
  const absent = parsed.imports.flatMap(({ module: { text }, span }): Finding<ModuleProblem>[] =>
    isPublic(text) && world.unit(text) ? [] : [{ span, problem: missingModule(text, workspace.library, false) }],
  );
  if (!log.add("imports", absent, wordModuleProblem)) return { log, flags, parsed, home };

  const needs = page.needs(home, namesIn({ tag: "declarations", declarations: parsed.declarations }).uses, choose);
  const module = {
    ...parsed,
    imports: [...parsed.imports, ...needs.imports],
    declarations: [...parsed.declarations, ...needs.definitions.flatMap((definition) => definition.declarations)],
  };
  const extensions = new Set(
    [flags, ...needs.definitions.map((definition) => definition.home)].flatMap((one) => [...one.extensions]),
  );
  return { log, flags, parsed, home, needs, checked: check(module, { ...flags, extensions }, world, log) };
}

function compileWith(compiler: Compiler, code: Code, choose: Choice): Compiled {
  const { library, settings } = compiler.workspace;
  const text = code.lines.map((line) => `${line.text}\n`).join("");
  const source = { file: compiler.path, text, firstLine: rangeOf(code).firstLine };
  const judges: Judges = {
    extensions: settings.flags.extensions,
    exportIndex: library.exportIndex,
    check: (candidate) => attempt(compiler, candidate, choose, { forVerdict: true }).log.verdict(),
  };
  const first = attempt(compiler, source, choose);
  // GHC takes methods that have lost their indentation for new functions, which no page means.
  const hasLostMethods = /^(?:instance|class)\b.*\bwhere\s*\n(?!instance\b|data\b|class\b)\S/m.test(text);
  const options = { restore: settings.repair, autoImport: true };
  const candidate = first.checked && !hasLostMethods ? undefined : repair(source, judges, options);
  const second = candidate && attempt(compiler, candidate.source, choose);
  const [last, repaired] = second && (second.checked || !first.checked) ? [second, candidate] : [first];
  const reports = [...last.log.reports(last.flags, source), ...(settings.notes ? (repaired?.notes ?? []).map(note) : [])];
  return { ...last, code, source, restored: repaired?.source.text ?? text, reports };
}

/** The nearest definitions are tried first. If they do not fit, those that were written together may, or the libraries' own. */
function compileAsItIs(compiler: Compiler, code: Code): Compiled {
  const { page, world } = compiler;
  const nearest = compileWith(compiler, code, page.latest);
  const taken = nearest.needs?.definitions ?? [];
  if (nearest.checked || taken.length === 0) return nearest;
  const isInLibrary = (key: string): boolean =>
    (nearest.home?.definitions ?? []).some(({ uses }) =>
      uses.some((use) => keyOfUse(use) === key && importFor(world.exportIndex(), use.id, use.namespace).length > 0),
    );
  const preferLibraries: Choice = (candidates, user) =>
    candidates[0]?.defines.some(isInLibrary) ? undefined : page.latest(candidates, user);
  const choices = [
    ...(taken.some(({ uses }) => uses.some((use) => page.candidates(keyOfUse(use)).length > 1)) ? [page.contemporary] : []),
    ...(taken.some(({ defines }) => defines.some(isInLibrary)) ? [preferLibraries] : []),
  ];
  for (const choose of choices) {
    const other = compileWith(compiler, code, choose);
    if (other.checked) return other;
  }
  return nearest;
}

const definedName = (text: string): string | undefined =>
  signedName(text) ?? /^(?:(?:data|newtype|type) )?[\p{L}_][\w']*/u.exec(text)?.[0];

/** Where a second version starts, if the text holds two: at an import after a declaration, or at a name that is defined again. */
function startOfRival({ lines }: Code): number {
  const seen = new Map<string, { readonly isEquation: boolean }>();
  let previous: string | undefined;
  return lines.findIndex(({ text }, index) => {
    if (/^(?:import|module|\{-# LANGUAGE) /.test(text)) return seen.size > 0;
    const name = startsDeclaration(text, lines[index + 1]?.text ?? "") ? definedName(text) : undefined;
    if (name === undefined || /^(?:instance|class|infix[lr]?)$/.test(name)) return false;
    const [earlier, isEquation] = [seen.get(name), !signedName(text) && !name.includes(" ")];
    const isConstant = earlier?.isEquation && /^\S+\s*=/.test(text);
    const isNextClause =
      isEquation && !isConstant && previous === name && !(earlier?.isEquation && isBlank(lines[index - 1]?.text ?? ""));
    const isRival = earlier !== undefined && !isNextClause && (earlier.isEquation || !isEquation) && name === [...seen.keys()][0];
    seen.set(name, { isEquation });
    previous = name;
    return isRival;
  });
}

function remember(page: Page, { home, parsed, checked }: Compiled): void {
  if (parsed?.header && parsed.name !== "Main") page.modules.add(parsed.name);
  if (home) page.add(home, checked !== undefined);
}

/** Adds a stretch of code to the page. It is several snippets if it fails as a whole and holds several versions of one thing. */
export function compileCode(compiler: Compiler, code: Code): Compiled[] {
  const whole = compileAsItIs(compiler, code);
  const cut = whole.checked ? -1 : startOfRival(code);
  if (cut > 0) {
    const parts = [
      code.lines.slice(0, code.lines.findLastIndex(({ text }, index) => index < cut && !isBlank(text)) + 1),
      code.lines.slice(cut),
    ];
    return parts.flatMap((lines) => compileCode(compiler, { ...code, lines }));
  }
  remember(compiler.page, whole);
  return [whole];
}

/** Why a snippet that does not compile is not at fault. */
function excuseFor({ code, log, parsed, home, needs }: Compiled): string | undefined {
  const errors = log.errors();
  const [first] = errors;
  const { firstLine, lastLine } = rangeOf(code);
  if (first?.phase === "imports") return "it needs a module that is not bundled";
  if (first?.phase === "flags" && first.word().code.includes("unsupported")) return "it needs an extension that is not supported";
  if (code.lines.some(({ text }) => hasBlank(text))) return "it has blanks to fill in";
  if (!parsed && !startsCode(code.lines, 0)) return "it is an expression or a fragment, and defines nothing";
  if (parsed && home?.definitions.length === 0 && parsed.declarations.length > 0) return "it only states types";
  const isOutside = errors.some(({ finding: { span } }) => span.line < firstLine || span.line > lastLine);
  return needs && needs.definitions.length > 0 && isOutside ? "it needs a definition that does not compile" : undefined;
}

/** Code that is not known to be Haskell, and does not compile, may be in another language: it is no snippet. */
function snippetOf(compiled: Compiled, withNotes: boolean): Snippet | undefined {
  const { code, checked, parsed, restored, reports, log } = compiled;
  const { firstLine, lastLine } = rangeOf(code);
  const looksForeign =
    !parsed || code.lines.some(({ text }) => isForeign(text)) || (lastLine === firstLine && log.resolution.unbound.length > 0);
  if (!checked && !code.surelyHaskell && looksForeign) return undefined;
  const isOwn = (report: Report): boolean =>
    report.tag !== "diagnostic" || isError(report) || report.diagnostic.span.line >= firstLine;
  const reason = checked ? undefined : excuseFor(compiled);
  const diagnostics = reports.filter(isOwn).map((report) => diagnosticData(report, withNotes));
  const status = reason ? "skipped" : checked && !reports.some(isError) ? "ok" : "error";
  return { firstLine, lastLine, status, ...(reason && { reason }), restored, diagnostics };
}

/** A fault of hasklet's own costs only the snippet that met it. */
export function snippetsOf(compiler: Compiler, code: Code): Snippet[] {
  try {
    return compileCode(compiler, code).flatMap((compiled) => snippetOf(compiled, compiler.workspace.settings.notes) ?? []);
  } catch (error) {
    const { firstLine, lastLine } = rangeOf(code);
    const restored = code.lines.map((line) => line.text).join("\n");
    return [{ firstLine, lastLine, status: "error", restored, diagnostics: [diagnosticData(faultReport(error), false)] }];
  }
}
