// The classes that have no instance declarations: HasCallStack, Typeable and Coercible.
import { ARROW, globalName, moduleOf, textOf, type Name } from "../../syntax/name.ts";
import { showStart } from "../../syntax/span.ts";
import type { ClassWanted } from "../constraints/constraint.ts";
import type { ClassInfo } from "../types/environment.ts";
import { call } from "../constraints/generated.ts";
import { splitApplication } from "../types/instances.ts";
import { COERCIBLE, HAS_CALL_STACK, TYPEABLE, base } from "../types/known.ts";
import { variable, withDictionaries, type Checker } from "../constraints/site.ts";
import { freeVariables, sameType, substitute, substitution } from "../types/substitute.ts";
import { con, view, type Type, type TypeCon } from "../types/type.ts";
import type * as Typed from "../typed/tree.ts";
import type { Pass } from "./solver.ts";

const string = (text: string): Typed.Expr => ({
  tag: "string",
  value: Array.from(text, (char) => char.codePointAt(0)!),
});

/** A name of the module that declares the class. */
const beside = (className: Name, text: string): Typed.Expr =>
  variable(globalName(moduleOf(className), text));

function callStack({ origin, site }: ClassWanted, given: Typed.Expr | undefined): Typed.Expr {
  const outer = given
    ? withDictionaries(beside(HAS_CALL_STACK, "callStack"), [given])
    : beside(HAS_CALL_STACK, "emptyCallStack");
  if (origin.tag !== "use" || origin.id.text === "callStack") return outer;
  const { module, context } = site.checker;
  const place = {
    file: `${showStart(site.span)} in main:${module}`,
    prompt: `${showStart(site.span)} in interactive:${module}`,
    library: `${showStart({ ...site.span, file: `libraries/${module.replaceAll(".", "/")}.hs` })} in base:${module}`,
  }[context.options.origin];
  return call(beside(HAS_CALL_STACK, "pushCallSite"), string(origin.id.text), string(place), outer);
}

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

/** Parameters that decide a container's shape, so that coercing them would break it. */
const hasNominalKey = (name: Name): boolean =>
  /^Data\.(Map|Set)\.Internal:(Map|Set)$|^GHC\.Arr:Array$/.test(name);

/** Asks for what makes the types coercible, and says whether it found a way on. */
function coerce(pass: Pass, wanted: ClassWanted, left: Type, right: Type): boolean {
  const { checker } = wanted.site;
  const [a, b] = [view(left), view(right)];
  const next = (from: Type, to: Type): boolean => {
    pass.require(wanted, con(COERCIBLE, from, to));
    return true;
  };
  const equate = (left: Type, right: Type): void =>
    pass.equate({ tag: "equality", left, right, origin: wanted.origin, site: wanted.site });
  if (sameType(a, b)) return true;
  if (
    pass.assumptions.dictionaries.some(({ constraint }) =>
      sameType(constraint, con(COERCIBLE, b, a)),
    )
  )
    return true;
  const unwrapped = [a, b].map((type) => unwrapNewtype(checker, type));
  if (unwrapped[0] || unwrapped[1])
    return next(unwrapped[0] ?? a, unwrapped[0] ? b : unwrapped[1]!);
  if (a.tag === "con" && b.tag === "con" && a.name === b.name && a.args.length === b.args.length) {
    a.args.forEach((arg, i) => {
      if (i === 0 && hasNominalKey(a.name)) equate(arg, b.args[i]!);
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

function isPhantom({ env }: Checker, type: TypeCon, position: number): boolean {
  const info = env.type(type.name);
  if (type.name === ARROW || info?.tag !== "data" || info.primitive) return false;
  return info.constructors.every((name) => {
    const constructor = env.conLike(name);
    if (constructor?.tag !== "constructor" || constructor.equalities.length > 0) return false;
    const parts = [...constructor.context, ...constructor.fields.map((field) => field.type)];
    const param = constructor.universals[position]!.name;
    return !freeVariables(parts).some(
      (variable) => variable.tag === "var" && variable.name === param,
    );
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
