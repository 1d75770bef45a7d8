// The pieces that several of the scope checker's messages share.
import type { Element, GlobalScope, ResolvedImport } from "../../scope/index.ts";
import {
  homeModule,
  preferredQualifier,
  showModule,
  showSpelling,
} from "../../scope/global-scope.ts";
import { keyOf } from "../../scope/entity.ts";
import {
  type Doc,
  beside,
  bullet,
  empty,
  hsep,
  nest,
  parens,
  quotes,
  sep,
  vcat,
} from "../../syntax/doc.ts";
import { filledList, printPrefix } from "../../syntax/print-types.ts";
import { type Namespace, isConstructor, isOperator, moduleOf, textOf } from "../../syntax/name.ts";
import { showSpan, showStart } from "../../syntax/span.ts";
import type { Ident, Item } from "../../syntax/tree.ts";

export const quoted = (id: Ident): Doc => quotes(showSpelling(id));

export const withContext = (message: Doc, context: Doc): Doc =>
  vcat([hsep([bullet, message]), hsep([bullet, context])]);

/** A plain variable is of no kind worth naming. */
export function kindOfName(text: string, namespace: Namespace): string | undefined {
  if (namespace === "type")
    return isConstructor(text) || isOperator(text) ? "type constructor or class" : "type variable";
  return isConstructor(text) ? "data constructor" : undefined;
}

export function describeName(id: Pick<Ident, "text" | "qualifier">, namespace: Namespace): Doc {
  const kind = kindOfName(id.text, namespace);
  return hsep([...(kind ? [kind] : []), quotes(showSpelling(id))]);
}

export function itemDoc(item: Item): Doc {
  if (item.tag === "module") return `module ${item.module.text}`;
  if (item.tag !== "type")
    return item.tag === "pattern" ? `pattern ${printPrefix(item.id)}` : printPrefix(item.id);
  if (!item.all && !item.members) return printPrefix(item.id);
  return beside(
    printPrefix(item.id),
    parens(filledList([...(item.all ? [".."] : []), ...(item.members ?? []).map(printPrefix)])),
  );
}

export const inExport = (message: Doc, item: Item): Doc =>
  withContext(message, hsep(["In the export:", itemDoc(item)]));

function importedFrom({ entity }: Element, { declaration, mentions }: ResolvedImport): Doc {
  const place = mentions?.get(keyOf(entity))?.span ?? declaration.span;
  const words = declaration.qualified ? "imported qualified from" : "imported from";
  const from = hsep([
    words,
    quotes(declaration.module.text),
    place.column === 0 ? empty : `at ${showSpan(place)}`,
  ]);
  const module = moduleOf(entity.name);
  const isHome = (entity.span ? module : homeModule(module)) === declaration.module.text;
  if (isHome && !entity.span) return from;
  const home = isHome ? empty : hsep(["in", quotes(entity.span ? module : showModule(module))]);
  const defined = entity.span
    ? sep([hsep(["and originally defined", home]), nest(2, `at ${showSpan(entity.span)}`)])
    : sep(["and originally defined", nest(2, home)]);
  return sep([from, parens(defined)]);
}

/** How something came to be in scope. Of several imports, GHC names the last. */
export function provenance(element: Element): Doc {
  const from = element.imports.at(-1);
  if (from && !element.own) return importedFrom(element, from);
  return element.entity.span
    ? `defined at ${showStart(element.entity.span)}`
    : hsep(["defined in", quotes(moduleOf(element.entity.name))]);
}

export const qualifiedName = (element: Element): Doc =>
  quotes(`${preferredQualifier(element)}.${textOf(element.entity.name)}`);

/**
 * GHC merges each import with the reversed merger of those after it, and adds the module's own
 * names last.
 */
export function inOrderOfMerging(candidates: readonly Element[], scope: GlobalScope): Element[] {
  const involved = scope.imports.filter((from) =>
    candidates.some(({ imports }) => imports.includes(from)),
  );
  const imported = involved.reduceRight<Element[]>(
    (later, from) => [
      ...new Set([
        ...candidates.filter(({ imports }) => imports.includes(from)),
        ...later.reverse(),
      ]),
    ],
    [],
  );
  return [...new Set([...imported, ...candidates])];
}
