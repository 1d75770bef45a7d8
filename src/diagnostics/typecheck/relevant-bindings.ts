// "Relevant bindings include..."
import { empty, hang, nest, parens, sep, vcat, type Doc } from "../../syntax/doc.ts";
import { showStart } from "../../syntax/span.ts";
import { typeOf } from "../../typecheck/constraints/expected.ts";
import { unchain, type Site } from "../../typecheck/constraints/site.ts";
import { freeVariables, type Variable } from "../../typecheck/types/substitute.ts";
import { binderText, typed } from "./context.ts";
import type { Tidy } from "./tidy.ts";

/** Past this many, a binding is shown only if it brings in a new type variable. */
const MOST_BINDINGS = 6;

/** The local variables whose types mention these variables; or all, for a typed hole. */
export function relevantBindings(site: Site, tidy: Tidy, about: readonly Variable[] | "all"): Doc {
  const lines: Doc[] = [];
  const spellings = new Set<string>();
  const seen = new Set<Variable>();
  let suppressed = false;
  for (const local of unchain(site.locals)) {
    if (spellings.has(local.id.text)) continue;
    spellings.add(local.id.text);
    const type = typeOf(local.type);
    const variables = freeVariables([type]);
    // GHC names the variables of every binding that it considers, which shifts the numbers of later
    // ones.
    const shown = tidy.type(type);
    if (about !== "all" && !variables.some((variable) => about.includes(variable))) continue;
    if (lines.length >= MOST_BINDINGS && variables.every((variable) => seen.has(variable))) {
      suppressed = true;
      continue;
    }
    for (const variable of variables) seen.add(variable);
    lines.push(
      sep([
        typed(binderText(local.id, tidy, "prefix"), shown),
        nest(2, parens(`bound at ${showStart(local.id.span)}`)),
      ]),
    );
  }
  if (lines.length === 0) return empty;
  if (suppressed)
    lines.push("(Some bindings suppressed; use -fmax-relevant-binds=N or -fno-max-relevant-binds)");
  return hang("Relevant bindings include", 2, vcat(lines));
}
