// Derived instances: how each is to be made, the context that it needs, and its methods.

import type { Declaration, Ref } from "../../../syntax/tree.ts";
import { isBuiltinSyntax } from "../../types/builtin.ts";
import { constructorsOf } from "../data.ts";
import { enterInstance, warnIfOrphan } from "../instances.ts";
import type { Declaring, PendingInstance } from "../module.ts";
import { enabled, report, type Obstacle } from "../problem.ts";
import type { ConstructorInfo } from "../../types/environment.ts";
import { splitApplication, superclassesOf } from "../../types/instances.ts";
import { someVariable, substitute, substitution } from "../../types/substitute.ts";
import { con, view, type Type, type TypeCon } from "../../types/type.ts";
import { Builder, type Subject } from "./build.ts";
import { inferContexts, type Need, type OpenInstance } from "./contexts.ts";
import { requestsOf, type Request } from "./requests.ts";
import { fieldShapes, subshapes } from "./shape.ts";
import { STOCK_CLASSES, stockObstacle, type StockClass } from "./stock.ts";

type Plan = { readonly request: Request; readonly needs: readonly Need[] } & Pick<
  PendingInstance,
  "body" | "representation"
>;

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
    const isDropped = (part: Type): boolean => part.tag === "var" && part.name === name;
    const parts = splitApplication(type);
    if (!parts || !isDropped(view(parts[1])) || someVariable(parts[0], isDropped)) return undefined;
    type = parts[0];
  }
  return instantiator(constructor, args)(type);
}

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

function plan(module: Declaring, request: Request): Plan[] {
  const { head } = request.type;
  const refuse = (why: Obstacle, newtype?: "tried" | "suggested"): Plan[] => {
    report(module, request, { tag: "underivable", head, why, newtype });
    return [];
  };
  if (head.args.length === 0) return refuse({ tag: "nullary" });
  const target = view(head.args.at(-1)!);
  const data = target.tag === "con" ? module.env.type(target.name) : undefined;
  if (target.tag !== "con" || data?.tag !== "data" || data.primitive)
    return refuse({ tag: "notData" });
  const subject: Subject = {
    data,
    constructors: constructorsOf(module, data),
    fixity: module.fixity,
  };
  for (const { name, fields } of subject.constructors) {
    const labels = STOCK_CLASSES.get(head.name)?.usesLabels
      ? fields.flatMap(({ label }) => label ?? [])
      : [];
    for (const used of [name, ...labels]) module.use?.(used);
  }
  const isVisible = ({ name }: ConstructorInfo): boolean =>
    isBuiltinSyntax(name) || module.inScope(name, "value");
  const accept = (made: Omit<Plan, "request">): Plan[] =>
    request.standalone && !subject.constructors.every(isVisible)
      ? refuse({ tag: "hidden", type: data.name })
      : [{ request, ...made }];

  const stock = STOCK_CLASSES.get(head.name);
  const generalized = data.newtype && enabled(module, "GeneralizedNewtypeDeriving");
  const superclasses = superclassesOf(module.env, head).map((constraint) => ({ constraint }));
  const representation =
    data.newtype && stock?.shared !== "never"
      ? representationOf(subject.constructors[0]!, target.args)
      : undefined;
  if (representation && (generalized || stock?.shared === "always")) {
    const constraint = con(head.name, ...head.args.slice(0, -1), representation);
    return accept({ needs: [...superclasses, { constraint }], body: [], representation });
  }
  if (!stock && generalized) return refuse({ tag: "etaReduction" }, "tried");
  if (!stock) return refuse({ tag: "notStock" }, data.newtype ? "suggested" : undefined);
  const obstacle = stockObstacle(module, stock, subject, !request.standalone);
  if (obstacle)
    return refuse(obstacle, representation ? "suggested" : generalized ? "tried" : undefined);
  const needs = subject.constructors.flatMap((constructor) =>
    fieldNeeds(stock, head, constructor, target.args),
  );
  return accept({
    needs: [...superclasses, ...needs],
    body: stock.generate(new Builder(request.span), subject),
  });
}

export function deriveInstances(
  module: Declaring,
  declarations: readonly Declaration<Ref>[],
): PendingInstance[] {
  const plans = declarations
    .flatMap((declaration) => requestsOf(module, declaration))
    .flatMap((request) => plan(module, request));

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
