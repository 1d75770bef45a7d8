// What deriving clauses and standalone declarations ask for.
import type {
  DataDeclaration,
  Declaration,
  InstanceDeclaration,
  Ref,
} from "../../../syntax/tree.ts";
import type { DataInfo } from "../../types/environment.ts";
import { TYPEABLE } from "../../types/known.ts";
import { freeNames, sameType, zonk } from "../../types/substitute.ts";
import {
  CONSTRAINT,
  STAR,
  con,
  splitForall,
  splitFunction,
  view,
  type Type,
} from "../../types/type.ts";
import { toType } from "../convert.ts";
import { appliedTo, dataFrame } from "../data.ts";
import { checkInstanceType, type InstanceType } from "../heads.ts";
import { finishKinds, inferKind, instantiateKind, startKinds, unifyKinds } from "../kinds.ts";
import { report, type Checker, type Fault, type Place } from "../problem.ts";
import type { Written } from "../syntax.ts";

export interface Request extends Place {
  readonly type: InstanceType;
  /** A standalone declaration gives its context; a clause has it inferred. */
  readonly standalone?: InstanceDeclaration<Ref>;
}

function arity(kind: Type): number {
  const arrow = splitFunction(kind);
  return arrow ? 1 + arity(arrow[1]) : 0;
}

/** The instance that one class of a `deriving` clause asks for; none after an error. */
function fromClause(checker: Checker, declaration: DataDeclaration<Ref>, item: Written): Request[] {
  const data = checker.env.type(declaration.id.name) as DataInfo;
  const { span } = item;
  const frames = [dataFrame(declaration)];
  const fail = (fault: Fault): Request[] => {
    report(checker, { span, frames }, fault);
    return [];
  };

  const kinds = startKinds(checker);
  for (const { name, kind } of data.params) kinds.known.set(name, kind ?? STAR);
  const classKind = inferKind(kinds, item, frames);
  if (!finishKinds(kinds)) return [];
  const { binders, body } = splitForall(toType(kinds, item));
  const constraint = view(body);
  if (constraint.tag !== "con" || checker.env.type(constraint.name)?.tag !== "class")
    return fail({ tag: "derivingItem", item });
  if (constraint.name === TYPEABLE) return [];
  const arrow = splitFunction(classKind);
  if (!arrow || !sameType(arrow[1], CONSTRAINT)) return fail({ tag: "notUnary", item });

  // A class of type constructors, such as Functor, is derived for the type without its last
  // parameters.
  const wanted = zonk(arrow[0]);
  const kept = data.params.length - arity(wanted);
  let remaining = instantiateKind(data.kind);
  for (let i = 0; i < kept; i++) remaining = splitFunction(remaining)![1];
  if (kept < 0 || !unifyKinds(remaining, wanted))
    return fail({ tag: "derivingKind", constraint, type: data.name, kind: wanted });
  const params = data.params.slice(0, kept);
  const head = con(constraint.name, ...constraint.args, appliedTo(data.name, params));
  const mentioned = freeNames([head]);
  if (data.params.slice(kept).some(({ name }) => mentioned.includes(name)))
    return fail({ tag: "underivable", head, why: { tag: "etaReduction" } });
  return [{ span, frames, type: { binders: [...params, ...binders], context: [], head } }];
}

export function requestsOf(checker: Checker, declaration: Declaration<Ref>): Request[] {
  if (declaration.tag === "data")
    return declaration.deriving.flatMap((item) => fromClause(checker, declaration, item));
  if (declaration.tag !== "instance" || !declaration.derived) return [];
  const type = checkInstanceType(checker, declaration);
  const frames = [{ tag: "standalone" as const, type: declaration.type }];
  return type ? [{ span: declaration.span, frames, type, standalone: declaration }] : [];
}
