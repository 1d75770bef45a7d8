// What one name means where it is used: a definition of the page's, or a library's.
import {
  type Definition,
  type Use,
  isExample,
  isLiterate,
  keyOf,
  keyOfUse,
  spellingOf,
  useOf,
} from "./definition.ts";
import type { Imported } from "./imported.ts";
import type { Libraries, Offer } from "./libraries.ts";
import type { Page } from "./page.ts";
import type { Policy } from "./policy.ts";

/** A `note` tells the user what was guessed. */
export type Meaning =
  | { readonly tag: "page"; readonly definition: Definition; readonly note?: string | undefined }
  | (Offer & { readonly tag: "library"; readonly note?: string | undefined })
  | { readonly tag: "missing"; readonly note?: undefined };

export interface Surroundings {
  readonly page: Page;
  readonly libraries: Libraries;
}

const isUnwritten = (definition: Definition): boolean =>
  (definition.sort === "value" && definition.isStub) ||
  (definition.sort === "unparsed" && definition.hasBlanks);

/**
 * Settles the names of one snippet or example, its `root`, and of whatever that needs. A name's
 * `user` is one of those.
 */
export class Meanings {
  constructor(
    private readonly around: Surroundings,
    private readonly imported: Imported,
    private readonly root: Definition,
    private readonly policy: Policy,
  ) {}

  of(use: Use, user: Definition): Meaning {
    if (use.id.qualifier !== undefined) {
      const definition = this.fromOwnModule(use, use.id.qualifier, user);
      if (definition) return { tag: "page", definition };
    }
    const offer = this.imported.offerFor(use, user);
    const own = this.amongOwn(use, user, offer);
    const library = own
      ? this.replacementFor(own, use, user, offer)
      : (offer ?? this.guessFor(use, user));
    if (library)
      return { ...library, tag: "library", note: this.noteOnLibrary(library, use, user, own) };
    return own
      ? { tag: "page", definition: own, note: this.noteOnOwn(own, use, user, offer) }
      : { tag: "missing" };
  }

  /** The library's entity of the same name, if the page's gives way to it. */
  private replacementFor(
    own: Definition,
    use: Use,
    user: Definition,
    offer: Offer | undefined,
  ): Offer | undefined {
    const givesWay = this.policy.quoted.includes(own.sort) || this.isQuotation(own, user);
    if (own === this.root || !givesWay) return undefined;
    if (offer) return offer;
    // Guessing a class first makes its module the likeliest for its methods.
    this.imported.guess(useOf(own.defines[0] ?? ""));
    return this.imported.guess(use);
  }

  /** Repair supplies the imports of a snippet itself, so that they show in its text. */
  private guessFor(use: Use, user: Definition): Offer | undefined {
    const isForRepair =
      user === this.root &&
      !isExample(user) &&
      this.around.page.versions(keyOfUse(use)).length === 0;
    return isForRepair ? undefined : this.imported.guess(use);
  }

  /** A module that the page declares may export what another snippet defines. */
  private fromOwnModule(
    { id, namespace }: Use,
    qualifier: string,
    user: Definition,
  ): Definition | undefined {
    const module = this.imported.moduleCalled(qualifier, user) ?? qualifier;
    if (!this.around.page.modules.has(module)) return undefined;
    const versions = this.versionsOf(keyOf(id.text, namespace)).filter(
      ({ line }) => line < this.root.line,
    );
    return (
      versions.findLast(({ home }) => home.module === module) ??
      versions.findLast(({ home }) => home !== user.home)
    );
  }

  private versionsOf(key: string): Definition[] {
    return this.around.page.versions(key).filter((version) => !this.policy.without.has(version));
  }

  /** The page's definition of a name, unless an import hides it. */
  private amongOwn(use: Use, user: Definition, offer: Offer | undefined): Definition | undefined {
    const { prefersLater } = this.policy;
    const versions = this.versionsOf(keyOfUse(use));
    const sibling = versions.findLast(({ home }) => home === user.home);
    const written =
      sibling ??
      versions.findLast(({ line }) => line < user.line) ??
      versions.find(({ home }) => isLiterate(home));
    const isImported = offer && !sibling && !(written && this.hides(written, offer, user));
    if (isImported) return prefersLater ? this.further(versions) : undefined;
    const current = this.revised(written, use, user, versions);
    const looksAhead = !current || isUnwritten(current) || prefersLater;
    return (looksAhead ? this.further(versions) : undefined) ?? current;
  }

  /** Chooses between the version that the user was `written` for and those that have come since. */
  private revised(
    written: Definition | undefined,
    use: Use,
    user: Definition,
    versions: readonly Definition[],
  ): Definition | undefined {
    const { root } = this;
    const isInRoot = user !== root && !isExample(root) && root.defines.includes(keyOfUse(use));
    const between = versions.filter(
      ({ line, home }) => user.line < line && line < root.line && home.kind !== "prompt",
    );
    const since = isInRoot ? [...between, root] : between;
    const takesLatest = this.policy.view === "latest" && user.home.kind === "snippet";
    return takesLatest ? (since.at(-1) ?? written) : (written ?? since[0]);
  }

  /**
   * The page's own version of a library's name stands in for it while the reader has it in mind.
   */
  private hides(own: Definition, { declaration }: Offer, user: Definition): boolean {
    if (this.policy.prefersOwn || isLiterate(own.home)) return true;
    const isPrelude = declaration.module.text === "Prelude";
    if (!isPrelude && user.home.imports.includes(declaration)) return false;
    const importLine = this.imported.imports.lines.get(declaration) ?? Infinity;
    return this.around.page.inReach(own.endLine, user.line) || importLine <= own.line;
  }

  /**
   * A library's type or class, as the page shows it to its reader: it has no other members.
   * If the page writes instances for it, an example must run those, since they may be wrong.
   */
  private isQuotation(own: Definition, user: Definition): boolean {
    if ((own.sort !== "type" && own.sort !== "class") || own.derives || this.policy.prefersOwn)
      return false;
    if (own.home.kind !== "snippet" || own.home === user.home) return false;
    if (this.root.sort === "root" && this.root.runs && this.around.page.hasInstancesOf(own))
      return false;
    const isLibrarys = (use: Use): boolean =>
      this.imported.offerFor(use, user) !== undefined ||
      (use.namespace === "value" && this.around.libraries.guesses(use).length > 0);
    return own.defines.map(useOf).every(isLibrarys);
  }

  /**
   * A snippet takes the next definition. An example states a goal, which the section's last attempt
   * should meet.
   */
  private further(versions: readonly Definition[]): Definition | undefined {
    const { root, policy } = this;
    const { page } = this.around;
    const isAhead = (version: Definition): boolean =>
      version.line > root.line &&
      version.home.kind !== "prompt" &&
      !isUnwritten(version) &&
      page.inReach(root.line, version.line);
    const ahead = policy.mayGuess ? versions.filter(isAhead) : [];
    return (
      (isExample(root)
        ? ahead.findLast(({ line }) => page.inOneSection(root.line, line))
        : undefined) ?? ahead[0]
    );
  }

  /** The definition that a reader of the root saw last. */
  private nearest(use: Use): Definition | undefined {
    return this.around.page.versions(keyOfUse(use)).findLast(({ line }) => line < this.root.line);
  }

  private noteOnLibrary(
    { isGuessed, declaration }: Offer,
    use: Use,
    user: Definition,
    own?: Definition,
  ): string | undefined {
    const nearest = this.nearest(use);
    const wasInSight =
      nearest &&
      (own ?? nearest.line < user.line) &&
      this.around.page.inReach(nearest.line, this.root.line);
    if (wasInSight)
      return `‘${spellingOf(use)}’ is the library’s, not the one at line ${nearest.line}`;
    // GHCi knows a module's full name without an import.
    const module = declaration.module.text;
    return isGuessed && use.id.qualifier !== module ? `guessed an import of ${module}` : undefined;
  }

  private noteOnOwn(
    own: Definition,
    use: Use,
    user: Definition,
    offer?: Offer,
  ): string | undefined {
    if (own === this.root || own.home === user.home || isLiterate(own.home)) return undefined;
    const name = `‘${spellingOf(use)}’`;
    if (own.line > this.root.line) return `${name} is defined further down, at line ${own.line}`;
    const nearest = this.nearest(use);
    const keepsWhatItSaw = user.home.kind === "prompt" && user !== this.root;
    if (nearest && nearest !== own && !keepsWhatItSaw)
      return `${name} is the one at line ${own.line}, not the one at line ${nearest.line}`;
    return offer && `${name} is the page’s own, at line ${own.line}`;
  }
}
