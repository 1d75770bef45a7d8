// What only the top level has: default declarations, `main`, and the final solving.
import { textOf, type Name } from "../../syntax/name.ts";
import { hasErrors, noSpan } from "../../syntax/span.ts";
import type { Declaration, Ref } from "../../syntax/tree.ts";
import { isSolved } from "../constraints/constraint.ts";
import { meetWith, typeOf } from "../constraints/expected.ts";
import { at, fail, fresh, hasExtension, report, within, type Site } from "../constraints/site.ts";
import { hold, solveWithDefaults, standardDefaults } from "../solve/defaulting.ts";
import { reportUnsolved } from "../solve/report.ts";
import type * as Typed from "../typed/tree.ts";
import { ANY, INTERACTIVE_CLASSES, IO, IS_STRING, NUM } from "../types/known.ts";
import { mapType } from "../types/substitute.ts";
import { con, prune, type Type } from "../types/type.ts";
import { inferApplication } from "./application.ts";
import { readType } from "./signature.ts";

/** The types that ambiguous variables default to in this module. */
export function readDefaults(
  site: Site,
  declarations: readonly Declaration<Ref>[],
): readonly Type[] {
  const [first, ...others] = declarations.filter((declaration) => declaration.tag === "default");
  if (!first) return standardDefaults(site);
  if (others.length > 0)
    fail(at(site, others[0]!.span), {
      tag: "multipleDefaults",
      others: [first, ...others.slice(1)].map(({ span }) => span),
    });
  const classes = [
    NUM,
    ...(hasExtension(site, "OverloadedStrings") ? [IS_STRING] : []),
    ...(hasExtension(site, "ExtendedDefaultRules") ? INTERACTIVE_CLASSES : []),
  ];
  const here = within(site, { tag: "defaults" }, first.span);
  return first.types.map((written) => {
    const type = readType(at(site, first.span), written, { tag: "default" });
    return classes.some((name) => hold(here, [con(name, type)]))
      ? type
      : fail(here, { tag: "badDefault", type, classes });
  });
}

/** `main` as an `IO` action, with any dictionaries that it needs. */
export function checkMain(site: Site, name: Name | undefined): Typed.Expr | undefined {
  const start = { ...site.span, line: 1, column: 1, endLine: 1, endColumn: 2 };
  if (!name) {
    report(at(site, start), { tag: "noMain", module: site.checker.module });
    return undefined;
  }
  const span = site.checker.variables.get(name)?.id.span ?? start;
  const id = { name, text: textOf(name), span };
  const here = within(site, { tag: "main", text: id.text }, span);
  return meetWith(here, inferApplication(here, { tag: "var", id, span }), con(IO, fresh(site)), {
    tag: "use",
    id,
  });
}

/**
 * The type with `Any` for each variable still unsolved, since none may outlive its module's
 * checking.
 */
export function settled(type: Type): Type {
  const seen = prune(type);
  return seen.tag === "meta" ? ANY : mapType(seen, settled);
}

/**
 * Solves and reports all that is left, and records the types of the top-level names. Says whether
 * all is well.
 */
export function finish(site: Site, defaults: readonly Type[]): boolean {
  const { checker, wanteds } = site;
  solveWithDefaults(site, wanteds, defaults);
  if (!isSolved(wanteds)) reportUnsolved(checker, wanteds);
  if (hasErrors(checker.findings)) return false;
  for (const warning of checker.afterSolving) warning();
  const isLibrary = checker.context.options.origin === "library";
  for (const { id, type, topLevel } of checker.variables.values()) {
    if (topLevel)
      checker.types.values.set(id.name, {
        name: id.name,
        type: settled(typeOf(type)),
        span: isLibrary ? noSpan : id.span,
      });
  }
  return true;
}
