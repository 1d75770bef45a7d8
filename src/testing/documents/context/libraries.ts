// What a name could mean among the libraries: by an import, or by a guess.
import { childrenIn } from "../../../scope/entity.ts";
import {
  type Entity,
  emptyScope,
  implicitPrelude,
  importFor,
  promptScope,
} from "../../../scope/index.ts";
import { DEFAULT_FLAGS } from "../../../driver/flags.ts";
import { isPublic } from "../../../driver/library.ts";
import type { Library } from "../../../driver/unit.ts";
import { type World, worldOf } from "../../../driver/unit.ts";
import { moduleOf } from "../../../syntax/name.ts";
import { noSpan } from "../../../syntax/span.ts";
import type { Import } from "../../../syntax/tree.ts";
import { type Key, type Use, keyOf, keyOfEntity, keyOfUse } from "./definition.ts";

export const PRELUDE: Import = implicitPrelude(noSpan);

export const importOf = (module: string): Import => ({
  ...PRELUDE,
  module: { span: noSpan, text: module },
});

export const qualifierOf = ({ alias, module }: Import): string => alias ?? module.text;

/** A library's entity, and an import that brings it. */
export interface Offer {
  readonly entity: Entity;
  readonly declaration: Import;
  /** The page does not have that import. */
  readonly isGuessed?: boolean;
}

export class Libraries {
  private readonly world: World;
  private readonly brought = new WeakMap<Import, ReadonlyMap<Key, Entity>>();
  /** All the imports of a whole module share one. */
  private readonly tables = new WeakMap<readonly Entity[], ReadonlyMap<Key, Entity>>();
  private readonly found = new WeakMap<readonly Import[], Map<Key, readonly Offer[]>>();
  private readonly guessed = new Map<Key, readonly Offer[]>();

  constructor(library: Library) {
    this.world = worldOf(library, () => undefined);
  }

  has(module: string): boolean {
    return isPublic(module) && this.world.unit(module) !== undefined;
  }

  /** In the order of the imports. */
  offersOf(imports: readonly Import[], use: Use): readonly Offer[] {
    const byKey = this.found.get(imports) ?? new Map<Key, readonly Offer[]>();
    const key = keyOfUse(use);
    const offers =
      byKey.get(key) ?? imports.flatMap((declaration) => this.offerOf(declaration, use) ?? []);
    this.found.set(imports, byKey.set(key, offers));
    return offers;
  }

  private offerOf(declaration: Import, { id, namespace }: Use): Offer | undefined {
    const mayBring =
      id.qualifier === undefined
        ? !declaration.qualified
        : id.qualifier === qualifierOf(declaration);
    const entity = mayBring
      ? this.broughtBy(declaration).get(keyOf(id.text, namespace))
      : undefined;
    return entity && { entity, declaration };
  }

  /** The likeliest first. */
  guesses(use: Use): readonly Offer[] {
    const known = this.guessed.get(keyOfUse(use));
    if (known) return known;
    const { qualifier } = use.id;
    const offers = importFor(this.world.exportIndex(), use.id, use.namespace).flatMap(
      ({ module }) => {
        const declaration = {
          ...importOf(module),
          ...(qualifier !== undefined && { qualified: true, alias: qualifier }),
        };
        const offer = this.offerOf(declaration, use);
        return offer ? [{ ...offer, isGuessed: true }] : [];
      },
    );
    this.guessed.set(keyOfUse(use), offers);
    return offers;
  }

  /**
   * The constructors, fields or methods that go with an entity. Instances and records name them
   * without using them.
   */
  familyOf({ entity, declaration }: Offer, mayGuess: boolean): readonly Entity[] {
    const isPartOfRecord = entity.fields !== undefined || entity.isField;
    const parent = entity.isClass ? entity.name : isPartOfRecord ? entity.parent : undefined;
    if (!parent) return [];
    // The Prelude does not export every method of its classes.
    const module = mayGuess && entity.isClass ? moduleOf(parent) : declaration.module.text;
    return childrenIn(this.world.exportsOf(module)?.entities ?? [], parent);
  }

  private broughtBy(declaration: Import): ReadonlyMap<Key, Entity> {
    const known = this.brought.get(declaration);
    if (known) return known;
    const { world } = this;
    const scope =
      this.has(declaration.module.text) &&
      promptScope(emptyScope(world), [], [declaration], world, DEFAULT_FLAGS).scope;
    const entities = (scope && scope.imports[0]?.entities) || [];
    const table =
      this.tables.get(entities) ?? new Map(entities.map((entity) => [keyOfEntity(entity), entity]));
    this.tables.set(entities, table);
    this.brought.set(declaration, table);
    return table;
  }
}
