// The warnings on definitions that have no type signature.
import { bindingBinders, isBinding } from "../../syntax/binders.ts";
import type { Name } from "../../syntax/name.ts";
import type { Declaration, Ref } from "../../syntax/tree.ts";
import { typeOf } from "../constraints/expected.ts";
import { at, warn, warns, type Site } from "../constraints/site.ts";
import type { Type } from "../types/type.ts";
import { builderType } from "./application.ts";

const LOCAL = "missing-local-signatures";
const EXPORTED = "missing-exported-signatures";
const SYNONYMS = "missing-pattern-synonym-signatures";

const isAtPrompt = (site: Site): boolean => site.checker.context.options.origin === "prompt";

const typeOfVariable = (site: Site, name: Name): Type =>
  typeOf(site.checker.variables.get(name)!.type);

export function warnOfLocalSignatures(site: Site, unsigned: readonly Ref[]): void {
  if (!warns(site, LOCAL) || isAtPrompt(site)) return;
  for (const id of unsigned) {
    const type = typeOfVariable(site, id.name);
    if (type.tag === "forall")
      site.checker.afterSolving.push(() =>
        warn(at(site, id.span), LOCAL, { tag: "missingSignature", id, type, of: "local" }),
      );
  }
}

/** For a module that has passed. The first of these flags that is on names every warning. */
export function warnOfTopSignatures(site: Site, declarations: readonly Declaration<Ref>[]): void {
  const flag = ([EXPORTED, "missing-signatures", SYNONYMS] as const).find((name) =>
    warns(site, name),
  );
  if (!flag || isAtPrompt(site)) return;
  const { context, env } = site.checker;
  const signed = new Set(
    declarations.flatMap((each) =>
      each.tag === "signature" ? each.ids.map(({ name }) => name) : [],
    ),
  );
  const needsOne = ({ name }: Ref): boolean =>
    !signed.has(name) && (flag !== EXPORTED || context.isExported?.(name) === true);
  for (const binding of declarations.filter(isBinding)) {
    for (const id of bindingBinders(binding).filter(needsOne)) {
      const synonym = env.conLike(id.name);
      if (synonym?.tag === "synonym") {
        const type = builderType(synonym);
        const fault = { tag: "missingSignature", id, type, of: "synonym" } as const;
        if (warns(site, SYNONYMS)) warn(at(site, binding.span), flag, fault);
      } else if (flag !== SYNONYMS) {
        const type = typeOfVariable(site, id.name);
        warn(at(site, id.span), flag, { tag: "missingSignature", id, type, of: "top" });
      }
    }
  }
}
