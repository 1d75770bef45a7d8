// Derived instances (chapter 11 of the Haskell 2010 Report): how each is to be made, the context
// that it needs, and its methods.
import type { Name } from "../../../syntax/name.ts";
import type { Declaration, Ref } from "../../../syntax/tree.ts";
import { isBuiltinSyntax } from "../../types/builtin.ts";
import type { ConstructorInfo } from "../../types/environment.ts";
import { superclassesOf } from "../../types/instances.ts";
import { mentions, sameType, substitute, substitution } from "../../types/substitute.ts";
import {
  boundVar,
  con,
  splitApplication,
  view,
  type Type,
  type TypeCon,
} from "../../types/type.ts";
import { constructorsOf } from "../data.ts";
import { enterInstance, warnIfOrphan } from "../instances.ts";
import type { Declaring, PendingInstance } from "../module.ts";
import { enabled, report, type Obstacle } from "../problem.ts";
import { Builder, type Subject } from "./build.ts";
import { inferContexts, type Need, type OpenInstance } from "./contexts.ts";
import { requestsOf, type Request } from "./requests.ts";
import { fieldShapes, subshapes } from "./shape.ts";
import { STOCK_CLASSES, stockObstacle, type StockClass } from "./stock.ts";

/** How an instance is to be made: from generated methods, or from a newtype's representation. */
interface Plan extends Pick<PendingInstance, "body" | "representation"> {
  readonly request: Request;
  readonly needs: readonly Need[];
}

interface Refusal {
  readonly why: Obstacle;
  /** Whether newtype deriving was tried, or would be worth trying. */
  readonly newtype?: "tried" | "suggested";
}

/** Puts a constructor's types in terms of the arguments that the instance gives its type. */
function instantiator(constructor: ConstructorInfo, args: readonly Type[]): (type: Type) => Type {
  const types = substitution(constructor.universals.slice(0, args.length), args);
  return (type) => substitute(type, types);
}

/**
 * The type inside a newtype, less the parameters that the instance leaves off; nothing if they do
 * not come off.
 */
function representationOf(constructor: ConstructorInfo, args: readonly Type[]): Type | undefined {
  let type = constructor.fields[0]!.type;
  for (const { name } of constructor.universals.slice(args.length).reverse()) {
    const parts = splitApplication(type);
    if (!parts || !sameType(parts[1], boundVar(name)) || mentions(parts[0], name)) return undefined;
    type = parts[0];
  }
  return instantiator(constructor, args)(type);
}

/**
 * The class is needed at each field's type; or, for a class such as Functor, at each container in
 * it.
 */
function fieldNeeds(
  stock: StockClass,
  head: TypeCon,
  constructor: ConstructorInfo,
  args: readonly Type[],
): Need[] {
  const instantiate = instantiator(constructor, args);
  const shapes = stock.extension && fieldShapes(constructor);
  return constructor.fields.flatMap(({ type }, i) => {
    const field = { constructor: constructor.name, position: i + 1, type };
    const types = shapes
      ? subshapes(shapes[i]!).flatMap((shape) =>
          shape.tag === "container" ? [shape.container] : [],
        )
      : [type];
    return types.map((each) => ({ constraint: con(head.name, instantiate(each)), field }));
  });
}

/** Derived code uses the constructors, and perhaps the fields, so none of them is unused. */
function noteUses(module: Declaring, className: Name, { constructors }: Subject): void {
  const usesLabels = STOCK_CLASSES.get(className)?.usesLabels;
  for (const { name, fields } of constructors) {
    const labels = usesLabels ? fields.flatMap(({ label }) => label ?? []) : [];
    for (const used of [name, ...labels]) module.use?.(used);
  }
}

/** Chooses between newtype deriving and generated methods. The type is applied to `args`. */
function chooseStrategy(
  module: Declaring,
  request: Request,
  subject: Subject,
  args: readonly Type[],
): Plan | Refusal {
  const { head } = request.type;
  const { data, constructors } = subject;
  const stock = STOCK_CLASSES.get(head.name);
  const generalized = data.newtype && enabled(module, "GeneralizedNewtypeDeriving");
  const superclasses = superclassesOf(module.env, head).map((constraint) => ({ constraint }));
  const mayShare = data.newtype && stock?.shared !== "never";
  const representation = mayShare ? representationOf(constructors[0]!, args) : undefined;
  if (representation && (generalized || stock?.shared === "always")) {
    const constraint = con(head.name, ...head.args.slice(0, -1), representation);
    return { request, needs: [...superclasses, { constraint }], body: [], representation };
  }
  if (!stock && generalized) return { why: { tag: "etaReduction" }, newtype: "tried" };
  if (!stock) return { why: { tag: "notStock" }, newtype: data.newtype ? "suggested" : undefined };
  const why = stockObstacle(module, stock, subject, !request.standalone);
  if (why && representation) return { why, newtype: "suggested" };
  if (why) return { why, newtype: generalized ? "tried" : undefined };
  const needs = constructors.flatMap((constructor) => fieldNeeds(stock, head, constructor, args));
  const body = stock.generate(new Builder(request.span), subject);
  return { request, needs: [...superclasses, ...needs], body };
}

function plan(module: Declaring, request: Request): Plan | Refusal {
  const { head } = request.type;
  if (head.args.length === 0) return { why: { tag: "nullary" } };
  const target = view(head.args.at(-1)!);
  const data = target.tag === "con" ? module.env.type(target.name) : undefined;
  if (target.tag !== "con" || data?.tag !== "data" || data.primitive)
    return { why: { tag: "notData" } };
  const subject = { data, constructors: constructorsOf(module, data), fixity: module.fixity };
  noteUses(module, head.name, subject);
  const chosen = chooseStrategy(module, request, subject, target.args);
  if ("why" in chosen || !request.standalone) return chosen;
  const isVisible = ({ name }: ConstructorInfo): boolean =>
    isBuiltinSyntax(name) || module.inScope(name, "value");
  return subject.constructors.every(isVisible)
    ? chosen
    : { why: { tag: "hidden", type: data.name } };
}

function planOrReport(module: Declaring, request: Request): Plan[] {
  const outcome = plan(module, request);
  if (!("why" in outcome)) return [outcome];
  report(module, request, { tag: "underivable", head: request.type.head, ...outcome });
  return [];
}

export function deriveInstances(
  module: Declaring,
  declarations: readonly Declaration<Ref>[],
): PendingInstance[] {
  const plans = declarations
    .flatMap((declaration) => requestsOf(module, declaration))
    .flatMap((request) => planOrReport(module, request));

  const open: OpenInstance[] = [];
  const instances = plans.map(
    ({ request: { type, span, standalone }, needs, body, representation }) => {
      const context = [...type.context];
      const info = enterInstance(module, { ...type, context }, span, standalone?.overlap);
      if (standalone) warnIfOrphan(module, info, span);
      else open.push({ info, context, span, needs });
      return { info, span, body, derived: true, representation };
    },
  );
  inferContexts(module, open);
  return instances;
}
