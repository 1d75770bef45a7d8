import { isConstructor, textOf } from "../syntax/name.ts";
import type { Options } from "../syntax/options.ts";
import type { Span } from "../syntax/span.ts";
import type { Ident, Import, Item, Module } from "../syntax/tree.ts";
import { type Entity, childrenIn, keyOf, spelt } from "./entity.ts";
import { type GlobalScope, type ResolvedImport } from "./global-scope.ts";
import { type Reporter, report, warn } from "./reporter.ts";

const implicitImports = new WeakSet<Import>();

export const isImplicit = (declaration: Import): boolean => implicitImports.has(declaration);

export function implicitPrelude(span: Span): Import {
  const declaration = { span, module: { span, text: "Prelude" }, qualified: false, hiding: false };
  implicitImports.add(declaration);
  return declaration;
}

/** A module's imports, with that of the Prelude if it goes without saying. */
export function importsOf(module: Module<Ident>, options: Options): readonly Import[] {
  const explicit = module.name === "Prelude" || module.imports.some((declaration) => declaration.module.text === "Prelude");
  if (explicit || !options.extensions.has("ImplicitPrelude")) return module.imports;
  const start = { file: module.span.file, line: 1, column: 1, endLine: 1, endColumn: 1 };
  return [implicitPrelude(module.header?.id.span ?? start), ...module.imports];
}

/** What an item of an import list names, its head first; nothing if the module does not export all of it. */
function named(item: Item, offered: readonly Entity[], hiding: boolean): readonly Entity[] {
  if (item.tag === "module") return [];
  const values = spelt(offered, item.id.text, "value");
  if (item.tag !== "type") return values;
  const [type] = spelt(offered, item.id.text, "type");
  if (hiding && !item.all && !item.members) return type ? [type, ...values] : values;
  if (!type) return [];
  const children = childrenIn(offered, type.name);
  if (item.all) return [type, ...children];
  const members = (item.members ?? []).map((member) => children.find((child) => textOf(child.name) === member.text));
  return members.every((member) => member !== undefined) ? [type, ...members] : [];
}

function reportMissing(
  reporter: Reporter,
  scope: GlobalScope,
  declaration: Import,
  item: Item,
  offered: readonly Entity[],
): void {
  const module = declaration.module.text;
  const parent = item.tag === "type" && isConstructor(item.id.text) && spelt(offered, item.id.text, "value")[0]?.parent;
  const problem =
    parent && !item.members
      ? ({ tag: "constructorImported", module, item, parent } as const)
      : ({ tag: "notExported", module, item, scope } as const);
  if (declaration.hiding) warn(reporter, "dodgy-imports", item.span, problem);
  else report(reporter, item.span, problem);
}

/** A module that cannot be found exports nothing here: whoever loads modules has said so already. */
export function resolveImport(reporter: Reporter, scope: GlobalScope, declaration: Import): ResolvedImport {
  const offered = scope.modules.exportsOf(declaration.module.text)?.entities ?? [];
  const whole = { declaration, qualifier: declaration.alias ?? declaration.module.text, offered, entities: offered };
  if ((!declaration.items || declaration.hiding) && !declaration.qualified && declaration.module.text !== "Prelude") {
    warn(reporter, "missing-import-lists", declaration.span, { tag: "missingImportList", declaration });
  }
  if (!declaration.items) return whole;

  const mentions = new Map<string, { span: Span; explicit: boolean }>();
  for (const item of declaration.items) {
    if (item.tag !== "module" && item.id.qualifier !== undefined) {
      report(reporter, item.span, { tag: "qualifiedImportItem", item });
      continue;
    }
    const entities = named(item, offered, declaration.hiding);
    const all = item.tag === "type" && item.all;
    if (entities.length === 0) reportMissing(reporter, scope, declaration, item, offered);
    if (entities.length === 1 && all)
      warn(reporter, "dodgy-imports", item.span, { tag: "noMembers", id: item.id, list: "import" });
    entities.forEach((entity, index) => {
      if (!mentions.has(keyOf(entity))) mentions.set(keyOf(entity), { span: item.span, explicit: !all || index === 0 });
    });
  }
  const entities = offered.filter((entity) => mentions.has(keyOf(entity)) !== declaration.hiding);
  return declaration.hiding ? { ...whole, entities } : { ...whole, entities, mentions };
}
