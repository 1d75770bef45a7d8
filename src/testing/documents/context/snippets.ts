// Compiles the snippets of a page in order, each repaired and in the first context that fits it.
import { wordModuleProblem } from "../../../diagnostics/loading/modules.ts";
import { type Report, note } from "../../../diagnostics/report.ts";
import { type Judges, type Repaired, repair, restoreMethods } from "../../../repair/index.ts";
import { faultReport } from "../../../driver/fault.ts";
import type { Flags } from "../../../driver/flags.ts";
import { missingModule } from "../../../driver/load.ts";
import { Log, type Purpose } from "../../../driver/log.ts";
import { type Checked, parse, readFlags } from "../../../driver/pipeline.ts";
import type { Workspace } from "../../../driver/workspace.ts";
import type { Source } from "../../../syntax/span.ts";
import type { Ident, Module } from "../../../syntax/tree.ts";
import type { Code } from "../pieces/piece.ts";
import { versionsOf } from "../pieces/versions.ts";
import { Continuations } from "./continuation.ts";
import { type Home, describe, homeOf, snippetRoot } from "./definition.ts";
import { notBundled } from "./imported.ts";
import { blame } from "./linker.ts";
import { Search, type Site, notesOn } from "./search.ts";
import { placeOf, salvage, sketch, sourceOf } from "./sketch.ts";

interface Attempt {
  readonly log: Log;
  readonly flags: Flags;
  readonly parsed?: Module<Ident>;
  readonly home?: Home;
  readonly checked?: Checked | undefined;
  /** What it needs and cannot have. */
  readonly obstacle?: string | undefined;
  readonly notes?: readonly string[];
}

/** A snippet that has parsed. */
interface Read extends Attempt {
  readonly parsed: Module<Ident>;
  readonly home: Home;
}

export interface Compiled extends Attempt {
  readonly code: Code;
  /** As the page has it. */
  readonly source: Source;
  readonly restored: string;
  readonly reports: readonly Report[];
}

/** The blocks of a literate program as one, with its prose blank. */
function joined(blocks: readonly Code[]): Code | undefined {
  const texts = new Map(blocks.flatMap(({ lines }) => lines.map(({ line, text }) => [line, text])));
  const [first, last = 0] = [blocks[0], [...texts.keys()].at(-1)];
  if (!first) return undefined;
  const numbers = Array.from({ length: last - first.line + 1 }, (_, index) => first.line + index);
  return { ...first, lines: numbers.map((line) => ({ line, text: texts.get(line) ?? "" })) };
}

export class SnippetCompiler {
  private readonly continuations: Continuations;
  private readonly sketches = new Map<Code, Home>();

  constructor(
    private readonly site: Site,
    private readonly workspace: Workspace,
    private readonly file: string,
  ) {
    this.continuations = new Continuations(site.page);
  }

  /** Lets the snippets before it find what it defines. */
  announce(code: Code): void {
    if (code.marks.includes("compile-fail")) return;
    const home = sketch(code, this.file, this.workspace.settings.flags);
    if (!home) return;
    if (home.module !== undefined && !this.site.libraries.has(home.module))
      this.site.page.modules.add(home.module);
    this.site.page.add(home);
    this.sketches.set(code, home);
  }

  /**
   * Nothing if the program of a literate file does not compile as a whole. Its blocks are then
   * snippets like any others.
   */
  compileProgram(blocks: readonly Code[]): Compiled | undefined {
    const code = joined(blocks);
    if (!code) return undefined;
    const source = sourceOf(code, this.file);
    const attempt = this.attempt(code, source, 1);
    if (!attempt.checked || !attempt.home || !attempt.parsed) return undefined;
    this.site.page.add(homeOf({ ...attempt.home, kind: "program" }, attempt.parsed.declarations));
    return {
      ...attempt,
      code,
      source,
      restored: source.text,
      reports: attempt.log.reports(attempt.flags, source),
    };
  }

  /** Code is several snippets if it fails as a whole and holds several versions of one thing. */
  compile(code: Code): Compiled[] {
    const { page, isStrict } = this.site;
    const sketched = this.sketches.get(code);
    if (sketched) page.remove(sketched);
    const whole = this.guarded(code);
    if (code.marks.includes("compile-fail")) return [whole];
    const versions = whole.checked || isStrict ? undefined : versionsOf(code);
    if (versions) return versions.flatMap((version) => this.compile(version));
    const home = whole.home ?? salvage(code, this.file, whole.flags);
    if (!whole.checked) page.faulty.add(home);
    page.add(whole.checked && !isStrict ? this.continuations.join(home, whole.checked) : home);
    return [whole];
  }

  /** A fault of hasklet's own costs only the snippet that met it. */
  private guarded(code: Code): Compiled {
    const source = sourceOf(code, this.file);
    try {
      return this.repaired(code, source);
    } catch (error) {
      const { flags } = this.workspace.settings;
      const home = homeOf(placeOf(code, undefined, flags), []);
      return {
        code: { ...code, surelyHaskell: true },
        source,
        restored: source.text,
        log: new Log(),
        flags,
        home,
        reports: [faultReport(error)],
      };
    }
  }

  private repaired(code: Code, source: Source): Compiled {
    const { library, settings } = this.workspace;
    const judges: Judges = {
      extensions: settings.flags.extensions,
      exportIndex: library.exportIndex,
      check: (candidate) => this.attempt(code, candidate, 1, { forVerdict: true }).log.verdict(),
    };
    const isAsWritten = this.site.isStrict || code.marks.includes("compile-fail");
    const first = this.attempt(code, source, isAsWritten ? 1 : Infinity);
    const restore = (): Repaired | undefined => {
      if (!first.checked)
        return repair(source, judges, { restore: settings.repair, autoImport: true });
      return settings.repair ? restoreMethods(source, judges) : undefined;
    };
    const candidate = isAsWritten ? undefined : restore();
    const second = candidate && this.attempt(code, candidate.source, Infinity);
    const [last, repaired] =
      second && (second.checked || !first.checked) ? [second, candidate] : [first];
    const reports = [
      ...last.log.reports(last.flags, source),
      ...(settings.notes ? (repaired?.notes ?? []).map(note) : []),
    ];
    return { ...last, code, source, restored: repaired?.source.text ?? source.text, reports };
  }

  private attempt(code: Code, source: Source, maxContexts: number, purpose: Purpose = {}): Attempt {
    const { site, workspace } = this;
    const log = new Log(purpose);
    const flags = readFlags(source, workspace.settings.flags, log);
    const written = parse(source, flags, log);
    if (!written) return { log, flags };
    const home = homeOf(placeOf(code, written, flags), written.declarations);
    const imports = home.imports.filter(({ module }) => !site.page.modules.has(module.text));
    const read = { log, flags, parsed: { ...written, imports }, home };
    const absent = imports.filter(({ module }) => !site.libraries.has(module.text));
    const findings = absent.map(({ module, span }) => ({
      span,
      problem: missingModule(module.text, workspace.library, false),
    }));
    log.add("imports", findings, wordModuleProblem);
    if (absent[0]) return { ...read, obstacle: notBundled(absent[0].module.text) };
    return this.inFirstContext(
      read,
      !site.isStrict && !code.marks.includes("compile-fail"),
      maxContexts,
    );
  }

  /** If it compiles in none of the contexts tried, its errors are those in the likeliest. */
  private inFirstContext(read: Read, mayGuess: boolean, maxContexts: number): Attempt {
    const { site } = this;
    const root = snippetRoot(read.home, read.parsed.declarations);
    const search = new Search(site, root, mayGuess);
    let likeliest: Attempt | undefined;
    let tried = 0;
    for (const context of search.contexts()) {
      const log = read.log.copy();
      const checked = site.linker.check(context, read.parsed, read.flags, log);
      if (checked) return { ...read, log, checked, notes: notesOn(context, site) };
      const culprit = blame(context.members, log) ?? root;
      const misfit = culprit === root ? undefined : `${describe(culprit)} does not fit it`;
      likeliest ??= {
        ...read,
        log,
        obstacle: search.obstacle ?? context.plan.lackOf(root) ?? misfit,
      };
      if (++tried === maxContexts) break;
    }
    return (
      likeliest ?? {
        ...read,
        obstacle: search.obstacle ?? "a definition that it needs does not compile",
      }
    );
  }
}
