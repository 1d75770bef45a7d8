// Kind inference (section 4.6 of the Haskell 2010 Report): kinds are unified as types are, and what
// stays unknown becomes `*`. A mismatch does not stop it. All are reported together at the end, so
// that they show what was learnt since.
import { freshName, type Name } from "../../syntax/name.ts";
import { spanning, type Span } from "../../syntax/span.ts";
import type { Ref, TypeBinder } from "../../syntax/tree.ts";
import type { TypeInfo } from "../types/environment.ts";
import {
  freeNames,
  freeVariables,
  sameType,
  someVariable,
  substitute,
  substitution,
  zonk,
} from "../types/substitute.ts";
import {
  CONSTRAINT,
  STAR,
  boundVar,
  forall,
  functionType,
  newMeta,
  splitForall,
  splitFunction,
  view,
  type Type,
} from "../types/type.ts";
import { toType } from "./convert.ts";
import { enabled, report, type Checker, type Frame } from "./problem.ts";
import { constructorsIn, spine, type Written } from "./syntax.ts";

interface Mismatch {
  readonly of: Written;
  readonly span: Span;
  readonly actual: Type;
  readonly expected: Type;
  readonly frames: readonly Frame[];
}

/** The state of inferring the kinds in one signature, or in one group of declarations. */
export interface Kinds extends Checker {
  /** The kinds of type variables, and of the type constructors being declared. */
  readonly known: Map<Name, Type>;
  /** What the type variables of enclosing signatures stand for. */
  readonly scoped: ReadonlyMap<Name, Type>;
  readonly wildcard?: () => Type;
  readonly mismatches: Mismatch[];
}

export function startKinds(
  checker: Checker,
  scoped: ReadonlyMap<Name, Type> = new Map(),
  wildcard?: () => Type,
): Kinds {
  const { env, options, findings } = checker;
  return { env, options, findings, known: new Map(), scoped, mismatches: [], wildcard };
}

export const unknownKind = (): Type => newMeta(0, "k");

/** The kind of a binder or skolem where it is used. One that has variables could be any. */
export const kindInUse = (kind: Type = STAR): Type =>
  someVariable(kind, (variable) => variable.tag === "var") ? unknownKind() : kind;

export function unifyKinds(left: Type, right: Type): boolean {
  const a = view(left);
  const b = view(right);
  if (a === b) return true;
  if (a.tag === "meta") {
    if (someVariable(b, (variable) => variable === a)) return false;
    a.solution = b;
    return true;
  }
  if (b.tag === "meta") return unifyKinds(b, a);
  if (a.tag !== "con" || b.tag !== "con") return sameType(a, b);
  if (a.name !== b.name || a.args.length !== b.args.length) return false;
  // Every pair is unified, even after one has failed, so that the message shows all that is known.
  return a.args.map((arg, i) => unifyKinds(arg, b.args[i]!)).every(Boolean);
}

export function instantiateKind(kind: Type): Type {
  const { binders, body } = splitForall(kind);
  return substitute(body, substitution(binders, binders.map(unknownKind)));
}

/** The kind of a declared type once it has all its parameters. */
export const resultKind = ({ kind, params }: TypeInfo): Type =>
  params.reduce((rest) => splitFunction(rest)![1], splitForall(kind).body);

function kindOfVariable(kinds: Kinds, name: Name): Type {
  let kind = kinds.known.get(name);
  if (kind) return kind;
  const outer = kinds.scoped.get(name);
  kind = outer?.tag === "skolem" ? kindInUse(outer.kind) : unknownKind();
  kinds.known.set(name, kind);
  return kind;
}

function kindOfConstructor(kinds: Kinds, name: Name): Type {
  const declared = kinds.env.type(name)?.kind;
  return kinds.known.get(name) ?? (declared ? instantiateKind(declared) : unknownKind());
}

/** Checks and converts a kind annotation. It may name no type, as there is no DataKinds. */
export function writtenKind(kinds: Kinds, kind: Written, frames: readonly Frame[]): Type {
  const within: Frame[] = [{ tag: "kind", type: kind }, ...frames];
  const promoted = constructorsIn([kind]).find(
    ({ name }) => name !== STAR.name && name !== CONSTRAINT.name,
  );
  if (promoted)
    report(
      kinds,
      { span: promoted.span, frames: within },
      { tag: "promoted", name: promoted.name },
    );
  checkKind(kinds, kind, STAR, within);
  return toType({ ...kinds, scoped: new Map() }, kind);
}

/** Brings type variables into scope, and gives their kinds. */
export function bindVariables(
  kinds: Kinds,
  binders: readonly TypeBinder<Ref>[],
  frames: readonly Frame[],
): Type[] {
  return binders.map((binder) => {
    const kind = binder.kind ? writtenKind(kinds, binder.kind, frames) : unknownKind();
    kinds.known.set(binder.id.name, kind);
    return kind;
  });
}

function inferApplication(kinds: Kinds, type: Written, frames: readonly Frame[]): Type {
  const { head, args } = spine(type);
  let applied = head;
  let kind = inferKind(kinds, head, frames);
  args.forEach((arg, i) => {
    let arrow = splitFunction(kind);
    if (!arrow) {
      arrow = [unknownKind(), unknownKind()];
      const expected = functionType(...arrow);
      if (!unifyKinds(kind, expected))
        kinds.mismatches.push({ of: applied, span: type.span, actual: kind, expected, frames });
    }
    checkKind(kinds, arg, arrow[0], [
      { tag: "argument", fn: head, arg, position: i + 1 },
      ...frames,
    ]);
    applied = { tag: "app", fn: applied, arg, span: spanning(head.span, arg.span) };
    kind = arrow[1];
  });
  return kind;
}

const isConstraint = (kind: Type): boolean => sameType(kind, CONSTRAINT);

/** A tuple holds types or constraints. Its place decides which, or else its items do. */
function tupleKind(
  kinds: Kinds,
  items: readonly Written[],
  expected: Type,
  frames: readonly Frame[],
): Type {
  if (sameType(expected, STAR) || isConstraint(expected)) {
    for (const item of items) checkKind(kinds, item, expected, frames);
    return expected;
  }
  const found = items.map((item) => inferKind(kinds, item, frames));
  const kind =
    found.some(isConstraint) && !found.some((each) => sameType(each, STAR)) ? CONSTRAINT : STAR;
  items.forEach((item, i) => expectKind(kinds, item, found[i]!, kind, frames));
  return kind;
}

function expectKind(
  kinds: Kinds,
  of: Written,
  actual: Type,
  expected: Type,
  frames: readonly Frame[],
): void {
  if (!unifyKinds(expected, actual))
    kinds.mismatches.push({ of, span: of.span, actual, expected, frames });
}

export function inferKind(kinds: Kinds, type: Written, frames: readonly Frame[]): Type {
  const kind = unknownKind();
  checkKind(kinds, type, kind, frames);
  return kind;
}

export function checkContext(
  kinds: Kinds,
  context: readonly Written[],
  frames: readonly Frame[],
): void {
  for (const constraint of context) checkKind(kinds, constraint, CONSTRAINT, frames);
}

/**
 * Requires a written type to have the expected kind. In an `open` place, such as beside an arrow,
 * GHC does not take it for granted that a tuple holds types.
 */
export function checkKind(
  kinds: Kinds,
  type: Written,
  expected: Type,
  frames: readonly Frame[],
  open = false,
): void {
  const has = (actual: Type): void => expectKind(kinds, type, actual, expected, frames);
  switch (type.tag) {
    case "var":
      return has(kindOfVariable(kinds, type.id.name));
    case "con":
      return has(
        type.id.text === "()" && isConstraint(expected)
          ? expected
          : kindOfConstructor(kinds, type.id.name),
      );
    case "app":
    case "binary":
      return has(inferApplication(kinds, type, frames));
    case "function":
      checkKind(kinds, type.from, STAR, frames, true);
      checkKind(kinds, type.to, STAR, frames, true);
      return has(STAR);
    case "list":
      checkKind(kinds, type.element, STAR, frames);
      return has(STAR);
    case "tuple":
      return has(tupleKind(kinds, type.items, open ? unknownKind() : expected, frames));
    case "paren":
      return checkKind(kinds, type.inner, expected, frames, open);
    case "forall":
      bindVariables(kinds, type.binders, frames);
      return checkKind(kinds, type.body, expected, frames, open);
    case "qualified":
      checkContext(kinds, type.context, frames);
      if (isConstraint(expected)) return checkKind(kinds, type.body, expected, frames);
      checkKind(kinds, type.body, STAR, frames, true);
      return has(STAR);
    case "kinded": {
      const kind = writtenKind(kinds, type.kind, frames);
      checkKind(kinds, type.type, kind, frames);
      return has(kind);
    }
    case "star":
      return has(STAR);
    case "wildcard":
      if (!kinds.wildcard) report(kinds, { span: type.span, frames }, { tag: "wildcard" });
  }
}

/** Reports the mismatches, one for each place. Says whether there were none. */
export function reportKinds(kinds: Kinds): boolean {
  const reported = new Set<Span>();
  for (const { of, span, actual, expected, frames } of kinds.mismatches) {
    if (reported.has(span)) continue;
    reported.add(span);
    report(
      kinds,
      { span, frames },
      { tag: "kind", of, actual: zonk(actual), expected: zonk(expected) },
    );
  }
  return reported.size === 0;
}

/** Settles what inference left open in a kind: as `*`, or as kind variables if `polymorphic`. */
export function closeKind(kind: Type, polymorphic: boolean): Type {
  let count = 0;
  for (const variable of freeVariables([kind])) {
    if (variable.tag !== "meta") continue;
    // Kind variables are named `k`, `k1`, `k2` and so on.
    variable.solution = polymorphic ? boundVar(freshName(`k${count++ || ""}`)) : STAR;
  }
  const closed = zonk(kind);
  const binders = freeNames([closed]).map((name) => ({ name, inferred: true }));
  return forall(binders, [], closed);
}

/** Ends inference: reports mismatches, and if there are none settles every kind. */
export function finishKinds(kinds: Kinds): boolean {
  if (!reportKinds(kinds)) return false;
  for (const kind of kinds.known.values())
    if (view(kind) !== STAR) closeKind(kind, enabled(kinds, "PolyKinds"));
  return true;
}
