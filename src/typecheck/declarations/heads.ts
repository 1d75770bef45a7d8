// The heads and contexts of instance declarations. The rules are those of section 4.3.2 of the
// Haskell 2010 Report, and of "Instance termination rules" in GHC's User's Guide.
import type { Name } from "../../syntax/name.ts";
import type { Span } from "../../syntax/span.ts";
import type { InstanceDeclaration, Ref } from "../../syntax/tree.ts";
import { EQUALITY_DEPENDENCIES } from "../types/builtin.ts";
import type { ClassInfo, InstanceInfo } from "../types/environment.ts";
import { ancestorsOf } from "../types/instances.ts";
import { COERCIBLE, TYPEABLE } from "../types/known.ts";
import { freeVariables, sameType } from "../types/substitute.ts";
import { CONSTRAINT, EQUALITY, splitForall, view, type Type, type TypeCon } from "../types/type.ts";
import { toType } from "./convert.ts";
import { checkKind, finishKinds, startKinds } from "./kinds.ts";
import { enabled, report, type Checker, type Fault, type Place } from "./problem.ts";
import { instanceHead, spine } from "./syntax.ts";
import { reject, validContext, validType } from "./validity.ts";

export type InstanceType = Pick<InstanceInfo, "binders" | "context" | "head">;

const SOLVED_BY_COMPILER = new Set([TYPEABLE, EQUALITY, COERCIBLE]);

/** The names of the variables in a type, once for each time they occur. */
function occurrences(type: Type): Name[] {
  const seen = view(type);
  if (seen.tag === "var") return [seen.name];
  if (seen.tag === "app") return [...occurrences(seen.fn), ...occurrences(seen.arg)];
  return seen.tag === "con" ? seen.args.flatMap(occurrences) : [];
}

/** How many constructors and variables a type has, repeats included. */
function size(type: Type): number {
  const seen = view(type);
  if (seen.tag === "app") return size(seen.fn) + size(seen.arg);
  return seen.tag === "con" ? seen.args.reduce((total, arg) => total + size(arg), 1) : 1;
}

/**
 * Whether a class is applied to nothing but variables, each once: `Show (f a)`, but not `Show [a]`
 * or `Show (f (f a))`.
 */
export const hasOnlyDistinctVariables = (constraint: Type): boolean =>
  size(constraint) - 1 === freeVariables([constraint]).length;

function areDistinctVariables(types: readonly Type[]): boolean {
  return (
    types.every((type) => view(type).tag === "var") && freeVariables(types).length === types.length
  );
}

function headFault(checker: Checker, head: TypeCon): Fault | undefined {
  if (SOLVED_BY_COMPILER.has(head.name)) return { tag: "builtinClass", name: head.name };
  const isSynonym = (type: Type): boolean =>
    type.tag === "app"
      ? isSynonym(type.fn)
      : (type.tag === "con" || type.tag === "alias") &&
        checker.env.type(type.name)?.tag === "alias";
  const isSimple = (type: Type): boolean => {
    const seen = view(type);
    return seen.tag === "con" && areDistinctVariables(seen.args);
  };
  const flexible = enabled(checker, "FlexibleInstances");
  if (!enabled(checker, "TypeSynonymInstances") && head.args.some(isSynonym)) {
    return { tag: "instanceHead", head, why: "synonym" };
  }
  if (!flexible && !head.args.every(isSimple))
    return { tag: "instanceHead", head, why: "arguments" };
  const anyArity = enabled(checker, "MultiParamTypeClasses");
  return head.args.length === 1 || anyArity
    ? undefined
    : { tag: "instanceHead", head, why: "arity" };
}

/** The Paterson conditions: each constraint is smaller than the head, so that solving ends. */
function terminationFault({ context, head }: InstanceType): Fault | undefined {
  const count = (type: Type, name: Name): number =>
    occurrences(type).filter((each) => each === name).length;
  for (const constraint of context) {
    const seen = view(constraint);
    if (seen.tag === "con" && (seen.args.length === 0 || SOLVED_BY_COMPILER.has(seen.name)))
      continue;
    const variables = freeVariables([constraint]).filter(
      (v) => v.tag === "var" && count(constraint, v.name) > count(head, v.name),
    );
    if (variables.length > 0 || size(constraint) >= size(head))
      return { tag: "undecidable", constraint, head, variables };
  }
  return undefined;
}

export const argumentsAt = (constraint: TypeCon, positions: readonly number[]): Type[] =>
  positions.map((i) => constraint.args[i]!);

/** The variables of `types` that `known` does not mention. */
function undetermined(types: readonly Type[], known: readonly Type[]): Type[] {
  const fixed = freeVariables(known);
  return freeVariables(types).filter(
    (variable) => !fixed.some((other) => sameType(variable, other)),
  );
}

/**
 * `known`, with all that it determines through the functional dependencies and equalities of the
 * context.
 */
function closeOverDependencies(
  checker: Checker,
  context: readonly Type[],
  known: readonly Type[],
): readonly Type[] {
  const rules = [...context, ...ancestorsOf(checker.env, context)]
    .map(view)
    .flatMap((constraint) => {
      if (constraint.tag !== "con") return [];
      const dependencies =
        constraint.name === EQUALITY
          ? EQUALITY_DEPENDENCIES
          : (checker.env.type(constraint.name) as ClassInfo).dependencies;
      return dependencies.map(({ from, to }) => ({
        from: argumentsAt(constraint, from),
        to: argumentsAt(constraint, to),
      }));
    });
  for (;;) {
    const rule = rules.find(
      ({ from, to }) =>
        undetermined(from, known).length === 0 && undetermined(to, known).length > 0,
    );
    if (!rule) return known;
    known = [...known, ...rule.to];
  }
}

/**
 * The coverage condition: for each functional dependency, the arguments that it starts from must
 * mention every variable of those that it determines. The liberal form, under UndecidableInstances,
 * also counts what the context determines.
 */
function coverageFault(checker: Checker, { context, head }: InstanceType): Fault | undefined {
  const owner = checker.env.type(head.name) as ClassInfo;
  const liberal = enabled(checker, "UndecidableInstances");
  for (const dependency of owner.dependencies) {
    const from = argumentsAt(head, dependency.from);
    const to = argumentsAt(head, dependency.to);
    const liberally = undetermined(to, closeOverDependencies(checker, context, from));
    const open = liberal ? liberally : undetermined(to, from);
    if (open.length === 0) continue;
    return {
      tag: "coverage",
      head,
      owner,
      dependency,
      undetermined: open,
      liberal,
      liberalHolds: liberally.length === 0,
    };
  }
  return undefined;
}

function validInstance(
  checker: Checker,
  place: Place,
  headSpan: Span,
  instance: InstanceType,
): boolean {
  const atHead = { ...place, span: headSpan };
  const inHead = headFault(checker, instance.head);
  if (inHead) return reject(checker, atHead, inHead);
  if (!instance.head.args.every((arg) => validType(checker, atHead, arg, "argument"))) return false;
  if (!validContext(checker, place, instance.context, "instance")) return false;
  const fault =
    (enabled(checker, "UndecidableInstances") ? undefined : terminationFault(instance)) ??
    coverageFault(checker, instance);
  return !fault || reject(checker, place, fault);
}

/** The type of an instance declaration, written or derived, if it is valid. */
export function checkInstanceType(
  checker: Checker,
  { type: written, derived }: InstanceDeclaration<Ref>,
): InstanceType | undefined {
  const writtenHead = instanceHead(written);
  const notAClass = (): undefined => {
    const place = { span: writtenHead.span, frames: [] };
    report(checker, place, { tag: "notAClass", head: writtenHead });
    return undefined;
  };
  if (spine(writtenHead).head.tag !== "con") return notAClass();
  const frame = derived
    ? ({ tag: "standalone", type: written } as const)
    : ({ tag: "instance", type: writtenHead } as const);
  const place: Place = { span: written.span, frames: [frame] };
  const kinds = startKinds(checker);
  checkKind(kinds, written, CONSTRAINT, place.frames);
  if (!finishKinds(kinds)) return undefined;
  const { binders, context, body } = splitForall(toType(kinds, written));
  const head = view(body);
  if (head.tag !== "con" || checker.env.type(head.name)?.tag !== "class") return notAClass();
  // Every type is Typeable already, so a request to derive it is ignored.
  if (derived && head.name === TYPEABLE) return undefined;
  const instance = { binders, context, head };
  return validInstance(checker, place, writtenHead.span, instance) ? instance : undefined;
}
