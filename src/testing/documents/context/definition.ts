// What a snippet or a prompt line defines, and which names each definition uses.
import type { Extension } from "../../../syntax/extensions.ts";
import {
  type Entity,
  type Modules,
  type Unbound,
  emptyScope,
  resolvePromptInput,
} from "../../../scope/index.ts";
import { DEFAULT_FLAGS } from "../../../driver/flags.ts";
import { bindingBinders, isBinding } from "../../../syntax/binders.ts";
import { render } from "../../../syntax/doc.ts";
import { type Namespace, isConstructor, textOf } from "../../../syntax/name.ts";
import { printType } from "../../../syntax/print.ts";
import { noSpan } from "../../../syntax/span.ts";
import type {
  Declaration,
  Expr,
  Fixity,
  Ident,
  Import,
  PromptInput,
  TypeExpr,
} from "../../../syntax/tree.ts";

/** A name with its namespace, such as `value Map.insert`. An instance has its head for a key. */
export type Key = string;

export type Use = Unbound;

/** Where definitions were written together. */
export interface Home {
  readonly line: number;
  /**
   * A `program` is all the code of a literate file. If that does not compile together, each block
   * is a `part`.
   */
  readonly kind: "snippet" | "program" | "part" | "prompt";
  /** The name in its header. */
  readonly module?: string | undefined;
  /** With that of the Prelude. */
  readonly imports: readonly Import[];
  readonly extensions: ReadonlySet<Extension>;
  readonly fixities: ReadonlyMap<Key, Fixity>;
  readonly definitions: readonly Definition[];
}

export type Place = Omit<Home, "definitions" | "fixities">;

export type Content =
  /**
   * A `stub` is `undefined`, as in an exercise. A `restricted` one is under the monomorphism
   * restriction.
   */
  | { readonly sort: "value"; readonly isStub: boolean; readonly isRestricted: boolean }
  | { readonly sort: "type" | "class"; readonly derives: boolean }
  | { readonly sort: "instance"; readonly head: readonly Use[] }
  /**
   * What `x <- action` or `it` is bound to. It was worked out once, and is never compiled again.
   */
  | { readonly sort: "result"; readonly module: string; readonly entities: readonly Entity[] }
  /** The same, of a line that was skipped. */
  | { readonly sort: "noResult" }
  | { readonly sort: "unparsed"; readonly hasBlanks: boolean }
  /** All of the snippet or example for which a context is sought. */
  | { readonly sort: "root"; readonly runs: boolean };

export interface Names {
  readonly defines: readonly Key[];
  readonly uses: readonly Use[];
}

/** A binding with its signature and fixity, a type, a class or an instance. */
export type Definition = Content &
  Names & {
    readonly home: Home;
    readonly line: number;
    readonly endLine: number;
    /** The line of its first equations, if those are in an earlier snippet. */
    readonly continues?: number;
    readonly declarations: readonly Declaration<Ident>[];
  };

export const keyOf = (text: string, namespace: Namespace): Key => `${namespace} ${text}`;

export const spellingOf = ({ id }: Use): string =>
  id.qualifier === undefined ? id.text : `${id.qualifier}.${id.text}`;

export const keyOfUse = (use: Use): Key => keyOf(spellingOf(use), use.namespace);

export const keyOfEntity = ({ name, namespace }: Entity): Key => keyOf(textOf(name), namespace);

export function useOf(key: Key): Use {
  const text = key.slice(key.indexOf(" ") + 1);
  return { id: { span: noSpan, text }, namespace: key.startsWith("type ") ? "type" : "value" };
}

const NO_MODULES: Modules = {
  exportsOf: () => undefined,
  exportIndex: () => ({ value: [], type: [] }),
};

/** The names that some input takes from outside are those that are unbound in an empty scope. */
export function namesIn(input: PromptInput<Ident>): Names {
  const { defined, unbound } = resolvePromptInput(
    input,
    "Page",
    emptyScope(NO_MODULES),
    DEFAULT_FLAGS,
  );
  const uses = unbound.filter(
    ({ id, namespace }) => namespace === "value" || isConstructor(id.text),
  );
  return {
    defines: defined.map(keyOfEntity),
    uses: [...new Map(uses.map((use) => [keyOfUse(use), use])).values()],
  };
}

const namesAmong = (declarations: readonly Declaration<Ident>[]): Names =>
  namesIn({ tag: "declarations", declarations });

export const usesOfType = (type: TypeExpr<Ident>): readonly Use[] =>
  namesAmong([{ tag: "default", span: noSpan, types: [type] }]).uses;

const headOf = (type: TypeExpr<Ident>): TypeExpr<Ident> =>
  type.tag === "forall" || type.tag === "qualified" ? headOf(type.body) : type;

const VARIABLES_AND_LAYOUT = /\b[a-z][\w']*|[\s()]/g;

const instanceKey = (type: TypeExpr<Ident>): Key =>
  `instance ${render(printType(headOf(type))).replace(VARIABLES_AND_LAYOUT, "")}`;

const isUndefined = (expr: Expr<Ident>): boolean =>
  expr.tag === "var" && expr.id.text === "undefined";

function contentOf(declaration: Declaration<Ident>, isSigned: boolean): Content | undefined {
  switch (declaration.tag) {
    case "function": {
      const isStub = declaration.clauses.every(({ rhs }) =>
        rhs.branches.every(({ body }) => isUndefined(body)),
      );
      return {
        sort: "value",
        isStub,
        isRestricted: !isSigned && declaration.clauses[0]?.patterns.length === 0,
      };
    }
    case "pattern":
    case "patternSynonym":
      return { sort: "value", isStub: false, isRestricted: declaration.tag === "pattern" };
    case "data":
      return { sort: "type", derives: declaration.deriving.length > 0 };
    case "type":
    case "class":
      return { sort: declaration.tag, derives: false };
    case "instance":
      return { sort: "instance", head: usesOfType(headOf(declaration.type)) };
    default:
      return undefined;
  }
}

function keysOf(declaration: Declaration<Ident>): readonly Key[] {
  if (declaration.tag === "instance") return [instanceKey(declaration.type)];
  return isBinding(declaration)
    ? bindingBinders(declaration).map((id) => keyOf(id.text, "value"))
    : namesAmong([declaration]).defines;
}

function fixitiesIn(declarations: readonly Declaration<Ident>[]): [Key, Fixity][] {
  return declarations.flatMap((declaration): [Key, Fixity][] => {
    if (declaration.tag === "class") return fixitiesIn(declaration.body);
    return declaration.tag === "fixity"
      ? declaration.ids.map((id) => [keyOf(id.text, "value"), declaration.fixity])
      : [];
  });
}

/** A definition that has no declarations. */
export type Bare = Content & Names & { readonly line: number };

export function homeOf(
  place: Place,
  declarations: readonly Declaration<Ident>[],
  bare: readonly Bare[] = [],
): Home {
  const definitions: Definition[] = [];
  const home = { ...place, fixities: new Map(fixitiesIn(declarations)), definitions };
  const annotations = declarations.filter(
    (declaration) => declaration.tag === "signature" || declaration.tag === "fixity",
  );
  for (const declaration of declarations) {
    if (!contentOf(declaration, false)) continue;
    const defines = keysOf(declaration);
    const own = annotations.flatMap((annotation) => {
      const ids = annotation.ids.filter((id) => defines.includes(keyOf(id.text, "value")));
      // A signature beside a class or a record only repeats the type of a member.
      return ids.length > 0 && (isBinding(declaration) || annotation.tag === "fixity")
        ? [{ ...annotation, ids }]
        : [];
    });
    const content = contentOf(
      declaration,
      own.some(({ tag }) => tag === "signature"),
    );
    const together = [...own, declaration];
    const { line, endLine } = declaration.span;
    if (content)
      definitions.push({
        ...content,
        home,
        line,
        endLine,
        declarations: together,
        defines,
        uses: namesAmong(together).uses,
      });
  }
  definitions.push(...bare.map((one) => ({ ...one, home, endLine: one.line, declarations: [] })));
  return home;
}

export function rootOf(home: Home, uses: readonly Use[], runs: boolean): Definition {
  const defines = home.definitions.flatMap((definition) => definition.defines);
  return {
    sort: "root",
    runs,
    home,
    line: home.line,
    endLine: home.line,
    declarations: [],
    defines,
    uses,
  };
}

/** The root of a snippet, which uses whatever its declarations do not define among themselves. */
export const snippetRoot = (
  home: Home,
  declarations: readonly Declaration<Ident>[],
): Definition => ({
  ...rootOf(home, namesAmong(declarations).uses, false),
  declarations,
});

export const describe = (definition: Definition): string =>
  definition.sort === "instance"
    ? `the instance at line ${definition.line}`
    : `the definition of ‘${useOf(definition.defines[0] ?? "").id.text}’ at line ${definition.line}`;

/** What a literate file's own code defines is in scope all through the file. */
export const isLiterate = ({ kind }: Home): boolean => kind === "program" || kind === "part";

export const isExample = (root: Definition): boolean => root.home.kind === "prompt";
