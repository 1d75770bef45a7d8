// The places that a scope error names, as in "In an equation for ‘f’".
import type { MatchSite, TypeSite } from "../../scope/problem.ts";
import { type Doc, hsep, vcat } from "../../syntax/doc.ts";
import { filledList } from "../../syntax/print-types.ts";
import { quoted } from "./phrases.ts";

const MATCH_SITES = {
  lambda: "a lambda abstraction",
  case: "a case alternative",
  multiIf: "a multi-way if alternative",
  binding: "a pattern binding",
  synonym: "a pattern synonym declaration",
};

const STATEMENT_SITES = {
  do: "a 'do' block",
  comprehension: "a list comprehension",
  prompt: "an interactive GHCi command",
};

export function matchSiteDoc(site: MatchSite): Doc {
  switch (site.tag) {
    case "function":
      return hsep(["an equation for", quoted(site.id)]);
    case "do":
    case "comprehension":
    case "prompt":
      return inStatement(STATEMENT_SITES[site.tag]);
    case "guard":
      return inStatement(hsep(["a", vcat(["pattern guard for", matchSiteDoc(site.of)])]));
    default:
      return MATCH_SITES[site.tag];
  }
}

const inStatement = (where: Doc): Doc => hsep(["a", vcat(["pattern binding in", where])]);

const TYPE_SITES = {
  expression: "an expression type signature",
  pattern: "a pattern type-signature",
  argument: "a type argument",
  instance: "an instance declaration",
  deriving: "a deriving declaration",
  default: "a `default' declaration",
  prompt: "GHCi input",
};

export function typeSiteDoc(site: TypeSite): Doc {
  switch (site.tag) {
    case "signature":
    case "method": {
      const start =
        site.tag === "method" ? "a class method signature for" : "the type signature for";
      return hsep([start, filledList(site.ids.map(quoted))]);
    }
    case "constructor":
      return hsep(["the definition of data constructor", quoted(site.id)]);
    case "data":
      return hsep(["the data type declaration for", quoted(site.id)]);
    case "type":
      return hsep(["the declaration for type synonym", quoted(site.id)]);
    case "class":
      return hsep(["the declaration for class", quoted(site.id)]);
    default:
      return TYPE_SITES[site.tag];
  }
}

export const inTypeSite = (site: TypeSite): Doc => hsep(["In", typeSiteDoc(site)]);
