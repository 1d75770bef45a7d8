// What modules define and export, and tables to find it by.
import { append } from "../support/collections.ts";
import { type Name, type Namespace, textOf } from "../syntax/name.ts";
import type { Span } from "../syntax/span.ts";
import type { Fixity } from "../syntax/tree.ts";

/** Something defined at the top level of a module. */
export interface Entity {
  readonly name: Name;
  readonly namespace: Namespace;
  /** The type of a constructor or field, or the class of a method. */
  readonly parent?: Name;
  readonly isField?: true;
  readonly isClass?: true;
  /** The labels of a record constructor. */
  readonly fields?: readonly Name[];
  readonly fixity?: Fixity;
  /** Where it is defined. The libraries do not say. */
  readonly span?: Span;
}

/** Plain JSON. */
export interface ModuleExports {
  readonly module: string;
  readonly entities: readonly Entity[];
}

/** Entities by their spelling and by their parent. */
interface Table {
  readonly value: ReadonlyMap<string, readonly Entity[]>;
  readonly type: ReadonlyMap<string, readonly Entity[]>;
  readonly children: ReadonlyMap<Name, readonly Entity[]>;
}

/** Memoises `tableOf`, a pure function of a list that never changes. */
const tables = new WeakMap<readonly Entity[], Table>();

/** Built once for each list, so that all the importers of a module share one table. */
function tableOf(entities: readonly Entity[]): Table {
  const known = tables.get(entities);
  if (known) return known;
  const table = {
    value: new Map<string, Entity[]>(),
    type: new Map<string, Entity[]>(),
    children: new Map<Name, Entity[]>(),
  };
  for (const entity of entities) {
    append(table[entity.namespace], textOf(entity.name), entity);
    if (entity.parent) append(table.children, entity.parent, entity);
  }
  tables.set(entities, table);
  return table;
}

/** The entities that have this text. */
export const spelt = (
  entities: readonly Entity[],
  text: string,
  namespace: Namespace,
): readonly Entity[] => tableOf(entities)[namespace].get(text) ?? [];

export const childrenIn = (entities: readonly Entity[], parent: Name): readonly Entity[] =>
  tableOf(entities).children.get(parent) ?? [];

/** Tells apart a type and a constructor of one name. */
export const keyOf = (entity: Pick<Entity, "name" | "namespace">): string =>
  `${entity.namespace} ${entity.name}`;
