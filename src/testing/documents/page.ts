// What a page has defined and imported so far, and which of it a later snippet or example needs.
import {
  type Entity,
  type Modules,
  type Unbound,
  emptyScope,
  lookup,
  promptScope,
  resolvePromptInput,
} from "../../scope/index.ts";
import { DEFAULT_FLAGS } from "../../session/flags.ts";
import { bindingBinders, isBinding } from "../../syntax/binders.ts";
import { render } from "../../syntax/doc.ts";
import { type Namespace, isConstructor, textOf } from "../../syntax/name.ts";
import { printType } from "../../syntax/print.ts";
import { noSpan } from "../../syntax/span.ts";
import type { Declaration, Ident, Import, Item, PromptInput, TypeExpr } from "../../syntax/tree.ts";

/** A snippet, or a line at the prompt. */
export interface Home {
  readonly line: number;
  /** With that of the Prelude. */
  readonly imports: readonly Import[];
  readonly extensions: ReadonlySet<string>;
  readonly definitions: readonly Definition[];
  readonly atPrompt: boolean;
}

/** A binding with its signature and fixity, a type, a class or an instance. */
export interface Definition {
  readonly home: Home;
  readonly declarations: readonly Declaration<Ident>[];
  /** By `keyOf`. An instance defines its head. */
  readonly defines: readonly string[];
  readonly uses: readonly Unbound[];
  /** For an instance, the class and types of its head. */
  readonly about?: readonly string[];
}

export interface Needs {
  /** In the order of the page. */
  readonly definitions: readonly Definition[];
  /** Each brings just one name, so that the imports of unrelated snippets do not clash. */
  readonly imports: readonly Import[];
  readonly missing: readonly Unbound[];
}

export const keyOf = (text: string, namespace: Namespace): string => `${namespace} ${text}`;

export const keyOfUse = ({ id, namespace }: Unbound): string =>
  keyOf(id.qualifier === undefined ? id.text : `${id.qualifier}.${id.text}`, namespace);

const NO_MODULES: Modules = { exportsOf: () => undefined, exportIndex: () => ({ value: [], type: [] }) };

/** The names that some input defines and those that it takes from outside, which in an empty scope are all unbound. */
export function namesIn(input: PromptInput<Ident>): { readonly defines: string[]; readonly uses: readonly Unbound[] } {
  const { defined, unbound } = resolvePromptInput(input, "Page", emptyScope(NO_MODULES), DEFAULT_FLAGS);
  const uses = unbound.filter(({ id, namespace }) => namespace === "value" || isConstructor(id.text));
  return { defines: defined.map((entity) => keyOf(textOf(entity.name), entity.namespace)), uses };
}

const headOf = (type: TypeExpr<Ident>): TypeExpr<Ident> =>
  type.tag === "forall" || type.tag === "qualified" ? headOf(type.body) : type;

export function homeOf(place: Omit<Home, "definitions">, declarations: readonly Declaration<Ident>[]): Home {
  const definitions: Definition[] = [];
  const home = { ...place, definitions };
  const annotations = declarations.filter((declaration) => declaration.tag === "signature" || declaration.tag === "fixity");
  for (const declaration of declarations) {
    const names = (together: readonly Declaration<Ident>[]): ReturnType<typeof namesIn> =>
      namesIn({ tag: "declarations", declarations: together });
    if (declaration.tag === "instance") {
      const head = render(printType(headOf(declaration.type)));
      const about = (head.match(/\p{Lu}[\w']*/gu) ?? []).map((text) => keyOf(text, "type"));
      const defines = [`instance ${head.replace(/\b[a-z][\w']*|[\s()]/g, "")}`];
      definitions.push({ home, declarations: [declaration], defines, uses: names([declaration]).uses, about });
    } else if (
      isBinding(declaration) ||
      declaration.tag === "data" ||
      declaration.tag === "type" ||
      declaration.tag === "class"
    ) {
      const defines = isBinding(declaration)
        ? bindingBinders(declaration).map((id) => keyOf(id.text, "value"))
        : names([declaration]).defines;
      const own = annotations
        .map((annotation) => ({ ...annotation, ids: annotation.ids.filter((id) => defines.includes(keyOf(id.text, "value"))) }))
        .filter(({ ids }) => ids.length > 0);
      definitions.push({ home, declarations: [...own, declaration], defines, uses: names([...own, declaration]).uses });
    }
  }
  return home;
}

function itemFor({ name, namespace, parent, isClass }: Entity): Item {
  const id = (text: string): Ident => ({ span: noSpan, text });
  if (namespace === "type") return { tag: "type", span: noSpan, id: id(textOf(name)), all: isClass ?? false };
  if (!isConstructor(textOf(name))) return { tag: "value", span: noSpan, id: id(textOf(name)) };
  if (!parent) return { tag: "pattern", span: noSpan, id: id(textOf(name)) };
  return { tag: "type", span: noSpan, id: id(textOf(parent)), members: [id(textOf(name))], all: false };
}

/** Chooses among the definitions of a name, which come oldest first. */
export type Choice = (candidates: readonly Definition[], user: Home) => Definition | undefined;

export class Page {
  private readonly definitions = new Map<string, Definition[]>();
  private readonly instances = new Map<string, Definition>();
  private readonly imports: Import[] = [];
  private readonly scopes = new WeakMap<Import, ReturnType<typeof emptyScope>>();
  /** The snippets that do not compile. */
  readonly faulty = new WeakSet<Home>();
  /** The modules that its snippets declare. */
  readonly modules = new Set<string>();

  constructor(private readonly libraries: Modules) {}

  add(home: Home, compiles: boolean): void {
    if (!compiles) this.faulty.add(home);
    this.imports.push(...home.imports.filter(({ module }) => module.text !== "Prelude"));
    for (const definition of home.definitions) {
      for (const key of definition.defines) {
        if (!definition.about) this.definitions.set(key, [...this.candidates(key), definition]);
        else if (compiles) this.instances.set(key, definition);
      }
    }
  }

  candidates(key: string): readonly Definition[] {
    return this.definitions.get(key) ?? [];
  }

  /** A later definition replaces an earlier one, unless only the earlier one compiles. */
  readonly latest: Choice = (candidates) => candidates.findLast(({ home }) => !this.faulty.has(home)) ?? candidates.at(-1);

  /** Each definition goes with those that it was written for. */
  readonly contemporary: Choice = (candidates, user) =>
    candidates.find(({ home }) => home === user) ??
    this.latest(
      candidates.filter(({ home }) => home.line <= user.line),
      user,
    ) ??
    candidates[0];

  /** The last of the imports that brings a name, narrowed to that name. */
  importOf({ id, namespace }: Unbound, imports: readonly Import[] = this.imports): Import | undefined {
    for (const declaration of imports.toReversed()) {
      const flags = { ...DEFAULT_FLAGS, warnings: new Set<string>() };
      const scope =
        this.scopes.get(declaration) ?? promptScope(emptyScope(this.libraries), [], [declaration], this.libraries, flags).scope;
      this.scopes.set(declaration, scope);
      const [element] = lookup(scope, id, namespace).filter((found) => found.imports.length > 0);
      if (element)
        return { ...declaration, qualified: id.qualifier !== undefined, hiding: false, items: [itemFor(element.entity)] };
    }
    return undefined;
  }

  /** What `user` needs for these names, and what that needs in turn. `overrides` picks names for which the page beats an import. */
  needs(user: Home, uses: readonly Unbound[], choose: Choice, overrides: (use: Unbound) => boolean = () => false): Needs {
    const taken = new Set(user.definitions.flatMap((definition) => definition.defines));
    const definitions: Definition[] = [];
    const imports: Import[] = [];
    const missing: Unbound[] = [];
    const pending = uses.map((use) => ({ use, home: user }));
    const take = (definition: Definition): void => {
      definitions.push(definition);
      for (const key of definition.defines) taken.add(key);
      pending.push(...definition.uses.map((use) => ({ use, home: definition.home })));
    };
    for (let next; (next = pending.shift());) {
      const { use, home } = next;
      const key = keyOfUse(use);
      const candidates = this.candidates(key);
      const isOwn = candidates.some((candidate) => candidate.home === home) || (home === user && overrides(use));
      const imported = isOwn || taken.has(key) ? undefined : this.importOf(use, home.imports);
      if (imported) {
        if (imported.module.text !== "Prelude" && home !== user) imports.push(imported);
      } else if (!taken.has(key)) {
        const definition = choose(
          candidates.filter(({ defines }) => !defines.some((other) => taken.has(other))),
          home,
        );
        const earlier = definition ? undefined : this.importOf(use);
        if (definition) take(definition);
        else if (earlier) imports.push(earlier);
        else missing.push(use);
      }
      if (pending.length === 0) this.instancesFor(definitions, taken).forEach(take);
    }
    return { definitions: definitions.sort((a, b) => a.home.line - b.home.line), imports, missing };
  }

  /** The instances that were written for these very types and classes. */
  private instancesFor(definitions: readonly Definition[], taken: ReadonlySet<string>): Definition[] {
    return [...this.instances].flatMap(([key, instance]) => {
      const own = (instance.about ?? []).filter((name) =>
        this.candidates(name).some(({ home }) => home.line <= instance.home.line),
      );
      const isFor = (name: string): boolean =>
        definitions.some(
          ({ defines, home }) => defines.includes(name) && home === this.contemporary(this.candidates(name), instance.home)?.home,
        );
      const wanted = own.length > 0 ? own.every(isFor) : definitions.some(({ home }) => home === instance.home);
      return wanted && !taken.has(key) ? [instance] : [];
    });
  }
}
