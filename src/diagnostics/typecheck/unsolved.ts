// A class constraint that was not solved: "No instance for...", "Could not deduce..." and
// "Ambiguous type variable..."
import { empty, hang, hsep, nest, quotes, sep, vcat, type Doc } from "../../syntax/doc.ts";
import { globalName, type Name } from "../../syntax/name.ts";
import type { ClassWanted, Implication } from "../../typecheck/constraints/constraint.ts";
import type { InstanceInfo } from "../../typecheck/types/environment.ts";
import { lookupInstance, type InstanceLookup } from "../../typecheck/types/instances.ts";
import { COERCIBLE } from "../../typecheck/types/known.ts";
import type { Checker } from "../../typecheck/constraints/site.ts";
import { hasVariableArguments } from "../../typecheck/solve/order.ts";
import { freeVariables, type Variable } from "../../typecheck/types/substitute.ts";
import { splitFunction, view, type Type } from "../../typecheck/types/type.ts";
import { isUnknown } from "../../typecheck/constraints/unify.ts";
import { isFromLibrary } from "../diagnostic.ts";
import { counted, plural } from "../english.ts";
import { ARGUMENT, instanceDoc } from "../show/types.ts";
import { comparisonDoc } from "./mismatch.ts";
import {
  arisingDoc,
  bindingDoc,
  fromContexts,
  quotedVariables,
  rigidDoc,
  withOrigin,
} from "./provenance.ts";
import { relevantBindings } from "./relevant-bindings.ts";
import type { Tidy } from "./tidy.ts";

const INSTANCES_SHOWN = 3;

function constructorsIn(type: Type): Name[] {
  const seen = view(type);
  if (seen.tag === "app") return [seen.fn, seen.arg].flatMap(constructorsIn);
  return seen.tag === "con" ? [seen.name, ...seen.args.flatMap(constructorsIn)] : [];
}

function instanceLines({ context }: Checker, instances: readonly InstanceInfo[], tidy: Tidy): Doc {
  return vcat(
    instances.map((info) =>
      instanceDoc(info, tidy, context.options.origin === "prompt" && !isFromLibrary(info)),
    ),
  );
}

/** The user's own instances come first, as the likeliest to be meant; then the simplest. */
function potentialDoc(checker: Checker, instances: readonly InstanceInfo[], tidy: Tidy): Doc {
  const isVisible = ({ head }: InstanceInfo): boolean =>
    head.args.flatMap(constructorsIn).every((name) => checker.context.inScope(name, "type"));
  const visible = instances
    .filter(isVisible)
    .sort(
      (a, b) =>
        Number(isFromLibrary(a)) - Number(isFromLibrary(b)) || a.binders.length - b.binders.length,
    );
  const others = visible.length - INSTANCES_SHOWN;
  const hidden = instances.length - visible.length;
  // GHC knows of more library instances than are bundled here.
  const isSole = instances.length === 1 && !isFromLibrary(instances[0]!);
  const plus = visible.length > 0 ? "...plus " : "";
  const lines = [
    instanceLines(checker, visible.slice(0, INSTANCES_SHOWN), tidy),
    others > 0 ? `...plus ${counted(others, "other")}` : empty,
    hidden > 0 ? `${plus}${counted(hidden, "instance")} involving out-of-scope types` : empty,
    others > 0 || hidden > 0 ? "(use -fprint-potential-instances to see them all)" : empty,
  ];
  return hang(`These potential ${isSole ? "instance" : "instances"} exist:`, 2, vcat(lines));
}

function overlapDoc(
  wanted: ClassWanted,
  { matches, unifiers }: Extract<InstanceLookup, { tag: "overlap" }>,
  tidy: Tidy,
): Doc {
  const { constraint, origin, site } = wanted;
  const dependence = vcat([
    hsep([
      "(The choice depends on the instantiation of",
      quotes(
        freeVariables([constraint])
          .map((variable) => tidy.variable(variable))
          .join(", "),
      ),
    ]),
    " To pick the first instance above, use IncoherentInstances",
    " when compiling the other instance declarations)",
  ]);
  return vcat([
    withOrigin(hsep(["Overlapping instances for", tidy.type(constraint)]), origin, tidy),
    hang("Matching instances:", 2, instanceLines(site.checker, [...matches, ...unifiers], tidy)),
    matches.length === 1 ? dependence : empty,
  ]);
}

/** The signatures and instance heads that could take the constraint into their context. */
function fixDoc({ constraint }: ClassWanted, enclosing: readonly Implication[], tidy: Tidy): Doc {
  if (!hasVariableArguments(constraint)) return empty;
  const variables = freeVariables([constraint]);
  const last = enclosing.findIndex(({ skolems }) =>
    skolems.some((skolem) => variables.includes(skolem)),
  );
  const places = enclosing
    .slice(0, last < 0 ? undefined : last + 1)
    .filter(
      ({ skolems, boundBy }) =>
        skolems.length > 0 && !(boundBy.tag === "signature" && boundBy.inferred),
    )
    .map(({ boundBy }) =>
      boundBy.tag === "pattern"
        ? hsep(["the data constructor", quotes(tidy.qualify(boundBy.con.name, "value"))])
        : bindingDoc(boundBy, tidy),
    );
  if (places.length === 0) return empty;
  const alternatives = vcat(places.map((place, i) => (i === 0 ? place : hsep(["or", place]))));
  const context = enclosing[0]?.boundBy.tag === "synonym" ? '"required" context' : "context";
  return sep([
    "Possible fix:",
    nest(
      2,
      sep([
        hsep(["add", tidy.type(constraint, ARGUMENT), `to the ${context} of`]),
        nest(2, alternatives),
      ]),
    ),
  ]);
}

function hiddenConstructorDoc(
  type: Type,
  { env, context }: Checker,
  { qualify }: Tidy,
): Doc | undefined {
  const seen = view(type);
  const info = seen.tag === "con" ? env.type(seen.name) : undefined;
  const constructor = info?.tag === "data" && info.newtype ? info.constructors[0] : undefined;
  if (!info || !constructor || context.inScope(constructor, "value")) return undefined;
  const claim = sep([hsep(["of newtype", quotes(qualify(info.name, "type"))]), "is not in scope"]);
  return hang(hsep(["The data constructor", quotes(qualify(constructor, "value"))]), 2, claim);
}

function coercionDoc(
  { origin, site }: ClassWanted,
  [left, right]: readonly Type[],
  enclosing: readonly Implication[],
  tidy: Tidy,
): Doc {
  const [first, second] =
    isUnknown(view(right!)) && !isUnknown(view(left!)) ? [right!, left!] : [left!, right!];
  const rigid = [first, second].map(view).filter((type) => type.tag === "skolem");
  const claim = comparisonDoc(
    ["Couldn't match representation of type", "with that of"],
    first,
    second,
    tidy,
  );
  const hidden =
    hiddenConstructorDoc(first, site.checker, tidy) ??
    hiddenConstructorDoc(second, site.checker, tidy);
  return vcat([
    withOrigin(claim, origin, tidy),
    hidden ?? empty,
    ...rigid.map((skolem) => rigidDoc([skolem], enclosing, tidy)),
  ]);
}

/**
 * The functions that `containers` has retired carry this constraint, and GHC then names their
 * successors.
 */
const REMOVED = globalName("Hasklet.Removed", "Removed");

function removedDoc(name: string): Doc {
  const successor = name.endsWith("'")
    ? `Data.Map.Strict.${name.slice(0, -1)}`
    : name.replace("fold", "foldr");
  return `Data.Map.${name} is gone. Use ${successor}.`;
}

interface Unsolved {
  readonly code: string;
  readonly doc: Doc;
}

export function unsolvedDoc(
  wanted: ClassWanted,
  enclosing: readonly Implication[],
  tidy: Tidy,
): Unsolved {
  const { constraint, origin, site } = wanted;
  const goal = view(constraint);
  if (goal.tag === "con" && goal.name === COERCIBLE)
    return { code: "not-coercible", doc: coercionDoc(wanted, goal.args, enclosing, tidy) };
  if (goal.tag === "con" && goal.name === REMOVED && origin.tag === "use")
    return { code: "removed", doc: removedDoc(origin.id.text) };
  const lookup = goal.tag === "con" ? lookupInstance(site.checker.env, goal) : undefined;
  if (lookup?.tag === "overlap")
    return { code: "overlapping-instances", doc: overlapDoc(wanted, lookup, tidy) };
  return noInstanceDoc(wanted, lookup?.tag === "none" ? lookup.unifiers : [], enclosing, tidy);
}

/** `unifiers` are the instances that could match, if more were known of the constraint. */
function noInstanceDoc(
  wanted: ClassWanted,
  unifiers: readonly InstanceInfo[],
  enclosing: readonly Implication[],
  tidy: Tidy,
): Unsolved {
  const { constraint, origin, site } = wanted;
  const { checker } = site;
  const goal = view(constraint);
  const variables = freeVariables([constraint]);
  const ambiguous: Variable[] = variables.filter((variable) => variable.tag === "meta");
  const contexts = enclosing.filter((implication) => implication.givens.length > 0);
  const shown = tidy.type(constraint, ARGUMENT);
  const named = hsep([
    `type ${plural(ambiguous.length, "variable")}`,
    quotedVariables(ambiguous, tidy),
  ]);
  const isFunction = goal.tag === "con" && goal.args.some((arg) => splitFunction(arg));
  const hint = isFunction
    ? nest(2, "(maybe you haven't applied a function to enough arguments?)")
    : empty;
  const potentials = (advice: Doc): Doc => {
    if (unifiers.length === 0 || origin.tag === "unstated") return empty;
    return vcat([advice, potentialDoc(checker, unifiers, tidy)]);
  };

  if (ambiguous.length > 0 && unifiers.length > 0 && contexts.length === 0) {
    const lines = [
      hsep(["Ambiguous", named, arisingDoc(origin, tidy)]),
      hsep(["prevents the constraint", quotes(shown), "from being solved."]),
      hint,
      relevantBindings(site, tidy, variables),
      potentials(
        hsep([
          "Probable fix: use a type annotation to specify what",
          quotedVariables(ambiguous, tidy),
          "should be.",
        ]),
      ),
    ];
    return { code: "ambiguous-type", doc: vcat(lines) };
  }
  const lines = [
    withOrigin(
      hsep([contexts.length > 0 ? "Could not deduce" : "No instance for", shown]),
      origin,
      tidy,
    ),
    hint,
    fromContexts(checker.env, contexts, tidy),
  ];
  if (ambiguous.length === 0)
    return { code: "missing-instance", doc: vcat([...lines, fixDoc(wanted, enclosing, tidy)]) };
  if (contexts.length === 0) return { code: "missing-instance", doc: vcat(lines) };
  const claim = hsep(["The", named, ambiguous.length === 1 ? "is ambiguous" : "are ambiguous"]);
  return {
    code: "ambiguous-type",
    doc: vcat([...lines, claim, relevantBindings(site, tidy, variables), potentials(empty)]),
  };
}
