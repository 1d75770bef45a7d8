// The warnings on definitions and imports that nothing needs.
import { isBinding } from "../syntax/binders.ts";
import { type Name, textOf } from "../syntax/name.ts";
import type { Declaration, Import, Item, Ref } from "../syntax/tree.ts";
import { reachable } from "./bindings.ts";
import { type Entity, childrenIn, keyOf, spelt } from "./entity.ts";
import type { ResolvedImport } from "./global-scope.ts";
import { warn } from "./reporter.ts";
import { type Resolver, warnUnused } from "./resolver.ts";

export function warnOfUnusedDefinitions(
  r: Resolver,
  defined: readonly Entity[],
  declarations: readonly Declaration<Ref>[],
): void {
  if (!r.options.warnings.has("unused-top-binds")) return;
  const values = reachable(declarations.filter(isBinding), r.top.uses);
  const types = new Set<Name>(r.usedTypes);
  for (const { name, parent } of defined) if (parent && values.has(name)) types.add(parent);
  for (const { name, namespace, span } of defined) {
    if (span && !(namespace === "value" ? values : types).has(name))
      warnUnused(r, "unused-top-binds", { span, text: textOf(name) }, namespace);
  }
}

/**
 * The unused names of an item. `T(..)` counts as used if any part of it is, and `T` in `T(a, b)`
 * too.
 */
function unusedIn(item: Item, from: ResolvedImport, used: ReadonlySet<string>): Entity[] {
  if (item.tag === "module") return [];
  const isUnused = (entity: Entity): boolean => !used.has(keyOf(entity));
  const [head] = spelt(from.entities, item.id.text, item.tag === "type" ? "type" : "value");
  if (!head || item.tag !== "type") return head && isUnused(head) ? [head] : [];
  const listed = (item.members ?? []).flatMap((member) =>
    spelt(from.entities, member.text, "value"),
  );
  const parts = item.all ? childrenIn(from.entities, head.name) : listed;
  return [...(isUnused(head) && parts.every(isUnused) ? [head] : []), ...listed.filter(isUnused)];
}

/** The implicit import, `import M ()` for its instances, and `import Prelude hiding (x)`. */
function isNeverUnused({ hiding, module, items }: Import): boolean {
  if (module.implicit) return true;
  const isEmpty = items?.length === 0;
  return hiding ? module.text === "Prelude" && !isEmpty : isEmpty;
}

export function warnOfUnusedImports(r: Resolver): void {
  if (!r.options.warnings.has("unused-imports")) return;
  for (const from of r.scope.imports) {
    const { declaration } = from;
    const { items, hiding, span } = declaration;
    if (isNeverUnused(declaration)) continue;
    const used = r.usedImports.get(from);
    if (!used) {
      warn(r, "unused-imports", span, { tag: "unusedImport", declaration });
      continue;
    }
    const unused = (hiding ? [] : (items ?? [])).flatMap((item) =>
      unusedIn(item, from, used).map((entity) => ({ item, entity })),
    );
    const [first] = unused;
    if (!first) continue;
    // A lone name is pointed at, unless it is a member of a type.
    const isMember = first.item.tag === "type" && first.entity.namespace === "value";
    const place = unused.length === 1 && !isMember ? first.item.span : span;
    warn(r, "unused-imports", place, {
      tag: "unusedImport",
      declaration,
      names: unused.map(({ entity }) => entity),
    });
  }
}
