// What one name means where it is used: a definition of the page's, or a library's.
import {
  type Definition,
  type Use,
  keyOf,
  keyOfUse,
  spellingOf,
  useOf,
  isLiterate,
} from "./definition.ts";
import { type Libraries, type Offer, qualifierOf } from "./libraries.ts";
import type { Page, Imports } from "./page.ts";

/** One way to settle every name that could mean several things. */
export interface Policy {
  /**
   * Whether a definition sees the latest versions of what it uses, as in a file that the reader
   * keeps editing, or those of its time.
   */
  readonly view: "latest" | "contemporary";
  /** The sorts of definition that give way to a library's of the same name. */
  readonly quoted: readonly Definition["sort"][];
  /** The page's definitions hide the libraries', however far back they are. */
  readonly prefersOwn: boolean;
  /** A definition that comes later on the page hides one that came before. */
  readonly prefersLater: boolean;
  /** Imports may be guessed, and definitions sought further down the page. */
  readonly mayGuess: boolean;
  /**
   * Lifts the monomorphism restriction, and carries instances over to the new version of a type.
   */
  readonly isLenient: boolean;
  /** The module to take a name from, if several have it. */
  readonly favourite?: string;
  readonly without: ReadonlySet<Definition>;
}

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

export const isExample = (root: Definition): boolean => root.home.kind === "prompt";

/** Settles the names of one snippet or example, its `root`, and of whatever that needs. */
export class Meanings {
  readonly imports: Imports;
  /** Names tend to come from the modules that others came from. */
  private readonly guessedModules = new Set<string>();

  constructor(
    private readonly around: Surroundings,
    private readonly root: Definition,
    private readonly policy: Policy,
  ) {
    this.imports = around.page.importsBefore(root.line);
  }

  of(use: Use, user: Definition): Meaning {
    const exported = this.fromOwnModule(use, user);
    if (exported) return { tag: "page", definition: exported };
    const imported = this.imported(use, user);
    const versions = this.around.page.versions(keyOfUse(use));
    const own = this.amongOwn(use, user, imported);
    const givesWay =
      own &&
      own !== this.root &&
      (this.policy.quoted.includes(own.sort) || this.isQuotation(own, user));
    // Repair supplies the imports of a snippet, so that they show in its text.
    const wantsGuess =
      givesWay || (!own && (user !== this.root || isExample(user) || versions.length > 0));
    // A quoted method is from the module of its class.
    if (givesWay && !imported) this.guess(useOf(own.defines[0] ?? ""));
    const offer = imported ?? (wantsGuess ? this.guess(use) : undefined);
    const name = `‘${spellingOf(use)}’`;
    const nearest = versions.findLast(({ line }) => line < this.root.line);
    if (own && !(givesWay && offer))
      return {
        tag: "page",
        definition: own,
        note: this.noteOn(own, name, user, nearest, imported),
      };
    if (!offer) return { tag: "missing" };
    const isPassedOver =
      nearest &&
      (own ?? nearest.line < user.line) &&
      this.around.page.inReach(nearest.line, this.root.line);
    // GHCi knows a module's full name without an import.
    const isGuess = offer.isGuessed && use.id.qualifier !== offer.declaration.module.text;
    const passedOver = isPassedOver
      ? `${name} is the library’s, not the one at line ${nearest.line}`
      : undefined;
    return {
      ...offer,
      tag: "library",
      note:
        passedOver ??
        (isGuess ? `guessed an import of ${offer.declaration.module.text}` : undefined),
    };
  }

  /** Every library module that the name could come from. */
  modulesOffering(use: Use): string[] {
    const { libraries } = this.around;
    const offers = [...libraries.offersOf(this.imports.all, use), ...libraries.guesses(use)];
    return offers.map(({ declaration }) => declaration.module.text);
  }

  /** The module that a name which nothing defines would come from, if that is not bundled. */
  absentModuleFor({ id }: Use, user: Definition): string | undefined {
    const { page, libraries } = this.around;
    const isAbsent = (module: string): boolean =>
      !libraries.has(module) && !page.modules.has(module);
    const nearby = [...this.imports.lines].flatMap(([declaration, line]) =>
      page.inReach(line, user.line) ? [declaration] : [],
    );
    const unqualified = [...user.home.imports, ...nearby].flatMap(({ module, qualified }) =>
      qualified ? [] : [module.text],
    );
    return (
      id.qualifier === undefined ? unqualified : this.modulesCalled(id.qualifier, user).slice(0, 1)
    ).find(isAbsent);
  }

  /** The nearest comes first. */
  private modulesCalled(qualifier: string, user: Definition): string[] {
    const imports = [...user.home.imports, ...this.imports.all];
    return imports.flatMap((declaration) =>
      qualifierOf(declaration) === qualifier ? [declaration.module.text] : [],
    );
  }

  /**
   * A qualified name from a module that the page declares. That may export what another snippet
   * defines.
   */
  private fromOwnModule({ id, namespace }: Use, user: Definition): Definition | undefined {
    const { page } = this.around;
    const module =
      id.qualifier === undefined
        ? undefined
        : (this.modulesCalled(id.qualifier, user)[0] ?? id.qualifier);
    if (module === undefined || !page.modules.has(module)) return undefined;
    const isUsable = (version: Definition): boolean =>
      version.line < this.root.line && !this.policy.without.has(version);
    const versions = page.versions(keyOf(id.text, namespace)).filter(isUsable);
    return (
      versions.findLast(({ home }) => home.module === module) ??
      versions.findLast(({ home }) => home !== user.home)
    );
  }

  imported(use: Use, user: Definition): Offer | undefined {
    const { favourite } = this.policy;
    const offers = [user.home.imports, this.imports.all].flatMap((imports) =>
      this.around.libraries.offersOf(imports, use),
    );
    return offers.find(({ declaration }) => declaration.module.text === favourite) ?? offers[0];
  }

  guess(use: Use): Offer | undefined {
    // A module that is not bundled may have any name.
    const isTaken =
      (use.id.qualifier !== undefined || isExample(this.root)) &&
      this.absentModuleFor(use, this.root) !== undefined;
    const offers = this.policy.mayGuess && !isTaken ? this.around.libraries.guesses(use) : [];
    const from = (isWanted: (module: string) => boolean): Offer | undefined =>
      offers.find(({ declaration }) => isWanted(declaration.module.text));
    const offer =
      from((module) => module === this.policy.favourite) ??
      from((module) => module === "Data.List" || this.guessedModules.has(module)) ??
      offers[0];
    if (offer) this.guessedModules.add(offer.declaration.module.text);
    return offer;
  }

  /** The page's definition of a name, unless an import hides it. */
  private amongOwn(
    use: Use,
    user: Definition,
    imported: Offer | undefined,
  ): Definition | undefined {
    const { root, policy } = this;
    const key = keyOfUse(use);
    const versions = this.around.page
      .versions(key)
      .filter((version) => !policy.without.has(version));
    const sibling = versions.findLast(({ home }) => home === user.home);
    const written =
      sibling ??
      versions.findLast(({ line }) => line < user.line) ??
      versions.find(({ home }) => isLiterate(home));
    if (imported && !sibling && !(written && this.hides(written, imported, user))) {
      return policy.prefersLater ? this.further(versions) : undefined;
    }
    const inRoot =
      user !== root && !isExample(root) && root.defines.includes(key) ? root : undefined;
    const since = versions.filter(
      ({ line, home }) => line > user.line && line < root.line && home.kind !== "prompt",
    );
    const isRevisable = policy.view === "latest" && user.home.kind === "snippet";
    const current = isRevisable
      ? (inRoot ?? since.at(-1) ?? written)
      : (written ?? since[0] ?? inRoot);
    return !current || isUnwritten(current) || policy.prefersLater
      ? (this.further(versions) ?? current)
      : current;
  }

  /**
   * The page's own version of a library's name stands in for it while the reader has it in mind.
   */
  private hides(own: Definition, { declaration }: Offer, user: Definition): boolean {
    if (this.policy.prefersOwn || isLiterate(own.home)) return true;
    const isPrelude = declaration.module.text === "Prelude";
    if (!isPrelude && user.home.imports.includes(declaration)) return false;
    const importLine = this.imports.lines.get(declaration) ?? Infinity;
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
      this.imported(use, user) !== undefined ||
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

  private noteOn(
    own: Definition,
    name: string,
    user: Definition,
    nearest?: Definition,
    imported?: Offer,
  ): string | undefined {
    if (own === this.root || own.home === user.home || isLiterate(own.home)) return undefined;
    if (own.line > this.root.line) return `${name} is defined further down, at line ${own.line}`;
    const isFixed = user.home.kind === "prompt" && user !== this.root;
    if (nearest && nearest !== own && !isFixed)
      return `${name} is the one at line ${own.line}, not the one at line ${nearest.line}`;
    return imported && `${name} is the page’s own, at line ${own.line}`;
  }
}
