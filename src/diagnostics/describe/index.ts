// What `:info`, `:browse` and `:show bindings` say about a name.
import { empty, hang, hsep, vcat, type Doc } from "../../syntax/doc.ts";
import { isOperator, moduleOf, textOf, type Name, type Namespace } from "../../syntax/name.ts";
import { printFixity } from "../../syntax/print.ts";
import { compareSpans, noSpan, type Span } from "../../syntax/span.ts";
import type { Fixity } from "../../syntax/tree.ts";
import { isBuiltinSyntax } from "../../typecheck/types/builtin.ts";
import type { InstanceInfo, TypeInfo } from "../../typecheck/types/environment.ts";
import { typeNames } from "../../typecheck/types/instances.ts";
import { forall, functionOf, type Type } from "../../typecheck/types/type.ts";
import { declarationDoc, type Focus, type TypeContext } from "./declarations.ts";
import { isFromLibrary } from "../diagnostic.ts";
import { Tidy } from "../typecheck/tidy.ts";
import { definedDoc, instanceDoc, prefixName, Naming } from "../show/types.ts";

export interface DescribeContext extends TypeContext {
  fixity(name: Name): Fixity | undefined;
  /**
   * The types and classes in scope, qualified or not. An instance is listed only if it mentions no
   * others.
   */
  readonly visibleTypes: ReadonlySet<Name>;
}

export interface Entity {
  readonly name: Name;
  readonly namespace: Namespace;
  readonly parent?: Name;
}

interface Description {
  readonly doc: Doc;
  readonly span: Span;
}

function describe({ name, namespace }: Entity, context: TypeContext): Description {
  const { env, qualify } = context;
  const within = (owner: Name, focus: Focus, span?: Span): Description => {
    const info = env.type(owner)!;
    return { doc: declarationDoc(info, focus, context), span: span ?? info.span };
  };
  const signature = (type: Type): Doc => new Tidy(qualify).signature(type);
  if (namespace === "type") return within(name, "all");
  const conLike = env.conLike(name);
  if (conLike?.tag === "constructor")
    return within(conLike.typeName, { member: name }, conLike.span);
  if (conLike) {
    const type = forall(
      conLike.binders,
      conLike.context,
      functionOf(
        conLike.fields.map((field) => field.type),
        conLike.result,
      ),
    );
    return {
      doc: hsep(["pattern", prefixName(name, "value", qualify), "::", signature(type)]),
      span: conLike.span,
    };
  }
  const value = env.value(name);
  if (!value) return { doc: empty, span: noSpan };
  const owner = value.fieldOf ?? value.methodOf;
  if (owner && env.type(owner)) return within(owner, { member: name }, value.span);
  return {
    doc: hang(hsep([prefixName(name, "value", qualify), "::"]), 2, signature(value.type)),
    span: value.span,
  };
}

const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);

const atPrompt = ({ span }: InstanceInfo): boolean => span.file === "<interactive>";

/** The order in which a fresh GHCi has met the instances of the Prelude's classes. */
const LIBRARY_CLASS_ORDER = [
  "Applicative Eq Functor Monad Monoid Ord Semigroup Enum Floating Fractional Num Real RealFloat",
  "RealFrac Show MonadFail Read Bounded Integral Foldable Traversable",
].flatMap((row) => row.split(" "));

/**
 * GHCi enters the instances of files in the order of their dictionaries' names, and then the
 * prompt's, newest first. It lists them class by class as first entered, and within a class last
 * entered first.
 */
function inListingOrder(instances: readonly InstanceInfo[]): InstanceInfo[] {
  const entered = instances.toSorted((a, b) =>
    atPrompt(a) && atPrompt(b)
      ? compareSpans(b.span, a.span)
      : Number(atPrompt(a)) - Number(atPrompt(b)) || compareText(a.dictionary, b.dictionary),
  );
  const rank = (info: InstanceInfo): number => {
    const position = isFromLibrary(info) ? LIBRARY_CLASS_ORDER.indexOf(textOf(info.head.name)) : -1;
    return position < 0 ? LIBRARY_CLASS_ORDER.length : position;
  };
  const classes = [
    ...new Set(entered.toSorted((a, b) => rank(a) - rank(b)).map((instance) => instance.head.name)),
  ];
  return classes.flatMap((name) =>
    entered.filter((instance) => instance.head.name === name).reverse(),
  );
}

function instancesDoc(info: TypeInfo, { env, qualify, visibleTypes }: DescribeContext): Doc {
  const isVisible = (name: Name): boolean =>
    name === info.name || visibleTypes.has(name) || isBuiltinSyntax(name);
  const classes =
    info.tag === "class"
      ? [info.name]
      : [...visibleTypes].filter((name) => env.type(name)?.tag === "class");
  const instances = classes
    .flatMap((name) => env.instances(name))
    .filter(({ head }) => typeNames(head).includes(info.name) && typeNames(head).every(isVisible));
  const listed = (own: boolean): Doc[] =>
    inListingOrder(instances.filter((each) => isFromLibrary(each) !== own)).map((each) =>
      instanceDoc(each, new Naming(qualify), own),
    );
  return vcat([...listed(true), ...listed(false)]);
}

/** All that `:info` says of one name. */
export function infoDoc(name: Name, namespace: Namespace, context: DescribeContext): Doc {
  const { doc, span } = describe({ name, namespace }, context);
  const fixity = context.fixity(name);
  // `infixl 9` is what an operator has without a declaration.
  const isDeclared = fixity && (fixity.associativity !== "left" || fixity.precedence !== 9);
  const text = textOf(name);
  return vcat([
    hang(doc, 2, hsep(["\t--", definedDoc(name, span)])),
    isDeclared ? `${printFixity(fixity)} ${isOperator(text) ? text : `\`${text}\``}` : empty,
    namespace === "type" ? instancesDoc(context.env.type(name)!, context) : empty,
  ]);
}

/** A module's own names come first: in source order, or for a library in alphabetical order. */
export function browseDoc(module: string, entities: readonly Entity[], context: TypeContext): Doc {
  const types = new Set(
    entities.filter((entity) => entity.namespace === "type").map((entity) => entity.name),
  );
  const listed = entities
    .filter(
      ({ parent, namespace }) => namespace === "type" || parent === undefined || !types.has(parent),
    )
    .map((entity) => ({
      ...describe(entity, context),
      text: textOf(entity.name),
      own: moduleOf(entity.name) === module,
    }))
    .sort(
      (a, b) =>
        Number(b.own) - Number(a.own) ||
        (a.own ? compareSpans(a.span, b.span) : 0) ||
        compareText(a.text, b.text),
    );
  return vcat(listed.map(({ doc }) => doc));
}

/** A declaration without its members, for `:show bindings` and `:set +t`. */
export const headerDoc = (typeName: Name, context: TypeContext): Doc =>
  declarationDoc(context.env.type(typeName)!, "header", context);
