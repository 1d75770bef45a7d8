// The top-level names that a module or the prompt can see. A scope is immutable, and shares its
// tables with the modules it imports.
import {
  ARROW,
  CONS,
  LIST,
  type Name,
  type Namespace,
  globalName,
  isLocal,
  moduleOf,
  textOf,
} from "../syntax/name.ts";
import type { Span } from "../syntax/span.ts";
import type { Fixity, Import } from "../syntax/tree.ts";
import { type Entity, type ModuleExports, childrenIn, keyOf, spelt } from "./entity.ts";
import type { ExportIndex } from "./export-index.ts";

export interface Modules {
  exportsOf(module: string): ModuleExports | undefined;
  /** Asked for only when a name is not in scope. */
  exportIndex(): ExportIndex;
}

/** The item of an import list that brought an entity. */
export interface Mention {
  readonly span: Span;
  /** It spells the entity out, and does not just imply it by `(..)`. */
  readonly explicit: boolean;
}

export interface ResolvedImport {
  readonly declaration: Import;
  readonly qualifier: string;
  /** All that the module exports. */
  readonly offered: readonly Entity[];
  /** What this import takes of that. */
  readonly entities: readonly Entity[];
  /** For an import with a list, the item that brought each entity, by `keyOf`. */
  readonly mentions?: ReadonlyMap<string, Mention>;
}

export interface GlobalScope {
  readonly modules: Modules;
  /** The module being compiled. The prompt has none. */
  readonly module?: string;
  readonly imports: readonly ResolvedImport[];
  /**
   * The definitions of this module, or of each module whose whole top level is open at the prompt.
   */
  readonly own: readonly (readonly Entity[])[];
  /** What was defined at the prompt, oldest first. The latest of a spelling hides every other. */
  readonly prompt: readonly Entity[];
}

/** An entity in scope, with the imports that bring it. One that is defined here has `own` set. */
export interface Element {
  readonly entity: Entity;
  readonly own: boolean;
  readonly imports: readonly ResolvedImport[];
}

export interface Spelling {
  readonly text: string;
  readonly qualifier?: string | undefined;
}

export const showSpelling = ({ text, qualifier }: Spelling): string =>
  qualifier === undefined ? text : `${qualifier}.${text}`;

export const emptyScope = (modules: Modules): GlobalScope => ({
  modules,
  imports: [],
  own: [],
  prompt: [],
});

const EQUALITY = globalName("GHC.Types", "~");

/**
 * The name of built-in syntax, which is always in scope. No module exports it, so it takes no
 * qualifier.
 */
export function builtinName({ text, qualifier }: Spelling, namespace: Namespace): Name | undefined {
  if (qualifier !== undefined) return undefined;
  if (text === "[]") return LIST;
  if (text[0] === "(") return globalName("GHC.Tuple", text);
  if (namespace === "value") return text === ":" ? CONS : undefined;
  if (text === "->") return ARROW;
  return text === "~" ? EQUALITY : undefined;
}

/** The elements that `select` finds in the scope's lists of entities, each once. */
function gather(
  scope: GlobalScope,
  select: (entities: readonly Entity[]) => readonly Entity[],
  imports: readonly ResolvedImport[] = scope.imports,
): Element[] {
  const found = new Map<string, { entity: Entity; own: boolean; imports: ResolvedImport[] }>();
  const add = (entity: Entity, from?: ResolvedImport): void => {
    const element = found.get(keyOf(entity)) ?? { entity, own: false, imports: [] };
    found.set(keyOf(entity), element);
    if (from) element.imports.push(from);
    else element.own = true;
  };
  for (const from of imports) for (const entity of select(from.entities)) add(entity, from);
  for (const entities of [...scope.own, scope.prompt])
    for (const entity of select(entities)) add(entity);
  return [...found.values()];
}

/** Everything in scope under any qualifier or none. */
export const allElements = (scope: GlobalScope): Element[] => gather(scope, (entities) => entities);

/**
 * The constructors and fields of a type, or the methods of a class, that are in scope under any
 * qualifier or none.
 */
export const childrenOf = (scope: GlobalScope, parent: Name): Element[] =>
  gather(scope, (entities) => childrenIn(entities, parent));

/** What has this text under any qualifier or none. */
export const lookupAnyhow = (scope: GlobalScope, text: string, namespace: Namespace): Element[] =>
  gather(scope, (entities) => spelt(entities, text, namespace));

/** What a spelling could mean. More than one answer makes it ambiguous. */
export function lookup(
  scope: GlobalScope,
  { text, qualifier }: Spelling,
  namespace: Namespace,
): Element[] {
  const latest = qualifier === undefined ? spelt(scope.prompt, text, namespace).at(-1) : undefined;
  if (latest) return [{ entity: latest, own: true, imports: [] }];
  const imports = scope.imports.filter((from) =>
    qualifier === undefined ? !from.declaration.qualified : from.qualifier === qualifier,
  );
  const elements = gather(scope, (entities) => spelt(entities, text, namespace), imports);
  if (qualifier === undefined) return elements;
  const qualified = elements.filter(
    (element) => element.imports.length > 0 || moduleOf(element.entity.name) === qualifier,
  );
  if (qualified.length > 0 || scope.module !== undefined) return qualified;
  // At the prompt, a module's full name works without an import.
  const exported = scope.modules.exportsOf(qualifier)?.entities ?? [];
  return spelt(exported, text, namespace).map((entity) => ({ entity, own: false, imports: [] }));
}

export function elementOf(
  scope: GlobalScope,
  name: Name,
  namespace: Namespace,
): Element | undefined {
  return lookupAnyhow(scope, textOf(name), namespace).find(
    (element) => element.entity.name === name,
  );
}

export const inScope = (scope: GlobalScope, name: Name, namespace: Namespace): boolean =>
  builtinName({ text: textOf(name) }, namespace) === name ||
  elementOf(scope, name, namespace) !== undefined;

export const DEFAULT_FIXITY: Fixity = { associativity: "left", precedence: 9 };

export function fixityOf(scope: GlobalScope, name: Name, namespace: Namespace = "value"): Fixity {
  if (name === CONS) return { associativity: "right", precedence: 5 };
  if (name === EQUALITY) return { associativity: "none", precedence: 4 };
  return elementOf(scope, name, namespace)?.entity.fixity ?? DEFAULT_FIXITY;
}

/** The qualifiers under which an element is in scope. */
export function qualifiersOf(element: Element): string[] {
  return [
    ...(element.own ? [moduleOf(element.entity.name)] : []),
    ...element.imports.map((from) => from.qualifier),
  ];
}

/** The one that GHC writes: the module's own, or that of the last import. */
export const preferredQualifier = (element: Element): string | undefined =>
  qualifiersOf(element).at(element.own ? 0 : -1);

/** Is it in scope without a qualifier? */
export const isBare = (element: Element): boolean =>
  element.own || element.imports.some((from) => !from.declaration.qualified);

/** Every way to write something in scope, for completion. */
export function spellings(scope: GlobalScope): string[] {
  const all = allElements(scope).flatMap((element) => {
    const text = textOf(element.entity.name);
    return [
      ...(isBare(element) ? [text] : []),
      ...qualifiersOf(element).map((qualifier) => `${qualifier}.${text}`),
    ];
  });
  return [...new Set(all)].sort();
}

/** GHC writes these bare even where they are not in scope. */
const ALWAYS_BARE = new Set<string>(["GHC.Types:Constraint", "GHC.Types:Coercible"]);

/** The modules that their package does not expose, which GHC therefore names together with it. */
const HIDDEN_MODULES = new Map([
  ["Data.OldList", "base-4.15.1.0"],
  ["Data.Functor.Utils", "base-4.15.1.0"],
  ["Data.Semigroup.Internal", "base-4.15.1.0"],
  ["Data.Typeable.Internal", "base-4.15.1.0"],
  ["Control.Monad.ST.Imp", "base-4.15.1.0"],
]);

/** Its groups are the container's main module and the part under that, such as `Strict`. */
const CONTAINER_MODULE = /^(Data\.(?:Map|Set|IntMap|IntSet|Sequence))(?:\.(\w+))?$/;

/**
 * Where GHC's libraries define what a bundled module does. The containers are split up differently
 * here.
 */
export function homeModule(module: string): string {
  const [, container, part] = CONTAINER_MODULE.exec(module) ?? [];
  return container === undefined ? module : `${part === "Strict" ? module : container}.Internal`;
}

/** The name of a defining module, as messages give it. */
export function showModule(defining: string): string {
  const module = homeModule(defining);
  const unit = HIDDEN_MODULES.get(module);
  return unit === undefined ? module : `${unit}:${module}`;
}

/**
 * Writes a name bare if that means it and nothing else, and otherwise with the qualifier that does.
 */
export function qualify(scope: GlobalScope): (name: Name, namespace: Namespace) => string {
  return (name, namespace) => {
    const text = textOf(name);
    if (isLocal(name) || builtinName({ text }, namespace) === name) return text;
    const [meaning, other] = lookup(scope, { text }, namespace);
    const readsBare = meaning ? !other && meaning.entity.name === name : ALWAYS_BARE.has(name);
    if (readsBare) return text;
    const element = elementOf(scope, name, namespace);
    return `${(element && preferredQualifier(element)) ?? showModule(moduleOf(name))}.${text}`;
  };
}
