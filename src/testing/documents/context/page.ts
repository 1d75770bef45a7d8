// All that a page defines and imports, by name and by line.
import type { Fixity, Import } from "../../../syntax/tree.ts";
import { type Definition, type Home, type Key, keyOfUse, isLiterate } from "./definition.ts";

/** Things this few lines apart belong together, whatever stands between them. */
const NEARBY_LINES = 30;

/** The latest comes first. */
export interface Imports {
  readonly all: readonly Import[];
  readonly lines: ReadonlyMap<Import, number>;
}

function insertByLine<T extends { readonly line: number }>(list: T[], item: T): void {
  list.splice(list.findLastIndex(({ line }) => line <= item.line) + 1, 0, item);
}

const isDeclaring = ({ fixities, imports }: Home): boolean =>
  fixities.size > 0 ||
  imports.some(({ module, alias }) => module.text !== "Prelude" || alias !== undefined);

export class Page {
  private readonly byKey = new Map<Key, Definition[]>();
  private allInstances: Definition[] = [];
  /** Those with imports or fixities. */
  private declaring: Home[] = [];
  private readonly importsByCount = new Map<number, Imports>();
  private readonly sections = new Map<number, number>();
  /**
   * The snippets and prompt lines that do not compile. Some of their definitions may, each by
   * itself.
   */
  readonly faulty = new WeakSet<Home>();
  /**
   * The modules that its snippets declare. What those define is found as any other definition is.
   */
  readonly modules = new Set<string>();

  /**
   * `headings` is absent if the format has none. A long plain text may hold many unrelated posts.
   */
  constructor(private readonly headings: readonly number[] | undefined) {}

  add(home: Home): void {
    if (isDeclaring(home)) {
      insertByLine(this.declaring, home);
      this.importsByCount.clear();
    }
    for (const definition of home.definitions) {
      if (definition.sort === "instance") insertByLine(this.allInstances, definition);
      for (const key of definition.defines) {
        const versions = this.byKey.get(key) ?? [];
        this.byKey.set(key, versions);
        insertByLine(versions, definition);
      }
    }
  }

  remove(home: Home): void {
    const isKept = (definition: Definition): boolean => definition.home !== home;
    if (isDeclaring(home)) this.importsByCount.clear();
    this.declaring = this.declaring.filter((other) => other !== home);
    this.allInstances = this.allInstances.filter(isKept);
    for (const key of home.definitions.flatMap(({ defines }) => defines))
      this.byKey.set(key, this.versions(key).filter(isKept));
  }

  /** In the order of the page. */
  versions(key: Key): readonly Definition[] {
    return this.byKey.get(key) ?? [];
  }

  get instances(): readonly Definition[] {
    return this.allInstances;
  }

  hasInstancesOf({ defines, line }: Definition): boolean {
    const isAbout = (instance: Definition): boolean =>
      instance.sort === "instance" && instance.head.some((use) => defines.includes(keyOfUse(use)));
    return this.instances.some(
      (instance) => isAbout(instance) && instance.line > line && this.inReach(line, instance.line),
    );
  }

  /** An import hides any earlier one that says the same. That of the Prelude is left out. */
  importsBefore(end: number): Imports {
    const homes = this.declaring.filter((home) => home.line <= end || isLiterate(home));
    const known = this.importsByCount.get(homes.length);
    if (known) return known;
    const [seen, lines] = [new Set<string | Import>(), new Map<Import, number>()];
    for (const { imports, line } of homes.toReversed()) {
      for (const declaration of imports.toReversed()) {
        const { module, alias, qualified, items } = declaration;
        const key = items ? declaration : `${module.text} ${alias} ${qualified}`;
        if (!seen.has(key) && (module.text !== "Prelude" || alias !== undefined))
          lines.set(declaration, line);
        seen.add(key);
      }
    }
    const imports = { all: [...lines.keys()], lines };
    this.importsByCount.set(homes.length, imports);
    return imports;
  }

  /**
   * One that is declared apart from the definition: before it, or soon after it and with no
   * definition of its own.
   */
  fixityFor(key: Key, line: number): Fixity | undefined {
    const homes = this.declaring.filter(({ fixities }) => fixities.has(key));
    const isLone = (home: Home): boolean =>
      !home.definitions.some(({ defines }) => defines.includes(key));
    const found = homes.find(
      (home) => home.line > line && isLone(home) && this.inReach(line, home.line),
    );
    return (found ?? homes.findLast((home) => home.line < line))?.fixities.get(key);
  }

  inOneSection(from: number, to: number): boolean {
    return this.headings !== undefined && this.sectionOf(from) === this.sectionOf(to);
  }

  /** Whether a reader at one line has the other in mind. */
  inReach(from: number, to: number): boolean {
    return Math.abs(to - from) <= NEARBY_LINES || this.inOneSection(from, to);
  }

  private sectionOf(line: number): number {
    const section =
      this.sections.get(line) ?? this.headings?.findLastIndex((heading) => heading <= line) ?? 0;
    this.sections.set(line, section);
    return section;
  }
}
