// Types, kinds and instances, laid out as GHC lays them out.
import { showSpelling } from "../../scope/global-scope.ts";
import {
  beside,
  braces,
  brackets,
  empty,
  fsep,
  hang,
  hsep,
  parens,
  quotes,
  sep,
  type Doc,
} from "../../syntax/doc.ts";
import {
  ARROW,
  LIST,
  isLocal,
  isOperator,
  moduleOf,
  textOf,
  tupleSize,
  type Name,
  type Namespace,
} from "../../syntax/name.ts";
import { filledList } from "../../syntax/print-types.ts";
import { showStart, type Span } from "../../syntax/span.ts";
import type { Ident, Ref } from "../../syntax/tree.ts";
import { isBuiltinSyntax } from "../../typecheck/types/builtin.ts";
import type { InstanceInfo } from "../../typecheck/types/environment.ts";
import { someVariable, type Variable } from "../../typecheck/types/substitute.ts";
import {
  STAR,
  boundVar,
  forall,
  prune,
  type Binder,
  type Type,
} from "../../typecheck/types/type.ts";
import { isFromLibrary, type Qualify } from "../diagnostic.ts";

/** Where a type stands: by itself, beside an arrow or operator, or as an argument. */
export const TOP = 0;
export const OPERAND = 1;
export const ARGUMENT = 2;
export type Precedence = typeof TOP | typeof OPERAND | typeof ARGUMENT;

const NUMERIC_SUFFIX = /\d+$/;

const keyOf = (variable: Variable): Name | Variable =>
  variable.tag === "meta" ? variable : variable.name;

/**
 * Names variables as they are met: a second `a` becomes `a1`, and unknowns are `a0`, `a1` and so
 * on.
 */
export class Naming {
  protected readonly taken = new Set<string>();
  private readonly names = new Map<Name | Variable, string>();
  private readonly lastSuffix = new Map<string, number>();

  constructor(readonly qualify: Qualify) {}

  variable(variable: Variable): string {
    const known = this.names.get(keyOf(variable));
    if (known !== undefined) return known;
    let text = variable.tag === "meta" ? `${variable.hint}0` : textOf(variable.name);
    const stem = text.replace(NUMERIC_SUFFIX, "");
    while (this.taken.has(text)) {
      this.lastSuffix.set(stem, (this.lastSuffix.get(stem) ?? 0) + 1);
      text = `${stem}${this.lastSuffix.get(stem)}`;
    }
    return this.assign(variable, text);
  }

  protected assign(variable: Variable, text: string): string {
    this.names.set(keyOf(variable), text);
    this.taken.add(text);
    return text;
  }
}

/** A prompt line's own names are not in scope yet, and would get this qualifier. */
const PROMPT_MODULE = /^Ghci\d*$/;

/** `Map.Map` or `:+:`, without parentheses. */
export const nameText = (name: Name, namespace: Namespace, qualify: Qualify): string =>
  isBuiltinSyntax(name) ? textOf(name) : qualify(name, namespace);

/** A name of the source, spelt as a message does: with a qualifier only if it needs one. */
export function asInScope(id: Ident | Ref, namespace: Namespace, qualify: Qualify): Ident {
  const { span, text } = id;
  const shown = "name" in id && !isLocal(id.name) ? nameText(id.name, namespace, qualify) : text;
  const qualifier = shown.slice(0, -text.length - 1);
  return qualifier === "" || PROMPT_MODULE.test(qualifier)
    ? { span, text }
    : { span, text, qualifier };
}

export const quotedName = (id: Ident | Ref, namespace: Namespace, qualify: Qualify): Doc =>
  quotes(showSpelling(asInScope(id, namespace, qualify)));

/** `Map.Map` or `(:+:)` */
export function prefixName(name: Name, namespace: Namespace, qualify: Qualify): string {
  const text = nameText(name, namespace, qualify);
  return isOperator(textOf(name)) ? `(${text})` : text;
}

const wrapIf = (needed: boolean, doc: Doc): Doc => (needed ? parens(doc) : doc);

/** Follows solved variables, and keeps a synonym that has more arguments than parameters. */
function shown(type: Type): Type {
  let head = type;
  while (head.tag === "app" || (head.tag === "meta" && head.solution))
    head = head.tag === "app" ? head.fn : head.solution!;
  if (head.tag !== "alias") return prune(type);
  return type.tag === "meta" ? shown(type.solution!) : type;
}

function applicationDoc(
  head: Doc,
  args: readonly Type[],
  naming: Naming,
  precedence: Precedence,
): Doc {
  if (args.length === 0) return head;
  return wrapIf(
    precedence === ARGUMENT,
    hang(head, 2, sep(args.map((arg) => typeDoc(arg, naming, ARGUMENT)))),
  );
}

function functionDoc(type: Type, naming: Naming): Doc {
  const parts: Doc[] = [];
  let rest = type;
  while (rest.tag === "con" && rest.name === ARROW && rest.args.length === 2) {
    parts.push(typeDoc(rest.args[0]!, naming, OPERAND));
    rest = shown(rest.args[1]!);
  }
  const [first, ...others] = [...parts, typeDoc(rest, naming)];
  return sep([first, sep(others.map((part) => hsep(["->", part])))]);
}

function constructorDoc(
  name: Name,
  args: readonly Type[],
  naming: Naming,
  precedence: Precedence,
): Doc {
  const [first, second] = args;
  if (name === STAR.name) return wrapIf(precedence === ARGUMENT, "*");
  if (name === LIST && first) return brackets(typeDoc(first, naming));
  if (tupleSize(name) === args.length)
    return parens(filledList(args.map((arg) => typeDoc(arg, naming))));
  if (args.length !== 2 || !isOperator(textOf(name))) {
    return applicationDoc(prefixName(name, "type", naming.qualify), args, naming, precedence);
  }
  if (name === ARROW)
    return wrapIf(precedence > TOP, functionDoc({ tag: "con", name, args }, naming));
  const left = typeDoc(first!, naming, OPERAND);
  return wrapIf(
    precedence > TOP,
    sep([left, hsep([nameText(name, "type", naming.qualify), typeDoc(second!, naming, OPERAND)])]),
  );
}

export function typeDoc(type: Type, naming: Naming, precedence: Precedence = TOP): Doc {
  let head = shown(type);
  const extra: Type[] = [];
  for (; head.tag === "app"; head = shown(head.fn)) extra.unshift(head.arg);
  switch (head.tag) {
    case "con":
    case "alias":
      return constructorDoc(head.name, [...head.args, ...extra], naming, precedence);
    case "forall":
      return wrapIf(precedence > TOP, signatureDoc(head, naming, true));
    default:
      return applicationDoc(naming.variable(head), extra, naming, precedence);
  }
}

/** `Eq a`, `(Eq a, Show a)` or `()`, without an arrow. */
export function contextDoc(
  constraints: readonly Type[],
  naming: Naming,
  precedence: Precedence = TOP,
): Doc {
  if (constraints.length === 1) return typeDoc(constraints[0]!, naming, precedence);
  return parens(filledList(constraints.map((constraint) => typeDoc(constraint, naming))));
}

/** `Eq a =>`, or nothing. */
export const contextArrowDoc = (constraints: readonly Type[], naming: Naming): Doc =>
  constraints.length === 0 ? empty : hsep([contextDoc(constraints, naming, OPERAND), "=>"]);

function binderDoc({ name, kind, inferred }: Binder, naming: Naming): Doc {
  const variable = naming.variable(boundVar(name));
  const doc = kind ? hsep([variable, "::", typeDoc(kind, naming)]) : variable;
  return inferred ? braces(doc) : wrapIf(kind !== undefined, doc);
}

export const forallDoc = (binders: readonly Binder[], naming: Naming): Doc =>
  binders.length === 0
    ? empty
    : beside(hsep(["forall", fsep(binders.map((binder) => binderDoc(binder, naming)))]), ".");

/**
 * The variables of the binders' kinds that are not among the binders. GHC quantifies over these
 * first.
 */
function kindBinders(binders: readonly Binder[]): Binder[] {
  const found = new Set<Name>();
  for (const { kind } of binders)
    if (kind) someVariable(kind, (variable) => variable.tag === "var" && !found.add(variable.name));
  return [...found]
    .filter((name) => !binders.some((binder) => binder.name === name))
    .map((name) => ({ name, inferred: true }));
}

/**
 * A type with its outermost `forall` shown, or left out as a user would. One over kinds is always
 * shown.
 */
export function signatureDoc(type: Type, naming: Naming, showForall: boolean): Doc {
  const binders: Binder[] = [];
  const context: Type[] = [];
  let body = shown(type);
  for (; body.tag === "forall"; body = shown(body.body)) {
    binders.push(...body.binders);
    context.push(...body.context);
  }
  const polyKinded = binders.some(
    ({ kind }) => kind && someVariable(kind, (variable) => variable.tag === "var"),
  );
  const quantifier =
    showForall || polyKinded ? forallDoc([...kindBinders(binders), ...binders], naming) : empty;
  return sep([quantifier, contextArrowDoc(context, naming), typeDoc(body, naming)]);
}

/** `Defined at Main.hs:3:1`, or `Defined in ‘GHC.Base’` for what a library defines. */
export function definedDoc(name: Name, span: Span): Doc {
  return isFromLibrary({ span })
    ? hsep(["Defined in", quotes(moduleOf(name))])
    : `Defined at ${showStart(span)}`;
}

const OVERLAP_MARKS = {
  overlapping: "[overlapping]",
  overlappable: "[overlappable]",
  overlaps: "[overlap ok]",
  incoherent: "[incoherent]",
};

/** `safe` adds the mark that GHCi gives the instances of a module that it has loaded. */
export function instanceHeaderDoc(info: InstanceInfo, naming: Naming, safe = false): Doc {
  const type = signatureDoc(
    forall(info.binders, info.context, info.head),
    new Naming(naming.qualify),
    false,
  );
  return hsep([
    "instance",
    info.overlap ? OVERLAP_MARKS[info.overlap] : empty,
    safe ? "[safe]" : empty,
    type,
  ]);
}

export function instanceDoc(info: InstanceInfo, naming: Naming, safe = false): Doc {
  return hang(
    instanceHeaderDoc(info, naming, safe),
    2,
    hsep(["--", definedDoc(info.dictionary, info.span)]),
  );
}
