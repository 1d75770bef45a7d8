// The rules that a data type or newtype must keep, beyond having the right kinds.
import type { Name } from "../../syntax/name.ts";
import type { DataDeclaration, Ref } from "../../syntax/tree.ts";
import type { ConstructorInfo, DataInfo } from "../types/environment.ts";
import { matchType } from "../types/matching.ts";
import { sameType, substitute, substitution } from "../types/substitute.ts";
import { boundVar, type Type } from "../types/type.ts";
import { appliedTo, constructorsOf, dataFrame, dataTypeFrame, isPlain, resultOf } from "./data.ts";
import { enabled, report, type Checker, type NewtypeFault, type Place } from "./problem.ts";
import { reject, validType } from "./validity.ts";

type Data = DataDeclaration<Ref>;

/** Whether the declaration has a form that is allowed at all. If not, GHC checks no more of it. */
export function validDataForm(checker: Checker, data: Data): boolean {
  const place = { span: data.span, frames: [dataFrame(data)] };
  const { name } = data.id;
  const hasGadtSyntax = data.constructors.some((constructor) => constructor.result);
  if (hasGadtSyntax && !enabled(checker, "GADTSyntax"))
    return reject(checker, place, { tag: "gadtSyntax", name });
  const count = data.constructors.length;
  return (
    !data.newtype ||
    count === 1 ||
    reject(checker, place, { tag: "newtypeConstructors", name, count })
  );
}

function newtypeFault({
  fields,
  equalities,
  context,
  existentials,
  type,
}: ConstructorInfo): NewtypeFault | undefined {
  if (fields.length !== 1) return { tag: "fields", count: fields.length };
  if (equalities.length > 0) return { tag: "result", type };
  if (context.length > 0) return { tag: "context", type };
  if (existentials.length > 0) return { tag: "existential", type };
  return fields[0]!.strict ? { tag: "strict" } : undefined;
}

function validConstructor(
  checker: Checker,
  place: Place,
  owner: DataInfo,
  constructor: ConstructorInfo,
): boolean {
  const { name, type } = constructor;
  const result = resultOf(constructor);
  const parent = appliedTo(owner.name, owner.params);
  if (!matchType(parent, result, new Map()))
    return reject(checker, place, { tag: "constructorResult", name, result, parent });
  if (!validType(checker, place, type, "top")) return false;
  const why = owner.newtype ? newtypeFault(constructor) : undefined;
  if (why) return reject(checker, place, { tag: "newtypeConstructor", name, why });
  const permitted =
    isPlain(constructor) ||
    enabled(checker, "ExistentialQuantification") ||
    enabled(checker, "GADTs");
  return permitted || reject(checker, place, { tag: "existential", name, type });
}

/** Constructors that share a field must agree on its type, up to the names of their variables. */
function checkSharedFields(
  checker: Checker,
  place: Place,
  constructors: readonly ConstructorInfo[],
): void {
  const seen = new Map<Name, { constructor: ConstructorInfo; type: Type }>();
  for (const constructor of constructors) {
    for (const { label: field, type } of constructor.fields) {
      if (!field) continue;
      const earlier = seen.get(field);
      if (!earlier) {
        seen.set(field, { constructor, type });
        continue;
      }
      const names = { field, first: earlier.constructor.name, second: constructor.name };
      const mine = resultOf(constructor);
      const theirs = resultOf(earlier.constructor);
      const renaming = new Map<Name, Type>();
      if (!matchType(mine, theirs, renaming) || !matchType(theirs, mine, new Map())) {
        return report(checker, place, { tag: "fieldResults", ...names });
      }
      const hidden = substitution(
        constructor.existentials.slice(0, earlier.constructor.existentials.length),
        earlier.constructor.existentials.map(({ name }) => boundVar(name)),
      );
      if (!sameType(substitute(type, new Map([...hidden, ...renaming])), earlier.type)) {
        return report(checker, place, { tag: "fieldTypes", ...names });
      }
    }
  }
}

export function checkData(checker: Checker, data: Data): void {
  const info = checker.env.type(data.id.name) as DataInfo;
  const frame = dataTypeFrame(data);
  const constructors = constructorsOf(checker, info);
  const valid = data.constructors.every(({ id, span }, i) =>
    validConstructor(
      checker,
      { span, frames: [{ tag: "constructor", id }, frame] },
      info,
      constructors[i]!,
    ),
  );
  if (valid) checkSharedFields(checker, { span: data.span, frames: [frame] }, constructors);
}
