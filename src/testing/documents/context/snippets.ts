// Compiles the snippets of a page in order, each repaired and in the first context that fits it.
import { type ModuleProblem, wordModuleProblem } from "../../../diagnostics/loading/modules.ts";
import { type Report, note } from "../../../diagnostics/report.ts";
import { type Judges, type Repaired, repair, restoreMethods } from "../../../repair/index.ts";
import { faultReport } from "../../../driver/fault.ts";
import type { Flags } from "../../../driver/flags.ts";
import { missingModule } from "../../../driver/load.ts";
import { Log, type Purpose } from "../../../driver/log.ts";
import { type Checked, parse, readFlags } from "../../../driver/pipeline.ts";
import type { Workspace } from "../../../driver/workspace.ts";
import type { Finding, Source } from "../../../syntax/span.ts";
import type { Ident, Import, Module } from "../../../syntax/tree.ts";
import type { Code } from "../pieces/piece.ts";
import { versionsOf } from "../pieces/versions.ts";
import { Continuations } from "./continuation.ts";
import { type Home, describe, homeOf, snippetRoot } from "./definition.ts";
import { blame } from "./linker.ts";
import { Search, type Site, notesOn, reasonForMissing } from "./search.ts";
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

  /** If it compiles in none of the contexts tried, its errors are those in the likeliest. */
  private attempt(code: Code, source: Source, maxContexts: number, purpose: Purpose = {}): Attempt {
    const { site, workspace } = this;
    const early = new Log(purpose);
    const flags = readFlags(source, workspace.settings.flags, early);
    const written = parse(source, flags, early);
    if (!written) return { log: early, flags };
    const isOfLibrary = ({ module }: Import): boolean => !site.page.modules.has(module.text);
    const parsed = { ...written, imports: written.imports.filter(isOfLibrary) };
    const place = placeOf(code, written, flags);
    const read = { flags, parsed, home: homeOf(place, parsed.declarations) };
    const absent = parsed.imports.flatMap(({ module: { text }, span }): Finding<ModuleProblem>[] =>
      site.libraries.has(text)
        ? []
        : [{ span, problem: missingModule(text, workspace.library, false) }],
    );
    if (!early.add("imports", absent, wordModuleProblem)) {
      const module = parsed.imports.find(({ module }) => !site.libraries.has(module.text))?.module
        .text;
      return {
        ...read,
        log: early,
        obstacle: `it needs the module ${module}, which is not bundled`,
      };
    }

    const root = snippetRoot(read.home, parsed.declarations);
    const search = new Search(site, root, !site.isStrict && !code.marks.includes("compile-fail"));
    let [likeliest, tried]: [Attempt | undefined, number] = [undefined, 0];
    for (const context of search.contexts()) {
      const log = early.copy();
      const checked = site.linker.check(
        context,
        { ...parsed, imports: place.imports.filter(isOfLibrary) },
        flags,
        log,
      );
      if (checked) return { ...read, log, checked, notes: notesOn(context, site) };
      const { plan, members } = context;
      const culprit = blame(members, log) ?? root;
      const fromAbsent = plan
        .missingIn(root)
        .find((use) => plan.meanings.absentModuleFor(use, root));
      const misfit = culprit === root ? undefined : `${describe(culprit)} does not fit it`;
      likeliest ??= {
        ...read,
        log,
        obstacle:
          search.obstacle ?? (fromAbsent ? reasonForMissing(plan, fromAbsent, root) : misfit),
      };
      if (++tried === maxContexts) break;
    }
    return (
      likeliest ?? {
        ...read,
        log: early,
        obstacle: search.obstacle ?? "a definition that it needs does not compile",
      }
    );
  }
}
