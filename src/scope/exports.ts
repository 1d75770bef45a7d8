// What an export list exports, by section 5.2 of the Haskell 2010 Report.
import { type Namespace, isConstructor, moduleOf, textOf } from "../syntax/name.ts";
import type { Ident, Item } from "../syntax/tree.ts";
import { type Entity, keyOf } from "./entity.ts";
import {
  type Element,
  allElements,
  builtinName,
  childrenOf,
  isBare,
  lookupAnyhow,
  qualifiersOf,
} from "./global-scope.ts";
import { report, warn } from "./reporter.ts";
import { type Resolver, elementsFor, markUsed } from "./resolver.ts";

function exportedName(r: Resolver, item: Item, id: Ident, namespace: Namespace): Element[] {
  if (builtinName(id, "value")) {
    report(r, item.span, { tag: "builtinExport", id, item });
    return [];
  }
  if (builtinName(id, namespace)) return [];
  const candidates = elementsFor(r, id, namespace);
  const { scope } = r;
  if (candidates.length === 0)
    report(r, item.span, { tag: "notInScope", id, namespace, locals: [], scope, item });
  if (candidates.length > 1) report(r, item.span, { tag: "ambiguous", id, candidates, scope });
  return candidates.length === 1 ? [...candidates] : [];
}

/** A member in `T(...)`. A pattern synonym or its field becomes one by being listed there. */
function exportedMember(r: Resolver, item: Item, parent: Entity, id: Ident): Element[] {
  const candidates = lookupAnyhow(r.scope, id.text, "value");
  const member = candidates.find(({ entity }) => entity.parent === parent.name) ?? candidates[0];
  if (!member) return exportedName(r, item, id, "value");
  const { entity } = member;
  if (entity.parent === parent.name) return [member];
  if (!entity.parent && (entity.isField || isConstructor(id.text)))
    return [{ ...member, entity: { ...entity, parent: parent.name } }];
  report(r, item.span, { tag: "notAMember", item, parent, member: entity, scope: r.scope });
  return [];
}

function exportedType(r: Resolver, item: Extract<Item, { tag: "type" }>): Element[] {
  const [type] = exportedName(r, item, item.id, "type");
  if (!type) return [];
  const children = item.all ? childrenOf(r.scope, type.entity.name) : [];
  if (item.all && children.length === 0)
    warn(r, "dodgy-exports", item.span, { tag: "noMembers", id: item.id, list: "export" });
  return [
    type,
    ...children,
    ...(item.members ?? []).flatMap((member) => exportedMember(r, item, type.entity, member)),
  ];
}

/** `module M` exports what is in scope both bare and as `M.x`. */
function exportedModule(r: Resolver, item: Item, module: string): Element[] {
  const imports = r.scope.imports.filter((from) => from.qualifier === module);
  if (imports.length === 0 && module !== r.scope.module) {
    report(r, item.span, { tag: "moduleNotImported", module });
    return [];
  }
  const elements = allElements(r.scope)
    .filter(isBare)
    .filter((element) =>
      element.own
        ? moduleOf(element.entity.name) === module
        : qualifiersOf(element).includes(module),
    )
    .map((element) => ({
      ...element,
      imports: element.imports.filter((from) => imports.includes(from)),
    }));
  if (elements.length === 0)
    warn(r, "dodgy-exports", item.span, { tag: "moduleExportsNothing", module });
  return elements;
}

function exportedBy(r: Resolver, item: Item): Element[] {
  if (item.tag === "module") return exportedModule(r, item, item.module.text);
  return item.tag === "type" ? exportedType(r, item) : exportedName(r, item, item.id, "value");
}

/** Whether an item spells out an entity, rather than implying it with `..` or `module`. */
function spellsOut(item: Item, entity: Entity): boolean {
  if (item.tag === "module") return false;
  return item.tag !== "type" || !item.all || entity.namespace === "type";
}

const namesOne = (item: Item): boolean =>
  item.tag === "type" ? !item.all && !item.members : item.tag !== "module";

/** GHC warns of two items that export one entity, unless the overlap may well be meant. */
const isDuplicate = (items: readonly Item[], entity: Entity): boolean =>
  items.some(namesOne) || items.every((item) => spellsOut(item, entity));

export function resolveExports(r: Resolver, items: readonly Item[]): Entity[] {
  const exported = new Map<string, { readonly item: Item; readonly element: Element }>();
  const modules = new Set<string>();
  for (const item of items) {
    if (item.tag === "module") {
      const module = item.module.text;
      if (modules.has(module)) {
        warn(r, "duplicate-exports", item.span, { tag: "moduleExportedTwice", module });
        continue;
      }
      modules.add(module);
    }
    for (const element of exportedBy(r, item)) {
      const entity = markUsed(r, element);
      const text = textOf(entity.name);
      const spelling = `${entity.namespace} ${text}`;
      const earlier = exported.get(spelling);
      if (earlier && keyOf(earlier.element.entity) !== keyOf(entity)) {
        report(r, item.span, { tag: "conflictingExports", exports: [{ item, element }, earlier] });
        continue;
      }
      if (earlier && isDuplicate([earlier.item, item], entity)) {
        warn(r, "duplicate-exports", item.span, {
          tag: "exportedTwice",
          text,
          item,
          earlier: earlier.item,
        });
      }
      // A later item may yet give a pattern synonym a parent, but cannot take one away.
      if (!earlier?.element.entity.parent)
        exported.set(spelling, { item: earlier?.item ?? item, element });
    }
  }
  return [...exported.values()].map(({ element }) => element.entity);
}
