// Which well-kinded types the extensions in force allow. GHC's counterpart is `GHC.Tc.Validity`.
import { ARROW } from "../../syntax/name.ts";
import { lookupInstance } from "../types/instances.ts";
import { EQUALITY, view, type Type, type TypeCon } from "../types/type.ts";
import {
  enabled,
  report,
  warn,
  type Checker,
  type Fault,
  type Monotype,
  type Place,
} from "./problem.ts";

/**
 * Whether `forall` and `=>` may stand at a place in a type. They may at the "top", and with
 * RankNTypes at a "rank" place, such as beside an arrow. Elsewhere they never may.
 */
export type Rank = "top" | Monotype;

/** Reports a fault, and answers that the check failed. */
export function reject(checker: Checker, place: Place, fault: Fault): false {
  report(checker, place, fault);
  return false;
}

function hasVariableHead(type: Type): boolean {
  const seen = view(type);
  return seen.tag === "app"
    ? hasVariableHead(seen.fn)
    : seen.tag !== "con" && seen.tag !== "forall";
}

/** Reports the first fault in a type, and says whether there was none. */
export function validType(checker: Checker, place: Place, type: Type, rank: Rank): boolean {
  const valid = (part: Type, inner: Rank): boolean => validType(checker, place, part, inner);
  switch (type.tag) {
    case "forall": {
      const allowed = rank === "top" || (rank === "rank" && enabled(checker, "RankNTypes"));
      if (!allowed) return reject(checker, place, { tag: "polytype", type, place: rank });
      return validContext(checker, place, type.context) && valid(type.body, rank);
    }
    case "alias": {
      if (!type.args.every((arg) => valid(arg, "synonymArgument"))) return false;
      const expanding: Place = {
        span: place.span,
        frames: [{ tag: "expansion", synonym: type.name }, ...place.frames],
      };
      return validType(checker, expanding, type.expansion, rank);
    }
    case "app":
      return valid(type.fn, rank) && valid(type.arg, "argument");
    case "con": {
      if (type.name === ARROW && type.args.length === 2)
        return type.args.every((arg) => valid(arg, rank === "top" ? "rank" : rank));
      const info = checker.env.type(type.name);
      if (info?.tag !== "alias") return type.args.every((arg) => valid(arg, "argument"));
      return reject(checker, place, {
        tag: "synonymArity",
        name: type.name,
        arity: info.params.length,
        given: type.args.length,
      });
    }
    default:
      return true;
  }
}

/** Warns of a constraint in a signature that an instance would solve. */
function warnIfSimplifiable(checker: Checker, place: Place, constraint: TypeCon): void {
  const flag = "simplifiable-class-constraints";
  if (!checker.options.warnings.has(flag) || enabled(checker, "MonoLocalBinds")) return;
  const lookup = lookupInstance(checker.env, constraint);
  if (lookup.tag === "found")
    warn(checker, flag, place, { tag: "simplifiable", constraint, instance: lookup.info });
}

type ContextOwner = "signature" | "instance";

function validConstraint(
  checker: Checker,
  place: Place,
  constraint: Type,
  owner: ContextOwner,
): boolean {
  if (!validType(checker, place, constraint, "constraint")) return false;
  const seen = view(constraint);
  if (seen.tag !== "con")
    return (
      enabled(checker, "ConstraintKinds") ||
      reject(checker, place, { tag: "irreducible", constraint })
    );
  if (seen.name === EQUALITY) {
    return enabled(checker, "GADTs") || reject(checker, place, { tag: "equality", constraint });
  }
  if (owner === "signature") warnIfSimplifiable(checker, place, seen);
  const flexible =
    enabled(checker, "FlexibleContexts") ||
    (owner === "instance" && enabled(checker, "UndecidableInstances"));
  return (
    flexible ||
    seen.args.every(hasVariableHead) ||
    reject(checker, place, { tag: "nonVariableArgument", constraint })
  );
}

export function validContext(
  checker: Checker,
  place: Place,
  context: readonly Type[],
  owner: ContextOwner = "signature",
): boolean {
  return context.every((constraint) => validConstraint(checker, place, constraint, owner));
}
