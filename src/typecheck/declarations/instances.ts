// Entering a module's instances, and checking them against each other and against their classes.
import { globalName, moduleOf, textOf, type Name } from "../../syntax/name.ts";
import { compareSpans, type Span } from "../../syntax/span.ts";
import type { InstanceDeclaration, Minimal, Ref } from "../../syntax/tree.ts";
import type { ClassInfo, InstanceInfo } from "../types/environment.ts";
import { freshHead, instancesNear, sameHead, typeNames } from "../types/instances.ts";
import { couldUnify, type Unifier } from "../types/matching.ts";
import { view, type Type } from "../types/type.ts";
import { argumentsAt, checkInstanceType, type InstanceType } from "./heads.ts";
import { definedAt, type Declaring, type PendingInstance } from "./module.ts";
import { enabled, report, warn, type Frame } from "./problem.ts";

/** A name such as `$fShowMaybe`, with primes added until it is unique in the module. */
function dictionaryName(module: Declaring, head: Type): Name {
  const spell = (type: Type): string => {
    const seen = view(type);
    return seen.tag === "con" ? textOf(seen.name) + seen.args.map(spell).join("") : "";
  };
  let name = globalName(module.name, `$f${spell(head)}`);
  while (module.dictionaries.has(name)) name = `${name}'` as Name;
  module.dictionaries.add(name);
  return name;
}

/** Adds an instance to the module. A derived one has its context filled in later. */
export function enterInstance(
  module: Declaring,
  type: InstanceType,
  span: Span,
  overlap?: InstanceInfo["overlap"],
): InstanceInfo {
  const info = {
    dictionary: dictionaryName(module, type.head),
    span: definedAt(module, span),
    ...type,
    overlap,
  };
  const others = module.types.instances.get(type.head.name);
  if (others) others.push(info);
  else module.types.instances.set(type.head.name, [info]);
  return info;
}

/** Warns of an instance that names no class or type of its own module. */
export function warnIfOrphan(module: Declaring, info: InstanceInfo, span: Span): void {
  if (module.options.origin === "prompt") return;
  if (typeNames(info.head).some((name) => moduleOf(name) === module.name)) return;
  warn(module, "orphans", { span, frames: [] }, { tag: "orphan", instance: info });
}

export function declareInstance(
  module: Declaring,
  declaration: InstanceDeclaration<Ref>,
): PendingInstance[] {
  const type = checkInstanceType(module, declaration);
  if (!type) return [];
  const { span } = declaration.type;
  const info = enterInstance(module, type, span, declaration.overlap);
  warnIfOrphan(module, info, declaration.span);
  return [{ info, span, body: declaration.body, derived: false }];
}

/**
 * Whether two instances agree on what a dependency starts from, yet cannot agree on what it
 * determines.
 */
function conflict(owner: ClassInfo, a: InstanceInfo, b: InstanceInfo): boolean {
  const other = freshHead(b);
  return owner.dependencies.some(({ from, to }) => {
    const unifier: Unifier = new Map();
    const unifies = (positions: readonly number[]): boolean =>
      argumentsAt(a.head, positions).every((arg, i) =>
        couldUnify(arg, argumentsAt(other, positions)[i]!, unifier),
      );
    return unifies(from) && !unifies(to);
  });
}

/** A library's definitions keep no span. */
const isFromLibrary = (instance: InstanceInfo): boolean => instance.span.line === 0;

function reportClash(
  module: Declaring,
  tag: "duplicateInstances" | "dependencyConflict",
  { info, span }: PendingInstance,
  others: readonly InstanceInfo[],
): void {
  if (others.length === 0) return;
  // GHC blames the first in this order: those of imported files, of this file, and of libraries.
  const rank = (instance: InstanceInfo): number =>
    isFromLibrary(instance) ? 2 : Number(instance.span.file === span.file);
  const sorted = [info, ...others].sort(
    (a, b) => rank(a) - rank(b) || compareSpans(a.span, b.span),
  );
  report(module, { span: sorted[0]!.span, frames: [] }, { tag, instances: sorted });
}

/** Reports instances that repeat or contradict an earlier or an imported one. */
export function checkAgainstOthers(module: Declaring, instances: readonly PendingInstance[]): void {
  const earlier = new Set<InstanceInfo>();
  for (const instance of instances) {
    const { info } = instance;
    const owner = module.env.type(info.head.name) as ClassInfo;
    const own = module.types.instances.get(owner.name)!;
    const imported = module.imported.instances(owner.name);
    // At the prompt an instance replaces one of the user's own.
    const isReplaced = (other: InstanceInfo): boolean =>
      module.options.origin === "prompt" && !isFromLibrary(other) && sameHead(info, other);
    const rivals = (
      own: readonly InstanceInfo[],
      imported: readonly InstanceInfo[],
    ): InstanceInfo[] => [
      ...own.filter((other) => earlier.has(other)).reverse(),
      ...imported.filter((other) => !isReplaced(other)),
    ];
    if (owner.dependencies.length > 0) {
      const conflicting = rivals(own, imported).filter((other) => conflict(owner, info, other));
      reportClash(module, "dependencyConflict", instance, conflicting);
    }
    const near = rivals(instancesNear(own, info.head), instancesNear(imported, info.head));
    const twin = near.find((other) => sameHead(info, other));
    if (twin) reportClash(module, "duplicateInstances", instance, [twin]);
    earlier.add(info);
  }
}

/**
 * What is left of a `MINIMAL` formula once the defined methods are taken out of it; nothing if it
 * is satisfied.
 */
function unsatisfied(formula: Minimal, defined: ReadonlySet<string>): Minimal | undefined {
  if (typeof formula === "string") return defined.has(formula) ? undefined : formula;
  const parts = formula.of.map((part) => unsatisfied(part, defined));
  if (formula.tag === "any" && parts.includes(undefined)) return undefined;
  const of = parts
    .filter((part) => part !== undefined)
    .flatMap((part) => (typeof part !== "string" && part.tag === formula.tag ? part.of : [part]));
  return of.length > 1 ? { tag: formula.tag, of } : of[0];
}

/** What can be said of an instance's methods without checking their types. */
export function checkInstanceBody(module: Declaring, { info, span, body }: PendingInstance): void {
  const frames: Frame[] = [{ tag: "checkedInstance", head: info.head }];
  for (const signature of body) {
    if (signature.tag !== "signature" || enabled(module, "InstanceSigs")) continue;
    report(module, { span: signature.type.span, frames }, { tag: "instanceSignature", signature });
  }
  const defined = new Set(
    body.flatMap((item) => (item.tag === "function" ? [textOf(item.id.name)] : [])),
  );
  const missing = unsatisfied((module.env.type(info.head.name) as ClassInfo).minimal, defined);
  if (missing)
    warn(
      module,
      "missing-methods",
      { span, frames },
      { tag: "missingMethods", missing, owner: info.head.name },
    );
}
