// Names that are missing, ambiguous, bound twice, shadowed or unused.
import { childrenIn } from "../../scope/entity.ts";
import { childrenOf, lookup, qualify } from "../../scope/index.ts";
import type { NameProblem } from "../../scope/problem.ts";
import { closest } from "../../scope/suggestions.ts";
import {
  type Doc,
  beside,
  empty,
  hang,
  hsep,
  nest,
  parens,
  quotes,
  sep,
  vcat,
} from "../../syntax/doc.ts";
import { isConstructor, textOf } from "../../syntax/name.ts";
import { showSpan, showStart } from "../../syntax/span.ts";
import { showSpelling } from "../../scope/global-scope.ts";
import type { Wording } from "../diagnostic.ts";
import { importNoteFor, perhapsMeant, suggestionsFor } from "./advice.ts";
import {
  describeName,
  inExport,
  inOrderOfMerging,
  provenance,
  qualifiedName,
  quoted,
  withContext,
} from "./phrases.ts";
import { inTypeSite, matchSiteDoc } from "./sites.ts";

type Problem<Tag> = Extract<NameProblem, { tag: Tag }>;

function notInScope({ id, namespace, locals, scope, item }: Problem<"notInScope">): Wording {
  const isData =
    namespace === "type" &&
    !item &&
    isConstructor(id.text) &&
    lookup(scope, id, "value").length === 1;
  // A parameter of a pattern synonym that its pattern does not bind may well be in scope outside.
  const isGlobal = !item && lookup(scope, id, namespace).length > 0;
  const message = vcat([
    hang("Not in scope:", 2, describeName(id, namespace)),
    isData ? "A data constructor of that name is in scope; did you mean DataKinds?" : empty,
    isGlobal ? empty : suggestionsFor(id, locals, scope, namespace),
  ]);
  const note = isData || isGlobal ? undefined : importNoteFor(id, scope, namespace);
  return {
    code: "not-in-scope",
    message: item?.tag === "type" && item.id !== id ? inExport(message, item) : message,
    notes: note ? [note] : [],
  };
}

function ambiguous({ id, candidates, scope }: Problem<"ambiguous">): Doc {
  const choices = inOrderOfMerging(candidates, scope).map((element, index) =>
    nest(
      3,
      hsep([
        index === 0 ? "either" : "    or",
        sep([beside(qualifiedName(element), ","), provenance(element)]),
      ]),
    ),
  );
  return vcat([hsep(["Ambiguous occurrence", quoted(id)]), "It could refer to", ...choices]);
}

function conflictingDefinitions({ text, spans, site }: Problem<"conflictingDefinitions">): Doc {
  const message = vcat([
    hsep(["Conflicting definitions for", quotes(text)]),
    hsep(["Bound at:", vcat(spans.map(showSpan))]),
  ]);
  return site ? withContext(message, hsep(["In", matchSiteDoc(site)])) : message;
}

/** hasklet's own advice: the import hides the method, or the class has one of a similar name. */
function methodNotes({ id, className, scope }: Problem<"notAMethod">): string[] {
  const owner = textOf(className);
  const hiding = scope.imports.find((from) =>
    childrenIn(from.offered, className).some(({ name }) => textOf(name) === id.text),
  );
  if (hiding) {
    const cause = `the import of ‘${hiding.declaration.module.text}’ leaves out ‘${id.text}’`;
    return [`${cause}; ${owner}(..) imports every method`];
  }
  const visible = childrenOf(scope, className).map(({ entity }) => textOf(entity.name));
  const [similar] = closest(id.text, visible, (method) => method);
  return similar ? [`class ‘${owner}’ has a method ‘${similar}’`] : [];
}

function notAMethod(problem: Problem<"notAMethod">): Wording {
  const { id, className, scope } = problem;
  const message = hsep([
    quoted(id),
    "is not a (visible) method of class",
    quotes(qualify(scope)(className, "type")),
  ]);
  return { code: "not-a-method", message, notes: methodNotes(problem) };
}

function lacksBinding({ what, id, binders, elsewhere }: Problem<"lacksBinding">): Doc {
  const similar = closest(id.text, binders, (binder) => binder.text);
  const advice = elsewhere
    ? parens(hsep([`The ${what} must be given where`, quoted(id), "is declared"]))
    : perhapsMeant(
        similar.map((binder) => hsep([quoted(binder), `(Defined at ${showStart(binder.span)})`])),
      );
  return vcat([
    hang(hsep([`The ${what} for`, quoted(id)]), 2, "lacks an accompanying binding"),
    nest(2, advice),
  ]);
}

function shadowing({ text, shadowed }: Problem<"shadowing">): Doc {
  const places =
    "line" in shadowed ? [`bound at ${showStart(shadowed)}`] : shadowed.map(provenance);
  const start = hsep([
    "This binding for",
    quotes(text),
    `shadows the existing binding${places.length > 1 ? "s" : ""}`,
  ]);
  return hang(start, 2, vcat(places));
}

export function wordNameProblem(problem: NameProblem): Wording {
  switch (problem.tag) {
    case "notInScope":
      return notInScope(problem);
    case "ambiguous":
      return { code: "ambiguous-name", message: ambiguous(problem) };
    case "multipleDeclarations": {
      const places = hsep(["Declared at:", vcat(problem.spans.map(showStart))]);
      return {
        code: "multiple-declarations",
        message: vcat([hsep(["Multiple declarations of", quotes(problem.text)]), places]),
      };
    }
    case "conflictingDefinitions":
      return { code: "conflicting-definitions", message: conflictingDefinitions(problem) };
    case "qualifiedBinder":
      return {
        code: "qualified-binder",
        message: `Qualified name in binding position: ${showSpelling(problem.id)}`,
      };
    case "builtinBinder":
      return {
        code: "built-in-binder",
        message: `Illegal binding of built-in syntax: ${problem.id.text}`,
      };
    case "builtinSubject":
      return {
        code: "built-in-binder",
        message: `Illegal ${problem.what} of built-in syntax: ${problem.id.text}`,
      };
    case "parallelDuplicate":
      return {
        code: "conflicting-definitions",
        message: hsep([
          "Duplicate binding in parallel list comprehension for:",
          quoted(problem.id),
        ]),
      };
    case "notAMethod":
      return notAMethod(problem);
    case "duplicateField":
      return {
        code: "duplicate-field",
        message: hsep(["duplicate field name", quoted(problem.id), `in record ${problem.site}`]),
      };
    case "lacksBinding":
      return { code: "lacks-binding", message: lacksBinding(problem) };
    case "duplicateSignature": {
      const places = hsep(["at", vcat(problem.spans.map(showSpan))]);
      return {
        code: "duplicate-signature",
        message: vcat([hsep([`Duplicate ${problem.what}s for`, quotes(problem.text)]), places]),
      };
    }
    case "duplicateFixity": {
      const start = hsep(["Multiple fixity declarations for", quotes(problem.text)]);
      return {
        code: "duplicate-fixity",
        message: vcat([start, `also at  ${showSpan(problem.other)}`]),
      };
    }
    case "shadowing":
      return { code: "name-shadowing", message: shadowing(problem) };
    case "unused":
      return {
        code: "unused-name",
        message: hang("Defined but not used:", 2, describeName(problem, problem.namespace)),
      };
    case "unusedForall":
      return {
        code: "unused-forall",
        message: vcat([
          hsep(["Unused quantified type variable", quotes(problem.text)]),
          inTypeSite(problem.site),
        ]),
      };
  }
}
