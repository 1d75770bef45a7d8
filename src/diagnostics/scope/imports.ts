// What is wrong with an import or an export.
import { type Element, type Entity, importFor, qualify } from "../../scope/index.ts";
import type { ImportProblem } from "../../scope/problem.ts";
import { type Doc, beside, empty, hang, hsep, nest, quotes, sep, vcat } from "../../syntax/doc.ts";
import { filledList, printPrefix } from "../../syntax/print-types.ts";
import { isConstructor, textOf } from "../../syntax/name.ts";
import { type Span, compareSpans, noSpan } from "../../syntax/span.ts";
import type { Import } from "../../syntax/tree.ts";
import type { Wording } from "../diagnostic.ts";
import { inExport, itemDoc, provenance, qualifiedName, quoted } from "./phrases.ts";
import { leftOutNote } from "./left-out.ts";

type Problem<Tag> = Extract<ImportProblem, { tag: Tag }>;

function notExported({ module, item, scope }: Problem<"notExported">): Wording {
  const message = hsep(["Module", quotes(module), "does not export", quotes(itemDoc(item))]);
  const wanted = item.tag === "module" || (item.tag === "type" && item.members) ? undefined : item;
  const leftOut = wanted && leftOutNote(wanted.id.text, [module]);
  if (leftOut) return { code: "not-exported", message, notes: [leftOut] };
  const [advice] =
    scope && wanted
      ? importFor(scope.modules.exportIndex(), wanted.id, wanted.tag === "type" ? "type" : "value")
      : [];
  const notes =
    advice && wanted && advice.module !== "Prelude"
      ? [`‘${wanted.id.text}’ is in another module: ${advice.line}`]
      : [];
  return { code: "not-exported", message, notes };
}

function constructorImported({ module, item, parent }: Problem<"constructorImported">): Doc {
  const text = textOf(parent);
  const type = printPrefix({ span: item.span, text });
  const con = item.tag === "module" ? item.module : item.id;
  return vcat([
    beside("In module ", quotes(module), ":"),
    nest(2, hsep([quoted(con), "is a data constructor of", quotes(text)])),
    "To import it use",
    nest(2, `import ${module}( ${type}( ${printPrefix(con)} ) )`),
    "or",
    nest(2, `import ${module}( ${type}(..) )`),
  ]);
}

function unusedImport({ module, qualified }: Import, names: readonly Entity[] | undefined): Doc {
  const start = qualified ? "The qualified import of" : "The import of";
  if (!names) {
    return vcat([
      hsep([start, quotes(module.text), "is redundant"]),
      nest(2, hsep(["except perhaps to import instances from", quotes(module.text)])),
      `To import instances alone, use: import ${module.text}()`,
    ]);
  }
  const listed = names
    .toSorted((a, b) => (textOf(a.name) < textOf(b.name) ? -1 : 1))
    .map(({ name, parent, isField }) =>
      isField && parent ? `${textOf(parent)}(${textOf(name)})` : textOf(name),
    );
  return sep([
    hsep([start, quotes(filledList(listed))]),
    hsep(["from module", quotes(module.text), "is redundant"]),
  ]);
}

function builtinExport({ id, item }: Problem<"builtinExport">): Doc {
  const message = hang(
    hsep(["The exact Name", quoted(id), "is not in scope"]),
    2,
    vcat([
      "Probable cause: you used a unique Template Haskell name (NameU), ",
      "perhaps via newName, but did not bind it",
      "If that's it, then -ddump-splices might be useful",
    ]),
  );
  const isMember = item.tag === "type" && item.id !== id;
  return isMember ? inExport(message, item) : message;
}

function kindOfMember({ name, isField }: Entity): string {
  if (isField) return "record selector";
  return isConstructor(textOf(name)) ? "data constructor" : "identifier";
}

function notAMember({ item, parent, member, scope }: Problem<"notAMember">): Doc {
  const spell = qualify(scope);
  const type = spell(parent.name, "type");
  const text = spell(member.name, "value");
  const kind = kindOfMember(member);
  const capitalised = kind.charAt(0).toUpperCase() + kind.slice(1);
  const message = vcat([
    beside(
      "The type constructor ",
      quotes(type),
      ` is not the parent of the ${kind} `,
      quotes(text),
      ".",
    ),
    `${capitalised}s can only be exported with their parent type constructor.`,
    member.parent ? `Parent: ${spell(member.parent, "type")}` : empty,
  ]);
  return inExport(message, item);
}

const enteredScopeAt = ({ entity, imports }: Element): Span =>
  imports[0]?.declaration.span ?? entity.span ?? noSpan;

function conflictingExports({ exports }: Problem<"conflictingExports">): Doc {
  const inOrder = exports.toSorted((a, b) =>
    compareSpans(enteredScopeAt(a.element), enteredScopeAt(b.element)),
  );
  const lines = inOrder.map(({ item, element }) =>
    nest(
      3,
      hang(
        hsep([quotes(itemDoc(item)), "exports", qualifiedName(element)]),
        2,
        provenance(element),
      ),
    ),
  );
  const texts = exports.slice(0, 1).map(({ element }) => quotes(textOf(element.entity.name)));
  return vcat([beside("Conflicting exports for ", ...texts, ":"), ...lines]);
}

export function wordImportProblem(problem: ImportProblem): Wording {
  switch (problem.tag) {
    case "notExported":
      return notExported(problem);
    case "constructorImported":
      return { code: "constructor-imported", message: constructorImported(problem) };
    case "noMembers": {
      const item = quotes(
        itemDoc({ tag: "type", span: problem.id.span, id: problem.id, all: true }),
      );
      const claim = hsep([quoted(problem.id), "has (in-scope) constructors or class methods,"]);
      return {
        code: "no-members",
        message: sep([
          hsep([`The ${problem.list} item`, item, "suggests that"]),
          claim,
          "but it has none",
        ]),
      };
    }
    case "unusedImport":
      return { code: "unused-import", message: unusedImport(problem.declaration, problem.names) };
    case "emptiedModule": {
      const reason = "This module now contains no instances and will be removed in the future";
      return {
        code: "deprecated-module",
        message: hang(`Module ‘${problem.module}’ is deprecated:`, 2, reason),
      };
    }
    case "moduleNotImported":
      return {
        code: "module-not-imported",
        message: `The export item ‘module ${problem.module}’ is not imported`,
      };
    case "moduleExportsNothing":
      return {
        code: "empty-module-export",
        message: `The export item ‘module ${problem.module}’ exports nothing`,
      };
    case "moduleExportedTwice":
      return {
        code: "duplicate-export",
        message: `Duplicate ‘Module ${problem.module}’ in export list`,
      };
    case "notAMember":
      return { code: "not-a-member", message: notAMember(problem) };
    case "builtinExport":
      return {
        code: "built-in-export",
        message: builtinExport(problem),
        notes: [
          `‘${problem.id.text}’ is built-in syntax: it is in scope everywhere, and cannot be exported`,
        ],
      };
    case "exportedTwice": {
      const items = [quotes(itemDoc(problem.item)), "and", quotes(itemDoc(problem.earlier))];
      return {
        code: "duplicate-export",
        message: hsep([quotes(problem.text), "is exported by", ...items]),
      };
    }
    case "conflictingExports":
      return { code: "conflicting-exports", message: conflictingExports(problem) };
  }
}
