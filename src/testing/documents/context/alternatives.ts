// The policies to try when a piece does not compile under the likeliest, in order.
import type { Page } from "./page.ts";
import type { Plan } from "./plan.ts";
import { LIKELIEST, type Policy } from "./policy.ts";

/** Of modules, and of definitions to do without. */
const MAX_ALTERNATIVES = 6;

/** A page most often quotes a library's class, then its type, and then its function. */
const QUOTATIONS: readonly Policy["quoted"][] = [
  ["class"],
  ["class", "type"],
  ["class", "type", "value", "unparsed"],
];

/** The modules that have most of the names that are not the Prelude's come first. */
function rivalModules(plan: Plan): string[] {
  const uses = plan.definitions.flatMap((definition) => plan.resolvedIn(definition));
  const open = uses.filter(
    ({ meaning }) => meaning.tag === "library" && meaning.declaration.module.text !== "Prelude",
  );
  const imported = plan.imported.imports.all.flatMap(({ qualified, module }) =>
    qualified ? [] : [module.text],
  );
  const offered = open.flatMap(({ use }) => [...new Set(plan.imported.modulesOffering(use))]);
  const count = (module: string): number => offered.filter((other) => other === module).length;
  return [...new Set([...offered, ...imported])]
    .sort((a, b) => count(b) - count(a))
    .slice(0, MAX_ALTERNATIVES);
}

export function* policiesAfter(first: Plan, page: Page): Generator<Policy> {
  const { root } = first;
  for (const quoted of QUOTATIONS) yield { ...LIKELIEST, quoted };
  for (const quoted of [[], ...QUOTATIONS]) yield { ...LIKELIEST, view: "contemporary", quoted };
  yield { ...LIKELIEST, prefersOwn: true };
  for (const quoted of [[], ...QUOTATIONS]) yield { ...LIKELIEST, isLenient: true, quoted };
  for (const favourite of rivalModules(first)) yield { ...LIKELIEST, favourite };

  // Earlier versions: of one definition, and then of all that have changed since some line.
  const own = first.definitions.filter(
    (definition) => definition !== root && definition.line < root.line,
  );
  const latest = own.sort((a, b) => b.line - a.line).slice(0, MAX_ALTERNATIVES);
  for (const definition of latest) yield { ...LIKELIEST, without: new Set([definition]) };
  const histories = own.flatMap(({ defines }) =>
    defines.map((key) => page.versions(key).filter(({ line }) => line < root.line)),
  );
  const revisions = histories
    .flatMap((versions) => versions.slice(1))
    .sort((a, b) => b.line - a.line);
  for (const { line } of revisions.slice(0, MAX_ALTERNATIVES)) {
    const without = new Set(revisions.filter((revision) => revision.line >= line));
    yield* [{ ...LIKELIEST, without }, { ...LIKELIEST, without, quoted: ["class"] } as const];
  }
  for (const quoted of [[], ...QUOTATIONS.slice(0, 1)])
    yield { ...LIKELIEST, prefersLater: true, quoted };
}
