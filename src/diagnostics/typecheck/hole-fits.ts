// "Valid hole fits include..."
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

function typeOfGlobal({ variables, env }: Checker, name: Name): Type | undefined {
  const own = variables.get(name);
  const con = env.conLike(name);
  return own ? typeOf(own.type) : con?.tag === "constructor" ? con.type : env.value(name)?.type;
}

function sizeOf(type: Type): number {
  const seen = view(type);
  if (seen.tag === "app") return sizeOf(seen.fn) + sizeOf(seen.arg);
  return seen.tag === "con" ? seen.args.reduce((size, arg) => size + sizeOf(arg), 1) : 1;
}

/**
 * What is defined here comes before what is imported; then what needs the smallest instantiation.
 */
export function holeFitsDoc(
  hole: Hole,
  enclosing: readonly Implication[],
  scope: GlobalScope,
  tidy: Tidy,
): Doc {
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

  const fits = [near, far].flatMap((candidates) =>
    candidates
      .flatMap((candidate) => {
        const types = fitOf(hole, enclosing, candidate.type);
        const distinct = types?.filter(
          (type, i) => types.findIndex((other) => sameType(other, type)) === i,
        );
        return types
          ? [
              {
                ...candidate,
                types,
                size: distinct!.reduce((size, type) => size + sizeOf(type), 0),
              },
            ]
          : [];
      })
      .sort((a, b) => a.size - b.size),
  );
  const lines = fits.slice(0, MOST_FITS).map(({ text, type, types, origin }) => {
    const { binders } = splitForall(type);
    const shown = types
      .filter((_, i) => !binders[i]?.inferred)
      .map((arg) => beside("@", tidy.type(arg, ARGUMENT)));
    const applied = types.length > 0 ? hsep(["with", text, sep(shown)]) : empty;
    return hang(typed(text, tidy.type(type)), 2, vcat([applied, parens(origin)]));
  });
  if (fits.length > MOST_FITS)
    lines.push(
      "(Some hole fits suppressed; use -fmax-valid-hole-fits=N or -fno-max-valid-hole-fits)",
    );
  return lines.length === 0 ? empty : hang("Valid hole fits include", 2, vcat(lines));
}
