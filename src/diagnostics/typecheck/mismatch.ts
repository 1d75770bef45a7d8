// "Couldn't match...": an equality between types that does not hold. Where one side is a variable,
// the message goes on to say why it could not be the other: it is rigid, it would take a skolem out
// of its scope, or it is untouchable.
import { empty, hang, hsep, nest, quotes, sep, vcat, type Doc } from "../../syntax/doc.ts";
import { moduleOf, textOf } from "../../syntax/name.ts";
import { showSpan } from "../../syntax/span.ts";
import type { EqualityWanted, Implication } from "../../typecheck/constraints/constraint.ts";
import { givesEqualities } from "../../typecheck/solve/assumptions.ts";
import { freeVariables } from "../../typecheck/types/substitute.ts";
import {
  EQUALITY,
  con,
  prune,
  view,
  type Meta,
  type Skolem,
  type Type,
} from "../../typecheck/types/type.ts";
import { hasForall, isInsoluble, isUnknown } from "../../typecheck/constraints/unify.ts";
import { isFromLibrary } from "../diagnostic.ts";
import { plural } from "../english.ts";
import { binderText } from "./context.ts";
import {
  bindingDoc,
  fromContexts,
  givensDoc,
  quotedVariables,
  rigidDoc,
  withOrigin,
} from "./provenance.ts";
import type { Tidy } from "./tidy.ts";

/** Equal, and with the same synonyms. */
function looksSame(left: Type, right: Type): boolean {
  const a = prune(left);
  const b = prune(right);
  if (a.tag === "app" && b.tag === "app") return looksSame(a.fn, b.fn) && looksSame(a.arg, b.arg);
  if (a.tag === "forall" && b.tag === "forall") return looksSame(a.body, b.body);
  if (a.tag === "var" && b.tag === "var") return a.name === b.name;
  if ((a.tag !== "con" && a.tag !== "alias") || a.tag !== b.tag) return a === b;
  return (
    a.name === b.name &&
    a.args.length === b.args.length &&
    a.args.every((arg, i) => looksSame(arg, b.args[i]!))
  );
}

function isAtomic(type: Type): boolean {
  const seen = prune(type);
  return seen.tag === "con" || seen.tag === "alias" ? seen.args.length === 0 : isUnknown(seen);
}

/**
 * Two types, each after its herald: the words that lead up to it. The heralds end in one column.
 */
export function comparisonDoc(
  heralds: readonly [string, string],
  first: Type,
  second: Type,
  tidy: Tidy,
): Doc {
  const padding = heralds[0].length - heralds[1].length;
  const a = tidy.type(first);
  const b = tidy.type(second);
  if (isAtomic(first) || isAtomic(second))
    return sep([hsep([heralds[0], quotes(a)]), nest(padding, hsep([heralds[1], quotes(b)]))]);
  return vcat([hsep([`${heralds[0]}:`, a]), nest(padding, hsep([`${heralds[1]}:`, b]))]);
}

/** Whether the parts that differ are the whole types that were compared. */
function isWhole({ left, right, origin }: EqualityWanted): boolean {
  if (origin.tag !== "types") return true;
  const { actual, expected } = origin;
  return (
    (looksSame(actual, left) && looksSame(expected, right)) ||
    (looksSame(expected, left) && looksSame(actual, right))
  );
}

function expectedAndActual(wanted: EqualityWanted, tidy: Tidy): Doc {
  const { origin } = wanted;
  if (origin.tag !== "types" || isWhole(wanted)) return empty;
  return vcat([
    hsep(["Expected:", tidy.type(origin.expected)]),
    hsep(["  Actual:", tidy.type(origin.actual)]),
  ]);
}

/** Two types that are spelt alike, as after a redefinition at the prompt. */
function namesakesDoc({ left, right, site }: EqualityWanted, tidy: Tidy): Doc {
  const a = view(right);
  const b = view(left);
  if (a.tag !== "con" || b.tag !== "con" || a.name === b.name || textOf(a.name) !== textOf(b.name))
    return empty;
  const places = [a, b].map(({ name }) => {
    const { span } = site.checker.env.type(name)!;
    const shown = quotes(tidy.qualify(name, "type"));
    return isFromLibrary({ span })
      ? hang(shown, 2, hsep(["is defined in", quotes(moduleOf(name))]))
      : hang(hsep([shown, "is defined at"]), 2, showSpan(span));
  });
  return hsep(["NB:", vcat(places)]);
}

function plainDoc(wanted: EqualityWanted, tidy: Tidy): Doc {
  const { left, right, origin } = wanted;
  const headline =
    origin.tag === "types" && isWhole(wanted)
      ? comparisonDoc(
          ["Couldn't match expected type", "with actual type"],
          origin.expected,
          origin.actual,
          tidy,
        )
      : vcat([
          comparisonDoc(["Couldn't match type", "with"], left, right, tidy),
          expectedAndActual(wanted, tidy),
        ]);
  return withOrigin(sep([headline, namesakesDoc(wanted, tidy)]), origin, tidy);
}

/** Where equalities are given, the failure is put as one to deduce another from them. */
function headlineDoc(wanted: EqualityWanted, enclosing: readonly Implication[], tidy: Tidy): Doc {
  const { left, right, origin, site } = wanted;
  const contexts = enclosing.filter(givesEqualities);
  if (contexts.length === 0 || isInsoluble(left, right)) return plainDoc(wanted, tidy);
  const claim = withOrigin(
    hsep(["Could not deduce:", tidy.type(con(EQUALITY, left, right))]),
    origin,
    tidy,
  );
  return vcat([
    claim,
    fromContexts(site.checker.env, contexts, tidy),
    expectedAndActual(wanted, tidy),
  ]);
}

function signatureAdvice(skolem: Skolem, enclosing: readonly Implication[], tidy: Tidy): Doc {
  const position = enclosing.findIndex((implication) => implication.skolems.includes(skolem));
  const boundBy = enclosing[position]?.boundBy;
  if (boundBy?.tag !== "inferred" || !enclosing.slice(0, position).some(givesEqualities))
    return empty;
  const names = boundBy.types.map(({ id }) => binderText(id, tidy));
  return names.length === 1
    ? hsep(["Possible fix: add a type signature for", quotes(names[0]!)])
    : `Possible fix: add type signatures for some or all of [${names.join(", ")}]`;
}

function escapeDoc(escaping: readonly Skolem[], implication: Implication, tidy: Tidy): Doc {
  const one = escaping.length === 1;
  const reason = sep([
    hsep([`because type ${plural(escaping.length, "variable")}`, quotedVariables(escaping, tidy)]),
    `would escape ${one ? "its" : "their"} scope`,
  ]);
  const claim = one
    ? "This (rigid, skolem) type variable is bound by"
    : "These (rigid, skolem) type variables are bound by";
  return vcat([
    nest(2, reason),
    sep([
      claim,
      nest(2, bindingDoc(implication.boundBy, tidy)),
      nest(2, `at ${showSpan(implication.site.span)}`),
    ]),
  ]);
}

function untouchableDoc(
  variable: Meta | Skolem,
  implication: Implication,
  wanted: EqualityWanted,
  tidy: Tidy,
): Doc {
  const details = [
    hsep(["inside the constraints:", givensDoc(wanted.site.checker.env, implication, tidy)]),
    hsep(["bound by", bindingDoc(implication.boundBy, tidy)]),
    `at ${showSpan(implication.site.span)}`,
  ];
  return nest(
    2,
    sep([
      hsep([quotes(tidy.variable(variable)), "is untouchable"]),
      ...details.map((line) => nest(2, line)),
    ]),
  );
}

export function mismatchDoc(
  wanted: EqualityWanted,
  enclosing: readonly Implication[],
  tidy: Tidy,
): Doc {
  const variable = view(wanted.left);
  const { right } = wanted;
  const headline = headlineDoc(wanted, enclosing, tidy);
  if (!isUnknown(variable)) return headline;

  const rigid = [variable, view(right)].filter((type) => type.tag === "skolem");
  const origins = vcat(rigid.map((skolem) => rigidDoc([skolem], enclosing, tidy)));
  const advice = variable.tag === "skolem" ? signatureAdvice(variable, enclosing, tidy) : empty;
  const binder = enclosing.find((implication) => implication.skolems.includes(variable as Skolem));
  if (binder && binder.boundBy.tag !== "inferred") return vcat([headline, origins, advice]);
  if (isInsoluble(variable, right)) return headline;
  if (hasForall(right)) {
    const claim = hsep([
      "Cannot instantiate unification variable",
      quotes(tidy.variable(variable)),
    ]);
    return vcat([headline, claim, hang("with a type involving polytypes:", 2, tidy.type(right))]);
  }

  const plain = plainDoc(wanted, tidy);
  const [innermost] = enclosing;
  if (!innermost) return headline;
  if (binder === innermost) return vcat([plain, origins]);
  const mentioned = freeVariables([right]);
  const escapedFrom = enclosing.find(
    ({ skolems, level }) =>
      level > variable.level && skolems.some((skolem) => mentioned.includes(skolem)),
  );
  if (escapedFrom) {
    const escaping = escapedFrom.skolems.filter((skolem) => mentioned.includes(skolem));
    return vcat([plain, escapeDoc(escaping, escapedFrom, tidy)]);
  }
  return vcat([
    plain,
    untouchableDoc(variable, enclosing.find(givesEqualities) ?? innermost, wanted, tidy),
    origins,
    advice,
  ]);
}
