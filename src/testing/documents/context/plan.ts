// All that a snippet or an example needs under one policy: the definitions, their instances, and
// what each name in them means.
import { noSpan } from "../../../syntax/span.ts";
import type { FixityDeclaration, Ident } from "../../../syntax/tree.ts";
import {
  type Definition,
  type Home,
  type Key,
  type Use,
  keyOfUse,
  useOf,
  isLiterate,
} from "./definition.ts";
import { Imported } from "./imported.ts";
import { type Meaning, Meanings, type Surroundings } from "./meaning.ts";
import type { Policy } from "./policy.ts";

export interface Resolved {
  readonly use: Use;
  readonly meaning: Meaning;
}

const pageDefinitions = (meanings: readonly Meaning[]): Definition[] =>
  meanings.flatMap((meaning) => (meaning.tag === "page" ? [meaning.definition] : []));

export class Plan {
  readonly imported: Imported;
  private readonly meanings: Meanings;
  /** For the root and each definition that it needs, however indirectly. */
  readonly resolved = new Map<Definition, readonly Resolved[]>();
  /** For each instance among them, the page's types and classes in its head. */
  private readonly heads = new Map<Definition, readonly Definition[]>();
  private readonly headMeanings = new Map<Definition, readonly Meaning[]>();

  constructor(
    private readonly around: Surroundings,
    readonly root: Definition,
    readonly policy: Policy,
  ) {
    this.imported = new Imported(around.page, around.libraries, root, policy);
    this.meanings = new Meanings(around, this.imported, root, policy);
    for (let pending = [root]; pending.length > 0; pending = this.furtherInstances()) {
      for (let next; (next = pending.pop());)
        if (!this.resolved.has(next)) pending.push(...this.take(next));
    }
  }

  get definitions(): Definition[] {
    return [...this.resolved.keys()];
  }

  resolvedIn(definition: Definition): readonly Resolved[] {
    return this.resolved.get(definition) ?? [];
  }

  missingIn(definition: Definition): Use[] {
    return this.resolvedIn(definition).flatMap(({ use, meaning }) =>
      meaning.tag === "missing" ? [use] : [],
    );
  }

  /** What a definition needs that GHC would have and hasklet has not, if anything. */
  lackOf(definition: Definition): string | undefined {
    return this.missingIn(definition).flatMap(
      (use) => this.imported.lackOf(use, definition) ?? [],
    )[0];
  }

  /** What must be compiled before a definition, or with it. */
  needsOf(definition: Definition): Definition[] {
    const named = pageDefinitions(this.resolvedIn(definition).map(({ meaning }) => meaning));
    const instances = [...this.heads].flatMap(([instance, heads]) => {
      const isAbout =
        heads.length > 0
          ? heads.some((head) => named.includes(head))
          : instance.line < definition.line;
      // A deriving clause may lean on a written instance, as `Ord` does on `Eq`.
      const isLeanedOn =
        heads.includes(definition) &&
        "derives" in definition &&
        definition.derives &&
        instance.home === definition.home;
      const isNeighbour = heads.length === 0 && instance.home === definition.home;
      return definition === this.root || isAbout || isLeanedOn || isNeighbour ? [instance] : [];
    });
    return [...named, ...instances, ...this.companionsOf(definition)];
  }

  /**
   * An operator that the page defines anew keeps the fixity that the page or its library gave it.
   */
  borrowedFixities(definition: Definition): FixityDeclaration<Ident>[] {
    const isBorrowing = (key: Key): boolean =>
      key.startsWith("value ") && !definition.home.fixities.has(key);
    // A program that GHC runs as it is must keep its meaning.
    const keys = isLiterate(definition.home)
      ? []
      : [...new Set(definition.defines)].filter(isBorrowing);
    return keys.flatMap((key) => {
      const use = useOf(key);
      const offer =
        this.imported.offerFor(use, definition) ??
        (this.policy.isLenient ? this.imported.guess(use) : undefined);
      const fixity = this.around.page.fixityFor(key, definition.line) ?? offer?.entity.fixity;
      return fixity ? [{ tag: "fixity", span: noSpan, ids: [use.id], fixity }] : [];
    });
  }

  /**
   * The root may well be meant for something else than it is given: a name rests on a guess, or was
   * defined far away.
   */
  get isDoubtful(): boolean {
    const isFar = ({ line, home }: Definition): boolean =>
      !isLiterate(home) && !this.around.page.inReach(line, this.root.line);
    return this.resolvedIn(this.root).some(({ use, meaning }) => {
      if (meaning.tag !== "page") return meaning.tag === "library" && meaning.isGuessed;
      return (
        isFar(meaning.definition) || this.imported.absentModuleFor(use, this.root) !== undefined
      );
    });
  }

  /**
   * The names that the root's value comes from. A result gives way to its own, so that a chain of
   * them stays short.
   */
  get origins(): Use[] {
    const uses = this.resolvedIn(this.root).flatMap(({ use, meaning }) =>
      meaning.tag === "page" && meaning.definition.sort === "result"
        ? meaning.definition.uses
        : [use],
    );
    return [...new Map(uses.map((use) => [keyOfUse(use), use])).values()];
  }

  get notes(): string[] {
    return [
      ...new Set([...this.resolved.values()].flat().flatMap(({ meaning }) => meaning.note ?? [])),
    ];
  }

  /** Gives the definitions that it names. */
  private take(definition: Definition): Definition[] {
    const resolved = definition.uses.map((use) => ({
      use,
      meaning: this.meanings.of(use, definition),
    }));
    this.resolved.set(definition, resolved);
    return [
      ...pageDefinitions(resolved.map(({ meaning }) => meaning)),
      ...this.companionsOf(definition),
    ];
  }

  /**
   * What is compiled with a definition though it does not name it. A literate program stays whole.
   * Under the monomorphism restriction, a binding has the type at which its own snippet uses it.
   */
  private companionsOf(definition: Definition): Definition[] {
    const { home, defines } = definition;
    if (home.kind === "program" && definition !== this.root) {
      const [first] = home.definitions;
      return definition === first ? [...home.definitions] : first ? [first] : [];
    }
    const isRestricted =
      definition.sort === "value" &&
      definition.isRestricted &&
      home.kind !== "prompt" &&
      !this.policy.isLenient;
    if (!isRestricted || this.around.page.faulty.has(home)) return [];
    const isCurrent = (user: Definition): boolean =>
      user.defines.every((key) =>
        this.around.page
          .versions(key)
          .every(({ line }) => line <= user.line || line > this.root.line),
      );
    const usesIt = (user: Definition): boolean =>
      user.uses.some((use) => defines.includes(keyOfUse(use)));
    const isReplacedByRoot = (user: Definition): boolean =>
      user.defines.some((key) => this.root.defines.includes(key));
    return home.definitions.filter(
      (user) => user.sort === "value" && usesIt(user) && isCurrent(user) && !isReplacedByRoot(user),
    );
  }

  /** The latest instance of each head that is about the types and classes taken so far. */
  private furtherInstances(): Definition[] {
    const taken = new Set([
      ...this.root.defines,
      ...[...this.heads.keys()].flatMap(({ defines }) => defines),
    ]);
    const homes = new Set(this.definitions.map(({ home }) => home));
    const defined = new Set(this.definitions.flatMap(({ defines }) => defines));
    return this.visibleInstances(homes).filter((instance) => {
      const [key = ""] = instance.defines;
      if (instance.sort !== "instance" || taken.has(key)) return false;
      const isAtHand =
        homes.has(instance.home) || this.around.page.inReach(instance.line, this.root.line);
      const mayBeWanted = isAtHand || instance.head.some((use) => defined.has(keyOfUse(use)));
      const heads = mayBeWanted ? this.headsOf(instance, isAtHand) : undefined;
      if (!heads) return false;
      taken.add(key);
      this.heads.set(instance, heads);
      return true;
    });
  }

  /** The nearest comes first. */
  private visibleInstances(homes: ReadonlySet<Home>): Definition[] {
    const { root, policy } = this;
    const { page } = this.around;
    const usable = page.instances.filter((instance) => !policy.without.has(instance));
    const isAhead = ({ line, home }: Definition): boolean =>
      isLiterate(home) || homes.has(home) || (policy.prefersLater && page.inReach(root.line, line));
    const before = usable.filter(({ line }) => line < root.line).reverse();
    return [
      ...before,
      ...usable.filter((instance) => instance.line > root.line && isAhead(instance)),
    ];
  }

  /** Nothing if the instance is not wanted. */
  private headsOf(
    instance: Definition & { sort: "instance" },
    isAtHand: boolean,
  ): Definition[] | undefined {
    const { page } = this.around;
    const meanings =
      this.headMeanings.get(instance) ??
      instance.head.map((use) => this.meanings.of(use, instance));
    this.headMeanings.set(instance, meanings);
    const heads = pageDefinitions(meanings);
    if (
      meanings.some(({ tag }) => tag === "missing") ||
      !heads.every((head) => this.resolved.has(head))
    )
      return undefined;
    // An instance is for the types as they were when it was written.
    const isNewer = (head: Definition): boolean =>
      head.line > instance.line &&
      head.home !== instance.home &&
      head.defines.some((key) =>
        page.versions(key).some(({ line, home }) => line < instance.line || home === instance.home),
      );
    if (heads.length > 0) return this.policy.isLenient || !heads.some(isNewer) ? heads : undefined;
    return isAtHand && !page.faulty.has(instance.home) ? heads : undefined;
  }
}
