// What an import declaration brings into scope, by section 5.3 of the Haskell 2010 Report.
import { textOf } from "../syntax/name.ts";
import type { Options } from "../syntax/options.ts";
import type { Span } from "../syntax/span.ts";
import type { Ident, Import, Item, Module } from "../syntax/tree.ts";
import { type Entity, childrenIn, keyOf, spelt } from "./entity.ts";
import type { GlobalScope, Mention, ResolvedImport } from "./global-scope.ts";
import { type Reporter, report, warn } from "./reporter.ts";

export const implicitPrelude = (span: Span): Import => ({
  span,
  module: { span, text: "Prelude", implicit: true },
  qualified: false,
  hiding: false,
});

/** A module's imports, with that of the Prelude if it goes without saying. */
export function importsOf(module: Module<Ident>, options: Options): readonly Import[] {
  const explicit =
    module.name === "Prelude" ||
    module.imports.some((declaration) => declaration.module.text === "Prelude");
  if (explicit || !options.extensions.has("ImplicitPrelude")) return module.imports;
  const start = { file: module.span.file, line: 1, column: 1, endLine: 1, endColumn: 1 };
  return [implicitPrelude(module.header?.id.span ?? start), ...module.imports];
}

/**
 * What an item of an import list names, its head first; nothing if the module does not export all
 * of it.
 */
function named(item: Item, offered: readonly Entity[], hiding: boolean): readonly Entity[] {
  if (item.tag === "module") return [];
  const values = spelt(offered, item.id.text, "value");
  if (item.tag !== "type") return values;
  const [type] = spelt(offered, item.id.text, "type");
  // A bare `C` in a hiding list names a data constructor too.
  if (hiding && !item.all && !item.members) return type ? [type, ...values] : values;
  if (!type) return [];
  const children = childrenIn(offered, type.name);
  if (item.all) return [type, ...children];
  const members = (item.members ?? []).map((member) =>
    children.find((child) => textOf(child.name) === member.text),
  );
  return members.every((member) => member !== undefined) ? [type, ...members] : [];
}

function reportMissing(
  reporter: Reporter,
  scope: GlobalScope,
  { declaration, offered }: ResolvedImport,
  item: Item,
): void {
  const module = declaration.module.text;
  if (declaration.hiding)
    return warn(reporter, "dodgy-imports", declaration.span, { tag: "notExported", module, item });
  if (item.tag !== "type")
    return report(reporter, item.span, { tag: "notExported", module, item, scope });
  const [type] = spelt(offered, item.id.text, "type");
  const parent = !type && spelt(offered, item.id.text, "value")[0]?.parent;
  if (parent)
    return report(reporter, item.span, { tag: "constructorImported", module, item, parent });
  const known = new Set(
    type ? childrenIn(offered, type.name).map((child) => textOf(child.name)) : [],
  );
  const missing = item.members
    ? { ...item, members: item.members.filter((member) => !known.has(member.text)) }
    : item;
  report(reporter, item.span, { tag: "notExported", module, item: missing, scope });
}

/** The first item that names each entity, by `keyOf`. */
function mentionsOf(
  reporter: Reporter,
  scope: GlobalScope,
  whole: ResolvedImport,
  items: readonly Item[],
): Map<string, Mention> {
  const { declaration, offered } = whole;
  const mentions = new Map<string, Mention>();
  for (const item of items) {
    const entities = named(item, offered, declaration.hiding);
    const all = item.tag === "type" && item.all;
    if (entities.length === 0) reportMissing(reporter, scope, whole, item);
    if (entities.length === 1 && all)
      warn(reporter, "dodgy-imports", declaration.span, {
        tag: "noMembers",
        id: item.id,
        list: "import",
      });
    entities.forEach((entity, index) => {
      if (!mentions.has(keyOf(entity)))
        mentions.set(keyOf(entity), { span: item.span, explicit: !all || index === 0 });
    });
  }
  return mentions;
}

/**
 * A module that cannot be found exports nothing here: whoever loads modules has said so already.
 */
export function resolveImport(
  reporter: Reporter,
  scope: GlobalScope,
  declaration: Import,
): ResolvedImport {
  const offered = scope.modules.exportsOf(declaration.module.text)?.entities ?? [];
  const whole = {
    declaration,
    qualifier: declaration.alias ?? declaration.module.text,
    offered,
    entities: offered,
  };
  if (declaration.module.text === "Control.Monad.Instances") {
    warn(reporter, "deprecations", declaration.span, {
      tag: "emptiedModule",
      module: declaration.module.text,
    });
  }
  if (!declaration.items) return whole;

  const mentions = mentionsOf(reporter, scope, whole, declaration.items);
  const entities = offered.filter((entity) => mentions.has(keyOf(entity)) !== declaration.hiding);
  return declaration.hiding ? { ...whole, entities } : { ...whole, entities, mentions };
}
