// The classes that have no instance declarations: HasCallStack, Typeable and Coercible.
import { ARROW, globalName, moduleOf, textOf, type Name } from "../../syntax/name.ts";
import { showStart } from "../../syntax/span.ts";
import type { ClassWanted } from "../constraints/constraint.ts";
import { call } from "../constraints/generated.ts";
import { variable, withDictionaries, type Checker, type Site } from "../constraints/site.ts";
import type * as Typed from "../typed/tree.ts";
import type { ClassInfo } from "../types/environment.ts";
import { COERCIBLE, HAS_CALL_STACK, TYPEABLE, base } from "../types/known.ts";
import { freeNames, sameType, substitute, substitution } from "../types/substitute.ts";
import { con, splitApplication, view, type Type, type TypeCon } from "../types/type.ts";
import type { Pass } from "./pass.ts";

const string = (text: string): Typed.Expr => ({
  tag: "string",
  value: Array.from(text, (char) => char.codePointAt(0)!),
});

/** A name of the module that declares the class. */
const beside = (className: Name, text: string): Typed.Expr =>
  variable(globalName(moduleOf(className), text));

/** A place as `prettyCallStack` shows it, with its package and module. */
function showCallSite({ checker, span }: Site): string {
  const { module } = checker;
  switch (checker.context.options.origin) {
    case "file":
      return `${showStart(span)} in main:${module}`;
    case "prompt":
      return `${showStart(span)} in interactive:${module}`;
    case "library": {
      const file = `libraries/${module.replaceAll(".", "/")}.hs`;
      return `${showStart({ ...span, file })} in base:${module}`;
    }
  }
}

/** The given stack or else an empty one, with the call that asks for it on top. */
function callStack({ origin, site }: ClassWanted, given: Typed.Expr | undefined): Typed.Expr {
  const outer = given
    ? withDictionaries(beside(HAS_CALL_STACK, "callStack"), [given])
    : beside(HAS_CALL_STACK, "emptyCallStack");
  if (origin.tag !== "use" || origin.id.text === "callStack") return outer;
  const push = beside(HAS_CALL_STACK, "pushCallSite");
  return call(push, string(origin.id.text), string(showCallSite(site)), outer);
}

/** Builds a `TypeRep` from those of the type's parts. A variable has none. */
function typeRepresentation(pass: Pass, wanted: ClassWanted, type: Type): Typed.Expr | undefined {
  const seen = view(type);
  const parts = splitApplication(seen);
  if (parts) {
    const [fn, arg] = parts.map((part) => {
      const dictionary = pass.require(wanted, con(TYPEABLE, part));
      // The method ignores its proxy, so any value will do.
      return call(withDictionaries(beside(TYPEABLE, "typeRep#"), [dictionary]), string(""));
    });
    return call(beside(TYPEABLE, "appRep#"), fn!, arg!);
  }
  return seen.tag === "con"
    ? call(beside(TYPEABLE, "conRep#"), string(moduleOf(seen.name)), string(textOf(seen.name)))
    : undefined;
}

/** What a newtype stands for, if its constructor is in scope. */
function unwrapNewtype({ env, context }: Checker, type: Type): Type | undefined {
  const seen = view(type);
  const info = seen.tag === "con" ? env.type(seen.name) : undefined;
  if (seen.tag !== "con" || info?.tag !== "data" || !info.newtype) return undefined;
  const wrapper = env.conLike(info.constructors[0]!);
  if (wrapper?.tag !== "constructor" || !context.inScope(wrapper.name, "value")) return undefined;
  context.use?.(wrapper.name);
  // `newtype T m a = T (m a)` may be unwrapped without its last arguments.
  let inner: Type | undefined = wrapper.fields[0]!.type;
  for (const { name } of wrapper.universals.slice(seen.args.length).reverse()) {
    const parts: readonly [Type, Type] | undefined = inner && splitApplication(inner);
    inner = parts && sameType(parts[1], { tag: "var", name }) ? parts[0] : undefined;
  }
  return (
    inner &&
    substitute(inner, substitution(wrapper.universals.slice(0, seen.args.length), seen.args))
  );
}

/** Containers whose first parameter decides their shape, so that coercing it would break them. */
const KEYED_CONTAINER = /^Data\.(Map|Set)\.Internal:(Map|Set)$|^GHC\.Arr:Array$/;

/**
 * Asks for what makes the types coercible, and says whether it found a way on. The rules are those
 * of "Safe Zero-cost Coercions for Haskell" (Breitner, Eisenberg, Peyton Jones and Weirich, 2014):
 * unwrap a newtype, or go under a type constructor.
 */
function coerce(pass: Pass, wanted: ClassWanted, left: Type, right: Type): boolean {
  const { checker } = wanted.site;
  const a = view(left);
  const b = view(right);
  const next = (from: Type, to: Type): boolean => {
    pass.require(wanted, con(COERCIBLE, from, to));
    return true;
  };
  const equate = (left: Type, right: Type): void =>
    pass.equate({ tag: "equality", left, right, origin: wanted.origin, site: wanted.site });
  if (sameType(a, b)) return true;
  const mirror = con(COERCIBLE, b, a);
  if (pass.assumptions.dictionaries.some((given) => sameType(given.constraint, mirror)))
    return true;
  const insideLeft = unwrapNewtype(checker, a);
  const insideRight = unwrapNewtype(checker, b);
  if (insideLeft) return next(insideLeft, b);
  if (insideRight) return next(a, insideRight);
  if (a.tag === "con" && b.tag === "con" && a.name === b.name && a.args.length === b.args.length) {
    a.args.forEach((arg, i) => {
      if (i === 0 && KEYED_CONTAINER.test(a.name)) equate(arg, b.args[i]!);
      else if (!isPhantom(checker, a, i)) next(arg, b.args[i]!);
    });
    return true;
  }
  if (a.tag === "app" && b.tag === "app") {
    equate(a.arg, b.arg);
    return next(a.fn, b.fn);
  }
  return false;
}

/** Whether no constructor of the type mentions the parameter at this position. */
function isPhantom({ env }: Checker, type: TypeCon, position: number): boolean {
  const info = env.type(type.name);
  if (type.name === ARROW || info?.tag !== "data" || info.primitive) return false;
  return info.constructors.every((name) => {
    const constructor = env.conLike(name);
    if (constructor?.tag !== "constructor" || constructor.equalities.length > 0) return false;
    const parts = [...constructor.context, ...constructor.fields.map((field) => field.type)];
    return !freeNames(parts).includes(constructor.universals[position]!.name);
  });
}

/**
 * The dictionary for one of these classes, if it can be built yet. `given` is one that is at hand
 * for the same constraint.
 */
export function solveBuiltin(
  pass: Pass,
  wanted: ClassWanted,
  goal: TypeCon,
  given: Typed.Expr | undefined,
): Typed.Expr | undefined {
  const dictionary = (method: Typed.Expr): Typed.Expr => ({
    tag: "dictionary",
    of: wanted.site.checker.env.type(goal.name) as ClassInfo,
    fields: [method],
  });
  if (goal.name === HAS_CALL_STACK) return dictionary(callStack(wanted, given));
  if (given) return undefined;
  if (goal.name === COERCIBLE)
    return coerce(pass, wanted, goal.args[0]!, goal.args[1]!)
      ? dictionary(variable(base("id")))
      : undefined;
  const representation = goal.name === TYPEABLE && typeRepresentation(pass, wanted, goal.args[0]!);
  return representation ? dictionary(call(variable(base("const")), representation)) : undefined;
}
