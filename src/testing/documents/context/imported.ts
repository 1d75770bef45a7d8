// What a name means by the imports that a piece sees, or by an import that is guessed for it.
import { moduleThatLacks } from "../../../diagnostics/scope/left-out.ts";
import { type Definition, type Use, isExample, spellingOf } from "./definition.ts";
import { type Libraries, type Offer, qualifierOf } from "./libraries.ts";
import type { Imports, Page } from "./page.ts";
import type { Policy } from "./policy.ts";

const moduleOf = ({ declaration }: Offer): string => declaration.module.text;

export const notBundled = (module: string): string =>
  `it needs the module ${module}, which is not bundled`;

export class Imported {
  /** Those of the page so far. A definition also has those of its own snippet. */
  readonly imports: Imports;
  /** Names tend to come from Data.List, or from the modules that others came from. */
  private readonly likelyModules = new Set(["Data.List"]);

  constructor(
    private readonly page: Page,
    private readonly libraries: Libraries,
    private readonly root: Definition,
    private readonly policy: Policy,
  ) {
    this.imports = page.importsBefore(root.line);
  }

  offerFor(use: Use, user: Definition): Offer | undefined {
    const offers = [user.home.imports, this.imports.all].flatMap((imports) =>
      this.libraries.offersOf(imports, use),
    );
    return offers.find((offer) => moduleOf(offer) === this.policy.favourite) ?? offers[0];
  }

  guess(use: Use): Offer | undefined {
    // A module that is not bundled may have any name, and a wrong guess would be a false alarm.
    const isAtRisk = use.id.qualifier !== undefined || isExample(this.root);
    if (!this.policy.mayGuess || (isAtRisk && this.absentModuleFor(use, this.root)))
      return undefined;
    const offers = this.libraries.guesses(use);
    const offer =
      offers.find((one) => moduleOf(one) === this.policy.favourite) ??
      offers.find((one) => this.likelyModules.has(moduleOf(one))) ??
      offers[0];
    if (offer) this.likelyModules.add(moduleOf(offer));
    return offer;
  }

  /** Every library module that the name could come from. */
  modulesOffering(use: Use): string[] {
    return [...this.libraries.offersOf(this.imports.all, use), ...this.libraries.guesses(use)].map(
      moduleOf,
    );
  }

  /** By the nearest import that has this qualifier. */
  moduleCalled(qualifier: string, user: Definition): string | undefined {
    return [...user.home.imports, ...this.imports.all].find(
      (declaration) => qualifierOf(declaration) === qualifier,
    )?.module.text;
  }

  /** The module that a name would come from, if that is not bundled. */
  absentModuleFor({ id }: Use, user: Definition): string | undefined {
    const { page, libraries } = this;
    const isAbsent = (module: string | undefined): boolean =>
      module !== undefined && !libraries.has(module) && !page.modules.has(module);
    if (id.qualifier !== undefined) return [this.moduleCalled(id.qualifier, user)].find(isAbsent);
    const nearby = [...this.imports.lines].flatMap(([declaration, line]) =>
      page.inReach(line, user.line) ? [declaration] : [],
    );
    return [...user.home.imports, ...nearby].find(
      ({ module, qualified }) => !qualified && isAbsent(module.text),
    )?.module.text;
  }

  /** Why a name has no meaning here though it would have one under GHC, if that is so. */
  lackOf(use: Use, user: Definition): string | undefined {
    const absent = this.absentModuleFor(use, user);
    if (absent && use.id.qualifier !== undefined) return notBundled(absent);
    const lacking = moduleThatLacks(use.id.text);
    if (lacking) return `it needs ‘${use.id.text}’ of ${lacking}, which is not supported`;
    return absent && `‘${spellingOf(use)}’ may be from ${absent}, which is not bundled`;
  }
}
