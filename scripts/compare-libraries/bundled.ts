// Surveys hasklet's libraries, as the build has compiled them.
import { readFileSync } from "node:fs";
import { headerDoc } from "../../src/diagnostics/describe/index.ts";
import { Naming, instanceHeaderDoc, signatureDoc } from "../../src/diagnostics/show/types.ts";
import type { Entity } from "../../src/scope/index.ts";
import { openLibrary } from "../../src/driver/library.ts";
import { closureOf, environmentIn, worldOf } from "../../src/driver/unit.ts";
import { render, type Doc } from "../../src/syntax/doc.ts";
import { moduleOf, textOf, type Name } from "../../src/syntax/name.ts";
import { printFixity } from "../../src/syntax/print.ts";
import type { InstanceInfo } from "../../src/typecheck/types/environment.ts";
import { typeNames } from "../../src/typecheck/types/instances.ts";
import { forall, functionOf, type Type } from "../../src/typecheck/types/type.ts";
import { keyOf, withoutKinds, type Export, type Instance, type Survey } from "./survey.ts";

/** These exist to hold the workings, or so that messages name the module that GHC names. */
const INTERNAL_MODULE =
  /^GHC\.(?!(?:Clock|Exts|Float|Stack)$)|\.(?:Internals?|Operations|Search|OldList|Base|Trial|SplitMix)$/;
const DECLARATION = /^(?:class|type) (?!role |\S+ ::)(.*?)(?: where)?$/m;
const INSTANCE_KEYWORD = /^instance (?:\[\w+\] )*/;

const library = openLibrary((file) => readFileSync(`dist/library/${file}`, "utf8"));
const world = worldOf(library, () => undefined);
const env = environmentIn(world, library.moduleNames());

const qualify = (name: Name): string => `${moduleOf(name)}.${textOf(name)}`;
const onOneLine = (doc: Doc): string => render(doc, { lineLength: 100_000 });

export const publicModules = (): string[] =>
  library.moduleNames().filter((module) => !INTERNAL_MODULE.test(module));

/** A method's type is stored as its class's constraint around its own. */
function flattened(type: Type): Type {
  if (type.tag !== "forall" || type.body.tag !== "forall") return type;
  return forall(
    [...type.binders, ...type.body.binders],
    [...type.context, ...type.body.context],
    type.body.body,
  );
}

function typeOfValue(name: Name): Type {
  const conLike = env.conLike(name);
  if (!conLike) return flattened(env.value(name)!.type);
  if (conLike.tag === "constructor") return conLike.type;
  const fields = conLike.fields.map((field) => field.type);
  return forall(conLike.binders, conLike.context, functionOf(fields, conLike.result));
}

function exportOf({ name, namespace, fixity, isClass }: Entity): Export {
  const origin = qualify(name);
  if (namespace === "value") {
    const declaration = withoutKinds(
      onOneLine(signatureDoc(typeOfValue(name), new Naming(qualify), false)),
    );
    return { origin, sort: "value", declaration, fixity: fixity && printFixity(fixity) };
  }
  const declaration = DECLARATION.exec(onOneLine(headerDoc(name, { env, qualify })))?.[1];
  return {
    origin,
    sort: isClass ? "class" : "type",
    declaration: declaration && withoutKinds(declaration),
  };
}

export function surveyBundled(modules: readonly string[]): Survey {
  const entitiesOf = (module: string): readonly Entity[] => world.exportsOf(module)!.entities;
  const closures = new Map(modules.map((module) => [module, new Set(closureOf([module], world))]));
  const instanceOf = (info: InstanceInfo): Instance => {
    const text = withoutKinds(
      onOneLine(instanceHeaderDoc(info, new Naming(qualify))).replace(INSTANCE_KEYWORD, ""),
    );
    const home = moduleOf(info.dictionary);
    const brings = (module: string): boolean => closures.get(module)!.has(home);
    const isOrphan = typeNames(info.head).every((name) => moduleOf(name) !== home);
    return isOrphan ? { text, broughtBy: modules.filter(brings) } : { text };
  };
  const classes = new Set(
    modules.flatMap(entitiesOf).flatMap(({ name, isClass }) => (isClass ? [name] : [])),
  );
  const exportsOf = (module: string): Map<string, Export> =>
    new Map(
      entitiesOf(module)
        .map(exportOf)
        .map((each) => [keyOf(each), each]),
    );
  return {
    exports: new Map(modules.map((module) => [module, exportsOf(module)])),
    instances: [...classes].flatMap((name) => env.instances(name)).map(instanceOf),
  };
}
