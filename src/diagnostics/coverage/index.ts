// Words the warnings about pattern coverage, and the others that come with desugaring.
import { beside, empty, hang, hsep, nest, quotes, sep, vcat, type Doc } from "../../syntax/doc.ts";
import { stackedList } from "../../syntax/print-types.ts";
import { printExpr, printPattern, printStatement } from "../../syntax/print.ts";
import type { Finding } from "../../syntax/span.ts";
import type { CoverageProblem, Site } from "../../typecheck/coverage/problem.ts";
import { rowDoc } from "./rows.ts";
import type { Qualify, Wording } from "../diagnostic.ts";
import { Naming, typeDoc } from "../show/types.ts";

type Problem<Tag> = CoverageProblem & { readonly tag: Tag };

const SITE_NAMES: Record<Exclude<Site["tag"], "function">, string> = {
  case: "a case alternative",
  lambda: "a lambda abstraction",
  multiIf: "a multi-way if alternative",
  patternBinding: "a pattern binding",
  bindingGuards: "a pattern binding guards",
  update: "a record-update construct",
};

export function wordCoverageProblem(
  { problem }: Finding<CoverageProblem>,
  { qualify }: { readonly qualify: Qualify },
): Wording {
  const naming = new Naming(qualify);
  switch (problem.tag) {
    case "incomplete":
      return {
        code: "incomplete-match",
        message: atSite(
          "Pattern match(es) are non-exhaustive",
          problem.site,
          unmatched(problem, naming),
        ),
      };
    case "redundant":
      return {
        code: "redundant-match",
        message: atSite("Pattern match is redundant", problem.site, clause(problem)),
      };
    case "inaccessible":
      return {
        code: "inaccessible-match",
        message: atSite(
          "Pattern match has inaccessible right hand side",
          problem.site,
          clause(problem),
        ),
      };
    case "tooComplex":
      return {
        code: "match-too-complex",
        message: atSite(
          "Pattern match checker ran into its limit",
          problem.site,
          "Patterns may be unmatched or redundant",
        ),
        notes: [
          "The check gave up, as this match has too many combinations. " +
            "Splitting it into smaller matches lets it finish.",
        ],
      };
    case "overflow":
      return { code: "overflowed-literal", message: overflow(problem, qualify) };
    case "hugeLiteral":
      return {
        code: "literal-too-large",
        message: "The exact value of this literal is past the limit of 2^27 bits for an Integer",
      };
    case "emptyEnumeration":
      return { code: "empty-enumeration", message: "Enumeration is empty" };
    case "discardedResult":
      return {
        code: "discarded-result",
        message: vcat([
          hang(
            "A do-notation statement discarded a result of type",
            2,
            quotes(typeDoc(problem.type, naming)),
          ),
          hang(
            "Suppress this warning by saying",
            2,
            quotes(hsep(["_ <-", printExpr(problem.action)])),
          ),
        ]),
      };
  }
}

function atSite(headline: string, site: Site, detail: Doc): Doc {
  const place =
    site.tag === "function" ? hsep(["an equation for", quotes(site.name)]) : SITE_NAMES[site.tag];
  return vcat([headline, sep([beside("In ", place, ":"), nest(4, detail)])]);
}

function unmatched({ site, rows, truncated }: Problem<"incomplete">, naming: Naming): Doc {
  if (site.tag === "multiIf" || site.tag === "bindingGuards" || rows[0]?.length === 0)
    return "Guards do not cover entire pattern space";
  return hang(
    "Patterns not matched:",
    4,
    vcat([...rows.map((row) => rowDoc(row, naming)), truncated ? "..." : empty]),
  );
}

function clause({ site, patterns, guards }: Problem<"redundant" | "inaccessible">): Doc {
  return hsep([
    site.tag === "function" ? site.name : empty,
    sep(patterns.map((pattern) => printPattern(pattern))),
    guards.length > 0
      ? hsep(["|", stackedList(guards.map((guard) => printStatement(guard)))])
      : empty,
    site.tag === "function" || site.tag === "bindingGuards" ? "= ..." : "-> ...",
  ]);
}

function overflow({ value, type, min, max }: Problem<"overflow">, qualify: Qualify): Doc {
  const name = qualify(type, "type");
  if (max === undefined)
    return `Literal ${value} is negative but ${name} only supports positive numbers`;
  const hint =
    value === -min
      ? "If you are trying to write a large negative literal, use NegativeLiterals"
      : empty;
  return vcat([`Literal ${value} is out of the ${name} range ${min}..${max}`, hint]);
}
