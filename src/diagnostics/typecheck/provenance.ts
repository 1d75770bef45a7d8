// Where constraints, givens and rigid variables come from: "arising from...", "from the context..."
// and "bound by...".
import { beside, empty, hang, hsep, nest, quotes, sep, vcat, type Doc } from "../../syntax/doc.ts";
import { filledList } from "../../syntax/print-types.ts";
import { printExpr, printPattern } from "../../syntax/print.ts";
import { showSpan } from "../../syntax/span.ts";
import type {
  Binding,
  ClassWanted,
  Implication,
  Origin,
} from "../../typecheck/constraints/constraint.ts";
import type { Environment } from "../../typecheck/types/environment.ts";
import { builderType } from "../../typecheck/infer/application.ts";
import { minimal } from "../../typecheck/solve/order.ts";
import type { Variable } from "../../typecheck/types/substitute.ts";
import type { Skolem, Type } from "../../typecheck/types/type.ts";
import { isFromLibrary } from "../diagnostic.ts";
import { plural } from "../english.ts";
import { contextDoc, nameText, quotedName, typeDoc } from "../show/types.ts";
import { binderText, clauseContextDoc, typed } from "./context.ts";
import type { Tidy } from "./tidy.ts";

function dependencyLine(wanted: ClassWanted, tidy: Tidy): Doc {
  return hang(
    quotes(tidy.type(wanted.constraint)),
    2,
    hsep([arisingDoc(wanted.origin, tidy), `at ${showSpan(wanted.site.span)}`]),
  );
}

export function arisingDoc(origin: Origin, tidy: Tidy): Doc {
  switch (origin.tag) {
    case "use":
      return hsep(["arising from a use of", quotes(binderText(origin.id, tidy))]);
    case "literal":
      return hsep(["arising from the literal", quotes(origin.literal.source)]);
    case "range": {
      const { from, next, to } = origin.range;
      const start = next ? hsep([beside(printExpr(from), ","), printExpr(next)]) : printExpr(from);
      return hsep([
        "arising from the arithmetic sequence",
        quotes(beside(start, " .. ", to ? printExpr(to) : empty)),
      ]);
    }
    case "instanceDependency": {
      const { wanted, instance } = origin;
      const place = isFromLibrary(instance) ? "<no location info>" : showSpan(instance.span);
      const constraint = hang(
        hsep(["constraint", quotes(tidy.type(wanted.constraint))]),
        2,
        arisingDoc(wanted.origin, tidy),
      );
      return hang(
        "arising from a functional dependency between:",
        2,
        vcat([
          constraint,
          hang(hsep(["instance", quotes(tidy.type(instance.head))]), 2, `at ${place}`),
        ]),
      );
    }
    case "constraintDependency": {
      const first =
        origin.first.tag === "class"
          ? dependencyLine(origin.first, tidy)
          : quotes(tidy.type(origin.first));
      return hang(
        "arising from a functional dependency between constraints:",
        2,
        vcat([dependencyLine(origin.second, tidy), first]),
      );
    }
    case "failablePattern":
      return vcat([
        "arising from a do statement",
        hsep(["with the failable pattern", quotes(printPattern(origin.pattern))]),
      ]);
    case "negation":
      return "arising from a use of syntactic negation";
    case "do":
      return "arising from a do statement";
    case "annotation":
      return "arising from an expression type signature";
    case "pattern":
      return "arising from a pattern";
    case "superclass":
      return "arising from the superclasses of an instance declaration";
    case "deriving":
      return "arising from the 'deriving' clause of a data type declaration";
    case "types":
    case "unstated":
      return empty;
  }
}

export const withOrigin = (claim: Doc, origin: Origin, tidy: Tidy): Doc =>
  hang(claim, 2, arisingDoc(origin, tidy));

export function bindingDoc(binding: Binding, tidy: Tidy): Doc {
  const stated = (heading: Doc, type: Type): Doc => vcat([heading, nest(2, typeDoc(type, tidy))]);
  switch (binding.tag) {
    case "signature":
      if (binding.inferred)
        return stated(
          beside("the inferred type for ", quotes(binderText(binding.id, tidy)), ":"),
          binding.type,
        );
      return vcat([
        "the type signature for:",
        nest(2, typed(binderText(binding.id, tidy, "prefix"), typeDoc(binding.type, tidy))),
      ]);
    case "annotation":
      return stated("an expression type signature:", binding.type);
    case "expected":
      return stated("a type expected by the context:", binding.type);
    case "inferred": {
      const types = binding.types.map(({ id, type }) =>
        typed(binderText(id, tidy), tidy.type(type)),
      );
      return hang(`the inferred ${plural(types.length, "type")} of`, 2, vcat(types));
    }
    case "instance":
      return "the instance declaration";
    case "class":
      return hsep(["the class declaration for", quotedName(binding.id, "type", tidy.qualify)]);
    case "synonym":
      return hsep(["the signature for pattern synonym", quotes(binderText(binding.id, tidy))]);
    case "pattern": {
      const { con } = binding;
      const constructor = beside(
        typed(
          nameText(con.name, "value", tidy.qualify),
          tidy.type(con.tag === "constructor" ? con.type : builderType(con)),
        ),
        ",",
      );
      return sep([
        sep([
          `a pattern with ${con.tag === "constructor" ? "constructor" : "pattern synonym"}:`,
          nest(2, constructor),
        ]),
        hsep(["in", clauseContextDoc(binding.context, tidy)]),
      ]);
    }
  }
}

export const quotedVariables = (variables: readonly Variable[], tidy: Tidy): Doc =>
  filledList(variables.map((variable) => quotes(tidy.variable(variable))));

/** "‘a’ is a rigid type variable bound by...", once for each place that binds some of them. */
export function rigidDoc(
  skolems: readonly Skolem[],
  enclosing: readonly Implication[],
  tidy: Tidy,
): Doc {
  return vcat(
    enclosing.map((implication) => {
      const own = skolems.filter((skolem) => implication.skolems.includes(skolem));
      if (own.length === 0) return empty;
      const claim = hsep([
        quotedVariables(own, tidy),
        own.length === 1 ? "is a rigid type variable" : "are rigid type variables",
        "bound by",
      ]);
      return hang(
        claim,
        2,
        vcat([bindingDoc(implication.boundBy, tidy), `at ${showSpan(own[0]!.span)}`]),
      );
    }),
  );
}

export function givensDoc(env: Environment, implication: Implication, tidy: Tidy): Doc {
  return contextDoc(
    minimal(env, implication.givens, (given) => given.constraint).map((given) => given.constraint),
    tidy,
  );
}

/** "from the context: ...", outermost first. */
export function fromContexts(env: Environment, enclosing: readonly Implication[], tidy: Tidy): Doc {
  const lines = enclosing.toReversed().map((implication, i) => {
    const source = sep([
      hsep(["bound by", bindingDoc(implication.boundBy, tidy)]),
      `at ${showSpan(implication.site.span)}`,
    ]);
    return hang(
      hsep([i === 0 ? "from the context:" : "or from:", givensDoc(env, implication, tidy)]),
      2,
      source,
    );
  });
  return vcat(lines);
}
