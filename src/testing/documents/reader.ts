// A prompt that follows a page: before each line is entered, it is given the nearest definitions of the names that the line uses.
import { parseExpression, parsePromptInput, parseType } from "../../parser/index.ts";
import { type Unbound, implicitPrelude, importFor } from "../../scope/index.ts";
import { withExtensions } from "../../session/flags.ts";
import { DONE, REJECTED, type Result } from "../../session/machine.ts";
import { setContext } from "../../session/prompt/context.ts";
import { enterParsed } from "../../session/prompt/evaluate.ts";
import { textOf } from "../../syntax/name.ts";
import { noSpan } from "../../syntax/span.ts";
import type { Declaration, Ident, Import, PromptInput } from "../../syntax/tree.ts";
import type { Answer, RecordedSession } from "../bench.ts";
import { type Choice, type Definition, type Home, type Needs, type Page, homeOf, keyOf, keyOfUse, namesIn } from "./page.ts";

/** The page's own version of a Prelude function stands in for it over this many lines. A long page holds many unrelated posts. */
const REACH_OF_REDEFINITION = 30;

export type Outcome =
  | {
      readonly tag: "answered";
      readonly answer: Answer;
      readonly guessedImports?: boolean;
      /** The nearest definitions did not compile, and earlier ones stood in. A different result then proves nothing. */
      readonly substituted?: boolean;
    }
  | { readonly tag: "unreadable" }
  | { readonly tag: "skipped"; readonly reason: string };

export const NOT_COMPILED = "a definition that it needs does not compile";

const INSPECTING = /^:(?:t|ty|typ|type|k|kind!?|i|info|sprint|print)\s+(?:\+[dv]\s+)?([^]*)$/;
const HARMLESS = /^:(?:seti?|unset|browse|show|main|step|undo)\b/;

export class Reader {
  /** The definition that each name means at the prompt. */
  private readonly entered = new Map<string, { readonly definition: Definition; readonly time: number }>();
  /** The line on which each name was last bound by `x <- action`, or as `it`. */
  private readonly results = new Map<string, number>();

  constructor(
    private readonly page: Page,
    private readonly prompt: RecordedSession,
  ) {}

  /** Takes one input of the page's. Nothing in it can load a file or reach the shell. */
  async read(text: string, line: number): Promise<Outcome> {
    const input = text.trim();
    const modules = /^:m(?:odule)?\s*\+?((?:\s*\*?[A-Z][\w.]*)+)$/.exec(input)?.[1]?.match(/[\w.]+/g);
    if (modules) return this.read(modules.map((module) => `import ${module}`).join("\n"), line);
    if (HARMLESS.test(input)) return this.answer(text, line, input.startsWith(":main") ? "main" : "()");
    if (input.startsWith(":")) {
      const subject = INSPECTING.exec(input)?.[1];
      return subject ? this.answer(text, line, subject) : { tag: "skipped", reason: "a page cannot use this command" };
    }
    const parsed = this.parse(text);
    if (!parsed) return { tag: "unreadable" };
    const home = this.homeAt(line, parsed);
    if (parsed.tag === "imports") {
      this.page.add(home, true);
      return { tag: "answered", answer: { ...DONE, output: "" } };
    }
    const { defines, uses } = namesIn(parsed);
    const outcome = await this.supplied(home, uses, () => this.prompt.enter(text, line));
    const succeeded = outcome.tag === "answered" && outcome.answer.ending === "done";
    this.page.add(home, succeeded);
    if (succeeded) {
      if (home.definitions.length === 0) for (const key of defines) this.results.set(key, line);
      home.definitions.forEach((definition) => this.noteEntered(definition));
    }
    return outcome;
  }

  private parse(text: string): PromptInput<Ident> | undefined {
    return parsePromptInput({ file: "", text }, this.prompt.session.state.promptFlags).input;
  }

  private homeAt(line: number, input?: PromptInput<Ident>): Home {
    const imports = input?.tag === "imports" ? input.imports : [implicitPrelude(noSpan)];
    const statement = input?.tag === "statement" ? input.statement : undefined;
    const declarations: readonly Declaration<Ident>[] =
      input?.tag === "declarations" ? input.declarations : statement?.tag === "let" ? statement.declarations : [];
    return homeOf({ line, imports, extensions: this.prompt.session.state.flags.extensions, atPrompt: true }, declarations);
  }

  /** Enters a command about `subject`, which is an expression or a type. */
  private answer(command: string, line: number, subject: string): Promise<Outcome> {
    const source = { file: "", text: subject };
    const flags = this.prompt.session.state.promptFlags;
    const { expr } = command.trim().startsWith(":k") ? { expr: undefined } : parseExpression(source, flags);
    const isType =
      !expr || (expr.tag === "con" && /^\s*:i/.test(command) && this.page.candidates(keyOf(expr.id.text, "value")).length === 0);
    const type = isType ? parseType(source, flags).type : undefined;
    const uses = type
      ? namesIn({ tag: "declarations", declarations: [{ tag: "default", span: noSpan, types: [type] }] }).uses
      : expr
        ? namesIn({ tag: "statement", statement: { tag: "expr", span: noSpan, expr } }).uses
        : [];
    return this.supplied(this.homeAt(line), uses, () => this.prompt.enter(command, line));
  }

  private async supplied(home: Home, all: readonly Unbound[], enter: () => Promise<Answer>): Promise<Outcome> {
    const { page } = this;
    const isResult = (use: Unbound): boolean => {
      const line = this.results.get(keyOfUse(use));
      return line !== undefined && page.candidates(keyOfUse(use)).every((definition) => definition.home.line < line);
    };
    const uses = all.filter((use) => !isResult(use));
    const overrides = (use: Unbound): boolean => {
      const definition = page.candidates(keyOfUse(use)).at(-1);
      const end = definition?.declarations.at(-1)?.span.endLine ?? -Infinity;
      return home.line - Math.max(end, definition?.home.line ?? end) <= REACH_OF_REDEFINITION;
    };
    const nearest: Choice = (candidates) => candidates.at(-1);
    let lacking: readonly Unbound[] = [];
    for (const choose of [nearest, page.latest, page.contemporary]) {
      const needs = page.needs(home, uses, choose, overrides);
      const guesses = needs.missing.filter((use) => !isResult(use)).map((use) => ({ use, guess: this.guessImport(use) }));
      lacking = guesses.flatMap(({ use, guess }) => (guess ? [] : [use]));
      if (lacking.length > 0) continue;
      const imports = [...needs.imports, ...guesses.flatMap(({ guess }) => guess ?? [])];
      const { ending } = await this.prompt.record(() => this.provide({ ...needs, imports }, uses));
      if (ending === "done")
        return { tag: "answered", answer: await enter(), guessedImports: guesses.length > 0, substituted: choose !== nearest };
    }
    const name = lacking[0]?.id.text;
    return {
      tag: "skipped",
      reason: name ? `nothing before it defines ‘${name}’` : NOT_COMPILED,
    };
  }

  private guessImport(use: Unbound): Import | undefined {
    const [advice] = importFor(this.prompt.session.world.exportIndex(), use.id, use.namespace);
    const input = advice && this.parse(advice.line);
    return input?.tag === "imports" ? this.page.importOf(use, input.imports) : undefined;
  }

  /** Makes the prompt's scope hold what is needed, and hides what was entered earlier under the name of something imported now. */
  private async provide({ definitions, imports }: Needs, uses: readonly Unbound[]): Promise<Result> {
    const { session } = this.prompt;
    const defined = new Set(definitions.flatMap((definition) => definition.defines));
    const used = [...uses, ...definitions.flatMap((definition) => (definition.home.atPrompt ? [] : definition.uses))].map(
      keyOfUse,
    );
    const hidden = new Set(used.filter((key) => !defined.has(key) && this.entered.delete(key)));
    const { scope, promptFlags } = session.state;
    const prompt = scope.prompt.filter(({ name, namespace }) => !hidden.has(keyOf(textOf(name), namespace)));
    session.update((draft) => (draft.scope = { ...scope, prompt }));
    setContext(
      session,
      imports.map((declaration) => ({ declaration, open: false, automatic: false })),
    );

    const stale = this.staleAmong(definitions);
    if (stale.length === 0) return DONE;
    // A snippet is taken for a file's, under the monomorphism restriction, unless it compiles only at the prompt.
    const extensions = new Set(stale.flatMap(({ home }) => [...home.extensions]));
    const asTyped = withExtensions(promptFlags, [...extensions, "NoMonomorphismRestriction"]);
    const declarations = stale.flatMap((definition) => definition.declarations);
    try {
      for (const flags of stale.some(({ home }) => home.atPrompt) ? [asTyped] : [{ ...promptFlags, extensions }, asTyped]) {
        session.update((draft) => (draft.promptFlags = flags));
        if ((await enterParsed(session, { tag: "declarations", declarations })).ending !== "done") continue;
        stale.forEach((definition) => this.noteEntered(definition));
        return DONE;
      }
      return REJECTED;
    } finally {
      session.update((draft) => (draft.promptFlags = promptFlags));
    }
  }

  /** Those not entered yet, and those that were entered with something that has been replaced since. Prompt lines stay as they are. */
  private staleAmong(definitions: readonly Definition[]): Definition[] {
    const stale = new Set(
      definitions.filter((definition) => definition.defines.some((key) => this.entered.get(key)?.definition !== definition)),
    );
    const timeOf = (key: string): number => this.entered.get(key)?.time ?? 0;
    const isOutdated = ({ home, defines, uses }: Definition): boolean =>
      !home.atPrompt &&
      uses
        .map(keyOfUse)
        .some((key) => timeOf(key) > timeOf(defines[0] ?? "") || [...stale].some((other) => other.defines.includes(key)));
    for (let next; (next = definitions.find((definition) => !stale.has(definition) && isOutdated(definition)));) stale.add(next);
    return definitions.filter((definition) => stale.has(definition));
  }

  private noteEntered(definition: Definition): void {
    for (const key of definition.defines) this.entered.set(key, { definition, time: this.prompt.session.lines.size });
  }
}
