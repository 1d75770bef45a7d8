// "Valid hole fits include...": the names in scope that could take the place of a typed hole.
import { allElements, type GlobalScope } from "../../scope/index.ts";
import { beside, empty, hang, hsep, parens, sep, vcat, type Doc } from "../../syntax/doc.ts";
import { CONS, NIL, UNIT, moduleOf, textOf, type Name } from "../../syntax/name.ts";
import { showStart } from "../../syntax/span.ts";
import type { Hole, Implication } from "../../typecheck/constraints/constraint.ts";
import { typeOf } from "../../typecheck/constraints/expected.ts";
import { unchain, type Checker } from "../../typecheck/constraints/site.ts";
import { fitOf } from "../../typecheck/solve/hole-fits.ts";
import { sameType } from "../../typecheck/types/substitute.ts";
import { splitForall, view, type Type } from "../../typecheck/types/type.ts";
import { provenance } from "../scope/phrases.ts";
import { ARGUMENT, prefixName } from "../show/types.ts";
import { binderText, typed } from "./context.ts";
import type { Tidy } from "./tidy.ts";

const MOST_FITS = 6;

interface Candidate {
  readonly text: string;
  readonly type: Type;
  readonly origin: Doc;
}

interface Fit extends Candidate {
  /** What the variables of its type have to be. */
  readonly types: readonly Type[];
  readonly size: number;
}

function typeOfGlobal({ variables, env }: Checker, name: Name): Type | undefined {
  const own = variables.get(name);
  if (own) return typeOf(own.type);
  const con = env.conLike(name);
  return con?.tag === "constructor" ? con.type : env.value(name)?.type;
}

function sizeOf(type: Type): number {
  const seen = view(type);
  if (seen.tag === "app") return sizeOf(seen.fn) + sizeOf(seen.arg);
  return seen.tag === "con" ? seen.args.reduce((size, arg) => size + sizeOf(arg), 1) : 1;
}

/** The names in scope: first those that are defined here, and then those that are imported. */
function candidatesFor(hole: Hole, scope: GlobalScope, tidy: Tidy): Candidate[][] {
  const { checker } = hole.site;
  const locals = [...unchain(hole.site.locals)].filter(
    (local, i, all) => all.findIndex(({ id }) => id.text === local.id.text) === i,
  );
  const global = (name: Name, origin: Doc): Candidate[] => {
    const type = typeOfGlobal(checker, name);
    // `undefined` would fit every hole.
    if (!type || moduleOf(name) === "GHC.Err" || locals.some(({ id }) => id.text === textOf(name)))
      return [];
    return [{ text: prefixName(name, "value", tidy.qualify), type, origin }];
  };
  const elements = allElements(scope).filter(({ entity }) => entity.namespace === "value");
  const among = (own: boolean): Candidate[] =>
    elements
      .filter((element) => element.own === own)
      .sort((a, b) => (textOf(a.entity.name) < textOf(b.entity.name) ? -1 : 1))
      .flatMap((element) => global(element.entity.name, provenance(element)));
  const near = [
    // A binding whose type is still being inferred would fit its own hole.
    ...locals
      .filter(({ type }) => type.tag !== "slot")
      .map(({ id, type }) => ({
        text: binderText(id, tidy, "prefix"),
        type: typeOf(type),
        origin: `bound at ${showStart(id.span)}`,
      })),
    ...among(true),
  ];
  const far = [
    ...[NIL, CONS, UNIT].flatMap((name) => global(name, "bound at <wired into compiler>")),
    ...among(false),
  ];
  return [near, far];
}

/** The candidates that fit, those that need the smallest instantiation first. */
function fitsAmong(
  candidates: readonly Candidate[],
  hole: Hole,
  enclosing: readonly Implication[],
): Fit[] {
  const fits = candidates.flatMap((candidate) => {
    const types = fitOf(hole, enclosing, candidate.type);
    if (!types) return [];
    const distinct = types.filter(
      (type, i) => types.findIndex((other) => sameType(other, type)) === i,
    );
    return [{ ...candidate, types, size: distinct.reduce((sum, type) => sum + sizeOf(type), 0) }];
  });
  return fits.sort((a, b) => a.size - b.size);
}

function fitDoc({ text, type, types, origin }: Fit, tidy: Tidy): Doc {
  const { binders } = splitForall(type);
  const shown = types
    .filter((_, i) => !binders[i]?.inferred)
    .map((arg) => beside("@", tidy.type(arg, ARGUMENT)));
  const applied = types.length > 0 ? hsep(["with", text, sep(shown)]) : empty;
  return hang(typed(text, tidy.type(type)), 2, vcat([applied, parens(origin)]));
}

export function holeFitsDoc(
  hole: Hole,
  enclosing: readonly Implication[],
  scope: GlobalScope,
  tidy: Tidy,
): Doc {
  const fits = candidatesFor(hole, scope, tidy).flatMap((candidates) =>
    fitsAmong(candidates, hole, enclosing),
  );
  const lines = fits.slice(0, MOST_FITS).map((fit) => fitDoc(fit, tidy));
  if (fits.length > MOST_FITS)
    lines.push(
      "(Some hole fits suppressed; use -fmax-valid-hole-fits=N or -fno-max-valid-hole-fits)",
    );
  return lines.length === 0 ? empty : hang("Valid hole fits include", 2, vcat(lines));
}
