// What the declarations of types, classes and imports in flattened text say, which needs no
// indentation to read.
import * as T from "../../lexer/tokens.ts";
import type { ExportIndex } from "../../scope/index.ts";
import type { Phrase, Phrases } from "./phrases.ts";
import { isConstant, isVariable } from "./tokens.ts";

/** A family is all the constructors of one type. */
const BUILT_IN_FAMILIES = [
  ["Nothing", "Just"],
  ["Left", "Right"],
  ["False", "True"],
  ["LT", "EQ", "GT"],
  ["[]", ":"],
];

export interface ClassHead {
  readonly name: string;
  /** The type variables after the name. */
  readonly variables: readonly string[];
}

/** What the pattern of a case alternative matches. */
export interface Shape {
  /** The pattern with every variable as `_`. */
  readonly text: string;
  /** The constructors of its type, or a word for the type; none for a variable. */
  readonly family?: readonly string[];
  /** Does it match all that its outermost constructor builds? */
  readonly whole: boolean;
}

const NUMBERS = ["number"];
const CHARACTERS = ["character"];
const TUPLES = ["tuple"];

/** Only a memo: the index's own list of values, as a map. */
const exportersByIndex = new WeakMap<ExportIndex, ReadonlyMap<string, readonly string[]>>();

export class Declared {
  private readonly families = new Map<string, readonly string[]>();
  private readonly methods = new Map<string, Set<string>>();
  private readonly fields = new Set<string>();
  /** For each imported module, the names that it is limited to, or that it hides. */
  private readonly imports = new Map<string, { listed?: ReadonlySet<string>; hiding: boolean }>([
    ["Prelude", { hiding: false }],
  ]);
  private readonly exporters: ReadonlyMap<string, readonly string[]>;

  constructor(
    private readonly phrases: Phrases,
    private readonly index: ExportIndex,
  ) {
    this.exporters = exportersByIndex.get(index) ?? new Map(index.value);
    exportersByIndex.set(index, this.exporters);
    for (const family of BUILT_IN_FAMILIES) this.addFamily(family);
    let owner: ClassHead | undefined;
    for (const [start, { tokenType }] of phrases.tokens.entries()) {
      if (tokenType === T.Import) this.readImport(start);
      if (tokenType === T.Data || tokenType === T.Newtype) this.readData(start);
      if (!phrases.isFree(start) && phrases.typeAt(start - 1) !== T.Where) continue;
      const phrase = phrases.at(start);
      if (phrase.kind === "declaration")
        owner = tokenType === T.Class ? this.classHead(start) : undefined;
      if (owner && phrase.kind === "signature" && this.couldBeMethod(phrase, owner)) {
        const methods = this.methods.get(owner.name) ?? new Set();
        for (const name of phrase.defines) methods.add(name);
        this.methods.set(owner.name, methods);
      }
    }
  }

  private addFamily(family: readonly string[]): void {
    for (const constructor of family) this.families.set(constructor, family);
  }

  private readImport(start: number): void {
    const tokens = this.phrases.tokens.slice(start, this.phrases.endOfItem(start));
    const module = tokens.find((token) => token.tokenType === T.ConId);
    if (!module || tokens.some((token) => token.tokenType === T.Qualified)) return;
    const hasList = tokens.some((token) => token.tokenType === T.OpenParen);
    const listed = hasList ? new Set(tokens.map((token) => token.text)) : undefined;
    this.imports.set(module.image, { listed, hiding: listed?.has("hiding") ?? false });
  }

  private readData(start: number): void {
    const { phrases } = this;
    const tokens = phrases.tokens.slice(start, phrases.endOfItem(start));
    const startsConstructor = (index: number): boolean =>
      [T.Equals, T.Bar].includes(phrases.typeAt(start + index - 1));
    this.addFamily(
      tokens.filter((_, index) => startsConstructor(index)).map((token) => token.text),
    );
    for (const [index, token] of tokens.entries()) {
      const next = phrases.typeAt(start + index + 1);
      if (isVariable(token) && (next === T.DoubleColon || next === T.Comma))
        this.fields.add(token.text);
    }
  }

  /** The head of the class or instance declaration at `start`. */
  classHead(start: number): ClassHead {
    const { phrases } = this;
    const arrow = phrases.skip(start + 1, (type) => type !== T.FatArrow && type !== T.Where);
    const from = phrases.typeAt(arrow) === T.FatArrow ? arrow + 1 : start + 1;
    const end = phrases.skip(from, (type) => type !== T.Where);
    const name =
      phrases.tokens.slice(from, end).find((token) => token.tokenType === T.ConId)?.text ?? "";
    return { name, variables: phrases.variablesIn(from, end) };
  }

  /** A method's type mentions a variable of its class, and is not constrained by the class. */
  couldBeMethod({ start, headEnd }: Phrase, owner: ClassHead): boolean {
    const words = this.phrases.tokens.slice(start + 1, headEnd).map((token) => token.text);
    const isConstrained = words.some(
      (word, index) => word === owner.name && owner.variables.includes(words[index + 1] ?? ""),
    );
    return !isConstrained && owner.variables.some((variable) => words.includes(variable));
  }

  /** Gives nothing for a class that is neither declared here nor in a library. */
  isMethod(name: string, className: string): boolean | undefined {
    const own = this.methods.get(className);
    if (own) return own.has(name);
    const isExported = (this.exporters.get(name) ?? []).some((entry) =>
      entry.endsWith(` ${className}`),
    );
    return isExported || (this.index.type.some(([type]) => type === className) ? false : undefined);
  }

  /** Is the name in scope everywhere, as a field or by an import? */
  isGiven(name: string): boolean {
    const isImported = (entry: string): boolean => {
      const [module = "", parent = ""] = entry.split(" ");
      const list = this.imports.get(module);
      if (!list?.listed) return list !== undefined;
      const isListed = list.listed.has(name) || (list.listed.has(parent) && list.listed.has(".."));
      return isListed !== list.hiding;
    };
    return this.fields.has(name) || (this.exporters.get(name) ?? []).some(isImported);
  }

  shapeOf({ start, headEnd }: Phrase): Shape {
    const { phrases } = this;
    if (phrases.typeAt(start + 1) === T.InfixAt) start += 2;
    const inner =
      phrases.typeAt(start) === T.OpenParen && phrases.afterAtom(start) === headEnd
        ? start + 1
        : start;
    const tokens = phrases.tokens.slice(start, headEnd);
    const text = tokens.map((token) => (isVariable(token) ? "_" : token.image)).join(" ");
    // A comma or a constructor operator here decides the type, whatever the first token is.
    const split = phrases.typeAt(
      phrases.skip(inner, (type) => type !== T.Comma && type !== T.ConSym && type !== T.RightArrow),
    );
    const first = phrases.tokens[inner];
    const refutable = tokens.filter(
      (token) => isConstant(token) || [T.ConId, T.ConSym, T.OpenBracket].includes(token.tokenType),
    );
    if (split === T.Comma && inner > start)
      return { text, family: TUPLES, whole: refutable.length === 0 };
    const isList =
      split === T.ConSym
        ? text.includes(" : ")
        : first?.tokenType === T.OpenBracket || first?.tokenType === T.String;
    if (isList)
      return {
        text,
        family: this.families.get(":"),
        whole: text === "[ ]" || (split === T.ConSym && refutable.length === 1),
      };
    if (first && isConstant(first))
      return { text, family: first.tokenType === T.Char ? CHARACTERS : NUMBERS, whole: false };
    return {
      text,
      family: this.families.get(first?.text ?? ""),
      whole: refutable.length === 1 && split !== T.ConSym,
    };
  }
}
